import { Watcher } from '../../../../src/template/watcher.js';
import type { Feature } from '../../../base/features.js';
import type { PagerContext } from '../../pager-feature.js';
import { ControlBar } from './control-bar.js';
import { controlsStyles } from './controls.styles.js';
import { TabStrip } from './tab-strip.js';

/** Draws the tabs, arrows and dots. It follows the observables that titles and `itemEnabled` read. */
export class PagerControls implements Feature {
  static readonly order = 30;
  static readonly styles = controlsStyles;

  readonly #context: PagerContext;
  readonly #strip: TabStrip;
  readonly #bar: ControlBar;
  readonly #watcher: Watcher;

  constructor(context: PagerContext) {
    this.#context = context;
    this.#strip = new TabStrip(context);
    this.#bar = new ControlBar(context);
    this.#watcher = new Watcher(context.repeater.owner, 'pageTitles', () => context.repeater.schedule());
  }

  get hasTabs(): boolean {
    return !!this.#context.host.pageTitles;
  }

  afterRows(): void {
    const { host, repeater } = this.#context;
    const { length } = repeater.source;
    this.#watcher.track(() => {
      this.#bar.update(host.controls ? length : 0);
      this.#strip.update(this.hasTabs ? length : 0);
    });
  }

  stop(): void {
    this.#watcher.stop();
    this.#strip.stop();
    this.#bar.stop();
  }
}
