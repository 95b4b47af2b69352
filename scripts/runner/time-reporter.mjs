import { relative } from 'node:path';
import { root } from '../entries.mjs';
import { slowFiles } from './times.mjs';

/** Names the slow files of a browser run. A file's time includes loading its page. */
export function timeReporter() {
  const starts = new Map();
  const times = [];
  return {
    start({ sessions }) {
      // The first files have started by now.
      for (const { id } of sessions.all()) starts.set(id, performance.now());
      sessions.on('session-status-updated', ({ id, status, browser, testFile }) => {
        if (status === 'INITIALIZING') starts.set(id, performance.now());
        if (status !== 'FINISHED') return;
        times.push([`${relative(root, testFile)} in ${browser.name}`, performance.now() - starts.get(id)]);
      });
    },
    stop: () => slowFiles(times).forEach((line) => console.log(line)),
  };
}
