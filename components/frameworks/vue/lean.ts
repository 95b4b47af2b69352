// `bind-elements/lean/vue`, whose tags have only the features that the program imports.
import { LIST } from '../list.js';
import { PAGER } from '../pager.js';
import { SPINNER } from '../spinner.js';
import { createComponent } from './create-component.js';
import type { ListComponent, PagerComponent, SpinnerComponent } from './types.js';

export { useObservable } from './use-observable.js';

/** `<bind-list>`, with rows that are Vue components. */
export const BindList = /* @__PURE__ */ createComponent(LIST) as ListComponent;

/** `<bind-pager>`, with pages that are Vue components. */
export const BindPager = /* @__PURE__ */ createComponent(PAGER) as PagerComponent;

/** `<bind-spinner>`, with options that are Vue components. */
export const BindSpinner = /* @__PURE__ */ createComponent(SPINNER) as SpinnerComponent;
