import { untracked } from '@preact/signals-core';
import { check } from '../observable/errors.js';
import { planOf } from './analyse.js';
import { isTemplate, isText } from './content.js';
import { Owner } from './owner.js';
import { unshadowed } from './unshadowed.js';
import { View, type Binding } from './view.js';

/** Observables hold a binding weakly, so its nodes are what keeps it alive. */
const bindings = new WeakMap<Node, Binding>();

/** Its first node may be text. No comment marks where that starts, so only a translator's `<font>` can be recognised. */
class InflatedView extends View {
  readonly #afterText = isText(this.first) && this.first.nextSibling;

  override restoreFirst(): void {
    if (!this.#afterText || this.first.parentNode) return;
    const next = unshadowed(this.#afterText);
    if (next.previousSibling?.nodeName === 'FONT') next.previousSibling.remove();
    next.before(this.first);
  }
}

/** Makes bound nodes from a template. They are filled in at once; add `binding.nodes` to the page. */
export function inflate(template: HTMLTemplateElement, variables: object = {}): Binding {
  check(template && isTemplate(template), 'a <template> element to inflate', template);
  check(Object(variables) === variables, 'an object of variables', variables);
  const view = new InflatedView(planOf(template, 'loose'), new Owner());
  view.setModel(variables);
  untracked(() => view.update());
  for (const node of view.nodes) bindings.set(node, view);
  return view;
}
