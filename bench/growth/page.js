const box = document.getElementById('box');

export function drive({ jobs }) {
  return {
    names: () => Object.keys(jobs),

    async time(name, count) {
      box.replaceChildren();
      const job = await jobs[name](count, box);
      globalThis.gc();
      const start = performance.now();
      const check = await job();
      const elapsed = performance.now() - start;
      if (!check()) throw new Error(`"${name}" gave a wrong result.`);
      return elapsed;
    },
  };
}
