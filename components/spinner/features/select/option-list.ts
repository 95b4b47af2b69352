import { setUnheard } from './heard-writes.js';

/** What a template sees of an `<option>`. */
export interface OptionItem {
  readonly value: string;
  readonly label: string;
  /** Whether the option or its group is disabled. */
  readonly disabled: boolean;
  readonly option: HTMLOptionElement;
}

/** The label of an `<optgroup>`. An empty one ends the group before it. */
export interface GroupItem {
  readonly label: string;
  readonly option?: undefined;
}

/** The options that are a repeat of an earlier one's value. */
const repeats = new WeakSet<OptionItem>();

/** An option's value. Keys must differ, so a group, or an option whose value is taken, is its own key. */
export function keyOf(item: OptionItem | GroupItem): unknown {
  return item.option && !repeats.has(item) ? item.value : item;
}

/**
 * The options of a `<select>`, or bare ones, as they were when it was made. Which of them are selected is never copied:
 * that is read from the elements, and written to them.
 */
export class OptionList {
  /** Every option, the hidden ones too. */
  readonly all: OptionItem[] = [];
  /** The first option of a single choice, if its value is empty. */
  readonly placeholder: OptionItem | undefined;
  readonly #byKey = new Map<unknown, OptionItem>();
  /** The groups and options that are not hidden. */
  readonly #shown: (OptionItem | GroupItem)[] = [];
  /** The group that the last of them is in. */
  #group: Element | undefined;

  constructor(
    readonly select: HTMLSelectElement | undefined,
    children: Iterable<Element>,
    readonly multiple: boolean,
  ) {
    this.#read(select?.children ?? children, false, false, undefined);
    const [first] = this.all;
    const isPlaceholder = !multiple && first?.value === '' && !first.option.closest('optgroup');
    this.placeholder = isPlaceholder ? first : undefined;
  }

  get selected(): OptionItem[] {
    return this.#limit(this.all.filter(({ option }) => option.selected));
  }

  /** In a single choice, none means the placeholder, if there is one. */
  set selected(items: readonly OptionItem[]) {
    const wanted = new Set(this.multiple ? items : [items[0] ?? this.placeholder]);
    // A single select answers the deselection of an option by selecting its first.
    if (this.select && !this.multiple) setUnheard(this.select, 'selectedIndex', [...wanted][0]?.option.index ?? -1);
    else for (const item of this.all) setUnheard(item.option, 'selected', wanted.has(item));
  }

  /** The selected options without the placeholder, which stands for no choice. */
  get chosen(): OptionItem[] {
    return this.selected.filter((item) => item !== this.placeholder);
  }

  /** What a form reset selects. With `needsOne`, a single choice falls back on the first enabled option. */
  defaults(needsOne: boolean): OptionItem[] {
    const marked = this.#limit(this.all.filter(({ option }) => option.defaultSelected));
    if (marked.length > 0 || this.multiple || !needsOne) return marked;
    return this.all.filter(({ disabled }) => !disabled).slice(0, 1);
  }

  /** The rows of the popup. */
  rows(withPlaceholder: boolean): (OptionItem | GroupItem)[] {
    return this.#shown.filter((item) => withPlaceholder || item !== this.placeholder);
  }

  /** The options that have these keys. */
  find(keys: readonly unknown[]): OptionItem[] {
    // A repeat is its own key, and may be from an earlier list.
    const findRepeat = (key: unknown): OptionItem | undefined =>
      this.all.find(({ option }) => option === (key as OptionItem).option);
    const given = keys.filter((key) => key != null);
    return given.flatMap((key) => (typeof key === 'object' ? findRepeat(key) : this.#byKey.get(String(key))) ?? []);
  }

  /** As in a `<select>`, the last one wins. */
  #limit(items: OptionItem[]): OptionItem[] {
    return this.multiple ? items : items.slice(-1);
  }

  #read(elements: Iterable<Element>, inDisabled: boolean, inHidden: boolean, group: Element | undefined): void {
    for (const element of elements) {
      const disabled = inDisabled || element.hasAttribute('disabled');
      const hidden = inHidden || element.hasAttribute('hidden');
      if (element.localName === 'option') {
        if (!hidden) this.#enter(group);
        this.#add(element as HTMLOptionElement, disabled, hidden);
      } else {
        const isGroup = element.localName === 'optgroup' && element.getAttribute('label');
        this.#read(element.children, disabled, hidden, isGroup ? element : group);
      }
    }
  }

  #enter(group: Element | undefined): void {
    if (group !== this.#group) this.#shown.push({ label: group?.getAttribute('label') ?? '' });
    this.#group = group;
  }

  #add(option: HTMLOptionElement, disabled: boolean, hidden: boolean): void {
    const item: OptionItem = { value: option.value, label: option.label || option.text, disabled, option };
    if (this.#byKey.has(item.value)) repeats.add(item);
    else this.#byKey.set(item.value, item);
    this.all.push(item);
    if (!hidden) this.#shown.push(item);
  }
}
