import ListDiffer from '@egjs/list-differ';

export function start(items) {
  const differ = new ListDiffer(items, (item) => item.id);
  let moves;
  return {
    // `ordered` is lazy. It holds the moves in an order that can be applied, which is what our changes are.
    update: (next) => (moves = differ.update(next).ordered),
    replay(copy) {
      for (const [from, to] of moves) copy.splice(to, 0, ...copy.splice(from, 1));
    },
  };
}
