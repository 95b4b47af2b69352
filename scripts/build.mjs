import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { compileChecker } from './checker.mjs';
import { compileCode, compileTypes, dist, writeFiles } from './dist.mjs';
import { compileEditorData } from './editor-data.mjs';

function listOutputs(folder, extension) {
  const names = readdirSync(join(dist, folder), { recursive: true });
  return names.filter((name) => name.endsWith(extension)).map((name) => join(dist, folder, name));
}

try {
  const files = [...(await compileCode()), ...compileTypes(), ...compileEditorData(), ...(await compileChecker())];
  writeFiles(files);

  // Emptying dist/ beforehand would break every page that is open during the build.
  const current = new Set(files.map(({ path }) => path));
  const modules = ['modules', 'lean', 'features'].flatMap((folder) => listOutputs(folder, '.js'));
  for (const path of [...modules, ...listOutputs('types', '.d.ts')]) {
    if (!current.has(path)) rmSync(path, { force: true });
  }
} catch (error) {
  // esbuild has printed its own errors already.
  if (!error.errors) console.error(error);
  process.exitCode = 1;
}
