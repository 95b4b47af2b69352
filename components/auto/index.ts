// Defines each tag when one first appears, and fetches each feature when an element first uses it.
import { onDemand } from '../../src/template/on-demand.js';
import { recordPlans } from './early-plans.js';
import { holdForms } from './held-forms.js';
import { holdInput } from './held-input.js';
import { arrival, holdsTemplate, holdsUpdate, takesOverFault } from './holding.js';
import { watchPage } from './page-watcher.js';

export type { BindList, BindPager, BindSpinner, BindView } from '../index.js';

// A server renders nothing.
if (globalThis.document) {
  Object.assign(onDemand, { holdsUpdate, holdsTemplate, takesOverFault, arrival });
  recordPlans();
  holdInput();
  holdForms();
  watchPage();
}
