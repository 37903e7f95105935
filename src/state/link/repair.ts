// What a link may have been before mail, chat or a PDF reader got at it. The checksum tells which guess is right.

const MAX_ENDS = 4;

/** Percent codes undone, also where they were applied again. One that is no code stays. */
export function percentDecoded(text: string, times = 3): string {
  const decoded = text.replace(/(?:%[0-9a-f]{2})+/gi, (codes) => {
    try {
      return decodeURIComponent(codes);
    } catch {
      return codes;
    }
  });
  return times > 1 && text.includes('%25') ? percentDecoded(decoded, times - 1) : decoded;
}

/** The version, and the ways to read the data, the likeliest first. Null if it does not start as a link does. */
export function readingsOf(fragment: string): { version: number; data: string[] } | null {
  const text = percentDecoded(fragment)
    // Ligatures, and soft hyphens and the like.
    .normalize('NFKC')
    .replace(/\p{Cf}/gu, '');
  const [, version, rest] = /^[#\s]*v(\d+)\s*=(.*)$/is.exec(text) ?? [];
  if (version === undefined) return null;
  const spellings = [
    rest,
    // Mail in quoted-printable, whose `=3D` is an equals sign and whose lines end in `=`.
    rest.replace(/^3D/, '').replace(/=\s+/g, ''),
    // A hyphen that a line break has added, or a plus for a space.
    rest.replace(/[-‐]\s+/g, ' '),
    rest.replaceAll('+', ' '),
    // A word processor's dashes.
    ...['--', '---'].map((long) => rest.replaceAll('–', '--').replaceAll('—', long)),
    rest.replace(/[–−‐]/g, '-'),
  ];
  const data = spellings.flatMap((spelling) => {
    // Line breaks with the `>` of a quoted mail, and the backslashes of Markdown and LaTeX.
    const pieces =
      /^[\w\s>\\-]*/
        .exec(spelling)?.[0]
        .replaceAll('\\', '')
        .split(/[\s>]+/) ?? [];
    const ends = [...pieces.keys()].filter((at) => /z[-_]*$/.test(pieces[at]));
    const tried = ends.length > 2 * MAX_ENDS ? [...ends.slice(0, MAX_ENDS), ...ends.slice(-MAX_ENDS)] : ends;
    return tried.map((end) =>
      pieces
        .slice(0, end + 1)
        .join('')
        .replace(/[-_]+$/, ''),
    );
  });
  return { version: Number(version), data: [...new Set(data)] };
}
