import { readLone } from './bindings.js';
import { $, call, quoted, type, type Code } from './code.js';
import type { Context } from './context.js';
import { checkAlone, valueOf } from './expressions.js';
import { elementType, type Host } from './host.js';
import { named } from './manifest.js';
import { childTags, type Attribute } from './markup.js';
import { assuming, type Scope } from './scope.js';
import { didYouMean, nearMiss } from './spelling.js';
import type { Syntax } from './syntax.js';

export function checkListener(context: Context, host: Host, { name, nameRange, value }: Attribute, scope: Scope): void {
  const event = name.slice('on-'.length);
  // Native events have no hyphen, so none is taken for a misspelling.
  const meant = event.includes('-') && nearMiss(event, host.info?.events?.map((each) => each.name) ?? []);
  if (meant) context.fault(nameRange, `<${host.tag.name}> has no event '${event}'.${didYouMean(meant)}`);

  const syntax = readLone(context, value, scope);
  if (syntax && scope.object) checkHandler(syntax, scope, listenType(host, event));
}

/** The expression is evaluated when the event fires, so a call in it is the action, and need give no function. */
function checkHandler(node: Syntax, scope: Scope, listen: Code): void {
  if (node.kind === 'conditional') {
    checkAlone(node.test, scope, true);
    checkHandler(node.yes, assuming(scope, node.test, true), listen);
    checkHandler(node.no, assuming(scope, node.test, false), listen);
  } else if (node.kind === 'binary' && /^(?:&&|\|\||\?\?)$/.test(node.operator)) {
    const { operator, left, right } = node;
    checkAlone(left, scope, true);
    checkHandler(right, operator === '??' ? scope : assuming(scope, left, operator === '&&'), listen);
  } else if (node.kind === 'call') {
    checkAlone(node, scope);
  } else if (node.kind === 'arrow' && node.parameters.length === 0) {
    checkAlone(node.body, scope);
  } else {
    const value = valueOf(node, scope);
    const listener = node.kind === 'arrow' ? value : call(node, 'operand', [value], 'listener');
    scope.block.add([scope.block.enclosed(listen), '(', listener, ')']);
  }
}

/** The type of a function that takes the listeners for an event. */
function listenType(host: Host, name: string): Code {
  const { tag, info, item = 'any', repeats } = host;
  // Somebody else's element may fire its own kind of event under any name.
  if (!info && tag.name.includes('-')) return type('Listen', 'any', 'any', 'any', 'any');
  const own = named(info?.events, name);
  const className = own?.type?.text.match(/^\w+/)?.[0] ?? 'Event';
  const event = className === 'Event' ? type('EventNamed', quoted(name)) : `${$}.api.${className}`;
  const element = elementType(host);
  const hasInnerTargets = repeats || childTags(tag).length > 0 || tag.attributes.has('unsafe-html');
  const firesItself = own || (tag.name === 'select' && /^(?:input|change)$/.test(name));
  return type('Listen', event, element, firesItself || !hasInnerTargets ? element : 'any', own ? item : 'any');
}
