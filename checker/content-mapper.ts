// The translation as a content mapper of TypeScript 7.1: a JSON-RPC server on the standard streams.
import { environmentFor } from './environment.js';
import { translate, type Translation } from './translate/translate.js';

const VERBATIM = 0;
const ATOM = 1;
const NO_FEATURES = 0;
/** Hover, signature help, completion, the three kinds of definition, references, highlights and rename. */
const NAME_FEATURES = (1 << 9) - 1;
const IGNORE = 0;
const FAULT_CODE = 1;
const METHOD_NOT_FOUND = -32601;
const INTERNAL_ERROR = -32603;

const METHODS: Record<string, (params: never) => unknown> = {
  initialize: () => ({ positionEncoding: 'utf-16', diagnosticSource: 'bind-elements' }),
  openProject: () => ({}),
  closeProject: () => null,
  transform,
};

function transform({ fileName, content }: { fileName: string; content: string }): unknown {
  const translation = translate(fileName, content, { ...environmentFor(fileName), forEditor: true });
  const { text, extension, spans, faults } = translation;
  return {
    text,
    extension,
    mappings: spans.map(({ start, end, generatedStart, generatedEnd }) => {
      const isCopy = text.slice(generatedStart, generatedEnd) === content.slice(start, end);
      const places = [generatedStart, generatedEnd - generatedStart, start, end - start];
      return isCopy ? [...places, VERBATIM, NAME_FEATURES] : [...places, ATOM, NO_FEATURES];
    }),
    diagnostics: faults.map(({ start, end, message }) => ({
      start,
      length: end - start,
      messageText: message,
      code: FAULT_CODE,
    })),
    diagnosticDirectives: {
      unusedExpectDirectiveDiagnostics: [],
      directives: scaffolding(translation).map(([start, end]) => [0, 0, start, end, IGNORE]),
    },
  };
}

/** The ranges of the code about which nothing is to be reported. */
function scaffolding({ text, spans }: Translation): [start: number, end: number][] {
  const reporting = spans.filter(({ reports, role }) => reports && role !== 'spellings' && role !== 'any-type');
  const starts = [0, ...reporting.map(({ generatedEnd }) => generatedEnd)];
  const ranges = starts.map((start, index): [number, number] => [
    start,
    reporting[index]?.generatedStart ?? text.length,
  ]);
  return ranges.filter(([start, end]) => start < end);
}

function answer({ method, params }: { method: string; params: never }): object {
  if (!Object.hasOwn(METHODS, method)) return { error: { code: METHOD_NOT_FOUND, message: `No method ${method}` } };
  try {
    return { result: METHODS[method](params) };
  } catch (error) {
    return { error: { code: INTERNAL_ERROR, message: String(error) } };
  }
}

/** Answers requests until the input ends. */
export async function serveContentMapper(): Promise<void> {
  let input = Buffer.alloc(0);
  for await (const chunk of process.stdin) {
    input = Buffer.concat([input, chunk]);
    for (let headerEnd; (headerEnd = input.indexOf('\r\n\r\n')) >= 0;) {
      const start = headerEnd + 4;
      const end = start + Number(/content-length: *(\d+)/i.exec(input.toString('ascii', 0, start))?.[1]);
      if (input.length < end) break;
      const request = JSON.parse(input.toString('utf8', start, end));
      input = input.subarray(end);
      if (request.id === undefined) continue;
      const reply = JSON.stringify({ jsonrpc: '2.0', id: request.id, ...answer(request) });
      process.stdout.write(`Content-Length: ${Buffer.byteLength(reply)}\r\n\r\n${reply}`);
    }
  }
}
