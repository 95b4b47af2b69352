import { toGetter } from '../items/item-getter.js';
import { describe } from '../observable/errors.js';

/** Decodes UTF-8 or UTF-16, marked or not. Other encodings must be declared, since a guess would garble text. */
export function decode(bytes: Uint8Array, declared?: string): string {
  const [a, b] = bytes;
  // JSON starts with an ASCII character, so a zero byte beside it means UTF-16.
  const wide =
    (a === 0xff && b === 0xfe) || b === 0 ? 'utf-16le' : (a === 0xfe && b === 0xff) || a === 0 ? 'utf-16be' : '';
  for (const encoding of wide ? [wide] : ['utf-8', declared]) {
    try {
      const text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
      if (!text.startsWith('\0') && text[1] !== '\0') return text;
    } catch {
      // The next encoding, or the error below.
    }
  }
  throw new Error('it is not UTF-8 or UTF-16 text. Save it as UTF-8');
}

/** Reads JSON or JSON Lines. `lines` says that the source is known to be JSON Lines, which one line cannot show. */
export function parseItems(text: string, path: string | null | undefined, lines: boolean): unknown[] {
  if (/^\s*</.test(text)) throw new Error('the reply is HTML or XML, not JSON');
  const oneLine = !/[\r\n]/.test(text.trim());
  let value = lines && oneLine && !path ? parseLines(text) : parseEither(text);
  const outer = value;
  if (path) value = toGetter(path, 'items-path')(value, 0);
  if (Array.isArray(value)) return value;
  const wrapper = Object(value) === value ? value : outer;
  const keys =
    Object(wrapper) === wrapper
      ? Object.keys(wrapper as object)
          .slice(0, 10)
          .join(', ')
      : '';
  const hint = keys && `. Set items-path to the list (found: ${keys})`;
  throw new Error(`${path ? `"${path}"` : 'the JSON'} is ${describe(value)}, not a list${hint}`);
}

function parseEither(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    return parseLines(text, error as Error);
  }
}

/** `whole` is why the text is not one JSON value, which is the better explanation unless some line is one. */
function parseLines(text: string, whole?: Error): unknown[] {
  const items: unknown[] = [];
  text.split(/\r\n?|\n/).forEach((line, i) => {
    try {
      if (line.trim()) items.push(JSON.parse(line.trim()));
    } catch (cause) {
      const where =
        whole && items.length === 0 ? `: ${whole.message}` : ` on line ${i + 1}: ${(cause as Error).message}`;
      throw new Error(`broken JSON${where}`, { cause });
    }
  });
  if (whole && items.length === 0) throw new Error('the reply is empty');
  return items;
}
