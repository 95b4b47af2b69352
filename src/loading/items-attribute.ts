import { fail } from '../expression/error.js';
import { parseJson } from './parse-json.js';

const HINT = `Write a JSON list, such as items='["a", "b"]', or set the property.`;
const BINDING_HINT = 'Put the element in the <template> of a <bind-view>, or set the property.';

/** Reads the `items` attribute: a JSON list, or one JSON value to a line. Every entry has this, so it stays small. */
export function parseItemsAttribute(text: string): unknown[] {
  if (/^@=?\{/.test(text)) fail('a binding with no template around it', BINDING_HINT);
  let items: unknown;
  try {
    items = parseJson(text);
  } catch (error) {
    try {
      items = text.match(/\S[^\r\n]*/g)!.map(parseJson);
    } catch {
      fail(`broken JSON (${(error as Error).message})`, HINT);
    }
  }
  return Array.isArray(items) ? items : fail('the JSON is not a list', HINT);
}
