import assert from 'node:assert/strict';
import { EventEmitter, once } from 'node:events';
import { createServer } from 'node:http';
import { test } from 'node:test';
import { core } from './model-core.mjs';

const { computed, PagedList } = core;

const rows = (start, length) => Array.from({ length }, (_, i) => start + i);

function until(condition) {
  return new Promise((resolve) => computed(condition).subscribe((holds) => holds && resolve()));
}

/** A server that holds each request until the test answers it. */
async function serve(t) {
  const held = new Map();
  const arrivals = new EventEmitter();
  const log = [];
  const server = createServer((request, response) => {
    log.push(request.url.slice(1));
    held.set(log.at(-1), response);
    arrivals.emit('request');
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  t.after(() => server.close().closeAllConnections());
  async function take(path) {
    while (!held.has(path)) await once(arrivals, 'request');
    const response = held.get(path);
    held.delete(path);
    return response;
  }
  return {
    log,
    take,
    answer: async (path, body, status = 200) => (await take(path)).writeHead(status).end(JSON.stringify(body)),
    async get(path, signal) {
      const response = await fetch(`http://127.0.0.1:${server.address().port}/${path}`, { signal });
      if (!response.ok) throw new Error(`HTTP ${response.status}`);
      return response.json();
    },
  };
}

test('pages by offset survive a server that is slow, fails and answers out of order', async (t) => {
  const { get, answer, take, log } = await serve(t);
  const list = new PagedList({ pageSize: 100, load: ({ offset, signal }) => get(offset, signal) });
  const page = (offset) => answer(`${offset}`, { items: rows(offset, 100), total: 1e7 });
  const release = list.demand(5020, 5030);
  await page(0);
  const slow = await take('5000');
  release();
  list.demand(9050, 9250);
  await once(slow, 'close');

  await page(9200);
  await until(() => list.at(9200) === 9200);
  await answer('9100', {}, 503);
  await page(9000);
  await until(() => list.at(9000) === 9000 && list.state.get() === 'error');
  assert.deepEqual([list.error.get().message, list.at(9100)], ['HTTP 503', undefined]);
  list.retry();
  await page(9100);
  await until(() => list.state.get() === 'idle');
  assert.deepEqual(list.slice(9000, 9300), rows(9000, 300));
  assert.deepEqual(log.sort(), ['0', '5000', '9000', '9100', '9100', '9200']);
});

test('pages by cursor pass an empty page, retry a broken connection and drop an overtaken reply', async (t) => {
  const { get, answer, take, log } = await serve(t);
  const list = new PagedList({ load: ({ cursor = 'a', signal }) => get(cursor, signal) });
  list.demand(0, 5);
  await answer('a', { items: [], next: 'b' });
  await answer('b', { items: [1, 2], next: 'c' });
  (await take('c')).destroy();
  await until(() => list.state.get() === 'error');
  list.retry();
  const overtaken = await take('c');
  list.refresh();
  overtaken.end('{ "items": [3] }');
  await answer('a', { items: [7, 8, 9] });
  await until(() => list.state.get() === 'idle');
  assert.deepEqual([list.toArray(), log], [[7, 8, 9], [...'abcca']]);
});
