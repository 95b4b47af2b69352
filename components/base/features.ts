import type { CSSResult, PropertyValues, ReactiveElement } from '@lit/reactive-element';
import type { ItemsUpdate } from '../../src/collections/items-update.js';
import type { LoadStatus } from '../../src/collections/protocol.js';
import type { Row } from '../../src/items/row.js';
import { missingFeature } from '../../src/template/missing-feature.js';
import type { Owner } from '../../src/template/owner.js';

/** One feature of one element: its state, and the hooks that every element calls. Each element has more of its own. */
export interface Feature {
  /** Called after the element's properties have changed, before the rows follow. The feature may be off again by now. */
  update?(changed: PropertyValues): void;
  /** Called in each update of the rows, while the DOM is still as it was. */
  beforeRows?(update: ItemsUpdate): void;
  afterRows?(update: ItemsUpdate): void;
  /** Called when a row gets an item or an index, before its bindings are applied. */
  decorate?(row: Row): void;
  /** Returns true to take over the removal of a row whose item has left. */
  exit?(row: Row): boolean;
  /** Called after the `header`, `footer`, `empty`, `loading` and `error` templates were updated. */
  statusChanged?(): void;
  /** Variables for the status templates, as getters and setters. Those of the page hide them. */
  statusVariables?(): object | undefined;
  /** The state of whatever the feature loads. It is tracked. */
  loadStatus?(): LoadStatus | undefined;
  /** Called when the element leaves the page. An `update` follows if it returns. */
  stop?(): void;
}

/** A feature's class. An element makes one instance when it first uses the feature, and keeps it. */
export interface FeatureClass<Context, Hooks = Feature> {
  /** An element asks its features, and adds their styles, from the lowest number up. Each of them has another. */
  readonly order: number;
  /** Added to the element's shadow root, after the element's own. */
  readonly styles?: CSSResult;
  new (context: Context): Hooks;
}

/** By feature name: what the element uses it for, in words for an error, or something false while it does not. */
export type FeatureUses = Record<string, string | false | null | undefined>;

const installed = new Map<string, FeatureClass<never, object>>();
/** The elements that lack a feature, which may yet be imported. */
let waiting: WeakRef<ReactiveElement>[] = [];

/** Called by `bind-elements/features/<name>`. */
export function installFeature(name: string, type: FeatureClass<never, object>): void {
  installed.set(name, type);
  for (const element of waiting) element.deref()?.requestUpdate();
  waiting = [];
}

export function isInstalled(name: string): boolean {
  return installed.has(name);
}

function classOf(feature: object): FeatureClass<never> {
  return feature.constructor as FeatureClass<never>;
}

/**
 * The features that one element has used so far. What several of them answer is a hook, which each of `all` is asked for.
 * What only one of them has is asked of that one, through `named`.
 */
export class Features<Hooks extends Feature = Feature, Named = object> {
  /** By the names that they were installed under. */
  readonly named: Partial<Named> = {};
  /** By their `order`. A new one makes a new array, since a hook that is being called may start a feature. */
  all: Hooks[] = [];
  readonly #owner: Owner;
  readonly #context: () => unknown;
  /** By the name of the feature that each waits for. */
  readonly #calls = new Map<string, () => void>();

  constructor(owner: Owner, context: () => unknown) {
    this.#owner = owner;
    this.#context = context;
  }

  get styles(): CSSResult[] {
    return this.all.flatMap((feature) => classOf(feature).styles ?? []);
  }

  /** Starts the features that are in use, and reports those that were not imported. */
  start(uses: FeatureUses): void {
    for (const [name, use] of Object.entries(uses)) if (use) this.require(name, use);
    for (const call of [...this.#calls.values()]) call();
  }

  /** Requires a feature, and calls it at once or when it has been imported. Only the latest call waits. */
  call<Name extends keyof Named & string>(name: Name, use: string, action: (feature: Named[Name]) => void): void {
    this.#calls.delete(name);
    this.require(name, use);
    const feature = this.named[name];
    if (feature) action(feature);
    else this.#calls.set(name, () => this.call(name, use, action));
  }

  /** Starts the feature of this name, if need be. If it was not imported, that is reported as a fault in `use`. */
  require(name: string, use: string): void {
    const type = installed.get(name);
    if (type) return void this.use(type as FeatureClass<never, Hooks>);
    const element = this.#owner.element as ReactiveElement;
    this.#owner.report(missingFeature(name), use);
    if (!waiting.some((each) => each.deref() === element)) waiting.push(new WeakRef(element));
  }

  /** The element's instance of a class, started if need be. This is how a feature gets one that it builds on. */
  use<T extends Hooks>(type: FeatureClass<never, T>): T {
    return (
      (this.all.find((each) => each instanceof type) as T | undefined) ?? this.add(new type(this.#context() as never))
    );
  }

  /** Adds a feature that was made elsewhere, as a framework's connector is. */
  add<T extends Hooks>(feature: T): T {
    for (const [name, type] of installed) if (feature instanceof type) Object.assign(this.named, { [name]: feature });
    this.all = [...this.all, feature].sort((a, b) => classOf(a).order - classOf(b).order);
    return feature;
  }

  /** The first answer that is neither undefined nor false. The later features are not asked. */
  first<T>(ask: (feature: Hooks) => T | false | undefined): T | undefined {
    for (const feature of this.all) {
      const answer = ask(feature);
      if (answer !== undefined && answer !== false) return answer;
    }
    return undefined;
  }
}
