// Binds `value`, `checked` and `open` on native controls, `autofocus`, and the text of `contenteditable`.
import { registerControlAdapters } from '../../src/template/controls/register.js';

registerControlAdapters();
