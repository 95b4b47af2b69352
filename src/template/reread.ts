/** The method by which an element learns that any value which its bindings read may have changed. */
export const REREAD = Symbol();
