// The model layer. It uses no DOM, so it also runs in Node and in Workers.
export { batch } from '@preact/signals-core';

export { BaseObservable, bindable, observable } from './observable/base-observable.js';
export type { ReadonlyField, Source } from './observable/brands.js';
export { compute, fieldsOf, observe, type ComputedField, type Observation } from './observable/compute.js';
export { ObservableEvent } from './observable/event.js';
export { computed, ObservableField } from './observable/field.js';
export { from } from './observable/from.js';

export { computeList, computeMap, type ComputedList, type ComputedMap } from './collections/computed-collections.js';
export { diffKeys, type ListDiff } from './collections/diff-keys.js';
export { DiffObservableList, type DiffOptions } from './collections/diff-list.js';
export type { ListChange } from './collections/list-change.js';
export { MergeObservableList } from './collections/merge-list.js';
export { ObservableList } from './collections/observable-list.js';
export { ObservableMap } from './collections/observable-map.js';
export { PagedList, type CursorPaging, type OffsetPaging } from './collections/paged-list.js';
export type { ReadonlyObservableList } from './collections/readonly-list.js';
export type { FlattenedList } from './collections/views/flattened.js';
export type { Group } from './collections/views/grouped.js';

export { compareBy, type Sort } from './collections/compare-by.js';
export { matchesText } from './text/matches-text.js';
