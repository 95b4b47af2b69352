import { signal } from '@preact/signals-core';
import { check, describe } from '../observable/errors.js';
import { isTemplate } from '../template/content.js';

/** What a function layout receives: the item under its variable's name, `index`, `selected` and the extras. */
export type RowVariables<T, Name extends string = 'item'> = Record<Name, T> & { index: number; selected: boolean };

/** The slot name of a child `<template>`, the `'#id'` of one elsewhere, a template, or a function to a Lit result. */
export type Layout<T = unknown, Name extends string = 'item'> =
  string | HTMLTemplateElement | ((variables: RowVariables<T, Name>) => unknown);

/** Chooses a row's layout by calling `binding.set`. It runs again when the index, or an observable it read, changes. */
export type OnItemBind<T> = (binding: ItemBinding<T>, item: T, index: number) => unknown;

/** Anything that chooses a layout for each row. */
export type ItemSelector<T> = OnItemBind<T> | { onItemBind: OnItemBind<T> };

/** Says which layout draws an item, under which variable name, and with which extra variables. */
export class ItemBinding<T = unknown> {
  /** In place of a variable name: the layout does not see the item. */
  static readonly VAR_NONE = '';

  /** @internal */
  variable = 'item';
  /** @internal */
  layout: Layout<never, string> | undefined;
  /** Replaced, never changed, so that rows can share it. @internal */
  extras: ReadonlyMap<string, unknown> = new Map();
  /** @internal */
  selector: ItemSelector<T> | undefined;
  /** Lets the rows follow changes to a binding that is in use. @internal */
  readonly version = signal(0);

  /** One layout for every row. */
  static of<T = unknown, Name extends string = string>(variable: Name, layout: Layout<T, Name>): ItemBinding<T>;
  /** A layout chosen for each row. */
  static of<T = unknown>(selector: ItemSelector<T>): ItemBinding<T>;
  static of<T>(first: string | ItemSelector<T>, layout?: Layout<T, string>): ItemBinding<T> {
    const binding = new ItemBinding<T>();
    if (typeof first === 'string') return binding.set(first, layout!);
    const selects = typeof first === 'function' || typeof first?.onItemBind === 'function';
    check(selects, 'a variable name and a layout, or a function, for an item binding', first);
    binding.selector = first;
    return binding;
  }

  get [Symbol.toStringTag](): string {
    return 'ItemBinding';
  }

  set<Name extends string>(variable: Name, layout: Layout<T, Name>): this {
    check(typeof variable === 'string', 'a variable name or ItemBinding.VAR_NONE', variable);
    const usable = layout && (typeof layout === 'object' ? isTemplate(layout) : /string|function/.test(typeof layout));
    check(usable, "a slot name, '#id', a <template> or a function as the layout", layout);
    this.variable = variable;
    this.layout = layout as Layout<never, string>;
    return this.#changed(this.extras);
  }

  /** Gives the layout one more variable. */
  bindExtra(name: string, value: unknown): this {
    check(typeof name === 'string', 'a name for the extra', name);
    return this.#changed(new Map(this.extras).set(name, value));
  }

  removeExtra(name: string): this {
    return this.#changed(new Map([...this.extras].filter(([other]) => other !== name)));
  }

  clearExtras(): this {
    return this.#changed(new Map());
  }

  /** The binding of one row: a copy that the selector fills in, so that nothing leaks into the next row. @internal */
  forItem(item: T, index: number): ItemBinding<T> {
    const { selector } = this;
    if (!selector) return this;
    const binding = new ItemBinding<T>();
    binding.extras = this.extras;
    binding.variable = this.variable;
    binding.layout = this.layout;
    if (typeof selector === 'function') selector(binding, item, index);
    else selector.onItemBind(binding, item, index);
    if (!binding.layout) throw new Error(`binding.set(variable, layout) was not called for ${describe(item)}`);
    return binding;
  }

  #changed(extras: ReadonlyMap<string, unknown>): this {
    this.extras = extras;
    this.version.value = this.version.peek() + 1;
    return this;
  }
}
