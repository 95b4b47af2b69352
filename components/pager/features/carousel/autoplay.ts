import { sameItems } from '../../../../src/collections/same-items.js';
import { focusedElement } from '../../../../src/items/placement.js';
import { describe } from '../../../../src/observable/errors.js';
import { unshadowed } from '../../../../src/template/unshadowed.js';
import { createElement } from '../../../base/create-element.js';
import { prefersReducedMotion } from '../../../base/reduced-motion.js';
import { setAttribute } from '../../../base/set-attribute.js';
import { windowOf } from '../../../base/window-of.js';
import { findInPage, playingMedia, TOP_LAYER } from '../../page-content.js';
import { DEFAULT_AUTOPLAY_MS, type PagerContext } from '../../pager-feature.js';
import { hasVisibleFocus } from '../../pages.js';

/** A longer time overflows a timer, which then fires at once. */
const MAX_INTERVAL = 2 ** 31 - 1;
/** How often a page that is in use is looked at again. The events that end its use do not leave a shadow root. */
const RECHECK_MS = 200;
/** The keys that press the button or leave it. */
const BUTTON_KEYS = ['Enter', ' ', 'Tab', 'Shift'];
/** A page that is one of these has the focus for its own sake. Any other gets it from a mere click or a turn. */
const CONTROL = ':any-link, button, input, select, textarea, audio, video, iframe';

/**
 * Turns the pages on a timer. It is *stopped* by its button or by the keyboard, until the button starts it again.
 * It only *waits* while the user could not see a turn, or is busy with the pages.
 */
export class Autoplay {
  readonly #context: PagerContext;
  readonly #button = createElement('button', { type: 'button', class: 'autoplay', hidden: '' });
  /** The user's last wish. Without one, the preference for reduced motion decides. */
  #userWantsPlay: boolean | undefined;
  #hovered = false;
  #onScreen = false;
  /** Whether the button's focus left with the window, so that its return is not the user's doing. */
  #windowBlurred = false;
  /** Whether a page was in use when the timer last fired. */
  #pageWasInUse = false;
  #timer = 0;
  /** What the timer was set for. Each page gets its whole time, however often the pager is updated. */
  #timerFor: unknown[] = [];
  /** Ends the watching of the document and the screen. */
  #unwatch: (() => void) | undefined;

  constructor(context: PagerContext) {
    this.#context = context;
    const pager = context.part('.pager');
    pager.prepend(this.#button);
    this.#button.addEventListener('click', () => this.#setPlaying(!this.#playing));
    pager.addEventListener('focusin', ({ target }) => {
      if (!this.#windowBlurred && hasVisibleFocus(target as Element)) this.#setPlaying(false);
      this.#windowBlurred = false;
    });
    pager.addEventListener('focusout', () => (this.#windowBlurred = focusedElement(pager) === this.#button));
    pager.addEventListener('keydown', (event) => this.#onKey(event), true);
    // Not over the button, or pressing Play would seem to do nothing.
    pager.addEventListener('pointerover', ({ target }) => this.#hover(target !== this.#button));
    pager.addEventListener('pointerleave', () => this.#hover(false));
  }

  /** Whether the pager has autoplay, playing or not. */
  get isOn(): boolean {
    return !!this.#unwatch;
  }

  update(): void {
    const { host, strings } = this.#context;
    const interval = this.#interval();
    const button = this.#button;
    button.hidden = !interval || this.#target() === undefined;
    if (!interval) {
      this.#userWantsPlay = undefined;
      return this.stop();
    }
    this.#unwatch ??= this.#watch();
    const playing = this.#playing;
    setAttribute(button, 'part', `autoplay ${playing ? 'pause' : 'play'}`);
    setAttribute(button, 'aria-label', playing ? strings().pause : strings().play);

    const waits = this.#hovered || !this.#onScreen || host.ownerDocument.hidden;
    const timerFor = playing && !waits && !button.hidden ? [interval, this.#currentKey()] : [];
    if (sameItems(timerFor, this.#timerFor)) return;
    this.#timerFor = timerFor;
    clearTimeout(this.#timer);
    const delay = this.#pageWasInUse ? Math.min(interval, RECHECK_MS) : interval;
    if (timerFor.length > 0) this.#timer = setTimeout(() => this.#turn(), delay);
  }

  stop(): void {
    clearTimeout(this.#timer);
    this.#timerFor = [];
    this.#unwatch?.();
    this.#unwatch = undefined;
    this.#onScreen = false;
    // An element that is removed gets no `pointerleave`.
    this.#hovered &&= this.#context.host.isConnected;
  }

  get #playing(): boolean {
    return this.#userWantsPlay ?? !prefersReducedMotion();
  }

  #currentKey(): unknown {
    const { host, repeater } = this.#context;
    return host.currentItem == null ? null : repeater.source.findKey(host.currentItem);
  }

  /** 0 for no autoplay. */
  #interval(): number {
    const { host, repeater } = this.#context;
    // Frameworks turn the bare attribute into one of these values of the property.
    const isBare = ([true, ''] as unknown[]).includes(host.autoplay);
    const interval = isBare ? DEFAULT_AUTOPLAY_MS : Number(host.autoplay ?? 0);
    if (interval >= 0) return Math.min(interval, MAX_INTERVAL);
    const error = new RangeError(`Expected milliseconds, such as 3000, but got ${describe(host.autoplay)}`);
    repeater.owner.report(error, 'autoplay');
    return 0;
  }

  /** The next slot. After the last comes the first, with or without a loop. */
  #target(): number | undefined {
    const { geometry } = this.#context.track();
    const current = this.#context.current();
    const target = geometry.after(current, 1) ?? geometry.findEnabled(0, 1) ?? current;
    return geometry.firstShown(target) === geometry.firstShown(current) ? undefined : target;
  }

  #turn(): void {
    const { track, pages, go } = this.#context;
    const target = this.#target();
    const pageIsInUse = pages().some(({ row }) => isInUse(row.box));
    // A page gets its whole time again after its use.
    const waits = pageIsInUse || this.#pageWasInUse || track().inUse;
    this.#pageWasInUse = pageIsInUse;
    this.#timerFor = [];
    if (target !== undefined && this.#playing && !waits) go(target, 'autoplay');
    this.#refresh();
  }

  #onKey({ target, key }: KeyboardEvent): void {
    if (target !== this.#button || !BUTTON_KEYS.includes(key)) this.#setPlaying(false);
  }

  #watch(): () => void {
    const { host } = this.#context;
    const { ownerDocument } = host;
    const refresh = (): void => this.#refresh();
    const observer = new (windowOf(host).IntersectionObserver)((entries) => {
      this.#onScreen = entries.at(-1)!.isIntersecting;
      refresh();
    });
    observer.observe(host);
    ownerDocument.addEventListener('visibilitychange', refresh);
    return () => {
      observer.disconnect();
      ownerDocument.removeEventListener('visibilitychange', refresh);
    };
  }

  #setPlaying(playing: boolean): void {
    this.#userWantsPlay = playing;
    this.#refresh();
  }

  #hover(hovered: boolean): void {
    if (hovered === this.#hovered) return;
    this.#hovered = hovered;
    this.#refresh();
  }

  /** A listener for `page-change` may have removed the pager, and then nothing must start again. */
  #refresh(): void {
    if (this.#unwatch) this.update();
  }
}

/** Whether the user has the focus in a page, has opened something there, or is playing its media. */
function isInUse(page: HTMLElement): boolean {
  const focused = focusedElement(page);
  const members = unshadowed(page);
  const isControl = members.matches(CONTROL) || members.shadowRoot?.activeElement;
  if (focused === page ? isControl : members.contains(focused)) return true;
  if (members.inert) return false;
  const hasOpened = findInPage(page, `${TOP_LAYER}, dialog[open]`).length > 0;
  return hasOpened || playingMedia(page).some(({ autoplay }) => !autoplay);
}
