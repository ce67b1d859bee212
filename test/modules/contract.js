// Lists all that a contract declares, from its types: each member by name, and each number with its value.
import ts from "typescript";
import * as numbers from "../../dist/runtime/contract/index.js";
import { inCheckout } from "../support/project.js";

const [live, earlier] = ["contract/index", "earlier/contract"].map((file) => inCheckout(`dist/runtime/${file}.d.ts`));
const options = { strict: true, module: ts.ModuleKind.NodeNext, lib: ["lib.es2023.d.ts"], types: [] };
const program = ts.createProgram([live, earlier], options);
const checker = program.getTypeChecker();

const propertiesOf = (type) =>
  (type.isUnion() ? type.types : [type])
    .filter((each) => each.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection) && !checker.isTupleType(each))
    .flatMap((each) => each.getProperties())
    .map((property) => [property.name, checker.getTypeOfSymbol(property)]);

function namesIn(type, path) {
  const { own, parts } = Object.fromEntries(propertiesOf(type));
  if (!own || !parts) return propertiesOf(type).map(([name]) => `${path}.${name}`);
  // A part whose type has a name is listed under that.
  const within = (part, name) => (part.aliasSymbol ? [] : namesIn(part, `${path}.${name}`));
  return [
    ...namesIn(own, path),
    ...propertiesOf(parts).flatMap(([name, part]) => [`${path}.${name}`, ...within(part, name)]),
  ];
}

function declaredIn(file) {
  return checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file))).flatMap((symbol) => {
    const { name } = symbol;
    if (name in numbers) return `${name} = ${numbers[name]}`;
    const type = checker.getDeclaredTypeOfSymbol(symbol);
    if (name !== "FactorySettings") return namesIn(type, name);
    return propertiesOf(type).flatMap(([factory, settings]) => namesIn(settings, `${name}.${factory}`));
  });
}

/** What the code that is generated today may touch. */
export const contract = [...new Set(declaredIn(live))].sort();

/** What is kept for the code of earlier versions alone. */
export const earlierContract = declaredIn(earlier).sort();
