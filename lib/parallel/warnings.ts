import type { Warning } from "../diagnostics/errors.js";
import type { Parcel } from "./messages.js";

/** Each range warns of what it met itself. This sums up each kind for the file. */
export class Warnings {
  private readonly byKind = new Map<string, { readonly first: Warning; later: number }>();

  hasNewKind({ reports }: Parcel): boolean {
    return reports.some(({ event, value }) => event === "warning" && !this.byKind.has(value.code));
  }

  /** Gives the parcel without its warnings. */
  takeFrom(parcel: Parcel): Parcel {
    for (const { event, value } of parcel.reports) if (event === "warning") this.add(value);
    return { ...parcel, reports: parcel.reports.filter(({ event }) => event !== "warning") };
  }

  summed(): Parcel {
    const reports = [...this.byKind.values()].map(({ first, later }) => {
      const count = (first.count ?? 1) + later;
      const sum = {
        ...first,
        count,
        message: `${first.message} (that is in one part of the file; it has ${count} in all)`,
      };
      return { event: "warning" as const, value: later > 0 ? sum : first };
    });
    this.byKind.clear();
    return { bytes: new Uint8Array(0), records: [], batches: [], reports, size: 0 };
  }

  private add(warning: Warning): void {
    const known = this.byKind.get(warning.code);
    if (known) known.later += warning.count ?? 1;
    else this.byKind.set(warning.code, { first: warning, later: 0 });
  }
}
