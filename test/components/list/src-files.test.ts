import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { findJsonFault } from '../../../src/loading/json-fault.js';
import { parseJson } from '../../../src/loading/parse-json.js';
import { captureErrors, until } from '../../support/index.js';
import { afterTest, mount, stage, texts } from '../../support/mount.js';

/** Gives the items that a list takes from a reply, or the message of its error. */
async function read(body, { path = undefined, type = 'application/json', status = 200, src = '/file' } = {}) {
  const real = window.fetch;
  window.fetch = async () => new Response(body, { status, headers: { 'content-type': type } });
  try {
    const markup = '<bind-list><template><p></p></template><template slot="error"><b>@{error.message}</b></template>';
    const list = await mount(markup, { src, itemsPath: path });
    return await until(() => list.items ?? list.querySelector('b')?.textContent);
  } finally {
    window.fetch = real;
  }
}

const bytes = (text) => Uint8Array.from(text, (char: string) => char.charCodeAt(0));

describe('integers in JSON', () => {
  it('keep their digits where a number cannot, and nothing else changes', async () => {
    const text = String.raw`[9007199254740991, 9007199254740993, -2234567890123456789, 2234567890123456789.0,
      0.30000000000000004, 12345678901234567.5, 1e21, "a\" 2234567890123456789 \\", {"2234567890123456789": true}]`;
    const expected = JSON.parse(text);
    expected.splice(1, 3, '9007199254740993', '-2234567890123456789', '2234567890123456789');
    expect(await read(text)).to.eql(expected);
    expect(await read('{"id":2234567890123456789}\n{"id":1}')).to.eql([{ id: '2234567890123456789' }, { id: 1 }]);
  });

  it('are posted by a form as they were written, from a file or the attribute', async () => {
    const json = '[{ "id": 2234567890123456789, "name": "a" }]';
    const src = URL.createObjectURL(new Blob([json]));
    afterTest(() => URL.revokeObjectURL(src));
    const spinner = (source) =>
      `<bind-spinner name="id" item-key="id" value="2234567890123456789" ${source}></bind-spinner>`;
    const form = stage(`<form>${spinner(`src="${src}"`)}${spinner(`items='${json}'`)}</form>`).querySelector('form');
    await until(() => new FormData(form).getAll('id').filter(Boolean).length === 2);
    expect(new FormData(form).getAll('id')).to.eql(['2234567890123456789', '2234567890123456789']);
  });

  it('are found after a long string with many escapes', () => {
    const long = 'a"\n'.repeat(1_000_000);
    const [text, id] = parseJson(`[${JSON.stringify(long)}, 2234567890123456789]`) as string[];
    expect([text === long, id]).to.eql([true, '2234567890123456789']);
  });
});

describe('items-path', () => {
  it('gives the entries of an object for *, in the order of the file', async () => {
    expect(await read('{ "NO": "Norway", "PE": "Peru" }', { path: '*' })).to.eql([
      { key: 'NO', value: 'Norway' },
      { key: 'PE', value: 'Peru' },
    ]);
    expect(
      await read('{"pages": [{"by": {"47": {"1": "\\":"}, "x": 0, "1": null}}]}', { path: 'pages.0.by.*' }),
    ).to.eql([
      { key: '47', value: { 1: '":' } },
      { key: 'x', value: 0 },
      { key: '1', value: null },
    ]);
    expect(await read('{}', { path: '*' })).to.eql([]);
  });

  for (const [body, path, suggested] of [
    ['{ "NO": "Norway", "PE": "Peru" }', undefined, ['*']],
    ['{ "7": { "name": "a" }, "9": { "name": "b" } }', undefined, ['*']],
    ['{ "ok": true, "data": { "NO": "Norway" } }', undefined, ['data.*']],
    ['{ "meta": {}, "data": { "NO": "Norway" } }', 'data', ['data.*']],
    ['{ "meta": {}, "data": { "results": [1] }, "a.b": [] }', 'results', ['data.results', '*']],
    ['{ "rows": [1] }', 'data.*', ['rows', '*']],
  ] as any) {
    it(`suggests only paths that work for ${body} with ${path}`, async () => {
      const [, advice] = (await read(body, { path })).split('Set items-path to');
      expect([...advice.matchAll(/"(.+?)"/g)].map(([, each]) => each)).to.eql(suggested);
      for (const each of suggested) expect(await read(body, { path: each })).to.be.an('array').that.is.not.empty;
    });
  }

  it('is to be removed where the file is the list', async () => {
    expect(await read('[1]', { path: 'data' })).to.contain('Remove items-path');
  });
});

describe('a file that is not JSON', () => {
  for (const [body, message, options] of [
    ['id,name\r\n1,Fig', /it is CSV/],
    ['"id";"name"\n1;"Fig"', /it is CSV/],
    ['Fruit\n\nid\tname\n1\tFig', /it is CSV/],
    ['name\nFig', /it is CSV/, { type: 'text/csv' }],
    ['name\nFig', /it is CSV/, { src: '/fruit.csv?v=2' }],
    ['// a, b\n// c, d\n[1]', /a comment on line 1, column 1\. Remove it/],
    ['[\r\n  1, /* one */\r\n  2]', /a comment on line 2, column 6/],
    ['[\n  {"a": 1},\n]', /a trailing comma on line 2, column 11/],
    ['\n[{"a": "]", }]', /a trailing comma on line 2, column 11/],
    ['[1,\n NaN]', /NaN on line 2, column 2.*null/],
    ['[-Infinity]', /-Infinity on line 1, column 2/],
    ['{"a":1}\n{"a":None}', /line 2, column 6: None/],
    ["[{'a': 1}]", /unexpected ' on line 1, column 3.*double quotes/],
    ['[{a: 1}]', /unexpected a on line 1, column 3.*double quotes/],
    ['[007]', /unexpected 007.*double quotes/],
    ['[{"a": 1}\n {"a": 2}]', /a missing comma on line 2, column 2/],
    ['["C:\\data"]', /a malformed string on line 1, column 2.*backslashes/],
    ['[1,\xa02]', /an invisible character on line 1, column 4/],
    ['[{"a": 1]', /unexpected \] on line 1, column 9.*brackets/],
    ['[{"a": 1},', /an early end.*complete/],
    ['```json\n[1, 2,\n3, 4]\n```', /unexpected ` on line 1.*nothing else/],
    ['callback([1, 2,\n3, 4])', /unexpected callback.*nothing else/],
    [bytes('PK\x03\x04\x14\0'), /archive or a workbook/],
    [bytes('\x1f\x8b\x08\0'), /archive or a workbook/],
  ] as any) {
    it(`is explained: ${message} for ${JSON.stringify(String(body))}`, async () => {
      expect(await read(body, options)).to.match(message);
    });
  }

  it('has its fault found exactly where valid JSON was damaged', () => {
    const property = fc.property(fc.jsonValue(), fc.nat(), (value, seed) => {
      const lines = JSON.stringify([value], null, 1).split('\n');
      const before = lines.slice(0, 1 + (seed % lines.length)).join('\n');
      const text = lines.join('\n');
      expect(findJsonFault(`${before} ?${text.slice(before.length)}`).at).to.equal(before.length + 1);
    });
    fc.assert(property, { seed: 1, numRuns: 200 });
  });
});

describe('a reply', () => {
  it('without content is an empty list', async () => {
    expect([await read(null, { status: 204 }), await read(null, { status: 204, path: 'data' })]).to.eql([[], []]);
  });

  for (const [charset, body, item] of [
    ['windows-1252', '["\xc3\xa9"]', 'Ã©'],
    ['"GBK"', '["\xc2\xa5"]', '楼'],
    ['ISO-2022-JP', '["\x1b$BF|\x1b(B"]', '日'],
    ['windows-1252', '\xef\xbb\xbf["\xc3\xa9"]', 'é'],
    ['utf-8', '\xff\xfe[\0"\0\xe9\0"\0]\0', 'é'],
    ['utf-16', '\0[\0"\0\xe9\0"\0]', 'é'],
    ['utf-16', '["\xc3\xa9"]', 'é'],
    ['utf8mb4', '["\xc3\xa9"]', 'é'],
  ]) {
    it(`with charset=${charset} reads ${JSON.stringify(body)} as ${item}`, async () => {
      expect(await read(bytes(body), { type: `application/json; charset=${charset}` })).to.eql([item]);
    });
  }
});

describe('the items attribute', () => {
  it('takes one value to a line', async () => {
    expect(texts(await mount(`<bind-list items='"a"\n  "b"\n'></bind-list>`), 'div')).to.eql(['a', 'b']);
  });

  for (const value of [`['a']`, 'a, b', '{}', '5']) {
    it(`says what to write in place of ${value}`, async () => {
      const errors = captureErrors();
      await mount(`<bind-list items="${value}"></bind-list>`);
      expect(errors.map(({ message }) => message).join()).to.match(/JSON.*items attribute.*items='\["a", "b"\]'/s);
    });
  }
});
