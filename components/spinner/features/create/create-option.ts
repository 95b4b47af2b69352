import { holds } from '../../../../src/items/chooser.js';
import { planOf } from '../../../../src/template/analyse.js';
import { Variables } from '../../../../src/template/variables.js';
import { View } from '../../../../src/template/view.js';
import { createElement, createSlots } from '../../../base/create-element.js';
import { setAttribute } from '../../../base/set-attribute.js';
import type { SpinnerContext } from '../../spinner-context.js';

/**
 * Draws the option "Add …". It is no row, so the page's functions and templates for items never meet it. It comes before
 * the rows, since a long or paged list has no end in reach.
 */
export class CreateOption {
  readonly #context: SpinnerContext;
  readonly #holder = createElement('div', { hidden: '' }, ...createSlots('create'));
  readonly #plain = createElement('div');
  #scope = new Variables();
  #templated: { template: HTMLTemplateElement; view: View } | undefined;

  constructor(context: SpinnerContext, onClick: () => void) {
    this.#context = context;
    this.#holder.addEventListener('click', onClick);
  }

  /** `label` is shown unless there is a `create` template. */
  show(query: string, label: string, isHighlighted: boolean): void {
    const { repeater, combobox, part } = this.#context;
    const box = this.#render(query, label);
    const attributes = { slot: 'create', role: 'option', 'aria-selected': false };
    for (const [name, value] of Object.entries(attributes)) setAttribute(box, name, value);
    box.toggleAttribute('data-active', isHighlighted);
    if (!box.parentNode) repeater.marker.before(box);
    if (!this.#holder.parentNode) part('.rows').before(this.#holder);
    this.#holder.hidden = false;
    this.updateRole();
    if (isHighlighted) combobox.element!.ariaActiveDescendantElement = box;
  }

  /** A popup with a message is a dialog, whose listbox holds only the rows. The option then needs one of its own. */
  updateRole(): void {
    const popup = this.#context.part('.popup');
    const isOutsideListbox = popup.getAttribute('role') !== 'listbox';
    setAttribute(this.#holder, 'role', isOutsideListbox ? 'listbox' : null);
    setAttribute(this.#holder, 'aria-label', isOutsideListbox ? popup.getAttribute('aria-label') : null);
  }

  hide(): void {
    this.#holder.hidden = true;
    this.#plain.remove();
    this.#dropView();
  }

  #render(query: string, label: string): HTMLElement {
    const { owner, chooser } = this.#context.repeater;
    const { templates, scope: parent } = chooser.settings;
    if (this.#scope.parent !== parent) this.#scope = new Variables(parent);
    const scope = this.#scope;
    scope.setModel({ ...Object.fromEntries(chooser.binding.extras), query });
    const template = templates.find((each) => each.slot === 'create' && holds(each, scope, owner));
    if (template !== this.#templated?.template || this.#templated?.view.parent !== scope) this.#dropView();
    if (!template) {
      if (this.#plain.textContent !== label) this.#plain.textContent = label;
      return this.#plain;
    }
    this.#plain.remove();
    const { view } = (this.#templated ??= { template, view: new View(planOf(template, 'boxed'), owner, scope) });
    view.update();
    return view.first as HTMLElement;
  }

  #dropView(): void {
    this.#templated?.view.dispose();
    this.#templated?.view.remove();
    this.#templated = undefined;
  }
}
