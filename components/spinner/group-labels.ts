import type { Repeater } from '../../src/items/repeater.js';
import type { Row } from '../../src/items/row.js';
import { isStickyTemplate } from '../patterns/listbox-pattern.js';

/** Gives the test of whether an item is a group's label, or undefined if no template is `sticky`. */
export function groupLabelTest({ chooser }: Repeater): ((item: unknown, index: number) => boolean) | undefined {
  // An item binding may choose a template from anywhere.
  const mayHaveLabels = chooser.binding.selector ?? chooser.settings.templates.some(isStickyTemplate);
  if (!mayHaveLabels) return undefined;
  return (item, index) => item !== undefined && isStickyTemplate(chooser.choose(item, index).element);
}

export function isGroupLabel({ template }: Row): boolean {
  return isStickyTemplate(template.element);
}
