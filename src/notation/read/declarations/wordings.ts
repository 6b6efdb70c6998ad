// Reads the `scope` and `ambient` declarations, which say how values read in words.
import { RulesError, type RuleBook, type Wording } from '../../rulebook.ts';
import { WIDE_SPACE, type IndentedEntry, type RulesLine } from '../lines/entries.ts';
import type { PhraseReader } from '../rules/phrase-reader.ts';
import { VariableScope } from '../rules/scope.ts';
import { SentenceReader } from '../rules/sentences.ts';

export function readWordings(reader: PhraseReader): RuleBook['wordings'] {
  return Object.fromEntries(reader.declarations.wordings.map((entry) => wordingOf(entry, reader)));
}

function wordingOf({ text, line, rest }: IndentedEntry, reader: PhraseReader): [string, Wording] {
  const { declarations } = reader;
  const [head = '', title = ''] = text.split(WIDE_SPACE);
  const [keyword = '', word, stray] = head.split(/\s+/);
  if (word === undefined || stray !== undefined) {
    const example = keyword === 'scope' ? 'scope Γ   Variables' : 'ambient rt';
    throw new RulesError(line, `${keyword} takes one metavariable, as in: ${example}`);
  }
  const name = declarations.reader.name(word, line);
  const isContext = declarations.isContext(name.sort);
  if (keyword === 'scope' && !isContext)
    throw new RulesError(line, `${word} is not a context, so it has no bindings to list.`);
  if (keyword === 'ambient' && isContext)
    throw new RulesError(line, `${word} is a context, and those are ambient already.`);
  const readings = rest.map((each) => readingOf(each, reader));
  return [isContext ? name.sort : name.text, { title, readings }];
}

/** `if σ_m is Meth(T̄|U): …` */
function readingOf({ text, line }: RulesLine, reader: PhraseReader): Wording['readings'][number] {
  const [, word] = /^if (\S+) is .*\S: /.exec(text) ?? [];
  if (word === undefined)
    throw new RulesError(line, 'Write how a value reads as: if t is int: a whole number');
  const scope = new VariableScope(reader.declarations);
  scope.slot(reader.declarations.reader.name(word, line));
  const sentence = new SentenceReader(reader, scope, []).because({ text, line });
  return { ...sentence, variables: scope.variables };
}
