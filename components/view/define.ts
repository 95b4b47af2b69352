import { defineElement } from '../base/define-element.js';
import { BindView } from './view.js';

export function defineView(): void {
  defineElement(BindView);
}
