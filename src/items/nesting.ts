import { fail } from '../expression/error.js';
import type { Variables } from '../template/variables.js';

const MAX_DEPTH = 200;
/** Only a template that repeats itself gets deeper than this. */
const RECURSIVE_DEPTH = 8;

export function isDeep(scope: Variables | undefined): scope is Variables {
  return !!scope && scope.depth > RECURSIVE_DEPTH;
}

/** Stops a template that repeats itself without end. A cycle that branches would never get as far as the limit. */
export function checkNesting(scope: Variables | undefined, item: unknown): void {
  if (!isDeep(scope)) return;
  let repeats = 0;
  for (let outer: Variables | undefined = scope; outer && Object(item) === item; outer = outer.parent) {
    if ('item' in outer && outer.item === item) repeats++;
  }
  if (repeats > 1) fail('Templates nest without end', 'The data contains itself.');
  if (scope.depth >= MAX_DEPTH) fail(`Templates nest more than ${MAX_DEPTH} deep`, 'Flatten the data.');
}
