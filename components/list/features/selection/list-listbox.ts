import { ListboxPattern } from '../../../patterns/listbox-pattern.js';
import type { Attributes } from '../../../patterns/pattern.js';
import type { ListContext } from '../../list-feature.js';

/** The listbox of a `<bind-list>`, which unlike a popup may be horizontal, or have no options to be a listbox with. */
export class ListListbox extends ListboxPattern {
  declare protected readonly context: ListContext;

  override collection(): Attributes {
    const { repeater, layout } = this.context;
    if (repeater.source.length === 0) return { role: 'list' };
    return { ...super.collection(), 'aria-orientation': layout().viewport.horizontal ? 'horizontal' : null };
  }
}
