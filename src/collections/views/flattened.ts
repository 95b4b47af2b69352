import { kindOf, TRACK, unwrap } from '../../observable/brands.js';
import { check, describe } from '../../observable/errors.js';
import { ListWatcher } from '../list-watcher.js';
import { mayPage } from '../parts.js';
import type { ReadonlyObservableList } from '../readonly-list.js';
import { Tracker } from '../tracker.js';
import { Entries, newEntry } from './entries.js';
import { LiveView } from './live-view.js';
import { Ancestry, TreeRows, type TreeRow } from './tree-rows.js';

/** The rows of a tree: each item, followed by its descendants. */
export interface FlattenedList<T> extends ReadonlyObservableList<T> {
  /** How many ancestors the row at `index` has, or undefined if there is no such row. Tracked. */
  depthAt(index: number): number | undefined;
  /** As of the last read. @internal */
  readonly tree: TreeRows<T>;
}

/** For a tree whose owner knows which nodes are open. A closed node then costs no computation. */
export interface Opening<T> {
  readonly name: string;
  keyOf(item: T): unknown;
  /** It is not tracked: `takeToggled` tells of the rows for which the answer may have changed. */
  isOpen(item: T): boolean;
  takeToggled(): TreeRow<T>[];
  /** Makes the running computation depend on there being such rows. */
  track(): void;
}

type Children<T> = ReadonlyObservableList<T> | T[] | undefined;

/** An array is copied, so that the same one can be given again with other contents. */
function toChildren<T>(result: unknown): Children<T> {
  const children = unwrap(result);
  if (!children) return undefined;
  if (kindOf(children) === 'list') return children as ReadonlyObservableList<T>;
  check(typeof children === 'object' && Symbol.iterator in children, 'a list, an array or nothing', children);
  return [...(children as Iterable<T>)];
}

/** Makes the empty list `view` show the items of `source`, each followed by its descendants. Nothing here recurses. */
export function flattened<T>(
  view: ReadonlyObservableList<T>,
  source: ReadonlyObservableList<T>,
  childrenOf: (item: T) => unknown,
  opening?: Opening<T>,
): FlattenedList<T> {
  const live = new LiveView('flattened', opening?.name);
  const tree = new TreeRows<T>();
  const readChildren = (item: T): Children<T> => toChildren(childrenOf(item));
  const tracker = new Tracker<TreeRow<T>>((row) => live.call(readChildren, row.item));
  const lists = new ListWatcher<TreeRow<T>>();
  /** The rows whose children may load by pages. */
  const paging = new Set<TreeRow<T>>();
  const root: TreeRow<T> = { ...newEntry(undefined as T), value: source, link: { parent: undefined, depth: -1 } };
  let ancestry = new Ancestry(opening?.keyOf);

  /** Gives rows their children as their value, and follows what that reads. */
  function evaluate(rows: TreeRow<T>[]): void {
    const isOpen = (row: TreeRow<T>): boolean => {
      tracker.release(row);
      row.value = undefined;
      return opening!.isOpen(row.item);
    };
    tracker.watch(opening ? rows.filter(isOpen) : rows);
  }

  function setList(row: TreeRow<T>, list: ReadonlyObservableList<T> | undefined): void {
    const old = row.link!.list;
    if (list === old) return;
    row.link!.list = list;
    if (list && row !== root) lists.add(list, row);
    if (old) lists.delete(old, row);
    if (list && mayPage(list)) paging.add(row);
    else paging.delete(row);
  }

  /** The children that `row` can show. After a fault it has none. */
  function usableChildren(row: TreeRow<T>): Children<T> {
    const children = row.value as Children<T>;
    try {
      if (children && ancestry.repeats(row)) {
        throw new TypeError(
          `${live.name} cannot show data that contains itself: ${describe(row.item)} is its own ancestor`,
        );
      }
      if (children && !Array.isArray(children)) {
        children[TRACK]();
        live.checkSource(children);
      }
      return children;
    } catch (error) {
      live.report(error);
    }
  }

  /** Brings the entries of the children of `row` up to date, and returns those that this has touched. */
  function readRow(row: TreeRow<T>): TreeRow<T>[] {
    const link = row.link!;
    const given = usableChildren(row);
    if (!given && !link.children) return [];
    const children = (link.children ??= new Entries());
    const list = Array.isArray(given) ? undefined : given;
    setList(row, list);
    if (list) children.follow(list);
    else children.become((given as T[]) ?? []);
    const changed = children.touched.filter((child) => child.changed && !child.gone);
    for (const child of changed) child.link ??= { parent: row, depth: link.depth + 1 };
    evaluate(changed);
    return children.touched;
  }

  /** Appends a new row and its descendants to `rows`. */
  function expand(top: TreeRow<T>, rows: TreeRow<T>[]): void {
    for (let stack = [top], row; (row = stack.pop());) {
      rows.push(row);
      const children = readRow(row);
      for (let i = children.length - 1; i >= 0; i--) stack.push(children[i]);
      row.link!.children?.endUpdate();
    }
  }

  /** Makes the rows below `parent` match its children. A child whose item was replaced is added to `pending`. */
  function updateRow(parent: TreeRow<T>, pending: TreeRow<T>[]): void {
    const touched = readRow(parent);
    const { children } = parent.link!;
    if (!children) return;
    for (const row of tree.remove(touched.filter((child) => child.gone && child.shownLeaf))) {
      row.gone = true;
      tracker.release(row);
      setList(row, undefined);
    }
    const placed = touched.filter((child) => !child.gone);
    for (const child of placed) child.index = children.all.positionOf(child);
    placed.sort((a, b) => a.index - b.index);
    // Each goes behind the sibling before it, and new siblings that follow each other go in together.
    for (let i = 0; i < placed.length;) {
      const child = placed[i];
      const target = child.index ? tree.endOf(children.all.at(child.index - 1)!) : tree.indexOf(parent) + 1;
      if (child.shownLeaf) {
        tree.move(child, target);
        if (child.changed) {
          tree.change(child);
          pending.push(child);
        }
        i++;
      } else {
        const rows: TreeRow<T>[] = [];
        for (let next = child.index; placed[i]?.index === next++ && !placed[i].shownLeaf;) expand(placed[i++], rows);
        tree.insert(target, rows);
      }
    }
    children.endUpdate();
  }

  view.items = tree.items;
  view.parts = (first, last) => {
    view[TRACK]();
    return [...paging].map((row) => {
      // A list that grows by cursor asks only how near its end is.
      const shift = row.link!.list!.length - tree.endOf(row);
      return [row.link!.list!, first + shift, last + shift];
    });
  };
  live.connect(view, source, opening ? [tracker, lists, opening] : [tracker, lists], () => {
    const toggled = opening?.takeToggled().filter((row) => !row.gone) ?? [];
    evaluate(toggled);
    const pending = [...new Set([root, ...toggled, ...tracker.takeChanged(), ...lists.takeChanged()])];
    // Ancestors go first: they may remove a row, and folders that have swapped places must not look like a cycle.
    pending.sort((a, b) => b.link!.depth - a.link!.depth);
    for (let row; (row = pending.pop());) if (!row.gone) updateRow(row, pending);
    ancestry = new Ancestry(opening?.keyOf);
    view.record(tree.takeChanges());
  });
  return Object.assign(view, {
    tree,
    depthAt(index: number): number | undefined {
      view[TRACK]();
      return tree.rows.at(index)?.link!.depth;
    },
  });
}
