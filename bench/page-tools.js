/** Resolves after this many frames have been drawn. */
export async function frames(count) {
  for (let frame = 0; frame < count; frame++) await new Promise(requestAnimationFrame);
  await new Promise((resolve) => setTimeout(resolve));
}

// Seeded, so that every contestant gets the same data.
export { seededRandom } from '../test/support/seeded.ts';

export { range } from '../test/support/range.ts';
