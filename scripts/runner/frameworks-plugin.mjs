import { execFileSync } from 'node:child_process';
import { build } from 'esbuild';
import { root } from '../entries.mjs';

const REACT = ['react', 'react-dom', 'react-dom/client', 'react-hook-form'];
const REACT_URL = '/__react.js';

/** In a process of its own, because React cannot load under the console that the runner puts in place. */
function namesIn(name) {
  const code = `Object.keys(require('${name}')).join()`;
  return execFileSync(process.execPath, ['-p', code], { cwd: root, encoding: 'utf8' }).trim().split(',');
}

/** React is CommonJS, so its packages become one module with all their names. */
async function bundleReact() {
  const homes = new Map(REACT.flatMap((from) => namesIn(from).map((name) => [name, from])));
  const contents = [...homes].map(([name, from]) => `export { ${name} } from '${from}';`).join('');
  const define = { 'process.env.NODE_ENV': '"development"' };
  const stdin = { contents, resolveDir: root };
  return (await build({ stdin, bundle: true, format: 'esm', define, write: false })).outputFiles[0].text;
}

/** Gives the browser tests React and Vue, in the development builds that warn. */
export function frameworksPlugin() {
  let react;
  return {
    name: 'frameworks',
    resolveImport({ source }) {
      if (source === 'vue') return '/node_modules/vue/dist/vue.esm-browser.js';
      return REACT.includes(source) ? REACT_URL : undefined;
    },
    serve: ({ path }) => (path === REACT_URL ? (react ??= bundleReact()) : undefined),
  };
}
