// An author adds a rule, and does what each message says.
import { describe, expect, test } from 'vitest';
import type { Language } from '../definition/language.ts';
import { readEdited } from '../driver/edited.ts';
import { check } from '../testing/check.ts';
import { language as deca } from './deca/index.ts';
import { language as oatCore } from './oat-core/index.ts';
import { language as whileLanguage } from './while/index.ts';

/** A file as its paragraphs, which is how an author moves rules about. */
function editing(language: Language) {
  let blocks = language.rules.source.trimEnd().split('\n\n');
  const placeOf = (name: string) =>
    blocks.findIndex((block) => new RegExp(`^[─-]{3,} ${name}$`, 'm').test(block));
  const read = () => readEdited(language, blocks.join('\n\n'));
  const file = {
    add(rule: string, above?: string) {
      blocks.splice(above ? placeOf(above) : blocks.length, 0, rule);
      return file;
    },
    remove: (name: string) => blocks.splice(placeOf(name), 1)[0],
    change(name: string, edit: (rule: string) => string) {
      blocks = blocks.with(placeOf(name), edit(blocks[placeOf(name)]));
      return file;
    },
    async messages() {
      const { faults = [], warnings } = await read();
      return [...faults, ...warnings].map(({ message }) => message);
    },
    /** Makes the moves and writes the clauses that the messages ask for, until there are none. */
    async obey() {
      for (let turns = 0, message; ([message] = await file.messages()) && message; turns++) {
        expect(turns, message).toBeLessThan(3);
        const [, moved, above] = /Move (\S+) above (\S+),/.exec(message) ?? [];
        if (moved) file.add(file.remove(moved), above);
        const [, clause] = /rite “(chosen by [\d, ]+)”/.exec(message) ?? [];
        const [, name] = /Under (\S+), write/.exec(message) ?? /^(\S+)/.exec(message)!;
        if (clause)
          file.change(name, (rule) => `${rule.replace(/\n {2}chosen by.*/, '')}\n  ${clause}`);
      }
    },
    async verdicts(...programs: string[]) {
      const { book, faults } = await read();
      expect(faults).toBeUndefined();
      return programs.map((program) => check(language, program, { rules: book }).verdict);
    },
  };
  return file;
}

describe('joining strings with + in OAT Core', () => {
  const AXIOM = '--- typ_cat\n|- + : (string, string) -> string';
  const PREMISES = 'G;L |- exp1 : string     G;L |- exp2 : string';
  const RULE = `${PREMISES}\n--- typ_cat\nG;L |- exp1 + exp2 : string`;
  const PROGRAMS = ['string s = "a" + "b" + "c";', 'return 1 + 2 * 3;', 'return "a" + 1;'];
  const WORKING = ['ok', 'ok', 'type-error'];

  test('a second type for the operator leads to a rule for the sum', async () => {
    const file = editing(oatCore).add(AXIOM);
    const [message, ...others] = await file.messages();
    expect([message.includes('chosen by'), others]).toEqual([false, []]);
    expect(message).toContain('Keep only one of typ_add and typ_cat.');
    const [, above, conclusion] = /above (\S+), with a conclusion like “(.*)”/.exec(message)!;
    file.remove('typ_cat');
    file.add(`${PREMISES}\n--- typ_cat\n${conclusion.replace(/t$/, 'string')}`, above);
    await file.obey();
    expect(await file.verdicts(...PROGRAMS)).toEqual(WORKING);
  });

  test.each([
    ['at the end', RULE, undefined],
    ['at the end, with its clause', `${RULE}\n  chosen by 1`, undefined],
    ['at the start', RULE, 'typ_int'],
  ])('the rule for the sum works when it is first put %s', async (_, rule, above) => {
    const file = editing(oatCore).add(rule, above);
    expect(await file.messages()).toEqual([expect.stringMatching(/^typ_cat overlaps typ_bop/)]);
    await file.obey();
    expect(await file.verdicts(...PROGRAMS)).toEqual(WORKING);
  });

  test('choosing the general rule by a premise that always holds is warned of', async () => {
    const file = editing(oatCore)
      .add(RULE)
      .change('typ_bop', (rule) => `${rule}\n  chosen by 1`);
    expect(await file.messages()).toEqual([
      expect.stringMatching(/^typ_cat can never be chosen: typ_bop/),
    ]);
    expect(await file.verdicts(PROGRAMS[0])).toEqual(['type-error']);
    await file.obey();
    expect(await file.verdicts(...PROGRAMS)).toEqual(WORKING);
  });
});

describe('taking an Int for a Bool in While', () => {
  const RULE = '\\Gamma |- e : Int\n--- truthy\n\\Gamma |- e : Bool';

  test.each([
    ['last', RULE, undefined],
    ['first', RULE, 'true'],
    ['first, and chosen by its premise', `${RULE}\n  chosen by 1`, 'true'],
  ])('is told once why it cannot work, when it stands %s', async (_, rule, above) => {
    expect(await editing(whileLanguage).add(rule, above).messages()).toEqual([
      expect.stringMatching(/asks about the same goal as its conclusion.*only call itself/),
    ]);
  });

  test('is led to premises that take both', async () => {
    const file = editing(whileLanguage).add(RULE);
    const [message] = await file.messages();
    expect(message).toContain('In opb, not, if and while');
    const [old, first, second] = [...message.matchAll(/“(.*?)”/g)].map(([, text]) => text);
    file.remove('truthy');
    file.change('while', (rule) => rule.replace(old, `${first}     ${second}`));
    const loops = ['while 1 do skip od', 'while true do skip od'];
    expect(await file.verdicts(...loops)).toEqual(['ok', 'ok']);
  });

  test('is told the same if its result is left open', async () => {
    const rule = 'Γ ⊢ e : t     t ≠ t′\n--- sub\nΓ ⊢ e : t′';
    expect(await editing(whileLanguage).add(rule).messages()).toEqual([
      expect.stringMatching(/is unbound.*only call itself/),
    ]);
  });
});

test.each([
  [whileLanguage, 'Gamma |- n : Int', '\\Gamma'],
  [whileLanguage, '(Gamma_V, Γ_P) |- skip', '\\Gamma_V'],
  [whileLanguage, '\\Gama |- n : Int', '\\Gamma'],
  [whileLanguage, 'Γ \\vdash n : Int', '|-'],
  [whileLanguage, 'Γ vdash n : Int', '|-'],
  [whileLanguage, 'Γ |- exp1 + e2 : Int', 'e1'],
  [whileLanguage, '|- n : Int', 'Γ |- n : Int'],
  [oatCore, 'G;L \\vdash n : int', '|-'],
  [oatCore, 'G;L |- e1 + e2 : string', 'exp1'],
  [oatCore, "G;L |- e' : string", "exp'"],
  [oatCore, 'Gamma;L |- n : int', 'G'],
  [oatCore, '|- + : (int, int) \\to int', '->'],
  [oatCore, 'L |- exp1 + exp2 : string', 'G;L |- exp1 + exp2 : string'],
  [oatCore, 'G,L |- x : t', 'G;L |- x : t'],
  [oatCore, 'G;L |- return; => L', 'G;L;rt |- return; => L'],
  [oatCore, 'G;L;rt |- return;', 'G;L;rt |- return; ⇒ L₂'],
  [deca, 'env_exp |- this : int', 'env_types, env_exp, class |- this : int'],
])('slip %# gets what was meant', async (language, conclusion, meant) => {
  const [message] = await editing(language).add(`--- mine\n${conclusion}`).messages();
  expect(message).toContain(`. Did you mean “${meant}”?`);
});

test('a context of another language gets the metavariables that could stand there', async () => {
  const [message] = await editing(oatCore).add('--- mine\nG;\\Gamma |- n : int').messages();
  expect(message).toContain('A metavariable here is written L.');
});
