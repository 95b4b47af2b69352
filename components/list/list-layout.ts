import { checkWord } from '../../src/observable/errors.js';
import { setAttribute } from '../base/set-attribute.js';
import { standIns } from '../base/stand-ins.js';
import { LAYOUT_TYPES, layoutManager, type LayoutManager } from '../scrolling/layout-managers.js';
import { PlainLayout } from '../scrolling/plain-layout.js';
import type { LayoutHost, RowLayout } from '../scrolling/row-layout.js';
import type { ListContext } from './list-feature.js';
import type { BindList } from './list.js';

/** Keeps the list's layout in step with its attributes. */
export class ListLayout {
  current!: RowLayout;
  /** Whether the layout that the attributes ask for belongs to a feature that was not imported. */
  isMissing = false;
  readonly #context: ListContext;
  readonly #host: LayoutHost;
  #key = '';

  constructor(context: ListContext, host: LayoutHost) {
    this.#context = context;
    this.#host = host;
  }

  /** The layout that the attributes ask for, or null for a plain list. */
  get manager(): LayoutManager | null {
    const given = this.#context.repeater.owner.guard('the layout', () => managerOf(this.#context.host));
    // A faulty layout must not put a million rows in the page.
    return given === undefined ? layoutManager('linear', 1) : given;
  }

  /** A new layout starts with new rows, at the first one that was in view. */
  update(): void {
    const { host: list, repeater, features, part, visible } = this.#context;
    const { manager } = this;
    const key = JSON.stringify(manager ?? [list.orientation]);
    if (key === this.#key && !this.isMissing) return;

    const { first } = visible();
    this.#key = key;
    this.current?.stop();
    list.toggleAttribute('data-sideways', manager?.orientation === 'horizontal');
    const flow = manager && `${manager.type} ${manager.orientation}${manager.reverse ? ' reverse' : ''}`;
    setAttribute(part('.stage'), 'data-flow', flow);
    const virtual = manager && features.named.virtual?.createLayout(manager, this.#host);
    this.current =
      virtual ??
      standIns.layout?.(repeater, this.#host, list, null) ??
      new PlainLayout(repeater, this.#host, list, list.orientation === 'horizontal');
    this.isMissing = !!manager && !virtual;
    if (first > 0) void this.current.scrollTo(first, {});
  }
}

function managerOf(list: BindList): LayoutManager | null {
  const { layout, layoutManager: given, orientation, reverse, spanCount, minColumnWidth } = list;
  if (given) checkWord('layoutManager.type', given.type, LAYOUT_TYPES);
  if (given || !layout) return given ?? null;
  const spans =
    layout === 'linear' || layout === 'table' ? 1 : minColumnWidth == null ? (spanCount ?? 2) : { minColumnWidth };
  return layoutManager(layout, spans, { orientation: orientation ?? undefined, reverse });
}
