// Written by `dfdl compile`. Change the schema, and not this file.
/* eslint-disable */
import { openModule } from "dfdl-stream/runtime";

const stored = {
version: 3,
elements: { "root": { "name": "shop", "namespace": "", "prefix": "", "type": "complex", "isArray": false, "nillable": false, "key": "shop", "mayBeAbsent": false, "hidden": false, "size": 12, "content": 2 }, "contents": [[{ "name": "digits", "namespace": "", "prefix": "", "type": "string", "isArray": false, "nillable": false, "key": "digits", "mayBeAbsent": false, "hidden": false, "size": 1 }], [{ "name": "date", "namespace": "", "prefix": "", "type": "date", "isArray": false, "nillable": false, "key": "date", "mayBeAbsent": false, "hidden": false, "size": 1 }, { "name": "item-name", "namespace": "", "prefix": "", "type": "string", "isArray": false, "nillable": false, "key": "item-name", "mayBeAbsent": false, "hidden": false, "size": 1 }, { "name": "units", "namespace": "", "prefix": "", "type": "long", "isArray": false, "nillable": true, "key": "units", "mayBeAbsent": false, "hidden": false, "size": 1 }, { "name": "cash", "namespace": "", "prefix": "", "type": "decimal", "isArray": false, "nillable": false, "key": "cash", "mayBeAbsent": true, "branches": [[0, 0]], "hidden": false, "size": 1 }, { "name": "card", "namespace": "", "prefix": "", "type": "complex", "isArray": false, "nillable": false, "key": "card", "mayBeAbsent": true, "branches": [[0, 1]], "hidden": false, "size": 2, "content": 0 }, { "name": "tag", "namespace": "", "prefix": "", "type": "string", "isArray": true, "nillable": false, "key": "tag", "mayBeAbsent": true, "hidden": false, "size": 1 }, { "name": "note", "namespace": "", "prefix": "", "type": "string", "isArray": false, "nillable": false, "key": "note", "mayBeAbsent": true, "hidden": false, "size": 1 }, { "name": "code", "namespace": "", "prefix": "", "type": "string", "isArray": false, "nillable": false, "key": "code", "mayBeAbsent": true, "hidden": false, "size": 1 }], [{ "name": "count", "namespace": "", "prefix": "", "type": "int", "isArray": false, "nillable": false, "key": "count", "mayBeAbsent": true, "hidden": false, "size": 1 }, { "name": "sale", "namespace": "", "prefix": "", "type": "complex", "isArray": true, "nillable": false, "key": "sale", "mayBeAbsent": true, "hidden": false, "size": 10, "content": 1 }]] },
variables: [{ "name": "encoding", "namespace": "http://www.ogf.org/dfdl/dfdl-1.0/", "type": "string", "external": true }, { "name": "byteOrder", "namespace": "http://www.ogf.org/dfdl/dfdl-1.0/", "type": "string", "external": true }, { "name": "binaryFloatRep", "namespace": "http://www.ogf.org/dfdl/dfdl-1.0/", "type": "string", "external": true }, { "name": "outputNewLine", "namespace": "http://www.ogf.org/dfdl/dfdl-1.0/", "type": "string", "external": true }, { "name": "comma", "namespace": "", "type": "string", "external": true }],
warnings: [],
parsers: [[{ "records": [0], "objects": false, "validate": true, "repeat": true, "general": true }, function (rt, plugIns) {
"use strict";
const fn = rt.fn;
const sites_134 = [["LEFT_OVER_DATA", "data is left over", "shop.dfdl.xsd", 17], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 20], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 20], ["INVALID_VALUE", "xs:int", "shop.dfdl.xsd", 20], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 20], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 21], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 28], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 29], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 29], ["INVALID_VALUE", "xs:date", "shop.dfdl.xsd", 29], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 28], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 30], ["DELIMITER_NOT_FOUND", "the escape block has no end", "shop.dfdl.xsd", 30], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 30], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 35], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 35], ["INVALID_VALUE", "xs:long", "shop.dfdl.xsd", 35], ["NO_MATCHING_BRANCH", "no branch of the choice matches", "shop.dfdl.xsd", 36], ["EXPRESSION_FAILED", "a branch of the choice", "shop.dfdl.xsd", 36], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 37], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 37], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 37], ["INVALID_VALUE", "xs:decimal", "shop.dfdl.xsd", 37], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 38], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 41], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 41], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 46], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 46], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 46], ["EXPRESSION_FAILED", "an occurrence of tag", "shop.dfdl.xsd", 46], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 47], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 47], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 47], ["EXPRESSION_FAILED", "an occurrence of note", "shop.dfdl.xsd", 47], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 49], ["EXPRESSION_FAILED", "an occurrence of sale", "shop.dfdl.xsd", 21], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 17], ["LEFT_OVER_DATA", "a message consumes no data, so data is left over", "shop.dfdl.xsd", 17]];
const scope_0 = rt.Scope.empty;
const coding_3 = rt.factories.coding({ "encoding": "UTF-8", "utf16Width": "fixed", "encodingErrorPolicy": "replace", "bitOrder": "mostSignificantBitFirst", "aligned": true }, plugIns);
const delimiters_4 = rt.factories.delimiters({ "kind": "terminator", "literals": "!", "coding": coding_3, "ignoreCase": false, "mustHaveLength": false }, plugIns);
const scope_5 = scope_0.with(delimiters_4);
const delimiters_11 = rt.factories.delimiters({ "kind": "terminator", "literals": ":", "coding": coding_3, "ignoreCase": false, "mustHaveLength": true }, plugIns);
const scope_12 = scope_5.with(delimiters_11);
const text_13 = rt.factories.text({ "coding": coding_3 }, plugIns);
const scanner_14 = scope_12.scanner(coding_3, text_13, undefined);
const standardNumber_16 = rt.factories.standardNumber({ "type": "int", "textStandardBase": "10", "textNumberPattern": "#,##0.###;-#,##0.###", "textNumberCheckPolicy": "lax", "decimalSigned": "yes", "textNumberRounding": "explicit", "textNumberRoundingMode": "roundHalfEven", "textNumberRoundingIncrement": "0", "textStandardInfinityRep": "Inf", "textStandardNaNRep": "NaN", "textStandardZeroRep": "", "ignoreCase": "no", "textStandardDecimalSeparator": ".", "textStandardGroupingSeparator": ",", "textStandardExponentRep": "E" }, plugIns);
const delimiters_29 = rt.factories.delimiters({ "kind": "initiator", "literals": "#", "coding": coding_3, "ignoreCase": false, "mustHaveLength": false }, plugIns);
const scope_30 = scope_0.with(delimiters_29);
const delimiters_40 = new rt.Memo((key0) => rt.factories.delimiters({ "kind": "separator", "literals": key0, "coding": coding_3, "ignoreCase": false, "mustHaveLength": false }, plugIns));
const delimiters_34 = rt.factories.delimiters({ "kind": "terminator", "literals": ";", "coding": coding_3, "ignoreCase": false, "mustHaveLength": false }, plugIns);
const scope_35 = scope_5.with(delimiters_34);
const textCalendar_48 = rt.factories.textCalendar({ "type": "date", "minValidYear": "0", "maxValidYear": "9999", "calendarPatternKind": "explicit", "calendarPattern": "yyyyMMdd", "calendarCheckPolicy": "strict", "calendarTimeZone": "", "calendarObserveDST": "yes", "calendarFirstDayOfWeek": "Sunday", "calendarDaysInFirstWeek": "4", "calendarCenturyStart": "53", "calendarLanguage": "en" }, plugIns);
const escapeScheme_52 = rt.factories.escapeScheme({ "escapeKind": "escapeCharacter", "escapeCharacter": "\\", "escapeEscapeCharacter": "", "extraEscapedCharacters": "", "coding": coding_3 }, plugIns);
const facets_55 = rt.facetCheck("string", { "maxLength": 5 });
const nilLiteral_60 = rt.factories.nilLiteral({ "nilKind": "literalValue", "nilValue": "-", "ignoreCase": false, "text": text_13 }, plugIns);
const standardNumber_62 = rt.factories.standardNumber({ "type": "long", "textStandardBase": "10", "textNumberPattern": "#,##0.###;-#,##0.###", "textNumberCheckPolicy": "lax", "decimalSigned": "yes", "textNumberRounding": "explicit", "textNumberRoundingMode": "roundHalfEven", "textNumberRoundingIncrement": "0", "textStandardInfinityRep": "Inf", "textStandardNaNRep": "NaN", "textStandardZeroRep": "", "ignoreCase": "no", "textStandardDecimalSeparator": ".", "textStandardGroupingSeparator": ",", "textStandardExponentRep": "E" }, plugIns);
const delimiters_70 = rt.factories.delimiters({ "kind": "initiator", "literals": "$", "coding": coding_3, "ignoreCase": false, "mustHaveLength": true }, plugIns);
const scope_71 = scope_0.with(delimiters_70);
const standardNumber_77 = rt.factories.standardNumber({ "type": "decimal", "textStandardBase": "10", "textNumberPattern": "0.00", "textNumberCheckPolicy": "lax", "decimalSigned": "yes", "textNumberRounding": "explicit", "textNumberRoundingMode": "roundHalfEven", "textNumberRoundingIncrement": "0", "textStandardInfinityRep": "Inf", "textStandardNaNRep": "NaN", "textStandardZeroRep": "", "ignoreCase": "no", "textStandardDecimalSeparator": ".", "textStandardGroupingSeparator": ",", "textStandardExponentRep": "E" }, plugIns);
const delimiters_83 = rt.factories.delimiters({ "kind": "initiator", "literals": "*", "coding": coding_3, "ignoreCase": false, "mustHaveLength": true }, plugIns);
const scope_84 = scope_0.with(delimiters_83);
const pattern_91 = rt.factories.pattern({ "source": "\\d+", "coding": coding_3 }, plugIns);
const delimiters_103 = rt.factories.delimiters({ "kind": "initiator", "literals": "+", "coding": coding_3, "ignoreCase": false, "mustHaveLength": false }, plugIns);
const scope_104 = scope_0.with(delimiters_103);
const delimiters_121 = rt.factories.delimiters({ "kind": "initiator", "literals": "?", "coding": coding_3, "ignoreCase": false, "mustHaveLength": false }, plugIns);
const scope_122 = scope_0.with(delimiters_121);
const scope_128 = scope_0.with(delimiters_34);
return { "sites": sites_134, "arrayDepth": 2, "textEncoding": "UTF-8", "run": function* parse(p, repeat) {
const r = p.data;
const q = p.events, marks = p.marks, variables = p.variables, index = p.index, slots = q.slots;
r.lsb = false;
if (variables.values[0] === undefined) {  variables.values[0] = "UTF-8"; }
if (variables.values[1] === undefined) {  variables.values[1] = "bigEndian"; }
if (variables.values[2] === undefined) {  variables.values[2] = "ieee"; }
if (variables.values[3] === undefined) {  variables.values[3] = "%LF;"; }
if (variables.values[4] === undefined) {  variables.values[4] = ","; }
variables.start();
let mark_133;
if ((mark_133 = p.takeByteOrderMark("UTF-8")) === (-2)) do yield; while ((mark_133 = p.takeByteOrderMark("UTF-8")) === (-2));
for (;;) {
if (repeat && r.pos + 8 > r.end) { let end_1;
if ((end_1 = p.atEnd()) === (-2)) do yield; while ((end_1 = p.atEnd()) === (-2)); if (end_1 === 0) return true; }
if (q.n > q.pauseAt) yield 1;
const start = r.position;
let shop_2;
{ const n = q.n; slots[n] = 0; slots[n + 1] = undefined; q.n = n + 2; }
{
{
let count_10;
let bits_15;
try { if ((bits_15 = scanner_14.scan(r)) === (-2)) do yield; while ((bits_15 = scanner_14.scan(r)) === (-2)); } catch (error) { p.fault(r, 1, 1, error); return false; }
if (bits_15 > p.maxValueBits) { p.lacks(r, 2, 1, Infinity); }
count_10 = text_13.digits(r.bytes, (r.pos >>> 3), bits_15, p.limits.numberDigits);
if (count_10 < 0 || count_10 > 2147483647) {
count_10 = scanner_14.read(r, bits_15);
if (r.hasReplaced && count_10.includes("\ufffd")) p.replaced(r, 1, bits_15, scanner_14.coding, false);
const raw_17 = count_10;
try { count_10 = standardNumber_16.parse(raw_17, p.limits.numberDigits); } catch (error) { p.fault(r, 1, 1, error); return false; }
if (count_10 === undefined) { p.fail(r, 3, 1, raw_17, standardNumber_16); return false; }
}
r.pos += bits_15;
let found_18;
if ((found_18 = scope_12.take(r)) === (-2)) do yield; while ((found_18 = scope_12.take(r)) === (-2));
if (found_18 < 0) { p.fail(r, 4, 1, delimiters_11); return false; }
{ const n = q.n; slots[n] = 10; slots[n + 1] = count_10; q.n = n + 2; }
}
{
let count_20 = 0;
array_21: for (let ordinal_22 = 1; ordinal_22 <= Infinity; ordinal_22++) {
if (q.n > q.pauseAt) yield 1;
index[1] = count_20 + 1;
const start_23 = r.position;
const at_24 = start_23;
let found_31;
if ((found_31 = scope_30.peek(r)) === (-2)) do yield; while ((found_31 = scope_30.peek(r)) === (-2));
if (found_31 < 0) {  p.fail(r, 5, 2, delimiters_29); marks.backtracks++; if (false) return false; break; }
const mark_25 = marks.open(r, start_23);
attempt_26: {
let sale_28;
const sale_kept_32 = { kept0: undefined };
let found_33;
if ((found_33 = scope_30.take(r)) === (-2)) do yield; while ((found_33 = scope_30.take(r)) === (-2));
if (found_33 < 0) { p.fail(r, 5, 2, delimiters_29); break attempt_26; }
{ const n = q.n; slots[n] = 16; slots[n + 1] = undefined; q.n = n + 2; }
{
{
let delimiters_41;
try { delimiters_41 = delimiters_40.get((variables.constant(4))); } catch (error) { p.fault(r, 6, 2, error); break attempt_26; }
const scope_42 = scope_35.with(delimiters_41);
let isDue_43 = false;
let absentCount_44 = 0;
{
let date_45;
const scanner_46 = scope_42.scanner(coding_3, text_13, undefined);
let bits_47;
try { if ((bits_47 = scanner_46.scan(r)) === (-2)) do yield; while ((bits_47 = scanner_46.scan(r)) === (-2)); } catch (error) { p.fault(r, 7, 3, error); break attempt_26; }
if (bits_47 > p.maxValueBits) { p.lacks(r, 8, 3, Infinity); }
date_45 = scanner_46.read(r, bits_47);
if (r.hasReplaced && date_45.includes("\ufffd")) p.replaced(r, 3, bits_47, scanner_46.coding, false);
const raw_49 = date_45;
date_45 = textCalendar_48.parse(raw_49, p.limits.numberDigits);
if (date_45 === undefined) { p.fail(r, 9, 3, raw_49, textCalendar_48); break attempt_26; }
r.pos += bits_47;
{ const n = q.n; slots[n] = 26; slots[n + 1] = date_45; q.n = n + 2; }
absentCount_44 = 0;
isDue_43 = true;
}
{
let found_51;
if ((found_51 = scope_42.take(r)) === (-2)) do yield; while ((found_51 = scope_42.take(r)) === (-2));
if (found_51 < 0) { p.fail(r, 10, 4, delimiters_41); break attempt_26; }
let item_name_50;
const scanner_53 = scope_42.scanner(coding_3, text_13, escapeScheme_52);
let bits_54;
try { if ((bits_54 = scanner_53.scan(r)) === (-2)) do yield; while ((bits_54 = scanner_53.scan(r)) === (-2)); } catch (error) { p.fault(r, 11, 4, error); break attempt_26; }
if (bits_54 < 0) { p.fail(r, 12, 4); break attempt_26; }
if (bits_54 > p.maxValueBits) { p.lacks(r, 13, 4, Infinity); }
item_name_50 = scanner_53.read(r, bits_54);
if (r.hasReplaced && item_name_50.includes("\ufffd")) p.replaced(r, 4, bits_54, scanner_53.coding, false);
r.pos += bits_54;
sale_kept_32.kept0 = item_name_50;
p.validate(11, 4, item_name_50, facets_55);
{ const n = q.n; slots[n] = 34; slots[n + 1] = item_name_50; q.n = n + 2; }
absentCount_44 = 0;
}
{
let found_57;
if ((found_57 = scope_42.take(r)) === (-2)) do yield; while ((found_57 = scope_42.take(r)) === (-2));
if (found_57 < 0) { p.fail(r, 10, 5, delimiters_41); break attempt_26; }
let units_56;
const scanner_58 = scope_42.scanner(coding_3, text_13, undefined);
let bits_59;
try { if ((bits_59 = scanner_58.scan(r)) === (-2)) do yield; while ((bits_59 = scanner_58.scan(r)) === (-2)); } catch (error) { p.fault(r, 14, 5, error); break attempt_26; }
if (bits_59 > p.maxValueBits) { p.lacks(r, 15, 5, Infinity); }
const isNil_61 = true && nilLiteral_60.matches(r, bits_59);
if (isNil_61) units_56 = null; else {
units_56 = scanner_58.read(r, bits_59);
if (r.hasReplaced && units_56.includes("\ufffd")) p.replaced(r, 5, bits_59, scanner_58.coding, false);
const raw_63 = units_56;
try { units_56 = standardNumber_62.parse(raw_63, p.limits.numberDigits); } catch (error) { p.fault(r, 14, 5, error); break attempt_26; }
if (units_56 === undefined) { p.fail(r, 16, 5, raw_63, standardNumber_62); break attempt_26; }
}
r.pos += bits_59;
{ const n = q.n; slots[n] = 42; slots[n + 1] = units_56; q.n = n + 2; }
absentCount_44 = 0;
}
{
let found_64;
if ((found_64 = scope_42.take(r)) === (-2)) do yield; while ((found_64 = scope_42.take(r)) === (-2));
if (found_64 < 0) { p.fail(r, 10, 2, delimiters_41); break attempt_26; }
const start_66 = r.position;
chosen_65: {
tried_69: {
let found_72;
if ((found_72 = scope_71.peek(r)) === (-2)) do yield; while ((found_72 = scope_71.peek(r)) === (-2));
if (found_72 < 0) {  p.fail(r, 19, 6, delimiters_70); marks.backtracks++; break tried_69; }
const mark_67 = marks.open(r, start_66);
branch_68: {
let cash_73;
let found_74;
if ((found_74 = scope_71.take(r)) === (-2)) do yield; while ((found_74 = scope_71.take(r)) === (-2));
if (found_74 < 0) { p.fail(r, 19, 6, delimiters_70); break branch_68; }
marks.resolve(mark_67);
const scanner_75 = scope_42.scanner(coding_3, text_13, undefined);
let bits_76;
try { if ((bits_76 = scanner_75.scan(r)) === (-2)) do yield; while ((bits_76 = scanner_75.scan(r)) === (-2)); } catch (error) { p.fault(r, 20, 6, error); break branch_68; }
if (bits_76 > p.maxValueBits) { p.lacks(r, 21, 6, Infinity); }
cash_73 = scanner_75.read(r, bits_76);
if (r.hasReplaced && cash_73.includes("\ufffd")) p.replaced(r, 6, bits_76, scanner_75.coding, false);
const raw_78 = cash_73;
try { cash_73 = standardNumber_77.parse(raw_78, p.limits.numberDigits); } catch (error) { p.fault(r, 20, 6, error); break branch_68; }
if (cash_73 === undefined) { p.fail(r, 22, 6, raw_78, standardNumber_77); break branch_68; }
r.pos += bits_76;
{ const n = q.n; slots[n] = 50; slots[n + 1] = cash_73; q.n = n + 2; }
marks.top = mark_67;
break chosen_65;
}
if (!p.back(r, 18, 2, mark_67)) break attempt_26;
}
tried_81: {
const mark_79 = marks.last(r);
branch_80: {
let card_82;
let found_85;
if ((found_85 = scope_84.take(r)) === (-2)) do yield; while ((found_85 = scope_84.take(r)) === (-2));
if (found_85 < 0) { p.fail(r, 23, 7, delimiters_83); break branch_80; }
marks.resolve(mark_79);
{ const n = q.n; slots[n] = 56; slots[n + 1] = undefined; q.n = n + 2; }
{
{
let digits_90;
let bits_92;
try { if ((bits_92 = pattern_91.match(r)) === (-2)) do yield; while ((bits_92 = pattern_91.match(r)) === (-2)); } catch (error) { p.fault(r, 24, 8, error); break branch_80; }
if (bits_92 < 0) bits_92 = 0;
if (bits_92 > p.maxValueBits) { p.lacks(r, 25, 8, Infinity); }
digits_90 = text_13.read(r, bits_92, false);
if (r.hasReplaced && digits_90.includes("\ufffd")) p.replaced(r, 8, bits_92, text_13.coding, false);
r.pos += bits_92;
{ const n = q.n; slots[n] = 66; slots[n + 1] = digits_90; q.n = n + 2; }
}
card_82 = true;
}
{ const n = q.n; slots[n] = 57; slots[n + 1] = undefined; q.n = n + 2; }
marks.top = mark_79;
break chosen_65;
}
marks.top = mark_79;
if (!marks.isResolved(mark_79)) p.failChoice(r, 17, start_66);
break attempt_26;
}
}
absentCount_44 = 0;
}
{
let count_93 = 0;
array_94: for (let ordinal_95 = 1; ordinal_95 <= 3; ordinal_95++) {
if (q.n > q.pauseAt) yield 1;
index[2] = count_93 + 1;
const start_96 = r.position;
let found_102;
if ((found_102 = scope_42.take(r)) === (-2)) do yield; while ((found_102 = scope_42.take(r)) === (-2));
if (found_102 < 0) { p.fail(r, 10, 9, delimiters_41); if (false || false) break attempt_26; break; }
const at_97 = r.position;
const mark_98 = marks.open(r, start_96);
attempt_99: {
let tag_101;
let found_105;
if ((found_105 = scope_104.take(r)) === (-2)) do yield; while ((found_105 = scope_104.take(r)) === (-2));
if (found_105 < 0) { p.fail(r, 26, 9, delimiters_103); break attempt_99; }
const scanner_106 = scope_42.scanner(coding_3, text_13, undefined);
let bits_107;
try { if ((bits_107 = scanner_106.scan(r)) === (-2)) do yield; while ((bits_107 = scanner_106.scan(r)) === (-2)); } catch (error) { p.fault(r, 27, 9, error); break attempt_99; }
if (bits_107 > p.maxValueBits) { p.lacks(r, 28, 9, Infinity); }
tag_101 = scanner_106.read(r, bits_107);
if (r.hasReplaced && tag_101.includes("\ufffd")) p.replaced(r, 9, bits_107, scanner_106.coding, false);
r.pos += bits_107;
if (tag_101 !== undefined) {
{ const n = q.n; slots[n] = 74; slots[n + 1] = tag_101; q.n = n + 2; }
}
marks.top = mark_98;
if (tag_101 !== undefined) {  count_93++; }
absentCount_44 = 0;
continue array_94;
}
if (false || !p.back(r, 29, 9, mark_98)) break attempt_26;
absentCount_44 += 4 - ordinal_95;
r.seek(start_96);
break;
}
if (count_93 === 0) { const n = q.n; slots[n] = 75; slots[n + 1] = undefined; q.n = n + 2; }
}
{
let count_108 = 0;
array_109: for (let ordinal_110 = 1; ordinal_110 <= 1; ordinal_110++) {
const start_111 = r.position;
let found_117;
if ((found_117 = scope_42.take(r)) === (-2)) do yield; while ((found_117 = scope_42.take(r)) === (-2));
if (found_117 < 0) { p.fail(r, 10, 10, delimiters_41); if (false || false) break attempt_26; break; }
const at_112 = r.position;
const mark_113 = marks.open(r, start_111);
for (let left_120 = absentCount_44; left_120 > 0; left_120--) {
const from = r.position;
let boundary_118;
if ((boundary_118 = scope_35.atBoundary(r)) === (-2)) do yield; while ((boundary_118 = scope_35.atBoundary(r)) === (-2));
if (boundary_118 >= 0) break;
let found_119;
if ((found_119 = scope_42.take(r)) === (-2)) do yield; while ((found_119 = scope_42.take(r)) === (-2));
if (r.position === from) break;
}
attempt_114: {
let note_116;
let found_123;
if ((found_123 = scope_122.take(r)) === (-2)) do yield; while ((found_123 = scope_122.take(r)) === (-2));
if (found_123 < 0) { p.fail(r, 30, 10, delimiters_121); break attempt_114; }
const scanner_124 = scope_42.scanner(coding_3, text_13, undefined);
let bits_125;
try { if ((bits_125 = scanner_124.scan(r)) === (-2)) do yield; while ((bits_125 = scanner_124.scan(r)) === (-2)); } catch (error) { p.fault(r, 31, 10, error); break attempt_114; }
if (bits_125 > p.maxValueBits) { p.lacks(r, 32, 10, Infinity); }
note_116 = scanner_124.read(r, bits_125);
if (r.hasReplaced && note_116.includes("\ufffd")) p.replaced(r, 10, bits_125, scanner_124.coding, false);
r.pos += bits_125;
if (note_116 !== undefined) {
{ const n = q.n; slots[n] = 82; slots[n + 1] = note_116; q.n = n + 2; }
}
marks.top = mark_113;
if (note_116 !== undefined) {  count_108++; }
absentCount_44 = 0;
continue array_109;
}
if (false || !p.back(r, 33, 10, mark_113)) break attempt_26;
absentCount_44 += 2 - ordinal_110;
r.seek(start_111);
break;
}
}
}
{
let code_126;
let calculated_127;
try { calculated_127 = fn.upperCase(fn.substring(((sale_kept_32.kept0 ?? rt.retained.valueless(sale_kept_32.kept0, "item-name", undefined))), 1, 2)); } catch (error) { p.fault(r, 34, 11, error); break attempt_26; }
code_126 = calculated_127;
{ const n = q.n; slots[n] = 90; slots[n + 1] = code_126; q.n = n + 2; }
}
sale_28 = true;
}
let found_129;
if ((found_129 = scope_128.take(r)) === (-2)) do yield; while ((found_129 = scope_128.take(r)) === (-2));
if (found_129 < 0) { p.fail(r, 5, 2, delimiters_34); break attempt_26; }
{ const n = q.n; slots[n] = 17; slots[n + 1] = undefined; q.n = n + 2; }
marks.top = mark_25;
if (sale_28 !== undefined) {  count_20++; }
continue array_21;
}
if (false || !p.back(r, 35, 2, mark_25)) return false;
break;
}
if (count_20 === 0) { const n = q.n; slots[n] = 19; slots[n + 1] = undefined; q.n = n + 2; }
}
shop_2 = true;
}
let found_131;
if ((found_131 = scope_5.take(r)) === (-2)) do yield; while ((found_131 = scope_5.take(r)) === (-2));
if (found_131 < 0) { p.fail(r, 36, 0, delimiters_4); return false; }
{ const n = q.n; slots[n] = 1; slots[n + 1] = undefined; q.n = n + 2; }
if (!repeat) {
let end_1;
if ((end_1 = p.atEnd()) === (-2)) do yield; while ((end_1 = p.atEnd()) === (-2));
if (end_1 < 0) { p.fail(r, 0, 0); return false; }
return true;
}
if (r.position === start) { p.fail(r, 37, 0); return false; }
}
} };
}], [{ "records": [0], "objects": true, "repeat": false, "validate": false }, function (rt, plugIns) {
"use strict";
const fn = rt.fn;
const sites_144 = [["LEFT_OVER_DATA", "data is left over", "shop.dfdl.xsd", 17], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 20], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 20], ["INVALID_VALUE", "xs:int", "shop.dfdl.xsd", 20], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 20], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 21], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 28], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 29], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 29], ["INVALID_VALUE", "xs:date", "shop.dfdl.xsd", 29], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 28], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 30], ["DELIMITER_NOT_FOUND", "the escape block has no end", "shop.dfdl.xsd", 30], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 30], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 35], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 35], ["INVALID_VALUE", "xs:long", "shop.dfdl.xsd", 35], ["NO_MATCHING_BRANCH", "no branch of the choice matches", "shop.dfdl.xsd", 36], ["EXPRESSION_FAILED", "a branch of the choice", "shop.dfdl.xsd", 36], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 37], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 37], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 37], ["INVALID_VALUE", "xs:decimal", "shop.dfdl.xsd", 37], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 38], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 41], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 41], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 46], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 46], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 46], ["EXPRESSION_FAILED", "an occurrence of tag", "shop.dfdl.xsd", 46], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 47], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 47], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 47], ["EXPRESSION_FAILED", "an occurrence of note", "shop.dfdl.xsd", 47], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 49], ["EXPRESSION_FAILED", "an occurrence of sale", "shop.dfdl.xsd", 21], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 17]];
const scope_0 = rt.Scope.empty;
const coding_4 = rt.factories.coding({ "encoding": "UTF-8", "utf16Width": "fixed", "encodingErrorPolicy": "replace", "bitOrder": "mostSignificantBitFirst", "aligned": true }, plugIns);
const delimiters_5 = rt.factories.delimiters({ "kind": "terminator", "literals": "!", "coding": coding_4, "ignoreCase": false, "mustHaveLength": false }, plugIns);
const scope_6 = scope_0.with(delimiters_5);
const delimiters_14 = rt.factories.delimiters({ "kind": "terminator", "literals": ":", "coding": coding_4, "ignoreCase": false, "mustHaveLength": true }, plugIns);
const scope_15 = scope_6.with(delimiters_14);
const text_16 = rt.factories.text({ "coding": coding_4 }, plugIns);
const scanner_17 = scope_15.scanner(coding_4, text_16, undefined);
const standardNumber_19 = rt.factories.standardNumber({ "type": "int", "textStandardBase": "10", "textNumberPattern": "#,##0.###;-#,##0.###", "textNumberCheckPolicy": "lax", "decimalSigned": "yes", "textNumberRounding": "explicit", "textNumberRoundingMode": "roundHalfEven", "textNumberRoundingIncrement": "0", "textStandardInfinityRep": "Inf", "textStandardNaNRep": "NaN", "textStandardZeroRep": "", "ignoreCase": "no", "textStandardDecimalSeparator": ".", "textStandardGroupingSeparator": ",", "textStandardExponentRep": "E" }, plugIns);
const delimiters_32 = rt.factories.delimiters({ "kind": "initiator", "literals": "#", "coding": coding_4, "ignoreCase": false, "mustHaveLength": false }, plugIns);
const scope_33 = scope_0.with(delimiters_32);
const delimiters_51 = new rt.Memo((key0) => rt.factories.delimiters({ "kind": "separator", "literals": key0, "coding": coding_4, "ignoreCase": false, "mustHaveLength": false }, plugIns));
const delimiters_37 = rt.factories.delimiters({ "kind": "terminator", "literals": ";", "coding": coding_4, "ignoreCase": false, "mustHaveLength": false }, plugIns);
const scope_38 = scope_6.with(delimiters_37);
const textCalendar_59 = rt.factories.textCalendar({ "type": "date", "minValidYear": "0", "maxValidYear": "9999", "calendarPatternKind": "explicit", "calendarPattern": "yyyyMMdd", "calendarCheckPolicy": "strict", "calendarTimeZone": "", "calendarObserveDST": "yes", "calendarFirstDayOfWeek": "Sunday", "calendarDaysInFirstWeek": "4", "calendarCenturyStart": "53", "calendarLanguage": "en" }, plugIns);
const escapeScheme_63 = rt.factories.escapeScheme({ "escapeKind": "escapeCharacter", "escapeCharacter": "\\", "escapeEscapeCharacter": "", "extraEscapedCharacters": "", "coding": coding_4 }, plugIns);
const nilLiteral_70 = rt.factories.nilLiteral({ "nilKind": "literalValue", "nilValue": "-", "ignoreCase": false, "text": text_16 }, plugIns);
const standardNumber_72 = rt.factories.standardNumber({ "type": "long", "textStandardBase": "10", "textNumberPattern": "#,##0.###;-#,##0.###", "textNumberCheckPolicy": "lax", "decimalSigned": "yes", "textNumberRounding": "explicit", "textNumberRoundingMode": "roundHalfEven", "textNumberRoundingIncrement": "0", "textStandardInfinityRep": "Inf", "textStandardNaNRep": "NaN", "textStandardZeroRep": "", "ignoreCase": "no", "textStandardDecimalSeparator": ".", "textStandardGroupingSeparator": ",", "textStandardExponentRep": "E" }, plugIns);
const delimiters_80 = rt.factories.delimiters({ "kind": "initiator", "literals": "$", "coding": coding_4, "ignoreCase": false, "mustHaveLength": true }, plugIns);
const scope_81 = scope_0.with(delimiters_80);
const standardNumber_87 = rt.factories.standardNumber({ "type": "decimal", "textStandardBase": "10", "textNumberPattern": "0.00", "textNumberCheckPolicy": "lax", "decimalSigned": "yes", "textNumberRounding": "explicit", "textNumberRoundingMode": "roundHalfEven", "textNumberRoundingIncrement": "0", "textStandardInfinityRep": "Inf", "textStandardNaNRep": "NaN", "textStandardZeroRep": "", "ignoreCase": "no", "textStandardDecimalSeparator": ".", "textStandardGroupingSeparator": ",", "textStandardExponentRep": "E" }, plugIns);
const delimiters_93 = rt.factories.delimiters({ "kind": "initiator", "literals": "*", "coding": coding_4, "ignoreCase": false, "mustHaveLength": true }, plugIns);
const scope_94 = scope_0.with(delimiters_93);
const pattern_102 = rt.factories.pattern({ "source": "\\d+", "coding": coding_4 }, plugIns);
const delimiters_114 = rt.factories.delimiters({ "kind": "initiator", "literals": "+", "coding": coding_4, "ignoreCase": false, "mustHaveLength": false }, plugIns);
const scope_115 = scope_0.with(delimiters_114);
const delimiters_132 = rt.factories.delimiters({ "kind": "initiator", "literals": "?", "coding": coding_4, "ignoreCase": false, "mustHaveLength": false }, plugIns);
const scope_133 = scope_0.with(delimiters_132);
const scope_139 = scope_0.with(delimiters_37);
return { "sites": sites_144, "arrayDepth": 2, "textEncoding": "UTF-8", "run": function* parse(p) {
const r = p.data;
const q = p.events, marks = p.marks, variables = p.variables, index = p.index, slots = q.slots;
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
if (bits_18 > p.maxValueBits) { p.lacks(r, 2, 1, Infinity); }
count_13 = text_16.digits(r.bytes, (r.pos >>> 3), bits_18, p.limits.numberDigits);
if (count_13 < 0 || count_13 > 2147483647) {
count_13 = scanner_17.read(r, bits_18);
if (r.hasReplaced && count_13.includes("\ufffd")) p.replaced(r, 1, bits_18, scanner_17.coding, false);
const raw_20 = count_13;
try { count_13 = standardNumber_19.parse(raw_20, p.limits.numberDigits); } catch (error) { p.fault(r, 1, 1, error); return false; }
if (count_13 === undefined) { p.fail(r, 3, 1, raw_20, standardNumber_19); return false; }
}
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
let found_34;
if ((found_34 = scope_33.peek(r)) === (-2)) do yield; while ((found_34 = scope_33.peek(r)) === (-2));
if (found_34 < 0) {  p.fail(r, 5, 2, delimiters_32); marks.backtracks++; if (false) return false; break; }
const mark_28 = marks.open(r, start_26);
attempt_29: {
let sale_31;
const sale_kept_35 = { kept0: undefined };
let found_36;
if ((found_36 = scope_33.take(r)) === (-2)) do yield; while ((found_36 = scope_33.take(r)) === (-2));
if (found_36 < 0) { p.fail(r, 5, 2, delimiters_32); break attempt_29; }
{
let date_43, item_name_44, units_45, cash_46, card_47, tag_48, note_49, code_50;
{
let delimiters_52;
try { delimiters_52 = delimiters_51.get((variables.constant(4))); } catch (error) { p.fault(r, 6, 2, error); break attempt_29; }
const scope_53 = scope_38.with(delimiters_52);
let isDue_54 = false;
let absentCount_55 = 0;
{
let date_56;
const scanner_57 = scope_53.scanner(coding_4, text_16, undefined);
let bits_58;
try { if ((bits_58 = scanner_57.scan(r)) === (-2)) do yield; while ((bits_58 = scanner_57.scan(r)) === (-2)); } catch (error) { p.fault(r, 7, 3, error); break attempt_29; }
if (bits_58 > p.maxValueBits) { p.lacks(r, 8, 3, Infinity); }
date_56 = scanner_57.read(r, bits_58);
if (r.hasReplaced && date_56.includes("\ufffd")) p.replaced(r, 3, bits_58, scanner_57.coding, false);
const raw_60 = date_56;
date_56 = textCalendar_59.parse(raw_60, p.limits.numberDigits);
if (date_56 === undefined) { p.fail(r, 9, 3, raw_60, textCalendar_59); break attempt_29; }
r.pos += bits_58;
absentCount_55 = 0;
isDue_54 = true;
date_43 = date_56;
}
{
let found_62;
if ((found_62 = scope_53.take(r)) === (-2)) do yield; while ((found_62 = scope_53.take(r)) === (-2));
if (found_62 < 0) { p.fail(r, 10, 4, delimiters_52); break attempt_29; }
let item_name_61;
const scanner_64 = scope_53.scanner(coding_4, text_16, escapeScheme_63);
let bits_65;
try { if ((bits_65 = scanner_64.scan(r)) === (-2)) do yield; while ((bits_65 = scanner_64.scan(r)) === (-2)); } catch (error) { p.fault(r, 11, 4, error); break attempt_29; }
if (bits_65 < 0) { p.fail(r, 12, 4); break attempt_29; }
if (bits_65 > p.maxValueBits) { p.lacks(r, 13, 4, Infinity); }
item_name_61 = scanner_64.read(r, bits_65);
if (r.hasReplaced && item_name_61.includes("\ufffd")) p.replaced(r, 4, bits_65, scanner_64.coding, false);
r.pos += bits_65;
sale_kept_35.kept0 = item_name_61;
absentCount_55 = 0;
item_name_44 = item_name_61;
}
{
let found_67;
if ((found_67 = scope_53.take(r)) === (-2)) do yield; while ((found_67 = scope_53.take(r)) === (-2));
if (found_67 < 0) { p.fail(r, 10, 5, delimiters_52); break attempt_29; }
let units_66;
const scanner_68 = scope_53.scanner(coding_4, text_16, undefined);
let bits_69;
try { if ((bits_69 = scanner_68.scan(r)) === (-2)) do yield; while ((bits_69 = scanner_68.scan(r)) === (-2)); } catch (error) { p.fault(r, 14, 5, error); break attempt_29; }
if (bits_69 > p.maxValueBits) { p.lacks(r, 15, 5, Infinity); }
const isNil_71 = true && nilLiteral_70.matches(r, bits_69);
if (isNil_71) units_66 = null; else {
units_66 = scanner_68.read(r, bits_69);
if (r.hasReplaced && units_66.includes("\ufffd")) p.replaced(r, 5, bits_69, scanner_68.coding, false);
const raw_73 = units_66;
try { units_66 = standardNumber_72.parse(raw_73, p.limits.numberDigits); } catch (error) { p.fault(r, 14, 5, error); break attempt_29; }
if (units_66 === undefined) { p.fail(r, 16, 5, raw_73, standardNumber_72); break attempt_29; }
}
r.pos += bits_69;
absentCount_55 = 0;
units_45 = units_66;
}
{
let found_74;
if ((found_74 = scope_53.take(r)) === (-2)) do yield; while ((found_74 = scope_53.take(r)) === (-2));
if (found_74 < 0) { p.fail(r, 10, 2, delimiters_52); break attempt_29; }
const start_76 = r.position;
chosen_75: {
tried_79: {
let found_82;
if ((found_82 = scope_81.peek(r)) === (-2)) do yield; while ((found_82 = scope_81.peek(r)) === (-2));
if (found_82 < 0) {  p.fail(r, 19, 6, delimiters_80); marks.backtracks++; break tried_79; }
const mark_77 = marks.open(r, start_76);
branch_78: {
let cash_83;
let found_84;
if ((found_84 = scope_81.take(r)) === (-2)) do yield; while ((found_84 = scope_81.take(r)) === (-2));
if (found_84 < 0) { p.fail(r, 19, 6, delimiters_80); break branch_78; }
marks.resolve(mark_77);
const scanner_85 = scope_53.scanner(coding_4, text_16, undefined);
let bits_86;
try { if ((bits_86 = scanner_85.scan(r)) === (-2)) do yield; while ((bits_86 = scanner_85.scan(r)) === (-2)); } catch (error) { p.fault(r, 20, 6, error); break branch_78; }
if (bits_86 > p.maxValueBits) { p.lacks(r, 21, 6, Infinity); }
cash_83 = scanner_85.read(r, bits_86);
if (r.hasReplaced && cash_83.includes("\ufffd")) p.replaced(r, 6, bits_86, scanner_85.coding, false);
const raw_88 = cash_83;
try { cash_83 = standardNumber_87.parse(raw_88, p.limits.numberDigits); } catch (error) { p.fault(r, 20, 6, error); break branch_78; }
if (cash_83 === undefined) { p.fail(r, 22, 6, raw_88, standardNumber_87); break branch_78; }
r.pos += bits_86;
cash_46 = cash_83;
marks.top = mark_77;
break chosen_75;
}
if (!p.back(r, 18, 2, mark_77)) break attempt_29;
cash_46 = undefined;
}
tried_91: {
const mark_89 = marks.last(r);
branch_90: {
let card_92;
let found_95;
if ((found_95 = scope_94.take(r)) === (-2)) do yield; while ((found_95 = scope_94.take(r)) === (-2));
if (found_95 < 0) { p.fail(r, 23, 7, delimiters_93); break branch_90; }
marks.resolve(mark_89);
{
let digits_100;
{
let digits_101;
let bits_103;
try { if ((bits_103 = pattern_102.match(r)) === (-2)) do yield; while ((bits_103 = pattern_102.match(r)) === (-2)); } catch (error) { p.fault(r, 24, 8, error); break branch_90; }
if (bits_103 < 0) bits_103 = 0;
if (bits_103 > p.maxValueBits) { p.lacks(r, 25, 8, Infinity); }
digits_101 = text_16.read(r, bits_103, false);
if (r.hasReplaced && digits_101.includes("\ufffd")) p.replaced(r, 8, bits_103, text_16.coding, false);
r.pos += bits_103;
digits_100 = digits_101;
}
card_92 = { "digits": digits_100 };
}
card_47 = card_92;
marks.top = mark_89;
break chosen_75;
}
marks.top = mark_89;
if (!marks.isResolved(mark_89)) p.failChoice(r, 17, start_76);
break attempt_29;
}
}
absentCount_55 = 0;
}
{
let count_104 = 0;
tag_48 = [];
array_105: for (let ordinal_106 = 1; ordinal_106 <= 3; ordinal_106++) {
if (q.n > q.pauseAt) yield 1;
index[2] = count_104 + 1;
const start_107 = r.position;
let found_113;
if ((found_113 = scope_53.take(r)) === (-2)) do yield; while ((found_113 = scope_53.take(r)) === (-2));
if (found_113 < 0) { p.fail(r, 10, 9, delimiters_52); if (false || false) break attempt_29; break; }
const at_108 = r.position;
const mark_109 = marks.open(r, start_107);
attempt_110: {
let tag_112;
let found_116;
if ((found_116 = scope_115.take(r)) === (-2)) do yield; while ((found_116 = scope_115.take(r)) === (-2));
if (found_116 < 0) { p.fail(r, 26, 9, delimiters_114); break attempt_110; }
const scanner_117 = scope_53.scanner(coding_4, text_16, undefined);
let bits_118;
try { if ((bits_118 = scanner_117.scan(r)) === (-2)) do yield; while ((bits_118 = scanner_117.scan(r)) === (-2)); } catch (error) { p.fault(r, 27, 9, error); break attempt_110; }
if (bits_118 > p.maxValueBits) { p.lacks(r, 28, 9, Infinity); }
tag_112 = scanner_117.read(r, bits_118);
if (r.hasReplaced && tag_112.includes("\ufffd")) p.replaced(r, 9, bits_118, scanner_117.coding, false);
r.pos += bits_118;
marks.top = mark_109;
if (tag_112 !== undefined) { tag_48.push(tag_112); count_104++; }
absentCount_55 = 0;
continue array_105;
}
if (false || !p.back(r, 29, 9, mark_109)) break attempt_29;
absentCount_55 += 4 - ordinal_106;
r.seek(start_107);
break;
}
}
{
let count_119 = 0;
array_120: for (let ordinal_121 = 1; ordinal_121 <= 1; ordinal_121++) {
const start_122 = r.position;
let found_128;
if ((found_128 = scope_53.take(r)) === (-2)) do yield; while ((found_128 = scope_53.take(r)) === (-2));
if (found_128 < 0) { p.fail(r, 10, 10, delimiters_52); if (false || false) break attempt_29; break; }
const at_123 = r.position;
const mark_124 = marks.open(r, start_122);
for (let left_131 = absentCount_55; left_131 > 0; left_131--) {
const from = r.position;
let boundary_129;
if ((boundary_129 = scope_38.atBoundary(r)) === (-2)) do yield; while ((boundary_129 = scope_38.atBoundary(r)) === (-2));
if (boundary_129 >= 0) break;
let found_130;
if ((found_130 = scope_53.take(r)) === (-2)) do yield; while ((found_130 = scope_53.take(r)) === (-2));
if (r.position === from) break;
}
attempt_125: {
let note_127;
let found_134;
if ((found_134 = scope_133.take(r)) === (-2)) do yield; while ((found_134 = scope_133.take(r)) === (-2));
if (found_134 < 0) { p.fail(r, 30, 10, delimiters_132); break attempt_125; }
const scanner_135 = scope_53.scanner(coding_4, text_16, undefined);
let bits_136;
try { if ((bits_136 = scanner_135.scan(r)) === (-2)) do yield; while ((bits_136 = scanner_135.scan(r)) === (-2)); } catch (error) { p.fault(r, 31, 10, error); break attempt_125; }
if (bits_136 > p.maxValueBits) { p.lacks(r, 32, 10, Infinity); }
note_127 = scanner_135.read(r, bits_136);
if (r.hasReplaced && note_127.includes("\ufffd")) p.replaced(r, 10, bits_136, scanner_135.coding, false);
r.pos += bits_136;
marks.top = mark_124;
if (note_127 !== undefined) { note_49 = note_127; count_119++; }
absentCount_55 = 0;
continue array_120;
}
if (false || !p.back(r, 33, 10, mark_124)) break attempt_29;
absentCount_55 += 2 - ordinal_121;
r.seek(start_122);
break;
}
}
}
{
let code_137;
let calculated_138;
try { calculated_138 = fn.upperCase(fn.substring(((sale_kept_35.kept0 ?? rt.retained.valueless(sale_kept_35.kept0, "item-name", undefined))), 1, 2)); } catch (error) { p.fault(r, 34, 11, error); break attempt_29; }
code_137 = calculated_138;
code_50 = code_137;
}
sale_31 = cash_46 !== undefined ? (note_49 !== undefined ? ({ "date": date_43, "item-name": item_name_44, "units": units_45, "cash": cash_46, "tag": tag_48, "note": note_49, "code": code_50 }) : { "date": date_43, "item-name": item_name_44, "units": units_45, "cash": cash_46, "tag": tag_48, "code": code_50 }) : note_49 !== undefined ? ({ "date": date_43, "item-name": item_name_44, "units": units_45, "card": card_47, "tag": tag_48, "note": note_49, "code": code_50 }) : { "date": date_43, "item-name": item_name_44, "units": units_45, "card": card_47, "tag": tag_48, "code": code_50 };
}
let found_140;
if ((found_140 = scope_139.take(r)) === (-2)) do yield; while ((found_140 = scope_139.take(r)) === (-2));
if (found_140 < 0) { p.fail(r, 5, 2, delimiters_37); break attempt_29; }
marks.top = mark_28;
if (sale_31 !== undefined) { sale_12.push(sale_31); count_23++; }
continue array_24;
}
if (false || !p.back(r, 35, 2, mark_28)) return false;
break;
}
}
shop_3 = { "count": count_11, "sale": sale_12 };
}
let found_142;
if ((found_142 = scope_6.take(r)) === (-2)) do yield; while ((found_142 = scope_6.take(r)) === (-2));
if (found_142 < 0) { p.fail(r, 36, 0, delimiters_5); return false; }
{ const n = q.n; slots[n] = 4; slots[n + 1] = shop_3; q.n = n + 2; }
let end_1;
if ((end_1 = p.atEnd()) === (-2)) do yield; while ((end_1 = p.atEnd()) === (-2));
if (end_1 < 0) { p.fail(r, 0, 0); return false; }
return true;
} };
}], [{ "records": [0], "objects": false, "validate": true, "positions": true, "repeat": true, "general": true }, function (rt, plugIns) {
"use strict";
const fn = rt.fn;
const sites_159 = [["LEFT_OVER_DATA", "data is left over", "shop.dfdl.xsd", 17], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 20], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 20], ["INVALID_VALUE", "xs:int", "shop.dfdl.xsd", 20], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 20], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 21], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 28], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 29], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 29], ["INVALID_VALUE", "xs:date", "shop.dfdl.xsd", 29], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 28], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 30], ["DELIMITER_NOT_FOUND", "the escape block has no end", "shop.dfdl.xsd", 30], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 30], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 35], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 35], ["INVALID_VALUE", "xs:long", "shop.dfdl.xsd", 35], ["NO_MATCHING_BRANCH", "no branch of the choice matches", "shop.dfdl.xsd", 36], ["EXPRESSION_FAILED", "a branch of the choice", "shop.dfdl.xsd", 36], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 37], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 37], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 37], ["INVALID_VALUE", "xs:decimal", "shop.dfdl.xsd", 37], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 38], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 41], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 41], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 46], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 46], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 46], ["EXPRESSION_FAILED", "an occurrence of tag", "shop.dfdl.xsd", 46], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 47], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 47], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 47], ["EXPRESSION_FAILED", "an occurrence of note", "shop.dfdl.xsd", 47], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 49], ["EXPRESSION_FAILED", "an occurrence of sale", "shop.dfdl.xsd", 21], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 17], ["LEFT_OVER_DATA", "a message consumes no data, so data is left over", "shop.dfdl.xsd", 17]];
const scope_0 = rt.Scope.empty;
const coding_3 = rt.factories.coding({ "encoding": "UTF-8", "utf16Width": "fixed", "encodingErrorPolicy": "replace", "bitOrder": "mostSignificantBitFirst", "aligned": true }, plugIns);
const delimiters_4 = rt.factories.delimiters({ "kind": "terminator", "literals": "!", "coding": coding_3, "ignoreCase": false, "mustHaveLength": false }, plugIns);
const scope_5 = scope_0.with(delimiters_4);
const delimiters_11 = rt.factories.delimiters({ "kind": "terminator", "literals": ":", "coding": coding_3, "ignoreCase": false, "mustHaveLength": true }, plugIns);
const scope_12 = scope_5.with(delimiters_11);
const text_13 = rt.factories.text({ "coding": coding_3 }, plugIns);
const scanner_14 = scope_12.scanner(coding_3, text_13, undefined);
const standardNumber_16 = rt.factories.standardNumber({ "type": "int", "textStandardBase": "10", "textNumberPattern": "#,##0.###;-#,##0.###", "textNumberCheckPolicy": "lax", "decimalSigned": "yes", "textNumberRounding": "explicit", "textNumberRoundingMode": "roundHalfEven", "textNumberRoundingIncrement": "0", "textStandardInfinityRep": "Inf", "textStandardNaNRep": "NaN", "textStandardZeroRep": "", "ignoreCase": "no", "textStandardDecimalSeparator": ".", "textStandardGroupingSeparator": ",", "textStandardExponentRep": "E" }, plugIns);
const delimiters_32 = rt.factories.delimiters({ "kind": "initiator", "literals": "#", "coding": coding_3, "ignoreCase": false, "mustHaveLength": false }, plugIns);
const scope_33 = scope_0.with(delimiters_32);
const delimiters_42 = new rt.Memo((key0) => rt.factories.delimiters({ "kind": "separator", "literals": key0, "coding": coding_3, "ignoreCase": false, "mustHaveLength": false }, plugIns));
const delimiters_36 = rt.factories.delimiters({ "kind": "terminator", "literals": ";", "coding": coding_3, "ignoreCase": false, "mustHaveLength": false }, plugIns);
const scope_37 = scope_5.with(delimiters_36);
const textCalendar_50 = rt.factories.textCalendar({ "type": "date", "minValidYear": "0", "maxValidYear": "9999", "calendarPatternKind": "explicit", "calendarPattern": "yyyyMMdd", "calendarCheckPolicy": "strict", "calendarTimeZone": "", "calendarObserveDST": "yes", "calendarFirstDayOfWeek": "Sunday", "calendarDaysInFirstWeek": "4", "calendarCenturyStart": "53", "calendarLanguage": "en" }, plugIns);
const escapeScheme_56 = rt.factories.escapeScheme({ "escapeKind": "escapeCharacter", "escapeCharacter": "\\", "escapeEscapeCharacter": "", "extraEscapedCharacters": "", "coding": coding_3 }, plugIns);
const facets_59 = rt.facetCheck("string", { "maxLength": 5 });
const nilLiteral_66 = rt.factories.nilLiteral({ "nilKind": "literalValue", "nilValue": "-", "ignoreCase": false, "text": text_13 }, plugIns);
const standardNumber_68 = rt.factories.standardNumber({ "type": "long", "textStandardBase": "10", "textNumberPattern": "#,##0.###;-#,##0.###", "textNumberCheckPolicy": "lax", "decimalSigned": "yes", "textNumberRounding": "explicit", "textNumberRoundingMode": "roundHalfEven", "textNumberRoundingIncrement": "0", "textStandardInfinityRep": "Inf", "textStandardNaNRep": "NaN", "textStandardZeroRep": "", "ignoreCase": "no", "textStandardDecimalSeparator": ".", "textStandardGroupingSeparator": ",", "textStandardExponentRep": "E" }, plugIns);
const delimiters_79 = rt.factories.delimiters({ "kind": "initiator", "literals": "$", "coding": coding_3, "ignoreCase": false, "mustHaveLength": true }, plugIns);
const scope_80 = scope_0.with(delimiters_79);
const standardNumber_85 = rt.factories.standardNumber({ "type": "decimal", "textStandardBase": "10", "textNumberPattern": "0.00", "textNumberCheckPolicy": "lax", "decimalSigned": "yes", "textNumberRounding": "explicit", "textNumberRoundingMode": "roundHalfEven", "textNumberRoundingIncrement": "0", "textStandardInfinityRep": "Inf", "textStandardNaNRep": "NaN", "textStandardZeroRep": "", "ignoreCase": "no", "textStandardDecimalSeparator": ".", "textStandardGroupingSeparator": ",", "textStandardExponentRep": "E" }, plugIns);
const delimiters_92 = rt.factories.delimiters({ "kind": "initiator", "literals": "*", "coding": coding_3, "ignoreCase": false, "mustHaveLength": true }, plugIns);
const scope_93 = scope_0.with(delimiters_92);
const pattern_101 = rt.factories.pattern({ "source": "\\d+", "coding": coding_3 }, plugIns);
const delimiters_116 = rt.factories.delimiters({ "kind": "initiator", "literals": "+", "coding": coding_3, "ignoreCase": false, "mustHaveLength": false }, plugIns);
const scope_117 = scope_0.with(delimiters_116);
const delimiters_138 = rt.factories.delimiters({ "kind": "initiator", "literals": "?", "coding": coding_3, "ignoreCase": false, "mustHaveLength": false }, plugIns);
const scope_139 = scope_0.with(delimiters_138);
const scope_148 = scope_0.with(delimiters_36);
return { "sites": sites_159, "arrayDepth": 2, "textEncoding": "UTF-8", "run": function* parse(p, repeat) {
const r = p.data;
const q = p.events, marks = p.marks, variables = p.variables, index = p.index, slots = q.slots;
p.spans = new rt.Spans(q);
r.lsb = false;
if (variables.values[0] === undefined) {  variables.values[0] = "UTF-8"; }
if (variables.values[1] === undefined) {  variables.values[1] = "bigEndian"; }
if (variables.values[2] === undefined) {  variables.values[2] = "ieee"; }
if (variables.values[3] === undefined) {  variables.values[3] = "%LF;"; }
if (variables.values[4] === undefined) {  variables.values[4] = ","; }
variables.start();
const from_158 = r.position;
let mark_157;
if ((mark_157 = p.takeByteOrderMark("UTF-8")) === (-2)) do yield; while ((mark_157 = p.takeByteOrderMark("UTF-8")) === (-2));
p.spans.framing(r, 0, "byteOrderMark", from_158);
for (;;) {
if (repeat && r.pos + 8 > r.end) { let end_1;
if ((end_1 = p.atEnd()) === (-2)) do yield; while ((end_1 = p.atEnd()) === (-2)); if (end_1 === 0) return true; }
if (q.n > q.pauseAt) yield 1;
const start = r.position;
let shop_2;
const from_156 = r.position;
p.spans.mark(r, 0, "open", from_156, undefined);
{ const n = q.n; slots[n] = 0; slots[n + 1] = undefined; q.n = n + 2; }
{
{
let count_10;
const from_21 = r.position;
p.spans.mark(r, 1, "open", from_21, undefined);
let bits_15;
try { if ((bits_15 = scanner_14.scan(r)) === (-2)) do yield; while ((bits_15 = scanner_14.scan(r)) === (-2)); } catch (error) { p.fault(r, 1, 1, error); return false; }
if (bits_15 > p.maxValueBits) { p.lacks(r, 2, 1, Infinity); }
p.spans.content(r, 1, bits_15, text_13);
count_10 = text_13.digits(r.bytes, (r.pos >>> 3), bits_15, p.limits.numberDigits);
if (count_10 < 0 || count_10 > 2147483647) {
count_10 = scanner_14.read(r, bits_15);
if (r.hasReplaced && count_10.includes("\ufffd")) p.replaced(r, 1, bits_15, scanner_14.coding, false);
const raw_17 = count_10;
try { count_10 = standardNumber_16.parse(raw_17, p.limits.numberDigits); } catch (error) { p.fault(r, 1, 1, error); return false; }
if (count_10 === undefined) { p.fail(r, 3, 1, raw_17, standardNumber_16); return false; }
}
r.pos += bits_15;
const from_19 = r.position;
let found_18;
if ((found_18 = scope_12.take(r)) === (-2)) do yield; while ((found_18 = scope_12.take(r)) === (-2));
p.spans.framing(r, 1, "terminator", from_19);
if (found_18 < 0) { p.fail(r, 4, 1, delimiters_11); return false; }
{ const n = q.n; slots[n] = 10; slots[n + 1] = count_10; q.n = n + 2; }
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
attempt_28: {
let sale_30;
const from_152 = r.position;
p.spans.mark(r, 2, "open", from_152, index[1]);
const sale_kept_31 = { kept0: undefined };
const from_35 = r.position;
let found_34;
if ((found_34 = scope_33.take(r)) === (-2)) do yield; while ((found_34 = scope_33.take(r)) === (-2));
p.spans.framing(r, 2, "initiator", from_35);
if (found_34 < 0) { p.fail(r, 5, 2, delimiters_32); break attempt_28; }
{ const n = q.n; slots[n] = 16; slots[n + 1] = undefined; q.n = n + 2; }
{
{
let delimiters_43;
try { delimiters_43 = delimiters_42.get((variables.constant(4))); } catch (error) { p.fault(r, 6, 2, error); break attempt_28; }
const scope_44 = scope_37.with(delimiters_43);
let isDue_45 = false;
let absentCount_46 = 0;
{
let date_47;
const from_52 = r.position;
p.spans.mark(r, 3, "open", from_52, undefined);
const scanner_48 = scope_44.scanner(coding_3, text_13, undefined);
let bits_49;
try { if ((bits_49 = scanner_48.scan(r)) === (-2)) do yield; while ((bits_49 = scanner_48.scan(r)) === (-2)); } catch (error) { p.fault(r, 7, 3, error); break attempt_28; }
if (bits_49 > p.maxValueBits) { p.lacks(r, 8, 3, Infinity); }
p.spans.content(r, 3, bits_49, text_13);
date_47 = scanner_48.read(r, bits_49);
if (r.hasReplaced && date_47.includes("\ufffd")) p.replaced(r, 3, bits_49, scanner_48.coding, false);
const raw_51 = date_47;
date_47 = textCalendar_50.parse(raw_51, p.limits.numberDigits);
if (date_47 === undefined) { p.fail(r, 9, 3, raw_51, textCalendar_50); break attempt_28; }
r.pos += bits_49;
{ const n = q.n; slots[n] = 26; slots[n + 1] = date_47; q.n = n + 2; }
p.spans.mark(r, 3, "close", from_52, undefined);
absentCount_46 = 0;
isDue_45 = true;
}
{
const from_55 = r.position;
let found_54;
if ((found_54 = scope_44.take(r)) === (-2)) do yield; while ((found_54 = scope_44.take(r)) === (-2));
p.spans.framing(r, 2, "separator", from_55);
if (found_54 < 0) { p.fail(r, 10, 4, delimiters_43); break attempt_28; }
let item_name_53;
const from_60 = r.position;
p.spans.mark(r, 4, "open", from_60, undefined);
const scanner_57 = scope_44.scanner(coding_3, text_13, escapeScheme_56);
let bits_58;
try { if ((bits_58 = scanner_57.scan(r)) === (-2)) do yield; while ((bits_58 = scanner_57.scan(r)) === (-2)); } catch (error) { p.fault(r, 11, 4, error); break attempt_28; }
if (bits_58 < 0) { p.fail(r, 12, 4); break attempt_28; }
if (bits_58 > p.maxValueBits) { p.lacks(r, 13, 4, Infinity); }
p.spans.content(r, 4, bits_58, text_13);
item_name_53 = scanner_57.read(r, bits_58);
if (r.hasReplaced && item_name_53.includes("\ufffd")) p.replaced(r, 4, bits_58, scanner_57.coding, false);
r.pos += bits_58;
sale_kept_31.kept0 = item_name_53;
p.validate(11, 4, item_name_53, facets_59);
{ const n = q.n; slots[n] = 34; slots[n + 1] = item_name_53; q.n = n + 2; }
p.spans.mark(r, 4, "close", from_60, undefined);
absentCount_46 = 0;
}
{
const from_63 = r.position;
let found_62;
if ((found_62 = scope_44.take(r)) === (-2)) do yield; while ((found_62 = scope_44.take(r)) === (-2));
p.spans.framing(r, 2, "separator", from_63);
if (found_62 < 0) { p.fail(r, 10, 5, delimiters_43); break attempt_28; }
let units_61;
const from_70 = r.position;
p.spans.mark(r, 5, "open", from_70, undefined);
const scanner_64 = scope_44.scanner(coding_3, text_13, undefined);
let bits_65;
try { if ((bits_65 = scanner_64.scan(r)) === (-2)) do yield; while ((bits_65 = scanner_64.scan(r)) === (-2)); } catch (error) { p.fault(r, 14, 5, error); break attempt_28; }
if (bits_65 > p.maxValueBits) { p.lacks(r, 15, 5, Infinity); }
p.spans.content(r, 5, bits_65, text_13);
const isNil_67 = true && nilLiteral_66.matches(r, bits_65);
if (isNil_67) units_61 = null; else {
units_61 = scanner_64.read(r, bits_65);
if (r.hasReplaced && units_61.includes("\ufffd")) p.replaced(r, 5, bits_65, scanner_64.coding, false);
const raw_69 = units_61;
try { units_61 = standardNumber_68.parse(raw_69, p.limits.numberDigits); } catch (error) { p.fault(r, 14, 5, error); break attempt_28; }
if (units_61 === undefined) { p.fail(r, 16, 5, raw_69, standardNumber_68); break attempt_28; }
}
r.pos += bits_65;
{ const n = q.n; slots[n] = 42; slots[n + 1] = units_61; q.n = n + 2; }
p.spans.mark(r, 5, "close", from_70, undefined);
absentCount_46 = 0;
}
{
const from_72 = r.position;
let found_71;
if ((found_71 = scope_44.take(r)) === (-2)) do yield; while ((found_71 = scope_44.take(r)) === (-2));
p.spans.framing(r, 2, "separator", from_72);
if (found_71 < 0) { p.fail(r, 10, 2, delimiters_43); break attempt_28; }
const start_74 = r.position;
chosen_73: {
tried_77: {
const mark_75 = marks.open(r, start_74);
branch_76: {
let cash_78;
const from_87 = r.position;
p.spans.mark(r, 6, "open", from_87, undefined);
const from_82 = r.position;
let found_81;
if ((found_81 = scope_80.take(r)) === (-2)) do yield; while ((found_81 = scope_80.take(r)) === (-2));
p.spans.framing(r, 6, "initiator", from_82);
if (found_81 < 0) { p.fail(r, 19, 6, delimiters_79); break branch_76; }
marks.resolve(mark_75);
const scanner_83 = scope_44.scanner(coding_3, text_13, undefined);
let bits_84;
try { if ((bits_84 = scanner_83.scan(r)) === (-2)) do yield; while ((bits_84 = scanner_83.scan(r)) === (-2)); } catch (error) { p.fault(r, 20, 6, error); break branch_76; }
if (bits_84 > p.maxValueBits) { p.lacks(r, 21, 6, Infinity); }
p.spans.content(r, 6, bits_84, text_13);
cash_78 = scanner_83.read(r, bits_84);
if (r.hasReplaced && cash_78.includes("\ufffd")) p.replaced(r, 6, bits_84, scanner_83.coding, false);
const raw_86 = cash_78;
try { cash_78 = standardNumber_85.parse(raw_86, p.limits.numberDigits); } catch (error) { p.fault(r, 20, 6, error); break branch_76; }
if (cash_78 === undefined) { p.fail(r, 22, 6, raw_86, standardNumber_85); break branch_76; }
r.pos += bits_84;
{ const n = q.n; slots[n] = 50; slots[n + 1] = cash_78; q.n = n + 2; }
p.spans.mark(r, 6, "close", from_87, undefined);
marks.top = mark_75;
break chosen_73;
}
if (!p.back(r, 18, 2, mark_75)) break attempt_28;
}
tried_90: {
const mark_88 = marks.last(r);
branch_89: {
let card_91;
const from_104 = r.position;
p.spans.mark(r, 7, "open", from_104, undefined);
const from_95 = r.position;
let found_94;
if ((found_94 = scope_93.take(r)) === (-2)) do yield; while ((found_94 = scope_93.take(r)) === (-2));
p.spans.framing(r, 7, "initiator", from_95);
if (found_94 < 0) { p.fail(r, 23, 7, delimiters_92); break branch_89; }
marks.resolve(mark_88);
{ const n = q.n; slots[n] = 56; slots[n + 1] = undefined; q.n = n + 2; }
{
{
let digits_100;
const from_103 = r.position;
p.spans.mark(r, 8, "open", from_103, undefined);
let bits_102;
try { if ((bits_102 = pattern_101.match(r)) === (-2)) do yield; while ((bits_102 = pattern_101.match(r)) === (-2)); } catch (error) { p.fault(r, 24, 8, error); break branch_89; }
if (bits_102 < 0) bits_102 = 0;
if (bits_102 > p.maxValueBits) { p.lacks(r, 25, 8, Infinity); }
p.spans.content(r, 8, bits_102, text_13);
digits_100 = text_13.read(r, bits_102, false);
if (r.hasReplaced && digits_100.includes("\ufffd")) p.replaced(r, 8, bits_102, text_13.coding, false);
r.pos += bits_102;
{ const n = q.n; slots[n] = 66; slots[n + 1] = digits_100; q.n = n + 2; }
p.spans.mark(r, 8, "close", from_103, undefined);
}
card_91 = true;
}
{ const n = q.n; slots[n] = 57; slots[n + 1] = undefined; q.n = n + 2; }
p.spans.mark(r, 7, "close", from_104, undefined);
marks.top = mark_88;
break chosen_73;
}
marks.top = mark_88;
if (!marks.isResolved(mark_88)) p.failChoice(r, 17, start_74);
break attempt_28;
}
}
absentCount_46 = 0;
}
{
let count_105 = 0;
array_106: for (let ordinal_107 = 1; ordinal_107 <= 3; ordinal_107++) {
if (q.n > q.pauseAt) yield 1;
index[2] = count_105 + 1;
const start_108 = r.position;
const from_115 = r.position;
let found_114;
if ((found_114 = scope_44.take(r)) === (-2)) do yield; while ((found_114 = scope_44.take(r)) === (-2));
p.spans.framing(r, 2, "separator", from_115);
if (found_114 < 0) { p.fail(r, 10, 9, delimiters_43); if (false || false) break attempt_28; break; }
const at_109 = r.position;
const mark_110 = marks.open(r, start_108);
attempt_111: {
let tag_113;
const from_122 = r.position;
p.spans.mark(r, 9, "open", from_122, index[2]);
const from_119 = r.position;
let found_118;
if ((found_118 = scope_117.take(r)) === (-2)) do yield; while ((found_118 = scope_117.take(r)) === (-2));
p.spans.framing(r, 9, "initiator", from_119);
if (found_118 < 0) { p.fail(r, 26, 9, delimiters_116); break attempt_111; }
const scanner_120 = scope_44.scanner(coding_3, text_13, undefined);
let bits_121;
try { if ((bits_121 = scanner_120.scan(r)) === (-2)) do yield; while ((bits_121 = scanner_120.scan(r)) === (-2)); } catch (error) { p.fault(r, 27, 9, error); break attempt_111; }
if (bits_121 > p.maxValueBits) { p.lacks(r, 28, 9, Infinity); }
p.spans.content(r, 9, bits_121, text_13);
tag_113 = scanner_120.read(r, bits_121);
if (r.hasReplaced && tag_113.includes("\ufffd")) p.replaced(r, 9, bits_121, scanner_120.coding, false);
r.pos += bits_121;
if (tag_113 !== undefined) {
{ const n = q.n; slots[n] = 74; slots[n + 1] = tag_113; q.n = n + 2; }
}
p.spans.mark(r, 9, "close", from_122, index[2]);
marks.top = mark_110;
if (tag_113 !== undefined) {  count_105++; }
absentCount_46 = 0;
continue array_106;
}
if (false || !p.back(r, 29, 9, mark_110)) break attempt_28;
absentCount_46 += 4 - ordinal_107;
r.seek(start_108); p.spans.mark(r, 2, "rewind", start_108);
break;
}
if (count_105 === 0) { const n = q.n; slots[n] = 75; slots[n + 1] = undefined; q.n = n + 2; }
}
{
let count_123 = 0;
array_124: for (let ordinal_125 = 1; ordinal_125 <= 1; ordinal_125++) {
const start_126 = r.position;
const from_133 = r.position;
let found_132;
if ((found_132 = scope_44.take(r)) === (-2)) do yield; while ((found_132 = scope_44.take(r)) === (-2));
p.spans.framing(r, 2, "separator", from_133);
if (found_132 < 0) { p.fail(r, 10, 10, delimiters_43); if (false || false) break attempt_28; break; }
const at_127 = r.position;
const mark_128 = marks.open(r, start_126);
for (let left_137 = absentCount_46; left_137 > 0; left_137--) {
const from = r.position;
let boundary_134;
if ((boundary_134 = scope_37.atBoundary(r)) === (-2)) do yield; while ((boundary_134 = scope_37.atBoundary(r)) === (-2));
if (boundary_134 >= 0) break;
const from_136 = r.position;
let found_135;
if ((found_135 = scope_44.take(r)) === (-2)) do yield; while ((found_135 = scope_44.take(r)) === (-2));
p.spans.framing(r, 2, "separator", from_136);
if (r.position === from) break;
}
attempt_129: {
let note_131;
const from_144 = r.position;
p.spans.mark(r, 10, "open", from_144, undefined);
const from_141 = r.position;
let found_140;
if ((found_140 = scope_139.take(r)) === (-2)) do yield; while ((found_140 = scope_139.take(r)) === (-2));
p.spans.framing(r, 10, "initiator", from_141);
if (found_140 < 0) { p.fail(r, 30, 10, delimiters_138); break attempt_129; }
const scanner_142 = scope_44.scanner(coding_3, text_13, undefined);
let bits_143;
try { if ((bits_143 = scanner_142.scan(r)) === (-2)) do yield; while ((bits_143 = scanner_142.scan(r)) === (-2)); } catch (error) { p.fault(r, 31, 10, error); break attempt_129; }
if (bits_143 > p.maxValueBits) { p.lacks(r, 32, 10, Infinity); }
p.spans.content(r, 10, bits_143, text_13);
note_131 = scanner_142.read(r, bits_143);
if (r.hasReplaced && note_131.includes("\ufffd")) p.replaced(r, 10, bits_143, scanner_142.coding, false);
r.pos += bits_143;
if (note_131 !== undefined) {
{ const n = q.n; slots[n] = 82; slots[n + 1] = note_131; q.n = n + 2; }
}
p.spans.mark(r, 10, "close", from_144, undefined);
marks.top = mark_128;
if (note_131 !== undefined) {  count_123++; }
absentCount_46 = 0;
continue array_124;
}
if (false || !p.back(r, 33, 10, mark_128)) break attempt_28;
absentCount_46 += 2 - ordinal_125;
r.seek(start_126); p.spans.mark(r, 2, "rewind", start_126);
break;
}
}
}
{
let code_145;
const from_147 = r.position;
p.spans.mark(r, 11, "open", from_147, undefined);
let calculated_146;
try { calculated_146 = fn.upperCase(fn.substring(((sale_kept_31.kept0 ?? rt.retained.valueless(sale_kept_31.kept0, "item-name", undefined))), 1, 2)); } catch (error) { p.fault(r, 34, 11, error); break attempt_28; }
code_145 = calculated_146;
{ const n = q.n; slots[n] = 90; slots[n + 1] = code_145; q.n = n + 2; }
p.spans.mark(r, 11, "close", from_147, undefined);
}
sale_30 = true;
}
const from_150 = r.position;
let found_149;
if ((found_149 = scope_148.take(r)) === (-2)) do yield; while ((found_149 = scope_148.take(r)) === (-2));
p.spans.framing(r, 2, "terminator", from_150);
if (found_149 < 0) { p.fail(r, 5, 2, delimiters_36); break attempt_28; }
{ const n = q.n; slots[n] = 17; slots[n + 1] = undefined; q.n = n + 2; }
p.spans.mark(r, 2, "close", from_152, index[1]);
marks.top = mark_27;
if (sale_30 !== undefined) {  count_22++; }
continue array_23;
}
if (false || !p.back(r, 35, 2, mark_27)) return false;
break;
}
if (count_22 === 0) { const n = q.n; slots[n] = 19; slots[n + 1] = undefined; q.n = n + 2; }
}
shop_2 = true;
}
const from_154 = r.position;
let found_153;
if ((found_153 = scope_5.take(r)) === (-2)) do yield; while ((found_153 = scope_5.take(r)) === (-2));
p.spans.framing(r, 0, "terminator", from_154);
if (found_153 < 0) { p.fail(r, 36, 0, delimiters_4); return false; }
{ const n = q.n; slots[n] = 1; slots[n + 1] = undefined; q.n = n + 2; }
p.spans.mark(r, 0, "close", from_156, undefined);
if (!repeat) {
let end_1;
if ((end_1 = p.atEnd()) === (-2)) do yield; while ((end_1 = p.atEnd()) === (-2));
if (end_1 < 0) { p.fail(r, 0, 0); return false; }
return true;
}
if (r.position === start) { p.fail(r, 37, 0); return false; }
}
} };
}], [{ "records": [0], "objects": false, "validate": true, "recover": [2], "repeat": false }, function (rt, plugIns) {
"use strict";
const fn = rt.fn;
const sites_143 = [["LEFT_OVER_DATA", "data is left over", "shop.dfdl.xsd", 17], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 20], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 20], ["INVALID_VALUE", "xs:int", "shop.dfdl.xsd", 20], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 20], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 17], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 21], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 28], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 29], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 29], ["INVALID_VALUE", "xs:date", "shop.dfdl.xsd", 29], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 28], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 30], ["DELIMITER_NOT_FOUND", "the escape block has no end", "shop.dfdl.xsd", 30], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 30], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 35], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 35], ["INVALID_VALUE", "xs:long", "shop.dfdl.xsd", 35], ["NO_MATCHING_BRANCH", "no branch of the choice matches", "shop.dfdl.xsd", 36], ["EXPRESSION_FAILED", "a branch of the choice", "shop.dfdl.xsd", 36], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 37], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 37], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 37], ["INVALID_VALUE", "xs:decimal", "shop.dfdl.xsd", 37], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 38], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 41], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 41], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 46], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 46], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 46], ["EXPRESSION_FAILED", "an occurrence of tag", "shop.dfdl.xsd", 46], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 47], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 47], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 47], ["EXPRESSION_FAILED", "an occurrence of note", "shop.dfdl.xsd", 47], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 49], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 21], ["EXPRESSION_FAILED", "an occurrence of sale", "shop.dfdl.xsd", 21]];
const scope_0 = rt.Scope.empty;
const coding_4 = rt.factories.coding({ "encoding": "UTF-8", "utf16Width": "fixed", "encodingErrorPolicy": "replace", "bitOrder": "mostSignificantBitFirst", "aligned": true }, plugIns);
const delimiters_5 = rt.factories.delimiters({ "kind": "terminator", "literals": "!", "coding": coding_4, "ignoreCase": false, "mustHaveLength": false }, plugIns);
const scope_6 = scope_0.with(delimiters_5);
const delimiters_12 = rt.factories.delimiters({ "kind": "terminator", "literals": ":", "coding": coding_4, "ignoreCase": false, "mustHaveLength": true }, plugIns);
const scope_13 = scope_6.with(delimiters_12);
const text_14 = rt.factories.text({ "coding": coding_4 }, plugIns);
const scanner_15 = scope_13.scanner(coding_4, text_14, undefined);
const standardNumber_17 = rt.factories.standardNumber({ "type": "int", "textStandardBase": "10", "textNumberPattern": "#,##0.###;-#,##0.###", "textNumberCheckPolicy": "lax", "decimalSigned": "yes", "textNumberRounding": "explicit", "textNumberRoundingMode": "roundHalfEven", "textNumberRoundingIncrement": "0", "textStandardInfinityRep": "Inf", "textStandardNaNRep": "NaN", "textStandardZeroRep": "", "ignoreCase": "no", "textStandardDecimalSeparator": ".", "textStandardGroupingSeparator": ",", "textStandardExponentRep": "E" }, plugIns);
const delimiters_38 = rt.factories.delimiters({ "kind": "initiator", "literals": "#", "coding": coding_4, "ignoreCase": false, "mustHaveLength": false }, plugIns);
const scope_39 = scope_0.with(delimiters_38);
const delimiters_47 = new rt.Memo((key0) => rt.factories.delimiters({ "kind": "separator", "literals": key0, "coding": coding_4, "ignoreCase": false, "mustHaveLength": false }, plugIns));
const delimiters_41 = rt.factories.delimiters({ "kind": "terminator", "literals": ";", "coding": coding_4, "ignoreCase": false, "mustHaveLength": false }, plugIns);
const scope_42 = scope_6.with(delimiters_41);
const textCalendar_55 = rt.factories.textCalendar({ "type": "date", "minValidYear": "0", "maxValidYear": "9999", "calendarPatternKind": "explicit", "calendarPattern": "yyyyMMdd", "calendarCheckPolicy": "strict", "calendarTimeZone": "", "calendarObserveDST": "yes", "calendarFirstDayOfWeek": "Sunday", "calendarDaysInFirstWeek": "4", "calendarCenturyStart": "53", "calendarLanguage": "en" }, plugIns);
const escapeScheme_59 = rt.factories.escapeScheme({ "escapeKind": "escapeCharacter", "escapeCharacter": "\\", "escapeEscapeCharacter": "", "extraEscapedCharacters": "", "coding": coding_4 }, plugIns);
const facets_62 = rt.facetCheck("string", { "maxLength": 5 });
const nilLiteral_67 = rt.factories.nilLiteral({ "nilKind": "literalValue", "nilValue": "-", "ignoreCase": false, "text": text_14 }, plugIns);
const standardNumber_69 = rt.factories.standardNumber({ "type": "long", "textStandardBase": "10", "textNumberPattern": "#,##0.###;-#,##0.###", "textNumberCheckPolicy": "lax", "decimalSigned": "yes", "textNumberRounding": "explicit", "textNumberRoundingMode": "roundHalfEven", "textNumberRoundingIncrement": "0", "textStandardInfinityRep": "Inf", "textStandardNaNRep": "NaN", "textStandardZeroRep": "", "ignoreCase": "no", "textStandardDecimalSeparator": ".", "textStandardGroupingSeparator": ",", "textStandardExponentRep": "E" }, plugIns);
const delimiters_78 = rt.factories.delimiters({ "kind": "initiator", "literals": "$", "coding": coding_4, "ignoreCase": false, "mustHaveLength": true }, plugIns);
const scope_79 = scope_0.with(delimiters_78);
const standardNumber_83 = rt.factories.standardNumber({ "type": "decimal", "textStandardBase": "10", "textNumberPattern": "0.00", "textNumberCheckPolicy": "lax", "decimalSigned": "yes", "textNumberRounding": "explicit", "textNumberRoundingMode": "roundHalfEven", "textNumberRoundingIncrement": "0", "textStandardInfinityRep": "Inf", "textStandardNaNRep": "NaN", "textStandardZeroRep": "", "ignoreCase": "no", "textStandardDecimalSeparator": ".", "textStandardGroupingSeparator": ",", "textStandardExponentRep": "E" }, plugIns);
const delimiters_89 = rt.factories.delimiters({ "kind": "initiator", "literals": "*", "coding": coding_4, "ignoreCase": false, "mustHaveLength": true }, plugIns);
const scope_90 = scope_0.with(delimiters_89);
const pattern_97 = rt.factories.pattern({ "source": "\\d+", "coding": coding_4 }, plugIns);
const delimiters_109 = rt.factories.delimiters({ "kind": "initiator", "literals": "+", "coding": coding_4, "ignoreCase": false, "mustHaveLength": false }, plugIns);
const scope_110 = scope_0.with(delimiters_109);
const delimiters_127 = rt.factories.delimiters({ "kind": "initiator", "literals": "?", "coding": coding_4, "ignoreCase": false, "mustHaveLength": false }, plugIns);
const scope_128 = scope_0.with(delimiters_127);
const scope_134 = scope_0.with(delimiters_41);
return { "sites": sites_143, "arrayDepth": 2, "textEncoding": "UTF-8", "run": function* parse(p) {
const r = p.data;
const q = p.events, marks = p.marks, variables = p.variables, index = p.index, slots = q.slots;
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
{ const n = q.n; slots[n] = 0; slots[n + 1] = undefined; q.n = n + 2; }
{
{
let count_11;
let bits_16;
try { if ((bits_16 = scanner_15.scan(r)) === (-2)) do yield; while ((bits_16 = scanner_15.scan(r)) === (-2)); } catch (error) { p.fault(r, 1, 1, error); return false; }
if (bits_16 > p.maxValueBits) { p.lacks(r, 2, 1, Infinity); }
count_11 = text_14.digits(r.bytes, (r.pos >>> 3), bits_16, p.limits.numberDigits);
if (count_11 < 0 || count_11 > 2147483647) {
count_11 = scanner_15.read(r, bits_16);
if (r.hasReplaced && count_11.includes("\ufffd")) p.replaced(r, 1, bits_16, scanner_15.coding, false);
const raw_18 = count_11;
try { count_11 = standardNumber_17.parse(raw_18, p.limits.numberDigits); } catch (error) { p.fault(r, 1, 1, error); return false; }
if (count_11 === undefined) { p.fail(r, 3, 1, raw_18, standardNumber_17); return false; }
}
r.pos += bits_16;
let found_19;
if ((found_19 = scope_13.take(r)) === (-2)) do yield; while ((found_19 = scope_13.take(r)) === (-2));
if (found_19 < 0) { p.fail(r, 4, 1, delimiters_12); return false; }
{ const n = q.n; slots[n] = 10; slots[n + 1] = count_11; q.n = n + 2; }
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
attempt_27: {
let sale_29;
const at_30 = r.position, hold_31 = p.recovery.hold(r, start_24);
const follows_34 = function* (isDue) {
const origin = r.position;
try {
let found_35;
if ((found_35 = scope_6.take(r)) === (-2)) do yield; while ((found_35 = scope_6.take(r)) === (-2));
if (found_35 < 0) { p.fail(r, 5, 0, delimiters_5); return false; }
let end_36;
if ((end_36 = p.atEnd()) === (-2)) do yield; while ((end_36 = p.atEnd()) === (-2));
if (end_36 === 0) return true;
return false;
} finally {
}
};
good_32: {
bad_33: {
const sale_kept_37 = { kept0: undefined };
let found_40;
if ((found_40 = scope_39.take(r)) === (-2)) do yield; while ((found_40 = scope_39.take(r)) === (-2));
if (found_40 < 0) { p.fail(r, 6, 2, delimiters_38); break bad_33; }
{ const n = q.n; slots[n] = 16; slots[n + 1] = undefined; q.n = n + 2; }
{
{
let delimiters_48;
try { delimiters_48 = delimiters_47.get((variables.constant(4))); } catch (error) { p.fault(r, 7, 2, error); break bad_33; }
const scope_49 = scope_42.with(delimiters_48);
let isDue_50 = false;
let absentCount_51 = 0;
{
let date_52;
const scanner_53 = scope_49.scanner(coding_4, text_14, undefined);
let bits_54;
try { if ((bits_54 = scanner_53.scan(r)) === (-2)) do yield; while ((bits_54 = scanner_53.scan(r)) === (-2)); } catch (error) { p.fault(r, 8, 3, error); break bad_33; }
if (bits_54 > p.maxValueBits) { p.lacks(r, 9, 3, Infinity); }
date_52 = scanner_53.read(r, bits_54);
if (r.hasReplaced && date_52.includes("\ufffd")) p.replaced(r, 3, bits_54, scanner_53.coding, false);
const raw_56 = date_52;
date_52 = textCalendar_55.parse(raw_56, p.limits.numberDigits);
if (date_52 === undefined) { p.fail(r, 10, 3, raw_56, textCalendar_55); break bad_33; }
r.pos += bits_54;
{ const n = q.n; slots[n] = 26; slots[n + 1] = date_52; q.n = n + 2; }
absentCount_51 = 0;
isDue_50 = true;
}
{
let found_58;
if ((found_58 = scope_49.take(r)) === (-2)) do yield; while ((found_58 = scope_49.take(r)) === (-2));
if (found_58 < 0) { p.fail(r, 11, 4, delimiters_48); break bad_33; }
let item_name_57;
const scanner_60 = scope_49.scanner(coding_4, text_14, escapeScheme_59);
let bits_61;
try { if ((bits_61 = scanner_60.scan(r)) === (-2)) do yield; while ((bits_61 = scanner_60.scan(r)) === (-2)); } catch (error) { p.fault(r, 12, 4, error); break bad_33; }
if (bits_61 < 0) { p.fail(r, 13, 4); break bad_33; }
if (bits_61 > p.maxValueBits) { p.lacks(r, 14, 4, Infinity); }
item_name_57 = scanner_60.read(r, bits_61);
if (r.hasReplaced && item_name_57.includes("\ufffd")) p.replaced(r, 4, bits_61, scanner_60.coding, false);
r.pos += bits_61;
sale_kept_37.kept0 = item_name_57;
p.validate(12, 4, item_name_57, facets_62);
{ const n = q.n; slots[n] = 34; slots[n + 1] = item_name_57; q.n = n + 2; }
absentCount_51 = 0;
}
{
let found_64;
if ((found_64 = scope_49.take(r)) === (-2)) do yield; while ((found_64 = scope_49.take(r)) === (-2));
if (found_64 < 0) { p.fail(r, 11, 5, delimiters_48); break bad_33; }
let units_63;
const scanner_65 = scope_49.scanner(coding_4, text_14, undefined);
let bits_66;
try { if ((bits_66 = scanner_65.scan(r)) === (-2)) do yield; while ((bits_66 = scanner_65.scan(r)) === (-2)); } catch (error) { p.fault(r, 15, 5, error); break bad_33; }
if (bits_66 > p.maxValueBits) { p.lacks(r, 16, 5, Infinity); }
const isNil_68 = true && nilLiteral_67.matches(r, bits_66);
if (isNil_68) units_63 = null; else {
units_63 = scanner_65.read(r, bits_66);
if (r.hasReplaced && units_63.includes("\ufffd")) p.replaced(r, 5, bits_66, scanner_65.coding, false);
const raw_70 = units_63;
try { units_63 = standardNumber_69.parse(raw_70, p.limits.numberDigits); } catch (error) { p.fault(r, 15, 5, error); break bad_33; }
if (units_63 === undefined) { p.fail(r, 17, 5, raw_70, standardNumber_69); break bad_33; }
}
r.pos += bits_66;
{ const n = q.n; slots[n] = 42; slots[n + 1] = units_63; q.n = n + 2; }
absentCount_51 = 0;
}
{
let found_71;
if ((found_71 = scope_49.take(r)) === (-2)) do yield; while ((found_71 = scope_49.take(r)) === (-2));
if (found_71 < 0) { p.fail(r, 11, 2, delimiters_48); break bad_33; }
const start_73 = r.position;
chosen_72: {
tried_76: {
const mark_74 = marks.open(r, start_73);
branch_75: {
let cash_77;
let found_80;
if ((found_80 = scope_79.take(r)) === (-2)) do yield; while ((found_80 = scope_79.take(r)) === (-2));
if (found_80 < 0) { p.fail(r, 20, 6, delimiters_78); break branch_75; }
marks.resolve(mark_74);
const scanner_81 = scope_49.scanner(coding_4, text_14, undefined);
let bits_82;
try { if ((bits_82 = scanner_81.scan(r)) === (-2)) do yield; while ((bits_82 = scanner_81.scan(r)) === (-2)); } catch (error) { p.fault(r, 21, 6, error); break branch_75; }
if (bits_82 > p.maxValueBits) { p.lacks(r, 22, 6, Infinity); }
cash_77 = scanner_81.read(r, bits_82);
if (r.hasReplaced && cash_77.includes("\ufffd")) p.replaced(r, 6, bits_82, scanner_81.coding, false);
const raw_84 = cash_77;
try { cash_77 = standardNumber_83.parse(raw_84, p.limits.numberDigits); } catch (error) { p.fault(r, 21, 6, error); break branch_75; }
if (cash_77 === undefined) { p.fail(r, 23, 6, raw_84, standardNumber_83); break branch_75; }
r.pos += bits_82;
{ const n = q.n; slots[n] = 50; slots[n + 1] = cash_77; q.n = n + 2; }
marks.top = mark_74;
break chosen_72;
}
if (!p.back(r, 19, 2, mark_74)) break bad_33;
}
tried_87: {
const mark_85 = marks.last(r);
branch_86: {
let card_88;
let found_91;
if ((found_91 = scope_90.take(r)) === (-2)) do yield; while ((found_91 = scope_90.take(r)) === (-2));
if (found_91 < 0) { p.fail(r, 24, 7, delimiters_89); break branch_86; }
marks.resolve(mark_85);
{ const n = q.n; slots[n] = 56; slots[n + 1] = undefined; q.n = n + 2; }
{
{
let digits_96;
let bits_98;
try { if ((bits_98 = pattern_97.match(r)) === (-2)) do yield; while ((bits_98 = pattern_97.match(r)) === (-2)); } catch (error) { p.fault(r, 25, 8, error); break branch_86; }
if (bits_98 < 0) bits_98 = 0;
if (bits_98 > p.maxValueBits) { p.lacks(r, 26, 8, Infinity); }
digits_96 = text_14.read(r, bits_98, false);
if (r.hasReplaced && digits_96.includes("\ufffd")) p.replaced(r, 8, bits_98, text_14.coding, false);
r.pos += bits_98;
{ const n = q.n; slots[n] = 66; slots[n + 1] = digits_96; q.n = n + 2; }
}
card_88 = true;
}
{ const n = q.n; slots[n] = 57; slots[n + 1] = undefined; q.n = n + 2; }
marks.top = mark_85;
break chosen_72;
}
marks.top = mark_85;
if (!marks.isResolved(mark_85)) p.failChoice(r, 18, start_73);
break bad_33;
}
}
absentCount_51 = 0;
}
{
let count_99 = 0;
array_100: for (let ordinal_101 = 1; ordinal_101 <= 3; ordinal_101++) {
if (q.n > q.pauseAt) yield 1;
index[2] = count_99 + 1;
const start_102 = r.position;
let found_108;
if ((found_108 = scope_49.take(r)) === (-2)) do yield; while ((found_108 = scope_49.take(r)) === (-2));
if (found_108 < 0) { p.fail(r, 11, 9, delimiters_48); if (false || false) break bad_33; break; }
const at_103 = r.position;
const mark_104 = marks.open(r, start_102);
attempt_105: {
let tag_107;
let found_111;
if ((found_111 = scope_110.take(r)) === (-2)) do yield; while ((found_111 = scope_110.take(r)) === (-2));
if (found_111 < 0) { p.fail(r, 27, 9, delimiters_109); break attempt_105; }
const scanner_112 = scope_49.scanner(coding_4, text_14, undefined);
let bits_113;
try { if ((bits_113 = scanner_112.scan(r)) === (-2)) do yield; while ((bits_113 = scanner_112.scan(r)) === (-2)); } catch (error) { p.fault(r, 28, 9, error); break attempt_105; }
if (bits_113 > p.maxValueBits) { p.lacks(r, 29, 9, Infinity); }
tag_107 = scanner_112.read(r, bits_113);
if (r.hasReplaced && tag_107.includes("\ufffd")) p.replaced(r, 9, bits_113, scanner_112.coding, false);
r.pos += bits_113;
if (tag_107 !== undefined) {
{ const n = q.n; slots[n] = 74; slots[n + 1] = tag_107; q.n = n + 2; }
}
marks.top = mark_104;
if (tag_107 !== undefined) {  count_99++; }
absentCount_51 = 0;
continue array_100;
}
if (false || !p.back(r, 30, 9, mark_104)) break bad_33;
absentCount_51 += 4 - ordinal_101;
r.seek(start_102);
break;
}
if (count_99 === 0) { const n = q.n; slots[n] = 75; slots[n + 1] = undefined; q.n = n + 2; }
}
{
let count_114 = 0;
array_115: for (let ordinal_116 = 1; ordinal_116 <= 1; ordinal_116++) {
const start_117 = r.position;
let found_123;
if ((found_123 = scope_49.take(r)) === (-2)) do yield; while ((found_123 = scope_49.take(r)) === (-2));
if (found_123 < 0) { p.fail(r, 11, 10, delimiters_48); if (false || false) break bad_33; break; }
const at_118 = r.position;
const mark_119 = marks.open(r, start_117);
for (let left_126 = absentCount_51; left_126 > 0; left_126--) {
const from = r.position;
let boundary_124;
if ((boundary_124 = scope_42.atBoundary(r)) === (-2)) do yield; while ((boundary_124 = scope_42.atBoundary(r)) === (-2));
if (boundary_124 >= 0) break;
let found_125;
if ((found_125 = scope_49.take(r)) === (-2)) do yield; while ((found_125 = scope_49.take(r)) === (-2));
if (r.position === from) break;
}
attempt_120: {
let note_122;
let found_129;
if ((found_129 = scope_128.take(r)) === (-2)) do yield; while ((found_129 = scope_128.take(r)) === (-2));
if (found_129 < 0) { p.fail(r, 31, 10, delimiters_127); break attempt_120; }
const scanner_130 = scope_49.scanner(coding_4, text_14, undefined);
let bits_131;
try { if ((bits_131 = scanner_130.scan(r)) === (-2)) do yield; while ((bits_131 = scanner_130.scan(r)) === (-2)); } catch (error) { p.fault(r, 32, 10, error); break attempt_120; }
if (bits_131 > p.maxValueBits) { p.lacks(r, 33, 10, Infinity); }
note_122 = scanner_130.read(r, bits_131);
if (r.hasReplaced && note_122.includes("\ufffd")) p.replaced(r, 10, bits_131, scanner_130.coding, false);
r.pos += bits_131;
if (note_122 !== undefined) {
{ const n = q.n; slots[n] = 82; slots[n + 1] = note_122; q.n = n + 2; }
}
marks.top = mark_119;
if (note_122 !== undefined) {  count_114++; }
absentCount_51 = 0;
continue array_115;
}
if (false || !p.back(r, 34, 10, mark_119)) break bad_33;
absentCount_51 += 2 - ordinal_116;
r.seek(start_117);
break;
}
}
}
{
let code_132;
let calculated_133;
try { calculated_133 = fn.upperCase(fn.substring(((sale_kept_37.kept0 ?? rt.retained.valueless(sale_kept_37.kept0, "item-name", undefined))), 1, 2)); } catch (error) { p.fault(r, 35, 11, error); break bad_33; }
code_132 = calculated_133;
{ const n = q.n; slots[n] = 90; slots[n + 1] = code_132; q.n = n + 2; }
}
sale_29 = true;
}
let found_135;
if ((found_135 = scope_134.take(r)) === (-2)) do yield; while ((found_135 = scope_134.take(r)) === (-2));
if (found_135 < 0) { p.fail(r, 6, 2, delimiters_41); break bad_33; }
{ const n = q.n; slots[n] = 17; slots[n + 1] = undefined; q.n = n + 2; }
try { p.recovery.accept(r, hold_31); } catch (error) { p.fault(r, 36, 2, error); break attempt_27; }
break good_32;
}
if (!(yield* p.recovery.reject(r, { "site": 36, "id": 2, "hold": hold_31, "start": start_24, "at": at_30, "doubted": false && marks.isUncertain(mark_26 >= 0 ? mark_26 : hold_31), "absent": mark_26 >= 0 && !marks.isResolved(mark_26) ? undefined : undefined, "follows": mark_26 >= 0 && !marks.isResolved(mark_26) ? () => follows_34(undefined) : undefined, "skips": [{ "scans": true, "probe": function* () {
try {
let delimiters_140;
try { delimiters_140 = delimiters_47.get((variables.constant(4))); } catch (error) { p.fault(r, 7, 2, error); return false; }
if (!(yield* p.recovery.scan(r, scope_42, [delimiters_41, delimiters_140], text_14, escapeScheme_59))) return false;
let found_139;
if ((found_139 = scope_42.take(r)) === (-2)) do yield; while ((found_139 = scope_42.take(r)) === (-2));
return true;
} finally {  }
} }, { "scans": true, "probe": function* () {
try {
if (!(yield* p.recovery.scan(r, scope_42, [], undefined, undefined))) return false;
let found_139;
if ((found_139 = scope_42.take(r)) === (-2)) do yield; while ((found_139 = scope_42.take(r)) === (-2));
return true;
} finally {  }
} }] }))) break attempt_27;
if (mark_26 >= 0) marks.top = mark_26;
rejected++;
continue array_22;
}
marks.top = mark_26;
if (sale_29 !== undefined) {  count_21++; }
continue array_22;
}
if (false || !p.back(r, 37, 2, mark_26)) return false;
break;
}
if (count_21 === 0) { const n = q.n; slots[n] = 19; slots[n + 1] = undefined; q.n = n + 2; }
}
shop_3 = true;
}
let found_141;
if ((found_141 = scope_6.take(r)) === (-2)) do yield; while ((found_141 = scope_6.take(r)) === (-2));
if (found_141 < 0) { p.fail(r, 5, 0, delimiters_5); return false; }
{ const n = q.n; slots[n] = 1; slots[n + 1] = undefined; q.n = n + 2; }
let end_1;
if ((end_1 = p.atEnd()) === (-2)) do yield; while ((end_1 = p.atEnd()) === (-2));
if (end_1 < 0) { p.fail(r, 0, 0); return false; }
return true;
} };
}], [{ "records": [0], "objects": false, "validate": true, "recover": [0], "repeat": true }, function (rt, plugIns) {
"use strict";
const fn = rt.fn;
const sites_141 = [["LEFT_OVER_DATA", "data is left over", "shop.dfdl.xsd", 17], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 20], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 20], ["INVALID_VALUE", "xs:int", "shop.dfdl.xsd", 20], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 20], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 21], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 28], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 29], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 29], ["INVALID_VALUE", "xs:date", "shop.dfdl.xsd", 29], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 28], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 30], ["DELIMITER_NOT_FOUND", "the escape block has no end", "shop.dfdl.xsd", 30], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 30], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 35], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 35], ["INVALID_VALUE", "xs:long", "shop.dfdl.xsd", 35], ["NO_MATCHING_BRANCH", "no branch of the choice matches", "shop.dfdl.xsd", 36], ["EXPRESSION_FAILED", "a branch of the choice", "shop.dfdl.xsd", 36], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 37], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 37], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 37], ["INVALID_VALUE", "xs:decimal", "shop.dfdl.xsd", 37], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 38], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 41], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 41], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 46], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 46], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 46], ["EXPRESSION_FAILED", "an occurrence of tag", "shop.dfdl.xsd", 46], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 47], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 47], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 47], ["EXPRESSION_FAILED", "an occurrence of note", "shop.dfdl.xsd", 47], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 49], ["EXPRESSION_FAILED", "an occurrence of sale", "shop.dfdl.xsd", 21], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 17], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 17], ["LEFT_OVER_DATA", "a message consumes no data, so data is left over", "shop.dfdl.xsd", 17]];
const scope_0 = rt.Scope.empty;
const coding_8 = rt.factories.coding({ "encoding": "UTF-8", "utf16Width": "fixed", "encodingErrorPolicy": "replace", "bitOrder": "mostSignificantBitFirst", "aligned": true }, plugIns);
const delimiters_9 = rt.factories.delimiters({ "kind": "terminator", "literals": "!", "coding": coding_8, "ignoreCase": false, "mustHaveLength": false }, plugIns);
const scope_10 = scope_0.with(delimiters_9);
const delimiters_16 = rt.factories.delimiters({ "kind": "terminator", "literals": ":", "coding": coding_8, "ignoreCase": false, "mustHaveLength": true }, plugIns);
const scope_17 = scope_10.with(delimiters_16);
const text_18 = rt.factories.text({ "coding": coding_8 }, plugIns);
const scanner_19 = scope_17.scanner(coding_8, text_18, undefined);
const standardNumber_21 = rt.factories.standardNumber({ "type": "int", "textStandardBase": "10", "textNumberPattern": "#,##0.###;-#,##0.###", "textNumberCheckPolicy": "lax", "decimalSigned": "yes", "textNumberRounding": "explicit", "textNumberRoundingMode": "roundHalfEven", "textNumberRoundingIncrement": "0", "textStandardInfinityRep": "Inf", "textStandardNaNRep": "NaN", "textStandardZeroRep": "", "ignoreCase": "no", "textStandardDecimalSeparator": ".", "textStandardGroupingSeparator": ",", "textStandardExponentRep": "E" }, plugIns);
const delimiters_35 = rt.factories.delimiters({ "kind": "initiator", "literals": "#", "coding": coding_8, "ignoreCase": false, "mustHaveLength": false }, plugIns);
const scope_36 = scope_0.with(delimiters_35);
const delimiters_44 = new rt.Memo((key0) => rt.factories.delimiters({ "kind": "separator", "literals": key0, "coding": coding_8, "ignoreCase": false, "mustHaveLength": false }, plugIns));
const delimiters_38 = rt.factories.delimiters({ "kind": "terminator", "literals": ";", "coding": coding_8, "ignoreCase": false, "mustHaveLength": false }, plugIns);
const scope_39 = scope_10.with(delimiters_38);
const textCalendar_52 = rt.factories.textCalendar({ "type": "date", "minValidYear": "0", "maxValidYear": "9999", "calendarPatternKind": "explicit", "calendarPattern": "yyyyMMdd", "calendarCheckPolicy": "strict", "calendarTimeZone": "", "calendarObserveDST": "yes", "calendarFirstDayOfWeek": "Sunday", "calendarDaysInFirstWeek": "4", "calendarCenturyStart": "53", "calendarLanguage": "en" }, plugIns);
const escapeScheme_56 = rt.factories.escapeScheme({ "escapeKind": "escapeCharacter", "escapeCharacter": "\\", "escapeEscapeCharacter": "", "extraEscapedCharacters": "", "coding": coding_8 }, plugIns);
const facets_59 = rt.facetCheck("string", { "maxLength": 5 });
const nilLiteral_64 = rt.factories.nilLiteral({ "nilKind": "literalValue", "nilValue": "-", "ignoreCase": false, "text": text_18 }, plugIns);
const standardNumber_66 = rt.factories.standardNumber({ "type": "long", "textStandardBase": "10", "textNumberPattern": "#,##0.###;-#,##0.###", "textNumberCheckPolicy": "lax", "decimalSigned": "yes", "textNumberRounding": "explicit", "textNumberRoundingMode": "roundHalfEven", "textNumberRoundingIncrement": "0", "textStandardInfinityRep": "Inf", "textStandardNaNRep": "NaN", "textStandardZeroRep": "", "ignoreCase": "no", "textStandardDecimalSeparator": ".", "textStandardGroupingSeparator": ",", "textStandardExponentRep": "E" }, plugIns);
const delimiters_75 = rt.factories.delimiters({ "kind": "initiator", "literals": "$", "coding": coding_8, "ignoreCase": false, "mustHaveLength": true }, plugIns);
const scope_76 = scope_0.with(delimiters_75);
const standardNumber_80 = rt.factories.standardNumber({ "type": "decimal", "textStandardBase": "10", "textNumberPattern": "0.00", "textNumberCheckPolicy": "lax", "decimalSigned": "yes", "textNumberRounding": "explicit", "textNumberRoundingMode": "roundHalfEven", "textNumberRoundingIncrement": "0", "textStandardInfinityRep": "Inf", "textStandardNaNRep": "NaN", "textStandardZeroRep": "", "ignoreCase": "no", "textStandardDecimalSeparator": ".", "textStandardGroupingSeparator": ",", "textStandardExponentRep": "E" }, plugIns);
const delimiters_86 = rt.factories.delimiters({ "kind": "initiator", "literals": "*", "coding": coding_8, "ignoreCase": false, "mustHaveLength": true }, plugIns);
const scope_87 = scope_0.with(delimiters_86);
const pattern_94 = rt.factories.pattern({ "source": "\\d+", "coding": coding_8 }, plugIns);
const delimiters_106 = rt.factories.delimiters({ "kind": "initiator", "literals": "+", "coding": coding_8, "ignoreCase": false, "mustHaveLength": false }, plugIns);
const scope_107 = scope_0.with(delimiters_106);
const delimiters_124 = rt.factories.delimiters({ "kind": "initiator", "literals": "?", "coding": coding_8, "ignoreCase": false, "mustHaveLength": false }, plugIns);
const scope_125 = scope_0.with(delimiters_124);
const scope_131 = scope_0.with(delimiters_38);
return { "sites": sites_141, "arrayDepth": 2, "textEncoding": "UTF-8", "run": function* parse(p) {
const r = p.data;
const q = p.events, marks = p.marks, variables = p.variables, index = p.index, slots = q.slots;
r.lsb = false;
if (variables.values[0] === undefined) {  variables.values[0] = "UTF-8"; }
if (variables.values[1] === undefined) {  variables.values[1] = "bigEndian"; }
if (variables.values[2] === undefined) {  variables.values[2] = "ieee"; }
if (variables.values[3] === undefined) {  variables.values[3] = "%LF;"; }
if (variables.values[4] === undefined) {  variables.values[4] = ","; }
variables.start();
let mark_140;
if ((mark_140 = p.takeByteOrderMark("UTF-8")) === (-2)) do yield; while ((mark_140 = p.takeByteOrderMark("UTF-8")) === (-2));
for (;;) {
if (r.pos + 8 > r.end) { let end_1;
if ((end_1 = p.atEnd()) === (-2)) do yield; while ((end_1 = p.atEnd()) === (-2)); if (end_1 === 0) return true; }
if (q.n > q.pauseAt) yield 1;
const start = r.position;
let shop_2;
const at_3 = r.position, hold_4 = p.recovery.hold(r, at_3);
good_5: {
bad_6: {
{ const n = q.n; slots[n] = 0; slots[n + 1] = undefined; q.n = n + 2; }
{
{
let count_15;
let bits_20;
try { if ((bits_20 = scanner_19.scan(r)) === (-2)) do yield; while ((bits_20 = scanner_19.scan(r)) === (-2)); } catch (error) { p.fault(r, 1, 1, error); break bad_6; }
if (bits_20 > p.maxValueBits) { p.lacks(r, 2, 1, Infinity); }
count_15 = text_18.digits(r.bytes, (r.pos >>> 3), bits_20, p.limits.numberDigits);
if (count_15 < 0 || count_15 > 2147483647) {
count_15 = scanner_19.read(r, bits_20);
if (r.hasReplaced && count_15.includes("\ufffd")) p.replaced(r, 1, bits_20, scanner_19.coding, false);
const raw_22 = count_15;
try { count_15 = standardNumber_21.parse(raw_22, p.limits.numberDigits); } catch (error) { p.fault(r, 1, 1, error); break bad_6; }
if (count_15 === undefined) { p.fail(r, 3, 1, raw_22, standardNumber_21); break bad_6; }
}
r.pos += bits_20;
let found_23;
if ((found_23 = scope_17.take(r)) === (-2)) do yield; while ((found_23 = scope_17.take(r)) === (-2));
if (found_23 < 0) { p.fail(r, 4, 1, delimiters_16); break bad_6; }
{ const n = q.n; slots[n] = 10; slots[n + 1] = count_15; q.n = n + 2; }
}
{
let count_25 = 0;
array_26: for (let ordinal_27 = 1; ordinal_27 <= Infinity; ordinal_27++) {
if (q.n > q.pauseAt) yield 1;
index[1] = count_25 + 1;
const start_28 = r.position;
const at_29 = start_28;
const mark_30 = marks.open(r, start_28);
attempt_31: {
let sale_33;
const sale_kept_34 = { kept0: undefined };
let found_37;
if ((found_37 = scope_36.take(r)) === (-2)) do yield; while ((found_37 = scope_36.take(r)) === (-2));
if (found_37 < 0) { p.fail(r, 5, 2, delimiters_35); break attempt_31; }
{ const n = q.n; slots[n] = 16; slots[n + 1] = undefined; q.n = n + 2; }
{
{
let delimiters_45;
try { delimiters_45 = delimiters_44.get((variables.constant(4))); } catch (error) { p.fault(r, 6, 2, error); break attempt_31; }
const scope_46 = scope_39.with(delimiters_45);
let isDue_47 = false;
let absentCount_48 = 0;
{
let date_49;
const scanner_50 = scope_46.scanner(coding_8, text_18, undefined);
let bits_51;
try { if ((bits_51 = scanner_50.scan(r)) === (-2)) do yield; while ((bits_51 = scanner_50.scan(r)) === (-2)); } catch (error) { p.fault(r, 7, 3, error); break attempt_31; }
if (bits_51 > p.maxValueBits) { p.lacks(r, 8, 3, Infinity); }
date_49 = scanner_50.read(r, bits_51);
if (r.hasReplaced && date_49.includes("\ufffd")) p.replaced(r, 3, bits_51, scanner_50.coding, false);
const raw_53 = date_49;
date_49 = textCalendar_52.parse(raw_53, p.limits.numberDigits);
if (date_49 === undefined) { p.fail(r, 9, 3, raw_53, textCalendar_52); break attempt_31; }
r.pos += bits_51;
{ const n = q.n; slots[n] = 26; slots[n + 1] = date_49; q.n = n + 2; }
absentCount_48 = 0;
isDue_47 = true;
}
{
let found_55;
if ((found_55 = scope_46.take(r)) === (-2)) do yield; while ((found_55 = scope_46.take(r)) === (-2));
if (found_55 < 0) { p.fail(r, 10, 4, delimiters_45); break attempt_31; }
let item_name_54;
const scanner_57 = scope_46.scanner(coding_8, text_18, escapeScheme_56);
let bits_58;
try { if ((bits_58 = scanner_57.scan(r)) === (-2)) do yield; while ((bits_58 = scanner_57.scan(r)) === (-2)); } catch (error) { p.fault(r, 11, 4, error); break attempt_31; }
if (bits_58 < 0) { p.fail(r, 12, 4); break attempt_31; }
if (bits_58 > p.maxValueBits) { p.lacks(r, 13, 4, Infinity); }
item_name_54 = scanner_57.read(r, bits_58);
if (r.hasReplaced && item_name_54.includes("\ufffd")) p.replaced(r, 4, bits_58, scanner_57.coding, false);
r.pos += bits_58;
sale_kept_34.kept0 = item_name_54;
p.validate(11, 4, item_name_54, facets_59);
{ const n = q.n; slots[n] = 34; slots[n + 1] = item_name_54; q.n = n + 2; }
absentCount_48 = 0;
}
{
let found_61;
if ((found_61 = scope_46.take(r)) === (-2)) do yield; while ((found_61 = scope_46.take(r)) === (-2));
if (found_61 < 0) { p.fail(r, 10, 5, delimiters_45); break attempt_31; }
let units_60;
const scanner_62 = scope_46.scanner(coding_8, text_18, undefined);
let bits_63;
try { if ((bits_63 = scanner_62.scan(r)) === (-2)) do yield; while ((bits_63 = scanner_62.scan(r)) === (-2)); } catch (error) { p.fault(r, 14, 5, error); break attempt_31; }
if (bits_63 > p.maxValueBits) { p.lacks(r, 15, 5, Infinity); }
const isNil_65 = true && nilLiteral_64.matches(r, bits_63);
if (isNil_65) units_60 = null; else {
units_60 = scanner_62.read(r, bits_63);
if (r.hasReplaced && units_60.includes("\ufffd")) p.replaced(r, 5, bits_63, scanner_62.coding, false);
const raw_67 = units_60;
try { units_60 = standardNumber_66.parse(raw_67, p.limits.numberDigits); } catch (error) { p.fault(r, 14, 5, error); break attempt_31; }
if (units_60 === undefined) { p.fail(r, 16, 5, raw_67, standardNumber_66); break attempt_31; }
}
r.pos += bits_63;
{ const n = q.n; slots[n] = 42; slots[n + 1] = units_60; q.n = n + 2; }
absentCount_48 = 0;
}
{
let found_68;
if ((found_68 = scope_46.take(r)) === (-2)) do yield; while ((found_68 = scope_46.take(r)) === (-2));
if (found_68 < 0) { p.fail(r, 10, 2, delimiters_45); break attempt_31; }
const start_70 = r.position;
chosen_69: {
tried_73: {
const mark_71 = marks.open(r, start_70);
branch_72: {
let cash_74;
let found_77;
if ((found_77 = scope_76.take(r)) === (-2)) do yield; while ((found_77 = scope_76.take(r)) === (-2));
if (found_77 < 0) { p.fail(r, 19, 6, delimiters_75); break branch_72; }
marks.resolve(mark_71);
const scanner_78 = scope_46.scanner(coding_8, text_18, undefined);
let bits_79;
try { if ((bits_79 = scanner_78.scan(r)) === (-2)) do yield; while ((bits_79 = scanner_78.scan(r)) === (-2)); } catch (error) { p.fault(r, 20, 6, error); break branch_72; }
if (bits_79 > p.maxValueBits) { p.lacks(r, 21, 6, Infinity); }
cash_74 = scanner_78.read(r, bits_79);
if (r.hasReplaced && cash_74.includes("\ufffd")) p.replaced(r, 6, bits_79, scanner_78.coding, false);
const raw_81 = cash_74;
try { cash_74 = standardNumber_80.parse(raw_81, p.limits.numberDigits); } catch (error) { p.fault(r, 20, 6, error); break branch_72; }
if (cash_74 === undefined) { p.fail(r, 22, 6, raw_81, standardNumber_80); break branch_72; }
r.pos += bits_79;
{ const n = q.n; slots[n] = 50; slots[n + 1] = cash_74; q.n = n + 2; }
marks.top = mark_71;
break chosen_69;
}
if (!p.back(r, 18, 2, mark_71)) break attempt_31;
}
tried_84: {
const mark_82 = marks.last(r);
branch_83: {
let card_85;
let found_88;
if ((found_88 = scope_87.take(r)) === (-2)) do yield; while ((found_88 = scope_87.take(r)) === (-2));
if (found_88 < 0) { p.fail(r, 23, 7, delimiters_86); break branch_83; }
marks.resolve(mark_82);
{ const n = q.n; slots[n] = 56; slots[n + 1] = undefined; q.n = n + 2; }
{
{
let digits_93;
let bits_95;
try { if ((bits_95 = pattern_94.match(r)) === (-2)) do yield; while ((bits_95 = pattern_94.match(r)) === (-2)); } catch (error) { p.fault(r, 24, 8, error); break branch_83; }
if (bits_95 < 0) bits_95 = 0;
if (bits_95 > p.maxValueBits) { p.lacks(r, 25, 8, Infinity); }
digits_93 = text_18.read(r, bits_95, false);
if (r.hasReplaced && digits_93.includes("\ufffd")) p.replaced(r, 8, bits_95, text_18.coding, false);
r.pos += bits_95;
{ const n = q.n; slots[n] = 66; slots[n + 1] = digits_93; q.n = n + 2; }
}
card_85 = true;
}
{ const n = q.n; slots[n] = 57; slots[n + 1] = undefined; q.n = n + 2; }
marks.top = mark_82;
break chosen_69;
}
marks.top = mark_82;
if (!marks.isResolved(mark_82)) p.failChoice(r, 17, start_70);
break attempt_31;
}
}
absentCount_48 = 0;
}
{
let count_96 = 0;
array_97: for (let ordinal_98 = 1; ordinal_98 <= 3; ordinal_98++) {
if (q.n > q.pauseAt) yield 1;
index[2] = count_96 + 1;
const start_99 = r.position;
let found_105;
if ((found_105 = scope_46.take(r)) === (-2)) do yield; while ((found_105 = scope_46.take(r)) === (-2));
if (found_105 < 0) { p.fail(r, 10, 9, delimiters_45); if (false || false) break attempt_31; break; }
const at_100 = r.position;
const mark_101 = marks.open(r, start_99);
attempt_102: {
let tag_104;
let found_108;
if ((found_108 = scope_107.take(r)) === (-2)) do yield; while ((found_108 = scope_107.take(r)) === (-2));
if (found_108 < 0) { p.fail(r, 26, 9, delimiters_106); break attempt_102; }
const scanner_109 = scope_46.scanner(coding_8, text_18, undefined);
let bits_110;
try { if ((bits_110 = scanner_109.scan(r)) === (-2)) do yield; while ((bits_110 = scanner_109.scan(r)) === (-2)); } catch (error) { p.fault(r, 27, 9, error); break attempt_102; }
if (bits_110 > p.maxValueBits) { p.lacks(r, 28, 9, Infinity); }
tag_104 = scanner_109.read(r, bits_110);
if (r.hasReplaced && tag_104.includes("\ufffd")) p.replaced(r, 9, bits_110, scanner_109.coding, false);
r.pos += bits_110;
if (tag_104 !== undefined) {
{ const n = q.n; slots[n] = 74; slots[n + 1] = tag_104; q.n = n + 2; }
}
marks.top = mark_101;
if (tag_104 !== undefined) {  count_96++; }
absentCount_48 = 0;
continue array_97;
}
if (false || !p.back(r, 29, 9, mark_101)) break attempt_31;
absentCount_48 += 4 - ordinal_98;
r.seek(start_99);
break;
}
if (count_96 === 0) { const n = q.n; slots[n] = 75; slots[n + 1] = undefined; q.n = n + 2; }
}
{
let count_111 = 0;
array_112: for (let ordinal_113 = 1; ordinal_113 <= 1; ordinal_113++) {
const start_114 = r.position;
let found_120;
if ((found_120 = scope_46.take(r)) === (-2)) do yield; while ((found_120 = scope_46.take(r)) === (-2));
if (found_120 < 0) { p.fail(r, 10, 10, delimiters_45); if (false || false) break attempt_31; break; }
const at_115 = r.position;
const mark_116 = marks.open(r, start_114);
for (let left_123 = absentCount_48; left_123 > 0; left_123--) {
const from = r.position;
let boundary_121;
if ((boundary_121 = scope_39.atBoundary(r)) === (-2)) do yield; while ((boundary_121 = scope_39.atBoundary(r)) === (-2));
if (boundary_121 >= 0) break;
let found_122;
if ((found_122 = scope_46.take(r)) === (-2)) do yield; while ((found_122 = scope_46.take(r)) === (-2));
if (r.position === from) break;
}
attempt_117: {
let note_119;
let found_126;
if ((found_126 = scope_125.take(r)) === (-2)) do yield; while ((found_126 = scope_125.take(r)) === (-2));
if (found_126 < 0) { p.fail(r, 30, 10, delimiters_124); break attempt_117; }
const scanner_127 = scope_46.scanner(coding_8, text_18, undefined);
let bits_128;
try { if ((bits_128 = scanner_127.scan(r)) === (-2)) do yield; while ((bits_128 = scanner_127.scan(r)) === (-2)); } catch (error) { p.fault(r, 31, 10, error); break attempt_117; }
if (bits_128 > p.maxValueBits) { p.lacks(r, 32, 10, Infinity); }
note_119 = scanner_127.read(r, bits_128);
if (r.hasReplaced && note_119.includes("\ufffd")) p.replaced(r, 10, bits_128, scanner_127.coding, false);
r.pos += bits_128;
if (note_119 !== undefined) {
{ const n = q.n; slots[n] = 82; slots[n + 1] = note_119; q.n = n + 2; }
}
marks.top = mark_116;
if (note_119 !== undefined) {  count_111++; }
absentCount_48 = 0;
continue array_112;
}
if (false || !p.back(r, 33, 10, mark_116)) break attempt_31;
absentCount_48 += 2 - ordinal_113;
r.seek(start_114);
break;
}
}
}
{
let code_129;
let calculated_130;
try { calculated_130 = fn.upperCase(fn.substring(((sale_kept_34.kept0 ?? rt.retained.valueless(sale_kept_34.kept0, "item-name", undefined))), 1, 2)); } catch (error) { p.fault(r, 34, 11, error); break attempt_31; }
code_129 = calculated_130;
{ const n = q.n; slots[n] = 90; slots[n + 1] = code_129; q.n = n + 2; }
}
sale_33 = true;
}
let found_132;
if ((found_132 = scope_131.take(r)) === (-2)) do yield; while ((found_132 = scope_131.take(r)) === (-2));
if (found_132 < 0) { p.fail(r, 5, 2, delimiters_38); break attempt_31; }
{ const n = q.n; slots[n] = 17; slots[n + 1] = undefined; q.n = n + 2; }
marks.top = mark_30;
if (sale_33 !== undefined) {  count_25++; }
continue array_26;
}
if (false || !p.back(r, 35, 2, mark_30)) break bad_6;
break;
}
if (count_25 === 0) { const n = q.n; slots[n] = 19; slots[n + 1] = undefined; q.n = n + 2; }
}
shop_2 = true;
}
let found_134;
if ((found_134 = scope_10.take(r)) === (-2)) do yield; while ((found_134 = scope_10.take(r)) === (-2));
if (found_134 < 0) { p.fail(r, 36, 0, delimiters_9); break bad_6; }
{ const n = q.n; slots[n] = 1; slots[n + 1] = undefined; q.n = n + 2; }
try { p.recovery.accept(r, hold_4); } catch (error) { p.fault(r, 37, 0, error); return false; }
break good_5;
}
if (!(yield* p.recovery.reject(r, { "site": 37, "id": 0, "hold": hold_4, "start": at_3, "at": at_3, "doubted": false && marks.isUncertain(-1 >= 0 ? -1 : hold_4), "absent": -1 >= 0 && !marks.isResolved(-1) ? undefined : undefined, "follows": -1 >= 0 && !marks.isResolved(-1) ? undefined : undefined, "skips": [{ "scans": true, "probe": function* () {
try {
let delimiters_139;
try { delimiters_139 = delimiters_44.get((variables.constant(4))); } catch (error) { p.fault(r, 6, 0, error); return false; }
if (!(yield* p.recovery.scan(r, scope_10, [delimiters_9, delimiters_16, delimiters_38, delimiters_139], text_18, escapeScheme_56))) return false;
let found_138;
if ((found_138 = scope_10.take(r)) === (-2)) do yield; while ((found_138 = scope_10.take(r)) === (-2));
return true;
} finally {  }
} }, { "scans": true, "probe": function* () {
try {
if (!(yield* p.recovery.scan(r, scope_10, [], undefined, undefined))) return false;
let found_138;
if ((found_138 = scope_10.take(r)) === (-2)) do yield; while ((found_138 = scope_10.take(r)) === (-2));
return true;
} finally {  }
} }] }))) return false;
continue;
}
if (r.position === start) { p.fail(r, 38, 0); return false; }
}
} };
}]],
unparser: function (rt, plugIns) {
"use strict";
const fn = rt.fn;
const files_32 = ["shop.dfdl.xsd"];
const sites_33 = [[0, 17, 0], [0, 17, 0], [0, 19, 0], [0, 20, 1], [0, 21, 2], [0, 21, 2], [0, 17, 0], [0, 19, 0], [0, 20, 1], [0, 21, 2], [0, 27, 2], [0, 28, 2], [0, 29, 3], [0, 30, 4], [0, 35, 5], [0, 36, 2], [0, 37, 6], [0, 38, 7], [0, 40, 7], [0, 41, 8], [0, 38, 7], [0, 46, 9], [0, 47, 10], [0, 49, 11], [0, 21, 2], [0, 27, 0], [0, 28, 0], [0, 29, 1], [0, 30, 2], [0, 35, 3], [0, 36, 0], [0, 37, 4], [0, 38, 5], [0, 40, 5], [0, 41, 6], [0, 38, 5], [0, 46, 7], [0, 47, 8], [0, 49, 9], [0, 27, 0], [0, 28, 0], [0, 29, 1], [0, 30, 2], [0, 35, 3], [0, 36, 0], [0, 37, 4], [0, 38, 5], [0, 40, 5], [0, 41, 6], [0, 38, 5], [0, 46, 7], [0, 47, 8], [0, 49, 9]];
const Frame_0 = rt.unparse.Frame;
const Slot_2 = rt.unparse.kept.Slot;
const coding_4 = rt.factories.coding({ "encoding": "UTF-8", "utf16Width": "fixed", "encodingErrorPolicy": "replace", "bitOrder": "mostSignificantBitFirst", "aligned": true }, plugIns);
const delimiters_5 = rt.factories.delimiters({ "kind": "terminator", "literals": "!", "coding": coding_4, "ignoreCase": false, "mustHaveLength": false }, plugIns);
const writeWhenKnown_15 = rt.unparse.writeWhenKnown;
const shape_14 = { "unitBits": 0, "wholeBytes": true, "mayBeEmpty": false };
const count_10 = rt.unparse.kept.count;
const textWriter_11 = rt.factories.textWriter({ "coding": coding_4, "units": "characters" }, plugIns);
const standardNumber_12 = rt.factories.standardNumber({ "type": "int", "textStandardBase": "10", "textNumberPattern": "#,##0.###;-#,##0.###", "textNumberCheckPolicy": "lax", "decimalSigned": "yes", "textNumberRounding": "explicit", "textNumberRoundingMode": "roundHalfEven", "textNumberRoundingIncrement": "0", "textStandardInfinityRep": "Inf", "textStandardNaNRep": "NaN", "textStandardZeroRep": "", "ignoreCase": "no", "textStandardDecimalSeparator": ".", "textStandardGroupingSeparator": ",", "textStandardExponentRep": "E" }, plugIns);
const fill_13 = rt.unparse.faultOr(() => rt.factories.fillByte({ "fillByte": "%#r20;" }, plugIns));
const delimiters_16 = rt.factories.delimiters({ "kind": "terminator", "literals": ":", "coding": coding_4, "ignoreCase": false, "mustHaveLength": true }, plugIns);
const writtenLiteral_17 = rt.factories.writtenLiteral({ "of": delimiters_16 }, plugIns);
const delimiters_22 = rt.factories.delimiters({ "kind": "terminator", "literals": ";", "coding": coding_4, "ignoreCase": false, "mustHaveLength": false }, plugIns);
const delimiters_27 = rt.factories.delimiters({ "kind": "initiator", "literals": "#", "coding": coding_4, "ignoreCase": false, "mustHaveLength": false }, plugIns);
const writtenLiteral_28 = rt.factories.writtenLiteral({ "of": delimiters_27 }, plugIns);
const writtenLiteral_29 = rt.factories.writtenLiteral({ "of": delimiters_22 }, plugIns);
const writtenLiteral_31 = rt.factories.writtenLiteral({ "of": delimiters_5 }, plugIns);
const delimiters_41 = new rt.Memo((key0) => rt.factories.delimiters({ "kind": "separator", "literals": key0, "coding": coding_4, "ignoreCase": false, "mustHaveLength": false }, plugIns));
const delimiters_42 = (u) => u.epochs[0] === u.epoch ? u.products[0] : u.remember(0, delimiters_41.get((u.constant(4, "comma"))));
const Separators_46 = rt.unparse.Separators;
const writtenLiteral_44 = new rt.Memo((key0) => rt.factories.writtenLiteral({ "of": key0, "outputNewLine": "%LF;" }, plugIns));
const writtenLiteral_45 = (u) => u.epochs[1] === u.epoch ? u.products[1] : u.remember(1, writtenLiteral_44.get(delimiters_41.get((u.constant(4, "comma")))));
const textCalendar_49 = rt.factories.textCalendar({ "type": "date", "minValidYear": "0", "maxValidYear": "9999", "calendarPatternKind": "explicit", "calendarPattern": "yyyyMMdd", "calendarCheckPolicy": "strict", "calendarTimeZone": "", "calendarObserveDST": "yes", "calendarFirstDayOfWeek": "Sunday", "calendarDaysInFirstWeek": "4", "calendarCenturyStart": "53", "calendarLanguage": "en" }, plugIns);
const facets_51 = rt.facetCheck("string", { "maxLength": 5 });
const of_53 = rt.unparse.Escaper.of;
const escapeScheme_52 = rt.factories.escapeScheme({ "escapeKind": "escapeCharacter", "escapeCharacter": "\\", "escapeEscapeCharacter": "", "extraEscapedCharacters": "", "coding": coding_4 }, plugIns);
const text_56 = rt.factories.text({ "coding": coding_4 }, plugIns);
const nilLiteral_57 = rt.factories.nilLiteral({ "nilKind": "literalValue", "nilValue": "-", "ignoreCase": false, "text": text_56 }, plugIns);
const writtenLiteral_58 = rt.factories.writtenLiteral({ "of": nilLiteral_57 }, plugIns);
const standardNumber_55 = rt.factories.standardNumber({ "type": "long", "textStandardBase": "10", "textNumberPattern": "#,##0.###;-#,##0.###", "textNumberCheckPolicy": "lax", "decimalSigned": "yes", "textNumberRounding": "explicit", "textNumberRoundingMode": "roundHalfEven", "textNumberRoundingIncrement": "0", "textStandardInfinityRep": "Inf", "textStandardNaNRep": "NaN", "textStandardZeroRep": "", "ignoreCase": "no", "textStandardDecimalSeparator": ".", "textStandardGroupingSeparator": ",", "textStandardExponentRep": "E" }, plugIns);
const delimiters_62 = rt.factories.delimiters({ "kind": "initiator", "literals": "$", "coding": coding_4, "ignoreCase": false, "mustHaveLength": true }, plugIns);
const writtenLiteral_63 = rt.factories.writtenLiteral({ "of": delimiters_62 }, plugIns);
const standardNumber_61 = rt.factories.standardNumber({ "type": "decimal", "textStandardBase": "10", "textNumberPattern": "0.00", "textNumberCheckPolicy": "lax", "decimalSigned": "yes", "textNumberRounding": "explicit", "textNumberRoundingMode": "roundHalfEven", "textNumberRoundingIncrement": "0", "textStandardInfinityRep": "Inf", "textStandardNaNRep": "NaN", "textStandardZeroRep": "", "ignoreCase": "no", "textStandardDecimalSeparator": ".", "textStandardGroupingSeparator": ",", "textStandardExponentRep": "E" }, plugIns);
const delimiters_66 = rt.factories.delimiters({ "kind": "initiator", "literals": "*", "coding": coding_4, "ignoreCase": false, "mustHaveLength": true }, plugIns);
const writtenLiteral_67 = rt.factories.writtenLiteral({ "of": delimiters_66 }, plugIns);
const delimiters_72 = rt.factories.delimiters({ "kind": "initiator", "literals": "+", "coding": coding_4, "ignoreCase": false, "mustHaveLength": false }, plugIns);
const writtenLiteral_73 = rt.factories.writtenLiteral({ "of": delimiters_72 }, plugIns);
const delimiters_78 = rt.factories.delimiters({ "kind": "initiator", "literals": "?", "coding": coding_4, "ignoreCase": false, "mustHaveLength": false }, plugIns);
const writtenLiteral_79 = rt.factories.writtenLiteral({ "of": delimiters_78 }, plugIns);
function shop_30(u, out, base, scope, box, shop_children_3) {
const q = u.infoset, t = out.tape;
u.base = base;
{
u.site = 7;
{
u.site = 8;
q.seenLine = q.line;
const present_34 = q.name === "count" && (q.namespace === "" || q.namespace === undefined);
if (present_34 && q.kind !== 2) u.leaf("int");
let count_35;
writeWhenKnown_15(out, shape_14, () => {
count_35 = u.unlessBlocked(1, fn.inRange, (count_10(u, shop_children_3.slot0)), (-2147483648), 2147483647, "xs:int");
if (u.blocker !== undefined) return;
}, (-1), (tape, length) => { textWriter_11.write(tape, standardNumber_12.unparse(count_35), length, fill_13, undefined); }, undefined, undefined);
out.delimiter(writtenLiteral_17, fill_13);
if (present_34) q.shift();
}
{
u.site = 9;
let count_36 = 0;
const frame_37 = u.frame;
while (true) {
q.seenLine = q.line;
const present_38 = q.name === "sale" && (q.namespace === "" || q.namespace === undefined);
if (!present_38 && count_36 >= 0) break;
u.frame = new Frame_0(frame_37, base + 2, ++count_36);
shop_children_3.slot0.add(u, undefined);
const scope_40 = scope.with(delimiters_22);
u.enter(present_38);
out.delimiter(writtenLiteral_28, fill_13);
{
u.site = 10;
{
u.site = 11;
const scope_43 = scope_40.with(delimiters_42(u));
const separators_47 = new Separators_46(out, writtenLiteral_45(u), "infix", fill_13);
{
u.site = 12;
q.seenLine = q.line;
if (!(q.name === "date" && (q.namespace === "" || q.namespace === undefined))) u.missing();
separators_47.before();
const date_48 = u.leaf("date");
textWriter_11.write(t, textCalendar_49.unparse(date_48), (-1), fill_13, undefined);
q.shift();
separators_47.after();
separators_47.after();
}
{
u.site = 13;
q.seenLine = q.line;
if (!(q.name === "item-name" && (q.namespace === "" || q.namespace === undefined))) u.missing();
separators_47.before();
const item_name_50 = typeof q.value === "string" ? q.value : u.leaf("string");
if (u.validating && item_name_50 !== null) u.invalid(facets_51(item_name_50));
textWriter_11.write(t, item_name_50, (-1), fill_13, of_53(escapeScheme_52, scope_43, true));
q.shift();
separators_47.after();
separators_47.after();
}
{
u.site = 14;
q.seenLine = q.line;
if (!(q.name === "units" && (q.namespace === "" || q.namespace === undefined))) u.missing();
separators_47.before();
const units_54 = q.value === null ? null : typeof q.value === "bigint" && q.value >= (-9223372036854775808n) && q.value <= 9223372036854775807n ? q.value : u.bigIntegerLeaf("long");
if (units_54 === null) {
textWriter_11.writeUnits(t, writtenLiteral_58.units, (-1), fill_13);
} else {
textWriter_11.write(t, standardNumber_55.unparse(units_54), (-1), fill_13, undefined);
}
q.shift();
separators_47.after();
separators_47.after();
}
separators_47.before();
{
u.site = 15;
q.seenLine = q.line;
let branch_59;
if (q.name === "cash" && (q.namespace === "" || q.namespace === undefined)) branch_59 = 0; else
if (q.name === "card" && (q.namespace === "" || q.namespace === undefined)) branch_59 = 1; else u.noBranch(["cash", "card"]);
switch (branch_59) {
case 0: {
{
u.site = 16;
q.seenLine = q.line;
if (!(q.name === "cash" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const cash_60 = u.decimalLeaf();
out.delimiter(writtenLiteral_63, fill_13);
textWriter_11.write(t, standardNumber_61.unparse(cash_60), (-1), fill_13, undefined);
q.shift();
}
break;
}
case 1: {
{
u.site = 17;
q.seenLine = q.line;
if (!(q.name === "card" && (q.namespace === "" || q.namespace === undefined))) u.missing();
u.enter(true);
out.delimiter(writtenLiteral_67, fill_13);
{
u.site = 18;
{
u.site = 19;
q.seenLine = q.line;
if (!(q.name === "digits" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const digits_65 = typeof q.value === "string" ? q.value : u.leaf("string");
textWriter_11.write(t, digits_65, (-1), fill_13, undefined);
q.shift();
}
}
u.site = 20;
q.seenLine = q.line;
if (q.kind !== 1) u.unexpected();
q.shift();
}
break;
}
}
}
separators_47.after();
{
u.site = 21;
let count_68 = 0;
const frame_69 = u.frame;
while (count_68 < 3) {
q.seenLine = q.line;
const present_70 = q.name === "tag" && (q.namespace === "" || q.namespace === undefined);
if (!present_70 && count_68 >= 0) break;
u.frame = new Frame_0(frame_69, base + 9, ++count_68);
separators_47.before();
const tag_71 = typeof q.value === "string" ? q.value : u.leaf("string");
out.delimiter(writtenLiteral_73, fill_13);
textWriter_11.write(t, tag_71, (-1), fill_13, undefined);
q.shift();
separators_47.after();
u.frame = frame_69;
u.site = 21;
}
}
{
u.site = 22;
let count_74 = 0;
const frame_75 = u.frame;
while (count_74 < 1) {
q.seenLine = q.line;
const present_76 = q.name === "note" && (q.namespace === "" || q.namespace === undefined);
if (!present_76 && count_74 >= 0) break;
u.frame = new Frame_0(frame_75, base + 10, ++count_74);
separators_47.before();
const note_77 = typeof q.value === "string" ? q.value : u.leaf("string");
out.delimiter(writtenLiteral_79, fill_13);
textWriter_11.write(t, note_77, (-1), fill_13, undefined);
q.shift();
separators_47.after();
u.frame = frame_75;
u.site = 22;
}
}
}
{
u.site = 23;
q.seenLine = q.line;
const present_80 = q.name === "code" && (q.namespace === "" || q.namespace === undefined);
const code_81 = !present_80 ? undefined : typeof q.value === "string" ? q.value : u.leaf("string");
if (present_80) {
q.shift();
}
}
}
u.site = 24;
q.seenLine = q.line;
if (q.kind !== 1) u.unexpected();
out.delimiter(writtenLiteral_29, fill_13);
q.shift();
u.frame = frame_37;
u.site = 9;
}
shop_children_3.slot0.close(u);
}
}
}
function sale_26(u, out, base, scope, box) {
const q = u.infoset, t = out.tape;
u.base = base;
{
u.site = 25;
{
u.site = 26;
const scope_82 = scope.with(delimiters_42(u));
const separators_83 = new Separators_46(out, writtenLiteral_45(u), "infix", fill_13);
{
u.site = 27;
q.seenLine = q.line;
if (!(q.name === "date" && (q.namespace === "" || q.namespace === undefined))) u.missing();
separators_83.before();
const date_84 = u.leaf("date");
textWriter_11.write(t, textCalendar_49.unparse(date_84), (-1), fill_13, undefined);
q.shift();
separators_83.after();
separators_83.after();
}
{
u.site = 28;
q.seenLine = q.line;
if (!(q.name === "item-name" && (q.namespace === "" || q.namespace === undefined))) u.missing();
separators_83.before();
const item_name_85 = typeof q.value === "string" ? q.value : u.leaf("string");
if (u.validating && item_name_85 !== null) u.invalid(facets_51(item_name_85));
textWriter_11.write(t, item_name_85, (-1), fill_13, of_53(escapeScheme_52, scope_82, true));
q.shift();
separators_83.after();
separators_83.after();
}
{
u.site = 29;
q.seenLine = q.line;
if (!(q.name === "units" && (q.namespace === "" || q.namespace === undefined))) u.missing();
separators_83.before();
const units_86 = q.value === null ? null : typeof q.value === "bigint" && q.value >= (-9223372036854775808n) && q.value <= 9223372036854775807n ? q.value : u.bigIntegerLeaf("long");
if (units_86 === null) {
textWriter_11.writeUnits(t, writtenLiteral_58.units, (-1), fill_13);
} else {
textWriter_11.write(t, standardNumber_55.unparse(units_86), (-1), fill_13, undefined);
}
q.shift();
separators_83.after();
separators_83.after();
}
separators_83.before();
{
u.site = 30;
q.seenLine = q.line;
let branch_87;
if (q.name === "cash" && (q.namespace === "" || q.namespace === undefined)) branch_87 = 0; else
if (q.name === "card" && (q.namespace === "" || q.namespace === undefined)) branch_87 = 1; else u.noBranch(["cash", "card"]);
switch (branch_87) {
case 0: {
{
u.site = 31;
q.seenLine = q.line;
if (!(q.name === "cash" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const cash_88 = u.decimalLeaf();
out.delimiter(writtenLiteral_63, fill_13);
textWriter_11.write(t, standardNumber_61.unparse(cash_88), (-1), fill_13, undefined);
q.shift();
}
break;
}
case 1: {
{
u.site = 32;
q.seenLine = q.line;
if (!(q.name === "card" && (q.namespace === "" || q.namespace === undefined))) u.missing();
u.enter(true);
out.delimiter(writtenLiteral_67, fill_13);
{
u.site = 33;
{
u.site = 34;
q.seenLine = q.line;
if (!(q.name === "digits" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const digits_90 = typeof q.value === "string" ? q.value : u.leaf("string");
textWriter_11.write(t, digits_90, (-1), fill_13, undefined);
q.shift();
}
}
u.site = 35;
q.seenLine = q.line;
if (q.kind !== 1) u.unexpected();
q.shift();
}
break;
}
}
}
separators_83.after();
{
u.site = 36;
let count_91 = 0;
const frame_92 = u.frame;
while (count_91 < 3) {
q.seenLine = q.line;
const present_93 = q.name === "tag" && (q.namespace === "" || q.namespace === undefined);
if (!present_93 && count_91 >= 0) break;
u.frame = new Frame_0(frame_92, base + 7, ++count_91);
separators_83.before();
const tag_94 = typeof q.value === "string" ? q.value : u.leaf("string");
out.delimiter(writtenLiteral_73, fill_13);
textWriter_11.write(t, tag_94, (-1), fill_13, undefined);
q.shift();
separators_83.after();
u.frame = frame_92;
u.site = 36;
}
}
{
u.site = 37;
let count_95 = 0;
const frame_96 = u.frame;
while (count_95 < 1) {
q.seenLine = q.line;
const present_97 = q.name === "note" && (q.namespace === "" || q.namespace === undefined);
if (!present_97 && count_95 >= 0) break;
u.frame = new Frame_0(frame_96, base + 8, ++count_95);
separators_83.before();
const note_98 = typeof q.value === "string" ? q.value : u.leaf("string");
out.delimiter(writtenLiteral_79, fill_13);
textWriter_11.write(t, note_98, (-1), fill_13, undefined);
q.shift();
separators_83.after();
u.frame = frame_96;
u.site = 37;
}
}
}
{
u.site = 38;
q.seenLine = q.line;
const present_99 = q.name === "code" && (q.namespace === "" || q.namespace === undefined);
const code_100 = !present_99 ? undefined : typeof q.value === "string" ? q.value : u.leaf("string");
if (present_99) {
q.shift();
}
}
}
}
function* sale_25(u, out, base, scope, box) {
const q = u.infoset, t = out.tape;
u.base = base;
{
u.site = 39;
{
u.site = 40;
const scope_101 = scope.with(delimiters_42(u));
const separators_102 = new Separators_46(out, writtenLiteral_45(u), "infix", fill_13);
{
u.site = 41;
if (q.kind === (-1)) do yield; while (q.kind === (-1));
q.seenLine = q.line;
if (!(q.name === "date" && (q.namespace === "" || q.namespace === undefined))) u.missing();
separators_102.before();
const date_103 = u.leaf("date");
textWriter_11.write(t, textCalendar_49.unparse(date_103), (-1), fill_13, undefined);
q.shift();
separators_102.after();
separators_102.after();
}
{
u.site = 42;
if (q.kind === (-1)) do yield; while (q.kind === (-1));
q.seenLine = q.line;
if (!(q.name === "item-name" && (q.namespace === "" || q.namespace === undefined))) u.missing();
separators_102.before();
const item_name_104 = typeof q.value === "string" ? q.value : u.leaf("string");
if (u.validating && item_name_104 !== null) u.invalid(facets_51(item_name_104));
textWriter_11.write(t, item_name_104, (-1), fill_13, of_53(escapeScheme_52, scope_101, true));
q.shift();
separators_102.after();
separators_102.after();
}
{
u.site = 43;
if (q.kind === (-1)) do yield; while (q.kind === (-1));
q.seenLine = q.line;
if (!(q.name === "units" && (q.namespace === "" || q.namespace === undefined))) u.missing();
separators_102.before();
const units_105 = q.value === null ? null : typeof q.value === "bigint" && q.value >= (-9223372036854775808n) && q.value <= 9223372036854775807n ? q.value : u.bigIntegerLeaf("long");
if (units_105 === null) {
textWriter_11.writeUnits(t, writtenLiteral_58.units, (-1), fill_13);
} else {
textWriter_11.write(t, standardNumber_55.unparse(units_105), (-1), fill_13, undefined);
}
q.shift();
separators_102.after();
separators_102.after();
}
separators_102.before();
{
u.site = 44;
if (q.kind === (-1)) do yield; while (q.kind === (-1));
q.seenLine = q.line;
let branch_106;
if (q.name === "cash" && (q.namespace === "" || q.namespace === undefined)) branch_106 = 0; else
if (q.name === "card" && (q.namespace === "" || q.namespace === undefined)) branch_106 = 1; else u.noBranch(["cash", "card"]);
switch (branch_106) {
case 0: {
{
u.site = 45;
if (q.kind === (-1)) do yield; while (q.kind === (-1));
q.seenLine = q.line;
if (!(q.name === "cash" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const cash_107 = u.decimalLeaf();
out.delimiter(writtenLiteral_63, fill_13);
textWriter_11.write(t, standardNumber_61.unparse(cash_107), (-1), fill_13, undefined);
q.shift();
}
break;
}
case 1: {
{
u.site = 46;
if (q.kind === (-1)) do yield; while (q.kind === (-1));
q.seenLine = q.line;
if (!(q.name === "card" && (q.namespace === "" || q.namespace === undefined))) u.missing();
u.enter(true);
out.delimiter(writtenLiteral_67, fill_13);
{
u.site = 47;
{
u.site = 48;
if (q.kind === (-1)) do yield; while (q.kind === (-1));
q.seenLine = q.line;
if (!(q.name === "digits" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const digits_109 = typeof q.value === "string" ? q.value : u.leaf("string");
textWriter_11.write(t, digits_109, (-1), fill_13, undefined);
q.shift();
}
}
u.site = 49;
if (q.kind === (-1)) do yield; while (q.kind === (-1));
q.seenLine = q.line;
if (q.kind !== 1) u.unexpected();
q.shift();
}
break;
}
}
}
separators_102.after();
{
u.site = 50;
let count_110 = 0;
const frame_111 = u.frame;
while (count_110 < 3) {
if (q.kind === (-1)) do yield; while (q.kind === (-1));
q.seenLine = q.line;
const present_112 = q.name === "tag" && (q.namespace === "" || q.namespace === undefined);
if (!present_112 && count_110 >= 0) break;
u.frame = new Frame_0(frame_111, base + 7, ++count_110);
separators_102.before();
const tag_113 = typeof q.value === "string" ? q.value : u.leaf("string");
out.delimiter(writtenLiteral_73, fill_13);
textWriter_11.write(t, tag_113, (-1), fill_13, undefined);
q.shift();
separators_102.after();
u.frame = frame_111;
u.site = 50;
}
}
{
u.site = 51;
let count_114 = 0;
const frame_115 = u.frame;
while (count_114 < 1) {
if (q.kind === (-1)) do yield; while (q.kind === (-1));
q.seenLine = q.line;
const present_116 = q.name === "note" && (q.namespace === "" || q.namespace === undefined);
if (!present_116 && count_114 >= 0) break;
u.frame = new Frame_0(frame_115, base + 8, ++count_114);
separators_102.before();
const note_117 = typeof q.value === "string" ? q.value : u.leaf("string");
out.delimiter(writtenLiteral_79, fill_13);
textWriter_11.write(t, note_117, (-1), fill_13, undefined);
q.shift();
separators_102.after();
u.frame = frame_115;
u.site = 51;
}
}
}
{
u.site = 52;
if (q.kind === (-1)) do yield; while (q.kind === (-1));
q.seenLine = q.line;
const present_118 = q.name === "code" && (q.namespace === "" || q.namespace === undefined);
const code_119 = !present_118 ? undefined : typeof q.value === "string" ? q.value : u.leaf("string");
if (present_118) {
q.shift();
}
}
}
}
return { "files": files_32, "sites": sites_33, "run": function* unparse(u) {
const out = u.data, base = 0;
const q = u.infoset, t = out.tape;
u.site = 0;
t.lsb = false;
u.defaults[0] ??= "UTF-8";
u.defaults[1] ??= "bigEndian";
u.defaults[2] ??= "ieee";
u.defaults[3] ??= "%LF;";
u.defaults[4] ??= ",";
for (let count = 1; ; count++) {
if (q.kind === (-1)) do yield; while (q.kind === (-1));
q.seenLine = q.line;
if (q.kind === 3) return;
if (count === 1) u.writeByteOrderMark("UTF-8");
u.frame = new Frame_0(undefined, 0, 1);
{
u.site = 1;
if (q.kind === (-1)) do yield; while (q.kind === (-1));
q.seenLine = q.line;
if (!(q.name === "shop" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const shop_children_3 = { slot0: new Slot_2("sale", true) };
const scope_6 = rt.Scope.empty.with(delimiters_5);
let whole_7 = !true || q.isWhole();
if (!whole_7 && q.wantsTurn()) { yield; whole_7 = q.isWhole(); }
u.enter(true);
if (whole_7) {
shop_30(u, out, base + 0, scope_6, undefined, shop_children_3);
u.base = base;
} else {
{
u.site = 2;
{
u.site = 3;
if (q.kind === (-1)) do yield; while (q.kind === (-1));
q.seenLine = q.line;
const present_8 = q.name === "count" && (q.namespace === "" || q.namespace === undefined);
if (present_8 && q.kind !== 2) u.leaf("int");
let count_9;
writeWhenKnown_15(out, shape_14, () => {
count_9 = u.unlessBlocked(1, fn.inRange, (count_10(u, shop_children_3.slot0)), (-2147483648), 2147483647, "xs:int");
if (u.blocker !== undefined) return;
}, (-1), (tape, length) => { textWriter_11.write(tape, standardNumber_12.unparse(count_9), length, fill_13, undefined); }, undefined, undefined);
out.delimiter(writtenLiteral_17, fill_13);
if (present_8) q.shift();
}
{
u.site = 4;
let count_18 = 0;
const frame_19 = u.frame;
while (true) {
if (q.kind === (-1)) do yield; while (q.kind === (-1));
q.seenLine = q.line;
const present_20 = q.name === "sale" && (q.namespace === "" || q.namespace === undefined);
if (!present_20 && count_18 >= 0) break;
u.frame = new Frame_0(frame_19, base + 2, ++count_18);
shop_children_3.slot0.add(u, undefined);
const scope_23 = scope_6.with(delimiters_22);
let whole_24 = !present_20 || q.isWhole();
if (!whole_24 && q.wantsTurn()) { yield; whole_24 = q.isWhole(); }
u.enter(present_20);
out.delimiter(writtenLiteral_28, fill_13);
if (whole_24) {
sale_26(u, out, base + 2, scope_23, undefined);
u.base = base;
} else {
yield* sale_25(u, out, base + 2, scope_23, undefined);
u.base = base;
}
u.site = 5;
if (q.kind === (-1)) do yield; while (q.kind === (-1));
q.seenLine = q.line;
if (q.kind !== 1) u.unexpected();
out.delimiter(writtenLiteral_29, fill_13);
q.shift();
u.frame = frame_19;
u.site = 4;
}
shop_children_3.slot0.close(u);
}
}
}
u.site = 6;
if (q.kind === (-1)) do yield; while (q.kind === (-1));
q.seenLine = q.line;
if (q.kind !== 1) u.unexpected();
out.delimiter(writtenLiteral_31, fill_13);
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
