import { ExpressionError } from '../../src/expression/error.js';
import { Block, type Place } from './block.js';
import { mapped } from './code.js';
import { rangeOf, type Excerpt, type Range } from './excerpt.js';
import type { ElementInfo } from './manifest.js';
import type { Origin } from './scope.js';

/** A mistake that is found without the compiler. */
export interface Fault extends Range {
  message: string;
}

/** Everything outside the file that a translation depends on. */
export interface Environment {
  elements: ReadonlyMap<string, ElementInfo>;
  /** The specifier by which the generated code imports vocabulary.d.ts. */
  vocabulary: string;
  /** The text of a file, by its URL relative to the page. Undefined if there is no such file. */
  readData(url: string): string | undefined;
  /** Also translates expressions that are still being typed. */
  forEditor?: boolean;
}

/** What the scripts of a page may do that its markup does not show. */
export interface Surroundings {
  /** Whether a script may add variables or choose templates. */
  scripted: boolean;
  /** The text of the scripts that can be seen. */
  scripts: string;
  /** Whether a relative URL names a file beside this one. */
  localUrls: boolean;
}

/** Collects the results of translating one file. */
export class Context {
  readonly faults: Fault[] = [];
  /** The ranges that a `bind-ignore` comment exempts. */
  readonly ignored: Range[] = [];
  /** Malformed bindings that were translated for an editor. Each has its fault, and the compiler adds no more. */
  readonly drafts: Range[] = [];
  /** The templates in which a binding was found. */
  readonly templates = new Set<Origin>();
  /** Where the generated statements go. */
  readonly block: Block;

  constructor(
    readonly environment: Environment,
    place: Place,
    readonly surroundings: Surroundings,
  ) {
    this.block = new Block(place);
  }

  fault({ start, end }: Range, message: string): void {
    this.faults.push({ start, end, message });
  }

  /** Runs one of the run time's own checks. Returns whether it passed; if not, its message becomes a fault. */
  passes(range: Range, check: () => unknown): boolean {
    try {
      check();
      return true;
    } catch (error) {
      if (!(error instanceof ExpressionError)) throw error;
      this.fault(range, error.hint ? error.message : `${error.message}.`);
      return false;
    }
  }

  /** Gives the compiler a type that the user wrote, and returns a short name for it. */
  writtenType(type: Excerpt): string {
    const range = rangeOf(type);
    return this.block.alias([mapped(range, '('), mapped(range, type.text), mapped(range, ')')]);
  }
}
