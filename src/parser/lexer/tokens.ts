// Text to tokens, with included files spliced in.
import { LIMITS } from '../../base/limits.ts';
import type { SourceFile } from '../../base/span.ts';
import { SyntaxFault, tokenAt, type Inclusion, type Lexicon, type Token } from '../lexicon.ts';
import { tooLarge } from '../source/decode.ts';
import { includedBy, nameIn, type Includes } from '../source/includes.ts';
import { inclusionBy } from '../source/inclusions.ts';
import { describeStray } from './characters.ts';

export type { Includes };

export const END = 'end';

/** What is known of a file, over all the times that it is included. */
interface FileHistory {
  /** How many of those are being read. */
  open: number;
  /** It once gave nothing but comments. It always will, so it is not read again. */
  isAlwaysEmpty: boolean;
}

/** One time through a file. */
interface FilePass {
  readonly tokens: Iterator<Token>;
  readonly history: FileHistory;
  /** Characters that count towards the limit if it gives anything. */
  readonly owed: number;
  isEmpty: boolean;
}

/** Lazy, so that of a lexical and a grammatical fault the earlier one is reported. */
export function* tokensOf(
  main: SourceFile,
  lexicon: Lexicon,
  includes: Includes,
): Generator<Token> {
  const filter = lexicon.preprocessor?.();
  const histories = new Map<string, FileHistory>();
  const passes: FilePass[] = [];
  let size = 0;
  const count = (characters: number): void => {
    if ((size += characters) > LIMITS.source) throw tooLarge();
  };
  const begin = (file: SourceFile, via?: Inclusion): void => {
    const known = histories.get(file.name);
    const history = known ?? { open: 0, isAlwaysEmpty: false };
    if (history.isAlwaysEmpty) return;
    // A guarded file may come up again while it is open, since it is empty the second time.
    if (via && history.open > (filter ? 1 : 0)) throw cycle(via.directive, file);
    if (!known) count(file.text.length);
    histories.set(file.name, history);
    history.open++;
    const plain = scanned(file, lexicon, via);
    const tokens = (filter?.(plain) ?? plain)[Symbol.iterator]();
    passes.push({ tokens, history, owed: known ? file.text.length : 0, isEmpty: true });
  };
  begin(main);
  for (let pass = passes.at(-1); pass; pass = passes.at(-1)) {
    const next = pass.tokens.next();
    if (next.done) {
      pass.history.open--;
      pass.history.isAlwaysEmpty ||= pass.isEmpty;
      passes.pop();
      continue;
    }
    const token = next.value;
    const fault =
      token.type === 'stray' ? describeStray(token.text, lexicon) : lexicon.faultIn(token);
    if (fault) throw new SyntaxFault(token, fault);
    if (token.type === 'comment') continue;
    if (pass.isEmpty) count(pass.owed);
    pass.isEmpty = false;
    if (token.type !== 'inclusion') yield token;
    else begin(includedBy(token, includes, lexicon.library), inclusionBy(token));
  }
  yield tokenAt(main, { type: END, text: '', offset: main.text.length });
}

function* scanned(file: SourceFile, lexicon: Lexicon, via?: Inclusion): Generator<Token> {
  for (const lexeme of lexicon.scan(file.text)) yield tokenAt(file, lexeme, via);
}

function cycle(directive: Token, file: SourceFile): SyntaxFault {
  const paths = [file.name];
  for (let link: Token | undefined = directive; link; link = link.via?.directive) {
    paths.push(link.file.name);
    if (link.file.name === file.name) break;
  }
  const names = paths.reverse().map((path) => path.replace(/^.*[\\/]/, ''));
  const message = `\`${nameIn(directive)}\` includes itself: ${names.join(' → ')}.`;
  return new SyntaxFault(directive, message);
}
