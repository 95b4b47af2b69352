import type { Pattern } from '../../../patterns/pattern.js';
import type { LayoutManager } from '../../../scrolling/layout-managers.js';
import type { PlacementClass } from '../../../scrolling/placing/linear-placement.js';
import type { ListContext, ListFeature } from '../../list-feature.js';
import { VirtualFeature } from '../virtual/virtual-feature.js';
import { markEnds, markItems } from './row-groups.js';
import { TablePattern } from './table-pattern.js';
import { TablePlacement } from './table-placement.js';
import { tableStyles } from './table.styles.js';

/** `layout="table"`. */
export class TableFeature implements ListFeature {
  static readonly order = 90;
  static readonly styles = tableStyles;

  readonly #context: ListContext;

  constructor(context: ListContext) {
    this.#context = context;
    context.features.use(VirtualFeature);
  }

  /** Rows that are printed are not measured, so the placement has not marked them. */
  afterRows(): void {
    if (this.#isActive) markItems(this.#context.repeater.rows);
  }

  statusChanged(): void {
    if (this.#isActive) markEnds(this.#context.host, this.#context.part('.frame'));
  }

  placementFor({ type }: LayoutManager): PlacementClass | undefined {
    return type === 'table' ? TablePlacement : undefined;
  }

  patternOver(inner: Pattern, manager: LayoutManager | null): Pattern {
    return manager?.type === 'table' ? new TablePattern(this.#context, inner) : inner;
  }

  get #isActive(): boolean {
    return this.#context.pattern() instanceof TablePattern;
  }
}
