/** Characters that Unicode does not take apart, or that keyboards spell in two ways, and the one spelling kept. */
const SPELLINGS: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  þ: 'th',
  ð: 'd',
  đ: 'd',
  ə: 'e',
  ħ: 'h',
  ı: 'i',
  ł: 'l',
  ŋ: 'n',
  ø: 'o',
  ŧ: 't',
  // Final forms, in Greek and Hebrew.
  ς: 'σ',
  ך: 'כ',
  ם: 'מ',
  ן: 'נ',
  ף: 'פ',
  ץ: 'צ',
  ґ: 'г',
  // Kaf, yeh and alef, as Persian and Arabic keyboards have them.
  ک: 'ك',
  ی: 'ي',
  ى: 'ي',
  ٱ: 'ا',
  // The slash of ½.
  '\u2044': '/',
};

/**
 * What a reader passes over: invisible characters, the Arabic tatweel, and the marks of Latin, Greek, Cyrillic, Hebrew,
 * Arabic and Syriac. The marks of other scripts, such as Devanagari, Thai and kana, tell words apart.
 */
const IGNORED = /\p{DI}|\u0640|(?=\p{M})[\u0300-\u074f]|[\u1ab0-\u1aff]|[\u1dc0-\u1dff]/gu;

/**
 * The form in which texts are compared: without case, accents and typographic variants, so "Łódź" gives "lodz".
 * Folding a text one grapheme at a time gives the same result.
 */
export function fold(text: string): string {
  if (isPlain(text)) return text.toLowerCase();
  return (
    text
      // Decomposing would make a space of this accent, which is typed for an apostrophe.
      .replaceAll('´', "'")
      .normalize('NFKD')
      .toLowerCase()
      .replace(IGNORED, '')
      .replace(/[^ -_a-~]/gu, respell)
      // Puts syllables together again, so that か is no part of が, nor 하 of 한.
      .normalize('NFC')
  );
}

/** As `fold`, with one space between words and none around them. */
export function foldPhrase(text: string): string {
  return fold(text)
    .replace(/\s\s+|[^\S ]/g, ' ')
    .trim();
}

/** Whether a text is ASCII of which folding changes only the case. That leaves out the backtick. */
export function isPlain(text: string): boolean {
  return !/[^ -_a-~]/.test(text);
}

function respell(character: string): string {
  if (/[`‘’‚‛′ʹʻ-ʿ׳]/.test(character)) return "'";
  if (/[“”„‟«»״]/.test(character)) return '"';
  if (/[‐-―−־]/.test(character)) return '-';
  const code = character.codePointAt(0)!;
  const isKatakana = code >= 0x30a1 && code <= 0x30f6;
  if (isKatakana) return String.fromCharCode(code - 0x60);
  return isDigit(code) ? String(digitValue(code)) : (SPELLINGS[character] ?? character);
}

function isDigit(code: number): boolean {
  return /\p{Nd}/u.test(String.fromCodePoint(code));
}

/** Unicode gives each script's digits in a run from 0 to 9. Some runs adjoin. */
function digitValue(code: number): number {
  let first = code;
  while (isDigit(first - 1)) first--;
  return (code - first) % 10;
}
