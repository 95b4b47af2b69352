export interface Fruit {
  id: number;
  name: string;
}

export const FRUIT: Fruit[] = [
  { id: 1, name: 'Fig' },
  { id: 2, name: 'Plum' },
];

export const PEAR: Fruit = { id: 3, name: 'Pear' };

/** Keeps a form from leaving the page, and returns what it would have posted. */
export function posted(event: { preventDefault(): void; target: unknown }): string {
  event.preventDefault();
  return [...new FormData(event.target as HTMLFormElement)].map((entry) => entry.join('=')).join('&');
}
