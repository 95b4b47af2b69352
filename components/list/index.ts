// `<bind-list>` with every feature.
import '../headless/layouts.js';
import '../features/animation.js';
import '../features/cell-navigation.js';
import '../features/columns.js';
import '../features/drag.js';
import '../features/extended-selection.js';
import '../features/focus-index.js';
import '../features/forms.js';
import '../features/grid.js';
import '../features/lit.js';
import '../features/reorder.js';
import '../features/selection.js';
import '../features/src.js';
import '../features/sticky.js';
import '../features/table.js';
import '../features/tree.js';
import '../features/virtual.js';
import '../features/warnings.js';

export * from '../lean/list.js';
