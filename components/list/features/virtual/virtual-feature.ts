import { standIns } from '../../../base/stand-ins.js';
import type { LayoutManager } from '../../../scrolling/layout-managers.js';
import { layoutStyles } from '../../../scrolling/layout.styles.js';
import { LinearPlacement } from '../../../scrolling/placing/linear-placement.js';
import type { LayoutHost, RowLayout } from '../../../scrolling/row-layout.js';
import { VirtualLayout } from '../../../scrolling/virtual/virtual-layout.js';
import type { ListContext, ListFeature } from '../../list-feature.js';
import { ScrollMemory } from '../scroll-state/scroll-memory.js';
import { listenToScrollKeys, needsStandIn, scrollInSteps, snaps } from './stand-in-scroll.js';
import { TabOrder } from './tab-order.js';

/** Gives the list a layout that keeps only the rows near the view, and helps the keyboard to reach the others. */
export class VirtualFeature implements ListFeature {
  static readonly order = 30;
  static readonly styles = layoutStyles;

  readonly #context: ListContext;
  readonly #tabOrder: TabOrder;
  /** Exists while the list is in the page. */
  #listening: AbortController | undefined;

  constructor(context: ListContext) {
    this.#context = context;
    this.#tabOrder = new TabOrder(context);
    context.features.use(ScrollMemory);
  }

  update(): void {
    const { host } = this.#context;
    if (!needsStandIn || this.#listening || !host.isConnected) return;
    const { signal } = (this.#listening = new AbortController());
    listenToScrollKeys(host, (top) => this.takeOverScroll({ top, behavior: 'smooth' }, false), signal);
  }

  stop(): void {
    this.#listening?.abort();
    this.#listening = undefined;
  }

  /** Undefined if the feature for the manager's type was not imported. */
  createLayout(manager: LayoutManager, layoutHost: LayoutHost): RowLayout | undefined {
    const { host, repeater, features, part } = this.#context;
    const placement =
      manager.type === 'linear' ? LinearPlacement : features.first((each) => each.placementFor?.(manager));
    const showInstead = (): number[] | undefined => features.named.printing?.indexes();
    return (
      placement &&
      (standIns.layout?.(repeater, layoutHost, host, manager) ??
        new VirtualLayout(repeater, { ...layoutHost, showInstead }, host, part('.rows'), manager, placement))
    );
  }

  keptIndexes(): number[] {
    return this.#tabOrder.indexes;
  }

  onKey(event: KeyboardEvent): boolean {
    this.#tabOrder.onKey(event);
    return this.#goToEnd(event);
  }

  /** The browser takes Home and End to mean the top and the bottom, which are not the ends of every list. */
  #goToEnd({ target, key }: KeyboardEvent): boolean {
    const { host, repeater, layout } = this.#context;
    const { virtual, viewport } = layout();
    const isTurned = virtual && (viewport.horizontal || viewport.reverse);
    if (target !== host || !isTurned || (key !== 'Home' && key !== 'End')) return false;
    void layout().scrollTo(key === 'End' ? repeater.source.length : 0, { align: key === 'End' ? 'end' : 'start' });
    return true;
  }

  /** Returns true if it does the element's `scrollTo` or, if `isRelative`, its `scrollBy` in the browser's place. */
  takeOverScroll(options: ScrollToOptions, isRelative: boolean): boolean {
    const { host, layout } = this.#context;
    if (!needsStandIn || !layout()?.virtual || !layout().scrolls) return false;
    const { axis } = layout().viewport;
    const { behavior = 'auto', [axis.start]: position } = options;
    const isSmooth = (behavior === 'auto' ? getComputedStyle(host).scrollBehavior : behavior) === 'smooth';
    // Past the last row that exists, WebKit would snap a relative scroll to the very start or end.
    const isOurs = isSmooth || (isRelative && snaps(host));
    if (!isOurs || !Number.isFinite(position)) return false;
    scrollInSteps(host, axis, position! + (isRelative ? host[axis.scroll] : 0));
    return true;
  }

  /** Tab may reach a row that is kept out of view, where only an estimate says how far away it is. */
  onFocus({ target, relatedTarget }: FocusEvent): void {
    const { host, repeater, layout, visible } = this.#context;
    const row = repeater.rowOf(target);
    const isFromElsewhereInList = host.contains(relatedTarget as Node) && repeater.rowOf(relatedTarget) !== row;
    if (!row || !isFromElsewhereInList || !layout().virtual) return;
    const { first, last } = visible();
    if (row.index < first - 1 || row.index > last + 1) void layout().scrollTo(row.index, { align: 'nearest' });
  }
}
