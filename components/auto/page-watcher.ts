// Finds our tags wherever they appear: in the page, in its templates and in its shadow roots.
import { addEarlyMembers } from './early-members.js';
import { isTag, TAGS, type Need, type Tag } from './imports.js';
import { isReady, load } from './loader.js';
import { isTemplate, needsOf, templateNeeds } from './needs.js';

export function watchPage(): void {
  const observer = new MutationObserver((records) => search(records.flatMap(({ addedNodes }) => [...addedNodes])));
  const watch = (root: Node): void => observer.observe(root, { childList: true, subtree: true });

  /** The needs of each tag are fetched together, and those of loose templates apart from them. */
  function search(roots: Node[]): void {
    const found = new Map<string, Set<Need>>();
    const add = (kind: string, needs: Need[]): unknown =>
      found.set(kind, new Set([...(found.get(kind) ?? []), ...needs]));
    for (const root of roots) {
      const walker = document.createTreeWalker(root, NodeFilter.SHOW_ELEMENT);
      for (let node: Node | null = root; node; node = walker.nextNode()) {
        const element = node as Element;
        const { localName, shadowRoot } = element;
        if (shadowRoot) {
          watch(shadowRoot);
          roots.push(shadowRoot);
        }
        if (isTag(localName) && !isReady(localName)) {
          add(localName, needsOf(element, localName));
        } else if (isTemplate(element) && !isTag(element.parentElement?.localName ?? '')) {
          add(localName, templateNeeds(element));
        }
      }
    }
    for (const needs of found.values()) void load(needs);
  }

  // No observer is told of a new shadow root.
  const { attachShadow } = Element.prototype;
  let isWatching = true;
  function attachWatchedShadow(this: Element, options: ShadowRootInit): ShadowRoot {
    const root = attachShadow.call(this, options);
    if (isWatching) watch(root);
    return root;
  }
  Element.prototype.attachShadow = attachWatchedShadow;

  const removeEarlyMembers = addEarlyMembers();
  watch(document);
  search([document]);
  // By then the page's scripts have set their properties, and the parser has filled every template.
  document.addEventListener('DOMContentLoaded', () => search([document]));
  void Promise.all((Object.keys(TAGS) as Tag[]).map((tag) => customElements.whenDefined(tag))).then(() => {
    isWatching = false;
    observer.disconnect();
    removeEarlyMembers();
    // Another library may have wrapped it since.
    if (Element.prototype.attachShadow === attachWatchedShadow) Element.prototype.attachShadow = attachShadow;
  });
}
