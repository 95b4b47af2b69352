import { sameItems } from '../collections/same-items.js';
import type { InternalAdapter } from './adapters.js';
import type { BoundText } from './bound-text.js';
import { UNSET, type Part, type PartSpec } from './part.js';
import { snapshot } from './snapshot.js';

/** One part for all the attributes that an adapter took. An input is a binding, a literal, or absent. */
export function adapterSpec(
  element: Element,
  adapter: InternalAdapter,
  inputs: (BoundText | string | undefined)[],
): PartSpec {
  const prepared = adapter.prepare?.(element);
  const followsLists = adapter.followsLists && element.matches(adapter.followsLists);
  return {
    source: inputs.flatMap((input) => (typeof input === 'object' ? input.source : [])).join(' '),
    solo: true,
    read(part) {
      let values = inputs.map((input) => (typeof input === 'object' ? input.read(part) : input));
      if (followsLists) values = values.map(snapshot);
      const last = part.last as unknown[] | typeof UNSET;
      const same = !prepared && last !== UNSET && sameItems(values, last);
      return same ? last : values;
    },
    write(part: Part<unknown[]>, next) {
      const values = next as unknown[];
      if (prepared) return prepared(part, values);
      const previous = part.state ?? inputs.map(() => undefined);
      part.state = values;
      part.dependant?.dispose();
      const cleanUp = adapter.apply!(part.realNode as Element, [...values], previous);
      if (typeof cleanUp !== 'function') return;
      // Nobody says when an element is dropped for good, so leaving the page cleans up, and returning applies again.
      const dispose = (): void => {
        part.dependant = undefined;
        part.last = UNSET;
        part.view.owner.guard(`the clean-up of ${part.spec.source}`, cleanUp);
      };
      part.dependant = { stop: dispose, dispose };
    },
  };
}
