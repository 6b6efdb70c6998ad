// Small changes to valid inputs. Many leave the input readable, so that they reach the later stages.
import fc from 'fast-check';

/** Words, runs of blanks, and single other characters. */
const PIECE = /[\p{L}\p{N}_]+|\s+|[^]/gu;

const AWKWARD = [
  ...'(){}[]<>;:,.=+-*/\\"\'`#$%&|^~?_\t\n\0\x1B“–\u200B\uFEFF\uD800𝒟é⊢∀',
  ...[
    '/*',
    '*/',
    '(*',
    '//',
    '..',
    '---',
    '\n\n',
    '   ',
    '#include "',
    '#ifndef A\n',
    '0x',
    '1.0e999',
  ],
  ...['__proto__', 'constructor', 'toString', 'Object', '9'.repeat(400), 'a'.repeat(400)],
];

/** Chooses among the items, by a number that fast-check can shrink. */
export function pick<T>(items: readonly T[], choice: number): T {
  return items[choice % items.length] as T;
}

export const choices = fc.noBias(fc.nat());

type Edit = (pieces: string[], at: number, choice: number, donor: readonly string[]) => unknown;

const kindOf = (piece = ''): number =>
  [/^\s/, /^\d/, /^\p{Lu}/u, /^\p{L}/u, /^[-+*/%<>]/].findIndex((kind) => kind.test(piece));

const exchange: Edit = (pieces, at, choice) => {
  const alike = pieces.filter((piece) => kindOf(piece) === kindOf(pieces[at]));
  pieces[at] = pick(alike, choice);
};

/** An edit of whole lines: a statement, a declaration, a premise or a message. */
function ofLines(edit: Edit): Edit {
  const lines = (pieces: readonly string[]): string[] => pieces.join('').split(/^/m);
  return (pieces, at, choice, donor) => {
    const own = lines(pieces);
    edit(own, lines(pieces.slice(0, at + 1)).length - 1, choice, lines(donor));
    pieces.splice(0, Infinity, own.join(''));
  };
}

const drop: Edit = (pieces, at, choice) => pieces.splice(at, 1 + (choice % 3));
const borrow: Edit = (pieces, at, choice, donor) => pieces.splice(at, 0, pick(donor, choice));
const move: Edit = (pieces, at, choice) =>
  pieces.splice(choice % pieces.length, 0, ...pieces.splice(at, 1));
const repeat: Edit = (pieces, at, choice) => {
  const stretch = pieces.slice(at, at + 1 + (choice % 5)).join('');
  pieces.splice(at, 0, stretch.repeat(pick([1, 1, 2, 30], choice >> 8)));
};

const EDITS: readonly Edit[] = [
  ...Array<Edit>(6).fill(exchange),
  ...[drop, borrow, move, repeat].flatMap((edit) => [edit, ofLines(edit), ofLines(edit)]),
  (pieces, at, choice) => pieces.splice(at, (choice >> 8) % 2, pick(AWKWARD, choice)),
  (pieces, at) => pieces.splice(at),
];

/** Changes a text, and may borrow from another. */
export type Mutation = (text: string, donor: string) => string;

export const mutations: fc.Arbitrary<Mutation> = fc
  .oneof(
    ...[1, 3].map((maxLength) =>
      fc.array(fc.tuple(choices, choices, choices), { minLength: 1, maxLength }),
    ),
  )
  .map((edits) => (original, donor) => {
    const split = (text: string): string[] => text.match(PIECE) ?? [''];
    return edits.reduce((text, [edit, at, choice]) => {
      const pieces = split(text);
      pick(EDITS, edit)(pieces, at % pieces.length, choice, split(donor));
      return pieces.join('');
    }, original);
  });

const ODD_VALUES: readonly unknown[] = [
  ...[undefined, null, true, false, [], {}, [[]], [null], { toString: 1 }],
  ...[0, 1, 2, 7, -1, 0.5, 2 ** 31, 1e300],
  ...['', '0', '3', '-1', '1:0:2', '0:9:1', '0:0:99999999999', '__proto__', 'constructor'],
];

/** Puts an odd value, or a changed one, at some place in a tree of JSON. */
export function mutateJson(json: object, place: number, choice: number, change: Mutation): object {
  const copy = structuredClone(json) as Record<string, unknown>;
  const slots = Object.keys(copy).map((key) => ({ parent: copy, key }));
  for (const { parent, key } of slots) {
    const child = parent[key] as Record<string, unknown> | null;
    if (typeof child === 'object' && child)
      slots.push(...Object.keys(child).map((inner) => ({ parent: child, key: inner })));
  }
  const { parent, key } = pick(slots, place);
  const old = parent[key];
  const alike = ODD_VALUES.filter((value) => typeof value === typeof old);
  const changed = typeof old === 'string' ? [change(old, old)] : [];
  const pool = pick([ODD_VALUES, alike, [...changed, old]], choice >> 8);
  parent[key] = pick<unknown>(pool, choice);
  return copy;
}
