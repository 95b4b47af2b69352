import { flush } from './scheduler.js';
import { unshadowed } from './unshadowed.js';
import type { View } from './view.js';

/** The last value of a part that must be written whatever comes next. */
export const UNSET = Symbol();

/** What one binding position does. It is worked out once for a template and shared by all of its clones. */
export interface PartSpec {
  /** The binding's text, for errors. */
  source: string;
  /** Watched apart from the rest of its view, since reading it again is costly or makes a fresh object. */
  solo?: boolean;
  /** The name under which the node appears in `refs`. */
  ref?: string;
  /** Runs once for each clone. */
  setup?(part: Part): void;
  /** Computes the value. The observables that it reads are followed. */
  read?(part: Part): unknown;
  /** Called when the value differs from the last one. */
  write?(part: Part, value: unknown): void;
  /** Called in place of `write` when the value is the last one again. */
  unchanged?(part: Part): void;
  /** The types of event on its node that `handle` gets. */
  events?: string[];
  handle?(part: Part, event: Event): void;
}

/** Something inside a part whose life follows the view's. */
export interface Dependant {
  readonly active?: boolean;
  /** Starts listening again after `stop`, and catches up. */
  update?(): void;
  stop?(): void;
  /** Schedules every binding in it, however deep, for another read. */
  reread?(): void;
  dispose(): void;
}

/** One binding position in one clone. It is also the listener for its spec's events. */
export class Part<State = unknown> {
  /** The node to read and write. For a form it is a stand-in, so anyone else must be given `realNode`. */
  readonly node: Node;
  /** The value that was last written. */
  last: unknown = UNSET;
  /** The spec's own memory. Like `dependant`, it is only declared, so that the constructor need not set it. */
  declare state: State | undefined;
  declare dependant: Dependant | undefined;

  constructor(
    readonly view: View,
    readonly spec: PartSpec,
    readonly realNode: Node,
  ) {
    this.node = view.plan.hasForm ? unshadowed(realNode) : realNode;
  }

  read(): unknown {
    try {
      return this.spec.read!(this);
    } catch (error) {
      return this.report(error);
    }
  }

  commit(next: unknown): void {
    if (Object.is(next, this.last)) return this.spec.unchanged?.(this);
    try {
      this.spec.write!(this, next);
    } catch (error) {
      this.report(error);
    }
    this.last = next;
  }

  handleEvent(event: Event): void {
    if (!this.view.active) return;
    try {
      this.spec.handle!(this, event);
    } catch (error) {
      this.report(error);
    }
  }

  dropDependant(): void {
    const { dependant } = this;
    if (!dependant) return;
    this.dependant = undefined;
    dependant.dispose();
  }

  /** Brings the view up to date, so that a listener sees the item and index of this moment. False if it is gone. */
  catchUp(): boolean {
    flush();
    return this.view.active;
  }

  report(error: unknown, source = this.spec.source): void {
    const { node } = this;
    const parent = node.parentElement && unshadowed(node.parentElement);
    this.view.owner.report(error, source, (node as Element).localName ?? parent?.localName);
  }
}
