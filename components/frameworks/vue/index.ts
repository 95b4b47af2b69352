// `bind-elements/vue`.
import { FULL_LIST } from '../full/list.js';
import { FULL_PAGER } from '../full/pager.js';
import { FULL_SPINNER } from '../full/spinner.js';
import { createComponent } from './create-component.js';
import type { ListComponent, PagerComponent, SpinnerComponent } from './types.js';

export { useObservable } from './use-observable.js';

/** `<bind-list>`, with rows that are Vue components. */
export const BindList = /* @__PURE__ */ createComponent(FULL_LIST) as ListComponent;

/** `<bind-pager>`, with pages that are Vue components. */
export const BindPager = /* @__PURE__ */ createComponent(FULL_PAGER) as PagerComponent;

/** `<bind-spinner>`, with options that are Vue components. */
export const BindSpinner = /* @__PURE__ */ createComponent(FULL_SPINNER) as SpinnerComponent;
