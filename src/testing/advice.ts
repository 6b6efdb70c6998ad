// The tests of a language's advice: it works when it is followed, and is not given where it is false.
import { describe, expect, test } from 'vitest';
import type { Language } from '../definition/language.ts';
import { loadExample } from '../languages/assets.ts';
import { adviceFor, type Hint, type SyntaxAdvice } from '../parser/errors/advice.ts';
import { edited, type Edit } from '../parser/errors/site.ts';
import { SyntaxFault } from '../parser/lexicon.ts';
import { parse, type ParseFailure } from '../parser/parse.ts';
import { Printer } from '../print/printer.ts';
import { plain } from '../print/text.ts';
import { check } from './check.ts';

export interface AdviceCases {
  /** A program with its mistakes as `⟦wrong⟧⟦right⟧`, and a part of its first error's message. */
  readonly followed: readonly (readonly [program: string, advice: string])[];
  /** Programs that only look like a known mistake, so that the error comes with no advice. */
  readonly unadvised: readonly string[];
}

const CHOICE = /⟦([^⟧]*)⟧⟦([^⟧]*)⟧/g;
const BARE = /^Expected .*, but (?:found `[^`]*`|the file ends here)\.$/;

const squeezed = (text: string): string => text.replace(/\s/g, '');

function faultIn(
  language: Language,
  text: string,
): { fault?: SyntaxFault; failure?: ParseFailure } {
  let failure: ParseFailure | undefined;
  const hint = (met: ParseFailure): undefined => void (failure = met);
  try {
    parse({ ...language, hint }, { name: 'main', text }, (name) => ({ name, text: '' }));
    return {};
  } catch (fault) {
    if (fault instanceof SyntaxFault) return { fault, failure };
    throw fault;
  }
}

/** What the message for the first syntax error says to type, if there is such an error. */
function nextMend(language: Language, hints: readonly Hint[], text: string): readonly Edit[] {
  const { fault, failure } = faultIn(language, text);
  if (!fault) return [];
  const [, typed] = /(?:Write|Type) `([^`]*)`/.exec(fault.message) ?? [];
  const spelling = typed === undefined ? [] : [{ ...fault.span, text: typed }];
  const edits = failure ? (adviceFor(language, hints, failure)?.edits ?? []) : spelling;
  if (edits.length === 0) throw new Error(`${fault.message} It has no advice, in: ${text}`);
  return edits;
}

export function describeAdvice(
  language: Language,
  hints: readonly Hint[],
  { followed, unadvised }: AdviceCases,
): void {
  const rows = followed.map(([program, advice]) => ({
    wrong: program.replace(CHOICE, '$1'),
    right: program.replace(CHOICE, '$2'),
    advice,
  }));

  describe('advice that is followed gives a well-typed program', () => {
    test.each(rows)('$wrong', ({ wrong, right, advice }) => {
      expect(check(language, wrong).errors[0]?.message).toContain(advice);
      expect(check(language, right).errors).toEqual([]);
      const [, typed = ''] = /Write `([^`]*)`/.exec(advice) ?? [];
      for (const part of typed.split('…')) expect(squeezed(right)).toContain(squeezed(part));
    });
  });

  test('every hint is given for some program', () => {
    const offers = new Map<SyntaxAdvice | false | undefined, number>();
    const watched = hints.map((hint, index): Hint => (site) => {
      const offered = hint(site);
      offers.set(offered, index);
      return offered;
    });
    const given = rows.map(({ wrong }) => {
      const { failure } = faultIn(language, wrong);
      return failure && offers.get(adviceFor(language, watched, failure));
    });
    expect([...hints.keys()].filter((index) => !given.includes(index))).toEqual([]);
  });

  describe('no advice is given where it would be false', () => {
    test.each(unadvised)('%s', (program) =>
      expect(check(language, program).errors[0]?.message).toMatch(BARE),
    );
  });

  describe('a program as a derivation prints it is led to a verdict', () => {
    const parsed = language.about.examples.filter(({ verdict }) => verdict !== 'syntax-error');
    test.each(parsed)('$title', async (example) => {
      const [main, ...others] = await loadExample(language.about.id, example);
      const files = Object.fromEntries(others.map(({ name, text }) => [name, text]));
      const { analysis } = check(language, main.text, { files, options: example.options });
      if (!analysis.derivation) throw new Error('an example has a derivation');
      const { label, args } = analysis.derivation.statement;
      const [sort] = analysis.system.syntax.forms[label].slots;
      let text = plain(new Printer(analysis.system).term(args[0], sort));
      for (let edits; (edits = nextMend(language, hints, text)).length > 0;)
        text = edited(text, edits);
      expect(check(language, text).verdict).toMatch(/^(?:ok|type-error)$/);
    });
  });
}
