// Finds the bindings in a text. The run time's scanner and parser decide what is valid, and give the messages.
import { compile } from '../../src/expression/compile.js';
import { MAX_TOKENS } from '../../src/expression/limits.js';
import { hasBinding, scan, type Hole } from '../../src/expression/scan.js';
import { compileLone, compileText } from '../../src/template/bound-text.js';
import type { Context } from './context.js';
import { rangeOf, slice, trim, type Excerpt } from './excerpt.js';
import { checkAlone } from './expressions.js';
import type { Scope } from './scope.js';
import { readSyntax, type Syntax } from './syntax.js';

export interface Binding {
  syntax: Syntax;
  twoWay: boolean;
  hasDefault: boolean;
}

/** Returns the binding if it is the whole text, for the caller to check in its role. Any others are checked as text. */
export function readBindings(context: Context, value: Excerpt, scope: Scope): Binding | undefined {
  context.templates.add(scope.origin);
  const pieces = attempt(() => scan(value.text));
  if (!pieces) {
    const start = unclosedOpening(value.text);
    context.passes(rangeOf(value, start, value.text.indexOf('{', start) + 1), () => scan(value.text));
    return undefined;
  }

  const bindings: Binding[] = [];
  let offset = 0;
  for (const piece of pieces) {
    const { length } = typeof piece === 'string' ? piece : piece.source;
    const binding = typeof piece !== 'string' && readHole(context, piece, slice(value, offset, offset + length), scope);
    if (binding) bindings.push(binding);
    offset += length;
  }
  if (pieces.length === 1) return bindings[0];
  const misplaced = bindings.find(({ twoWay }) => twoWay);
  if (misplaced) context.passes(misplaced.syntax, () => compileText(value.text));
  for (const binding of bindings) checkAsText(binding, scope);
  return undefined;
}

/** For `when` and listeners, whose value is one expression. */
export function readLone(context: Context, value: Excerpt, scope: Scope): Syntax | undefined {
  const trimmed = trim(value);
  const faults = context.faults.length;
  const binding = hasBinding(trimmed.text) ? readBindings(context, trimmed, scope) : undefined;
  if (binding && !binding.twoWay) return binding.syntax;
  if (context.faults.length === faults) context.passes(rangeOf(trimmed), () => compileLone(trimmed.text));
  return undefined;
}

export function checkAsText({ syntax, hasDefault }: Binding, scope: Scope): void {
  if (scope.object) checkAlone(syntax, scope, hasDefault);
}

function readHole(context: Context, hole: Hole, source: Excerpt, scope: Scope): Binding | undefined {
  const start = source.text.indexOf('{') + 1;
  const expression = slice(source, start, start + hole.expression.length);
  if (context.passes(rangeOf(source), () => compile(hole))) {
    return { syntax: readSyntax(expression), twoWay: hole.twoWay, hasDefault: hole.fallback !== undefined };
  }
  const isDraft = context.environment.forEditor && scope.object && expression.text.length < MAX_TOKENS;
  const draft = isDraft && attempt(() => readSyntax(expression));
  if (draft) {
    context.drafts.push(rangeOf(source));
    checkAlone(draft, scope);
  }
  return undefined;
}

/** The start of the binding that the scanner refuses: the last `@{` before which the text is valid. */
function unclosedOpening(text: string): number {
  const openings = [...text.matchAll(/@=?\{/g)].map(({ index }) => index);
  return openings.findLast((index) => attempt(() => scan(text.slice(0, index)) ?? [])) ?? 0;
}

/** The result, or undefined if the action throws. */
function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
