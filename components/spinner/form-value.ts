// What a spinner's choice is to its form: the entries that it posts, its default, and its state in the browser's history.
import { check } from '../../src/observable/errors.js';
import type { Entry } from '../../src/selection/choice.js';
import type { KeyedItems } from '../../src/selection/keyed-items.js';
import type { Wanted } from '../../src/selection/selection.js';
import type { FormValue } from './form-element.js';
import type { SpinnerContext } from './spinner-context.js';

/** One chosen item in the history. An object cannot be saved as a key, so it is found again by its label and index. */
type Saved = Wanted | { label: string; index: number; item?: unknown };

/** The start of the JSON for an array of `Saved`. */
const SAVED_STATE = /^\[(?:\{"(?:key|label)":|\]$)/;

export function formValueOf({ host, chosen, label }: SpinnerContext): FormValue {
  const isObject = ({ key }: Entry): boolean => Object(key) === key;
  // An object has no text to submit but its label, as an <option> without a value has not.
  const texts = chosen.map((each) => (isObject(each) ? label(each.item, each.index) : String(each.key ?? '')));
  const saved = chosen.map((each, i): Saved => {
    const created = host.creatable && each.index < 0 ? asJson(each.item) : undefined;
    if (isObject(each)) return { label: texts[i], index: each.index, item: created };
    // The results of a remote search will not be there after a return, so the item is saved too.
    return { key: each.key === null ? null : texts[i], item: host.filter === 'none' ? asJson(each.item) : created };
  });
  return { texts, state: JSON.stringify(saved), isMissing: host.multiple ? texts.length === 0 : !texts[0] };
}

/** `state` is what `formValueOf` saved, or a key from the browser's autofill. */
export function restoreChoice({ choice, label, children }: SpinnerContext, state: string | null): void {
  // The browser restores a select itself.
  if (children?.select) return;
  const saved = (SAVED_STATE.test(state ?? '') ? JSON.parse(state!) : [{ key: state }]) as Saved[];
  const locate = (source: KeyedItems, each: Saved): Wanted[] => {
    if ('key' in each) return [each];
    const matches = (index: number): boolean => label(source.at(index), index) === each.label;
    let index = each.index >= 0 && matches(each.index) ? each.index : 0;
    while (index < source.length && !matches(index)) index++;
    if (index < source.length) return [{ key: source.keyOf(source.at(index), index) }];
    return each.item === undefined ? [] : [{ key: source.findKey(each.item), item: each.item }];
  };
  choice.requestFound((source) => {
    const found = saved.flatMap((each) => locate(source, each));
    return found.length > 0 || saved.length === 0 ? found : undefined;
  });
}

/** Goes back to what the attributes say. */
export function resetChoice({ host, choice, repeater }: SpinnerContext): void {
  const [values, index, value] = ['values', 'selected-index', 'value'].map((name) => host.getAttribute(name));
  if (values === null && index !== null) {
    // Cleared first, so that the index is not taken for a repeat.
    choice.replace([]);
    return choice.request('index', index);
  }
  const keys = repeater.owner.guard('the values attribute', () => toList(values ?? (value === null ? [] : [value])));
  choice.requestFound(() => (keys ?? []).map((key) => ({ key })));
}

/** Reads what is given as `values` or `selectedItems`. Text is JSON. */
export function toList(given: Iterable<unknown> | string | null | undefined): unknown[] {
  let list: unknown = given ?? [];
  try {
    if (typeof given === 'string') list = JSON.parse(given.trim() || '[]');
  } catch {
    // Reported below.
  }
  check(typeof list === 'object' && Symbol.iterator in Object(list), 'a list, such as ["a", "b"]', given);
  return [...(list as Iterable<unknown>)];
}

/** A copy of an item that is plain data. Any other would come back as something else. */
function asJson(item: unknown): unknown {
  try {
    const isPlain = Object(item) !== item || !Object.getPrototypeOf(Object.getPrototypeOf(item) ?? {});
    return isPlain ? JSON.parse(JSON.stringify(item)) : undefined;
  } catch {
    return undefined;
  }
}
