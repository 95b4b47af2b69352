// Runs in a story's frame. An element follows only the observables of its own copy of the package.
import { ObservableList } from '../../dist/bind-elements.min.js';

globalThis.toObservableList = (items) => new ObservableList(items);
