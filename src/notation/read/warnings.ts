/** Something amiss in a rules file that does not keep it from running. */
export interface Warning {
  readonly line: number;
  readonly message: string;
  /** What to write in place of the lines from this one to `last`. Empty text removes them. */
  readonly fix?: { readonly last: number; readonly text: string };
}

/** The file with every fix made. */
export function tidied(source: string, warnings: readonly Warning[]): string {
  const lines = source.split('\n');
  for (const { line, fix } of warnings.toSorted((a, b) => b.line - a.line)) {
    if (!fix) continue;
    const indent = /^\s*/.exec(lines[line - 1] ?? '')?.[0] ?? '';
    lines.splice(line - 1, fix.last - line + 1, ...(fix.text ? [indent + fix.text] : []));
  }
  return lines.join('\n');
}
