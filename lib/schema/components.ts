// The schema as the later passes see it: references followed, and annotations combined as §8 says.
// Components form a graph without cycles, in which each definition appears once however often it is used.
import type { SourceLocation } from "../diagnostics/errors.js";
import type { SourceLine } from "../diagnostics/schema-errors.js";
import type { SimpleTypeFacets } from "../values/facets.js";
import type { PrimitiveType, Value } from "../values/types.js";
import type { Warn } from "./problems.js";
import type { Tunables } from "./tunables.js";

/** The namespace is "" where there is none. */
export interface QName {
  readonly name: string;
  readonly namespace: string;
}

/** Text of the schema, with what is needed to resolve the names in it. */
export interface SchemaText {
  readonly value: string;
  readonly location: SourceLocation;
  /** Prefix to namespace; the key "" holds the default namespace, chameleon includes taken into account. */
  readonly namespaces: ReadonlyMap<string, string>;
  /** For text in a named format: the namespaces at each place that uses the format, the nearest first. */
  readonly userNamespaces?: readonly ReadonlyMap<string, string>[];
  /** Whose rules the paths in it follow. */
  readonly dialect?: Dialect;
}

/** One binding of a property. Its value has been checked against the table of properties, unless an expression. */
export interface Property extends SchemaText {
  /** The local name, for the dfdl:, dfdlx: and daf: namespaces alike. Obsolete names and values are translated. */
  readonly name: string;
  /** False if it comes from the schema document's dfdl:format. */
  readonly explicit: boolean;
}

export interface Properties {
  /** Throws a SchemaDefinitionError if the value is illegal, so ask only for a property that applies (§8.2.2). */
  get(name: string): Property | undefined;
  /** As `get`, but the value is not checked, and the property does not count as used. */
  peek(name: string): Property | undefined;
  /** For a property that is needed and not defined: the likely cause, and the remedy. */
  whyMissing(name: string): string;
}

/** §7.5, §7.6: dfdl:assert or dfdl:discriminator. */
export interface Assertion {
  readonly kind: "assert" | "discriminator";
  readonly testKind: "expression" | "pattern";
  /** An expression with its braces, or a regular expression. */
  readonly test: SchemaText;
  /** Literal text or an expression. */
  readonly message: SchemaText | undefined;
  readonly failureType: "processingError" | "recoverableError";
}

export type VariableDirection = "both" | "parseOnly" | "unparseOnly";

/** §7.7.1: dfdl:defineVariable, or a predefined variable. */
export interface Variable extends QName {
  /** Its position in `Schema.variables`. */
  readonly index: number;
  readonly type: PrimitiveType;
  readonly external: boolean;
  readonly direction: VariableDirection;
  /** A literal or an expression. */
  readonly defaultValue: SchemaText | undefined;
  readonly location: SourceLocation;
}

/** §7.7.2, §7.7.3: dfdl:newVariableInstance or dfdl:setVariable. */
export interface VariableStatement {
  readonly variable: Variable;
  /** A literal or an expression. Undefined only for a new instance that keeps the variable's default. */
  readonly value: SchemaText | undefined;
  readonly location: SourceLocation;
}

export interface Annotated {
  readonly location: SourceLocation;
  readonly properties: Properties;
  /** Each list is in the order of execution of §9.5. */
  readonly assertions: readonly Assertion[];
  readonly newVariableInstances: readonly VariableStatement[];
  readonly setVariables: readonly VariableStatement[];
}

export interface SimpleType {
  readonly kind: "simple";
  readonly primitive: PrimitiveType;
  /** Of the whole chain of restrictions; plain JSON. */
  readonly facets: SimpleTypeFacets;
  /** The length facet sets both. */
  readonly minLength: number | undefined;
  readonly maxLength: number | undefined;
  /** The enumeration facets in force, with their dfdlx:repValues and dfdlx:repValueRanges. */
  readonly enumerations: readonly Enumeration[];
}

export interface Enumeration {
  readonly value: string;
  readonly location: SourceLocation;
  readonly repValues: string | undefined;
  readonly repValueRanges: string | undefined;
}

/** One object for each definition, so that its identity shows where code can be shared. */
export interface ComplexType {
  readonly kind: "complex";
  readonly group: ModelGroup;
}

/** A local declaration, or a reference combined with its declaration; in both cases with its simple type. */
export interface ElementDeclaration extends Annotated, QName {
  readonly kind: "element";
  /** A prefix that the schema binds to the namespace, or "". */
  readonly prefix: string;
  readonly type: SimpleType | ComplexType;
  readonly minOccurs: number;
  /** Infinity for "unbounded". */
  readonly maxOccurs: number;
  readonly nillable: boolean;
  /** The XSD default or fixed value. */
  readonly defaultValue: Value | undefined;
  readonly fixed: boolean;
  /** Whose rules its empty and absent occurrences follow. */
  readonly dialect: Dialect;
  readonly documentation: string | undefined;
}

/** A local group, or a group reference combined with its definition. */
export interface ModelGroup extends Annotated {
  readonly kind: "sequence" | "choice";
  /** Whether it was reached through dfdl:hiddenGroupRef, whose xs:sequence it replaces. */
  readonly hidden: boolean;
  readonly terms: readonly Term[];
}

export type Term = ElementDeclaration | ModelGroup;

/** Every lookup throws a SchemaDefinitionError if the name does not resolve. */
export interface Schema {
  readonly root: ElementDeclaration;
  /** The predefined variables come first. */
  readonly variables: readonly Variable[];
  readonly tunables: Tunables;
  /** "ibm" if any element that the root reaches has that dialect. */
  readonly dialect: Dialect;
  /** The properties of the dfdl:escapeScheme that an escapeSchemeRef names. */
  escapeScheme(reference: Property): Properties;
  /** The global simple type that a prefixLengthType or repType names, as if an element of that type. */
  typeAsElement(reference: Property): ElementDeclaration;
  /** Whether no lookup has failed. Some errors are thrown only by the first lookup that meets them. */
  isSound(): boolean;
  /** Reports a warning once, unless the tunables suppress its kind or make it an error. */
  readonly warn: Warn;
  /** The properties written on the components reached, rather than in a format. */
  writtenProperties(): Property[];
  /** Those of them that no `get` has asked for so far. */
  unusedProperties(): Property[];
  /** The text of the line at a location in any of the schema's files. */
  readonly sourceLine: SourceLine;
}

/** IBM DFDL's rules are those of the specification. */
export type Dialect = "daffodil" | "ibm";
