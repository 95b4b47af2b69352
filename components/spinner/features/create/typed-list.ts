import type { SpinnerContext } from '../../spinner-context.js';

/** These part the values of any pasted list, as from a column or a row of a spreadsheet. */
const BREAKS = '\n\r\t\u2028\u2029';

export interface TypedListListener {
  /** The user has ended the values in `text`. `rest` is still being typed, and is undefined after a paste. */
  onList(text: string, rest?: string): void;
  onCompositionEnd(): void;
}

/** Watches the text field for separators that are typed or pasted, and for an IME. */
export class TypedList {
  isComposing = false;
  /** Whether the field has lost the focus, and has not been used since. */
  isBlurred = false;
  readonly #context: SpinnerContext;
  readonly #listener: TypedListListener;

  constructor(context: SpinnerContext, listener: TypedListListener) {
    this.#context = context;
    this.#listener = listener;
    // These capture, so that a text with a separator is not searched for first.
    const listen = <Type extends keyof HTMLElementEventMap>(
      type: Type,
      handle: (event: HTMLElementEventMap[Type], input: HTMLInputElement) => void,
    ): void => {
      const onEvent = (event: HTMLElementEventMap[Type]): void => {
        if (event.target === context.search?.input) handle(event, event.target as HTMLInputElement);
      };
      context.part('.control').addEventListener(type, onEvent, true);
    };
    listen('paste', (event, input) => this.#onPaste(event, input));
    listen('input', (event, input) => {
      const { isComposing, data } = event as InputEvent;
      this.isComposing = isComposing;
      if (!isComposing && this.#onInsert(data, input)) event.stopPropagation();
    });
    listen('compositionend', ({ data }, input) => {
      this.isComposing = false;
      if (!this.#onInsert(data, input)) listener.onCompositionEnd();
    });
    listen('blur', () => {
      this.isComposing = false;
      this.isBlurred = true;
    });
    for (const type of ['focus', 'keydown'] as const) listen(type, () => (this.isBlurred = false));
  }

  /** What goes between values that are put back in the field. */
  get joiner(): string {
    const [first = ' '] = this.#separators;
    return first.trim() ? `${first} ` : ' ';
  }

  /** The values in a text, of which some may be blank. */
  split(text: string): string[] {
    const separators = this.#separators;
    const marked = [...text].map((character) => (separators.includes(character) ? '\n' : character));
    return marked
      .join('')
      .split('\n')
      .map((part) => part.trim());
  }

  get #separators(): string[] {
    const { creatable, multiple, separators } = this.#context.host;
    return creatable && multiple ? [...`${separators ?? ','}${BREAKS}`] : [];
  }

  #hasSeparator(text: string): boolean {
    return this.#separators.some((each) => text.includes(each));
  }

  /** Only a new separator counts, so that a list of refused values can be corrected in peace. */
  #onInsert(data: string | null, { value, selectionEnd }: HTMLInputElement): boolean {
    const beforeCaret = [...value.slice(0, selectionEnd!)];
    const last = beforeCaret.findLastIndex((character) => this.#hasSeparator(character));
    if (!this.#hasSeparator(data ?? '') || last < 0) return false;
    const ended = beforeCaret.slice(0, last + 1).join('');
    this.#listener.onList(ended, value.slice(ended.length).trimStart());
    return true;
  }

  /** The field would turn line breaks into spaces, so the text is read from the clipboard. */
  #onPaste(event: ClipboardEvent, { value, selectionStart, selectionEnd }: HTMLInputElement): void {
    const pasted = event.clipboardData?.getData('text/plain') ?? '';
    if (!this.#hasSeparator(pasted)) return;
    event.preventDefault();
    this.#listener.onList(value.slice(0, selectionStart!) + pasted + value.slice(selectionEnd!));
  }
}
