import { defineElement } from '../base/define-element.js';
import { BindView } from './view.js';

defineElement(BindView);
