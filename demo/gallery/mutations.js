let copies = 0;

/** The same item again, or where the element has an `item-key`, a copy with a new key. */
function another(item, key) {
  return typeof key === 'string' ? { ...item, [key]: `${item[key]}-${++copies}` } : item;
}

/** What the buttons do to a list that is not empty. `at` is the index of an item in view. */
export const mutations = [
  { name: 'Insert', apply: (list, at, key) => list.insertAll(at + 1, [another(list.at(-1), key)]) },
  { name: 'Prepend', apply: (list, _, key) => list.unshift(another(list.at(-1), key)) },
  { name: 'Remove', apply: (list, at) => list.removeAt(at) },
  { name: 'Move', apply: (list, at) => list.move(at, (at + 2) % list.length) },
  { name: 'Reverse', apply: (list) => list.reverse() },
];
