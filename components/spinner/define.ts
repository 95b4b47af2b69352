import { defineElement } from '../base/define-element.js';
import { BindSpinner } from './spinner.js';

export function defineSpinner(): void {
  defineElement(BindSpinner, {
    event: 'input',
    twoWay: {
      value: 'choice',
      values: 'choices',
      'selected-item': 'choice',
      'selected-items': 'choices',
      'selected-index': 'choice',
      open: 'other',
      query: 'other',
    },
    properties: ['value', 'selectedItems', 'open'],
  });
}
