// Gives `<bind-list>` the layout `linear`.
import '../list/features/printing/install.js';
import '../list/features/virtual/install.js';
