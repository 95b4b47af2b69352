import { batch, untracked } from '@preact/signals-core';
import { TRACK, type Source } from './brands.js';
import { check, checkFunction, checkRange } from './errors.js';
import { watch } from './graph.js';

type Test = () => unknown;

/** Whatever the order of the calls, a trigger passes filter, skipWhile, takeWhile, skip, take and debounce in turn. */
export interface TriggerOperators {
  /** Ignores the triggers for which `test` fails. */
  filter(test: Test): this;
  /** Ignores triggers until `test` first fails. */
  skipWhile(test: Test): this;
  /** Ends when `test` first fails. */
  takeWhile(test: Test): this;
  skip(count: number): this;
  take(count: number): this;
  once(): this;
  /** Runs when there has been no trigger for `ms` milliseconds. */
  debounce(ms: number): this;
  /** Runs in the next animation frame, once for all triggers before it. Without frames, in the next task. */
  onFrame(): this;
  /** Sends one trigger now. It counts towards `skip` and `take`, even those chained after it. */
  immediate(): this;
  /** Ends, and cancels a pending run. */
  stop(): this;
}

export interface Operators<Default> extends TriggerOperators {
  /** The contents until the first run. */
  withDefault(value: Default): this;
}

/** Gives `target` the operators, and calls `run` with it for each trigger that passes them. */
export function withOperators<T extends object, D>(
  target: T,
  run: (target: T) => unknown,
  sources: Source[],
  setDefault?: (value: D) => void,
): T & Operators<D> {
  checkFunction(run);
  for (const source of sources) check(source?.[TRACK], 'an observable as a source', source);
  const filters: Test[] = [];
  const takeWhile: Test[] = [];
  let skipWhile: Test[] = [];
  let skip = 0;
  let take = Infinity;
  let count = 0;
  let delay: number | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let onFrame = false;
  let frameDue = false;
  let listening = false;

  const passes = (test: Test): unknown => test();
  const runNow = (): void => {
    setDefault = undefined;
    batch(() => run(target));
  };
  const schedule = (): void => {
    if (!onFrame) return runNow();
    if (frameDue) return;
    frameDue = true;
    (globalThis.requestAnimationFrame ?? setTimeout)(() => {
      if (!frameDue) return;
      frameDue = false;
      runNow();
    });
  };
  const end = (): void => {
    listening = false;
    unsubscribe();
  };
  const trigger = (): void => {
    if (!listening || !filters.every(passes) || (skipWhile = skipWhile.filter(passes)).length) return;
    if (!takeWhile.every(passes) || count >= skip + take) return end();
    if (++count <= skip) return;
    if (delay === undefined) return schedule();
    clearTimeout(timer);
    timer = setTimeout(schedule, delay);
  };
  const endIfTaken = (): unknown => count >= skip + take && end();
  const unsubscribe = watch(
    () => sources.forEach((source) => source[TRACK]()),
    () => {
      trigger();
      endIfTaken();
    },
  );
  listening = true;

  const operators: Record<keyof Operators<D>, (argument: never) => unknown> = {
    filter: (test: Test) => filters.push(checkFunction(test)),
    skipWhile: (test: Test) => skipWhile.push(checkFunction(test)),
    takeWhile: (test: Test) => takeWhile.push(checkFunction(test)),
    skip: (n: number) => (skip = checkRange('a count', n)),
    take: (n: number) => (take = checkRange('a count', n)),
    once: () => (take = 1),
    debounce: (ms: number) => (delay = checkRange('a delay', Math.ceil(ms))),
    onFrame: () => (onFrame = true),
    immediate: () => {
      // Later, because `skip` and `take` may still be chained.
      queueMicrotask(endIfTaken);
      untracked(trigger);
    },
    withDefault: (value: D) => setDefault?.(value),
    stop: () => {
      end();
      clearTimeout(timer);
      frameDue = false;
    },
  };
  for (const [name, operator] of Object.entries(operators)) {
    // A list has a `filter` of its own, whose function takes the item.
    const own = (target as Record<string, (argument: unknown) => unknown>)[name];
    (target as Record<string, unknown>)[name] = (argument: Test): unknown => {
      if (own && argument?.length) return own.call(target, argument);
      operator(argument as never);
      return target;
    };
  }
  return target as T & Operators<D>;
}
