import { expect } from '@open-wc/testing';
import { DiffObservableList, PagedList } from 'bind-elements';
import { captureErrors, click, expectAccessible, press, type, until } from '../../support/index.js';
import { afterTest, frames, range, record, texts } from '../../support/mount.js';
import { active, cities, combobox, option, options, part, posted, spinnerWith, spoken } from './harness.js';

const REMOTE = 'searchable filter="none"';
const FAILED = 'The results could not be loaded';
const [OSLO, SAO_PAULO, SAN_JOSE] = cities();
const message = (spinner) => part(spinner, 'message').textContent;

/** Requests by name, also those of `fetch`, which the test settles when it likes. It ignores their signals. */
function server() {
  const waiting = {};
  const ask = (name): Promise<any> => new Promise((resolve, reject) => (waiting[name] = { resolve, reject }));
  const { fetch } = window;
  window.fetch = async (url) => {
    const body = new TextEncoder().encode(JSON.stringify(await ask(String(url).slice(1))));
    return new Response(body);
  };
  afterTest(() => (window.fetch = fetch));
  const settle = (how) => async (name, value?) => {
    (await until(() => waiting[name]))[how](value ?? new Error('Down'));
    delete waiting[name];
    await frames(1);
  };
  return { ask, reply: settle('resolve'), fail: settle('reject') };
}

/** Tries the mouse and the keys on an open spinner, and leaves it open. */
async function expectNothingToChoose(spinner) {
  const changes = record(spinner, 'change');
  const row = spinner.querySelector('[role=option]');
  if (row) {
    expect(row.ariaDisabled).to.equal('true');
    await click(row);
  }
  await press('ArrowDown', 'PageDown');
  expect([active(spinner), changes.length, spinner.open]).to.eql([undefined, 0, true]);
}

describe('<bind-spinner> whose src changes', () => {
  async function changed(attributes = '', templates = '') {
    const replies = server();
    const spinner = await spinnerWith(attributes, { items: undefined, src: '/old' }, templates);
    await replies.reply('old', [OSLO, SAO_PAULO]);
    await until(() => spinner.items);
    await Object.assign(spinner, { src: '/new' }).updateComplete;
    return { spinner, ...replies };
  }

  for (const mode of ['', 'searchable', 'multiple']) {
    it(`offers none of the old options while it loads or has failed ${mode}`, async () => {
      captureErrors();
      const { spinner, reply, fail } = await changed(mode);
      await click(spinner);
      expect([message(spinner), spoken(spinner)]).to.eql(['Loading…', 'Loading…']);
      await expectNothingToChoose(spinner);
      await fail('new');
      await until(() => message(spinner) === FAILED);
      expect([options(spinner), spoken(spinner)]).to.eql([[], FAILED]);
      await expectAccessible(spinner);
      await click(part(spinner, 'retry'));
      await fail('new');
      await until(() => message(spinner) === FAILED);
      await press('Enter');
      await reply('new', [SAN_JOSE]);
      await until(() => options(spinner)[0] === 'San José');
      expect([message(spinner), spoken(spinner), part(spinner, 'retry').offsetWidth]).to.eql(['', '', 0]);
      await click(option(spinner, 'San José'));
      expect(posted(spinner)).to.eql(['3']);
    });
  }

  for (const keys of ['ArrowDown Enter', 'End Space', 'o Tab', 'Home Alt+ArrowUp']) {
    it(`chooses no old option by ${keys}`, async () => {
      const { spinner } = await changed();
      spinner.focus();
      await press(...keys.split(' '));
      expect([spinner.value, spinner.open]).to.eql([null, false]);
    });
  }

  it('drops the highlight of an open spinner, and gives it to the best of the new matches', async () => {
    const { spinner, reply } = await changed('searchable');
    spinner.focus();
    await type('s');
    await press('Enter');
    expect([spinner.value, active(spinner)]).to.eql([null, undefined]);
    await reply('new', [OSLO, SAN_JOSE]);
    await until(() => active(spinner) === 'San José');
    spinner.src = '/newer';
    await press('Enter');
    expect([spinner.value, active(spinner)]).to.eql([null, undefined]);
  });

  it('keeps a choice that was made before, until the reply says whether it is still there', async () => {
    const { spinner, reply } = await changed('value="2"');
    expect(posted(spinner)).to.eql(['2']);
    await reply('new', [SAN_JOSE, SAO_PAULO]);
    await until(() => spinner.items[0].id === 3);
    await Object.assign(spinner, { src: '/newer' }).updateComplete;
    expect(posted(spinner)).to.eql(['2']);
    await reply('newer', [OSLO]);
    await until(() => spinner.value === null);
  });

  it('counts an index among the new options', async () => {
    const { spinner, reply } = await changed('value="2"');
    spinner.selectedIndex = 0;
    expect(posted(spinner)).to.eql([]);
    await reply('new', [SAN_JOSE]);
    await until(() => spinner.value === 3);
  });

  for (const [way, properties] of Object.entries({ 'gives items': { items: cities() }, 'removes it': { src: null } })) {
    it(`has options again when the page ${way}`, async () => {
      const { spinner, fail } = await changed('', '<template slot="error"><p>Sorry</p></template>');
      await click(spinner);
      await fail('new');
      await until(() => texts(spinner)[0] === 'Sorry');
      expect(message(spinner)).to.equal('');
      await Object.assign(spinner, properties).updateComplete;
      await frames();
      await click(option(spinner, 'Oslo'));
      expect(spinner.value).to.equal(1);
    });
  }
});

describe('a remote search of <bind-spinner>', () => {
  const ANSWERS = {
    respondWith: (spinner, event, ask) => event.respondWith(ask(event.query)),
    src: (spinner, { query }) => (spinner.src = `/${query}`),
    'a new PagedList': (spinner, { query }, ask) =>
      (spinner.items = new PagedList({ load: async () => ({ items: await ask(query) }) })),
    'a refresh': (spinner, _, ask) => {
      if (spinner.items) spinner.items.refresh();
      else spinner.items = new PagedList({ load: async () => ({ items: await ask(spinner.query) }) });
    },
  };

  /** Has answered "s". While `debounce.waits`, a search is kept for `debounce.end()`. */
  async function searched(answer) {
    const { ask, ...replies } = server();
    const spinner = await spinnerWith(REMOTE, { items: null }, '<template slot="error"><p>Sorry</p></template>');
    const debounce = { waits: false, end: () => {} };
    spinner.addEventListener('search', (event) => {
      debounce.end = () => answer(spinner, event, ask);
      if (event.query && !debounce.waits) debounce.end();
    });
    spinner.focus();
    await type('s');
    await replies.reply('s', [OSLO, SAO_PAULO]);
    await until(() => active(spinner) === 'São Paulo');
    return { spinner, debounce, ...replies };
  }

  for (const [name, answer] of Object.entries(ANSWERS)) {
    it(`chooses only from the answer to the present query, given by ${name}`, async () => {
      const { spinner, reply, fail } = await searched(answer);
      await type('a');
      await expectNothingToChoose(spinner);
      await fail('sa');
      await until(() => texts(spinner)[0] === 'Sorry');
      expect(options(spinner)).to.eql([]);
      await type('n');
      await press('Enter');
      await expectNothingToChoose(spinner);
      await reply('san', [{ id: 5, name: 'Lausanne' }, SAN_JOSE]);
      await until(() => active(spinner));
      await press('Enter');
      expect(posted(spinner)).to.eql(['3']);
    });

    it(`waits out a debounce, and a late reply in it, before ${name}`, async () => {
      const { spinner, debounce, reply } = await searched(answer);
      await type('a');
      debounce.waits = true;
      await type('n');
      await reply('sa', [SAO_PAULO]);
      await until(() => !part(spinner, 'popup').ariaBusy);
      await press('Enter');
      await expectNothingToChoose(spinner);
      debounce.end();
      await reply('san', [SAN_JOSE]);
      await until(() => active(spinner) === 'San José');
    });

    it(`has the results of ${name} again when the query comes back within a debounce`, async () => {
      const { spinner, debounce } = await searched(answer);
      debounce.waits = true;
      await type('x');
      await press('Backspace', 'Enter');
      expect(spinner.value).to.equal(2);
    });
  }

  it('lets the user click results that a page leaves as they are', async () => {
    const items = new DiffObservableList({ key: ({ id }) => id });
    const spinner = await spinnerWith(REMOTE, { items });
    spinner.addEventListener('search', () => items.update([OSLO]));
    spinner.focus();
    await type('os');
    await click(option(spinner, 'Oslo'));
    expect(spinner.value).to.equal(1);
  });

  it('lets the user choose while a further page of the results loads', async () => {
    const spinner = await spinnerWith(REMOTE, { items: null });
    const load = ({ cursor }) => (cursor ? new Promise<any>(() => {}) : Promise.resolve({ items: [OSLO], next: 1 }));
    spinner.addEventListener('search', () => (spinner.items = new PagedList({ load })));
    spinner.focus();
    await type('o');
    await until(() => active(spinner) && message(spinner) === 'Loading…');
    await press('Enter');
    expect(spinner.value).to.equal(1);
  });
});

describe('<bind-spinner> over a slow PagedList', () => {
  for (const pageSize of [undefined, 6]) {
    function slowList(ask) {
      const signals = [];
      const load = async ({ signal }) => (signals.push(signal), { items: await ask('page'), total: 6 });
      return { items: new PagedList({ pageSize, load }), signals };
    }

    it(`searches the first page when it comes, by ${pageSize ? 'offset' : 'cursor'}`, async () => {
      const { ask, reply } = server();
      const { items, signals } = slowList(ask);
      const spinner = await spinnerWith('searchable', { items });
      spinner.focus();
      await type('san');
      await press('Enter');
      expect([message(spinner), spoken(spinner), signals.map(({ aborted }) => aborted)]).to.eql([
        'Loading…',
        'Loading…',
        [false],
      ]);
      await reply('page', cities());
      expect([options(spinner), active(spinner), spoken(spinner)]).to.eql([
        ['San José', 'Lausanne'],
        'San José',
        '2 results',
      ]);
    });

    it(`loads under a query that was there first, and retries, by ${pageSize ? 'offset' : 'cursor'}`, async () => {
      captureErrors();
      const { ask, reply, fail } = server();
      const spinner = await spinnerWith('searchable open query="zz"', { items: slowList(ask).items });
      spinner.focus();
      await fail('page');
      expect(message(spinner)).to.equal(FAILED);
      await press('Enter');
      await reply('page', cities());
      expect([message(spinner), spoken(spinner)]).to.eql(['No results', 'No results']);
    });
  }

  it('lets a further page arrive that was on its way, and stops asking when it leaves the page', async () => {
    const signals = [];
    const { ask, reply } = server();
    const load = async ({ cursor = 0, signal }: any) => {
      signals.push(signal);
      return { items: cursor ? await ask('page') : range(40, (id) => ({ id, name: 'a' })), next: cursor + 1 };
    };
    const spinner = await spinnerWith('searchable', { items: new PagedList({ load }) });
    await click(spinner);
    await until(() => options(spinner).length > 0);
    await until(() => ((part(spinner, 'popup').scrollTop = 5000), signals.length === 2));
    await type('os');
    await reply('page', [{ id: 40, name: 'Oslo' }]);
    expect(options(spinner)).to.eql(['Oslo']);
    spinner.remove();
    await until(() => spinner.items.state.get() === 'idle');
  });

  it('says so when it is not searchable, too', async () => {
    const { ask, reply } = server();
    const spinner = await spinnerWith('', {
      items: new PagedList({ load: async () => ({ items: await ask('page') }) }),
    });
    await click(spinner);
    expect([message(spinner), combobox(spinner).ariaHasPopup]).to.eql(['Loading…', 'dialog']);
    await reply('page', []);
    expect([message(spinner), combobox(spinner).ariaHasPopup]).to.eql(['', 'listbox']);
  });
});
