// The checker commits to the first rule that fits, so no rule may hide a later one by accident.
import { RulesError, type Pattern, type Rule } from '../kernel/rule.ts';
import { declared, type Syntax } from '../kernel/syntax.ts';

export function findOverlaps(rules: readonly Rule[], syntax: Syntax): RulesError[] {
  const real = rules.filter((rule) => !rule.gap);
  return real.flatMap((later, index) => {
    const earlier = real.slice(0, index).filter((rule) => canShareSheet(rule, later));
    const twin = earlier.find((rule) => rule.name === later.name);
    if (twin)
      return new RulesError(later.line, `Line ${twin.line} already has a rule ${twin.name}.`);
    const hiding = earlier.find((rule) => hides(rule, later, syntax));
    if (!hiding) return [];
    return new RulesError(
      later.line,
      `${later.name} overlaps ${hiding.name}: some goals fit both conclusions. ` +
        `Say with “chosen by” which premises pick ${hiding.name}.`,
    );
  });
}

function canShareSheet(a: Rule, b: Rule): boolean {
  return Object.entries(a.only).every(([name, value]) => (b.only[name] ?? value) === value);
}

function hides(earlier: Rule, later: Rule, syntax: Syntax): boolean {
  if (earlier.judgement !== later.judgement || earlier.guardCount > 0) return false;
  const { inputs, outputs } = declared(syntax.judgements, earlier.judgement);
  // An axiom with no outputs proves all that any other rule could.
  if (earlier.premises.length === 0 && outputs.length === 0) return false;
  return inputs.every((index) =>
    overlap(earlier.conclusion[index], later.conclusion[index], syntax),
  );
}

/** Errs towards yes: it does not follow calls, or a metavariable that stands twice. */
function overlap(a: Pattern | undefined, b: Pattern | undefined, syntax: Syntax): boolean {
  if (!a || !b) return true;
  if (a.kind === 'atom' && b.kind === 'atom') return a.text === b.text;
  if (a.kind === 'compound' && b.kind === 'compound') {
    return a.label === b.label && a.args.every((arg, index) => overlap(arg, b.args[index], syntax));
  }
  if (a.kind === 'sequence' && b.kind === 'sequence') {
    const [[leastA, mostA], [leastB, mostB]] = [lengths(a), lengths(b)];
    if (leastA > mostB || leastB > mostA) return false;
    const [headA, headB] = [a.items[0], b.items[0]];
    return (
      Boolean(headA?.spliced || headB?.spliced) || overlap(headA?.pattern, headB?.pattern, syntax)
    );
  }
  const [labelsA, labelsB] = [labels(a, syntax), labels(b, syntax)];
  return !labelsA || !labelsB || labelsA.some((label) => labelsB.includes(label));
}

function lengths({ items }: Pattern & { kind: 'sequence' }): [least: number, most: number] {
  const single = items.filter((item) => !item.spliced).length;
  return [single, single < items.length ? Infinity : single];
}

function labels(pattern: Pattern, { sorts }: Syntax): readonly string[] | undefined {
  if (pattern.kind === 'atom' || pattern.kind === 'compound') return [pattern.label];
  return pattern.kind === 'variable' && pattern.sort
    ? declared(sorts, pattern.sort).labels
    : undefined;
}
