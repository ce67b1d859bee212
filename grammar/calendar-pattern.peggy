// §13.11.1: dfdl:calendarPattern, as a list of fields and literal text.

Pattern
  = (Field / Literal)*

// A run of one letter. Which letters are allowed depends on the type, and is checked later.
Field
  = letter:[A-Za-z] more:(next:[A-Za-z] &{ return next === letter; })*
    { return { letter, count: more.length + 1 }; }

Literal
  = pieces:(Apostrophe / Quoted / [^A-Za-z'])+
    { return pieces.join(""); }

Quoted
  = "'" pieces:(Apostrophe / [^'])+ "'"
    { return pieces.join(""); }

Apostrophe
  = "''" { return "'"; }
