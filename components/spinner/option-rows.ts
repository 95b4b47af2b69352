import type { Repeater } from '../../src/items/repeater.js';
import { layoutManager } from '../scrolling/layout-managers.js';
import type { LayoutHost, RowLayout } from '../scrolling/row-layout.js';
import { createStage } from '../scrolling/stage.js';
import { VirtualLayout } from '../scrolling/virtual/virtual-layout.js';

export { layoutStyles } from '../scrolling/layout.styles.js';

/** What goes inside the popup: the rows, and after them the status templates. */
export function createOptionStage(): HTMLElement {
  const stage = createStage([], ['empty', 'loading', 'error']);
  stage.dataset.flow = 'linear vertical';
  return stage;
}

/** Starts to keep rows for the options that are in view in the popup. */
export function layOutOptions(repeater: Repeater, host: LayoutHost, popup: HTMLElement): RowLayout {
  return new VirtualLayout(repeater, host, popup, popup.querySelector('.rows')!, layoutManager('linear', 1));
}
