// `<bind-spinner>` with every feature.
import '../headless/layouts.js';
import '../features/forms.js';
import '../features/lit.js';
import '../features/spinner-clear.js';
import '../features/spinner-create.js';
import '../features/spinner-multiple.js';
import '../features/spinner-search.js';
import '../features/spinner-select.js';
import '../features/src.js';
import '../features/warnings.js';
import '../features/sticky.js';

export * from '../lean/spinner.js';
