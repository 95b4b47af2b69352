// A contestant exports `mount(box)`, which gives `{ replace(rows), append(rows), updateEveryTenth(suffix), swap(a, b),
// clear(), flush() }`. Selecting and removing are clicks on a row's links. `flush` applies whatever is pending.
import { frames, seededRandom } from '../page-tools.js';

const words = [
  ['quiet', 'brisk', 'hollow', 'gentle', 'crooked', 'ancient', 'tidy', 'remarkable', 'damp', 'bold'],
  ['amber', 'teal', 'crimson', 'grey', 'violet', 'olive', 'ivory', 'indigo'],
  ['harbour', 'kettle', 'ladder', 'meadow', 'lantern', 'violin', 'bridge', 'owl', 'compass', 'orchard'],
];
const box = document.getElementById('box');
const tableRows = () => [...box.querySelectorAll('tr')];

export function drive(contestant) {
  const random = seededRandom(1);
  let table;
  let nextId = 1;
  let model = [];
  let selected;
  let pending;
  let nodesBefore;

  /** New rows join the model. The contestant gets copies, which it may change. */
  function addRows(count) {
    const rows = Array.from({ length: count }, () => ({
      id: nextId++,
      label: words.map((choices) => choices[random(choices.length)]).join(' '),
    }));
    model = model.concat(rows);
    return rows.map((row) => ({ ...row }));
  }

  // Each of these changes the model, and returns the action to time, which should do the same to the table.
  const operations = {
    replace(count) {
      model = [];
      const rows = addRows(count);
      return () => table.replace(rows);
    },
    append(count) {
      const rows = addRows(count);
      return () => table.append(rows);
    },
    update() {
      for (let index = 0; index < model.length; index += 10) model[index].label += ' !!!';
      return () => table.updateEveryTenth(' !!!');
    },
    select(index) {
      selected = model[index].id;
      const link = tableRows()[index].querySelector('.label');
      return () => link.click();
    },
    swap(a, b) {
      [model[a], model[b]] = [model[b], model[a]];
      return () => table.swap(a, b);
    },
    remove(index) {
      model.splice(index, 1);
      const link = tableRows()[index].querySelector('.remove');
      return () => link.click();
    },
    clear() {
      model = [];
      return () => table.clear();
    },
  };

  function verify() {
    const rows = tableRows();
    if (rows.length !== model.length) throw new Error(`The table has ${rows.length} rows, not ${model.length}.`);
    rows.forEach((row, index) => {
      const { id, label } = model[index];
      // Reading `cells` or `classList` would give each row more objects, which a later step would pay to remove.
      const cells = row.innerHTML.split('</td>').slice(0, -1);
      const shown = `${cells.map((cell) => cell.replace(/<.*?>/g, ''))} ${row.className === 'selected'}`;
      const expected = `${[id, label, '', '']} ${id === selected}`;
      if (shown !== expected) throw new Error(`Row ${index} shows "${shown}", not "${expected}".`);
      if ((nodesBefore.get(id) ?? row) !== row) throw new Error(`Row ${index} did not keep its element.`);
    });
  }

  return {
    /**
     * Mounts a new, empty table. In a reused one, Lit would pay for earlier rounds: it leaves a comment behind for each
     * row that it removes.
     */
    async mount() {
      model = [];
      box.innerHTML = '<div></div>';
      table = await contestant.mount(box.firstChild);
      await frames(1);
    },

    /** Fills the table with no check, which would add to the heap. */
    async fill(count) {
      operations.replace(count)();
      table.flush();
      await frames(1);
    },

    async arm([name, ...args], collectGarbage) {
      nodesBefore = new Map(tableRows().map((row, index) => [model[index].id, row]));
      pending = operations[name](...args);
      if (collectGarbage) globalThis.gc();
      await frames(1);
    },

    /** The ms of script and forced layout. The check follows in the same task, so no work can be put off. */
    async time({ discard } = {}) {
      const start = performance.now();
      pending();
      table.flush();
      box.getBoundingClientRect();
      const elapsed = performance.now() - start;
      verify();
      pending = nodesBefore = undefined;
      // Painting a table that has served its purpose would only lengthen the run.
      if (discard) box.replaceChildren();
      // Otherwise the paint would share the machine with the next contestant's turn.
      await frames(1);
      return elapsed;
    },
  };
}
