// Variables, members and calls. Each step declares a constant, so that the next is a plain property access on which
// the compiler reports, suggests, completes and renames as it does in any code.
import {
  ANY,
  asScaffolding,
  joined,
  mapped,
  quoted,
  type,
  typeOf,
  unmappedCall,
  type Code,
  type Role,
} from './code.js';
import { valueOf, wrappedTypeOf } from './expressions.js';
import { isJudgedByCall, narrowingOf, type Restate } from './narrowing.js';
import { pathOf, withParameters, type Scope } from './scope.js';
import type { Name, Syntax, SyntaxOf } from './syntax.js';

const ARGUMENTS_OF_FIELD_METHOD = new Map(Object.entries({ get: 0, set: 1, peek: 0, subscribe: 1 }));
/** The compiler suggests no spelling for a name of up to this length, such as `nmae`. */
const SHORT_NAME = 4;

/** The constant of which a variable is a property. */
export function holderOf(name: Name, scope: Scope): string {
  return scope.parameters.get(name.text) ?? scope.object!;
}

/** `holder.name`, where the holder is a constant. */
export function propertyOf(holder: string, name: Name, { block }: Pick<Scope, 'block'>, role?: Role): Code {
  if (name.text && name.text.length <= SHORT_NAME) {
    const spellings = type('Spellings', typeOf(holder), quoted(name.text));
    block.add(unmappedCall('spelt', block.ofType(spellings, name, 'spellings')));
  }
  // A name that has yet to be typed is empty.
  return [holder, '.', mapped(name, name.text, role), name.text ? '' : 'unfinished'];
}

export function isRead({ kind }: Syntax): boolean {
  return /^(?:variable|member|index|reference|call)$/.test(kind);
}

const restate: Restate = (node, scope, as) => {
  // Narrowing these too would repeat each condition within all the later ones.
  const plain = { ...scope, facts: [] };
  return asScaffolding(as === 'value' ? valueOf(node, plain, true) : calleeOf(node, 1, plain, true));
};

/** As `wrappedValueOf`, but narrowed by the conditions around. */
export function narrowed(node: Syntax, scope: Scope, onlyTested: boolean): Code {
  const { block, facts } = scope;
  const reference = wrappedValueOf(node, scope, onlyTested);
  const path = facts.length > 0 && pathOf(node, scope);
  const narrow = path && narrowingOf({ path, block: block.scaffolding(), restate }, facts);
  if (!narrow) return reference;
  const wide = block.alias(typeOf(reference));
  return block.declare(type('Narrowed', wide, narrow(asScaffolding(type('Value', wide)))));
}

/** A constant, or a property of one, that has the type of the value before a field or signal is unwrapped. */
export function wrappedValueOf(node: Syntax, scope: Scope, onlyTested: boolean): Code {
  const { block } = scope;
  switch (node.kind) {
    case 'variable':
      return variableOf(holderOf(node.name, scope), node.name, scope);
    case 'member':
      return propertyOf(block.declare(membersOf(node, scope, onlyTested || node.optional)), node.name, scope);
    case 'index':
      return indexed(node, scope, onlyTested);
    case 'reference':
      return calleeOf({ ...node, kind: 'member' }, 1, scope, onlyTested);
    case 'call':
      return invocation(node, scope, onlyTested);
    default:
      return block.constant(valueOf(node, scope, onlyTested));
  }
}

function indexed(node: SyntaxOf<'index'>, scope: Scope, onlyTested: boolean): string {
  const { block } = scope;
  const { object, key } = node;
  const name = key.kind === 'literal' && typeof key.value === 'string' && !/^\d+$/.test(key.value) && key.value;
  if (name) {
    const members = block.enclosed(type('Members', objectOf(node, name, scope, onlyTested)), key);
    return block.constant([members, '[', valueOf(key, scope), ']']);
  }
  const holder = typeOf(narrowed(object, scope, onlyTested));
  return block.declare(type('Indexed', holder, type('Value', wrappedTypeOf(key, scope))));
}

function variableOf(holder: string, name: Name, scope: Scope): Code {
  const isCertain = scope.identities.has(name.text);
  return isCertain ? [holder, '.', mapped(name, name.text, 'variable')] : propertyOf(holder, name, scope, 'variable');
}

function membersOf(node: SyntaxOf<'member' | 'reference'>, scope: Scope, onlyTested: boolean): Code {
  if (node.name.text !== 'value') return type('Members', objectOf(node, node.name.text, scope, onlyTested));
  const holder = scope.block.declare(typeOf(narrowed(node.object, scope, onlyTested)));
  return type(
    'SignalOr',
    typeOf(holder),
    type('Members', variantsOf(typeOf(holder), node.object, 'value', scope, onlyTested)),
  );
}

/** The type of the object whose member `key` is read. */
function objectOf({ object }: { object: Syntax }, key: string, scope: Scope, onlyTested: boolean): Code {
  return variantsOf(typeOf(narrowed(object, scope, onlyTested)), object, key, scope, onlyTested);
}

function variantsOf(whole: Code, object: Syntax, key: string, scope: Scope, onlyTested: boolean): Code {
  const path = scope.facts.length > 0 && pathOf(object, scope);
  return onlyTested || (path && isJudgedByCall(path, scope.facts)) ? type('Having', whole, quoted(key)) : whole;
}

/** A function is called on its object, as at run time, so that it keeps its `this`. */
function calleeOf(node: Syntax, count: number, scope: Scope, onlyTested: boolean): Code {
  const { block } = scope;
  if (node.kind !== 'variable' && node.kind !== 'member') {
    return block.enclosed(type('Value', typeOf(wrappedValueOf(node, scope, onlyTested))), node);
  }
  const { name } = node;
  const key = quoted(name.text);
  if (node.kind === 'variable') {
    return variableOf(block.declare(type('Methods', typeOf(holderOf(name, scope)), key)), name, scope);
  }
  const wanted = ARGUMENTS_OF_FIELD_METHOD.get(name.text);
  const methods =
    wanted === undefined
      ? type('Methods', objectOf(node, name.text, scope, onlyTested || node.optional), key)
      : type('FieldMethods', typeOf(wrappedValueOf(node.object, scope, onlyTested)), key, String(count === wanted));
  return propertyOf(block.declare(methods), name, scope);
}

function argumentOf(node: Syntax, scope: Scope): Code {
  if (!isRead(node)) return valueOf(node, scope);
  return scope.block.ofType(type('KeepingSignal', typeOf(narrowed(node, scope, false))), node);
}

function invocation(node: SyntaxOf<'call'>, scope: Scope, onlyTested: boolean): string {
  const { callee, args, optional } = node;
  const target = calleeOf(callee, args.length, scope, onlyTested || optional);
  const result = scope.block.constant([
    target,
    '?.(',
    joined(args.map((arg) => argumentOf(arg, scope))),
    mapped(node, ')'),
  ]);

  // As in TypeScript, the test of `filter` or `find` narrows the result.
  const [test] = args;
  const method = callee.kind === 'member' ? callee.name.text : '';
  if (!/^(?:filter(?:ed)?|find(?:Last)?)$/.test(method) || test?.kind !== 'arrow' || !test.parameters[0]) return result;
  const block = scope.block.scaffolding();
  const inner = withParameters(scope, test.parameters, ANY);
  const path = [inner.identities.get(test.parameters[0].text)!];
  const narrow = narrowingOf({ path, block, restate }, [{ condition: test.body, holds: true, scope: inner }]);
  if (!narrow) return result;
  const found = asScaffolding(type('Value', typeOf(result)));
  if (method.startsWith('find')) return block.declare(narrow(found));
  return block.declare(type('Filtered', found, narrow(asScaffolding(type('Value', type('ItemOf', found))))));
}
