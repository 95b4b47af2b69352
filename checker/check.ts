// One run of the command: from its arguments to the problems.
import { existsSync } from 'node:fs';
import { dirname } from 'node:path';
import { findCompiler, type Compiler } from './compiler.js';
import { environmentFor } from './environment.js';
import { displayName, expand, readText } from './files.js';
import { groupBy } from './group-by.js';
import { judge, type Finding, type Unit } from './judge.js';
import { configAt, loadProjects, nearestConfig, projectFor, type Project } from './project.js';
import { translate } from './translate/translate.js';
import { UsageError } from './usage-error.js';

export interface Options {
  /** Files, folders and globs. */
  paths: string[];
  project?: string;
  strict?: boolean;
}

export interface Result {
  files: number;
  templates: number;
  untyped: number;
  /** In the order of the files, and of the places in each. */
  findings: Finding[];
  /** What could not be checked, and why. */
  failures: string[];
}

const NO_TYPE = 'This template has no type. Give it or its element an item-type or a variables-type.';
const NO_LAYOUT_TYPE = 'This template has no type. Give layout its variables as a type argument.';

export async function check({ paths, project, strict }: Options): Promise<Result> {
  const chosenConfig = project === undefined ? undefined : configAt(project);
  if (chosenConfig && !existsSync(chosenConfig)) throw new UsageError(`Found no tsconfig at ${project}.`);
  const failures: string[] = [];
  const orFailure = <T>(action: () => T[]): T[] => {
    try {
      return action();
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
      failures.push(error.message);
      return [];
    }
  };

  const files = [...new Set(paths.flatMap((path) => orFailure(() => expand(path))))];
  const sources = files.flatMap((path) => orFailure(() => [{ path, source: readText(path) }]));
  const candidates = sources.filter(({ source }) => /<template|<bind-|\blayout\b/i.test(source));
  const units: Unit[] = [];
  const judged: Finding[][] = [];
  for (const [config, group] of groupBy(candidates, ({ path }) => chosenConfig ?? nearestConfig(dirname(path)))) {
    const compiler = findCompiler([dirname(config ?? group[0].path), process.cwd()]);
    // The compiler reads the tsconfig while the files are translated.
    const projects = loadProjects(compiler, config, chosenConfig ? [] : group.map(({ path }) => path));
    const translated = group.flatMap(({ path, source }) => orFailure(() => [unitOf(path, source)]));
    units.push(...translated);
    judged.push(await judgeAll(compiler, await projects, translated));
  }

  const faults = units.flatMap((unit) => unit.translation.faults.map((fault) => ({ ...fault, unit })));
  const all = inOrder([...judged.flat(), ...faults, ...units.flatMap(withoutType)], files);
  return {
    files: sources.length,
    templates: units.reduce((sum, { translation }) => sum + translation.templates, 0),
    untyped: all.filter(({ isUntyped }) => isUntyped).length,
    findings: all.filter(({ isUntyped }) => strict || !isUntyped),
    failures,
  };
}

function withoutType(unit: Unit): Finding[] {
  return unit.translation.untyped.map((range) => {
    const isElement = unit.source[range.start - 1] === '<';
    return { ...range, unit, isUntyped: true, message: isElement ? NO_TYPE : NO_LAYOUT_TYPE };
  });
}

function unitOf(path: string, source: string): Unit {
  try {
    return { path, source, translation: translate(path, source, environmentFor(path)) };
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    throw new UsageError(`Cannot check ${displayName(path)}: it is nested too deeply.`);
  }
}

async function judgeAll(compiler: Compiler, projects: Project[], units: Unit[]): Promise<Finding[]> {
  const typed = units.filter(({ translation }) => translation.spans.length > 0);
  const findings: Finding[][] = [];
  for (const [project, group] of groupBy(typed, ({ path }) => projectFor(path, projects))) {
    findings.push(await judge(compiler, project, group));
  }
  return findings.flat();
}

/** Without repeats: an expression may be translated twice, and the HTML parser may copy an element. */
function inOrder(findings: Finding[], files: string[]): Finding[] {
  const unique = new Map(findings.map((each) => [`${each.unit.path} ${each.start} ${each.message}`, each]));
  const rank = new Map(files.map((path, index) => [path, index]));
  return [...unique.values()].sort((a, b) => rank.get(a.unit.path)! - rank.get(b.unit.path)! || a.start - b.start);
}
