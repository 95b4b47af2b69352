import type { Position } from '../../src/template/plan.js';
import { warnOnce } from './warn-once.js';
import { isProse, writtenTexts } from './written-texts.js';

/** `{{ a }}`, `${a}`, `<%= a %>` and `@ {a}` around any name, and `{a}` around one that every row has. */
const FOREIGN = /(?:\{\{+|\$\{|<%=|@ \{|\{(?=\s*(?:item|index)[.\s}]))\s*([a-z_$][^{}]*?)\s*(?:\}+|%>)/i;

/** Warns about another library's syntax in a template that has none of ours. One that has may mean it as text. */
export function checkSyntax(content: DocumentFragment, positions: Position[]): void {
  if (positions.some(({ spec }) => spec.source)) return;
  for (const text of writtenTexts(content, isProse)) {
    const [written, expression] = FOREIGN.exec(text) ?? [];
    if (written) return warnOnce(content, `${written} in a <template> is plain text. Write @{${expression}}.`);
  }
}
