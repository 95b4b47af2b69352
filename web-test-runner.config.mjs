import { esbuildPlugin } from '@web/dev-server-esbuild';
import { chromeLauncher } from '@web/test-runner-chrome';
import { a11ySnapshotPlugin } from '@web/test-runner-commands/plugins';
import puppeteer from 'puppeteer-core';
import { chromiumOptions } from './scripts/browser.mjs';
import { entries, root } from './scripts/entries.mjs';
import { freePort } from './scripts/server.mjs';

export default {
  rootDir: root,
  files: 'test/**/*.test.ts',
  browsers: [chromeLauncher({ puppeteer, launchOptions: await chromiumOptions() })],
  concurrency: 1,
  // Given "localhost" or "127.0.0.1", the runner listens on every interface. It takes any other spelling at its word.
  hostname: 'LOCALHOST',
  port: await freePort(),
  // Without the "development" condition, Lit resolves to its production build.
  nodeResolve: { browser: true, exportConditions: ['browser', 'production'] },
  plugins: [
    { name: 'own-entries', resolveImport: ({ source }) => entries[source] && `/${entries[source]}` },
    esbuildPlugin({ ts: true, target: 'es2022' }),
    a11ySnapshotPlugin(),
  ],
  browserStartTimeout: 120_000,
  testsStartTimeout: 120_000,
  testsFinishTimeout: 300_000,
  testFramework: { config: { timeout: 20_000 } },
};
