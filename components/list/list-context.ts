import type { Repeater } from '../../src/items/repeater.js';
import type { IndexRange, RowLayout } from '../controllers/layout/row-layout.js';

/** What the list's controllers see of it. */
export interface ListContext {
  readonly host: HTMLElement;
  readonly repeater: Repeater;
  layout(): RowLayout;
  visible(): IndexRange;
  isEnabled(index: number): boolean;
  label(index: number): string;
}
