// The rule sheet in LaTeX, with ebproof.
import type { Setup } from '../../driver/setup.ts';
import { prose, quoted, type Text } from '../../print/text.ts';
import { glossaryEntries } from '../../view/sheet/glossary.ts';
import { courseForm, type SheetRule } from '../../view/sheet/sheet.ts';
import { cleaned } from '../content.ts';
import { inRole, treesOf, type PaperFigure } from '../paper/trees.ts';
import { asides, rulesOf } from '../text/sheet.ts';
import { articleFrame, articleSetting, latexDocument, paragraph } from './document.ts';
import { ebproof } from './ebproof.ts';
import { sentence, withCodePoints } from './escape.ts';
import { treeCommand } from './pen.ts';

const settable = (text: Text): Text => inRole(withCodePoints(cleaned(text)), undefined);

export function latexSheet(setup: Setup, standalone: boolean): string {
  const setting = articleSetting(standalone);
  const { id, name, course } = setup.language.about;
  const note = (text: Text): string => paragraph(settable(text), setting);
  const heading = (command: string, title: string): string =>
    `\\${command}*{${sentence(settable([prose(title)]))}}`;
  const parts = [heading('section', `The typing rules of ${name}`), note([prose(course)])];
  const glossary = glossaryEntries(id).map(({ symbols, meaning }) =>
    note([...symbols, prose('    '), ...meaning]),
  );
  if (glossary.length > 0) parts.push(heading('subsection', 'Notation'), glossary.join('\n'));
  let section: string | undefined;
  for (const rule of rulesOf(setup)) {
    if (rule.section && rule.section !== section) parts.push(heading('subsection', rule.section));
    section = rule.section;
    const trees = treesOf(figuresOf(rule), setting);
    parts.push(
      [
        ...trees.map(({ number, root }) => treeCommand(number, ebproof(root))),
        ...asides(rule).map((aside) => note(quoted(aside))),
        ...courseForm(rule).map((line) => note([prose(line)])),
      ].join('\n'),
    );
  }
  return latexDocument(articleFrame('A rule sheet', 'ebproof'), parts, standalone);
}

function figuresOf({ name, title, premises, conclusion }: SheetRule): PaperFigure[] {
  return [
    {
      children: premises.map((_, index) => index + 1),
      text: settable(conclusion),
      label: settable([prose(title === undefined ? name : `${name} ${title}`)]),
      bar: 'solid',
    },
    ...premises.map(({ text, caption }) => ({
      children: [],
      text: [
        ...inRole(settable(caption === undefined ? [] : [prose(`${caption}  `)]), 'caption'),
        ...settable(text),
      ],
    })),
  ];
}
