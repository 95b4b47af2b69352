/**
 * Whether there is a DOM, and it is written in JavaScript, as jsdom and happy-dom are. Measuring would not tell: a hidden
 * frame has no sizes either, and tests mock them. A page may wrap a method of the DOM, so one native method is enough.
 */
export function isSimulated(): boolean {
  const page: Document | undefined = globalThis.document;
  if (!page?.defaultView) return false;
  const methods = [page.createAttribute, page.createComment, page.createTreeWalker, page.hasChildNodes];
  return !methods.some((method) => String(method).includes('[native code]'));
}
