import { defineElement } from '../controllers/define-element.js';
import { BindView } from './view.js';

defineElement('bind-view', BindView);
