/** Resolves after this many frames have been drawn. */
export async function frames(count) {
  for (let frame = 0; frame < count; frame++) await new Promise(requestAnimationFrame);
  await new Promise((resolve) => setTimeout(resolve));
}

// Seeded, so that every contestant gets the same data.
export { seededRandom } from '../test/support/seeded.ts';

/** An array of `make(id)` for each id from 0. */
export const range = (length, make = (id) => ({ id })) => Array.from({ length }, (_, id) => make(id));
