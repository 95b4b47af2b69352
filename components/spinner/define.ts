import { defineElement } from '../base/define-element.js';
import { BindSpinner } from './spinner.js';

defineElement(BindSpinner, 'input', [
  'value',
  'values',
  'selected-item',
  'selected-items',
  'selected-index',
  'open',
  'query',
]);
