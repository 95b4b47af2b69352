import { isText } from '../../../../src/template/content.js';
import { unshadowed } from '../../../../src/template/unshadowed.js';

/** Copying an element's style takes about a millisecond, and a row may hold a whole list. */
const MAX_ELEMENTS = 250;
const SVG = 'http://www.w3.org/2000/svg';

/**
 * A picture of an element as it is drawn now, shadow trees included, made of plain elements with their computed styles.
 * A clone would need the page's style sheets, and would start custom elements, frames and videos a second time.
 */
export function snapshot(root: HTMLElement): HTMLElement {
  const page = root.ownerDocument;
  let budget = MAX_ELEMENTS;

  function copy(node: Node): Node[] {
    if (isText(node)) return [page.createTextNode(node.data)];
    if (node.nodeType !== Node.ELEMENT_NODE) return [];
    const element = unshadowed(node as HTMLElement);
    const style = getComputedStyle(node as Element);
    if (style.display === 'none' || budget-- <= 0) return [];
    const twin = styled(blankLike(element), style);
    if (element.matches('select, textarea')) {
      const { selectedOptions, value } = node as HTMLSelectElement;
      twin.append(selectedOptions ? (selectedOptions[0]?.label ?? '') : value);
    } else if (element.localName === 'use') {
      // An id does not reach into the shadow root where the picture is shown.
      const id = (node as SVGUseElement).href.baseVal.replace(/^#/, '');
      const definitions = page.createElementNS(SVG, 'defs');
      definitions.append((element.getRootNode() as Document).getElementById(id)?.cloneNode(true) ?? '');
      return [definitions, twin];
    } else if (!element.matches('iframe, object, video, audio, canvas')) {
      const slotted = (node as HTMLSlotElement).assignedNodes?.() ?? [];
      const children = slotted.length > 0 ? slotted : [...(element.shadowRoot ?? element).childNodes];
      twin.append(
        ...pseudo(node as Element, '::before'),
        ...children.flatMap(copy),
        ...pseudo(node as Element, '::after'),
      );
    }
    return [twin];
  }

  function pseudo(element: Element, name: string): Element[] {
    const style = getComputedStyle(element, name);
    if (/^(?:none|normal|)$/.test(style.content)) return [];
    const twin = styled(page.createElement('span'), style);
    twin.textContent = /^"(.*?)"/.exec(style.content)?.[1] ?? '';
    twin.style.content = '';
    return [twin];
  }

  function blankLike(element: HTMLElement): HTMLElement {
    if (element.namespaceURI === SVG || element.matches('input, progress, meter, br')) {
      return element.cloneNode() as HTMLElement;
    }
    if (element.localName === 'img') {
      return Object.assign(page.createElement('img'), { src: (element as HTMLImageElement).currentSrc, alt: '' });
    }
    if (!element.matches('canvas, video')) return page.createElement('div');
    const [width, height] = [element.clientWidth, element.clientHeight];
    const canvas = Object.assign(page.createElement('canvas'), { width, height });
    // A canvas without a size cannot be drawn.
    const { width: ownWidth, height: ownHeight, localName } = element as HTMLCanvasElement;
    if (localName === 'video' || ownWidth * ownHeight > 0) {
      canvas.getContext('2d')!.drawImage(element as HTMLCanvasElement, 0, 0, width, height);
    }
    return canvas;
  }

  return (copy(root)[0] ?? page.createElement('div')) as HTMLElement;
}

function styled(twin: HTMLElement, style: CSSStyleDeclaration): HTMLElement {
  for (const name of style) twin.style.setProperty(name, style.getPropertyValue(name));
  Object.assign(twin.style, { animation: 'none', transition: 'none', pointerEvents: 'none' });
  return twin;
}
