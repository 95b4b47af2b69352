import { windowOf } from '../base/window-of.js';
import { claimPress } from '../interaction/press.js';
import { keepsInput } from './page-content.js';
import type { Track } from './track.js';

/** The part of a page that the mouse must pull to turn it. */
const ENOUGH_TO_TURN = 0.15;

/**
 * Lets the mouse pull the pages as a finger does. At the release, `turn` gets the number of moves, which is negative
 * for going back. `page` is what was pressed: a page, or the track between two.
 */
export function swipeWithMouse(down: PointerEvent, page: Element, track: Track, turn: (moves: number) => void): void {
  if (down.pointerType !== 'mouse' || down.button !== 0 || keepsInput(down, page)) return;
  const { element, axis, vertical } = track;
  const { shape, step } = track.geometry;
  // The offset is kept from the current page, since that moves if items are inserted before it.
  const start = element[axis.scroll] - track.home;
  // The pointer moves in the window's pixels, which a transform or a zoom makes differ from the track's.
  const scale = element.getBoundingClientRect()[axis.size] / element[axis.offsetSize];
  let pulled = 0;

  const press = claimPress(down, {
    moved(dx, dy) {
      const [along, across] = vertical ? [-dy, dx] : [-dx, dy];
      press!.isDrag ||= Math.abs(along) >= Math.abs(across);
      if (!press!.isDrag) return;
      windowOf(element).getSelection()?.removeAllRanges();
      const reach = Math.max(shape.perView, step) * track.stride;
      pulled = Math.max(-reach, Math.min(along / scale, reach));
      track.pullTo(start + pulled);
    },
    ended(isReleased) {
      if (!press!.isDrag) return;
      track.letGo();
      const pages = Math.abs(pulled) / track.stride;
      const moves = isReleased && pages > ENOUGH_TO_TURN ? Math.max(1, Math.round(pages / step)) : 0;
      turn(moves * Math.sign(pulled) * track.sign);
    },
  });
}
