// The least that any search must do. It shows nothing, and its labels are prepared beforehand.
export function mount(_box, items) {
  const labels = items.map(({ name }) => name.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase());
  let found = [];
  return {
    focus() {},
    type: (text) => (found = labels.filter((label) => label.includes(text))),
    count: () => found.length,
  };
}
