// The pure core of the checker: from a file with templates to TypeScript that the compiler can judge.
import { $, ANY, print, quoted, type Code, type Span } from './code.js';
import { Context, type Environment, type Fault } from './context.js';
import { rangeOf, wholeFile, type Excerpt, type Range } from './excerpt.js';
import { findLayouts, type Layout } from './layouts.js';
import { descendants, parsePage, parseTemplateContent, textOf, type Tag } from './markup.js';
import { layoutScope } from './template-scopes.js';
import { walk } from './walk.js';

export interface Translation {
  /** The code. It is meant to stand beside the file, so that relative imports resolve. */
  text: string;
  /** That of the file, for a script, and `.ts` for a page. */
  extension: string;
  /** In the order of the code. `reports` is false where the user opted out. */
  spans: (Span & { reports: boolean })[];
  faults: Fault[];
  /** The number of templates that have bindings. */
  templates: number;
  /** Those of them that were given no type. Which have the type `any`, the compiler tells. */
  untyped: Range[];
}

const SCRIPT_EXTENSION = /\.(?:[cm]?[jt]s|[jt]sx)$/i;
/** What a script must use, itself or through an import, to give a template more than its markup shows. */
const ADDS_VARIABLES = /itemBinding|itemDropDownLayout|registerImport|setVariable/;
const FOREIGN_IMPORT = /\b(?:import|from)\s*\(?\s*['"](?![^'"]*bind-elements)/;

export function translate(fileName: string, source: string, environment: Environment): Translation {
  const scriptExtension = SCRIPT_EXTENSION.exec(fileName)?.[0].toLowerCase();
  const [context, code] = scriptExtension
    ? translateScript(source, scriptExtension, environment)
    : translatePage(source, environment);
  const imports = [`* as ${$}`, `{ any as ${ANY} }`].map(
    (names) => `\nimport ${names} from ${quoted(environment.vocabulary)};`,
  );
  const { text, spans } = print([code, imports]);
  const within = (ranges: Range[], { start }: Range): boolean =>
    ranges.some((range) => range.start <= start && start < range.end);
  const counts = (range: Range): boolean => !within(context.ignored, range);
  const templates = [...context.templates].filter(counts);
  const templateStarts = new Set(templates.map(({ start }) => start));
  // A template without bindings needs no type.
  const isNeedless = ({ role, start }: Span): boolean => role === 'any-type' && !templateStarts.has(start);
  const reports = (span: Span): boolean => counts(span) && !within(context.drafts, span) && !isNeedless(span);
  return {
    text,
    extension: scriptExtension ?? '.ts',
    spans: spans.map((span) => ({ ...span, reports: reports(span) })),
    faults: context.faults.filter(counts),
    templates: templates.length,
    untyped: templates.filter(({ typed }) => !typed).map(({ start, end }) => ({ start, end })),
  };
}

function translatePage(source: string, environment: Environment): [Context, Code] {
  const nodes = parsePage(wholeFile(source));
  const tags = descendants(nodes);
  const scriptTags = tags.filter(isScript);
  const scripts = scriptTags.flatMap(({ children: [text] }) => (text?.kind === 'text' ? [text.value] : []));
  const text = scripts.map((script) => script.text).join('\n');
  const loadsOwnCode = scriptTags.some((tag) => !(textOf(tag, 'src') ?? 'bind-elements').includes('bind-elements'));
  const context = new Context(environment, 'module', {
    scripted: loadsOwnCode || ADDS_VARIABLES.test(text) || FOREIGN_IMPORT.test(text),
    scripts: text,
    localUrls: !tags.some((tag) => tag.name === 'base' && tag.attributes.has('href')),
  });
  walk(context, nodes, undefined);
  for (const script of scripts) {
    for (const layout of findLayouts(script, false)) visitLayout(context, layout, script);
  }
  return [context, context.block.statements];
}

function isScript(tag: Tag): boolean {
  return tag.name === 'script' && /^$|module|script/i.test(textOf(tag, 'type') ?? '');
}

/** A copy of the script, with the checks in place of each template, where its type argument means the same. */
function translateScript(source: string, extension: string, environment: Environment): [Context, Code] {
  const place = extension.includes('j') ? 'javascript' : 'function';
  const context = new Context(environment, place, { scripted: true, scripts: source, localUrls: false });
  const script = wholeFile(source);
  const copy = (start: number, end?: number): string =>
    source.slice(start, end).replace(/@ts-(?:nocheck|ignore|expect-error)/g, '');
  const code: Code[] = ['// @ts-check\n'];
  let copied = /^(?:#!.*)?/.exec(source)![0].length;
  for (const layout of findLayouts(script, extension.endsWith('x'))) {
    visitLayout(context, layout, script);
    if (!layout.content) continue;
    const { start, end } = rangeOf(layout.content);
    code.push(copy(copied, start), '${() => {\n', context.block.statements.splice(0), '}}');
    copied = end;
  }
  return [context, [code, copy(copied)]];
}

function visitLayout(context: Context, { tag, type, content }: Layout, script: Excerpt): void {
  if (content) {
    const declared = type && context.writtenType(type);
    walk(context, parseTemplateContent(content), layoutScope(context, tag, declared));
  } else if (/\blayout\b[^;]*from\s*['"][^'"]*bind-elements/.test(script.text)) {
    context.fault(tag, 'layout is a tag for literal markup without ${}. Pass values as variables and use @{name}.');
  }
}
