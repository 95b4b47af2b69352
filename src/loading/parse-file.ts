import { findJsonFault } from './json-fault.js';
import { parseJson } from './parse-json.js';

const LINE_END = /\r\n?|\n/;
/** Two lines in a row have the same delimiter, and no bracket or comment comes before. */
const DELIMITED = /^[^[{/#][^[{]*?([,;\t|]).*[\r\n]+.*\1/;

/** What a file's `Content-Type` or extension says that it is. */
export type Format = 'lines' | 'csv' | undefined;

/** Reads JSON or JSON Lines, or throws an error that says what the text is instead. */
export function parseFile(text: string, format: Format): unknown {
  const trimmed = text.trim();
  // One line, or none, cannot show that it is JSON Lines.
  const isShortLines = format === 'lines' && !LINE_END.test(trimmed);
  if (!trimmed && !isShortLines) throw new Error('the reply is empty');
  if (trimmed.startsWith('<')) throw new Error('the reply is HTML or XML, not JSON');
  try {
    if (!isShortLines) return parseJson(trimmed);
  } catch {
    // It may be JSON Lines.
  }
  const values: unknown[] = [];
  text.split(LINE_END).forEach((line, index) => {
    try {
      if (line.trim()) values.push(parseJson(line.trim()));
    } catch (cause) {
      const isCsv = (format === 'csv' && !/^[[{]/.test(trimmed)) || DELIMITED.test(trimmed.slice(0, 2000));
      if (isCsv) throw new Error('it is CSV, not JSON. Convert it, or parse it and set items', { cause });
      throw new Error(values.length > 0 ? explainLine(line, index) : explainText(text), { cause });
    }
  });
  return values;
}

function explainLine(line: string, index: number): string {
  const { at, cause, remedy } = findJsonFault(line);
  return `broken JSON on line ${index + 1}, column ${at + 1}: ${cause}. ${remedy}`;
}

function explainText(text: string): string {
  const { at, cause, remedy } = findJsonFault(text);
  const lines = text.slice(0, at).split(LINE_END);
  return `broken JSON: ${cause} on line ${lines.length}, column ${lines.at(-1)!.length + 1}. ${remedy}`;
}
