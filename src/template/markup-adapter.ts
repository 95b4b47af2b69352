import type { InternalAdapter } from './adapters.js';
import { checkContent } from './sinks.js';

/** `unsafe-html="@{…}"`, the one way for data to become markup. */
export const markupAdapter: InternalAdapter = {
  attributes: ['unsafe-html'],
  apply(element, [markup]) {
    checkContent(element);
    // Not turned into a string, so that a TrustedHTML value stays trusted.
    if (markup == null || markup === '') element.replaceChildren();
    else element.innerHTML = markup as string;
  },
};
