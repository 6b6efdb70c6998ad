// Text in the columns of a terminal.

const ZERO_WIDTH = /[\p{M}\p{Cf}]/gu;
const DOUBLE_WIDTH =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{Emoji_Presentation}]/gu;
const TAB = '    ';

export function widthOf(text: string): number {
  return Array.from(text.replace(ZERO_WIDTH, '').replace(DOUBLE_WIDTH, '  ')).length;
}

/** On one line, and with no character that a terminal would obey or that a cut has halved. */
export function printable(text: string): string {
  return text
    .replaceAll('\t', TAB)
    .replaceAll('\n', ' ')
    .replace(/[\p{Cc}\p{Cs}]/gu, '�');
}

/** As many items to a line as fit. One that is wider than a line has a line to itself. */
export function filled(items: readonly string[], separator: string, width: number): string[] {
  const lines: string[] = [];
  for (const item of items) {
    const last = lines.at(-1);
    const fits = last !== undefined && widthOf(last + separator + item) <= width;
    if (fits) lines[lines.length - 1] = last + separator + item;
    else lines.push(item);
  }
  return lines;
}
