/** The part of the way that is left, `elapsed` ms into a scroll that takes `duration` and slows towards its end. */
export function wayLeft(elapsed: number, duration: number): number {
  return Math.max(0, 1 - elapsed / duration) ** 3;
}
