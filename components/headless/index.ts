// Lets the elements work in an application's unit tests, where the DOM is simulated. It does nothing anywhere else.
import { setSupplier } from '../../src/template/supplied.js';
import { isSimulated } from './is-simulated.js';
import { supply } from './supply.js';

export const isHeadless: boolean = isSimulated();

if (isHeadless) setSupplier(supply);
