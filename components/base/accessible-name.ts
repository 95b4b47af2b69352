/** An element's name as text, for the part in its shadow root that has the role: ids do not reach in there. */
export function accessibleName(host: HTMLElement, labels: Iterable<Node> = []): string | null {
  const root = host.getRootNode() as Document;
  const named = host
    .getAttribute('aria-labelledby')
    ?.split(/\s+/)
    .map((id) => root.getElementById?.(id));
  // A label may be wrapped around the element, whose content is its value and not its name.
  const textOf = (node: Node | null): string =>
    !node || node === host ? '' : node instanceof Text ? node.data : [...node.childNodes].map(textOf).join('');
  const join = (nodes: Iterable<Node | null>): string => [...nodes].map(textOf).join(' ').trim();
  return join(named ?? []) || host.getAttribute('aria-label') || join(labels) || host.title || null;
}
