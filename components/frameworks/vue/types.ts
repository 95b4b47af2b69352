import type { HTMLAttributes, PublicProps } from 'vue';
import type { BindList } from '../../list/list.js';
import type { BindPager } from '../../pager/pager.js';
import type { BindSpinner } from '../../spinner/spinner.js';
import type { AsProps, Listeners, OwnProps, Settable } from '../description.js';
import type { ListEvents, ListTwoWay } from '../list.js';
import type { PagerEvents, PagerTwoWay } from '../pager.js';
import type { SpinnerEvents, SpinnerTwoWay } from '../spinner.js';

type RowSlot<T, More = unknown> = (variables: { item: T; index: number; selected: boolean } & More) => unknown;

/** These are given only in a tree. */
interface NodeVariables {
  depth: number;
  expanded: boolean;
  expandable: boolean;
}

type HeaderSlot = (variables: { allSelected: boolean; partlySelected: boolean }) => unknown;

interface Slots<T, More = unknown> {
  /** An item's row. */
  item?: RowSlot<T, More>;
  /** The same as `item`. */
  default?: RowSlot<T, More>;
  /** Shown when there are no items. */
  empty?(): unknown;
  /** Shown while `src` or a paged list loads, or `loading` is set. */
  loading?(): unknown;
  /** Shown when loading failed, or `error` is set. */
  error?(variables: { error: unknown; retry(): void }): unknown;
  /** A row of a paged list that has not arrived. */
  placeholder?(variables: { index: number }): unknown;
}

/** `v-model`, and `v-model:name` for each property that the element changes by itself. */
type Models<TwoWay, Model> = { modelValue?: Model; 'onUpdate:modelValue'?: (value: Model) => void } & {
  [Name in keyof TwoWay & string as `onUpdate:${Name}`]?: (value: TwoWay[Name]) => void;
};

/** Our props, and those of any HTML element that have other names. */
type WithHtml<Own> = Own & PublicProps & Omit<HTMLAttributes, keyof Own>;

interface Instance<E, Props, OwnSlots> {
  readonly $el: E;
  readonly $props: Props;
  readonly $slots: OwnSlots;
}

type ListProps<T, Model> = WithHtml<
  AsProps<BindList<T>, Settable<BindList>> &
    Listeners<ListEvents<T>, BindList<T>> &
    Models<ListTwoWay<T>, Model> &
    OwnProps<T>
>;

export type ListComponent = new <T, Model extends T | readonly T[] | null | undefined = T | T[] | null>(
  props: ListProps<T, Model>,
) => Instance<BindList<T>, ListProps<T, Model>, Slots<T, NodeVariables> & { header?: HeaderSlot; footer?: HeaderSlot }>;

type PagerProps<T> = WithHtml<
  AsProps<BindPager<T>, Settable<BindPager>> & Listeners<PagerEvents<T>, BindPager<T>> & Models<PagerTwoWay<T>, number>
>;

export type PagerComponent = new <T>(props: PagerProps<T>) => Instance<BindPager<T>, PagerProps<T>, Slots<T>>;

type SpinnerProps<T, Model> = WithHtml<
  AsProps<BindSpinner<T>, Settable<BindSpinner>> &
    Listeners<SpinnerEvents<T>, BindSpinner<T>> &
    Models<SpinnerTwoWay<T, unknown>, Model> &
    Pick<OwnProps<T>, 'itemSticky'> & {
      /** The id of the form that the spinner belongs to, if it is not inside it. */
      form?: string;
    }
>;

export type SpinnerComponent = new <T, Model = unknown>(
  props: SpinnerProps<T, Model>,
) => Instance<
  BindSpinner<T>,
  SpinnerProps<T, Model>,
  Slots<T> & { dropdown?: RowSlot<T>; chip?: RowSlot<T>; create?(variables: { query: string }): unknown }
>;
