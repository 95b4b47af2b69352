import { standIns } from '../../../base/stand-ins.js';
import { layoutManager } from '../../../scrolling/layout-managers.js';
import type { LayoutHost, RowLayout } from '../../../scrolling/row-layout.js';
import { VirtualLayout } from '../../../scrolling/virtual/virtual-layout.js';
import { undoCssReset } from '../../page-styles.js';
import type { SpinnerContext } from '../../spinner-context.js';
import type { SpinnerFeature } from '../../spinner-feature.js';
import { Popup } from './popup.js';

/** Draws an open spinner's popup. Without it, `DropDown` still follows every key, but nothing is seen. */
export class PopupFeature implements SpinnerFeature {
  static readonly order = 12;
  readonly #context: SpinnerContext;
  #popup: Pick<Popup, 'restore' | 'close'> | undefined;

  constructor(context: SpinnerContext) {
    this.#context = context;
  }

  show(): void {
    const { host, part, leave } = this.#context;
    if (this.#popup) return;
    undoCssReset(host);
    this.#popup =
      standIns.popup?.(host, part('.popup'), leave) ?? new Popup(host, part('.control'), part('.popup'), leave);
  }

  /** Called at each closing too. */
  stop(): void {
    this.#popup?.close();
    this.#popup = undefined;
  }

  /** Call after `moveBefore`, which may have taken the spinner to another tree. */
  followMove(): void {
    if (this.#popup) undoCssReset(this.#context.host);
    this.#popup?.restore();
  }

  createLayout(layoutHost: LayoutHost): RowLayout {
    const { repeater, part } = this.#context;
    const manager = layoutManager('linear', 1);
    return (
      standIns.layout?.(repeater, layoutHost, part('.popup'), manager) ??
      new VirtualLayout(repeater, layoutHost, part('.popup'), part('.rows'), manager)
    );
  }
}
