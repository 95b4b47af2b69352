import assert from 'node:assert/strict';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';

test('the types of the model say what its values are', () => {
  const file = fileURLToPath(new URL('../observable/types.ts', import.meta.url));
  const options = { strict: true, noEmit: true, skipLibCheck: true, target: 'es2023', module: 'nodenext', types: [] };
  const program = ts.createProgram([file], ts.convertCompilerOptionsFromJson(options, '.').options);
  const diagnostics = program.getSemanticDiagnostics(program.getSourceFile(file));
  const host = { getCanonicalFileName: String, getCurrentDirectory: () => '.', getNewLine: () => '\n' };
  assert.equal(ts.formatDiagnostics(diagnostics, host), '');
});
