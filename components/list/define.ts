import { defineElement } from '../base/define-element.js';
import { BindList } from './list.js';

export function defineList(): void {
  defineElement(BindList, {
    event: 'selection-change',
    twoWay: {
      'selected-item': 'choice',
      'selected-items': 'choices',
      'all-selected': 'other',
      'expanded-keys': 'other',
      sort: 'other',
      'column-widths': 'other',
      items: 'other',
    },
    properties: ['selectedItems'],
  });
}
