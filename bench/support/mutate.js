const spliced = (bytes, at, count, ...inserted) =>
  Buffer.concat([bytes.subarray(0, at), Buffer.from(inserted), bytes.subarray(at + count)]);

/** Bytes taken from the data itself are often delimiters, so they reach further than random ones. */
const MUTATIONS = {
  "bit flipped": (bytes, at, random) => spliced(bytes, at, 1, bytes[at] ^ (1 << random.below(8))),
  "byte randomised": (bytes, at, random) => spliced(bytes, at, 1, random.below(256)),
  "byte replaced": (bytes, at, random) => spliced(bytes, at, 1, random.pick(bytes)),
  "byte inserted": (bytes, at, random) => spliced(bytes, at, 0, random.pick(bytes)),
  "bytes deleted": (bytes, at, random) => spliced(bytes, at, random.between(1, 4)),
  "bytes doubled": (bytes, at, random) => spliced(bytes, at, 0, ...bytes.subarray(at, at + random.between(1, 16))),
  truncated: (bytes, at) => bytes.subarray(0, at),
};

/** The bytes with one fault, and its description. */
export function mutate(bytes, random) {
  const kind = random.pick(Object.keys(MUTATIONS));
  const at = random.below(bytes.length);
  return { data: MUTATIONS[kind](bytes, at, random), description: `${kind} at ${at}` };
}
