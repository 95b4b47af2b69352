import { windowOf } from '../base/window-of.js';
import { keepsInput } from './page-content.js';
import type { Track } from './track.js';

/** The mouse must move this many pixels before a press is a drag. */
const SLOP = 6;
/** The part of a page that the mouse must pull to turn it. */
const THRESHOLD = 0.15;

/**
 * Lets the mouse pull the pages as a finger does. At the release, `turn` gets the number of moves, which is negative
 * for going back. `page` is what was pressed: a page, or the track between two.
 */
export function swipeWithMouse(press: PointerEvent, page: Element, track: Track, turn: (moves: number) => void): void {
  if (press.pointerType !== 'mouse' || press.button !== 0 || keepsInput(press, page)) return;
  const { element, axis, vertical } = track;
  const { shape, step } = track.course;
  const view = windowOf(element);
  // The offset is kept from the current page, since that moves if items are inserted before it.
  const start = element[axis.scroll] - track.home;
  // The pointer moves in the window's pixels, which a transform or a zoom makes differ from the track's.
  const scale = element.getBoundingClientRect()[axis.size] / element[axis.offsetSize];
  const listening = new AbortController();
  const options = { capture: true, signal: listening.signal };
  let pulled = 0;

  const move = (event: PointerEvent): void => {
    const [dx, dy] = [press.x - event.x, press.y - event.y];
    const [along, across] = vertical ? [dy, dx] : [dx, dy];
    if (!track.held && (Math.abs(along) < SLOP || Math.abs(along) < Math.abs(across))) return;
    track.hold(true);
    element.classList.add('pulled');
    view.getSelection()?.removeAllRanges();
    const reach = Math.max(shape.perView, step) * track.stride;
    pulled = Math.max(-reach, Math.min(along / scale, reach));
    element[axis.scroll] = track.home + start + pulled;
  };
  const release = ({ type }: Event): void => {
    // Later, so that the click which follows the release is still caught.
    setTimeout(() => listening.abort());
    view.removeEventListener('pointermove', move, true);
    if (!track.held) return;
    view.addEventListener('click', swallow, options);
    track.hold(false);
    const pages = Math.abs(pulled) / track.stride;
    const moves = type === 'pointerup' && pages > THRESHOLD ? Math.max(1, Math.round(pages / step)) : 0;
    turn(moves * Math.sign(pulled) * track.sign);
  };
  view.addEventListener('pointermove', move, options);
  view.addEventListener('pointerup', release, options);
  view.addEventListener('pointercancel', release, options);
  view.addEventListener('dragstart', swallow, options);
}

/** For an event that we have used. */
export function swallow(event: Event): void {
  event.preventDefault();
  event.stopPropagation();
}
