'use client';
// `bind-elements/lean/react`, whose tags have only the features that the program imports.
// The directive lets a server component render these.
import type { ReactNode } from 'react';
import { LIST } from '../list.js';
import { PAGER } from '../pager.js';
import { SPINNER } from '../spinner.js';
import { createComponent } from './create-component.js';
import type { BindListProps, BindPagerProps, BindSpinnerProps } from './props.js';

export type { BindListProps, BindPagerProps, BindSpinnerProps };
export { useObservable } from './use-observable.js';

/** `<bind-list>`, with rows that are React components. */
export const BindList: <T>(props: BindListProps<T>) => ReactNode = /* @__PURE__ */ createComponent(LIST);

/** `<bind-pager>`, with pages that are React components. */
export const BindPager: <T>(props: BindPagerProps<T>) => ReactNode = /* @__PURE__ */ createComponent(PAGER);

/** `<bind-spinner>`, with options that are React components. */
export const BindSpinner: <T, Key = unknown>(props: BindSpinnerProps<T, Key>) => ReactNode =
  /* @__PURE__ */ createComponent(SPINNER);
