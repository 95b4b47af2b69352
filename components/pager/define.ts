import { defineElement } from '../controllers/define-element.js';
import { BindPager } from './pager.js';

defineElement('bind-pager', BindPager, 'page-change', ['current-index', 'current-item']);
