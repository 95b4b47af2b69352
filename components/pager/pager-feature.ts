import type { CollectionContext } from '../base/collection-element.js';
import type { Feature } from '../base/features.js';
import type { PagerStrings } from './pager-strings.js';
import type { BindPager } from './pager.js';

/** What the pager's features see of it. */
export interface PagerContext extends CollectionContext<BindPager, PagerFeature> {
  /** The index of the page that is shown. */
  current(): number;
  strings(): PagerStrings;
  title(index: number): string;
  /** The nearest enabled page in a direction, or -1. */
  neighbour(direction: number): number;
  /** Turns to a page on the user's behalf. */
  go(index: number): void;
}

/** The hooks that `<bind-pager>` adds to those of every element. */
export interface PagerFeature extends Feature {
  /** Whether the pages are the panels of a tab strip, and so are named by their titles. */
  readonly hasTabs?: boolean;
}
