import { Download } from './download.js';
import { FEATURES, isTag, TAGS, type Need } from './imports.js';

const downloads = new Map<Need, Download>();

function downloadOf(need: Need): Download {
  if (!downloads.has(need)) downloads.set(need, new Download<unknown>(isTag(need) ? TAGS[need] : FEATURES[need]));
  return downloads.get(need)!;
}

/** Whether a feature is installed, or a tag is defined, perhaps by another entry. */
export function isReady(need: Need): boolean {
  return isTag(need) ? !!customElements.get(need) : downloadOf(need).state === 'arrived';
}

export function hasFailed(need: Need): boolean {
  return downloadOf(need).state === 'failed';
}

export function whenReady(need: Need): Promise<unknown> {
  return isTag(need) ? customElements.whenDefined(need) : downloadOf(need).arrived;
}

/**
 * Fetches all of these at once, and resolves when each is ready or has failed. The tags are defined last, so that a page's
 * rules for `:not(:defined)` hold until an element can render.
 */
export async function load(needs: Iterable<Need>): Promise<void> {
  const missing = [...needs].filter((need) => !isReady(need));
  await Promise.all(missing.map((need) => downloadOf(need).start()));
  for (const tag of missing.filter(isTag)) void downloadOf(tag).arrived.then((define) => (define as () => void)());
}
