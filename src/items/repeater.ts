import type { ItemsUpdate } from '../collections/items-update.js';
import { controlHooks } from '../template/control-hooks.js';
import { inspectors } from '../template/inspectors.js';
import type { Owner } from '../template/owner.js';
import type { Dependant } from '../template/part.js';
import { Job } from '../template/scheduler.js';
import { unshadowed } from '../template/unshadowed.js';
import { Watcher } from '../template/watcher.js';
import { DuplicateKeys } from './duplicate-keys.js';
import { ItemSource } from './item-source.js';
import { moveRow } from './placement.js';
import type { RecyclePool } from './recycle-pool.js';
import { replay } from './replay.js';
import { keepsRows, RowFactory, type RowSettings } from './row-factory.js';
import type { RowRenderer } from './row-renderer.js';
import type { Row } from './row.js';

/** The part of a view that decides which items have rows. */
export interface Stage {
  /** Called at the start of every update, while the source can still be given other items for it. */
  prepare?(): void;
  /**
   * Called for every update, and must call `show` or `showAll`. Until then each row has its old `index` and its
   * `nextIndex`, and the DOM is untouched.
   */
  arrange(update: ItemsUpdate): void;
  /** Called when a row gets an item, an index or a new template, before its bindings are applied. */
  decorate?(row: Row): void;
  /** Called for a row whose item left the list. Return true to take over the removal of its nodes. */
  exit?(row: Row): boolean;
}

/** The one renderer: keeps rows, which follow `marker` in the DOM, in step with a list. */
export class Repeater implements Dependant {
  readonly source: ItemSource;
  /** In the order of their items. */
  rows: Row[] = [];
  active = false;
  /** Set if a framework renders the rows' content. */
  declare renderer: RowRenderer | undefined;

  #pool: RecyclePool | undefined;
  #factory!: RowFactory;
  /** Rows whose items left the list, and which are still in the DOM. */
  #removed: Row[] = [];
  #complete = false;
  readonly #job: Job;
  readonly #bindingWatcher: Watcher;
  readonly #duplicates = new DuplicateKeys();

  constructor(
    readonly owner: Owner,
    readonly marker: ChildNode,
    readonly stage: Stage = { arrange: () => this.showAll() },
  ) {
    this.#job = new Job(owner, 'the rows', () => this.#render());
    this.source = new ItemSource(this.#job);
    this.#bindingWatcher = new Watcher(owner, 'itemBinding', () => {
      this.#bindingWatcher.track(() => this.#factory.chooser.binding.version.value);
      for (const row of this.rows) row.requestRecheck();
      this.schedule();
    });
  }

  get chooser(): RowFactory['chooser'] {
    return this.#factory.chooser;
  }

  /** Whether an update is due. */
  get pending(): boolean {
    return this.#job.queued;
  }

  /** Must be called before the first update. Rows whose template stays the same keep their nodes. */
  configure(settings: RowSettings): void {
    const context = {
      owner: this.owner,
      source: this.source,
      pool: () => this.#pool,
      decorate: (row: Row) => this.stage.decorate?.(row),
      schedule: () => this.schedule(),
    };
    const factory = new RowFactory(context, settings);
    if (!keepsRows(this.#factory?.settings, settings)) this.clear();
    this.#factory = factory;
    if (this.active) this.#bindingWatcher.run();
  }

  schedule(): void {
    if (this.active) this.#job.schedule();
  }

  /** Reads the rows of a plain array again, without comparing the array itself. */
  refresh(): void {
    this.#recheckArrayRows();
    this.schedule();
  }

  /** Chooses every row's layout again, and reads all that is in it. */
  reread(): void {
    this.source.expectEdits();
    for (const row of this.rows) {
      row.requestRecheck();
      row.reread();
    }
    this.schedule();
  }

  /** Starts listening if need be, and schedules an update. */
  start(): void {
    if (!this.active) {
      this.active = true;
      this.#bindingWatcher.run();
    }
    this.schedule();
  }

  /** Brings the rows up to date now. */
  update(): void {
    this.start();
    this.#job.run();
  }

  stop(): void {
    this.active = false;
    this.#job.stop();
    this.#bindingWatcher.stop();
    this.source.stop();
    for (const row of this.rows) row.stop();
  }

  dispose(): void {
    this.stop();
    for (const row of this.rows) this.#factory.release(row, false);
  }

  /** Drops every row, spare ones too. */
  clear(): void {
    this.#complete = false;
    for (const row of this.rows.splice(0)) this.#drop(row, false);
    this.#pool?.tidy(0);
  }

  /** Drops every row. From now on, the rows that `show` drops go to `pool`, if there is one, to be used again. */
  restart(pool?: RecyclePool): void {
    this.clear();
    this.#pool?.dispose();
    this.#pool = pool;
  }

  /** Gives the items other keys. */
  setKeyGetter(getKey: ItemSource['getKey']): void {
    this.source.getKey = getKey;
    for (const row of this.rows) row.key = this.source.keyOf(row.item, row.index);
  }

  /** During `arrange`: the rows that are on the page, those of removed items too. */
  onPage(): Row[] {
    return this.rows.concat(this.#removed);
  }

  /** The row that shows an index, if it exists. */
  rowAt(index: number): Row | undefined {
    return this.rows.find((row) => row.index === index);
  }

  /** The row that holds a node, for boxed rows. */
  rowOf(node: EventTarget | null): Row | undefined {
    let box = node as Node | null;
    while (box && box.parentNode !== this.marker.parentNode) box = unshadowed(box).parentNode;
    return this.rows.find((row) => row.first === box);
  }

  /** Gives every item a row. Returns false if rendering has taken the element out of the page, which ends the update. */
  showAll(): boolean {
    this.#show(this.source.length);
    return this.#commit();
  }

  /** Gives rows to the items at these ascending indexes, and to no others. Returns as `showAll` does. */
  show(indexes: readonly number[]): boolean {
    const wanted = new Set(indexes);
    this.rows = this.rows.filter((row) => wanted.has(row.nextIndex) || this.#drop(row, true));
    this.#show(indexes.length, indexes);
    this.#pool?.tidy();
    return this.#commit();
  }

  #commit(): boolean {
    this.renderer?.commit();
    return this.active;
  }

  #render(): void {
    this.stage.prepare?.();
    const update = this.source.take();
    const { changes } = update;
    const old = this.rows;
    inspectors.rows?.(this);
    if (changes.length > 0) {
      this.rows = replay(old, changes, this.#complete, this.source);
      if (this.rows.length < old.length) this.#removed = old.filter((row) => row.nextIndex < 0);
    }
    if (update.reloaded) this.#recheckArrayRows();
    if (!this.#complete) controlHooks.rendering?.(this, changes);
    this.stage.arrange(update);
  }

  /** The items of a plain array may have been changed in place. */
  #recheckArrayRows(): void {
    if (!this.source.isPlain) return;
    for (const row of this.rows) {
      row.requestRecheck();
      row.refresh();
    }
  }

  #show(count: number, indexes?: readonly number[]): void {
    this.#complete = !indexes;
    this.#dropRemoved();
    this.#factory.begin();
    const old = this.rows;
    const rows = new Array<Row>(count);
    let previous: Node = this.marker;
    let added = false;
    for (let i = 0, next = 0; i < count; i++) {
      const index = indexes ? indexes[i] : i;
      const kept = old[next]?.nextIndex === index ? old[next++] : undefined;
      const row = this.#factory.provide(index, kept);
      if (row !== kept) {
        if (kept) this.#drop(kept, true);
        if (row.first !== previous.nextSibling) row.insertAfter(previous);
        if (indexes) controlHooks.rowShown?.(this, row, index);
        added = true;
      } else if (row.wasMoved && row.first !== previous.nextSibling) {
        // Rows that stay put are never touched; those still in the way are moved when their turn comes.
        moveRow(row, previous);
      }
      row.markInPlace();
      previous = row.last;
      rows[i] = row;
    }
    this.rows = rows;
    if (added && this.source.getKey) this.#duplicates.check(rows, this.owner, this.source);
  }

  #dropRemoved(): void {
    const removed = this.#removed;
    if (removed.length === 0) return;
    this.#removed = [];
    const { marker } = this;
    const { exit } = this.stage;
    const emptiesParent = this.rows.length === 0 && !marker.previousSibling && !removed.at(-1)!.last.nextSibling;
    // Emptying the parent in one step is faster than removing each row.
    if (emptiesParent && !exit && !this.#pool) {
      removed.forEach((row) => this.#factory.release(row, false));
      const parent = unshadowed(marker.parentNode!);
      parent.textContent = '';
      parent.append(marker);
      return;
    }
    for (const row of removed) {
      if (exit?.call(this.stage, row)) this.#factory.release(row, false);
      else this.#drop(row, true);
    }
  }

  #drop(row: Row, reuse: boolean): undefined {
    if (!this.#factory.release(row, reuse && !this.#complete)) row.remove();
  }
}
