import { bisect } from '../../../../src/collections/bisect.js';
import type { ItemsUpdate } from '../../../../src/collections/items-update.js';
import { firstTouched } from '../../../../src/geometry/map-index.js';
import type { Row } from '../../../../src/items/row.js';
import { setAttribute } from '../../../base/set-attribute.js';
import { numberedElsewhere, setSize } from '../../../scrolling/number-rows.js';
import type { ListContext, ListFeature } from '../../list-feature.js';
import { GroupLabels } from './group-labels.js';

/** Counting the headers evaluates `when` for every item. A longer list numbers its options within their groups. */
const MAX_COUNTED = 10_000;

/** In a selectable list, the rows of a `sticky` template are no options, but label the options after them. */
export class RowGroups implements ListFeature {
  readonly #context: ListContext;
  readonly #labels = new GroupLabels();
  #isSelectable = false;
  /** Whether a sticky template is known. An item binding may choose one from anywhere, which only a row reveals. */
  #hasHeaders = false;
  /** The indexes of all headers before `#counted`. */
  #headers: number[] = [];
  #counted = 0;

  constructor(context: ListContext) {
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
    return isSticky((row?.choice ?? chooser.choose(source.at(index), index)).template);
  }

  beforeRows({ changes, reloaded }: ItemsUpdate): void {
    const { repeater } = this.#context;
    this.#hasHeaders ||= repeater.chooser.settings.templates.some(isSticky);
    if (reloaded) this.#counted = 0;
    if (this.#counted > 0) for (const change of changes) this.#counted = Math.min(this.#counted, firstTouched(change));
    if (this.isActive) numberedElsewhere.add(repeater);
    else numberedElsewhere.delete(repeater);
  }

  decorate({ box, choice: { template } }: Row): void {
    if (!isSticky(template)) return;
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
    if (!isListbox && !isNumbered) return this.#labels.show(new Map());

    const shown = rows.filter((row) => this.isHeader(row.index, row));
    const knowsAll = !isNumbered || source.length <= MAX_COUNTED;
    const headers = isNumbered && knowsAll ? this.#countHeaders(rows) : shown.map(({ index }) => index);
    const groups = new Map(shown.map(({ box }) => [box, [] as HTMLElement[]]));
    const byIndex = new Map(shown.map(({ index, box }) => [index, groups.get(box)]));
    const size = setSize(source, headers.length);
    let isAdrift = false;
    rows.forEach(({ index, box }, i) => {
      // A row that is kept far past the view may have any number of unseen headers before it.
      isAdrift ||= !knowsAll && index > visible().last && i > 0 && index > rows[i - 1].index + 1;
      const before = bisect(headers.length, (n) => headers[n] <= index);
      const header = isAdrift ? undefined : headers[before - 1];
      const isOption = !groups.has(box);
      if (isOption) byIndex.get(header!)?.push(box);
      if (!isNumbered) return;
      const position = knowsAll ? index + 1 - before : header === undefined ? null : index - header;
      setAttribute(box, 'aria-posinset', isOption ? position : null);
      setAttribute(box, 'aria-setsize', isOption ? (knowsAll ? size : -1) : null);
    });
    this.#labels.show(groups);
  }

  stop(): void {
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

function isSticky(template: HTMLTemplateElement | undefined): boolean {
  return !!template?.hasAttribute('sticky');
}
