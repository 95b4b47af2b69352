import { signal, type Signal } from '@preact/signals-core';
import { fail } from '../expression/error.js';
import { MISSING, type Scope } from '../expression/scope.js';
import { isForeign } from '../observable/brands.js';
import { trackForeign } from '../observable/foreign.js';
import { track } from '../observable/graph.js';

/** Tracked by whoever reads an outer variable through a scope, which may come to hide it. No variable has this name. */
const NAMES = '*';

/** The variables of one template, and through `parent` those of the templates around it. Reads are tracked by name. */
export class Variables implements Scope {
  // Declared only, so that the many rows which need none of these spend no memory on them.
  declare private model: object | undefined;
  declare private isModelForeign: boolean | undefined;
  declare private values: Map<string, unknown> | undefined;
  /** Made on the first read, so that a variable which no expression mentions costs nothing to change. */
  declare private versions: Map<string, Signal<number>> | undefined;
  declare private inner: Variables | undefined;

  constructor(readonly parent?: Variables) {}

  get depth(): number {
    return this.parent ? this.parent.depth + 1 : 0;
  }

  /** These variables as any template inside sees them: unlike a row's own reads of its item, every read is tracked. */
  get inherited(): Variables {
    return (this.inner ??= new Variables(this));
  }

  /** Makes the properties of `model` the variables. They are read live, so it may be an observable object. */
  setModel(model: object | undefined): void {
    this.model = model;
    this.isModelForeign = !!model && isForeign(model);
    this.values = undefined;
    this.changedAll();
    this.namesChanged();
  }

  setVariable(name: string, value: unknown): void {
    if (!this.values?.has(name)) this.namesChanged();
    (this.values ??= new Map()).set(name, value);
    this.changed(name);
  }

  lookup(name: string): unknown {
    // Most rows only pass a name on. They do not track it, and read their bindings again when they gain one.
    const value = this.own(name);
    return value === MISSING && this.parent ? this.parent.find(name) : this.find(name, value);
  }

  holderOf(name: string): object | undefined {
    if (this.own(name) === MISSING) return this.parent?.holderOf(name);
    return this.values?.has(name) ? undefined : this.model;
  }

  names(): string[] {
    return [...new Set([...this.ownNames(), ...(this.parent?.names() ?? [])])];
  }

  assign(name: string, value: unknown): void {
    if (this.values?.has(name)) {
      this.values.set(name, value);
    } else if (this.inModel(name)) {
      (this.model as Record<string, unknown>)[name] = value;
    } else if (this.parent && this.own(name) === MISSING) {
      return this.parent.assign(name, value);
    } else {
      fail(`Cannot write to "${name}"`, 'Bind to one of its properties, or make it a field.');
    }
    this.changed(name);
  }

  /** The value of one of this template's own variables, or MISSING. */
  protected own(name: string): unknown {
    if (this.values?.has(name)) return this.values.get(name);
    return this.inModel(name) ? (this.model as Record<string, unknown>)[name] : MISSING;
  }

  protected ownNames(): string[] {
    return [...Object.keys(this.model ?? {}), ...(this.values?.keys() ?? [])];
  }

  /** Tells the readers of a variable that it changed. Returns whether it ever had any. */
  protected changed(name: string): boolean {
    const version = this.versions?.get(name);
    if (version) version.value = version.peek() + 1;
    return !!version;
  }

  protected changedAll(): void {
    this.versions?.forEach((_, name) => name === NAMES || this.changed(name));
  }

  /** Call when the scope may have gained a variable. */
  protected namesChanged(): void {
    this.changed(NAMES);
  }

  private inModel(name: string): boolean {
    return !!this.model && name in this.model && !(name in Object.prototype);
  }

  private find(name: string, value = this.own(name)): unknown {
    const passes = value === MISSING && this.parent;
    // The outermost scope also tracks a name that it lacks, since it may be set later.
    const key = passes ? NAMES : name;
    let version = (this.versions ??= new Map()).get(key);
    if (!version) this.versions.set(key, (version = signal(0)));
    track(version);
    if (!passes && this.isModelForeign) trackForeign(this.model!);
    return passes ? passes.find(name) : value;
  }
}
