/**
 * §16.1.3: an optional element can repeat where only parsing decides its count. That is invalid, but no occurrence may
 * be lost, so its member of a plain object then becomes an array.
 */
export function withOccurrence(member: unknown, value: unknown): unknown {
  if (member === undefined) return value;
  if (!Array.isArray(member)) return [member, value];
  member.push(value);
  return member;
}
