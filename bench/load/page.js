// The contestants are those of the scroll suite. Here the list is mounted as soon as the script runs.
import { frames } from '../page-tools.js';
import { createItems, visibleRows } from '../scroll/rows.js';

export function drive(contestant) {
  const items = createItems(1000);
  contestant.mount(document.getElementById('box'), items);

  return {
    /** The ms from the start of the navigation to the first paint of text. The page has no text but the rows'. */
    async firstRowTime() {
      const firstPaint = () => performance.getEntriesByName('first-contentful-paint')[0];
      while (!firstPaint()) {
        if (performance.now() > 20_000) throw new Error('No row was painted.');
        await frames(1);
      }
      const [first] = visibleRows();
      if (first?.text !== `0 ${items[0].text}`) throw new Error(`The first row in view is "${first?.text}".`);
      return firstPaint().startTime;
    },
  };
}
