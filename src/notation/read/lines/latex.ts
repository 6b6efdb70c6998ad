// What an author who knows LaTeX may write for a symbol, and the notation does not read.

/** How to type a symbol here, by LaTeX's name for it or by a symbol that looks like it. */
export const SPELLING_OF = new Map(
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
