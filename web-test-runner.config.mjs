import { esbuildPlugin } from '@web/dev-server-esbuild';
import { defaultReporter } from '@web/test-runner';
import { a11ySnapshotPlugin } from '@web/test-runner-commands/plugins';
import { entries, root } from './scripts/entries.mjs';
import { commandsPlugin } from './scripts/runner/commands-plugin.mjs';
import { countReporter } from './scripts/runner/count-reporter.mjs';
import { frameworksPlugin } from './scripts/runner/frameworks-plugin.mjs';
import { launcherFor } from './scripts/runner/launchers.mjs';
import { engineNames } from './scripts/runner/settings.mjs';
import { timeReporter } from './scripts/runner/time-reporter.mjs';
import { freePort } from './scripts/server.mjs';

export default {
  rootDir: root,
  files: 'test/**/*.test.ts',
  browsers: await Promise.all(engineNames.map(launcherFor)),
  // One engine at a time. Its launcher says how many files run at once.
  concurrentBrowsers: 1,
  // Given "localhost" or "127.0.0.1", the runner listens on every interface. It takes any other spelling at its word.
  hostname: 'LOCALHOST',
  port: await freePort(),
  // Without the "development" condition, Lit resolves to its production build.
  nodeResolve: { browser: true, exportConditions: ['browser', 'production'] },
  plugins: [
    { name: 'own-entries', resolveImport: ({ source }) => entries[source] && `/${entries[source]}` },
    frameworksPlugin(),
    esbuildPlugin({ ts: true, target: 'es2022' }),
    a11ySnapshotPlugin(),
    commandsPlugin(),
  ],
  // The first script is there for captureErrors() in test/support.
  testRunnerHtml: (framework) => `<!doctype html>
    <html lang="en">
      <head>
        <script>addEventListener('error', (event) => globalThis.interceptError?.(event));</script>
        <script>globalThis.MONKEY_SEEDS = ${Number(process.env.MONKEY_SEEDS) || 1};</script>
      </head>
      <body><script type="module" src="${framework}"></script></body>
    </html>`,
  reporters: [defaultReporter({ reportTestProgress: Boolean(process.stdout.isTTY) }), timeReporter(), countReporter()],
  browserStartTimeout: 120_000,
  testsStartTimeout: 120_000,
  testsFinishTimeout: 300_000 * (Number(process.env.MONKEY_SEEDS) || 1),
  testFramework: { config: { timeout: 20_000 } },
};
