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
  crossSize: 'width',
  crossScroll: 'scrollLeft',
  gap: 'rowGap',
  crossGap: 'columnGap',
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
  crossSize: 'height',
  crossScroll: 'scrollTop',
  gap: 'columnGap',
  crossGap: 'rowGap',
  offsetSize: 'offsetWidth',
  overflow: 'overflowX',
} as const;

export type Axis = typeof VERTICAL | typeof HORIZONTAL;

/** A computed length in pixels, with percentages taken of `whole`. Keywords such as `auto` count as 0. */
export function pixelsOf(style: CSSStyleDeclaration, name: string, whole = 0): number {
  const text = style.getPropertyValue(name);
  if (!text.includes('%')) return parseFloat(text) || 0;
  // What is left of a calc() is a sum of a percentage and a length.
  const terms = text.replaceAll('- ', '-').match(/-?[\d.]+%?/g) ?? [];
  return terms.reduce((sum, term) => sum + parseFloat(term) * (term.endsWith('%') ? whole / 100 : 1), 0);
}
