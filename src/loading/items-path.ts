import { toGetter } from '../items/item-getter.js';
import { describe } from '../observable/errors.js';
import { parseFile, type Format } from './parse-file.js';

const WILDCARD = /(?:^|\.)\*$/;
const INTEGER_KEY = /(?<!\\)"(\d+"\s*:)/g;
/** How many objects are searched for a path to suggest. */
const MAX_SEARCHED = 50;

/** The items that `path` picks out of a file. With a last step of `*`, they are an object's entries. */
export function itemsAt(text: string, path: string, format: Format): unknown[] {
  // A path leads into one value.
  const root = parseFile(text, path && format === 'lines' ? undefined : format);
  const wantsEntries = WILDCARD.test(path);
  const base = wantsEntries ? path.replace(WILDCARD, '') : path;
  const value = base ? toGetter(base, 'items-path')(root, 0) : root;
  if (wantsEntries && isObject(value))
    return keysInFileOrder(value, text, base).map((key) => ({ key, value: value[key] }));
  if (Array.isArray(value)) return value;
  const what = `${base ? `"${base}"` : 'the JSON'} is ${describe(value).slice(0, 100)}`;
  throw new Error(
    `${what}, not ${wantsEntries ? 'an object' : 'a list'}${suggestPaths(root, isObject(value) && base)}`,
  );
}

function isObject(value: unknown): value is Record<string, unknown> {
  return Object(value) === value;
}

/** JavaScript sorts an object's integer keys. To learn their order, the file is read again with a NUL before each. */
function keysInFileOrder(object: object, text: string, path: string): string[] {
  const keys = Object.keys(object);
  if (!/^\d+$/.test(keys[0])) return keys;
  let twin = parseFile(text.replace(INTEGER_KEY, '"\\u0000$1'), undefined) as Record<string, unknown>;
  for (const step of path ? path.split('.') : []) twin = (twin[step] ?? twin[`\0${step}`]) as typeof twin;
  return Object.keys(twin).map((key) => (key in object ? key : key.slice(1)));
}

/** Names only paths that work on this file. `objectPath` is the user's own path, if it led to an object. */
function suggestPaths(root: unknown, objectPath: string | false): string {
  if (Array.isArray(root)) return '. Remove items-path';
  if (!isObject(root)) return '';
  const lists: string[] = [];
  const objects: [prefix: string, object: object][] = [['', root]];
  for (const [prefix, object] of objects) {
    for (const [key, value] of Object.entries(object)) {
      if (key.includes('.') || !isObject(value)) continue;
      if (Array.isArray(value)) lists.push(`"${prefix}${key}"`);
      else if (objects.length < MAX_SEARCHED) objects.push([`${prefix}${key}.`, value]);
    }
  }
  // A wrapper has one object in it, where records that are keyed by id have many.
  const inner = Object.values(root).filter(isObject).length === 1 ? objects[1]?.[0] : '';
  const entries = `"${objectPath ? `${objectPath}.` : (inner ?? '')}*" for { key, value } items`;
  return `. Set items-path to ${[...lists.slice(0, 3), entries].join(' or ')}`;
}
