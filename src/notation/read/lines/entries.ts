// The lines of a rules file, and the entries that indentation makes of them.

export interface RulesLine {
  readonly text: string;
  readonly line: number;
}

/** A line at the margin, and the indented lines under it. */
export interface IndentedEntry extends RulesLine {
  readonly rest: readonly RulesLine[];
}

/** Premises on one line, like the fields of a declaration, stand three spaces apart or more. */
export const WIDE_SPACE = /\s{3,}|\t+/;

export function joinedText({ text, rest }: IndentedEntry, between = ' '): string {
  return [text, ...rest.map((each) => each.text)].join(between);
}

export function words(list: string): string[] {
  return list.split(/[,\s]+/).filter((word) => word !== '');
}
