// Lets the children of `<bind-pager>` be its pages.
import { installFeature } from '../base/features.js';
import { ChildPages } from '../pager/features/children/child-pages.js';

installFeature('pager-children', ChildPages);
