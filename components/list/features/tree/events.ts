/** The user opened or closed nodes of a tree. Read which are open from the list's `expandedKeys`. */
export class ExpandedChangeEvent extends Event {
  constructor() {
    super('expanded-change', { bubbles: true });
  }
}

declare global {
  interface HTMLElementEventMap {
    'expanded-change': ExpandedChangeEvent;
  }
}
