import type { Repeater } from '../../src/items/repeater.js';
import type { Row } from '../../src/items/row.js';
import { isStickyTemplate, RowGroups } from '../interaction/row-groups.js';
import type { SpinnerContext } from './spinner-context.js';

/** Makes ARIA groups of the labels' rows, and numbers the options without them, as a selectable list does. */
export class OptionGroups extends RowGroups {
  readonly selectionMode = 'single';

  constructor({ repeater, features, dropDown }: SpinnerContext) {
    super({ repeater, features, visible: () => dropDown.visible, layout: () => ({ virtual: true }) });
  }
}

/** Gives the test of whether an item is a group's label, or undefined if no template is `sticky`. */
export function groupLabelTest({ chooser }: Repeater): ((item: unknown, index: number) => boolean) | undefined {
  // An item binding may choose a template from anywhere.
  const mayHaveLabels = chooser.binding.selector ?? chooser.settings.templates.some(isStickyTemplate);
  if (!mayHaveLabels) return undefined;
  return (item, index) => item !== undefined && isStickyTemplate(chooser.choose(item, index).template);
}

export function isGroupLabel({ choice }: Row): boolean {
  return isStickyTemplate(choice.template);
}
