// Which 01 levels and which of the layouts of a REDEFINES the options ask for.
import { quote } from "../../diagnostics/errors.js";
import { suggestion } from "../../diagnostics/suggestion.js";
import type { CopybookOptions, RedefinesRule } from "../api.js";
import { OptionError, type Settings } from "../settings.js";
import type { Reference } from "../source/syntax.js";
import { findNear, isNamedBy, itemsIn, nameOf, totalSize, type Item } from "./items.js";

/** The parts of a file. A header or trailer is an 01 level or a number of bytes. */
export interface FileLayout {
  readonly header: Item | number;
  /** Several share one area, as they do under a COBOL file description. */
  readonly records: readonly Item[];
  readonly trailer: Item | number;
}

export interface Condition {
  readonly field: Item;
  readonly values: readonly string[];
}

export interface Alternative {
  readonly layout: Item;
  /** Any one of them chooses it. With none, it is taken when no other is. */
  readonly conditions: readonly Condition[];
}

const ANY_OTHER = "*";

const referenceOf = (name: string): Reference => name.trim().split(/[./]/).reverse();

function unknown(option: keyof CopybookOptions, what: string, name: string, among: readonly Item[]): OptionError {
  return new OptionError(option, `the copybook has no ${what} ${quote(name)}${suggestion(name, among.map(nameOf))}`);
}

export const partSize = (part: Item | number): number => (typeof part === "number" ? part : totalSize(part));

/** The item and those under it, but for layouts that no rule takes. */
function takenItems(area: readonly Item[], settings: Settings): Item[] {
  return alternativesOf(area, settings).flatMap(({ layout }) => [
    layout,
    ...layout.areas.flatMap((inner) => takenItems(inner, settings)),
  ]);
}

/** @param areas those of the file: its records', and any header's and trailer's */
function checkRules(areas: readonly (readonly Item[])[], settings: Settings): void {
  const inner = areas
    .flat()
    .flatMap(itemsIn)
    .flatMap((item) => item.areas);
  const layouts = [...areas, ...inner].filter((area) => area.length > 1).flat();
  const taken = areas.flatMap((area) => takenItems(area, settings));
  for (const { layout, field, values = [] } of settings.redefines ?? []) {
    const isMeant = (item: Item): boolean => isNamedBy(item, referenceOf(layout));
    if (!layouts.some(isMeant)) throw unknown("redefines", "REDEFINES with the layout", layout, layouts);
    if (!taken.some(isMeant)) throw new OptionError("redefines", `${layout} is inside a layout that no rule takes`);
    if ((field === undefined) !== (values.length === 0))
      throw new OptionError("redefines", `the rule for ${layout} needs both a field and its values, or neither`);
  }
}

export function fileLayoutOf(all: readonly Item[], settings: Settings): FileLayout {
  function named(option: "header" | "trailer" | "record", name: string): Item {
    const found = all.find((item) => isNamedBy(item, [name]));
    if (!found) throw unknown(option, "01 level", name, all);
    return found;
  }
  const [header, trailer] = (["header", "trailer"] as const).map((option) => {
    const part = settings[option] ?? 0;
    return typeof part === "string" ? named(option, part) : part;
  });
  const others = all.filter((item) => item !== header && item !== trailer);
  const records = settings.record === undefined ? others : [named("record", settings.record)];
  if (records.length === 0) throw new OptionError("record", "no 01 level is left for the records");
  const margins = [header, trailer].flatMap((part) => (typeof part === "number" ? [] : [[part]]));
  checkRules([records, ...margins], settings);
  return { header, records, trailer };
}

function conditionsOf(layout: Item, area: readonly Item[], rules: readonly RedefinesRule[]): Condition[] {
  return rules.flatMap(({ field: name, values = [] }) => {
    if (name === undefined) return [];
    const reference = referenceOf(name);
    const field = [layout, ...area].map((item) => findNear(item, reference)).find(Boolean);
    if (!field) throw unknown("redefines", "field", name, itemsIn(layout.parent ?? layout));
    return { field, values: values.map(String) };
  });
}

/** The layouts of an area that can occur. One that has no conditions comes last. */
export function alternativesOf(area: readonly Item[], { redefines = [] }: Settings): Alternative[] {
  if (area.length === 1) return [{ layout: area[0], conditions: [] }];
  const rulesOf = (layout: Item): RedefinesRule[] =>
    redefines.filter((rule) => isNamedBy(layout, referenceOf(rule.layout)));
  const takesOthers = ({ values = [] }: RedefinesRule): boolean => values.length === 0 || values.includes(ANY_OTHER);
  const fallbacks = area.filter((layout) => rulesOf(layout).some(takesOthers));
  if (fallbacks.length > 1)
    throw new OptionError("redefines", `${fallbacks.map(nameOf).join(" and ")} share an area: give each its values`);
  if (fallbacks.length === 0 && rulesOf(area[0]).length === 0) fallbacks.push(area[0]);
  const chosen = area.filter((layout) => !fallbacks.includes(layout) && rulesOf(layout).length > 0);
  return [
    ...chosen.map((layout) => ({ layout, conditions: conditionsOf(layout, area, rulesOf(layout)) })),
    ...fallbacks.map((layout) => ({ layout, conditions: [] })),
  ];
}
