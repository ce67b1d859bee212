// §7.5 to §7.7, §9.3, §9.5: asserts, discriminators and variables
import { appinfo, choice, complex, element, root, sequence } from "../support/schemas.js";
import { badData, badInfoset, badSchema, both, delimited, length, many, parses, string, unparses } from "./cases.js";

const digit = (name, statements, attributes = "") => element(name, "int", `${length(1)} ${attributes}`, statements);
const assert = (test, more = "") => `<dfdl:assert test="{ ${test} }" ${more}/>`;
const discriminator = (test) => `<dfdl:discriminator test="{ ${test} }"/>`;
const matches = (kind, pattern) => `<dfdl:${kind} testKind="pattern" testPattern="${pattern}"/>`;
const define = (name, more = "") => appinfo(`<dfdl:defineVariable name="${name}" type="xs:int" ${more}/>`);
const set = (value) => `<dfdl:setVariable ref="v" value="{ ${value} }"/>`;
const instance = (more = "") => appinfo(`<dfdl:newVariableInstance ref="v" ${more}/>`);
const read = (name, variable = "v") => element(name, "int", `inputValueCalc="{ $${variable} }"`);
const other = string("z", delimited);
const refused = (data, message) => badData(data, message, "SchemaDefinitionError");

export default [
  [
    "an assert with a computed message",
    digit("r", assert(". lt 5", `message="{ fn:concat('not ', .) }"`)),
    both("4", 4),
    badData("7", /not 7/),
    unparses(7, "7"),
  ],
  [
    "a message that fails hides nothing",
    digit("r", assert(". lt 5", 'message="{ xs:string(1 idiv (. - 7)) }"')),
    badData("7", /assert failed/),
  ],
  [
    "a pattern sees the initiator",
    digit("r", matches("assert", "#[0-4]"), 'initiator="#"'),
    both("#4", 4),
    badData("#7", /assert/),
  ],
  ["a match of no length fails", digit("r", matches("assert", "x*")), badData("1", /assert/)],
  [
    "patterns come before expressions",
    digit("r", assert("fn:false()", 'message="second"') + matches("assert", "x")),
    badData("1", /"x"/),
  ],
  [
    "an assert on a group comes after its children",
    complex("r", "", sequence("", appinfo(assert("a eq 1")), digit("a"))),
    both("1", { a: 1 }),
    badData("2", /assert/),
  ],
  ["an assert backtracks", complex("r", "", choice("", digit("a", assert(". eq 1")), other)), both("2", { z: "2" })],
  [
    "a discriminator does not",
    complex("r", "", choice("", sequence("", digit("a", discriminator(". eq 1")), digit("b")), other)),
    both("2x", { z: "2x" }),
    badData("1x", /xs:int/),
  ],
  [
    "a discriminator counts though its term fails",
    complex("r", "", choice("", sequence("", appinfo(discriminator("a eq 1")), digit("a"), digit("b")), other)),
    badData("1x", /xs:int/),
    parses("xx", { z: "xx" }),
  ],
  [
    "a discriminator resolves one choice",
    complex("r", "", choice("", choice("", digit("a", matches("discriminator", "x")), string("b", delimited)), other)),
    parses("x", { z: "x" }),
  ],
  [
    "a second resolves the next",
    complex(
      "r",
      "",
      choice(
        "",
        choice(
          "",
          sequence("", digit("a", discriminator("fn:true()")), digit("b", discriminator("fn:true()")), digit("c")),
          string("y", delimited),
        ),
        other,
      ),
    ),
    badData("11x", /xs:int/),
  ],
  [
    "no test in two forms",
    digit("r", '<dfdl:assert test="{ fn:true() }">{ fn:true() }</dfdl:assert>'),
    badSchema(/test/),
  ],
  ["no test with a pattern", digit("r", assert("fn:true()", 'testPattern="a"')), badSchema(/testPattern/)],
  ["no assert without a test", digit("r", "<dfdl:assert/>"), badSchema(/test/)],
  [
    "no assert beside a discriminator",
    digit("r", assert("fn:true()") + discriminator("fn:true()")),
    badSchema(/discriminator/),
  ],
  ["no two discriminators", digit("r", discriminator("fn:true()").repeat(2)), badSchema(/discriminator/)],
  [
    "a variable is set in both directions",
    define("v") + root(digit("n", set(".")), string("s", length("{ $v }"))),
    both("2ab", { n: 2, s: "ab" }),
  ],
  ["it is set before the asserts", define("v") + digit("r", assert("$v eq 1") + set(".")), parses("1", 1)],
  ["it needs a value", define("v") + root(read("a")), refused("", /no value/)],
  [
    "it is set once",
    define("v") + root(digit("a", set(".")), digit("b", set("."))),
    refused("12", /twice/),
    badInfoset({ a: 1, b: 2 }, /twice/, "SchemaDefinitionError"),
  ],
  [
    "as in Daffodil, it is set even after its default was read",
    define("v", 'defaultValue="1"') + root(read("a"), digit("b", set("."))),
    parses("2", { a: 1, b: 2 }),
  ],
  [
    "as in Daffodil, a default that reads it is no read",
    define("v", 'defaultValue="1"') + define("w", 'defaultValue="{ $v }"') + root(digit("b", set(".")), read("c", "w")),
    parses("2", { b: 2, c: 1 }),
  ],
  [
    "a backtrack unsets it",
    define("v") + root(choice("", digit("a", set("1") + assert("fn:false()")), digit("b", set("2"))), read("c")),
    parses("0", { b: 0, c: 2 }),
  ],
  [
    "a new instance has its scope",
    define("v", 'defaultValue="1"') +
      root(
        sequence("", instance('defaultValue="{ $v + 1 }"'), read("a"), sequence("", instance(), read("b"))),
        read("c"),
      ),
    parses("", { a: 2, b: 1, c: 1 }),
  ],
  [
    "each occurrence has a new instance",
    define("v") +
      root(complex("c", many, sequence("", instance(), digit("n", set(".")), string("s", length("{ $v }"))))),
    both("1a2bc", {
      c: [
        { n: 1, s: "a" },
        { n: 2, s: "bc" },
      ],
    }),
  ],
  [
    "a backtrack ends an instance",
    define("v", 'defaultValue="1"') +
      root(choice("", sequence("", instance('defaultValue="2"'), digit("a")), other), read("c")),
    parses("x", { z: "x", c: 1 }),
  ],
  [
    "no circle of defaults",
    define("v", 'defaultValue="{ $w }"') + define("w", 'defaultValue="{ $v }"') + digit("r"),
    badSchema(/circle/),
  ],
  ["no path in a default", define("v", 'defaultValue="{ /r }"') + digit("r"), badSchema(/path|infoset/)],
  ["no default of another type", define("v", 'defaultValue="x"') + digit("r"), badSchema(/xs:int/)],
  ["no two definitions", define("v") + define("v") + digit("r"), badSchema(/\bv\b/)],
  [
    "no new instance on an element",
    define("v") + digit("r", '<dfdl:newVariableInstance ref="v"/>'),
    badSchema(/newVariableInstance/),
  ],
  ["no two assignments at one place", define("v") + digit("r", set("1") + set("2")), badSchema(/\bv\b/)],
  ["no assignment to what is not defined", digit("r", set("1")), badSchema(/\bv\b/)],
];
