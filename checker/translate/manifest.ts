// What the checker knows about our elements. All of it comes from the Custom Elements Manifest.

interface Entry {
  name: string;
  description?: string;
  type?: { text: string };
}

export interface ElementInfo {
  /** The name of its class. */
  name: string;
  tagName: string;
  attributes?: (Entry & { fieldName?: string })[];
  members?: (Entry & { kind: string })[];
  events?: Entry[];
  slots?: Entry[];
}

export interface Manifest {
  modules: { declarations?: Partial<ElementInfo>[] }[];
}

export function elementsOf({ modules }: Manifest): Map<string, ElementInfo> {
  const elements = modules.flatMap(({ declarations = [] }) => declarations).filter(({ tagName }) => tagName);
  return new Map((elements as ElementInfo[]).map((element) => [element.tagName, element]));
}

export function named<T extends Entry>(entries: T[] | undefined, name: string): T | undefined {
  return entries?.find((entry) => entry.name === name);
}

export function propertiesOf({ members = [] }: ElementInfo): Entry[] {
  return members.filter(({ kind }) => kind === 'field');
}

export function showsItems(element: ElementInfo): boolean {
  return !!named(element.members, 'items');
}

/** The alternatives of an entry's type, other than null and undefined. */
export function alternativesOf(entry: Entry | undefined): string[] {
  const alternatives = entry?.type?.text.split('|').map((text) => text.trim()) ?? [];
  return alternatives.filter((text) => text && text !== 'null' && text !== 'undefined');
}

/** The words that an attribute takes, if it takes nothing else. */
export function wordsOf(attribute: Entry | undefined): string[] | undefined {
  const alternatives = alternativesOf(attribute);
  const onlyWords = alternatives.length > 0 && alternatives.every((text) => /^(['"]).*\1$/.test(text));
  return onlyWords ? alternatives.map((text) => text.slice(1, -1)) : undefined;
}

/** The variables that a slot's description names, as in "It sees `error` and `retry`". */
export function variablesOf(slot: Entry | undefined): string[] {
  const [, sentence = ''] = /\bsees\b(.*?)(?:\.(?: |$)|\bmay have\b|$)/.exec(slot?.description ?? '') ?? [];
  return [...sentence.matchAll(/`(\w+)/g)].map(([, name]) => name);
}
