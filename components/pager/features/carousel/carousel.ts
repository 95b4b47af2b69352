import type { PropertyValues } from '@lit/reactive-element';
import type { Feature } from '../../../base/features.js';
import { setAttribute } from '../../../base/set-attribute.js';
import type { Shape } from '../../page-geometry.js';
import type { PagerContext } from '../../pager-feature.js';
import type { Page } from '../../pages.js';
import { Autoplay } from './autoplay.js';
import { carouselStyles } from './carousel.styles.js';
import { Loop } from './loop.js';
import { ShapeReader } from './shape-reader.js';

const DISTANCE = '--bind-page-distance';

/** Makes the pager a carousel. CSS alone can call for that, so every pager has one once it is imported. */
export class Carousel implements Feature {
  static readonly order = 20;
  static readonly styles = carouselStyles;

  readonly #context: PagerContext;
  readonly #shapes: ShapeReader;
  #loop: Loop | undefined;
  #autoplay: Autoplay | undefined;
  /** The role description that we wrote. Any other is the author's, and stays. */
  #description: string | null = null;

  constructor(context: PagerContext) {
    this.#context = context;
    this.#shapes = new ShapeReader(context);
  }

  update(changed: PropertyValues): void {
    const context = this.#context;
    if (context.host.loop) this.#loop ??= new Loop(context);
    if (context.host.autoplay != null) this.#autoplay ??= new Autoplay(context);
    if (changed.get('pageDistance')) for (const { row } of context.pages()) row.box.style.removeProperty(DISTANCE);
  }

  shape(): Shape {
    return this.#shapes.read();
  }

  /** Renders pages for slots whose items have their rows in other slots, in place of those of the last call. */
  repeat(slots: readonly number[]): Page[] {
    return this.#loop?.repeat(slots) ?? [];
  }

  afterRows(): void {
    this.#loop?.demandOtherEnd();
    this.#autoplay?.update();
    this.#describe();
    this.scrolled();
  }

  scrolled(): void {
    const { host, pages, track } = this.#context;
    if (!host.pageDistance) return;
    for (const { row, slot } of pages()) {
      row.box.style.setProperty(DISTANCE, String(Number((slot - track().position).toFixed(3))));
    }
  }

  stop(): void {
    this.#shapes.stop();
    this.#loop?.stop();
    this.#autoplay?.stop();
  }

  #describe(): void {
    const { host, track, strings } = this.#context;
    if (host.hasAttribute('aria-roledescription') && host.ariaRoleDescription !== this.#description) return;
    const isCarousel = host.loop || this.#autoplay?.isOn || track().geometry.shape.perView > 1;
    this.#description = (isCarousel && strings().carousel) || null;
    setAttribute(host, 'aria-roledescription', this.#description);
  }
}
