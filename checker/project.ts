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
}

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

/** The project of a tsconfig, or if that only lists references, as Vite's does, the projects that it refers to. */
export async function loadProjects(compiler: Compiler, config: string | undefined): Promise<Project[]> {
  if (!config) {
    const files = globSync('**/*.d.{ts,mts}', { ignore: ['**/node_modules', '**/dist'], absolute: true });
    return [{ folder: process.cwd(), config, files }];
  }
  const own = await readProject(compiler, config);
  if (own.files.length > 0 || own.references.length === 0) return [own];
  return Promise.all(own.references.map((reference) => readProject(compiler, reference)));
}

async function readProject(compiler: Compiler, config: string): Promise<Project & { references: string[] }> {
  const folder = dirname(config);
  const output = await runCompiler(compiler, folder, ['--project', config, '--showConfig']);
  // A project may have no script at all. Any other fault of its tsconfig shows when it is used.
  const shown: { files?: string[]; references?: { path: string }[] } = output.startsWith('{') ? JSON.parse(output) : {};
  return {
    folder,
    config,
    files: (shown.files ?? []).map((file) => resolve(folder, file)),
    references: (shown.references ?? []).map(({ path }) => configAt(resolve(folder, path))),
  };
}

/** The project that has the file, or else the most files in its folder, or else the first. */
export function projectFor(path: string, projects: Project[]): Project {
  const fit = ({ files }: Project): number =>
    files.includes(path) ? Infinity : files.filter((file) => file.startsWith(dirname(path) + sep)).length;
  return projects.reduce((best, project) => (fit(project) > fit(best) ? project : best));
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
