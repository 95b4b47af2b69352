import type { ItemsUpdate } from '../../src/collections/items-update.js';
import { mapThrough } from '../../src/geometry/map-index.js';
import type { RowSettings } from '../../src/items/row-factory.js';
import type { Row } from '../../src/items/row.js';
import { markDisabled } from '../base/mark-disabled.js';
import { setAttribute } from '../base/set-attribute.js';
import { Cursor } from '../interaction/cursor.js';
import { findEnabled } from '../interaction/navigation.js';
import { ListboxPattern } from '../patterns/listbox-pattern.js';
import { Roles } from '../patterns/roles.js';
import type { Alignment, IndexRange, LayoutHost, RowLayout } from '../scrolling/row-layout.js';
import { groupLabelTest, isGroupLabel } from './group-labels.js';
import type { SpinnerContext } from './spinner-context.js';

/** The options: their rows while the spinner is open, and the one that is highlighted. All numbers are positions. */
export class DropDown {
  /** The options in view. */
  visible: IndexRange = { first: 0, last: -1 };
  /** The rows of an observable list that were last wanted. A search keeps those of a paged one loading. */
  demanded: IndexRange = { first: 0, last: -1 };
  readonly pattern: ListboxPattern;
  /** At the highlighted option. */
  readonly cursor = new Cursor(() => this.pattern);
  readonly #context: SpinnerContext;
  readonly #demand: (range: IndexRange) => void;
  /** As of the last update. */
  #isOpen = false;
  #layout: RowLayout | undefined;
  #roles: Roles | undefined;
  /** Whether the highlight goes to the best match whenever the options change. */
  #highlightsBest = false;
  /** Whether the options were stale at the last update. */
  #wereStale = false;
  readonly #labelLayout = ({ index }: { index: number }): string => this.#context.labelAt(index);
  /** The page's `itemEnabled`, and the same for positions. */
  #enabled: [given: unknown, byPosition: RowSettings['itemEnabled']] | undefined;

  constructor(context: SpinnerContext, demand: (range: IndexRange) => void) {
    this.#context = context;
    const { repeater } = context;
    this.pattern = new ListboxPattern({ repeater, visible: () => this.visible, layout: () => ({ virtual: true }) });
    this.#demand = (range) => {
      if (repeater.source.list) this.demanded = range;
      demand(range);
    };
  }

  /** The number of options that the user can go through. Stale ones do not count. */
  get count(): number {
    const { hasStaleItems, repeater } = this.#context;
    return hasStaleItems ? 0 : repeater.source.length;
  }

  /** The option that is highlighted, or while closed the one that is chosen. -1 for none. */
  get active(): number {
    if (this.#context.hasStaleItems) return -1;
    if (this.#isOpen) return this.cursor.row;
    const { chosen, search } = this.#context;
    const index = chosen.find((each) => each.index >= 0)?.index ?? -1;
    return index < 0 ? -1 : (search?.positionOf(index) ?? index);
  }

  /** How the options are drawn. The same properties give the same functions, so that rows are kept. */
  rowSettings(given: RowSettings): RowSettings {
    const { host, children, indexAt } = this.#context;
    const shared = children?.rowSettings(given) ?? given;
    const { templates, itemEnabled } = shared;
    if (!this.#enabled || this.#enabled[0] !== itemEnabled) {
      this.#enabled = [itemEnabled, itemEnabled && ((item, position) => itemEnabled(item, indexAt(position)))];
    }
    const override = (host.itemDropDownLayout ??
      templates.find(({ slot }) => slot === 'dropdown')?.slot) as RowSettings['override'];
    return { ...shared, fallback: this.#labelLayout, itemEnabled: this.#enabled[1], override };
  }

  /** Whether the highlight can go to an option, which may not have loaded yet. */
  isEnabled(position: number): boolean {
    const { repeater, isEnabled } = this.#context;
    return isEnabled(position) && !groupLabelTest(repeater)?.(repeater.source.at(position), position);
  }

  highlight(position: number): void {
    this.highlightInPlace(position);
    this.#reveal('nearest');
  }

  /** Scrolls nothing, so that an option stays under the pointer. */
  highlightInPlace(position: number): void {
    // A key that finds no option leaves the highlight to the best of those that come.
    if (position >= 0) this.#highlightsBest = false;
    this.cursor.row = position;
  }

  /** Drops the highlight. With `highlightsBest`, it goes to the best match among the options that come next. */
  awaitOptions(highlightsBest: boolean): void {
    this.cursor.row = -1;
    this.#highlightsBest = highlightsBest;
  }

  scrollToTop(): void {
    if (this.#layout && this.#context.part('.popup').scrollTop > 0) void this.#layout.scrollTo(0, { align: 'start' });
  }

  close(): void {
    this.pattern.stop();
    this.#dropRows();
    this.#context.features.named['spinner-popup']?.stop();
    this.#isOpen = false;
    this.awaitOptions(false);
  }

  arrange(update: ItemsUpdate): void {
    const { host, repeater, combobox, part, hasStaleItems, query } = this.#context;
    if (hasStaleItems) this.awaitOptions(!!query);
    this.pattern.follow(update);
    if (host.open) this.#arrangeOpen(update);
    else this.#arrangeClosed();
    if (!repeater.active) return;
    this.#wereStale = hasStaleItems;
    part('.popup').classList.toggle('stale', hasStaleItems);
    for (const row of repeater.rows) this.#mark(row);
    this.#writer.describeRows(this.pattern);
    combobox.element!.ariaActiveDescendantElement = repeater.rowAt(this.cursor.row)?.box ?? null;
  }

  decorate(row: Row): void {
    this.#writer.decorate(this.pattern, row);
    this.#mark(row);
    this.#layout?.decorate(row);
  }

  /** Gives the popup its role and the combobox's name, and tells the combobox what kind of popup it has. */
  updateRoles(): void {
    const { host, status, features, combobox } = this.#context;
    this.pattern.selection = host.multiple ? 'multiple' : 'single';
    this.#writer.update(this.pattern, {
      hasOtherContent: status.shown.size > 0 || !!features.first(({ addsContent }) => addsContent),
      isBusy: status.loading,
      name: () => combobox.element?.ariaLabel,
    });
    if (combobox.element) setAttribute(combobox.element, 'aria-haspopup', this.#writer.outerRole);
  }

  /** It is made on first use, when the popup exists. */
  get #writer(): Roles {
    const { part } = this.#context;
    return (this.#roles ??= new Roles(part('.popup'), part, true));
  }

  #arrangeOpen(update: ItemsUpdate): void {
    const { repeater, features, status, part, hasStaleItems } = this.#context;
    const popup = features.named['spinner-popup'];
    const opening = !this.#isOpen;
    // Stale options stay in view while the next ones load, but not once that has failed.
    const hasFailed = hasStaleItems && status.load?.state === 'error';
    part('.rows').hidden = hasFailed;
    if (opening && this.cursor.row < 0 && !this.#highlightsBest) this.cursor.row = this.active;
    this.#isOpen = true;
    popup?.show();
    if (hasFailed) {
      this.#dropRows();
      return void repeater.show([]);
    }
    const layoutHost: LayoutHost = {
      keep: () => [this.cursor.row],
      onRange: (visible, near) => {
        this.visible = visible;
        this.#demand(near);
      },
    };
    const isFirstDrawn = !this.#layout;
    this.#layout ??= popup?.createLayout(layoutHost);
    if (!hasStaleItems && (!opening || this.#highlightsBest)) this.#moveHighlight(update);
    if (isFirstDrawn && this.cursor.row > 0) this.#reveal('center');
    if (this.#layout) this.#layout.arrange(update);
    else repeater.show([]);
  }

  /** Keeps the highlight on its option through changes. */
  #moveHighlight({ changes, reloaded }: ItemsUpdate): void {
    const moved = mapThrough(this.cursor.row, changes);
    const areNew = reloaded || changes.length > 0 || this.#wereStale;
    if (this.#highlightsBest && areNew) {
      this.cursor.row = this.#context.search?.bestMatch() ?? findEnabled(this, 0, 1);
      if (this.cursor.row === moved) return;
      if (this.cursor.row > 0) this.#reveal('end');
      else this.scrollToTop();
    } else {
      this.cursor.follow(changes, this, moved);
    }
  }

  /** While closed there are no options, and a paged list needs to have only the chosen item, or else its first. */
  #arrangeClosed(): void {
    const { host, repeater } = this.#context;
    const index = Math.max(host.selectedIndex, 0);
    if (this.#isOpen) this.close();
    repeater.show([]);
    if (repeater.source.length > 0) this.#demand({ first: index, last: index });
  }

  #dropRows(): void {
    this.#layout?.stop();
    this.#layout = undefined;
    if (this.#isOpen) this.#context.repeater.clear();
  }

  #reveal(align: Alignment): void {
    if (this.cursor.row >= 0) void this.#layout?.scrollTo(this.cursor.row, { align });
  }

  #mark(row: Row): void {
    const { choice, indexAt, hasStaleItems } = this.#context;
    markDisabled(row, !row.template.enabled || (hasStaleItems && !isGroupLabel(row)));
    const selected = choice.has(indexAt(row.index));
    row.setSelected(selected);
    setAttribute(row.box, 'aria-selected', isGroupLabel(row) ? null : selected);
    row.box.toggleAttribute('data-active', row.index === this.cursor.row);
  }
}
