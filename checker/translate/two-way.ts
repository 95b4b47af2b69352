import { hasBinding } from '../../src/expression/scan.js';
import type { Block } from './block.js';
import { mapped, quoted, type, typeOf, unmappedCall, type Code, type Role } from './code.js';
import type { Range } from './excerpt.js';
import { checkAlone, wrappedTypeOf } from './expressions.js';
import { descendants, textOf, type Tag } from './markup.js';
import { holderOf } from './reads.js';
import type { Scope } from './scope.js';
import type { Syntax } from './syntax.js';

/** Checks that the target of `@={…}` can be written to, and that it takes the type `written`. */
export function checkTwoWay(syntax: Syntax, scope: Scope, written: Code): void {
  // What an inverse function takes is not declared anywhere.
  if (syntax.kind === 'call') checkAlone(syntax, scope);
  else checkOverlap(scope.block, syntax, wrappedTypeOf(syntax, scope), written, 'written-back');
  checkWritable(syntax, scope);
}

export function checkWritable(syntax: Syntax, scope: Scope): void {
  let path = syntax;
  while (path.kind === 'call') path = path.args.at(-1)!;
  const place = placeOf(path, { ...scope, block: scope.block.scaffolding() });
  const range = 'name' in path ? path.name : path;
  if (place) scope.block.add(unmappedCall('write', scope.block.ofType(type('Access', ...place), range, 'writable')));
}

/** Reports two types that have no value in common. */
export function checkOverlap(block: Block, range: Range, current: Code, given: Code, role: Role): void {
  const target = block.enclosed(type('Target', current, given), range, role);
  block.add([target, mapped(range, '.value', role), ' = ', block.ofType(type('Value', given))]);
}

function placeOf(path: Syntax, scope: Scope): [holder: Code, key: Code] | undefined {
  if (path.kind === 'variable') return [typeOf(holderOf(path.name, scope)), quoted(path.name.text)];
  if (path.kind !== 'member' && path.kind !== 'index') return undefined;
  const key = path.kind === 'index' ? type('Value', wrappedTypeOf(path.key, scope)) : quoted(path.name.text);
  return [wrappedTypeOf(path.object, scope), key];
}

/** The type of what a native control gives its model, as far as the markup settles that. */
export function writtenByControl(tag: Tag, attribute: string): string {
  const isBound = (element: Tag, name: string): boolean => hasBinding(textOf(element, name) ?? '');
  const control = `${tag.name} ${attribute}`;
  if (control === 'details open' || control === 'dialog open') return 'boolean';
  if (control === 'textarea value') return 'string';
  if (control === 'select value') {
    // An option with a bound value gives back that value, of whatever type.
    const varies = [tag, ...descendants(tag.children)].some((each) =>
      ['items', each === tag ? 'multiple' : 'value'].some((name) => isBound(each, name)),
    );
    return varies ? 'any' : tag.attributes.has('multiple') ? 'string[]' : 'string';
  }
  if (tag.name !== 'input' || isBound(tag, 'type')) return 'any';
  const kind = textOf(tag, 'type')?.toLowerCase();
  if (attribute === 'checked') {
    if (kind !== 'radio') return 'boolean | any[]';
    return isBound(tag, 'value') ? 'any' : tag.attributes.has('value') ? 'boolean | string' : 'boolean';
  }
  if (attribute !== 'value') return 'any';
  return kind === 'file' ? 'File[]' : kind === 'number' || kind === 'range' ? 'number' : 'string';
}
