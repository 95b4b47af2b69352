import { installFeature } from '../../../base/features.js';
import { Printing } from './printing.js';

installFeature('printing', Printing);
