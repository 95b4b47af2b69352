import { expect } from '@open-wc/testing';
import 'bind-elements';
import { mount } from '../support/mount.js';

const status = (slot) => `<template slot="${slot}"><p>${slot}</p></template>`;
const ITEM = '<template slot="item"><p>@{item}</p></template>';
const ITEMS = `items='["Peru", "Chile"]'`;

const CASES = {
  'a list': [`<bind-list ${ITEMS}>${status('header')}${ITEM}${status('footer')}</bind-list>`],
  'a list without a template': [`<bind-list ${ITEMS}></bind-list>`],
  'a virtual list with a style': [`<bind-list layout="linear" ${ITEMS}><style></style>${ITEM}</bind-list>`],
  'an empty list': [`<bind-list items="[]">${status('empty')}</bind-list>`],
  'a pager': [`<bind-pager loop ${ITEMS}>${ITEM}</bind-pager>`],
  'a spinner': [`<bind-spinner value="Peru" ${ITEMS}></bind-spinner>`],
  'a spinner with chips': [`<bind-spinner multiple values='["Peru"]' ${ITEMS}></bind-spinner>`],
  'a view': [
    '<bind-view>Dear <b>Ms</b> <template>@{name}, <i>hello</i></template></bind-view>',
    { variables: { name: 'Li' } },
  ],
};

describe('An element that is restored from its HTML', () => {
  const contentOf = (element) => [element.textContent, ...[...element.children].map(({ localName }) => localName)];

  for (const [name, [html, properties]] of Object.entries(CASES)) {
    for (const keepsComments of [true, false]) {
      it(`shows its content once: ${name}, ${keepsComments ? 'with' : 'without'} comments`, async () => {
        const original = await mount(html, properties);
        let element = original;
        for (let round = 0; round < 2; round++) {
          const saved = keepsComments ? element.outerHTML : element.outerHTML.replace(/<!--.*?-->/g, '');
          element = await mount(saved, properties);
          expect(contentOf(element)).to.deep.equal(contentOf(original));
        }
      });
    }
  }

  it('keeps the children that a living element is given in place of all of its own', async () => {
    const list = await mount(`<bind-list ${ITEMS}>${ITEM}</bind-list>`);
    list.innerHTML = `<h2 slot="header">Mine</h2>${ITEM}`;
    await list.updateComplete;
    expect(list.textContent).to.equal('MinePeruChile');
  });
});
