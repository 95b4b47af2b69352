import { bisect } from '../../src/collections/bisect.js';
import type { ItemsUpdate } from '../../src/collections/items-update.js';
import { firstTouched } from '../../src/geometry/map-index.js';
import type { Row } from '../../src/items/row.js';
import type { IndexRange } from '../scrolling/row-layout.js';
import { GroupLabels } from './group-labels.js';
import { ListPattern, setSize, type PatternContext } from './list-pattern.js';
import type { Attributes, Give, Pattern } from './pattern.js';

/** Counting the headers evaluates `when` for every item. A longer list numbers its options within their groups. */
const MAX_COUNTED = 10_000;

interface ListboxContext extends PatternContext {
  visible(): IndexRange;
}

/** The ARIA listbox. The rows of a `sticky` template are no options, but label the options after them. */
export class ListboxPattern extends ListPattern<ListboxContext> {
  selection: Pattern['selection'] = 'single';
  readonly #labels = new GroupLabels();
  /** Whether a sticky template is known. An item binding may choose one from anywhere, which only a row reveals. */
  #hasHeaders = false;
  /** The indexes of all headers before `#counted`. */
  #headers: number[] = [];
  #counted = 0;
  /** As of the last update. */
  #headerOf = new Map<Row, Row | undefined>();
  /** The option that has the focus, and the one that had it before. */
  #recent: Row[] = [];

  get hasHeaders(): boolean {
    return this.#hasHeaders;
  }

  override collection(): Attributes {
    return { role: 'listbox', 'aria-multiselectable': this.selection === 'multiple' || null };
  }

  override roleOf(row: Row): string {
    return this.isHeader(row.index, row) ? 'group' : 'option';
  }

  override isHeader(index: number, row?: Row): boolean {
    const { source, chooser } = this.context.repeater;
    if (!row && (!this.#hasHeaders || source.isPlaceholder(index))) return false;
    const isHeader = isStickyTemplate((row?.template ?? chooser.choose(source.at(index), index)).element);
    this.#hasHeaders ||= isHeader;
    return isHeader;
  }

  /** Call when the element's properties have changed, after which any item may be a header. */
  forgetHeaders(): void {
    this.#counted = 0;
  }

  /** Call before each update of the rows. */
  follow({ changes, reloaded }: ItemsUpdate): void {
    this.#hasHeaders ||= this.context.repeater.chooser.settings.templates.some(isStickyTemplate);
    if (reloaded) this.#counted = 0;
    if (this.#counted > 0) for (const change of changes) this.#counted = Math.min(this.#counted, firstTouched(change));
  }

  noteFocus(row: Row | undefined): void {
    if (row && row !== this.#recent[0]) this.#recent = [row, ...this.#recent.slice(0, 1)];
  }

  /** Orca says nothing of a jump if the option that it left is gone, or out of its group, when it hears of the new one. */
  keptIndexes(): number[] {
    const held = this.#recent.filter((row) => this.#headerOf.has(row));
    return held.flatMap((row) => [row.nextIndex, this.#headerOf.get(row)?.nextIndex ?? -1]);
  }

  override describeRows(give: Give): void {
    const { repeater, layout, visible } = this.context;
    const { rows, source } = repeater;
    const isNumbered = layout().virtual;
    if (!this.#hasHeaders || !isNumbered) super.describeRows(give);
    if (!this.#hasHeaders) return;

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
      give(box, {
        'aria-posinset': isOption ? position : null,
        'aria-setsize': isOption ? (knowsAll ? size : -1) : null,
      });
    });
    this.#headerOf = headerOf;
    this.#labels.show(groups);
  }

  /** Takes back what a header was given as a group. Call for each row while another pattern is active. */
  release({ box }: Row): void {
    this.#labels.release(box);
  }

  /** Call when it is the active pattern no more, or the element leaves the page. */
  stop(): void {
    this.#headerOf.clear();
    this.#labels.show(new Map());
  }

  #countHeaders(rows: readonly Row[]): number[] {
    const { length } = this.context.repeater.source;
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
