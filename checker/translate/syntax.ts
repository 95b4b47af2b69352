// An expression as a tree with positions. The run time has no tree, since it builds closures as it parses; this reader
// shares its tokens and operators, and leaves to it the decision whether an expression is valid.
import { fail } from '../../src/expression/error.js';
import { BINARY, UNARY } from '../../src/expression/operators.js';
import { ARROW_AHEAD, LITERALS, TEMPLATE_TEXT } from '../../src/expression/parse.js';
import { matchAt, TOKEN, unescape } from '../../src/expression/tokens.js';
import type { Excerpt, Range } from './excerpt.js';

export type Name = Range & { text: string };

type Shape =
  | { kind: 'literal'; value: unknown }
  | { kind: 'variable'; name: Name }
  | { kind: 'member' | 'reference'; object: Syntax; name: Name; optional: boolean }
  | { kind: 'index'; object: Syntax; key: Syntax }
  | { kind: 'call'; callee: Syntax; args: Syntax[]; optional: boolean }
  | { kind: 'unary'; operator: string; operand: Syntax }
  | { kind: 'binary'; operator: string; left: Syntax; right: Syntax }
  | { kind: 'conditional'; test: Syntax; yes: Syntax; no: Syntax }
  | { kind: 'arrow'; parameters: Name[]; body: Syntax }
  | { kind: 'array' | 'template'; items: Syntax[] }
  | { kind: 'object'; entries: [key: Syntax, value: Syntax][] }
  | { kind: 'unchecked'; inner: Syntax };

export type Syntax = Range & Shape;
export type SyntaxOf<Kind> = Syntax & { kind: Kind };

/** A missing name is read as an empty one, so that an editor can complete `item.` */
export function readSyntax({ text, at }: Excerpt): Syntax {
  const parenthesised = new Set<Syntax>();
  let match!: RegExpExecArray;
  let token = '';
  let end = 0;
  let consumedEnd = 0;

  function next(): string {
    const consumed = token;
    consumedEnd = end;
    match = matchAt(TOKEN, text, end + matchAt(/\s*/y, text, end)![0].length)!;
    token = match[0];
    end = match.index + token.length;
    return consumed;
  }

  const eat = (wanted: string): boolean => token === wanted && !!next();
  const expect = (wanted: string): boolean => eat(wanted) || fail(`Expected "${wanted}"`);
  const node = (start: number, shape: Shape): Syntax =>
    Object.assign(shape, { start: at(start), end: at(consumedEnd) });

  function name(): Name {
    const start = match[2] ? match.index : consumedEnd;
    return { text: match[2] ? next() : '', start: at(start), end: at(consumedEnd) };
  }

  function list<T>(closer: string, item: () => T): T[] {
    const items: T[] = [];
    while (token !== closer) {
      items.push(item());
      if (!eat(',')) break;
    }
    expect(closer);
    return items;
  }

  function expression(closer?: string): Syntax {
    const result = matchAt(ARROW_AHEAD, text, match.index) ? arrow() : conditional();
    if (closer) expect(closer);
    return result;
  }

  function arrow(): Syntax {
    const start = match.index;
    const parameters = eat('(') ? list(')', name) : [name()];
    next();
    return node(start, { kind: 'arrow', parameters, body: expression() });
  }

  function conditional(): Syntax {
    const start = match.index;
    const test = binary(1);
    return eat('?') ? node(start, { kind: 'conditional', test, yes: expression(':'), no: expression() }) : test;
  }

  function binary(lowest: number): Syntax {
    const start = match.index;
    let left = unary();
    while (Object.hasOwn(BINARY, token) && BINARY[token]![0] >= lowest) {
      const [precedence] = BINARY[token]!;
      const operator = next();
      const right = binary(operator === '**' ? precedence : precedence + 1);
      left = node(start, { kind: 'binary', operator, left, right });
    }
    return left;
  }

  function unary(): Syntax {
    const start = match.index;
    if (Object.hasOwn(UNARY, token)) return node(start, { kind: 'unary', operator: next(), operand: unary() });
    for (let object = primary(); ;) {
      const optional = eat('?.');
      if (eat('(')) object = node(start, { kind: 'call', callee: object, args: list(')', expression), optional });
      else if (eat('[')) object = node(start, { kind: 'index', object, key: expression(']') });
      else if (optional || eat('.')) object = node(start, { kind: 'member', object, name: name(), optional });
      else if (eat('::')) object = node(start, { kind: 'reference', object, name: name(), optional });
      else return object;
    }
  }

  function primary(): Syntax {
    const [, number, word, string] = match;
    const start = match.index;
    if (eat('(')) {
      const inner = expression(')');
      if (parenthesised.has(inner)) return node(start, { kind: 'unchecked', inner });
      parenthesised.add(inner);
      return inner;
    }
    if (eat('[')) return node(start, { kind: 'array', items: list(']', expression) });
    if (eat('{')) return node(start, { kind: 'object', entries: list('}', property) });
    if (token === '`') return node(start, { kind: 'template', items: templateItems() });
    if (!number && !string && !Object.hasOwn(LITERALS, token)) return node(start, { kind: 'variable', name: name() });
    next();
    const value = number ? Number(number.replaceAll('_', '')) : word ? LITERALS[word] : unescape(string.slice(1, -1));
    return node(start, { kind: 'literal', value });
  }

  function property(): [Syntax, Syntax] {
    const start = match.index;
    const word = match[2] ? name() : undefined;
    const key = word ? node(start, { kind: 'literal', value: word.text }) : eat('[') ? expression(']') : primary();
    if (word && token !== ':') return [key, node(start, { kind: 'variable', name: word })];
    expect(':');
    return [key, expression()];
  }

  /** Text and expressions in turn. */
  function templateItems(): Syntax[] {
    const items: Syntax[] = [];
    for (;;) {
      const start = end;
      const [all, raw, stop] = matchAt(TEMPLATE_TEXT, text, end) ?? fail('Missing `');
      end += all.length;
      next();
      items.push(node(start, { kind: 'literal', value: unescape(raw) }));
      if (stop === '`') return items;
      items.push(expression());
    }
  }

  next();
  return expression();
}
