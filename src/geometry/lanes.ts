import { FULL_SPAN, MAX_SLOTS, type Anchor, type Rows, type Slot } from './slot.js';

/**
 * Lays out a staggered grid outwards from the anchor until it covers `from` to `to`.
 *
 * Downwards, a row goes to the shortest lane. Where a row is depends on every row before it, which after a jump are
 * unknown; so the lanes start level there, and upwards a row goes to the lane with the most room. Rows that were seen
 * keep their lanes, which makes the way back exact. Lanes that were filled upwards reach the start of the list, or a
 * full-span row, unevenly: then each lane closes its gap while the anchor row stays where it is.
 */
export function fillLanes(rows: Rows, anchor: Anchor, from: number, to: number): Slot[] {
  const { sizes, fullSpan } = rows;
  const above: Slot[] = [];
  let edges = anchor.edges;
  for (let index = anchor.index - 1; Math.max(...edges) > from && above.length < MAX_SLOTS; index--) {
    const [low, high] = [Math.min(...edges), Math.max(...edges)];
    const barrier = index < 0 || fullSpan?.has(index);
    if (barrier && high - low > 0.01) {
      const lanes = new Map(above.map((slot) => [slot.index, slot.lane]));
      const level = { index: index + 1, edges: edges.map(() => low) };
      const [held] = fillDown(rows, anchor, -Infinity);
      const closed = fillDown(rows, level, -Infinity, anchor.index, lanes.set(held.index, held.lane));
      const shift = held.start - closed.at(-1)!.start;
      level.edges.fill(low + shift);
      return fillLanes(rows, level, from, -Infinity)
        .slice(0, -1)
        .concat(fillDown(rows, level, to, anchor.index, lanes));
    }
    if (index < 0) break;
    const seen = sizes.get(index);
    const size = sizes.sizeOf(index);
    const lane = barrier ? FULL_SPAN : (seen?.lane ?? edges.lastIndexOf(high));
    const start = (barrier ? low : edges[lane]) - size;
    edges = edges.map((edge, i) => (barrier ? start - (seen?.slack?.[i] ?? 0) : i === lane ? start : edge));
    above.push({ index, edges, start, size, lane });
  }
  return above.reverse().concat(fillDown(rows, anchor, to));
}

/** Goes at least as far as the row `through`. `lanes` overrides the choice of lane. */
function fillDown(rows: Rows, anchor: Anchor, to: number, through = anchor.index, lanes?: Map<number, number>): Slot[] {
  const { count, sizes, fullSpan } = rows;
  const slots: Slot[] = [];
  let { edges } = anchor;
  for (let index = anchor.index; index < count; index++) {
    const low = Math.min(...edges);
    if (index > through && (low >= to || slots.length >= MAX_SLOTS)) break;
    const full = fullSpan?.has(index);
    const size = sizes.sizeOf(index);
    const lane = full
      ? FULL_SPAN
      : (lanes?.get(index) ?? sizes.get(index)?.lane ?? edges.findIndex((edge) => edge < low + 0.01));
    const start = full ? Math.max(...edges) : edges[lane];
    slots.push({ index, edges, start, size, lane });
    edges = edges.map((edge, i) => (full || i === lane ? start + size : edge));
  }
  return slots;
}
