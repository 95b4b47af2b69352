import type { HTMLAttributes, ReactNode, Ref } from 'react';
import type { BindList } from '../../list/list.js';
import type { BindPager } from '../../pager/pager.js';
import type { BindSpinner } from '../../spinner/spinner.js';
import type { AsProps, Listeners, OwnProps, Settable } from '../description.js';
import type { ListEvents, ListTwoWay } from '../list.js';
import type { PagerEvents, PagerTwoWay } from '../pager.js';
import type { SpinnerEvents, SpinnerTwoWay } from '../spinner.js';

type RenderRow<T> = (item: T, index: number, selected: boolean) => ReactNode;

interface Renderers<T> {
  /** An item's row. */
  renderItem?: RenderRow<T>;
  /** Shown when there are no items. */
  renderEmpty?: () => ReactNode;
  /** Shown while `src` or a paged list loads, or `loading` is set. */
  renderLoading?: () => ReactNode;
  /** Shown when loading failed, or `error` is set. */
  renderError?: (error: unknown, retry: () => void) => ReactNode;
  /** A row of a paged list that has not arrived. */
  renderPlaceholder?: (index: number) => ReactNode;
}

/** `onValueChange` and the like, for the properties that an element changes by itself. */
type ChangeHandlers<TwoWay> = {
  [Name in keyof TwoWay & string as `on${Capitalize<Name>}Change`]?: (value: TwoWay[Name]) => void;
};

/** Our props, and those of any HTML element that have other names. */
type WithHtml<E, Own> = Own & { ref?: Ref<E> } & Omit<HTMLAttributes<E>, keyof Own>;

export type BindListProps<T> = WithHtml<
  BindList<T>,
  AsProps<BindList<T>, Settable<BindList>> &
    Listeners<Omit<ListEvents<T>, 'sort-change'>, BindList<T>> &
    ChangeHandlers<ListTwoWay<T>> &
    Omit<Renderers<T>, 'renderItem'> &
    OwnProps<T> & {
      /** An item's row. The last three are given only in a tree. */
      renderItem?: (
        item: T,
        index: number,
        selected: boolean,
        depth: number,
        expanded: boolean,
        expandable: boolean,
      ) => ReactNode;
      /** Shown before the rows. */
      renderHeader?: (allSelected: boolean, partlySelected: boolean) => ReactNode;
      /** Shown after the rows. */
      renderFooter?: (allSelected: boolean, partlySelected: boolean) => ReactNode;
    }
>;

export type BindPagerProps<T> = WithHtml<
  BindPager<T>,
  AsProps<BindPager<T>, Settable<BindPager>> &
    Listeners<PagerEvents<T>, BindPager<T>> &
    ChangeHandlers<PagerTwoWay<T>> &
    Renderers<T>
>;

/** `Key` is the type of the items' keys, which is taken from `value`. */
export type BindSpinnerProps<T, Key = unknown> = WithHtml<
  BindSpinner<T>,
  AsProps<BindSpinner<T>, Exclude<Settable<BindSpinner>, 'value' | 'values'>> &
    Listeners<SpinnerEvents<T>, BindSpinner<T>> &
    ChangeHandlers<SpinnerTwoWay<T, Key>> &
    Renderers<T> &
    Pick<OwnProps<T>, 'itemSticky'> & {
      /** The chosen item's key, or null. With `multiple`, it may be an array of keys. */
      value?: Key | null;
      /** The value at first and after a form reset, for a spinner that keeps its own choice. */
      defaultValue?: Key | null;
      /** The id of the form that the spinner belongs to, if it is not inside it. */
      form?: string;
      /** The keys of the chosen items, with `multiple`. */
      values?: readonly Key[] | null;
      /** A chosen item, with `multiple`. */
      renderChip?: RenderRow<T>;
      /** The option that adds the typed text, with `creatable`. */
      renderCreate?: (query: string) => ReactNode;
      /** An option, where it differs from the closed control. */
      renderDropdown?: RenderRow<T>;
    }
>;
