// COBOL data description entries and COPY statements. The input has no margins, comments or continuation lines.
// With `options.periodsOptional`, an entry may also end where the next one starts.

Copybook = _ statements:(@Statement _)* { return statements.filter((statement) => statement !== null); }

Statement = Entry / Copy / Ignored { return null; }

Ignored
  = Period
  / "EXEC"i End _ "SQL"i End _ "DECLARE"i End (!"END-EXEC"i .)* "END-EXEC"i
  / ("FD"i / "SD"i) End (!Period (Quoted / .))* Period
  / "DATA"i End _ "DIVISION"i _ Period
  / ("FILE"i / "WORKING-STORAGE"i / "LOCAL-STORAGE"i / "LINKAGE"i) End _ "SECTION"i _ Period

// Entries

Entry
  = level:Level name:(_ @(Name / ReservedName))? clauses:(_ @Clause)* _ ended:EntryEnd &{ return ended || name || clauses.length > 0; } {
      return { kind: "entry", level, name: name ?? undefined, clauses, text: text(), line: location().start.line };
    }

EntryEnd = Period { return true; } / &{ return options.periodsOptional; } (&Level / &("COPY"i End) / !.) { return false; }

Level = digits:$[0-9]|1..2| End { return Number(digits); }

Clause
  = "REDEFINES"i End _ name:Name { return { redefines: name }; }
  / ("PICTURE"i / "PIC"i) End Is _ picture:Picture { return { picture }; }
  / ("GROUP-USAGE"i / "USAGE"i) End Is _ usage:Usage { return { usage }; }
  / usage:Usage { return { usage }; }
  / ("SIGN"i End Is _)? side:$("LEADING"i / "TRAILING"i) End separate:(_ Separate)? {
      return { sign: { leading: /^l/i.test(side), separate: separate !== null } };
    }
  / "SIGN"i End Is _ Separate { return { sign: { leading: false, separate: true } }; }
  / Occurs
  / "DEPENDING"i End (_ "ON"i End)? _ depending:Reference { return { depending }; }
  / ("SYNCHRONIZED"i / "SYNCHRONISED"i / "SYNC"i) End (_ ("LEFT"i / "RIGHT"i) End)? { return { synchronized: true }; }
  / ("JUSTIFIED"i / "JUST"i) End (_ "RIGHT"i End)? { return { justified: true }; }
  / "BLANK"i End (_ "WHEN"i End)? _ Zero { return { blankWhenZero: true }; }
  / WithoutEffect { return {}; }
  / word:$Unsupported { return { unsupported: word.toUpperCase() }; }

Separate = "SEPARATE"i End (_ "CHARACTER"i End)?

Occurs
  = "OCCURS"i End _ least:(@Integer _ "TO"i End _)? most:(Integer / "UNBOUNDED"i End { return Infinity; }) (_ ("TIMES"i / "TIME"i) End)? {
      return { occurs: { least: least ?? undefined, most } };
    }

Keys
  = ("ASCENDING"i / "DESCENDING"i) End (_ "KEY"i End)? Is _ Reference (_ !Unsupported Reference)*
  / "INDEXED"i End (_ "BY"i End)? _ Name (_ !Unsupported Name)*

// These say nothing about where data lies.
WithoutEffect
  = Keys
  / ("VALUES"i / "VALUE"i) End (_ ("IS"i / "ARE"i) End)? _ Range (_ !NextEntry Range)*
  / WhenFalse
  / "RENAMES"i End _ Reference (_ Through _ Reference)?
  / ("IS"i End _)? ("EXTERNAL"i / "GLOBAL"i / "VOLATILE"i / "BASED"i) End
  / "DATE"i End _ "FORMAT"i End Is _ [YXyx]+ End

WhenFalse = ("WHEN"i End _)? ("SET"i End _)? ("TO"i End _)? "FALSE"i End Is _ Literal

// In a list of values, a small number is a level only if what follows it cannot go on with the list.
NextEntry = Level _ !(Through / Literal / WhenFalse) (Name / Clause)

Unsupported
  = ("TYPEDEF"i / "TYPE"i / "SAME"i / "LIKE"i / "DYNAMIC"i / "ANY"i / "CONSTANT"i / "OBJECT"i / "BIT"i) End (_ Name)*

Usage
  = word:UsageWord signedness:(_ @$("SIGNED"i / "UNSIGNED"i) End)? (_ "NATIVE"i End)? {
      return { word: word.toUpperCase().replace("COMPUTATIONAL", "COMP"), unsigned: /^u/i.test(signedness ?? "") };
    }

UsageWord
  = @$(
      ("COMPUTATIONAL"i / "COMP"i) ("-" ("3U"i / [0-9XNxn]))?
      / "BINARY"i ("-" ("CHAR"i / "SHORT"i / "LONG"i / "DOUBLE"i))?
      / "FLOAT-"i ("SHORT"i / "LONG"i)
      / ("PROCEDURE-"i / "FUNCTION-"i)? "POINTER"i "-32"?
      / "DISPLAY"i "-1"?
      / "PACKED-DECIMAL"i / "NATIONAL"i / "UTF-8"i / "INDEX"i
    ) End

// A picture is a list of symbols, each with its count.
Picture = @(!ClauseWord @PictureSymbol)+ &(Gap / [.,;] / ClauseWord)

PictureSymbol
  = symbol:$("CR"i / "DB"i / [ABEGNPSUVXZ019/+*$£€¥-]i / [.,] !Gap) count:(Blank* "(" Blank* @Integer Blank* ")")? {
      return { symbol: symbol.toUpperCase(), count: count ?? 1 };
    }

// COPY

Copy
  = "COPY"i End _ member:Member library:(_ ("OF"i / "IN"i) End _ @Member)? (_ "SUPPRESS"i End)?
    replacing:(_ "REPLACING"i End @(_ @Replacement)+)? _ Period {
      return { kind: "copy", member, library: library ?? undefined, replacing: replacing ?? [], line: location().start.line };
    }

Member = quoted:Quoted { return quoted.slice(1, -1); } / $(!Period [^ \t\n])+

Replacement
  = part:(@$("LEADING"i / "TRAILING"i) End _)? from:Operand _ "BY"i End _ to:Operand {
      return { part: part?.toLowerCase(), from, to };
    }

Operand = "==" @$(!"==" .)* "==" / $Quoted / $Word

// Words and literals

Reference = name:Name qualifiers:(_ ("OF"i / "IN"i) End _ @Name)* { return [name, ...qualifiers]; }

Name = !ClauseWord !("COPY"i End) !([0-9]+ End) !"-" @$Word

// No compiler takes these for names, but before a picture they can be nothing else.
ReservedName = @$("VALUES"i / "VALUE"i / "INDEX"i / "POINTER"i / "USAGE"i) End &(_ ("PICTURE"i / "PIC"i) End)

// A tag that no REPLACING has replaced, such as :PREFIX: or (PREFIX), is a part of its word.
Word = (WordCharacter / "(" [A-Z]i WordCharacter* ")")+

ClauseWord
  = UsageWord
  / ( "REDEFINES"i / "RENAMES"i / "PICTURE"i / "PIC"i / "USAGE"i / "GROUP-USAGE"i / "OCCURS"i / "DEPENDING"i
    / "VALUES"i / "VALUE"i / "LEADING"i / "TRAILING"i / "SYNCHRONIZED"i / "SYNCHRONISED"i / "SYNC"i
    / "JUSTIFIED"i / "JUST"i / "ASCENDING"i / "DESCENDING"i / "INDEXED"i
    ) End
  / "SIGN"i End Is _ ("LEADING"i / "TRAILING"i / "SEPARATE"i) End
  / "BLANK"i End _ ("WHEN"i End / Zero)

Range = Literal (_ Through _ Literal)?

Through = ("THROUGH"i / "THRU"i) End

Literal = ("ALL"i End _)? (Text (_ "&" _ Text)* / Number / Figurative)

Text = ("NX"i / [XNGZUHB]i)? Quoted

Quoted = $('"' ('""' / [^"\n])* '"' / "'" ("''" / [^'\n])* "'")

Number = [+-]? ([0-9]* [.,] [0-9]+ / [0-9]+) ("E"i [+-]? [0-9]+)? End

Figurative = Zero / ("SPACE"i / "HIGH-VALUE"i / "LOW-VALUE"i / "QUOTE"i / "NULL"i) "S"i? End

Zero = ("ZEROES"i / "ZEROS"i / "ZERO"i) End

Integer = digits:$[0-9]+ End { return Number(digits); }

Is = (_ "IS"i End)?

Period = "." &("."* Gap)

End = !WordCharacter

WordCharacter = [A-Za-z0-9_#@$:\u00a7\u00c0-\uffff-]

Gap = [ \t\n] / !.

Blank = [ \t]

// Commas and semicolons count as spaces, and so do the statements that only shape a compiler's listing.
_ = ([ \t\n,;] / ("EJECT"i / "SKIP"i [123]) End)*
