// Keeps the clicks and keys that an element cannot answer yet, and gives them to it when it can.
import type { ReactiveElement } from '@lit/reactive-element';
import { afterWaiting, isWaiting } from './holding.js';

type Host = ReactiveElement;
type Input = [event: MouseEvent | KeyboardEvent, origin: Element];

/** The browser answers these itself. */
const NATIVE = /^(?:a|button|input|select|textarea|label|summary)$/;
/** The keys that would scroll the page, had nothing used them. */
const SCROLLS = /^(?: |Arrow|Page|Home|End)/;

/** By element, in their order. */
const held = new Map<Host, Input[]>();
/** The element that would have the focus, had it answered its click. The keys are meant for it. */
let clicked: Host | undefined;

export function holdInput(): void {
  addEventListener('click', onClick, true);
  addEventListener('keydown', onKey, true);
}

function onClick(event: MouseEvent): void {
  if (!event.isTrusted) return;
  const host = waitingHostOf(event);
  // A spinner that the user has left must not open.
  if (clicked && clicked !== host && !clicked.hasUpdated) held.get(clicked)!.length = 0;
  clicked = host;
  if (host) hold(host, event);
}

function onKey(event: KeyboardEvent): void {
  const host = event.isTrusted && (clicked ?? waitingHostOf(event));
  if (!host) return;
  hold(host, event);
  if (clicked && SCROLLS.test(event.key)) event.preventDefault();
  if (event.key === 'Tab') clicked = undefined;
}

function waitingHostOf(event: Event): Host | undefined {
  const path = event.composedPath() as Host[];
  const [origin] = path;
  if (origin.isContentEditable || path.some(({ localName }) => NATIVE.test(localName))) return undefined;
  // A spinner is one control. Any other element that has yet to render shows nothing of its own to act on.
  const showsItself = (each: Host): boolean =>
    each.hasUpdated || (each === origin && each.localName === 'bind-spinner');
  return path.find((each) => showsItself(each) && isWaiting(each));
}

function hold(host: Host, event: MouseEvent | KeyboardEvent): void {
  event.stopImmediatePropagation();
  if (!held.has(host)) {
    held.set(host, []);
    void afterWaiting(host).then(() => replay(host));
  }
  held.get(host)!.push([event, event.composedPath()[0] as Element]);
}

async function replay(host: Host): Promise<void> {
  const inputs = held.get(host)!;
  const focusedByUser = focused();
  const hasMovedOn = clicked !== host && !host.matches(':focus-within') && focusedByUser !== document.body;
  held.delete(host);
  if (clicked === host) clicked = undefined;
  if (inputs.length === 0 || !host.hasUpdated) return;
  if (hasMovedOn) host.focus();
  for (const [event, origin] of inputs) {
    if (event instanceof KeyboardEvent) replayKey(event);
    else replayClick(event, origin);
    await host.updateComplete;
  }
  if (hasMovedOn) focusedByUser.focus();
}

function replayClick(event: MouseEvent, origin: Element): void {
  const target = origin.shadowRoot?.querySelector('[part~=control]') ?? origin;
  // The browser would have done this, had the row been able to take the focus.
  target.closest<HTMLElement>('[tabindex]')?.focus({ preventScroll: true });
  target.dispatchEvent(new MouseEvent('click', event));
}

/** A key goes where the events before it have left the focus. */
function replayKey(event: KeyboardEvent): void {
  const target = focused();
  const isUnused = target.dispatchEvent(new KeyboardEvent('keydown', event));
  if (!isUnused || target.localName !== 'input' || event.ctrlKey || event.metaKey) return;
  // A key that a script sends edits nothing.
  if (event.key === 'Backspace') document.execCommand('delete');
  else if ([...event.key].length === 1) document.execCommand('insertText', false, event.key);
}

function focused(): HTMLElement {
  let element = document.activeElement ?? document.body;
  while (element.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element as HTMLElement;
}
