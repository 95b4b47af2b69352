import { TRACK } from '../observable/brands.js';
import { GroupWatcher } from './group-watcher.js';
import type { Owner } from './owner.js';
import { Part, type Dependant } from './part.js';
import type { Plan } from './plan.js';
import { REREAD } from './reread.js';
import { flush } from './scheduler.js';
import { unshadowed } from './unshadowed.js';
import { Variables } from './variables.js';

/** A template's nodes, kept in step with its variables. */
export interface Binding<Holder = unknown> {
  /** The top-level nodes, as they are now. */
  readonly nodes: ChildNode[];
  /** The elements marked `ref="name"`. */
  readonly refs: Record<string, Element>;
  /** For a row, what the adapter's `createViewHolder` returned. */
  readonly holder?: Holder;
  setVariable(name: string, value: unknown): void;
  /** Applies pending changes now, instead of in a microtask. */
  executePendingBindings(): void;
  /** Stops updates and listeners for good, and runs the adapters' clean-ups. The nodes stay where they are. */
  dispose(): void;
}

/** One clone of a plan. It shows nothing until the first `update`. */
export class View extends Variables implements Binding, Dependant {
  /** These two never change; conditional content comes and goes between them. */
  readonly first: ChildNode;
  readonly last: ChildNode;
  active = false;
  /** One for each of the plan's specs. */
  readonly parts: Part[];
  /** The first of a chain. */
  readonly #watcher: GroupWatcher | undefined;

  constructor(
    readonly plan: Plan,
    readonly owner: Owner,
    parent?: Variables,
  ) {
    super(parent);
    const { specs, targets, groups } = plan;
    const nodes = plan.clone();
    const root = nodes[0];
    this.first = (plan.single ? root : root.firstChild) as ChildNode;
    this.last = (plan.single ? root : root.lastChild) as ChildNode;
    this.parts = new Array(specs.length);
    for (let i = 0; i < specs.length; i++) {
      const { events } = specs[i];
      const part = (this.parts[i] = new Part(this, specs[i], nodes[targets[i]]));
      part.spec.setup?.(part);
      if (events) for (let n = 0; n < events.length; n++) part.node.addEventListener(events[n], part);
    }
    let watcher = (this.#watcher = groups[0] && new GroupWatcher(this, groups[0]));
    for (let i = 1; i < groups.length; i++) watcher = watcher.next = new GroupWatcher(this, groups[i]);
  }

  /** For a view whose first node may be text: puts that back if someone has replaced it. */
  restoreFirst?(): void;

  get nodes(): ChildNode[] {
    this.restoreFirst?.();
    const nodes = [];
    for (let node: ChildNode | null = this.first; node; node = unshadowed(node).nextSibling) {
      nodes.push(node);
      if (node === this.last) return nodes;
    }
    // Someone has taken an end away, so the nodes that were passed may be a neighbour's.
    return [this.first, this.last];
  }

  get refs(): Record<string, Element> {
    const refs: Record<string, Element> = {};
    for (const { spec, realNode, dependant } of this.parts) {
      if (dependant instanceof View) Object.assign(refs, dependant.refs);
      if (spec.ref) refs[spec.ref] = realNode as Element;
    }
    return refs;
  }

  /** For the content of a `<template when>`, the row or view that it is part of. */
  get whole(): View {
    const { parent } = this;
    const isConditional = parent instanceof View && parent.parts.some(({ dependant }) => dependant === this);
    return isConditional ? parent.whole : this;
  }

  /** Reads and writes every part now, and follows what they read from then on. */
  update(): void {
    this.active = true;
    for (let watcher = this.#watcher; watcher; watcher = watcher.next) watcher.run();
    // Only now, because the run may have ended some of them, and started others.
    this.parts.forEach(({ dependant }) => dependant?.active === false && dependant.update!());
  }

  /** Schedules every part for another read, for a change that no observable announces. */
  refresh(): void {
    if (!this.active) return;
    this.changedAll();
    for (let watcher = this.#watcher; watcher; watcher = watcher.next) watcher.schedule();
    this.parts.forEach(({ dependant }) => dependant instanceof View && dependant.refresh());
  }

  /** As `refresh`, and also for the rows and elements inside. */
  reread(): void {
    this.refresh();
    this.parts.forEach(({ dependant }) => dependant?.reread?.());
  }

  /** Rereads the outermost template or element around this view, after a write that any of its bindings may show. */
  rereadOutermost(): void {
    let outer = this.parent;
    while (outer && !(outer instanceof View)) outer = outer.parent;
    if (outer) return (outer as View).rereadOutermost();
    const element = this.owner.element as { [REREAD](): void } | undefined;
    if (element) element[REREAD]();
    else this.reread();
  }

  override assign(name: string, value: unknown): void {
    // The methods of a plain model read its properties without being tracked.
    const model = this.holderOf(name);
    const isUnannounced = model && !(TRACK in model) && !Object.is(Reflect.get(model, name), value);
    super.assign(name, value);
    if (isUnannounced) this.rereadOutermost();
  }

  executePendingBindings(): void {
    flush();
    // Inside a flush, which is where hooks run, the call above does nothing.
    for (let watcher = this.#watcher; watcher; watcher = watcher.next) if (watcher.queued) watcher.run();
  }

  /** Stops listening until the next `update`. */
  stop(): void {
    this.deactivate();
    this.parts.forEach(({ dependant }) => dependant?.stop?.());
  }

  dispose(): void {
    this.deactivate();
    this.parts.forEach((part) => part.dropDependant());
  }

  /** Puts the nodes straight after `previous`. */
  insertAfter(previous: Node): void {
    const parent = unshadowed(previous.parentNode!);
    const before = previous.nextSibling;
    if (this.first === this.last) parent.insertBefore(this.first, before);
    else for (const node of this.nodes) parent.insertBefore(node, before);
  }

  /** Takes the nodes out of the page. They stay together. */
  remove(): void {
    if (this.first === this.last) return this.first.remove();
    const fragment = new DocumentFragment();
    for (const node of this.nodes) fragment.append(node);
  }

  private deactivate(): void {
    this.active = false;
    for (let watcher = this.#watcher; watcher; watcher = watcher.next) watcher.stop();
  }
}
