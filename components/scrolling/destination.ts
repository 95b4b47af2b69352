import { isSmooth, type ScrollToIndexOptions } from './row-layout.js';
import type { RowPlacer } from './row-placer.js';
import { ScrollGoal } from './scroll-goal.js';
import type { Scrollbar } from './scrollbar.js';
import type { Geometry } from './viewport.js';

/** A row that the view is bound for, and how far that still is as rows are measured. */
export interface Aim {
  index: number;
  distance(): number;
}

/** Where a virtual layout takes the view by itself: to the row of a `scrollToIndex`, or to the end. */
export class Destination {
  goal: ScrollGoal | undefined;
  /** Whether the user has left the view at the end. */
  atEnd = true;

  constructor(
    readonly scrollbar: Scrollbar,
    readonly placer: RowPlacer,
  ) {}

  set(index: number, options: ScrollToIndexOptions): ScrollGoal {
    this.goal?.release();
    return (this.goal = new ScrollGoal(index, options.align ?? 'start', isSmooth(options)));
  }

  cancel(): void {
    this.goal?.release();
    this.goal = undefined;
  }

  /** `arrived` says that the user has just scrolled to the end, which must then be the exact one. */
  aim(view: Geometry, arrived: boolean, stickToEnd: boolean): Aim | undefined {
    const { goal, scrollbar } = this;
    const { flow } = scrollbar;
    const last = flow.count - 1;
    if (last < 0) return undefined;
    if (goal) {
      const index = Math.min(goal.index, last);
      return { index, distance: () => goal.distance(flow, this.placer.coverOf(index), view.size) };
    }
    const end = scrollbar.length - view.offset;
    if (arrived) return { index: last, distance: () => flow.end - end };
    // A page is scrolled on to keep the end in view, but never back.
    const follows = stickToEnd && this.atEnd && (view.own || flow.end > end - view.after);
    return follows ? { index: last, distance: () => flow.end - end + view.after } : undefined;
  }
}
