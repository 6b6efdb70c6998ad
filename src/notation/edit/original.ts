// The rules file that an edited one started from.
import { ruleBlock, splitPremises, type Paragraph, type RuleBlock } from '../read/lines/blocks.ts';
import type { Warning } from '../read/warnings.ts';
import { outline, outlined, type OutlinedRule } from './outline.ts';

export class Original {
  private readonly rules: readonly OutlinedRule[];

  /** The source must have no faults. */
  constructor(source: string) {
    this.rules = outline(source);
  }

  /** The rule that this one was made from: its namesake, or else the one that it copies most. */
  counterpartOf(paragraph: Paragraph): RuleBlock | undefined {
    const { key } = outlined(paragraph);
    const namesakes = this.rules.filter((rule) => rule.key === key);
    const own = new Set(paragraph.lines.map(({ text }) => text));
    // One line in common may be chance: `chosen by 1` stands under many rules.
    let [best, most] = [namesakes[0], 1];
    for (const rule of best ? namesakes : this.rules) {
      const shared = rule.paragraph.lines.filter(({ text }) => own.has(text)).length;
      if (shared > most) [best, most] = [rule, shared];
    }
    return best && ruleBlock(best.paragraph);
  }

  /** Deleting all the premises of a line leaves it blank, which cuts off the premises above it. */
  rejoined(paragraphs: readonly Paragraph[], warnings: Warning[]): Paragraph[] {
    const joined: Paragraph[] = [];
    for (const paragraph of paragraphs) {
      const above = joined.at(-1);
      if (above && above.bar < 0 && paragraph.bar >= 0 && this.hadPremiseIn(above, paragraph)) {
        const line = (above.lines.at(-1)?.line ?? 0) + 1;
        const last = (paragraph.lines[0]?.line ?? 0) - 1;
        const message =
          'A blank line ends a rule, but the premises above this one are still counted.';
        warnings.push({ line, message, fix: { last, text: '' } });
        const lines = [...above.lines, ...paragraph.lines];
        joined.splice(-1, 1, { ...paragraph, lines, bar: above.lines.length + paragraph.bar });
      } else joined.push(paragraph);
    }
    return joined;
  }

  private hadPremiseIn({ lines }: Paragraph, rule: Paragraph): boolean {
    const premises = this.counterpartOf(rule)?.premises ?? [];
    return splitPremises(lines).some(({ text }) =>
      premises.some((premise) => premise.text.startsWith(text)),
    );
  }
}
