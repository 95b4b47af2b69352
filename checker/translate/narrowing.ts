// The compiler narrows only plain references, and every read here goes through a type that unwraps fields. So each
// read of a path is narrowed on the spot, by the conditions that lead to it.
import type { Block } from './block.js';
import { $, asScaffolding, quoted, type, typeOf } from './code.js';
import { pathOf, type Fact, type Scope } from './scope.js';
import type { Syntax, SyntaxOf } from './syntax.js';

/** From the type of a value to the narrower one. */
export type Narrowing = (wide: string) => string;

/** Gives the code of an expression in a condition, or of the function that it calls, as scaffolding. */
export type Restate = (node: Syntax, scope: Scope, as: 'value' | 'callee') => string;

/** What is to be narrowed, and where the code for that goes. */
export interface Subject {
  path: string[];
  block: Block;
  restate: Restate;
}

type Question = Subject & { scope: Scope };

const TYPE_NAME = /^(?:string|number|bigint|boolean|function|object|undefined)$/;

/** Undefined if the facts say nothing about the path. */
export function narrowingOf(subject: Subject, facts: readonly Fact[]): Narrowing | undefined {
  const { block } = subject;
  return all(
    facts.map(({ condition, holds, scope }) =>
      byCondition(condition, holds, { ...subject, scope: { ...scope, block } }),
    ),
  );
}

/** Whether a condition hands the path to a function, which may tell its variants apart without saying so in its type. */
export function isJudgedByCall(path: string[], facts: readonly Fact[]): boolean {
  const judges = (node: Syntax, scope: Scope): boolean => {
    if (node.kind === 'unary') return judges(node.operand, scope);
    if (node.kind === 'binary') return judges(node.left, scope) || judges(node.right, scope);
    if (node.kind === 'unchecked') return true;
    if (node.kind !== 'call') return false;
    const inputs = node.callee.kind === 'member' ? [node.callee.object, ...node.args] : node.args;
    return inputs.some((input) => keysFrom(path, input, scope));
  };
  return facts.some(({ condition, scope }) => judges(condition, scope));
}

function all(narrowings: (Narrowing | undefined)[]): Narrowing | undefined {
  const steps = narrowings.filter((step) => step !== undefined);
  return steps.length > 0 ? (wide) => steps.reduce((narrower, step) => step(narrower), wide) : undefined;
}

/** If `node` is the path or a member below it, the keys that lead there. */
function keysFrom(path: string[], node: Syntax, scope: Scope): string[] | undefined {
  const other = pathOf(node, scope);
  return other && path.every((key, index) => key === other[index]) ? other.slice(path.length) : undefined;
}

function byCondition(node: Syntax, holds: boolean, question: Question): Narrowing | undefined {
  if (node.kind === 'unary' && node.operator === '!') return byCondition(node.operand, !holds, question);
  if (node.kind === 'call') return byGuard(node, holds, question);
  if (node.kind !== 'binary') return byType(node, !holds, holds ? `${$}.Falsy` : `${$}.Off`, question);
  const { operator, left, right } = node;
  if (/^[=!]=/.test(operator)) {
    const equal = holds === operator.startsWith('=');
    return byEquality(left, right, equal, question) ?? byEquality(right, left, equal, question);
  }
  if (/^[<>]/.test(operator)) {
    // No comparison with undefined is true.
    return holds ? all([left, right].map((side) => byType(side, false, `${$}.Absent`, question))) : undefined;
  }
  if (operator !== '&&' && operator !== '||') return undefined;
  const [first, second] = [left, right].map((side) => byCondition(side, holds, question));
  const bothApply = holds === (operator === '&&');
  if (bothApply) return all([first, second]);
  if (!first || !second) return undefined;
  return (wide) => {
    const named = question.block.alias(wide);
    return `${first(named)} | ${second(named)}`;
  };
}

function byEquality(tested: Syntax, other: Syntax, equal: boolean, question: Question): Narrowing | undefined {
  const { path, scope, block, restate } = question;
  if (tested.kind === 'unary' && tested.operator === 'typeof') {
    if (other.kind !== 'literal' || !TYPE_NAME.test(String(other.value))) return undefined;
    return byType(tested.operand, equal, `${$}.TypeNames["${other.value}"]`, question);
  }
  if (!keysFrom(path, tested, scope)) return undefined;
  if (other.kind === 'literal' && other.value == null) return byType(tested, equal, `${$}.Absent`, question);
  const wanted = typeOf(block.constant(restate(other, scope, 'value')));
  return byType(tested, equal, asScaffolding(equal ? wanted : type('Single', wanted)), question);
}

function byType(tested: Syntax, matches: boolean, wanted: string, { path, scope }: Question): Narrowing | undefined {
  const keys = keysFrom(path, tested, scope);
  return (
    keys &&
    ((wide) => asScaffolding(type(matches ? 'May' : 'MayNot', wide, `[${keys.map(quoted).join(', ')}]`, wanted)))
  );
}

/** A function or method that may be a type guard. The compiler narrows a constant by it. */
function byGuard(node: SyntaxOf<'call'>, holds: boolean, question: Question): Narrowing | undefined {
  const { path, scope, block, restate } = question;
  const { callee, args } = node;
  const isSubject = (input: Syntax): boolean => keysFrom(path, input, scope)?.length === 0;
  const isMethod = callee.kind === 'member' && isSubject(callee.object);
  if (!isMethod && !args.some(isSubject)) return undefined;
  return (wide) => {
    const value = block.declare(wide);
    const guard = isMethod ? `${value}.${callee.name.text}` : restate(callee, scope, 'callee');
    const inputs = args.map((arg) => (isSubject(arg) ? value : restate(arg, scope, 'value')));
    return `typeof ${block.constant(`${holds ? '' : '!'}${guard}(${inputs.join(', ')}) ? ${value} : ${$}.never`)}`;
  };
}
