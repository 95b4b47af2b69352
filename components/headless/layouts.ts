// What a list and a spinner need besides. It is apart, so that a bundle with neither has no code for scrolling rows.
import { standIns } from '../base/stand-ins.js';
import { CountedLayout } from './counted-layout.js';
import { isHeadless } from './index.js';
import { UnplacedPopup } from './unplaced-popup.js';

if (isHeadless) {
  standIns.layout = (...parts) => new CountedLayout(...parts);
  standIns.popup = (...parts) => new UnplacedPopup(...parts);
}
