/** Where a list is seen from. Lengths are unscaled pixels, in the direction in which the indexes grow. */
export interface Geometry {
  /** Whether the list's own box scrolls, rather than an ancestor or the page. */
  own: boolean;
  size: number;
  /** The room across the direction of scrolling. */
  cross: number;
  /** From the start of the rows' container to the start of the view. */
  offset: number;
  /** How far one can still scroll towards the start and the end of the list, header and footer included. */
  before: number;
  after: number;
  /** The scroll position, from an arbitrary origin. */
  scroll: number;
}

/** Whether an ancestor or the page is scrolled beyond the list, so that the user is reading what follows it. */
export function isPassed(view: Geometry | undefined): boolean {
  return !!view && !view.own && view.after + view.size < 0;
}
