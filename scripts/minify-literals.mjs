import { readFile } from 'node:fs/promises';
import { transformSync } from 'esbuild';
import ts from 'typescript';

const comments = { css: /\/\*[^]*?\*\//g, html: /<!--[^]*?-->/g };

/** The minified source text of a literal, or of one of its pieces between substitutions. */
function minify(tag, piece) {
  if (tag === 'css' && ts.isNoSubstitutionTemplateLiteral(piece)) {
    const { code, warnings } = transformSync(piece.text, { loader: 'css', minify: true, charset: 'utf8' });
    // A fragment, such as bare declarations, does not parse as a style sheet.
    if (warnings.length === 0) return `\`${code.trim().replace(/[\\`]|\$\{/g, '\\$&')}\``;
  }
  // One space stays, since it may show between inline elements or be a descendant combinator.
  return piece
    .getText()
    .replace(comments[tag], '')
    .replace(/\s*\n\s*/g, ' ');
}

function minifyLiterals(path, source) {
  let result = '';
  let copied = 0;
  function visit(node, tag) {
    if (ts.isTemplateLiteralToken(node) && Object.hasOwn(comments, tag)) {
      result += source.slice(copied, node.getStart()) + minify(tag, node);
      copied = node.end;
    }
    const withinLiteral = ts.isTemplateExpression(node) || ts.isTemplateSpan(node);
    ts.forEachChild(node, (child) => {
      if (ts.isTaggedTemplateExpression(node) && child === node.template) visit(child, node.tag.getText());
      else visit(child, withinLiteral && child !== node.expression ? tag : '');
    });
  }
  visit(ts.createSourceFile(path, source, ts.ScriptTarget.Latest, true), '');
  return result + source.slice(copied);
}

/** An esbuild plugin that drops comments and indentation from css`` and html`` literals, which minifiers leave. */
export const minifyLiteralsPlugin = {
  name: 'minify-literals',
  setup(build) {
    build.onLoad({ filter: /\.ts$/ }, async ({ path }) => {
      const source = await readFile(path, 'utf8');
      return { loader: 'ts', contents: /\b(?:css|html)`/.test(source) ? minifyLiterals(path, source) : source };
    });
  },
};
