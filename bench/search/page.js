import { frames } from '../page-tools.js';

/** A contestant has `mount(box, items)`, which gives `{ focus(), type(text), count() }`. */
export function drive({ mount }) {
  let field;
  return {
    async mount(names) {
      const box = document.getElementById('box');
      box.replaceChildren();
      field = await mount(
        box,
        names.map((name, id) => ({ id, name })),
      );
      await frames(2);
    },

    async focus(pause) {
      field.focus();
      if (pause) await new Promise((resolve) => setTimeout(resolve, pause));
    },

    /** The time until the page holds the answer and has laid it out, and the number of results. */
    async type(text) {
      const start = performance.now();
      await field.type(text);
      document.body.getBoundingClientRect();
      const time = performance.now() - start;
      await frames(1);
      return { time, count: field.count() };
    },
  };
}
