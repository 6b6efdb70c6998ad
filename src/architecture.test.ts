// docs/architecture.md sends its reader to files, and makes a claim about the kernel's size.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

test('every source file and folder that the page names is there', () => {
  const page = readFileSync('docs/architecture.md', 'utf8');
  const folders = readdirSync('src').join('|');
  const paths = page.match(new RegExp(`(?<=\`)(?:${folders})/[\\w./-]*(?=\`)`, 'g'));
  expect(paths.length).toBeGreaterThan(40);
  expect(paths.filter((path) => !existsSync(`src/${path}`))).toEqual([]);
});

test('the kernel is under 800 lines', () => {
  const files = readdirSync('src/kernel').filter((name) => !name.includes('.test.'));
  const text = files.map((name) => readFileSync(`src/kernel/${name}`, 'utf8')).join('');
  expect(text.split('\n').length).toBeLessThan(800);
});
