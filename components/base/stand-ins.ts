import type { Repeater } from '../../src/items/repeater.js';
import type { LayoutManager } from '../scrolling/layout-managers.js';
import type { LayoutHost, RowLayout } from '../scrolling/row-layout.js';

/** What takes the place of the classes that live by measuring. It is empty unless headless/ finds no layout engine. */
export const standIns: {
  /** `manager` is null for a plain list. */
  layout?(repeater: Repeater, host: LayoutHost, box: HTMLElement, manager: LayoutManager | null): RowLayout;
  popup?(host: HTMLElement, box: HTMLElement, dismiss: () => void): { restore(): void; close(): void };
} = {};
