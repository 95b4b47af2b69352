import type { Geometry } from '../../../src/geometry/geometry.js';
import { landsAtEnd, staysAtEnd, type Landing } from '../row-layout.js';
import type { ScrollActivity } from '../viewport/scroll-activity.js';
import { ScrollGoal } from './scroll-goal.js';

/**
 * Who decides where the view is.
 *
 * - `heading-for-row`: a `scrollToIndex`, which also keeps the row aligned while rows around it still load.
 * - `stuck-to-end`: the list, which stays at its end as it grows.
 * - `following-user`: someone else, whose scroll would be cancelled if we wrote the scroll position.
 * - `at-rest`: nobody. The row being read stays put, and the scrollbar is brought in line with it.
 */
export type ViewMode = 'heading-for-row' | 'stuck-to-end' | 'following-user' | 'at-rest';

/** Owns the mode of a virtual layout, and every change from one to another. */
export class ViewState {
  stickToEnd = false;
  #goal: ScrollGoal | undefined;
  #atEnd = true;

  constructor(readonly activity: ScrollActivity) {}

  get mode(): ViewMode {
    if (this.#goal) return 'heading-for-row';
    if (this.stickToEnd && this.#atEnd) return 'stuck-to-end';
    return this.activity.isScrolling ? 'following-user' : 'at-rest';
  }

  get goal(): ScrollGoal | undefined {
    return this.#goal;
  }

  headFor(index: number, landing: Landing): ScrollGoal {
    this.#dropGoal();
    return (this.#goal = new ScrollGoal(index, landing));
  }

  /** Someone else has moved the view from `last` to `view`. */
  scrolled(view: Geometry, last: Geometry): void {
    const distance = view.scroll - last.scroll;
    // A box that grows can push its scroll position back, and that is nobody's scroll.
    if (distance < 0 && view.after <= 1 && view.size !== last.size) return;
    this.activity.noticeScroll();
    this.#atEnd = staysAtEnd(this.#atEnd && this.stickToEnd, distance, view);
    if (this.#goal?.started) this.#dropGoal();
  }

  /** Rows came, went or moved, so the index of a goal that has landed no longer means its row. */
  rowsShifted(): void {
    if (this.#goal?.landed) this.#dropGoal();
  }

  /** An update has brought the view here, among `count` rows. `isLoading` says whether rows near it still wait for their content. */
  settled(view: Geometry, count: number, isLoading: () => boolean): void {
    const goal = this.#goal;
    if (!goal?.started) return;
    this.#atEnd = landsAtEnd(goal.index, goal.landing, count, view);
    goal.finishStep();
    // Rows may still change their size before the frame is drawn.
    if (goal.landed) this.activity.afterFrame(() => goal === this.#goal && !isLoading() && this.#dropGoal());
  }

  stop(): void {
    this.activity.stop();
    this.#goal?.postpone();
  }

  #dropGoal(): void {
    this.#goal?.release();
    this.#goal = undefined;
  }
}
