#!/usr/bin/env node
// Starts the built command from the bytecode that the build saved, since compiling would be a fifth
// of a short check. Node has such a cache of its own only from version 22.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { Script } from 'node:vm';

type Require = (name: string) => unknown;
type Body = (exports: object, require: Require, filename: string, dirname: string) => void;

/** Bytecode suits only the Node that made it. Any other finds none, and compiles the source. */
const SAVED = join(__dirname, 'bytecode', `${process.version}-${process.platform}-${process.arch}`);

/** By their paths from this folder. Bytecode keeps that name, and so tells nothing of the machine. */
const chunks = new Map<string, { readonly script: Script; readonly exports: object }>();

const bytecodeOf = (name: string): string => join(SAVED, `${basename(name, '.js')}.bin`);

function compiled(name: string): Script {
  const body = readFileSync(join(__dirname, name), 'utf8');
  const bytecode = bytecodeOf(name);
  return new Script(`(function (exports, require, __filename, __dirname) {${body}\n})`, {
    filename: name,
    cachedData: existsSync(bytecode) ? readFileSync(bytecode) : undefined,
  });
}

/** As `require`, for the chunks of the build. */
function load(name: string): object {
  const known = chunks.get(name);
  if (known) return known.exports;
  const script = compiled(name);
  const exports = {};
  chunks.set(name, { script, exports });
  const file = join(__dirname, name);
  const loadBeside: Require = (other) =>
    other.startsWith('.') ? load(join(dirname(name), other)) : module.require(other);
  (script.runInThisContext() as Body)(exports, loadBeside, file, dirname(file));
  return exports;
}

/** Only the functions that have run are compiled, so this waits for the end. */
function save(): void {
  mkdirSync(SAVED, { recursive: true });
  for (const [name, { script }] of chunks)
    writeFileSync(bytecodeOf(name), script.createCachedData());
}

if (process.env.VDASH_SAVE_BYTECODE) process.on('exit', save);
load('main.js');
