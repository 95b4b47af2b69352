import { expect } from '@open-wc/testing';
import { scan } from '../../src/expression/scan.js';
import { run } from './harness.js';

describe('scan', () => {
  it('finds nothing in plain text', () => {
    for (const text of ['', 'a@b {c}', '@ {a}']) expect(scan(text)).to.equal(undefined);
  });

  it('splits text and bindings, without empty strings', () => {
    expect(scan('@{a}@={b, default=x} c')).to.deep.equal([
      { source: '@{a}', twoWay: false, expression: 'a', fallback: undefined },
      { source: '@={b, default=x}', twoWay: true, expression: 'b', fallback: 'x' },
      ' c',
    ]);
  });

  it('takes a default as bare text or as a string', () => {
    expect(run("null, default = Don't know, sorry ")).to.equal("Don't know, sorry");
    expect(run("null, default=' }\\n'")).to.equal(' }\n');
    expect(run('undefined, default=')).to.equal('');
    expect(run('0, default=x')).to.equal(0);
  });

  it('lets a string show the opening of a binding', () => {
    expect(run("'@{'")).to.equal('@{');
  });

  it('says what an unclosed binding lacks', () => {
    expect(() => scan('@{a')).to.throw('Missing }');
    expect(() => scan("@{'a}")).to.throw("Missing '");
  });
});
