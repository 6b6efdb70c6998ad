// Puts a derivation through the kernel. Statuses and all other diagnostics are left behind.
import { Objection, Theorem, type Evidence, type Logic } from '../kernel/theorem.ts';
import { nodesOf, type Derivation } from './derivation.ts';

/** One step. `theoremOf` gives those of the judgements above its bar. */
export function verifyStep(
  logic: Logic,
  step: Derivation,
  theoremOf: (premise: Derivation) => Theorem | undefined,
): Theorem | Objection {
  const evidenceOf = (node: Derivation): Evidence => {
    const { kind, statement, premises, detail } = node;
    if (kind === 'judgement') return { kind, theorem: theoremOf(node) };
    if (kind === 'condition') return { kind, statement, denied: detail?.denied ?? false };
    return { kind, premises: premises.map(evidenceOf) };
  };
  const { rule, values, statement, premises } = step;
  return Theorem.infer(logic, { rule, values, statement, premises: premises.map(evidenceOf) });
}

/** What the kernel makes of every step, from the leaves down. */
export function* verifiedSteps(
  logic: Logic,
  root: Derivation,
): Generator<[Derivation, Theorem | Objection]> {
  const unused = new Map<Derivation, Theorem>();
  const take = (premise: Derivation): Theorem | undefined => {
    const theorem = unused.get(premise);
    unused.delete(premise);
    return theorem;
  };
  for (const node of nodesOf(root).reverse()) {
    if (node !== root && node.kind !== 'judgement') continue;
    const result = verifyStep(logic, node, take);
    if (result instanceof Theorem) unused.set(node, result);
    yield [node, result];
  }
}

/** Without an objection, the root is proved. */
export function verify(logic: Logic, root: Derivation): Objection | undefined {
  for (const [, result] of verifiedSteps(logic, root))
    if (result instanceof Objection) return result;
  return undefined;
}
