/** What a list has rendered for a slot such as `header`, if anything. */
export function statusElement(list: Element, slot: string): HTMLElement | null {
  return list.querySelector(`:scope > [slot=${slot}]:not(template)`);
}
