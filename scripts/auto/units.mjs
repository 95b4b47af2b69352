// Cuts the code into units: the modules that are needed by the same parts go together. A part is the loader, something
// that it imports on demand, or a public file such as auto/core.js.
import { basename, dirname, join } from 'node:path';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { rollup } from 'rollup';

/** The files that a page names, and their sources. */
export const PUBLIC = {
  auto: 'components/auto/index.js',
  core: 'src/core.js',
  templates: 'components/auto/templates.js',
};

/** The part that every tag needs. It is the view, with what the other three have in common. */
const BASE = 'view';
const COLLECTION_TAGS = ['list', 'pager', 'spinner'];

const isSubset = (inner, outer) => [...inner].every((each) => outer.has(each));

function partName(path) {
  const name = basename(path, '.js');
  return name === 'define' || name === 'install' ? basename(dirname(path)) : name;
}

/** By part: the modules that are there once it has loaded. A feature is never fetched without its tag. */
function modulesByPart(roots, getModuleInfo) {
  const parts = new Map();
  for (const [name, root] of roots) {
    const modules = new Set([root]);
    for (const module of modules) for (const imported of getModuleInfo(module).importedIds) modules.add(imported);
    parts.set(name, modules);
  }
  const include = (name, modules) => modules.forEach((module) => parts.get(name).add(module));
  const isCommon = (module) => COLLECTION_TAGS.every((tag) => parts.get(tag).has(module));
  include(BASE, [...parts.get('list')].filter(isCommon));
  for (const tag of COLLECTION_TAGS) include(tag, parts.get(BASE));
  for (const [name, modules] of parts) {
    if (name === 'auto' || name === 'core' || COLLECTION_TAGS.includes(name)) continue;
    const tag = COLLECTION_TAGS.find((each) => [...modules].some((id) => id.includes(join(each, 'features'))));
    include(name, parts.get(tag ?? BASE));
  }
  return parts;
}

/**
 * `modules` are the compiled sources by their paths, which are in `folder`.
 * Gives the `units` by id, each with its CommonJS `code`, its `imports` and its `owners`: the smallest parts that need it.
 * Each of the `parts` has its `root` module, the id of its first `unit`, the names that it `exports`, and the parts that it `includes`.
 */
export async function compileUnits(modules, folder) {
  const entries = Object.fromEntries(Object.entries(PUBLIC).map(([name, path]) => [name, join(folder, path)]));
  const roots = new Map(Object.entries(entries));
  /** By the names of their owners. */
  const ids = new Map();
  let parts;

  const includes = (name, other) => isSubset(parts.get(other), parts.get(name));

  function ownersOfModule(module) {
    const users = [...parts.keys()].filter((name) => parts.get(name).has(module));
    const builtOn = (name) => users.some((other) => other !== name && includes(name, other));
    return users.filter((name) => !builtOn(name)).join(' ');
  }

  const sources = {
    name: 'sources',
    resolveId(source, importer) {
      const path = source.startsWith('.') ? join(dirname(importer), source) : source;
      return modules.has(path) ? path : null;
    },
    load: (path) => modules.get(path),
    // Modules arrive in any order. Sorted, the same source always gives the same files.
    buildEnd(error) {
      if (error) return;
      const all = [...this.getModuleIds()].sort();
      const imported = all.flatMap((module) => this.getModuleInfo(module).dynamicallyImportedIds);
      for (const path of imported) roots.set(partName(path), path);
      parts = modulesByPart(roots, this.getModuleInfo);
      for (const owners of new Set(all.map(ownersOfModule).sort())) ids.set(owners, String(ids.size));
    },
    renderDynamicImport: () => ({ left: 'importUnit(', right: ')' }),
  };
  const bundle = await rollup({
    input: entries,
    plugins: [sources, nodeResolve({ browser: true, exportConditions: ['browser', 'production'] })],
    preserveEntrySignatures: 'strict',
    onwarn(warning) {
      if (warning.code !== 'CIRCULAR_DEPENDENCY' && warning.code !== 'EMPTY_BUNDLE') throw new Error(warning.message);
    },
  });
  const { output } = await bundle.generate({
    format: 'cjs',
    strict: false,
    generatedCode: { preset: 'es2015', symbols: false },
    manualChunks: (module) => ids.get(ownersOfModule(module)),
    entryFileNames: '[name]',
    chunkFileNames: '[name]',
    minifyInternalExports: true,
    hoistTransitiveImports: false,
  });
  const ownersOf = ({ name }) => [...ids].find(([, id]) => id === name)?.[0].split(' ') ?? [name];
  const idOf = (fileName) => `./${fileName}`;
  const units = output
    .toSorted((a, b) => a.fileName.localeCompare(b.fileName, 'en'))
    .map((chunk) => [
      idOf(chunk.fileName),
      { code: chunk.code, imports: chunk.imports.map(idOf), owners: ownersOf(chunk) },
    ]);
  const described = [...roots].map(([name, root]) => {
    const { fileName, exports } =
      output.find(({ facadeModuleId }) => facadeModuleId === root) ??
      output.find(({ moduleIds }) => moduleIds.includes(root));
    return [
      name,
      { root, unit: idOf(fileName), exports, includes: [...roots.keys()].filter((other) => includes(name, other)) },
    ];
  });
  return { units: new Map(units), parts: new Map(described) };
}
