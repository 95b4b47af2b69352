import { defineElement } from '../base/define-element.js';
import { BindPager } from './pager.js';

export function definePager(): void {
  defineElement(BindPager, {
    event: 'page-change',
    twoWay: { 'current-index': 'choice', 'current-item': 'choice' },
    properties: ['currentIndex'],
  });
}
