// A contestant exports `mount()`, which brings its markup to life with the data of data.js.
// Each text that is checked has an `elementtiming` attribute, so the browser reports when it was first painted.
import { DEADLINE, firstContent, moment } from '../paints.js';
import { expectTexts } from '../screen.js';
import { firstChoice, rowsWith } from './data.js';

/** Below the header, in the table's 330 px. */
const ROWS_IN_VIEW = 10;

/** Throws unless the page is right for the chosen tags. Returns the elements of the texts in view. */
function check(chosen) {
  const byId = (id) => document.getElementById(id);
  const rows = rowsWith(chosen);
  const cells = rows.slice(0, ROWS_IN_VIEW).flatMap(({ name, tag, price }) => [name, tag, price]);
  if (document.querySelectorAll('tr').length > 100) throw new Error('Rows far from the view exist.');
  return [
    ...expectTexts(document.body, 'h1', [`${rows.length} products`]),
    ...expectTexts(byId('picker'), '.chip', chosen),
    ...expectTexts(byId('table'), 'td', cells),
    ...expectTexts(byId('carousel'), '.slide', ['Offer 0', 'Offer 1', 'Offer 2']),
  ];
}

/** Repeats an attempt until it no longer throws. It waits long between them, since a check forces a layout. */
async function eventually(attempt) {
  for (;;) {
    await new Promise((resolve) => setTimeout(resolve, 500));
    try {
      return attempt();
    } catch (error) {
      if (performance.now() > DEADLINE) throw error;
    }
  }
}

export function drive(contestant) {
  const paintTimes = new Map();
  new PerformanceObserver((entries) => {
    for (const { element, renderTime } of entries.getEntries()) paintTimes.set(element, renderTime);
  }).observe({ type: 'element' });
  contestant.mount();

  function paintTime(element) {
    if (!paintTimes.has(element)) throw new Error(`"${element.textContent}" was not painted.`);
    return paintTimes.get(element);
  }

  return {
    async moments() {
      const first = await firstContent();
      const times = await eventually(() => check(firstChoice).map(paintTime));
      return { first, all: moment(Math.max(...times)) };
    },

    async checkAdded(tag) {
      await eventually(() => check([...firstChoice, tag]));
    },
  };
}
