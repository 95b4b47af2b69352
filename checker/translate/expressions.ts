// From an expression's tree to TypeScript that has the type which the expression has at run time.
import { $, call, joined, mapped, quoted, type, typeOf, unmappedCall, type Code } from './code.js';
import { isRead, narrowed, wrappedValueOf } from './reads.js';
import { assuming, withParameters, type Scope } from './scope.js';
import type { Syntax, SyntaxOf } from './syntax.js';

/**
 * `onlyTested` is for a value that is only tested, as in `when="@{item.count}"`. That is how a template tells the
 * variants of a union apart, so it is enough that one of them has the member.
 */
export function valueOf(node: Syntax, scope: Scope, onlyTested = false): Code {
  const around = (open: string, inside: Code, close: string): Code => [mapped(node, open), inside, mapped(node, close)];
  const values = (items: Syntax[]): Code[] => items.map((item) => valueOf(item, scope));
  switch (node.kind) {
    case 'literal':
      return mapped(node, literal(node.value));
    case 'unchecked':
      return mapped(node, `${$}.any`);
    case 'unary':
      return unary(node, scope);
    case 'binary':
      return binary(node, scope, onlyTested);
    case 'conditional': {
      const branch = (side: Syntax, holds: boolean): Code =>
        valueOf(side, assuming(scope, node.test, holds), onlyTested);
      const test = call(node, 'test', [valueOf(node.test, scope, true)]);
      return around('(', [test, ' ? ', branch(node.yes, true), ' : ', branch(node.no, false)], ')');
    }
    case 'arrow':
      return arrow(node, scope);
    case 'array':
      return around('[', joined(values(node.items)), ']');
    case 'template':
      return around(
        '`',
        values(node.items).map((item) => ['${', item, '}']),
        '`',
      );
    case 'object':
      return around('({', joined(node.entries.map((entry) => property(entry, scope))), '})');
    default:
      return scope.block.ofType(type('Value', typeOf(narrowed(node, scope, onlyTested))), node);
  }
}

/** Checks an expression whose value may be anything. */
export function checkAlone(node: Syntax, scope: Scope, onlyTested = false): void {
  const code = isRead(node) ? wrappedValueOf(node, scope, onlyTested) : valueOf(node, scope, onlyTested);
  // A mere name is that of a constant, whose declaration has done the checking.
  if (typeof code !== 'string') scope.block.add(code);
}

/** The type of an expression before a field or signal is unwrapped. It may be used more than once. */
export function wrappedTypeOf(node: Syntax, scope: Scope): string {
  const { block } = scope;
  if (isRead(node)) return block.alias(typeOf(narrowed(node, scope, false)));
  return `typeof ${block.constant(valueOf(node, scope))}`;
}

function literal(value: unknown): string {
  if (typeof value === 'string') return quoted(value);
  return typeof value === 'number' && !Number.isFinite(value) ? `${$}.number` : String(value);
}

function property([key, value]: [Syntax, Syntax], scope: Scope): Code {
  const name =
    key.kind === 'literal'
      ? mapped(key, quoted(String(key.value)))
      : ['[', unmappedCall('unchecked', valueOf(key, scope)), ']'];
  return [name, ': ', valueOf(value, scope)];
}

function unary(node: SyntaxOf<'unary'>, scope: Scope): Code {
  const { operator, operand } = node;
  if (operator === '!') return call(node, 'test', [valueOf(operand, scope, true)]);
  if (operator === 'typeof') return [mapped(node, 'typeof '), call(node, 'unchecked', [valueOf(operand, scope, true)])];
  if (operand.kind === 'literal' && Number.isFinite(operand.value)) return mapped(node, `${operator}${operand.value}`);
  return call(node, 'calculate', [valueOf(operand, scope)]);
}

function binary(node: SyntaxOf<'binary'>, scope: Scope, onlyTested: boolean): Code {
  const { operator, left, right } = node;
  const both = (tested: boolean): Code[] => [valueOf(left, scope, tested), valueOf(right, scope, tested)];
  const operand = (side: Syntax): Code =>
    isRead(side) ? valueOf(side, scope, true) : call(side, 'operand', [valueOf(side, scope, true)]);
  const native = (rightSide: Code): Code => [
    mapped(node, '('),
    operand(left),
    ` ${operator} `,
    rightSide,
    mapped(node, ')'),
  ];
  if (operator === '&&' || operator === '||') {
    return native(valueOf(right, assuming(scope, left, operator === '&&'), onlyTested));
  }
  if (operator === '??') return native(valueOf(right, scope, true));
  if (operator === '===' || operator === '!==') return native(operand(right));
  if (operator === '==' || operator === '!=') return call(node, 'test', [unmappedCall('unchecked', ...both(true))]);
  if (/^[<>]/.test(operator)) return call(node, 'compare', both(true));
  return call(node, operator === '+' ? 'add' : 'calculate', both(false));
}

/** The parameters become properties, since a template may use names that JavaScript reserves. */
function arrow(node: SyntaxOf<'arrow'>, scope: Scope): Code {
  const { parameters, body } = node;
  const block = scope.block.inner();
  const holder = block.constant([
    '{ ',
    joined(parameters.map((name, index) => [mapped(name, name.text), `: p${index}`])),
    ' }',
  ]);
  const result = valueOf(body, withParameters({ ...scope, block }, parameters, holder), true);
  const list = parameters.map((_, index) => `p${index}`).join(', ');
  return [mapped(node, '(('), `${list}) => {\n`, block.statements, 'return ', result, mapped(node, '; })')];
}
