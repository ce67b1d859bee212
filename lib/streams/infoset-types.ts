// Follows a path, such as "/feed/trade", through the type of an infoset.
import type { nilRecord } from "./nil-record.js";

type Leaf = string | number | bigint | boolean | Uint8Array | Date | null | undefined;
type KeysOf<Union> = Union extends Leaf ? never : keyof Union & string;
type Occurrence<Member> = Member extends readonly (infer Item)[] ? Item : Exclude<Member, undefined>;
type LocalName<Step extends string> = Step extends `${string}:${infer Name}` ? Name : Step;

/** The branches of a choice. Each lacks the members of the others, so that testing for one narrows the union. */
export type OneOf<Branch, Keys extends string = KeysOf<Branch>> = Branch extends unknown
  ? Branch & { [Key in Exclude<Keys, keyof Branch>]?: undefined }
  : never;

type Child<Parent, Name extends string> = Parent extends Leaf
  ? never
  : Occurrence<Parent[keyof Parent & (Name | `${Name}#${number}`)]>;

type At<Parent, Path extends string> = Path extends `${infer Step}/${infer Rest}`
  ? At<Step extends "" ? Parent : Child<Parent, LocalName<Step>>, Rest>
  : Child<Parent, LocalName<Path>>;

/** The paths that go on from as much of this one as is right. An error message lists them, and an editor offers them. */
type Near<Parent, Path extends string, Before extends string = ""> = Path extends `/${infer Step}/${infer Rest}`
  ? [KeysOf<Child<Parent, Step>>] extends [never]
    ? `${Before}/${KeysOf<Parent>}`
    : Near<Child<Parent, Step>, `/${Rest}`, `${Before}/${Step}`>
  : `${Before}/${KeysOf<Parent>}`;

/** `Path` if the infoset has an element there, or if that cannot be known until the program runs. */
export type CheckedPath<Infoset, Path extends string> = string extends Path | keyof Infoset
  ? Path
  : [At<Infoset, Path>] extends [never]
    ? Exclude<Near<Infoset, Path>, `${string}#${number}`>
    : Path;

type InStream<Value> = Value extends null ? typeof nilRecord : Value;

/** The element at a path, as a stream carries it. */
export type RecordAt<Infoset, Path extends string> = string extends Path | keyof Infoset
  ? unknown
  : InStream<At<Infoset, Path>>;

/** Any member at any depth may be missing. */
export type Part<Whole> = unknown extends Whole
  ? Whole
  : Whole extends Leaf | symbol
    ? Whole
    : Whole extends readonly (infer Item)[]
      ? { [Index in keyof Whole]: Part<Item> }
      : { [Key in keyof Whole]?: Part<Whole[Key]> };

/** What is left of a value by the paths of the option `select`, if there are any. */
export type Selected<Whole, Paths> = [Paths] extends [never] ? Whole : Part<Whole>;
