/** How many seeds each random test of the elements tries. `MONKEY_SEEDS=20` in the environment gives a longer run. */
export const SEEDS: number = (globalThis as any).MONKEY_SEEDS ?? 1;

/** Gives a whole number below its argument. */
type Random = (below: number) => number;

/** The same numbers for the same first state. The benchmarks make their data with it. */
export function seededRandom(state: number): Random {
  return (below) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * below);
  };
}

/** As `seededRandom`, for a test that counts through seeds: neighbouring ones give unrelated numbers from the start. */
export function seeded(seed: number): Random {
  return seededRandom(Math.imul(seed + 1, 2654435761));
}
