import { defineElement } from '../base/define-element.js';
import { BindSpinner } from './spinner.js';

defineElement(BindSpinner, 'input', ['value', 'selected-item', 'selected-index', 'open']);
