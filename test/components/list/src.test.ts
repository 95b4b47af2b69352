import { expect } from '@open-wc/testing';
import { captureErrors, click, until } from '../../support/index.js';
import { afterTest, frames, mount, texts } from '../../support/mount.js';

const LIST = `<bind-list><template slot="item"><p>@{item.n}</p></template><template slot="loading"><i>wait</i></template>
  <template slot="error"><b>@{error.message}</b><button on-click="@{retry}">Retry</button></template></bind-list>`;

const url = (body, type = '') => URL.createObjectURL(new Blob([body], { type }));
const utf16 = (text, little) =>
  Uint8Array.from(
    [...text].flatMap((c) =>
      little ? [c.charCodeAt(0) & 255, c.charCodeAt(0) >> 8] : [c.charCodeAt(0) >> 8, c.charCodeAt(0) & 255],
    ),
  );

async function load(list, src, itemsPath?) {
  await Object.assign(list, { src, itemsPath }).updateComplete;
  await until(() => !list.querySelector('i'));
}

/** Holds each request until the test answers it. */
function interceptFetch() {
  const requests = [];
  const real = window.fetch;
  window.fetch = (_, { signal }: any) => new Promise((answer) => requests.push({ signal, answer }));
  afterTest(() => (window.fetch = real));
  return requests;
}

describe('src', () => {
  const JSON_TEXT = '[{"n":"é"},\r\n{"n":"日"}]';
  for (const [name, body, path, mime] of [
    ['UTF-8', JSON_TEXT],
    ['UTF-8 with a BOM', `\ufeff${JSON_TEXT}`],
    ['UTF-16LE with a BOM', utf16(`\ufeff${JSON_TEXT}`, true)],
    ['UTF-16BE with a BOM', utf16(`\ufeff${JSON_TEXT}`, false)],
    ['UTF-16LE without a BOM', utf16(JSON_TEXT, true)],
    ['UTF-16BE without a BOM', utf16(JSON_TEXT, false)],
    ['JSON Lines with blank lines and any line ends', '\n{"n":"é"}\r \r\n{"n":"日"}\n\n'],
    ['a wrapper', `{"data":{"results":${JSON_TEXT}}}`, 'data.results'],
    [
      'a declared encoding',
      new Blob(['[{"n":"', Uint8Array.of(0xe9), '"},{"n":"\\u65e5"}]']),
      undefined,
      'application/json;charset=windows-1252',
    ],
  ]) {
    it(`reads ${name}`, async () => {
      const list = await mount(LIST);
      await load(list, url(body, mime as string), path);
      expect(texts(list)).to.eql(['é', '日']);
    });
  }

  it('reads an array that is served as JSON Lines', async () => {
    const list = await mount(LIST);
    await load(list, url('[\n{"n":1},\n{"n":2}\n]', 'application/x-ndjson'));
    expect(texts(list)).to.eql(['1', '2']);
  });

  it('reads one line as JSON Lines where the type says so', async () => {
    const list = await mount(LIST);
    await load(list, url('{"n":1}', 'application/x-ndjson'));
    expect(texts(list)).to.eql(['1']);
  });

  for (const [name, src, cause, path] of [
    ['an HTML page', url('<!doctype html><p>Sign in'), /HTML/],
    ['broken JSON', url('[\n{"n":1},\n'), /broken JSON: /],
    ['a broken line', url('{"n":1}\n\n{"n":'), /broken JSON on line 3/],
    ['an empty file', url(''), /empty/],
    ['a wrapper without items-path', url('{"rows":[]}'), /not a list.*items-path.*rows/],
    ['a wrong items-path', url('{"rows":[]}'), /"data" is undefined.*rows/, 'data'],
    ['an undeclared code page', url(Uint8Array.of(0x5b, 0x22, 0xe9, 0x22, 0x5d)), /not UTF-8/],
  ] as any) {
    it(`names the URL and the cause for ${name}, and keeps the rows`, async () => {
      const list = await mount(LIST, { items: [{ n: 'old' }] });
      await load(list, src, path);
      expect(list.querySelector('b').textContent).to.contain(src).and.to.match(cause);
      expect(texts(list)).to.eql(['old']);
    });
  }

  it('shows loading, then the status of a failure, and retries', async () => {
    const requests = interceptFetch();
    const list = await mount(LIST, { src: '/a.json' });
    expect([texts(list, 'i'), list.ariaBusy]).to.eql([['wait'], 'true']);
    requests[0].answer(new Response('gone', { status: 404 }));
    await click(await until(() => list.querySelector('button')));
    expect(list.querySelector('b')).to.equal(null);
    requests[1].answer(new Response('[{"n":1}]'));
    await until(() => texts(list).length);
    expect([list.textContent.trim(), list.ariaBusy]).to.eql(['1', null]);
  });

  it('cancels an older request, and drops its late reply', async () => {
    const requests = interceptFetch();
    const list = await mount(LIST, { src: '/a.json' });
    await Object.assign(list, { src: '/b.json' }).updateComplete;
    requests[1].answer(new Response('[{"n":"b"}]'));
    await until(() => texts(list).length);
    requests[0].answer(new Response('[{"n":"a"}]'));
    await frames(4);
    expect([texts(list), requests[0].signal.aborted]).to.eql([['b'], true]);
  });

  it('refuses a reply past the limit, and reports a failure that no template shows', async () => {
    const [errors, requests] = [captureErrors(), interceptFetch()];
    await mount('<bind-list src="/big.json"></bind-list>');
    requests[0].answer(new Response('[]', { headers: { 'content-length': '200000000' } }));
    await until(() => errors.length);
    expect(errors[0].message).to.match(/big.json.*128 MB/);
  });
});
