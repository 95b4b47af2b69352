// The feature `warnings`, which also checks the templates that were rendered before it came.
import '../features/warnings.js';
import { checkSyntax } from '../warnings/foreign-syntax.js';
import { replayPlans } from './early-plans.js';

replayPlans(checkSyntax);
