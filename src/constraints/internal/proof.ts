/** What a value is known to be once it meets a requirement: all that its predicates declare. */
export type Proof<Requirement> =
  [Proofs<Requirement>] extends [(proof: infer All) => void] ? All : unknown;

// As parameters, because a union of functions takes the intersection of their parameters.
type Proofs<Requirement> =
  unknown extends Requirement ? (proof: unknown) => void
  : Requirement extends { readonly proves: infer Proved } ? (proof: Proved) => void
  : Requirement extends { concept: string; requirements: infer Inner } ?
    Proofs<Required<Inner>[keyof Inner]>
  : (proof: unknown) => void;
