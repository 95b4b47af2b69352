// Every contestant, ours included, becomes one script by the same steps.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { transformAsync } from '@babel/core';
import solid from 'babel-preset-solid';
import { build, transform } from 'esbuild';
import { root } from '../scripts/entries.mjs';

const packages = {
  name: 'packages',
  setup(bundler) {
    // From the checkout, the package's own name leads through its `exports` to dist/, as it does for a user.
    bundler.onResolve({ filter: /^bind-elements(\/|$)/ }, ({ path, kind, resolveDir }) =>
      resolveDir.startsWith(join(root, 'bench')) ? bundler.resolve(path, { kind, resolveDir: root }) : undefined,
    );
    // Our components must get the same copy of their framework as the page.
    bundler.onResolve({ filter: /^(react|react-dom|vue)$/ }, ({ path, kind, resolveDir }) =>
      resolveDir.startsWith(join(root, 'dist'))
        ? bundler.resolve(path, { kind, resolveDir: join(root, 'bench') })
        : undefined,
    );
    // The files of auto.js are served as they are shipped, so the browser fetches them.
    bundler.onResolve({ filter: /^\/auto\// }, () => ({ external: true }));
    // A style sheet is imported as minified text. So it travels in the script, as the styles of our elements do.
    bundler.onLoad({ filter: /\.css$/ }, async ({ path }) => {
      const { code } = await transform(readFileSync(path), { loader: 'css', minify: true, legalComments: 'none' });
      return { contents: code, loader: 'text' };
    });
    // On localhost, Vaadin would gather usage statistics and send them home.
    bundler.onLoad({ filter: /vaadin-usage-statistics\.js$/ }, () => ({
      contents: 'export function usageStatistics() {}',
    }));
    bundler.onLoad({ filter: /\.jsx$/ }, async ({ path }) => {
      const { code } = await transformAsync(readFileSync(path, 'utf8'), { filename: path, presets: [solid] });
      return { contents: code };
    });
  },
};

/** The code of a suite's page.js with one of its contestants. */
export async function bundleContestant(suite, contestant, { minify }) {
  const contents = `import * as contestant from './contestants/${contestant}';
    import { drive } from './page.js';
    globalThis.driver = drive(contestant);`;
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: join(root, 'bench', suite) },
    bundle: true,
    format: 'esm',
    minify,
    // The production builds of React and Vue, also for a profile.
    define: { 'process.env.NODE_ENV': '"production"' },
    // With the comments goes any compile hint, which would move a contestant's compiling out of the timed steps.
    legalComments: 'none',
    plugins: [packages],
    write: false,
  });
  const [{ text }] = outputFiles;
  if (text.includes('FunctionsCalledOnLoad')) throw new Error(`The script of ${contestant} has a compile hint.`);
  return text;
}
