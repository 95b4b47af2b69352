/**
 * Decodes a file by its byte-order mark, else by the `declared` charset, else as UTF-8. No code page is guessed, since
 * a wrong guess would garble the text silently.
 */
export function decode(bytes: Uint8Array, declared?: string): string {
  const start = String.fromCharCode(...bytes.subarray(0, 3));
  if (start.startsWith('\x1f\x8b') || start === 'PK\x03') {
    throw new Error('it is an archive or a workbook, not JSON. Unpack it, or export it as JSON');
  }
  for (const encoding of encodingsOf(start, declared)) {
    try {
      const text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
      // UTF-32 passes for UTF-16 with zeros between the characters.
      if (!text.slice(0, 2).includes('\0')) return text;
    } catch {
      // The next encoding, or the error below.
    }
  }
  throw new Error('it is not UTF-8 or UTF-16 text. Save it as UTF-8');
}

/** The encodings to try, in order. JSON starts with an ASCII character, so it is UTF-16 just if a zero is beside that. */
function encodingsOf(start: string, declared = 'utf-8'): string[] {
  if (start.startsWith('\xff\xfe') || start[1] === '\0') return ['utf-16le'];
  if (start.startsWith('\xfe\xff') || start[0] === '\0') return ['utf-16be'];
  return start === '\xef\xbb\xbf' || /^utf-16/i.test(declared) ? ['utf-8'] : [declared, 'utf-8'];
}
