import { defineElement } from '../base/define-element.js';
import { BindList } from './list.js';

defineElement(BindList, 'selection-change', ['selected-item', 'selected-items', 'items']);
