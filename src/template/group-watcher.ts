import type { Group } from './plan.js';
import type { View } from './view.js';
import { Watcher } from './watcher.js';

/** Follows one of a plan's groups in one view, and leads to the watcher of the next. */
export class GroupWatcher extends Watcher {
  readonly members: number[];
  declare next: GroupWatcher | undefined;

  constructor(
    readonly view: View,
    { label, members }: Group,
  ) {
    super(view.owner, label);
    this.members = members;
  }

  /** A row whose item is about to leave must not be read again: what it reads may be gone already. */
  override waits(): boolean {
    return !!this.owner.isOutdated?.();
  }

  /** Writing runs adapters and setters, whose own reads must not count as the binding's. */
  protected override action(): void {
    const { members } = this;
    const { parts } = this.view;
    const values = new Array<unknown>(members.length);
    this.track(() => {
      for (let n = 0; n < members.length; n++) values[n] = parts[members[n]].read();
    });
    for (let n = 0; n < members.length; n++) parts[members[n]].commit(values[n]);
  }
}
