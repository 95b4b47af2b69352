const CONTROL =
  'a[href], button, input, select, textarea, label, summary, audio, video, [contenteditable], [tabindex], bind-spinner';

/** Whether an event comes from a control inside `row`, and so belongs to that control. */
export function fromControl(event: Event, row: Element): boolean {
  const path = event.composedPath();
  return path.slice(0, Math.max(0, path.indexOf(row))).some((node) => (node as Element).matches?.(CONTROL));
}

export function hasControl(element: Element): boolean {
  return !!element.querySelector(CONTROL);
}
