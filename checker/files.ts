import { isUtf8 } from 'node:buffer';
import { readFileSync, statSync, type Stats } from 'node:fs';
import { relative, resolve } from 'node:path';
import { globSync, isDynamicPattern } from 'tinyglobby';
import { decode } from '../src/loading/decode.js';
import { reasonOf, UsageError } from './usage-error.js';

const EXTENSIONS = 'html,htm,js,jsx,mjs,cjs,ts,tsx,mts,cts';
const IN_FOLDER = { pattern: `**/*.{${EXTENSIONS}}`, ignore: ['**/node_modules', '**/dist', '**/*.d.{ts,mts,cts}'] };
/** A wide pattern such as `src/**` also matches pictures and style sheets. */
const CHECKABLE = new RegExp(`\\.(?:${EXTENSIONS.replaceAll(',', '|')}|vue|svelte)$`, 'i');

export function displayName(path: string): string {
  return relative('.', path).replaceAll('\\', '/') || '.';
}

/** The absolute paths of the files that a file name, a folder or a glob stands for. */
export function expand(argument: string): string[] {
  const stats = statsOf(argument);
  if (stats && !stats.isDirectory()) return [resolve(argument)];
  const pattern = process.platform === 'win32' ? argument.replaceAll('\\', '/') : argument;
  if (!stats && !isDynamicPattern(pattern)) throw new UsageError(`Cannot read ${argument}: no such file or directory.`);
  const found = stats
    ? globSync(IN_FOLDER.pattern, { cwd: argument, ignore: IN_FOLDER.ignore, absolute: true })
    : matching(pattern);
  if (found.length === 0) throw new UsageError(`Found no HTML, JavaScript or TypeScript file in ${argument}.`);
  return found.map((path) => resolve(path)).sort();
}

function matching(pattern: string): string[] {
  const ignore = pattern.includes('node_modules') ? [] : ['**/node_modules'];
  const found = globSync(pattern, { ignore, absolute: true, expandDirectories: false });
  const namesExtension = /\.\w+$/.test(pattern);
  return namesExtension ? found : found.filter((path) => CHECKABLE.test(path));
}

function statsOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch (error) {
    if (isDynamicPattern(path)) return undefined;
    throw new UsageError(`Cannot read ${path}: ${reasonOf(error)}.`);
  }
}

/** UTF-8 or UTF-16, with or without a byte-order mark. Anything else is read as a browser would, as Windows-1252. */
export function readText(path: string): string {
  try {
    const bytes = readFileSync(path);
    return decode(bytes, isUtf8(bytes) ? undefined : 'windows-1252');
  } catch (error) {
    throw new UsageError(`Cannot read ${displayName(path)}: ${reasonOf(error)}.`);
  }
}
