import { createElement } from '../../../base/create-element.js';
import { claimPress, swallow } from '../../../interaction/press.js';
import { clampWidth, MAX_WIDTH, MIN_WIDTH } from './format.js';
import { scaleOf } from './header-cells.js';

/** The pixels for an arrow key, and for one with Shift. */
const [STEP, LONG_STEP] = [10, 50];

export interface ResizeListener {
  /** Shows the width that a drag has reached. Undefined ends the drag without a result. */
  preview(width: number | undefined): void;
  /** The user has chosen a width. Undefined gives the column back the one that it had from the page. */
  commit(width: number | undefined): void;
}

/** Makes the control at the end of a heading that turns a pointer's moves, and keys, into widths. */
export function createResizeHandle(cell: HTMLElement, listener: ResizeListener): HTMLElement {
  const handle = createElement('span', {
    role: 'separator',
    tabindex: 0,
    'aria-orientation': 'vertical',
    'aria-valuemin': MIN_WIDTH,
    'aria-valuemax': MAX_WIDTH,
    'aria-valuenow': cell.offsetWidth,
  });
  let widthAtPress = 0;
  handle.addEventListener('pointerdown', (event) => {
    widthAtPress = cell.offsetWidth;
    if (event.button === 0) drag(handle, cell, event, listener);
  });
  handle.addEventListener('keydown', (event) => takeKey(cell, event, listener) && event.preventDefault());
  // A drag must select no text.
  handle.addEventListener('mousedown', (event) => event.preventDefault());
  // A drag that starts soon after a click also ends in a double click.
  handle.addEventListener('dblclick', () => cell.offsetWidth === widthAtPress && listener.commit(undefined));
  handle.addEventListener('click', (event) => {
    // The page may listen for clicks on the heading.
    event.stopPropagation();
    handle.focus();
  });
  return handle;
}

/** 1 if a move to the right widens the column, and -1 if it narrows it. */
function directionOf(cell: Element): number {
  return getComputedStyle(cell.parentElement!).direction === 'rtl' ? -1 : 1;
}

function drag(handle: HTMLElement, cell: HTMLElement, down: PointerEvent, listener: ResizeListener): void {
  const start = cell.offsetWidth;
  const factor = directionOf(cell) / scaleOf(cell);
  let width = start;
  let isCancelled = false;
  const cancel = (): void => {
    isCancelled = true;
    handle.removeAttribute('data-dragging');
    listener.preview(undefined);
  };
  const press = claimPress(down, {
    moved(dx): void {
      const hasLeftStart = dx !== 0 || width !== start;
      if (!isCancelled && hasLeftStart) listener.preview((width = clampWidth(start + dx * factor)));
    },
    ended(isReleased): void {
      if (isCancelled || !isReleased || width === start) return cancel();
      handle.removeAttribute('data-dragging');
      listener.commit(width);
    },
  });
  if (!press) return;
  // The handle follows from the first pixel, and a release over a heading is no click on it.
  press.isDrag = true;
  handle.setAttribute('data-dragging', '');
  // That keeps the cursor. A pointer that a script made up cannot be captured.
  if (down.isTrusted) handle.setPointerCapture(down.pointerId);
  press.on('keydown', (event) => {
    if (event.key !== 'Escape' || isCancelled) return;
    swallow(event);
    cancel();
  });
}

function takeKey(cell: HTMLElement, event: KeyboardEvent, listener: ResizeListener): boolean {
  const { key, shiftKey, altKey, ctrlKey, metaKey } = event;
  if (altKey || ctrlKey || metaKey) return false;
  const step = directionOf(cell) * (shiftKey ? LONG_STEP : STEP);
  if (key === 'ArrowRight') listener.commit(clampWidth(cell.offsetWidth + step));
  else if (key === 'ArrowLeft') listener.commit(clampWidth(cell.offsetWidth - step));
  else if (key === 'Home') listener.commit(MIN_WIDTH);
  else if (key === 'Delete' || key === 'Backspace') listener.commit(undefined);
  else return false;
  return true;
}
