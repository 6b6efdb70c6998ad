// What stands around the trees of a LaTeX export: its packages, its macros and its paragraphs.
import type { Text } from '../../print/text.ts';
import type { Setting } from '../../view/layout/setting.ts';
import { BORDER } from '../paper/parts.ts';
import { paperSetting, paragraphLines } from '../paper/trees.ts';
import { sentence } from './escape.ts';
import macros from './macros.tex?raw';
import { dressed, from } from './pen.ts';

export interface LatexTemplate {
  /** What the first comment calls the export. */
  readonly what: string;
  readonly packages: readonly string[];
  /** The lines of a whole document before its packages. */
  readonly opening: readonly string[];
  /** What a fragment asks of the document that it goes into. */
  readonly needs: string;
}

/** A4 with margins of 2 cm, and for a fragment the text of the plain article class. In points. */
const [WHOLE, FRAGMENT] = [
  { width: 483, height: 640 },
  { width: 345, height: 470 },
];

export function articleSetting(standalone: boolean, overhang?: number): Setting {
  const { width, height } = standalone ? WHOLE : FRAGMENT;
  return paperSetting(width, height, overhang);
}

export function articleFrame(what: string, proofs: string): LatexTemplate {
  return {
    what,
    packages: ['amsmath', 'amssymb', 'graphicx', 'xcolor', proofs],
    opening: ['\\documentclass[a4paper]{article}', '\\usepackage[margin=2cm]{geometry}'],
    needs: `It is laid out for text that is ${FRAGMENT.width}pt wide or more.`,
  };
}

/** Each `vdpage` is a page, and varwidth makes it as narrow as its widest line. */
export function croppedFrame(frame: LatexTemplate): LatexTemplate {
  return {
    ...frame,
    packages: [...frame.packages, 'varwidth'],
    opening: [
      `\\documentclass[multi=vdpage,border=${BORDER}pt]{standalone}`,
      `\\newenvironment{vdpage}{\\begin{varwidth}{${WHOLE.width}pt}}{\\end{varwidth}}`,
    ],
  };
}

/** `parts` are set a blank line apart. */
export function latexDocument(
  frame: LatexTemplate,
  parts: readonly string[],
  standalone: boolean,
): string {
  const body = parts.join('\n\n');
  const packages = `\\usepackage{${frame.packages.join(',')}}`;
  const lines = standalone
    ? [
        `% ${frame.what}, from Vdash.`,
        ...frame.opening,
        packages,
        '',
        macrosFor(body),
        '',
        '\\begin{document}',
        '',
        body,
        '',
        '\\end{document}',
      ]
    : [
        `% ${frame.what}, from Vdash. ${frame.needs}`,
        `% It needs ${packages}`,
        '',
        macrosFor(body),
        '',
        body,
      ];
  return `${lines.join('\n')}\n`;
}

/** Only those that the body uses. They are provided, so that a document's own versions win. */
function macrosFor(body: string): string {
  const definitions = macros.match(/^(?:%.*\n)*\\providecommand.*(?:\n .*)*/gm) ?? [];
  return definitions
    .filter((definition) => {
      const [name = ''] = /\\vd[a-z]+/.exec(definition) ?? [];
      return name === '\\vdsize' || body.includes(name);
    })
    .join('\n');
}

/** TeX breaks the lines again. Layout's own breaks make sure that no word is wider than the text. */
export function paragraph(text: Text, setting: Setting, slide?: number): string {
  return note(paragraphLines(text, setting), '\n  ', slide);
}

export function note(lines: readonly Text[], separator: string, slide?: number): string {
  const written = lines.map((line) => dressed(line, sentence, undefined, 0));
  return `\\vdnote{${from(slide, written.join(separator))}}`;
}
