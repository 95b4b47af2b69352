// `<bind-view>` with the basics. The modules in ../features add the rest.
import { defineView } from '../view/define.js';

defineView();

export * from '../template-api.js';
export { BindView } from '../view/view.js';
