import type { Geometry } from '../../../../src/geometry/geometry.js';
import { LinearPlacement } from '../../../scrolling/placing/linear-placement.js';
import { statusElement } from './status-element.js';

/** Makes `.frame` a CSS table. That has no margins between its rows, so two spacer rows stand for those that do not exist. */
export class TablePlacement extends LinearPlacement {
  override readonly hasPercentSizes = false;
  override readonly windowFitsRows = false;
  override readonly isTable = true;
  readonly #spacers = [...this.parts.container.querySelectorAll<HTMLElement>('.spacer')];
  readonly #frame = this.parts.container.parentElement!;
  #length = 0;
  #lead = 0;
  #extent = 0;
  #cover = 0;

  static override originOf(container: HTMLElement): HTMLElement {
    return container.querySelector('.spacer')!;
  }

  override readStyles(_view: Geometry): void {
    const { viewport } = this.parts;
    const header = statusElement(viewport.box, 'header');
    const sticks = !!header && getComputedStyle(header).position === 'sticky';
    this.#cover = sticks ? viewport.stickyLine(header) + header.getBoundingClientRect().height / viewport.scale : 0;
    this.#frame.toggleAttribute('data-headless', !header);
    this.#frame.style.setProperty('--_header-end', `${this.#cover}px`);
  }

  override cover(): number {
    return this.#cover;
  }

  /** Until the spacers are right again the table may be too short, and the browser would pull the view back. */
  override beforeRender(): void {
    this.#frame.parentElement!.style.minHeight ||= `${this.#frame.offsetHeight}px`;
  }

  override setLength(length: number): void {
    this.#length = length;
    this.#sizeSpacers();
  }

  protected override setLead(lead: number, extent: number): number {
    this.#lead = Math.max(0, Math.min(lead, this.#length - extent));
    this.#extent = extent;
    this.#sizeSpacers();
    this.#frame.parentElement!.style.minHeight = '';
    return Math.abs(lead - this.#lead) < 0.5 ? lead : this.#lead;
  }

  #sizeSpacers(): void {
    const [before, after] = this.#spacers;
    before.style.height = `${this.#lead}px`;
    after.style.height = `${Math.max(0, this.#length - this.#lead - this.#extent)}px`;
  }
}
