// Compiles grammars and rules files at build time, so that no user waits for it.
import { createRequire } from 'node:module';
import { basename, dirname } from 'node:path';
import nearley from 'nearley';
import type { Plugin } from 'vite';
import { readRules } from '../src/notation/read/read.ts';

// Nearley's compiler comes without types.
const require = createRequire(import.meta.url);
const grammarOfGrammars =
  require('nearley/lib/nearley-language-bootstrapped.js') as nearley.CompiledRules;
const compile = require('nearley/lib/compile.js') as (syntax: unknown, options: object) => unknown;
const generate = require('nearley/lib/generate.js') as { esmodule: (grammar: unknown) => string };

/** With a lexer declared, `%name` matches a token's type and `"text"` a whole token. */
const PREAMBLE = '@{% const lexer = { has: () => true }; %} @lexer lexer\n';

function compileGrammar(source: string): string {
  const parser = new nearley.Parser(nearley.Grammar.fromCompiled(grammarOfGrammars));
  return generate.esmodule(compile(parser.feed(`${PREAMBLE}${source}\n`).results[0], {}));
}

function compileRules(source: string, file: string, warn: (message: string) => void): string {
  const { book, faults, warnings } = readRules(source);
  for (const { line, message } of warnings) warn(`${file}:${line}: ${message}`);
  if (faults) {
    throw new Error(faults.map(({ line, message }) => `${file}:${line}: ${message}`).join('\n'));
  }
  return JSON.stringify(book);
}

/** Node reads ASCII without decoding it, into half the memory. */
function inAscii(json: string): string {
  return json.replace(
    /[^ -~]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/**
 * `rulesApart` is for a CommonJS build with its chunks in `assets/`. Each rule book is then a file
 * beside them, which Node reads some 8 ms sooner than a script. The bound on start-up needs that.
 */
export function languageFiles({ rulesApart = false } = {}): Plugin {
  return {
    name: 'language-files',
    transform(source, id) {
      if (id.endsWith('.ne')) return { code: compileGrammar(source), map: null };
      if (!id.endsWith('.rules')) return undefined;
      const json = compileRules(source, id, (message) => this.warn(message));
      if (!rulesApart)
        return { code: `export default JSON.parse(${JSON.stringify(json)});`, map: null };
      const name = `${basename(dirname(id))}.json`;
      this.emitFile({ type: 'asset', fileName: `assets/${name}`, source: inAscii(json) });
      const code = `import { readFileSync } from 'node:fs';
        export default JSON.parse(readFileSync(__dirname + '/${name}', 'latin1'));`;
      return { code, map: null };
    },
  };
}
