import type { InternalAdapter } from '../template/adapters.js';
import { isCollectionElement } from '../template/brand.js';
import { childTemplates, isBlank, isComment } from '../template/content.js';
import { checkContent } from '../template/sinks.js';
import type { ChooserSettings } from './chooser.js';
import { toGetter, type ItemGetter } from './item-getter.js';
import { Repeater } from './repeater.js';
import { textLayout } from './text-layout.js';

const MARKER = 'items';

/** What holds an item's text in an element that has no template. */
function textTags({ localName }: Element): string {
  if (/^(?:select|optgroup|datalist)$/.test(localName)) return 'option';
  if (/^(?:[ou]l|menu)$/.test(localName)) return 'li';
  if (/^t(?:able|head|body|foot)$/.test(localName)) return 'tr td';
  return localName === 'tr' ? 'td' : 'div';
}

/** `items="@{…}"` on any element: repeats its child templates in their place. */
export const itemsAdapter: InternalAdapter = {
  attributes: ['items', 'item-binding', 'item-key'],
  requireAll: false,

  // A custom element gets `items` as a property, unless it holds a template that it would not know what to do with.
  accepts: (element) =>
    element.hasAttribute('items') &&
    (!element.localName.includes('-') ||
      (!isCollectionElement(element) && childTemplates(element).some(({ slot }) => slot === 'item'))),

  prepare(element) {
    checkContent(element);
    const templates = childTemplates(element).filter((template) => template.slot || !template.hasAttribute('when'));
    const fallback = textLayout(textTags(element));
    element.insertBefore(new Comment(MARKER), templates[0] ?? null);
    for (const template of templates) template.remove();
    const others = [...element.childNodes].filter((node) => !isComment(node));
    if (others.every(isBlank)) for (const node of others) node.remove();

    return (part, values) => {
      const [items, itemBinding, itemKey] = values;
      const marker = (): ChildNode =>
        [...part.node.childNodes].find((node) => isComment(node) && node.data === MARKER)!;
      const repeater = (part.dependant ??= new Repeater(part.view.owner, marker())) as Repeater;
      if (!part.state || (part.state as unknown[])[1] !== itemBinding) {
        const binding = itemBinding as ChooserSettings['itemBinding'];
        repeater.configure({ templates, fallback, shape: 'trimmed', scope: part.view, itemBinding: binding });
      }
      part.state = values;
      repeater.source.getKey = itemKey == null ? undefined : toGetter(itemKey as ItemGetter, 'item-key');
      repeater.source.set(items);
      repeater.update();
    };
  },
};
