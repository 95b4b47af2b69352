// Usage: npm run size [-- --files]
// Bundles each entry from dist/ as a user would, with its dependencies, and holds it to its gzipped budget.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { dist, sourceOptions } from './dist.mjs';
import { entries, root } from './entries.mjs';

const bundle = 'dist/bind-elements.min.js';
// Just above the present sizes, so that they cannot grow unnoticed. The goals are lower: see docs/performance.md.
const budgets = {
  [bundle]: 63_700,
  'bind-elements': 65_200,
  'bind-elements/list': 50_400,
  'bind-elements/core': 10_900,
};

const kB = (bytes) => `${(bytes / 1000).toFixed(2)} kB`;

async function bundled(name) {
  if (name === bundle) return readFileSync(join(dist, 'bind-elements.min.js'));
  const stdin = { contents: `export * from '${name}';`, resolveDir: root };
  const { outputFiles } = await build({ stdin, bundle: true, format: 'esm', minify: true, write: false });
  return outputFiles[0].contents;
}

/** dist/ has merged the files, so this bundles the source again to tell them apart. */
async function printFiles(name) {
  const { metafile } = await build({ ...sourceOptions, entryPoints: [entries[name]], minify: true, metafile: true });
  const [{ inputs }] = Object.values(metafile.outputs);
  console.log(`\n${name}, in minified bytes before gzip:`);
  const sizes = Object.entries(inputs).map(([path, { bytesInOutput }]) => [bytesInOutput, path]);
  for (const [bytes, path] of sizes.sort(([a], [b]) => b - a)) {
    if (bytes > 0) console.log(`${String(bytes).padStart(8)}  ${path}`);
  }
}

const { values } = parseArgs({ options: { files: { type: 'boolean' } } });
if (values.files) for (const name of Object.keys(budgets)) if (name in entries) await printFiles(name);

console.log('\n| Entry | Minified | Gzipped | Budget |\n| --- | ---: | ---: | ---: |');
for (const name of [bundle, ...Object.keys(entries)]) {
  const code = await bundled(name);
  const gzipped = gzipSync(code, { level: 9 }).length;
  const budget = budgets[name];
  const verdict = gzipped > budget ? `, OVER by ${gzipped - budget} bytes` : '';
  console.log(`| ${name} | ${kB(code.length)} | ${kB(gzipped)} | ${budget ? kB(budget) : ''}${verdict} |`);
  if (verdict) process.exitCode = 1;
}
