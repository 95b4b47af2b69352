// What dist/ consists of. Each function returns files as `{ path, text }`.
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { build, transform } from 'esbuild';
import { minify as terser } from 'terser';
import ts from 'typescript';
import { throughWholeTags } from './auto/chunks.mjs';
import { packFiles } from './auto/files.mjs';
import { compileUnits } from './auto/units.mjs';
import { AUTO, entries, root } from './entries.mjs';
import { minifyLiteralsPlugin } from './minify-literals.mjs';

export const dist = join(root, 'dist');

/** esbuild's options for compiling our source. Later targets would leave decorators in, which no browser runs. */
const sourceOptions = {
  absWorkingDir: root,
  bundle: true,
  format: 'esm',
  target: 'es2022',
  plugins: [minifyLiteralsPlugin],
  write: false,
};

/** For a file that a page loads as it is. */
async function finish(script) {
  // After gzip, Terser's result is 3% smaller than esbuild's alone.
  const { code } = await terser(script, { module: true, compress: { reduce_funcs: false } });
  // Chromium then compiles the file while it downloads, and not function by function during the first render.
  return `//# allFunctionsCalledOnLoad\n${code}`;
}

/** The self-contained bundle. */
async function compileBundle() {
  const entryPoints = [entries['bind-elements']];
  const inject = [join(root, 'scripts/server-globals.js')];
  const { outputFiles } = await build({ ...sourceOptions, entryPoints, minify: true, inject });
  return [{ path: join(dist, 'bind-elements.min.js'), text: await finish(outputFiles[0].text) }];
}

/** dist/auto.js and the files that it fetches, and the modules with the changes that bundlers need for the same. */
async function withAuto(modules, folder) {
  const compiled = await compileUnits(new Map(modules.map(({ path, text }) => [path, text])), folder);
  const scripts = packFiles(compiled).map(async ({ name, code }) => {
    const minified = await transform(code, { format: 'esm', minify: true, legalComments: 'eof' });
    return { path: join(dist, name), text: await finish(minified.code) };
  });
  const imports = modules.find(({ path }) => path === join(folder, 'components/auto/imports.js'));
  const others = modules.filter((module) => module !== imports);
  return [...others, ...throughWholeTags(compiled.parts, imports), ...(await Promise.all(scripts))];
}

/** A file for each module, so that a bundler can drop the unused ones; the entry points; and the files for script tags. */
export async function compileCode() {
  const modules = ['src', 'components'].flatMap((folder) =>
    readdirSync(join(root, folder), { recursive: true })
      .filter((path) => path.endsWith('.ts'))
      .map((path) => join(folder, path)),
  );
  const outdir = join(dist, 'modules');
  const { outputFiles } = await build({ ...sourceOptions, bundle: false, entryPoints: modules, outbase: root, outdir });
  const entryFiles = Object.entries(entries)
    .filter(([name]) => name !== AUTO)
    .map(([name, source]) => {
      const file = name.replace(/^bind-elements\/?/, '') || 'index';
      const up = file.includes('/') ? '..' : '.';
      return {
        path: join(dist, `${file}.js`),
        text: `export * from '${up}/modules/${source.replace(/ts$/, 'js')}';\n`,
      };
    });
  // Test runners get these for the lean entries, by the conditions `node` (Vitest) and `require` (Jest), and pages do not.
  const headlessFiles = Object.keys(entries)
    .filter((name) => name.includes('/lean/'))
    .map((name) => {
      const file = `${basename(name)}.js`;
      const text = `import '../modules/components/headless/layouts.js';\nexport * from '../lean/${file}';\n`;
      return { path: join(dist, 'headless', file), text };
    });
  // Nor do they wait for anything to be fetched.
  headlessFiles.push({ path: join(dist, 'headless/auto.js'), text: `import '../index.js';\n` });
  return [...(await withAuto(outputFiles, outdir)), ...entryFiles, ...headlessFiles, ...(await compileBundle())];
}

/** The declarations of everything that the entries reach. Checking types is left to `npm run typecheck`. */
export function compileTypes() {
  const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile);
  const program = ts.createProgram(
    Object.values(entries).map((source) => join(root, source)),
    {
      ...ts.parseJsonConfigFileContent(config, ts.sys, root).options,
      noEmit: false,
      noCheck: true,
      declaration: true,
      emitDeclarationOnly: true,
      outDir: join(dist, 'types'),
    },
  );
  const files = [];
  const { diagnostics } = program.emit(undefined, (path, text) => files.push({ path: join(path), text }));
  if (diagnostics.length > 0) throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost({})));
  return files;
}

/** Replaces each changed file in one step, so that a page loading meanwhile never reads half of one. */
export function writeFiles(files) {
  for (const { path, text } of files) {
    if (existsSync(path) && readFileSync(path, 'utf8') === text) continue;
    const draft = `${path}.${process.pid}.tmp`;
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(draft, text);
    renameSync(draft, path);
  }
}
