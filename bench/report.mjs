export const OURS = 'bind-elements';

/** The contestants in the order of one round. Each round starts with the next, so that none is always first. */
export function inTurn(contestants, round) {
  return contestants.map((_, index) => contestants[(index + round) % contestants.length]);
}

/** Measurements by contestant and label. */
export class Samples {
  #values = new Map();

  add(contestant, label, value) {
    const key = `${contestant}: ${label}`;
    this.#values.set(key, [...(this.#values.get(key) ?? []), value]);
  }

  /** NaN where nothing was measured, as for a contestant that was left out. */
  median(contestant, label) {
    const sorted = this.#sorted(contestant, label);
    return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
  }

  /** The mean of the middle half. Where times fall into a fast and a slow group, a median jumps between the two. */
  midmean(contestant, label) {
    const sorted = this.#sorted(contestant, label);
    const cut = (sorted.length + 1) >> 2;
    const middle = sorted.slice(cut, sorted.length - cut);
    return middle.reduce((sum, value) => sum + value, 0) / middle.length;
  }

  #sorted(contestant, label) {
    return this.#values.get(`${contestant}: ${label}`)?.toSorted((a, b) => a - b) ?? [];
  }
}

export function figure(value, unit = '') {
  if (!Number.isFinite(value)) return '-';
  return value.toFixed(value >= 100 ? 0 : value >= 10 ? 1 : 2) + unit;
}

export function printTable(title, head, rows) {
  const rule = head.map((_, column) => (column === 0 ? '---' : '---:'));
  console.log(`\n### ${title}\n\n${[head, rule, ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n')}`);
}
