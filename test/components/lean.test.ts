// This page starts with the lean entries alone, and gains features one test at a time.
import { expect } from '@open-wc/testing';
import { ItemBinding, registerAdapter } from 'bind-elements/lean/list';
import 'bind-elements/features/animation';
import 'bind-elements/lean/pager';
import 'bind-elements/lean/spinner';
import 'bind-elements/lean/view';
import { html } from 'lit';
import { captureErrors, until } from '../support/index.js';

async function mount(markup, properties = {}): Promise<any> {
  document.body.innerHTML = markup;
  const element: any = document.body.firstChild;
  await Object.assign(element, properties).updateComplete;
  return element;
}

const list = (attributes, templates = '') =>
  `<bind-list ${attributes} items="[1, 2, 3]">${templates}<template slot="item"><p>@{item}</p></template></bind-list>`;

describe('the lean entries', () => {
  it('have the basics, and a feature that was imported before the tag', async () => {
    const element = await mount(list('animated'));
    element.items = [3, 1];
    await element.updateComplete;
    expect(element.getAnimations({ subtree: true }).length).to.be.above(0);
    await until(() => element.textContent === '31');
    const spinner = await mount('<bind-spinner items="[1, 2]" value="2" open></bind-spinner>');
    expect([...spinner.querySelectorAll('[role=option]')].map(({ textContent }) => textContent)).to.eql(['1', '2']);
    expect((await mount('<bind-pager items="[7]"></bind-pager>')).textContent).to.equal('7');
  });

  const header = '<template slot="item" sticky when="@{item === 1}"><b>@{item}</b></template>';
  const tableRow = '<template slot="item"><tr><td>@{item}</td></tr></template>';
  for (const [name, markup, works, properties] of [
    [
      'selection',
      list('selection="single"'),
      (element) => element.querySelector('[aria-selected=true]')?.textContent === '2',
      { selectedItem: 2 },
    ],
    ['reorder', list('reorderable'), (element) => element.role === 'group'],
    ['virtual', list('layout="linear"'), (element) => element.querySelector('[aria-setsize="3"]')],
    ['grid', list('layout="staggered"'), (element) => element.querySelectorAll('p')[1]?.offsetLeft > 0],
    ['table', list('layout="table"', tableRow), (element) => element.querySelector('[role=cell]')],
    ['sticky', list('layout="linear"', header), (element) => element.querySelector('[data-sticky]')],
    ['src', '<bind-list src="data:application/json,[4]"></bind-list>', (element) => element.textContent === '4'],
    ['pager-children', '<bind-pager><p>a</p><p>b</p></bind-pager>', (element) => element.lastElementChild.inert],
    [
      'pager-controls',
      '<bind-pager controls items="[1]"></bind-pager>',
      (element) => element.shadowRoot.querySelector('[part~=dot]'),
    ],
    ['carousel', '<bind-pager loop items="[1, 2]"></bind-pager>', (element) => element.textContent === '122'],
  ] as any) {
    it(`name the import of "${name}" in one error, and work once it has come`, async () => {
      const errors = captureErrors();
      const element = await mount(markup, properties);
      await Object.assign(element, { itemLabel: 'x' }).updateComplete;
      expect(errors.map(({ message }) => message.split('Add ')[1])).to.eql([
        `import 'bind-elements/features/${name}'.`,
      ]);
      await import(`../../components/features/${name}.ts`);
      await until(() => works(element));
      expect(errors).to.have.length(1);
    });
  }

  it('need "lit" for a function that gives more than text', async () => {
    const errors = captureErrors();
    const element = await mount(list(''), { itemBinding: ItemBinding.of('item', ({ item }) => `#${item}`) });
    expect(element.textContent).to.equal('#1#2#3');
    const bold = (): any => ({ itemBinding: ItemBinding.of('item', ({ item }) => html`<b>${item}</b>`) });
    await Object.assign(element, bold()).updateComplete;
    expect(errors.map(({ message }) => message.includes('bind-elements/features/lit'))).to.eql([true]);
    await import('../../components/features/lit.ts');
    await Object.assign(element, bold()).updateComplete;
    expect([element.textContent, element.querySelectorAll('b').length]).to.eql(['123', 3]);
  });

  it('need "forms" for a control, whose adapters never hide one that the page registered earlier', async () => {
    const errors = captureErrors();
    const markup =
      '<bind-view><template><input value="@={name}"><textarea value="@{name}"></textarea></template></bind-view>';
    registerAdapter({ attributes: ['value'], selector: 'textarea', apply: (element) => void (element.title = 'own') });
    await mount(markup, { variables: { name: 'Ada' } });
    expect(errors.map(({ message }) => message.includes('bind-elements/features/forms'))).to.eql([true]);
    await import('../../components/features/forms.ts');
    const view = await mount(markup, { variables: { name: 'Ada' } });
    expect([view.querySelector('input').value, view.querySelector('textarea').title]).to.eql(['Ada', 'own']);
  });
});
