/** Registrations that can be undone in any order, and more than once. */
export class Registry<T> {
  /** Newest first. Replaced on each change and never mutated, so its identity serves as a version. */
  entries: readonly T[] = [];
  /** Boxed, so that two registrations of one value stay apart. */
  readonly #boxes = new Set<[T]>();
  readonly #builtIn: T[] = [];

  add(entry: T): () => void {
    const box: [T] = [entry];
    this.#boxes.add(box);
    this.#publish();
    return () => {
      if (this.#boxes.delete(box)) this.#publish();
    };
  }

  /** Adds an entry for good. It counts as older than all that `add` adds, whichever module was loaded first. */
  addBuiltIn(entry: T): void {
    this.#builtIn.push(entry);
    this.#publish();
  }

  #publish(): void {
    this.entries = [...this.#builtIn, ...[...this.#boxes].map(([value]) => value)].reverse();
  }
}
