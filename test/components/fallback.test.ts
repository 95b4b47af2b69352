import { expect } from '@open-wc/testing';
import { ObservableField, PagedList } from 'bind-elements';
import { captureErrors, until } from '../support/index.js';
import { afterTest, frames, mount, range, stage, texts } from '../support/mount.js';

const names = range(30, (index) => `Row ${index}`);
const STYLE = '<style>p { margin: 0; height: 30px }</style>';
const printed = (count) => range(count, (index) => `<p slot="fallback">${names[index]}</p>`).join('');
const markup = (tag, attributes = '', count = 3, more = '') =>
  `${STYLE}<${tag} ${attributes}><template slot="item"><p>@{item}</p></template>${more}${printed(count)}</${tag}>`;
const seen = (element) => [...element.children].filter((child) => child.getClientRects().length > 0);
const seenTexts = (element) => seen(element).map((child) => child.textContent);
const places = (element) => seen(element).map((child) => JSON.stringify(child.getBoundingClientRect()));
const STATUS = ['header', 'empty', 'loading', 'error']
  .map((slot) => `<template slot="${slot}"><b>${slot}</b></template>`)
  .join('');

describe('slot="fallback"', () => {
  for (const attributes of [
    '',
    'style="display: grid; grid-template-columns: 1fr 1fr; gap: 7px"',
    'layout="linear"',
    'layout="linear" style="height: 200px"',
  ]) {
    it(`is replaced before the next frame by rows in the same places, in <bind-list ${attributes}>`, async () => {
      const list = await mount(markup('bind-list', attributes));
      await frames();
      const before = [places(list), list.offsetHeight];
      expect(seenTexts(list)).to.eql(names.slice(0, 3));
      list.items = names.slice(0, 3);
      await list.updateComplete;
      expect(list.querySelector('[slot=fallback]')).to.equal(null);
      expect(texts(list)).to.eql(names.slice(0, 3));
      expect([places(list), list.offsetHeight]).to.eql(before);
    });
  }

  for (const attributes of ['', 'layout="linear"']) {
    it(`keeps the place to which the user scrolled it, in <bind-list ${attributes}>`, async () => {
      const list = await mount(markup('bind-list', `${attributes} style="height: 200px"`, 30));
      const topOf = (text) =>
        seen(list)
          .find((row) => row.textContent === text)
          .getBoundingClientRect().top;
      list.scrollTop = 310;
      await frames();
      const before = topOf('Row 12');
      list.items = names;
      await frames();
      expect(topOf('Row 12')).to.be.closeTo(before, 1);
    });
  }

  it('stands in for a pager and for a spinner', async () => {
    for (const tag of ['bind-pager', 'bind-spinner']) {
      const element = await mount(markup(tag, 'selected-index="0" offscreen-limit="0" controls', 1));
      expect(seenTexts(element)).to.eql(['Row 0']);
      expect(element.offsetHeight).to.equal(30);
      element.items = names;
      await element.updateComplete;
      expect(element.querySelector('[slot=fallback]')).to.equal(null);
      expect(texts(element)).to.eql(['Row 0']);
      expect(seenTexts(element)).to.eql(['Row 0']);
    }
  });

  it('is never shown beside items that are there from the start', async () => {
    const list = await mount(markup('bind-list', `items='["a"]'`));
    expect(texts(list)).to.eql(['a']);
  });

  it('leaves the children as the server printed them while there are no items', async () => {
    const list = stage(markup('bind-list', '', 2, STATUS)).lastChild as any;
    const before = list.outerHTML;
    await frames();
    expect(list.outerHTML).to.equal(before);
  });

  it('gives way to the empty template when the answer is that there are no items', async () => {
    const items = new ObservableField(null);
    const list = await mount(markup('bind-list', '', 2, STATUS), { items });
    expect(seenTexts(list)).to.eql(['Row 0', 'Row 1']);
    items.set([]);
    await list.updateComplete;
    expect(seenTexts(list)).to.eql(['header', 'empty']);
  });

  it('stays while src loads', async () => {
    let answer;
    const { fetch } = window;
    afterTest(() => (window.fetch = fetch));
    window.fetch = () => new Promise((resolve) => (answer = resolve));
    const list = await mount(markup('bind-list', 'src="/rows.json"', 2, STATUS));
    await frames();
    expect(seenTexts(list)).to.eql(['Row 0', 'Row 1']);
    answer(Response.json(['a']));
    await until(() => !list.querySelector('[slot=fallback]'));
    expect(seenTexts(list)).to.eql(['header', 'a']);
  });

  it('stays while a paged list loads its first page', async () => {
    let answer;
    const items = new PagedList({ load: () => new Promise((resolve) => (answer = resolve)) } as any);
    const list = await mount(markup('bind-list', '', 2, STATUS), { items });
    await frames();
    expect(seenTexts(list)).to.eql(['Row 0', 'Row 1']);
    answer({ items: ['a'] });
    await until(() => !list.querySelector('[slot=fallback]'));
    expect(seenTexts(list)).to.eql(['header', 'a']);
  });

  it('gives way to an error template, and outlasts a failure without one', async () => {
    const errors = captureErrors();
    const told = await mount(markup('bind-list', 'src="data:,{"', 2, STATUS));
    const untold = await mount(markup('bind-list', 'src="data:,{"', 2));
    await until(() => errors.length > 0 && !told.querySelector('[slot=fallback]'));
    expect(seenTexts(told)).to.eql(['header', 'error']);
    expect(seenTexts(untold)).to.eql(['Row 0', 'Row 1']);
  });

  it('lets the element show itself when the page removes it', async () => {
    const list = await mount(markup('bind-list', '', 1, STATUS));
    list.querySelector('[slot=fallback]').remove();
    await list.updateComplete;
    expect(seenTexts(list)).to.eql(['header', 'empty']);
  });
});
