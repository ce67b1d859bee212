// Written by `dfdl compile`. Change the schema, and not this file.
/* eslint-disable */
import { openModule } from "dfdl-stream/runtime";

const stored = {
version: 1,
elements: { "root": { "name": "shop", "namespace": "", "prefix": "", "type": "complex", "isArray": false, "nillable": false, "key": "shop", "mayBeAbsent": false, "hidden": false, "size": 12, "content": 2 }, "contents": [[{ "name": "digits", "namespace": "", "prefix": "", "type": "string", "isArray": false, "nillable": false, "key": "digits", "mayBeAbsent": false, "hidden": false, "size": 1 }], [{ "name": "date", "namespace": "", "prefix": "", "type": "date", "isArray": false, "nillable": false, "key": "date", "mayBeAbsent": false, "hidden": false, "size": 1 }, { "name": "item-name", "namespace": "", "prefix": "", "type": "string", "isArray": false, "nillable": false, "key": "item-name", "mayBeAbsent": false, "hidden": false, "size": 1 }, { "name": "units", "namespace": "", "prefix": "", "type": "long", "isArray": false, "nillable": true, "key": "units", "mayBeAbsent": false, "hidden": false, "size": 1 }, { "name": "cash", "namespace": "", "prefix": "", "type": "decimal", "isArray": false, "nillable": false, "key": "cash", "mayBeAbsent": true, "hidden": false, "size": 1 }, { "name": "card", "namespace": "", "prefix": "", "type": "complex", "isArray": false, "nillable": false, "key": "card", "mayBeAbsent": true, "hidden": false, "size": 2, "content": 0 }, { "name": "tag", "namespace": "", "prefix": "", "type": "string", "isArray": true, "nillable": false, "key": "tag", "mayBeAbsent": true, "hidden": false, "size": 1 }, { "name": "note", "namespace": "", "prefix": "", "type": "string", "isArray": false, "nillable": false, "key": "note", "mayBeAbsent": true, "hidden": false, "size": 1 }, { "name": "code", "namespace": "", "prefix": "", "type": "string", "isArray": false, "nillable": false, "key": "code", "mayBeAbsent": true, "hidden": false, "size": 1 }], [{ "name": "count", "namespace": "", "prefix": "", "type": "int", "isArray": false, "nillable": false, "key": "count", "mayBeAbsent": true, "hidden": false, "size": 1 }, { "name": "sale", "namespace": "", "prefix": "", "type": "complex", "isArray": true, "nillable": false, "key": "sale", "mayBeAbsent": true, "hidden": false, "size": 10, "content": 1 }]] },
variables: [{ "name": "encoding", "namespace": "http://www.ogf.org/dfdl/dfdl-1.0/", "type": "string", "external": true }, { "name": "byteOrder", "namespace": "http://www.ogf.org/dfdl/dfdl-1.0/", "type": "string", "external": true }, { "name": "binaryFloatRep", "namespace": "http://www.ogf.org/dfdl/dfdl-1.0/", "type": "string", "external": true }, { "name": "outputNewLine", "namespace": "http://www.ogf.org/dfdl/dfdl-1.0/", "type": "string", "external": true }, { "name": "comma", "namespace": "", "type": "string", "external": true }],
warnings: [],
parsers: [[{ "records": [0], "objects": false, "repeat": true, "validate": true, "general": true }, function (rt, plugIns) {
"use strict";
const { fn } = rt;
const scope_0 = rt.Scope.empty;
const coding_3 = rt.factories.coding({ "encoding": "UTF-8", "utf16Width": "fixed", "encodingErrorPolicy": "replace", "bitOrder": "mostSignificantBitFirst", "aligned": true }, plugIns);
const delimiters_4 = rt.factories.delimiters({ "kind": "terminator", "literals": "!", "coding": coding_3, "ignoreCase": false, "mustHaveLength": false }, plugIns);
const scope_5 = scope_0.with(delimiters_4);
const delimiters_11 = rt.factories.delimiters({ "kind": "terminator", "literals": ":", "coding": coding_3, "ignoreCase": false, "mustHaveLength": true }, plugIns);
const scope_12 = scope_5.with(delimiters_11);
const text_13 = rt.factories.text({ "coding": coding_3 }, plugIns);
const scanner_14 = scope_12.scanner(coding_3, text_13, undefined);
const standardNumber_16 = rt.factories.standardNumber({ "type": "int", "textStandardBase": "10", "textNumberPattern": "#,##0.###;-#,##0.###", "textNumberCheckPolicy": "lax", "decimalSigned": "yes", "textNumberRounding": "explicit", "textNumberRoundingMode": "roundHalfEven", "textNumberRoundingIncrement": "0", "textStandardInfinityRep": "Inf", "textStandardNaNRep": "NaN", "textStandardZeroRep": "", "ignoreCase": "no", "textStandardDecimalSeparator": ".", "textStandardGroupingSeparator": ",", "textStandardExponentRep": "E" }, plugIns);
const delimiters_31 = rt.factories.delimiters({ "kind": "initiator", "literals": "#", "coding": coding_3, "ignoreCase": false, "mustHaveLength": false }, plugIns);
const scope_32 = scope_0.with(delimiters_31);
const delimiters_34 = rt.factories.delimiters({ "kind": "terminator", "literals": ";", "coding": coding_3, "ignoreCase": false, "mustHaveLength": false }, plugIns);
const scope_35 = scope_5.with(delimiters_34);
const delimiters_40 = new rt.Memo((key0) => rt.factories.delimiters({ "kind": "separator", "literals": key0, "coding": coding_3, "ignoreCase": false, "mustHaveLength": false }, plugIns));
const textCalendar_47 = rt.factories.textCalendar({ "type": "date", "minValidYear": "0", "maxValidYear": "9999", "calendarPatternKind": "explicit", "calendarPattern": "yyyyMMdd", "calendarCheckPolicy": "strict", "calendarTimeZone": "", "calendarObserveDST": "yes", "calendarFirstDayOfWeek": "Sunday", "calendarDaysInFirstWeek": "4", "calendarCenturyStart": "53", "calendarLanguage": "en" }, plugIns);
const escapeScheme_51 = rt.factories.escapeScheme({ "escapeKind": "escapeCharacter", "escapeCharacter": "\\", "escapeEscapeCharacter": "", "extraEscapedCharacters": "", "coding": coding_3 }, plugIns);
const facets_54 = rt.facetCheck("string", { "maxLength": 5 });
const nilLiteral_59 = rt.factories.nilLiteral({ "nilKind": "literalValue", "nilValue": "-", "ignoreCase": false, "text": text_13 }, plugIns);
const standardNumber_61 = rt.factories.standardNumber({ "type": "long", "textStandardBase": "10", "textNumberPattern": "#,##0.###;-#,##0.###", "textNumberCheckPolicy": "lax", "decimalSigned": "yes", "textNumberRounding": "explicit", "textNumberRoundingMode": "roundHalfEven", "textNumberRoundingIncrement": "0", "textStandardInfinityRep": "Inf", "textStandardNaNRep": "NaN", "textStandardZeroRep": "", "ignoreCase": "no", "textStandardDecimalSeparator": ".", "textStandardGroupingSeparator": ",", "textStandardExponentRep": "E" }, plugIns);
const delimiters_69 = rt.factories.delimiters({ "kind": "initiator", "literals": "$", "coding": coding_3, "ignoreCase": false, "mustHaveLength": true }, plugIns);
const scope_70 = scope_0.with(delimiters_69);
const standardNumber_74 = rt.factories.standardNumber({ "type": "decimal", "textStandardBase": "10", "textNumberPattern": "0.00", "textNumberCheckPolicy": "lax", "decimalSigned": "yes", "textNumberRounding": "explicit", "textNumberRoundingMode": "roundHalfEven", "textNumberRoundingIncrement": "0", "textStandardInfinityRep": "Inf", "textStandardNaNRep": "NaN", "textStandardZeroRep": "", "ignoreCase": "no", "textStandardDecimalSeparator": ".", "textStandardGroupingSeparator": ",", "textStandardExponentRep": "E" }, plugIns);
const delimiters_79 = rt.factories.delimiters({ "kind": "initiator", "literals": "*", "coding": coding_3, "ignoreCase": false, "mustHaveLength": true }, plugIns);
const scope_80 = scope_0.with(delimiters_79);
const pattern_87 = rt.factories.pattern({ "source": "\\d+", "coding": coding_3 }, plugIns);
const delimiters_100 = rt.factories.delimiters({ "kind": "initiator", "literals": "+", "coding": coding_3, "ignoreCase": false, "mustHaveLength": false }, plugIns);
const scope_101 = scope_0.with(delimiters_100);
const delimiters_117 = rt.factories.delimiters({ "kind": "initiator", "literals": "?", "coding": coding_3, "ignoreCase": false, "mustHaveLength": false }, plugIns);
const scope_118 = scope_0.with(delimiters_117);
const scope_125 = scope_0.with(delimiters_34);

return { sites: [["LEFT_OVER_DATA", "data is left over", "shop.dfdl.xsd", 17], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 20], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 20], ["INVALID_VALUE", "xs:int", "shop.dfdl.xsd", 20], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 20], ["INVALID_OCCURRENCES", "an occurrence of an unbounded array consumes no data", "shop.dfdl.xsd", 21], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 21], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 21], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 28], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 29], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 29], ["INVALID_VALUE", "xs:date", "shop.dfdl.xsd", 29], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 28], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 30], ["DELIMITER_NOT_FOUND", "the escape block has no end", "shop.dfdl.xsd", 30], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 30], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 35], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 35], ["INVALID_VALUE", "xs:long", "shop.dfdl.xsd", 35], ["NO_MATCHING_BRANCH", "no branch of the choice matches", "shop.dfdl.xsd", 36], ["EXPRESSION_FAILED", "a branch of the choice", "shop.dfdl.xsd", 36], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 37], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 37], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 37], ["INVALID_VALUE", "xs:decimal", "shop.dfdl.xsd", 37], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 38], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 41], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 41], ["INVALID_OCCURRENCES", "an occurrence of an unbounded array consumes no data", "shop.dfdl.xsd", 46], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 46], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 46], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 46], ["EXPRESSION_FAILED", "an occurrence of tag", "shop.dfdl.xsd", 46], ["INVALID_OCCURRENCES", "an occurrence of an unbounded array consumes no data", "shop.dfdl.xsd", 47], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 47], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 47], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 47], ["EXPRESSION_FAILED", "an occurrence of note", "shop.dfdl.xsd", 47], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 49], ["EXPRESSION_FAILED", "an occurrence of sale", "shop.dfdl.xsd", 21], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 17], ["LEFT_OVER_DATA", "a message consumes no data, so data is left over", "shop.dfdl.xsd", 17]], arrayDepth: 2, textEncoding: "UTF-8", run: function* parse(p, repeat) {
const r = p.data;
const { events: q, marks, variables, index } = p;
r.lsb = false;
if (variables.values[0] === undefined) {  variables.values[0] = "UTF-8"; }
if (variables.values[1] === undefined) {  variables.values[1] = "bigEndian"; }
if (variables.values[2] === undefined) {  variables.values[2] = "ieee"; }
if (variables.values[3] === undefined) {  variables.values[3] = "%LF;"; }
if (variables.values[4] === undefined) {  variables.values[4] = ","; }
variables.start();
let mark_130;
while ((mark_130 = p.takeByteOrderMark("UTF-8")) === (-2)) yield;
for (;;) {
if (repeat && r.pos + 8 > r.end) { let end_1;
while ((end_1 = p.atEnd()) === (-2)) yield; if (end_1 === 0) return true; }
if (q.n > q.pauseAt) yield 1;
const start = r.position;

let shop_2;


q.add(0, undefined);
{


{
let count_10;



let bits_15;
try { while ((bits_15 = scanner_14.scan(r)) === (-2)) yield; } catch (error) { p.fault(r, 1, 1, error); return false; }

if (bits_15 > p.maxValueBits) { while (r.pos + Infinity > r.end) { if (p.lacks(r, 2, 1, Infinity)) return false; yield; } }



count_10 = scanner_14.read(r, bits_15);

if (count_10.includes("\ufffd")) p.replaced(r, 1, bits_15, scanner_14.coding, false);

const raw_17 = count_10;
try { count_10 = standardNumber_16.parse(raw_17, p.limits.numberDigits); } catch (error) { p.fault(r, 1, 1, error); return false; }
if (count_10 === undefined) { p.fail(r, 3, 1, raw_17, standardNumber_16); return false; }


r.pos += bits_15;
let found_18;
while ((found_18 = scope_12.take(r)) === (-2)) yield;
if (found_18 < 0) { p.fail(r, 4, 1, delimiters_11); return false; }

q.add(10, count_10);
}
{
let count_20 = 0;
array_21: for (let ordinal_22 = 1; ordinal_22 <= Infinity; ordinal_22++) {
if (q.n > q.pauseAt) yield 1;
index[1] = count_20 + 1;
const start_23 = r.position;


const at_24 = start_23;
const mark_25 = marks.open(r, start_23);

nothing_27: {
attempt_26: {
let sale_29;
const sale_kept_30 = { kept0: undefined };

let found_33;
while ((found_33 = scope_32.take(r)) === (-2)) yield;
if (found_33 < 0) { p.fail(r, 7, 2, delimiters_31); break attempt_26; }



q.add(16, undefined);
{


{

let delimiters_41;
try { delimiters_41 = delimiters_40.get((variables.constant(4))); } catch (error) { p.fault(r, 8, 2, error); break attempt_26; }
const scope_42 = scope_35.with(delimiters_41);
let owed_43 = false;
{
let date_44;




const scanner_45 = scope_42.scanner(coding_3, text_13, undefined);
let bits_46;
try { while ((bits_46 = scanner_45.scan(r)) === (-2)) yield; } catch (error) { p.fault(r, 9, 3, error); break attempt_26; }

if (bits_46 > p.maxValueBits) { while (r.pos + Infinity > r.end) { if (p.lacks(r, 10, 3, Infinity)) break attempt_26; yield; } }



date_44 = scanner_45.read(r, bits_46);

if (date_44.includes("\ufffd")) p.replaced(r, 3, bits_46, scanner_45.coding, false);

const raw_48 = date_44;
date_44 = textCalendar_47.parse(raw_48, p.limits.numberDigits);
if (date_44 === undefined) { p.fail(r, 11, 3, raw_48, textCalendar_47); break attempt_26; }


r.pos += bits_46;


q.add(26, date_44);
owed_43 = true;
}
{
let found_50;
while ((found_50 = scope_42.take(r)) === (-2)) yield;
if (found_50 < 0) { p.fail(r, 12, 4, delimiters_41); break attempt_26; }
let item_name_49;




const scanner_52 = scope_42.scanner(coding_3, text_13, escapeScheme_51);
let bits_53;
try { while ((bits_53 = scanner_52.scan(r)) === (-2)) yield; } catch (error) { p.fault(r, 13, 4, error); break attempt_26; }
if (bits_53 < 0) { p.fail(r, 14, 4); break attempt_26; }
if (bits_53 > p.maxValueBits) { while (r.pos + Infinity > r.end) { if (p.lacks(r, 15, 4, Infinity)) break attempt_26; yield; } }



item_name_49 = scanner_52.read(r, bits_53);

if (item_name_49.includes("\ufffd")) p.replaced(r, 4, bits_53, scanner_52.coding, false);



r.pos += bits_53;


sale_kept_30.kept0 = item_name_49;
p.validate(13, 4, item_name_49, facets_54);
q.add(34, item_name_49);
}
{
let found_56;
while ((found_56 = scope_42.take(r)) === (-2)) yield;
if (found_56 < 0) { p.fail(r, 12, 5, delimiters_41); break attempt_26; }
let units_55;




const scanner_57 = scope_42.scanner(coding_3, text_13, undefined);
let bits_58;
try { while ((bits_58 = scanner_57.scan(r)) === (-2)) yield; } catch (error) { p.fault(r, 16, 5, error); break attempt_26; }

if (bits_58 > p.maxValueBits) { while (r.pos + Infinity > r.end) { if (p.lacks(r, 17, 5, Infinity)) break attempt_26; yield; } }


const isNil_60 = true && nilLiteral_59.matches(r, bits_58);
if (isNil_60) units_55 = null; else {


units_55 = scanner_57.read(r, bits_58);

if (units_55.includes("\ufffd")) p.replaced(r, 5, bits_58, scanner_57.coding, false);

const raw_62 = units_55;
try { units_55 = standardNumber_61.parse(raw_62, p.limits.numberDigits); } catch (error) { p.fault(r, 16, 5, error); break attempt_26; }
if (units_55 === undefined) { p.fail(r, 18, 5, raw_62, standardNumber_61); break attempt_26; }

}

r.pos += bits_58;


q.add(42, units_55);
}
{
let found_63;
while ((found_63 = scope_42.take(r)) === (-2)) yield;
if (found_63 < 0) { p.fail(r, 12, 2, delimiters_41); break attempt_26; }

const start_65 = r.position;
chosen_64: {
{
const mark_66 = marks.open(r, start_65);

branch_67: {
let cash_68;

let found_71;
while ((found_71 = scope_70.take(r)) === (-2)) yield;
if (found_71 < 0) { p.fail(r, 21, 6, delimiters_69); break branch_67; }
marks.resolve(mark_66);




const scanner_72 = scope_42.scanner(coding_3, text_13, undefined);
let bits_73;
try { while ((bits_73 = scanner_72.scan(r)) === (-2)) yield; } catch (error) { p.fault(r, 22, 6, error); break branch_67; }

if (bits_73 > p.maxValueBits) { while (r.pos + Infinity > r.end) { if (p.lacks(r, 23, 6, Infinity)) break branch_67; yield; } }



cash_68 = scanner_72.read(r, bits_73);

if (cash_68.includes("\ufffd")) p.replaced(r, 6, bits_73, scanner_72.coding, false);

const raw_75 = cash_68;
try { cash_68 = standardNumber_74.parse(raw_75, p.limits.numberDigits); } catch (error) { p.fault(r, 22, 6, error); break branch_67; }
if (cash_68 === undefined) { p.fail(r, 24, 6, raw_75, standardNumber_74); break branch_67; }


r.pos += bits_73;


q.add(50, cash_68);
marks.top = mark_66;
break chosen_64;
}
if (!p.back(r, 20, 2, mark_66)) break attempt_26;


}
{
const mark_76 = marks.last(r);

branch_77: {
let card_78;

let found_81;
while ((found_81 = scope_80.take(r)) === (-2)) yield;
if (found_81 < 0) { p.fail(r, 25, 7, delimiters_79); break branch_77; }
marks.resolve(mark_76);


q.add(56, undefined);
{


{
let digits_86;



let bits_88;
try { while ((bits_88 = pattern_87.match(r)) === (-2)) yield; } catch (error) { p.fault(r, 26, 8, error); break branch_77; }
if (bits_88 < 0) bits_88 = 0;
if (bits_88 > p.maxValueBits) { while (r.pos + Infinity > r.end) { if (p.lacks(r, 27, 8, Infinity)) break branch_77; yield; } }



digits_86 = text_13.read(r, bits_88, false);

if (digits_86.includes("\ufffd")) p.replaced(r, 8, bits_88, text_13.coding, false);



r.pos += bits_88;


q.add(66, digits_86);
}
card_78 = true;
}

q.add(57, undefined);
marks.top = mark_76;
break chosen_64;
}
marks.top = mark_76;
if (!marks.isResolved(mark_76)) p.failures.exhausted(19, start_65, r);
break attempt_26;
}
}
}
{
let count_89 = 0;
array_90: for (let ordinal_91 = 1; ordinal_91 <= 3; ordinal_91++) {
if (q.n > q.pauseAt) yield 1;
index[2] = count_89 + 1;
const start_92 = r.position;
let found_99;
while ((found_99 = scope_42.take(r)) === (-2)) yield;
if (found_99 < 0) { p.fail(r, 12, 9, delimiters_41); if (false || false) break attempt_26; break; }
const at_93 = r.position;
const mark_94 = marks.open(r, start_92);

nothing_96: {
attempt_95: {
let tag_98;

let found_102;
while ((found_102 = scope_101.take(r)) === (-2)) yield;
if (found_102 < 0) { p.fail(r, 30, 9, delimiters_100); break attempt_95; }





const scanner_103 = scope_42.scanner(coding_3, text_13, undefined);
let bits_104;
try { while ((bits_104 = scanner_103.scan(r)) === (-2)) yield; } catch (error) { p.fault(r, 29, 9, error); break attempt_95; }

if (bits_104 > p.maxValueBits) { while (r.pos + Infinity > r.end) { if (p.lacks(r, 31, 9, Infinity)) break attempt_95; yield; } }



tag_98 = scanner_103.read(r, bits_104);

if (tag_98.includes("\ufffd")) p.replaced(r, 9, bits_104, scanner_103.coding, false);



r.pos += bits_104;


if (tag_98 !== undefined) {
q.add(74, tag_98);
}
const zero_97 = false;


marks.top = mark_94;
if (tag_98 !== undefined) {  count_89++; }



continue array_90;
}
if (false || !p.back(r, 32, 9, mark_94)) break attempt_26;

}
const held = marks.open(r, start_92);
r.seek(at_93);
let boundary_105;
while ((boundary_105 = scope_42.atBoundary(r)) === (-2)) yield;
marks.top = held;
if (boundary_105 < 0) {

r.seek(start_92);

break;
}
if (r.position === start_92 && owed_43) break;

}
if (count_89 === 0) q.add(75, undefined);
}
{
let count_106 = 0;
array_107: for (let ordinal_108 = 1; ordinal_108 <= 1; ordinal_108++) {


const start_109 = r.position;
let found_116;
while ((found_116 = scope_42.take(r)) === (-2)) yield;
if (found_116 < 0) { p.fail(r, 12, 10, delimiters_41); if (false || false) break attempt_26; break; }
const at_110 = r.position;
const mark_111 = marks.open(r, start_109);

nothing_113: {
attempt_112: {
let note_115;

let found_119;
while ((found_119 = scope_118.take(r)) === (-2)) yield;
if (found_119 < 0) { p.fail(r, 35, 10, delimiters_117); break attempt_112; }





const scanner_120 = scope_42.scanner(coding_3, text_13, undefined);
let bits_121;
try { while ((bits_121 = scanner_120.scan(r)) === (-2)) yield; } catch (error) { p.fault(r, 34, 10, error); break attempt_112; }

if (bits_121 > p.maxValueBits) { while (r.pos + Infinity > r.end) { if (p.lacks(r, 36, 10, Infinity)) break attempt_112; yield; } }



note_115 = scanner_120.read(r, bits_121);

if (note_115.includes("\ufffd")) p.replaced(r, 10, bits_121, scanner_120.coding, false);



r.pos += bits_121;


if (note_115 !== undefined) {
q.add(82, note_115);
}
const zero_114 = false;


marks.top = mark_111;
if (note_115 !== undefined) {  count_106++; }



continue array_107;
}
if (false || !p.back(r, 37, 10, mark_111)) break attempt_26;

}
const held = marks.open(r, start_109);
r.seek(at_110);
let boundary_122;
while ((boundary_122 = scope_42.atBoundary(r)) === (-2)) yield;
marks.top = held;
if (boundary_122 < 0) {

r.seek(start_109);

break;
}
if (r.position === start_109 && owed_43) break;

}
}
}
{
let code_123;

let calculated_124;
try { calculated_124 = fn.upperCase(fn.substring(((sale_kept_30.kept0 ?? rt.retained.valueless(sale_kept_30.kept0, "item-name", undefined))), 1, 2)); } catch (error) { p.fault(r, 38, 11, error); break attempt_26; }
code_123 = calculated_124;
q.add(90, code_123);
}
sale_29 = true;
}

let found_126;
while ((found_126 = scope_125.take(r)) === (-2)) yield;
if (found_126 < 0) { p.fail(r, 7, 2, delimiters_34); break attempt_26; }
q.add(17, undefined);
const zero_28 = false;


marks.top = mark_25;
if (sale_29 !== undefined) {  count_20++; }



continue array_21;
}
if (false || !p.back(r, 39, 2, mark_25)) return false;

}
break;
}
if (count_20 === 0) q.add(19, undefined);
}
shop_2 = true;
}

let found_128;
while ((found_128 = scope_5.take(r)) === (-2)) yield;
if (found_128 < 0) { p.fail(r, 40, 0, delimiters_4); return false; }
q.add(1, undefined);
if (!repeat) {
let end_1;
while ((end_1 = p.atEnd()) === (-2)) yield;
if (end_1 < 0) { p.fail(r, 0, 0); return false; }
return true;
}
if (r.position === start) { p.fail(r, 41, 0); return false; }
}
} };
}], [{ "records": [0], "objects": true, "repeat": false, "validate": false }, function (rt, plugIns) {
"use strict";
const { fn } = rt;
const scope_0 = rt.Scope.empty;
const coding_4 = rt.factories.coding({ "encoding": "UTF-8", "utf16Width": "fixed", "encodingErrorPolicy": "replace", "bitOrder": "mostSignificantBitFirst", "aligned": true }, plugIns);
const delimiters_5 = rt.factories.delimiters({ "kind": "terminator", "literals": "!", "coding": coding_4, "ignoreCase": false, "mustHaveLength": false }, plugIns);
const scope_6 = scope_0.with(delimiters_5);
const delimiters_14 = rt.factories.delimiters({ "kind": "terminator", "literals": ":", "coding": coding_4, "ignoreCase": false, "mustHaveLength": true }, plugIns);
const scope_15 = scope_6.with(delimiters_14);
const text_16 = rt.factories.text({ "coding": coding_4 }, plugIns);
const scanner_17 = scope_15.scanner(coding_4, text_16, undefined);
const standardNumber_19 = rt.factories.standardNumber({ "type": "int", "textStandardBase": "10", "textNumberPattern": "#,##0.###;-#,##0.###", "textNumberCheckPolicy": "lax", "decimalSigned": "yes", "textNumberRounding": "explicit", "textNumberRoundingMode": "roundHalfEven", "textNumberRoundingIncrement": "0", "textStandardInfinityRep": "Inf", "textStandardNaNRep": "NaN", "textStandardZeroRep": "", "ignoreCase": "no", "textStandardDecimalSeparator": ".", "textStandardGroupingSeparator": ",", "textStandardExponentRep": "E" }, plugIns);
const delimiters_34 = rt.factories.delimiters({ "kind": "initiator", "literals": "#", "coding": coding_4, "ignoreCase": false, "mustHaveLength": false }, plugIns);
const scope_35 = scope_0.with(delimiters_34);
const delimiters_37 = rt.factories.delimiters({ "kind": "terminator", "literals": ";", "coding": coding_4, "ignoreCase": false, "mustHaveLength": false }, plugIns);
const scope_38 = scope_6.with(delimiters_37);
const delimiters_51 = new rt.Memo((key0) => rt.factories.delimiters({ "kind": "separator", "literals": key0, "coding": coding_4, "ignoreCase": false, "mustHaveLength": false }, plugIns));
const textCalendar_58 = rt.factories.textCalendar({ "type": "date", "minValidYear": "0", "maxValidYear": "9999", "calendarPatternKind": "explicit", "calendarPattern": "yyyyMMdd", "calendarCheckPolicy": "strict", "calendarTimeZone": "", "calendarObserveDST": "yes", "calendarFirstDayOfWeek": "Sunday", "calendarDaysInFirstWeek": "4", "calendarCenturyStart": "53", "calendarLanguage": "en" }, plugIns);
const escapeScheme_62 = rt.factories.escapeScheme({ "escapeKind": "escapeCharacter", "escapeCharacter": "\\", "escapeEscapeCharacter": "", "extraEscapedCharacters": "", "coding": coding_4 }, plugIns);
const nilLiteral_69 = rt.factories.nilLiteral({ "nilKind": "literalValue", "nilValue": "-", "ignoreCase": false, "text": text_16 }, plugIns);
const standardNumber_71 = rt.factories.standardNumber({ "type": "long", "textStandardBase": "10", "textNumberPattern": "#,##0.###;-#,##0.###", "textNumberCheckPolicy": "lax", "decimalSigned": "yes", "textNumberRounding": "explicit", "textNumberRoundingMode": "roundHalfEven", "textNumberRoundingIncrement": "0", "textStandardInfinityRep": "Inf", "textStandardNaNRep": "NaN", "textStandardZeroRep": "", "ignoreCase": "no", "textStandardDecimalSeparator": ".", "textStandardGroupingSeparator": ",", "textStandardExponentRep": "E" }, plugIns);
const delimiters_79 = rt.factories.delimiters({ "kind": "initiator", "literals": "$", "coding": coding_4, "ignoreCase": false, "mustHaveLength": true }, plugIns);
const scope_80 = scope_0.with(delimiters_79);
const standardNumber_84 = rt.factories.standardNumber({ "type": "decimal", "textStandardBase": "10", "textNumberPattern": "0.00", "textNumberCheckPolicy": "lax", "decimalSigned": "yes", "textNumberRounding": "explicit", "textNumberRoundingMode": "roundHalfEven", "textNumberRoundingIncrement": "0", "textStandardInfinityRep": "Inf", "textStandardNaNRep": "NaN", "textStandardZeroRep": "", "ignoreCase": "no", "textStandardDecimalSeparator": ".", "textStandardGroupingSeparator": ",", "textStandardExponentRep": "E" }, plugIns);
const delimiters_89 = rt.factories.delimiters({ "kind": "initiator", "literals": "*", "coding": coding_4, "ignoreCase": false, "mustHaveLength": true }, plugIns);
const scope_90 = scope_0.with(delimiters_89);
const pattern_98 = rt.factories.pattern({ "source": "\\d+", "coding": coding_4 }, plugIns);
const delimiters_111 = rt.factories.delimiters({ "kind": "initiator", "literals": "+", "coding": coding_4, "ignoreCase": false, "mustHaveLength": false }, plugIns);
const scope_112 = scope_0.with(delimiters_111);
const delimiters_128 = rt.factories.delimiters({ "kind": "initiator", "literals": "?", "coding": coding_4, "ignoreCase": false, "mustHaveLength": false }, plugIns);
const scope_129 = scope_0.with(delimiters_128);
const scope_136 = scope_0.with(delimiters_37);

return { sites: [["LEFT_OVER_DATA", "data is left over", "shop.dfdl.xsd", 17], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 20], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 20], ["INVALID_VALUE", "xs:int", "shop.dfdl.xsd", 20], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 20], ["INVALID_OCCURRENCES", "an occurrence of an unbounded array consumes no data", "shop.dfdl.xsd", 21], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 21], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 21], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 28], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 29], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 29], ["INVALID_VALUE", "xs:date", "shop.dfdl.xsd", 29], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 28], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 30], ["DELIMITER_NOT_FOUND", "the escape block has no end", "shop.dfdl.xsd", 30], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 30], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 35], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 35], ["INVALID_VALUE", "xs:long", "shop.dfdl.xsd", 35], ["NO_MATCHING_BRANCH", "no branch of the choice matches", "shop.dfdl.xsd", 36], ["EXPRESSION_FAILED", "a branch of the choice", "shop.dfdl.xsd", 36], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 37], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 37], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 37], ["INVALID_VALUE", "xs:decimal", "shop.dfdl.xsd", 37], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 38], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 41], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 41], ["INVALID_OCCURRENCES", "an occurrence of an unbounded array consumes no data", "shop.dfdl.xsd", 46], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 46], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 46], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 46], ["EXPRESSION_FAILED", "an occurrence of tag", "shop.dfdl.xsd", 46], ["INVALID_OCCURRENCES", "an occurrence of an unbounded array consumes no data", "shop.dfdl.xsd", 47], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 47], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 47], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 47], ["EXPRESSION_FAILED", "an occurrence of note", "shop.dfdl.xsd", 47], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 49], ["EXPRESSION_FAILED", "an occurrence of sale", "shop.dfdl.xsd", 21], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 17]], arrayDepth: 2, textEncoding: "UTF-8", run: function* parse(p) {
const r = p.data;
const { events: q, marks, variables, index } = p;
r.lsb = false;
if (variables.values[0] === undefined) {  variables.values[0] = "UTF-8"; }
if (variables.values[1] === undefined) {  variables.values[1] = "bigEndian"; }
if (variables.values[2] === undefined) {  variables.values[2] = "ieee"; }
if (variables.values[3] === undefined) {  variables.values[3] = "%LF;"; }
if (variables.values[4] === undefined) {  variables.values[4] = ","; }
variables.start();
let mark_2;
while ((mark_2 = p.takeByteOrderMark("UTF-8")) === (-2)) yield;
let shop_3;



{
let count_11, sale_12;

{
let count_13;



let bits_18;
try { while ((bits_18 = scanner_17.scan(r)) === (-2)) yield; } catch (error) { p.fault(r, 1, 1, error); return false; }

if (bits_18 > p.maxValueBits) { while (r.pos + Infinity > r.end) { if (p.lacks(r, 2, 1, Infinity)) return false; yield; } }



count_13 = scanner_17.read(r, bits_18);

if (count_13.includes("\ufffd")) p.replaced(r, 1, bits_18, scanner_17.coding, false);

const raw_20 = count_13;
try { count_13 = standardNumber_19.parse(raw_20, p.limits.numberDigits); } catch (error) { p.fault(r, 1, 1, error); return false; }
if (count_13 === undefined) { p.fail(r, 3, 1, raw_20, standardNumber_19); return false; }


r.pos += bits_18;
let found_21;
while ((found_21 = scope_15.take(r)) === (-2)) yield;
if (found_21 < 0) { p.fail(r, 4, 1, delimiters_14); return false; }

count_11 = count_13;
}
{
let count_23 = 0;
sale_12 = [];
array_24: for (let ordinal_25 = 1; ordinal_25 <= Infinity; ordinal_25++) {
if (q.n > q.pauseAt) yield 1;
index[1] = count_23 + 1;
const start_26 = r.position;


const at_27 = start_26;
const mark_28 = marks.open(r, start_26);

nothing_30: {
attempt_29: {
let sale_32;
const sale_kept_33 = { kept0: undefined };

let found_36;
while ((found_36 = scope_35.take(r)) === (-2)) yield;
if (found_36 < 0) { p.fail(r, 7, 2, delimiters_34); break attempt_29; }




{
let date_43, item_name_44, units_45, cash_46, card_47, tag_48, note_49, code_50;

{

let delimiters_52;
try { delimiters_52 = delimiters_51.get((variables.constant(4))); } catch (error) { p.fault(r, 8, 2, error); break attempt_29; }
const scope_53 = scope_38.with(delimiters_52);
let owed_54 = false;
{
let date_55;




const scanner_56 = scope_53.scanner(coding_4, text_16, undefined);
let bits_57;
try { while ((bits_57 = scanner_56.scan(r)) === (-2)) yield; } catch (error) { p.fault(r, 9, 3, error); break attempt_29; }

if (bits_57 > p.maxValueBits) { while (r.pos + Infinity > r.end) { if (p.lacks(r, 10, 3, Infinity)) break attempt_29; yield; } }



date_55 = scanner_56.read(r, bits_57);

if (date_55.includes("\ufffd")) p.replaced(r, 3, bits_57, scanner_56.coding, false);

const raw_59 = date_55;
date_55 = textCalendar_58.parse(raw_59, p.limits.numberDigits);
if (date_55 === undefined) { p.fail(r, 11, 3, raw_59, textCalendar_58); break attempt_29; }


r.pos += bits_57;


owed_54 = true;
date_43 = date_55;
}
{
let found_61;
while ((found_61 = scope_53.take(r)) === (-2)) yield;
if (found_61 < 0) { p.fail(r, 12, 4, delimiters_52); break attempt_29; }
let item_name_60;




const scanner_63 = scope_53.scanner(coding_4, text_16, escapeScheme_62);
let bits_64;
try { while ((bits_64 = scanner_63.scan(r)) === (-2)) yield; } catch (error) { p.fault(r, 13, 4, error); break attempt_29; }
if (bits_64 < 0) { p.fail(r, 14, 4); break attempt_29; }
if (bits_64 > p.maxValueBits) { while (r.pos + Infinity > r.end) { if (p.lacks(r, 15, 4, Infinity)) break attempt_29; yield; } }



item_name_60 = scanner_63.read(r, bits_64);

if (item_name_60.includes("\ufffd")) p.replaced(r, 4, bits_64, scanner_63.coding, false);



r.pos += bits_64;


sale_kept_33.kept0 = item_name_60;
item_name_44 = item_name_60;
}
{
let found_66;
while ((found_66 = scope_53.take(r)) === (-2)) yield;
if (found_66 < 0) { p.fail(r, 12, 5, delimiters_52); break attempt_29; }
let units_65;




const scanner_67 = scope_53.scanner(coding_4, text_16, undefined);
let bits_68;
try { while ((bits_68 = scanner_67.scan(r)) === (-2)) yield; } catch (error) { p.fault(r, 16, 5, error); break attempt_29; }

if (bits_68 > p.maxValueBits) { while (r.pos + Infinity > r.end) { if (p.lacks(r, 17, 5, Infinity)) break attempt_29; yield; } }


const isNil_70 = true && nilLiteral_69.matches(r, bits_68);
if (isNil_70) units_65 = null; else {


units_65 = scanner_67.read(r, bits_68);

if (units_65.includes("\ufffd")) p.replaced(r, 5, bits_68, scanner_67.coding, false);

const raw_72 = units_65;
try { units_65 = standardNumber_71.parse(raw_72, p.limits.numberDigits); } catch (error) { p.fault(r, 16, 5, error); break attempt_29; }
if (units_65 === undefined) { p.fail(r, 18, 5, raw_72, standardNumber_71); break attempt_29; }

}

r.pos += bits_68;


units_45 = units_65;
}
{
let found_73;
while ((found_73 = scope_53.take(r)) === (-2)) yield;
if (found_73 < 0) { p.fail(r, 12, 2, delimiters_52); break attempt_29; }

const start_75 = r.position;
chosen_74: {
{
const mark_76 = marks.open(r, start_75);

branch_77: {
let cash_78;

let found_81;
while ((found_81 = scope_80.take(r)) === (-2)) yield;
if (found_81 < 0) { p.fail(r, 21, 6, delimiters_79); break branch_77; }
marks.resolve(mark_76);




const scanner_82 = scope_53.scanner(coding_4, text_16, undefined);
let bits_83;
try { while ((bits_83 = scanner_82.scan(r)) === (-2)) yield; } catch (error) { p.fault(r, 22, 6, error); break branch_77; }

if (bits_83 > p.maxValueBits) { while (r.pos + Infinity > r.end) { if (p.lacks(r, 23, 6, Infinity)) break branch_77; yield; } }



cash_78 = scanner_82.read(r, bits_83);

if (cash_78.includes("\ufffd")) p.replaced(r, 6, bits_83, scanner_82.coding, false);

const raw_85 = cash_78;
try { cash_78 = standardNumber_84.parse(raw_85, p.limits.numberDigits); } catch (error) { p.fault(r, 22, 6, error); break branch_77; }
if (cash_78 === undefined) { p.fail(r, 24, 6, raw_85, standardNumber_84); break branch_77; }


r.pos += bits_83;


cash_46 = cash_78;
marks.top = mark_76;
break chosen_74;
}
if (!p.back(r, 20, 2, mark_76)) break attempt_29;

cash_46 = undefined;
}
{
const mark_86 = marks.last(r);

branch_87: {
let card_88;

let found_91;
while ((found_91 = scope_90.take(r)) === (-2)) yield;
if (found_91 < 0) { p.fail(r, 25, 7, delimiters_89); break branch_87; }
marks.resolve(mark_86);



{
let digits_96;

{
let digits_97;



let bits_99;
try { while ((bits_99 = pattern_98.match(r)) === (-2)) yield; } catch (error) { p.fault(r, 26, 8, error); break branch_87; }
if (bits_99 < 0) bits_99 = 0;
if (bits_99 > p.maxValueBits) { while (r.pos + Infinity > r.end) { if (p.lacks(r, 27, 8, Infinity)) break branch_87; yield; } }



digits_97 = text_16.read(r, bits_99, false);

if (digits_97.includes("\ufffd")) p.replaced(r, 8, bits_99, text_16.coding, false);



r.pos += bits_99;


digits_96 = digits_97;
}
card_88 = { "digits": digits_96 };
}

card_47 = card_88;
marks.top = mark_86;
break chosen_74;
}
marks.top = mark_86;
if (!marks.isResolved(mark_86)) p.failures.exhausted(19, start_75, r);
break attempt_29;
}
}
}
{
let count_100 = 0;
tag_48 = [];
array_101: for (let ordinal_102 = 1; ordinal_102 <= 3; ordinal_102++) {
if (q.n > q.pauseAt) yield 1;
index[2] = count_100 + 1;
const start_103 = r.position;
let found_110;
while ((found_110 = scope_53.take(r)) === (-2)) yield;
if (found_110 < 0) { p.fail(r, 12, 9, delimiters_52); if (false || false) break attempt_29; break; }
const at_104 = r.position;
const mark_105 = marks.open(r, start_103);

nothing_107: {
attempt_106: {
let tag_109;

let found_113;
while ((found_113 = scope_112.take(r)) === (-2)) yield;
if (found_113 < 0) { p.fail(r, 30, 9, delimiters_111); break attempt_106; }





const scanner_114 = scope_53.scanner(coding_4, text_16, undefined);
let bits_115;
try { while ((bits_115 = scanner_114.scan(r)) === (-2)) yield; } catch (error) { p.fault(r, 29, 9, error); break attempt_106; }

if (bits_115 > p.maxValueBits) { while (r.pos + Infinity > r.end) { if (p.lacks(r, 31, 9, Infinity)) break attempt_106; yield; } }



tag_109 = scanner_114.read(r, bits_115);

if (tag_109.includes("\ufffd")) p.replaced(r, 9, bits_115, scanner_114.coding, false);



r.pos += bits_115;


const zero_108 = false;


marks.top = mark_105;
if (tag_109 !== undefined) { tag_48.push(tag_109); count_100++; }



continue array_101;
}
if (false || !p.back(r, 32, 9, mark_105)) break attempt_29;

}
const held = marks.open(r, start_103);
r.seek(at_104);
let boundary_116;
while ((boundary_116 = scope_53.atBoundary(r)) === (-2)) yield;
marks.top = held;
if (boundary_116 < 0) {

r.seek(start_103);

break;
}
if (r.position === start_103 && owed_54) break;

}
}
{
let count_117 = 0;
array_118: for (let ordinal_119 = 1; ordinal_119 <= 1; ordinal_119++) {


const start_120 = r.position;
let found_127;
while ((found_127 = scope_53.take(r)) === (-2)) yield;
if (found_127 < 0) { p.fail(r, 12, 10, delimiters_52); if (false || false) break attempt_29; break; }
const at_121 = r.position;
const mark_122 = marks.open(r, start_120);

nothing_124: {
attempt_123: {
let note_126;

let found_130;
while ((found_130 = scope_129.take(r)) === (-2)) yield;
if (found_130 < 0) { p.fail(r, 35, 10, delimiters_128); break attempt_123; }





const scanner_131 = scope_53.scanner(coding_4, text_16, undefined);
let bits_132;
try { while ((bits_132 = scanner_131.scan(r)) === (-2)) yield; } catch (error) { p.fault(r, 34, 10, error); break attempt_123; }

if (bits_132 > p.maxValueBits) { while (r.pos + Infinity > r.end) { if (p.lacks(r, 36, 10, Infinity)) break attempt_123; yield; } }



note_126 = scanner_131.read(r, bits_132);

if (note_126.includes("\ufffd")) p.replaced(r, 10, bits_132, scanner_131.coding, false);



r.pos += bits_132;


const zero_125 = false;


marks.top = mark_122;
if (note_126 !== undefined) { note_49 = note_126; count_117++; }



continue array_118;
}
if (false || !p.back(r, 37, 10, mark_122)) break attempt_29;

}
const held = marks.open(r, start_120);
r.seek(at_121);
let boundary_133;
while ((boundary_133 = scope_53.atBoundary(r)) === (-2)) yield;
marks.top = held;
if (boundary_133 < 0) {

r.seek(start_120);

break;
}
if (r.position === start_120 && owed_54) break;

}
}
}
{
let code_134;

let calculated_135;
try { calculated_135 = fn.upperCase(fn.substring(((sale_kept_33.kept0 ?? rt.retained.valueless(sale_kept_33.kept0, "item-name", undefined))), 1, 2)); } catch (error) { p.fault(r, 38, 11, error); break attempt_29; }
code_134 = calculated_135;

code_50 = code_134;
}
sale_32 = cash_46 !== undefined ? (note_49 !== undefined ? ({ "date": date_43, "item-name": item_name_44, "units": units_45, "cash": cash_46, "tag": tag_48, "note": note_49, "code": code_50 }) : { "date": date_43, "item-name": item_name_44, "units": units_45, "cash": cash_46, "tag": tag_48, "code": code_50 }) : note_49 !== undefined ? ({ "date": date_43, "item-name": item_name_44, "units": units_45, "card": card_47, "tag": tag_48, "note": note_49, "code": code_50 }) : { "date": date_43, "item-name": item_name_44, "units": units_45, "card": card_47, "tag": tag_48, "code": code_50 };
}

let found_137;
while ((found_137 = scope_136.take(r)) === (-2)) yield;
if (found_137 < 0) { p.fail(r, 7, 2, delimiters_37); break attempt_29; }
const zero_31 = false;


marks.top = mark_28;
if (sale_32 !== undefined) { sale_12.push(sale_32); count_23++; }



continue array_24;
}
if (false || !p.back(r, 39, 2, mark_28)) return false;

}
break;
}
}
shop_3 = { "count": count_11, "sale": sale_12 };
}

let found_139;
while ((found_139 = scope_6.take(r)) === (-2)) yield;
if (found_139 < 0) { p.fail(r, 40, 0, delimiters_5); return false; }
q.add(4, shop_3);
let end_1;
while ((end_1 = p.atEnd()) === (-2)) yield;
if (end_1 < 0) { p.fail(r, 0, 0); return false; }
return true;
} };
}]],
unparser: function (rt, plugIns) {
"use strict";
const { fn } = rt;
const Frame_0 = rt.unparse.Frame;
const Slot_2 = rt.unparse.kept.Slot;
const coding_4 = rt.factories.coding({ "encoding": "UTF-8", "utf16Width": "fixed", "encodingErrorPolicy": "replace", "bitOrder": "mostSignificantBitFirst", "aligned": true }, plugIns);
const delimiters_5 = rt.factories.delimiters({ "kind": "terminator", "literals": "!", "coding": coding_4, "ignoreCase": false, "mustHaveLength": false }, plugIns);
const faultOr_7 = rt.unparse.faultOr;
const fill_8 = faultOr_7(() => rt.factories.fillByte({ "fillByte": "%#r20;" }, plugIns));
const count_11 = rt.unparse.kept.count;
const textWriter_12 = rt.factories.textWriter({ "coding": coding_4, "units": "characters" }, plugIns);
const standardNumber_13 = rt.factories.standardNumber({ "type": "int", "textStandardBase": "10", "textNumberPattern": "#,##0.###;-#,##0.###", "textNumberCheckPolicy": "lax", "decimalSigned": "yes", "textNumberRounding": "explicit", "textNumberRoundingMode": "roundHalfEven", "textNumberRoundingIncrement": "0", "textStandardInfinityRep": "Inf", "textStandardNaNRep": "NaN", "textStandardZeroRep": "", "ignoreCase": "no", "textStandardDecimalSeparator": ".", "textStandardGroupingSeparator": ",", "textStandardExponentRep": "E" }, plugIns);
const shape_14 = { "unitBits": 0, "wholeBytes": true, "mayBeEmpty": false };
const writeWhenKnown_15 = rt.unparse.writeWhenKnown;
const delimiters_16 = rt.factories.delimiters({ "kind": "terminator", "literals": ":", "coding": coding_4, "ignoreCase": false, "mustHaveLength": true }, plugIns);
const writtenLiteral_17 = rt.factories.writtenLiteral({ "of": delimiters_16 }, plugIns);
const delimiters_22 = rt.factories.delimiters({ "kind": "terminator", "literals": ";", "coding": coding_4, "ignoreCase": false, "mustHaveLength": false }, plugIns);
const delimiters_24 = new rt.Memo((key0) => rt.factories.delimiters({ "kind": "separator", "literals": key0, "coding": coding_4, "ignoreCase": false, "mustHaveLength": false }, plugIns));
const writtenLiteral_26 = new rt.Memo((key0) => rt.factories.writtenLiteral({ "of": key0, "outputNewLine": "%LF;" }, plugIns));
const Separators_27 = rt.unparse.Separators;
const textCalendar_30 = rt.factories.textCalendar({ "type": "date", "minValidYear": "0", "maxValidYear": "9999", "calendarPatternKind": "explicit", "calendarPattern": "yyyyMMdd", "calendarCheckPolicy": "strict", "calendarTimeZone": "", "calendarObserveDST": "yes", "calendarFirstDayOfWeek": "Sunday", "calendarDaysInFirstWeek": "4", "calendarCenturyStart": "53", "calendarLanguage": "en" }, plugIns);
const facets_32 = rt.facetCheck("string", { "maxLength": 5 });
const escapeScheme_33 = rt.factories.escapeScheme({ "escapeKind": "escapeCharacter", "escapeCharacter": "\\", "escapeEscapeCharacter": "", "extraEscapedCharacters": "", "coding": coding_4 }, plugIns);
const Escaper_34 = rt.unparse.Escaper;
const standardNumber_36 = rt.factories.standardNumber({ "type": "long", "textStandardBase": "10", "textNumberPattern": "#,##0.###;-#,##0.###", "textNumberCheckPolicy": "lax", "decimalSigned": "yes", "textNumberRounding": "explicit", "textNumberRoundingMode": "roundHalfEven", "textNumberRoundingIncrement": "0", "textStandardInfinityRep": "Inf", "textStandardNaNRep": "NaN", "textStandardZeroRep": "", "ignoreCase": "no", "textStandardDecimalSeparator": ".", "textStandardGroupingSeparator": ",", "textStandardExponentRep": "E" }, plugIns);
const text_37 = rt.factories.text({ "coding": coding_4 }, plugIns);
const nilLiteral_38 = rt.factories.nilLiteral({ "nilKind": "literalValue", "nilValue": "-", "ignoreCase": false, "text": text_37 }, plugIns);
const writtenLiteral_39 = rt.factories.writtenLiteral({ "of": nilLiteral_38 }, plugIns);
const standardNumber_42 = rt.factories.standardNumber({ "type": "decimal", "textStandardBase": "10", "textNumberPattern": "0.00", "textNumberCheckPolicy": "lax", "decimalSigned": "yes", "textNumberRounding": "explicit", "textNumberRoundingMode": "roundHalfEven", "textNumberRoundingIncrement": "0", "textStandardInfinityRep": "Inf", "textStandardNaNRep": "NaN", "textStandardZeroRep": "", "ignoreCase": "no", "textStandardDecimalSeparator": ".", "textStandardGroupingSeparator": ",", "textStandardExponentRep": "E" }, plugIns);
const delimiters_43 = rt.factories.delimiters({ "kind": "initiator", "literals": "$", "coding": coding_4, "ignoreCase": false, "mustHaveLength": true }, plugIns);
const writtenLiteral_44 = rt.factories.writtenLiteral({ "of": delimiters_43 }, plugIns);
const delimiters_47 = rt.factories.delimiters({ "kind": "initiator", "literals": "*", "coding": coding_4, "ignoreCase": false, "mustHaveLength": true }, plugIns);
const writtenLiteral_48 = rt.factories.writtenLiteral({ "of": delimiters_47 }, plugIns);
const delimiters_53 = rt.factories.delimiters({ "kind": "initiator", "literals": "+", "coding": coding_4, "ignoreCase": false, "mustHaveLength": false }, plugIns);
const writtenLiteral_54 = rt.factories.writtenLiteral({ "of": delimiters_53 }, plugIns);
const delimiters_59 = rt.factories.delimiters({ "kind": "initiator", "literals": "?", "coding": coding_4, "ignoreCase": false, "mustHaveLength": false }, plugIns);
const writtenLiteral_60 = rt.factories.writtenLiteral({ "of": delimiters_59 }, plugIns);
const delimiters_63 = rt.factories.delimiters({ "kind": "initiator", "literals": "#", "coding": coding_4, "ignoreCase": false, "mustHaveLength": false }, plugIns);
const writtenLiteral_64 = rt.factories.writtenLiteral({ "of": delimiters_63 }, plugIns);
const writtenLiteral_65 = rt.factories.writtenLiteral({ "of": delimiters_22 }, plugIns);
const writtenLiteral_66 = rt.factories.writtenLiteral({ "of": delimiters_5 }, plugIns);
return { files: ["shop.dfdl.xsd"], sites: [[0, 17, 0], [0, 17, 0], [0, 19, 0], [0, 20, 1], [0, 21, 2], [0, 27, 2], [0, 28, 2], [0, 29, 3], [0, 30, 4], [0, 35, 5], [0, 36, 2], [0, 37, 6], [0, 38, 7], [0, 40, 7], [0, 41, 8], [0, 38, 7], [0, 46, 9], [0, 47, 10], [0, 49, 11], [0, 21, 2], [0, 17, 0]], run: function* unparse(u) {
const out = u.data, base = 0;
const q = u.queue, t = out.tape;
u.site = 0;
t.lsb = false;
u.defaults[0] ??= "UTF-8";
u.defaults[1] ??= "bigEndian";
u.defaults[2] ??= "ieee";
u.defaults[3] ??= "%LF;";
u.defaults[4] ??= ",";
for (let count = 1; ; count++) {
while (q.kind === 0) yield;
if (q.kind === 4) return;
if (count === 1) u.writeByteOrderMark("UTF-8");
u.frame = new Frame_0(undefined, 0, 1);
{
u.site = 1;
while (q.kind === 0) yield;
if (!(q.name === "shop" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const shop_children_3 = { slot0: new Slot_2("sale", true) };
out.alignByte(fill_8);const scope_6 = rt.Scope.empty.with(delimiters_5);
u.enter(true);
{
u.site = 2;
out.alignByte(fill_8);
{
u.site = 3;
while (q.kind === 0) yield;
const present_9 = q.name === "count" && (q.namespace === "" || q.namespace === undefined);
if (present_9 && q.kind !== 3) u.leaf("int");
let count_10;
out.alignByte(fill_8);
out.alignByte(fill_8);
writeWhenKnown_15(out, shape_14, () => {
count_10 = fn.inRange((count_11(u, shop_children_3.slot0)), (-2147483648), 2147483647, "xs:int");
if (u.blocker !== undefined) return;
}, (-1), (tape, length) => { textWriter_12.write(tape, standardNumber_13.unparse(count_10), length, fill_8, undefined); }, undefined, undefined);
out.delimiter(writtenLiteral_17, fill_8);
if (present_9) q.shift();
}
{
u.site = 4;
let count_18 = 0;
const frame_19 = u.frame;
while (true) {
while (q.kind === 0) yield;
const present_20 = q.name === "sale" && (q.namespace === "" || q.namespace === undefined);
if (!present_20 && count_18 >= 0) break;
u.frame = new Frame_0(frame_19, base + 2, ++count_18);
shop_children_3.slot0.add(u, undefined);
out.alignByte(fill_8);const scope_23 = scope_6.with(delimiters_22);
u.enter(present_20);
out.delimiter(writtenLiteral_64, fill_8);
{
u.site = 5;
out.alignByte(fill_8);
{
u.site = 6;
out.alignByte(fill_8);
const scope_25 = scope_23.with(delimiters_24.get((u.constant(4, "comma"))));
const separators_28 = new Separators_27(out, writtenLiteral_26.get(delimiters_24.get((u.constant(4, "comma")))), "infix", fill_8);
{
u.site = 7;
while (q.kind === 0) yield;
if (!(q.name === "date" && (q.namespace === "" || q.namespace === undefined))) u.missing();
separators_28.before();
const date_29 = u.leaf("date");
out.alignByte(fill_8);
out.alignByte(fill_8);
textWriter_12.write(t, textCalendar_30.unparse(date_29), (-1), fill_8, undefined);
q.shift();
separators_28.after();
}
{
u.site = 8;
while (q.kind === 0) yield;
if (!(q.name === "item-name" && (q.namespace === "" || q.namespace === undefined))) u.missing();
separators_28.before();
const item_name_31 = typeof q.value === "string" ? q.value : u.leaf("string");
if (u.validating && item_name_31 !== null) { u.invalid(facets_32(item_name_31));  }
out.alignByte(fill_8);
out.alignByte(fill_8);
textWriter_12.write(t, item_name_31, (-1), fill_8, Escaper_34.of(escapeScheme_33, scope_25, true));
q.shift();
separators_28.after();
}
{
u.site = 9;
while (q.kind === 0) yield;
if (!(q.name === "units" && (q.namespace === "" || q.namespace === undefined))) u.missing();
separators_28.before();
const units_35 = q.value === null ? null : typeof q.value === "bigint" && q.value >= (-9223372036854775808n) && q.value <= 9223372036854775807n ? q.value : u.leaf("long");
out.alignByte(fill_8);
if (units_35 === null) {
out.alignByte(fill_8);
textWriter_12.writeUnits(t, writtenLiteral_39.units, (-1), fill_8);
} else {
out.alignByte(fill_8);
textWriter_12.write(t, standardNumber_36.unparse(units_35), (-1), fill_8, undefined);
}
q.shift();
separators_28.after();
}
separators_28.before();
{
u.site = 10;
out.alignByte(fill_8);
while (q.kind === 0) yield;
let branch_40;
if (q.name === "cash" && (q.namespace === "" || q.namespace === undefined)) branch_40 = 0; else
if (q.name === "card" && (q.namespace === "" || q.namespace === undefined)) branch_40 = 1; else u.noBranch(["cash", "card"]);
switch (branch_40) {
case 0: {
{
u.site = 11;
while (q.kind === 0) yield;
if (!(q.name === "cash" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const cash_41 = u.leaf("decimal");
out.alignByte(fill_8);
out.delimiter(writtenLiteral_44, fill_8);
out.alignByte(fill_8);
textWriter_12.write(t, standardNumber_42.unparse(cash_41), (-1), fill_8, undefined);
q.shift();
}
break;
}
case 1: {
{
u.site = 12;
while (q.kind === 0) yield;
if (!(q.name === "card" && (q.namespace === "" || q.namespace === undefined))) u.missing();
out.alignByte(fill_8);
u.enter(true);
out.delimiter(writtenLiteral_48, fill_8);
{
u.site = 13;
out.alignByte(fill_8);
{
u.site = 14;
while (q.kind === 0) yield;
if (!(q.name === "digits" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const digits_46 = typeof q.value === "string" ? q.value : u.leaf("string");
out.alignByte(fill_8);
out.alignByte(fill_8);
textWriter_12.write(t, digits_46, (-1), fill_8, undefined);
q.shift();
}
}
u.site = 15;
while (q.kind === 0) yield;
if (q.kind !== 2) u.unexpected();
q.shift();
}
break;
}
}
}
separators_28.after();
{
u.site = 16;
let count_49 = 0;
const frame_50 = u.frame;
while (count_49 < 3) {
while (q.kind === 0) yield;
const present_51 = q.name === "tag" && (q.namespace === "" || q.namespace === undefined);
if (!present_51 && count_49 >= 0) break;
u.frame = new Frame_0(frame_50, base + 9, ++count_49);
separators_28.before();
const tag_52 = typeof q.value === "string" ? q.value : u.leaf("string");
out.alignByte(fill_8);
out.delimiter(writtenLiteral_54, fill_8);
out.alignByte(fill_8);
textWriter_12.write(t, tag_52, (-1), fill_8, undefined);
q.shift();
separators_28.after();
u.frame = frame_50;
u.site = 16;
}
}
{
u.site = 17;
let count_55 = 0;
const frame_56 = u.frame;
while (count_55 < 1) {
while (q.kind === 0) yield;
const present_57 = q.name === "note" && (q.namespace === "" || q.namespace === undefined);
if (!present_57 && count_55 >= 0) break;
u.frame = new Frame_0(frame_56, base + 10, ++count_55);
separators_28.before();
const note_58 = typeof q.value === "string" ? q.value : u.leaf("string");
out.alignByte(fill_8);
out.delimiter(writtenLiteral_60, fill_8);
out.alignByte(fill_8);
textWriter_12.write(t, note_58, (-1), fill_8, undefined);
q.shift();
separators_28.after();
u.frame = frame_56;
u.site = 17;
}
}
}
{
u.site = 18;
while (q.kind === 0) yield;
const present_61 = q.name === "code" && (q.namespace === "" || q.namespace === undefined);
if (present_61) {
const code_62 = typeof q.value === "string" ? q.value : u.leaf("string");
q.shift();
}
}
}
u.site = 19;
while (q.kind === 0) yield;
if (q.kind !== 2) u.unexpected();
out.delimiter(writtenLiteral_65, fill_8);
q.shift();
u.frame = frame_19;
u.site = 4;
}
shop_children_3.slot0.close(u);
}
}
u.site = 20;
while (q.kind === 0) yield;
if (q.kind !== 2) u.unexpected();
out.delimiter(writtenLiteral_66, fill_8);
q.shift();
}
u.frame = undefined;
u.checkFinished();
}
} };
},
};

export default openModule(stored);
export const withPlugIns = (plugIns) => openModule(stored, plugIns);
