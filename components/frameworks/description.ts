import type { ReactiveElement } from '@lit/reactive-element';
import type { CollectionElement } from '../base/collection-element.js';

export type Props = Readonly<Record<string, unknown>>;

/** What the React and Vue components need to know of an element, beyond the properties that its class has. */
export interface Description {
  readonly name: string;
  readonly tag: string;
  readonly type: new () => CollectionElement;
  readonly events: readonly string[];
  /** For each template's slot, the variables that it sees, in the order of a render function's arguments. */
  readonly slots: Readonly<Record<string, readonly string[]>>;
  /** The tag of a slot's box, where that is not a `div`. */
  boxTag?(slot: string, props: Props): string | undefined;
  /** The property that Vue's plain `v-model` stands for. */
  model(props: Props): string;
  /** The CSS of the tag until it is defined, which must give it the box that it has afterwards. */
  readonly undefinedStyle: string;
  /** What a server prints in place of the element's own content. */
  print(props: Props, printer: Printer): unknown;
}

export type Style = Record<string, string | undefined>;

/** Makes the nodes of one framework. */
export interface Printer {
  element(tag: string, attributes: { style?: Style; [name: string]: unknown }, ...children: unknown[]): unknown;
  fragment(...children: unknown[]): unknown;
  /** Gives undefined if the component was given nothing for the slot. */
  slot(name: string, ...values: unknown[]): unknown;
  /** Prints what depends on the tags and components at the top of a slot's content. */
  withRootTypes(name: string, values: unknown[], print: (types: readonly unknown[]) => unknown): unknown;
}

export const ROW = ['item', 'index', 'selected'] as const;
export const STATUS_SLOTS = { empty: [], loading: [], error: ['error', 'retry'] } as const;

/** The props that the components have and the elements do not. */
export interface OwnProps<T> {
  /** Whether an item's row is a header that stays in view, or in a spinner the label of a group. */
  itemSticky?: ((item: T, index: number) => unknown) | null;
  /** Whether an item's row takes every column of a grid. */
  itemFullSpan?: ((item: T, index: number) => unknown) | null;
  /** How many rows a server prints. By default 20 with a `layout`, and all without. */
  fallbackCount?: number;
}

export const OWN_PROPS = ['itemSticky', 'itemFullSpan', 'fallbackCount'];

type IsSame<A, B> = (<X>() => X extends A ? 1 : 2) extends <X>() => X extends B ? 1 : 2 ? true : false;

/** Neither inherited from the platform, nor a method, nor read-only. */
type IsSettable<E, K extends keyof E> = K extends keyof ReactiveElement
  ? false
  : E[K] extends (...args: never[]) => unknown
    ? false
    : IsSame<Pick<E, K>, { -readonly [P in K]: E[P] }>;

/** The names of an element's settable properties. */
export type Settable<E> = { [K in keyof E]-?: IsSettable<E, K> extends true ? K : never }[keyof E];

/** Some properties of an element, as props. */
export type AsProps<E, Names extends keyof E> = { [K in Names]?: E[K] | null };

type PascalCase<Name extends string> = Name extends `${infer Head}-${infer Rest}`
  ? `${Capitalize<Head>}${PascalCase<Rest>}`
  : Capitalize<Name>;

/** `onItemClick` and the like. */
export type Listeners<Events, E> = {
  [Type in keyof Events & string as `on${PascalCase<Type>}`]?: (event: Events[Type] & { currentTarget: E }) => void;
};
