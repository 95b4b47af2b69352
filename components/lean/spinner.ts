// `<bind-spinner>` with the basics. The modules in ../features add the rest.
import '../spinner/define.js';

export * from '../template-api.js';
export { BindSpinner } from '../spinner/spinner.js';
