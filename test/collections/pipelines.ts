// Random pipelines of every kind of list, each with a model that computes its contents from plain arrays.
import {
  batch,
  DiffObservableList,
  MergeObservableList,
  ObservableField,
  ObservableList,
  type ListChange,
  type ReadonlyObservableList,
} from '../../src/core.js';
import { seeded } from '../support/seeded.js';

export interface Item {
  readonly id: number;
  readonly rank: ObservableField<number>;
}

export interface Stage {
  readonly list: ReadonlyObservableList<Item>;
  /** What the list should hold now. */
  expected(): Item[];
}

export interface Pipeline extends Stage {
  /** Every list of the pipeline, sources first. `list` is that of the last. */
  readonly stages: Stage[];
  /** Makes one random edit. */
  edit(): void;
  /** Makes one random edit, or a batch of them with reads in between. */
  step(): void;
}

/** Applies records to a copy, and throws at one that does not fit it. */
export function replayOn<T>(copy: T[], changes: readonly ListChange<T>[]): T[] {
  for (const change of changes) {
    const fail = (): never => {
      throw new Error(`${JSON.stringify(change)} does not fit a list of ${copy.length}`);
    };
    if (change.type === 'move') {
      const { from, to, count } = change;
      if (count < 1 || from === to || Math.min(from, to) < 0 || Math.max(from, to) + count > copy.length) fail();
      copy.splice(to, 0, ...copy.splice(from, count));
      continue;
    }
    const { type, index, items } = change;
    const replaced = type === 'insert' ? 0 : items.length;
    if (items.length === 0 || index < 0 || index + replaced > copy.length) fail();
    if (type === 'remove' && items.some((item, i) => !Object.is(item, copy[index + i]))) fail();
    copy.splice(index, replaced, ...(type === 'remove' ? [] : items));
  }
  return copy;
}

/** Follows a list by its records alone. */
export function mirror<T>(list: ReadonlyObservableList<T>): { copy: T[]; calls: ListChange<T>[][]; stop(): void } {
  const copy = list.toArray();
  const calls: ListChange<T>[][] = [];
  const stop = list.onChange((changes) => {
    calls.push(changes);
    replayOn(copy, changes);
  });
  return { copy, calls, stop };
}

/** The same item may be in a list more than once. */
export function randomPipeline(seed: number, size = 8): Pipeline {
  const random = seeded(seed);
  const pick = <T>(options: readonly T[]): T => options[random(options.length)];
  const all: Item[] = [];
  const edits: (() => void)[] = [];
  const stages: Stage[] = [];
  const fresh = (id = all.length): Item => all[all.push({ id, rank: new ObservableField(random(6)) }) - 1];
  const item = (): Item => (all.length > 0 && random(6) === 0 ? pick(all) : fresh());
  const items = (most: number): Item[] => Array.from({ length: random(most + 1) }, item);
  const byRank = (a: Item, b: Item): number => a.rank.get() - b.rank.get();

  function plain(): Stage {
    let model = items(size);
    const list = new ObservableList(model);
    const edit = (): void => {
      const index = random(model.length);
      const count = random(model.length - index + 1);
      const to = random(model.length - count + 1);
      const added = items(3);
      // The model goes first, because a listener may edit again before the list's method returns.
      const both = (_: unknown, change: () => unknown): unknown => change();
      pick([
        () => both(model.push(...added), () => list.push(...added)),
        () => both(model.splice(index, 0, ...added), () => list.insertAll(index, added)),
        () => both(model.splice(index, count, ...added), () => list.splice(index, count, ...added)),
        () => both(model.shift(), () => list.shift()),
        () => both(model.pop(), () => list.pop()),
        () => model.length && both((model[index] = added[0] ?? model[index]), () => list.set(index, model[index])),
        () => both(model.splice(to, 0, ...model.splice(index, count)), () => list.move(index, to, count)),
        () => both((model = model.filter((x) => x.id % 4)), () => list.removeWhere((x) => x.id % 4 === 0)),
        () => both(model.sort(byRank), () => list.sort(byRank)),
        () => both(model.reverse(), () => list.reverse()),
        () => both((model = [...model.slice(index), ...items(size)]), () => list.replaceAll(model)),
      ])();
    };
    edits.push(edit, edit);
    return { list, expected: () => [...model] };
  }

  function diffed(): Stage {
    let model: Item[] = [];
    const detectMoves = random(3) > 0;
    const list = new DiffObservableList<Item>(
      random(2) ? { key: (x) => x.id, detectMoves } : { areItemsTheSame: (a, b) => a.id === b.id, detectMoves },
    );
    edits.push(() => {
      model = model.filter(() => random(5)).map((x) => (random(5) ? x : fresh(x.id)));
      for (const x of [...model.splice(random(model.length), random(4)), ...items(size / 2)]) {
        model.splice(random(model.length + 1), 0, x);
      }
      list.update(model, random(2) ? list.calculateDiff(model) : undefined);
    });
    return { list, expected: () => [...model] };
  }

  function merged(): Stage {
    const earlier = [...stages];
    const list = new MergeObservableList<Item>();
    const segments: (Stage | Item)[] = [];
    const insert = (): void => {
      const segment = random(3) ? pick(earlier) : item();
      const position = random(segments.length + 1);
      segments.splice(position, 0, segment);
      if ('list' in segment) list.insertList(segment.list, position);
      else list.insertItem(segment, position);
    };
    for (let n = random(4); n > 0; n--) insert();
    edits.push(() => {
      if (segments.length <= random(4)) return insert();
      const [segment] = segments.splice(segments.indexOf(pick(segments)), 1);
      if ('list' in segment) list.removeList(segment.list);
      else list.removeItem(segment);
    });
    return { list, expected: () => segments.flatMap((segment) => ('list' in segment ? segment.expected() : segment)) };
  }

  function filtered(): Stage {
    const { list, expected } = pick(stages);
    const limit = new ObservableField(4);
    const test = (x: Item): boolean => x.rank.get() < limit.get();
    edits.push(() => limit.set(random(7)));
    return { list: list.filtered(test), expected: () => expected().filter(test) };
  }

  function sorted(): Stage {
    const { list, expected } = pick(stages);
    const direction = new ObservableField(1);
    const compare = (a: Item, b: Item): number => direction.get() * byRank(a, b);
    edits.push(() => direction.set(random(3) - 1));
    return { list: list.sorted(compare), expected: () => expected().sort(compare) };
  }

  function mapped(): Stage {
    const { list, expected } = pick(stages);
    const table = Array.from({ length: 7 }, () => fresh());
    const convert = (x: Item): Item => (x.rank.get() % 2 ? x : table[x.id % table.length]);
    return { list: list.mapped(convert), expected: () => expected().map(convert) };
  }

  stages.push(plain(), pick([plain, diffed])());
  for (let n = 2 + random(5); n > 0; n--) stages.push(pick([merged, merged, filtered, sorted, mapped])());
  const rerank = (): void => pick([...pick(stages).expected(), fresh()]).rank.set(random(6));
  edits.push(rerank, rerank);

  const edit = (): void => pick(edits)();
  const step = (): void => {
    if (random(3)) return edit();
    batch(() => {
      for (let n = 2 + random(5); n > 0; n--) {
        edit();
        if (random(3) === 0) pick(stages).list.at(0);
      }
    });
  };
  return { ...stages.at(-1)!, stages, edit, step };
}
