// A checkbox that is bound to a list's `allSelected` shows the mixed state. It may name that variable, or be bound to
// whatever the list's `all-selected` is.
import { MISSING } from '../../../../src/expression/scope.js';
import type { Part } from '../../../../src/template/part.js';
import type { Position } from '../../../../src/template/plan.js';
import type { Variables } from '../../../../src/template/variables.js';
import { View } from '../../../../src/template/view.js';

/** The status templates' variable that says whether some items are selected, but not all. No page can hide this name. */
export const MIXED = 'selection is mixed';

const withoutSpaces = (source: string): string => source.replace(/\s/g, '');

export function prepareAllCheckboxes(_content: DocumentFragment, positions: Position[]): void {
  for (const { node, spec } of positions) {
    const { read, source } = spec;
    if (!read || !source.startsWith('@=') || !(node as Element).matches?.('input[type=checkbox]')) continue;
    spec.read = (part) => {
      const isMixed = part.view.lookup(MIXED);
      if (isMixed !== MISSING && isBoundToAll(part)) (part.node as HTMLInputElement).indeterminate = !!isMixed;
      return read(part);
    };
  }
}

function isBoundToAll({ view, spec }: Part): boolean {
  const source = withoutSpaces(spec.source);
  const bindsList = (part: Part): boolean =>
    part.node === view.owner.element && withoutSpaces(part.spec.source) === source;
  for (let scope: Variables | undefined = view; scope; scope = scope.parent) {
    if (scope instanceof View && scope.parts.some(bindsList)) return true;
  }
  return source === '@={allSelected}' && MIXED in (view.holderOf('allSelected') ?? {});
}
