// The part of the C preprocessor that OAT programs use besides #include: include guards.
import { SyntaxFault, type Token } from '../../parser/lexicon.ts';

const USAGE = new Map([
  ['include', 'Write an include as `#include "name.oat"`.'],
  ['ifndef', 'Write `#ifndef NAME`, with one name.'],
  ['define', 'Write `#define NAME` with no value. It serves only as an include guard.'],
  ['endif', 'Write `#endif` with nothing after it.'],
]);

interface Directive {
  readonly command: string;
  readonly name: string;
}

function directiveIn(token: Token): Directive {
  const [, command = '', name = ''] = /^#\s*(\w*)\s*(.*)$/s.exec(token.text.trimEnd()) ?? [];
  const usage = USAGE.get(command);
  if (usage === undefined) {
    const known = '`#include`, `#ifndef`, `#define` and `#endif`';
    throw new SyntaxFault(token, `\`#${command}\` is not supported. The directives are ${known}.`);
  }
  const isWellFormed = command === 'endif' ? name === '' : /^[A-Za-z_]\w*$/.test(name);
  if (command === 'include' || !isWellFormed) throw new SyntaxFault(token, usage);
  return { command, name };
}

/** Makes the filter for one program. What one of its files defines, the later ones see. */
export function includeGuards(): (tokens: Iterable<Token>) => Iterable<Token> {
  const defined = new Set<string>();
  return function* (tokens) {
    const open: { token: Token; skips: boolean }[] = [];
    for (const token of tokens) {
      const skips = open.at(-1)?.skips ?? false;
      if (token.type !== 'directive') {
        // Comments always go on, so that one left open is reported as that.
        if (!skips || token.type === 'comment') yield token;
        continue;
      }
      const { command, name } = directiveIn(token);
      if (command === 'ifndef') open.push({ token, skips: skips || defined.has(name) });
      if (command === 'define' && !skips) defined.add(name);
      if (command === 'endif' && !open.pop()) {
        throw new SyntaxFault(token, 'This `#endif` has no `#ifndef` before it.');
      }
    }
    const unclosed = open.at(-1)?.token;
    if (unclosed) throw new SyntaxFault(unclosed, 'This `#ifndef` has no `#endif`.');
  };
}
