// Which tsconfig applies to a file, and the one that the check derives from it.
import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, join, parse, resolve, sep } from 'node:path';
import { globSync } from 'tinyglobby';
import { runCompiler, type Compiler } from './compiler.js';

export interface Project {
  folder: string;
  /** The path of its tsconfig, if it has one. */
  config: string | undefined;
  files: string[];
  /** Whether its `include` and `exclude` take in a path, whatever its extension. */
  covers(path: string): boolean;
  /** Whether its `lib` has the DOM. */
  isForBrowsers: boolean;
}

/** What `tsc --showConfig` prints. */
interface ShownConfig {
  compilerOptions?: { lib?: string[] };
  files?: string[];
  include?: string[];
  exclude?: string[];
  references?: { path: string }[];
}

/** Such as vite.config.ts, which says nothing about where a project's pages are. */
const TOOL_CONFIG = /\.config\.\w+$/;

const WITHOUT_CONFIG = {
  strict: true,
  target: 'esnext',
  module: 'esnext',
  moduleResolution: 'bundler',
  jsx: 'preserve',
};

/** Nothing is written, and no rule of style is applied to code that the user did not write. */
const OVERRIDES = {
  noEmit: true,
  emitDeclarationOnly: false,
  composite: false,
  // Options such as `declarationMap` need it, and may have had it from `composite`.
  declaration: true,
  incremental: false,
  tsBuildInfoFile: null,
  generateTrace: null,
  allowJs: true,
  checkJs: false,
  skipLibCheck: true,
  noUnusedLocals: false,
  noUnusedParameters: false,
  noPropertyAccessFromIndexSignature: false,
};

export function nearestConfig(folder: string): string | undefined {
  const found = ['tsconfig.json', 'jsconfig.json'].map((name) => join(folder, name)).find((path) => existsSync(path));
  return found ?? (dirname(folder) === folder ? undefined : nearestConfig(dirname(folder)));
}

/** As for `tsc --project`, a folder stands for its tsconfig.json. */
export function configAt(path: string): string {
  return resolve(path, statSync(path, { throwIfNoEntry: false })?.isDirectory() ? 'tsconfig.json' : '');
}

/** The project of a tsconfig. If that is empty, as Vite's is, or lacks one of the paths, also those that it refers to. */
export async function loadProjects(
  compiler: Compiler,
  config: string | undefined,
  paths: string[],
): Promise<Project[]> {
  if (!config) {
    const files = globSync('**/*.d.{ts,mts}', { ignore: ['**/node_modules', '**/dist'], absolute: true });
    return [{ folder: process.cwd(), config, files, covers: () => true, isForBrowsers: true }];
  }
  const seen = new Set<string>();
  const load = async (config: string): Promise<Project[]> => {
    if (seen.has(config)) return [];
    seen.add(config);
    const own = await readProject(compiler, config);
    const isEmpty = own.files.length === 0;
    if (!isEmpty && paths.every((path) => own.files.includes(path) || own.covers(path))) return [own];
    const others = (await Promise.all(own.references.map(load))).flat();
    const onlyRefers = isEmpty && others.length > 0 && !paths.some(own.covers);
    return onlyRefers ? others : [own, ...others];
  };
  return load(config);
}

async function readProject(compiler: Compiler, config: string): Promise<Project & { references: string[] }> {
  const folder = dirname(config);
  const output = await runCompiler(compiler, folder, ['--project', config, '--showConfig']);
  // A project may have no script at all. Any other fault of its tsconfig shows when it is used.
  const shown: ShownConfig = output.startsWith('{') ? JSON.parse(output) : {};
  const [isIncluded, isExcluded] = [shown.include, shown.exclude].map((patterns) => matcher(folder, patterns ?? []));
  return {
    folder,
    config,
    files: (shown.files ?? []).map((file) => resolve(folder, file)),
    covers: (path) => isIncluded(path) && !isExcluded(path),
    isForBrowsers: shown.compilerOptions?.lib?.some((name) => /^dom$/i.test(name)) ?? true,
    references: (shown.references ?? []).map(({ path }) => configAt(resolve(folder, path))),
  };
}

/** A tsconfig's patterns know only `*`, `?` and `**`, and one that names a folder stands for all that is in it. */
function matcher(folder: string, patterns: string[]): (path: string) => boolean {
  const wildcards: Record<string, string> = { '**/': '(?:.*/)?', '*': '[^/]*', '?': '[^/]' };
  const withSlashes = (path: string): string => path.replaceAll(sep, '/');
  const expressions = patterns.map((pattern) => {
    const source = withSlashes(resolve(folder, pattern)).replace(
      /\*\*\/|[^\w/]/g,
      (part) => wildcards[part] ?? `\\${part}`,
    );
    // A last `*` stands for a file's name, and does not reach into folders.
    return new RegExp(`^${source}${/(?:^|[^*])\*$/.test(pattern) ? '' : '(?:/.*)?'}$`);
  });
  return (path) => expressions.some((expression) => expression.test(withSlashes(path)));
}

/** The project that has the file. No project may name a page, such as Vite's index.html, so there are weaker signs too. */
export function projectFor(path: string, projects: Project[]): Project {
  const isBeside = (file: string): boolean => file.startsWith(dirname(path) + sep) && !TOOL_CONFIG.test(file);
  const signs: ((project: Project) => boolean | number)[] = [
    ({ files }) => files.includes(path),
    ({ covers }) => covers(path),
    ({ isForBrowsers }) => isForBrowsers,
    ({ covers }) => covers(join(dirname(path), 'script.ts')),
    ({ files }) => files.filter(isBeside).length,
  ];
  let candidates = projects;
  for (const sign of signs) {
    const scores = candidates.map((project) => Number(sign(project)));
    candidates = candidates.filter((_, index) => scores[index] === Math.max(...scores));
  }
  return candidates[0];
}

/** The project's files that can matter without being imported. Leaving out the others saves checking them. */
export function ambientFiles({ files }: Project): string[] {
  return files.filter((path) => {
    if (!/\.[cm]?tsx?$/.test(path) || !existsSync(path)) return false;
    const text = readFileSync(path, 'utf8');
    return /\bdeclare\s+(?:global|module)\b|<reference\s/.test(text) || !/^\s*(?:import|export)\b/m.test(text);
  });
}

export function derivedConfig({ folder, config }: Project, { version }: Compiler, files: string[]): string {
  const compilerOptions = {
    ...(!config && WITHOUT_CONFIG),
    ...OVERRIDES,
    ...(version >= 5.05 && { isolatedDeclarations: false }),
    ...(version >= 5.06 && { noCheck: false }),
    rootDir: parse(folder).root,
  };
  return JSON.stringify({ extends: config, compilerOptions, files, include: [] });
}
