// Syntax hints that suit several languages.
import { advice, type Hint } from '../parser/errors/advice.ts';

/** The token that was found is one too many. */
export function extraToken(pattern: string, says: string): Hint {
  return (site) => site.reads(pattern) && advice(says, site.remove(0));
}

/** Advice with no edit to try, for a pattern that leaves no doubt about the mistake. */
export function remark(pattern: string, says: string, wanted?: string): Hint {
  return (site) =>
    site.reads(pattern) && (wanted === undefined || site.wants(wanted)) && advice(says);
}

/** The parentheses keep the subtraction together after an operator that binds tighter. */
export const noUnaryMinus: Hint = (site) => {
  if (!site.reads('▸-|− %name|%integer|(') || !site.wants('an expression')) return false;
  const end = site.operandEnd(1);
  const says = `There is no unary minus. Write \`(0 - ${site.quote(1, end)})\`.`;
  return advice(says, ...site.wrap('(0', 0, end, ')'));
};

/** For the branches and bodies that C lets stand bare. `noun` is the language's word for them. */
export function bracesNeeded(noun: string): Hint {
  return (site) => {
    const isBody =
      site.is(-1, 'else') || (site.is(-1, ')') && /^(?:if|while)$/.test(site.opener(-1) ?? ''));
    if (!isBody || !site.wants('`{`') || !site.is(0, '%name|%keyword')) return false;
    const end = site.statementEnd(0);
    const says = `The braces are needed even around one ${noun}. Write \`{ ${site.quote(0, end)} }\`.`;
    return advice(says, ...site.wrap('{', 0, end, '}'));
  };
}

/** Exercises ask for the type of an expression. It stands after any `assume` lines. */
export function bareExpression(left: string, right: string): Hint {
  return (site) => {
    let from = site.first;
    while (site.is(from, 'assume')) from = site.next(';', from) + 1;
    const to = site.last - (site.is(site.last - 1, ';') ? 2 : 1);
    if (from > Math.min(0, to) || site.next(';|:=|{', from) <= to) return false;
    const says = `An expression alone is no program. To see its type, write \`${left} ${site.quote(from, to)}${right}\`.`;
    return advice(says, site.insert(left, from), site.replace(right, to + 1, site.last));
  };
}
