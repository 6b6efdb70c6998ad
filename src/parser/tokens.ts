// Text to tokens, with included files spliced in.
import { LIMITS, Refusal } from '../kernel/limits.ts';
import type { SourceFile, Span } from '../kernel/span.ts';
import { describeStray } from './characters.ts';
import { SyntaxFault, tokenAt, type Lexicon, type Token } from './lexicon.ts';
import { tooLarge } from './text.ts';

/** Finds the file of that name beside the one that includes it. */
export type Includes = (name: string, from: SourceFile) => SourceFile | undefined;

export const END = 'end';

/** Lazy, so that of a lexical and a grammatical fault the earlier one is reported. */
export function* tokensOf(
  main: SourceFile,
  lexicon: Lexicon,
  includes: Includes,
): Generator<Token> {
  const filter = lexicon.preprocessor?.();
  // Each include counts one more than its length, so that empty files cannot go on for ever.
  let size = -1;
  const open = (file: SourceFile, via?: Token): Iterator<Token> => {
    if ((size += file.text.length + 1) > LIMITS.source) throw tooLarge();
    const tokens = scanned(file, lexicon, via);
    return (filter?.(tokens) ?? tokens)[Symbol.iterator]();
  };
  const reading = [open(main)];
  for (let current = reading.at(-1); current; current = reading.at(-1)) {
    const next = current.next();
    if (next.done) {
      reading.pop();
      continue;
    }
    const token = next.value;
    const fault = token.type === 'stray' ? describeStray(token.text) : lexicon.faultIn(token);
    if (fault) throw new SyntaxFault(token, fault);
    if (token.type === 'inclusion')
      reading.push(open(included(token, includes, Boolean(filter)), token));
    else if (token.type !== 'comment') yield token;
  }
  yield tokenAt(main, { type: END, text: '', offset: main.text.length });
}

function* scanned(file: SourceFile, lexicon: Lexicon, via: Token | undefined): Generator<Token> {
  for (const lexeme of lexicon.scan(file.text)) yield tokenAt(file, lexeme, via);
}

function included(directive: Token, includes: Includes, hasGuards: boolean): SourceFile {
  const name = /"([^"]*)"/.exec(directive.text)?.[1] ?? '';
  const file = includes(name, directive.file);
  if (!file) {
    const message = `The included file \`${name}\` is missing. It must stand beside this one.`;
    throw new Refusal(message, directive);
  }
  const chain: string[] = [];
  for (let link: Token | undefined = directive; link; link = link.via)
    chain.unshift(link.file.name);
  // A guarded file may come up again while it is open, since it is empty the second time.
  if (chain.filter((each) => each === file.name).length > (hasGuards ? 1 : 0)) {
    const cycle = [...chain.slice(chain.lastIndexOf(file.name)), file.name];
    const names = cycle.map((each) => each.replace(/^.*[\\/]/, ''));
    throw new SyntaxFault(directive, `\`${name}\` includes itself: ${names.join(' → ')}.`);
  }
  return file;
}

/** From one token to another, in the innermost file that holds both. */
export function spanAcross(first: Token, last: Token): Span {
  for (let from: Token | undefined = first; from; from = from.via) {
    for (let to: Token | undefined = last; to; to = to.via)
      if (from.via === to.via) return { file: from.file, start: from.start, end: to.end };
  }
  return first;
}
