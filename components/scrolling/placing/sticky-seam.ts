import type { StickyHeaders } from './sticky-headers.js';

/** The `sticky` feature sets this. It serves the list and the spinner alike. */
export const sticky: { Headers?: typeof StickyHeaders } = {};
