import 'bind-elements';

export async function mount(box, items) {
  box.innerHTML = '<bind-spinner searchable item-key="id"><template><div>@{item.name}</div></template></bind-spinner>';
  const spinner = box.firstElementChild;
  await Object.assign(spinner, { items }).updateComplete;
  const input = spinner.shadowRoot.querySelector('input');
  return {
    focus: () => input.click(),
    type(text) {
      input.value = text;
      input.dispatchEvent(new Event('input'));
      return spinner.updateComplete;
    },
    count: () => Number(spinner.querySelector('[role=option]')?.ariaSetSize ?? 0),
  };
}
