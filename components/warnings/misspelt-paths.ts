import { readName } from '../../src/expression/members.js';
import { scan } from '../../src/expression/scan.js';
import type { ItemSource } from '../../src/items/item-source.js';
import { isObservableMap, unwrap } from '../../src/observable/brands.js';
import { isTemplate } from '../../src/template/content.js';
import { nearName } from './near-name.js';
import { ownTexts, writtenTexts } from './written-texts.js';

/** A similar name is looked for in this many items. Only if there is one are the others read. */
const SAMPLE = 200;
/** A paged list may be far longer than what it has loaded. */
const MAX_ITEMS = 1_000_000;
/** A quoted string, which is passed over, or a path. */
const PATH = /(['"])(?:\\.|(?!\1).)*\1|(?<![\w$.])[\w$]+(?:\??\.[\w$]+)+/g;

/** The paths that a template's bindings read from `variable`, such as `['user', 'name']`. */
export function pathsIn(template: HTMLTemplateElement, variable: string): string[][] {
  // An inner template for rows may give the name another meaning, and so may an arrow function.
  const sharesScope = (element: Element): boolean =>
    !isTemplate(element) || (!element.slot && element.hasAttribute('when'));
  const hidesVariable = (expression: string): boolean =>
    !!expression.match(/(?:\([^()]*\)|[\w$]+)\s*[=-]>/g)?.some((head) => head.split(/[^\w$]/).includes(variable));
  return [...ownTexts(template), ...writtenTexts(template, sharesScope)]
    .flatMap((text) => scan(text) ?? [])
    .flatMap((hole) =>
      typeof hole === 'string' || hidesVariable(hole.expression) ? [] : (hole.expression.match(PATH) ?? []),
    )
    .map((path) => path.split(/\??\./))
    .filter(([root]) => root === variable)
    .map((path) => path.slice(1));
}

/** `path` with one name corrected, if no item has that name and some item has a similar one. */
export function correctedPath(path: string[], sources: ItemSource[]): string[] | undefined {
  for (const [depth, name] of path.entries()) {
    const holders = (limit: number): Generator<object> => objectsAt(path.slice(0, depth), sources, limit);
    if (anyHas(holders(SAMPLE), name)) continue;
    const near = nearName(name, new Set([...holders(SAMPLE)].flatMap(namesOf)));
    return near && !anyHas(holders(MAX_ITEMS), name) ? path.with(depth, near) : undefined;
  }
  return undefined;
}

function* objectsAt(path: string[], sources: ItemSource[], limit: number): Generator<object> {
  for (const source of sources) {
    for (let index = 0; index < source.length && limit-- > 0; index++) {
      const value = path.reduce((holder, name) => unwrap(readName(holder, name)), unwrap(source.at(index)));
      if (value != null) yield Object(value);
    }
  }
}

function anyHas(objects: Iterable<object>, name: string): boolean {
  for (const object of objects) {
    // A proxy may answer for names that it does not list.
    if (name in object || (isObservableMap(object) && object.has(name)) || readName(object, name) !== undefined)
      return true;
  }
  return false;
}

function namesOf(object: object): string[] {
  if (isObservableMap(object)) return [...object.keys()].map(String);
  const prototype: object | null = Object.getPrototypeOf(object);
  return prototype ? [...Object.getOwnPropertyNames(object), ...namesOf(prototype)] : [];
}
