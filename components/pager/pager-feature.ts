import type { CollectionContext } from '../base/collection-element.js';
import type { Feature } from '../base/features.js';
import type { Shape } from './page-geometry.js';
import type { PagerStrings } from './pager-strings.js';
import type { BindPager } from './pager.js';
import type { Page } from './pages.js';
import type { Track } from './track.js';

/** What the bare `autoplay` attribute means. */
export const DEFAULT_AUTOPLAY_MS = 5000;

/** Who turns a page. All but `script` fire `page-change`, only `user` is announced, and `focus` is not animated. */
export type Cause = 'user' | 'focus' | 'autoplay' | 'script';

/** What the pager's features see of it. */
export interface PagerContext extends CollectionContext<BindPager, PagerFeature> {
  /** The index of the current page, which is also its slot. */
  current(): number;
  track(): Track;
  pages(): readonly Page[];
  strings(): Required<PagerStrings>;
  title(index: number): string;
  go(slot: number, cause: Cause): void;
}

/** The hooks that `<bind-pager>` adds to those of every element. */
export interface PagerFeature extends Feature {
  /** Whether the pages are the panels of a tab strip, and so are named by their titles. */
  readonly hasTabs?: boolean;
  /** Asked in each update of the rows. */
  shape?(): Shape;
  /** Renders pages for slots whose items have their rows in other slots, in place of those of the last call. */
  repeat?(slots: readonly number[]): Page[];
  /** Called when the track's position has changed. */
  scrolled?(): void;
}
