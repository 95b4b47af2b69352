import type { Geometry } from '../../../../src/geometry/geometry.js';
import { LinearPlacement } from '../../../scrolling/placing/linear-placement.js';
import { copySticking, markEnds, markItems } from './row-groups.js';
import { statusElement } from './status-element.js';
import { headerGroup } from './table-markup.js';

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

  /** A framework has only now rendered a new header, and the layout is about to read where the rows start. */
  override update(): void {
    markEnds(this.parts.viewport.box, this.#frame);
  }

  override readStyles(_view: Geometry): void {
    const { viewport } = this.parts;
    const header = statusElement(viewport.box, 'header');
    const group = header && headerGroup(header);
    const sticks = !!group && getComputedStyle(group).position === 'sticky';
    this.#cover = sticks ? viewport.stickyLine(group) + group.getBoundingClientRect().height / viewport.scale : 0;
    copySticking(viewport.box, this.#frame);
    this.#frame.toggleAttribute('data-headless', !group);
    this.#frame.style.setProperty('--_header-end', `${this.#cover}px`);
  }

  override cover(): number {
    return this.#cover;
  }

  /** Until the spacers are right again the table may be too short, and the browser would pull the view back. */
  override beforeRender(): void {
    this.#frame.parentElement!.style.minHeight ||= `${this.#frame.offsetHeight}px`;
  }

  override beforeMeasure(): boolean {
    markItems(this.parts.repeater.rows);
    return false;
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
