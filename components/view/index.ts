// `<bind-view>` with every feature.
import '../headless/index.js';
import '../features/forms.js';
import '../features/lit.js';
import '../features/warnings.js';

export * from '../lean/view.js';
