// Rows shaped like published formats, in which several features meet.
import { Bits } from "../../support/bits.js";
import { layer, upTo, using } from "./layers.js";
import { BINARY, choice, complex, digits, element, integer, joined, MANY, noise, OPTIONAL } from "./row.js";
import { row, sequence, several, sized, WHOLE, word, words } from "./row.js";

const hiddenGroup = (name, ...terms) => `<xs:group name="${name}">${sequence(...terms)}</xs:group>`;
const hidden = (name) => sequence(`hiddenGroupRef="${name}"`);
const bits = (name, width, expression) =>
  element(name, "unsignedInt", `${sized(width, "bits")} outputValueCalc="{ ${expression} }"`);

const hiddenGroups = row("hidden-groups", {
  format: `${BINARY} alignmentUnits="bits"`,
  globals:
    hiddenGroup("flags", bits("hasHeight", 1, "if (fn:exists(../height)) then 1 else 0"), bits("spare", 7, "0")) +
    hiddenGroup("angle", bits("steps", 16, "xs:unsignedInt(../heading * 4)")) +
    hiddenGroup("size", bits("length", 8, "dfdl:valueLength(../name, 'bytes')")),
  content: sequence(
    element("id", "unsignedShort"),
    hidden("flags"),
    hidden("angle"),
    element("heading", "double", 'inputValueCalc="{ xs:double(../steps) div 4 }"'),
    element("height", "short", `${OPTIONAL} occursCountKind="expression" occursCount="{ ../hasHeight }"`),
    hidden("size"),
    element("name", "string", `${sized("{ ../length }")} alignment="8"`),
  ),
  record(random) {
    const [hasHeight, name] = [random.below(2), word(random)];
    const head = new Bits().number(16, random.below(65536)).number(1, hasHeight).number(7, 0);
    return joined(
      head.number(16, random.below(1440)).toBytes(),
      noise(random, 2 * hasHeight),
      integer(8, name.length),
      name,
    );
  },
  size: 5e4,
});

const PROPERTIES = ["SUMMARY", "LOCATION", "DESCRIPTION", "CONTACT", "STATUS", "COMMENT"];
const matching = (name, pattern, more = "") =>
  element(name, "string", `lengthKind="pattern" lengthPattern="${pattern}" ${more}`);

const parameter = complex(
  "parameter",
  `${WHOLE} ${OPTIONAL} ${MANY} initiator=";"`,
  sequence(
    matching("name", "[A-Z-]+", 'terminator="="'),
    choice(matching("quoted", "[^&quot;]*", 'initiator="&quot;" terminator="&quot;"'), matching("plain", "[^;:]*")),
  ),
);

const property = (name) =>
  complex(
    name.toLowerCase(),
    `${WHOLE} initiator="${name}" terminator="%CR;%LF;"`,
    sequence(parameter, matching("value", "[^\\r\\n]*", 'initiator=":"')),
  );

function foldedLine(random) {
  const parameters = several(random.below(3), () => `;${random.letters(4)}=${random.pick([word(random), '"a:b"'])}`);
  const text = `${random.pick(PROPERTIES)}${parameters.join("")}:${words(random, random.between(1, 16))}`.slice(0, 140);
  // Daffodil folds a line that is just full, and has longer continuation lines than we do. Neither arises here.
  return `${text.replace(/^.{73,75}$/, "$& end").replace(/^.{75}/, "$&\r\n ")}\r\n`;
}

const foldedLines = row("folded-lines", {
  ...using("boundaryMark", "lineFolded"),
  content: upTo(
    "END:EVENT",
    layer("lineFolded:lineFolded_iCalendar", complex("line", `${WHOLE} ${MANY}`, choice(...PROPERTIES.map(property)))),
  ),
  record: (random) => `${several(20, () => foldedLine(random)).join("")}END:EVENT`,
});

const SEGMENTS = ["EVN", "PID", "NK1", "PV1", "OBR", "OBX", "AL1", "DG1"];
const DELIMITERS = { field: "|", repeat: "~", component: "^", subcomponent: "&amp;" };
const TRAILING = 'separatorSuppressionPolicy="trailingEmpty"';
const positional = (level, terms) => sequence(`separator="{ $${level} }" ${TRAILING}`, ...terms);
const complexType = (name, group) => `<xs:complexType name="${name}">${group}</xs:complexType>`;
const optionalText = (name) => element(name, "string", OPTIONAL);

/** Of every three fields, one is plain, one has components and one may repeat. */
function segmentField(at) {
  const name = `field${at + 1}`;
  if (at % 3 === 0) return optionalText(name);
  if (at % 3 === 1) return element(name, "#composite", `${WHOLE} ${OPTIONAL}`);
  return element(name, "#repeats", `${WHOLE} ${OPTIONAL}`);
}

const component = (at) =>
  at % 3 === 1 ? element(`component${at + 1}`, "#parts", `${WHOLE} ${OPTIONAL}`) : optionalText(`component${at + 1}`);

function segmentText(random, name) {
  const some = (most, separator, make) => {
    const count = random.between(1, most);
    return several(count, (at) => (at < count - 1 && random.below(2) ? "" : make(at))).join(separator);
  };
  const composite = () => some(5, "^", (at) => (at % 3 === 1 ? some(3, "&", () => word(random)) : word(random)));
  const field = (at) => (at % 3 === 0 ? digits(random, 5) : several(random.between(1, at % 3), composite).join("~"));
  return `${name}|${some(20, "|", field)}\r`;
}

const segments = row("hl7-like", {
  annotations: Object.entries(DELIMITERS)
    .map(([name, value]) => `<dfdl:defineVariable name="${name}" type="xs:string" defaultValue="${value}"/>`)
    .join(""),
  globals:
    complexType(
      "parts",
      positional(
        "subcomponent",
        several(5, (at) => optionalText(`part${at + 1}`)),
      ),
    ) +
    complexType("composite", positional("component", several(10, component))) +
    complexType("repeats", positional("repeat", [element("repeat", "#composite", `${WHOLE} ${OPTIONAL} ${MANY}`)])) +
    complexType("segment", positional("field", several(30, segmentField))),
  content: sequence(
    element("MSH", "string", 'initiator="MSH|" terminator="%CR;"'),
    ...SEGMENTS.map((name) =>
      element(name, "#segment", `${WHOLE} ${OPTIONAL} initiator="{ fn:concat('${name}', $field) }" terminator="%CR;"`),
    ),
  ),
  record(random) {
    const present = SEGMENTS.filter(() => random.below(3));
    return `MSH|${digits(random, 8)}\r${present.map((name) => segmentText(random, name)).join("")}`;
  },
  size: 2e4,
});

const BRANCHES = 48;
const branch = (at) =>
  complex(
    `type${at + 1}`,
    WHOLE,
    sequence(
      'separator=":" separatorSuppressionPolicy="anyEmpty"',
      element("type", "int", "", `<dfdl:discriminator test="{ . eq ${at + 1} }"/>`),
      element("item", "long"),
      element("amount", "int"),
      element("quantity", "int", OPTIONAL),
    ),
  );

const manyBranches = row("many-branches", {
  format: `representation="binary" lengthKind="delimited" encoding="ISO-8859-1" binaryNumberRep="ibm4690Packed"
    binaryNumberCheckPolicy="lax"`,
  content: choice('initiator="&quot;" terminator="&quot;%CR;%LF;"', ...several(BRANCHES, branch)),
  record(random) {
    // The byte 0x22 is the quotation mark, so the digit 2 is left out.
    const number = (count) => digits(random, count).replaceAll("2", "7");
    const type = random.pick(several(BRANCHES, (at) => at + 1).filter((type) => type !== 22));
    const fields = [String(type).padStart(2, "F"), number(12), number(6), number(2)].slice(0, random.between(3, 4));
    return joined('"', Buffer.from(fields.join("3A"), "hex"), '"\r\n');
  },
  size: 3e4,
});

export const formats = [hiddenGroups, foldedLines, segments, manyBranches];
