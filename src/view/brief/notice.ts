// Says what brief judgements leave out.
import { formatCount } from '../../base/limits.ts';
import type { Printer } from '../../print/printer.ts';
import { merged, prose, type Text } from '../../print/text.ts';
import { inWords } from '../scope/wording.ts';
import type { Omissions, Stated } from './omissions.ts';

/** Characters of a context that has no name. */
const BUDGET = 30;

/** Nothing, if nothing is left out. */
export function noticeOf(
  printer: Printer,
  { stated, varies }: Pick<Omissions, 'stated' | 'varies'>,
  conditions: number,
): Text | undefined {
  const isEmpty = ({ value }: Stated): boolean => printer.names.originOf(value)?.args.length === 0;
  const empty = stated.filter(isEmpty).length;
  const values = [
    ...stated.filter((each) => !isEmpty(each)).map((each) => described(printer, each)),
    ...counted(empty, 'an empty context', 'empty contexts'),
  ];
  const routine = counted(conditions, '1 routine condition', 'routine conditions');
  let items: Text;
  if (values.length === 0)
    items = listed([...(varies ? [[prose('unchanged contexts')]] : []), ...routine]);
  else if (varies) items = listed([...values, ...routine]);
  else {
    const same = prose(`, which ${stated.length === 1 ? 'stays' : 'stay'} the same`);
    items = listed([[...listed(values), same], ...routine], ', and ');
  }
  if (items.length === 0) return undefined;
  const rule = varies ? ' A context is written again where it changes.' : '';
  return merged([prose('Left out: '), ...items, prose(`.${rule}`)]);
}

function counted(count: number, one: string, many: string): Text[] {
  return count === 0 ? [] : [[prose(count === 1 ? one : `${formatCount(count)} ${many}`)]];
}

function described(printer: Printer, { role, value }: Stated): Text {
  const printed = printer.term(value, undefined, BUDGET);
  if (printer.system.syntax.sorts[role]?.style === 'context') return printed;
  return inWords(printer, role, value) ?? [prose(`${role} (`), ...printed, prose(')')];
}

function listed(items: readonly Text[], last = ' and '): Text {
  return items.flatMap((item, index) =>
    index === 0 ? item : [prose(index === items.length - 1 ? last : ', '), ...item],
  );
}
