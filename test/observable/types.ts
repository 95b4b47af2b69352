// Compiled, not run, by test/node/model-types.test.mjs.
import * as rx from 'rxjs';
import {
  compute,
  computed,
  computeList,
  DiffObservableList,
  fieldsOf,
  from,
  observable,
  ObservableField,
  ObservableList,
  PagedList,
  type ReadonlyObservableList,
} from '../../src/core.js';

type Equal<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function typeOf<A>(value: A): { is<B>(...proof: Equal<A, B> extends true ? [] : [never]): void };

const count = new ObservableField(1);
const lines = new ObservableList([observable({ price: 1 })]);

typeOf(compute(() => 1, count).get()).is<number | undefined>();
typeOf(
  compute(() => 1, count)
    .debounce(5)
    .immediate()
    .get(),
).is<number | undefined>();
typeOf(
  compute(() => count.get(), count)
    .withDefault(0)
    .take(2)
    .get(),
).is<number>();
typeOf(
  compute(() => count.get(), count)
    .withDefault(null)
    .get(),
).is<number | null>();
typeOf(
  computeList<string>(() => {}, count)
    .filter(() => true)
    .once()
    .at(0),
).is<string | undefined>();
typeOf(computeList<string>(() => {}, count).filter((text) => text.length)).is<string[]>();

typeOf(from(rx.of('a')).get()).is<string | undefined>();
typeOf(from(new rx.Subject<string>(), '').get()).is<string>();
typeOf(from(Promise.resolve(true), null).get()).is<boolean | null>();
typeOf(rx.from(count)).is<rx.Observable<number>>();
typeOf(rx.from<rx.InteropObservable<number[]>>(new ObservableList([1]))).is<rx.Observable<number[]>>();

typeOf(lines.mapped((line) => line.price)).is<ReadonlyObservableList<number>>();
typeOf(new ObservableList([1, null]).filtered((n) => n !== null)).is<ReadonlyObservableList<number>>();
typeOf(new DiffObservableList({ key: (date: Date) => +date }).at(0)).is<Date | undefined>();
typeOf(new PagedList({ pageSize: 9, load: async ({ offset }) => ({ items: [offset], total: 1 }) }).at(0)).is<
  number | undefined
>();
typeOf(new PagedList({ load: async ({ signal }) => ({ items: [signal.aborted], next: 'b' }) }).at(0)).is<
  boolean | undefined
>();

// @ts-expect-error A computed value is read-only.
computed(() => 1).set(2);
// @ts-expect-error So is a view.
lines.filtered(Boolean).push(lines.at(0));
// @ts-expect-error The elements have no such field.
fieldsOf(lines, 'prise');
// @ts-expect-error A number is no source.
compute(() => 1, 1);
// @ts-expect-error A field of numbers needs a first value.
new ObservableField<number>();
