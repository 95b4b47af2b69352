// Lets the rows of a `sticky` template head their groups in a virtual layout.
import { installStickyHeaders } from '../scrolling/placing/row-placer.js';
import { StickyHeaders } from '../scrolling/placing/sticky-headers.js';

installStickyHeaders(StickyHeaders);
