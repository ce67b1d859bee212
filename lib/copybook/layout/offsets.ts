// Gives each item its storage, offset and size.
import type { Warning } from "../../diagnostics/errors.js";
import { unsupported } from "../errors.js";
import { MOST_BYTES, type Settings } from "../settings.js";
import { nameOf, totalSize, type Item } from "./items.js";
import { storageOf, type Inherited } from "./storage.js";

const roundUp = (bytes: number, boundary: number): number => Math.ceil(bytes / boundary) * boundary;

export function placeItems(record: Item, settings: Settings, warn: (warning: Warning) => void): void {
  const isGnuCobol = settings.compiler === "gnucobol";

  function placeElementary(item: Item, inherited: Inherited): number {
    const storage = (item.storage = storageOf(item.entry, inherited, settings));
    const alignment = inherited.synchronized ? (storage.alignment ?? 1) : 1;
    const compilersDiffer = storage.kind === "binary" && roundUp(item.offset, alignment) > roundUp(item.offset, 4);
    if (compilersDiffer && settings.compiler === undefined) {
      const message = `SYNC moves ${nameOf(item)} to a multiple of 8, as GnuCOBOL does; for 4, as on z/OS, give --compiler ibm`;
      warn({ code: "compilersDiffer", message, location: item.entry.location });
    }
    // An item that redefines another starts where that does.
    if (item.entry.redefines === undefined) item.offset = roundUp(item.offset, alignment);
    item.size = storage.size;
    return alignment;
  }

  function placeGroup(group: Item, inherited: Inherited): number {
    let end = group.offset;
    let alignment = 1;
    for (const area of group.areas) {
      const start = end;
      for (const item of area) {
        const own = place(item, item === area[0] ? start : area[0].offset, inherited);
        // GnuCOBOL forgets the boundaries of the items before a group.
        alignment = isGnuCobol && !item.storage ? own : Math.max(alignment, own);
        end = Math.max(end, item.offset + totalSize(item));
      }
    }
    // Slack bytes at the end of each occurrence keep the items of the next one on their boundaries.
    const repeats = (group.entry.occurs?.most ?? 1) > 1;
    group.size = roundUp(end - group.offset, repeats ? alignment : 1);
    const [last, redefining] = group.areas.at(-1)!;
    const slackComesFirst = isGnuCobol && last.storage && !redefining;
    if (slackComesFirst) last.offset += group.offset + group.size - end;
    return alignment;
  }

  /** Gives the widest boundary that the item or any under it is aligned to. */
  function place(item: Item, offset: number, outer: Inherited): number {
    const { usage = outer.usage, sign = outer.sign, synchronized = outer.synchronized } = item.entry;
    item.offset = offset;
    const alignment = (item.areas.length > 0 ? placeGroup : placeElementary)(item, { usage, sign, synchronized });
    if (item.offset + totalSize(item) > MOST_BYTES) throw unsupported(item.entry, "a record of 2 GiB or more");
    return alignment;
  }

  place(record, 0, {});
}
