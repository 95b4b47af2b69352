import type { Row } from '../../src/items/row.js';
import { FULL_SPAN } from '../../src/geometry/slot.js';
import { VERTICAL, type Axis } from './axis.js';
import { SizeWatch } from './resize.js';

type Side = Axis['start' | 'end'];

/** What was last read from, and written to, a row's element. */
interface BoxState {
  /** With margins. Undefined when it must be measured again. */
  size?: number;
  /** Without margins, to compare with what a ResizeObserver reports. */
  border?: number;
  /** The row's, when it was measured. */
  revision?: number;
  key?: unknown;
  transitions?: boolean;
  lane?: number;
  side?: Side;
  start?: number;
  sticky?: boolean;
  /** The row's own, from before it was sticky. */
  margins?: Record<string, number>;
}

/** Measures and positions the elements of a virtual layout's rows, touching the DOM only for what has changed. */
export class RowBoxes {
  #states = new WeakMap<Element, BoxState>();
  readonly #sizes: SizeWatch;

  /** `resized` is called when a row changes its size. */
  constructor(
    readonly axis: Axis,
    resized: () => void,
  ) {
    this.#sizes = new SizeWatch(({ target, borderBoxSize: [{ blockSize, inlineSize }] }) => {
      const state = this.#stateOf(target);
      const border = axis === VERTICAL ? blockSize : inlineSize;
      // Without any size, the row is hidden along with its list.
      if (Math.abs(border - state.border!) < 0.05 || !(blockSize || inlineSize || target.parentElement?.clientWidth))
        return false;
      state.size = undefined;
      state.border = border;
      resized();
      return true;
    });
  }

  /** Listens to the sizes of these rows, and no others. */
  watch(rows: readonly Row[]): void {
    this.#sizes.set(rows.map(({ box }) => box));
  }

  forgetSize({ box }: Row): void {
    this.#stateOf(box).size = undefined;
  }

  sizeOf({ box, revision, key }: Row): number {
    const state = this.#stateOf(box);
    if (state.size !== undefined && state.revision === revision) return state.size;
    state.revision = revision;
    // Computed styles are exact and, unlike rectangles, free of transforms.
    const { start, end, size } = this.axis;
    const style = getComputedStyle(box);
    const read = (name: string): number => parseFloat(style.getPropertyValue(name)) || 0;
    const both = (name: string, suffix = ''): number =>
      read(`${name}-${start}${suffix}`) + read(`${name}-${end}${suffix}`);
    // A page's `transition: all` would make a recycled row fly to its new place, and grow out of its last item.
    state.transitions ??= excludePlaceFromTransitions(box, style);
    if (state.transitions && state.key !== key) {
      for (const animation of box.getAnimations()) if (animation instanceof CSSTransition) animation.finish();
    }
    state.key = key;
    if (!state.sticky) state.margins = { [start]: read(`margin-${start}`), [end]: read(`margin-${end}`) };
    if (style.display === 'none') return (state.size = state.border = 0);
    state.border = read(size) + (style.boxSizing === 'border-box' ? 0 : both('padding') + both('border', '-width'));
    return (state.size = Math.max(0, state.border + state.margins![start] + state.margins![end]));
  }

  /** Undefined where there is only one. */
  setLane({ box }: Row, lane: number | undefined): void {
    const state = this.#stateOf(box);
    if (state.lane === lane) return;
    state.lane = lane;
    state.size = undefined;
    const lines = lane === undefined ? '' : lane === FULL_SPAN ? '1 / -1' : `${lane + 1} / span 1`;
    box.style[this.axis === VERTICAL ? 'gridColumn' : 'gridRow'] = lines;
  }

  /** Puts a row at `start` from one side of the container. */
  place({ box }: Row, side: Side, opposite: Side, start: number): void {
    const state = this.#stateOf(box);
    if (state.sticky) {
      state.sticky = box.toggleAttribute('data-sticky', false);
      for (const each of [side, opposite]) box.style.setProperty(`margin-${each}`, `${state.margins![each]}px`);
    }
    this.#inset(box, state, side, start);
  }

  /**
   * Makes a row stick between `start` from one side of the container and `rest` from the other. This is the browser's
   * own `position: sticky`, so it does not lag behind the scrolling. Margins set the limits, and the far one is how the
   * next header pushes this one away; browsers do not confine a sticky element to a grid area.
   */
  stick({ box }: Row, side: Side, opposite: Side, start: number, rest: number): void {
    const state = this.#stateOf(box);
    state.sticky = box.toggleAttribute('data-sticky', true);
    box.style.setProperty(`margin-${side}`, `${state.margins![side] + start}px`);
    box.style.setProperty(`margin-${opposite}`, `${state.margins![opposite] + rest}px`);
    this.#inset(box, state, side, 0);
  }

  #inset({ style }: HTMLElement, state: BoxState, side: Side, start: number): void {
    if (state.side && state.side !== side) style[state.side] = '';
    if (state.start !== start || state.side !== side) style[side] = `${start}px`;
    state.side = side;
    state.start = start;
  }

  #stateOf(box: Element): BoxState {
    let state = this.#states.get(box);
    if (!state) this.#states.set(box, (state = {}));
    return state;
  }
}

/** Returns whether the element had a transition for all properties. */
function excludePlaceFromTransitions(box: HTMLElement, style: CSSStyleDeclaration): boolean {
  const all = style.transitionDuration !== '0s' && style.transitionProperty.includes('all');
  if (all) box.style.transition = `${style.transition}, inset 0s, margin 0s`;
  return all;
}
