// Glyph widths of Computer Modern at 10 pt, which Typst's New Computer Modern shares.
import type { Metrics } from '../../view/layout/measure.ts';
import { SYMBOLS } from './symbols.ts';

const LETTERS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz';
/** From cmr10, and the wider of cmmi10 and cmti10. */
const ROMAN = `
  750 708 722 764 681 653 785 750 361 514 778 625 917 750 778 681 778 736 556 722 750 750 1028 750 750 611
  500 556 444 556 444 306 500 556 278 306 528 278 833 556 500 556 528 392 394 389 556 528 722 528 528 444`;
const ITALIC = `
  750 809 786 856 796 782 786 912 518 651 921 681 1079 912 791 781 791 767 671 723 792 806 1083 907 803 754
  529 460 460 520 466 597 513 576 345 469 552 318 878 600 511 511 482 479 469 361 572 521 743 572 526 509`;
const TYPEWRITER = 525;
/** Layout shrinks code and prose by 8/9 to suit the page's fonts. Here they keep their size. */
const UNSHRUNK = 9 / 8;

type Widths = Record<string, number>;

const range = (first: number, last: number): string =>
  String.fromCodePoint(...Array.from({ length: last - first + 1 }, (_, index) => first + index));
const ASCII = range(0x20, 0x7e);
const ACCENTED = range(0xc0, 0x17f);

function alike(characters: string, width: number): Widths {
  return Object.fromEntries([...characters].map((character) => [character, width]));
}

/** A letter with an accent is as wide as the letter. */
function letters(table: string): Widths {
  const widths = table.trim().split(/\s+/).map(Number);
  const widthOf = (letter: string): number =>
    widths[LETTERS.indexOf(letter.normalize('NFD').charAt(0))] ?? 900;
  return Object.fromEntries([...(LETTERS + ACCENTED)].map((letter) => [letter, widthOf(letter)]));
}

function unshrunk(widths: Widths): Widths {
  return Object.fromEntries(Object.entries(widths).map(([key, width]) => [key, width * UNSHRUNK]));
}

const symbols = Object.fromEntries([...SYMBOLS].map(([symbol, { width }]) => [symbol, width]));
const roman = {
  ...alike(ASCII, 778),
  ...alike('0123456789/*?{}$"_^~`\\|', 525),
  ...alike('()', 389),
  ...alike(" .,:;!'[]", 300),
  ...letters(ROMAN),
  ...symbols,
};

export const COMPUTER_MODERN: Metrics = {
  // In a formula, TeX adds space after a comma and around a colon.
  math: { ...roman, ...alike(',;:', 445) },
  italic: letters(ITALIC),
  mono: unshrunk({ ...alike(ASCII + ACCENTED, TYPEWRITER), ...symbols }),
  sans: unshrunk({ ...roman, ' ': 333, '-': 333 }),
};
