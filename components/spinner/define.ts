import { defineElement } from '../controllers/define-element.js';
import { BindSpinner } from './spinner.js';

defineElement('bind-spinner', BindSpinner, 'input', ['value', 'selected-item', 'selected-index', 'open']);
