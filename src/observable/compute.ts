import { isObservableMap, TRACK, type ReadonlyField, type Source } from './brands.js';
import { check, checkFunction } from './errors.js';
import { Field, ObservableField } from './field.js';
import { withOperators, type Operators, type TriggerOperators } from './operators.js';

/** The result of `compute`. Its value has the type `T | Default`: undefined until it has run or has a default. */
export interface ComputedField<T, Default = undefined> extends ReadonlyField<T | Default>, TriggerOperators {
  /** The value until the first run. */
  withDefault<D = T>(value: D): ComputedField<T, D>;
}

export type Observation = Operators<unknown>;

/** A read-only field that takes the result of `fn` whenever a source fires, and not at creation. */
export function compute<T>(fn: () => T, ...sources: Source[]): ComputedField<T> {
  checkFunction(fn);
  const value = new ObservableField<T | undefined>();
  const field = new Field(() => value.get());
  const setDefault = (initial: unknown): void => value.set(initial as T);
  return withOperators(field, () => value.set(fn()), sources, setDefault) as ComputedField<T>;
}

/** Calls `fn` whenever a source fires, and not at creation. */
export function observe(fn: () => unknown, ...sources: Source[]): Observation {
  checkFunction(fn);
  return withOperators({}, () => fn(), sources);
}

/** A source that fires when a list or map changes, or a named field of one of its elements. */
export function fieldsOf<T>(
  collection: Source & { values(): Iterable<T> },
  ...names: (T extends Map<infer Key, unknown> ? Key : keyof NonNullable<T>)[]
): Source {
  check(collection?.[TRACK] && collection.values, 'an observable list or map', collection);
  return {
    [TRACK](): void {
      // Reading tracks a bindable property; a property that holds an observable is followed into it.
      for (const item of collection.values()) {
        for (const name of names)
          ((isObservableMap(item) ? item.get(name) : item?.[name as keyof T]) as Source)?.[TRACK]?.();
      }
    },
  };
}
