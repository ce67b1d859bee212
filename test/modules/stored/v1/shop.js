// Written by `dfdl compile`. Change the schema, and not this file.
/* eslint-disable */
import { openModule } from "dfdl-stream/runtime";

const stored = {
version: 1,
elements: { "root": { "name": "shop", "namespace": "", "prefix": "", "type": "complex", "isArray": false, "nillable": false, "key": "shop", "mayBeAbsent": false, "hidden": false, "size": 12, "content": 2 }, "contents": [[{ "name": "digits", "namespace": "", "prefix": "", "type": "string", "isArray": false, "nillable": false, "key": "digits", "mayBeAbsent": false, "hidden": false, "size": 1 }], [{ "name": "date", "namespace": "", "prefix": "", "type": "date", "isArray": false, "nillable": false, "key": "date", "mayBeAbsent": false, "hidden": false, "size": 1 }, { "name": "item-name", "namespace": "", "prefix": "", "type": "string", "isArray": false, "nillable": false, "key": "item-name", "mayBeAbsent": false, "hidden": false, "size": 1 }, { "name": "units", "namespace": "", "prefix": "", "type": "long", "isArray": false, "nillable": true, "key": "units", "mayBeAbsent": false, "hidden": false, "size": 1 }, { "name": "cash", "namespace": "", "prefix": "", "type": "decimal", "isArray": false, "nillable": false, "key": "cash", "mayBeAbsent": true, "hidden": false, "size": 1 }, { "name": "card", "namespace": "", "prefix": "", "type": "complex", "isArray": false, "nillable": false, "key": "card", "mayBeAbsent": true, "hidden": false, "size": 2, "content": 0 }, { "name": "tag", "namespace": "", "prefix": "", "type": "string", "isArray": true, "nillable": false, "key": "tag", "mayBeAbsent": true, "hidden": false, "size": 1 }, { "name": "note", "namespace": "", "prefix": "", "type": "string", "isArray": false, "nillable": false, "key": "note", "mayBeAbsent": true, "hidden": false, "size": 1 }, { "name": "code", "namespace": "", "prefix": "", "type": "string", "isArray": false, "nillable": false, "key": "code", "mayBeAbsent": true, "hidden": false, "size": 1 }], [{ "name": "count", "namespace": "", "prefix": "", "type": "int", "isArray": false, "nillable": false, "key": "count", "mayBeAbsent": true, "hidden": false, "size": 1 }, { "name": "sale", "namespace": "", "prefix": "", "type": "complex", "isArray": true, "nillable": false, "key": "sale", "mayBeAbsent": true, "hidden": false, "size": 10, "content": 1 }]] },
variables: [{ "name": "encoding", "namespace": "http://www.ogf.org/dfdl/dfdl-1.0/", "type": "string", "external": true }, { "name": "byteOrder", "namespace": "http://www.ogf.org/dfdl/dfdl-1.0/", "type": "string", "external": true }, { "name": "binaryFloatRep", "namespace": "http://www.ogf.org/dfdl/dfdl-1.0/", "type": "string", "external": true }, { "name": "outputNewLine", "namespace": "http://www.ogf.org/dfdl/dfdl-1.0/", "type": "string", "external": true }, { "name": "comma", "namespace": "", "type": "string", "external": true }],
warnings: [],
parsers: [[{ "records": [0], "objects": false, "validate": true, "repeat": true, "general": true }, function (rt, plugIns) {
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
if ((mark_130 = p.takeByteOrderMark("UTF-8")) === (-2)) do yield; while ((mark_130 = p.takeByteOrderMark("UTF-8")) === (-2));
for (;;) {
if (repeat && r.pos + 8 > r.end) { let end_1;
if ((end_1 = p.atEnd()) === (-2)) do yield; while ((end_1 = p.atEnd()) === (-2)); if (end_1 === 0) return true; }
if (q.n > q.pauseAt) yield 1;
const start = r.position;
let shop_2;
q.add(0, undefined);
{
{
let count_10;
let bits_15;
try { if ((bits_15 = scanner_14.scan(r)) === (-2)) do yield; while ((bits_15 = scanner_14.scan(r)) === (-2)); } catch (error) { p.fault(r, 1, 1, error); return false; }
if (bits_15 > p.maxValueBits) { if (r.pos + Infinity > r.end) do { if (p.lacks(r, 2, 1, Infinity)) return false; yield; } while (r.pos + Infinity > r.end); }
count_10 = scanner_14.read(r, bits_15);
if (r.hasReplaced && count_10.includes("\ufffd")) p.replaced(r, 1, bits_15, scanner_14.coding, false);
const raw_17 = count_10;
try { count_10 = standardNumber_16.parse(raw_17, p.limits.numberDigits); } catch (error) { p.fault(r, 1, 1, error); return false; }
if (count_10 === undefined) { p.fail(r, 3, 1, raw_17, standardNumber_16); return false; }
r.pos += bits_15;
let found_18;
if ((found_18 = scope_12.take(r)) === (-2)) do yield; while ((found_18 = scope_12.take(r)) === (-2));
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
if ((found_33 = scope_32.take(r)) === (-2)) do yield; while ((found_33 = scope_32.take(r)) === (-2));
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
try { if ((bits_46 = scanner_45.scan(r)) === (-2)) do yield; while ((bits_46 = scanner_45.scan(r)) === (-2)); } catch (error) { p.fault(r, 9, 3, error); break attempt_26; }
if (bits_46 > p.maxValueBits) { if (r.pos + Infinity > r.end) do { if (p.lacks(r, 10, 3, Infinity)) break attempt_26; yield; } while (r.pos + Infinity > r.end); }
date_44 = scanner_45.read(r, bits_46);
if (r.hasReplaced && date_44.includes("\ufffd")) p.replaced(r, 3, bits_46, scanner_45.coding, false);
const raw_48 = date_44;
date_44 = textCalendar_47.parse(raw_48, p.limits.numberDigits);
if (date_44 === undefined) { p.fail(r, 11, 3, raw_48, textCalendar_47); break attempt_26; }
r.pos += bits_46;
q.add(26, date_44);
owed_43 = true;
}
{
let found_50;
if ((found_50 = scope_42.take(r)) === (-2)) do yield; while ((found_50 = scope_42.take(r)) === (-2));
if (found_50 < 0) { p.fail(r, 12, 4, delimiters_41); break attempt_26; }
let item_name_49;
const scanner_52 = scope_42.scanner(coding_3, text_13, escapeScheme_51);
let bits_53;
try { if ((bits_53 = scanner_52.scan(r)) === (-2)) do yield; while ((bits_53 = scanner_52.scan(r)) === (-2)); } catch (error) { p.fault(r, 13, 4, error); break attempt_26; }
if (bits_53 < 0) { p.fail(r, 14, 4); break attempt_26; }
if (bits_53 > p.maxValueBits) { if (r.pos + Infinity > r.end) do { if (p.lacks(r, 15, 4, Infinity)) break attempt_26; yield; } while (r.pos + Infinity > r.end); }
item_name_49 = scanner_52.read(r, bits_53);
if (r.hasReplaced && item_name_49.includes("\ufffd")) p.replaced(r, 4, bits_53, scanner_52.coding, false);
r.pos += bits_53;
sale_kept_30.kept0 = item_name_49;
p.validate(13, 4, item_name_49, facets_54);
q.add(34, item_name_49);
}
{
let found_56;
if ((found_56 = scope_42.take(r)) === (-2)) do yield; while ((found_56 = scope_42.take(r)) === (-2));
if (found_56 < 0) { p.fail(r, 12, 5, delimiters_41); break attempt_26; }
let units_55;
const scanner_57 = scope_42.scanner(coding_3, text_13, undefined);
let bits_58;
try { if ((bits_58 = scanner_57.scan(r)) === (-2)) do yield; while ((bits_58 = scanner_57.scan(r)) === (-2)); } catch (error) { p.fault(r, 16, 5, error); break attempt_26; }
if (bits_58 > p.maxValueBits) { if (r.pos + Infinity > r.end) do { if (p.lacks(r, 17, 5, Infinity)) break attempt_26; yield; } while (r.pos + Infinity > r.end); }
const isNil_60 = true && nilLiteral_59.matches(r, bits_58);
if (isNil_60) units_55 = null; else {
units_55 = scanner_57.read(r, bits_58);
if (r.hasReplaced && units_55.includes("\ufffd")) p.replaced(r, 5, bits_58, scanner_57.coding, false);
const raw_62 = units_55;
try { units_55 = standardNumber_61.parse(raw_62, p.limits.numberDigits); } catch (error) { p.fault(r, 16, 5, error); break attempt_26; }
if (units_55 === undefined) { p.fail(r, 18, 5, raw_62, standardNumber_61); break attempt_26; }
}
r.pos += bits_58;
q.add(42, units_55);
}
{
let found_63;
if ((found_63 = scope_42.take(r)) === (-2)) do yield; while ((found_63 = scope_42.take(r)) === (-2));
if (found_63 < 0) { p.fail(r, 12, 2, delimiters_41); break attempt_26; }
const start_65 = r.position;
chosen_64: {
{
const mark_66 = marks.open(r, start_65);
branch_67: {
let cash_68;
let found_71;
if ((found_71 = scope_70.take(r)) === (-2)) do yield; while ((found_71 = scope_70.take(r)) === (-2));
if (found_71 < 0) { p.fail(r, 21, 6, delimiters_69); break branch_67; }
marks.resolve(mark_66);
const scanner_72 = scope_42.scanner(coding_3, text_13, undefined);
let bits_73;
try { if ((bits_73 = scanner_72.scan(r)) === (-2)) do yield; while ((bits_73 = scanner_72.scan(r)) === (-2)); } catch (error) { p.fault(r, 22, 6, error); break branch_67; }
if (bits_73 > p.maxValueBits) { if (r.pos + Infinity > r.end) do { if (p.lacks(r, 23, 6, Infinity)) break branch_67; yield; } while (r.pos + Infinity > r.end); }
cash_68 = scanner_72.read(r, bits_73);
if (r.hasReplaced && cash_68.includes("\ufffd")) p.replaced(r, 6, bits_73, scanner_72.coding, false);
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
if ((found_81 = scope_80.take(r)) === (-2)) do yield; while ((found_81 = scope_80.take(r)) === (-2));
if (found_81 < 0) { p.fail(r, 25, 7, delimiters_79); break branch_77; }
marks.resolve(mark_76);
q.add(56, undefined);
{
{
let digits_86;
let bits_88;
try { if ((bits_88 = pattern_87.match(r)) === (-2)) do yield; while ((bits_88 = pattern_87.match(r)) === (-2)); } catch (error) { p.fault(r, 26, 8, error); break branch_77; }
if (bits_88 < 0) bits_88 = 0;
if (bits_88 > p.maxValueBits) { if (r.pos + Infinity > r.end) do { if (p.lacks(r, 27, 8, Infinity)) break branch_77; yield; } while (r.pos + Infinity > r.end); }
digits_86 = text_13.read(r, bits_88, false);
if (r.hasReplaced && digits_86.includes("\ufffd")) p.replaced(r, 8, bits_88, text_13.coding, false);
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
if ((found_99 = scope_42.take(r)) === (-2)) do yield; while ((found_99 = scope_42.take(r)) === (-2));
if (found_99 < 0) { p.fail(r, 12, 9, delimiters_41); if (false || false) break attempt_26; break; }
const at_93 = r.position;
const mark_94 = marks.open(r, start_92);
nothing_96: {
attempt_95: {
let tag_98;
let found_102;
if ((found_102 = scope_101.take(r)) === (-2)) do yield; while ((found_102 = scope_101.take(r)) === (-2));
if (found_102 < 0) { p.fail(r, 30, 9, delimiters_100); break attempt_95; }
const scanner_103 = scope_42.scanner(coding_3, text_13, undefined);
let bits_104;
try { if ((bits_104 = scanner_103.scan(r)) === (-2)) do yield; while ((bits_104 = scanner_103.scan(r)) === (-2)); } catch (error) { p.fault(r, 29, 9, error); break attempt_95; }
if (bits_104 > p.maxValueBits) { if (r.pos + Infinity > r.end) do { if (p.lacks(r, 31, 9, Infinity)) break attempt_95; yield; } while (r.pos + Infinity > r.end); }
tag_98 = scanner_103.read(r, bits_104);
if (r.hasReplaced && tag_98.includes("\ufffd")) p.replaced(r, 9, bits_104, scanner_103.coding, false);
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
if ((boundary_105 = scope_42.atBoundary(r)) === (-2)) do yield; while ((boundary_105 = scope_42.atBoundary(r)) === (-2));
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
if ((found_116 = scope_42.take(r)) === (-2)) do yield; while ((found_116 = scope_42.take(r)) === (-2));
if (found_116 < 0) { p.fail(r, 12, 10, delimiters_41); if (false || false) break attempt_26; break; }
const at_110 = r.position;
const mark_111 = marks.open(r, start_109);
nothing_113: {
attempt_112: {
let note_115;
let found_119;
if ((found_119 = scope_118.take(r)) === (-2)) do yield; while ((found_119 = scope_118.take(r)) === (-2));
if (found_119 < 0) { p.fail(r, 35, 10, delimiters_117); break attempt_112; }
const scanner_120 = scope_42.scanner(coding_3, text_13, undefined);
let bits_121;
try { if ((bits_121 = scanner_120.scan(r)) === (-2)) do yield; while ((bits_121 = scanner_120.scan(r)) === (-2)); } catch (error) { p.fault(r, 34, 10, error); break attempt_112; }
if (bits_121 > p.maxValueBits) { if (r.pos + Infinity > r.end) do { if (p.lacks(r, 36, 10, Infinity)) break attempt_112; yield; } while (r.pos + Infinity > r.end); }
note_115 = scanner_120.read(r, bits_121);
if (r.hasReplaced && note_115.includes("\ufffd")) p.replaced(r, 10, bits_121, scanner_120.coding, false);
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
if ((boundary_122 = scope_42.atBoundary(r)) === (-2)) do yield; while ((boundary_122 = scope_42.atBoundary(r)) === (-2));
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
if ((found_126 = scope_125.take(r)) === (-2)) do yield; while ((found_126 = scope_125.take(r)) === (-2));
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
if ((found_128 = scope_5.take(r)) === (-2)) do yield; while ((found_128 = scope_5.take(r)) === (-2));
if (found_128 < 0) { p.fail(r, 40, 0, delimiters_4); return false; }
q.add(1, undefined);
if (!repeat) {
let end_1;
if ((end_1 = p.atEnd()) === (-2)) do yield; while ((end_1 = p.atEnd()) === (-2));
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
if ((mark_2 = p.takeByteOrderMark("UTF-8")) === (-2)) do yield; while ((mark_2 = p.takeByteOrderMark("UTF-8")) === (-2));
let shop_3;
{
let count_11, sale_12;
{
let count_13;
let bits_18;
try { if ((bits_18 = scanner_17.scan(r)) === (-2)) do yield; while ((bits_18 = scanner_17.scan(r)) === (-2)); } catch (error) { p.fault(r, 1, 1, error); return false; }
if (bits_18 > p.maxValueBits) { if (r.pos + Infinity > r.end) do { if (p.lacks(r, 2, 1, Infinity)) return false; yield; } while (r.pos + Infinity > r.end); }
count_13 = scanner_17.read(r, bits_18);
if (r.hasReplaced && count_13.includes("\ufffd")) p.replaced(r, 1, bits_18, scanner_17.coding, false);
const raw_20 = count_13;
try { count_13 = standardNumber_19.parse(raw_20, p.limits.numberDigits); } catch (error) { p.fault(r, 1, 1, error); return false; }
if (count_13 === undefined) { p.fail(r, 3, 1, raw_20, standardNumber_19); return false; }
r.pos += bits_18;
let found_21;
if ((found_21 = scope_15.take(r)) === (-2)) do yield; while ((found_21 = scope_15.take(r)) === (-2));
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
if ((found_36 = scope_35.take(r)) === (-2)) do yield; while ((found_36 = scope_35.take(r)) === (-2));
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
try { if ((bits_57 = scanner_56.scan(r)) === (-2)) do yield; while ((bits_57 = scanner_56.scan(r)) === (-2)); } catch (error) { p.fault(r, 9, 3, error); break attempt_29; }
if (bits_57 > p.maxValueBits) { if (r.pos + Infinity > r.end) do { if (p.lacks(r, 10, 3, Infinity)) break attempt_29; yield; } while (r.pos + Infinity > r.end); }
date_55 = scanner_56.read(r, bits_57);
if (r.hasReplaced && date_55.includes("\ufffd")) p.replaced(r, 3, bits_57, scanner_56.coding, false);
const raw_59 = date_55;
date_55 = textCalendar_58.parse(raw_59, p.limits.numberDigits);
if (date_55 === undefined) { p.fail(r, 11, 3, raw_59, textCalendar_58); break attempt_29; }
r.pos += bits_57;
owed_54 = true;
date_43 = date_55;
}
{
let found_61;
if ((found_61 = scope_53.take(r)) === (-2)) do yield; while ((found_61 = scope_53.take(r)) === (-2));
if (found_61 < 0) { p.fail(r, 12, 4, delimiters_52); break attempt_29; }
let item_name_60;
const scanner_63 = scope_53.scanner(coding_4, text_16, escapeScheme_62);
let bits_64;
try { if ((bits_64 = scanner_63.scan(r)) === (-2)) do yield; while ((bits_64 = scanner_63.scan(r)) === (-2)); } catch (error) { p.fault(r, 13, 4, error); break attempt_29; }
if (bits_64 < 0) { p.fail(r, 14, 4); break attempt_29; }
if (bits_64 > p.maxValueBits) { if (r.pos + Infinity > r.end) do { if (p.lacks(r, 15, 4, Infinity)) break attempt_29; yield; } while (r.pos + Infinity > r.end); }
item_name_60 = scanner_63.read(r, bits_64);
if (r.hasReplaced && item_name_60.includes("\ufffd")) p.replaced(r, 4, bits_64, scanner_63.coding, false);
r.pos += bits_64;
sale_kept_33.kept0 = item_name_60;
item_name_44 = item_name_60;
}
{
let found_66;
if ((found_66 = scope_53.take(r)) === (-2)) do yield; while ((found_66 = scope_53.take(r)) === (-2));
if (found_66 < 0) { p.fail(r, 12, 5, delimiters_52); break attempt_29; }
let units_65;
const scanner_67 = scope_53.scanner(coding_4, text_16, undefined);
let bits_68;
try { if ((bits_68 = scanner_67.scan(r)) === (-2)) do yield; while ((bits_68 = scanner_67.scan(r)) === (-2)); } catch (error) { p.fault(r, 16, 5, error); break attempt_29; }
if (bits_68 > p.maxValueBits) { if (r.pos + Infinity > r.end) do { if (p.lacks(r, 17, 5, Infinity)) break attempt_29; yield; } while (r.pos + Infinity > r.end); }
const isNil_70 = true && nilLiteral_69.matches(r, bits_68);
if (isNil_70) units_65 = null; else {
units_65 = scanner_67.read(r, bits_68);
if (r.hasReplaced && units_65.includes("\ufffd")) p.replaced(r, 5, bits_68, scanner_67.coding, false);
const raw_72 = units_65;
try { units_65 = standardNumber_71.parse(raw_72, p.limits.numberDigits); } catch (error) { p.fault(r, 16, 5, error); break attempt_29; }
if (units_65 === undefined) { p.fail(r, 18, 5, raw_72, standardNumber_71); break attempt_29; }
}
r.pos += bits_68;
units_45 = units_65;
}
{
let found_73;
if ((found_73 = scope_53.take(r)) === (-2)) do yield; while ((found_73 = scope_53.take(r)) === (-2));
if (found_73 < 0) { p.fail(r, 12, 2, delimiters_52); break attempt_29; }
const start_75 = r.position;
chosen_74: {
{
const mark_76 = marks.open(r, start_75);
branch_77: {
let cash_78;
let found_81;
if ((found_81 = scope_80.take(r)) === (-2)) do yield; while ((found_81 = scope_80.take(r)) === (-2));
if (found_81 < 0) { p.fail(r, 21, 6, delimiters_79); break branch_77; }
marks.resolve(mark_76);
const scanner_82 = scope_53.scanner(coding_4, text_16, undefined);
let bits_83;
try { if ((bits_83 = scanner_82.scan(r)) === (-2)) do yield; while ((bits_83 = scanner_82.scan(r)) === (-2)); } catch (error) { p.fault(r, 22, 6, error); break branch_77; }
if (bits_83 > p.maxValueBits) { if (r.pos + Infinity > r.end) do { if (p.lacks(r, 23, 6, Infinity)) break branch_77; yield; } while (r.pos + Infinity > r.end); }
cash_78 = scanner_82.read(r, bits_83);
if (r.hasReplaced && cash_78.includes("\ufffd")) p.replaced(r, 6, bits_83, scanner_82.coding, false);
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
if ((found_91 = scope_90.take(r)) === (-2)) do yield; while ((found_91 = scope_90.take(r)) === (-2));
if (found_91 < 0) { p.fail(r, 25, 7, delimiters_89); break branch_87; }
marks.resolve(mark_86);
{
let digits_96;
{
let digits_97;
let bits_99;
try { if ((bits_99 = pattern_98.match(r)) === (-2)) do yield; while ((bits_99 = pattern_98.match(r)) === (-2)); } catch (error) { p.fault(r, 26, 8, error); break branch_87; }
if (bits_99 < 0) bits_99 = 0;
if (bits_99 > p.maxValueBits) { if (r.pos + Infinity > r.end) do { if (p.lacks(r, 27, 8, Infinity)) break branch_87; yield; } while (r.pos + Infinity > r.end); }
digits_97 = text_16.read(r, bits_99, false);
if (r.hasReplaced && digits_97.includes("\ufffd")) p.replaced(r, 8, bits_99, text_16.coding, false);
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
if ((found_110 = scope_53.take(r)) === (-2)) do yield; while ((found_110 = scope_53.take(r)) === (-2));
if (found_110 < 0) { p.fail(r, 12, 9, delimiters_52); if (false || false) break attempt_29; break; }
const at_104 = r.position;
const mark_105 = marks.open(r, start_103);
nothing_107: {
attempt_106: {
let tag_109;
let found_113;
if ((found_113 = scope_112.take(r)) === (-2)) do yield; while ((found_113 = scope_112.take(r)) === (-2));
if (found_113 < 0) { p.fail(r, 30, 9, delimiters_111); break attempt_106; }
const scanner_114 = scope_53.scanner(coding_4, text_16, undefined);
let bits_115;
try { if ((bits_115 = scanner_114.scan(r)) === (-2)) do yield; while ((bits_115 = scanner_114.scan(r)) === (-2)); } catch (error) { p.fault(r, 29, 9, error); break attempt_106; }
if (bits_115 > p.maxValueBits) { if (r.pos + Infinity > r.end) do { if (p.lacks(r, 31, 9, Infinity)) break attempt_106; yield; } while (r.pos + Infinity > r.end); }
tag_109 = scanner_114.read(r, bits_115);
if (r.hasReplaced && tag_109.includes("\ufffd")) p.replaced(r, 9, bits_115, scanner_114.coding, false);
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
if ((boundary_116 = scope_53.atBoundary(r)) === (-2)) do yield; while ((boundary_116 = scope_53.atBoundary(r)) === (-2));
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
if ((found_127 = scope_53.take(r)) === (-2)) do yield; while ((found_127 = scope_53.take(r)) === (-2));
if (found_127 < 0) { p.fail(r, 12, 10, delimiters_52); if (false || false) break attempt_29; break; }
const at_121 = r.position;
const mark_122 = marks.open(r, start_120);
nothing_124: {
attempt_123: {
let note_126;
let found_130;
if ((found_130 = scope_129.take(r)) === (-2)) do yield; while ((found_130 = scope_129.take(r)) === (-2));
if (found_130 < 0) { p.fail(r, 35, 10, delimiters_128); break attempt_123; }
const scanner_131 = scope_53.scanner(coding_4, text_16, undefined);
let bits_132;
try { if ((bits_132 = scanner_131.scan(r)) === (-2)) do yield; while ((bits_132 = scanner_131.scan(r)) === (-2)); } catch (error) { p.fault(r, 34, 10, error); break attempt_123; }
if (bits_132 > p.maxValueBits) { if (r.pos + Infinity > r.end) do { if (p.lacks(r, 36, 10, Infinity)) break attempt_123; yield; } while (r.pos + Infinity > r.end); }
note_126 = scanner_131.read(r, bits_132);
if (r.hasReplaced && note_126.includes("\ufffd")) p.replaced(r, 10, bits_132, scanner_131.coding, false);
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
if ((boundary_133 = scope_53.atBoundary(r)) === (-2)) do yield; while ((boundary_133 = scope_53.atBoundary(r)) === (-2));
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
if ((found_137 = scope_136.take(r)) === (-2)) do yield; while ((found_137 = scope_136.take(r)) === (-2));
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
if ((found_139 = scope_6.take(r)) === (-2)) do yield; while ((found_139 = scope_6.take(r)) === (-2));
if (found_139 < 0) { p.fail(r, 40, 0, delimiters_5); return false; }
q.add(4, shop_3);
let end_1;
if ((end_1 = p.atEnd()) === (-2)) do yield; while ((end_1 = p.atEnd()) === (-2));
if (end_1 < 0) { p.fail(r, 0, 0); return false; }
return true;
} };
}], [{ "records": [0], "objects": false, "validate": true, "positions": true, "repeat": true, "general": true }, function (rt, plugIns) {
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
const delimiters_33 = rt.factories.delimiters({ "kind": "initiator", "literals": "#", "coding": coding_3, "ignoreCase": false, "mustHaveLength": false }, plugIns);
const scope_34 = scope_0.with(delimiters_33);
const delimiters_37 = rt.factories.delimiters({ "kind": "terminator", "literals": ";", "coding": coding_3, "ignoreCase": false, "mustHaveLength": false }, plugIns);
const scope_38 = scope_5.with(delimiters_37);
const delimiters_43 = new rt.Memo((key0) => rt.factories.delimiters({ "kind": "separator", "literals": key0, "coding": coding_3, "ignoreCase": false, "mustHaveLength": false }, plugIns));
const textCalendar_50 = rt.factories.textCalendar({ "type": "date", "minValidYear": "0", "maxValidYear": "9999", "calendarPatternKind": "explicit", "calendarPattern": "yyyyMMdd", "calendarCheckPolicy": "strict", "calendarTimeZone": "", "calendarObserveDST": "yes", "calendarFirstDayOfWeek": "Sunday", "calendarDaysInFirstWeek": "4", "calendarCenturyStart": "53", "calendarLanguage": "en" }, plugIns);
const escapeScheme_56 = rt.factories.escapeScheme({ "escapeKind": "escapeCharacter", "escapeCharacter": "\\", "escapeEscapeCharacter": "", "extraEscapedCharacters": "", "coding": coding_3 }, plugIns);
const facets_59 = rt.facetCheck("string", { "maxLength": 5 });
const nilLiteral_66 = rt.factories.nilLiteral({ "nilKind": "literalValue", "nilValue": "-", "ignoreCase": false, "text": text_13 }, plugIns);
const standardNumber_68 = rt.factories.standardNumber({ "type": "long", "textStandardBase": "10", "textNumberPattern": "#,##0.###;-#,##0.###", "textNumberCheckPolicy": "lax", "decimalSigned": "yes", "textNumberRounding": "explicit", "textNumberRoundingMode": "roundHalfEven", "textNumberRoundingIncrement": "0", "textStandardInfinityRep": "Inf", "textStandardNaNRep": "NaN", "textStandardZeroRep": "", "ignoreCase": "no", "textStandardDecimalSeparator": ".", "textStandardGroupingSeparator": ",", "textStandardExponentRep": "E" }, plugIns);
const delimiters_78 = rt.factories.delimiters({ "kind": "initiator", "literals": "$", "coding": coding_3, "ignoreCase": false, "mustHaveLength": true }, plugIns);
const scope_79 = scope_0.with(delimiters_78);
const standardNumber_84 = rt.factories.standardNumber({ "type": "decimal", "textStandardBase": "10", "textNumberPattern": "0.00", "textNumberCheckPolicy": "lax", "decimalSigned": "yes", "textNumberRounding": "explicit", "textNumberRoundingMode": "roundHalfEven", "textNumberRoundingIncrement": "0", "textStandardInfinityRep": "Inf", "textStandardNaNRep": "NaN", "textStandardZeroRep": "", "ignoreCase": "no", "textStandardDecimalSeparator": ".", "textStandardGroupingSeparator": ",", "textStandardExponentRep": "E" }, plugIns);
const delimiters_90 = rt.factories.delimiters({ "kind": "initiator", "literals": "*", "coding": coding_3, "ignoreCase": false, "mustHaveLength": true }, plugIns);
const scope_91 = scope_0.with(delimiters_90);
const pattern_99 = rt.factories.pattern({ "source": "\\d+", "coding": coding_3 }, plugIns);
const delimiters_115 = rt.factories.delimiters({ "kind": "initiator", "literals": "+", "coding": coding_3, "ignoreCase": false, "mustHaveLength": false }, plugIns);
const scope_116 = scope_0.with(delimiters_115);
const delimiters_135 = rt.factories.delimiters({ "kind": "initiator", "literals": "?", "coding": coding_3, "ignoreCase": false, "mustHaveLength": false }, plugIns);
const scope_136 = scope_0.with(delimiters_135);
const scope_146 = scope_0.with(delimiters_37);
return { sites: [["LEFT_OVER_DATA", "data is left over", "shop.dfdl.xsd", 17], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 20], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 20], ["INVALID_VALUE", "xs:int", "shop.dfdl.xsd", 20], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 20], ["INVALID_OCCURRENCES", "an occurrence of an unbounded array consumes no data", "shop.dfdl.xsd", 21], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 21], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 21], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 28], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 29], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 29], ["INVALID_VALUE", "xs:date", "shop.dfdl.xsd", 29], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 28], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 30], ["DELIMITER_NOT_FOUND", "the escape block has no end", "shop.dfdl.xsd", 30], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 30], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 35], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 35], ["INVALID_VALUE", "xs:long", "shop.dfdl.xsd", 35], ["NO_MATCHING_BRANCH", "no branch of the choice matches", "shop.dfdl.xsd", 36], ["EXPRESSION_FAILED", "a branch of the choice", "shop.dfdl.xsd", 36], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 37], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 37], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 37], ["INVALID_VALUE", "xs:decimal", "shop.dfdl.xsd", 37], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 38], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 41], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 41], ["INVALID_OCCURRENCES", "an occurrence of an unbounded array consumes no data", "shop.dfdl.xsd", 46], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 46], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 46], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 46], ["EXPRESSION_FAILED", "an occurrence of tag", "shop.dfdl.xsd", 46], ["INVALID_OCCURRENCES", "an occurrence of an unbounded array consumes no data", "shop.dfdl.xsd", 47], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 47], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 47], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 47], ["EXPRESSION_FAILED", "an occurrence of note", "shop.dfdl.xsd", 47], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 49], ["EXPRESSION_FAILED", "an occurrence of sale", "shop.dfdl.xsd", 21], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 17], ["LEFT_OVER_DATA", "a message consumes no data, so data is left over", "shop.dfdl.xsd", 17]], arrayDepth: 2, textEncoding: "UTF-8", run: function* parse(p, repeat) {
const r = p.data;
const { events: q, marks, variables, index } = p;
p.spans = new rt.Spans(q);
r.lsb = false;
if (variables.values[0] === undefined) {  variables.values[0] = "UTF-8"; }
if (variables.values[1] === undefined) {  variables.values[1] = "bigEndian"; }
if (variables.values[2] === undefined) {  variables.values[2] = "ieee"; }
if (variables.values[3] === undefined) {  variables.values[3] = "%LF;"; }
if (variables.values[4] === undefined) {  variables.values[4] = ","; }
variables.start();
const from_156 = r.position;
let mark_155;
if ((mark_155 = p.takeByteOrderMark("UTF-8")) === (-2)) do yield; while ((mark_155 = p.takeByteOrderMark("UTF-8")) === (-2));
p.spans.framing(r, 0, "byteOrderMark", from_156);
for (;;) {
if (repeat && r.pos + 8 > r.end) { let end_1;
if ((end_1 = p.atEnd()) === (-2)) do yield; while ((end_1 = p.atEnd()) === (-2)); if (end_1 === 0) return true; }
if (q.n > q.pauseAt) yield 1;
const start = r.position;
let shop_2;
const from_154 = r.position;
p.spans.mark(r, 0, "open", from_154, undefined);
q.add(0, undefined);
{
{
let count_10;
const from_21 = r.position;
p.spans.mark(r, 1, "open", from_21, undefined);
let bits_15;
try { if ((bits_15 = scanner_14.scan(r)) === (-2)) do yield; while ((bits_15 = scanner_14.scan(r)) === (-2)); } catch (error) { p.fault(r, 1, 1, error); return false; }
if (bits_15 > p.maxValueBits) { if (r.pos + Infinity > r.end) do { if (p.lacks(r, 2, 1, Infinity)) return false; yield; } while (r.pos + Infinity > r.end); }
p.spans.content(r, 1, bits_15, text_13);
count_10 = scanner_14.read(r, bits_15);
if (r.hasReplaced && count_10.includes("\ufffd")) p.replaced(r, 1, bits_15, scanner_14.coding, false);
const raw_17 = count_10;
try { count_10 = standardNumber_16.parse(raw_17, p.limits.numberDigits); } catch (error) { p.fault(r, 1, 1, error); return false; }
if (count_10 === undefined) { p.fail(r, 3, 1, raw_17, standardNumber_16); return false; }
r.pos += bits_15;
const from_19 = r.position;
let found_18;
if ((found_18 = scope_12.take(r)) === (-2)) do yield; while ((found_18 = scope_12.take(r)) === (-2));
p.spans.framing(r, 1, scope_12.all[0].kind, from_19);
if (found_18 < 0) { p.fail(r, 4, 1, delimiters_11); return false; }
q.add(10, count_10);
p.spans.mark(r, 1, "close", from_21, undefined);
}
{
let count_22 = 0;
array_23: for (let ordinal_24 = 1; ordinal_24 <= Infinity; ordinal_24++) {
if (q.n > q.pauseAt) yield 1;
index[1] = count_22 + 1;
const start_25 = r.position;
const at_26 = start_25;
const mark_27 = marks.open(r, start_25);
nothing_29: {
attempt_28: {
let sale_31;
const from_150 = r.position;
p.spans.mark(r, 2, "open", from_150, index[1]);
const sale_kept_32 = { kept0: undefined };
const from_36 = r.position;
let found_35;
if ((found_35 = scope_34.take(r)) === (-2)) do yield; while ((found_35 = scope_34.take(r)) === (-2));
p.spans.framing(r, 2, scope_34.all[0].kind, from_36);
if (found_35 < 0) { p.fail(r, 7, 2, delimiters_33); break attempt_28; }
q.add(16, undefined);
{
{
let delimiters_44;
try { delimiters_44 = delimiters_43.get((variables.constant(4))); } catch (error) { p.fault(r, 8, 2, error); break attempt_28; }
const scope_45 = scope_38.with(delimiters_44);
let owed_46 = false;
{
let date_47;
const from_52 = r.position;
p.spans.mark(r, 3, "open", from_52, undefined);
const scanner_48 = scope_45.scanner(coding_3, text_13, undefined);
let bits_49;
try { if ((bits_49 = scanner_48.scan(r)) === (-2)) do yield; while ((bits_49 = scanner_48.scan(r)) === (-2)); } catch (error) { p.fault(r, 9, 3, error); break attempt_28; }
if (bits_49 > p.maxValueBits) { if (r.pos + Infinity > r.end) do { if (p.lacks(r, 10, 3, Infinity)) break attempt_28; yield; } while (r.pos + Infinity > r.end); }
p.spans.content(r, 3, bits_49, text_13);
date_47 = scanner_48.read(r, bits_49);
if (r.hasReplaced && date_47.includes("\ufffd")) p.replaced(r, 3, bits_49, scanner_48.coding, false);
const raw_51 = date_47;
date_47 = textCalendar_50.parse(raw_51, p.limits.numberDigits);
if (date_47 === undefined) { p.fail(r, 11, 3, raw_51, textCalendar_50); break attempt_28; }
r.pos += bits_49;
q.add(26, date_47);
p.spans.mark(r, 3, "close", from_52, undefined);
owed_46 = true;
}
{
const from_55 = r.position;
let found_54;
if ((found_54 = scope_45.take(r)) === (-2)) do yield; while ((found_54 = scope_45.take(r)) === (-2));
p.spans.framing(r, 2, scope_45.all[0].kind, from_55);
if (found_54 < 0) { p.fail(r, 12, 4, delimiters_44); break attempt_28; }
let item_name_53;
const from_60 = r.position;
p.spans.mark(r, 4, "open", from_60, undefined);
const scanner_57 = scope_45.scanner(coding_3, text_13, escapeScheme_56);
let bits_58;
try { if ((bits_58 = scanner_57.scan(r)) === (-2)) do yield; while ((bits_58 = scanner_57.scan(r)) === (-2)); } catch (error) { p.fault(r, 13, 4, error); break attempt_28; }
if (bits_58 < 0) { p.fail(r, 14, 4); break attempt_28; }
if (bits_58 > p.maxValueBits) { if (r.pos + Infinity > r.end) do { if (p.lacks(r, 15, 4, Infinity)) break attempt_28; yield; } while (r.pos + Infinity > r.end); }
p.spans.content(r, 4, bits_58, text_13);
item_name_53 = scanner_57.read(r, bits_58);
if (r.hasReplaced && item_name_53.includes("\ufffd")) p.replaced(r, 4, bits_58, scanner_57.coding, false);
r.pos += bits_58;
sale_kept_32.kept0 = item_name_53;
p.validate(13, 4, item_name_53, facets_59);
q.add(34, item_name_53);
p.spans.mark(r, 4, "close", from_60, undefined);
}
{
const from_63 = r.position;
let found_62;
if ((found_62 = scope_45.take(r)) === (-2)) do yield; while ((found_62 = scope_45.take(r)) === (-2));
p.spans.framing(r, 2, scope_45.all[0].kind, from_63);
if (found_62 < 0) { p.fail(r, 12, 5, delimiters_44); break attempt_28; }
let units_61;
const from_70 = r.position;
p.spans.mark(r, 5, "open", from_70, undefined);
const scanner_64 = scope_45.scanner(coding_3, text_13, undefined);
let bits_65;
try { if ((bits_65 = scanner_64.scan(r)) === (-2)) do yield; while ((bits_65 = scanner_64.scan(r)) === (-2)); } catch (error) { p.fault(r, 16, 5, error); break attempt_28; }
if (bits_65 > p.maxValueBits) { if (r.pos + Infinity > r.end) do { if (p.lacks(r, 17, 5, Infinity)) break attempt_28; yield; } while (r.pos + Infinity > r.end); }
p.spans.content(r, 5, bits_65, text_13);
const isNil_67 = true && nilLiteral_66.matches(r, bits_65);
if (isNil_67) units_61 = null; else {
units_61 = scanner_64.read(r, bits_65);
if (r.hasReplaced && units_61.includes("\ufffd")) p.replaced(r, 5, bits_65, scanner_64.coding, false);
const raw_69 = units_61;
try { units_61 = standardNumber_68.parse(raw_69, p.limits.numberDigits); } catch (error) { p.fault(r, 16, 5, error); break attempt_28; }
if (units_61 === undefined) { p.fail(r, 18, 5, raw_69, standardNumber_68); break attempt_28; }
}
r.pos += bits_65;
q.add(42, units_61);
p.spans.mark(r, 5, "close", from_70, undefined);
}
{
const from_72 = r.position;
let found_71;
if ((found_71 = scope_45.take(r)) === (-2)) do yield; while ((found_71 = scope_45.take(r)) === (-2));
p.spans.framing(r, 2, scope_45.all[0].kind, from_72);
if (found_71 < 0) { p.fail(r, 12, 2, delimiters_44); break attempt_28; }
const start_74 = r.position;
chosen_73: {
{
const mark_75 = marks.open(r, start_74);
branch_76: {
let cash_77;
const from_86 = r.position;
p.spans.mark(r, 6, "open", from_86, undefined);
const from_81 = r.position;
let found_80;
if ((found_80 = scope_79.take(r)) === (-2)) do yield; while ((found_80 = scope_79.take(r)) === (-2));
p.spans.framing(r, 6, scope_79.all[0].kind, from_81);
if (found_80 < 0) { p.fail(r, 21, 6, delimiters_78); break branch_76; }
marks.resolve(mark_75);
const scanner_82 = scope_45.scanner(coding_3, text_13, undefined);
let bits_83;
try { if ((bits_83 = scanner_82.scan(r)) === (-2)) do yield; while ((bits_83 = scanner_82.scan(r)) === (-2)); } catch (error) { p.fault(r, 22, 6, error); break branch_76; }
if (bits_83 > p.maxValueBits) { if (r.pos + Infinity > r.end) do { if (p.lacks(r, 23, 6, Infinity)) break branch_76; yield; } while (r.pos + Infinity > r.end); }
p.spans.content(r, 6, bits_83, text_13);
cash_77 = scanner_82.read(r, bits_83);
if (r.hasReplaced && cash_77.includes("\ufffd")) p.replaced(r, 6, bits_83, scanner_82.coding, false);
const raw_85 = cash_77;
try { cash_77 = standardNumber_84.parse(raw_85, p.limits.numberDigits); } catch (error) { p.fault(r, 22, 6, error); break branch_76; }
if (cash_77 === undefined) { p.fail(r, 24, 6, raw_85, standardNumber_84); break branch_76; }
r.pos += bits_83;
q.add(50, cash_77);
p.spans.mark(r, 6, "close", from_86, undefined);
marks.top = mark_75;
break chosen_73;
}
if (!p.back(r, 20, 2, mark_75)) break attempt_28;
}
{
const mark_87 = marks.last(r);
branch_88: {
let card_89;
const from_102 = r.position;
p.spans.mark(r, 7, "open", from_102, undefined);
const from_93 = r.position;
let found_92;
if ((found_92 = scope_91.take(r)) === (-2)) do yield; while ((found_92 = scope_91.take(r)) === (-2));
p.spans.framing(r, 7, scope_91.all[0].kind, from_93);
if (found_92 < 0) { p.fail(r, 25, 7, delimiters_90); break branch_88; }
marks.resolve(mark_87);
q.add(56, undefined);
{
{
let digits_98;
const from_101 = r.position;
p.spans.mark(r, 8, "open", from_101, undefined);
let bits_100;
try { if ((bits_100 = pattern_99.match(r)) === (-2)) do yield; while ((bits_100 = pattern_99.match(r)) === (-2)); } catch (error) { p.fault(r, 26, 8, error); break branch_88; }
if (bits_100 < 0) bits_100 = 0;
if (bits_100 > p.maxValueBits) { if (r.pos + Infinity > r.end) do { if (p.lacks(r, 27, 8, Infinity)) break branch_88; yield; } while (r.pos + Infinity > r.end); }
p.spans.content(r, 8, bits_100, text_13);
digits_98 = text_13.read(r, bits_100, false);
if (r.hasReplaced && digits_98.includes("\ufffd")) p.replaced(r, 8, bits_100, text_13.coding, false);
r.pos += bits_100;
q.add(66, digits_98);
p.spans.mark(r, 8, "close", from_101, undefined);
}
card_89 = true;
}
q.add(57, undefined);
p.spans.mark(r, 7, "close", from_102, undefined);
marks.top = mark_87;
break chosen_73;
}
marks.top = mark_87;
if (!marks.isResolved(mark_87)) p.failures.exhausted(19, start_74, r);
break attempt_28;
}
}
}
{
let count_103 = 0;
array_104: for (let ordinal_105 = 1; ordinal_105 <= 3; ordinal_105++) {
if (q.n > q.pauseAt) yield 1;
index[2] = count_103 + 1;
const start_106 = r.position;
const from_114 = r.position;
let found_113;
if ((found_113 = scope_45.take(r)) === (-2)) do yield; while ((found_113 = scope_45.take(r)) === (-2));
p.spans.framing(r, 2, scope_45.all[0].kind, from_114);
if (found_113 < 0) { p.fail(r, 12, 9, delimiters_44); if (false || false) break attempt_28; break; }
const at_107 = r.position;
const mark_108 = marks.open(r, start_106);
nothing_110: {
attempt_109: {
let tag_112;
const from_121 = r.position;
p.spans.mark(r, 9, "open", from_121, index[2]);
const from_118 = r.position;
let found_117;
if ((found_117 = scope_116.take(r)) === (-2)) do yield; while ((found_117 = scope_116.take(r)) === (-2));
p.spans.framing(r, 9, scope_116.all[0].kind, from_118);
if (found_117 < 0) { p.fail(r, 30, 9, delimiters_115); break attempt_109; }
const scanner_119 = scope_45.scanner(coding_3, text_13, undefined);
let bits_120;
try { if ((bits_120 = scanner_119.scan(r)) === (-2)) do yield; while ((bits_120 = scanner_119.scan(r)) === (-2)); } catch (error) { p.fault(r, 29, 9, error); break attempt_109; }
if (bits_120 > p.maxValueBits) { if (r.pos + Infinity > r.end) do { if (p.lacks(r, 31, 9, Infinity)) break attempt_109; yield; } while (r.pos + Infinity > r.end); }
p.spans.content(r, 9, bits_120, text_13);
tag_112 = scanner_119.read(r, bits_120);
if (r.hasReplaced && tag_112.includes("\ufffd")) p.replaced(r, 9, bits_120, scanner_119.coding, false);
r.pos += bits_120;
if (tag_112 !== undefined) {
q.add(74, tag_112);
}
p.spans.mark(r, 9, "close", from_121, index[2]);
const zero_111 = false;
marks.top = mark_108;
if (tag_112 !== undefined) {  count_103++; }
continue array_104;
}
if (false || !p.back(r, 32, 9, mark_108)) break attempt_28;
}
const held = marks.open(r, start_106);
r.seek(at_107);
let boundary_122;
if ((boundary_122 = scope_45.atBoundary(r)) === (-2)) do yield; while ((boundary_122 = scope_45.atBoundary(r)) === (-2));
marks.top = held;
if (boundary_122 < 0) {
r.seek(start_106); p.spans.mark(r, 2, "rewind", start_106);
break;
}
if (r.position === start_106 && owed_46) break;
}
if (count_103 === 0) q.add(75, undefined);
}
{
let count_123 = 0;
array_124: for (let ordinal_125 = 1; ordinal_125 <= 1; ordinal_125++) {
const start_126 = r.position;
const from_134 = r.position;
let found_133;
if ((found_133 = scope_45.take(r)) === (-2)) do yield; while ((found_133 = scope_45.take(r)) === (-2));
p.spans.framing(r, 2, scope_45.all[0].kind, from_134);
if (found_133 < 0) { p.fail(r, 12, 10, delimiters_44); if (false || false) break attempt_28; break; }
const at_127 = r.position;
const mark_128 = marks.open(r, start_126);
nothing_130: {
attempt_129: {
let note_132;
const from_141 = r.position;
p.spans.mark(r, 10, "open", from_141, undefined);
const from_138 = r.position;
let found_137;
if ((found_137 = scope_136.take(r)) === (-2)) do yield; while ((found_137 = scope_136.take(r)) === (-2));
p.spans.framing(r, 10, scope_136.all[0].kind, from_138);
if (found_137 < 0) { p.fail(r, 35, 10, delimiters_135); break attempt_129; }
const scanner_139 = scope_45.scanner(coding_3, text_13, undefined);
let bits_140;
try { if ((bits_140 = scanner_139.scan(r)) === (-2)) do yield; while ((bits_140 = scanner_139.scan(r)) === (-2)); } catch (error) { p.fault(r, 34, 10, error); break attempt_129; }
if (bits_140 > p.maxValueBits) { if (r.pos + Infinity > r.end) do { if (p.lacks(r, 36, 10, Infinity)) break attempt_129; yield; } while (r.pos + Infinity > r.end); }
p.spans.content(r, 10, bits_140, text_13);
note_132 = scanner_139.read(r, bits_140);
if (r.hasReplaced && note_132.includes("\ufffd")) p.replaced(r, 10, bits_140, scanner_139.coding, false);
r.pos += bits_140;
if (note_132 !== undefined) {
q.add(82, note_132);
}
p.spans.mark(r, 10, "close", from_141, undefined);
const zero_131 = false;
marks.top = mark_128;
if (note_132 !== undefined) {  count_123++; }
continue array_124;
}
if (false || !p.back(r, 37, 10, mark_128)) break attempt_28;
}
const held = marks.open(r, start_126);
r.seek(at_127);
let boundary_142;
if ((boundary_142 = scope_45.atBoundary(r)) === (-2)) do yield; while ((boundary_142 = scope_45.atBoundary(r)) === (-2));
marks.top = held;
if (boundary_142 < 0) {
r.seek(start_126); p.spans.mark(r, 2, "rewind", start_126);
break;
}
if (r.position === start_126 && owed_46) break;
}
}
}
{
let code_143;
const from_145 = r.position;
p.spans.mark(r, 11, "open", from_145, undefined);
let calculated_144;
try { calculated_144 = fn.upperCase(fn.substring(((sale_kept_32.kept0 ?? rt.retained.valueless(sale_kept_32.kept0, "item-name", undefined))), 1, 2)); } catch (error) { p.fault(r, 38, 11, error); break attempt_28; }
code_143 = calculated_144;
q.add(90, code_143);
p.spans.mark(r, 11, "close", from_145, undefined);
}
sale_31 = true;
}
const from_148 = r.position;
let found_147;
if ((found_147 = scope_146.take(r)) === (-2)) do yield; while ((found_147 = scope_146.take(r)) === (-2));
p.spans.framing(r, 2, scope_146.all[0].kind, from_148);
if (found_147 < 0) { p.fail(r, 7, 2, delimiters_37); break attempt_28; }
q.add(17, undefined);
p.spans.mark(r, 2, "close", from_150, index[1]);
const zero_30 = false;
marks.top = mark_27;
if (sale_31 !== undefined) {  count_22++; }
continue array_23;
}
if (false || !p.back(r, 39, 2, mark_27)) return false;
}
break;
}
if (count_22 === 0) q.add(19, undefined);
}
shop_2 = true;
}
const from_152 = r.position;
let found_151;
if ((found_151 = scope_5.take(r)) === (-2)) do yield; while ((found_151 = scope_5.take(r)) === (-2));
p.spans.framing(r, 0, scope_5.all[0].kind, from_152);
if (found_151 < 0) { p.fail(r, 40, 0, delimiters_4); return false; }
q.add(1, undefined);
p.spans.mark(r, 0, "close", from_154, undefined);
if (!repeat) {
let end_1;
if ((end_1 = p.atEnd()) === (-2)) do yield; while ((end_1 = p.atEnd()) === (-2));
if (end_1 < 0) { p.fail(r, 0, 0); return false; }
return true;
}
if (r.position === start) { p.fail(r, 41, 0); return false; }
}
} };
}], [{ "records": [0], "objects": false, "validate": true, "recover": [2], "repeat": false }, function (rt, plugIns) {
"use strict";
const { fn } = rt;
const scope_0 = rt.Scope.empty;
const coding_4 = rt.factories.coding({ "encoding": "UTF-8", "utf16Width": "fixed", "encodingErrorPolicy": "replace", "bitOrder": "mostSignificantBitFirst", "aligned": true }, plugIns);
const delimiters_5 = rt.factories.delimiters({ "kind": "terminator", "literals": "!", "coding": coding_4, "ignoreCase": false, "mustHaveLength": false }, plugIns);
const scope_6 = scope_0.with(delimiters_5);
const delimiters_12 = rt.factories.delimiters({ "kind": "terminator", "literals": ":", "coding": coding_4, "ignoreCase": false, "mustHaveLength": true }, plugIns);
const scope_13 = scope_6.with(delimiters_12);
const text_14 = rt.factories.text({ "coding": coding_4 }, plugIns);
const scanner_15 = scope_13.scanner(coding_4, text_14, undefined);
const standardNumber_17 = rt.factories.standardNumber({ "type": "int", "textStandardBase": "10", "textNumberPattern": "#,##0.###;-#,##0.###", "textNumberCheckPolicy": "lax", "decimalSigned": "yes", "textNumberRounding": "explicit", "textNumberRoundingMode": "roundHalfEven", "textNumberRoundingIncrement": "0", "textStandardInfinityRep": "Inf", "textStandardNaNRep": "NaN", "textStandardZeroRep": "", "ignoreCase": "no", "textStandardDecimalSeparator": ".", "textStandardGroupingSeparator": ",", "textStandardExponentRep": "E" }, plugIns);
const delimiters_39 = rt.factories.delimiters({ "kind": "initiator", "literals": "#", "coding": coding_4, "ignoreCase": false, "mustHaveLength": false }, plugIns);
const scope_40 = scope_0.with(delimiters_39);
const delimiters_42 = rt.factories.delimiters({ "kind": "terminator", "literals": ";", "coding": coding_4, "ignoreCase": false, "mustHaveLength": false }, plugIns);
const scope_43 = scope_6.with(delimiters_42);
const delimiters_48 = new rt.Memo((key0) => rt.factories.delimiters({ "kind": "separator", "literals": key0, "coding": coding_4, "ignoreCase": false, "mustHaveLength": false }, plugIns));
const textCalendar_55 = rt.factories.textCalendar({ "type": "date", "minValidYear": "0", "maxValidYear": "9999", "calendarPatternKind": "explicit", "calendarPattern": "yyyyMMdd", "calendarCheckPolicy": "strict", "calendarTimeZone": "", "calendarObserveDST": "yes", "calendarFirstDayOfWeek": "Sunday", "calendarDaysInFirstWeek": "4", "calendarCenturyStart": "53", "calendarLanguage": "en" }, plugIns);
const escapeScheme_59 = rt.factories.escapeScheme({ "escapeKind": "escapeCharacter", "escapeCharacter": "\\", "escapeEscapeCharacter": "", "extraEscapedCharacters": "", "coding": coding_4 }, plugIns);
const facets_62 = rt.facetCheck("string", { "maxLength": 5 });
const nilLiteral_67 = rt.factories.nilLiteral({ "nilKind": "literalValue", "nilValue": "-", "ignoreCase": false, "text": text_14 }, plugIns);
const standardNumber_69 = rt.factories.standardNumber({ "type": "long", "textStandardBase": "10", "textNumberPattern": "#,##0.###;-#,##0.###", "textNumberCheckPolicy": "lax", "decimalSigned": "yes", "textNumberRounding": "explicit", "textNumberRoundingMode": "roundHalfEven", "textNumberRoundingIncrement": "0", "textStandardInfinityRep": "Inf", "textStandardNaNRep": "NaN", "textStandardZeroRep": "", "ignoreCase": "no", "textStandardDecimalSeparator": ".", "textStandardGroupingSeparator": ",", "textStandardExponentRep": "E" }, plugIns);
const delimiters_77 = rt.factories.delimiters({ "kind": "initiator", "literals": "$", "coding": coding_4, "ignoreCase": false, "mustHaveLength": true }, plugIns);
const scope_78 = scope_0.with(delimiters_77);
const standardNumber_82 = rt.factories.standardNumber({ "type": "decimal", "textStandardBase": "10", "textNumberPattern": "0.00", "textNumberCheckPolicy": "lax", "decimalSigned": "yes", "textNumberRounding": "explicit", "textNumberRoundingMode": "roundHalfEven", "textNumberRoundingIncrement": "0", "textStandardInfinityRep": "Inf", "textStandardNaNRep": "NaN", "textStandardZeroRep": "", "ignoreCase": "no", "textStandardDecimalSeparator": ".", "textStandardGroupingSeparator": ",", "textStandardExponentRep": "E" }, plugIns);
const delimiters_87 = rt.factories.delimiters({ "kind": "initiator", "literals": "*", "coding": coding_4, "ignoreCase": false, "mustHaveLength": true }, plugIns);
const scope_88 = scope_0.with(delimiters_87);
const pattern_95 = rt.factories.pattern({ "source": "\\d+", "coding": coding_4 }, plugIns);
const delimiters_108 = rt.factories.delimiters({ "kind": "initiator", "literals": "+", "coding": coding_4, "ignoreCase": false, "mustHaveLength": false }, plugIns);
const scope_109 = scope_0.with(delimiters_108);
const delimiters_125 = rt.factories.delimiters({ "kind": "initiator", "literals": "?", "coding": coding_4, "ignoreCase": false, "mustHaveLength": false }, plugIns);
const scope_126 = scope_0.with(delimiters_125);
const scope_133 = scope_0.with(delimiters_42);
return { sites: [["LEFT_OVER_DATA", "data is left over", "shop.dfdl.xsd", 17], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 20], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 20], ["INVALID_VALUE", "xs:int", "shop.dfdl.xsd", 20], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 20], ["INVALID_OCCURRENCES", "an occurrence of an unbounded array consumes no data", "shop.dfdl.xsd", 21], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 21], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 17], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 21], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 28], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 29], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 29], ["INVALID_VALUE", "xs:date", "shop.dfdl.xsd", 29], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 28], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 30], ["DELIMITER_NOT_FOUND", "the escape block has no end", "shop.dfdl.xsd", 30], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 30], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 35], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 35], ["INVALID_VALUE", "xs:long", "shop.dfdl.xsd", 35], ["NO_MATCHING_BRANCH", "no branch of the choice matches", "shop.dfdl.xsd", 36], ["EXPRESSION_FAILED", "a branch of the choice", "shop.dfdl.xsd", 36], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 37], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 37], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 37], ["INVALID_VALUE", "xs:decimal", "shop.dfdl.xsd", 37], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 38], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 41], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 41], ["INVALID_OCCURRENCES", "an occurrence of an unbounded array consumes no data", "shop.dfdl.xsd", 46], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 46], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 46], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 46], ["EXPRESSION_FAILED", "an occurrence of tag", "shop.dfdl.xsd", 46], ["INVALID_OCCURRENCES", "an occurrence of an unbounded array consumes no data", "shop.dfdl.xsd", 47], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 47], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 47], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 47], ["EXPRESSION_FAILED", "an occurrence of note", "shop.dfdl.xsd", 47], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 49], ["EXPRESSION_FAILED", "an occurrence of sale", "shop.dfdl.xsd", 21]], arrayDepth: 2, textEncoding: "UTF-8", run: function* parse(p) {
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
if ((mark_2 = p.takeByteOrderMark("UTF-8")) === (-2)) do yield; while ((mark_2 = p.takeByteOrderMark("UTF-8")) === (-2));
let shop_3;
q.add(0, undefined);
{
{
let count_11;
let bits_16;
try { if ((bits_16 = scanner_15.scan(r)) === (-2)) do yield; while ((bits_16 = scanner_15.scan(r)) === (-2)); } catch (error) { p.fault(r, 1, 1, error); return false; }
if (bits_16 > p.maxValueBits) { if (r.pos + Infinity > r.end) do { if (p.lacks(r, 2, 1, Infinity)) return false; yield; } while (r.pos + Infinity > r.end); }
count_11 = scanner_15.read(r, bits_16);
if (r.hasReplaced && count_11.includes("\ufffd")) p.replaced(r, 1, bits_16, scanner_15.coding, false);
const raw_18 = count_11;
try { count_11 = standardNumber_17.parse(raw_18, p.limits.numberDigits); } catch (error) { p.fault(r, 1, 1, error); return false; }
if (count_11 === undefined) { p.fail(r, 3, 1, raw_18, standardNumber_17); return false; }
r.pos += bits_16;
let found_19;
if ((found_19 = scope_13.take(r)) === (-2)) do yield; while ((found_19 = scope_13.take(r)) === (-2));
if (found_19 < 0) { p.fail(r, 4, 1, delimiters_12); return false; }
q.add(10, count_11);
}
{
let count_21 = 0;
let rejected = 0;
array_22: for (let ordinal_23 = 1; ordinal_23 <= Infinity; ordinal_23++) {
if (q.n > q.pauseAt) yield 1;
index[1] = count_21 + rejected + 1;
const start_24 = r.position;
const at_25 = start_24;
const mark_26 = marks.open(r, start_24);
nothing_28: {
attempt_27: {
let sale_30;
const at_31 = r.position, hold_32 = p.recovery.hold(r, start_24);
const follows_35 = function* (owed) {
const origin = r.position;
try {
let found_36;
if ((found_36 = scope_6.take(r)) === (-2)) do yield; while ((found_36 = scope_6.take(r)) === (-2));
if (found_36 < 0) { p.fail(r, 7, 0, delimiters_5); return false; }
let end_37;
if ((end_37 = p.atEnd()) === (-2)) do yield; while ((end_37 = p.atEnd()) === (-2));
if (end_37 === 0) return true;
return false;
} finally {
}
};
good_33: {
bad_34: {
const sale_kept_38 = { kept0: undefined };
let found_41;
if ((found_41 = scope_40.take(r)) === (-2)) do yield; while ((found_41 = scope_40.take(r)) === (-2));
if (found_41 < 0) { p.fail(r, 8, 2, delimiters_39); break bad_34; }
q.add(16, undefined);
{
{
let delimiters_49;
try { delimiters_49 = delimiters_48.get((variables.constant(4))); } catch (error) { p.fault(r, 9, 2, error); break bad_34; }
const scope_50 = scope_43.with(delimiters_49);
let owed_51 = false;
{
let date_52;
const scanner_53 = scope_50.scanner(coding_4, text_14, undefined);
let bits_54;
try { if ((bits_54 = scanner_53.scan(r)) === (-2)) do yield; while ((bits_54 = scanner_53.scan(r)) === (-2)); } catch (error) { p.fault(r, 10, 3, error); break bad_34; }
if (bits_54 > p.maxValueBits) { if (r.pos + Infinity > r.end) do { if (p.lacks(r, 11, 3, Infinity)) break bad_34; yield; } while (r.pos + Infinity > r.end); }
date_52 = scanner_53.read(r, bits_54);
if (r.hasReplaced && date_52.includes("\ufffd")) p.replaced(r, 3, bits_54, scanner_53.coding, false);
const raw_56 = date_52;
date_52 = textCalendar_55.parse(raw_56, p.limits.numberDigits);
if (date_52 === undefined) { p.fail(r, 12, 3, raw_56, textCalendar_55); break bad_34; }
r.pos += bits_54;
q.add(26, date_52);
owed_51 = true;
}
{
let found_58;
if ((found_58 = scope_50.take(r)) === (-2)) do yield; while ((found_58 = scope_50.take(r)) === (-2));
if (found_58 < 0) { p.fail(r, 13, 4, delimiters_49); break bad_34; }
let item_name_57;
const scanner_60 = scope_50.scanner(coding_4, text_14, escapeScheme_59);
let bits_61;
try { if ((bits_61 = scanner_60.scan(r)) === (-2)) do yield; while ((bits_61 = scanner_60.scan(r)) === (-2)); } catch (error) { p.fault(r, 14, 4, error); break bad_34; }
if (bits_61 < 0) { p.fail(r, 15, 4); break bad_34; }
if (bits_61 > p.maxValueBits) { if (r.pos + Infinity > r.end) do { if (p.lacks(r, 16, 4, Infinity)) break bad_34; yield; } while (r.pos + Infinity > r.end); }
item_name_57 = scanner_60.read(r, bits_61);
if (r.hasReplaced && item_name_57.includes("\ufffd")) p.replaced(r, 4, bits_61, scanner_60.coding, false);
r.pos += bits_61;
sale_kept_38.kept0 = item_name_57;
p.validate(14, 4, item_name_57, facets_62);
q.add(34, item_name_57);
}
{
let found_64;
if ((found_64 = scope_50.take(r)) === (-2)) do yield; while ((found_64 = scope_50.take(r)) === (-2));
if (found_64 < 0) { p.fail(r, 13, 5, delimiters_49); break bad_34; }
let units_63;
const scanner_65 = scope_50.scanner(coding_4, text_14, undefined);
let bits_66;
try { if ((bits_66 = scanner_65.scan(r)) === (-2)) do yield; while ((bits_66 = scanner_65.scan(r)) === (-2)); } catch (error) { p.fault(r, 17, 5, error); break bad_34; }
if (bits_66 > p.maxValueBits) { if (r.pos + Infinity > r.end) do { if (p.lacks(r, 18, 5, Infinity)) break bad_34; yield; } while (r.pos + Infinity > r.end); }
const isNil_68 = true && nilLiteral_67.matches(r, bits_66);
if (isNil_68) units_63 = null; else {
units_63 = scanner_65.read(r, bits_66);
if (r.hasReplaced && units_63.includes("\ufffd")) p.replaced(r, 5, bits_66, scanner_65.coding, false);
const raw_70 = units_63;
try { units_63 = standardNumber_69.parse(raw_70, p.limits.numberDigits); } catch (error) { p.fault(r, 17, 5, error); break bad_34; }
if (units_63 === undefined) { p.fail(r, 19, 5, raw_70, standardNumber_69); break bad_34; }
}
r.pos += bits_66;
q.add(42, units_63);
}
{
let found_71;
if ((found_71 = scope_50.take(r)) === (-2)) do yield; while ((found_71 = scope_50.take(r)) === (-2));
if (found_71 < 0) { p.fail(r, 13, 2, delimiters_49); break bad_34; }
const start_73 = r.position;
chosen_72: {
{
const mark_74 = marks.open(r, start_73);
branch_75: {
let cash_76;
let found_79;
if ((found_79 = scope_78.take(r)) === (-2)) do yield; while ((found_79 = scope_78.take(r)) === (-2));
if (found_79 < 0) { p.fail(r, 22, 6, delimiters_77); break branch_75; }
marks.resolve(mark_74);
const scanner_80 = scope_50.scanner(coding_4, text_14, undefined);
let bits_81;
try { if ((bits_81 = scanner_80.scan(r)) === (-2)) do yield; while ((bits_81 = scanner_80.scan(r)) === (-2)); } catch (error) { p.fault(r, 23, 6, error); break branch_75; }
if (bits_81 > p.maxValueBits) { if (r.pos + Infinity > r.end) do { if (p.lacks(r, 24, 6, Infinity)) break branch_75; yield; } while (r.pos + Infinity > r.end); }
cash_76 = scanner_80.read(r, bits_81);
if (r.hasReplaced && cash_76.includes("\ufffd")) p.replaced(r, 6, bits_81, scanner_80.coding, false);
const raw_83 = cash_76;
try { cash_76 = standardNumber_82.parse(raw_83, p.limits.numberDigits); } catch (error) { p.fault(r, 23, 6, error); break branch_75; }
if (cash_76 === undefined) { p.fail(r, 25, 6, raw_83, standardNumber_82); break branch_75; }
r.pos += bits_81;
q.add(50, cash_76);
marks.top = mark_74;
break chosen_72;
}
if (!p.back(r, 21, 2, mark_74)) break bad_34;
}
{
const mark_84 = marks.last(r);
branch_85: {
let card_86;
let found_89;
if ((found_89 = scope_88.take(r)) === (-2)) do yield; while ((found_89 = scope_88.take(r)) === (-2));
if (found_89 < 0) { p.fail(r, 26, 7, delimiters_87); break branch_85; }
marks.resolve(mark_84);
q.add(56, undefined);
{
{
let digits_94;
let bits_96;
try { if ((bits_96 = pattern_95.match(r)) === (-2)) do yield; while ((bits_96 = pattern_95.match(r)) === (-2)); } catch (error) { p.fault(r, 27, 8, error); break branch_85; }
if (bits_96 < 0) bits_96 = 0;
if (bits_96 > p.maxValueBits) { if (r.pos + Infinity > r.end) do { if (p.lacks(r, 28, 8, Infinity)) break branch_85; yield; } while (r.pos + Infinity > r.end); }
digits_94 = text_14.read(r, bits_96, false);
if (r.hasReplaced && digits_94.includes("\ufffd")) p.replaced(r, 8, bits_96, text_14.coding, false);
r.pos += bits_96;
q.add(66, digits_94);
}
card_86 = true;
}
q.add(57, undefined);
marks.top = mark_84;
break chosen_72;
}
marks.top = mark_84;
if (!marks.isResolved(mark_84)) p.failures.exhausted(20, start_73, r);
break bad_34;
}
}
}
{
let count_97 = 0;
array_98: for (let ordinal_99 = 1; ordinal_99 <= 3; ordinal_99++) {
if (q.n > q.pauseAt) yield 1;
index[2] = count_97 + 1;
const start_100 = r.position;
let found_107;
if ((found_107 = scope_50.take(r)) === (-2)) do yield; while ((found_107 = scope_50.take(r)) === (-2));
if (found_107 < 0) { p.fail(r, 13, 9, delimiters_49); if (false || false) break bad_34; break; }
const at_101 = r.position;
const mark_102 = marks.open(r, start_100);
nothing_104: {
attempt_103: {
let tag_106;
let found_110;
if ((found_110 = scope_109.take(r)) === (-2)) do yield; while ((found_110 = scope_109.take(r)) === (-2));
if (found_110 < 0) { p.fail(r, 31, 9, delimiters_108); break attempt_103; }
const scanner_111 = scope_50.scanner(coding_4, text_14, undefined);
let bits_112;
try { if ((bits_112 = scanner_111.scan(r)) === (-2)) do yield; while ((bits_112 = scanner_111.scan(r)) === (-2)); } catch (error) { p.fault(r, 30, 9, error); break attempt_103; }
if (bits_112 > p.maxValueBits) { if (r.pos + Infinity > r.end) do { if (p.lacks(r, 32, 9, Infinity)) break attempt_103; yield; } while (r.pos + Infinity > r.end); }
tag_106 = scanner_111.read(r, bits_112);
if (r.hasReplaced && tag_106.includes("\ufffd")) p.replaced(r, 9, bits_112, scanner_111.coding, false);
r.pos += bits_112;
if (tag_106 !== undefined) {
q.add(74, tag_106);
}
const zero_105 = false;
marks.top = mark_102;
if (tag_106 !== undefined) {  count_97++; }
continue array_98;
}
if (false || !p.back(r, 33, 9, mark_102)) break bad_34;
}
const held = marks.open(r, start_100);
r.seek(at_101);
let boundary_113;
if ((boundary_113 = scope_50.atBoundary(r)) === (-2)) do yield; while ((boundary_113 = scope_50.atBoundary(r)) === (-2));
marks.top = held;
if (boundary_113 < 0) {
r.seek(start_100);
break;
}
if (r.position === start_100 && owed_51) break;
}
if (count_97 === 0) q.add(75, undefined);
}
{
let count_114 = 0;
array_115: for (let ordinal_116 = 1; ordinal_116 <= 1; ordinal_116++) {
const start_117 = r.position;
let found_124;
if ((found_124 = scope_50.take(r)) === (-2)) do yield; while ((found_124 = scope_50.take(r)) === (-2));
if (found_124 < 0) { p.fail(r, 13, 10, delimiters_49); if (false || false) break bad_34; break; }
const at_118 = r.position;
const mark_119 = marks.open(r, start_117);
nothing_121: {
attempt_120: {
let note_123;
let found_127;
if ((found_127 = scope_126.take(r)) === (-2)) do yield; while ((found_127 = scope_126.take(r)) === (-2));
if (found_127 < 0) { p.fail(r, 36, 10, delimiters_125); break attempt_120; }
const scanner_128 = scope_50.scanner(coding_4, text_14, undefined);
let bits_129;
try { if ((bits_129 = scanner_128.scan(r)) === (-2)) do yield; while ((bits_129 = scanner_128.scan(r)) === (-2)); } catch (error) { p.fault(r, 35, 10, error); break attempt_120; }
if (bits_129 > p.maxValueBits) { if (r.pos + Infinity > r.end) do { if (p.lacks(r, 37, 10, Infinity)) break attempt_120; yield; } while (r.pos + Infinity > r.end); }
note_123 = scanner_128.read(r, bits_129);
if (r.hasReplaced && note_123.includes("\ufffd")) p.replaced(r, 10, bits_129, scanner_128.coding, false);
r.pos += bits_129;
if (note_123 !== undefined) {
q.add(82, note_123);
}
const zero_122 = false;
marks.top = mark_119;
if (note_123 !== undefined) {  count_114++; }
continue array_115;
}
if (false || !p.back(r, 38, 10, mark_119)) break bad_34;
}
const held = marks.open(r, start_117);
r.seek(at_118);
let boundary_130;
if ((boundary_130 = scope_50.atBoundary(r)) === (-2)) do yield; while ((boundary_130 = scope_50.atBoundary(r)) === (-2));
marks.top = held;
if (boundary_130 < 0) {
r.seek(start_117);
break;
}
if (r.position === start_117 && owed_51) break;
}
}
}
{
let code_131;
let calculated_132;
try { calculated_132 = fn.upperCase(fn.substring(((sale_kept_38.kept0 ?? rt.retained.valueless(sale_kept_38.kept0, "item-name", undefined))), 1, 2)); } catch (error) { p.fault(r, 39, 11, error); break bad_34; }
code_131 = calculated_132;
q.add(90, code_131);
}
sale_30 = true;
}
let found_134;
if ((found_134 = scope_133.take(r)) === (-2)) do yield; while ((found_134 = scope_133.take(r)) === (-2));
if (found_134 < 0) { p.fail(r, 8, 2, delimiters_42); break bad_34; }
q.add(17, undefined);
try { p.recovery.accept(r, hold_32); } catch (error) { p.fault(r, 6, 2, error); break attempt_27; }
break good_33;
}
if (!(yield* p.recovery.reject(r, {
site: 6, id: 2, hold: hold_32, start: start_24, at: at_31,
doubted: false && marks.isUncertain(mark_26 >= 0 ? mark_26 : hold_32),
absent: mark_26 >= 0 && !marks.isResolved(mark_26) ? undefined : undefined,
follows: mark_26 >= 0 && !marks.isResolved(mark_26) ? () => follows_35(undefined) : undefined,
skips: [{ scans: true, *probe() {
try {
let delimiters_139;
try { delimiters_139 = delimiters_48.get((variables.constant(4))); } catch (error) { p.fault(r, 9, 2, error); return false; }
if (!(yield* p.recovery.scan(r, scope_43, [delimiters_42, delimiters_139], text_14, escapeScheme_59))) return false;
let found_138;
if ((found_138 = scope_43.take(r)) === (-2)) do yield; while ((found_138 = scope_43.take(r)) === (-2));
return true;
} finally {  }
} }, { scans: true, *probe() {
try {
if (!(yield* p.recovery.scan(r, scope_43, []))) return false;
let found_138;
if ((found_138 = scope_43.take(r)) === (-2)) do yield; while ((found_138 = scope_43.take(r)) === (-2));
return true;
} finally {  }
} }],
}))) break attempt_27;
if (mark_26 >= 0) marks.top = mark_26;
rejected++;
continue array_22;
}
const zero_29 = false;
marks.top = mark_26;
if (sale_30 !== undefined) {  count_21++; }
continue array_22;
}
if (false || !p.back(r, 40, 2, mark_26)) return false;
}
break;
}
if (count_21 === 0) q.add(19, undefined);
}
shop_3 = true;
}
let found_140;
if ((found_140 = scope_6.take(r)) === (-2)) do yield; while ((found_140 = scope_6.take(r)) === (-2));
if (found_140 < 0) { p.fail(r, 7, 0, delimiters_5); return false; }
q.add(1, undefined);
let end_1;
if ((end_1 = p.atEnd()) === (-2)) do yield; while ((end_1 = p.atEnd()) === (-2));
if (end_1 < 0) { p.fail(r, 0, 0); return false; }
return true;
} };
}], [{ "records": [0], "objects": false, "validate": true, "recover": [0], "repeat": true }, function (rt, plugIns) {
"use strict";
const { fn } = rt;
const scope_0 = rt.Scope.empty;
const coding_8 = rt.factories.coding({ "encoding": "UTF-8", "utf16Width": "fixed", "encodingErrorPolicy": "replace", "bitOrder": "mostSignificantBitFirst", "aligned": true }, plugIns);
const delimiters_9 = rt.factories.delimiters({ "kind": "terminator", "literals": "!", "coding": coding_8, "ignoreCase": false, "mustHaveLength": false }, plugIns);
const scope_10 = scope_0.with(delimiters_9);
const delimiters_16 = rt.factories.delimiters({ "kind": "terminator", "literals": ":", "coding": coding_8, "ignoreCase": false, "mustHaveLength": true }, plugIns);
const scope_17 = scope_10.with(delimiters_16);
const text_18 = rt.factories.text({ "coding": coding_8 }, plugIns);
const scanner_19 = scope_17.scanner(coding_8, text_18, undefined);
const standardNumber_21 = rt.factories.standardNumber({ "type": "int", "textStandardBase": "10", "textNumberPattern": "#,##0.###;-#,##0.###", "textNumberCheckPolicy": "lax", "decimalSigned": "yes", "textNumberRounding": "explicit", "textNumberRoundingMode": "roundHalfEven", "textNumberRoundingIncrement": "0", "textStandardInfinityRep": "Inf", "textStandardNaNRep": "NaN", "textStandardZeroRep": "", "ignoreCase": "no", "textStandardDecimalSeparator": ".", "textStandardGroupingSeparator": ",", "textStandardExponentRep": "E" }, plugIns);
const delimiters_36 = rt.factories.delimiters({ "kind": "initiator", "literals": "#", "coding": coding_8, "ignoreCase": false, "mustHaveLength": false }, plugIns);
const scope_37 = scope_0.with(delimiters_36);
const delimiters_39 = rt.factories.delimiters({ "kind": "terminator", "literals": ";", "coding": coding_8, "ignoreCase": false, "mustHaveLength": false }, plugIns);
const scope_40 = scope_10.with(delimiters_39);
const delimiters_45 = new rt.Memo((key0) => rt.factories.delimiters({ "kind": "separator", "literals": key0, "coding": coding_8, "ignoreCase": false, "mustHaveLength": false }, plugIns));
const textCalendar_52 = rt.factories.textCalendar({ "type": "date", "minValidYear": "0", "maxValidYear": "9999", "calendarPatternKind": "explicit", "calendarPattern": "yyyyMMdd", "calendarCheckPolicy": "strict", "calendarTimeZone": "", "calendarObserveDST": "yes", "calendarFirstDayOfWeek": "Sunday", "calendarDaysInFirstWeek": "4", "calendarCenturyStart": "53", "calendarLanguage": "en" }, plugIns);
const escapeScheme_56 = rt.factories.escapeScheme({ "escapeKind": "escapeCharacter", "escapeCharacter": "\\", "escapeEscapeCharacter": "", "extraEscapedCharacters": "", "coding": coding_8 }, plugIns);
const facets_59 = rt.facetCheck("string", { "maxLength": 5 });
const nilLiteral_64 = rt.factories.nilLiteral({ "nilKind": "literalValue", "nilValue": "-", "ignoreCase": false, "text": text_18 }, plugIns);
const standardNumber_66 = rt.factories.standardNumber({ "type": "long", "textStandardBase": "10", "textNumberPattern": "#,##0.###;-#,##0.###", "textNumberCheckPolicy": "lax", "decimalSigned": "yes", "textNumberRounding": "explicit", "textNumberRoundingMode": "roundHalfEven", "textNumberRoundingIncrement": "0", "textStandardInfinityRep": "Inf", "textStandardNaNRep": "NaN", "textStandardZeroRep": "", "ignoreCase": "no", "textStandardDecimalSeparator": ".", "textStandardGroupingSeparator": ",", "textStandardExponentRep": "E" }, plugIns);
const delimiters_74 = rt.factories.delimiters({ "kind": "initiator", "literals": "$", "coding": coding_8, "ignoreCase": false, "mustHaveLength": true }, plugIns);
const scope_75 = scope_0.with(delimiters_74);
const standardNumber_79 = rt.factories.standardNumber({ "type": "decimal", "textStandardBase": "10", "textNumberPattern": "0.00", "textNumberCheckPolicy": "lax", "decimalSigned": "yes", "textNumberRounding": "explicit", "textNumberRoundingMode": "roundHalfEven", "textNumberRoundingIncrement": "0", "textStandardInfinityRep": "Inf", "textStandardNaNRep": "NaN", "textStandardZeroRep": "", "ignoreCase": "no", "textStandardDecimalSeparator": ".", "textStandardGroupingSeparator": ",", "textStandardExponentRep": "E" }, plugIns);
const delimiters_84 = rt.factories.delimiters({ "kind": "initiator", "literals": "*", "coding": coding_8, "ignoreCase": false, "mustHaveLength": true }, plugIns);
const scope_85 = scope_0.with(delimiters_84);
const pattern_92 = rt.factories.pattern({ "source": "\\d+", "coding": coding_8 }, plugIns);
const delimiters_105 = rt.factories.delimiters({ "kind": "initiator", "literals": "+", "coding": coding_8, "ignoreCase": false, "mustHaveLength": false }, plugIns);
const scope_106 = scope_0.with(delimiters_105);
const delimiters_122 = rt.factories.delimiters({ "kind": "initiator", "literals": "?", "coding": coding_8, "ignoreCase": false, "mustHaveLength": false }, plugIns);
const scope_123 = scope_0.with(delimiters_122);
const scope_130 = scope_0.with(delimiters_39);
return { sites: [["LEFT_OVER_DATA", "data is left over", "shop.dfdl.xsd", 17], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 20], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 20], ["INVALID_VALUE", "xs:int", "shop.dfdl.xsd", 20], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 20], ["INVALID_OCCURRENCES", "an occurrence of an unbounded array consumes no data", "shop.dfdl.xsd", 21], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 21], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 21], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 28], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 29], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 29], ["INVALID_VALUE", "xs:date", "shop.dfdl.xsd", 29], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 28], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 30], ["DELIMITER_NOT_FOUND", "the escape block has no end", "shop.dfdl.xsd", 30], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 30], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 35], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 35], ["INVALID_VALUE", "xs:long", "shop.dfdl.xsd", 35], ["NO_MATCHING_BRANCH", "no branch of the choice matches", "shop.dfdl.xsd", 36], ["EXPRESSION_FAILED", "a branch of the choice", "shop.dfdl.xsd", 36], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 37], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 37], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 37], ["INVALID_VALUE", "xs:decimal", "shop.dfdl.xsd", 37], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 38], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 41], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 41], ["INVALID_OCCURRENCES", "an occurrence of an unbounded array consumes no data", "shop.dfdl.xsd", 46], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 46], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 46], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 46], ["EXPRESSION_FAILED", "an occurrence of tag", "shop.dfdl.xsd", 46], ["INVALID_OCCURRENCES", "an occurrence of an unbounded array consumes no data", "shop.dfdl.xsd", 47], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 47], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 47], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 47], ["EXPRESSION_FAILED", "an occurrence of note", "shop.dfdl.xsd", 47], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 49], ["EXPRESSION_FAILED", "an occurrence of sale", "shop.dfdl.xsd", 21], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 17], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 17], ["LEFT_OVER_DATA", "a message consumes no data, so data is left over", "shop.dfdl.xsd", 17]], arrayDepth: 2, textEncoding: "UTF-8", run: function* parse(p) {
const r = p.data;
const { events: q, marks, variables, index } = p;
r.lsb = false;
if (variables.values[0] === undefined) {  variables.values[0] = "UTF-8"; }
if (variables.values[1] === undefined) {  variables.values[1] = "bigEndian"; }
if (variables.values[2] === undefined) {  variables.values[2] = "ieee"; }
if (variables.values[3] === undefined) {  variables.values[3] = "%LF;"; }
if (variables.values[4] === undefined) {  variables.values[4] = ","; }
variables.start();
let mark_139;
if ((mark_139 = p.takeByteOrderMark("UTF-8")) === (-2)) do yield; while ((mark_139 = p.takeByteOrderMark("UTF-8")) === (-2));
for (;;) {
if (r.pos + 8 > r.end) { let end_1;
if ((end_1 = p.atEnd()) === (-2)) do yield; while ((end_1 = p.atEnd()) === (-2)); if (end_1 === 0) return true; }
if (q.n > q.pauseAt) yield 1;
const start = r.position;
let shop_2;
const at_3 = r.position, hold_4 = p.recovery.hold(r, at_3);
good_5: {
bad_6: {
q.add(0, undefined);
{
{
let count_15;
let bits_20;
try { if ((bits_20 = scanner_19.scan(r)) === (-2)) do yield; while ((bits_20 = scanner_19.scan(r)) === (-2)); } catch (error) { p.fault(r, 1, 1, error); break bad_6; }
if (bits_20 > p.maxValueBits) { if (r.pos + Infinity > r.end) do { if (p.lacks(r, 2, 1, Infinity)) break bad_6; yield; } while (r.pos + Infinity > r.end); }
count_15 = scanner_19.read(r, bits_20);
if (r.hasReplaced && count_15.includes("\ufffd")) p.replaced(r, 1, bits_20, scanner_19.coding, false);
const raw_22 = count_15;
try { count_15 = standardNumber_21.parse(raw_22, p.limits.numberDigits); } catch (error) { p.fault(r, 1, 1, error); break bad_6; }
if (count_15 === undefined) { p.fail(r, 3, 1, raw_22, standardNumber_21); break bad_6; }
r.pos += bits_20;
let found_23;
if ((found_23 = scope_17.take(r)) === (-2)) do yield; while ((found_23 = scope_17.take(r)) === (-2));
if (found_23 < 0) { p.fail(r, 4, 1, delimiters_16); break bad_6; }
q.add(10, count_15);
}
{
let count_25 = 0;
array_26: for (let ordinal_27 = 1; ordinal_27 <= Infinity; ordinal_27++) {
if (q.n > q.pauseAt) yield 1;
index[1] = count_25 + 1;
const start_28 = r.position;
const at_29 = start_28;
const mark_30 = marks.open(r, start_28);
nothing_32: {
attempt_31: {
let sale_34;
const sale_kept_35 = { kept0: undefined };
let found_38;
if ((found_38 = scope_37.take(r)) === (-2)) do yield; while ((found_38 = scope_37.take(r)) === (-2));
if (found_38 < 0) { p.fail(r, 7, 2, delimiters_36); break attempt_31; }
q.add(16, undefined);
{
{
let delimiters_46;
try { delimiters_46 = delimiters_45.get((variables.constant(4))); } catch (error) { p.fault(r, 8, 2, error); break attempt_31; }
const scope_47 = scope_40.with(delimiters_46);
let owed_48 = false;
{
let date_49;
const scanner_50 = scope_47.scanner(coding_8, text_18, undefined);
let bits_51;
try { if ((bits_51 = scanner_50.scan(r)) === (-2)) do yield; while ((bits_51 = scanner_50.scan(r)) === (-2)); } catch (error) { p.fault(r, 9, 3, error); break attempt_31; }
if (bits_51 > p.maxValueBits) { if (r.pos + Infinity > r.end) do { if (p.lacks(r, 10, 3, Infinity)) break attempt_31; yield; } while (r.pos + Infinity > r.end); }
date_49 = scanner_50.read(r, bits_51);
if (r.hasReplaced && date_49.includes("\ufffd")) p.replaced(r, 3, bits_51, scanner_50.coding, false);
const raw_53 = date_49;
date_49 = textCalendar_52.parse(raw_53, p.limits.numberDigits);
if (date_49 === undefined) { p.fail(r, 11, 3, raw_53, textCalendar_52); break attempt_31; }
r.pos += bits_51;
q.add(26, date_49);
owed_48 = true;
}
{
let found_55;
if ((found_55 = scope_47.take(r)) === (-2)) do yield; while ((found_55 = scope_47.take(r)) === (-2));
if (found_55 < 0) { p.fail(r, 12, 4, delimiters_46); break attempt_31; }
let item_name_54;
const scanner_57 = scope_47.scanner(coding_8, text_18, escapeScheme_56);
let bits_58;
try { if ((bits_58 = scanner_57.scan(r)) === (-2)) do yield; while ((bits_58 = scanner_57.scan(r)) === (-2)); } catch (error) { p.fault(r, 13, 4, error); break attempt_31; }
if (bits_58 < 0) { p.fail(r, 14, 4); break attempt_31; }
if (bits_58 > p.maxValueBits) { if (r.pos + Infinity > r.end) do { if (p.lacks(r, 15, 4, Infinity)) break attempt_31; yield; } while (r.pos + Infinity > r.end); }
item_name_54 = scanner_57.read(r, bits_58);
if (r.hasReplaced && item_name_54.includes("\ufffd")) p.replaced(r, 4, bits_58, scanner_57.coding, false);
r.pos += bits_58;
sale_kept_35.kept0 = item_name_54;
p.validate(13, 4, item_name_54, facets_59);
q.add(34, item_name_54);
}
{
let found_61;
if ((found_61 = scope_47.take(r)) === (-2)) do yield; while ((found_61 = scope_47.take(r)) === (-2));
if (found_61 < 0) { p.fail(r, 12, 5, delimiters_46); break attempt_31; }
let units_60;
const scanner_62 = scope_47.scanner(coding_8, text_18, undefined);
let bits_63;
try { if ((bits_63 = scanner_62.scan(r)) === (-2)) do yield; while ((bits_63 = scanner_62.scan(r)) === (-2)); } catch (error) { p.fault(r, 16, 5, error); break attempt_31; }
if (bits_63 > p.maxValueBits) { if (r.pos + Infinity > r.end) do { if (p.lacks(r, 17, 5, Infinity)) break attempt_31; yield; } while (r.pos + Infinity > r.end); }
const isNil_65 = true && nilLiteral_64.matches(r, bits_63);
if (isNil_65) units_60 = null; else {
units_60 = scanner_62.read(r, bits_63);
if (r.hasReplaced && units_60.includes("\ufffd")) p.replaced(r, 5, bits_63, scanner_62.coding, false);
const raw_67 = units_60;
try { units_60 = standardNumber_66.parse(raw_67, p.limits.numberDigits); } catch (error) { p.fault(r, 16, 5, error); break attempt_31; }
if (units_60 === undefined) { p.fail(r, 18, 5, raw_67, standardNumber_66); break attempt_31; }
}
r.pos += bits_63;
q.add(42, units_60);
}
{
let found_68;
if ((found_68 = scope_47.take(r)) === (-2)) do yield; while ((found_68 = scope_47.take(r)) === (-2));
if (found_68 < 0) { p.fail(r, 12, 2, delimiters_46); break attempt_31; }
const start_70 = r.position;
chosen_69: {
{
const mark_71 = marks.open(r, start_70);
branch_72: {
let cash_73;
let found_76;
if ((found_76 = scope_75.take(r)) === (-2)) do yield; while ((found_76 = scope_75.take(r)) === (-2));
if (found_76 < 0) { p.fail(r, 21, 6, delimiters_74); break branch_72; }
marks.resolve(mark_71);
const scanner_77 = scope_47.scanner(coding_8, text_18, undefined);
let bits_78;
try { if ((bits_78 = scanner_77.scan(r)) === (-2)) do yield; while ((bits_78 = scanner_77.scan(r)) === (-2)); } catch (error) { p.fault(r, 22, 6, error); break branch_72; }
if (bits_78 > p.maxValueBits) { if (r.pos + Infinity > r.end) do { if (p.lacks(r, 23, 6, Infinity)) break branch_72; yield; } while (r.pos + Infinity > r.end); }
cash_73 = scanner_77.read(r, bits_78);
if (r.hasReplaced && cash_73.includes("\ufffd")) p.replaced(r, 6, bits_78, scanner_77.coding, false);
const raw_80 = cash_73;
try { cash_73 = standardNumber_79.parse(raw_80, p.limits.numberDigits); } catch (error) { p.fault(r, 22, 6, error); break branch_72; }
if (cash_73 === undefined) { p.fail(r, 24, 6, raw_80, standardNumber_79); break branch_72; }
r.pos += bits_78;
q.add(50, cash_73);
marks.top = mark_71;
break chosen_69;
}
if (!p.back(r, 20, 2, mark_71)) break attempt_31;
}
{
const mark_81 = marks.last(r);
branch_82: {
let card_83;
let found_86;
if ((found_86 = scope_85.take(r)) === (-2)) do yield; while ((found_86 = scope_85.take(r)) === (-2));
if (found_86 < 0) { p.fail(r, 25, 7, delimiters_84); break branch_82; }
marks.resolve(mark_81);
q.add(56, undefined);
{
{
let digits_91;
let bits_93;
try { if ((bits_93 = pattern_92.match(r)) === (-2)) do yield; while ((bits_93 = pattern_92.match(r)) === (-2)); } catch (error) { p.fault(r, 26, 8, error); break branch_82; }
if (bits_93 < 0) bits_93 = 0;
if (bits_93 > p.maxValueBits) { if (r.pos + Infinity > r.end) do { if (p.lacks(r, 27, 8, Infinity)) break branch_82; yield; } while (r.pos + Infinity > r.end); }
digits_91 = text_18.read(r, bits_93, false);
if (r.hasReplaced && digits_91.includes("\ufffd")) p.replaced(r, 8, bits_93, text_18.coding, false);
r.pos += bits_93;
q.add(66, digits_91);
}
card_83 = true;
}
q.add(57, undefined);
marks.top = mark_81;
break chosen_69;
}
marks.top = mark_81;
if (!marks.isResolved(mark_81)) p.failures.exhausted(19, start_70, r);
break attempt_31;
}
}
}
{
let count_94 = 0;
array_95: for (let ordinal_96 = 1; ordinal_96 <= 3; ordinal_96++) {
if (q.n > q.pauseAt) yield 1;
index[2] = count_94 + 1;
const start_97 = r.position;
let found_104;
if ((found_104 = scope_47.take(r)) === (-2)) do yield; while ((found_104 = scope_47.take(r)) === (-2));
if (found_104 < 0) { p.fail(r, 12, 9, delimiters_46); if (false || false) break attempt_31; break; }
const at_98 = r.position;
const mark_99 = marks.open(r, start_97);
nothing_101: {
attempt_100: {
let tag_103;
let found_107;
if ((found_107 = scope_106.take(r)) === (-2)) do yield; while ((found_107 = scope_106.take(r)) === (-2));
if (found_107 < 0) { p.fail(r, 30, 9, delimiters_105); break attempt_100; }
const scanner_108 = scope_47.scanner(coding_8, text_18, undefined);
let bits_109;
try { if ((bits_109 = scanner_108.scan(r)) === (-2)) do yield; while ((bits_109 = scanner_108.scan(r)) === (-2)); } catch (error) { p.fault(r, 29, 9, error); break attempt_100; }
if (bits_109 > p.maxValueBits) { if (r.pos + Infinity > r.end) do { if (p.lacks(r, 31, 9, Infinity)) break attempt_100; yield; } while (r.pos + Infinity > r.end); }
tag_103 = scanner_108.read(r, bits_109);
if (r.hasReplaced && tag_103.includes("\ufffd")) p.replaced(r, 9, bits_109, scanner_108.coding, false);
r.pos += bits_109;
if (tag_103 !== undefined) {
q.add(74, tag_103);
}
const zero_102 = false;
marks.top = mark_99;
if (tag_103 !== undefined) {  count_94++; }
continue array_95;
}
if (false || !p.back(r, 32, 9, mark_99)) break attempt_31;
}
const held = marks.open(r, start_97);
r.seek(at_98);
let boundary_110;
if ((boundary_110 = scope_47.atBoundary(r)) === (-2)) do yield; while ((boundary_110 = scope_47.atBoundary(r)) === (-2));
marks.top = held;
if (boundary_110 < 0) {
r.seek(start_97);
break;
}
if (r.position === start_97 && owed_48) break;
}
if (count_94 === 0) q.add(75, undefined);
}
{
let count_111 = 0;
array_112: for (let ordinal_113 = 1; ordinal_113 <= 1; ordinal_113++) {
const start_114 = r.position;
let found_121;
if ((found_121 = scope_47.take(r)) === (-2)) do yield; while ((found_121 = scope_47.take(r)) === (-2));
if (found_121 < 0) { p.fail(r, 12, 10, delimiters_46); if (false || false) break attempt_31; break; }
const at_115 = r.position;
const mark_116 = marks.open(r, start_114);
nothing_118: {
attempt_117: {
let note_120;
let found_124;
if ((found_124 = scope_123.take(r)) === (-2)) do yield; while ((found_124 = scope_123.take(r)) === (-2));
if (found_124 < 0) { p.fail(r, 35, 10, delimiters_122); break attempt_117; }
const scanner_125 = scope_47.scanner(coding_8, text_18, undefined);
let bits_126;
try { if ((bits_126 = scanner_125.scan(r)) === (-2)) do yield; while ((bits_126 = scanner_125.scan(r)) === (-2)); } catch (error) { p.fault(r, 34, 10, error); break attempt_117; }
if (bits_126 > p.maxValueBits) { if (r.pos + Infinity > r.end) do { if (p.lacks(r, 36, 10, Infinity)) break attempt_117; yield; } while (r.pos + Infinity > r.end); }
note_120 = scanner_125.read(r, bits_126);
if (r.hasReplaced && note_120.includes("\ufffd")) p.replaced(r, 10, bits_126, scanner_125.coding, false);
r.pos += bits_126;
if (note_120 !== undefined) {
q.add(82, note_120);
}
const zero_119 = false;
marks.top = mark_116;
if (note_120 !== undefined) {  count_111++; }
continue array_112;
}
if (false || !p.back(r, 37, 10, mark_116)) break attempt_31;
}
const held = marks.open(r, start_114);
r.seek(at_115);
let boundary_127;
if ((boundary_127 = scope_47.atBoundary(r)) === (-2)) do yield; while ((boundary_127 = scope_47.atBoundary(r)) === (-2));
marks.top = held;
if (boundary_127 < 0) {
r.seek(start_114);
break;
}
if (r.position === start_114 && owed_48) break;
}
}
}
{
let code_128;
let calculated_129;
try { calculated_129 = fn.upperCase(fn.substring(((sale_kept_35.kept0 ?? rt.retained.valueless(sale_kept_35.kept0, "item-name", undefined))), 1, 2)); } catch (error) { p.fault(r, 38, 11, error); break attempt_31; }
code_128 = calculated_129;
q.add(90, code_128);
}
sale_34 = true;
}
let found_131;
if ((found_131 = scope_130.take(r)) === (-2)) do yield; while ((found_131 = scope_130.take(r)) === (-2));
if (found_131 < 0) { p.fail(r, 7, 2, delimiters_39); break attempt_31; }
q.add(17, undefined);
const zero_33 = false;
marks.top = mark_30;
if (sale_34 !== undefined) {  count_25++; }
continue array_26;
}
if (false || !p.back(r, 39, 2, mark_30)) break bad_6;
}
break;
}
if (count_25 === 0) q.add(19, undefined);
}
shop_2 = true;
}
let found_133;
if ((found_133 = scope_10.take(r)) === (-2)) do yield; while ((found_133 = scope_10.take(r)) === (-2));
if (found_133 < 0) { p.fail(r, 40, 0, delimiters_9); break bad_6; }
q.add(1, undefined);
try { p.recovery.accept(r, hold_4); } catch (error) { p.fault(r, 41, 0, error); return false; }
break good_5;
}
if (!(yield* p.recovery.reject(r, {
site: 41, id: 0, hold: hold_4, start: at_3, at: at_3,
doubted: false && marks.isUncertain(-1 >= 0 ? -1 : hold_4),
absent: -1 >= 0 && !marks.isResolved(-1) ? undefined : undefined,
follows: -1 >= 0 && !marks.isResolved(-1) ? undefined : undefined,
skips: [{ scans: true, *probe() {
try {
let delimiters_138;
try { delimiters_138 = delimiters_45.get((variables.constant(4))); } catch (error) { p.fault(r, 8, 0, error); return false; }
if (!(yield* p.recovery.scan(r, scope_10, [delimiters_9, delimiters_16, delimiters_39, delimiters_138], text_18, escapeScheme_56))) return false;
let found_137;
if ((found_137 = scope_10.take(r)) === (-2)) do yield; while ((found_137 = scope_10.take(r)) === (-2));
return true;
} finally {  }
} }, { scans: true, *probe() {
try {
if (!(yield* p.recovery.scan(r, scope_10, []))) return false;
let found_137;
if ((found_137 = scope_10.take(r)) === (-2)) do yield; while ((found_137 = scope_10.take(r)) === (-2));
return true;
} finally {  }
} }],
}))) return false;
continue;
}
if (r.position === start) { p.fail(r, 42, 0); return false; }
}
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
