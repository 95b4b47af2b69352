import type { Row } from '../../src/items/row.js';
import { ownTags } from '../../src/template/brand.js';
import { unshadowed } from '../../src/template/unshadowed.js';

const NATIVE = 'a[href], button, input, select, textarea, label, summary, audio, video, [contenteditable]';
/** The cells of a grid take the focus in their row's place. */
const FOCUSABLE = '[tabindex]:not([data-cell])';

/** The events that a feature has taken for a part of the row that it draws itself. */
const claimed = new WeakSet<Event>();

export function controls(): string {
  return `${NATIVE}, ${FOCUSABLE}, ${ownTags('spinner')}`;
}

/** Whether an event comes from a control, a dialog or a popover inside `row`, and so belongs to that. */
export function fromControl(event: Event, row: Element): boolean {
  const path = event.composedPath();
  // The checkbox of an option takes only clicks. A drag or a menu that starts on it is the row's.
  const isPicture = event.type !== 'click' && unshadowed(path[0] as Element).matches?.('input[role=img]');
  return path
    .slice(isPicture ? 1 : 0, Math.max(0, path.indexOf(row)))
    .some((node) => unshadowed(node as Element).matches?.(`${controls()}, dialog, [popover]`));
}

/** Has an event count as one from a control. */
export function claimAsControl(event: Event): void {
  claimed.add(event);
}

/** As `fromControl`. A layout that is one link or button is the row itself, although it has a box around it. */
export function fromControlIn({ box }: Row, event: Event): boolean {
  const [child, second] = box.children;
  const isLinkOrButton =
    box.hasAttribute('data-row') && !second && (child?.localName === 'a' || child?.localName === 'button');
  if (claimed.has(event)) return true;
  return fromControl(event, isLinkOrButton && child.textContent.trim() === box.textContent.trim() ? child : box);
}

export function hasControl(parent: ParentNode): boolean {
  return !!parent.querySelector(controls());
}
