import { createElement, createSlots } from '../../../base/create-element.js';
import { Face } from '../../face.js';
import type { SpinnerContext } from '../../spinner-context.js';
import { createCrossButton } from '../cross-button.js';

/** One place in the row of chips. Its content is a child of the spinner, so that the page's CSS styles it. */
export class Chip {
  readonly element: HTMLElement;
  readonly content: HTMLElement;
  readonly button: HTMLButtonElement;
  readonly face: Face;

  constructor(context: SpinnerContext, place: number, onRemove: () => void) {
    const slot = `face-${place}`;
    this.face = new Face(context, slot, 'chip');
    this.button = createCrossButton('remove', onRemove);
    this.content = createElement('span', { class: 'content' }, ...createSlots(slot));
    this.element = createElement('span', { class: 'chip', part: 'chip' }, this.content, this.button);
  }
}
