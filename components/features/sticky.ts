// Lets the rows of a `sticky` template head their groups in a virtual layout.
import { StickyHeaders } from '../scrolling/placing/sticky-headers.js';
import { sticky } from '../scrolling/placing/sticky-seam.js';

sticky.Headers = StickyHeaders;
