import { ExpressionError } from '../expression/error.js';

/** The fault of using a feature that a program with the lean entries has not imported. */
export function missingFeature(feature: string): ExpressionError & { feature: string } {
  const hint = `Add import 'bind-elements/features/${feature}'.`;
  return Object.assign(new ExpressionError(`Missing the feature "${feature}"`, hint), { feature });
}
