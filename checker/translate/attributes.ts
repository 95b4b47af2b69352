// Bound attributes, by the rules of the run time.
import { hasBinding } from '../../src/expression/scan.js';
import { camelCase } from '../../src/template/attribute-spec.js';
import { checkAsText, readBindings, type Binding } from './bindings.js';
import { $, call, mapped, quoted, type } from './code.js';
import type { Context } from './context.js';
import { valueOf } from './expressions.js';
import { elementType, type Host } from './host.js';
import { checkListener } from './listeners.js';
import { alternativesOf, named, propertiesOf, wordsOf, type ElementInfo } from './manifest.js';
import type { Attribute } from './markup.js';
import { checkItemPath, checkOwnAttribute } from './own-attributes.js';
import type { Scope } from './scope.js';
import { mayBindAttribute } from './sinks.js';
import { checkTwoWay, writtenByControl } from './two-way.js';

/** Attributes of which only the truth counts. */
const CONDITION = /^(?:class-.+|hidden|disabled|checked|open|required|readonly|inert|autofocus)$/;
const ITEMS_OPTION = /^item-(?:key|binding)$/;

/** Outside a template there is no scope, and nothing is bound. */
export function checkAttributes(context: Context, host: Host, scope: Scope | undefined): void {
  for (const attribute of host.tag.attributes.values()) {
    const { name, value } = attribute;
    if (name === host.checkedAttribute || name === 'item-type' || name === 'variables-type') continue;
    const isBound = hasBinding(value.text);
    if (host.info) checkOwnAttribute(context, host, attribute, isBound, !!scope);
    else if (host.repeats && name === 'item-key' && !isBound) checkItemPath(context, host, attribute);
    if (!scope || !isBound || !mayBindAttribute(context, host.tag, attribute)) continue;
    if (name.startsWith('on-')) {
      checkListener(context, host, attribute, scope);
      continue;
    }
    const binding = readBindings(context, value, scope);
    if (binding && scope.object) checkValue(host, attribute, binding, scope);
  }
}

function checkValue(host: Host, { name }: Attribute, binding: Binding, scope: Scope): void {
  const { syntax, twoWay, hasDefault } = binding;
  const { block } = scope;
  const property = camelCase(name.replace(/^prop-/, ''));
  const isOwn = host.info && named(propertiesOf(host.info), property);
  if (twoWay) {
    const ofControl = type('Declared', quoted(name), writtenByControl(host.tag, name));
    return checkTwoWay(syntax, scope, isOwn ? `${elementType(host)}[${quoted(property)}]` : ofControl);
  }
  if (hasDefault) return checkAsText(binding, scope);
  const value = valueOf(syntax, scope, CONDITION.test(name));
  if (!isOwn && !(host.repeats && ITEMS_OPTION.test(name))) {
    return block.add([block.enclosed(type('Attribute', quoted(name))), '(', value, ')']);
  }
  // An assignment, because a setter may take more than its getter gives. The `items` attribute has a list's options.
  const element = block.enclosed(isOwn ? elementType(host) : `${$}.api.BindList<${host.item ?? 'any'}>`, syntax);
  const coercion = isOwn && coercionFor(host.info!, property);
  block.add([element, mapped(syntax, `.${property}`), ' = ', coercion ? call(syntax, coercion, [value]) : value]);
}

/** The vocabulary's function for a property that takes more at run time than its type says, as a number for a text. */
function coercionFor(info: ElementInfo, property: string): string | undefined {
  const declared = alternativesOf(named(propertiesOf(info), property)).join('|');
  if (declared === 'boolean') return 'asFlag';
  if (declared === 'string') return 'asText';
  return wordsOf(info.attributes?.find(({ fieldName }) => fieldName === property)) && 'asWord';
}
