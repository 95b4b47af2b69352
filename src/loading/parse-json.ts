/** Every integer of up to 15 digits fits in a number. */
const LONG_INTEGER = /(?<![\d."])\d{16}/;
/** An escape, a quote or a long number. A pattern for whole strings would make WebKit give up on long ones, silently. */
const TOKEN = /\\.|"|(?<![\w.+-])-?\d{16}[\w.+-]*/g;

/** As `JSON.parse`, but an integer that a number cannot hold keeps its digits, as a string. */
export function parseJson(text: string): unknown {
  // This also proves that the text is JSON, on which the patterns rely.
  const value: unknown = JSON.parse(text);
  if (!LONG_INTEGER.test(text)) return value;
  let inString = false;
  const quoted = text.replace(TOKEN, (token) => {
    if (token === '"') inString = !inString;
    // Some exporters write whole numbers with a point.
    const digits = !inString && /^(-?\d+)(?:\.0+)?$/.exec(token)?.[1];
    return digits && !Number.isSafeInteger(Number(digits)) ? `"${digits}"` : token;
  });
  return JSON.parse(quoted);
}
