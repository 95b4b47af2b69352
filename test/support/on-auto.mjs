// Moves a page that was written for the single file to dist/auto.js, as docs/features.md tells a user to.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import * as core from 'bind-elements/core';
import { root } from '../../scripts/entries.mjs';

export function copyAuto(folder) {
  for (const name of ['auto.js', 'auto']) cpSync(join(root, 'dist', name), join(folder, name), { recursive: true });
}

/** With auto.js, the page's `load` event may come before its elements have their code. */
export function elementsLoaded(page) {
  const tags = 'bind-list, bind-pager, bind-spinner, bind-view';
  return page.$$eval(tags, (elements) => Promise.all(elements.map(({ updateComplete }) => updateComplete)));
}

const SINGLE_FILE = String.raw`(?:bind-elements|[\w./-]*bind-elements\.min\.js)`;

/** `url` leads from the page to the folder that has auto.js, and ends in a slash. */
export function onAuto(text, url) {
  const imports = (_, list) => {
    const names = list.match(/\w+/g);
    const from = (file, some) => (some.length > 0 ? `import { ${some} } from '${url}auto/${file}.js';` : '');
    const ofCore = names.filter((name) => name in core);
    const others = names.filter((name) => !(name in core));
    return `import '${url}auto.js';${from('core', ofCore)}${from('templates', others)}`;
  };
  return text
    .replace(new RegExp(String.raw`import \{([^}]+)\} from '${SINGLE_FILE}';`, 'g'), imports)
    .replace(new RegExp(`(?<=import '|src=")${SINGLE_FILE}(?=['"])`, 'g'), `${url}auto.js`);
}
