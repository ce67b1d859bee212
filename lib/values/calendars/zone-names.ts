// The words that name time zones in data. Each list is built when data first needs it, since that is slow.

import { remembered } from "./language.js";
import { Vocabulary } from "./vocabulary.js";
import { shortZoneIds } from "./zone-ids.js";
import { fixedZone, namedZone, type Zone } from "./zones.js";

type Entry = readonly [string, Zone];

const zoneIds = Object.values(shortZoneIds);
const zones = new Map<string, Zone>();

/** Puts off the work of `namedZone`. A zone newer than the runtime's data is in no list. */
function zoneOf(id: string): Zone {
  return {
    offsetAt(local) {
      if (!zones.has(id)) zones.set(id, namedZone(id, true) as Zone);
      return (zones.get(id) as Zone).offsetAt(local);
    },
  };
}

let knownIds: string[] | undefined;
const known = (): string[] => (knownIds ??= zoneIds.filter((id) => namedZone(id, true)));

function commonest(offsets: number[]): number {
  const votes = (offset: number): number => offsets.filter((other) => other === offset).length;
  return offsets.reduce((best, offset) => (offset !== best && votes(offset) > votes(best) ? offset : best));
}

/** A winter and a summer day, on which names are collected. */
const samples = [Date.UTC(2024, 0, 15), Date.UTC(2024, 6, 15)];

/**
 * Many zones share a name, and they have not always agreed, so a name means what most of them mean. A specific name
 * ("PDT") has one offset all year; that of a generic name ("Pacific Time") depends on the date.
 */
function displayNames(locale: string, style: "short" | "long" | "shortGeneric" | "longGeneric"): Entry[] {
  const bearers = new Map<string, { zone: Zone; seconds: number }[]>();
  for (const id of known()) {
    const format = new Intl.DateTimeFormat(locale, { timeZone: id, timeZoneName: style });
    for (const instant of samples) {
      const name = format.formatToParts(instant).find((part) => part.type === "timeZoneName")?.value ?? "";
      if (/\p{Nd}/u.test(name)) continue;
      bearers.set(name, [...(bearers.get(name) ?? []), { zone: zoneOf(id), seconds: instant / 1000 }]);
    }
  }
  const generic = style.endsWith("Generic");
  return [...bearers].map(([name, all]) => {
    const offsetAt = (local: number): number =>
      commonest(all.map(({ zone, seconds }) => zone.offsetAt(generic ? local : seconds)));
    return [name, { offsetAt }];
  });
}

function cityOf(id: string): string {
  return id.slice(id.lastIndexOf("/") + 1).replaceAll("_", " ");
}

const utc = fixedZone(0);
const lists = {
  specific: (locale: string): Entry[] => [...displayNames(locale, "short"), ...displayNames(locale, "long")],
  generic: (locale: string): Entry[] => [
    ...displayNames(locale, "long"),
    ...displayNames(locale, "shortGeneric"),
    ...displayNames(locale, "longGeneric"),
    ...known().map((id): Entry => [`${cityOf(id)} Time`, zoneOf(id)]),
  ],
  shortId: (): Entry[] => [
    ["unk", utc],
    ...Object.entries(shortZoneIds)
      .filter(([, id]) => known().includes(id))
      .map(([shortId, id]): Entry => [shortId, zoneOf(id)]),
  ],
  city: (): Entry[] => known().map((id) => [cityOf(id), zoneOf(id)]),
};

export type ZoneNameKind = keyof typeof lists;

const vocabularies = remembered((key) => {
  const [kind, locale] = key.split(" ");
  return new Vocabulary(lists[kind as ZoneNameKind](locale));
});

export function zoneNames(kind: ZoneNameKind, locale: string): Vocabulary<Zone> {
  return vocabularies(`${kind} ${locale}`);
}

/** The zone of an IANA name or alias. */
export const zoneWithId = remembered((id) => (id === "Etc/Unknown" ? utc : namedZone(id, true)));
