import { bisect } from '../collections/bisect.js';
import { stretchOf } from '../collections/list-change.js';
import type { ListChange } from '../collections/protocol.js';

/** Neighbours whose indexes shift together. */
interface Block<P> {
  shift: number;
  readonly members: P[];
}

/** Something at an index of a list. */
export class Positioned {
  /** These two belong to `Positions`. */
  block: Block<this> | undefined;
  offset = -1;

  /** Once it is out of its `Positions`, the index that it had last. */
  get index(): number {
    return this.offset + (this.block?.shift ?? 0);
  }
}

const MAX_BLOCK = 1024;

/** Keeps the indexes of many things through changes to their list. A change visits one block, and shifts the others. */
export class Positions<P extends Positioned> {
  /** In the order of the list. None is empty. */
  readonly #blocks: Block<P>[] = [];

  add(member: P, index: number): void {
    const blocks = this.#blocks;
    if (!blocks.length) blocks.push({ shift: 0, members: [] });
    const at = bisect(blocks.length - 1, (i) => blocks[i].members.at(-1)!.index < index);
    const block = blocks[at];
    const { members, shift } = block;
    members.splice(countBefore(members, index), 0, member);
    member.block = block;
    member.offset = index - shift;
    if (members.length <= MAX_BLOCK) return;
    const next = { shift, members: members.splice(MAX_BLOCK / 2) };
    for (const moved of next.members) moved.block = next;
    blocks.splice(at + 1, 0, next);
  }

  delete(member: P): void {
    const { block } = member;
    if (!block) return;
    member.offset = member.index;
    member.block = undefined;
    block.members.splice(block.members.indexOf(member), 1);
    if (!block.members.length) this.#blocks.splice(this.#blocks.indexOf(block), 1);
  }

  /** The members from `start` up to `end`, in order. */
  between(start: number, end: number): P[] {
    const found: P[] = [];
    for (let at = this.#blockFor(start); this.#blocks[at]?.members[0].index < end; at++) {
      const { members } = this.#blocks[at];
      found.push(...members.slice(countBefore(members, start), countBefore(members, end)));
    }
    return found;
  }

  /** Follows a change, and returns the members that it moved, changed or removed. */
  apply(change: ListChange<unknown>): P[] {
    const [start, count] = stretchOf(change);
    if (change.type === 'insert') {
      this.#shift(start, count);
      return [];
    }
    const affected = this.between(start, start + count);
    if (change.type === 'change') return affected;
    for (const member of affected) this.delete(member);
    this.#shift(start, -count);
    if (change.type === 'move') {
      this.#shift(change.to, count);
      for (const member of affected) this.add(member, member.index - start + change.to);
    }
    return affected;
  }

  /** The first block that has a member at or after `index`. */
  #blockFor(index: number): number {
    return bisect(this.#blocks.length, (i) => this.#blocks[i].members.at(-1)!.index < index);
  }

  #shift(start: number, by: number): void {
    const blocks = this.#blocks;
    let at = this.#blockFor(start);
    for (const member of blocks[at]?.members ?? []) if (member.index >= start) member.offset += by;
    while (++at < blocks.length) blocks[at].shift += by;
  }
}

function countBefore(members: readonly Positioned[], index: number): number {
  return bisect(members.length, (i) => members[i].index < index);
}
