/** What the buttons do to a list. `at` is the index of an item in view, and one that `adds` gets a new item. */
export const mutations = [
  { name: 'Insert', adds: true, apply: (list, at, item) => list.insertAll(Math.min(at + 1, list.length), [item]) },
  { name: 'Prepend', adds: true, apply: (list, _, item) => list.unshift(item) },
  { name: 'Remove', apply: (list, at) => list.removeAt(at) },
  { name: 'Move', apply: (list, at) => list.move(at, (at + 2) % list.length) },
  { name: 'Reverse', apply: (list) => list.reverse() },
];
