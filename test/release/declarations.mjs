// What the built declarations give to a user who imports the package by its name.
import { join, resolve } from 'node:path';
import ts from 'typescript';
import { root } from '../../scripts/entries.mjs';

const isPublic = ({ valueDeclaration }) =>
  !valueDeclaration ||
  !(ts.getCombinedModifierFlags(valueDeclaration) & ts.ModifierFlags.NonPublicAccessibilityModifier);

export class Declarations {
  #checker;
  #dist;
  /** For each entry, the symbols of its exports by their names. */
  #exports = new Map();

  /** `checkout` has been built. */
  constructor(entries, checkout = root) {
    const options = { module: ts.ModuleKind.NodeNext, target: ts.ScriptTarget.ES2023, strict: true, types: [] };
    const importer = join(checkout, 'importer.mts');
    const files = entries.map((entry) => {
      const { resolvedModule } = ts.resolveModuleName(entry, importer, options, ts.sys);
      if (!resolvedModule) throw new Error(`"${entry}" has no declarations.`);
      return resolvedModule.resolvedFileName;
    });
    const program = ts.createProgram(files, options);
    const checker = (this.#checker = program.getTypeChecker());
    this.#dist = join(checkout, 'dist');

    const target = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
    entries.forEach((entry, i) => {
      const module = checker.getSymbolAtLocation(program.getSourceFile(files[i]));
      const symbols = module ? checker.getExportsOfModule(module) : [];
      this.#exports.set(entry, new Map(symbols.map((symbol) => [symbol.name, target(symbol)])));
    });
  }

  exportsOf(entry) {
    return [...this.#exports.get(entry).keys()];
  }

  /** The public instance and static members of an export, inherited ones included. */
  membersOf(entry, name) {
    return this.#members(entry, name).map((member) => member.name);
  }

  /** Those of the members that this package declares, and not the platform or a library. */
  ownMembersOf(entry, name) {
    return this.#ownNames(this.#members(entry, name));
  }

  /** The props, events and slots of a React or Vue component, without those that any HTML element takes. */
  componentOf(entry, name) {
    const checker = this.#checker;
    const type = checker.getTypeOfSymbol(this.#exports.get(entry).get(name));
    const [signature] = [...type.getCallSignatures(), ...type.getConstructSignatures()];
    const namesIn = (symbol) => this.#ownNames(checker.getTypeOfSymbol(symbol).getProperties());
    const props = namesIn(signature.parameters[0]);
    const vueSlots = signature.getReturnType().getProperty('$slots');
    return {
      props: props.filter((prop) => !/^(?:on|render)[A-Z]/.test(prop)),
      events: props.filter((prop) => /^on[A-Z]/.test(prop)),
      slots: vueSlots ? namesIn(vueSlots) : props.filter((prop) => /^render[A-Z]/.test(prop)),
    };
  }

  #members(entry, name) {
    const symbol = this.#exports.get(entry).get(name);
    const types = [this.#checker.getDeclaredTypeOfSymbol(symbol), this.#checker.getTypeOfSymbol(symbol)];
    return types.flatMap((type) => type.getProperties()).filter(isPublic);
  }

  #ownNames(symbols) {
    const isInPackage = (node) => resolve(node.getSourceFile().fileName).startsWith(this.#dist);
    const isOwn = ({ declarations = [] }) => declarations.length === 0 || declarations.some(isInPackage);
    // The compiler's names for private members begin with "#", and for those whose key is a symbol with "__@".
    const names = symbols.filter(isOwn).map(({ name }) => name);
    return [...new Set(names)].filter((name) => !/^(?:prototype$|#|__@)/.test(name)).sort();
  }
}
