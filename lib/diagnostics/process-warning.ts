/** For what must be said when the program has given no other way to say it. */
export function emitProcessWarning(code: string, message: string): void {
  const text = `dfdl-stream: ${message}`;
  if (typeof globalThis.process?.emitWarning === "function") process.emitWarning(text, { type: "DfdlWarning", code });
  else console.warn(text);
}
