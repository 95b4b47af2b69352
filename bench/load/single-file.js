import * as library from 'bind-elements/dist/bind-elements.min.js';

// A page that loads the single file gets all of it, so the bundler must drop nothing.
globalThis.library = library;

export { library };
