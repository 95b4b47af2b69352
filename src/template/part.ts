import { flush } from './scheduler.js';
import type { View } from './view.js';

/** The last value of a part that must be written whatever comes next. */
export const UNSET = Symbol();

/** What one binding position does. It is worked out once for a template and shared by all of its clones. */
export interface PartSpec {
  /** The binding's text, for errors. */
  source: string;
  /** Watched apart from the rest of its view, since reading it again is costly or makes a fresh object. */
  solo?: boolean;
  /** Runs once for each clone. */
  setup?(part: Part): void;
  /** Computes the value. The observables that it reads are followed. */
  read?(part: Part): unknown;
  /** Called when the value differs from the last one. */
  write?(part: Part, value: unknown): void;
  /** Gets the events for which the part was added as a listener. */
  handle?(part: Part, event: Event): void;
}

/** Something inside a part whose life follows the view's. */
export interface Dependant {
  readonly active?: boolean;
  /** Starts listening again after `stop`, and catches up. */
  update?(): void;
  stop?(): void;
  dispose(): void;
}

/** One binding position in one clone. */
export class Part<State = unknown> {
  last: unknown = UNSET;
  /** The spec's own memory. Most parts have neither this nor a dependant, and so spend no memory on them. */
  declare state: State | undefined;
  declare dependant: Dependant | undefined;

  constructor(
    readonly spec: PartSpec,
    readonly node: Node,
    readonly view: View,
  ) {}

  read(): unknown {
    try {
      return this.spec.read!(this);
    } catch (error) {
      return this.report(error);
    }
  }

  commit(next: unknown): void {
    if (Object.is(next, this.last)) return;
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

  /** Brings the view up to date, so that a listener sees the item and index of this moment. False if it is gone. */
  catchUp(): boolean {
    flush();
    return this.view.active;
  }

  report(error: unknown, source = this.spec.source): void {
    const { node } = this;
    this.view.owner.report(error, source, (node instanceof Element ? node : node.parentElement)?.localName);
  }
}
