import { expect } from '@open-wc/testing';
import { BindList, ObservableField, PagedList } from 'bind-elements';
import { captureErrors, click, press, until } from '../support/index.js';
import { frames, mount, record, stage, texts } from '../support/mount.js';

const TEMPLATES = `<template slot="empty"><p>Empty</p></template><template slot="loading"><p>Loading</p></template>
  <template slot="error"><p on-click="@{() => retry()}">Failed: @{error}</p></template>`;

async function shownWith(element, properties) {
  await Object.assign(element, properties).updateComplete;
  return texts(element).join();
}

const isBusy = (element) =>
  !!(
    element.matches('[aria-busy=true]') ||
    element.shadowRoot.querySelector('[aria-busy=true]') ||
    element.querySelector('[aria-busy=true]')
  );

for (const tag of ['bind-list', 'bind-pager', 'bind-spinner']) {
  describe(`loading and error on <${tag}>`, () => {
    it('choose the status template, before and after the first render', async () => {
      const element = await mount(`<${tag} loading>${TEMPLATES}</${tag}>`);
      if (tag === 'bind-spinner') await shownWith(element, { open: true });
      expect([texts(element), element.loading, isBusy(element)]).to.eql([['Loading'], true, true]);
      expect(await shownWith(element, { loading: false, error: 'down' })).to.equal('Failed: down');
      expect(isBusy(element)).to.equal(false);
      expect(await shownWith(element, { error: 503 })).to.equal('Failed: 503');
      expect(await shownWith(element, { loading: true })).to.equal('Loading');
      expect(await shownWith(element, { items: ['a'] })).to.equal('Loading');
      expect(await shownWith(element, { loading: false, error: null })).to.equal('');
      expect(await shownWith(element, { items: [] })).to.equal('Empty');
    });

    it('fire retry on the element alone', async () => {
      const element = await mount(`<${tag}>${TEMPLATES}</${tag}>`, { error: 'down' });
      const [own, bubbled] = [record(element, 'retry'), record(element.parentNode, 'retry')];
      element.querySelector('p').click();
      expect([own.length, bubbled.length]).to.eql([1, 0]);
    });

    it('report nothing without an error template', async () => {
      const errors = captureErrors();
      await mount(`<${tag}></${tag}>`, { error: new Error('down') });
      await frames();
      expect(errors).to.eql([]);
    });

    it('can be bound, and still set the attributes', async () => {
      const [loading, error] = [new ObservableField<unknown>(true), new ObservableField<unknown>(null)];
      const markup = `<${tag} loading="@{busy}" error="@{fault}">${TEMPLATES}</${tag}>`;
      const view = await mount(`<bind-view><template>${markup}</template></bind-view>`, {
        variables: { busy: loading, fault: error },
      });
      const element = view.querySelector(tag);
      const seen = () => [texts(element).join(), element.getAttribute('loading'), element.getAttribute('error')];
      expect(seen()).to.eql(['Loading', '', null]);
      loading.set('lazy');
      await view.updateComplete;
      expect(seen()).to.eql(['Empty', 'lazy', null]);
      error.set('down');
      await view.updateComplete;
      expect(seen()).to.eql(['Failed: down', 'lazy', 'down']);
    });
  });
}

describe('loading and error', () => {
  it('give way to the failure of a paged list, which retries by itself', async () => {
    let calls = 0;
    const items = new PagedList({ load: async () => (calls++ ? { items: ['a'] } : Promise.reject('own')) });
    const list = await mount(`<bind-list loading>${TEMPLATES}</bind-list>`, { items });
    const retries = record(list, 'retry');
    await until(() => texts(list).join() === 'Failed: own');
    await click(list.querySelector('p'));
    await until(() => items.length === 1);
    expect([await shownWith(list, {}), retries]).to.eql(['Loading', []]);
  });

  it('show the message of a spinner, where Enter retries', async () => {
    const spinner = await mount('<bind-spinner searchable aria-label="Fruit"></bind-spinner>', { error: 'down' });
    const retries = record(spinner, 'retry');
    spinner.focus();
    await shownWith(spinner, { open: true });
    expect(spinner.shadowRoot.querySelector('[part=retry]').hidden).to.equal(false);
    await press('Enter');
    expect(retries.length).to.equal(1);
  });

  it('keep what a server printed while loading, and end it with a failure', async () => {
    const list = await mount(`<bind-list loading><p slot="fallback">Printed</p>${TEMPLATES}</bind-list>`);
    expect(texts(list)).to.eql(['Printed']);
    await shownWith(list, { loading: false, error: 'down' });
    await until(() => texts(list).join() === 'Failed: down');
  });

  it('are taken over from an element that was not defined yet', async () => {
    const list: any = stage(`<late-status-list>${TEMPLATES}</late-status-list>`).firstChild;
    Object.assign(list, { loading: true, error: 'down' });
    customElements.define('late-status-list', class extends BindList {});
    expect([await shownWith(list, {}), await shownWith(list, { loading: false })]).to.eql(['Loading', 'Failed: down']);
  });

  it('ignore attributes that mean something else', async () => {
    for (const attribute of ['loading="lazy"', 'loading="false"', 'error="Required"']) {
      expect(texts(await mount(`<bind-list ${attribute}>${TEMPLATES}</bind-list>`))).to.eql(['Empty']);
    }
  });

  it('leave the members of a subclass alone', async () => {
    class OwnStatus extends (BindList as any) {
      constructor() {
        super();
        Object.defineProperty(this, 'loading', { value: true });
      }

      error() {}
    }
    customElements.define('own-status-list', OwnStatus as any);
    expect(await shownWith(stage(`<own-status-list>${TEMPLATES}</own-status-list>`).firstChild, {})).to.equal('Empty');
  });
});
