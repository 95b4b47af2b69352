// Lets the rows of a `sticky` template head their groups in a virtual layout.
import { installStickyHeaders } from '../scrolling/row-placer.js';
import { StickyHeaders } from '../scrolling/sticky-headers.js';

installStickyHeaders(StickyHeaders);
