import { expect } from '@open-wc/testing';
import { observable, PagedList } from 'bind-elements';
import { captureErrors, click, expectAccessible, press, type, until } from '../../support/index.js';
import { afterTest, frames, range, show, texts } from '../../support/mount.js';
import { active, cities, face, options, part, posted, spinnerWith, spoken } from './harness.js';

const REMOTE = 'searchable filter="none"';
const [OSLO, SAO_PAULO, SAN_JOSE] = cities();

/** Replies that the test gives when it likes, by query. Each waits until the spinner has read it. */
function server(spinner) {
  const replies = {};
  const ask = (query) => new Promise((resolve, reject) => (replies[query] = { resolve, reject }));
  const settle = (how) => async (query, value) => {
    (await until(() => replies[query]))[how](value);
    delete replies[query];
    await until(() => !part(spinner, 'popup').ariaBusy);
    await frames();
  };
  return { ask, reply: settle('resolve'), fail: settle('reject') };
}

const ANSWERS = {
  respondWith: (event, ask) => event.respondWith(ask(event.query)),
  'a PagedList': ({ target, query }, ask) =>
    (target.items = new PagedList({ load: async () => ({ items: await ask(query) }) })),
  src: ({ target, query }) => (target.src = `/cities?q=${query}`),
};

describe('<bind-spinner> with a remote search', () => {
  for (const [name, answer] of Object.entries(ANSWERS)) {
    async function remote(templates = '') {
      const spinner = await spinnerWith(REMOTE, { items: [] }, templates);
      const { ask, ...replies } = server(spinner);
      const { fetch } = window;
      window.fetch = async (url) => Response.json(await ask(String(url).split('=')[1]));
      const onSearch = (event) => answer(event, ask);
      spinner.addEventListener('search', onSearch);
      afterTest(() => {
        spinner.removeEventListener('search', onSearch);
        window.fetch = fetch;
      });
      await click(spinner);
      return { spinner, ...replies };
    }

    it(`shows late results of ${name}, and not stale ones`, async () => {
      const { spinner, reply } = await remote();
      expect(part(spinner, 'message').textContent).to.equal('Type to search');
      await type('s');
      await type('a');
      await until(() => spoken(spinner) === 'Loading…');
      expect(part(spinner, 'message').textContent).to.equal('Loading…');
      await expectAccessible(spinner);
      await reply('sa', [SAO_PAULO, SAN_JOSE]);
      await reply('s', [OSLO]);
      expect([options(spinner), active(spinner), spoken(spinner)]).to.eql([
        ['São Paulo', 'San José'],
        'São Paulo',
        '2 results',
      ]);
      expect(part(spinner, 'message').offsetHeight).to.equal(0);

      await type('n');
      await press('Enter');
      expect([spinner.value, spinner.open], 'Enter before the reply').to.eql([null, true]);
      await reply('san', [SAN_JOSE]);
      await press('Enter');
      await reply('', []);
      expect([face(spinner), posted(spinner), spinner.selectedIndex]).to.eql(['San José', ['3'], -1]);
    });

    it(`shows a failure of ${name} without older results, and tries again on Enter`, async () => {
      const { spinner, reply, fail } = await remote(
        '<template slot="loading"><p>Wait</p></template><template slot="error"><p>@{error.message}</p></template>',
      );
      await type('s');
      await reply('s', [OSLO]);
      await type('a');
      await until(() => texts(spinner)[0] === 'Wait');
      await fail('sa', new Error('Down'));
      expect(texts(spinner)[0]).to.include('Down');
      expect([options(spinner), spoken(spinner)]).to.eql([[], 'The results could not be loaded']);
      await press('Enter');
      await reply('sa', [SAN_JOSE]);
      expect([texts(spinner), options(spinner), active(spinner)]).to.eql([[], ['San José'], 'San José']);
    });
  }

  it('aborts the signal of an older search, and has words for a failure without a template', async () => {
    const errors = captureErrors();
    const spinner = await spinnerWith(REMOTE);
    const signals = [];
    spinner.addEventListener('search', ({ signal, respondWith }) => {
      signals.push(signal);
      if (signals.length === 2) respondWith(Promise.reject(new Error('Down')));
    });
    await click(spinner);
    await type('ab');
    expect(signals.map(({ aborted }) => aborted)).to.eql([true, false]);
    expect([part(spinner, 'message').textContent, errors.map(({ message }) => message)]).to.eql([
      'The results could not be loaded',
      ['Down'],
    ]);
  });

  it('does not jump to the top when the next page of results comes', async () => {
    const spinner = await spinnerWith(REMOTE, { items: [] });
    const load = async ({ cursor = 0 }: any) => ({
      items: range(40, (i) => ({ id: cursor + i, name: `n${cursor + i}` })),
      next: cursor + 40,
    });
    spinner.addEventListener('search', () => (spinner.items = new PagedList({ load })));
    await click(spinner);
    await type('n');
    await until(() => options(spinner).length > 0);
    await frames();
    part(spinner, 'popup').scrollTop = 5000;
    await until(() => spinner.items.length > 40);
    await frames();
    expect(part(spinner, 'popup').scrollTop).to.be.above(500);
  });
});

describe('the choice of a searchable <bind-spinner>', () => {
  it('shows a preset item before any result, and takes the instance that a result has', async () => {
    const spinner = await spinnerWith(`${REMOTE} required`, { items: null, selectedItem: { id: 3, name: 'Saved' } });
    expect([face(spinner), part(spinner, 'input').value, posted(spinner), spinner.checkValidity()]).to.eql([
      'Saved',
      'Saved',
      ['3'],
      true,
    ]);
    await Object.assign(spinner, { items: cities() }).updateComplete;
    expect([face(spinner), spinner.selectedIndex]).to.eql(['San José', 2]);
  });

  it('outlives the results under two-way bindings, and ends with null', async () => {
    const vm = observable({ items: cities(), value: 2, item: null, index: -1 });
    const spinner = show(
      `<form><bind-spinner name="city" ${REMOTE} item-key="id" items="@{vm.items}" value="@={vm.value}"
        selected-item="@={vm.item}" selected-index="@={vm.index}"></bind-spinner></form>`,
      { vm },
    ).$('bind-spinner');
    await frames(1);
    for (const [items, index] of [
      [[OSLO, SAN_JOSE], -1],
      [[], -1],
      [[SAO_PAULO], 0],
      [[OSLO], -1],
    ] as any) {
      vm.items = items;
      await frames(1);
      expect([face(spinner), posted(spinner), vm.value, vm.item?.id, vm.index]).to.eql([
        'São Paulo',
        ['2'],
        2,
        2,
        index,
      ]);
    }
    vm.value = null;
    await frames(1);
    expect([face(spinner), posted(spinner), vm.item]).to.eql([undefined, [], null]);
  });

  it('has its label again after a reset to a default that the results have lost', async () => {
    const spinner = await spinnerWith(`${REMOTE} value="1"`);
    await Object.assign(spinner, { items: [SAN_JOSE], value: 3 }).updateComplete;
    spinner.form.reset();
    expect([face(spinner), posted(spinner), spinner.value]).to.eql(['Oslo', ['1'], 1]);
  });
});
