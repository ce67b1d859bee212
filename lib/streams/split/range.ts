// Between a range as users hold it, and as a parser needs it.
import type { ElementInfo, Elements } from "../../runtime/elements.js";
import type { Boundary } from "../../runtime/parse/ranges/boundaries.js";
import { cannotSplit } from "../../runtime/parse/ranges/finder.js";
import type { RangeSettings } from "../../runtime/parse/ranges/follower.js";
import { bytesFromHex, hexFromBytes } from "../../values/hex.js";
import { elementsAt } from "../options.js";
import { isRange, rangeEndListener, type Range } from "./range-data.js";

export type { Range };

export function rangeFrom(boundary: Boundary | undefined, header: string): Pick<Range, "start" | "index" | "state"> {
  if (!boundary) return { start: 0, index: 1 };
  const { offset, ordinal, count, rejected, before, textPosition } = boundary;
  const state = { ordinal, rejected, header, before: hexFromBytes(before), ...(textPosition && { textPosition }) };
  return { start: offset, index: count + rejected + 1, state };
}

export function rangeSettings(range: Range, array: ElementInfo): RangeSettings {
  if (!isRange(range)) throw new TypeError("The option range must be one that split gave");
  const { start: offset, end, path, index, isLast, state } = range;
  if (path !== array.path) throw new RangeError(`The range is of ${path}, but these options repeat ${array.path}`);
  const onEnd: RangeSettings["onEnd"] = Reflect.get(range, rangeEndListener);
  if (offset === 0) return { from: undefined, end, isLast, onEnd };
  const { ordinal, rejected, textPosition, header, before } = state!;
  const boundary = {
    offset,
    ordinal,
    count: index - 1 - rejected,
    rejected,
    textPosition,
    before: bytesFromHex(before)!,
  };
  return { from: { boundary, header: bytesFromHex(header)! }, end, isLast, onEnd };
}

function outermostArray(element: ElementInfo): ElementInfo | undefined {
  return (element.parent && outermostArray(element.parent)) ?? (element.row.isArray ? element : undefined);
}

/** The element between whose occurrences the data is cut: the outermost that repeats around the records. */
export function splitElement(
  elements: Elements,
  records: string | undefined,
  repeat: boolean | undefined,
): ElementInfo {
  if (repeat) return elements.root;
  if (records === undefined) throw cannotSplit("no records are named, and the root element does not repeat");
  const [array, ...others] = new Set(elementsAt(elements, "records", records).map(outermostArray));
  if (others.length > 0) throw cannotSplit(`the elements ${records} lie in more than one array`);
  if (!array) throw cannotSplit(`${records} does not repeat`);
  return array;
}
