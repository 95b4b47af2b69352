import { defineElement } from '../base/define-element.js';
import { BindPager } from './pager.js';

defineElement(BindPager, 'page-change', ['current-index', 'current-item']);
