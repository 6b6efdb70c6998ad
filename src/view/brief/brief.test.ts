import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { equal, YES } from '../../kernel/equal.ts';
import { language as deca } from '../../languages/deca/index.ts';
import { language as oat } from '../../languages/oat/index.ts';
import { language as whileLanguage } from '../../languages/while/index.ts';
import { plain } from '../../print/text.ts';
import { SEEDED } from '../../testing/properties.ts';
import { clickOn, derived, lineOf, reading, viewerFor, views } from '../../testing/views.ts';
import { entriesOf, leftOutOf, type TreeLine } from '../tree/lines.ts';
import { omissionsIn } from './omissions.ts';

const BUDGET = { budget: 1000 };

/** One view in both forms. Rows are short enough in these that ranges are alike in the two. */
const samples = fc.sample(views, { ...SEEDED, numRuns: 120 }).map((view) => {
  const { indexed, view: own } = viewerFor(view);
  const state = { ...own, flat: false, brief: true };
  const [brief, full] = [true, false].map((brief) =>
    entriesOf(indexed, { ...state, brief }, BUDGET).filter(({ kind }) => kind !== 'range'),
  );
  return { indexed, brief, full, notice: plain(leftOutOf(indexed, state) ?? []) };
});
const applications = (entries: TreeLine[]) => entries.filter(({ kind }) => kind !== 'condition');

describe('in any view, brief judgements', () => {
  test('are often shorter, and often fewer', () => {
    const lengthOf = (entries: TreeLine[]) => applications(entries).map(lineOf).join().length;
    expect(
      samples.filter(({ brief, full }) => lengthOf(brief) < lengthOf(full)).length,
    ).toBeGreaterThan(80);
    expect(samples.filter(({ brief, full }) => brief.length < full.length).length).toBeGreaterThan(
      15,
    );
  });

  test('have the same rules, verdicts, code and types as full ones', () => {
    for (const { indexed, brief, full } of samples) {
      const outline = (entries: TreeLine[]) =>
        applications(entries).map((each) => [each.key, each.rule, each.status]);
      expect(outline(brief)).toEqual(outline(full));
      const { printer, tree } = indexed;
      const { judgements, forms } = printer.system.syntax;
      for (const entry of brief.filter(({ kind }) => kind === 'judgement')) {
        const { label, args } = tree.node(Number(entry.key)).statement;
        const own = args.filter(
          (_, at) => !judgements[label].ambient.some(({ index }) => index === at),
        );
        for (const arg of own.filter((each) => each.kind !== 'sequence')) {
          const text = plain(printer.term(arg, forms[label].slots[args.indexOf(arg)]));
          if (text.length < 500 && text !== 'ε' && !forms[arg.label]?.hidden)
            expect(lineOf(entry)).toContain(text);
        }
      }
    }
  });

  test('count the side conditions that they leave out, and leave out none that fails', () => {
    for (const { indexed, brief, full, notice } of samples) {
      const isOnShow = (entry: TreeLine) => brief.some(({ key }) => key === entry.key);
      const gone = full.filter((entry) => !isOnShow(entry));
      expect(gone.filter(({ kind, status }) => kind !== 'condition' || status !== 'ok')).toEqual(
        [],
      );
      // A fold that hides nothing else is no fold in the brief form, so those count as well.
      const unfolded = full.filter(
        ({ key, badge }) => badge && brief.some((each) => each.key === key && !each.badge),
      );
      const hidden = unfolded.reduce((sum, { key }) => sum + indexed.tree.size(Number(key)) - 1, 0);
      expect(Number(/(\d+) routine/.exec(notice)?.[1] ?? 0)).toBe(gone.length + hidden);
    }
  });

  test('leave out only what the notice states, or the nearest line below that shows it', () => {
    for (const { indexed, brief, notice } of samples) {
      const { printer, tree } = indexed;
      const ids = brief.map(({ key }) => Number(key));
      const parents = ids.map((id) =>
        id === ids[0] ? undefined : ids.indexOf(tree.parent(id) ?? 0),
      );
      const { lines, stated } = omissionsIn(
        printer,
        ids.map((id, at) => ({ node: tree.node(id), parent: parents[at] })),
      );
      const inputsAt = (at: number) => {
        const { label, args } = tree.node(ids[at]).statement;
        const { ambient = [] } = printer.system.syntax.judgements[label] ?? {};
        return new Map(ambient.map(({ role, outer, index }) => [`${role} ${outer}`, args[index]]));
      };
      ids.forEach((_, at) => {
        for (const [key, value] of [...inputsAt(at)].filter(([key]) => lines[at].includes(key))) {
          let below = parents[at];
          while (below !== undefined && (!inputsAt(below).has(key) || lines[below].includes(key)))
            below = parents[below];
          const sources =
            below === undefined ? stated.map((each) => each.value) : [inputsAt(below).get(key)!];
          expect(sources.some((source) => equal(source, value) === YES)).toBe(true);
          expect(notice).toMatch(/^Left out: /);
          const name = printer.names.knownName(value);
          if (below === undefined && name)
            expect(notice).toContain(plain(printer.names.runs(name)));
          if (!stated.some((each) => equal(each.value, value) === YES))
            expect(notice).toContain('where it changes');
        }
      });
    }
  });
});

describe('a brief line', () => {
  const linesAt = (text: string, language: typeof deca, part: string) => {
    const { entries, guide } = reading(derived(text, language), clickOn(text, part), {
      do: 'unfold all',
    }).scene();
    return { lines: entries.map(lineOf), notice: plain(guide?.leftOut ?? []) };
  };
  const FILLER = 'int a = 1 + 2 + 3; int b = a * a * a;';

  test('keeps the context that a declaration extends, and the type that is needed', () => {
    const { lines, notice } = linesAt(`{ ${FILLER}\nfloat f = 1; }`, deca, 'float');
    expect(lines.slice(0, 4)).toEqual([
      'E₂ ⊢ float f = 1; ⇒ E₃',
      '⊢_type float : float',
      'float ⊢_init = 1',
      'float ⊢_rvalue 1',
    ]);
    expect(notice).toBe(
      'Left out: T₀, E₂, the class (none) and an empty context, which stay the same, and 3 routine conditions.',
    );
  });

  test('keeps the class where its rule uses it', () => {
    const { lines } = linesAt(`class A { A me() { ${FILLER}\nreturn this; } }`, deca, 'this');
    expect(lines).toContain('A ⊢ this : A');
  });

  test('shows a context again where it changes', () => {
    const text = `unit f(string? s) { ${FILLER}\nif? (string t = s) print_string(t); return; }`;
    const { lines, notice } = linesAt(text, oat, 'if?');
    expect(lines.filter((line) => line.startsWith('Γ'))).toEqual([
      expect.stringContaining('⊢ print_string(t); : ok'),
    ]);
    expect(notice).toContain('A context is written again where it changes.');
  });

  test('loses the brackets of a pair of contexts with them', () => {
    const text = 'begin var x := 1 + 2 * 3 + 4 * 5; proc p is skip; x := x * x + x; call p end';
    expect(linesAt(text, whileLanguage, 'call').lines[0]).toBe('⊢ call p');
  });
});
