import fc from 'fast-check';

export const VARIABLES = { a: 2, b: 'x', z: 0, n: null, o: { p: 3, q: [4, 5] }, f: (x: unknown, y: unknown) => [y, x] };

const words = (text: string) => fc.constantFrom(...text.split(' '));
const join = (...parts: (string | fc.Arbitrary<string>)[]) =>
  fc.tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part))).map((all) => all.join(''));

/** Text in the shape of an expression. Operators meet without parentheses, so JavaScript refuses some of it. */
export const expressions = fc.letrec<{ any: string }>((tie) => {
  const any = tie('any');
  const space = fc.constantFrom('', ' ', ' ', '\n');
  return {
    any: fc.oneof(
      { maxDepth: 4, depthSize: 'medium' },
      fc.oneof(
        words('a b z n o.p o.q[1] o?.p n?.p o.q?.[0] b.length true false null undefined'),
        words('0 1 7 2.5 .5 3. 1e3 2E-1 0x1F 0b11 1_000'),
        words(String.raw`'' 's' "}" '\'' "\n" '\x41' '\u00e9' '\u{1F600}' ')=>' ',default=1'`),
      ),
      { weight: 6, arbitrary: join(any, space, words('+ - * / % ** < > <= >= == != === !== && || ??'), space, any) },
      join(fc.constantFrom('!', '-', '+', 'typeof '), any),
      join('(', any, ')'),
      join(any, space, '?', space, any, space, ':', space, any),
      join('[', any, ',', any, words('] ,] ][0] ].length')),
      join('({', words(`k: 'k': 1: [b]: a,k:`), any, words('}) ,}) }).k')),
      join('f(', any, ',', any, ')'),
      join('o.q.map(', words('a (a) (a,z) ()'), '=>', space, any, ')'),
      join('`t${', any, '}\\``'),
    ),
  };
}).any;

const noise = fc.constantFrom(...'()[]{}\'"`\\.,:?=>-+*$@ 0e_', '${', '@{', '@={', '::', ', default=', '\ud800', '');

/** Those expressions with a few characters changed, so that most are malformed. */
export const mutated = fc
  .tuple(expressions, fc.array(fc.tuple(fc.nat(), fc.nat(2), noise), { minLength: 1, maxLength: 3 }))
  .map(([text, edits]) =>
    edits.reduce((now, [at, cut, add]) => {
      const index = at % (now.length + 1);
      return now.slice(0, index) + add + now.slice(index + cut);
    }, text),
  );
