// The `bind-elements` command, as files of the form `{ path, text }`. Its libraries are inside, so users install none.
import { readdirSync } from 'node:fs';
import { join, posix } from 'node:path';
import { build } from 'esbuild';
import { read, root } from './entries.mjs';

/** The licence of each package of which a bundle has code. */
function notices({ outputs }) {
  const inputs = Object.entries(Object.values(outputs)[0].inputs).filter(([, input]) => input.bytesInOutput > 0);
  const folders = new Set(inputs.flatMap(([path]) => path.match(/^.*node_modules\/(?:@[^/]+\/)?[^/]+/) ?? []));
  return [...folders].sort().map((folder) => {
    const { name, version } = JSON.parse(read(join(folder, 'package.json')));
    const licence = readdirSync(join(root, folder)).find((file) => /^licen[cs]e/i.test(file));
    return `/*! ${name} ${version}\n\n${read(join(folder, licence)).trim()}\n*/\n`;
  });
}

export async function compileChecker() {
  const { bin, types } = JSON.parse(read('package.json'));
  const command = bin['bind-elements'];
  const { outputFiles, metafile } = await build({
    absWorkingDir: root,
    entryPoints: ['checker/cli.ts'],
    bundle: true,
    platform: 'node',
    format: 'esm',
    target: 'node20',
    // Some of the libraries are CommonJS.
    banner: {
      js: `import { createRequire as makeRequire } from 'node:module';\nconst require = makeRequire(import.meta.url);`,
    },
    metafile: true,
    write: false,
  });
  // A relative path resolves under every `moduleResolution`, and wherever the package is installed.
  const publicTypes = posix.relative(posix.dirname(command), types).replace(/\.d\.ts$/, '.js');
  return [
    { path: join(root, command), text: ['#!/usr/bin/env node\n', outputFiles[0].text, ...notices(metafile)].join('') },
    {
      path: join(root, command, '../vocabulary.d.ts'),
      text: read('checker/vocabulary.d.ts').replaceAll(`from 'bind-elements'`, `from '${publicTypes}'`),
    },
  ];
}
