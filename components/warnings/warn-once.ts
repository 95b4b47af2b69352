const said = new WeakMap<object, Set<string>>();

/** Warns, unless the same words were said about this subject before. */
export function warnOnce(subject: object, message: string): void {
  const messages = said.get(subject) ?? new Set();
  if (!messages.has(message)) console.warn(message);
  said.set(subject, messages.add(message));
}
