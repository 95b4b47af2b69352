// The Custom Elements Manifest, read from the element classes, their base classes and their comments.
import { join, posix } from 'node:path';
import ts from 'typescript';
import { AUTO, entries, frameworkEntries, read, root } from './entries.mjs';

const textOf = (comment) => ts.getTextOfJSDocComment(comment)?.replace(/\s*\n\s*/g, ' ');
const describe = (node) => textOf(node.jsDoc?.at(-1).comment);
const typeOf = (node) => node.type && { text: node.type.getText().replace(/\s+/g, ' ') };
const hasFlag = (node, flags) => (ts.getCombinedModifierFlags(node) & flags) !== 0;
const initializers = (object) => new Map(object.properties.map((item) => [item.name.text, item.initializer]));

/** Tags of the form `@slot name - Description` or `@fires {Type} name - Description`. A default slot has no name. */
function readTags(node, tagName) {
  return ts
    .getJSDocTags(node)
    .filter((tag) => tag.tagName.text === tagName)
    .map((tag) => {
      const match = /^(?:\{(.+?)\} )?(?:(\S+) )?- (.+)$/.exec(textOf(tag.comment));
      if (!match)
        throw new Error(`Write "@${tagName} name - Description" on ${node.name.text}, not "${tag.getText()}".`);
      const [, type, name = '', description] = match;
      return { name, description, type: type && { text: type } };
    });
}

const baseOf = (node) => node.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)?.types[0];

/** The class and those of its ancestors that are ours, nearest first. */
function lineage(node, checker) {
  const base = baseOf(node);
  const parent = base && checker.getTypeAtLocation(base).symbol?.valueDeclaration;
  return parent && !parent.getSourceFile().isDeclarationFile ? [node, ...lineage(parent, checker)] : [node];
}

function isPublic(member) {
  const { Private, Protected, Static, Override } = ts.ModifierFlags;
  if (!member.name || !ts.isIdentifier(member.name) || ts.isSetAccessor(member)) return false;
  if (hasFlag(member, Private | Protected | Static) || member.getFullText().includes('@internal')) return false;
  // An override without a comment, such as connectedCallback, adds nothing to what every element has.
  return !hasFlag(member, Override) || Boolean(describe(member));
}

/** Lit's options for a property, as syntax, or undefined if it is not reactive. */
function litOptions(classes, name) {
  for (const { members } of classes) {
    const properties = members.find((member) => member.name?.text === 'properties')?.initializer;
    const options = properties && initializers(properties).get(name);
    if (options) return initializers(options);
  }
}

/** A boolean accessor that handles its attribute without Lit says so with the tag `@attribute`. */
const hasOwnAttribute = (member) => ts.getJSDocTags(member).some(({ tagName }) => tagName.text === 'attribute');

/** What the attribute takes: unlike its property, only text. */
function attributeType(member, options, checker) {
  if (hasOwnAttribute(member)) return 'boolean';
  const converter = options.get('type')?.text;
  if (converter === 'Boolean' || converter === 'Number') return converter.toLowerCase();
  const words = checker
    .getTypeAtLocation(member)
    .types?.filter(({ flags }) => !(flags & (ts.TypeFlags.Null | ts.TypeFlags.Undefined)));
  return words?.every((type) => type.isStringLiteral()) ? words.map(({ value }) => `'${value}'`).join(' | ') : 'string';
}

function readMethod(member) {
  const parameters = member.parameters.map((parameter) => ({
    name: parameter.name.getText(),
    type: typeOf(parameter),
    optional: Boolean(parameter.questionToken ?? parameter.initializer) || undefined,
  }));
  return { kind: 'method', parameters, return: { type: typeOf(member) } };
}

function readElement(node, tagName, checker) {
  const classes = lineage(node, checker);
  const members = new Map();
  const attributes = [];
  for (const member of classes.flatMap((owner) => owner.members.filter(isPublic))) {
    const name = member.name.text;
    if (members.has(name)) continue;
    const shared = { name, description: describe(member) };
    if (ts.isMethodDeclaration(member)) {
      members.set(name, { ...shared, ...readMethod(member) });
      continue;
    }
    const options = litOptions(classes, name);
    const given = options?.get('attribute');
    const hasAttribute = options ? given?.getText() !== 'false' : hasOwnAttribute(member);
    const attribute = hasAttribute ? (given?.text ?? name.toLowerCase()) : undefined;
    const hasSetter = member.parent.members.some((other) => ts.isSetAccessor(other) && other.name.text === name);
    const readonly = ts.isGetAccessor(member) ? !hasSetter : hasFlag(member, ts.ModifierFlags.Readonly);
    const reflects = options?.get('reflect')?.getText() === 'true' || hasOwnAttribute(member) || undefined;
    members.set(name, {
      ...shared,
      kind: 'field',
      type: typeOf(member),
      readonly: readonly || undefined,
      attribute,
      reflects,
    });
    if (!attribute) continue;
    attributes.push({
      ...shared,
      name: attribute,
      fieldName: name,
      type: { text: attributeType(member, options, checker) },
    });
  }
  const tags = (name) => classes.flatMap((owner) => readTags(owner, name));
  return {
    kind: 'class',
    customElement: true,
    name: node.name.text,
    tagName,
    description: describe(node),
    // The classes in between are not exported, so their members are listed as the element's own.
    superclass: { name: baseOf(classes.at(-1)).expression.getText(), package: 'lit' },
    attributes,
    members: [...members.values()],
    events: tags('fires'),
    slots: tags('slot'),
    cssParts: tags('csspart'),
    cssProperties: tags('cssprop'),
  };
}

/** One module for each entry point that has a single tag with all its features, such as `bind-elements/list`. */
export function createManifest() {
  const sources = Object.entries(entries).filter(
    ([entry]) => entry.split('/').length === 2 && !frameworkEntries[entry] && entry !== AUTO,
  );
  const published = JSON.parse(read('package.json')).exports;
  // Nothing here needs the standard library's types, and reading them would take most of the time.
  const options = { module: ts.ModuleKind.NodeNext, strict: true, noLib: true, types: [] };
  const program = ts.createProgram(
    sources.map(([, source]) => join(root, source)),
    options,
  );
  const checker = program.getTypeChecker();

  const modules = sources.map(([entry, source]) => {
    const path = posix.normalize(published[entry.replace('bind-elements', '.')].default);
    const declarations = checker
      .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(join(root, source))))
      .map(
        (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol).valueDeclaration,
      )
      .flatMap((node) => {
        const tag = node && ts.getJSDocTags(node).find(({ tagName }) => tagName.text === 'tagname');
        return tag ? [readElement(node, textOf(tag.comment), checker)] : [];
      });
    const exports = declarations.flatMap(({ name, tagName }) => [
      { kind: 'js', name, declaration: { name, module: path } },
      { kind: 'custom-element-definition', name: tagName, declaration: { name, module: path } },
    ]);
    return { kind: 'javascript-module', path, declarations, exports };
  });
  return { schemaVersion: '2.1.0', modules: modules.filter(({ declarations }) => declarations.length > 0) };
}
