import { fail } from './error.js';

/** Groups: a number, a name, a quoted string. Otherwise an operator, any other character, or '' at the end. */
export const TOKEN =
  /(0[xX][\da-fA-F]+|0[bB][01]+|0[oO][0-7]+|(?:(?:0|[1-9](?:_?\d)*)(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?)|([\p{IDS}$_][\p{IDC}$]*)|('(?:\\[^]|[^\\'\n])*'|"(?:\\[^]|[^\\"\n])*")|[=!]==?|[<>]=|[=-]>|\?\.(?!\d)|([-+*&|?:])\4|[^]|/uy;

export function matchAt(pattern: RegExp, text: string, index: number): RegExpExecArray | null {
  pattern.lastIndex = index;
  return pattern.exec(text);
}

export function isName(text: unknown): boolean {
  return typeof text === 'string' && matchAt(TOKEN, text, 0)![2] === text;
}

/** The value of what stands between the quotes of a string. */
export function unescape(text: string): string {
  return text.replace(/\\(x[\da-fA-F]{2}|u[\da-fA-F]{4}|u\{[\da-fA-F]+\}|0\d|[^])/g, (all, code: string) => {
    if (code === '\n') return '';
    if (code === '0' || !/^[xu\d]/.test(code)) return '\0\b\f\n\r\t\v'['0bfnrtv'.indexOf(code)] ?? code;
    const point = Number('0x' + code.replace(/^\d+|[xu{}]/g, ''));
    return point <= 0x10ffff ? String.fromCodePoint(point) : fail(`Invalid escape "${all}"`);
  });
}
