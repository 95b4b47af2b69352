// Serves the gallery on loopback, on PORT or 8000 or else any free port, and rebuilds when the source changes.
import { watch } from 'node:fs';
import { join } from 'node:path';
import { bundleLeanStory } from '../demo/bundle-story.mjs';
import '../demo/make-data.mjs';
import { compileCode, writeFiles } from './dist.mjs';
import { root } from './entries.mjs';
import { serve } from './server.mjs';

async function rebuild() {
  try {
    writeFiles(await compileCode());
    await bundleLeanStory();
  } catch (error) {
    // esbuild has printed its own errors already, and the next save may mend them.
    if (!error.errors) throw error;
  }
}

await bundleLeanStory();

let timer;
let building = Promise.resolve();
for (const folder of ['src', 'components']) {
  watch(join(root, folder), { recursive: true }, () => {
    clearTimeout(timer);
    timer = setTimeout(() => (building = building.then(rebuild)), 100);
  });
}

const home = '/demo/index.html';
const { url } = await serve({ home, port: Number(process.env.PORT || 8000) }).catch((error) => {
  if (error.code !== 'EADDRINUSE' || process.env.PORT) throw error;
  return serve({ home });
});
console.log(`The demo is at ${url}`);
