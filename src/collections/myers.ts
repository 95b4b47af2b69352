import { loop, type Work } from './work.js';

/**
 * For each new index, the old one that it continues, or -1, when items can only be compared in pairs.
 *
 * This is Myers's O(ND) algorithm in linear space: search from both ends until the paths meet, split there, and
 * repeat on the halves. With `detectMoves`, what is left over is then paired up.
 */
export function* matchPairs(
  oldLength: number,
  newLength: number,
  same: (oldIndex: number, newIndex: number) => unknown,
  detectMoves = true,
): Work<number[]> {
  const origins = new Array<number>(newLength).fill(-1);
  let steps = 0;

  function* solve(x0: number, x1: number, y0: number, y1: number): Work {
    for (; x0 < x1 && y0 < y1 && same(x0, y0); origins[y0++] = x0++) if (++steps % 256 === 0) yield;
    for (; x0 < x1 && y0 < y1 && same(x1 - 1, y1 - 1); origins[--y1] = --x1) if (++steps % 256 === 0) yield;
    const width = x1 - x0;
    const height = y1 - y0;
    if (!width || !height) return;
    // For each direction and each diagonal k = x - y, the furthest x that a path has reached.
    const zero = height + 1;
    const furthest = [0, 1].map(() => new Int32Array(width + height + 3).fill(-1));
    for (let round = 0; ; round++) {
      const edits = round >> 1;
      const backward = round & 1;
      const reach = furthest[backward];
      for (let k = Math.max(-edits, edits - 2 * height); k <= Math.min(edits, 2 * width - edits); k += 2) {
        let x = Math.min(Math.max(reach[zero + k + 1], reach[zero + k - 1] + 1), width, height + k);
        for (; ; x++) {
          if (++steps % 256 === 0) yield;
          if (x === width || x - k === height) break;
          if (!(backward ? same(x1 - 1 - x, y1 - 1 - x + k) : same(x0 + x, y0 + x - k))) break;
        }
        reach[zero + k] = x;
        if (x + furthest[1 - backward][zero + width - height - k] < width) continue;
        const [splitX, splitY] = backward ? [x1 - x, y1 - x + k] : [x0 + x, y0 + x - k];
        yield* solve(x0, splitX, y0, splitY);
        return yield* solve(splitX, x1, splitY, y1);
      }
    }
  }

  yield* solve(0, oldLength, 0, newLength);
  if (detectMoves) {
    const used = new Uint8Array(oldLength);
    const added: number[] = [];
    yield* loop(0, newLength, (y) => (origins[y] < 0 ? added.push(y) : (used[origins[y]] = 1)));
    for (let x = 0; x < oldLength; x++) {
      if (used[x]) continue;
      yield* loop(0, added.length, (i) => {
        if (used[x] || origins[added[i]] >= 0 || !same(x, added[i])) return;
        origins[added[i]] = x;
        used[x] = 1;
      });
    }
  }
  return origins;
}
