// `<bind-pager>` with every feature.
import '../headless/index.js';
import '../features/carousel.js';
import '../features/forms.js';
import '../features/lit.js';
import '../features/pager-children.js';
import '../features/pager-controls.js';
import '../features/src.js';
import '../features/warnings.js';

export * from '../lean/pager.js';
