import { fail } from '../expression/error.js';
import { hasBinding } from '../expression/scan.js';
import { adapters, inverseAdapters } from './adapters.js';
import { compileLone, compileText } from './bound-text.js';
import { boxContent, copyContent, isBlank, isTemplate, trimContent } from './content.js';
import { toPrintable } from './conversions.js';
import { elementSpecs, faultSpec } from './element-specs.js';
import type { Part, PartSpec } from './part.js';
import { Plan, type Position } from './plan.js';
import { checkContent } from './sinks.js';
import type { Variables } from './variables.js';
import { View } from './view.js';

/** White space between the children of these is never shown, so clones can do without it. */
const NO_TEXT = /^(?:table|thead|tbody|tfoot|tr|colgroup|select|optgroup)$/;

/** What the content becomes: left as written, without the indentation around it, or one element. */
export type Shape = 'inline' | 'trimmed' | 'boxed';

type Analysis = Partial<Record<Shape, Plan>> & { adapters: unknown; inverses: unknown };

/** The method by which an element learns that the view around it was disposed of. */
export const RELEASE = Symbol();

/** The property in which a template that was made in code may bring its own plan. */
export const PLAN = Symbol();

const analyses = new WeakMap<Element, Analysis>();
const origins = new WeakMap<Node, HTMLTemplateElement>();
const scopes = new WeakMap<Node, Variables>();

/** The plan of a template. It is made once, and again only after the adapter registries change. */
export function planOf(template: HTMLTemplateElement, shape: Shape): Plan {
  if (PLAN in template) return template[PLAN] as Plan;
  const origin = origins.get(template) ?? template;
  let analysis = analyses.get(origin);
  if (analysis?.adapters !== adapters.entries || analysis.inverses !== inverseAdapters.entries) {
    analyses.set(origin, (analysis = { adapters: adapters.entries, inverses: inverseAdapters.entries }));
  }
  // An empty template may still be waiting for the parser or a framework to fill it.
  if (!origin.hasChildNodes() && !origin.content?.hasChildNodes()) return analyse(origin, shape);
  return (analysis[shape] ??= analyse(origin, shape));
}

/** The variables around a custom element that stands in a template, for the templates that it renders itself. */
export function enclosingScope(element: Element): Variables | undefined {
  return scopes.get(element);
}

function analyse(template: HTMLTemplateElement, shape: Shape): Plan {
  const content = copyContent(template);
  if (shape !== 'inline') trimContent(content);
  if (shape === 'boxed') boxContent(content);
  // A view's first and last nodes must be fixed, and conditional content is inserted after its marker.
  if (!content.lastChild || isTemplate(content.lastChild)) content.append('');
  const positions: Position[] = [];
  visitChildren(content, positions);
  return new Plan(content, positions);
}

function visitChildren(parent: ParentNode, positions: Position[]): void {
  for (const node of [...parent.childNodes]) {
    if (isTemplate(node)) visitTemplate(node, positions);
    else if (node instanceof Element) visitElement(node, positions);
    else if (isBlank(node) && NO_TEXT.test((parent as Element).localName)) node.remove();
    else if (node instanceof Text) visitText(node, positions);
  }
}

function visitElement(element: Element, positions: Position[]): void {
  const specs = elementSpecs(element);
  if (element.localName.includes('-')) {
    positions.push({ node: element, spec: { source: '', setup: enclose } });
  }
  // Children first: a `<select>` needs its options before its value, and a scroller its content before an offset.
  visitChildren(element, positions);
  for (const spec of specs) positions.push({ node: element, spec });
  const ref = element.getAttribute('ref');
  if (ref) positions.push({ node: element, spec: { source: '', ref } });
}

function enclose(part: Part): void {
  const { node, view } = part;
  scopes.set(node, view);
  part.dependant = { dispose: () => (node as { [RELEASE]?(): void })[RELEASE]?.() };
}

function visitText(node: Text, positions: Position[]): void {
  const source = node.data;
  if (!hasBinding(source)) return;
  node.data = '';
  try {
    if (node.parentElement) checkContent(node.parentElement);
    const text = compileText(source)!;
    if (text.expression?.assign) fail('Text cannot be bound both ways', 'Use @{…}.');
    const read: PartSpec['read'] = text.expression ? (part) => toPrintable(text.read(part)) : text.read;
    positions.push({ node, spec: { source: text.source, solo: !text.simple, read, write: writeText } });
  } catch (error) {
    positions.push({ node, spec: faultSpec(error, source.trim()) });
  }
}

const writeText: PartSpec['write'] = ({ node }, value) => {
  (node as Text).data = (value ?? '') as string;
};

function visitTemplate(template: HTMLTemplateElement, positions: Position[]): void {
  const condition = template.getAttribute('when');
  if (condition === null || template.slot) {
    // It belongs to the element around it. Its clones share one analysis.
    positions.push({ node: template, spec: { source: '', setup: ({ node }) => origins.set(node, template) } });
    return;
  }
  const marker = template.ownerDocument.createComment('');
  template.replaceWith(marker);
  try {
    if (marker.parentElement) checkContent(marker.parentElement);
    positions.push({ node: marker, spec: conditionalSpec(template, condition) });
  } catch (error) {
    positions.push({ node: marker, spec: faultSpec(error, `when="${condition}"`) });
  }
}

function conditionalSpec(template: HTMLTemplateElement, condition: string): PartSpec {
  const text = compileLone(condition);
  return {
    source: text.source,
    solo: !text.simple,
    read: (part) => !!text.read(part),
    write(part, shown) {
      const old = part.dependant as View | undefined;
      part.dependant = undefined;
      old?.dispose();
      old?.remove();
      if (!shown) return;
      const view = (part.dependant = new View(planOf(template, 'inline'), part.view.owner, part.view));
      view.update();
      view.insertAfter(part.node);
    },
  };
}
