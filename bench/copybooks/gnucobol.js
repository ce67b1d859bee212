// Asks GnuCOBOL where each item lies, and has it fill a record. One program serves many copybooks.
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";

/** What describes the records that the program writes. */
export const gnuCobolOptions = {
  encoding: "ASCII",
  nativeByteOrder: "little",
  compiler: "gnucobol",
  occurs: "variable",
};

const subscripted = ({ name, tables }, index) =>
  tables.length > 0 ? `${name}(${tables.map(index).join(", ")})` : name;
const first = (item) => subscripted(item, () => 1);

/** GnuCOBOL 3.1 moves the wrong digits to a packed number whose picture has P. */
export const isFilled = ({ isHidden, isPacked, clauses, value, text }) =>
  !isHidden && (value ?? text) !== undefined && !(isPacked && clauses.includes("PP"));

function fill(item) {
  const move = `MOVE ${item.value ?? `"${item.text}"`} TO ${subscripted(item, (_, depth) => `I${depth}`)}`;
  const loop = (body, most, depth) =>
    `PERFORM VARYING I${depth} FROM 1 BY 1 UNTIL I${depth} > ${most}\n${body} END-PERFORM`;
  return item.tables.reduce(loop, move);
}

function statementsOf({ name, items }) {
  const counter = items.find((item) => item.most);
  return [
    ...(counter ? [`MOVE ${counter.most} TO ${counter.name}`] : []),
    `SET BASE-P TO ADDRESS OF ${name}`,
    ...items.map(
      (item) =>
        `SET ITEM-P TO ADDRESS OF ${first(item)} MOVE FUNCTION BYTE-LENGTH(${first(item)}) TO BYTES PERFORM SHOW`,
    ),
    // The count comes last, as it is the first item.
    ...items.filter(isFilled).reverse().map(fill),
    `MOVE FUNCTION BYTE-LENGTH(${name}) TO BYTES DISPLAY BYTES DISPLAY ${name}`,
  ];
}

const programOf = (copybooks) => `IDENTIFICATION DIVISION. PROGRAM-ID. LAYOUTS.
DATA DIVISION. WORKING-STORAGE SECTION.
01 BASE-P POINTER. 01 BASE-N REDEFINES BASE-P BINARY-DOUBLE.
01 ITEM-P POINTER. 01 ITEM-N REDEFINES ITEM-P BINARY-DOUBLE.
01 DISTANCE PIC 9(8). 01 BYTES PIC 9(8).
01 I0 PIC 9. 01 I1 PIC 9. 01 I2 PIC 9. 01 I3 PIC 9.
${copybooks.map(({ text }) => text).join("")}
PROCEDURE DIVISION.
${copybooks.flatMap(statementsOf).join(".\n")}.
STOP RUN.
SHOW. COMPUTE DISTANCE = ITEM-N - BASE-N DISPLAY DISTANCE DISPLAY BYTES.
`;

/** For each copybook, `{ places, data }`: the `{ offset, size }` of each item, and the bytes of a record. */
export function askGnuCobol(copybooks, folder) {
  writeFileSync(join(folder, "layouts.cob"), programOf(copybooks));
  const flags = [
    "-x",
    "-free",
    "-w",
    "-O0",
    "-std=ibm",
    "-freserved=BINARY-DOUBLE",
    "-freserved=COMP-X",
    "-fsign=EBCDIC",
  ];
  execFileSync("cobc", [...flags, "-flarger-redefines-ok", "layouts.cob"], { cwd: folder });
  const output = execFileSync(join(folder, "layouts"), { maxBuffer: 2 ** 28 });
  let at = 0;
  const line = (length) => output.subarray(at, (at += length + 1) - 1);
  const number = () => Number(String(line(8)));
  return copybooks.map(({ items }) => ({
    places: items.map(() => ({ offset: number(), size: number() })),
    data: line(number()),
  }));
}
