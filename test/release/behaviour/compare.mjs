// Finds where two observations differ.

/** Builds round in different places. */
const TOLERANCE_PX = 1.5;

const isObject = (value) => typeof value === 'object' && value !== null;

/** Yields `{ path, released, today }` for each value that differs. A path is as `rowRoles.12.aria-posinset`. */
export function* compare(released, today, path = '') {
  if (isObject(released) && isObject(today)) {
    for (const key of new Set([...Object.keys(released), ...Object.keys(today)])) {
      yield* compare(released[key], today[key], path ? `${path}.${key}` : key);
    }
  } else if (path.startsWith('places.') ? !(Math.abs(released - today) <= TOLERANCE_PX) : released !== today) {
    yield { path, released, today };
  }
}
