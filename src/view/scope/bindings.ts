// The bindings of any context. One that is a form over others, such as `Γ; γ`, is a stack of scopes.
import { subterms } from '../../checker/budget/subterms.ts';
import type { Binding, Environment, Term } from '../../kernel/term.ts';
import type { Printer } from '../../print/printer.ts';

/** Operations that are searched for a declaration that a binding hides. */
const MOST_SEARCHED = 100;

export function isContext({ names }: Printer, term: Term): boolean {
  return term.kind === 'environment' || names.originOf(term) !== undefined;
}

export function sortOfContext({ names, system }: Printer, context: Term): string {
  return system.syntax.forms[names.originOf(context)?.label ?? '']?.sort ?? '';
}

/** Innermost first: a later argument of a stack hides an earlier one. */
function* scopesOf(printer: Printer, context: Term): Generator<Environment> {
  const pending = [context];
  for (let term = pending.pop(); term; term = pending.pop()) {
    if (term.kind === 'environment') yield term;
    else if (term.kind === 'compound' && isContext(printer, term)) pending.push(...term.args);
  }
}

export function bindingIn(printer: Printer, context: Term, name: string): Binding | undefined {
  for (const scope of scopesOf(printer, context)) {
    const binding = scope.get(name);
    if (binding) return binding;
  }
  return undefined;
}

/** At least the number of its bindings, and known without listing them. */
export function weightOf(printer: Printer, context: Term): number {
  let weight = 0;
  for (const scope of scopesOf(printer, context)) weight += scope.weight;
  return weight;
}

/** Those that are not hidden, with the innermost scope's first. */
export function bindingsOf(printer: Printer, context: Term): Binding[] {
  const visible = new Map<string, Binding>();
  for (const scope of scopesOf(printer, context))
    for (const binding of scope.bindings())
      if (!visible.has(binding.name.text)) visible.set(binding.name.text, binding);
  return [...visible.values()];
}

export function isSameDeclaration(a: Binding, b: Binding | undefined): boolean {
  const [here, there] = [a.name.span, b?.name.span];
  return a.name.text === b?.name.text && here?.file === there?.file && here?.start === there?.start;
}

/** An earlier declaration of the same name, found by going back through how the context was made. */
export function hiddenBy(printer: Printer, context: Term, binding: Binding): Binding | undefined {
  let term: Term | undefined = context;
  for (let searched = 0; term && searched < MOST_SEARCHED; searched++) {
    const parts: readonly Term[] = printer.names.originOf(term)?.args ?? [];
    const found = parts.map((part) => bindingIn(printer, part, binding.name.text));
    const other = found.find((each) => each && !isSameDeclaration(binding, each));
    if (other) return other;
    term = parts.findLast((_, index) => found[index]);
  }
  return undefined;
}

/** The contexts that stand in a binding's value, such as the fields and methods of a class. */
export function nestedIn({ value }: Binding): Environment[] {
  if (value.kind !== 'compound' || value.span) return [];
  return [...subterms([value])].filter((term) => term.kind === 'environment').reverse();
}
