'use client';
// `bind-elements/react`. The directive lets a server component render these.
import type { ReactNode } from 'react';
import { FULL_LIST } from '../full/list.js';
import { FULL_PAGER } from '../full/pager.js';
import { FULL_SPINNER } from '../full/spinner.js';
import { createComponent } from './create-component.js';
import type { BindListProps, BindPagerProps, BindSpinnerProps } from './props.js';

export type { BindListProps, BindPagerProps, BindSpinnerProps };
export { useObservable } from './use-observable.js';

/** `<bind-list>`, with rows that are React components. */
export const BindList: <T>(props: BindListProps<T>) => ReactNode = /* @__PURE__ */ createComponent(FULL_LIST);

/** `<bind-pager>`, with pages that are React components. */
export const BindPager: <T>(props: BindPagerProps<T>) => ReactNode = /* @__PURE__ */ createComponent(FULL_PAGER);

/** `<bind-spinner>`, with options that are React components. */
export const BindSpinner: <T, Key = unknown>(props: BindSpinnerProps<T, Key>) => ReactNode =
  /* @__PURE__ */ createComponent(FULL_SPINNER);
