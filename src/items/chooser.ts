import { fail } from '../expression/error.js';
import type { Scope } from '../expression/scope.js';
import { describe } from '../observable/errors.js';
import { planOf, type Shape } from '../template/analyse.js';
import { compileLone } from '../template/bound-text.js';
import { isTemplate } from '../template/content.js';
import { onDemand } from '../template/on-demand.js';
import type { Owner } from '../template/owner.js';
import type { Plan } from '../template/plan.js';
import type { Variables } from '../template/variables.js';
import { functionPlan } from './function-layout.js';
import type { Hierarchy } from './hierarchy.js';
import { ItemBinding, type ItemSelector, type Layout } from './item-binding.js';
import { ItemScope } from './item-scope.js';
import { checkNesting, isDeep } from './nesting.js';
import { textLayout } from './text-layout.js';

type AnyLayout = Layout<never, string>;

/** Everything that decides how an item is drawn. */
export interface ChooserSettings {
  /** The child templates, which layouts name by slot. */
  templates: readonly HTMLTemplateElement[];
  shape: Shape;
  /** Used when there is neither an item binding nor an `item` template. */
  fallback: AnyLayout;
  /** Used in place of whichever layout the item binding gives. */
  override?: AnyLayout;
  itemBinding?: ItemBinding<never> | ItemSelector<never> | null;
  itemEnabled?: ((item: never, index: number) => boolean) | null;
  /** The variables of enclosing templates. */
  scope?: Variables;
  hierarchy?: Hierarchy;
}

/** How one item is drawn. */
export interface RowTemplate {
  plan: Plan;
  /** The `<template>` that the plan was made from, unless the layout is a function. */
  element?: HTMLTemplateElement;
  render?: (variables: never) => unknown;
  variable: string;
  indexName?: string | null;
  extras: ReadonlyMap<string, unknown>;
  enabled: boolean;
}

/** Where the templates for items are looked for, in this order. */
const ITEM_SLOTS = ['item', ''];

const conditions = new WeakMap<Element, ReturnType<typeof compileLone>>();

/** Whether a template has no `when`, or one that holds. A faulty one is reported and does not hold. */
export function holds(template: HTMLTemplateElement, scope: Scope, owner: Owner): boolean {
  const source = template.getAttribute('when');
  if (source === null) return true;
  try {
    if (conditions.get(template)?.source !== source.trim()) conditions.set(template, compileLone(source));
    return !!conditions.get(template)!.expression.evaluate(scope);
  } catch (error) {
    owner.report(error, source);
    return false;
  }
}

/** Finds the layout, variables and enabled state of items. It never throws: a fault costs one row its content. */
export class Chooser {
  readonly binding: ItemBinding<never>;
  readonly #owner: Owner;

  constructor(
    owner: Owner,
    readonly settings: ChooserSettings,
  ) {
    const { itemBinding } = settings;
    this.#owner = owner;
    this.binding =
      itemBinding instanceof ItemBinding ? itemBinding : itemBinding ? ItemBinding.of(itemBinding) : new ItemBinding();
  }

  /** Whether the template can differ from one item to the next. */
  get varies(): boolean {
    const { templates, itemEnabled, scope, hierarchy } = this.settings;
    return (
      !!(this.binding.selector ?? itemEnabled ?? hierarchy) ||
      isDeep(scope) ||
      templates.some((template) => template.hasAttribute('when'))
    );
  }

  isEnabled(item: unknown, index: number): boolean {
    const { itemEnabled } = this.settings;
    if (!itemEnabled || item === undefined) return true;
    return this.#owner.guard('itemEnabled', () => !!itemEnabled(item as never, index)) ?? true;
  }

  choose(item: unknown, index: number): RowTemplate {
    const { override, templates, fallback } = this.settings;
    const enabled = this.isEnabled(item, index);
    const hasTemplate = (name: string): boolean => templates.some(({ slot }) => slot === name);
    try {
      checkNesting(this.settings.scope, item);
      const binding = this.binding.forItem(item as never, index);
      const layout = override ?? binding.layout ?? ITEM_SLOTS.find(hasTemplate) ?? fallback;
      return this.#resolve(layout, binding, item, index, enabled);
    } catch (error) {
      this.#owner.report(error, 'itemBinding');
      return this.#blank(item, index, enabled);
    }
  }

  /** The template for a row of a paged list that has not arrived, or for a notice in a tree. */
  placeholder(index: number): RowTemplate {
    const { templates, hierarchy, fallback: blank } = this.settings;
    const given =
      templates.find(({ slot }) => slot === (hierarchy ? 'error' : 'placeholder')) ?? hierarchy?.noticeLayout;
    // A no-break space gives the row the height of a line.
    const layout =
      given ?? textLayout((typeof blank === 'object' && blank.content.firstElementChild?.localName) || 'div', '\xa0');
    return this.#resolve(layout, this.binding, undefined, index, false);
  }

  #blank(item: unknown, index: number, enabled: boolean): RowTemplate {
    return this.#resolve(textLayout('template', ''), this.binding, item, index, enabled);
  }

  #resolve(
    layout: AnyLayout,
    { variable, extras: given }: ItemBinding<never>,
    item: unknown,
    index: number,
    enabled: boolean,
  ): RowTemplate {
    const { shape, scope, hierarchy } = this.settings;
    const extras = hierarchy?.extrasAt(index, given) ?? given;
    if (typeof layout === 'function') return { plan: functionPlan(shape), render: layout, variable, extras, enabled };
    const nameIn = (template: HTMLTemplateElement): string => variable && (template.getAttribute('as') ?? variable);
    const template = this.#candidates(layout).find((candidate) => {
      if (!candidate.hasAttribute('when')) return true;
      const indexName = candidate.getAttribute('index-as');
      return holds(candidate, new ItemScope(nameIn(candidate), item, index, extras, scope, indexName), this.#owner);
    });
    if (!template) {
      fail(`No template's "when" holds for ${describe(item)}`, 'Add a last one without "when".');
    }
    const { element } = this.#owner;
    if (element && onDemand.holdsTemplate?.(element, template)) return this.#blank(item, index, enabled);
    const indexName = template.getAttribute('index-as');
    return { plan: planOf(template, shape), element: template, variable: nameIn(template), indexName, extras, enabled };
  }

  #candidates(layout: string | HTMLTemplateElement): HTMLTemplateElement[] {
    if (typeof layout !== 'string') return [layout];
    const { templates } = this.settings;
    if (layout.startsWith('#')) {
      const { element } = this.#owner;
      const roots = [element?.getRootNode(), element?.ownerDocument, document] as (Document | undefined)[];
      const found = roots.map((root) => root?.getElementById?.(layout.slice(1))).find(Boolean);
      if (found && isTemplate(found)) return [found];
      fail(`No <template id="${layout.slice(1)}">`, 'Add it to the page before the rows render.');
    }
    const named = templates.filter(({ slot }) => slot === layout);
    if (named.length > 0) return named;
    const slots = [...new Set(templates.map(({ slot }) => slot))].join(', ') || 'none';
    return fail(`No <template slot="${layout}">`, `The child templates are: ${slots}.`);
  }
}
