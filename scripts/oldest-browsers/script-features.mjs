// Finds the features of JavaScript and the DOM that a node of TypeScript's tree uses. Each is `{ name, feature }`.
import ts from 'typescript';
import { lookUp, mdn } from './support.mjs';

const { api } = mdn;
const { builtins } = mdn.javascript;

/** TypeScript's names for types that MDN files under another. */
const mdnNames = {
  ReadonlyArray: 'Array',
  ReadonlyMap: 'Map',
  ReadonlySet: 'Set',
  IteratorObject: 'Iterator',
  globalThis: 'Window',
};

/** The names of a type and of all that it extends, nearest first. */
function typeNames(type, checker) {
  if (type.isUnionOrIntersection()) return type.types.flatMap((each) => typeNames(each, checker));
  const apparent = checker.getApparentType(type);
  const declared = apparent.target ?? apparent;
  const bases = declared.isClassOrInterface() || checker.isTupleType(declared) ? checker.getBaseTypes(declared) : [];
  const name = declared.symbol?.name;
  return [lookUp(mdnNames, name) ?? name, ...bases.flatMap((base) => typeNames(base, checker))].filter(Boolean);
}

const isCast = (node) => ts.isAsExpression(node) || ts.isParenthesizedExpression(node) || ts.isNonNullExpression(node);
const uncast = (node) => (isCast(node) ? uncast(node.expression) : node);

/** Whether the project implements the symbol, as opposed to declaring that the browser has it. */
function isOurs(symbol) {
  const isImplemented = (node) =>
    !node.getSourceFile().isDeclarationFile && !ts.isTypeElement(node) && !(node.flags & ts.NodeFlags.Ambient);
  return Boolean(symbol?.declarations?.some(isImplemented));
}

const findGlobal = (name) => lookUp(api, name) ?? lookUp(builtins, name) ?? lookUp(api.Window, name);

function findMember(receiver, name, checker) {
  // A cast is how code reaches a member that TypeScript does not know yet, so the type under it counts too.
  const owners = [receiver, uncast(receiver)].flatMap((node) => typeNames(checker.getTypeAtLocation(node), checker));
  if (owners.includes('CSSStyleDeclaration')) {
    const property = lookUp(mdn.css.properties, name.replace(/[A-Z]/g, '-$&').toLowerCase());
    if (property) return property;
  }
  const global = uncast(receiver);
  const isGlobal = ts.isIdentifier(global) && !isOurs(checker.getSymbolAtLocation(global));
  const candidates = [
    isGlobal && (lookUp(api, global.text, `${name}_static`) ?? lookUp(builtins, global.text, name)),
    ...owners.map((owner) => lookUp(api, owner, name) ?? lookUp(builtins, owner, name)),
    // MDN files the members of mixins such as ParentNode under the classes that have them.
    owners.includes('Node') && lookUp(api.Element, name),
    owners.includes('Window') && findGlobal(name),
    name.startsWith('on') && findEvent(name.slice(2)),
  ];
  return candidates.find(Boolean);
}

/** An event of elements, documents or windows. */
export function findEvent(type) {
  const targets = [api.Element, api.HTMLElement, api.Document, api.Window];
  return targets.map((target) => lookUp(target, `${type}_event`)).find(Boolean);
}

function findFeature(node, checker) {
  if (!ts.isIdentifier(node) || ts.isPartOfTypeNode(node)) return undefined;
  const { parent, text } = node;
  if (ts.isBindingElement(parent) && (parent.propertyName ?? parent.name) === node) {
    const source = ts.isObjectBindingPattern(parent.parent) && parent.parent.parent.initializer;
    const isPlatform = source && !isOurs(checker.getTypeAtLocation(source).getProperty(text));
    return isPlatform ? findMember(source, text, checker) : undefined;
  }
  if (isOurs(checker.getSymbolAtLocation(node))) return undefined;
  if (ts.isPropertyAccessExpression(parent) && parent.name === node)
    return findMember(parent.expression, text, checker);
  return parent.name === node || parent.propertyName === node ? undefined : findGlobal(text);
}

/** The feature that an identifier names and, if it is called, the options that it is given. */
export function scriptFeatures(node, checker) {
  const feature = findFeature(node, checker);
  if (!feature) return [];
  const callee = node.parent.name === node ? node.parent : node;
  const args = callee.parent.expression === callee ? (callee.parent.arguments ?? []) : [];
  const options = args
    .filter(ts.isObjectLiteralExpression)
    .flatMap(({ properties }) => properties.flatMap(({ name }) => name?.text ?? []))
    .map((name) => ({
      name,
      feature: lookUp(feature, `options_${name}_parameter`) ?? lookUp(feature, `${name}_option`),
    }));
  return [{ name: node.text, feature }, ...options];
}
