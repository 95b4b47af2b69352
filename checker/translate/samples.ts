import { hasBinding } from '../../src/expression/scan.js';
import { parseItemsAttribute } from '../../src/loading/items-attribute.js';
import { itemsAt } from '../../src/loading/items-path.js';
import type { Context } from './context.js';
import { rangeOf } from './excerpt.js';
import { isPlaceholder, type Attribute, type Tag } from './markup.js';

const JSON_URL = /^[^:?#]+\.(?:\w*json|jsonl)(?:$|[?#])/i;
const JSON_LINES_URL = /\.(?:ndjson|jsonl)(?:$|[?#])/i;

function isLiteral(attribute: Attribute): boolean {
  return !hasBinding(attribute.value.text) && !isPlaceholder(attribute);
}

/** The items in a local `src` file and in the `items` attribute, read as the element reads them. */
export function readSamples(context: Context, tag: Tag): unknown[] | undefined {
  const read = ({ value }: Attribute, what: string, parse: () => unknown[]): unknown[] | undefined => {
    try {
      return parse();
    } catch (error) {
      context.fault(rangeOf(value), `Could not read ${what}: ${(error as Error).message.replace(/\.?$/, '.')}`);
      return undefined;
    }
  };
  const [items, src, path] = ['items', 'src', 'items-path'].map((name) => tag.attributes.get(name));
  const hasItems = items && items.value.text.trim() && isLiteral(items);
  const given = hasItems ? read(items, 'the items', () => parseItemsAttribute(items.value.text)) : undefined;
  if (!src) return given;

  // A URL that names no file is no fault, since a server may answer it.
  const url = src.value.text;
  const isLocal = context.surroundings.localUrls && isLiteral(src) && JSON_URL.test(url);
  const text = isLocal && (!path || isLiteral(path)) ? context.environment.readData(url) : undefined;
  if (text === undefined) return undefined;
  const format = JSON_LINES_URL.test(url) ? 'lines' : undefined;
  return read(src, url, () => itemsAt(text, path?.value.text ?? '', format))?.concat(given ?? []);
}
