import { build } from 'esbuild';
import { root } from '../scripts/entries.mjs';

/** Bundles the script of the story "A smaller bundle" from dist/, as a user's build would. */
export function bundleLeanStory() {
  return build({
    absWorkingDir: root,
    entryPoints: ['demo/stories/lean-list.js'],
    outfile: 'demo/data/lean-list.min.js',
    bundle: true,
    format: 'esm',
    minify: true,
  });
}
