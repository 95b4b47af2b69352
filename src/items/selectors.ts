import { check, describe } from '../observable/errors.js';
import { ItemBinding, type Layout, type OnItemBind } from './item-binding.js';

type Type = (abstract new (...args: never[]) => unknown) | BigIntConstructor | SymbolConstructor;

/** The items that a class matches: its instances, or for `String` and its kin the primitives. */
type Matched<C> = C extends StringConstructor | NumberConstructor | BooleanConstructor | BigIntConstructor
  ? ReturnType<C>
  : C extends abstract new (...args: never[]) => infer Instance
    ? Instance
    : symbol;

/** Chooses a layout by the item's class. The first match wins. */
export class OnItemBindClass<T = unknown> {
  readonly #rules: [Type, OnItemBind<never>][] = [];

  get [Symbol.toStringTag](): string {
    return 'OnItemBindClass';
  }

  map<C extends Type, Name extends string>(type: C, variable: Name, layout: Layout<Matched<C>, Name>): this;
  map<C extends Type>(type: C, callback: OnItemBind<Matched<C>>): this;
  map(type: Type, given: unknown, givenLayout?: unknown): this {
    const [choice, layout] = [given as string | OnItemBind<never>, givenLayout as Layout<never, string>];
    check(typeof type === 'function', 'a class to map', type);
    // Tried now, so that a wrong call throws here and not in every row.
    if (typeof choice !== 'function') new ItemBinding<never>().set(choice, layout);
    this.#rules.push([type, typeof choice === 'function' ? choice : (binding) => binding.set(choice, layout)]);
    return this;
  }

  onItemBind(binding: ItemBinding<T>, item: T, index: number): void {
    const rule = this.#rules.find(([type]) => item != null && Object(item) instanceof type);
    if (!rule) throw new Error(`OnItemBindClass has no map() for ${describe(item)}`);
    (rule[1] as unknown as OnItemBind<T>)(binding, item, index);
  }
}

/** An item that chooses its own layout. */
export interface ItemBindingModel {
  onItemBind(binding: ItemBinding): unknown;
}

/** Asks each item's own `onItemBind(binding)`. */
export class OnItemBindModel<T extends ItemBindingModel = ItemBindingModel> {
  onItemBind(binding: ItemBinding<T>, item: T): void {
    if (typeof item?.onItemBind !== 'function') {
      throw new Error(`OnItemBindModel found no onItemBind(binding) method on ${describe(item)}`);
    }
    item.onItemBind(binding as ItemBinding);
  }
}
