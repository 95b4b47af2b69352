// The core entry, bundled from the source so that these tests need no build.
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const entryPoints = [fileURLToPath(new URL('../../src/core.ts', import.meta.url))];
const { outputFiles } = await build({ entryPoints, bundle: true, format: 'esm', target: 'es2022', write: false });

export const coreUrl = `data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`;
export const core = await import(coreUrl);
