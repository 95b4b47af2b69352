import { bisect } from '../../src/collections/bisect.js';
import type { ItemsUpdate } from '../../src/collections/items-update.js';
import { firstTouched } from '../../src/geometry/map-index.js';
import type { Row } from '../../src/items/row.js';
import { setAttribute } from '../base/set-attribute.js';
import { numberedElsewhere, setSize } from '../scrolling/number-rows.js';
import type { ListContext, ListFeature } from '../list/list-feature.js';
import { GroupLabels } from './aria-groups.js';

/** Counting the headers evaluates `when` for every item. A longer list numbers its options within their groups. */
const MAX_COUNTED = 10_000;

/** The spinner's options have groups too. */
type GroupContext = Pick<ListContext, 'repeater' | 'features' | 'visible'> & { layout(): { virtual: boolean } };

/** In a selectable list, the rows of a `sticky` template are no options, but label the options after them. */
export class RowGroups implements ListFeature {
  readonly #context: GroupContext;
  readonly #labels = new GroupLabels();
  #isSelectable = false;
  /** Whether a sticky template is known. An item binding may choose one from anywhere, which only a row reveals. */
  #hasHeaders = false;
  /** The indexes of all headers before `#counted`. */
  #headers: number[] = [];
  #counted = 0;
  /** As of the last update. */
  #headerOf = new Map<Row, Row | undefined>();
  /** The option that has the focus, and the one that had it before. */
  #recent: Row[] = [];

  constructor(context: GroupContext) {
    this.#context = context;
  }

  update(): void {
    this.#isSelectable = !!this.#context.features.first(({ selectionMode }) => selectionMode);
    this.#counted = 0;
  }

  get isActive(): boolean {
    return this.#isSelectable && this.#hasHeaders;
  }

  isHeader(index: number, row?: Row): boolean {
    if (!this.isActive) return false;
    const { source, chooser } = this.#context.repeater;
    if (!row && source.isPlaceholder(index)) return false;
    return isStickyTemplate((row?.choice ?? chooser.choose(source.at(index), index)).template);
  }

  beforeRows({ changes, reloaded }: ItemsUpdate): void {
    const { repeater } = this.#context;
    this.#hasHeaders ||= repeater.chooser.settings.templates.some(isStickyTemplate);
    if (reloaded) this.#counted = 0;
    if (this.#counted > 0) for (const change of changes) this.#counted = Math.min(this.#counted, firstTouched(change));
    if (this.isActive) numberedElsewhere.add(repeater);
    else numberedElsewhere.delete(repeater);
  }

  onFocus({ target }: FocusEvent): void {
    const row = this.isActive && this.#context.repeater.rowOf(target);
    if (row && row !== this.#recent[0]) this.#recent = [row, ...this.#recent.slice(0, 1)];
  }

  /** Orca says nothing of a jump if the option that it left is gone, or out of its group, when it hears of the new one. */
  keptIndexes(): number[] {
    const held = this.#recent.filter((row) => this.#headerOf.has(row));
    return held.flatMap((row) => [row.nextIndex, this.#headerOf.get(row)?.nextIndex ?? -1]);
  }

  decorate({ box, choice: { template } }: Row): void {
    if (!isStickyTemplate(template)) return;
    this.#hasHeaders = true;
    if (this.#isSelectable) this.#labels.adopt(box);
    else this.#labels.release(box);
  }

  afterRows(): void {
    const { repeater, layout, visible } = this.#context;
    const { rows, source } = repeater;
    // Under a role of the page's own, or in a table, the rows are no options.
    const isListbox = this.isActive && rows.some(({ box }) => /^(?:option|group)$/.test(box.role!));
    const isNumbered = this.isActive && layout().virtual && !rows[0]?.box.matches('tr, [role=row], [role=rowgroup]');
    if (!isListbox && !isNumbered) return this.stop();

    const shown = rows.filter((row) => this.isHeader(row.index, row));
    const knowsAll = !isNumbered || source.length <= MAX_COUNTED;
    const headers = isNumbered && knowsAll ? this.#countHeaders(rows) : shown.map(({ index }) => index);
    const groups = new Map(shown.map(({ box }) => [box, [] as HTMLElement[]]));
    const byIndex = new Map(shown.map((row) => [row.index, row]));
    const headerOf = new Map<Row, Row | undefined>();
    const size = setSize(source, headers.length);
    let isAdrift = false;
    rows.forEach((row, i) => {
      const { index, box } = row;
      // A row that is kept far past the view may have any number of unseen headers before it.
      isAdrift ||= !knowsAll && index > visible().last && i > 0 && index > rows[i - 1].index + 1;
      const before = bisect(headers.length, (n) => headers[n] <= index);
      const nearest = byIndex.get(headers[before - 1]);
      const header = isAdrift && nearest !== this.#headerOf.get(row) ? undefined : nearest;
      const isOption = !groups.has(box);
      if (isOption) headerOf.set(row, header);
      if (isOption && header) groups.get(header.box)!.push(box);
      if (!isNumbered) return;
      const position = knowsAll ? index + 1 - before : header && index - header.index;
      setAttribute(box, 'aria-posinset', isOption ? position : null);
      setAttribute(box, 'aria-setsize', isOption ? (knowsAll ? size : -1) : null);
    });
    this.#headerOf = headerOf;
    this.#labels.show(groups);
  }

  stop(): void {
    this.#headerOf.clear();
    this.#labels.show(new Map());
  }

  #countHeaders(rows: readonly Row[]): number[] {
    const { length } = this.#context.repeater.source;
    // An item can turn into a header without a change to the list, which its row then shows.
    const known = new Set(this.#headers);
    const changed = rows.find((row) => known.has(row.index) !== this.isHeader(row.index, row));
    const start = Math.min(this.#counted, changed?.index ?? length);
    this.#headers = this.#headers.filter((index) => index < start);
    for (let index = start; index < length; index++) if (this.isHeader(index)) this.#headers.push(index);
    this.#counted = length;
    return this.#headers;
  }
}

export function isStickyTemplate(template: HTMLTemplateElement | undefined): boolean {
  return !!template?.hasAttribute('sticky');
}
