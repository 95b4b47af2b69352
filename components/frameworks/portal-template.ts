import { MISSING } from '../../src/expression/scope.js';
import { Row } from '../../src/items/row.js';
import { PLAN } from '../../src/template/analyse.js';
import type { PartSpec } from '../../src/template/part.js';
import { Plan } from '../../src/template/plan.js';
import type { View } from '../../src/template/view.js';

/** Learns what the boxes of a portal template are to show. */
export interface PortalListener {
  show(view: View, slot: string, values: readonly unknown[]): void;
  /** The box no longer shows what it did. It may be given another item later. */
  end(view: View): void;
}

/** A template whose every clone is one empty `tag`, for a framework to fill from the values of `variables`. */
export function portalTemplate(
  slot: string,
  tag: string,
  variables: readonly string[],
  listener: PortalListener,
): HTMLTemplateElement {
  const spec: PartSpec = {
    source: `the ${slot} slot`,
    setup(part) {
      const { view } = part;
      part.dependant = {
        // A view also stops while its element is out of the page, and then keeps its content.
        stop: () => view instanceof Row && view.nextIndex < 0 && listener.end(view),
        dispose: () => listener.end(view),
      };
    },
    read: ({ view }) =>
      variables.map((name) => view.lookup(name)).map((value) => (value === MISSING ? undefined : value)),
    write: ({ view }, values) => listener.show(view, slot, values as unknown[]),
  };
  const box = document.createElement(tag);
  if (tag === 'div') box.dataset.row = '';
  const content = new DocumentFragment();
  content.append(box);
  const plan = new Plan(content, [{ node: box, spec }]);
  plan.isEmptyBox = true;
  const template = Object.assign(document.createElement('template'), { slot, [PLAN]: plan });
  template.setAttribute('as', 'item');
  return template;
}
