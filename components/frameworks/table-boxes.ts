const PARTS = ['caption', 'colgroup', 'thead', 'tbody', 'tfoot'];

/** The tag of the box in which HTML allows a table's slot to have children with these tags. */
export function tableBoxTag(slot: string, tags: readonly unknown[]): string {
  if (tags.some((tag) => PARTS.includes(tag as string))) return 'table';
  if (!tags.includes('tr')) return 'tr';
  return slot === 'header' ? 'thead' : 'tbody';
}
