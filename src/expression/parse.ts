import { fail } from './error.js';
import { checkLimit, MAX_DEPTH, MAX_LENGTH, MAX_TOKENS } from './limits.js';
import { safeKey } from './members.js';
import { arrow, call, index, member, reference, variable, type Node } from './nodes.js';
import { BINARY, UNARY, type Operand } from './operators.js';
import { matchAt, TOKEN, unescape } from './tokens.js';

export const LITERALS: Record<string, unknown> = { true: true, false: false, null: null, undefined, NaN, Infinity };
export const ARROW_AHEAD = /(\([\p{IDC}$,\s]*\)|[\p{IDC}$]+)\s*[=-]>/uy;
export const TEMPLATE_TEXT = /((?:\\[^]|[^\\])*?)(`|\$\{)/y;

function own<T>(table: Record<string, T>, key: string): T | undefined {
  return Object.hasOwn(table, key) ? table[key] : undefined;
}

/** Precedence climbing, straight from text to closures. `token` is always the next one that is not yet consumed. */
export function parse(text: string): { root: Node; simple: boolean } {
  let simple = true;
  let match: RegExpExecArray;
  let token = '';
  let end = 0;
  let count = 0;
  let depth = 0;

  function next(): string {
    const consumed = token;
    checkLimit(count++, MAX_TOKENS, 'tokens');
    match = matchAt(TOKEN, text, end + matchAt(/\s*/y, text, end)![0].length)!;
    token = match[0];
    end = TOKEN.lastIndex;
    return consumed;
  }

  function unexpected(wanted?: string): never {
    return fail(`Unexpected ${token ? `"${token}"` : 'end'}`, wanted && `Expected ${wanted}.`);
  }

  function eat(wanted: string): boolean {
    return token === wanted && !!next();
  }

  function expect(wanted: string): void {
    if (!eat(wanted)) unexpected(`"${wanted}"`);
  }

  function name(): string {
    return match[2] ? next() : unexpected('a name');
  }

  function list<T>(closer: string, item: () => T): T[] {
    const items: T[] = [];
    simple = false;
    while (token !== closer) {
      items.push(item());
      if (!eat(',')) break;
    }
    expect(closer);
    return items;
  }

  function nested(part: () => Node): Node {
    checkLimit(depth++, MAX_DEPTH, 'levels of nesting');
    const node = part();
    depth--;
    return node;
  }

  function expression(closer?: string): Node {
    const node = nested(matchAt(ARROW_AHEAD, text, match.index) ? lambda : conditional);
    if (closer) expect(closer);
    return node;
  }

  function lambda(): Node {
    const parameter = (): string => (Object.hasOwn(LITERALS, token) ? unexpected('a name') : name());
    const parameters = eat('(') ? list(')', parameter) : [parameter()];
    if (new Set(parameters).size < parameters.length) fail('Duplicate parameter');
    if (!eat('->')) expect('=>');
    if (token === '{') unexpected('an expression, or an object in parentheses');
    const start = count;
    const body = expression();
    simple = false;
    return Object.assign(arrow(parameters, body, count - start), parameters.length === 0 && { body });
  }

  function conditional(): Node {
    const test = binary(1);
    if (!eat('?')) return test;
    const yes = expression(':');
    const no = expression();
    return (scope) => (test(scope) ? yes(scope) : no(scope));
  }

  function binary(lowest: number): Node {
    let left = unary();
    for (let entry; (entry = own(BINARY, token)) && entry[0] >= lowest;) {
      const [precedence, build] = entry;
      const operator = next();
      const right = operator === '**' ? nested(() => binary(precedence)) : binary(precedence + 1);
      const neighbours = [operator, left.operator, right.operator];
      const mixed = neighbours.includes('??') && (neighbours.includes('||') || neighbours.includes('&&'));
      if (mixed || (operator === '**' && left.operator)) fail(`Ambiguous "${operator}"`, 'Add parentheses.');
      left = build(left as Operand, right as Operand);
      left.operator = operator;
    }
    return left;
  }

  function unary(): Node {
    const build = own(UNARY, token);
    if (!build) return postfix(primary());
    const operator = next();
    return Object.assign(build(nested(unary) as Operand), { operator });
  }

  function postfix(node: Node): Node {
    for (;;) {
      const optional = eat('?.');
      if (eat('(')) node = call(node, list(')', expression), optional);
      else if (eat('[')) node = index(node, expression(']'));
      else if (optional || eat('.')) node = member(node, name());
      else if (eat('::')) {
        node = reference(member(node, name()));
        simple = false;
      } else return node;
    }
  }

  function primary(): Node {
    if (eat('(')) return Object.assign(expression(')'), { operator: undefined });
    if (eat('[')) {
      const items = list(']', expression);
      return (scope) => items.map((item) => item(scope));
    }
    if (eat('{')) {
      const entries = list('}', property);
      return (scope) => Object.fromEntries(entries.map(([key, value]) => [safeKey(key(scope)), value(scope)]));
    }
    if (token === '`') return template();
    if (match[2] && !Object.hasOwn(LITERALS, token)) return variable(next());
    if (!match[1] && !match[2] && !match[3]) unexpected('a value');
    const [, number, word] = match;
    const value = number ? Number(number.replaceAll('_', '')) : word ? LITERALS[word] : unescape(token.slice(1, -1));
    next();
    return () => value;
  }

  function property(): [Node, Node] {
    const word = match[2] && next();
    if (!word && !match[1] && !match[3] && token !== '[') unexpected('a key');
    const key = word ? (): string => word : eat('[') ? expression(']') : primary();
    if (word && token !== ':') return [key, variable(word)];
    expect(':');
    return [key, expression()];
  }

  /** Starts with the opening backtick as the token, and resumes with each `}`. */
  function template(): Node {
    const parts: Node[] = [];
    for (;;) {
      const [all, raw, stop] = matchAt(TEMPLATE_TEXT, text, end) ?? fail('Missing `');
      const cooked = unescape(raw!);
      parts.push(() => cooked);
      end += all.length;
      next();
      if (stop === '`') return (scope) => parts.map((part) => `${part(scope)}`).join('');
      parts.push(expression());
      if (token !== '}') unexpected('"}"');
    }
  }

  checkLimit(text.length, MAX_LENGTH, 'characters');
  next();
  const root = expression();
  if (token) unexpected();
  return { root, simple };
}
