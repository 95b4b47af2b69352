import { dirname, relative, resolve } from 'node:path';
import { root } from './entries.mjs';

/** Each layer imports only from those before it. */
const domFree = [
  'src/observable/',
  'src/collections/',
  'src/text/',
  'src/core.',
  'src/expression/',
  'src/geometry/',
  'src/selection/',
];
const layers = [...domFree, 'src/template/', 'src/items/', 'src/loading/', 'components/', 'checker/'];

/** ESLint patterns for the layers that have to run in Node and in Workers. */
export const domFreeFiles = domFree.map((layer) => (layer.endsWith('/') ? `${layer}**/*.ts` : `${layer}ts`));

function layerOf(path) {
  const name = relative(root, path).replaceAll('\\', '/');
  return layers.findIndex((layer) => name.startsWith(layer));
}

/** An ESLint rule that holds the order of the layers, for imports of types too. */
export const layerOrder = {
  meta: { type: 'problem', schema: [] },
  create(context) {
    const own = layerOf(context.filename);
    const report = (node, problem) => context.report({ node, message: `${problem} The order is ${layers.join(' ')}` });
    if (own < 0) return { Program: (node) => report(node, 'This file is in no layer.') };

    function check({ source }) {
      const specifier = source?.value;
      if (typeof specifier !== 'string') return;
      if (specifier.startsWith('.')) {
        const other = layerOf(resolve(dirname(context.filename), specifier));
        if (other < 0 || other > own) report(source, `${layers[own]} may import only from the layers before it.`);
      } else if (/^bind-elements(?:\/|$)/.test(specifier)) {
        report(source, 'Import the file, not the package.');
      } else if (own < domFree.length && /^@?lit\b/.test(specifier)) {
        report(source, `${layers[own]} runs without a DOM, so without Lit.`);
      }
    }
    return {
      'ImportDeclaration, ImportExpression, ExportNamedDeclaration, ExportAllDeclaration, TSImportType': check,
    };
  },
};
