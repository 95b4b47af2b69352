import { textLayout } from '../../../../src/items/text-layout.js';
import type { RowSettings } from '../../../../src/items/row-factory.js';
import type { GroupItem, OptionItem } from './option-list.js';

type Templates = RowSettings['templates'];

let own: { group: HTMLTemplateElement; option: HTMLTemplateElement } | undefined;

/** Adds the labels of groups and the disabled options to how the page has its rows drawn. */
export class OptionRows {
  /** What was last made, and what from. Other values would have the rows configured anew. */
  #last: { given: RowSettings; added: Pick<RowSettings, 'templates' | 'itemEnabled'> } | undefined;

  settings(given: RowSettings): RowSettings {
    const { templates, itemEnabled } = given;
    if (this.#last?.given.templates !== templates || this.#last.given.itemEnabled !== itemEnabled) {
      const isEnabled = (item: OptionItem | GroupItem, index: number): boolean =>
        !item.option || (!item.disabled && (!itemEnabled || itemEnabled(item as never, index)));
      this.#last = { given, added: { templates: withOwnTemplates(templates), itemEnabled: isEnabled } };
    }
    return { ...given, ...this.#last.added };
  }
}

/** The first template that fits is used, so those of the page get every option and no group. */
function withOwnTemplates(templates: Templates): Templates {
  own ??= { group: labelTemplate({ sticky: '', when: '@{!item.option}' }), option: labelTemplate({}) };
  return [own.group, ...templates, own.option];
}

function labelTemplate(attributes: Record<string, string>): HTMLTemplateElement {
  const template = textLayout('div', '@{item.label}').cloneNode(true) as HTMLTemplateElement;
  for (const [name, value] of Object.entries({ slot: 'dropdown', ...attributes })) template.setAttribute(name, value);
  return template;
}
