// Puts a final failure into words.
import {
  ParseError,
  quote,
  SchemaDefinitionError,
  type DfdlError,
  type ErrorPlace,
} from "../../../diagnostics/errors.js";
import { hexDump, hexOf } from "../../../diagnostics/excerpt.js";
import { UnguardedFault } from "../../../diagnostics/faults.js";
import type { Charset } from "../../../encodings/index.js";
import { Delimiters } from "../../text/delimiters.js";
import type { Attempt, Failure } from "./candidates.js";
import { describe, describeDelimiters, describeFailure, sizeText } from "./descriptions.js";
import type { Site } from "../sites.js";
import { placeOf, type Ranking } from "./ranking.js";
import { likelyCause, type Evidence } from "./likely-causes.js";
import { agreeingBytes } from "./near-match.js";
import { CONTEXT, type Sample } from "./surroundings.js";

const decoded = (bytes: Uint8Array, charset: Charset | undefined): string =>
  charset ? charset.decode(bytes, 0, bytes.length, false)! : String.fromCharCode(...bytes);

/** The characters of what comes next that are shown. */
const SHOWN = 16;

/**
 * What comes next: as text up to the end of its line, or as bytes.
 * @param agreeing the bytes that are as expected, beyond which it must reach
 */
function nextData({ after, ends }: Sample, charset: Charset | undefined, agreeing: number): string | undefined {
  if (after.length === 0) return ends ? "the end of the data" : undefined;
  const text = decoded(after, charset);
  const matched = decoded(after.subarray(0, agreeing), charset);
  if (charset && matched.length >= SHOWN) {
    const from = Math.max(0, matched.length - 3 * SHOWN);
    return `${from > 0 ? "..." : ""}${quote(text.slice(from, matched.length + SHOWN))}`;
  }
  const [start] = new RegExp(`^[^\\n]{0,${SHOWN - 1}}.`, "su").exec(text)!;
  if (/[^\P{Cc}\t\r\n]|\ufffd/u.test(start) || !charset) {
    const bytes = after.subarray(0, Math.max(8, agreeing + 1));
    return `the byte${after.length > 1 ? "s" : ""} ${hexOf(bytes)}${after.length > bytes.length ? " ..." : ""}`;
  }
  return quote(start) + (start.length < text.length && !start.endsWith("\n") ? "..." : "");
}

function badNumber({ detail, subject, position, end, limit }: Failure, [code, text]: Site): Evidence["badNumber"] {
  if (code === "UNEXPECTED_END") {
    const value = Number(subject ?? detail) / 8;
    const available =
      subject === undefined
        ? (value * 8 > limit - position ? limit : end) - position
        : Number(subject) - Number(detail);
    return { value, fits: (other) => other * 8 <= available && other * 16 < value };
  }
  if (code !== "NO_MATCHING_BRANCH" && code !== "ASSERTION_FAILED") return undefined;
  const tested = code === "NO_MATCHING_BRANCH" ? detail : subject;
  if (!/^(number|bigint|string)$/.test(typeof tested)) return undefined;
  const value = Number(tested);
  const isNamed = (other: number): boolean =>
    new RegExp(`\\b(${other}|x?${other.toString(16)})\\b`, "i").test(`${text} ${String(detail)}`);
  return { value, fits: (other) => (other < 256 && other * 256 <= value) || isNamed(other) };
}

/** The other alternatives that got as far as the cause, and failed in other ways. */
function tieNotes({ sites, elements }: Ranking, ties: readonly Attempt[], cause: string): string[] {
  const byDetail = new Map(ties.map((tie) => [describe(tie, sites[tie.site]).detail, tie.id]));
  byDetail.delete(cause);
  const notes = [...byDetail].map(([detail, id]) => `also tried ${elements.get(id).name}: ${detail}`);
  return notes.length > 4 ? [...notes.slice(0, 3), `also tried ${notes.length - 3} more alternatives`] : notes;
}

/** Whether an element overruns an enclosing length, and that length overruns the data. */
function isBoxBeyondData({ position, limit, detail }: Failure, { ends, after }: Sample): boolean {
  return ends && limit > position + after.length * 8 && limit < position + Number(detail);
}

function unguardedError(detail: string, place: ErrorPlace): DfdlError {
  const advice = "check the data before this byte, and how the schema reads it (its type, sign and byte order)";
  const findings = { ...place, notes: [`${advice}; it counts as a schema error, as no assert rules it out`] };
  return new SchemaDefinitionError(`bad data: ${detail}`, findings);
}

/** What became of the cause, if it was not the last failure: a note, and the code of the error if that changes. */
function outcomeOf({ cause, last, sites, choiceSite, choicePosition }: Ranking): { note?: string; code?: string } {
  const isChoice = choiceSite >= 0;
  if (!isChoice && last === cause) return {};
  const site = sites[isChoice ? choiceSite : last.site];
  const position = isChoice ? choicePosition : last.dataPosition;
  const isAtCause = cause.reader!.depth === 0 && position === cause.position;
  const [code, text] = site;
  // Any bad record of an array leaves data over, so that is news only where nothing of a record was found.
  if (code === "LEFT_OVER_DATA")
    return isAtCause ? { code, note: "nothing else fits here, so the rest of the data is left over" } : {};
  const note = `as a result, at byte ${Math.floor(position / 8)}: ${isChoice ? text : describeFailure(last, site).detail}`;
  return isChoice && isAtCause ? { code, note } : { note };
}

export function failureError(ranking: Ranking): DfdlError {
  const { cause, sites, surroundings } = ranking;
  const site = sites[cause.site];
  const reader = cause.reader!;
  const inLayer = reader.depth > 0;
  const ties = ranking.ties.slice(0, ranking.tieCount);
  const delimiters = [...ties, cause].map(({ detail }) => detail).filter((each) => each instanceof Delimiters);
  const listed = cause.detail instanceof Delimiters && cause.layerFault === undefined;
  const description = listed ? describeDelimiters(delimiters, ranking.hasMoreTies) : describeFailure(cause, site);
  const place = placeOf(site, ranking.elements.get(cause.id), cause.dataPosition, cause.index);
  if (cause.detail instanceof UnguardedFault) return unguardedError(description.detail, place);

  const delimiterCharset = delimiters.map(({ coding }) => coding.charset).find(({ unitBits }) => unitBits === 8);
  const ownCharset = (listed ? delimiterCharset : undefined) ?? surroundings.charsetOf(ranking.elements.get(cause.id));
  // Hints about text are only for data that is text here.
  const charset =
    (surroundings.charset ?? delimiterCharset) && (ownCharset ?? surroundings.charset ?? delimiterCharset);
  const agreeing = listed ? agreeingBytes(cause, delimiters) : 0;
  const sample = surroundings.sample(reader, cause.position, Math.max(CONTEXT, agreeing + 1));
  // An assertion or an expression is about what came before.
  const looksBack = site[0] === "ASSERTION_FAILED" || site[0] === "EXPRESSION_FAILED";
  const next = description.found !== undefined || looksBack ? undefined : nextData(sample, charset, agreeing);
  const notes = next === undefined ? [] : [`found ${next}`];
  if (agreeing >= SHOWN) notes.push(`the first difference is at byte ${cause.position / 8 + agreeing}`);
  if (site[0] === "UNEXPECTED_END" && isBoxBeyondData(cause, sample))
    notes.push(
      `the data itself has only ${sizeText(sample.after.length * 8)} left, so the enclosing length may be wrong`,
    );
  if (inLayer) notes.push(`a layer starts at that byte, and had given ${sizeText(cause.position)} of data`);
  const others = ties.filter(
    (tie) =>
      !(listed && tie.detail instanceof Delimiters) &&
      !(site[0] === "UNEXPECTED_END" && sites[tie.site][0] === site[0]),
  );
  notes.push(...tieNotes(ranking, others, description.detail));

  const outcome = outcomeOf(ranking);
  if (outcome.note) notes.push(outcome.note);
  const code = outcome.code ?? (cause.layerFault === undefined ? site[0] : "LAYER_FAILED");

  const byteOffset = Math.floor(cause.position / 8);
  const hint = inLayer
    ? undefined
    : likelyCause({
        head: surroundings.head(),
        byteOffset,
        charset,
        marked: surroundings.marked,
        before: decoded(sample.before, charset),
        after: decoded(sample.after, charset),
        ends: sample.ends,
        delimiters,
        badText: site[0] === "INVALID_VALUE" && typeof cause.detail === "string" ? cause.detail : undefined,
        badBytes: site[0] === "INVALID_VALUE" && cause.detail instanceof Uint8Array ? cause.detail : undefined,
        badNumber: badNumber(cause, site),
      });
  const bytes = Uint8Array.from([...sample.before, ...sample.after]);
  return new ParseError(code, description.detail, {
    ...place,
    ...(inLayer ? undefined : surroundings.textPosition(cause.position)),
    expected: description.expected,
    found: description.found ?? next,
    notes,
    hint,
    excerpt: hexDump(bytes, byteOffset - sample.before.length, byteOffset, (ownCharset ?? charset)?.table),
  });
}
