// The option `recover`: which element is the record.
import type { ElementInfo, Elements } from "../../runtime/elements.js";
import { elementsAt } from "../options.js";

interface RecoverOptions {
  readonly recover?: boolean | string;
  readonly records?: string;
  readonly repeat?: boolean;
}

function outermostArray(root: ElementInfo): ElementInfo {
  for (let level = root.children; level.length > 0; level = level.flatMap(({ children }) => children)) {
    const arrays = level.filter(({ row }) => row.isArray && !row.hidden);
    if (arrays.length === 1) return arrays[0];
    if (arrays.length > 1) {
      throw new RangeError(
        `recover: give the path of the record, one of ${arrays
          .slice(0, 20)
          .map(({ path }) => path)
          .join(", ")}`,
      );
    }
  }
  throw new RangeError("recover: there is no safe place to resume, since the format has no array and is not repeated");
}

/** The ids of the elements whose bad occurrences are rejected. */
export function recoveredIds(elements: Elements, { recover, records, repeat }: RecoverOptions): number[] | undefined {
  if (recover === undefined || recover === false) return undefined;
  if (recover !== true && typeof recover !== "string") throw new TypeError("The option recover must be true or a path");
  const path = recover === true ? records : recover;
  if (path === undefined) return [repeat ? 0 : outermostArray(elements.root).id];
  const ids = elementsAt(elements, "recover", path).map((element) => {
    let record = element;
    while (recover === true && record.parent && !record.row.isArray) record = record.parent;
    if (record.row.isArray || (repeat && !record.parent)) return record.id;
    throw new RangeError(`recover: there is no safe place to resume, since ${element.path} does not repeat`);
  });
  return [...new Set(ids)];
}
