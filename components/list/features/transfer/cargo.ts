import { bisect } from '../../../../src/collections/bisect.js';
import { NO_UPDATE, type ItemsUpdate } from '../../../../src/collections/items-update.js';
import { pushTo } from '../../../../src/collections/push-to.js';
import type { Row } from '../../../../src/items/row.js';
import { Selection } from '../../../../src/selection/selection.js';
import { setAttribute } from '../../../base/set-attribute.js';
import type { ListContext } from '../../list-feature.js';
import type { Branch, Outline, Place } from '../dragging/outline.js';
import { RowDragging } from '../dragging/row-dragging.js';

/** One carried item, as of its list's last update. */
export interface Carried extends Place {
  readonly item: unknown;
  readonly key: unknown;
}

interface Contents {
  readonly all: readonly Carried[];
  readonly items: readonly unknown[];
  /** Ascending. */
  readonly indexes: ReadonlyMap<Branch, number[]>;
}

/**
 * The items that the user is dragging, or has cut. They stay in their list meanwhile, and are followed by key as a
 * selection is: one that is replaced is carried in its new version, and one that leaves the list is carried no more.
 */
export class Cargo {
  /** The user carries one thing at a time. */
  static current: Cargo | undefined;

  /** Whether the items were the selection, which then goes with them. */
  readonly isSelection: boolean;
  readonly #followed: Selection;
  #contents: Contents | undefined;

  /** Takes a row, and if that is selected the whole selection. */
  constructor(
    readonly origin: ListContext,
    { index, item, key }: Row,
    readonly kind: 'dragged' | 'cut',
  ) {
    const { host, repeater, features } = origin;
    const selected = host.selection ? features.named.selection?.rows : undefined;
    this.isSelection = !!selected?.has(index, key);
    // Of rows with one key, the selection knows only one, which need not be the one in the user's hand.
    const chosen = this.isSelection ? selected!.entries : [];
    // A closed node hides items that are still there. What a filter hides stays behind.
    const hides = !!this.#outline.findHidden;
    const others = chosen.filter((each) => !Object.is(each.key, key) && (hides || each.index >= 0));
    this.#followed = new Selection(repeater.source);
    this.#followed.absence = hides ? 'kept' : 'dropped';
    for (const each of [...others, { index, item, key }]) this.#followed.addAt(each.index, each.item, each.key);
    this.#followed.sync(NO_UPDATE);
    Cargo.current?.release();
    Cargo.current = this;
    for (const row of repeater.rows) this.mark(row);
  }

  /** In the order of their rows. It is another array after each change to their list. */
  get all(): readonly Carried[] {
    return this.#read().all;
  }

  get items(): readonly unknown[] {
    return this.#read().items;
  }

  /** Whether the user has let go of it, or its list has left the page. */
  get isReleased(): boolean {
    return Cargo.current !== this;
  }

  get isEmpty(): boolean {
    return this.isReleased || this.all.length === 0;
  }

  /** For announcements. */
  get label(): string {
    const { all } = this;
    const dragging = this.origin.features.use(RowDragging);
    if (all.length === 1) return dragging.nameOf(all[0].item, all[0].row);
    return dragging.words('several', `${all.length} items`, all.length);
  }

  has({ key, nextIndex }: Row): boolean {
    return !this.isReleased && nextIndex >= 0 && this.#followed.indexOf(key) === nextIndex;
  }

  /** Whether a branch of the origin is inside one of the items. */
  contains(branch: Branch): boolean {
    return branch.isInside((key) => this.#followed.has(key));
  }

  /** The index at which the first item would end up, if all were put in a gap. */
  landingIndex({ branch, index }: Place): number {
    const indexes = this.#read().indexes.get(branch) ?? [];
    return index - bisect(indexes.length, (i) => indexes[i] < index);
  }

  /** Whether putting the items in a gap would leave everything as it is. */
  isAt(gap: Place): boolean {
    const indexes = this.#read().indexes.get(gap.branch) ?? [];
    const start = this.landingIndex(gap);
    return indexes.length === this.all.length && indexes[0] === start && indexes.at(-1) === start + indexes.length - 1;
  }

  /** Call before each update of the origin's rows. */
  follow(update: ItemsUpdate): void {
    this.#followed.sync(update);
    if (update.changes.length > 0 || update.reloaded) this.#contents = undefined;
  }

  /** Call before acting on the items. Those inside closed nodes change without an update of the rows. */
  refresh(): void {
    this.origin.catchUp();
    if (this.#followed.matchedSize < this.#followed.size) this.#contents = undefined;
  }

  mark(row: Row): void {
    setAttribute(row.box, 'data-dragging', this.has(row) ? this.kind : null);
  }

  release(): void {
    if (this.isReleased) return;
    Cargo.current = undefined;
    for (const row of this.origin.repeater.rows) this.mark(row);
  }

  get #outline(): Outline {
    return this.origin.features.use(RowDragging).outline;
  }

  #read(): Contents {
    if (this.#contents) return this.#contents;
    const followed = this.#followed;
    const outline = this.#outline;
    const absent = new Set(followed.unmatched.map(({ key }) => key));
    const hidden = absent.size > 0 ? outline.findHidden?.(absent) : undefined;
    for (const key of absent) if (!hidden?.has(key)) followed.delete(key);
    const all = followed.all
      .flatMap(({ index, item, key }): Carried[] => (index < 0 ? [] : [{ ...outline.placeOf(index), item, key }]))
      .concat([...(hidden ?? [])].map(([key, place]) => ({ ...place, key })))
      .sort((a, b) => a.row - b.row)
      // A node takes its descendants with it.
      .filter(({ branch }) => !this.contains(branch));
    const indexes = new Map<Branch, number[]>();
    for (const { branch, index } of all) pushTo(indexes, branch, index);
    return (this.#contents = { all, items: Object.freeze(all.map(({ item }) => item)), indexes });
  }
}
