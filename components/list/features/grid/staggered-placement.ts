import { StaggeredFlow } from '../../../../src/geometry/grid-flow.js';
import type { Row } from '../../../../src/items/row.js';
import { isSticky } from '../../../scrolling/row-layout.js';
import { GridPlacement } from './grid-placement.js';

/**
 * CSS has no staggered flow that can start in the middle of a list. So all rows are in the first line of the grid, and
 * each is shifted to its place. A header cannot be both shifted and sticky, and gets a grid line of its own.
 */
export class StaggeredPlacement extends GridPlacement {
  static override readonly Flow = StaggeredFlow;
  override readonly windowFitsRows = false;

  override place(offset: number, placeOf: (row: Row) => number | undefined): number {
    const { repeater, boxes, viewport } = this.parts;
    const tracks: number[] = [];
    let covered = 0;
    for (const row of repeater.rows) {
      const slot = this.flow.slotOf(row.index);
      const start = slot ? offset + slot.start : placeOf(row);
      const sticks = isSticky(row) && (!!slot || start === undefined);
      boxes.shift(row, sticks ? undefined : start);
      if (!sticks) {
        this.setLine(row);
        continue;
      }
      tracks.push(Math.max(0, (start ?? 0) - covered));
      covered += tracks.at(-1)!;
      super.setLine(row, viewport.reverse ? `1 / ${-tracks.length - 1}` : `${tracks.length + 1} / -1`);
    }
    // Without headers, the first line is what a row's percentage height refers to.
    const sizes = [
      ...(tracks.length > 0 ? tracks : [viewport.last!.size]).map((size) => `${size}px`),
      'minmax(0, 1fr)',
    ];
    const template = (viewport.reverse ? sizes.reverse() : sizes).join(' ');
    this.window.style[viewport.horizontal ? 'gridTemplateColumns' : 'gridTemplateRows'] = template;
    return 0;
  }

  protected override setLine(row: Row): void {
    super.setLine(row, this.parts.viewport.reverse ? '-2' : '1');
  }
}
