/** The words that `<bind-pager>` speaks. */
export interface PagerStrings {
  previous: string;
  next: string;
  /** Names a page and its dot. `position` counts from 1. */
  page(position: number, count: number): string;
}

export const DEFAULT_STRINGS: PagerStrings = {
  previous: 'Previous page',
  next: 'Next page',
  page: (position, count) => `Page ${position} of ${count}`,
};
