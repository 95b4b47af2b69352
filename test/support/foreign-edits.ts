// What translators, highlighters and other extensions do to a page's text.

export function textNodes(root: Node): Text[] {
  const walker = root.ownerDocument!.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  const nodes: Text[] = [];
  while (walker.nextNode()) nodes.push(walker.currentNode as Text);
  return nodes.filter(({ data }) => data.trim());
}

function wrapped(tag: string, ...children: (Node | string)[]): HTMLElement {
  const element = document.createElement(tag);
  element.append(...children);
  return element;
}

/** Each leaves `text` where the node was. */
export const EDITS: Record<string, (node: Text, text: string) => void> = {
  'replaced by <font>': (node, text) => node.replaceWith(wrapped('font', wrapped('font', text))),
  'replaced by another text node': (node, text) => node.replaceWith(text),
  'rewritten in place': (node, text) => void (node.data = text),
  wrapped(node, text) {
    const wrapper = wrapped('span');
    node.replaceWith(wrapper);
    wrapper.append(Object.assign(node, { data: text }));
  },
  'split and marked'(node, text) {
    node.data = text;
    const rest = node.splitText(1);
    rest.replaceWith(wrapped('mark', rest.data));
  },
};

/** Changes the nodes, and not the words. */
export function editText(node: Text, random: (limit: number) => number): void {
  const edits = Object.values(EDITS);
  edits[random(edits.length)](node, node.data);
}

/** Gives every text other words, as a browser's translator does unless another edit is named. */
export function translate(root: Node, edit = EDITS['replaced by <font>']): void {
  for (const node of textNodes(root)) edit(node, `«${node.data}»`);
}
