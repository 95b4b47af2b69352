import type { Owner } from './owner.js';
import { Part, type Dependant } from './part.js';
import type { Plan } from './plan.js';
import { flush } from './scheduler.js';
import { Variables } from './variables.js';
import { Watcher } from './watcher.js';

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
  readonly #parts: Part[];
  readonly #watchers: Watcher[];

  constructor(
    readonly plan: Plan,
    readonly owner: Owner,
    parent?: Variables,
  ) {
    super(parent);
    const nodes = plan.clone();
    const root = nodes[0];
    const single = root.nodeType !== Node.DOCUMENT_FRAGMENT_NODE;
    this.first = (single ? root : root.firstChild) as ChildNode;
    this.last = (single ? root : root.lastChild) as ChildNode;
    const parts = (this.#parts = plan.specs.map((spec, i) => new Part(spec, nodes[plan.targets[i]], this)));
    for (const part of parts) part.spec.setup?.(part);
    this.#watchers = plan.groups.map(({ label, members }) => new GroupWatcher(owner, label, parts, members));
  }

  get nodes(): ChildNode[] {
    const nodes = [];
    for (let node: ChildNode | null = this.first; node; node = node === this.last ? null : node.nextSibling) {
      nodes.push(node);
    }
    return nodes;
  }

  get refs(): Record<string, Element> {
    const refs: Record<string, Element> = {};
    for (const { spec, node, dependant } of this.#parts) {
      if (dependant instanceof View) Object.assign(refs, dependant.refs);
      const name = this.plan.refs.get(spec);
      if (name) refs[name] = node as Element;
    }
    return refs;
  }

  /** Reads and writes every part now, and follows what they read from then on. */
  update(): void {
    this.active = true;
    for (const watcher of this.#watchers) watcher.run();
    // Only now, because the run may have ended some of them, and started others.
    for (const { dependant } of this.#parts) if (dependant?.active === false) dependant.update!();
  }

  /** Schedules every part for another read, for a change that no observable announces. */
  refresh(): void {
    if (!this.active) return;
    this.changedAll();
    for (const watcher of this.#watchers) watcher.schedule();
  }

  executePendingBindings(): void {
    flush();
    // Inside a flush, which is where hooks run, the call above does nothing.
    for (const watcher of this.#watchers) if (watcher.queued) watcher.run();
  }

  /** Stops listening until the next `update`. */
  stop(): void {
    this.active = false;
    for (const watcher of this.#watchers) watcher.stop();
    for (const part of this.#parts) part.dependant?.stop?.();
  }

  dispose(): void {
    this.active = false;
    for (const watcher of this.#watchers) watcher.stop();
    for (const part of this.#parts) {
      if (!part.dependant) continue;
      part.dependant.dispose();
      part.dependant = undefined;
    }
  }

  /** Puts the nodes straight after `previous`. */
  insertAfter(previous: Node): void {
    const parent = previous.parentNode!;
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
}

/** Follows one of a plan's groups in one view. */
class GroupWatcher extends Watcher {
  constructor(
    owner: Owner,
    label: string,
    readonly parts: Part[],
    readonly members: number[],
  ) {
    super(owner, label, updateGroup);
  }

  /** A row whose item is about to leave must not be read again: what it reads may be gone already. */
  override waits(): boolean {
    return !!this.owner.isOutdated?.();
  }
}

/** Writing runs adapters and setters, whose own reads must not count as the binding's. */
function updateGroup(this: GroupWatcher): void {
  const { parts, members } = this;
  const values = this.track(() => members.map((i) => parts[i].read()));
  for (let n = 0; n < members.length; n++) parts[members[n]].commit(values[n]);
}
