// `<bind-pager>` with the basics. The modules in ../features add the rest.
import { definePager } from '../pager/define.js';

definePager();

export * from '../template-api.js';
export type { PageChangeEvent } from '../pager/events.js';
export type { PagerStrings } from '../pager/pager-strings.js';
export { BindPager } from '../pager/pager.js';
