export type Declaration = [name: string, value: string];

/** A declaration as the browser understands it. */
export interface Parsed {
  name: string;
  value: string;
  priority: string;
  /** The properties that it sets: several for a shorthand, and none if it is invalid. */
  longhands: string[];
}

const TOKEN = /"[^"\\]*(?:\\[^][^"\\]*)*"|'[^'\\]*(?:\\[^][^'\\]*)*'|url\([^"'()]*\)|\/\*[^]*?(?:\*\/|$)|\\?[^]/gi;

let scratch: CSSStyleDeclaration | undefined;

/** Splits `color: @{a}; top: 0` at the semicolons outside bindings, strings, comments and brackets. */
export function splitDeclarations(source: string): string[] {
  const declarations = [''];
  let depth = 0;
  for (const token of source.match(TOKEN) ?? []) {
    if (token === '(' || token === '{') depth++;
    if (token === ')' || token === '}') depth--;
    if (token === ';' && depth === 0) declarations.push('');
    else declarations[declarations.length - 1] += depth === 0 && token.startsWith('/*') ? ' ' : token;
  }
  return declarations.map((declaration) => declaration.trim()).filter(Boolean);
}

/** The name is empty unless the text starts with one, in which nothing is bound. */
export function splitName(text: string): Declaration {
  const [, name = '', value = text] = /^([^\s:@]+)\s*:([^]*)/.exec(text) ?? [];
  return [name, value.trim()];
}

export function parseDeclaration([name, text]: Declaration): Parsed {
  const [value, important] = text.split(/!\s*(important)\s*$/i);
  const priority = important ? 'important' : '';
  scratch ??= document.createElement('p').style;
  scratch.cssText = '';
  scratch.setProperty(name, value);
  return { name, value, priority, longhands: [...scratch] };
}

/** For each property, the declaration that decides it. */
function winners(declarations: Parsed[]): Map<string, Parsed> {
  const found = new Map<string, Parsed>();
  for (const each of declarations) {
    for (const name of each.longhands) if (each.priority || !found.get(name)?.priority) found.set(name, each);
  }
  return found;
}

/** Writes only the properties whose declaration has changed, since a layout or the user may have set the others. */
export function replaceDeclarations(style: CSSStyleDeclaration, old: Parsed[], next: Parsed[]): void {
  const [before, after] = [winners(old), winners(next)];
  const written = new Set<string>();
  for (const name of before.keys()) if (!after.has(name)) style.removeProperty(name);
  for (const each of [...next.filter(({ priority }) => !priority), ...next.filter(({ priority }) => priority)]) {
    const due = (name: string): boolean => after.get(name) === each && (before.get(name) !== each || written.has(name));
    if (!each.longhands.some(due)) continue;
    style.setProperty(each.name, each.value, each.priority);
    for (const name of each.longhands) written.add(name);
  }
}
