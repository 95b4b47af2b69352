/** A spinner's popup that is shown and dismissed, but has no place. It asks for no frames, so fake timers can run out. */
export class UnplacedPopup {
  readonly #host: HTMLElement;
  readonly #box: HTMLElement;
  readonly #onPress: (event: Event) => void;

  /** `dismiss` is called for a press outside `host`. */
  constructor(host: HTMLElement, box: HTMLElement, dismiss: () => void) {
    this.#host = host;
    this.#box = box;
    this.#onPress = (event) => event.composedPath().includes(host) || dismiss();
    // jsdom hides every popover, and cannot show one.
    box.style.display = 'block';
    host.ownerDocument.addEventListener('pointerdown', this.#onPress, true);
  }

  restore(): void {}

  close(): void {
    this.#box.style.display = 'none';
    this.#host.ownerDocument.removeEventListener('pointerdown', this.#onPress, true);
  }
}
