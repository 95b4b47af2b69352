// A contestant exports `start(rows)`, which stores the rows and gives `{ build, search, order, edit, read }`. After
// `build()` it has a view, with a listener, of the rows whose name holds the search text, by price.
import { frames, seededRandom } from '../page-tools.js';

const LETTERS = 'aeiostnrlk';

export function drive(contestant) {
  const random = seededRandom(1);
  const word = () => Array.from({ length: 8 }, () => LETTERS[random(LETTERS.length)]).join('');
  let rows;
  let query;
  let view;
  let edits;
  // No two rows have the same price, so there is one right order.
  const priced = (id, name) => ({ id, name, price: random(1000) * 1e6 + id });

  /** Edits that each give one row another price. */
  function plan(count) {
    edits = Array.from({ length: count }, () => rows[random(rows.length)]).map(({ id, name }) => priced(id, name));
    for (const row of edits) rows[row.id] = row;
  }

  return {
    arm(count) {
      rows = Array.from({ length: count }, (_, id) => priced(id, `X${word()}`));
      query = { text: '', direction: 1 };
      view = contestant.start(rows.slice());
    },

    build: () => void view.build(),
    search: (text) => view.search((query.text = text)),
    order: () => view.order((query.direction *= -1)),
    plan,
    edit: () => edits.forEach((row) => view.edit(row)),
    show: () => view.show(document.getElementById('box')),

    async stream(frameCount, editsPerFrame) {
      for (let frame = 0; frame < frameCount; frame++) {
        await new Promise(requestAnimationFrame);
        plan(editsPerFrame);
        this.edit();
      }
      await frames(1);
    },

    verify() {
      const expected = rows
        .filter((row) => row.name.toLowerCase().includes(query.text))
        .sort((a, b) => query.direction * (a.price - b.price));
      const actual = view.read();
      const same = actual.length === expected.length && expected.every((row, i) => row.price === actual[i].price);
      if (!same) throw new Error('The view has the wrong rows.');
      const shown = document.querySelector('#box p');
      if (shown && shown.textContent !== `${expected[0].name} ${expected[0].price}`)
        throw new Error('The list is stale.');
    },
  };
}
