import type { ListChange, ReadonlyObservableList } from '../collections/protocol.js';

interface Feed {
  /** Undefined inside a batch of the other copy, when the list's length is ahead of what it has told. */
  take(): ListChange<unknown>[] | undefined;
  dispose(): void;
}

/** A feed of the changes of a list that another copy of the package made, from its public `onChange`. */
export function watchForeignChanges(list: ReadonlyObservableList<unknown>, onDirty: () => void): Feed {
  const pending: ListChange<unknown>[] = [];
  let { length } = list;
  const dispose = list.onChange((changes) => {
    for (const change of changes) pending.push(change);
    length = list.length;
    onDirty();
  });
  return { take: () => (length === list.length ? pending.splice(0) : undefined), dispose };
}
