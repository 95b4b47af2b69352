// dist/auto/templates.js: what a script needs for templates and item bindings. `inflate` cannot wait for `forms`.
import '../../src/items/built-ins.js';
import '../features/forms.js';

export * from '../template-api.js';
export { LayoutManagers } from '../scrolling/layout-managers.js';
