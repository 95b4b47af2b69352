// `<bind-view>` with the basics. The modules in ../features add the rest.
import '../view/define.js';

export * from '../template-api.js';
export { BindView } from '../view/view.js';
