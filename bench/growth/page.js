const box = document.getElementById('box');

export function drive(tables) {
  return {
    names: (table) => Object.keys(tables[table]),

    async time(table, name, count) {
      box.replaceChildren();
      box.hidden = true;
      const job = await tables[table][name](count, box);
      globalThis.gc();
      const start = performance.now();
      const check = await job();
      const elapsed = performance.now() - start;
      if (!check()) throw new Error(`"${name}" gave a wrong result.`);
      return elapsed;
    },
  };
}
