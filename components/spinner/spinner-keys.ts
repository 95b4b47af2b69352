import type { Cursor, CursorRows } from '../interaction/cursor.js';
import { findEnabled } from '../interaction/navigation.js';

/** What the keys act on. */
export interface KeyTarget extends CursorRows {
  readonly open: boolean;
  /** Whether the combobox is a text field, which has its own use for letters, Space, Home and End. */
  readonly editable: boolean;
  readonly multiple: boolean;
  /** The option that is highlighted, or while closed the one that is chosen. -1 for none. */
  readonly active: number;
  /** Opens, if need be, and highlights an option. */
  highlight(position: number): void;
  /** Chooses an option, unless it is -1. */
  pick(position: number): void;
  /** Closes. `cancels` says that what was typed is taken back. */
  close(cancels: boolean): void;
}

/** The keys of the ARIA combobox, select-only or editable. Returns whether the key is used up. */
export function handleKey(event: KeyboardEvent, cursor: Cursor, box: KeyTarget): boolean {
  const { key, altKey } = event;
  const { open, active, editable, multiple } = box;
  if (editable && /^(?: |Home|End)$/.test(key)) return false;
  const move = cursor.moveFor(event, active, box);
  if (move?.isTyped) {
    box.highlight(move.row < 0 ? active : move.row);
    return true;
  }
  if (event.ctrlKey || event.metaKey) return false;
  const isConfirmation = key === 'Enter' || key === ' ';
  const leaves = key === 'Tab' || (altKey && key === 'ArrowUp');
  if (open && (isConfirmation || leaves || key === 'Escape')) {
    if (isConfirmation || (leaves && !editable && !multiple)) box.pick(active);
    if (!isConfirmation || !multiple) box.close(key === 'Escape');
    return key !== 'Tab';
  }
  if (!open && (isConfirmation || /^(?:ArrowUp|ArrowDown|F4)$/.test(key))) {
    box.highlight(active < 0 ? findEnabled(box, 0, 1) : active);
    return true;
  }
  if (!move || (!open && key.startsWith('Page'))) return false;
  box.highlight(move.row);
  return true;
}
