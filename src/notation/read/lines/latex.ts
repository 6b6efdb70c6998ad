// What an author who knows LaTeX may write for a symbol, and the notation does not read.

/** LaTeX's names for the symbols that are typed otherwise here. */
const OTHER_NAMES = new Map(
  Object.entries({
    '|-': 'vdash ⊦ ├',
    '=>': 'Rightarrow',
    '==>': 'Longrightarrow implies',
    '->': 'to rightarrow longrightarrow ⟶',
    '|->': 'mapsto',
    '/=': 'ne neq',
    '/\\': 'land wedge',
    '\\/': 'lor vee',
    in: 'in',
    notin: 'notin',
    forall: 'forall',
    '..': 'dots ldots cdots …',
    '\\leq': 'le',
    '\\geq': 'ge',
    '\\neg': 'lnot',
    '\\epsilon': 'varepsilon',
    '\\emptyset': 'varnothing',
  }).flatMap(([ascii, names]) => names.split(' ').map((name) => [name, ascii] as const)),
);

/** How to type the symbol that LaTeX has under this name, or that this one looks like. */
export function spellingFor(name: string): string | undefined {
  return OTHER_NAMES.get(name);
}
