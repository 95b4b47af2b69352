// The variables that each kind of template sees.
import { isName } from '../../src/expression/tokens.js';
import { $, joined, mapped, quoted, type, typeOf, unmappedCall, type Code } from './code.js';
import type { Context } from './context.js';
import { rangeOf, type Range } from './excerpt.js';
import { declaredType, type Host } from './host.js';
import { named, variablesOf } from './manifest.js';
import { textOf, type Tag } from './markup.js';
import type { Scope } from './scope.js';
import { hasItemBinding, purposeOf } from './slots.js';

/** A read-only variable that an element gives its template. */
interface Variable {
  name: string;
  /** Where the template names it, as with `as`. */
  range?: Range;
  type: string;
  /** The same for one item in sibling templates, whatever they call it. */
  identity?: string;
}

/** The sources of a template's variables. Each hides those before it. */
interface Layers {
  /** Whether the template counts as one with a type. */
  typed: boolean;
  /** Whether it may have variables that nobody declared. */
  open?: boolean;
  /** The type of its item, if one is given or inferred. */
  item?: string;
  /** The type of its element's variables or extras. */
  given?: string;
  variables?: Variable[];
  /** Its own `variables-type`. */
  declared?: string;
  /** For a status template: whether it sees `allSelected`. */
  seesAll?: boolean;
  /** For a row: whether `selected` is its own. */
  selection?: 'Selectable' | 'Unselectable';
}

export interface TemplateScopes {
  /** For its `when`, which does not see the row's `selected`. */
  condition: Scope;
  content: Scope;
}

function scopesOf({ block }: Context, range: Range, outer: Scope | undefined, layers: Layers): TemplateScopes {
  const { typed, open, item, given, variables = [], declared, seesAll, selection } = layers;
  const identities = variables.map(({ name, identity }) => [name, identity ?? `${name} ${range.start}`] as const);
  const scope: Scope = {
    origin: { ...range, typed },
    block,
    object: undefined,
    parameters: new Map(),
    identities: new Map([...(outer?.identities ?? []), ...identities]),
    facts: outer?.facts ?? [],
  };
  if (!typed && !given && !outer?.object) return { condition: scope, content: scope };

  // Only the compiler knows whether a type, such as an imported one, comes down to `any`.
  for (const source of typed ? [given, item, declared] : []) {
    if (source) block.add(unmappedCall('exact', block.ofType(type('Exactness', source), range, 'any-type')));
  }

  let all: Code = outer?.object ? typeOf(outer.object) : `${$}.Globals`;
  if (open || (outer && !outer.object)) all = type('Open', all);
  if (given) all = type('Scope', all, type('Model', given));
  if (variables.length > 0) all = type('Scope', all, ['{ ', joined(variables.map(memberFor)), ' }']);
  if (declared) all = type('Scope', all, type('Model', declared));
  if (seesAll) all = type('AllSelectable', all);
  const condition = { ...scope, object: block.declare(all) };
  if (!selection) return { condition, content: condition };
  return { condition, content: { ...scope, object: block.declare(type(selection, typeOf(condition.object))) } };
}

function declaredTypes(context: Context, template: Tag): [item: string | undefined, variables: string | undefined] {
  return [declaredType(context, template, 'item-type'), declaredType(context, template, 'variables-type')];
}

function memberFor(variable: Variable): Code {
  const { name, range } = variable;
  return ['readonly ', range ? mapped(range, name) : quoted(name), `: ${variable.type}`];
}

/** The index under its names, and the item under its name if it has a type. */
function rowVariables(context: Context, template: Tag, item: string | undefined): Variable[] {
  const nameIn = (attribute: string, otherwise = ''): { name: string; range?: Range } => {
    const value = template.attributes.get(attribute)?.value;
    if (!value) return { name: otherwise };
    if (isName(value.text)) return { name: value.text, range: rangeOf(value) };
    if (value.text) context.fault(rangeOf(value), `'${value.text}' cannot be the name of a variable.`);
    return { name: '' };
  };
  const variables: Variable[] = [
    { name: 'index', type: 'number' },
    { ...nameIn('index-as'), type: 'number' },
    ...(item ? [{ ...nameIn('as', 'item'), type: item, identity: item === 'any' ? undefined : item }] : []),
  ];
  return [...new Map(variables.map((each) => [each.name, each])).values()].filter(({ name }) => name);
}

const NODE_VARIABLES = { depth: 'number', expanded: 'boolean', expandable: 'boolean' };

/** The variables other than those of a row that the manifest names for a slot. */
function slotVariables({ tag, info }: Host, slot: string): Variable[] {
  // A paged list passes on whatever its `load` threw, and a page may set any `error`, so only the error of `src` has a type.
  const types = new Map(Object.entries({ retry: '() => void', query: 'string', ...NODE_VARIABLES }));
  const isErrorGiven = tag.attributes.has('error') || tag.attributes.has('prop-error');
  if (tag.attributes.has('src') && !isErrorGiven) types.set('error', 'Error & { url: string }');
  const isTree = tag.attributes.has('item-children') || tag.attributes.has('prop-item-children');
  return variablesOf(named(info?.slots, slot))
    .filter((name) => !/^(?:item|index|selected|allSelected|partlySelected)$/.test(name))
    .filter((name) => isTree || !(name in NODE_VARIABLES))
    .map((name) => ({ name, type: types.get(name) ?? 'any' }));
}

function isSelectable({ tag, info }: Host, slot: string): boolean {
  if (named(info?.attributes, 'selection')) return tag.attributes.has('selection');
  return variablesOf(named(info?.slots, slot)).includes('selected');
}

/** For a child template of an element that has items. */
export function slotScopes(context: Context, host: Host, template: Tag, outer: Scope | undefined): TemplateScopes {
  const slot = textOf(template, 'slot') || 'item';
  const purpose = purposeOf(host, template);
  const [ownItem, declared] = declaredTypes(context, template);
  const given = host.variables;
  const extrasAreDeclared = !!(declared ?? given);
  const isOnlySampled = !!host.sampled && !outer && !ownItem;
  const mayHaveExtras = hasItemBinding(host) || (isOnlySampled && context.surroundings.scripted);

  if (purpose === 'status') {
    const typed = extrasAreDeclared || !!host.item || !!outer?.object;
    const open = !extrasAreDeclared && (mayHaveExtras || !host.item);
    return scopesOf(context, template.nameRange, outer, {
      typed,
      open,
      given,
      variables: slotVariables(host, slot),
      declared,
      seesAll: !!named(host.info?.attributes, 'selection') && host.tag.attributes.has('selection'),
    });
  }

  // An item binding may give the item another name, and a layout of the user's may be for one kind of item only.
  const nameIsSettled = extrasAreDeclared || template.attributes.has('as') || host.tag.attributes.has('item-type');
  const showsHostsItem = purpose === 'row' && (nameIsSettled || !hasItemBinding(host));
  const item = ownItem ?? (showsHostsItem ? host.item : undefined);
  return scopesOf(context, template.nameRange, outer, {
    typed: !!(item ?? declared),
    item,
    open: !declared && (!item || (!given && mayHaveExtras)),
    given,
    variables: [...slotVariables(host, slot), ...rowVariables(context, template, item ?? 'any')],
    declared,
    selection: isSelectable(host, slot) ? 'Selectable' : 'Unselectable',
  });
}

export function viewScopes(context: Context, host: Host, template: Tag, outer: Scope | undefined): TemplateScopes {
  const declared = declaredType(context, template, 'variables-type');
  const typed = !!(declared ?? host.variables);
  // Variables of an unknown type may hide any outer one.
  return scopesOf(context, template.nameRange, typed ? outer : undefined, { typed, given: host.variables, declared });
}

/** For a template that code uses, by its id or through `inflate`. It may serve as a row. */
export function looseScopes(context: Context, template: Tag, outer: Scope | undefined): TemplateScopes {
  const [item, declared] = declaredTypes(context, template);
  const typed = !!(item ?? declared);
  const variables = typed ? rowVariables(context, template, item) : [];
  return scopesOf(context, template.nameRange, typed ? outer : undefined, {
    typed,
    item,
    variables,
    declared,
    selection: 'Unselectable',
  });
}

/** For ``layout`…` ``, which may also serve as a row. `declared` is its type argument. */
export function layoutScope(context: Context, range: Range, declared: string | undefined): Scope {
  const variables = [{ name: 'index', type: 'number' }];
  return scopesOf(context, range, undefined, { typed: !!declared, variables, declared, selection: 'Unselectable' })
    .content;
}

/** For `<template when>`, which sees the variables around it, and may declare their types. */
export function conditionalScopes(context: Context, template: Tag, outer: Scope): TemplateScopes {
  const [item, declared] = declaredTypes(context, template);
  if (!item && !declared) return { condition: outer, content: outer };
  const variables = item ? rowVariables(context, template, item) : [];
  return {
    condition: outer,
    content: scopesOf(context, template.nameRange, outer, { typed: true, item, variables, declared }).content,
  };
}
