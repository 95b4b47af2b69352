import { computed, signal, untracked, type ReadonlySignal, type Signal } from '@preact/signals-core';
import { isObservableList, loadStatus, type ReadonlyObservableList } from '../../../../src/collections/protocol.js';
import { readName } from '../../../../src/expression/members.js';
import { toGetter, type ItemGetter } from '../../../../src/items/item-getter.js';
import { unwrap } from '../../../../src/observable/brands.js';
import { check } from '../../../../src/observable/errors.js';
import { notify, track } from '../../../../src/observable/graph.js';
import type { ListContext } from '../../list-feature.js';

type Listed<T> = Iterable<T> | null | undefined | false;

/** What `itemChildren` may give. */
export type Children<T> = Listed<T> | { get(): Listed<T> } | PromiseLike<Listed<T>>;

export type Siblings = ReadonlyObservableList<unknown> | readonly unknown[];

/** What is known of one node's children. A leaf has no `items`. */
export interface Answer {
  readonly items?: Siblings;
  /** What was given for them, which may be a field. */
  readonly given?: unknown;
  readonly isLoading?: boolean;
  readonly failure?: { readonly error: unknown };
  /** Set if a promise gave them. We hold such an array, and nobody else need have it. */
  readonly load?: Signal<Answer>;
}

const LEAF: Answer = {};

/** Asks the page for the children of nodes, once for each item, and waits for those that it promises. */
export class ChildSource {
  readonly #context: ListContext;
  #ofObjects = new WeakMap<object, ReadonlySignal<Answer>>();
  readonly #ofPrimitives = new Map<unknown, ReadonlySignal<Answer>>();
  /** By key, what a promise last gave. It stands in while a new version of the node loads its own. */
  readonly #loaded = new Map<unknown, Signal<Answer>>();
  readonly #revision = signal<unknown>();
  /** The results of `toGetter`, which would otherwise split a path for each node. */
  readonly #getters = new Map<string, (item: unknown, index: number) => unknown>();

  constructor(context: ListContext) {
    this.#context = context;
  }

  /** Whether a node can be opened. Without `itemHasChildren`, that takes asking for its children. Tracked. */
  isExpandable(item: unknown): boolean {
    const { host, repeater } = this.#context;
    if (host.itemHasChildren) {
      track(this.#revision);
      return !!repeater.owner.guard('itemHasChildren', () => unwrap(this.#read('itemHasChildren', item)));
    }
    const { items, isLoading, failure } = this.ask(item);
    return !!(isLoading || failure || items?.length || (isObservableList(items) && loadStatus(items)));
  }

  /** Tracked. */
  ask(item: unknown): Answer {
    const answers = this.#answersFor(item);
    if (!answers.has(item))
      answers.set(
        item,
        computed(() => this.#call(item)),
      );
    const answer = answers.get(item)!.value;
    return answer.load?.value ?? answer;
  }

  /** As `ask` for a node that has been open, but it never starts to load them again. */
  recall(item: unknown): Answer {
    const load = !this.#answersFor(item).has(item) && this.#loaded.get(this.#keyOf(item));
    return load ? load.value : this.ask(item);
  }

  /** Whether `ask` would give an answer that the page has been asked for already, or may be at any time. */
  isKnown(item: unknown): boolean {
    return !this.#context.host.itemHasChildren || this.#answersFor(item).has(item);
  }

  /** Has the page asked again about one item. */
  forget(item: unknown): void {
    this.#answersFor(item).delete(item);
  }

  /** Has the page asked again about every item, apart from those for which it has made a promise. */
  expire(): void {
    notify(this.#revision);
  }

  clear(): void {
    this.#ofObjects = new WeakMap();
    this.#ofPrimitives.clear();
    this.#loaded.clear();
  }

  #answersFor(item: unknown): Map<unknown, ReadonlySignal<Answer>> {
    return Object(item) === item ? (this.#ofObjects as Map<unknown, ReadonlySignal<Answer>>) : this.#ofPrimitives;
  }

  #keyOf(item: unknown): unknown {
    return untracked(() => this.#context.repeater.source.keyOf(item, -1));
  }

  #read(name: 'itemChildren' | 'itemHasChildren', item: unknown): unknown {
    const getter = this.#context.host[name] as ItemGetter;
    if (typeof getter !== 'string') return toGetter(getter, name)(item, -1);
    if (!this.#getters.has(getter)) this.#getters.set(getter, pathGetter(getter));
    return this.#getters.get(getter)!(item, -1);
  }

  #call(item: unknown): Answer {
    let answer: Answer;
    try {
      const given = this.#read('itemChildren', item);
      const value = unwrap(given) as PromiseLike<unknown> | undefined;
      if (typeof value?.then === 'function') return { load: this.#load(value, this.#keyOf(item)) };
      answer = answerOf(given);
    } catch (error) {
      this.#context.repeater.owner.report(error, 'itemChildren');
      answer = { failure: { error } };
    }
    if (this.#loaded.size > 0) this.#loaded.delete(this.#keyOf(item));
    track(this.#revision);
    return answer;
  }

  #load(promise: PromiseLike<unknown>, key: unknown): Signal<Answer> {
    const load = signal<Answer>({ items: this.#loaded.get(key)?.peek().items, isLoading: true });
    this.#loaded.set(key, load);
    Promise.resolve(promise)
      .then((given) => ({ ...answerOf(given ?? []), load }))
      .catch((error: unknown) => ({ failure: { error } }))
      .then((answer) => (load.value = answer));
    return load;
  }
}

/** The last step is not unwrapped, so that a drop can set a field that is there. */
function pathGetter(path: string): (item: unknown, index: number) => unknown {
  const [holderPath, name] = splitPath(path);
  const getHolder = holderPath ? toGetter(holderPath, 'itemChildren') : (item: unknown): unknown => unwrap(item);
  return (item) => readName(getHolder(item, -1), name);
}

/** The path of the object that has a property, which may be empty, and the property's name. */
export function splitPath(path: string): [string, string] {
  const dot = path.lastIndexOf('.');
  return [path.slice(0, Math.max(dot, 0)), path.slice(dot + 1)];
}

function answerOf(given: unknown): Answer {
  const value = unwrap(given);
  if (!value) return LEAF;
  check(typeof value === 'object' && Symbol.iterator in value, 'an array, a list, a promise or nothing', value);
  return { items: isObservableList(value) ? value : [...(value as Iterable<unknown>)], given };
}
