/** A property and its value. Without a name, the value is a list of declarations. */
export type Declaration<Value = string> = [name: string, value: Value];

const longhands = new Map<string, string[]>();

/** The properties that a shorthand sets, or else the property itself. */
function longhandsOf(name: string): string[] {
  if (name.startsWith('--')) return [name];
  if (!longhands.has(name)) {
    const { style } = document.createElement('p');
    style.setProperty(name, 'initial');
    if (style.length === 0) return [];
    longhands.set(name, [...style]);
  }
  return longhands.get(name)!;
}

function missingFrom(others: Declaration[], declarations: Declaration[]): Declaration[] {
  return declarations.filter(([name, value]) => !others.some((other) => other[0] === name && other[1] === value));
}

/** Writes only what differs, since a layout may have overridden the rest, unless the order of the two matters. */
export function replaceDeclarations(style: CSSStyleDeclaration, old: Declaration[], next: Declaration[]): void {
  const gone = missingFrom(next, old);
  const come = missingFrom(old, next);
  const kept = missingFrom(come, next).flatMap(([name]) => longhandsOf(name));
  const overlap = [...gone, ...come].some(([name]) => longhandsOf(name).some((each) => kept.includes(each)));
  // An invalid value is ignored, and must not leave the last one in place.
  for (const [name] of overlap ? old : gone) style.removeProperty(name);
  for (const [name, value] of overlap ? next : come) {
    const [plain, important] = value.split(/!\s*(important)\s*$/i);
    style.setProperty(name, plain, important);
  }
}

/** Splits `color: @{a}; top: 0` at the semicolons outside bindings, strings, comments and brackets. */
export function splitDeclarations(source: string): Declaration[] {
  const declarations = [''];
  let depth = 0;
  for (const token of source.match(/"[^"]*"|'[^']*'|\/\*[^]*?(?:\*\/|$)|\\?[^]/g) ?? []) {
    if (token === '(' || token === '{') depth++;
    if (token === ')' || token === '}') depth--;
    if (token === ';' && depth === 0) declarations.push('');
    else if (depth > 0 || !token.startsWith('/*')) declarations[declarations.length - 1] += token;
  }
  return declarations
    .filter((declaration) => declaration.trim())
    .map((declaration) => {
      const [, name = '', value = declaration] = /^\s*([^\s:@]+)\s*:([^]*)/.exec(declaration) ?? [];
      return [name, value.trim()];
    });
}
