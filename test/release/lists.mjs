// The names of the releases. Each <commit>.json here has those that its release added to the ones before it.
// A list is a tree of objects whose leaves are names, separated by spaces.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

export const words = (text = '') => text.match(/\S+/g) ?? [];

export const listPath = (commit) => join(import.meta.dirname, `${commit}.json`);

export const releases = readdirSync(import.meta.dirname).flatMap((file) => file.match(/^[\da-f]+(?=\.json$)/) ?? []);

function union(a, b) {
  if (a === undefined || b === undefined) return a ?? b;
  if (typeof a === 'string') return [...new Set(words(`${a} ${b}`))].join(' ');
  return Object.fromEntries(Object.keys({ ...a, ...b }).map((key) => [key, union(a[key], b[key])]));
}

/** One list with every name of these releases, once. */
export function namesOf(commits) {
  return commits.map((commit) => JSON.parse(readFileSync(listPath(commit), 'utf8'))).reduce(union, {});
}

/** What a list has beyond the known names, or undefined if that is nothing. */
export function additions(list, known) {
  if (typeof list === 'string') {
    const added = words(list).filter((name) => !words(known).includes(name));
    return added.join(' ') || undefined;
  }
  const branches = Object.keys(list).map((key) => [key, additions(list[key], known?.[key])]);
  const added = branches.filter(([, branch]) => branch);
  return added.length > 0 ? Object.fromEntries(added) : undefined;
}
