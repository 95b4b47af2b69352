import { hasBinding } from '../expression/scan.js';
import { adapters, inverseAdapters } from './adapters.js';
import { compileLone } from './bound-text.js';
import {
  boxContent,
  contentOf,
  copyContent,
  fenceContent,
  isBlank,
  isTemplate,
  isText,
  trimContent,
} from './content.js';
import { elementSpecs, faultSpec } from './element-specs.js';
import type { Part, PartSpec } from './part.js';
import { Plan, type Position } from './plan.js';
import { REREAD } from './reread.js';
import { checkContent } from './sinks.js';
import { textPosition } from './text-spec.js';
import { unshadowed } from './unshadowed.js';
import type { Variables } from './variables.js';
import { View } from './view.js';

/** White space between the children of these is never shown, so clones can do without it. */
const NO_TEXT = /^(?:table|thead|tbody|tfoot|tr|colgroup|select|optgroup)$/;

/**
 * What the content becomes: left as written, without the indentation around it, or one element. `loose` is `trimmed`
 * for nodes that the user places, who expects the first of them to be the template's own.
 */
export type Shape = 'inline' | 'trimmed' | 'boxed' | 'loose';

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
  if (!contentOf(origin).hasChildNodes()) return analyse(origin, shape);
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
  if (!content.lastChild || isTemplate(content.lastChild)) content.append(new Comment());
  const positions: Position[] = [];
  visitChildren(content, positions, shape === 'loose' ? content.firstChild : null);
  fenceContent(content, shape === 'loose');
  return new Plan(content, positions);
}

function visitChildren(parent: ParentNode, positions: Position[], staysFirst?: Node | null): void {
  for (const node of [...parent.childNodes]) {
    if (isTemplate(node)) visitTemplate(node, positions);
    else if (node instanceof Element) visitElement(node, positions);
    else if (isBlank(node) && NO_TEXT.test((parent as Element).localName)) node.remove();
    else if (isText(node)) visitText(node, positions, node === staysFirst);
  }
}

function visitElement(node: Element, positions: Position[]): void {
  const element = unshadowed(node);
  const specs = elementSpecs(element);
  if (element.localName.includes('-')) positions.push({ node, spec: { source: '', setup: enclose } });
  // Children first: a `<select>` needs its options before its value, and a scroller its content before an offset.
  visitChildren(element, positions);
  for (const spec of specs) positions.push({ node, spec });
  const ref = element.getAttribute('ref');
  if (ref) positions.push({ node, spec: { source: '', ref } });
}

function enclose(part: Part): void {
  const element = part.node as Node & { [RELEASE]?(): void; [REREAD]?(): void };
  scopes.set(element, part.view);
  part.dependant = { dispose: () => element[RELEASE]?.(), reread: () => element[REREAD]?.() };
}

function visitText(node: Text, positions: Position[], staysFirst: boolean): void {
  const source = node.data;
  if (!hasBinding(source)) return;
  node.data = '';
  try {
    positions.push(textPosition(node, source, staysFirst));
  } catch (error) {
    positions.push({ node, spec: faultSpec(error, source.trim()) });
  }
}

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
      part.dropDependant();
      old?.remove();
      if (!shown) return;
      const view = (part.dependant = new View(planOf(template, 'inline'), part.view.owner, part.view));
      view.update();
      view.insertAfter(part.node);
    },
  };
}
