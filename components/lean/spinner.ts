// `<bind-spinner>` with the basics. The modules in ../features add the rest.
import { defineSpinner } from '../spinner/define.js';
import '../spinner/features/popup/install.js';

defineSpinner();

export * from '../template-api.js';
export type { SearchEvent } from '../spinner/events.js';
export type { SpinnerStrings } from '../spinner/spinner-strings.js';
export { BindSpinner } from '../spinner/spinner.js';
