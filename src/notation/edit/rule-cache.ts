// Reads each rule once. An edit changes one rule, and only moves those below it.
import { ruleBlock, type Paragraph } from '../read/lines/blocks.ts';
import type { PhraseReader } from '../read/rules/phrase-reader.ts';
import { readRule } from '../read/rules/rule.ts';
import type { Warning } from '../read/warnings.ts';
import type { Rule } from '../rulebook.ts';
import { carryClauses } from './carry-clauses.ts';
import type { Original } from './original.ts';

interface CachedRule {
  /** The line on which the paragraph started when it was read. */
  readonly start: number;
  readonly rule: Rule;
  readonly warnings: readonly Warning[];
}

export class RuleCache {
  private readonly results = new Map<string, CachedRule>();

  constructor(
    readonly reader: PhraseReader,
    private readonly original: Original | undefined,
  ) {}

  /** Adds to `warnings`. Throws a `RulesError`. */
  rule(paragraph: Paragraph, warnings: Warning[]): Rule {
    const start = paragraph.lines[0]?.line ?? 0;
    const key = paragraph.lines.map(({ text, line }) => `${line - start} ${text}`).join('\n');
    const result = this.results.get(key) ?? { start, ...this.read(paragraph) };
    this.results.set(key, result);
    const by = start - result.start;
    const moved = <T extends { line: number }>(part: T): T => ({ ...part, line: part.line + by });
    for (const { fix, ...warning } of result.warnings)
      warnings.push({ ...moved(warning), fix: fix && { ...fix, last: fix.last + by } });
    const { rule } = result;
    const [because, messages] = [rule.because.map(moved), rule.messages.map(moved)];
    return { ...moved(rule), section: paragraph.section, because, messages };
  }

  private read(paragraph: Paragraph): Omit<CachedRule, 'start'> {
    const block = ruleBlock(paragraph);
    const byLine = new Map<number, Warning>();
    const warn = (warning: Warning): void => void byLine.set(warning.line, warning);
    if (!this.original)
      return { rule: readRule(block, this.reader, warn), warnings: [...byLine.values()] };
    const before = this.original.counterpartOf(paragraph);
    const { clauses, warnings } = carryClauses(block, before, this.reader);
    warnings.forEach(warn);
    const rule = readRule({ ...block, clauses }, this.reader, warn, ({ line, message }) => {
      const last = clauses.find((clause) => clause.line === line)?.rest.at(-1)?.line ?? line;
      const outcome = message.endsWith('?') ? 'For now, this is left out.' : 'So this is left out.';
      warn({ line, message: `${message} ${outcome}`, fix: { last, text: '' } });
    });
    return { rule, warnings: [...byLine.values()] };
  }
}
