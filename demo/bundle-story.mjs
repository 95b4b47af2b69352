import { join } from 'node:path';
import { build } from 'esbuild';
import { root } from '../scripts/entries.mjs';

/** Bundles the script of the story "A smaller bundle" from dist/, as a user's build would, into `site`'s demo/data/. */
export function bundleLeanStory(site = root) {
  return build({
    absWorkingDir: root,
    entryPoints: ['demo/stories/lean-list.js'],
    outfile: join(site, 'demo/data/lean-list.min.js'),
    bundle: true,
    format: 'esm',
    minify: true,
  });
}
