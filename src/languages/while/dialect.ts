// The course writes While in several ways. The keywords that a program uses tell which is meant.
import type { Term } from '../../kernel/term.ts';
import type { Settings } from '../../notation/rulebook.ts';
import type { Token } from '../../parser/lexicon.ts';
import { lexicon } from './tokens.ts';

/** The token types by which grammar.ne tells the two readings of a keyword apart. */
function typesFor(text: string): Map<string, string> {
  const used = new Set<string>();
  for (const lexeme of lexicon.scan(text)) if (lexeme.type === 'keyword') used.add(lexeme.text);
  return new Map([
    ['do', used.has('od') ? 'doUntilOd' : 'doOne'],
    ['else', used.has('fi') ? 'elseUntilFi' : 'elseOne'],
    ['begin', used.has('proc') || used.has('call') ? 'beginWithProcedures' : 'beginPlain'],
  ]);
}

/** It scans the text afresh, since reading the tokens ahead would report a later fault first. */
export function* adjust(tokens: Iterable<Token>): Generator<Token> {
  let types: Map<string, string> | undefined;
  for (const token of tokens) {
    const type = (types ??= typesFor(token.file.text)).get(token.text);
    yield type ? { ...token, type } : token;
  }
}

export function infer(program: Term): Settings {
  const pending = [program];
  for (let term = pending.pop(); term; term = pending.pop()) {
    if (term.label === 'BlockProc' || term.label === 'Call') return { procedures: 'with' };
    if (term.kind === 'compound') pending.push(...term.args);
  }
  return { procedures: 'without' };
}
