// §6.3.1.2: one DFDL string literal. The caller supplies `options.entities` and `options.classes`, the known names.

Literal = Part*

Part
  = text:$[^% \t\r\n]+ { return { kind: "text", text }; }
  / "%%" { return { kind: "text", text: "%" }; }
  / "%#r" digits:$Hex|2| ";" { return { kind: "byte", byte: parseInt(digits, 16) }; }
  / code:CodePoint &{ return code <= 0x10ffff; } { return { kind: "text", text: String.fromCodePoint(code) }; }
  / name:Name &{ return options.entities.has(name); } { return { kind: "text", text: options.entities.get(name) }; }
  / name:Name &{ return options.classes.includes(name); } { return { kind: "class", name }; }
  / "%" [^%; \t\r\n]* ";"? { error(`Invalid DFDL entity (${text()}); a percent sign is written %%`); }
  / . { error("A string literal must not contain whitespace; use DFDL entities such as %SP;"); }

CodePoint
  = "%#x" digits:$Hex+ ";" { return parseInt(digits, 16); }
  / "%#" digits:$[0-9]+ ";" { return parseInt(digits, 10); }

Name = "%" @$[A-Z0-9*+]+ ";"

Hex = [0-9a-fA-F]
