/** The known name of which `name` looks like a misspelling. */
export function nearMiss(name: string, known: readonly string[]): string | undefined {
  if (known.includes(name)) return undefined;
  const allowed = name.length < 10 ? 1 : 2;
  return known.find((candidate) => candidate.length > 2 && isWithin(name, candidate, allowed));
}

/** Whether some insertions, deletions, replacements and swaps of neighbours turn one text into the other. */
function isWithin(a: string, b: string, edits: number): boolean {
  if (a === b) return true;
  if (edits === 0) return false;
  let same = 0;
  while (a[same] === b[same]) same++;
  const rest = (skipA: number, skipB: number): boolean =>
    isWithin(a.slice(same + skipA), b.slice(same + skipB), edits - 1);
  const swapped = a[same] === b[same + 1] && a[same + 1] === b[same];
  return rest(1, 1) || rest(1, 0) || rest(0, 1) || (swapped && rest(2, 2));
}

export function didYouMean(name: string | undefined): string {
  return name ? ` Did you mean '${name}'?` : '';
}
