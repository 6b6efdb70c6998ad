import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { nodesOf, type Derivation } from '../../checker/derivation.ts';
import { equal, YES } from '../../kernel/equal.ts';
import { CHORES, type Move } from '../../storage/exercise.ts';
import { EXAMPLES } from '../../testing/views.ts';
import { replayChecker } from '../cases/student.ts';
import { Tutor } from '../tutor/tutor.ts';
import { Attempt } from './attempt.ts';
import { GoalLine, lineAt, pathOf, tour } from './line.ts';

const rulesIn = (root: Derivation) => nodesOf(root).map(({ rule, kind }) => rule?.name ?? kind);

describe('the checker’s derivation, made as a student’s moves', () => {
  test.each(EXAMPLES)('ends in a tick for $file', ({ analysis }) => {
    for (const chores of [[], CHORES]) {
      const { attempt } = replayChecker(analysis, chores);
      expect(attempt.outcome).toBe(analysis.verdict === 'ok' ? 'derived' : 'refuted');
      if (analysis.verdict !== 'ok') continue;
      expect(rulesIn(attempt.root)).toEqual(rulesIn(analysis.derivation));
    }
  });
});

/** Each example with its right moves. The longest would only slow the properties down. */
const SOLVED = EXAMPLES.flatMap(({ analysis }) =>
  [[], CHORES].map((chores) => ({ analysis, moves: replayChecker(analysis, chores).moves })),
).filter(({ moves }) => moves.length < 150);

type Solved = (typeof SOLVED)[number];

function after({ analysis }: Solved, moves: readonly Move[]) {
  const attempt = new Attempt(analysis.system, analysis.derivation);
  for (const move of moves) expect(attempt.play(move)).toBeUndefined();
  return attempt;
}

const linesOf = ({ root }: Attempt) =>
  [...tour(root)].flatMap(({ line, isLeaving }) => (isLeaving ? [] : line));

/** Any move at all, built from the rules and the answers that the language's examples use. */
function anyMove({ analysis }: Solved, at: string, [kind, pick, other]: number[]): Move {
  const { rules } = analysis.system;
  const answers = SOLVED.filter((each) => each.analysis.system.book === analysis.system.book)
    .flatMap(({ moves }) => moves)
    .flatMap((move) => (move.do === 'fill' ? [move.answers] : []));
  if (kind % 8 < 3) return { at, do: 'apply', rule: rules[pick % rules.length].name };
  if (kind % 8 < 6) return { at, do: 'fill', answers: answers[pick % answers.length] };
  if (kind % 8 === 6) return { at, do: other % 2 === 0 ? 'confirm' : 'refute' };
  return { at, do: 'take', side: other % 2 };
}

const choices = fc.array(fc.nat(100_000), { minLength: 3, maxLength: 3 });
const moments = fc.tuple(fc.nat(SOLVED.length - 1), fc.nat(100_000));
const SEED = { seed: 6, numRuns: 120 };

describe('a move that is not the checker’s', () => {
  test('applies a rule only if the kernel accepts its conclusion', () => {
    const property = fc.property(moments, ([which, pick]) => {
      const solved = SOLVED[which];
      const places = solved.moves.flatMap((move, index) => (move.do === 'apply' ? index : []));
      const index = places[pick % places.length];
      const { at } = solved.moves[index] as Move & { at: string };
      let attempt = after(solved, solved.moves.slice(0, index));
      for (const rule of solved.analysis.system.rules) {
        const goal = lineAt(attempt.root, at) as GoalLine;
        const { label, inputs } = goal.question.judgement;
        if (attempt.play({ at, do: 'apply', rule: rule.name })) {
          expect(goal.rule).toBeUndefined();
          continue;
        }
        // Built back from the values that it was given, the conclusion must be the goal.
        expect(goal.rule?.judgement).toBe(label);
        for (const input of inputs) {
          const concluded = solved.analysis.system.build(goal.rule!.conclusion[input], goal.values);
          expect(equal(concluded, goal.statement.args[input])).toBe(YES);
        }
        attempt = after(solved, solved.moves.slice(0, index));
      }
    });
    fc.assert(property, SEED);
  });

  test('fills a blank only with what the right answer gives', () => {
    const property = fc.property(
      moments,
      fc.array(choices, { minLength: 8, maxLength: 12 }),
      ([which, pick], tries) => {
        const solved = SOLVED[which];
        const places = solved.moves.flatMap((move, index) => (move.do === 'fill' ? index : []));
        fc.pre(places.length > 0);
        const index = places[pick % places.length];
        const right = solved.moves[index] as Move & { do: 'fill' };
        const attempt = after(solved, solved.moves.slice(0, index));
        const line = lineAt(attempt.root, right.at)!;
        fc.pre(attempt.taskAt(line)?.kind !== 'choice');
        const expected = lineAt(after(solved, solved.moves.slice(0, index + 1)).root, right.at)!;
        const [first, ...rest] = right.answers;
        const altered = [
          ...tries.map(([, a, b]) => anyMove(solved, right.at, [3, a, b])),
          ...[`${first}[]`, `${first}?`, `${first}x`, `${first}, ${first}`].map((text) => ({
            ...right,
            answers: [text, ...rest],
          })),
        ];
        for (const move of altered) {
          if (attempt.play(move)) continue;
          const squeezed = (answers: readonly string[]) => answers.join().replace(/\s/g, '');
          const isContext = line.statement.args.some(({ kind }) => kind === 'environment');
          // One context may be written in several ways, and nothing else may.
          if (!isContext)
            expect(squeezed((move as typeof right).answers)).toBe(squeezed(right.answers));
          expect(equal(line.statement, expected.statement)).toBe(YES);
          return;
        }
        expect(line.isGiven).toBe(false);
      },
    );
    fc.assert(property, SEED);
  });

  test('never leads to a step or a tick that the rules do not allow', () => {
    const property = fc.property(
      moments,
      fc.array(choices, { minLength: 40, maxLength: 60 }),
      ([which, pick], tries) => {
        const solved = SOLVED[which];
        const { analysis, moves } = solved;
        const cut = pick % moves.length;
        const attempt = after(solved, moves.slice(0, cut));
        for (const each of tries) {
          const lines = linesOf(attempt);
          const open = lines.filter((line) => attempt.taskAt(line));
          const among = each[2] % 4 > 0 && open.length > 0 ? open : lines;
          attempt.play(anyMove(solved, pathOf(among[each[2] % among.length]), each));
        }
        for (const move of moves.slice(cut)) attempt.play(move);
        // The checker has no part in a tick, so it is a second opinion on each.
        for (const line of linesOf(attempt)) {
          if (!(line instanceof GoalLine) || line.status !== 'ok') continue;
          const own = attempt.models.of(line);
          expect([own.status, equal(own.statement, line.statement)]).toEqual(['ok', YES]);
        }
        const hasWorkLeft = linesOf(attempt).some((line) => attempt.taskAt(line));
        expect(attempt.outcome === undefined).toBe(hasWorkLeft);
        expect(attempt.outcome).not.toBe(analysis.verdict === 'ok' ? 'refuted' : 'derived');
      },
    );
    fc.assert(property, SEED);
  });

  test('leaves an attempt that hints can still finish', () => {
    const tries = fc.array(choices, { minLength: 40, maxLength: 60 });
    const property = fc.property(moments, tries, ([which], picks) => {
      const { analysis } = SOLVED[which];
      const tutor = new Tutor(analysis, analysis.derivation, { goal: 0 });
      for (const pick of picks) {
        for (const { name } of tutor
          .practiceState()
          .prompt.rules.toReversed()
          .slice(pick[0] % 2)) {
          if (tutor.ask({ do: 'apply', rule: name })) break;
        }
        if (!tutor.ask(anyMove(SOLVED[which], '', pick))) tutor.ask({ do: 'hint' });
      }
      for (let left = 2000; left > 0 && !tutor.practiceState().summary; left--)
        tutor.ask({ do: 'hint' });
      expect(tutor.practiceState().summary?.outcome).toBe(
        analysis.verdict === 'ok' ? 'derived' : 'refuted',
      );
    });
    fc.assert(property, { ...SEED, numRuns: 15 });
  });

  test('cannot refute any line of a well-typed program', () => {
    const wellTyped = SOLVED.filter(({ analysis }) => analysis.verdict === 'ok');
    const property = fc.property(moments, ([which, pick]) => {
      const solved = wellTyped[which % wellTyped.length];
      const attempt = after(solved, solved.moves.slice(0, pick % solved.moves.length));
      for (const line of linesOf(attempt)) attempt.play({ do: 'refute', at: pathOf(line) });
      expect(attempt.refuted).toBeUndefined();
    });
    fc.assert(property, { ...SEED, numRuns: 60 });
  });
});

test('an attempt without its last move has no tick', () => {
  for (const solved of SOLVED)
    expect(after(solved, solved.moves.slice(0, -1)).outcome).toBeUndefined();
});
