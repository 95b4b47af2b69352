// What the built declarations give to a user who imports the package by its name.
import { join } from 'node:path';
import ts from 'typescript';
import { root } from '../../scripts/entries.mjs';

/** Maps each entry to its exports, and each export to the symbols of its public instance and static members. */
export function declaredExports(entries) {
  const options = { module: ts.ModuleKind.NodeNext, target: ts.ScriptTarget.ES2023, strict: true, types: [] };
  const importer = join(root, 'importer.mts');
  const files = entries.map((entry) => {
    const { resolvedModule } = ts.resolveModuleName(entry, importer, options, ts.sys);
    if (!resolvedModule) throw new Error(`"${entry}" has no declarations.`);
    return resolvedModule.resolvedFileName;
  });
  const program = ts.createProgram(files, options);
  const checker = program.getTypeChecker();

  const isPublic = ({ valueDeclaration }) =>
    !valueDeclaration ||
    !(ts.getCombinedModifierFlags(valueDeclaration) & ts.ModifierFlags.NonPublicAccessibilityModifier);
  function membersOf(exported) {
    const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
    const types = [checker.getDeclaredTypeOfSymbol(symbol), checker.getTypeOfSymbol(symbol)];
    return types.flatMap((type) => type.getProperties()).filter(isPublic);
  }

  return new Map(
    entries.map((entry, i) => {
      const exports = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(files[i])));
      return [entry, new Map(exports.map((symbol) => [symbol.name, membersOf(symbol)]))];
    }),
  );
}
