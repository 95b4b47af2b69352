import type { CollectionContext } from '../base/collection-element.js';
import type { Feature } from '../base/features.js';
import type { Carousel } from './features/carousel/carousel.js';
import type { ChildPages } from './features/children/child-pages.js';
import type { PagerControls } from './features/controls/pager-controls.js';
import type { PagerStrings } from './pager-strings.js';
import type { BindPager } from './pager.js';
import type { Page } from './pages.js';
import type { Track } from './track.js';

/** What the bare `autoplay` attribute means. */
export const DEFAULT_AUTOPLAY_MS = 5000;

/** Who turns a page. All but `script` fire `page-change`, only `user` is announced, and `focus` is not animated. */
export type Cause = 'user' | 'focus' | 'autoplay' | 'script';

interface NamedPagerFeatures {
  carousel: Carousel;
  'pager-children': ChildPages;
  'pager-controls': PagerControls;
}

/** What the pager's features see of it. */
export interface PagerContext extends CollectionContext<BindPager, Feature, NamedPagerFeatures> {
  /** The index of the current page, which is also its slot. */
  current(): number;
  track(): Track;
  pages(): readonly Page[];
  /** The children that are to be pages. Undefined if the pages come from items. */
  children(): HTMLElement[] | undefined;
  strings(): Required<PagerStrings>;
  title(index: number): string;
  go(slot: number, cause: Cause): void;
}
