import { untracked } from '@preact/signals-core';
import { check } from '../observable/errors.js';
import { planOf } from './analyse.js';
import { isTemplate } from './content.js';
import { Owner } from './owner.js';
import { View, type Binding } from './view.js';

/** Observables hold a binding weakly, so its nodes are what keeps it alive. */
const bindings = new WeakMap<Node, Binding>();

/** Makes bound nodes from a template. They are filled in at once; add `binding.nodes` to the page. */
export function inflate(template: HTMLTemplateElement, variables: object = {}): Binding {
  check(template && isTemplate(template), 'a <template> element to inflate', template);
  check(Object(variables) === variables, 'an object of variables', variables);
  const view = new View(planOf(template, 'trimmed'), new Owner());
  view.setModel(variables);
  untracked(() => view.update());
  for (const node of view.nodes) bindings.set(node, view);
  return view;
}
