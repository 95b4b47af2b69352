// The contestants are those of the scroll suite. Here the list is mounted as soon as the script runs.
import { createItems, visibleRows } from '../../scroll/rows.js';
import { firstContent } from '../paints.js';

export function drive(contestant) {
  const items = createItems(1000);
  contestant.mount(document.getElementById('box'), items);

  return {
    async moments() {
      const first = await firstContent();
      const [row] = visibleRows();
      if (row?.text !== `0 ${items[0].text}`) throw new Error(`The first row in view is "${row?.text}".`);
      return { first };
    },
  };
}
