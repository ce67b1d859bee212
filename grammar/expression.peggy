// §18.4: a DFDL expression, with its braces. lib/expressions/syntax.ts has the types of the result.
// Some XPath that DFDL leaves out is recognised, so that it can be refused by name.
{{
const chain = (head, tail) => tail.reduce((left, [operator, right]) => ({ kind: "binary", operator, left, right }), head);
const valueComparisons = { "=": "eq", "!=": "ne", "<": "lt", "<=": "le", ">": "gt", ">=": "ge" };
}}

DFDLExpression = _ "{" _ @Expr _ "}" _

Expr = IfExpr / OrExpr

IfExpr
  = "if" _ "(" _ test:Expr _ ")" _ "then" End _ then:Expr _ "else" End _ otherwise:Expr
    { return { kind: "if", test, then, otherwise }; }

OrExpr = head:AndExpr tail:(_ @"or" End _ @AndExpr)* { return chain(head, tail); }

AndExpr = head:ComparisonExpr tail:(_ @"and" End _ @ComparisonExpr)* { return chain(head, tail); }

ComparisonExpr = head:AdditiveExpr tail:(_ @ValueComp _ @AdditiveExpr)|0..1| { return chain(head, tail); }

ValueComp "a comparison"
  = @("eq" / "ne" / "lt" / "le" / "gt" / "ge") End
  / operator:("!=" / "<=" / ">=" / [=<>])
    { error(`the operator ${operator} is not in the DFDL subset of XPath; use ${valueComparisons[operator]}`); }

AdditiveExpr = head:MultiplicativeExpr tail:(_ @[+-] _ @MultiplicativeExpr)* { return chain(head, tail); }

MultiplicativeExpr
  = head:IntersectExceptExpr tail:(_ @("*" / @("div" / "idiv" / "mod") End) _ @IntersectExceptExpr)*
    { return chain(head, tail); }

IntersectExceptExpr = head:UnaryExpr tail:(_ @("intersect" / "except") End _ @UnaryExpr)* { return chain(head, tail); }

UnaryExpr
  = signs:(@[+-] _)* operand:ValueExpr {
      if (signs.length === 0) return operand;
      const negative = signs.filter((sign) => sign === "-").length % 2 === 1;
      if (operand.kind !== "number" || operand.text[0] === "-") return { kind: "unary", negative, operand };
      return negative ? { kind: "number", text: `-${operand.text}` } : operand;
    }

ValueExpr = FilterExpr / PathExpr

FilterExpr
  = operand:PrimaryExpr index:Predicate? { return index ? { kind: "filter", operand, index } : operand; }

PrimaryExpr
  = NumericLiteral
  / StringLiteral
  / "$" _ name:QName { return { kind: "variable", name }; }
  / "(" _ @Expr _ ")"
  / !("if" _ "(") name:QName _ "(" _ args:Expr|.., _ "," _| _ ")" { return { kind: "call", name, args }; }

PathExpr
  = "//" { error("the // step is not in the DFDL subset of XPath"); }
  / root:("/" _)? steps:AxisStep|1.., _ "/" _| { return { kind: "path", absolute: root !== null, steps }; }
  / "/" { return { kind: "path", absolute: true, steps: [] }; }

AxisStep = step:Step index:Predicate? { return { ...step, index: index ?? undefined }; }

Step
  = ".." { return { axis: "parent" }; }
  / "." { return { axis: "self" }; }
  / axis:Axis? name:NameTest { return { axis: axis ?? "child", name }; }

Axis
  = axis:NCName _ "::" _ {
      if (!["child", "self", "parent"].includes(axis)) error(`the ${axis} axis is not in the DFDL subset of XPath`);
      return axis;
    }

NameTest "a name"
  = (NCName ":")? "*" { error("wildcards are not in the DFDL subset of XPath"); }
  / test:("text" / "node") _ "(" _ ")" { error(`${test}() is not in the DFDL subset of XPath`); }
  / @QName !(_ "(")

Predicate = _ "[" _ @Expr _ "]"

NumericLiteral "a number"
  = ([0-9]+ ("." [0-9]*)? / "." [0-9]+) ([eE] [+-]? [0-9]+)? { return { kind: "number", text: text() }; }

StringLiteral "a string"
  = '"' parts:($[^"]+ / '"' @'"')* '"' { return { kind: "string", text: parts.join("") }; }
  / "'" parts:($[^']+ / "'" @"'")* "'" { return { kind: "string", text: parts.join("") }; }

QName "a name" = prefix:(@NCName ":" !":")? local:NCName { return { prefix: prefix ?? undefined, local }; }

NCName "a name" = $(NameStart NameCharacter*)

// The surrogates stand for the planes beyond the first.
NameStart
  = [A-Z_a-z\u00C0-\u00D6\u00D8-\u00F6\u00F8-\u02FF\u0370-\u037D\u037F-\u1FFF\u200C\u200D\u2070-\u218F]
  / [\u2C00-\u2FEF\u3001-\uDFFF\uF900-\uFDCF\uFDF0-\uFFFD]

NameCharacter = NameStart / [0-9.\u00B7\u0300-\u036F\u203F\u2040-]

// The end of a keyword. Where an operator is due, `eq-1` or `div2` can mean only one thing.
End = !NameStart

_ "whitespace" = ([ \t\r\n]+ / Comment)*

Comment = "(:" (Comment / !":)" .)* ":)"
