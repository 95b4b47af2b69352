/**
 * The longest scroller that we make. Browsers give up at 17.9 or 33.5 million pixels, and past 2^23 their
 * single-precision geometry is off by a whole pixel.
 */
export const MAX_LENGTH = 8_000_000;

const EDGE_ZONE = 20_000;

/**
 * Maps an offset in a length of `from` to one in a length of `to`. Near both ends distances are kept, so that the ends
 * meet exactly; between them the mapping is linear. Swapping the lengths inverts it.
 */
export function mapOffset(offset: number, from: number, to: number): number {
  const zone = Math.min(from / 4, to / 4, EDGE_ZONE);
  if (offset <= zone || from === to) return offset;
  if (offset >= from - zone) return to - (from - offset);
  return zone + ((offset - zone) * (to - 2 * zone)) / (from - 2 * zone);
}
