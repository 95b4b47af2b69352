import { innerSize } from './find-scroller.js';
import type { PlacementParts } from './linear-placement.js';
import { SizeWatch } from './resize.js';
import { isSticky } from './row-layout.js';
import type { Geometry } from './viewport.js';

/** Gives the page's CSS what it would find in a list that has all its rows, and notices when that CSS changes. */
export class Surroundings {
  readonly #parts: PlacementParts;
  readonly #window: HTMLElement;
  readonly #gauge: HTMLElement;
  readonly #spacers: HTMLElement[];
  readonly #sizes: SizeWatch;
  /** The length of the rows that exist, by their measurements. */
  #extent = 0;
  /** How far an observed size was from following `#extent`, when it was last reported. */
  #discrepancy: number | undefined;
  /** The size that `.window` is given. */
  #base: number | undefined;
  #observed: HTMLElement | undefined;
  #snaps = false;

  /** `restyled` is called when the rows take other room than was measured, as after a change of margins or gap. */
  constructor(parts: PlacementParts, restyled: () => void) {
    const { container, viewport } = parts;
    this.#parts = parts;
    this.#window = container.querySelector('.window')!;
    this.#gauge = container.querySelector('.gauge')!;
    this.#spacers = [...container.querySelectorAll<HTMLElement>('.spacer')];
    this.#sizes = new SizeWatch(({ borderBoxSize: [{ blockSize, inlineSize }] }) => {
      if (blockSize + inlineSize === 0) return false;
      const before = this.#discrepancy;
      this.#discrepancy = (viewport.horizontal ? inlineSize : blockSize) + (this.#base ? this.#extent : -this.#extent);
      const changed = Math.abs(this.#discrepancy - before!) > 1;
      if (changed) restyled();
      return changed;
    });
  }

  /** Whether the browser moves the view to rows by itself. */
  get snaps(): boolean {
    return this.#snaps;
  }

  /** Call before rows come and go. */
  beforeRender(view: Geometry): void {
    const { box, axis } = this.#parts.viewport;
    // Without a wide row in the DOM, the browser would take the view back to the side.
    const sideways = Math.abs(box[axis.crossScroll]);
    if (this.#parts.manager.type !== 'table')
      this.#spacers[0].style[axis.crossSize] = sideways > 0 ? `calc(100% + ${sideways}px)` : '';
    this.#setBase(this.#percentageBase(view));
  }

  /** Call when the rows have been measured, while styles are up to date. */
  afterMeasure(view: Geometry): void {
    const { repeater, viewport, manager } = this.#parts;
    const { rows } = repeater;
    const sample = rows[rows.length >> 1]?.box;
    this.#snaps = !!sample && manager.type !== 'table' && getComputedStyle(sample).scrollSnapAlign !== 'none';
    const sticks = manager.type === 'table' || rows.some(isSticky);
    if (sticks || view.own) viewport.setFollows(!view.own);
  }

  /** `from` and `to` are where the slots start and end in the container, and `extent` is the length of all rows. */
  afterPlace(from: number, to: number, extent: number): void {
    const { container, viewport, manager } = this.#parts;
    this.#extent = extent;
    if (this.#base && extent < this.#base) this.#dropBaseIfUnused();
    const observed = this.#base ? this.#gauge : this.#window;
    if (observed !== this.#observed) this.#discrepancy = undefined;
    this.#observed = observed;
    if (manager.type === 'linear' || manager.type === 'grid') this.#sizes.set([observed]);
    // A browser scrolls only to snap points that exist, but anywhere within one that is longer than the view.
    if (!container.toggleAttribute('data-snaps', this.#snaps)) return;
    const [before, after] = this.#spacers;
    const { axis, flipped } = viewport;
    const [start, end] = flipped ? [axis.end, axis.start] : [axis.start, axis.end];
    Object.assign(before.style, { [start]: 0, [end]: 'auto', [axis.size]: `${Math.max(0, from)}px` });
    Object.assign(after.style, { [start]: `${to}px`, [end]: 0 });
  }

  stop(): void {
    this.#sizes.set([]);
  }

  /** A row's `height: 100%` means that of `.window`, so in a box with a fixed height that gets the same. */
  #percentageBase(view: Geometry): number | undefined {
    const { repeater, viewport, manager } = this.#parts;
    const { box, axis } = viewport;
    const isFixed = view.own && getComputedStyle(box)[axis.maxSize] === 'none';
    // Headers stick only within their parent.
    return isFixed && manager.type === 'linear' && !repeater.rows.some(isSticky) ? innerSize(box, axis) : undefined;
  }

  /** A window that is longer than its rows would lie over a footer, or make the box scroll. Few rows need it to be. */
  #dropBaseIfUnused(): void {
    const { repeater, viewport } = this.#parts;
    const base = this.#base;
    const sizes = (): string => repeater.rows.map(({ box }) => box[viewport.axis.offsetSize]).join();
    const before = sizes();
    this.#setBase(undefined);
    if (sizes() !== before) this.#setBase(base);
  }

  #setBase(base: number | undefined): void {
    this.#base = base;
    this.#window.toggleAttribute('data-sized', !!base);
    this.#window.style[this.#parts.viewport.axis.size] = base ? `${base}px` : '';
  }
}
