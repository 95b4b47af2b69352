import { seededRandom } from '../page-tools.js';

export const texts = [1, 2, 3, 4].map((lines) =>
  Array(lines).fill('The quick brown fox jumps over the lazy dog').join('\n'),
);

/** Items of one to four lines, the same for every contestant. Each id is the item's index. */
export function createItems(count) {
  const random = seededRandom(1);
  return Array.from({ length: count }, (_, id) => ({ id, text: texts[random(4)] }));
}

/** The rows that can be seen in the box, from top to bottom, however the contestant arranges them. */
export function visibleRows() {
  const box = document.getElementById('box');
  return [...box.querySelectorAll('.row')]
    .filter((row) => row.checkVisibility({ visibilityProperty: true }))
    .map((row) => {
      const { top, bottom } = row.getBoundingClientRect();
      return { id: Number(row.firstElementChild.textContent), text: row.textContent, top, bottom };
    })
    .filter(({ top, bottom }) => bottom > 0 && top < box.clientHeight)
    .sort((a, b) => a.top - b.top);
}
