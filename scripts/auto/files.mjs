// Packs the units into dist/auto.js and the files of dist/auto/. Each part has one file, and a large unit that several
// parts need has another. A small one is in the file of each, which is cheaper than a request.
import { createHash } from 'node:crypto';
import { read } from '../entries.mjs';
import { PUBLIC } from './units.mjs';

/** In characters before minifying, which is about 2 kB gzipped. */
const LARGE_UNIT = 12_000;

/**
 * Parts that pages often begin with. The first set that fits a page comes as one file, which compresses 5% to 10% better
 * than its files do apart.
 */
const STARTERS = [
  ['virtual', 'spinner', 'carousel'],
  ['virtual', 'spinner'],
  ['virtual'],
  ['spinner-search'],
  ['carousel', 'pager-controls'],
];

/** By part: the files that it needs. By file: its units. */
function pack({ units, parts }) {
  const filesByPart = new Map();
  const unitsByFile = new Map();
  for (const [name, part] of parts) {
    const needed = new Set([part.unit]);
    const files = new Set();
    for (const id of needed) {
      const { code, imports, owners } = units.get(id);
      const hasOwnFile = owners.length > 1 && code.length > LARGE_UNIT;
      const file = hasOwnFile ? `shared-${id.slice(2)}` : owners.find((owner) => part.includes.includes(owner));
      files.add(file);
      unitsByFile.set(file, (unitsByFile.get(file) ?? new Set()).add(id));
      for (const imported of imports) needed.add(imported);
    }
    filesByPart.set(name, [...files]);
  }
  return { filesByPart, unitsByFile };
}

/** Takes what units.mjs gives. Returns `{ name, code }` for each file, not yet minified. */
export function packFiles({ units, parts }) {
  const { filesByPart, unitsByFile } = pack({ units, parts });
  // A page may import core.js too, and must not get its files twice.
  const starters = STARTERS.map((names) => {
    const files = new Set(names.flatMap((name) => filesByPart.get(name)));
    const covers = [...files].filter((file) => !filesByPart.get('core').includes(file));
    const file = `start-${names.join('-')}`;
    unitsByFile.set(file, new Set(covers.flatMap((each) => [...unitsByFile.get(each)])));
    return { file, covers };
  });
  const fetched = [...unitsByFile.keys()].filter((file) => !PUBLIC[file]);
  // It is in the files' names, so that a cache never mixes two builds.
  const build = createHash('sha256')
    .update(JSON.stringify([[...units], [...filesByPart], starters]))
    .digest('hex')
    .slice(0, 8);

  const numberOf = (file) => fetched.indexOf(file);
  const filesByUnit = [...parts]
    .filter(([name]) => !PUBLIC[name])
    .map(([name, { unit }]) => [unit, filesByPart.get(name).map(numberOf)]);
  const numbered = starters.map(({ file, covers }) => ({ file: numberOf(file), covers: covers.map(numberOf) }));
  const runtime = `const BUILD = '${build}', FILE_NAMES = ${JSON.stringify(fetched)};
    const FILES_BY_UNIT = ${JSON.stringify(Object.fromEntries(filesByUnit))};
    const STARTERS = ${JSON.stringify(numbered)};
    ${read('scripts/auto/runtime.js').replace(/^export /gm, '')}`;
  const unitsOf = (file) =>
    `{${[...unitsByFile.get(file)].map((id) => `'${id}'(require, exports) {${units.get(id).code}}`)}}`;

  function publicFile(name) {
    const { unit, exports } = parts.get(name);
    const others = filesByPart.get(name).filter((file) => file !== name);
    return `${runtime}
      ${others.map((file, i) => `import units${i} from './${file}.${build}.js'; addUnits(units${i});`).join('')}
      addUnits(${unitsOf(name)});
      ${exports.length > 0 ? `export const { ${exports} } = ` : ''}require('${unit}');`;
  }

  return [
    ...Object.keys(PUBLIC).map((name) => ({
      name: name === 'auto' ? 'auto.js' : `auto/${name}.js`,
      code: publicFile(name),
    })),
    ...fetched.map((file) => ({ name: `auto/${file}.${build}.js`, code: `export default ${unitsOf(file)};` })),
  ];
}
