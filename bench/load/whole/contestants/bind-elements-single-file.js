import { library } from '../../single-file.js';
import { mountWith } from '../ours.js';

export const mount = mountWith(library.computed, library.ObservableField);
