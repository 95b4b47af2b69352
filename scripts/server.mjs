import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { root } from './entries.mjs';

const types = {
  '.css': 'text/css; charset=utf-8',
  '.html': 'text/html; charset=utf-8',
  '.jpg': 'image/jpeg',
  '.js': 'text/javascript; charset=utf-8',
  '.json': 'application/json',
  '.map': 'application/json',
  '.mjs': 'text/javascript; charset=utf-8',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
};

/**
 * Serves a folder's files, hidden ones excepted, on loopback only. Port 0 is any free port, `home` is where `/` leads,
 * and `headers` go with every file. Resolves to `{ url, close }`; the URL ends in a slash.
 */
export async function serve({ folder = root, port = 0, home, headers } = {}) {
  async function answer(request, response) {
    const { pathname, search } = new URL(`http://localhost${request.url}`);
    const redirect = (location) => response.writeHead(302, { location: location + search }).end();
    if (pathname === '/' && home) return redirect(home);
    // Browsers ask for this unbidden, and log an error if it is missing.
    if (pathname === '/favicon.ico') return response.writeHead(204).end();

    const segments = decodeURIComponent(pathname).split(/[\\/]/).filter(Boolean);
    const file = join(folder, ...segments, pathname.endsWith('/') ? 'index.html' : '');
    const found = segments.some((name) => name.startsWith('.')) ? null : await stat(file).catch(() => null);
    if (!found) return response.writeHead(404, { 'content-type': 'text/plain' }).end('Not found');
    if (found.isDirectory()) return redirect(`/${segments.map(encodeURIComponent).join('/')}/`);

    const type = types[extname(file)] ?? 'text/plain; charset=utf-8';
    response.writeHead(200, { 'content-type': type, 'cache-control': 'no-store', ...headers });
    await pipeline(createReadStream(file), response);
  }

  const server = createServer((request, response) => {
    answer(request, response).catch(() => (response.headersSent ? response.destroy() : response.writeHead(400).end()));
  });
  await new Promise((resolve, reject) => server.once('error', reject).listen(port, '127.0.0.1', resolve));
  return {
    url: `http://127.0.0.1:${server.address().port}/`,
    close: () => new Promise((resolve) => server.close(resolve).closeAllConnections()),
  };
}

/** A loopback port that is free now, for programs that cannot pick their own. */
export async function freePort() {
  const { url, close } = await serve();
  await close();
  return Number(new URL(url).port);
}
