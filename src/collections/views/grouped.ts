import { computed } from '@preact/signals-core';
import { TRACK } from '../../observable/brands.js';
import { track } from '../../observable/graph.js';
import { Log, shareOfHistory } from '../../observable/log.js';
import type { Family } from '../list-watcher.js';
import type { ReadonlyObservableList } from '../readonly-list.js';
import { Tracker } from '../tracker.js';
import { Entries, newEntry, type Entry } from './entries.js';
import { COHORT_SIZE, evaluate, isBulk, LiveView } from './live-view.js';
import { Shown } from './shown.js';

/** The items that have one key. It is the same object for as long as there are any. */
export interface Group<K, T> {
  readonly key: K;
  readonly items: ReadonlyObservableList<T>;
}

/** The entry of an item. Its value is its key, and its link the group that shows it. */
type Member<K, T> = Entry<T, GroupEntry<K, T>>;
/** The entry of a group. Its link holds its members. */
type GroupEntry<K, T> = Entry<Group<K, T>, Shown<Member<K, T>>>;

/** What one update takes out of a group, and what it puts in. */
interface Edit<K, T> {
  readonly lifted: Member<K, T>[];
  readonly placed: Member<K, T>[];
}

/** A list of the groups of the items of `source`, each of which stands where its first item does. */
export function grouped<K, T>(
  newList: <Item>() => ReadonlyObservableList<Item>,
  source: ReadonlyObservableList<T>,
  keyOf: (item: T) => K,
): ReadonlyObservableList<Group<K, T>> {
  const view = newList<Group<K, T>>();
  const live = new LiveView('grouped');
  const entries = new Entries<T, GroupEntry<K, T>>();
  const shown = new Shown<GroupEntry<K, T>>(view);
  const tracker = new Tracker<Member<K, T>>((entry) => live.call(keyOf, entry.item), COHORT_SIZE);
  const groups = new Map<K, GroupEntry<K, T>>();
  const pull = (): void => void track(current);
  const family: Family = { view, log: new Log(), [TRACK]: pull };

  function groupFor(key: K): GroupEntry<K, T> {
    let group = groups.get(key);
    if (!group) {
      const items = Object.assign(newList<T>(), { family, pull });
      // A Map has no key -0, which rounding a small negative number gives.
      groups.set(key, (group = newEntry({ key: key === 0 ? (0 as K) : key, items })));
      group.link = new Shown(items);
    }
    return group;
  }

  function byFirstMember(a: GroupEntry<K, T>, b: GroupEntry<K, T>): number {
    return entries.order(a.link!.entries.at(0)!, b.link!.entries.at(0)!);
  }

  live.connect(view, source, [tracker], () => {
    entries.follow(source);
    evaluate(entries, tracker);
    const { touched, all, order } = entries;
    const bulk = isBulk(touched.length, all.length);
    const edits = new Map<GroupEntry<K, T>, Edit<K, T>>();
    const editOf = (group: GroupEntry<K, T>): Edit<K, T> =>
      edits.get(group) ?? edits.set(group, { lifted: [], placed: [] }).get(group)!;
    for (const entry of touched) if (entry.shownLeaf) editOf(entry.link!).lifted.push(entry);
    for (const entry of bulk ? entries.numbered() : touched.filter(({ gone }) => !gone).sort(order)) {
      entry.link = groupFor(entry.value as K);
      editOf(entry.link).placed.push(entry);
    }

    // An entry can be in only one group at a time, so all are lifted before any is placed.
    for (const [group, { lifted }] of edits) group.link!.lift(bulk ? undefined : lifted);
    for (const [group, { placed }] of edits) {
      group.link!.place(placed, order);
      group.gone = !group.link!.entries.length;
      if (group.gone) groups.delete(group.item.key);
    }
    const edited = [...edits.keys()];
    shown.lift(bulk ? undefined : edited);
    shown.place(edited.filter(({ gone }) => !gone).sort(byFirstMember), byFirstMember);
    const editedLists = edited.map((group) => group.item.items);
    family.log.add(editedLists, shareOfHistory(edited.length, groups.size));
    entries.endUpdate();
  });
  // The items of a group may change while the list of groups does not, so all of them follow this computation.
  const update = view.pull!;
  const current = computed(() => {
    update();
    return family.log.version;
  });
  view.pull = pull;
  return view;
}
