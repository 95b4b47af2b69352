import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { compile } from '../../src/expression/compile.js';
import { ExpressionError } from '../../src/expression/error.js';
import { scan } from '../../src/expression/scan.js';
import { expressions, mutated, VARIABLES } from './generate.js';
import { compiled, run } from './harness.js';

const options = { seed: 7, numRuns: 3000 };
const native = (text) => new Function(...Object.keys(VARIABLES), `'use strict'; return (${text});`);
const attempt = (fn) => {
  try {
    return { value: fn() };
  } catch (error) {
    return { error };
  }
};

describe('generated expressions', () => {
  it('have the value that JavaScript gives, or are refused by both', () => {
    const agrees = (text) => {
      const theirs = attempt(() => native(text)(...Object.values(VARIABLES)));
      const ours = attempt(() => run(text, VARIABLES));
      // Signs that run together are an increment, which is not in the subset.
      if (/\+\+|--/.test(text) || theirs.error instanceof SyntaxError) {
        expect(ours.error).to.be.instanceOf(ExpressionError);
      } else if (!theirs.error) expect(ours).to.deep.equal(theirs);
    };
    fc.assert(fc.property(expressions, agrees), options);
  });

  it('are, after mutation, refused clearly or valid JavaScript', () => {
    const holds = (expression) => {
      const { error } = attempt(() => compile({ source: '', twoWay: false, expression, fallback: undefined }));
      if (error) expect(error).to.be.instanceOf(ExpressionError);
      else if (!/->|::/.test(expression)) native(expression);
    };
    fc.assert(fc.property(mutated, holds), options);
  });

  it('are, after mutation, scanned without losing text or refused clearly', () => {
    const holds = (inside) => {
      const text = `a @{${inside}} b`;
      const { value, error } = attempt(() => scan(text));
      if (error) expect(error).to.be.instanceOf(ExpressionError);
      else expect(value.map((part) => part.source ?? part).join('')).to.equal(text);
    };
    fc.assert(fc.property(mutated, holds), options);
  });
});

describe('limits', () => {
  const nests = [
    ['(', ')'],
    ['[', ']'],
    ['{a:', '}'],
    ['!', ''],
    ['a=>', ''],
    ['1?1:', ''],
    ['1**', ''],
    ['`${', '}`'],
  ];
  for (const [open, close] of nests) {
    it(`allow "${open}" 99 times over and refuse it 200 times over`, () => {
      expect(run(open.repeat(99) + '1' + close.repeat(99))).not.to.equal(undefined);
      expect(() => run(open.repeat(200) + '1' + close.repeat(200))).to.throw(ExpressionError, '100 levels');
    });
  }

  for (const [link, value] of [
    ['||a', null],
    ['.a', undefined],
    ['()', undefined],
    ['::a', undefined],
  ]) {
    it(`allow a chain of 999 "${link}" and refuse one of 1,001`, () => {
      expect(run('a' + link.repeat(999), { a: null })).to.equal(value);
      expect(() => run('a' + link.repeat(1001))).to.throw(ExpressionError, '2000 tokens');
    });
  }

  it('refuse a huge binding, closed or not, but not huge text around one', () => {
    const huge = 'x'.repeat(1e6);
    expect(() => compiled(`@{'${huge}'}`)).to.throw(ExpressionError, '10000 characters');
    expect(() => compiled(`@{${huge}`)).to.throw(ExpressionError, '10000 characters');
    expect(scan(`${huge}@{a}${huge}`)).to.have.length(3);
  });

  it('stop endless recursion, and recover', () => {
    for (const tail of ['', '.a'.repeat(900), '+1'.repeat(900)]) {
      expect(() => run(`(f => f(f))(f => f(f)${tail})`)).to.throw(ExpressionError, 'nested calls');
    }
    expect(run('(x => x)(1)')).to.equal(1);
  });
});
