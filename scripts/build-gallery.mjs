// Usage: npm run build:gallery [-- folder]
// Writes the gallery as static files, by default to site/. Its links are relative, so any path of any host can serve it.
import { cpSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { bundleLeanStory } from '../demo/bundle-story.mjs';
import '../demo/make-data.mjs';
import { root } from './entries.mjs';

const site = resolve(process.argv[2] ?? join(root, 'site'));
for (const path of ['demo', 'dist/bind-elements.min.js', 'dist/custom-elements.json']) {
  cpSync(join(root, path), join(site, path), { recursive: true, filter: (file) => !/\.(?:mjs|draft)$/.test(file) });
}
await bundleLeanStory(site);
writeFileSync(
  join(site, 'index.html'),
  '<!doctype html><html lang="en"><title>bind-elements</title><meta http-equiv="refresh" content="0; url=demo/index.html">\n',
);
console.log(`Wrote the gallery to ${site}`);
