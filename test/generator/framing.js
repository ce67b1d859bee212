// The delimiters, skips and alignment of a term.

/** What follows a term when its enclosing length, or the data, ends with it. */
export const END = Symbol("end");

const WIDTHS = { "UTF-8": 3, "UTF-16BE": 2, "UTF-16LE": 2, "UTF-32BE": 4 };

/** The most bytes that a character of generated text takes. */
export const widthOf = (encoding) => WIDTHS[encoding] ?? 1;

/** Whether delimited text would end where the term does. `scope.next` is END, or the encoding of a delimiter. */
export const isEnded = (scope) => scope.next === END || scope.next === scope.encoding;

/** The scope within a term, and after its content: its own encoding holds, and its own framing comes next. */
export function scopeWithin(term, scope) {
  const encoding = term.encoding ?? scope.encoding;
  if (term.terminator) return { ...scope, encoding, next: encoding, endsParent: false };
  if (term.trailingSkip) return { ...scope, encoding, next: undefined, endsParent: false };
  return { ...scope, encoding };
}

function terminatorOf({ terminator, id }, scope) {
  if (terminator === "list") return `/${id}) /${id}]`;
  if (terminator === "newline") return `/${id}%NL;`;
  return scope.variable ? `{ fn:concat('/', $${scope.variable}, '.${id})') }` : `/${id})`;
}

/** No two terms have the same initiator or terminator, and no value looks like one. */
export function framingOf(term, scope) {
  const encoding = term.encoding ?? scope.encoding;
  return {
    encoding: encoding === scope.schema.encoding ? undefined : encoding,
    initiator: term.initiator && `(${term.id}:`,
    terminator: term.terminator && terminatorOf(term, scope),
    alignment: term.alignment,
    leadingSkip: term.leadingSkip,
    trailingSkip: term.trailingSkip,
    choiceBranchKey: term.branchKey,
  };
}

/** An upper bound on the bytes of a term's framing and separator. */
export function framingBytes(term, scope) {
  const characters = 2 + (term.initiator ? 7 : 0) + (term.terminator ? 9 : 0);
  const skipped = (term.alignment ?? 1) + (term.leadingSkip ?? 0) + (term.trailingSkip ?? 0);
  return characters * Math.max(widthOf(term.encoding), widthOf(scope.encoding)) + skipped;
}

/** Gives a term the initiator that tells it from what else could be there, unless its plan is to be ambiguous. */
export function toldApart(term, scope) {
  if (!term.bare || term.initiator) return { ...term, initiator: true, needsInitiator: true };
  scope.schema.ambiguous = true;
  return term;
}
