import { defineElement } from '../controllers/define-element.js';
import { BindList } from './list.js';

defineElement('bind-list', BindList, 'selection-change', ['selected-item', 'selected-items', 'items']);
