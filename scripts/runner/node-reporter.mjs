import { relative } from 'node:path';
import { Readable } from 'node:stream';
import { spec as Spec } from 'node:test/reporters';
import { root } from '../entries.mjs';
import { slowFiles } from './times.mjs';

/** For node:test: its `spec` report, and then the slow files. */
export default async function* nodeReporter(events) {
  const times = [];
  async function* timed() {
    for await (const event of events) {
      const { type, data } = event;
      const isWholeFile = type === 'test:complete' && data.file?.endsWith(data.name);
      if (isWholeFile) times.push([relative(root, data.file), data.details.duration_ms]);
      yield event;
    }
  }
  yield* Readable.from(timed()).pipe(new Spec());
  for (const line of slowFiles(times)) yield `${line}\n`;
}
