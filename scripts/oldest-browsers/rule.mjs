import { cssFeatures } from './css-features.mjs';
import { findEvent, scriptFeatures } from './script-features.mjs';
import { browsersWithout, harmlessIfMissing, lookUp, mdn } from './support.mjs';

/** In a comment of the script or of its CSS: `optional-feature: name - What happens without it.` */
const EXEMPTION = /optional-feature: (\S+) - \S/g;

const messages = {
  unsupported:
    '{{name}} is missing from {{browsers}}, which the README says works. Use something older. Or, if the code tests for ' +
    'it or works without it, say so anywhere in this file: /* optional-feature: {{name}} - What happens without it. */ ' +
    'In CSS, @supports will do too, and so may a -webkit- twin in the same rule.',
  needless:
    'This file does not use {{name}}, or all the oldest browsers have it. Remove this comment, or correct the name.',
};

const findAttribute = (name) => lookUp(mdn.html.global_attributes, name);

/** The text of a string or template literal. A substitution becomes filler of its length, so that offsets hold. */
function literalText(node, sourceCode) {
  if (node?.type !== 'TemplateLiteral') return typeof node?.value === 'string' ? node.value : undefined;
  const holes = node.quasis.slice(1).map((quasi, i) => quasi.range[0] - node.quasis[i].range[1] + '${}'.length);
  const pieces = node.quasis.map((quasi) => sourceCode.getText(quasi).replace(/^.|(?:\$\{|`)$/g, ''));
  return pieces.map((piece, i) => piece + ' '.repeat(holes[i] ?? 0)).join('');
}

/** The events and global attributes of an html`` literal. */
function htmlFeatures(text) {
  return [...text.matchAll(/<\w[^>]*>/g)].flatMap((tag) =>
    [...tag[0].replace(/"[^"]*"/g, (value) => ' '.repeat(value.length)).matchAll(/\s([@?]?)([a-z-]+)/g)].map(
      (match) => {
        const [, sign, name] = match;
        return {
          name,
          feature: sign === '@' ? findEvent(name) : findAttribute(name),
          offset: tag.index + match.index + 1,
        };
      },
    ),
  );
}

/** The features in the text of a method's first argument, by the method's name. */
function argumentFeatures(method, text) {
  if (/^(?:matches|closest|querySelector(?:All)?)$/.test(method)) return cssFeatures(text, 'selectorList');
  if (/^(?:set|toggle)Attribute$/.test(method)) return [{ name: text, feature: findAttribute(text) }];
  if (method === 'setProperty') return [{ name: text, feature: lookUp(mdn.css.properties, text) }];
  if (method === 'replaceSync') return cssFeatures(text, 'stylesheet');
  return [];
}

/** An ESLint rule that holds the code to the oldest browsers that the README names. It needs type information. */
export const oldestBrowsersRule = {
  meta: { type: 'problem', schema: [], messages },
  create(context) {
    const { sourceCode } = context;
    const { program, esTreeNodeToTSNodeMap } = sourceCode.parserServices;
    const checker = program.getTypeChecker();
    const exemptions = new Map([...sourceCode.text.matchAll(EXEMPTION)].map((match) => [match[1], match.index]));
    const exempted = new Set();
    const reported = new Set();

    /** An `offset` counts from the start of a literal's text. */
    function check(node, uses) {
      for (const { name, feature, offset = -1, prefixes } of uses) {
        const browsers = feature?.__compat && !harmlessIfMissing.has(name) ? browsersWithout(feature, prefixes) : [];
        const index = node.range[0] + 1 + offset;
        if (browsers.length === 0 || reported.has(`${name} ${index}`)) continue;
        reported.add(`${name} ${index}`);
        const data = { name, browsers: browsers.join(' and ') };
        if (exemptions.has(name)) exempted.add(name);
        else context.report({ loc: sourceCode.getLocFromIndex(index), messageId: 'unsupported', data });
      }
    }

    function checkLiteral(node, findUses) {
      const text = literalText(node, sourceCode);
      if (text !== undefined) check(node, findUses(text));
    }

    return {
      Identifier: (node) => check(node, scriptFeatures(esTreeNodeToTSNodeMap.get(node), checker)),
      'TaggedTemplateExpression[tag.name="css"]': ({ quasi }) =>
        checkLiteral(quasi, (text) => cssFeatures(text, 'stylesheet')),
      'TaggedTemplateExpression[tag.name="html"]': ({ quasi }) => checkLiteral(quasi, htmlFeatures),
      'AssignmentExpression[left.property.name="cssText"]': ({ right }) =>
        checkLiteral(right, (text) => cssFeatures(text, 'declarationList')),
      CallExpression: ({ callee, arguments: [first] }) =>
        checkLiteral(first, (text) => argumentFeatures(callee.property?.name, text)),
      // Names of events often reach addEventListener through an array or a helper.
      ':matches(CallExpression, ArrayExpression) > Literal'(node) {
        if (sourceCode.text.includes('addEventListener'))
          checkLiteral(node, (name) => [{ name, feature: findEvent(name) }]);
      },
      'Program:exit'() {
        for (const [name, index] of exemptions) {
          if (!exempted.has(name))
            context.report({ loc: sourceCode.getLocFromIndex(index), messageId: 'needless', data: { name } });
        }
      },
    };
  },
};
