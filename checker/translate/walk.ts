// Goes through markup as the run time does, and keeps track of the scope.
import { hasBinding } from '../../src/expression/scan.js';
import { checkAttributes } from './attributes.js';
import { checkAsText, readBindings, readLone } from './bindings.js';
import type { Context } from './context.js';
import { rangeOf, trim, type Excerpt } from './excerpt.js';
import { checkAlone } from './expressions.js';
import { readHost, type Host } from './host.js';
import { textOf, type Markup, type Tag } from './markup.js';
import { checkSortPaths } from './own-attributes.js';
import type { Fact, Scope } from './scope.js';
import { mayBindContent } from './sinks.js';
import { checkSlot } from './slots.js';
import { conditionalScopes, looseScopes, slotScopes, viewScopes, type TemplateScopes } from './template-scopes.js';
import { checkTwoWay } from './two-way.js';

/** Outside a template there is no scope. `host` is the parent of the nodes, unless that is a template. */
export function walk(context: Context, nodes: Markup[], scope: Scope | undefined, host?: Host): void {
  /** For each slot, the conditions of its earlier templates. A later one is used only if they all fail. */
  const failed = new Map<string, Fact[]>();
  let ignoring = false;
  for (const node of nodes) {
    if (node.kind === 'comment') {
      ignoring ||= /^\s*bind-ignore(?:\s|:|$)/.test(node.value.text);
      continue;
    }
    if (node.kind !== 'tag' && !node.value.text.trim()) continue;
    if (ignoring) context.ignored.push(node.range);
    ignoring = false;

    if (node.kind !== 'tag') {
      if (scope && hasBinding(node.value.text)) visitText(context, node.value, scope, host?.tag);
    } else if (node.name === 'template' && !node.attributes.has('shadowrootmode')) {
      visitTemplate(context, node, scope, host, failed);
    } else {
      const inner = readHost(context, node, scope);
      checkAttributes(context, inner, scope);
      walk(context, node.children, scope, inner);
    }
  }
}

function visitText(context: Context, value: Excerpt, scope: Scope, parent: Tag | undefined): void {
  const opening = /@=?\{/.exec(value.text)!;
  if (parent && !mayBindContent(context, parent, rangeOf(value, opening.index, opening.index + opening[0].length)))
    return;
  const trimmed = trim(value);
  const binding = readBindings(context, trimmed, scope);
  if (!binding) return;
  if (!binding.twoWay) checkAsText(binding, scope);
  else if (!parent?.attributes.has('contenteditable') || parent.children.length > 1) {
    const hint = 'Use @{…}, or make it the only content of a contenteditable element.';
    context.fault(rangeOf(trimmed), `This text cannot be bound both ways. ${hint}`);
  } else if (scope.object) checkTwoWay(binding.syntax, scope, 'string');
}

function visitTemplate(
  context: Context,
  template: Tag,
  scope: Scope | undefined,
  host: Host | undefined,
  failed: Map<string, Fact[]>,
): void {
  const slot = textOf(template, 'slot') ?? '';
  const when = template.attributes.get('when');
  const isConditional = scope && when && !slot;
  const isInSlot = !isConditional && host?.repeats;
  let scopes: TemplateScopes;
  if (isConditional) scopes = conditionalScopes(context, template, scope);
  else if (isInSlot) scopes = slotScopes(context, host, template, scope);
  else if (host?.info) scopes = viewScopes(context, host, template, scope);
  else scopes = looseScopes(context, template, scope);
  if (isInSlot) checkSlot(context, host, template);
  if (isInSlot && slot === 'header') checkSortPaths(context, host, template);

  const earlier = (isInSlot && failed.get(slot)) || [];
  const [condition, content] = [scopes.condition, scopes.content].map((each) => ({
    ...each,
    facts: [...each.facts, ...earlier],
  }));
  // On a template that is not known to be ours, a `when` without a binding may be another library's.
  const hasCondition = when && (isConditional || isInSlot || hasBinding(when.value.text));
  const test = hasCondition ? readLone(context, when.value, condition) : undefined;
  if (!test || !condition.object) return walk(context, template.children, content);

  checkAlone(test, condition, true);
  if (isInSlot) failed.set(slot, [...earlier, { condition: test, holds: false, scope: condition }]);
  const fact: Fact = { condition: test, holds: true, scope: condition };
  walk(context, template.children, { ...content, facts: [...content.facts, fact] });
}
