// Warns in the console about mistakes that would otherwise show only as blank or odd text.
import { inspectors } from '../../src/template/inspectors.js';
import { checkSyntax } from '../warnings/foreign-syntax.js';
import { noteElement, noteRows } from '../warnings/pending-checks.js';

inspectors.plan.push(checkSyntax);
inspectors.element = noteElement;
inspectors.rows = noteRows;
