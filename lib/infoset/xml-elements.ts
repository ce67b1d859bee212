// The elements of an infoset repeat, with the same tags and indentation, and mostly in the same order. So each is worked
// out once for its place in the tree, and each of its tags notes which tag came next.
import { hashAt, Spelling } from "./spellings.js";
import type { Scope, TagMeaning } from "./xml-namespaces.js";
import type { StartTag } from "./xml-tags.js";

const GREATER = 0x3e;

/** A start or end tag at its place in the tree. Its spelling takes in the white space that last came before it. */
export class PlacedTag extends Spelling {
  lineEnds = 0;
  /** The one that was `next` before that changed, as where an array ends or an element is optional. */
  other: PlacedTag | undefined = undefined;

  constructor(
    readonly element: XmlElement,
    readonly isStart: boolean,
  ) {
    super();
  }

  override forget(): void {
    super.forget();
    this.other = undefined;
  }
}

/** When the elements that are known pass this size, all are forgotten. Each counts for its tag and its objects. */
const MOST_BYTES = 2 ** 23;
const OBJECT_BYTES = 512;

/** Readers share them, since many read only one short message. */
let known: XmlElement[] = [];
let knownBytes = 0;

/** What holds elements: another element, or the input as a whole. */
export class XmlParent {
  /** By the hash of the start tag. */
  private children: Map<number, XmlElement> | undefined = undefined;

  constructor(readonly scope: Scope) {}

  child(tag: StartTag): XmlElement | undefined {
    const child = this.children?.get(tag.hash);
    return child?.tag === tag ? child : undefined;
  }

  /** The child whose start tag is at a place. */
  childAt(view: DataView, at: number): XmlElement | undefined {
    const child = this.children?.get(hashAt(view, at, GREATER));
    return child !== undefined && child.tag.standsAt(view, at) ? child : undefined;
  }

  add(child: XmlElement): XmlElement {
    if ((knownBytes += child.tag.length + OBJECT_BYTES) > MOST_BYTES) XmlParent.forgetAll();
    known.push(child);
    (this.children ??= new Map()).set(child.tag.hash, child);
    return child;
  }

  private static forgetAll(): void {
    for (const { parent, start, end } of known) {
      parent.children = undefined;
      start.forget();
      end.forget();
    }
    known = [];
    knownBytes = 0;
  }
}

/** All the occurrences of an element that have the same start tag, and whose ancestors do. */
export class XmlElement extends XmlParent {
  readonly local: string;
  readonly namespace: string;
  readonly nilled: boolean;
  readonly endTag: Spelling;
  readonly start = new PlacedTag(this, true);
  readonly end = new PlacedTag(this, false);
  /** Undefined at the top. */
  readonly outer: XmlElement | undefined;

  constructor(
    readonly parent: XmlParent,
    readonly tag: StartTag,
    { scope, local, namespace, nilled }: TagMeaning,
  ) {
    super(scope);
    this.endTag = tag.endTag;
    this.local = local;
    this.namespace = namespace;
    this.nilled = nilled === true;
    this.outer = parent instanceof XmlElement ? parent : undefined;
  }
}

/** The innermost element that is open after a tag. */
export const openAfter = ({ element, isStart }: PlacedTag): XmlElement | undefined =>
  isStart ? element : element.outer;
