// The builds that are compared: each release, from the git history, and today's, from dist/.
import { execFileSync, spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { read, root } from '../../../scripts/entries.mjs';
import { temporaryFolder } from '../../support/folders.mjs';

/** Oldest first. */
export const RELEASES = ['a605758', '0cbdb81'];
export const TODAY = 'today';

const CACHE = join(root, 'node_modules/.cache/bind-elements-releases');

/** Where a build has the entries that the scenarios import. */
const RELEASE_ENTRIES = {
  tags: './components/index.ts',
  react: './components/frameworks/react/index.ts',
  vue: './components/frameworks/vue/index.ts',
};
const TODAYS_ENTRIES = { tags: 'bind-elements', react: 'bind-elements/react', vue: 'bind-elements/vue' };

/** A program that has the elements, their components, and the frameworks to render those with. */
const withFrameworks = ({ tags, react, vue }) => `
  export * from '${tags}';
  export * as reactComponents from '${react}';
  export * as vueComponents from '${vue}';
  export * as React from 'react';
  export { createRoot } from 'react-dom/client';
  export * as Vue from 'vue';`;

export async function bundle(contents, resolveDir) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir },
    nodePaths: [join(root, 'node_modules')],
    define: { 'process.env.NODE_ENV': '"production"' },
    bundle: true,
    format: 'esm',
    target: 'es2022',
    minify: true,
    write: false,
  });
  return outputFiles[0].text;
}

/** Writes a commit's source to a new folder. */
export function checkOut(commit, repository = root) {
  if (spawnSync('git', ['cat-file', '-e', `${commit}^{commit}`], { cwd: repository }).status !== 0) {
    throw new Error(
      `The release ${commit} is not in this checkout's git history, so today's code cannot be compared with it. ` +
        'In a shallow clone, run "git fetch --unshallow"; on a CI service, ask for the full history.',
    );
  }
  const folder = temporaryFolder();
  const archive = join(folder, 'source.tar');
  execFileSync('git', ['archive', '-o', archive, commit, 'src', 'components', 'tsconfig.json'], { cwd: repository });
  execFileSync('tar', ['-xf', archive], { cwd: folder });
  return folder;
}

async function buildRelease(commit) {
  const folder = checkOut(commit);
  const hasComponents = existsSync(join(folder, RELEASE_ENTRIES.react));
  return {
    tags: await bundle(`export * from '${RELEASE_ENTRIES.tags}';`, folder),
    frameworks: hasComponents ? await bundle(withFrameworks(RELEASE_ENTRIES), folder) : null,
  };
}

/** A release is built with today's dependencies, so it is built again when they change, or this file does. */
async function cachedRelease(commit) {
  const inputs = read('package-lock.json') + readFileSync(new URL(import.meta.url), 'utf8');
  const path = join(CACHE, `${commit}-${createHash('sha256').update(inputs).digest('hex').slice(0, 12)}.json`);
  if (!existsSync(path)) {
    const draft = `${path}.${process.pid}`;
    mkdirSync(CACHE, { recursive: true });
    writeFileSync(draft, JSON.stringify(await buildRelease(commit)));
    renameSync(draft, path);
  }
  return JSON.parse(readFileSync(path, 'utf8'));
}

/** The code of a build as `{ tags, frameworks }`, each one module. `frameworks` is null before there were components. */
export async function codeOf(name) {
  if (name !== TODAY) return cachedRelease(name);
  return { tags: read('dist/bind-elements.min.js'), frameworks: await bundle(withFrameworks(TODAYS_ENTRIES), root) };
}
