// Binds `value`, `checked` and `open` on native controls, one way or both.
import { registerControlAdapters } from '../../src/template/controls/register.js';

registerControlAdapters();
