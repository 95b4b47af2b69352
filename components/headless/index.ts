// Lets the elements work in an application's unit tests, where the DOM is simulated. It does nothing anywhere else.
import { setSupplier } from '../../src/template/supplied.js';
import { standIns } from '../base/stand-ins.js';
import { CountedLayout } from './counted-layout.js';
import { isSimulated } from './is-simulated.js';
import { supply } from './supply.js';
import { UnplacedPopup } from './unplaced-popup.js';

if (isSimulated()) {
  setSupplier(supply);
  standIns.layout = (...parts) => new CountedLayout(...parts);
  standIns.popup = (...parts) => new UnplacedPopup(...parts);
}
