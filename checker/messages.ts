import type { Diagnostic } from './compiler.js';
import type { Role } from './translate/code.js';
import { didYouMean, nearMiss } from './translate/spelling.js';

/** What a message of the compiler is about. */
export interface Subject {
  role: Role | undefined;
  /** The text of the file at that place. */
  written: string;
  /** For a short name that is missing, the message in which the compiler lists those that exist. */
  spellings: string | undefined;
}

const NO_SUCH_PROPERTY = [2339, 2551];
const MISMATCH =
  /[tT]ype '(.*)' is (?:not assignable to (?:parameter of )?|missing .* from )type '(.*?)'(?:\.(?: Did|$)|: )/;

/** The compiler's message, in the terms of a template where it would otherwise describe generated code. */
export function reword({ code, message }: Diagnostic, { role, written, spellings = '' }: Subject): string {
  const [first, ...details] = message.split('\n');
  if (NO_SUCH_PROPERTY.includes(code)) {
    const [, problem, suggested] = /^(.*?)(?: Did you mean '(.*)'\?)?$/.exec(first)!;
    const known = [...spellings.matchAll(/"([^"]+)"/g)].map(([, name]) => name);
    const advice = didYouMean(suggested ?? nearMiss(written, known));
    return role === 'variable' ? `Unknown variable '${written}'.${advice}` : [problem + advice, ...details].join('\n');
  }
  if (role === 'writable') return `'${written}' is read-only. Bind one way, with @{…}.`;

  const [, given, wanted] = MISMATCH.exec(first) ?? [];
  if (!given) return message;
  if (role === 'written-back') return `The element writes back '${given}', but '${written}' is of type '${wanted}'.`;
  if (role === 'item-type') return `These items are of type '${given}', but item-type says '${wanted}'.`;
  const isFunction = given.includes('=>') || details.some((line) => line.includes('parameter'));
  if (role === 'listener' && !isFunction) return `A listener must be a function, and this is of type '${given}'.`;
  return message;
}
