// Finds the features that a piece of CSS uses. Each is `{ name, feature, offset, prefixes }`.
import { parse, walk } from 'css-tree';
import { browsersWithout, lookUp, mdn } from './support.mjs';

const { properties, selectors, types } = mdn.css;
const atRules = mdn.css['at-rules'];

/** MDN files a function under the type that it gives, as `color.light-dark`, or at the top. */
function findFunction(name) {
  const groups = [
    types,
    types.color,
    types.image,
    types.gradient,
    types['easing-function'],
    types['transform-function'],
  ];
  return groups.map((group) => lookUp(group, name)).find(Boolean);
}

/** A keyword of a property that is itself missing needs no report, and no exemption, of its own. */
function findKeyword(property, name) {
  const feature = lookUp(properties, property);
  return feature && browsersWithout(feature).length === 0 ? lookUp(feature, name) : undefined;
}

/** `context` is what the text is: 'stylesheet', 'declarationList' or 'selectorList'. What `@supports` guards is left out. */
export function cssFeatures(text, context) {
  const found = [];
  let tree;
  try {
    tree = parse(text, { context, positions: true, parseCustomProperty: true });
  } catch {
    // Only a selector with a hole in it fails as a whole. In the other contexts, the parser skips what it cannot read.
    return found;
  }
  walk(tree, function (node) {
    const add = (name, feature, prefixes) => found.push({ name, feature, offset: node.loc.start.offset, prefixes });
    const property = this.declaration?.property;
    switch (node.type) {
      case 'Atrule':
        if (node.name === 'supports') return walk.skip;
        return void add(`@${node.name}`, lookUp(atRules, node.name));
      case 'Feature':
        return void add(node.name, lookUp(atRules, node.kind, node.name));
      case 'Declaration': {
        const isPrefixedToo = (prefix) =>
          this.block?.children.some((other) => other.property === prefix + node.property);
        return void add(node.property, lookUp(properties, node.property), ['-webkit-', '-moz-'].filter(isPrefixedToo));
      }
      case 'Identifier':
        return void add(`${property}:${node.name}`, findKeyword(property, node.name));
      case 'Function':
        return void add(`${node.name}()`, findFunction(node.name) ?? lookUp(properties, property, node.name));
      case 'Dimension':
        return void add(node.unit, lookUp(types.length, node.unit));
      case 'PseudoClassSelector':
        return void add(`:${node.name}`, lookUp(selectors, node.name));
      case 'PseudoElementSelector':
        return void add(`::${node.name}`, lookUp(selectors, node.name));
    }
  });
  return found;
}
