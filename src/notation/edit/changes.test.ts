import { expect, test } from 'vitest';
import { changesBetween } from './changes.ts';

const NAMED = 'token x "a name" ::= name\ntoken n "a number" ::= integer\n';

test('a file from before sorts had names in words has not changed them', () => {
  const older = 'token x ::= name\ntoken n ::= integer\n';
  expect(changesBetween(NAMED, older).declarations).toBeUndefined();
});

test('but rewording one is a change', () => {
  expect(changesBetween(NAMED, NAMED.replace('a number', 'a numeral')).declarations).toBe(2);
});
