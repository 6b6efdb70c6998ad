/** How a sort's terms are set: as program text, as types, as other mathematics, or by name. */
export type Style = 'code' | 'type' | 'math' | 'context';

export interface Sort {
  readonly name: string;
  readonly style: Style;
  /** The labels of the terms that belong to it, those of its subsorts included. */
  readonly labels: readonly string[];
  /** For a sort of sequences. */
  readonly items?: { readonly sort: string; readonly separator: string };
  /** For contexts: the letter under which a derivation numbers them. */
  readonly letter?: string;
  /** What one of its terms is in words, such as “an integer constant”, if the file says. */
  readonly called?: string;
}

/** Literal text, spaces included, or the index of an argument. */
export type FormPart = string | number;

/** A mixfix form. It serves both to read the rules and to print terms. */
export interface Form {
  readonly label: string;
  /** The sort that declares it. Judgements and side conditions have none. */
  readonly sort?: string;
  readonly style: Style;
  readonly parts: readonly FormPart[];
  /** The sort of each argument. */
  readonly slots: readonly string[];
  /** For a form that computes: the function, and the arguments to pass to it. */
  readonly call?: { readonly name: string; readonly args: readonly number[] };
  /** As the rules write it, where derivations print it otherwise. */
  readonly written?: readonly FormPart[];
  /** How it prints when the arguments that this leaves out print as nothing. */
  readonly brief?: readonly FormPart[];
  /** The source leaves its words out, so inside program text only its arguments print. */
  readonly hidden?: boolean;
  /** For a side condition: how to write that it does not hold. */
  readonly denial?: readonly FormPart[];
  /** For a side condition: why it holds, in words. */
  readonly because?: readonly FormPart[];
  readonly line: number;
}

export interface Judgement {
  /** Also the label of its form. */
  readonly label: string;
  readonly inputs: readonly number[];
  readonly outputs: readonly number[];
  /** The input that it is about, which gives its span. */
  readonly subject: number;
  /** A failure inside it is reported at the rule that asked for it. */
  readonly auxiliary: boolean;
  /** An output that takes on the subject's span, as a type does from its annotation. */
  readonly marks?: number;
  /** Metavariables whose values a caller passes on, for proposals and messages only. */
  readonly hints: readonly string[];
  /** How to read it aloud. */
  readonly spoken?: readonly FormPart[];
  /** What a rule that has it as a premise needs, in words: “the type of e”. */
  readonly asks?: readonly FormPart[];
  /** It is about a statement or a declaration. The text is its name in breadcrumbs, or empty. */
  readonly phrase?: string;
  /** All of its rules are bookkeeping. */
  readonly isBookkeeping: boolean;
  readonly ambient: readonly AmbientInput[];
}

/** An input that is mostly just handed on, such as a context, so that a brief line may omit it. */
export interface AmbientInput {
  readonly index: number;
  /** The sort of a context, or else the metavariable that is declared `ambient`. */
  readonly role: string;
  /** How many later inputs of the judgement have the same role. */
  readonly outer: number;
}

export interface Syntax {
  readonly sorts: Readonly<Record<string, Sort>>;
  readonly forms: Readonly<Record<string, Form>>;
  readonly judgements: Readonly<Record<string, Judgement>>;
}

/** The sort of the arguments of the forms below, which suit terms of every sort. */
export const ANY = '<any>';

function builtIn(label: string, parts: FormPart[], call?: string): Form {
  const args = parts.filter((part) => typeof part === 'number');
  const slots = args.map(() => ANY);
  return {
    label,
    style: 'math',
    parts,
    slots,
    line: 0,
    ...(call && { call: { name: call, args } }),
  };
}

/** The forms that the notation itself provides. */
export const BUILT_IN = {
  equal: builtIn('<equal>', [0, ' = ', 1]),
  different: builtIn('<different>', [0, ' ≠ ', 1], 'different'),
  member: builtIn('<member>', [0, ' ∈ {', 1, '}'], 'member'),
  notMember: builtIn('<not member>', [0, ' ∉ {', 1, '}'], 'notMember'),
  sameLength: builtIn('<same length>', ['|', 0, '| = |', 1, '|']),
  denied: builtIn('<denied>', ['¬(', 0, ')']),
  forall: builtIn('<forall>', ['∀', 0, ' ∈ (', 1, ')']),
  either: builtIn('<either>', [0, '  ∨  ', 1]),
} as const;

/** The kinds of name and literal that belong to a sort. */
export function tokenClassesOf({ forms }: Syntax, { labels }: Sort): string[] {
  return labels.filter((label) => !forms[label] && !label.startsWith('<'));
}

/** Looks up a name that the notation has already checked. */
export function declared<T>(table: Readonly<Record<string, T>>, name: string): T {
  const entry = table[name];
  if (entry === undefined) throw new Error(`${name} is not declared`);
  return entry;
}
