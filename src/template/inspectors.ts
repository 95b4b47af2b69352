import type { Position } from './plan.js';

/** Where features look at what the core has made. None of these is called for each row. */
export const inspectors: {
  /** Each is called once for an analysed template, and may add to its specs. */
  plan: ((content: DocumentFragment, positions: Position[]) => void)[];
  /** Called with the `Repeater` in each of its updates. */
  rows?(repeater: object): void;
  /** Called in each update of one of our elements. */
  element?(element: Element): void;
} = { plan: [] };
