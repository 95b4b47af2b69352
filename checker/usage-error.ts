/** A reason why the check cannot be made, as opposed to a fault that it finds. The message is all that users need. */
export class UsageError extends Error {}

/** The cause of a failed file operation, in words. */
export function reasonOf(error: unknown): string {
  const { message } = error as Error;
  return /^E[A-Z]+: ([^,]+)/.exec(message)?.[1] ?? message;
}
