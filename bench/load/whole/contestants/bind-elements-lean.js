import { computed, ObservableField } from 'bind-elements/core';
import 'bind-elements/lean/view';
import 'bind-elements/lean/list';
import 'bind-elements/lean/spinner';
import 'bind-elements/lean/pager';
import 'bind-elements/features/table';
import 'bind-elements/features/spinner-search';
import 'bind-elements/features/spinner-multiple';
import 'bind-elements/features/carousel';
import 'bind-elements/features/pager-controls';
import { mountWith } from '../ours.js';

export const mount = mountWith(computed, ObservableField);
