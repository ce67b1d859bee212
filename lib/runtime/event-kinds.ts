// The kinds of event that an infoset is made of, whether it leaves a parser or is on its way to an unparser.

/** A complex element opens. */
export const START = 0;
/** The innermost open element closes. */
export const END = 1;
/** A whole element with no children: a simple one, or a nilled one, whose value is `null`. */
export const LEAF = 2;
