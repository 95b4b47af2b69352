// The result of a check, for people and for programs.
import type { Result } from './check.js';
import { displayName } from './files.js';
import type { Finding, Unit } from './judge.js';
import { Lines } from './lines.js';

/** How much of a long line is shown before the fault, and in all. */
const LEAD = 80;
const WIDTH = 160;
const WIDE = /\p{Emoji_Presentation}|\p{RI}|[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]/u;

const linesByUnit = new WeakMap<Unit, Lines>();

function linesOf(unit: Unit): Lines {
  if (!linesByUnit.has(unit)) linesByUnit.set(unit, new Lines(unit.source));
  return linesByUnit.get(unit)!;
}

export function asJson({ files, templates, untyped, findings, failures }: Result): string {
  const errors = findings.map(({ unit, start, end, message, code }) => {
    const last = linesOf(unit).positionOf(end);
    const place = { ...linesOf(unit).positionOf(start), endLine: last.line, endColumn: last.column };
    return { file: displayName(unit.path), ...place, message, code };
  });
  return JSON.stringify({ files, templates, untyped, errors, failures }, null, 2);
}

export function asText({ files, templates, untyped, findings }: Result, coloured: boolean): string {
  const count = (number: number, noun: string): string => `${number} ${noun}${number === 1 ? '' : 's'}`;
  const verdict = `Found ${findings.length > 0 ? count(findings.length, 'error') : 'no errors'}`;
  const caveat =
    untyped > 0
      ? ` ${count(untyped, 'template')} had no type, so ${untyped === 1 ? 'its' : 'their'} names were not checked.`
      : '';
  const summary = `${verdict} in ${count(templates, 'template')} of ${count(files, 'file')}.${caveat}`;
  return [...findings.map((finding) => describe(finding, coloured)), summary].join('\n\n');
}

function describe({ unit, start, end, message }: Finding, coloured: boolean): string {
  const red = (text: string): string => (coloured ? `\x1b[31m${text}\x1b[0m` : text);
  const { line, column } = linesOf(unit).positionOf(start);
  const whole = linesOf(unit).textOf(line);
  const from = whole.length > WIDTH ? Math.max(0, column - 1 - LEAD) : 0;
  // A file must not be able to send control codes to the terminal.
  const printable = (text: string): string => text.replace(/(?!\n)\p{Cc}/gu, ' ');
  const shown = printable(whole.slice(from, from + WIDTH));
  const at = column - 1 - from;
  const underline = '~'.repeat(Math.max(1, widthOf(shown.slice(at, at + end - start))));
  return [
    `${displayName(unit.path)}:${line}:${column} - ${red('error')}: ${printable(message)}`,
    '',
    `${line} | ${shown}`,
    `${' '.repeat(String(line).length)} | ${' '.repeat(widthOf(shown.slice(0, at)))}${red(underline)}`,
  ].join('\n');
}

/** The number of terminal cells, near enough to put the underline below the fault. */
function widthOf(text: string): number {
  return [...new Intl.Segmenter().segment(text)].reduce((sum, { segment }) => sum + (WIDE.test(segment) ? 2 : 1), 0);
}
