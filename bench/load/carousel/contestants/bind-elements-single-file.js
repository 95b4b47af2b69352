import '../../single-file.js';
