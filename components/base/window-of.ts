import { supplied } from '../../src/template/supplied.js';

/** The window that draws an element, which may be a frame's. */
export function windowOf({ ownerDocument }: Element): Window & typeof globalThis {
  return supplied(ownerDocument.defaultView ?? window);
}
