// The regular expressions of the pattern facet (XML Schema part 2, appendix F). Builds the nodes of
// lib/values/patterns/tree.ts; `options.range(from, to)` makes the set for a range of characters.

{{
  const negatedIf = (negated, set) => (negated ? { kind: "not", set } : set);
  const controls = { t: 9, n: 10, r: 13 };
}}

// XML Schema has no anchors: "^" and "$" are characters like any other.
Pattern = @Choice (!. / . { error(`Unexpected '${text()}'`); })

Choice = items:Branch|1.., "|"| { return { kind: "choice", items }; }

Branch = items:Piece* { return { kind: "sequence", items }; }

Piece = body:Atom count:Count? { return count ? { kind: "repeat", body, min: count[0], max: count[1], lazy: false } : body; }

Count
  = "?" { return [0, 1]; }
  / "*" { return [0, Infinity]; }
  / "+" { return [1, Infinity]; }
  / "{" min:Number upper:("," max:Number? { return max ?? Infinity; })? "}" {
      if (upper !== null && upper < min) error("Illegal repetition range");
      return [min, upper ?? min];
    }
  / "{" { error("Illegal repetition"); }

Number = digits:$[0-9]+ { return Number(digits) < 2 ** 31 ? Number(digits) : error("Illegal repetition range"); }

Atom
  = "(" @Choice (")" / . { error(`Unexpected '${text()}'`); } / "" { error("Unclosed group"); })
  / set:Set { return { kind: "set", set, flags: "" }; }

Set
  = Class
  / ClassEscape
  / "." { return { kind: "dot" }; }
  / code:("\\" ![a-zA-Z0-9] @CodePoint / ![?*+{}()|\]] @Character) { return options.range(code, code); }

Class
  = "[" negated:"^"? items:(ClassEscape / Range)+ without:("-" @Class)? "]" {
      const set = negatedIf(negated, { kind: "union", items });
      return without ? { kind: "intersection", items: [set, { kind: "not", set: without }] } : set;
    }
  / "[" { error("Malformed character class"); }

Range
  = !("-[" / [[\]]) from:Character to:("-" !("-[" / [[\]]) @Character)? {
      return to !== null && to < from ? error("Illegal character range") : options.range(from, to ?? from);
    }

ClassEscape
  = "\\" letter:[dswic]i { return negatedIf(letter < "a", { kind: "escape", letter: letter.toLowerCase() }); }
  / "\\" letter:[pP] "{" name:$[^}]+ "}" { return negatedIf(letter === "P", { kind: "property", name }); }

Character
  = "\\" letter:[tnr] { return controls[letter]; }
  / "\\" &[\\|.?*+(){}\-[\]^] @CodePoint
  / "\\" .? { error(`Illegal escape sequence ${text()}`); }
  / CodePoint

CodePoint = ([\uD800-\uDBFF] [\uDC00-\uDFFF] / .) { return text().codePointAt(0); }
