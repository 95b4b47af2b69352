// Keeps the clicks and keys that an element cannot answer yet, and gives them to it when it can.
import type { ReactiveElement } from '@lit/reactive-element';
import { isHeld } from './holding.js';

/** The browser answers these itself. */
const NATIVE = /^(?:a|button|input|select|textarea|label|summary)$/;

/** In their order, each with the element that it began at. */
const held: [event: MouseEvent | KeyboardEvent, origin: Element][] = [];

export function holdInput(): void {
  addEventListener('click', hold, true);
  addEventListener('keydown', hold, true);
}

function hold(event: MouseEvent | KeyboardEvent): void {
  const path = event.composedPath() as HTMLElement[];
  const [origin] = path;
  const isNative = origin.isContentEditable || path.some(({ localName }) => NATIVE.test(localName));
  if (!event.isTrusted || isNative || (event as KeyboardEvent).key === 'Tab') return;
  // A spinner is one control. Any other element that has yet to render shows nothing of its own to act on.
  const host = path.find((each) =>
    isDrawn(each) ? isHeld(each) : each === origin && each.localName === 'bind-spinner',
  );
  // The click that is held would have taken the focus.
  const followsClick = held.length > 0 && event.type === 'keydown' && origin === document.body;
  if (!host && !followsClick) return;
  event.stopImmediatePropagation();
  if (held.push([event, origin]) === 1) void replay(host as ReactiveElement);
}

function isDrawn(element: Element): boolean {
  return (element as ReactiveElement).hasUpdated;
}

async function replay(host: ReactiveElement): Promise<void> {
  await host.updateComplete.catch(() => {});
  const focusedByUser = focused() as HTMLElement;
  const hasMovedOn = !host.matches(':focus-within') && focusedByUser !== document.body;
  if (hasMovedOn) host.focus();
  for (const [event, origin] of held.splice(0)) {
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
  // A key that a script sends types nothing.
  const isText = [...event.key].length === 1 && !event.ctrlKey && !event.metaKey;
  if (isUnused && isText && target.localName === 'input') document.execCommand('insertText', false, event.key);
}

function focused(): Element {
  let element = document.activeElement ?? document.body;
  while (element.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element;
}
