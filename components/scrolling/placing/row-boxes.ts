import type { RowKind } from '../../../src/geometry/size-index.js';
import type { Row } from '../../../src/items/row.js';
import { isText } from '../../../src/template/content.js';
import { pixelsOf } from '../viewport/axis.js';
import { SizeWatch } from '../viewport/resize.js';
import type { Viewport } from '../viewport/viewport.js';

/** A row's element along the direction of scrolling. Computed styles are exact and, unlike rectangles, free of transforms. */
export interface BoxSize {
  kind: RowKind;
  /** False for `display: none`, where a row does not even get a gap. */
  displayed: boolean;
  /** Without margins. */
  size: number;
  /** On the side of the first row, and on the other. */
  marginStart: number;
  marginEnd: number;
}

interface BoxState {
  /** Undefined if it must be measured again. */
  measured?: BoxSize;
  /** As a ResizeObserver would report it. */
  observed?: number;
  /** The row's, when it was measured. */
  revision?: number;
  key?: unknown;
  hasTransitions?: boolean;
  isSteady?: boolean;
  shift?: number;
  push?: number;
  reserved?: number;
}

/** Measures and adjusts the elements of a virtual layout's rows, touching the DOM only for what has changed. */
export class RowBoxes {
  readonly #viewport: Viewport;
  readonly #states = new WeakMap<Element, BoxState>();
  readonly #sizes: SizeWatch;

  /** `resized` is called when a row changes its size. */
  constructor(viewport: Viewport, resized: () => void) {
    this.#viewport = viewport;
    this.#sizes = new SizeWatch(({ target, borderBoxSize: [{ blockSize, inlineSize }] }) => {
      const state = this.#stateOf(target);
      const size = viewport.horizontal ? inlineSize : blockSize;
      const displayed = blockSize + inlineSize > 0;
      const isSame = Math.abs(size - state.observed!) < 0.05 && displayed !== (state.measured?.displayed === false);
      const isStillHidden = !displayed && (state.observed === 0 || viewport.box.clientWidth === 0);
      if (isSame || isStillHidden) return false;
      state.measured = undefined;
      state.observed = size;
      resized();
      return true;
    });
  }

  /** Listens to the sizes of these rows, and no others. */
  watch(rows: readonly Row[]): void {
    this.#sizes.set(rows.map(({ box }) => box));
  }

  forget({ box }: Row): void {
    this.#stateOf(box).measured = undefined;
  }

  isMeasured({ box, revision }: Row): boolean {
    const state = this.#stateOf(box);
    return !!state.measured && state.revision === revision;
  }

  measure(row: Row): BoxSize {
    const { box } = row;
    const state = this.#stateOf(box);
    if (this.isMeasured(row)) return state.measured!;
    const style = getComputedStyle(box);
    state.hasTransitions ??= style.transitionDuration !== '0s';
    // A page's transitions would make a recycled row grow out of its last item.
    if (state.hasTransitions && state.key !== row.key) {
      for (const animation of box.getAnimations())
        if ('transitionProperty' in animation) (animation as Animation).finish();
    }
    state.key = row.key;
    state.revision = row.revision;
    state.measured = this.#read(box, style);
    state.observed = state.measured.size;
    return state.measured;
  }

  /** Shows a row this far from its place in the flow, or with `push` from where it sticks. Undefined leaves it there. */
  shift({ box }: Row, distance: number | undefined, kind: 'shift' | 'push' = 'shift'): void {
    const state = this.#stateOf(box);
    if (state[kind] === distance) return;
    state[kind] = distance;
    this.#setLength(box, kind, distance && this.#viewport.flipped ? -distance : distance);
  }

  hasReserve({ box }: Row): boolean {
    return this.#stateOf(box).reserved !== undefined;
  }

  /** Holds room for an empty row by a margin, which leaves its own growth to be observed. Undefined gives it up. */
  reserve(row: Row, size: number | undefined): void {
    this.#stateOf(row.box).reserved = size;
    this.#setLength(row.box, 'reserve', size);
    this.forget(row);
  }

  /** Keeps a page's `transition: all` from animating what the layout writes. */
  #steady(box: HTMLElement): void {
    const state = this.#stateOf(box);
    if (state.isSteady || !state.hasTransitions) return;
    state.isSteady = true;
    box.style.transition = `${getComputedStyle(box).transition}, inset 0s, margin 0s, translate 0s`;
  }

  /** The style sheet gives these their effect, so nothing in the row's own `style` is overwritten. */
  #setLength(box: HTMLElement, name: string, length: number | undefined): void {
    this.#steady(box);
    box.toggleAttribute(`data-${name}`, length !== undefined);
    box.style.setProperty(`--_${name}`, length === undefined ? null : `${length}px`);
  }

  #read(box: HTMLElement, style: CSSStyleDeclaration): BoxSize {
    const { display } = style;
    if (display === 'none') return { kind: 'hidden', displayed: false, size: 0, marginStart: 0, marginEnd: 0 };
    const { axis, flipped } = this.#viewport;
    // A table's rows have no margins, and their height includes their borders.
    const inTable = display.startsWith('table-');
    const sides = (name: string, suffix = ''): number[] =>
      [axis.start, axis.end].map((side) => (inTable ? 0 : pixelsOf(style, `${name}-${side}${suffix}`)));
    let size = pixelsOf(style, axis.size);
    if (style.boxSizing !== 'border-box')
      for (const part of [...sides('padding'), ...sides('border', '-width')]) size += part;
    const margins = sides('margin');
    const [marginStart, marginEnd] = flipped ? margins.reverse() : margins;
    const kind = size > 0 ? 'shown' : wrapsNothing(box) ? 'hidden' : 'empty';
    return { kind, displayed: true, size, marginStart, marginEnd };
  }

  #stateOf(box: Element): BoxState {
    let state = this.#states.get(box);
    if (!state) this.#states.set(box, (state = {}));
    return state;
  }
}

/** Whether it is our box around a template whose content is hidden, or is a `when` that does not hold. */
function wrapsNothing(box: HTMLElement): boolean {
  const isHidden = (child: Element): boolean => getComputedStyle(child).display === 'none';
  const isJustText = [...box.childNodes].every(isText);
  return box.hasAttribute('data-row') && !isJustText && [...box.children].every(isHidden);
}
