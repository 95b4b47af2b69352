import { computed, untracked } from '@preact/signals-core';
import type { Expression } from '../expression/compile.js';
import { fail } from '../expression/error.js';
import { findInverseAdapter, SYNC_EVENT } from './adapters.js';
import { UNSET, type PartSpec } from './part.js';

/** Adds the way back, from the element to the model, to the part that writes the attribute `name`. */
export function makeTwoWay(spec: PartSpec, element: Element, name: string, expression: Expression): void {
  const inverse = findInverseAdapter(element, name);
  if (!inverse) {
    const hint = 'Bind it one way with @{…}, or call registerInverseAdapter.';
    fail(`Nothing reads "${name}" back from <${element.localName}>`, hint);
  }
  const types = [inverse.event, SYNC_EVENT].flat();
  const { events = [], handle } = spec;

  spec.events = events.concat(types);
  spec.handle = (part, event) => {
    handle?.(part, event);
    if (!types.includes(event.type)) return;
    const current = (): unknown => untracked(() => spec.read!(part));
    // A value that the program has just set wins over one that the element came to by itself.
    if (event.type === SYNC_EVENT && part.last !== UNSET && !Object.is(current(), part.last)) return;
    const { realNode: node, view } = part;
    const model = (): unknown => untracked(() => expression.evaluate(view));
    const announced = computed(() => expression.evaluate(view));
    const before = announced.peek();
    inverse.prepareRead?.(node as Element, before);
    const accepted = expression.assign!(view, inverse.read(node as Element));
    // Text that the model took as typed is left alone, or a converter would reformat it under the caret.
    // Anything else is written again, since a model that refuses a value announces no change.
    part.last = accepted && inverse.typed ? current() : UNSET;
    // A write to a plain object is announced to nobody, and any binding around may show it.
    if (!Object.is(announced.peek(), model())) view.rereadOutermost();
    view.whole.refresh();
  };
}
