/** Whether a value of `loading` says that items are on their way. Other words, such as an image's `lazy`, do not. */
export function meansLoading(value: unknown): boolean {
  return typeof value === 'string' ? /^(?:true|loading)?$/.test(value) : !!value;
}
