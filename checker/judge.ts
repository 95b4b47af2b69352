// Runs the compiler on translations, and maps its messages back to the files that they came from.
import { basename, dirname } from 'node:path';
import { parseDiagnostics, runCompiler, type Compiler, type Diagnostic } from './compiler.js';
import { displayName } from './files.js';
import { groupBy } from './group-by.js';
import { Lines } from './lines.js';
import { reword } from './messages.js';
import { ambientFiles, derivedConfig, type Project } from './project.js';
import { writeScratch } from './scratch.js';
import type { Fault } from './translate/context.js';
import type { Translation } from './translate/translate.js';
import { UsageError } from './usage-error.js';

/** A file that is being checked. */
export interface Unit {
  path: string;
  source: string;
  translation: Translation;
}

export interface Finding extends Fault {
  unit: Unit;
  code?: number;
  /** Whether it only says that a template has no type, which is an error with `--strict`. */
  isUntyped?: boolean;
}

const ANY_TYPE = "This template's type is any or unknown, so its names are not checked. Give it a more exact one.";

/** After a syntax error or a bad option, `tsc` checks no types. This error shows that it got that far. */
const CANARY = 'export const checked: number = "";\n';
const TYPESCRIPT_LINE_BREAK = /\r\n?|[\n\u2028\u2029]/g;

export async function judge(compiler: Compiler, project: Project, units: Unit[]): Promise<Finding[]> {
  const { folder } = project;
  const canary = writeScratch(folder, '.ts', CANARY);
  const ambient = ambientFiles(project);
  const pending = new Map(
    units.map((unit) => [writeScratch(dirname(unit.path), unit.translation.extension, unit.translation.text), unit]),
  );
  const findings: Finding[] = [];
  while (pending.size > 0) {
    const config = writeScratch(
      folder,
      '.json',
      derivedConfig(project, compiler, [...ambient, canary, ...pending.keys()]),
    );
    const output = await runCompiler(compiler, folder, ['--project', config, '--pretty', 'false']);
    const diagnostics = parseDiagnostics(output, folder);
    // The names are unique, whereas the compiler may spell a folder differently, as when it is a link.
    const byFile = groupBy(diagnostics, ({ path = '' }) => basename(path));
    const about = (path: string): Diagnostic[] => byFile.get(basename(path)) ?? [];
    const checkedTypes = about(canary).length > 0;
    if (checkedTypes) return findings.concat([...pending].flatMap(([path, unit]) => mapBack(unit, about(path))));

    // Without the files that do not parse, the others can be checked.
    const broken = [...pending].filter(([path]) => about(path).length > 0);
    if (broken.length === 0) {
      const said = output.replaceAll(basename(config), displayName(project.config ?? 'tsconfig.json')).trim();
      throw new UsageError(`TypeScript stopped before it checked any types:\n${said}`);
    }
    for (const [path, unit] of broken) {
      const [first] = about(path);
      const message = `TypeScript cannot parse this file, or a type in it: ${first.message}`;
      findings.push(mapBack(unit, [first])[0] ?? { unit, start: 0, end: 0, message, code: first.code });
      pending.delete(path);
    }
  }
  return findings;
}

function mapBack(unit: Unit, diagnostics: Diagnostic[]): Finding[] {
  if (diagnostics.length === 0) return [];
  const { source, translation } = unit;
  const lines = new Lines(translation.text, TYPESCRIPT_LINE_BREAK);
  const located = diagnostics.flatMap((diagnostic) => {
    const offset = lines.offsetOf(diagnostic.line, diagnostic.column);
    const span = translation.spans.find((each) => each.generatedStart <= offset && offset < each.generatedEnd);
    return span?.reports ? { diagnostic, offset, span } : [];
  });
  const listings = located.filter(({ span }) => span.role === 'spellings');
  const spellingsAt = new Map(listings.map(({ span, diagnostic }) => [span.start, diagnostic.message]));
  return located.flatMap(({ diagnostic, offset, span }): Finding | Finding[] => {
    if (span.role === 'spellings') return [];
    if (span.role === 'any-type') return { unit, start: span.start, end: span.end, isUntyped: true, message: ANY_TYPE };
    const written = source.slice(span.start, span.end);
    const message = reword(diagnostic, { role: span.role, written, spellings: spellingsAt.get(span.start) });
    const finding = { unit, code: diagnostic.code, message };
    const isCopy = translation.text.slice(span.generatedStart, span.generatedEnd) === written;
    if (!isCopy) return { ...finding, start: span.start, end: span.end };
    // The compiler prints no length, so within a type it is that of the word or string.
    const start = span.start + offset - span.generatedStart;
    const [word] = /^(?:[\p{IDC}$]+|(['"]).*?\1|.*)/su.exec(source.slice(start, span.end))!;
    return { ...finding, start, end: start + word.length };
  });
}
