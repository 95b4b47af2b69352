import { ExpressionError } from '../expression/error.js';

/** The fault of using a feature that a program with the lean entries has not imported. */
export function missingFeature(name: string): ExpressionError {
  return new ExpressionError(`Missing the feature "${name}"`, `Add import 'bind-elements/features/${name}'.`);
}
