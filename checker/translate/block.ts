import { ANY, asScaffolding, mapped, type Code, type Role } from './code.js';
import type { Range } from './excerpt.js';

/** Where code stands: at the top of a TypeScript module, in one of its functions, or in JavaScript. */
export type Place = 'module' | 'function' | 'javascript';

/** A list of generated statements: those of a page, of a layout, or of the body of an arrow function. */
export class Block {
  constructor(
    private readonly place: Place,
    readonly statements: Code[] = [],
    /** Shared by the blocks of a file, so that no constant hides another. */
    private readonly names = { count: 0 },
    private readonly isScaffolding = false,
  ) {}

  /** A new block, for the inside of a function. */
  inner(): Block {
    return new Block(this.place === 'module' ? 'function' : this.place, [], this.names);
  }

  /** This block, for statements about which nothing is to be reported. */
  scaffolding(): Block {
    return new Block(this.place, this.statements, this.names, true);
  }

  add(statement: Code): void {
    this.statements.push([this.isScaffolding ? asScaffolding(statement) : statement, ';\n']);
  }

  /** Declares a constant, and returns its name. */
  constant(value: Code): string {
    const name = this.#newName();
    this.add([`const ${name} = `, value]);
    return name;
  }

  /** Declares a constant of a type, and returns its name. */
  declare(type: Code): string {
    if (this.place !== 'module') return this.constant(this.ofType(type));
    // This form costs the compiler the least.
    const name = this.#newName();
    this.add([`declare const ${name}: `, type]);
    return name;
  }

  /** Returns a short name for a type, so that it can be used several times and is worked out and reported once. */
  alias(type: Code): string {
    return `typeof ${this.declare(type)}`;
  }

  /** A value of a type. With a range, a message about the value is reported there. */
  ofType(type: Code, range?: Range, role?: Role): Code {
    const [open, close] = this.place === 'javascript' ? ['/** @type {', `} */ (${ANY})`] : [`${ANY} as `, ' '];
    return range ? [mapped(range, open, role), type, mapped(range, close, role)] : [open, type, close];
  }

  /** As `ofType`, in parentheses, so that it can be called or have a member read. */
  enclosed(type: Code, range?: Range, role?: Role): Code {
    return [range ? mapped(range, '(', role) : '(', this.ofType(type), ')'];
  }

  #newName(): string {
    return `$_${++this.names.count}`;
  }
}
