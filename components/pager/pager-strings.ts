import type { Owner } from '../../src/template/owner.js';

/** The words that `<bind-pager>` speaks. */
export interface PagerStrings {
  previous: string;
  next: string;
  /** Names a page and its dot. `position` counts from 1. */
  page(position: number, count: number): string;
  /** Names the tab strip of a pager that has no name of its own. */
  tabs?: string;
  /** Name the autoplay button, by what a press does. */
  pause?: string;
  play?: string;
  /** What a pager is called that loops, has autoplay or shows several pages. An empty text leaves it a group. */
  carousel?: string;
}

const DEFAULT_STRINGS: Required<PagerStrings> = {
  previous: 'Previous page',
  next: 'Next page',
  page: (position, count) => `Page ${position} of ${count}`,
  tabs: 'Pages',
  pause: 'Pause the slide show',
  play: 'Play the slide show',
  carousel: 'carousel',
};

/** Fills in what `given` leaves out. If its `page` throws, that is reported and the default speaks. */
export function completeStrings(given: Partial<PagerStrings> | null | undefined, owner: Owner): Required<PagerStrings> {
  const page: PagerStrings['page'] = (...parts) =>
    owner.guard('strings.page', () => given?.page?.(...parts)) ?? DEFAULT_STRINGS.page(...parts);
  const defined = Object.entries(given ?? {}).filter(([, words]) => words != null);
  return { ...DEFAULT_STRINGS, ...Object.fromEntries(defined), page };
}
