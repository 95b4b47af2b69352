import { fail } from '../expression/error.js';

const URL_NAME = /^(?:(?:xlink:)?href|src|(?:form)?action|data|poster|cite|background|ping|codebase)$/i;
/** SVG animation can write these values into a link's `href`. */
const ANIMATED_NAME = /^(?:to|from|by|values)$/i;
const ANIMATION_TAG = /^(?:set|animate)$/;
/** These run whatever a `data:` URL holds. */
const EMBEDDING_TAG = /^(?:i?frame|object|embed|use|link)$/;
/** The browser goes to these URLs, except in an SVG picture. */
const NAVIGATED_NAME = /href$|action$/i;
const PICTURE_TAG = /^(?:image|feImage)$/;
const HTML_DATA = 'data:(?:text/html|application/xhtml)';
/** The types that are shown as a document which can run script, and those that leave the browser to guess. */
const DOCUMENT_DATA = 'data:[^,;]*(?:html|[/+]xml|/xsl|multipart/|unknown|\\*)';
const LINK_TAG = /^(?:a|area)$/;
const URL_PART = /^(?:username|password|host|hostname|port|pathname|search|hash)$/;
const MARKUP_NAME = /^(?:srcdoc|(?:inner|outer)-?html)$/i;
const STYLE_SHEET_TEXT = /^(?:textContent|innerText)$/;

function refuse(what: string, hint = 'Data must not choose what code runs.'): never {
  return fail(`Refused to bind ${what}`, hint);
}

/** Throws for an element of which no attribute can safely be bound, not even through an adapter. */
export function checkElement({ localName }: Element): void {
  if (localName === 'script' || localName === 'base') refuse(`<${localName}>`);
}

/** Throws for the content of an element that is not plain text. */
export function checkContent({ localName }: Element): void {
  if (localName === 'script') refuse('the inside of <script>');
  if (localName === 'style') refuse('the inside of <style>', 'Bind a style-* or class-* attribute instead.');
}

/** Throws for an attribute or property that would turn data into code or markup, whatever the value. */
export function checkName(element: Element, name: string): void {
  const { localName } = element;
  if (/^on[a-z]/i.test(name) && (!localName.includes('-') || name.toLowerCase() in HTMLElement.prototype)) {
    refuse(`"${name}"`, `Use on-${name.slice(2).toLowerCase()}="@{() => …}" for a listener.`);
  }
  if (MARKUP_NAME.test(name)) refuse(`"${name}"`, 'Markup needs the unsafe-html attribute.');
  if (STYLE_SHEET_TEXT.test(name)) checkContent(element);
  if (
    /^(?:constructor|__proto__|prototype|attributename|http-?equiv)$/i.test(name) ||
    (name === 'protocol' && LINK_TAG.test(localName)) ||
    (name === 'content' && element.hasAttribute('http-equiv'))
  ) {
    refuse(`"${name}"`);
  }
}

/** Whether a property writes a part of a link's URL, which must then not be a script URL. */
export function isUrlPart({ localName }: Element, name: string): boolean {
  return LINK_TAG.test(localName) && URL_PART.test(name);
}

/** Whether a link saves its target whatever the data. A lone binding could remove the attribute. */
function alwaysDownloads(element: Element): boolean {
  return element.matches('a[download]:not([download^="@"][download$="}"])') && element.namespaceURI!.endsWith('html');
}

/** For a name that takes a URL, a function that throws if the text would run a script. */
export function urlCheckFor(element: Element, name: string): ((url: string) => void) | undefined {
  const { localName } = element;
  const animated = ANIMATION_TAG.test(localName) && ANIMATED_NAME.test(name);
  if (!animated && !URL_NAME.test(name)) return undefined;
  const navigates =
    animated || (NAVIGATED_NAME.test(name) && !PICTURE_TAG.test(localName) && !alwaysDownloads(element));
  const data = EMBEDDING_TAG.test(localName) ? 'data:' : navigates ? DOCUMENT_DATA : HTML_DATA;
  const script = new RegExp(`(?:^${animated ? '|;' : ''})(?:javascript:|vbscript:|${data})`, 'i');
  return (url) => {
    // URL parsers skip control characters and spaces, so they cannot hide a scheme.
    if (script.test(url.replace(/[^!-\uffff]|\s/g, ''))) {
      fail('Refused a script URL', 'Use an http(s) or relative URL, or a listener.');
    }
  };
}
