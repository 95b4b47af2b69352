/** Registrations that can be undone in any order, and more than once. */
export class Registry<T> {
  /** Newest first. Replaced on each change and never mutated, so its identity serves as a version. */
  entries: readonly T[] = [];
  /** Boxed, so that two registrations of one value stay apart. */
  readonly #boxes = new Set<[T]>();

  add(entry: T): () => void {
    const box: [T] = [entry];
    const publish = (): void => {
      this.entries = [...this.#boxes].map(([value]) => value).reverse();
    };
    this.#boxes.add(box);
    publish();
    return () => {
      if (this.#boxes.delete(box)) publish();
    };
  }
}
