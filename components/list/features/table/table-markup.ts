/** What the root of a rendered template is to the table: a row of cells, a group of rows, or a holder of whole parts. */
export type BoxKind = 'row' | 'group' | 'parts';

const SECTIONS = new Set(['thead', 'tbody', 'tfoot']);
const ROWLESS_PARTS = new Set(['colgroup', 'col', 'caption']);

export function isSection({ localName }: Element): boolean {
  return SECTIONS.has(localName);
}

function isRowless({ localName }: Element): boolean {
  return ROWLESS_PARTS.has(localName);
}

export function isCell({ localName }: Element): boolean {
  return localName === 'td' || localName === 'th';
}

/** The content decides before the tag does, since a framework's box is made before anything is rendered into it. */
export function kindOf(box: Element): BoxKind {
  let hasCells = false;
  let hasRows = false;
  for (const child of box.children) {
    if (isSection(child) || isRowless(child)) return 'parts';
    hasCells ||= isCell(child);
    hasRows ||= child.localName === 'tr';
  }
  const isMadeForRows = isSection(box) || box.hasAttribute('data-row');
  return hasRows || (isMadeForRows && !hasCells) ? 'group' : 'row';
}

/** The rows that a rendered template consists of. */
export function rowsIn(box: Element): Element[] {
  if (kindOf(box) === 'row') return [box];
  const candidates = [...box.children].flatMap((child) => (isSection(child) ? [...child.children] : child));
  return candidates.filter(({ localName }) => localName === 'tr');
}

/** The element that draws a header's rows, and sticks. A header that is only a `<colgroup>` or a `<caption>` has none. */
export function headerGroup(header: Element): Element | undefined {
  return kindOf(header) === 'parts' ? [...header.children].find(isSection) : header;
}
