import { findEnabled } from '../interaction/navigation.js';
import { listenToRowClicks } from '../interaction/row-clicks.js';
import type { SpinnerContext } from './spinner-context.js';

/** The key code of any key that an IME takes. Safari ends the composition before it sends the key that ended it. */
const IME_KEY = 229;
/** Time enough for a screen reader to hear that the options have gone, and where the focus went. */
const LINGER_MS = 500;
/** The options that Page Up and Page Down move by. */
const PAGE = 10;

/** Answers the user's keys, clicks and focus. */
export class UserInput {
  readonly #context: SpinnerContext;
  #lingerTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(context: SpinnerContext, control: HTMLElement, popup: HTMLElement) {
    const { repeater, combobox } = (this.#context = context);
    control.addEventListener('keydown', (event) => this.#onKey(event));
    control.addEventListener('click', (event) => this.#onControlClick(event));
    control.addEventListener('focusin', () => combobox.describe());
    control.addEventListener('focusout', ({ relatedTarget }) => {
      if (!control.contains(relatedTarget as Node)) this.#onFocusLost(relatedTarget);
    });
    popup.addEventListener('mousedown', (event) => this.#onPopupPress(event));
    listenToRowClicks(popup, repeater, ({ index }) => this.#pick(index));
    for (const type of ['keydown', 'pointerdown']) {
      const noteDevice = (): boolean => popup.classList.toggle('by-pointer', type === 'pointerdown');
      for (const each of [control, popup]) each.addEventListener(type, noteDevice, true);
    }
  }

  /**
   * Chromium also reports a lost focus just before a script removes the element, which must not change the choice. A
   * microtask later, the removal has closed the spinner.
   */
  #onFocusLost(next: EventTarget | null): void {
    const { host, search, leave } = this.#context;
    if (!next && (search?.isEmptied || host.creatable)) queueMicrotask(leave);
    else leave();
  }

  #onControlClick({ target }: Event): void {
    const { host, combobox, isDisabled, setOpen, leave } = this.#context;
    if (isDisabled() || (target as Element).closest('button')?.getRootNode() === host.shadowRoot) return;
    const { element } = combobox;
    // A click in the text field is for the caret.
    const isInText = target === element && element!.localName === 'input';
    element!.focus({ preventScroll: true });
    if (isInText || !host.open) setOpen(true);
    else leave();
  }

  /** A screen reader follows the highlight, so that goes to the pressed option, as it would by a key. */
  #onPopupPress(event: MouseEvent): void {
    const { repeater, dropDown, rearrange } = this.#context;
    // The focus must stay in the control.
    event.preventDefault();
    const position = repeater.rowOf(event.target)?.index ?? -1;
    if (event.button !== 0 || !this.#canPick(position)) return;
    dropDown.highlightInPlace(position);
    rearrange();
  }

  #canPick(position: number): boolean {
    const { repeater, dropDown } = this.#context;
    const isOffered = position >= 0 && position < dropDown.count;
    return isOffered && !repeater.source.isPlaceholder(position) && dropDown.isEnabled(position);
  }

  #pick(position: number): void {
    const { host, choice, features, dropDown, indexAt, setOpen, commit } = this.#context;
    if (!this.#canPick(position)) return;
    const index = indexAt(position);
    const changed = host.multiple || !choice.has(index);
    if (host.multiple) choice.toggle(index);
    else if (changed) choice.choose(index);
    for (const feature of features.all) feature.onPick?.(index);
    if (host.multiple) dropDown.highlight(position);
    else setOpen(false);
    if (changed) commit();
  }

  #onKey(event: KeyboardEvent): void {
    const { host, features, rearrange, isDisabled } = this.#context;
    if (isDisabled()) return;
    if (event.isComposing || event.keyCode === IME_KEY) return event.stopPropagation();
    rearrange();
    if (event.key === 'Tab' && host.open) this.#letPopupLinger();
    if (!features.first((feature) => feature.onKey?.(event)) && !this.#onComboboxKey(event)) return;
    // So Escape closes no dialog around the spinner, whether that is the browser's or a script's.
    event.preventDefault();
    event.stopPropagation();
  }

  /**
   * If a chosen option goes together with its listbox, Orca misses the loss, and does not speak the control that has the
   * focus next. So the listbox stays a moment longer than its options, unseen.
   */
  #letPopupLinger(): void {
    const { classList } = this.#context.part('.popup');
    classList.add('lingering');
    clearTimeout(this.#lingerTimer);
    this.#lingerTimer = setTimeout(() => classList.remove('lingering'), LINGER_MS);
  }

  /** The keys of the ARIA combobox, select-only or editable. Returns whether the key is used up. */
  #onComboboxKey(event: KeyboardEvent): boolean {
    const { host, repeater, search, dropDown, labelAt, setOpen, leave } = this.#context;
    const { key, altKey } = event;
    const { open, multiple } = host;
    const { active, count } = dropDown;
    // A text field has its own use for letters, Space, Home and End.
    const isEditable = !!search?.input;
    if (isEditable && /^(?: |Home|End)$/.test(key)) return false;
    const move = dropDown.cursor.moveFor(event, active, {
      count,
      keys: ['ArrowUp', 'ArrowDown'],
      page: PAGE,
      list: repeater.source.list,
      label: isEditable ? undefined : labelAt,
      isEnabled: (position) => dropDown.isEnabled(position),
    });
    if (move?.isTyped) return this.#openAt(move.row < 0 ? active : move.row);
    if (event.ctrlKey || event.metaKey) return false;
    const isConfirmation = key === 'Enter' || key === ' ';
    const leaves = key === 'Tab' || (altKey && key === 'ArrowUp');
    if (open && (isConfirmation || leaves || key === 'Escape')) {
      if (isConfirmation || (leaves && !isEditable && !multiple)) this.#pick(active);
      if (key === 'Escape') setOpen(false);
      else if (leaves || !multiple) leave();
      return key !== 'Tab';
    }
    const opens = !open && (isConfirmation || /^(?:ArrowUp|ArrowDown|F4)$/.test(key));
    if (opens) return this.#openAt(active < 0 ? findEnabled(dropDown, 0, 1) : active);
    return !!move && (open || !key.startsWith('Page')) && this.#openAt(move.row);
  }

  /** Opens, if need be, and highlights an option. */
  #openAt(position: number): true {
    const { host, dropDown, part, setOpen, rearrange } = this.#context;
    if (!host.open) part('.control').scrollIntoView({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
    dropDown.highlight(position);
    setOpen(true);
    rearrange();
    return true;
  }
}
