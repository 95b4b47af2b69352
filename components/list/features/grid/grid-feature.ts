import { css } from '@lit/reactive-element';
import type { LayoutManager } from '../../../scrolling/layout-managers.js';
import type { PlacementClass } from '../../../scrolling/placing/linear-placement.js';
import type { ListContext, ListFeature } from '../../list-feature.js';
import { VirtualFeature } from '../virtual/virtual-feature.js';
import { GridPlacement } from './grid-placement.js';
import { StaggeredPlacement } from './staggered-placement.js';

/** Gives the virtual layout its columns. */
export class GridFeature implements ListFeature {
  static readonly order = 40;
  static readonly styles = css`
    .stage:is([data-flow^='grid'], [data-flow^='staggered']) .window {
      display: grid;
      grid-auto-columns: max-content;
    }
    .stage[data-flow^='staggered vertical'] .window {
      height: 100%;
      row-gap: 0;
      align-items: start;
    }
    .stage[data-flow^='staggered horizontal'] .window {
      width: 100%;
      column-gap: 0;
      justify-items: start;
    }
    .stage:is([data-flow='grid vertical reverse'], [data-flow='staggered vertical reverse']) .window {
      align-items: end;
    }
    .stage:is([data-flow='grid horizontal reverse'], [data-flow='staggered horizontal reverse']) .window {
      justify-items: end;
    }
  `;

  constructor({ features }: ListContext) {
    features.use(VirtualFeature);
  }

  placementFor({ type }: LayoutManager): PlacementClass | undefined {
    return type === 'grid' ? GridPlacement : type === 'staggered' ? StaggeredPlacement : undefined;
  }
}
