// Lists side by side, for the tests of dragging between them.
import { ObservableList } from 'bind-elements';
import { frames, stage } from '../../support/mount.js';

export const CARD = '<p data-id="@{item}" style="margin: 0; height: 30px; min-width: 40px">@{item}</p>';

/** One list for each entry. A string stands for an `ObservableList` of its letters. */
export async function board(contents, attributes: string | string[] = '', { row = CARD, style = '' } = {}) {
  const column = (_, n) => {
    const own = Array.isArray(attributes) ? attributes[n] : `drag-group="cards" ${attributes}`;
    const box = 'flex: none; width: 150px; height: 200px';
    return `<bind-list ${own} aria-label="List ${n}" style="${box}"><template slot="item">${row}</template></bind-list>`;
  };
  const root: any = stage(
    `<div style="display: flex; gap: 30px; ${style}">${contents.map(column).join('')}</div>`,
  ).firstChild;
  const lists = [...root.children];
  lists.forEach(
    (list, n) => (list.items = typeof contents[n] === 'string' ? new ObservableList([...contents[n]]) : contents[n]),
  );
  await frames();
  return {
    root,
    lists,
    card: (id) => root.querySelector(`[data-id="${id}"]`),
    text: () => lists.map(({ items }) => [...(items.get?.() ?? items)].join('')).join(' '),
  };
}

/** A point of an element, as fractions of its size. */
export function at(element, down, across = 0.5) {
  const { x, y, width, height } = element.getBoundingClientRect();
  return { x: x + width * across, y: y + height * down };
}

export const spoken = (list) => list.shadowRoot.querySelector('[role=status]').textContent.trim();
export const previewOf = (list) => list.shadowRoot.querySelector('[part=drag-preview]');
export const focusedId = () => (document.activeElement as HTMLElement).dataset.id;
