// The names in the runtime that generated code can reach.
import { readdirSync, readFileSync } from "node:fs";
import { InfosetQueue } from "../../dist/runtime/infoset-queue.js";
import { EventBuffer } from "../../dist/runtime/parse/events.js";
import { Marks } from "../../dist/runtime/parse/marks.js";
import { Reader } from "../../dist/runtime/parse/reader.js";
import { ParseState } from "../../dist/runtime/parse/state.js";
import * as rt from "../../dist/runtime/support.js";
import { Output } from "../../dist/runtime/unparse/output.js";
import { UnparseState } from "../../dist/runtime/unparse/state.js";
import { Tape } from "../../dist/runtime/unparse/tape.js";
import { Variables } from "../../dist/runtime/variables.js";
import { inCheckout } from "../support/project.js";

/** What these offer depends on the version of Node.js. */
const builtIn = [Object.prototype, Object.getPrototypeOf(Object.getPrototypeOf([].values()))];

function methodsOf({ prototype }) {
  const names = new Set();
  for (let at = prototype; at && !builtIn.includes(at); at = Object.getPrototypeOf(at)) {
    for (const name of Object.getOwnPropertyNames(at)) if (name !== "constructor") names.add(name);
  }
  return [...names].sort();
}

function namesIn(value, path) {
  if (typeof value === "function") return [path, ...methodsOf(value).map((name) => `${path}#${name}`)];
  const isNamespace = typeof value === "object" && [null, Object.prototype].includes(Object.getPrototypeOf(value));
  if (!isNamespace) return [path];
  return Object.keys(value)
    .sort()
    .flatMap((name) => namesIn(value[name], `${path}.${name}`));
}

const state = { ParseState, Reader, Marks, EventBuffer, Variables, UnparseState, Output, Tape, InfosetQueue };
export const offered = [...namesIn(rt, "rt"), ...namesIn(state, "state")];

const emitters = readdirSync(inCheckout("lib/codegen"), { recursive: true })
  .filter((file) => file.endsWith(".ts"))
  .map((file) => readFileSync(inCheckout(`lib/codegen/${file}`), "utf8"));
const mentioned = new Set(emitters.join("\n").match(/(?<=[."])\w+/g));
/** The names of the methods of `Separators` are put together from two words. */
const isMentioned = (method) => mentioned.has(method) || mentioned.has(/^(?:before|after)(\w+)/.exec(method)?.[1]);

/** Without the methods that no emitter mentions, which are the runtime's own affair. */
export const reliedOn = offered.filter((name) => !name.includes("#") || isMentioned(name.split("#")[1]));
