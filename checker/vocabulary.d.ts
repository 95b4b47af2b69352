// The run-time rules of templates, stated as types. Translated templates use these names, and never run.
// What is used often is a type and not a generic function, since the compiler resolves those several times faster.
/// <reference lib="es2022" />
/// <reference lib="dom" />
import type { ObservableList, ObservableMap, ReadonlyField, ReadonlyObservableList } from 'bind-elements';

export * as api from 'bind-elements';

declare global {
  /** The names that `registerImport` adds to every expression, and their types. Projects add to it. */
  interface BindImports {}
  /** The attributes that `registerAdapter` gives a meaning, and the types that they take. Projects add to it. */
  interface BindAttributes {}
}

export const any: any;
export const never: never;
export const number: number;

// Values

type Field = ReadonlyField<any>;
/** One of Preact's. */
interface Signal<T = any> {
  brand: symbol;
  peek(): T;
}
type Nothing = null | undefined | void;
type Given<T> = T | null | undefined;
type IsNever<T> = [T] extends [never] ? true : false;
type Or<T, Fallback> = [T] extends [never] ? Fallback : T;
/** A type that says nothing about a value, such as that of `[]` or `null`, must not lead to an error. */
type Known<T> = unknown extends T ? any : Or<T, any>;
type Present<T> = T extends Nothing
  ? never
  : T extends ReadonlyField<infer Held> | Signal<infer Held>
    ? Present<Held>
    : T;
/** What an expression sees: fields are unwrapped, one member at a time, and null is no concern. */
export type Value<T> = Known<Present<T>>;
/** A signal stays itself as an argument, and before `.value`. */
export type KeepingSignal<T> = Known<T extends Signal ? T : Present<T>>;

export function unchecked(...values: unknown[]): any;
export function test(value: unknown): boolean;
/** Hides an operand from the compiler's complaints about conditions that never vary. */
export function operand<const T>(value: T): T;

type Numeric = string | number | bigint | boolean | { valueOf(): number } | Nothing;
type Product<T> = unknown extends T ? any : T extends bigint ? bigint : number;
type Sum<A, B> = unknown extends A | B
  ? any
  : true extends ([A] extends [string] ? true : never) | ([B] extends [string] ? true : never)
    ? string
    : [A | B] extends [number]
      ? number
      : any;

export function add<A, B>(left: A, right: B): Sum<A, B>;
export function calculate<T extends Numeric>(left: T, right?: Numeric): Product<T>;
export function compare(left: Numeric, right: Numeric): boolean;

// Members

type Entries<Key, Held> = { [Name in unknown extends Key ? string : Key & string]: Held } & { readonly size: number };
type ByName<T> = T extends ObservableMap<infer Key, infer Held> ? Entries<Key, Held> : T;
type With<T, Key> = T extends unknown ? (Key extends keyof T ? T : never) : never;
type Callable<T, Key extends string> = T extends unknown
  ? Key extends keyof T
    ? IsNever<Extract<T[Key], Field>> extends true
      ? T
      : { [Name in Key]: Value<T[Key]> }
    : ByName<T>
  : never;
type FieldOrValue<T, Key extends string, Fits> = T extends Field | Signal
  ? [Fits, Key] extends [true, keyof T]
    ? T
    : Or<With<Value<T>, Key>, T>
  : T extends Nothing
    ? never
    : Callable<T, Key>;
type ByKey<T, Key> =
  T extends ObservableMap<any, infer Held>
    ? Held
    : T extends ReadonlyObservableList<infer Item>
      ? Key extends number
        ? Item
        : any
      : Key extends keyof T
        ? T[Key]
        : any;
type Short<Name> = Name extends `${infer _1}${infer _2}${infer _3}${infer _4}${infer _5}${infer _6}${string}`
  ? never
  : Name;

/** An object whose properties are what `value.name` reads. */
export type Members<T> = ByName<Value<T>>;
/** The same for the name `value`. */
export type SignalOr<T, Otherwise> = [Extract<Known<T>, Signal>] extends [never] ? Otherwise : KeepingSignal<T>;
/** For a read that tests whether a member is there: the variants of a union that have it. */
export type Having<T, Key> = Or<With<Value<T>, Key>, Value<T>>;
export type Methods<T, Key extends string> = Callable<Value<T>, Key>;
/** For `get`, `set`, `peek` and `subscribe`, which go to a field or signal itself if the number of arguments fits. */
export type FieldMethods<T, Key extends string, Fits> = Known<FieldOrValue<Known<T>, Key, Fits>>;
export type Indexed<T, Key> = unknown extends Key ? any : ByKey<Value<T>, Key>;
/** The short names that an object has, if it lacks this one. Passing them to `spelt` makes the compiler print them. */
export type Spellings<T, Key> = Key extends keyof T ? never : Short<keyof T & string>;
export function spelt(names: ''): void;

// Narrowing

/** Stands for null, undefined and a missing member, also in a project without `strictNullChecks`. */
declare const absent: unique symbol;
export type Absent = typeof absent;
export type Off = Absent | false;
export type Falsy = Off | 0 | '';
export interface TypeNames {
  string: string;
  number: number;
  bigint: bigint;
  boolean: boolean;
  function: (...args: any[]) => unknown;
  object: object;
  undefined: Absent;
}

type At<T, Path> = unknown extends T
  ? any
  : T extends Nothing
    ? Absent
    : T extends ReadonlyField<infer Held> | Signal<infer Held>
      ? At<Held, Path>
      : Path extends [infer Key, ...infer Rest]
        ? Key extends keyof ByName<T>
          ? At<ByName<T>[Key], Rest>
          : Absent
        : T;
type Overlaps<A, B> = [Extract<A, B> | Extract<B, A>] extends [never] ? false : true;
type Matching<T, Path, Type> = T extends unknown ? (Overlaps<At<T, Path>, Type> extends true ? T : never) : never;
type Differing<T, Path, Type> = T extends unknown ? ([At<T, Path>] extends [Type] ? never : T) : never;

/** What has been narrowed is unwrapped, but a signal must stay one. */
export type Narrowed<T, To> = unknown extends T ? any : [T] extends [Signal] ? T & Signal<To> & { value: To } : To;
/** The variants of a union in which the value at a path may be of a type. */
export type May<T, Path, Type> = Or<Matching<T, Path, Type>, T>;
/** Those in which it may be of another type. */
export type MayNot<T, Path, Type> = Or<Differing<T, Path, Type>, T>;
/** Differing from a value rules out its type only if the type has no other value. */
export type Single<T, All = T> = T extends string | number | boolean
  ? string extends T
    ? never
    : number extends T
      ? never
      : [All] extends [T]
        ? T
        : never
  : never;
/** The result of `filter` or `filtered`, whose test lets through only some variants. */
export type Filtered<List, Kept> = unknown extends List
  ? any
  : [Value<ItemOf<List>>] extends [Kept]
    ? List
    : List extends unknown[]
      ? Kept[]
      : List extends ReadonlyObservableList<any>
        ? ReadonlyObservableList<Kept>
        : List;

// Scopes

type Without<Outer, Names> = { [Name in keyof Outer as Name extends Names ? never : Name]: Outer[Name] };
type NamesIn<T> = T extends unknown ? keyof T : never;
type Merged<T, All = T> = T extends unknown
  ? [All] extends [T]
    ? T
    : { [Name in NamesIn<All>]: With<All, Name>[Name & keyof With<All, Name>] }
  : never;

export type Globals = BindImports & { Math: Math; Number: NumberConstructor; String: StringConstructor };
/** Variables that hide those around them. */
export type Scope<Outer, Own> = Own &
  ([Extract<keyof Own, keyof Outer>] extends [never] ? Outer : Without<Outer, keyof Own>);
/** A model as variables. If it is a union, the names of every variant are there. */
export type Model<T> = Merged<Value<T>>;
/** A template whose variables or item may be anything counts as one without a type. */
export type Exactness<T> = unknown extends Value<T> ? 'any' : 'exact';
export function exact(exactness: 'exact'): void;
/** A scope that may have more variables than are known. */
export type Open<T> = T & Record<string, any>;
export type Selectable<T> = Scope<T, { selected: boolean }>;
/** In the status templates of a list with a selection. An outer variable hides one of these. */
export type AllSelectable<T> = T & Omit<{ allSelected: boolean; readonly partlySelected: boolean }, keyof T>;
/** Where nothing can be selected, `selected` is an outer variable if there is one, and otherwise false. */
export type Unselectable<T> = 'selected' extends keyof T ? T : T & { selected: boolean };

// Elements

// Lists and arrays are iterable too, but to see that, the compiler must work out all the types of their iterators.
type Item<T> = T extends string
  ? any
  : T extends ReadonlyObservableList<infer Held> | readonly (infer Held)[]
    ? Held
    : T extends Iterable<infer Held>
      ? Held
      : never;
interface List {
  [Symbol.iterator]: unknown;
}
type Tags = HTMLElementTagNameMap & Omit<SVGElementTagNameMap, keyof HTMLElementTagNameMap>;
type Events = { input: InputEvent } & Omit<HTMLElementEventMap, 'input'>;

export type ItemOf<T> = unknown extends T ? any : Known<Item<T>>;
export function items(items: Given<List & object>): void;
/** Our elements also take their items as JSON. */
export function ownItems(items: Given<List>): void;
export function variables(variables: Given<object>): void;
export function oneOf<const T extends unknown[]>(...items: T): Known<T[number]>;

/** The type of an attribute, if the project declares one. */
export type Declared<Name, Otherwise> = Name extends keyof BindAttributes ? BindAttributes[Name] : Otherwise;
export type Attribute<Name> = (value: Given<Declared<Name, unknown>>) => void;
export function asFlag(value: Given<boolean | 0 | ''>): boolean;
export function asText(value: Given<string | number>): string;
/** For a property that takes one of some words. Any `string` may be one of them. */
export function asWord<const T>(value: T): string extends T ? any : T;

export type ElementNamed<Tag> = Tag extends keyof Tags ? Tags[Tag] : any;
export type EventNamed<Name> = Name extends keyof Events ? Events[Name] : any;
export type Listen<E, Current, Target, Held> = (
  listener: Given<
    (
      event: E & { currentTarget: Current; target: Target } & (E extends { item: unknown } ? { item: Held } : unknown),
    ) => unknown
  >,
) => void;

// Two-way bindings

type Same<A, B> = (<G>() => G extends A ? 1 : 2) extends <G>() => G extends B ? 1 : 2 ? true : false;
type IsMutable<T, Key extends keyof T> = Same<Pick<T, Key>, Readonly<Pick<T, Key>>> extends true ? false : true;
type HasSet<T> = T extends { set: unknown } ? true : false;
type CanWriteProperty<T, Key extends keyof T, Held = Exclude<T[Key], Nothing>> = unknown extends Held
  ? true
  : Value<Held> extends ObservableList<any>
    ? true
    : Held extends Field
      ? HasSet<Held>
      : Held extends Signal
        ? IsMutable<Held, 'value' & keyof Held>
        : IsMutable<T, Key>;
type CanWrite<T, Key> =
  T extends ObservableMap<any, any>
    ? true
    : Key extends keyof T
      ? CanWriteProperty<T, Key>
      : T extends ReadonlyObservableList<infer Held>
        ? HasSet<T | Held>
        : true;
type AsArray<T> = T extends readonly (infer Held)[] | ReadonlyObservableList<infer Held> ? Known<Held>[] : T;

export type Access<T, Key> = unknown extends Value<T> | Key
  ? 'writable'
  : true extends CanWrite<Key extends 'value' ? KeepingSignal<T> : Value<T>, Key>
    ? 'writable'
    : 'read-only';
export function write(access: 'writable'): void;
/** A place that holds a `Current`. It takes a `Written` unless the two have no value in common. */
export interface Target<Current, Written> {
  value: Overlaps<AsArray<Value<Current>>, AsArray<Value<Written>>> extends true ? unknown : Value<Current>;
}
