// Joins the results of files into one output.
import { forms, isTableForm } from "../infoset/forms.js";
import type { TableForm } from "../infoset/tables/table-form.js";
import { internalsOf } from "../streams/internals.js";
import { nilRecord } from "../streams/nil-record.js";
import { InOrder } from "./in-order.js";
import type { Report } from "./messages.js";
import type { Work } from "./pieces.js";
import type { Pool } from "./pool.js";

export interface Listener {
  /** @param refusal why the file is left to one job, if that keeps others idle */
  beginFile(file: string, refusal: string | undefined): void;
  report(report: Report): Promise<void> | void;
}

async function tableFormOf({ format, setUp: { parser } }: Work): Promise<TableForm | undefined> {
  if (!parser.infoset || !isTableForm(parser.infoset)) return undefined;
  return (await forms[parser.infoset].table()).open(internalsOf(format).table(parser));
}

/** What one parser would write where the output of one piece meets that of the next. */
function betweenPieces({ setUp: { parser } }: Work): string {
  const { infoset, records } = parser;
  const givesRoots = records === undefined || !records.includes("/", 1);
  return infoset && !isTableForm(infoset) && givesRoots ? forms[infoset].betweenRoots : "";
}

/**
 * Gives bytes or records, as one parser would that went through the files in turn. Bytes are good only until it is
 * asked for more.
 */
export async function* outputOf(
  pool: Pool,
  work: Work,
  files: readonly string[],
  listener: Listener,
): AsyncGenerator<unknown> {
  const form = await tableFormOf(work);
  const table = form?.createFile();
  const between = betweenPieces(work);
  let hasText = false;
  let isBetweenDue = false;
  yield* table?.head() ?? [];
  try {
    for await (const step of new InOrder(pool, work).steps(files)) {
      if (step.kind === "file") listener.beginFile(step.file, step.refusal);
      if (step.kind === "piece") isBetweenDue = hasText && between !== "";
      if (step.kind !== "parcel") continue;
      const { bytes, records, batches, reports } = step.parcel;
      for (const report of reports) await listener.report(report);
      if (bytes.length > 0) {
        if (isBetweenDue) yield Buffer.alloc(between.length, between);
        [hasText, isBetweenDue] = [true, false];
        yield Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
      }
      for (const record of records) yield record ?? nilRecord;
      for (const piece of batches.flatMap((batch) => table!.add(batch))) {
        yield piece;
        form!.recycle?.(piece);
      }
    }
  } catch (error) {
    yield* table?.spoil() ?? [];
    throw error;
  }
  yield* table?.tail() ?? [];
}
