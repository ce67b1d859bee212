// The types of a format and its streams, as users see them. They name no package that a user would have to install.
/* eslint-disable @typescript-eslint/ban-ts-comment */
/** @ts-ignore A browser project has no types of Node.js, and no use for the streams that need them. */
import type { Buffer } from "node:buffer";
/** @ts-ignore Likewise. */
import type { Transform } from "node:stream";
import type { ParseError, ValidationError, Warning } from "../diagnostics/errors.js";
import type { InputForm, OutputForm } from "../infoset/forms.js";
import type { Column } from "../infoset/tables/column-types.js";
import type { ByteOrderMark } from "../runtime/byte-order-mark.js";
import type { Element } from "../runtime/elements.js";
import type { Reject } from "../runtime/parse/recovery.js";
import type { FramingRegion } from "../runtime/parse/spans.js";
import type { Value } from "../values/types.js";
import type { CheckedPath, Part, RecordAt, Selected } from "./infoset-types.js";
import type { ParserOptions } from "./parse/options.js";
import type { Position, PositionedEvent } from "./parse/positions.js";
import type { ParserEvent } from "./parse/sinks.js";
import type { ColumnOptions } from "./parse/table-option.js";
import type { WholeParseOptions } from "./parse/whole.js";
import type { ListenerOptions } from "./reports.js";
import type { Range } from "./split/range.js";
import type { SplitOptions, SplitSource } from "./split/split.js";
import type { UnparseOptions, UnparserOptions } from "./unparse/options.js";

/** The arguments of the events that parsers and unparsers share. */
interface StreamEvents<Item> {
  data: [item: Item];
  error: [error: Error];
  validationError: [error: ValidationError];
  warning: [warning: Warning];
  trace: [message: string];
}

/** A position is given only with the option `positions`. */
type Where<Positions> = Positions extends true ? Position : Position | undefined;

interface ParserEvents<Item, Positions> extends StreamEvents<Item> {
  startElement: [element: Element, position: Where<Positions>];
  /** Between the start and the end of a simple or nilled element. */
  value: [element: Element, value: Value | null, position: Where<Positions>];
  endElement: [element: Element, position: Where<Positions>];
  framing: [element: Element, region: FramingRegion, position: Position];
  /** With `positions`, before `error`: the events that led to the failure, and that have not been given. */
  attempt: [events: PositionedEvent[]];
  reject: [reject: Reject];
  recoverableError: [error: ParseError];
}

type Listener<Events, Name> = Name extends keyof Events
  ? (...args: Extract<Events[Name], unknown[]>) => void
  : // eslint-disable-next-line @typescript-eslint/no-explicit-any -- as Node.js has it
    (...args: any[]) => void;

export interface Parser<Item = ParserEvent, Positions extends boolean = boolean> extends Transform {
  /** The mark that the data began with, once parsing has begun. */
  readonly byteOrderMark: ByteOrderMark | undefined;
  on<Name extends string | symbol>(event: Name, listener: Listener<ParserEvents<Item, Positions>, Name>): this;
  once<Name extends string | symbol>(event: Name, listener: Listener<ParserEvents<Item, Positions>, Name>): this;
  [Symbol.asyncIterator](): AsyncGenerator<Item, undefined>;
  /** `pipeline` takes only a stream that may pass for one of bytes, which this overload does by way of `Any`. */
  [Symbol.asyncIterator]<Any>(): AsyncGenerator<Item, undefined> & Any;
}

type Written = (error?: Error | null) => void;
type TextEncoding = Parameters<Transform["setEncoding"]>[0];

/** The forms of `write` and `end` that take `never` keep it a Writable without letting wrong input through. */
export interface Unparser<Input = unknown> extends Transform {
  /** The exact length of the output, once it has ended. A last byte that is partly used is completed with zeros. */
  readonly bitLength: number;
  on<Name extends string | symbol>(event: Name, listener: Listener<StreamEvents<Buffer>, Name>): this;
  once<Name extends string | symbol>(event: Name, listener: Listener<StreamEvents<Buffer>, Name>): this;
  write(input: Input, done?: Written): boolean;
  write(input: Input, encoding?: TextEncoding, done?: Written): boolean;
  write(input: never, done?: Written): boolean;
  write(input: never, encoding?: TextEncoding, done?: Written): boolean;
  end(done?: () => void): this;
  end(input: Input, done?: () => void): this;
  end(input: Input, encoding?: TextEncoding, done?: () => void): this;
  end(input: never, done?: () => void): this;
  end(input: never, encoding?: TextEncoding, done?: () => void): this;
  [Symbol.asyncIterator](): AsyncGenerator<Buffer, undefined>;
}

/** A parser's events will do. */
interface UnparserEvent {
  readonly type: PositionedEvent["type"];
  readonly element: { readonly name: string; readonly namespace?: string };
  readonly value?: unknown;
}

/** What `pipeThrough` takes. */
export interface WebStream<Input, Output> {
  readonly writable: WritableStream<Input>;
  readonly readable: ReadableStream<Output>;
}

/** The options, with those that decide the types of a stream made precise. */
type Typed<Options, Precise> = Omit<Options, keyof Precise> & Readonly<Precise>;

type TypedParserOptions<Infoset, Path extends string, Form, Select extends string, Positions> = Typed<
  ParserOptions,
  {
    records?: CheckedPath<Infoset, Path>;
    infoset?: Form;
    select?: readonly CheckedPath<Infoset, Select>[];
    positions?: Positions;
  }
>;

/** What the infoset's side of a stream carries. */
type Carried<Path, Form, Text, Record, Event> = [Form] extends [never]
  ? [Path] extends [never]
    ? Event
    : Record
  : Text;

type Parsed<Infoset, Path extends string, Form, Select, Positions, Bytes> = Carried<
  Path,
  Form,
  Bytes,
  Selected<RecordAt<Infoset, Path>, Select>,
  Positions extends true ? PositionedEvent : ParserEvent
>;

type TypedUnparserOptions<Input, Path extends string, Form> = Typed<
  UnparserOptions,
  {
    records?: CheckedPath<Input, Path>;
    infoset?: Form;
    header?: Part<Input>;
    trailer?: Part<Input> | (() => Part<Input>);
  }
>;

type Text = string | Uint8Array;

type Unparsed<Input, Path extends string, Form> = Carried<
  Path,
  Form,
  Text,
  RecordAt<Input, Path>,
  UnparserEvent | Input | Text
>;

/**
 * A compiled schema. Any number of parsers and unparsers can use it at once.
 * The declarations of a compiled module give the types of the infoset, as it is parsed and as it may be unparsed.
 */
export interface Format<Infoset = Record<string, unknown>, Input = Readonly<Record<string, unknown>>> {
  readonly root: Element;
  /** What the compiler found doubtful in the schema. */
  readonly warnings: readonly Warning[];
  /**
   * Whose rules it follows where Daffodil and IBM DFDL disagree: "ibm" if any of its elements follows IBM's.
   * Undefined for a compiled module of version 1 or 2.
   */
  readonly dialect: "daffodil" | "ibm" | undefined;

  /** Parses data that is all at hand, to `{rootName: value}`. */
  parse<Select extends string = never>(
    data: ArrayBufferView | ArrayBufferLike,
    options?: Typed<WholeParseOptions, { select?: readonly CheckedPath<Infoset, Select>[] }>,
  ): Selected<Infoset, Select>;

  /** The columns of the table that a parser with these options writes as Arrow or Parquet. */
  columns(options: ColumnOptions): Column[];

  /** A Node.js stream: bytes in; events, records or text out. */
  createParser<
    Path extends string = never,
    Form extends OutputForm = never,
    Select extends string = never,
    Positions extends boolean = false,
  >(
    options?: TypedParserOptions<Infoset, Path, Form, Select, Positions>,
  ): Parser<Parsed<Infoset, Path, Form, Select, Positions, Buffer>, Positions>;

  /** The same as a Web Stream. */
  createWebParser<
    Path extends string = never,
    Form extends OutputForm = never,
    Select extends string = never,
    Positions extends boolean = false,
  >(
    options?: TypedParserOptions<Infoset, Path, Form, Select, Positions>,
  ): WebStream<ArrayBufferView | ArrayBufferLike, Parsed<Infoset, Path, Form, Select, Positions, Uint8Array>>;

  /** Cuts data into ranges of whole records, each of which a parser can take by itself with the option `range`. */
  split(source: SplitSource, options: SplitOptions): Promise<Range[]>;

  /** Unparses `{rootName: value}`, all at once. */
  unparse(infoset: Input, options?: UnparseOptions): Uint8Array;

  /** A Node.js stream: events, records, root objects or text in; bytes out. */
  createUnparser<Path extends string = never, Form extends InputForm = never>(
    options?: TypedUnparserOptions<Input, Path, Form>,
  ): Unparser<Unparsed<Input, Path, Form>>;

  /** The same as a Web Stream. */
  createWebUnparser<Path extends string = never, Form extends InputForm = never>(
    options?: TypedUnparserOptions<Input, Path, Form> & ListenerOptions,
  ): WebStream<Unparsed<Input, Path, Form>, Uint8Array>;
}
