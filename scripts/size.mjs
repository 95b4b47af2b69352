// Usage: npm run size [-- --parts <part of a program's name>]
// Bundles small programs from dist/ as a user would, with their dependencies, and holds each to its gzipped limit.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { dist } from './dist.mjs';
import { entries, root } from './entries.mjs';

const all = (name) => `export * from '${name}';`;
const lean = (tag, ...features) =>
  `import 'bind-elements/lean/${tag}';` + features.map((name) => `import 'bind-elements/features/${name}';`).join('');

/** A name, the code, and a limit in bytes just above its size, so that it cannot grow unnoticed. The single file is measured as it is shipped. */
const programs = [
  ['dist/bind-elements.min.js', undefined, 161_500],
  ...Object.keys(entries)
    .filter((name) => !/\/(?:lean\/|features\/|auto$)/.test(name))
    .map((name) => [name, all(name)]),
  ['lean/list', lean('list'), 40_800],
  ['lean/list, features/virtual', lean('list', 'virtual'), 56_200],
  ['the same, with ObservableList', `${lean('list', 'virtual')} export { ObservableList } from 'bind-elements/core';`],
  ['lean/pager', lean('pager')],
  ['lean/spinner', lean('spinner')],
  ['lean/view', lean('view')],
  ['BindList of bind-elements/react alone', `export { BindList } from 'bind-elements/react';`],
  [
    'BindList of lean/react, features/virtual',
    `export { BindList } from 'bind-elements/lean/react'; import 'bind-elements/features/virtual';`,
    65_000,
  ],
  ['ObservableField alone', `export { ObservableField } from 'bind-elements/core';`, 2_500],
];

const { values } = parseArgs({ options: { parts: { type: 'string' } } });
const kB = (bytes) => `${(bytes / 1000).toFixed(2)} kB`;

/** A dependency, a feature, or a folder at the top of src/ or components/. */
function subsystemOf(path) {
  const dependency = /node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(path)?.[1];
  return dependency ?? /modules\/(\w+\/\w+(?:\/features\/[\w-]+)?)\//.exec(path)?.[1] ?? 'entries';
}

function printSubsystems(name, { outputs }) {
  console.log(`\n${name}, in minified bytes before gzip:`);
  const sizes = new Map();
  for (const [path, { bytesInOutput }] of Object.entries(Object.values(outputs)[0].inputs)) {
    const subsystem = subsystemOf(path);
    sizes.set(subsystem, (sizes.get(subsystem) ?? 0) + bytesInOutput);
  }
  for (const [subsystem, bytes] of [...sizes].sort(([, a], [, b]) => b - a)) {
    if (bytes > 0) console.log(`${String(bytes).padStart(8)}  ${subsystem}`);
  }
}

async function bundled(name, contents) {
  if (!contents) return readFileSync(join(dist, 'bind-elements.min.js'));
  const stdin = { contents, resolveDir: root };
  const external = ['react', 'react-dom', 'vue'];
  const result = await build({
    stdin,
    external,
    bundle: true,
    format: 'esm',
    minify: true,
    write: false,
    metafile: true,
  });
  if (values.parts && name.includes(values.parts)) printSubsystems(name, result.metafile);
  return result.outputFiles[0].contents;
}

const lines = ['', '| Program | Minified | Gzipped | Limit |', '| --- | ---: | ---: | ---: |'];
for (const [name, contents, limit] of programs) {
  const code = await bundled(name, contents);
  const gzipped = gzipSync(code, { level: 9 }).length;
  const verdict = gzipped > limit ? `, OVER by ${gzipped - limit} bytes` : '';
  lines.push(`| ${name} | ${kB(code.length)} | ${kB(gzipped)} | ${limit ? kB(limit) : ''}${verdict} |`);
  if (verdict) process.exitCode = 1;
}
console.log(lines.join('\n'));
