// Tells whether dist/ is what a build would write, by the content of the build's inputs and of dist/ itself.
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './entries.mjs';

/** All that the build reads. The lockfile stands for the dependencies. */
const INPUTS = ['src', 'components', 'checker', 'scripts', 'package.json', 'package-lock.json', 'tsconfig.json'];
/** Outside dist/, which is published. */
const RECORD = join(root, 'node_modules/.cache/bind-elements/last-build');

function filesAt(path) {
  const found = statSync(join(root, path), { throwIfNoEntry: false });
  if (!found?.isDirectory()) return found ? [path] : [];
  return readdirSync(join(root, path)).flatMap((name) => filesAt(join(path, name)));
}

function digestOf(paths) {
  const hash = createHash('sha256');
  for (const path of paths.flatMap(filesAt).sort()) {
    const content = readFileSync(join(root, path));
    hash.update(`${path}\0${content.length}\0`).update(content);
  }
  return hash.digest('hex');
}

/** Taken before the build, so that an edit made during it calls for another. */
const inputs = digestOf(INPUTS);

/** The file to write once dist/ is complete, as `{ path, text }`. */
export const buildRecord = () => ({ path: RECORD, text: `${inputs} ${digestOf(['dist'])}\n` });

export const isUpToDate = () => existsSync(RECORD) && readFileSync(RECORD, 'utf8') === buildRecord().text;
