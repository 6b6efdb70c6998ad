// ESLint rules about the source as a whole. The usual plugins let a circle of `import type` pass.
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';

const SOURCE = fileURLToPath(new URL('../src', import.meta.url));
const TEST = /\.test\.|(^|[\\/])(cases|testing)[\\/]/;

const parsed = new Map();

/** What a file imports by relative path, and the types that it declares. */
function factsOf(file, text = readFileSync(file, 'utf8')) {
  if (parsed.get(file)?.text === text) return parsed.get(file);
  const { statements } = ts.createSourceFile(file, text, ts.ScriptTarget.Latest);
  const kinds = [ts.isInterfaceDeclaration, ts.isTypeAliasDeclaration, ts.isClassDeclaration];
  const facts = {
    text,
    types: statements.filter((each) => kinds.some((is) => is(each))).map(({ name }) => name),
    imports: ts
      .preProcessFile(text)
      .importedFiles.filter(({ fileName }) => /^\..*\.tsx?$/.test(fileName))
      .map(({ fileName, pos }) => ({ file: join(dirname(file), fileName), pos })),
  };
  return parsed.set(file, facts).get(file);
}

const known = (file) => parsed.get(file) ?? factsOf(file);

/** The shortest way by imports from one file to another. */
function wayBetween(from, to) {
  const ways = new Map([[from, [from]]]);
  for (const [file, way] of ways) {
    if (file === to) return way;
    for (const next of known(file).imports)
      if (!ways.has(next.file)) ways.set(next.file, [...way, next.file]);
  }
  return undefined;
}

let sources;

/** `faultsIn` gives pairs of an offset and a message. */
const rule = (faultsIn) => ({
  create: ({ filename, sourceCode, report }) => ({
    Program() {
      for (const [offset, message] of faultsIn(filename, factsOf(filename, sourceCode.text)))
        report({ loc: sourceCode.getLocFromIndex(offset), message });
    },
  }),
});

const named = (file) => relative(SOURCE, file);

export const structure = {
  rules: {
    'no-import-circles': rule(function* (file, { imports }) {
      for (const each of imports) {
        const way = wayBetween(each.file, file);
        if (way) yield [each.pos, `This import leads back here: ${way.map(named).join(' → ')}.`];
      }
    }),
    'unique-type-names': rule(function* (file, { types }) {
      sources ??= readdirSync(SOURCE, { recursive: true })
        .filter((path) => /\.tsx?$/.test(path) && !TEST.test(path))
        .map((path) => join(SOURCE, path));
      for (const { text, end } of types) {
        const hasIt = (other) => other !== file && known(other).types.some((t) => t.text === text);
        const other = sources.find(hasIt);
        if (other) yield [end, `${named(other)} also has a type called ${text}.`];
      }
    }),
  },
};
