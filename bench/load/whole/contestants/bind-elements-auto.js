import { computed, ObservableField } from '/auto/core.js';
import { mountWith } from '../ours.js';

export const mount = mountWith(computed, ObservableField);
