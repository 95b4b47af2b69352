import { signal } from '@preact/signals-core';
import type { LoadStatus } from '../collections/protocol.js';
import { decode } from './decode.js';
import { itemsAt } from './items-path.js';
import type { Format } from './parse-file.js';

const MAX_MEGABYTES = 128;

/** Fetches an element's `src`. Only the newest request counts. */
export class SrcLoader {
  /** Undefined unless a request is under way or has failed. */
  readonly status = signal<LoadStatus | undefined>(undefined);
  #request: AbortController | undefined;

  constructor(readonly deliver: (items: unknown[]) => void) {}

  async load(url: string | null | undefined, path: string | null | undefined): Promise<void> {
    this.#request?.abort();
    if (!url) return void (this.status.value = undefined);
    const { signal } = (this.#request = new AbortController());
    const retry = (): void => void this.load(url, path);
    this.status.value = { state: 'loading', error: undefined, retry };
    try {
      const items = await fetchItems(url, path, signal);
      if (signal.aborted) return;
      this.deliver(items);
      this.status.value = undefined;
    } catch (cause) {
      if (signal.aborted) return;
      this.#request.abort();
      const error = new Error(`Could not load ${url}: ${(cause as Error).message}.`, { cause });
      this.status.value = { state: 'error', error: Object.assign(error, { url }), retry };
    }
  }
}

async function fetchItems(url: string, path: string | null | undefined, signal: AbortSignal): Promise<unknown[]> {
  const response = await fetch(url, { signal });
  if (!response.ok) throw new Error(`HTTP ${response.status} ${response.statusText}`.trim());
  if (response.status === 204 || response.status === 205) return [];
  const type = response.headers.get('content-type') ?? '';
  const text = decode(await readBody(response), /charset\s*=\s*["']?([\w-]+)/i.exec(type)?.[1]);
  return itemsAt(text, path ?? '', formatOf(type, url));
}

function formatOf(type: string, url: string): Format {
  const names = `${type} ${/\.(?:ndjson|jsonl|[ct]sv)(?:$|[?#])/i.exec(url)}`;
  return /ndjson|jsonl/i.test(names) ? 'lines' : /[ct]sv/i.test(names) ? 'csv' : undefined;
}

async function readBody({ body, headers }: Response): Promise<Uint8Array> {
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  const reader = body?.getReader();
  const declared = Number(headers.get('content-length'));
  for (let length = 0; ;) {
    if (Math.max(length, declared) > MAX_MEGABYTES * 1e6) {
      throw new Error(`the reply is over ${MAX_MEGABYTES} MB. Use a PagedList`);
    }
    const chunk = (await reader?.read())?.value;
    if (!chunk) return new Uint8Array(await new Blob(chunks).arrayBuffer());
    chunks.push(chunk);
    length += chunk.length;
  }
}
