// §13.6.1.1: the parts of a textNumberPattern. The order of the symbols within the digits is checked by the caller.

Pattern = positive:Subpattern negative:(";" @Subpattern)? End { return { positive, negative }; }

End = !. / . { error(`unquoted special character ${text()}`); }

Subpattern
  = beforePrefix:Pad? prefix:Affix afterPrefix:Pad? number:Number beforeSuffix:Pad? suffix:Affix afterSuffix:Pad? {
    const pads = Object.entries({ beforePrefix, afterPrefix, beforeSuffix, afterSuffix })
      .filter(([, character]) => character !== null)
      .map(([position, character]) => ({ position, character }));
    if (pads.length > 1) error("multiple pad specifiers");
    return { source: text(), prefix, number, suffix, pad: pads[0] };
  }

Number
  = integer:$[#0-9@,PV]* fraction:("." @$[#0-9]*)? exponent:Exponent? {
    return { width: text().length, integer, fraction, exponent };
  }

Exponent = mark:$("E" "+"? / "+") zeros:$"0"+ { return { plus: mark.endsWith("+"), digits: zeros.length }; }

// `symbols` is the unquoted part of the text, in which - % and ‰ have a meaning.
Affix
  = parts:(Quoted / Unquoted)* {
    return { text: parts.map((part) => part.text).join(""), symbols: parts.map((part) => part.symbols).join("") };
  }

Unquoted = [^#0-9@,.;*'PV]+ { return { text: text(), symbols: text() }; }

Quoted
  = "''" { return { text: "'", symbols: "" }; }
  / "'" parts:("''" { return "'"; } / [^'])* "'" { return { text: parts.join(""), symbols: "" }; }
  / "'" { error("a quote is not closed"); }

Pad
  = "*" "''" { return "'"; }
  / "*'" @Character "'"
  / "*" @Character
  / "*" { error("no pad character follows *"); }

Character = $([\uD800-\uDBFF] [\uDC00-\uDFFF] / .)
