import { expect } from '@open-wc/testing';
import { registerImport } from '../../src/expression/imports.js';
import { registerInverse } from '../../src/expression/inverses.js';
import { Registry } from '../../src/expression/registry.js';
import { run } from './harness.js';

describe('registries', () => {
  it('undo in any order and twice, and never mutate their entries', () => {
    const registry = new Registry();
    const undo = ['a', 'b', 'a'].map((entry) => registry.add(entry));
    const before = registry.entries;
    undo[0]();
    undo[0]();
    expect(registry.entries).to.deep.equal(['a', 'b']);
    expect(before).to.deep.equal(['a', 'b', 'a']);
  });

  it('put an import after the variables and before the built-ins', () => {
    const undo = registerImport('Math', 1);
    const seen = [run('Math'), run('Math', { Math: 2 })];
    undo();
    expect([...seen, run('Math')]).to.deep.equal([1, 2, Math]);
  });

  it('refuse bad arguments', () => {
    for (const name of ['', 'a-b', undefined]) expect(() => registerImport(name, 1)).to.throw(TypeError, 'identifier');
    expect(() => registerInverse(String, undefined)).to.throw(TypeError, 'two functions');
  });
});
