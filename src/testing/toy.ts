// A toy type system for the engine's tests, with every form of premise. It borrows OAT Core's parser.
import type { Functions } from '../definition/functions.ts';
import type { Language } from '../definition/language.ts';
import { language as oatCore } from '../languages/oat-core/index.ts';
import { readRules } from '../notation/read/read.ts';

export const DECLARATIONS = `index i
token x, f ::= name
token n ::= integer
token s ::= text
type t, u ::= int | string
type signature ::= t,..
code bop ::= + | * | - | ==
code exp ::=
  | x | n | s
  | exp bop exp     Binary
  | f(exp,..)       Call
code stmt ::=
  | x = exp;        Assign
  | return exp;     Return
code assumed ::= x..
code prog ::= assumed stmt..   Program
context L ::=
  | ·               = empty()
  | L, x:t          = extend(L, x, t)
condition x : t ∈ L   = lookup(L, x)   out t
judgement L ⊢ exp : t   out t
judgement L ⊢ stmt ⇒ L′   out L′
judgement ⊢ prog
start ⊢ prog
`;

export const RULES = `
─────── number
L ⊢ n : int

─────── text
L ⊢ s : string

x : t ∈ L
─────── variable
L ⊢ x : t

L ⊢ exp₁ : t₁     L ⊢ exp₂ : t₂     t₁ = int ∨ t₂ = int
─────── either
L ⊢ exp₁ + exp₂ : int

L ⊢ exp₁ : t₁     L ⊢ exp₂ : t₂     if t₁ = string then t₂ = int
─────── guarded
L ⊢ exp₁ * exp₂ : t₁

L ⊢ exp₁ : t     t = int     L ⊢ exp₂ : int
─────── minus-int
L ⊢ exp₁ - exp₂ : int
  chosen by 1, 2

L ⊢ exp₁ : t     t = string     L ⊢ exp₂ : string
─────── minus-string
L ⊢ exp₁ - exp₂ : string
  chosen by 1, 2

L ⊢ exp₁ : int
─────── left
L ⊢ exp₁ == exp₂ : int
  chosen by 1

L ⊢ exp₂ : int
─────── right
L ⊢ exp₁ == exp₂ : int
  chosen by 1

L ⊢ exp̄ : t̄     ∀ u ∈ t̄. u = int
─────── call
L ⊢ f(exp̄) : int

L ⊢ exp : t
─────── assign
L ⊢ x = exp; ⇒ L, x:t

L ⊢ exp : int
─────── return
L ⊢ return exp; ⇒ L

L₀ = ·     L₀ ⊢ stmt₁ ⇒ L₁ .. Lᵢ₋₁ ⊢ stmtᵢ ⇒ Lᵢ
─────── program
⊢ assumed stmt₁ .. stmtᵢ
`;

export function toy(source = DECLARATIONS + RULES, functions: Functions = {}): Language {
  const { book, faults } = readRules(source);
  if (faults) throw new Error(faults.map(({ line, message }) => `${line}: ${message}`).join('\n'));
  return { ...oatCore, rules: book, functions };
}
