/**
 * The members of one of the runtime's objects that generated code may touch.
 * Those among `Parts` are objects whose own members it may touch in turn.
 */
export interface Members<
  Real,
  Own extends keyof Real,
  Parts extends { [Key in keyof Parts]: Key extends keyof Real ? AnyMembers : never } = object,
> {
  readonly own: Pick<Real, Own>;
  readonly parts: Parts;
}

export interface AnyMembers {
  readonly own: object;
  readonly parts: object;
}
