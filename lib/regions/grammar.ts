// §9.2: the data syntax grammar of one format, with every property resolved. Parser and unparser are generated from it.
// Lengths and alignments are in bits unless a unit is given.
import type { SchemaDefinitionError, SourceLocation } from "../diagnostics/errors.js";
import type { BitOrder } from "../encodings/index.js";
import type { Expression } from "../expressions/model.js";
import type { ElementRow, ElementTable } from "../runtime/elements.js";
import type { ElementDeclaration, QName, Variable } from "../schema/components.js";
import type { Tunables } from "../schema/tunables.js";
import type { PrimitiveType, Value } from "../values/types.js";
import type { FactoryCall } from "./factory-calls.js";
import type { Retention } from "./retention.js";

export type Direction = "parse" | "unparse";

export interface Grammar {
  readonly root: ElementRegion;
  readonly elements: ElementTable;
  readonly variables: readonly Variable[];
  /** Each after those that it reads. */
  readonly variableDefaults: readonly VariableAssignment[];
  /** The variables that a statement or a layer can change. */
  readonly mutableVariables: ReadonlySet<Variable>;
  /** The values that it takes variables to have. It is good for no others. */
  readonly assumed: ReadonlyMap<Variable, string>;
  /** Whether the user could tell how often some expression is evaluated. */
  readonly isObservable: boolean;
  readonly tunables: Tunables;
  readonly policy: "both" | "parseOnly" | "unparseOnly";
  /** Faults of the schema that matter only when unparsing. With one, the members marked "Unparsing" are not valid. */
  readonly unparseErrors: readonly SchemaDefinitionError[];
  /** GFD.207 §11.1: the root's encoding, if the data may start with a byte order mark. */
  readonly markedEncoding: "UTF-8" | "UTF-16" | "UTF-32" | undefined;
  /** The orders that its terms use. */
  readonly bitOrders: ReadonlySet<BitOrder>;
  /** The encodings that its terms name, or that their expressions may give by a literal or by a variable's default. */
  readonly encodings: ReadonlySet<string>;
  readonly retention: Readonly<Record<Direction, Retention>>;
}

export type TermRegion = ElementRegion | GroupRegion;
export type ElementRegion = SimpleElementRegion | ComplexElementRegion | CalculatedElementRegion;
export type GroupRegion = SequenceRegion | ChoiceRegion;

/** §9.2: LeftFraming and RightFraming. */
export interface Framing {
  readonly leadingSkip: number;
  /** 1 where there is none. */
  readonly alignment: number;
  readonly initiator: FactoryCall<"delimiters"> | undefined;
  readonly terminator: FactoryCall<"delimiters"> | undefined;
  readonly trailingSkip: number;
  readonly bitOrder: BitOrder;
  /** Those of the whole format: see `Grammar.bitOrders`. */
  readonly bitOrders: ReadonlySet<BitOrder>;
  /** Unparsing. Not checked in advance, since a term that never fills needs none. */
  readonly fillByte: FactoryCall<"fillByte">;
  /** Unparsing: what %NL; becomes in this term's delimiters and nil value. Not checked in advance either. */
  readonly outputNewLine: FactoryCall<"outputNewLine">;
}

/** §7.5, §7.6 */
export interface AssertionRegion {
  readonly kind: "assert" | "discriminator";
  readonly test:
    | { readonly kind: "expression"; readonly expression: Expression }
    | { readonly kind: "pattern"; readonly pattern: FactoryCall<"pattern">; readonly source: string };
  readonly message: Expression | undefined;
  readonly recoverable: boolean;
  readonly location: SourceLocation;
}

export interface VariableAssignment {
  readonly variable: Variable;
  /** Undefined only for a new instance that keeps the variable's default. */
  readonly value: Expression | undefined;
  readonly location: SourceLocation;
}

/** §9.5: each list is in the order of execution. Skip an assignment whose variable is for the other direction. */
export interface Statements {
  readonly assertions: readonly AssertionRegion[];
  readonly newVariableInstances: readonly VariableAssignment[];
  readonly setVariables: readonly VariableAssignment[];
}

/** §16.1 */
export type Occurs =
  | { readonly kind: "scalar" }
  | { readonly kind: "fixed" | "implicit" | "parsed" }
  | { readonly kind: "expression"; readonly count: Expression }
  | { readonly kind: "stopValue"; readonly values: readonly Value[] };

export type LengthUnits = "bits" | "bytes" | "characters";

/** §12.3. A length in characters counts those of the element's `coding`. */
export type Length =
  /** Also the implicit length of a simple element. The expression gives a "count", and may be constant. */
  | { readonly kind: "explicit"; readonly value: Expression; readonly units: LengthUnits }
  | {
      readonly kind: "prefixed";
      readonly prefix: SimpleContent;
      /** A prefix must satisfy its facets. */
      readonly prefixType: ElementDeclaration;
      readonly includesPrefix: boolean;
      readonly units: LengthUnits;
    }
  | { readonly kind: "delimited"; readonly escapeScheme: FactoryCall<"escapeScheme"> | undefined }
  | { readonly kind: "pattern"; readonly pattern: FactoryCall<"pattern"> }
  | { readonly kind: "endOfParent" }
  /** A complex element that is as long as its children, whether its lengthKind is implicit or delimited. */
  | { readonly kind: "implicit"; readonly isDelimited: boolean };

/** §13.2: LeftPadding and RightPadding, as they are written. */
export interface Padding {
  /** A DFDL string literal: one character or one byte. */
  readonly character: string;
  readonly justification: "left" | "right" | "center";
  /** minLength or textOutputMinLength, for content whose length is not fixed. */
  readonly minLength: number;
}

/** §13: how the bits of SimpleContent stand for a value. */
export type Representation =
  | {
      readonly kind: "text";
      /** Trims and decodes. */
      readonly text: FactoryCall<"text">;
      /** Undefined for a string, unless it is bidirectional. */
      readonly converter:
        FactoryCall<"standardNumber" | "zonedNumber" | "textCalendar" | "textBoolean" | "bidiText"> | undefined;
      /** Unparsing. */
      readonly padding: Padding | undefined;
      /** Unparsing: the side that is kept where truncateSpecifiedLengthString is "yes". "center" keeps neither. */
      readonly truncation: Padding["justification"] | undefined;
    }
  /** §13.7.1.1: two's complement or unsigned. A converter is given the integer as a `number` or a `bigint`. */
  | {
      readonly kind: "integer";
      readonly signed: boolean;
      readonly littleEndian: FactoryCall<"littleEndian">;
      readonly minBits: number;
      /** Also the length to write where the value decides it. Undefined where the type is unbounded. */
      readonly maxBits: number | undefined;
      readonly converter: FactoryCall<"binaryDecimal" | "binaryBoolean" | "epochCalendar"> | undefined;
    }
  | { readonly kind: "ieee"; readonly bits: 32 | 64; readonly littleEndian: FactoryCall<"littleEndian"> }
  /** The converter works on big-endian bytes. An odd number of nibbles has a zero nibble in front. */
  | {
      readonly kind: "bytes";
      readonly converter: FactoryCall<"packedNumber" | "packedCalendar" | "binaryFloat">;
      readonly littleEndian: FactoryCall<"littleEndian">;
      /** The only length allowed, if there is one. */
      readonly bits: number | undefined;
    }
  | { readonly kind: "hexBinary"; readonly minLength: number }
  | { readonly kind: "blob" };

/** §9.2: PrefixLength and SimpleContent. */
export interface SimpleContent {
  readonly location: SourceLocation;
  /** The type that the representation gives; with dfdlx:repType, not that of the element. */
  readonly type: PrimitiveType;
  readonly length: Length;
  readonly representation: Representation;
  /** Defined for text, and for binary content that is scanned or has a literal nil. */
  readonly coding: FactoryCall<"coding"> | undefined;
}

/** Which of an element's delimiters belong to its nil or empty representation. One that it lacks counts as `true`. */
export interface DelimiterPolicy {
  readonly initiator: boolean;
  readonly terminator: boolean;
}

/** §13.16 */
export type Nil =
  | { readonly kind: "literal"; readonly literal: FactoryCall<"nilLiteral">; readonly delimiters: DelimiterPolicy }
  | { readonly kind: "logical"; readonly values: readonly Value[]; readonly ignoreCase: boolean }
  /** Of a complex element: the content has no length. */
  | { readonly kind: "empty"; readonly delimiters: DelimiterPolicy };

/** §9.2.2 */
export interface Empty {
  readonly delimiters: DelimiterPolicy;
}

interface ElementBase {
  readonly location: SourceLocation;
  /** Has minOccurs, maxOccurs and the facets. */
  readonly declaration: ElementDeclaration;
  readonly row: ElementRow;
  /** Its id less that of its parent element. */
  readonly offset: number;
  readonly occurs: Occurs;
  readonly statements: Statements;
}

interface RepresentedElement extends ElementBase {
  readonly framing: Framing;
  readonly nil: Nil | undefined;
  /** Undefined where the content cannot have zero length. */
  readonly empty: Empty | undefined;
  /** dfdl:emptyElementParsePolicy */
  readonly treatAsAbsent: boolean;
  /**
   * Whose rules say which optional occurrences are absent, where the two differ. IBM DFDL's are the specification's.
   */
  readonly dialect: "ibm" | "daffodil";
  /** §14.4 */
  readonly floating: boolean;
  /** documentFinalTerminatorCanBeMissing */
  readonly finalTerminatorOptional: boolean;
}

export interface SimpleElementRegion extends RepresentedElement {
  readonly kind: "simple";
  readonly type: PrimitiveType;
  readonly content: SimpleContent;
  /** dfdlx:repType: between the content's integer and the element's string. */
  readonly mapping: FactoryCall<"repValues"> | undefined;
  /** §9.4.1.1: `null` for useNilForDefault. */
  readonly defaultValue: Value | null | undefined;
  /** Unparsing. */
  readonly outputValueCalc: Expression | undefined;
}

export interface ComplexElementRegion extends RepresentedElement {
  readonly kind: "complex";
  readonly length: Length;
  /** Defined where the length is in characters or comes from a pattern. */
  readonly coding: FactoryCall<"coding"> | undefined;
  /** The encoding in which dfdl:valueLength and dfdl:contentLength count its characters, if it has a constant one. */
  characters(): FactoryCall<"coding"> | undefined;
  readonly content: ComplexContent;
}

/** §17: dfdl:inputValueCalc. It has no representation. */
export interface CalculatedElementRegion extends ElementBase {
  readonly kind: "calculated";
  readonly type: PrimitiveType;
  readonly inputValueCalc: Expression;
}

/** The children of a complex element. */
export interface ComplexContent {
  readonly group: GroupRegion;
  /** Through all its model groups, in schema order. */
  readonly elements: readonly ElementRegion[];
  /** Whether no path leads out of the element. Only then is this object, and its code, shared between elements. */
  readonly closed: boolean;
  /** Its index in `ElementTable.contents`. */
  readonly index: number;
}

interface GroupBase {
  readonly location: SourceLocation;
  readonly framing: Framing;
  readonly statements: Statements;
  readonly initiatedContent: boolean;
  /** Whether it lies in a hidden group. */
  readonly hidden: boolean;
  readonly terms: readonly TermRegion[];
}

/** §14.2 */
export interface Separator {
  readonly delimiters: FactoryCall<"delimiters">;
  readonly position: "infix" | "prefix" | "postfix";
  readonly policy: "never" | "anyEmpty" | "trailingEmpty" | "trailingEmptyStrict";
}

/** dfdlx:layer */
export interface LayerUse extends QName {
  /** The layer's parameters and results, by local name. */
  readonly variables: ReadonlyMap<string, Variable>;
}

export interface SequenceRegion extends GroupBase {
  readonly kind: "sequence";
  readonly ordered: boolean;
  readonly separator: Separator | undefined;
  readonly layer: LayerUse | undefined;
}

/** §15.1.2: the keys of one branch. */
export interface BranchKeys {
  readonly keys: readonly string[];
  readonly ranges: readonly (readonly [min: bigint, max: bigint])[];
}

export interface ChoiceRegion extends GroupBase {
  readonly kind: "choice";
  /** choiceLength, in bits. */
  readonly length: number | undefined;
  readonly dispatch: { readonly key: Expression; readonly branches: readonly BranchKeys[] } | undefined;
}
