import { readFileSync } from 'node:fs';
import { dirname, isAbsolute, relative } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { readText } from './files.js';
import type { Environment } from './translate/context.js';
import { elementsOf } from './translate/manifest.js';

// Relative to the built command, dist/checker/cli.js.
const MANIFEST = new URL('../custom-elements.json', import.meta.url);
const VOCABULARY = fileURLToPath(new URL('vocabulary.js', import.meta.url));

let elements: Environment['elements'] | undefined;

/** What the translation of a file needs from the disk. */
export function environmentFor(path: string): Environment {
  const route = relative(dirname(path), VOCABULARY);
  return {
    elements: (elements ??= elementsOf(JSON.parse(readFileSync(MANIFEST, 'utf8')))),
    vocabulary: (isAbsolute(route) ? route : `./${route}`).replaceAll('\\', '/'),
    readData(url) {
      // Which folder a server's root is, only the server knows.
      if (/^[/\\]/.test(url.trim())) return undefined;
      try {
        return readText(fileURLToPath(new URL(url, pathToFileURL(path))));
      } catch {
        return undefined;
      }
    },
  };
}
