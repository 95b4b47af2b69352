/** A fault in a binding. Whoever knows the binding and its tag puts them between `problem` and `hint`. */
export class ExpressionError extends Error {
  declare readonly problem: string;
  declare readonly hint: string | undefined;

  constructor(problem: string, hint?: string) {
    super(hint ? `${problem}. ${hint}` : problem);
    this.problem = problem;
    this.hint = hint;
  }
}

export function fail(problem: string, hint?: string): never {
  throw new ExpressionError(problem, hint);
}
