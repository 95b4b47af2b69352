// Writes dist/, unless it is up to date.
import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { buildRecord, isUpToDate } from './build-record.mjs';

async function build() {
  // Imported only when needed, since the compilers take a second to load.
  const { compileChecker } = await import('./checker.mjs');
  const { compileCode, compileTypes, dist, writeFiles } = await import('./dist.mjs');
  const { compileEditorData } = await import('./editor-data.mjs');

  const files = [...(await compileCode()), ...compileTypes(), ...compileEditorData(), ...(await compileChecker())];
  writeFiles(files);

  function listOutputs(folder, extension) {
    const names = readdirSync(join(dist, folder), { recursive: true });
    return names.filter((name) => name.endsWith(extension)).map((name) => join(dist, folder, name));
  }

  // Emptying dist/ beforehand would break every page that is open during the build.
  const current = new Set(files.map(({ path }) => path));
  const modules = ['modules', 'lean', 'headless', 'features', 'auto'].flatMap((folder) => listOutputs(folder, '.js'));
  for (const path of [...modules, ...listOutputs('types', '.d.ts')]) {
    if (!current.has(path)) rmSync(path, { force: true });
  }
  writeFiles([buildRecord()]);
}

try {
  if (!isUpToDate()) await build();
} catch (error) {
  // esbuild has printed its own errors already.
  if (!error.errors) console.error(error);
  process.exitCode = 1;
}
