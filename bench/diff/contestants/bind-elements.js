import { DiffObservableList } from 'bind-elements';

export function start(items) {
  const list = new DiffObservableList({ key: (item) => item.id });
  list.update(items);
  let changes;
  list.onChange((records) => {
    performance.mark('applied');
    changes = records;
  });
  return {
    update: (next) => list.update(next),
    updateAsync: (next) => list.updateAsync(next),
    items: () => list.toArray(),
    replay(copy) {
      for (const { type, from, to, count } of changes) {
        if (type !== 'move') throw new Error(`A shuffle gave a change of type "${type}".`);
        copy.splice(to, 0, ...copy.splice(from, count));
      }
    },
  };
}
