import { FULL_SPAN, MAX_SLOTS, type Anchor, type Rows, type Slot } from './slot.js';

/** Lays out a grid outwards from the anchor until it covers `from` to `to`. */
export function fillLines(rows: Rows, anchor: Anchor, from: number, to: number): Slot[] {
  const first = lineStart(rows, anchor.index);
  const above: Slot[] = [];
  for (let index = first, edge = anchor.edges[0]; index > 0 && edge > from && above.length < MAX_SLOTS;) {
    const slots = line(rows, (index = lineStart(rows, index - 1)));
    edge -= sizeOf(slots);
    for (const slot of slots.reverse()) above.push(startAt(slot, edge));
  }
  const below: Slot[] = [];
  for (let index = first, edge = anchor.edges[0]; index < rows.count && below.length < MAX_SLOTS;) {
    if (edge >= to && index > first) break;
    const slots = line(rows, index);
    for (const slot of slots) below.push(startAt(slot, edge));
    edge += sizeOf(slots);
    index += slots.length;
  }
  return above.reverse().concat(below);
}

/** Lines restart after each full-span row. */
function lineStart({ spans, fullSpan }: Rows, index: number): number {
  if (spans === 1) return index;
  const mark = fullSpan?.before(index) ?? -1;
  return mark === index ? index : index - ((index - mark - 1) % spans);
}

function line({ count, spans, sizes, fullSpan }: Rows, first: number): Slot[] {
  const slots: Slot[] = [];
  for (let index = first; index < Math.min(count, first + spans); index++) {
    const full = spans > 1 && fullSpan?.has(index);
    if (full && index > first) break;
    slots.push({ index, edges: [0], start: 0, size: sizes.sizeOf(index), lane: full ? FULL_SPAN : index - first });
    if (full) break;
  }
  return slots;
}

function sizeOf(line: Slot[]): number {
  return line.reduce((largest, { size }) => Math.max(largest, size), 0);
}

function startAt(slot: Slot, start: number): Slot {
  slot.start = slot.edges[0] = start;
  return slot;
}
