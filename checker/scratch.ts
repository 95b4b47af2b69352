import { randomBytes } from 'node:crypto';
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { displayName } from './files.js';
import { reasonOf, UsageError } from './usage-error.js';

/** The leading dot keeps the files out of globs, and of the `include` of a tsconfig. */
const PREFIX = `.bind-check-${randomBytes(4).toString('hex')}`;
const written: string[] = [];

process.on('exit', () => written.forEach((path) => rmSync(path, { force: true })));

/** Writes a file that is removed when the process ends. Returns its path. */
export function writeScratch(folder: string, extension: string, text: string): string {
  const path = join(folder, `${PREFIX}-${written.length}${extension}`);
  try {
    writeFileSync(path, text, { flag: 'wx' });
  } catch (error) {
    throw new UsageError(`Cannot write a temporary file in ${displayName(folder)}: ${reasonOf(error)}.`);
  }
  written.push(path);
  return path;
}
