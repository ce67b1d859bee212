/** What a generated parser is to hand over. There is one parser for each plan, so that nothing else costs time. */
export interface ParserPlan {
  /** The ids of the elements to hand over, with their contents. The root's is 0. */
  readonly records: readonly number[];
  /** Whether each is built as a plain object, rather than given as events. */
  readonly objects: boolean;
  /** The types of a table's columns, if it may write the records there. A parser that is not made for that gives events. */
  readonly columns?: "exact" | "spark";
  /** The ids of the only elements wanted within them, if not all are. */
  readonly select?: readonly number[];
  /** Whether the data is any number of root elements. */
  readonly repeat: boolean;
  readonly validate: boolean;
  /** Whether the events are for listeners. A parser that is not made for that gives them the same events. */
  readonly listeners?: boolean;
  /** Whether spans come among the events. */
  readonly positions?: boolean;
  /** The ids of the elements whose bad occurrences are rejected. */
  readonly recover?: readonly number[];
  /** The element between whose occurrences the data is cut, and whether the parser finds the places or is told them. */
  readonly split?: { readonly id: number; readonly finds: boolean };
  /** Whether it can stand in for other plans, as in a compiled module: `repeat` is then an argument of `run`. */
  readonly general?: boolean;
}
