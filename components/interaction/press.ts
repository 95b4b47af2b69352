import { windowOf } from '../base/window-of.js';

/** A pointer that has moved less than this many pixels is still clicking. */
const THRESHOLD = 5;
/** A finger that rests this long is not about to scroll. */
const LONG_PRESS_MS = 350;

/** A mouse's click comes with its release. A finger's may come this much later. */
const TAP_DELAY_MS = 400;

export interface PressListener {
  /** Called for each move, from the first one beyond the threshold on. The distances are from where the press began. */
  moved(dx: number, dy: number): void;
  /** A finger has been down for the time of a long press. */
  held?(): void;
  /** The pointer was released, or else the browser has taken it over. Not called after `cancel`. */
  ended(isReleased: boolean): void;
}

const claimed = new WeakSet<PointerEvent>();

/** Gives a press to the first feature that asks for it, which is the innermost. The others get undefined. */
export function claimPress(down: PointerEvent, listener: PressListener): Press | undefined {
  if (claimed.has(down)) return undefined;
  claimed.add(down);
  return new Press(down, listener);
}

/** Follows a pointer from its press to its release, wherever it goes. */
export class Press {
  /** Set by the owner when the press becomes its gesture. The click after the release is then swallowed. */
  isDrag = false;
  /** The latest event of the pointer. */
  pointer: PointerEvent;
  readonly #view: Window;
  readonly #listening = new AbortController();
  readonly #holdTimer: number | undefined;

  constructor(down: PointerEvent, listener: PressListener) {
    const view = windowOf(down.target as Element);
    this.#view = view;
    this.pointer = down;
    if (down.pointerType === 'touch') this.#holdTimer = setTimeout(() => listener.held?.(), LONG_PRESS_MS);
    this.on('pointermove', (event) => {
      if (event.pointerId !== down.pointerId) return;
      const [dx, dy] = [event.x - down.x, event.y - down.y];
      this.pointer = event;
      if (this.isDrag || Math.hypot(dx, dy) >= THRESHOLD) listener.moved(dx, dy);
    });
    const end = ({ type, pointerId }: PointerEvent): void => {
      if (pointerId !== down.pointerId) return;
      this.cancel();
      if (this.isDrag) swallowClick(view, down.pointerType === 'touch' ? TAP_DELAY_MS : 0);
      listener.ended(type === 'pointerup');
    };
    this.on('pointerup', end);
    this.on('pointercancel', end);
    this.on('dragstart', swallow);
  }

  /** Listens to the window for as long as the press lasts. */
  on<Type extends keyof WindowEventMap>(type: Type, listener: (event: WindowEventMap[Type]) => void): void {
    this.#view.addEventListener(type, listener, { capture: true, signal: this.#listening.signal });
  }

  cancel(): void {
    this.#listening.abort();
    clearTimeout(this.#holdTimer);
  }
}

function swallowClick(view: Window, within: number): void {
  const listening = new AbortController();
  const options = { capture: true, signal: listening.signal };
  view.addEventListener('click', (event) => event.isTrusted && swallow(event), options);
  view.addEventListener('pointerdown', () => listening.abort(), options);
  setTimeout(() => listening.abort(), within);
}

/** For an event that we have used. */
export function swallow(event: Event): void {
  event.preventDefault();
  event.stopPropagation();
}
