/** Whether a key is Ctrl or Cmd with a letter. On a keyboard without Latin letters, the key's place decides. */
export function isShortcut({ key, code, ctrlKey, metaKey, altKey }: KeyboardEvent, letter: string): boolean {
  const typed = /^[a-z]$/i.test(key) ? key : code.replace('Key', '');
  return (ctrlKey || metaKey) && !altKey && typed.toLowerCase() === letter;
}
