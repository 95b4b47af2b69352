// A copy of the page's HTML, such as htmx and Turbo keep for Back, has attributes but not which options are selected.
// Their own `selected` attributes are what a form reset goes back to, so the choice is noted on the spinner instead.
import { sameItems } from '../../../../src/collections/same-items.js';
import { setAttribute } from '../../../base/set-attribute.js';
import type { OptionItem, OptionList } from './option-list.js';

export const SAVED_CHOICE = 'data-bind-chosen';

/** The index tells options with one value apart. */
type Saved = [index: number, value: string];

/** Notes the selected options, unless they are the `defaults`, which a copy selects by itself. */
export function saveChoice(host: Element, options: OptionList, defaults: readonly OptionItem[]): void {
  const selected = new Set(options.selected);
  const saved = options.all.flatMap((item, index): Saved[] => (selected.has(item) ? [[index, item.value]] : []));
  setAttribute(host, SAVED_CHOICE, sameItems([...selected], defaults) ? null : JSON.stringify(saved));
}

/** Selects the options that were noted in the element which `host` is a copy of. Returns whether there was a note. */
export function restoreSavedChoice(host: Element, options: OptionList): boolean {
  const locate = ([index, value]: Saved): OptionItem[] =>
    options.all[index]?.value === value ? [options.all[index]] : options.find([value]);
  try {
    const saved = JSON.parse(host.getAttribute(SAVED_CHOICE) ?? 'null') as Saved[] | null;
    if (saved) options.selected = saved.flatMap(locate);
    return !!saved;
  } catch {
    // An attribute that is not ours leaves the options as the page has them.
    return false;
  }
}
