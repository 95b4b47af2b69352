// A bundler makes a chunk of the modules that the same `import()`s lead to. Each feature uses other modules of its tag, which
// would cut the tag into scores of chunks. So for bundlers, each import goes through a file that leads to all of its tag.
import { dirname, join, relative } from 'node:path';

/** `parts` are those of units.mjs. Gives `{ path, text }` for those files, and for a new `importsFile` that uses them. */
export function throughWholeTags(parts, importsFile) {
  const folder = dirname(importsFile.path);
  const specifier = (from, path) =>
    relative(from, path)
      .replaceAll('\\', '/')
      .replace(/^(?!\.)/, './');
  const isTag = (name) => parts.get(name).root.endsWith('define.js');
  const files = [];
  let { text } = importsFile;
  for (const [name, { root, includes }] of parts) {
    const original = `import("${specifier(folder, root)}")`;
    if (!text.includes(original)) continue;
    const roots = [name, ...includes.filter((other) => other !== name && isTag(other))].map(
      (each) => parts.get(each).root,
    );
    const lines = roots.map((path) => `export * from '${specifier(join(folder, 'chunks'), path)}';\n`);
    files.push({ path: join(folder, 'chunks', `${name}.js`), text: lines.join('') });
    text = text.replace(original, `import("./chunks/${name}.js")`);
  }
  return [...files, { path: importsFile.path, text }];
}
