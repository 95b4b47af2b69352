import { supplied } from '../../../../src/template/supplied.js';
import { hasControl } from '../../../interaction/controls.js';
import type { ListContext } from '../../list-feature.js';

/** Tab looks this many rows ahead for one that takes the focus, and renders this many of them at a time. */
const REACH = 500;
const BATCH = 50;

/**
 * Lets Tab reach a control in a row that does not exist. Before the browser acts on the key, the rows on the way are
 * rendered until one has a tab stop. That one is kept, so the browser finds it as it would in a plain list.
 */
export class TabOrder {
  /** The indexes whose rows must exist for the Tab that is being pressed. */
  indexes: number[] = [];
  readonly #context: ListContext;

  constructor(context: ListContext) {
    this.#context = context;
  }

  onKey({ key, code, shiftKey, target }: KeyboardEvent): void {
    const { host, repeater, layout, visible } = this.#context;
    // With Shift, WebKit on Linux does not name the key.
    if ((key !== 'Tab' && code !== 'Tab') || !layout().virtual || host.cellNavigation) return;
    const row = repeater.rowOf(target);
    const step = shiftKey ? -1 : 1;
    // From a row that has the focus itself, as in a listbox, Tab is meant to leave the list.
    if (row) return void (target !== row.box && this.#search(row.index + step, step));
    const isAfterRows = (target as Element).closest('[slot=footer]')?.parentNode === host;
    const headsForRows = isAfterRows === shiftKey;
    if (!headsForRows || !repeater.chooser.settings.templates.some(holdsControl)) return;
    void this.#search(shiftKey ? visible().last : visible().first, step);
  }

  /** It waits only for microtasks, in which a framework renders its rows, and so ends before the browser acts. */
  async #search(from: number, step: number): Promise<void> {
    const { host, repeater } = this.#context;
    const isInReach = (index: number): boolean =>
      index >= 0 && index < repeater.source.length && Math.abs(index - from) < REACH;
    let index = from;
    for (; isInReach(index); index += step) {
      if (!repeater.rowAt(index)) {
        this.#keep(Array.from({ length: BATCH }, (_, i) => index + i * step).filter(isInReach));
        await host.updateComplete;
      }
      const row = repeater.rowAt(index);
      if (row && hasTabStop(row.box)) break;
    }
    if (this.indexes.length === 0) return;
    this.#keep([index].filter(isInReach));
    setTimeout(() => this.#keep([]));
  }

  #keep(indexes: number[]): void {
    this.indexes = indexes;
    this.#context.repeater.schedule();
  }
}

function holdsControl({ content }: HTMLTemplateElement): boolean {
  return hasControl(content) || [...content.querySelectorAll('template')].some(holdsControl);
}

/** Whether Tab stops at an element or inside it. */
function hasTabStop(element: Element): boolean {
  if (element.hasAttribute('inert')) return false;
  const { tabIndex, isContentEditable, shadowRoot, children } = element as HTMLElement;
  // A link without a target reports a tab index of 0 too.
  const isFocusable = (tabIndex >= 0 || isContentEditable) && !element.matches(':disabled, a:not([href], [tabindex])');
  if (isFocusable && supplied(element).checkVisibility({ visibilityProperty: true })) return true;
  return [...children, ...(shadowRoot?.children ?? [])].some(hasTabStop);
}
