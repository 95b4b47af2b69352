// What is reported, and where, with each version of TypeScript.
import { describe, test } from 'node:test';
import { PAGES, SCRIPTS } from './cases.mjs';
import { MODEL } from './model.mjs';
import { assertErrors, checkAsJson, makeProject, TYPESCRIPT, unmark } from './project.mjs';

const cases = [
  ...Object.entries(PAGES).map(([name, marked], index) => ({ name, file: `page-${index}.html`, ...unmark(marked) })),
  ...Object.entries(SCRIPTS).map(([file, marked]) => ({ name: file, file, ...unmark(marked) })),
];
const files = { ...MODEL, ...Object.fromEntries(cases.map(({ file, text }) => [file, text])) };

for (const version of Object.keys(TYPESCRIPT)) {
  describe(`with TypeScript ${version}`, () => {
    let result;
    for (const { name, file, expected } of cases) {
      test(name, () => {
        result ??= checkAsJson(makeProject(files, version));
        assertErrors(
          result.errors.filter((error) => error.file === file),
          expected,
        );
      });
    }
  });
}
