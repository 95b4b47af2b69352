/** Letters that Unicode does not take apart, and what people type for them. */
const TYPED_AS: Record<string, string> = {
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ħ: 'h',
  ı: 'i',
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ς: 'σ',
  '’': "'",
};
/** The accents of Latin, Greek and Cyrillic, the vowel marks of Hebrew and Arabic, and all that may be in the table. */
const FOLDED = /[\u0300-\u036f\u0591-\u05bd\u064b-\u065f]|[øłđħıßæœς’]/g;

/** Without case and accents, so that "sao" finds "São", and "lodz" finds "Łódź". */
export function fold(text: string): string {
  const lower = text.toLowerCase();
  return isPlain(lower) ? lower : lower.normalize('NFD').replace(FOLDED, (found) => TYPED_AS[found] ?? '');
}

/** Whether a text is printable ASCII, of which folding changes only the case. */
export function isPlain(text: string): boolean {
  return !/[^ -~]/.test(text);
}
