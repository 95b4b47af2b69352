/** The names of the DOM's measures along the direction of scrolling. */
export const VERTICAL = {
  start: 'top',
  end: 'bottom',
  size: 'height',
  maxSize: 'maxHeight',
  scroll: 'scrollTop',
  scrollSize: 'scrollHeight',
  clientStart: 'clientTop',
  clientSize: 'clientHeight',
  clientCross: 'clientWidth',
  offsetSize: 'offsetHeight',
  overflow: 'overflowY',
} as const;

export const HORIZONTAL = {
  start: 'left',
  end: 'right',
  size: 'width',
  maxSize: 'maxWidth',
  scroll: 'scrollLeft',
  scrollSize: 'scrollWidth',
  clientStart: 'clientLeft',
  clientSize: 'clientWidth',
  clientCross: 'clientHeight',
  offsetSize: 'offsetWidth',
  overflow: 'overflowX',
} as const;

export type Axis = typeof VERTICAL | typeof HORIZONTAL;
