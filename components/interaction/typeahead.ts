import { skipUnloaded, type ReadonlyObservableList } from '../../src/collections/protocol.js';
import { fold, foldPhrase } from '../../src/text/fold.js';

/** A pause this long starts a new word. */
const PAUSE_MS = 1000;

/** Finds items by the letters typed. It searches the data, so rows need not exist. */
export class Typeahead {
  /** The folded text of each key, which may be several letters. */
  #typed: string[] = [];
  #time = -Infinity;

  /** Takes in a key. Returns false if it is not text: a shortcut, a named key, or a space that starts no word. */
  accept({ key, ctrlKey, metaKey, altKey, timeStamp }: KeyboardEvent): boolean {
    if (timeStamp - this.#time > PAUSE_MS) this.#typed = [];
    const character = [...key].length === 1;
    // AltGr arrives as Ctrl and Alt together, and the Mac's Option key makes letters beyond ASCII.
    const shortcut = metaKey || (ctrlKey && !altKey) || (altKey && key < '\x80');
    if (!character || shortcut || (key === ' ' && this.#typed.length === 0)) {
      if (!/^(?:Shift|Alt|AltGraph|Control|Dead|CapsLock)$/.test(key)) this.#typed = [];
      return false;
    }
    this.#typed.push(fold(key) || key);
    this.#time = timeStamp;
    return true;
  }

  /**
   * The next match around the list from `current`, or -1. The same letter again goes on to the next item with it.
   * `list` is the observable list behind the items, whose unloaded pages are passed over.
   */
  find(
    current: number,
    count: number,
    label: (index: number) => string,
    isEnabled: (index: number) => boolean,
    list?: ReadonlyObservableList<unknown>,
  ): number {
    const letters = this.#typed;
    const scan = (prefix: string, from: number, end: number): number => {
      for (let index = from; (index = skipUnloaded(list, index)) < end; index++) {
        if (foldPhrase(label(index)).startsWith(prefix) && isEnabled(index)) return index;
      }
      return -1;
    };
    const search = (prefix: string, from: number): number => {
      const found = scan(prefix, from, count);
      return found < 0 ? scan(prefix, 0, Math.min(from, count)) : found;
    };
    const whole = letters.length > 1 ? search(letters.join(''), Math.max(current, 0)) : -1;
    return whole < 0 && new Set(letters).size === 1 ? search(letters[0], current + 1) : whole;
  }
}
