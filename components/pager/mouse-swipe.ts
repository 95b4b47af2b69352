import { fromControl } from '../interaction/controls.js';
import type { Track } from './track.js';

const SLOP = 6;
/** The part of a page that the mouse must pull to turn it. */
const THRESHOLD = 0.15;

/** Lets the mouse pull the pages as a finger does. `turn` gets -1, 0 or 1 at the release. */
export function swipeWithMouse(
  press: PointerEvent,
  page: Element,
  track: Track,
  turn: (direction: number) => void,
): void {
  if (press.pointerType !== 'mouse' || press.button !== 0 || fromControl(press, page)) return;
  const { element, axis, vertical } = track;
  // From the current page, whose place changes if items come before it.
  const start = element[axis.scroll] - track.home;
  const listening = new AbortController();
  const options = { capture: true, signal: listening.signal };
  let pulled = 0;

  const move = (event: PointerEvent): void => {
    const [dx, dy] = [press.x - event.x, press.y - event.y];
    const [along, across] = vertical ? [dy, dx] : [dx, dy];
    if (!track.held && (Math.abs(along) < SLOP || Math.abs(along) < Math.abs(across))) return;
    track.hold(true);
    element.classList.add('pulled');
    getSelection()?.removeAllRanges();
    pulled = Math.max(-track.size, Math.min(along, track.size));
    element[axis.scroll] = track.home + start + pulled;
  };
  const release = ({ type }: Event): void => {
    // Later, so that the click which follows the release is still caught.
    setTimeout(() => listening.abort());
    removeEventListener('pointermove', move, true);
    if (!track.held) return;
    addEventListener('click', (event) => event.stopPropagation(), options);
    track.hold(false);
    turn(type === 'pointerup' && Math.abs(pulled) > THRESHOLD * track.size ? Math.sign(pulled) * track.sign : 0);
  };
  addEventListener('pointermove', move, options);
  addEventListener('pointerup', release, options);
  addEventListener('pointercancel', release, options);
  addEventListener('dragstart', (event) => event.preventDefault(), options);
}
