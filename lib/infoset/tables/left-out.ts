// Stands in for Arrow and Parquet in a browser's bundle, which would otherwise carry their libraries unasked.
import type { TableForm } from "./table-form.js";

export function open(): Promise<TableForm> {
  const advice = 'bundle with the condition "dfdl-tables", as with esbuild --conditions=dfdl-tables';
  return Promise.reject(new RangeError(`Arrow and Parquet were left out of this bundle: ${advice}`));
}
