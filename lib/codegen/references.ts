// How emitters name the runtime. `r.seek(start)` in an emitter is the code `r.seek(start)`, and tsc checks the name and
// the number of arguments against lib/runtime/contract/.
import type * as contract from "../runtime/contract/index.js";
import { Code, codeOf, join, js, literal, Name, propertyKey, type Hole } from "./code.js";

type Holes<Parameters> = { [Index in keyof Parameters]: Hole };

type Member<Real> = Real extends (...args: infer Args) => unknown
  ? Code & ((...args: Holes<Args>) => Code)
  : Real extends new (...args: infer Args) => unknown
    ? Code & (new (...args: Holes<Args>) => Code)
    : Code;

/** Code that stands for an object of the runtime, and offers code for each member that the contract allows. */
export type Reference<Of extends contract.AnyMembers> = Code & {
  readonly [Key in keyof Of["own"]]-?: Member<NonNullable<Of["own"][Key]>>;
} & {
  readonly [Key in keyof Of["parts"]]: Of["parts"][Key] extends contract.AnyMembers
    ? Reference<Of["parts"][Key]>
    : never;
};

/** Code that stands for what a factory makes. */
export type Product<Factory> = Factory extends keyof contract.Products ? Reference<contract.Products[Factory]> : Code;

/** Gives the code to call in place of a member. */
type Alias = (name: string, callee: Code) => Code;

const memberCode = (object: Code, name: string): Code => js`${object}.${new Code(name)}`;

/** A proxy can be called only if its target can. */
function callable(): void {}

function proxyFor(code: Code, name: string, alias: Alias | undefined): Code {
  const own = code instanceof Name ? new Code(code.text, [code]) : code.plain;
  const members = new Map<string, Code>();
  const call = (args: Hole[]): Code => js`${alias?.(name, code) ?? code}(${join(args.map(codeOf))})`;
  return new Proxy(callable, {
    getPrototypeOf: () => Code.prototype,
    get(_, key) {
      if (typeof key === "symbol" || key in own) return Reflect.get(own, key);
      if (!members.has(key)) members.set(key, proxyFor(memberCode(code, key), key, alias));
      return members.get(key);
    },
    apply: (_, __, args) => call(args),
    construct: (_, args) => js`new ${call(args)}`,
  }) as unknown as Code;
}

/** Says which of the runtime's objects some code stands for. */
export function typed<Of extends contract.AnyMembers>(code: Code, alias?: Alias): Reference<Of> {
  return proxyFor(code, "", alias) as Reference<Of>;
}

export const productOf = <Factory>(code: Code): Product<Factory> => proxyFor(code, "", undefined) as Product<Factory>;

/** For the members of an object that may be undefined. */
export const optional = <Of extends contract.AnyMembers>(object: Code): Reference<Of> => typed<Of>(js`${object}?`);

/** For a member whose name is not fixed, and may be one that `Code` has too. */
export function member<Of extends contract.AnyMembers>(object: Code, name: keyof Of["own"] & string): Code {
  return memberCode(object, name);
}

/** An object that generated code gives to the runtime. */
export function objectOf<Of>(members: { readonly [Key in keyof Of]: Hole }): Code {
  const entries = Object.entries<Hole>(members).map(([key, value]) => js`${propertyKey(key)}: ${value}`);
  return js`{ ${join(entries)} }`;
}

/** Plain data that generated code gives to the runtime. */
export const dataOf = <Of>(value: NoInfer<Of>): Code => literal(value);

// What every generated function can name.
export const rt = typed<contract.Support>(js`rt`);
export const fn = typed<contract.Functions>(js`fn`);
export const plugIns = typed<contract.PlugIns>(js`plugIns`);

export const emptyScope = typed<contract.Scope>(rt.Scope.empty);
