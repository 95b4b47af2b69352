import { computed, type ReadonlySignal } from '@preact/signals-core';
import { track } from '../observable/graph.js';

/** Something for which a `Tracker` keeps a result. */
export interface Tracked {
  value: unknown;
  /** The index of its cohort in the tracker, or -1. */
  slot: number;
}

/**
 * Members that share one computation, which evaluates them all when anything that one of them read has changed. One
 * that is alone has no array, which would add an eighth to its memory.
 */
type Cohort<M> = M | M[];

const FAN_OUT = 16;
/** Up to this many members that come together get a computation each. */
const MAX_SINGLES = 256;

/**
 * Keeps the result of `evaluate` for each of many members, and finds the few that have changed in logarithmic time.
 *
 * A computation checks each of its sources when one of them changes. So the cohorts are the leaves of a tree of
 * computations, each of which reads a few of the level below. A computation must not write to a signal, so a node whose
 * children come or go is replaced, with those above it.
 */
export class Tracker<M extends Tracked> {
  readonly #evaluate: (member: M) => unknown;
  readonly #maxCohort: number;
  #cohorts: (Cohort<M> | undefined)[] = [];
  #freeSlots: number[] = [];
  /** The tree, from the leaves up. The children of node `i` start at `i * FAN_OUT` in the level below. */
  #levels: (ReadonlySignal | undefined)[][] = [[]];
  /** What each computation returns, so that every run counts as a change. */
  #runs = 0;
  #isFirstRun = false;
  #changed: M[] = [];
  /** The members of small cohorts that ran again. */
  #scattered: M[] = [];

  /**
   * `evaluate` must not throw. A computation costs far more than a simple callback, so where running that again does no
   * harm, up to `maxCohort` members share one.
   */
  constructor(evaluate: (member: M) => unknown, maxCohort = 1) {
    this.#evaluate = evaluate;
    this.#maxCohort = maxCohort;
  }

  /** Gives each of `members` its value now, and follows what that reads in place of what it read before. */
  watch(members: readonly M[]): void {
    const size = Math.min(Math.ceil(members.length / MAX_SINGLES), this.#maxCohort);
    for (const member of members) this.release(member);
    this.#isFirstRun = true;
    for (let i = 0; i < members.length; i += size) {
      const slot = this.#freeSlots.pop() ?? this.#cohorts.length;
      const cohort = size > 1 ? members.slice(i, i + size) : members[i];
      for (let j = i; j < i + size && j < members.length; j++) members[j].slot = slot;
      // A bound function is half the size of a closure.
      const leaf = computed(this.#run.bind(this, cohort));
      this.#setLeaf(slot, cohort, leaf);
      leaf.peek();
    }
    this.#isFirstRun = false;
  }

  /** What a member has read stays subscribed until its cohort is empty or runs again. */
  release(member: M): void {
    const { slot } = member;
    if (slot < 0) return;
    const cohort = this.#cohorts[slot];
    member.slot = -1;
    if (Array.isArray(cohort)) {
      cohort[cohort.indexOf(member)] = cohort[cohort.length - 1];
      cohort.pop();
      if (cohort.length) return;
    }
    this.#setLeaf(slot);
    if (this.#freeSlots.push(slot) < this.#cohorts.length) return;
    this.#cohorts = [];
    this.#freeSlots = [];
    this.#levels = [[]];
  }

  /** Updates the values, and returns the members whose value has changed since the last call, even if released since. */
  takeChanged(): M[] {
    this.track();
    const changed = this.#changed;
    const scattered = this.#scattered.filter(({ slot }) => slot >= 0);
    this.#changed = [];
    this.#scattered = [];
    // Members that came one by one have turned out to change together, as with a search text.
    if (scattered.length > MAX_SINGLES * this.#maxCohort) this.watch(scattered);
    return changed;
  }

  /** Makes the running computation depend on all that the members have read. */
  track(): void {
    let top = 0;
    let span = 1;
    for (; span < this.#cohorts.length; span *= FAN_OUT) top++;
    this.#trackNode(top, 0, span);
  }

  /** `span` is the number of slots below a node of that level. */
  #trackNode(level: number, index: number, span: number): void {
    if (index * span >= this.#cohorts.length) return;
    const nodes = (this.#levels[level] ??= []);
    if (level > 0) nodes[index] ??= computed(this.#trackChildren.bind(this, level, index, span));
    if (nodes[index]) track(nodes[index]);
  }

  #trackChildren(level: number, index: number, span: number): number {
    for (let i = 0; i < FAN_OUT; i++) this.#trackNode(level - 1, index * FAN_OUT + i, span / FAN_OUT);
    return ++this.#runs;
  }

  #run(cohort: Cohort<M>): number {
    const members = Array.isArray(cohort) ? cohort : [cohort];
    const isRerun = !this.#isFirstRun;
    for (const member of members) {
      const value = this.#evaluate(member);
      if (isRerun && !Object.is(value, member.value)) this.#changed.push(member);
      member.value = value;
    }
    if (isRerun && members.length * 4 < this.#maxCohort) this.#scattered.push(...members);
    return ++this.#runs;
  }

  #setLeaf(slot: number, cohort?: Cohort<M>, leaf?: ReadonlySignal): void {
    this.#cohorts[slot] = cohort;
    for (const nodes of this.#levels) {
      nodes[slot] = leaf;
      leaf = undefined;
      slot = Math.floor(slot / FAN_OUT);
    }
  }
}
