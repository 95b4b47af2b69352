import type { Repeater } from '../../src/items/repeater.js';
import { checkWord, LAYOUT_TYPES, layoutManager, type LayoutManager } from '../controllers/layout/layout-managers.js';
import { PlainLayout } from '../controllers/layout/plain-layout.js';
import type { LayoutHost, RowLayout } from '../controllers/layout/row-layout.js';
import { VirtualLayout } from '../controllers/layout/virtual-layout.js';
import { setAttribute } from '../controllers/set-attribute.js';
import type { BindList } from './list.js';

type Settings = Pick<BindList, 'layout' | 'layoutManager' | 'orientation' | 'reverse' | 'spanCount' | 'minColumnWidth'>;

/** Keeps the list's layout in step with its attributes. */
export class ListLayout {
  current!: RowLayout;
  #key = '';

  constructor(
    readonly repeater: Repeater,
    readonly host: LayoutHost,
  ) {}

  /** A new layout starts with new rows, at the index `first`. */
  update(list: HTMLElement & Settings, container: HTMLElement, first: number): void {
    const { repeater, host } = this;
    const given = repeater.owner.guard('the layout', () => managerOf(list));
    // A faulty layout must not put a million rows in the page.
    const manager = given === undefined ? layoutManager('linear', 1) : given;
    const key = JSON.stringify(manager ?? [list.orientation]);
    if (key === this.#key) return;

    this.#key = key;
    this.current?.stop();
    repeater.clear();
    repeater.pool = undefined;
    list.removeAttribute('data-follows');
    list.toggleAttribute('data-sideways', manager?.orientation === 'horizontal');
    const flow = manager && `${manager.type} ${manager.orientation}${manager.reverse ? ' reverse' : ''}`;
    setAttribute(container.closest('.stage')!, 'data-flow', flow);
    this.current = manager
      ? new VirtualLayout(repeater, host, list, container, manager)
      : new PlainLayout(repeater, host, list, list.orientation === 'horizontal');
    if (first > 0) void this.current.scrollTo(first, {});
  }
}

function managerOf({
  layout,
  layoutManager: given,
  orientation,
  reverse,
  spanCount,
  minColumnWidth,
}: Settings): LayoutManager | null {
  if (given) checkWord('layoutManager.type', given.type, LAYOUT_TYPES);
  if (given || !layout) return given ?? null;
  const spans = layout === 'linear' ? 1 : minColumnWidth == null ? (spanCount ?? 2) : { minColumnWidth };
  return layoutManager(layout, spans, { orientation: orientation ?? undefined, reverse });
}
