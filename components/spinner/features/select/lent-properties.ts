import type { BindSpinner } from '../../spinner.js';
import { keyOf, type GroupItem, type OptionItem, type OptionList } from './option-list.js';

/** Sets the spinner's properties that follow from its options, and takes them back when those go. */
export class LentProperties {
  items: readonly (OptionItem | GroupItem)[] | undefined;
  readonly #host: BindSpinner;
  #options: OptionList | undefined;
  #listsPlaceholder = false;
  #placeholder: string | undefined;

  constructor(host: BindSpinner) {
    this.#host = host;
  }

  /** Whether the page has given a placeholder of its own, which then comes before that of the options. */
  get hasPagePlaceholder(): boolean {
    const { placeholder } = this.#host;
    return placeholder != null && placeholder !== this.#placeholder;
  }

  lend(options: OptionList): void {
    const host = this.#host;
    const { select, placeholder } = options;
    // It is offered only where it is the one way back to no choice.
    const listsPlaceholder = !(select ?? host).required && !host.clearable && !placeholder?.disabled;
    if (options !== this.#options || listsPlaceholder !== this.#listsPlaceholder) {
      this.items = options.rows(listsPlaceholder);
    }
    this.#options = options;
    this.#listsPlaceholder = listsPlaceholder;
    if (host.items !== this.items) host.items = this.items;
    host.itemKey = keyOf as BindSpinner['itemKey'];
    host.multiple = options.multiple;
    if (!this.hasPagePlaceholder) host.placeholder = this.#placeholder = placeholder?.label;
  }

  takeBack(): void {
    const host = this.#host;
    if (host.items === this.items) host.items = undefined;
    if (host.itemKey === keyOf) host.itemKey = host.getAttribute('item-key');
    if (this.#options?.select?.multiple) host.multiple = false;
    if (!this.hasPagePlaceholder) host.placeholder = undefined;
    this.items = this.#options = this.#placeholder = undefined;
  }
}
