import { describe, expect, test } from 'vitest';
import { analyse } from '../driver/analyse.ts';
import { exportDerivation, Refusal, UsageError } from '../index.ts';
import { language } from '../languages/oat-core/index.ts';
import { widthOf } from '../print/columns.ts';
import {
  AWKWARD,
  core,
  EXAMPLES,
  MARKUP,
  WITH_MARKUP,
  WITH_SCRIPTS,
  withLevels,
  withPremises,
} from './cases/programs.ts';
import { DOCUMENT_FORMATS, exportView } from './documents.ts';
import { viewOf } from './view.ts';

function shown({ source }, part = {}) {
  const file = { name: 'main.oatc', text: source };
  return viewOf(analyse({ language, file }), file, part);
}

const count = (text, pattern) => text.match(pattern)?.length ?? 0;

describe.each(DOCUMENT_FORMATS)('$id', ({ id }) => {
  const written = (program, part) => exportView(...shown(program, part), id, { standalone: true });

  test('shows folds, and not what they hide', async () => {
    const program = core('return 1 + 777777777777 * (2 + 3);');
    const [whole, folded] = [await written(program), await written(program, { depth: 2 })];
    expect(whole).toMatch(/typ\\?_mul/);
    expect(folded).not.toMatch(/typ\\?_mul/);
    expect(folded).toContain(`+${shown(program)[0].tree.count - 2}`);
  });

  test('shows a failure with its message, and the legend', async () => {
    const document = await written(core('return 1 + "s";'));
    expect(document).toContain('on its right');
    expect(document).toMatch(/string\\?_cat/);
  });

  test('is refused past the limit', async () => {
    const large = written(core(`${'print_int(1 + 1);'.repeat(6_500)} return 0;`));
    await expect(large).rejects.toThrow(Refusal);
    await expect(large).rejects.toThrow('the limit is 50,000');
  });
});

describe('LaTeX', () => {
  test.each([
    ['ebproof', /\\infer/g],
    ['bussproofs', /aryInfC/g],
    ['beamer', /\\infer/g],
  ])('%s draws each rule once, in ASCII', async (format, inference) => {
    for (const program of [WITH_SCRIPTS, withPremises(8), withLevels(200)]) {
      const rules = shown(program)[0].tree.filter(({ kind }) => kind !== 'condition');
      const source = await exportDerivation(program, format);
      expect(count(source, inference)).toBe(rules.length);
      expect(source).toMatch(/^[\n -~]*$/);
    }
  });

  test('leaves space between a colon and an unknown type', async () => {
    expect(await exportDerivation(core('return missing;'), 'ebproof')).toContain(' : {?}');
  });

  test('Beamer has a slide for each step, and fewer when there are too many', async () => {
    const slidesOf = async (program) => {
      const source = await exportDerivation(program, 'beamer');
      const ranges = [...source.matchAll(/(?:\\begin\{frame\}|\\againframe)<(\d+)-(\d+)/g)];
      return ranges.reduce((sum, [, first, last]) => sum + (last - first + 1), 0);
    };
    const stepsOf = (program) => shown(program)[0].steps.count;
    expect(await slidesOf(withLevels(12))).toBe(stepsOf(withLevels(12)));
    expect(stepsOf(withLevels(60))).toBeGreaterThan(400);
    expect(await slidesOf(withLevels(60))).toSatisfy((slides) => slides > 240 && slides <= 400);
    expect(await slidesOf(withLevels(200))).toBe(0);
  });
});

describe('cropping', () => {
  test.each(['beamer', 'unicode', 'text', 'json'])('is refused for %s', async (format) => {
    await expect(exportDerivation(core('return 1;'), format, { crop: true })).rejects.toThrow(
      UsageError,
    );
  });

  test('leaves an SVG as it is', async () => {
    const [plain, cropped] = await Promise.all(
      [false, true].map((crop) => exportDerivation(core('return 1;'), 'svg', { crop })),
    );
    expect(cropped).toBe(plain);
  });
});

describe('Unicode text', () => {
  test('draws inference rules', async () => {
    const text = await exportDerivation(core('return 1;'), 'unicode', {
      at: { line: 1, column: 8 },
    });
    expect(text.split('\n').slice(0, 4)).toEqual([
      '  ───────── typ_int',
      '  ⊢ 1 : int',
      '────────────── typ_const',
      'G₀;· ⊢ 1 : int',
    ]);
  });

  test('keeps to 80 columns', async () => {
    for (const program of [...EXAMPLES, ...AWKWARD]) {
      const lines = (await exportDerivation(program, 'unicode')).split('\n');
      expect(lines.filter((line) => widthOf(line) > 80)).toEqual([]);
    }
  });

  test('keeps text as it is', async () => {
    const text = await exportDerivation(WITH_MARKUP, 'unicode');
    for (const literal of MARKUP) expect(text).toContain(literal);
  });
});
