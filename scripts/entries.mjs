import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The checkout. */
export const root = fileURLToPath(new URL('..', import.meta.url));

/** The text of a file of the checkout. */
export const read = (path) => readFileSync(join(root, path), 'utf8');

/** Each file in such a folder of components/ is an entry of its name. */
function entriesIn(folder) {
  return Object.fromEntries(
    readdirSync(join(root, 'components', folder)).map((file) => [
      `bind-elements/${folder}/${file.replace(/\.ts$/, '')}`,
      `components/${folder}/${file}`,
    ]),
  );
}

/** These import a framework, which is an optional peer. */
export const frameworkEntries = {
  'bind-elements/react': 'components/frameworks/react/index.ts',
  'bind-elements/vue': 'components/frameworks/vue/index.ts',
  'bind-elements/lean/react': 'components/frameworks/react/lean.ts',
  'bind-elements/lean/vue': 'components/frameworks/vue/lean.ts',
};

/** It has no file at the top of dist/, where auto.js is the same code for a script tag. */
export const AUTO = 'bind-elements/auto';

/** The source file of each entry point, by the name that users import. */
export const entries = {
  'bind-elements': 'components/index.ts',
  [AUTO]: 'components/auto/index.ts',
  'bind-elements/core': 'src/core.ts',
  'bind-elements/list': 'components/list/index.ts',
  'bind-elements/pager': 'components/pager/index.ts',
  'bind-elements/spinner': 'components/spinner/index.ts',
  'bind-elements/view': 'components/view/index.ts',
  ...frameworkEntries,
  ...entriesIn('lean'),
  ...entriesIn('features'),
};
