// §19: regular expressions in the syntax of Java and ICU, after \Q..\E has been expanded. Builds the nodes of
// lib/values/patterns/tree.ts.
//
// Flags change how what follows is read, so actions keep state. That is safe because no rule backtracks over such an
// action: where a construct cannot go on, it is an error.

{{
  // Not "range", which peggy defines for its actions.
  const span = (from, to = from) => ({ kind: "range", from, to });
  const negatedIf = (negated, set) => (negated ? { kind: "not", set } : set);
  const sequence = (items) => ({ kind: "sequence", items });
  const controls = { t: 9, n: 10, f: 12, r: 13, a: 7, e: 27 };
}}

{
  let flags = "Uu"; // §19: UNICODE_CHARACTER_CLASS and UNICODE_CASE are on from the start.
  const outerFlags = [];
  let groupCount = 0;
  const groupNames = new Map();

  const one = (set) => ({ kind: "set", set, flags });
  const anchor = (name) => ({ kind: "anchor", name, flags });
  const reference = (number) => ({ kind: "reference", number, flags });
}

Pattern = @Choice (!. / ")" { error("Unmatched closing ')'"); })

Choice = items:Sequence|1.., "|"| { return items.length === 1 ? items[0] : { kind: "choice", items }; }

Sequence = _ items:(@Piece _)* { return items.length === 1 ? items[0] : sequence(items); }

Piece
  = &("(?" [a-zA-Z-]* ")") "(?" Flags ")" { return sequence([]); }
  / &"{" Count _ [?+]? { return sequence([]); } // Java lets a count repeat nothing.
  / body:Atom _ count:(@Count _ @[?+]?)? {
      if (count === null) return body;
      const [[min, max], mode] = count;
      // Java goes back into no turn of a possessive quantifier, even one that is required.
      const turn = mode === "+" && min > 1 && body.kind !== "set" ? { kind: "atomic", body } : body;
      const repeat = { kind: "repeat", body: turn, min, max, lazy: mode === "?" };
      return mode === "+" ? { kind: "atomic", body: repeat } : repeat;
    }

Count
  = "?" { return [0, 1]; }
  / "*" { return [0, Infinity]; }
  / "+" { return [1, Infinity]; }
  / "{" min:Number _ upper:("," _ max:Number? _ { return max ?? Infinity; })? "}" {
      if (upper !== null && upper < min) error("Illegal repetition range");
      return [min, upper ?? min];
    }
  / "{" { error("Illegal repetition"); }

Number = digits:$[0-9]+ { return Number(digits) < 2 ** 31 ? Number(digits) : error("Illegal repetition range"); }

Atom
  = Group
  / set:(Class / ClassEscape) { return one(set); }
  / "." { return one({ kind: "dot" }); }
  / "^" { return anchor(flags.includes("m") ? "lineStart" : "start"); }
  / "$" { return anchor(flags.includes("m") ? "lineEnd" : "lastLineEnd"); }
  / "\\" letter:[AGzZbB] {
      return anchor({ A: "start", G: "start", z: "end", Z: "lastLineEnd", b: "boundary", B: "nonBoundary" }[letter]);
    }
  / "\\R" { return { kind: "choice", items: [sequence([one(span(13)), one(span(10))]), one({ kind: "escape", letter: "v" })] }; }
  / Reference
  / [*+?] { error(`Dangling meta character '${text()}'`); }
  / ![|)] code:Character { return one(span(code)); }

Reference
  = "\\k<" name:Name ">" { return reference(groupNames.get(name) ?? error(`No group is named ${name}`)); }
  / "\\" digits:$([1-9] [0-9]|2|) &{ return Number(digits) <= groupCount; } { return reference(Number(digits)); }
  / "\\" digits:$([1-9] [0-9]) &{ return Number(digits) <= groupCount; } { return reference(Number(digits)); }
  / "\\" digit:[1-9] { return reference(Number(digit)); }

Group
  = ("(" { outerFlags.push(flags); }) _ head:GroupHead body:Choice (")" / "" { error("Unclosed group"); }) {
      flags = outerFlags.pop();
      return head === null ? body : { ...head, body };
    }

GroupHead
  = "?>" { return { kind: "atomic" }; }
  / "?" behind:"<"? sign:[=!] { return { kind: behind ? "lookBehind" : "lookAhead", negated: sign === "!" }; }
  / "?<" name:Name ">" {
      if (groupNames.has(name)) error(`Two groups are named ${name}`);
      groupNames.set(name, ++groupCount);
      return { kind: "group", number: groupCount };
    }
  / "?" Flags ":" { return null; }
  / "?" { error("Unknown kind of group"); }
  / "" { return { kind: "group", number: ++groupCount }; }

Flags
  = on:$[a-zA-Z]* off:("-" @$[a-zA-Z]*)? {
      const unknown = /[^idmsuxU]/.exec(on + (off ?? ""));
      if (unknown) error(`Unknown inline flag '${unknown[0]}'`);
      const cleared = (off ?? "").replace("U", "Uu");
      flags = [...new Set(flags + on.replace("U", "Uu"))].filter((flag) => !cleared.includes(flag)).join("");
    }

Name = $([a-zA-Z] [a-zA-Z0-9]*)

// A "]" that comes first stands for itself.
Class
  = "[" negated:"^"? _ first:(&"]" @Range _)? head:Members tail:("&&" _ @Members)* ("]" / "" { error("Unclosed character class"); }) {
      const operands = [first ? [first, ...head] : head, ...tail].filter((items) => items.length > 0);
      if (operands.length === 0) error("Empty character class");
      return negatedIf(negated, { kind: "intersection", items: operands.map((items) => ({ kind: "union", items })) });
    }

Members = (!("]" / "&&") @(Class / ClassEscape / Range) _)*

Range
  = from:Character to:(_ "-" _ ![[\]] @Character)? {
      return to !== null && to < from ? error("Illegal character range") : span(from, to ?? from);
    }

ClassEscape
  = "\\" letter:[dswhv]i { return negatedIf(letter < "a", { kind: "escape", letter: letter.toLowerCase() }); }
  / "\\" letter:[pP] name:("{" @$[^}]+ "}" / [a-zA-Z]) { return negatedIf(letter === "P", { kind: "property", name }); }

Character
  = "\\0" digits:$([0-3] [0-7]|2| / [0-7]|1..2|) { return parseInt(digits, 8); }
  / "\\x" digits:($Hex|2| / "{" @$Hex+ "}") &{ return parseInt(digits, 16) <= 0x10ffff; } { return parseInt(digits, 16); }
  / "\\u" high:$([dD] [89abAB] Hex|2|) "\\u" low:$([dD] [c-fC-F] Hex|2|) {
      return String.fromCharCode(parseInt(high, 16), parseInt(low, 16)).codePointAt(0);
    }
  / "\\u" digits:$Hex|4| { return parseInt(digits, 16); }
  / "\\c" code:CodePoint { return code ^ 64; }
  / "\\" letter:[tnfrae] { return controls[letter]; }
  / "\\" ![a-zA-Z0-9] @CodePoint
  / "\\" .? { error(`Illegal or unsupported escape sequence ${text()}`); }
  / CodePoint

CodePoint = ([\uD800-\uDBFF] [\uDC00-\uDFFF] / .) { return text().codePointAt(0); }

Hex = [0-9a-fA-F]

_ = (&{ return flags.includes("x"); } ([ \t-\r] / "#" [^\n\r\x85\u2028\u2029]*))*
