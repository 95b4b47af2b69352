// Starts dist/auto.js and its public neighbours. files.mjs declares the names in capitals.
//
// The code comes in units, which are functions, and a file holds some of them. No file imports another, since that would
// make a chain of requests, and since a browser that has failed to fetch a module never asks for that URL again.
/* global BUILD, FILE_NAMES, FILES_BY_UNIT, STARTERS */

/** Shared by all files of one build, however often each was fetched. */
const registry = (globalThis[Symbol.for(`bind-elements ${BUILD}`)] ??= { units: {}, exports: {} });

export function addUnits(units) {
  Object.assign(registry.units, units);
}

/** The exports of a unit, which runs the first time that it is asked for. */
export function require(unit) {
  if (!registry.exports[unit]) registry.units[unit](require, (registry.exports[unit] = {}));
  return registry.exports[unit];
}

/** By file: its download, unless that has failed. */
const downloads = new Map();
/** By file: what its URL gets after a failure, to be new to the browser. */
const queries = new Map();
let failures = 0;

function download(file) {
  const url = new URL(`auto/${FILE_NAMES[file]}.${BUILD}.js`, import.meta.url).href;
  const fail = (cause) => {
    downloads.delete(file);
    queries.set(file, `?retry=${++failures}`);
    const advice = 'Serve the folder auto/ beside auto.js, and allow other origins if the page has one.';
    throw new Error(`It is ${url}. ${advice}`, { cause });
  };
  if (!downloads.has(file)) {
    const fetched = import(url + (queries.get(file) ?? ''));
    downloads.set(
      file,
      fetched.then((units) => addUnits(units.default), fail),
    );
  }
  return downloads.get(file);
}

/** The files that the page has needed so far. */
const wanted = new Set();
/** The file that takes the place of those that a page needs first, and their numbers. Null if none fits. */
let starter;

/** Takes the place of `import()`. */
export async function importUnit(unit) {
  for (const file of FILES_BY_UNIT[unit]) wanted.add(file);
  // All that is asked for at once has been noted after this.
  await undefined;
  if (starter === undefined) starter = STARTERS.find(({ covers }) => covers.every((file) => wanted.has(file))) ?? null;
  await Promise.all(FILES_BY_UNIT[unit].map((file) => download(starter?.covers.includes(file) ? starter.file : file)));
  return require(unit);
}
