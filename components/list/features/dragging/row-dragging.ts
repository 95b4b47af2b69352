import { labelOf } from '../../../../src/items/item-label.js';
import { ownTags } from '../../../../src/template/brand.js';
import { createElement } from '../../../base/create-element.js';
import { fromControl } from '../../../interaction/controls.js';
import type { ListContext, ListFeature } from '../../list-feature.js';
import type { ListStrings } from '../../list.js';
import { RowFocus } from '../focus/row-focus.js';
import { Drag } from './drag.js';
import { draggingStyles } from './dragging.styles.js';
import { FlatOutline, type Outline } from './outline.js';

/**
 * What reordering and dragging between lists share: the press that lifts a row, and the announcements. It has no entry of
 * its own. A row with a `[data-handle]` is dragged by that, and any other by all but its controls.
 */
export class RowDragging implements ListFeature {
  static readonly order = 74;
  static readonly styles = draggingStyles;

  readonly #context: ListContext;
  readonly #flat: FlatOutline;
  readonly #announcement = createElement('div', { class: 'spoken', role: 'status' });
  #drag: Drag | undefined;
  /** Once a finger has lifted a row, it must not scroll the list. */
  readonly #holdStill = (event: Event): void => {
    if (this.#drag?.isLifted && event.cancelable) event.preventDefault();
  };

  constructor(context: ListContext) {
    this.#context = context;
    this.#flat = new FlatOutline(context);
    context.features.use(RowFocus);
  }

  get outline(): Outline {
    return this.#context.features.named.tree?.outline ?? this.#flat;
  }

  get needsFocus(): boolean {
    return this.#dragsRows || !!this.#context.host.dropOn;
  }

  get addsContent(): boolean {
    return this.needsFocus;
  }

  get #dragsRows(): boolean {
    const { reorderable, dragGroup } = this.#context.host;
    return !!(reorderable || dragGroup);
  }

  update(): void {
    const { host, part } = this.#context;
    if (!this.addsContent) this.#announcement.remove();
    else if (!this.#announcement.parentNode) part('.stage').after(this.#announcement);
    // A listener that can cancel scrolling makes scrolling wait for it, so only a list that needs one has it.
    if (this.#dragsRows) return host.addEventListener('touchmove', this.#holdStill, { passive: false });
    host.removeEventListener('touchmove', this.#holdStill);
    this.stop();
  }

  stop(): void {
    this.#drag?.end();
  }

  /** The events of a touch go to the node on which it began, so that must stay in the page. */
  keptIndexes(): number[] {
    return [this.#drag?.index ?? -1];
  }

  onPress(event: PointerEvent): void {
    if (!this.#dragsRows || this.#drag?.isActive || event.button !== 0) return;
    const { host, repeater } = this.#context;
    const row = repeater.rowOf(event.target);
    if (!row?.template.enabled) return;
    // Those of a list inside the row are that list's.
    const handles = [...row.box.querySelectorAll('[data-handle]')].filter(
      (each) => each.closest(ownTags('list')) === host,
    );
    const handle = handles.find((each) => each.contains(event.target as Node));
    if (handles.length > 0 ? !handle : fromControl(event, row.box)) return;
    this.#drag = new Drag(this.#context, row, event, !!handle);
  }

  /** What an announcement calls an item: its label, or if it has none, the text of its row. */
  nameOf(item: unknown, index: number): string {
    const { host, repeater } = this.#context;
    const label = repeater.owner.guard('the label', () => labelOf(item, index, host.itemLabel));
    const row = repeater.rowAt(index);
    return label || (row && Object.is(row.item, item) ? row.box.innerText.replace(/\s+/g, ' ').trim() : '');
  }

  /** The page's words for a message, or else ours. */
  words<Name extends keyof ListStrings>(name: Name, own: string, ...values: Parameters<ListStrings[Name]>): string {
    const { host, repeater } = this.#context;
    const strings = host.strings as Record<string, ((...values: unknown[]) => string) | undefined> | undefined;
    return repeater.owner.guard(`strings.${name}`, () => strings?.[name]?.(...values)) ?? own;
  }

  /** Has a screen reader say a message. */
  announce<Name extends keyof ListStrings>(name: Name, own: string, ...values: Parameters<ListStrings[Name]>): void {
    const text = this.words(name, own, ...values);
    // The same text again would be no change, and so no news.
    this.#announcement.textContent = text === this.#announcement.textContent ? `${text}\xa0` : text;
  }

  announceMove(label: string, position: number, count: number): void {
    this.announce('moved', `${label} moved to ${position} of ${count}`, label, position, count);
  }
}
