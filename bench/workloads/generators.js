// Each generator gives the bytes of one record.
import { Bits } from "../support/bits.js";

const SYMBOLS = ["ACME", "BOLT", "CRANE", "DUNE", "ELM", "FJORD", "GROVE", "HB", "INLETS", "JADE", "KILN", "LOOM"];
const COMPANIES = ["Harbour Books", "Reed, Stone and Co", "Northern Mills", "Kiln Works", "Elm Street Bakery"];
const CITIES = ["Lisbon", "Oslo", "Nairobi", "Osaka", "Lima", "Wellington", "Quebec", "Tallinn"];
const NOTES = ["", "", "fragile", "deliver before noon", "gift wrap, no invoice", 'the "blue" door', "gate 4\nrear"];

const money = (cents) => `${Math.floor(cents / 100)}.${String(cents % 100).padStart(2, "0")}`;
const several = (count, make) => Array.from({ length: count }, make);

// 64-bit numbers stay under 2^53, because Kaitai reads them as doubles.
const nanoseconds = (random) => random.between(34_200, 57_599) * 1e9 + random.below(1e9);
const identifier = (random) => random.below(2 ** 16) * 2 ** 32 + random.below(2 ** 32);

export function feedMessage(random) {
  const type = random.pick("OOOTTC");
  const body = new Bits().number(64, nanoseconds(random)).number(64, identifier(random));
  if (type !== "C") body.text(random.pick(SYMBOLS).padEnd(6)).number(8, random.below(256));
  body.number(32, random.between(1, 5000));
  if (type !== "C") body.number(32, random.between(100, 500_000));
  if (type === "T") body.number(32, random.below(2 ** 30));
  const bytes = body.toBytes();
  return Buffer.concat([new Bits().number(16, bytes.length).text(type).toBytes(), bytes]);
}

export function packedHeader(random) {
  const bits = new Bits({ leastFirst: true });
  bits.number(4, random.between(1, 3)).number(3, random.below(8));
  bits.number(24, random.below(2 ** 24));
  const [hasPosition, hasCallSign, channels] = [random.below(4) > 0, random.below(2) > 0, random.below(8)];
  bits.number(1, hasPosition);
  if (hasPosition) {
    bits.number(25, random.between(-9e6, 9e6)).number(26, random.between(-18e6, 18e6));
    bits.number(14, random.below(12_000));
  }
  bits.number(1, hasCallSign);
  if (hasCallSign) bits.text(random.letters(4) + random.between(10, 99), 7);
  bits.number(3, channels);
  for (let i = 0; i < channels; i++) bits.number(11, random.below(2048));
  return bits.toBytes();
}

export function csvRow(random) {
  const quoted = (text) => (/[",\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text);
  const fields = [
    random.below(1e7),
    quoted(random.pick(COMPANIES)),
    random.pick(CITIES),
    random.between(-5, 500),
    money(random.below(1e5)),
    quoted(random.pick(NOTES)),
  ];
  return Buffer.from(`${fields.join(",")}\n`);
}

/** Code page 037, in runs of consecutive codes. */
const EBCDIC = new Map(
  [
    [0x40, " "],
    [0x6b, ","],
    [0xc1, "ABCDEFGHI"],
    [0xd1, "JKLMNOPQR"],
    [0xe2, "STUVWXYZ"],
    [0xf0, "0123456789"],
  ].flatMap(([first, run]) => [...run].map((character, index) => [character, first + index])),
);

export function ebcdicAccount(random) {
  const digits = (value, count) => String(value).padStart(count, "0");
  // No amount ends in 0: Daffodil unparses 12.5 as 1.25 under a binaryDecimalVirtualPoint of 2.
  const packed = (value, size) =>
    Buffer.from(digits(Math.abs(value) + (value % 10 ? 0 : 5), size * 2 - 1) + (value < 0 ? "d" : "c"), "hex");
  const text = [
    digits(random.below(1e8), 8),
    random.pick(COMPANIES).toUpperCase().padEnd(24),
    random.letters(2) + random.between(10, 99),
    random.between(1970, 2025) + digits(random.between(1, 12), 2) + digits(random.between(1, 28), 2),
  ].join("");
  return Buffer.concat([
    Buffer.from([...text].map((character) => EBCDIC.get(character))),
    packed(random.between(-1e7, 1e9), 6),
    ...several(3, () => packed(random.between(-999_999, 999_999), 4)),
    new Bits().number(16, random.below(1000)).toBytes(),
  ]);
}

export function taggedShipment(random) {
  const amount = () => (random.below(2) ? `qty=${random.between(1, 99)}` : `kg=${money(random.below(5000))}`);
  const item = () => `(sku=${random.letters(2)}${random.between(100, 999)};${amount()};)`;
  const bin = () => (random.below(4) ? random.below(1000) : random.pick(["DOCK", "YARD", "COLD"]));
  const crate = () => `{bin=${bin()};${several(random.between(1, 4), item).join("")}}`;
  const crates = several(random.between(1, 3), crate).join("");
  const note = random.below(3) ? "" : "note=fragile;";
  return Buffer.from(`[id=${random.below(1e6)};to=${random.pick(CITIES)};${crates}${note}]\n`);
}

/** What follows the order reference in the ITCH 5.0 messages that make up most of a trading day. */
const ITCH_FIELDS = {
  A: ["side", "shares", "stock", "price"],
  F: ["side", "shares", "stock", "price", "participant"],
  E: ["shares", "reference"],
  X: ["shares"],
  D: [],
  U: ["reference", "shares", "price"],
  P: ["side", "shares", "stock", "price", "reference"],
};

const ITCH_WRITERS = {
  side: (bits, random) => bits.text(random.pick("BS")),
  shares: (bits, random) => bits.number(32, random.between(1, 5000)),
  stock: (bits, random) => bits.text(random.pick(SYMBOLS).padEnd(8)),
  price: (bits, random) => bits.number(32, random.between(1e4, 5e6)),
  participant: (bits, random) => bits.text(random.letters(4)),
  reference: (bits, random) => bits.number(64, identifier(random)),
};

/** A MoldUDP64 packet of ITCH messages. */
export function itchPacket(random) {
  const messages = several(random.between(1, 30), () => {
    const type = random.pick("AAAAAAAADDDDDDDUUEXFP");
    const bits = new Bits().text(type).number(16, random.below(8000)).number(16, 0).number(48, nanoseconds(random));
    for (const field of ["reference", ...ITCH_FIELDS[type]]) ITCH_WRITERS[field](bits, random);
    const bytes = bits.toBytes();
    return Buffer.concat([new Bits().number(16, bytes.length).toBytes(), bytes]);
  });
  const header = new Bits().text("SESSION001").number(64, identifier(random)).number(16, messages.length);
  return Buffer.concat([header.toBytes(), ...messages]);
}
