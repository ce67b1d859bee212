// Written by `dfdl compile`. Change the schema, and not this file.
/* eslint-disable */
import { openModule } from "dfdl-stream/runtime";

const stored = {
version: 3,
elements: { "root": { "name": "shop", "namespace": "", "prefix": "", "type": "complex", "isArray": false, "nillable": false, "key": "shop", "mayBeAbsent": false, "hidden": false, "size": 12, "content": 2 }, "contents": [[{ "name": "digits", "namespace": "", "prefix": "", "type": "string", "isArray": false, "nillable": false, "key": "digits", "mayBeAbsent": false, "hidden": false, "size": 1 }], [{ "name": "date", "namespace": "", "prefix": "", "type": "date", "isArray": false, "nillable": false, "key": "date", "mayBeAbsent": false, "hidden": false, "size": 1 }, { "name": "item-name", "namespace": "", "prefix": "", "type": "string", "isArray": false, "nillable": false, "key": "item-name", "mayBeAbsent": false, "hidden": false, "size": 1 }, { "name": "units", "namespace": "", "prefix": "", "type": "long", "isArray": false, "nillable": true, "key": "units", "mayBeAbsent": false, "hidden": false, "size": 1 }, { "name": "cash", "namespace": "", "prefix": "", "type": "decimal", "isArray": false, "nillable": false, "key": "cash", "mayBeAbsent": true, "branches": [[0, 0]], "hidden": false, "size": 1 }, { "name": "card", "namespace": "", "prefix": "", "type": "complex", "isArray": false, "nillable": false, "key": "card", "mayBeAbsent": true, "branches": [[0, 1]], "hidden": false, "size": 2, "content": 0 }, { "name": "tag", "namespace": "", "prefix": "", "type": "string", "isArray": true, "nillable": false, "key": "tag", "mayBeAbsent": true, "hidden": false, "size": 1 }, { "name": "note", "namespace": "", "prefix": "", "type": "string", "isArray": false, "nillable": false, "key": "note", "mayBeAbsent": true, "hidden": false, "size": 1 }, { "name": "code", "namespace": "", "prefix": "", "type": "string", "isArray": false, "nillable": false, "key": "code", "mayBeAbsent": true, "hidden": false, "size": 1 }], [{ "name": "count", "namespace": "", "prefix": "", "type": "int", "isArray": false, "nillable": false, "key": "count", "mayBeAbsent": true, "hidden": false, "size": 1 }, { "name": "sale", "namespace": "", "prefix": "", "type": "complex", "isArray": true, "nillable": false, "key": "sale", "mayBeAbsent": true, "hidden": false, "size": 10, "content": 1 }]] },
exactTypes: { "root": 2, "contents": [[null], [{ "type": "date" }, null, null, null, 0, null, null, null], [null, 1]] },
variables: [{ "name": "encoding", "namespace": "http://www.ogf.org/dfdl/dfdl-1.0/", "type": "string", "external": true }, { "name": "byteOrder", "namespace": "http://www.ogf.org/dfdl/dfdl-1.0/", "type": "string", "external": true }, { "name": "binaryFloatRep", "namespace": "http://www.ogf.org/dfdl/dfdl-1.0/", "type": "string", "external": true }, { "name": "outputNewLine", "namespace": "http://www.ogf.org/dfdl/dfdl-1.0/", "type": "string", "external": true }, { "name": "comma", "namespace": "", "type": "string", "external": true }],
warnings: [],
dialect: "daffodil",
parsers: [[{ "records": [0], "objects": false, "validate": true, "repeat": true, "general": true }, function (rt, plugIns) {
"use strict";
const fn = rt.fn;
const sites_20 = [["LEFT_OVER_DATA", "a message consumes no data, so data is left over", "shop.dfdl.xsd", 17], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 17], ["LEFT_OVER_DATA", "data is left over", "shop.dfdl.xsd", 17], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 20], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 20], ["INVALID_VALUE", "xs:int", "shop.dfdl.xsd", 20], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 20], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 21], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 28], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 29], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 29], ["INVALID_VALUE", "xs:date", "shop.dfdl.xsd", 29], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 28], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 30], ["DELIMITER_NOT_FOUND", "the escape block has no end", "shop.dfdl.xsd", 30], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 30], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 35], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 35], ["INVALID_VALUE", "xs:long", "shop.dfdl.xsd", 35], ["NO_MATCHING_BRANCH", "no branch of the choice matches", "shop.dfdl.xsd", 36], ["EXPRESSION_FAILED", "a branch of the choice", "shop.dfdl.xsd", 36], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 37], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 37], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 37], ["INVALID_VALUE", "xs:decimal", "shop.dfdl.xsd", 37], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 38], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 41], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 41], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 46], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 46], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 46], ["EXPRESSION_FAILED", "an occurrence of tag", "shop.dfdl.xsd", 46], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 47], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 47], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 47], ["EXPRESSION_FAILED", "an occurrence of note", "shop.dfdl.xsd", 47], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 49], ["EXPRESSION_FAILED", "an occurrence of sale", "shop.dfdl.xsd", 21]];
const backoff_16 = new rt.Backoff("parse_shop_14");
const scope_0 = rt.Scope.empty;
const coding_7 = rt.factories.coding({ "encoding": "UTF-8", "utf16Width": "fixed", "encodingErrorPolicy": "replace", "bitOrder": "mostSignificantBitFirst", "aligned": true }, plugIns);
const delimiters_8 = rt.factories.delimiters({ "kind": "terminator", "literals": "!", "coding": coding_7, "ignoreCase": false, "mustHaveLength": true }, plugIns);
const scope_9 = scope_0.with(delimiters_8);
const delimiters_22 = rt.factories.delimiters({ "kind": "terminator", "literals": ":", "coding": coding_7, "ignoreCase": false, "mustHaveLength": true }, plugIns);
const scope_23 = scope_9.with(delimiters_22);
const text_24 = rt.factories.text({ "coding": coding_7 }, plugIns);
const scanner_25 = scope_23.scanner(coding_7, text_24, undefined);
const starved_27 = rt.starved;
const standardNumber_28 = rt.factories.standardNumber({ "type": "int", "textStandardBase": "10", "textNumberPattern": "#,##0.###;-#,##0.###", "textNumberCheckPolicy": "lax", "decimalSigned": "yes", "textNumberRounding": "explicit", "textNumberRoundingMode": "roundHalfEven", "textNumberRoundingIncrement": "0", "textStandardInfinityRep": "Inf", "textStandardNaNRep": "NaN", "textStandardZeroRep": "", "ignoreCase": "no", "textStandardDecimalSeparator": ".", "textStandardGroupingSeparator": ",", "textStandardExponentRep": "E" }, plugIns);
const delimiters_42 = rt.factories.delimiters({ "kind": "initiator", "literals": "#", "coding": coding_7, "ignoreCase": false, "mustHaveLength": false }, plugIns);
const scope_43 = scope_0.with(delimiters_42);
const delimiters_51 = new rt.Memo((key0) => rt.factories.delimiters({ "kind": "separator", "literals": key0, "coding": coding_7, "ignoreCase": false, "mustHaveLength": false }, plugIns));
const delimiters_45 = rt.factories.delimiters({ "kind": "terminator", "literals": ";", "coding": coding_7, "ignoreCase": false, "mustHaveLength": true }, plugIns);
const scope_46 = scope_9.with(delimiters_45);
const textCalendar_59 = rt.factories.textCalendar({ "type": "date", "minValidYear": "0", "maxValidYear": "9999", "calendarPatternKind": "explicit", "calendarPattern": "yyyyMMdd", "calendarCheckPolicy": "strict", "calendarTimeZone": "", "calendarObserveDST": "yes", "calendarFirstDayOfWeek": "Sunday", "calendarDaysInFirstWeek": "4", "calendarCenturyStart": "53", "calendarLanguage": "en" }, plugIns);
const escapeScheme_63 = rt.factories.escapeScheme({ "escapeKind": "escapeCharacter", "escapeCharacter": "\\", "escapeEscapeCharacter": "", "extraEscapedCharacters": "", "coding": coding_7 }, plugIns);
const facets_66 = rt.facetCheck("string", { "maxLength": 5 });
const nilLiteral_71 = rt.factories.nilLiteral({ "nilKind": "literalValue", "nilValue": "-", "ignoreCase": false, "text": text_24 }, plugIns);
const standardNumber_73 = rt.factories.standardNumber({ "type": "long", "textStandardBase": "10", "textNumberPattern": "#,##0.###;-#,##0.###", "textNumberCheckPolicy": "lax", "decimalSigned": "yes", "textNumberRounding": "explicit", "textNumberRoundingMode": "roundHalfEven", "textNumberRoundingIncrement": "0", "textStandardInfinityRep": "Inf", "textStandardNaNRep": "NaN", "textStandardZeroRep": "", "ignoreCase": "no", "textStandardDecimalSeparator": ".", "textStandardGroupingSeparator": ",", "textStandardExponentRep": "E" }, plugIns);
const delimiters_82 = rt.factories.delimiters({ "kind": "initiator", "literals": "$", "coding": coding_7, "ignoreCase": false, "mustHaveLength": true }, plugIns);
const scope_83 = scope_0.with(delimiters_82);
const standardNumber_89 = rt.factories.standardNumber({ "type": "decimal", "textStandardBase": "10", "textNumberPattern": "0.00", "textNumberCheckPolicy": "lax", "decimalSigned": "yes", "textNumberRounding": "explicit", "textNumberRoundingMode": "roundHalfEven", "textNumberRoundingIncrement": "0", "textStandardInfinityRep": "Inf", "textStandardNaNRep": "NaN", "textStandardZeroRep": "", "ignoreCase": "no", "textStandardDecimalSeparator": ".", "textStandardGroupingSeparator": ",", "textStandardExponentRep": "E" }, plugIns);
const delimiters_95 = rt.factories.delimiters({ "kind": "initiator", "literals": "*", "coding": coding_7, "ignoreCase": false, "mustHaveLength": true }, plugIns);
const scope_96 = scope_0.with(delimiters_95);
const pattern_103 = rt.factories.pattern({ "source": "\\d+", "coding": coding_7 }, plugIns);
const delimiters_115 = rt.factories.delimiters({ "kind": "initiator", "literals": "+", "coding": coding_7, "ignoreCase": false, "mustHaveLength": false }, plugIns);
const scope_116 = scope_0.with(delimiters_115);
const delimiters_133 = rt.factories.delimiters({ "kind": "initiator", "literals": "?", "coding": coding_7, "ignoreCase": false, "mustHaveLength": false }, plugIns);
const scope_134 = scope_0.with(delimiters_133);
const scope_140 = scope_0.with(delimiters_45);
const backoff_166 = new rt.Backoff("parse_sale_164");
function parse_shop_14(p, r, scope, id, depth) {
const q = p.events, marks = p.marks, variables = p.variables, index = p.index, slots = q.slots;
let result;
{
let count_21;
let bits_26;
try { if ((bits_26 = scanner_25.scan(r)) === (-2)) {  return starved_27; } } catch (error) { throw p.fatal(3, id + 1, error); }
if (bits_26 > p.maxValueBits) { p.lacks(r, 4, id + 1, Infinity); }
count_21 = text_24.digits(r.bytes, (r.pos >>> 3), bits_26, p.limits.numberDigits);
if (count_21 < 0 || count_21 > 2147483647) {
count_21 = scanner_25.read(r, bits_26);
if (r.hasReplaced && count_21.includes("\ufffd")) p.replaced(r, id + 1, bits_26, scanner_25.coding, false);
const raw_29 = count_21;
try { count_21 = standardNumber_28.parse(raw_29, p.limits.numberDigits); } catch (error) { p.fault(r, 3, id + 1, error); return false; }
if (count_21 === undefined) { p.fail(r, 5, id + 1, raw_29, standardNumber_28); return false; }
}
r.pos += bits_26;
let found_30;
if ((found_30 = scope_23.take(r)) === (-2)) {  return starved_27; }
if (found_30 < 0) { p.fail(r, 6, id + 1, delimiters_22); return false; }
{ const n = q.n; slots[n] = id * 8 + 10; slots[n + 1] = count_21; q.n = n + 2; }
}
{
let count_32 = 0;
array_33: for (let ordinal_34 = 1; ordinal_34 <= Infinity; ordinal_34++) {
if (q.n > q.pauseAt + 16384) return starved_27;
index[depth + 1] = count_32 + 1;
const start_35 = r.position;
const at_36 = start_35;
let found_143;
if ((found_143 = scope_43.peek(r)) === (-2)) {  return starved_27; }
if (found_143 < 0) {  p.fail(r, 7, id + 2, delimiters_42); marks.backtracks++; if (false) return false; break; }
const mark_37 = marks.open(r, start_35);
attempt_38: {
let sale_40;
const sale_kept_41 = { kept0: undefined };
let found_44;
if ((found_44 = scope_43.take(r)) === (-2)) {  return starved_27; }
if (found_44 < 0) { p.fail(r, 7, id + 2, delimiters_42); break attempt_38; }
{ const n = q.n; slots[n] = id * 8 + 16; slots[n + 1] = undefined; q.n = n + 2; }
{
{
let delimiters_52;
try { delimiters_52 = delimiters_51.get((variables.constant(4))); } catch (error) { p.fault(r, 8, id + 2, error); break attempt_38; }
const scope_53 = scope_46.with(delimiters_52);
let isDue_54 = false;
let absentCount_55 = 0;
{
let date_56;
const scanner_57 = scope_53.scanner(coding_7, text_24, undefined);
let bits_58;
try { if ((bits_58 = scanner_57.scan(r)) === (-2)) {  return starved_27; } } catch (error) { throw p.fatal(9, id + 3, error); }
if (bits_58 > p.maxValueBits) { p.lacks(r, 10, id + 3, Infinity); }
date_56 = scanner_57.read(r, bits_58);
if (r.hasReplaced && date_56.includes("\ufffd")) p.replaced(r, id + 3, bits_58, scanner_57.coding, false);
const raw_60 = date_56;
date_56 = textCalendar_59.parse(raw_60, p.limits.numberDigits);
if (date_56 === undefined) { p.fail(r, 11, id + 3, raw_60, textCalendar_59); break attempt_38; }
r.pos += bits_58;
{ const n = q.n; slots[n] = id * 8 + 26; slots[n + 1] = date_56; q.n = n + 2; }
absentCount_55 = 0;
isDue_54 = true;
}
{
let found_62;
if ((found_62 = scope_53.take(r)) === (-2)) {  return starved_27; }
if (found_62 < 0) { p.fail(r, 12, id + 4, delimiters_52); break attempt_38; }
let item_name_61;
const scanner_64 = scope_53.scanner(coding_7, text_24, escapeScheme_63);
let bits_65;
try { if ((bits_65 = scanner_64.scan(r)) === (-2)) {  return starved_27; } } catch (error) { throw p.fatal(13, id + 4, error); }
if (bits_65 < 0) { p.fail(r, 14, id + 4); break attempt_38; }
if (bits_65 > p.maxValueBits) { p.lacks(r, 15, id + 4, Infinity); }
item_name_61 = scanner_64.read(r, bits_65);
if (r.hasReplaced && item_name_61.includes("\ufffd")) p.replaced(r, id + 4, bits_65, scanner_64.coding, false);
r.pos += bits_65;
sale_kept_41.kept0 = item_name_61;
p.validate(13, id + 4, item_name_61, facets_66);
{ const n = q.n; slots[n] = id * 8 + 34; slots[n + 1] = item_name_61; q.n = n + 2; }
absentCount_55 = 0;
}
{
let found_68;
if ((found_68 = scope_53.take(r)) === (-2)) {  return starved_27; }
if (found_68 < 0) { p.fail(r, 12, id + 5, delimiters_52); break attempt_38; }
let units_67;
const scanner_69 = scope_53.scanner(coding_7, text_24, undefined);
let bits_70;
try { if ((bits_70 = scanner_69.scan(r)) === (-2)) {  return starved_27; } } catch (error) { throw p.fatal(16, id + 5, error); }
if (bits_70 > p.maxValueBits) { p.lacks(r, 17, id + 5, Infinity); }
const isNil_72 = true && nilLiteral_71.matches(r, bits_70);
if (isNil_72) units_67 = null; else {
units_67 = scanner_69.read(r, bits_70);
if (r.hasReplaced && units_67.includes("\ufffd")) p.replaced(r, id + 5, bits_70, scanner_69.coding, false);
const raw_74 = units_67;
try { units_67 = standardNumber_73.parse(raw_74, p.limits.numberDigits); } catch (error) { p.fault(r, 16, id + 5, error); break attempt_38; }
if (units_67 === undefined) { p.fail(r, 18, id + 5, raw_74, standardNumber_73); break attempt_38; }
}
r.pos += bits_70;
{ const n = q.n; slots[n] = id * 8 + 42; slots[n + 1] = units_67; q.n = n + 2; }
absentCount_55 = 0;
}
{
let found_75;
if ((found_75 = scope_53.take(r)) === (-2)) {  return starved_27; }
if (found_75 < 0) { p.fail(r, 12, id + 2, delimiters_52); break attempt_38; }
const start_77 = r.position;
chosen_76: {
tried_81: {
let found_84;
if ((found_84 = scope_83.peek(r)) === (-2)) {  return starved_27; }
if (found_84 < 0) {  p.fail(r, 21, id + 6, delimiters_82); marks.backtracks++; break tried_81; }
const mark_79 = marks.open(r, start_77);
branch_80: {
let cash_85;
let found_86;
if ((found_86 = scope_83.take(r)) === (-2)) {  return starved_27; }
if (found_86 < 0) { p.fail(r, 21, id + 6, delimiters_82); break branch_80; }
marks.resolve(mark_79);
const scanner_87 = scope_53.scanner(coding_7, text_24, undefined);
let bits_88;
try { if ((bits_88 = scanner_87.scan(r)) === (-2)) {  return starved_27; } } catch (error) { throw p.fatal(22, id + 6, error); }
if (bits_88 > p.maxValueBits) { p.lacks(r, 23, id + 6, Infinity); }
cash_85 = scanner_87.read(r, bits_88);
if (r.hasReplaced && cash_85.includes("\ufffd")) p.replaced(r, id + 6, bits_88, scanner_87.coding, false);
const raw_90 = cash_85;
try { cash_85 = standardNumber_89.parse(raw_90, p.limits.numberDigits); } catch (error) { p.fault(r, 22, id + 6, error); break branch_80; }
if (cash_85 === undefined) { p.fail(r, 24, id + 6, raw_90, standardNumber_89); break branch_80; }
r.pos += bits_88;
{ const n = q.n; slots[n] = id * 8 + 50; slots[n + 1] = cash_85; q.n = n + 2; }
marks.top = mark_79;
break chosen_76;
}
if (!p.back(r, 20, id + 2, mark_79)) break attempt_38;
}
tried_93: {
const mark_91 = marks.last(r);
branch_92: {
let card_94;
let found_97;
if ((found_97 = scope_96.take(r)) === (-2)) {  return starved_27; }
if (found_97 < 0) { p.fail(r, 25, id + 7, delimiters_95); break branch_92; }
marks.resolve(mark_91);
{ const n = q.n; slots[n] = id * 8 + 56; slots[n + 1] = undefined; q.n = n + 2; }
{
{
let digits_102;
let bits_104;
try { if ((bits_104 = pattern_103.match(r)) === (-2)) {  return starved_27; } } catch (error) { p.fault(r, 26, id + 8, error); break branch_92; }
if (bits_104 < 0) bits_104 = 0;
if (bits_104 > p.maxValueBits) { p.lacks(r, 27, id + 8, Infinity); }
digits_102 = text_24.read(r, bits_104, false);
if (r.hasReplaced && digits_102.includes("\ufffd")) p.replaced(r, id + 8, bits_104, text_24.coding, false);
r.pos += bits_104;
{ const n = q.n; slots[n] = id * 8 + 66; slots[n + 1] = digits_102; q.n = n + 2; }
}
card_94 = true;
}
{ const n = q.n; slots[n] = id * 8 + 57; slots[n + 1] = undefined; q.n = n + 2; }
marks.top = mark_91;
break chosen_76;
}
marks.top = mark_91;
if (!marks.isResolved(mark_91)) p.failChoice(r, 19, start_77);
break attempt_38;
}
}
absentCount_55 = 0;
}
{
let count_105 = 0;
array_106: for (let ordinal_107 = 1; ordinal_107 <= 3; ordinal_107++) {
if (q.n > q.pauseAt + 16384) return starved_27;
index[depth + 2] = count_105 + 1;
const start_108 = r.position;
let found_114;
if ((found_114 = scope_53.take(r)) === (-2)) {  return starved_27; }
if (found_114 < 0) { p.fail(r, 12, id + 9, delimiters_52);   break; }
const at_109 = r.position;
const mark_110 = marks.open(r, start_108);
attempt_111: {
let tag_113;
let found_117;
if ((found_117 = scope_116.take(r)) === (-2)) {  return starved_27; }
if (found_117 < 0) { p.fail(r, 28, id + 9, delimiters_115); break attempt_111; }
const scanner_118 = scope_53.scanner(coding_7, text_24, undefined);
let bits_119;
try { if ((bits_119 = scanner_118.scan(r)) === (-2)) {  return starved_27; } } catch (error) { throw p.fatal(29, id + 9, error); }
if (bits_119 > p.maxValueBits) { p.lacks(r, 30, id + 9, Infinity); }
tag_113 = scanner_118.read(r, bits_119);
if (r.hasReplaced && tag_113.includes("\ufffd")) p.replaced(r, id + 9, bits_119, scanner_118.coding, false);
r.pos += bits_119;
if (tag_113 !== undefined) {
{ const n = q.n; slots[n] = id * 8 + 74; slots[n + 1] = tag_113; q.n = n + 2; }
}
marks.top = mark_110;
if (tag_113 !== undefined) {  count_105++; }
absentCount_55 = 0;
continue array_106;
}
if (false || !p.back(r, 31, id + 9, mark_110)) break attempt_38;
absentCount_55 += 4 - ordinal_107;
r.seek(start_108);
break;
}
if (count_105 === 0) { const n = q.n; slots[n] = id * 8 + 75; slots[n + 1] = undefined; q.n = n + 2; }
}
{
let count_120 = 0;
array_121: for (let ordinal_122 = 1; ordinal_122 <= 1; ordinal_122++) {
const start_123 = r.position;
let found_129;
if ((found_129 = scope_53.take(r)) === (-2)) {  return starved_27; }
if (found_129 < 0) { p.fail(r, 12, id + 10, delimiters_52);   break; }
const at_124 = r.position;
const mark_125 = marks.open(r, start_123);
for (let left_132 = absentCount_55; left_132 > 0; left_132--) {
const from = r.position;
let boundary_130;
if ((boundary_130 = scope_46.atBoundary(r)) === (-2)) {  return starved_27; }
if (boundary_130 >= 0) break;
let found_131;
if ((found_131 = scope_53.take(r)) === (-2)) {  return starved_27; }
if (r.position === from) break;
}
attempt_126: {
let note_128;
let found_135;
if ((found_135 = scope_134.take(r)) === (-2)) {  return starved_27; }
if (found_135 < 0) { p.fail(r, 32, id + 10, delimiters_133); break attempt_126; }
const scanner_136 = scope_53.scanner(coding_7, text_24, undefined);
let bits_137;
try { if ((bits_137 = scanner_136.scan(r)) === (-2)) {  return starved_27; } } catch (error) { throw p.fatal(33, id + 10, error); }
if (bits_137 > p.maxValueBits) { p.lacks(r, 34, id + 10, Infinity); }
note_128 = scanner_136.read(r, bits_137);
if (r.hasReplaced && note_128.includes("\ufffd")) p.replaced(r, id + 10, bits_137, scanner_136.coding, false);
r.pos += bits_137;
if (note_128 !== undefined) {
{ const n = q.n; slots[n] = id * 8 + 82; slots[n + 1] = note_128; q.n = n + 2; }
}
marks.top = mark_125;
if (note_128 !== undefined) {  count_120++; }
absentCount_55 = 0;
continue array_121;
}
if (false || !p.back(r, 35, id + 10, mark_125)) break attempt_38;
absentCount_55 += 2 - ordinal_122;
r.seek(start_123);
break;
}
}
}
{
let code_138;
let calculated_139;
try { calculated_139 = fn.upperCase(fn.substring(((sale_kept_41.kept0 ?? rt.retained.valueless(sale_kept_41.kept0, "item-name", undefined))), 1, 2)); } catch (error) { p.fault(r, 36, id + 11, error); break attempt_38; }
code_138 = calculated_139;
{ const n = q.n; slots[n] = id * 8 + 90; slots[n + 1] = code_138; q.n = n + 2; }
}
sale_40 = true;
}
let found_141;
if ((found_141 = scope_140.take(r)) === (-2)) {  return starved_27; }
if (found_141 < 0) { p.fail(r, 7, id + 2, delimiters_45); break attempt_38; }
{ const n = q.n; slots[n] = id * 8 + 17; slots[n + 1] = undefined; q.n = n + 2; }
marks.top = mark_37;
if (sale_40 !== undefined) {  count_32++; }
continue array_33;
}
if (false || !p.back(r, 37, id + 2, mark_37)) return false;
break;
}
if (count_32 === 0) { const n = q.n; slots[n] = id * 8 + 19; slots[n + 1] = undefined; q.n = n + 2; }
}
result = true;
return result;
}
function* parse_shop_15(p, r, scope, id, depth) {
const q = p.events, marks = p.marks, variables = p.variables, index = p.index, slots = q.slots;
let result;
{
let count_144;
let bits_145;
try { if ((bits_145 = scanner_25.scan(r)) === (-2)) do {  yield; } while ((bits_145 = scanner_25.scan(r)) === (-2)); } catch (error) { throw p.fatal(3, id + 1, error); }
if (bits_145 > p.maxValueBits) { p.lacks(r, 4, id + 1, Infinity); }
count_144 = text_24.digits(r.bytes, (r.pos >>> 3), bits_145, p.limits.numberDigits);
if (count_144 < 0 || count_144 > 2147483647) {
count_144 = scanner_25.read(r, bits_145);
if (r.hasReplaced && count_144.includes("\ufffd")) p.replaced(r, id + 1, bits_145, scanner_25.coding, false);
const raw_146 = count_144;
try { count_144 = standardNumber_28.parse(raw_146, p.limits.numberDigits); } catch (error) { p.fault(r, 3, id + 1, error); return false; }
if (count_144 === undefined) { p.fail(r, 5, id + 1, raw_146, standardNumber_28); return false; }
}
r.pos += bits_145;
let found_147;
if ((found_147 = scope_23.take(r)) === (-2)) do {  yield; } while ((found_147 = scope_23.take(r)) === (-2));
if (found_147 < 0) { p.fail(r, 6, id + 1, delimiters_22); return false; }
{ const n = q.n; slots[n] = id * 8 + 10; slots[n + 1] = count_144; q.n = n + 2; }
}
{
let count_149 = 0;
array_150: for (let ordinal_151 = 1; ordinal_151 <= Infinity; ordinal_151++) {
if (q.n > q.pauseAt) yield 1;
index[depth + 1] = count_149 + 1;
const start_152 = r.position;
const at_153 = start_152;
let found_170;
if ((found_170 = scope_43.peek(r)) === (-2)) do {  yield; } while ((found_170 = scope_43.peek(r)) === (-2));
if (found_170 < 0) {  p.fail(r, 7, id + 2, delimiters_42); marks.backtracks++; if (false) return false; break; }
const mark_154 = marks.open(r, start_152);
attempt_155: {
let sale_157;
const sale_kept_158 = { kept0: undefined };
let found_159;
if ((found_159 = scope_43.take(r)) === (-2)) do {  yield; } while ((found_159 = scope_43.take(r)) === (-2));
if (found_159 < 0) { p.fail(r, 7, id + 2, delimiters_42); break attempt_155; }
{ const n = q.n; slots[n] = id * 8 + 16; slots[n + 1] = undefined; q.n = n + 2; }
const saved_167 = sale_kept_158.kept0;
if (!(p.restart.begin(r, backoff_166) && p.restart.isDone(r, backoff_166, sale_157 = parse_sale_164(p, r, scope_46, id + 2, depth + 1, sale_kept_158)))) {
sale_kept_158.kept0 = saved_167;
sale_157 = yield* parse_sale_165(p, r, scope_46, id + 2, depth + 1, sale_kept_158);
}
if (sale_157 === false) { sale_157 = undefined; break attempt_155; }
let found_168;
if ((found_168 = scope_140.take(r)) === (-2)) do {  yield; } while ((found_168 = scope_140.take(r)) === (-2));
if (found_168 < 0) { p.fail(r, 7, id + 2, delimiters_45); break attempt_155; }
{ const n = q.n; slots[n] = id * 8 + 17; slots[n + 1] = undefined; q.n = n + 2; }
marks.top = mark_154;
if (sale_157 !== undefined) {  count_149++; }
continue array_150;
}
if (false || !p.back(r, 37, id + 2, mark_154)) return false;
break;
}
if (count_149 === 0) { const n = q.n; slots[n] = id * 8 + 19; slots[n + 1] = undefined; q.n = n + 2; }
}
result = true;
return result;
}
function parse_sale_164(p, r, scope, id, depth, sale_kept_158) {
const q = p.events, marks = p.marks, variables = p.variables, index = p.index, slots = q.slots;
let result;
{
let delimiters_171;
try { delimiters_171 = delimiters_51.get((variables.constant(4))); } catch (error) { p.fault(r, 8, id + 0, error); return false; }
const scope_172 = scope_46.with(delimiters_171);
let isDue_173 = false;
let absentCount_174 = 0;
{
let date_175;
const scanner_176 = scope_172.scanner(coding_7, text_24, undefined);
let bits_177;
try { if ((bits_177 = scanner_176.scan(r)) === (-2)) {  return starved_27; } } catch (error) { throw p.fatal(9, id + 1, error); }
if (bits_177 > p.maxValueBits) { p.lacks(r, 10, id + 1, Infinity); }
date_175 = scanner_176.read(r, bits_177);
if (r.hasReplaced && date_175.includes("\ufffd")) p.replaced(r, id + 1, bits_177, scanner_176.coding, false);
const raw_178 = date_175;
date_175 = textCalendar_59.parse(raw_178, p.limits.numberDigits);
if (date_175 === undefined) { p.fail(r, 11, id + 1, raw_178, textCalendar_59); return false; }
r.pos += bits_177;
{ const n = q.n; slots[n] = id * 8 + 10; slots[n + 1] = date_175; q.n = n + 2; }
absentCount_174 = 0;
isDue_173 = true;
}
{
let found_180;
if ((found_180 = scope_172.take(r)) === (-2)) {  return starved_27; }
if (found_180 < 0) { p.fail(r, 12, id + 2, delimiters_171); return false; }
let item_name_179;
const scanner_181 = scope_172.scanner(coding_7, text_24, escapeScheme_63);
let bits_182;
try { if ((bits_182 = scanner_181.scan(r)) === (-2)) {  return starved_27; } } catch (error) { throw p.fatal(13, id + 2, error); }
if (bits_182 < 0) { p.fail(r, 14, id + 2); return false; }
if (bits_182 > p.maxValueBits) { p.lacks(r, 15, id + 2, Infinity); }
item_name_179 = scanner_181.read(r, bits_182);
if (r.hasReplaced && item_name_179.includes("\ufffd")) p.replaced(r, id + 2, bits_182, scanner_181.coding, false);
r.pos += bits_182;
sale_kept_158.kept0 = item_name_179;
p.validate(13, id + 2, item_name_179, facets_66);
{ const n = q.n; slots[n] = id * 8 + 18; slots[n + 1] = item_name_179; q.n = n + 2; }
absentCount_174 = 0;
}
{
let found_184;
if ((found_184 = scope_172.take(r)) === (-2)) {  return starved_27; }
if (found_184 < 0) { p.fail(r, 12, id + 3, delimiters_171); return false; }
let units_183;
const scanner_185 = scope_172.scanner(coding_7, text_24, undefined);
let bits_186;
try { if ((bits_186 = scanner_185.scan(r)) === (-2)) {  return starved_27; } } catch (error) { throw p.fatal(16, id + 3, error); }
if (bits_186 > p.maxValueBits) { p.lacks(r, 17, id + 3, Infinity); }
const isNil_187 = true && nilLiteral_71.matches(r, bits_186);
if (isNil_187) units_183 = null; else {
units_183 = scanner_185.read(r, bits_186);
if (r.hasReplaced && units_183.includes("\ufffd")) p.replaced(r, id + 3, bits_186, scanner_185.coding, false);
const raw_188 = units_183;
try { units_183 = standardNumber_73.parse(raw_188, p.limits.numberDigits); } catch (error) { p.fault(r, 16, id + 3, error); return false; }
if (units_183 === undefined) { p.fail(r, 18, id + 3, raw_188, standardNumber_73); return false; }
}
r.pos += bits_186;
{ const n = q.n; slots[n] = id * 8 + 26; slots[n + 1] = units_183; q.n = n + 2; }
absentCount_174 = 0;
}
{
let found_189;
if ((found_189 = scope_172.take(r)) === (-2)) {  return starved_27; }
if (found_189 < 0) { p.fail(r, 12, id + 0, delimiters_171); return false; }
const start_191 = r.position;
chosen_190: {
tried_195: {
let found_196;
if ((found_196 = scope_83.peek(r)) === (-2)) {  return starved_27; }
if (found_196 < 0) {  p.fail(r, 21, id + 4, delimiters_82); marks.backtracks++; break tried_195; }
const mark_193 = marks.open(r, start_191);
branch_194: {
let cash_197;
let found_198;
if ((found_198 = scope_83.take(r)) === (-2)) {  return starved_27; }
if (found_198 < 0) { p.fail(r, 21, id + 4, delimiters_82); break branch_194; }
marks.resolve(mark_193);
const scanner_199 = scope_172.scanner(coding_7, text_24, undefined);
let bits_200;
try { if ((bits_200 = scanner_199.scan(r)) === (-2)) {  return starved_27; } } catch (error) { throw p.fatal(22, id + 4, error); }
if (bits_200 > p.maxValueBits) { p.lacks(r, 23, id + 4, Infinity); }
cash_197 = scanner_199.read(r, bits_200);
if (r.hasReplaced && cash_197.includes("\ufffd")) p.replaced(r, id + 4, bits_200, scanner_199.coding, false);
const raw_201 = cash_197;
try { cash_197 = standardNumber_89.parse(raw_201, p.limits.numberDigits); } catch (error) { p.fault(r, 22, id + 4, error); break branch_194; }
if (cash_197 === undefined) { p.fail(r, 24, id + 4, raw_201, standardNumber_89); break branch_194; }
r.pos += bits_200;
{ const n = q.n; slots[n] = id * 8 + 34; slots[n + 1] = cash_197; q.n = n + 2; }
marks.top = mark_193;
break chosen_190;
}
if (!p.back(r, 20, id + 0, mark_193)) return false;
}
tried_204: {
const mark_202 = marks.last(r);
branch_203: {
let card_205;
let found_206;
if ((found_206 = scope_96.take(r)) === (-2)) {  return starved_27; }
if (found_206 < 0) { p.fail(r, 25, id + 5, delimiters_95); break branch_203; }
marks.resolve(mark_202);
{ const n = q.n; slots[n] = id * 8 + 40; slots[n + 1] = undefined; q.n = n + 2; }
{
{
let digits_211;
let bits_212;
try { if ((bits_212 = pattern_103.match(r)) === (-2)) {  return starved_27; } } catch (error) { p.fault(r, 26, id + 6, error); break branch_203; }
if (bits_212 < 0) bits_212 = 0;
if (bits_212 > p.maxValueBits) { p.lacks(r, 27, id + 6, Infinity); }
digits_211 = text_24.read(r, bits_212, false);
if (r.hasReplaced && digits_211.includes("\ufffd")) p.replaced(r, id + 6, bits_212, text_24.coding, false);
r.pos += bits_212;
{ const n = q.n; slots[n] = id * 8 + 50; slots[n + 1] = digits_211; q.n = n + 2; }
}
card_205 = true;
}
{ const n = q.n; slots[n] = id * 8 + 41; slots[n + 1] = undefined; q.n = n + 2; }
marks.top = mark_202;
break chosen_190;
}
marks.top = mark_202;
if (!marks.isResolved(mark_202)) p.failChoice(r, 19, start_191);
return false;
}
}
absentCount_174 = 0;
}
{
let count_213 = 0;
array_214: for (let ordinal_215 = 1; ordinal_215 <= 3; ordinal_215++) {
if (q.n > q.pauseAt + 16384) return starved_27;
index[depth + 1] = count_213 + 1;
const start_216 = r.position;
let found_222;
if ((found_222 = scope_172.take(r)) === (-2)) {  return starved_27; }
if (found_222 < 0) { p.fail(r, 12, id + 7, delimiters_171);   break; }
const at_217 = r.position;
const mark_218 = marks.open(r, start_216);
attempt_219: {
let tag_221;
let found_223;
if ((found_223 = scope_116.take(r)) === (-2)) {  return starved_27; }
if (found_223 < 0) { p.fail(r, 28, id + 7, delimiters_115); break attempt_219; }
const scanner_224 = scope_172.scanner(coding_7, text_24, undefined);
let bits_225;
try { if ((bits_225 = scanner_224.scan(r)) === (-2)) {  return starved_27; } } catch (error) { throw p.fatal(29, id + 7, error); }
if (bits_225 > p.maxValueBits) { p.lacks(r, 30, id + 7, Infinity); }
tag_221 = scanner_224.read(r, bits_225);
if (r.hasReplaced && tag_221.includes("\ufffd")) p.replaced(r, id + 7, bits_225, scanner_224.coding, false);
r.pos += bits_225;
if (tag_221 !== undefined) {
{ const n = q.n; slots[n] = id * 8 + 58; slots[n + 1] = tag_221; q.n = n + 2; }
}
marks.top = mark_218;
if (tag_221 !== undefined) {  count_213++; }
absentCount_174 = 0;
continue array_214;
}
if (false || !p.back(r, 31, id + 7, mark_218)) return false;
absentCount_174 += 4 - ordinal_215;
r.seek(start_216);
break;
}
if (count_213 === 0) { const n = q.n; slots[n] = id * 8 + 59; slots[n + 1] = undefined; q.n = n + 2; }
}
{
let count_226 = 0;
array_227: for (let ordinal_228 = 1; ordinal_228 <= 1; ordinal_228++) {
const start_229 = r.position;
let found_235;
if ((found_235 = scope_172.take(r)) === (-2)) {  return starved_27; }
if (found_235 < 0) { p.fail(r, 12, id + 8, delimiters_171);   break; }
const at_230 = r.position;
const mark_231 = marks.open(r, start_229);
for (let left_238 = absentCount_174; left_238 > 0; left_238--) {
const from = r.position;
let boundary_236;
if ((boundary_236 = scope_46.atBoundary(r)) === (-2)) {  return starved_27; }
if (boundary_236 >= 0) break;
let found_237;
if ((found_237 = scope_172.take(r)) === (-2)) {  return starved_27; }
if (r.position === from) break;
}
attempt_232: {
let note_234;
let found_239;
if ((found_239 = scope_134.take(r)) === (-2)) {  return starved_27; }
if (found_239 < 0) { p.fail(r, 32, id + 8, delimiters_133); break attempt_232; }
const scanner_240 = scope_172.scanner(coding_7, text_24, undefined);
let bits_241;
try { if ((bits_241 = scanner_240.scan(r)) === (-2)) {  return starved_27; } } catch (error) { throw p.fatal(33, id + 8, error); }
if (bits_241 > p.maxValueBits) { p.lacks(r, 34, id + 8, Infinity); }
note_234 = scanner_240.read(r, bits_241);
if (r.hasReplaced && note_234.includes("\ufffd")) p.replaced(r, id + 8, bits_241, scanner_240.coding, false);
r.pos += bits_241;
if (note_234 !== undefined) {
{ const n = q.n; slots[n] = id * 8 + 66; slots[n + 1] = note_234; q.n = n + 2; }
}
marks.top = mark_231;
if (note_234 !== undefined) {  count_226++; }
absentCount_174 = 0;
continue array_227;
}
if (false || !p.back(r, 35, id + 8, mark_231)) return false;
absentCount_174 += 2 - ordinal_228;
r.seek(start_229);
break;
}
}
}
{
let code_242;
let calculated_243;
try { calculated_243 = fn.upperCase(fn.substring(((sale_kept_158.kept0 ?? rt.retained.valueless(sale_kept_158.kept0, "item-name", undefined))), 1, 2)); } catch (error) { p.fault(r, 36, id + 9, error); return false; }
code_242 = calculated_243;
{ const n = q.n; slots[n] = id * 8 + 74; slots[n + 1] = code_242; q.n = n + 2; }
}
result = true;
return result;
}
function* parse_sale_165(p, r, scope, id, depth, sale_kept_158) {
const q = p.events, marks = p.marks, variables = p.variables, index = p.index, slots = q.slots;
let result;
{
let delimiters_244;
try { delimiters_244 = delimiters_51.get((variables.constant(4))); } catch (error) { p.fault(r, 8, id + 0, error); return false; }
const scope_245 = scope_46.with(delimiters_244);
let isDue_246 = false;
let absentCount_247 = 0;
{
let date_248;
const scanner_249 = scope_245.scanner(coding_7, text_24, undefined);
let bits_250;
try { if ((bits_250 = scanner_249.scan(r)) === (-2)) do {  yield; } while ((bits_250 = scanner_249.scan(r)) === (-2)); } catch (error) { throw p.fatal(9, id + 1, error); }
if (bits_250 > p.maxValueBits) { p.lacks(r, 10, id + 1, Infinity); }
date_248 = scanner_249.read(r, bits_250);
if (r.hasReplaced && date_248.includes("\ufffd")) p.replaced(r, id + 1, bits_250, scanner_249.coding, false);
const raw_251 = date_248;
date_248 = textCalendar_59.parse(raw_251, p.limits.numberDigits);
if (date_248 === undefined) { p.fail(r, 11, id + 1, raw_251, textCalendar_59); return false; }
r.pos += bits_250;
{ const n = q.n; slots[n] = id * 8 + 10; slots[n + 1] = date_248; q.n = n + 2; }
absentCount_247 = 0;
isDue_246 = true;
}
{
let found_253;
if ((found_253 = scope_245.take(r)) === (-2)) do {  yield; } while ((found_253 = scope_245.take(r)) === (-2));
if (found_253 < 0) { p.fail(r, 12, id + 2, delimiters_244); return false; }
let item_name_252;
const scanner_254 = scope_245.scanner(coding_7, text_24, escapeScheme_63);
let bits_255;
try { if ((bits_255 = scanner_254.scan(r)) === (-2)) do {  yield; } while ((bits_255 = scanner_254.scan(r)) === (-2)); } catch (error) { throw p.fatal(13, id + 2, error); }
if (bits_255 < 0) { p.fail(r, 14, id + 2); return false; }
if (bits_255 > p.maxValueBits) { p.lacks(r, 15, id + 2, Infinity); }
item_name_252 = scanner_254.read(r, bits_255);
if (r.hasReplaced && item_name_252.includes("\ufffd")) p.replaced(r, id + 2, bits_255, scanner_254.coding, false);
r.pos += bits_255;
sale_kept_158.kept0 = item_name_252;
p.validate(13, id + 2, item_name_252, facets_66);
{ const n = q.n; slots[n] = id * 8 + 18; slots[n + 1] = item_name_252; q.n = n + 2; }
absentCount_247 = 0;
}
{
let found_257;
if ((found_257 = scope_245.take(r)) === (-2)) do {  yield; } while ((found_257 = scope_245.take(r)) === (-2));
if (found_257 < 0) { p.fail(r, 12, id + 3, delimiters_244); return false; }
let units_256;
const scanner_258 = scope_245.scanner(coding_7, text_24, undefined);
let bits_259;
try { if ((bits_259 = scanner_258.scan(r)) === (-2)) do {  yield; } while ((bits_259 = scanner_258.scan(r)) === (-2)); } catch (error) { throw p.fatal(16, id + 3, error); }
if (bits_259 > p.maxValueBits) { p.lacks(r, 17, id + 3, Infinity); }
const isNil_260 = true && nilLiteral_71.matches(r, bits_259);
if (isNil_260) units_256 = null; else {
units_256 = scanner_258.read(r, bits_259);
if (r.hasReplaced && units_256.includes("\ufffd")) p.replaced(r, id + 3, bits_259, scanner_258.coding, false);
const raw_261 = units_256;
try { units_256 = standardNumber_73.parse(raw_261, p.limits.numberDigits); } catch (error) { p.fault(r, 16, id + 3, error); return false; }
if (units_256 === undefined) { p.fail(r, 18, id + 3, raw_261, standardNumber_73); return false; }
}
r.pos += bits_259;
{ const n = q.n; slots[n] = id * 8 + 26; slots[n + 1] = units_256; q.n = n + 2; }
absentCount_247 = 0;
}
{
let found_262;
if ((found_262 = scope_245.take(r)) === (-2)) do {  yield; } while ((found_262 = scope_245.take(r)) === (-2));
if (found_262 < 0) { p.fail(r, 12, id + 0, delimiters_244); return false; }
const start_264 = r.position;
chosen_263: {
tried_268: {
let found_269;
if ((found_269 = scope_83.peek(r)) === (-2)) do {  yield; } while ((found_269 = scope_83.peek(r)) === (-2));
if (found_269 < 0) {  p.fail(r, 21, id + 4, delimiters_82); marks.backtracks++; break tried_268; }
const mark_266 = marks.open(r, start_264);
branch_267: {
let cash_270;
let found_271;
if ((found_271 = scope_83.take(r)) === (-2)) do {  yield; } while ((found_271 = scope_83.take(r)) === (-2));
if (found_271 < 0) { p.fail(r, 21, id + 4, delimiters_82); break branch_267; }
marks.resolve(mark_266);
const scanner_272 = scope_245.scanner(coding_7, text_24, undefined);
let bits_273;
try { if ((bits_273 = scanner_272.scan(r)) === (-2)) do {  yield; } while ((bits_273 = scanner_272.scan(r)) === (-2)); } catch (error) { throw p.fatal(22, id + 4, error); }
if (bits_273 > p.maxValueBits) { p.lacks(r, 23, id + 4, Infinity); }
cash_270 = scanner_272.read(r, bits_273);
if (r.hasReplaced && cash_270.includes("\ufffd")) p.replaced(r, id + 4, bits_273, scanner_272.coding, false);
const raw_274 = cash_270;
try { cash_270 = standardNumber_89.parse(raw_274, p.limits.numberDigits); } catch (error) { p.fault(r, 22, id + 4, error); break branch_267; }
if (cash_270 === undefined) { p.fail(r, 24, id + 4, raw_274, standardNumber_89); break branch_267; }
r.pos += bits_273;
{ const n = q.n; slots[n] = id * 8 + 34; slots[n + 1] = cash_270; q.n = n + 2; }
marks.top = mark_266;
break chosen_263;
}
if (!p.back(r, 20, id + 0, mark_266)) return false;
}
tried_277: {
const mark_275 = marks.last(r);
branch_276: {
let card_278;
let found_279;
if ((found_279 = scope_96.take(r)) === (-2)) do {  yield; } while ((found_279 = scope_96.take(r)) === (-2));
if (found_279 < 0) { p.fail(r, 25, id + 5, delimiters_95); break branch_276; }
marks.resolve(mark_275);
{ const n = q.n; slots[n] = id * 8 + 40; slots[n + 1] = undefined; q.n = n + 2; }
{
{
let digits_284;
let bits_285;
try { if ((bits_285 = pattern_103.match(r)) === (-2)) do {  yield; } while ((bits_285 = pattern_103.match(r)) === (-2)); } catch (error) { p.fault(r, 26, id + 6, error); break branch_276; }
if (bits_285 < 0) bits_285 = 0;
if (bits_285 > p.maxValueBits) { p.lacks(r, 27, id + 6, Infinity); }
digits_284 = text_24.read(r, bits_285, false);
if (r.hasReplaced && digits_284.includes("\ufffd")) p.replaced(r, id + 6, bits_285, text_24.coding, false);
r.pos += bits_285;
{ const n = q.n; slots[n] = id * 8 + 50; slots[n + 1] = digits_284; q.n = n + 2; }
}
card_278 = true;
}
{ const n = q.n; slots[n] = id * 8 + 41; slots[n + 1] = undefined; q.n = n + 2; }
marks.top = mark_275;
break chosen_263;
}
marks.top = mark_275;
if (!marks.isResolved(mark_275)) p.failChoice(r, 19, start_264);
return false;
}
}
absentCount_247 = 0;
}
{
let count_286 = 0;
array_287: for (let ordinal_288 = 1; ordinal_288 <= 3; ordinal_288++) {
if (q.n > q.pauseAt) yield 1;
index[depth + 1] = count_286 + 1;
const start_289 = r.position;
let found_295;
if ((found_295 = scope_245.take(r)) === (-2)) do {  yield; } while ((found_295 = scope_245.take(r)) === (-2));
if (found_295 < 0) { p.fail(r, 12, id + 7, delimiters_244);   break; }
const at_290 = r.position;
const mark_291 = marks.open(r, start_289);
attempt_292: {
let tag_294;
let found_296;
if ((found_296 = scope_116.take(r)) === (-2)) do {  yield; } while ((found_296 = scope_116.take(r)) === (-2));
if (found_296 < 0) { p.fail(r, 28, id + 7, delimiters_115); break attempt_292; }
const scanner_297 = scope_245.scanner(coding_7, text_24, undefined);
let bits_298;
try { if ((bits_298 = scanner_297.scan(r)) === (-2)) do {  yield; } while ((bits_298 = scanner_297.scan(r)) === (-2)); } catch (error) { throw p.fatal(29, id + 7, error); }
if (bits_298 > p.maxValueBits) { p.lacks(r, 30, id + 7, Infinity); }
tag_294 = scanner_297.read(r, bits_298);
if (r.hasReplaced && tag_294.includes("\ufffd")) p.replaced(r, id + 7, bits_298, scanner_297.coding, false);
r.pos += bits_298;
if (tag_294 !== undefined) {
{ const n = q.n; slots[n] = id * 8 + 58; slots[n + 1] = tag_294; q.n = n + 2; }
}
marks.top = mark_291;
if (tag_294 !== undefined) {  count_286++; }
absentCount_247 = 0;
continue array_287;
}
if (false || !p.back(r, 31, id + 7, mark_291)) return false;
absentCount_247 += 4 - ordinal_288;
r.seek(start_289);
break;
}
if (count_286 === 0) { const n = q.n; slots[n] = id * 8 + 59; slots[n + 1] = undefined; q.n = n + 2; }
}
{
let count_299 = 0;
array_300: for (let ordinal_301 = 1; ordinal_301 <= 1; ordinal_301++) {
const start_302 = r.position;
let found_308;
if ((found_308 = scope_245.take(r)) === (-2)) do {  yield; } while ((found_308 = scope_245.take(r)) === (-2));
if (found_308 < 0) { p.fail(r, 12, id + 8, delimiters_244);   break; }
const at_303 = r.position;
const mark_304 = marks.open(r, start_302);
for (let left_311 = absentCount_247; left_311 > 0; left_311--) {
const from = r.position;
let boundary_309;
if ((boundary_309 = scope_46.atBoundary(r)) === (-2)) do {  yield; } while ((boundary_309 = scope_46.atBoundary(r)) === (-2));
if (boundary_309 >= 0) break;
let found_310;
if ((found_310 = scope_245.take(r)) === (-2)) do {  yield; } while ((found_310 = scope_245.take(r)) === (-2));
if (r.position === from) break;
}
attempt_305: {
let note_307;
let found_312;
if ((found_312 = scope_134.take(r)) === (-2)) do {  yield; } while ((found_312 = scope_134.take(r)) === (-2));
if (found_312 < 0) { p.fail(r, 32, id + 8, delimiters_133); break attempt_305; }
const scanner_313 = scope_245.scanner(coding_7, text_24, undefined);
let bits_314;
try { if ((bits_314 = scanner_313.scan(r)) === (-2)) do {  yield; } while ((bits_314 = scanner_313.scan(r)) === (-2)); } catch (error) { throw p.fatal(33, id + 8, error); }
if (bits_314 > p.maxValueBits) { p.lacks(r, 34, id + 8, Infinity); }
note_307 = scanner_313.read(r, bits_314);
if (r.hasReplaced && note_307.includes("\ufffd")) p.replaced(r, id + 8, bits_314, scanner_313.coding, false);
r.pos += bits_314;
if (note_307 !== undefined) {
{ const n = q.n; slots[n] = id * 8 + 66; slots[n + 1] = note_307; q.n = n + 2; }
}
marks.top = mark_304;
if (note_307 !== undefined) {  count_299++; }
absentCount_247 = 0;
continue array_300;
}
if (false || !p.back(r, 35, id + 8, mark_304)) return false;
absentCount_247 += 2 - ordinal_301;
r.seek(start_302);
break;
}
}
}
{
let code_315;
let calculated_316;
try { calculated_316 = fn.upperCase(fn.substring(((sale_kept_158.kept0 ?? rt.retained.valueless(sale_kept_158.kept0, "item-name", undefined))), 1, 2)); } catch (error) { p.fault(r, 36, id + 9, error); return false; }
code_315 = calculated_316;
{ const n = q.n; slots[n] = id * 8 + 74; slots[n + 1] = code_315; q.n = n + 2; }
}
result = true;
return result;
}
return { "sites": sites_20, "arrayDepth": 2, "textEncoding": "UTF-8", "encodings": { "usual": "UTF-8", "others": {  } }, "run": function* parse(p, repeat) {
const r = p.data;
const q = p.events, marks = p.marks, variables = p.variables, index = p.index, slots = q.slots;
r.lsb = false;
if (variables.values[0] === undefined) {  variables.values[0] = "UTF-8"; }
if (variables.values[1] === undefined) {  variables.values[1] = "bigEndian"; }
if (variables.values[2] === undefined) {  variables.values[2] = "ieee"; }
if (variables.values[3] === undefined) {  variables.values[3] = "%LF;"; }
if (variables.values[4] === undefined) {  variables.values[4] = ","; }
variables.start();
let mark_1;
if ((mark_1 = p.takeByteOrderMark("UTF-8")) === (-2)) do {  yield; } while ((mark_1 = p.takeByteOrderMark("UTF-8")) === (-2));
for (;;) {
if (repeat && r.pos + 8 > r.end) { let end_5;
if ((end_5 = p.atEnd()) === (-2)) do {  yield; } while ((end_5 = p.atEnd()) === (-2)); if (end_5 === 0) return true; }
if (q.n > q.pauseAt) yield 1;
const start_4 = r.position;
let shop_6;
{ const n = q.n; slots[n] = 0; slots[n + 1] = undefined; q.n = n + 2; }
if (!(p.restart.begin(r, backoff_16) && p.restart.isDone(r, backoff_16, shop_6 = parse_shop_14(p, r, scope_9, 0, 0)))) {
shop_6 = yield* parse_shop_15(p, r, scope_9, 0, 0);
}
if (shop_6 === false) { shop_6 = undefined; return false; }
let found_17;
if ((found_17 = scope_9.take(r)) === (-2)) do {  yield; } while ((found_17 = scope_9.take(r)) === (-2));
if (found_17 < 0) { p.fail(r, 1, 0, delimiters_8); return false; }
{ const n = q.n; slots[n] = 1; slots[n + 1] = undefined; q.n = n + 2; }
if (!repeat) {
let end_19;
if ((end_19 = p.atEnd()) === (-2)) do {  yield; } while ((end_19 = p.atEnd()) === (-2));
if (end_19 < 0) { p.fail(r, 2, 0); return false; }
return true;
}
if (r.position === start_4) { p.fail(r, 0, 0); return false; }
}
} };
}], [{ "records": [0], "objects": true, "repeat": false, "validate": false }, function (rt, plugIns) {
"use strict";
const fn = rt.fn;
const sites_52 = [["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 20], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 20], ["INVALID_VALUE", "xs:int", "shop.dfdl.xsd", 20], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 20], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 21], ["EXPRESSION_FAILED", "an occurrence of sale", "shop.dfdl.xsd", 21], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 17], ["LEFT_OVER_DATA", "data is left over", "shop.dfdl.xsd", 17], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 28], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 29], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 29], ["INVALID_VALUE", "xs:date", "shop.dfdl.xsd", 29], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 28], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 30], ["DELIMITER_NOT_FOUND", "the escape block has no end", "shop.dfdl.xsd", 30], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 30], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 35], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 35], ["INVALID_VALUE", "xs:long", "shop.dfdl.xsd", 35], ["NO_MATCHING_BRANCH", "no branch of the choice matches", "shop.dfdl.xsd", 36], ["EXPRESSION_FAILED", "a branch of the choice", "shop.dfdl.xsd", 36], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 37], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 37], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 37], ["INVALID_VALUE", "xs:decimal", "shop.dfdl.xsd", 37], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 38], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 41], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 41], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 46], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 46], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 46], ["EXPRESSION_FAILED", "an occurrence of tag", "shop.dfdl.xsd", 46], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 47], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 47], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 47], ["EXPRESSION_FAILED", "an occurrence of note", "shop.dfdl.xsd", 47], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 49]];
const scope_0 = rt.Scope.empty;
const coding_3 = rt.factories.coding({ "encoding": "UTF-8", "utf16Width": "fixed", "encodingErrorPolicy": "replace", "bitOrder": "mostSignificantBitFirst", "aligned": true }, plugIns);
const delimiters_4 = rt.factories.delimiters({ "kind": "terminator", "literals": "!", "coding": coding_3, "ignoreCase": false, "mustHaveLength": true }, plugIns);
const scope_5 = scope_0.with(delimiters_4);
const delimiters_13 = rt.factories.delimiters({ "kind": "terminator", "literals": ":", "coding": coding_3, "ignoreCase": false, "mustHaveLength": true }, plugIns);
const scope_14 = scope_5.with(delimiters_13);
const text_15 = rt.factories.text({ "coding": coding_3 }, plugIns);
const scanner_16 = scope_14.scanner(coding_3, text_15, undefined);
const standardNumber_18 = rt.factories.standardNumber({ "type": "int", "textStandardBase": "10", "textNumberPattern": "#,##0.###;-#,##0.###", "textNumberCheckPolicy": "lax", "decimalSigned": "yes", "textNumberRounding": "explicit", "textNumberRoundingMode": "roundHalfEven", "textNumberRoundingIncrement": "0", "textStandardInfinityRep": "Inf", "textStandardNaNRep": "NaN", "textStandardZeroRep": "", "ignoreCase": "no", "textStandardDecimalSeparator": ".", "textStandardGroupingSeparator": ",", "textStandardExponentRep": "E" }, plugIns);
const delimiters_32 = rt.factories.delimiters({ "kind": "initiator", "literals": "#", "coding": coding_3, "ignoreCase": false, "mustHaveLength": false }, plugIns);
const scope_33 = scope_0.with(delimiters_32);
const backoff_43 = new rt.Backoff("parse_sale_41");
const delimiters_35 = rt.factories.delimiters({ "kind": "terminator", "literals": ";", "coding": coding_3, "ignoreCase": false, "mustHaveLength": true }, plugIns);
const scope_36 = scope_5.with(delimiters_35);
const scope_45 = scope_0.with(delimiters_35);
const delimiters_61 = new rt.Memo((key0) => rt.factories.delimiters({ "kind": "separator", "literals": key0, "coding": coding_3, "ignoreCase": false, "mustHaveLength": false }, plugIns));
const starved_69 = rt.starved;
const textCalendar_70 = rt.factories.textCalendar({ "type": "date", "minValidYear": "0", "maxValidYear": "9999", "calendarPatternKind": "explicit", "calendarPattern": "yyyyMMdd", "calendarCheckPolicy": "strict", "calendarTimeZone": "", "calendarObserveDST": "yes", "calendarFirstDayOfWeek": "Sunday", "calendarDaysInFirstWeek": "4", "calendarCenturyStart": "53", "calendarLanguage": "en" }, plugIns);
const escapeScheme_74 = rt.factories.escapeScheme({ "escapeKind": "escapeCharacter", "escapeCharacter": "\\", "escapeEscapeCharacter": "", "extraEscapedCharacters": "", "coding": coding_3 }, plugIns);
const nilLiteral_81 = rt.factories.nilLiteral({ "nilKind": "literalValue", "nilValue": "-", "ignoreCase": false, "text": text_15 }, plugIns);
const standardNumber_83 = rt.factories.standardNumber({ "type": "long", "textStandardBase": "10", "textNumberPattern": "#,##0.###;-#,##0.###", "textNumberCheckPolicy": "lax", "decimalSigned": "yes", "textNumberRounding": "explicit", "textNumberRoundingMode": "roundHalfEven", "textNumberRoundingIncrement": "0", "textStandardInfinityRep": "Inf", "textStandardNaNRep": "NaN", "textStandardZeroRep": "", "ignoreCase": "no", "textStandardDecimalSeparator": ".", "textStandardGroupingSeparator": ",", "textStandardExponentRep": "E" }, plugIns);
const delimiters_92 = rt.factories.delimiters({ "kind": "initiator", "literals": "$", "coding": coding_3, "ignoreCase": false, "mustHaveLength": true }, plugIns);
const scope_93 = scope_0.with(delimiters_92);
const standardNumber_99 = rt.factories.standardNumber({ "type": "decimal", "textStandardBase": "10", "textNumberPattern": "0.00", "textNumberCheckPolicy": "lax", "decimalSigned": "yes", "textNumberRounding": "explicit", "textNumberRoundingMode": "roundHalfEven", "textNumberRoundingIncrement": "0", "textStandardInfinityRep": "Inf", "textStandardNaNRep": "NaN", "textStandardZeroRep": "", "ignoreCase": "no", "textStandardDecimalSeparator": ".", "textStandardGroupingSeparator": ",", "textStandardExponentRep": "E" }, plugIns);
const delimiters_105 = rt.factories.delimiters({ "kind": "initiator", "literals": "*", "coding": coding_3, "ignoreCase": false, "mustHaveLength": true }, plugIns);
const scope_106 = scope_0.with(delimiters_105);
const pattern_114 = rt.factories.pattern({ "source": "\\d+", "coding": coding_3 }, plugIns);
const delimiters_126 = rt.factories.delimiters({ "kind": "initiator", "literals": "+", "coding": coding_3, "ignoreCase": false, "mustHaveLength": false }, plugIns);
const scope_127 = scope_0.with(delimiters_126);
const delimiters_144 = rt.factories.delimiters({ "kind": "initiator", "literals": "?", "coding": coding_3, "ignoreCase": false, "mustHaveLength": false }, plugIns);
const scope_145 = scope_0.with(delimiters_144);
function parse_sale_41(p, r, scope, id, depth, sale_kept_31) {
const q = p.events, marks = p.marks, variables = p.variables, index = p.index, slots = q.slots;
let result;
let date_53, item_name_54, units_55, cash_56, card_57, tag_58, note_59, code_60;
{
let delimiters_62;
try { delimiters_62 = delimiters_61.get((variables.constant(4))); } catch (error) { p.fault(r, 8, id + 0, error); return false; }
const scope_63 = scope_36.with(delimiters_62);
let isDue_64 = false;
let absentCount_65 = 0;
{
let date_66;
const scanner_67 = scope_63.scanner(coding_3, text_15, undefined);
let bits_68;
try { if ((bits_68 = scanner_67.scan(r)) === (-2)) {  return starved_69; } } catch (error) { throw p.fatal(9, id + 1, error); }
if (bits_68 > p.maxValueBits) { p.lacks(r, 10, id + 1, Infinity); }
date_66 = scanner_67.read(r, bits_68);
if (r.hasReplaced && date_66.includes("\ufffd")) p.replaced(r, id + 1, bits_68, scanner_67.coding, false);
const raw_71 = date_66;
date_66 = textCalendar_70.parse(raw_71, p.limits.numberDigits);
if (date_66 === undefined) { p.fail(r, 11, id + 1, raw_71, textCalendar_70); return false; }
r.pos += bits_68;
absentCount_65 = 0;
isDue_64 = true;
date_53 = date_66;
}
{
let found_73;
if ((found_73 = scope_63.take(r)) === (-2)) {  return starved_69; }
if (found_73 < 0) { p.fail(r, 12, id + 2, delimiters_62); return false; }
let item_name_72;
const scanner_75 = scope_63.scanner(coding_3, text_15, escapeScheme_74);
let bits_76;
try { if ((bits_76 = scanner_75.scan(r)) === (-2)) {  return starved_69; } } catch (error) { throw p.fatal(13, id + 2, error); }
if (bits_76 < 0) { p.fail(r, 14, id + 2); return false; }
if (bits_76 > p.maxValueBits) { p.lacks(r, 15, id + 2, Infinity); }
item_name_72 = scanner_75.read(r, bits_76);
if (r.hasReplaced && item_name_72.includes("\ufffd")) p.replaced(r, id + 2, bits_76, scanner_75.coding, false);
r.pos += bits_76;
sale_kept_31.kept0 = item_name_72;
absentCount_65 = 0;
item_name_54 = item_name_72;
}
{
let found_78;
if ((found_78 = scope_63.take(r)) === (-2)) {  return starved_69; }
if (found_78 < 0) { p.fail(r, 12, id + 3, delimiters_62); return false; }
let units_77;
const scanner_79 = scope_63.scanner(coding_3, text_15, undefined);
let bits_80;
try { if ((bits_80 = scanner_79.scan(r)) === (-2)) {  return starved_69; } } catch (error) { throw p.fatal(16, id + 3, error); }
if (bits_80 > p.maxValueBits) { p.lacks(r, 17, id + 3, Infinity); }
const isNil_82 = true && nilLiteral_81.matches(r, bits_80);
if (isNil_82) units_77 = null; else {
units_77 = scanner_79.read(r, bits_80);
if (r.hasReplaced && units_77.includes("\ufffd")) p.replaced(r, id + 3, bits_80, scanner_79.coding, false);
const raw_84 = units_77;
try { units_77 = standardNumber_83.parse(raw_84, p.limits.numberDigits); } catch (error) { p.fault(r, 16, id + 3, error); return false; }
if (units_77 === undefined) { p.fail(r, 18, id + 3, raw_84, standardNumber_83); return false; }
}
r.pos += bits_80;
absentCount_65 = 0;
units_55 = units_77;
}
{
let found_85;
if ((found_85 = scope_63.take(r)) === (-2)) {  return starved_69; }
if (found_85 < 0) { p.fail(r, 12, id + 0, delimiters_62); return false; }
const start_87 = r.position;
chosen_86: {
tried_91: {
let found_94;
if ((found_94 = scope_93.peek(r)) === (-2)) {  return starved_69; }
if (found_94 < 0) {  p.fail(r, 21, id + 4, delimiters_92); marks.backtracks++; break tried_91; }
const mark_89 = marks.open(r, start_87);
branch_90: {
let cash_95;
let found_96;
if ((found_96 = scope_93.take(r)) === (-2)) {  return starved_69; }
if (found_96 < 0) { p.fail(r, 21, id + 4, delimiters_92); break branch_90; }
marks.resolve(mark_89);
const scanner_97 = scope_63.scanner(coding_3, text_15, undefined);
let bits_98;
try { if ((bits_98 = scanner_97.scan(r)) === (-2)) {  return starved_69; } } catch (error) { throw p.fatal(22, id + 4, error); }
if (bits_98 > p.maxValueBits) { p.lacks(r, 23, id + 4, Infinity); }
cash_95 = scanner_97.read(r, bits_98);
if (r.hasReplaced && cash_95.includes("\ufffd")) p.replaced(r, id + 4, bits_98, scanner_97.coding, false);
const raw_100 = cash_95;
try { cash_95 = standardNumber_99.parse(raw_100, p.limits.numberDigits); } catch (error) { p.fault(r, 22, id + 4, error); break branch_90; }
if (cash_95 === undefined) { p.fail(r, 24, id + 4, raw_100, standardNumber_99); break branch_90; }
r.pos += bits_98;
cash_56 = cash_95;
marks.top = mark_89;
break chosen_86;
}
if (!p.back(r, 20, id + 0, mark_89)) return false;
cash_56 = undefined;
}
tried_103: {
const mark_101 = marks.last(r);
branch_102: {
let card_104;
let found_107;
if ((found_107 = scope_106.take(r)) === (-2)) {  return starved_69; }
if (found_107 < 0) { p.fail(r, 25, id + 5, delimiters_105); break branch_102; }
marks.resolve(mark_101);
{
let digits_112;
{
let digits_113;
let bits_115;
try { if ((bits_115 = pattern_114.match(r)) === (-2)) {  return starved_69; } } catch (error) { p.fault(r, 26, id + 6, error); break branch_102; }
if (bits_115 < 0) bits_115 = 0;
if (bits_115 > p.maxValueBits) { p.lacks(r, 27, id + 6, Infinity); }
digits_113 = text_15.read(r, bits_115, false);
if (r.hasReplaced && digits_113.includes("\ufffd")) p.replaced(r, id + 6, bits_115, text_15.coding, false);
r.pos += bits_115;
digits_112 = digits_113;
}
card_104 = { "digits": digits_112 };
}
card_57 = card_104;
marks.top = mark_101;
break chosen_86;
}
marks.top = mark_101;
if (!marks.isResolved(mark_101)) p.failChoice(r, 19, start_87);
return false;
}
}
absentCount_65 = 0;
}
{
let count_116 = 0;
tag_58 = [];
array_117: for (let ordinal_118 = 1; ordinal_118 <= 3; ordinal_118++) {
if (q.n > q.pauseAt + 16384) return starved_69;
index[depth + 1] = count_116 + 1;
const start_119 = r.position;
let found_125;
if ((found_125 = scope_63.take(r)) === (-2)) {  return starved_69; }
if (found_125 < 0) { p.fail(r, 12, id + 7, delimiters_62);   break; }
const at_120 = r.position;
const mark_121 = marks.open(r, start_119);
attempt_122: {
let tag_124;
let found_128;
if ((found_128 = scope_127.take(r)) === (-2)) {  return starved_69; }
if (found_128 < 0) { p.fail(r, 28, id + 7, delimiters_126); break attempt_122; }
const scanner_129 = scope_63.scanner(coding_3, text_15, undefined);
let bits_130;
try { if ((bits_130 = scanner_129.scan(r)) === (-2)) {  return starved_69; } } catch (error) { throw p.fatal(29, id + 7, error); }
if (bits_130 > p.maxValueBits) { p.lacks(r, 30, id + 7, Infinity); }
tag_124 = scanner_129.read(r, bits_130);
if (r.hasReplaced && tag_124.includes("\ufffd")) p.replaced(r, id + 7, bits_130, scanner_129.coding, false);
r.pos += bits_130;
marks.top = mark_121;
if (tag_124 !== undefined) { tag_58.push(tag_124); count_116++; }
absentCount_65 = 0;
continue array_117;
}
if (false || !p.back(r, 31, id + 7, mark_121)) return false;
absentCount_65 += 4 - ordinal_118;
r.seek(start_119);
break;
}
}
{
let count_131 = 0;
array_132: for (let ordinal_133 = 1; ordinal_133 <= 1; ordinal_133++) {
const start_134 = r.position;
let found_140;
if ((found_140 = scope_63.take(r)) === (-2)) {  return starved_69; }
if (found_140 < 0) { p.fail(r, 12, id + 8, delimiters_62);   break; }
const at_135 = r.position;
const mark_136 = marks.open(r, start_134);
for (let left_143 = absentCount_65; left_143 > 0; left_143--) {
const from = r.position;
let boundary_141;
if ((boundary_141 = scope_36.atBoundary(r)) === (-2)) {  return starved_69; }
if (boundary_141 >= 0) break;
let found_142;
if ((found_142 = scope_63.take(r)) === (-2)) {  return starved_69; }
if (r.position === from) break;
}
attempt_137: {
let note_139;
let found_146;
if ((found_146 = scope_145.take(r)) === (-2)) {  return starved_69; }
if (found_146 < 0) { p.fail(r, 32, id + 8, delimiters_144); break attempt_137; }
const scanner_147 = scope_63.scanner(coding_3, text_15, undefined);
let bits_148;
try { if ((bits_148 = scanner_147.scan(r)) === (-2)) {  return starved_69; } } catch (error) { throw p.fatal(33, id + 8, error); }
if (bits_148 > p.maxValueBits) { p.lacks(r, 34, id + 8, Infinity); }
note_139 = scanner_147.read(r, bits_148);
if (r.hasReplaced && note_139.includes("\ufffd")) p.replaced(r, id + 8, bits_148, scanner_147.coding, false);
r.pos += bits_148;
marks.top = mark_136;
if (note_139 !== undefined) { note_59 = note_139; count_131++; }
absentCount_65 = 0;
continue array_132;
}
if (false || !p.back(r, 35, id + 8, mark_136)) return false;
absentCount_65 += 2 - ordinal_133;
r.seek(start_134);
break;
}
}
}
{
let code_149;
let calculated_150;
try { calculated_150 = fn.upperCase(fn.substring(((sale_kept_31.kept0 ?? rt.retained.valueless(sale_kept_31.kept0, "item-name", undefined))), 1, 2)); } catch (error) { p.fault(r, 36, id + 9, error); return false; }
code_149 = calculated_150;
code_60 = code_149;
}
result = cash_56 !== undefined ? (note_59 !== undefined ? ({ "date": date_53, "item-name": item_name_54, "units": units_55, "cash": cash_56, "tag": tag_58, "note": note_59, "code": code_60 }) : { "date": date_53, "item-name": item_name_54, "units": units_55, "cash": cash_56, "tag": tag_58, "code": code_60 }) : note_59 !== undefined ? ({ "date": date_53, "item-name": item_name_54, "units": units_55, "card": card_57, "tag": tag_58, "note": note_59, "code": code_60 }) : { "date": date_53, "item-name": item_name_54, "units": units_55, "card": card_57, "tag": tag_58, "code": code_60 };
return result;
}
function* parse_sale_42(p, r, scope, id, depth, sale_kept_31) {
const q = p.events, marks = p.marks, variables = p.variables, index = p.index, slots = q.slots;
let result;
let date_151, item_name_152, units_153, cash_154, card_155, tag_156, note_157, code_158;
{
let delimiters_159;
try { delimiters_159 = delimiters_61.get((variables.constant(4))); } catch (error) { p.fault(r, 8, id + 0, error); return false; }
const scope_160 = scope_36.with(delimiters_159);
let isDue_161 = false;
let absentCount_162 = 0;
{
let date_163;
const scanner_164 = scope_160.scanner(coding_3, text_15, undefined);
let bits_165;
try { if ((bits_165 = scanner_164.scan(r)) === (-2)) do {  yield; } while ((bits_165 = scanner_164.scan(r)) === (-2)); } catch (error) { throw p.fatal(9, id + 1, error); }
if (bits_165 > p.maxValueBits) { p.lacks(r, 10, id + 1, Infinity); }
date_163 = scanner_164.read(r, bits_165);
if (r.hasReplaced && date_163.includes("\ufffd")) p.replaced(r, id + 1, bits_165, scanner_164.coding, false);
const raw_166 = date_163;
date_163 = textCalendar_70.parse(raw_166, p.limits.numberDigits);
if (date_163 === undefined) { p.fail(r, 11, id + 1, raw_166, textCalendar_70); return false; }
r.pos += bits_165;
absentCount_162 = 0;
isDue_161 = true;
date_151 = date_163;
}
{
let found_168;
if ((found_168 = scope_160.take(r)) === (-2)) do {  yield; } while ((found_168 = scope_160.take(r)) === (-2));
if (found_168 < 0) { p.fail(r, 12, id + 2, delimiters_159); return false; }
let item_name_167;
const scanner_169 = scope_160.scanner(coding_3, text_15, escapeScheme_74);
let bits_170;
try { if ((bits_170 = scanner_169.scan(r)) === (-2)) do {  yield; } while ((bits_170 = scanner_169.scan(r)) === (-2)); } catch (error) { throw p.fatal(13, id + 2, error); }
if (bits_170 < 0) { p.fail(r, 14, id + 2); return false; }
if (bits_170 > p.maxValueBits) { p.lacks(r, 15, id + 2, Infinity); }
item_name_167 = scanner_169.read(r, bits_170);
if (r.hasReplaced && item_name_167.includes("\ufffd")) p.replaced(r, id + 2, bits_170, scanner_169.coding, false);
r.pos += bits_170;
sale_kept_31.kept0 = item_name_167;
absentCount_162 = 0;
item_name_152 = item_name_167;
}
{
let found_172;
if ((found_172 = scope_160.take(r)) === (-2)) do {  yield; } while ((found_172 = scope_160.take(r)) === (-2));
if (found_172 < 0) { p.fail(r, 12, id + 3, delimiters_159); return false; }
let units_171;
const scanner_173 = scope_160.scanner(coding_3, text_15, undefined);
let bits_174;
try { if ((bits_174 = scanner_173.scan(r)) === (-2)) do {  yield; } while ((bits_174 = scanner_173.scan(r)) === (-2)); } catch (error) { throw p.fatal(16, id + 3, error); }
if (bits_174 > p.maxValueBits) { p.lacks(r, 17, id + 3, Infinity); }
const isNil_175 = true && nilLiteral_81.matches(r, bits_174);
if (isNil_175) units_171 = null; else {
units_171 = scanner_173.read(r, bits_174);
if (r.hasReplaced && units_171.includes("\ufffd")) p.replaced(r, id + 3, bits_174, scanner_173.coding, false);
const raw_176 = units_171;
try { units_171 = standardNumber_83.parse(raw_176, p.limits.numberDigits); } catch (error) { p.fault(r, 16, id + 3, error); return false; }
if (units_171 === undefined) { p.fail(r, 18, id + 3, raw_176, standardNumber_83); return false; }
}
r.pos += bits_174;
absentCount_162 = 0;
units_153 = units_171;
}
{
let found_177;
if ((found_177 = scope_160.take(r)) === (-2)) do {  yield; } while ((found_177 = scope_160.take(r)) === (-2));
if (found_177 < 0) { p.fail(r, 12, id + 0, delimiters_159); return false; }
const start_179 = r.position;
chosen_178: {
tried_183: {
let found_184;
if ((found_184 = scope_93.peek(r)) === (-2)) do {  yield; } while ((found_184 = scope_93.peek(r)) === (-2));
if (found_184 < 0) {  p.fail(r, 21, id + 4, delimiters_92); marks.backtracks++; break tried_183; }
const mark_181 = marks.open(r, start_179);
branch_182: {
let cash_185;
let found_186;
if ((found_186 = scope_93.take(r)) === (-2)) do {  yield; } while ((found_186 = scope_93.take(r)) === (-2));
if (found_186 < 0) { p.fail(r, 21, id + 4, delimiters_92); break branch_182; }
marks.resolve(mark_181);
const scanner_187 = scope_160.scanner(coding_3, text_15, undefined);
let bits_188;
try { if ((bits_188 = scanner_187.scan(r)) === (-2)) do {  yield; } while ((bits_188 = scanner_187.scan(r)) === (-2)); } catch (error) { throw p.fatal(22, id + 4, error); }
if (bits_188 > p.maxValueBits) { p.lacks(r, 23, id + 4, Infinity); }
cash_185 = scanner_187.read(r, bits_188);
if (r.hasReplaced && cash_185.includes("\ufffd")) p.replaced(r, id + 4, bits_188, scanner_187.coding, false);
const raw_189 = cash_185;
try { cash_185 = standardNumber_99.parse(raw_189, p.limits.numberDigits); } catch (error) { p.fault(r, 22, id + 4, error); break branch_182; }
if (cash_185 === undefined) { p.fail(r, 24, id + 4, raw_189, standardNumber_99); break branch_182; }
r.pos += bits_188;
cash_154 = cash_185;
marks.top = mark_181;
break chosen_178;
}
if (!p.back(r, 20, id + 0, mark_181)) return false;
cash_154 = undefined;
}
tried_192: {
const mark_190 = marks.last(r);
branch_191: {
let card_193;
let found_194;
if ((found_194 = scope_106.take(r)) === (-2)) do {  yield; } while ((found_194 = scope_106.take(r)) === (-2));
if (found_194 < 0) { p.fail(r, 25, id + 5, delimiters_105); break branch_191; }
marks.resolve(mark_190);
{
let digits_199;
{
let digits_200;
let bits_201;
try { if ((bits_201 = pattern_114.match(r)) === (-2)) do {  yield; } while ((bits_201 = pattern_114.match(r)) === (-2)); } catch (error) { p.fault(r, 26, id + 6, error); break branch_191; }
if (bits_201 < 0) bits_201 = 0;
if (bits_201 > p.maxValueBits) { p.lacks(r, 27, id + 6, Infinity); }
digits_200 = text_15.read(r, bits_201, false);
if (r.hasReplaced && digits_200.includes("\ufffd")) p.replaced(r, id + 6, bits_201, text_15.coding, false);
r.pos += bits_201;
digits_199 = digits_200;
}
card_193 = { "digits": digits_199 };
}
card_155 = card_193;
marks.top = mark_190;
break chosen_178;
}
marks.top = mark_190;
if (!marks.isResolved(mark_190)) p.failChoice(r, 19, start_179);
return false;
}
}
absentCount_162 = 0;
}
{
let count_202 = 0;
tag_156 = [];
array_203: for (let ordinal_204 = 1; ordinal_204 <= 3; ordinal_204++) {
if (q.n > q.pauseAt) yield 1;
index[depth + 1] = count_202 + 1;
const start_205 = r.position;
let found_211;
if ((found_211 = scope_160.take(r)) === (-2)) do {  yield; } while ((found_211 = scope_160.take(r)) === (-2));
if (found_211 < 0) { p.fail(r, 12, id + 7, delimiters_159);   break; }
const at_206 = r.position;
const mark_207 = marks.open(r, start_205);
attempt_208: {
let tag_210;
let found_212;
if ((found_212 = scope_127.take(r)) === (-2)) do {  yield; } while ((found_212 = scope_127.take(r)) === (-2));
if (found_212 < 0) { p.fail(r, 28, id + 7, delimiters_126); break attempt_208; }
const scanner_213 = scope_160.scanner(coding_3, text_15, undefined);
let bits_214;
try { if ((bits_214 = scanner_213.scan(r)) === (-2)) do {  yield; } while ((bits_214 = scanner_213.scan(r)) === (-2)); } catch (error) { throw p.fatal(29, id + 7, error); }
if (bits_214 > p.maxValueBits) { p.lacks(r, 30, id + 7, Infinity); }
tag_210 = scanner_213.read(r, bits_214);
if (r.hasReplaced && tag_210.includes("\ufffd")) p.replaced(r, id + 7, bits_214, scanner_213.coding, false);
r.pos += bits_214;
marks.top = mark_207;
if (tag_210 !== undefined) { tag_156.push(tag_210); count_202++; }
absentCount_162 = 0;
continue array_203;
}
if (false || !p.back(r, 31, id + 7, mark_207)) return false;
absentCount_162 += 4 - ordinal_204;
r.seek(start_205);
break;
}
}
{
let count_215 = 0;
array_216: for (let ordinal_217 = 1; ordinal_217 <= 1; ordinal_217++) {
const start_218 = r.position;
let found_224;
if ((found_224 = scope_160.take(r)) === (-2)) do {  yield; } while ((found_224 = scope_160.take(r)) === (-2));
if (found_224 < 0) { p.fail(r, 12, id + 8, delimiters_159);   break; }
const at_219 = r.position;
const mark_220 = marks.open(r, start_218);
for (let left_227 = absentCount_162; left_227 > 0; left_227--) {
const from = r.position;
let boundary_225;
if ((boundary_225 = scope_36.atBoundary(r)) === (-2)) do {  yield; } while ((boundary_225 = scope_36.atBoundary(r)) === (-2));
if (boundary_225 >= 0) break;
let found_226;
if ((found_226 = scope_160.take(r)) === (-2)) do {  yield; } while ((found_226 = scope_160.take(r)) === (-2));
if (r.position === from) break;
}
attempt_221: {
let note_223;
let found_228;
if ((found_228 = scope_145.take(r)) === (-2)) do {  yield; } while ((found_228 = scope_145.take(r)) === (-2));
if (found_228 < 0) { p.fail(r, 32, id + 8, delimiters_144); break attempt_221; }
const scanner_229 = scope_160.scanner(coding_3, text_15, undefined);
let bits_230;
try { if ((bits_230 = scanner_229.scan(r)) === (-2)) do {  yield; } while ((bits_230 = scanner_229.scan(r)) === (-2)); } catch (error) { throw p.fatal(33, id + 8, error); }
if (bits_230 > p.maxValueBits) { p.lacks(r, 34, id + 8, Infinity); }
note_223 = scanner_229.read(r, bits_230);
if (r.hasReplaced && note_223.includes("\ufffd")) p.replaced(r, id + 8, bits_230, scanner_229.coding, false);
r.pos += bits_230;
marks.top = mark_220;
if (note_223 !== undefined) { note_157 = note_223; count_215++; }
absentCount_162 = 0;
continue array_216;
}
if (false || !p.back(r, 35, id + 8, mark_220)) return false;
absentCount_162 += 2 - ordinal_217;
r.seek(start_218);
break;
}
}
}
{
let code_231;
let calculated_232;
try { calculated_232 = fn.upperCase(fn.substring(((sale_kept_31.kept0 ?? rt.retained.valueless(sale_kept_31.kept0, "item-name", undefined))), 1, 2)); } catch (error) { p.fault(r, 36, id + 9, error); return false; }
code_231 = calculated_232;
code_158 = code_231;
}
result = cash_154 !== undefined ? (note_157 !== undefined ? ({ "date": date_151, "item-name": item_name_152, "units": units_153, "cash": cash_154, "tag": tag_156, "note": note_157, "code": code_158 }) : { "date": date_151, "item-name": item_name_152, "units": units_153, "cash": cash_154, "tag": tag_156, "code": code_158 }) : note_157 !== undefined ? ({ "date": date_151, "item-name": item_name_152, "units": units_153, "card": card_155, "tag": tag_156, "note": note_157, "code": code_158 }) : { "date": date_151, "item-name": item_name_152, "units": units_153, "card": card_155, "tag": tag_156, "code": code_158 };
return result;
}
return { "sites": sites_52, "arrayDepth": 2, "textEncoding": "UTF-8", "encodings": { "usual": "UTF-8", "others": {  } }, "run": function* parse(p) {
const r = p.data;
const q = p.events, marks = p.marks, variables = p.variables, index = p.index, slots = q.slots;
r.lsb = false;
if (variables.values[0] === undefined) {  variables.values[0] = "UTF-8"; }
if (variables.values[1] === undefined) {  variables.values[1] = "bigEndian"; }
if (variables.values[2] === undefined) {  variables.values[2] = "ieee"; }
if (variables.values[3] === undefined) {  variables.values[3] = "%LF;"; }
if (variables.values[4] === undefined) {  variables.values[4] = ","; }
variables.start();
let mark_1;
if ((mark_1 = p.takeByteOrderMark("UTF-8")) === (-2)) do {  yield; } while ((mark_1 = p.takeByteOrderMark("UTF-8")) === (-2));
let shop_2;
{
let count_10, sale_11;
{
let count_12;
let bits_17;
try { if ((bits_17 = scanner_16.scan(r)) === (-2)) do {  yield; } while ((bits_17 = scanner_16.scan(r)) === (-2)); } catch (error) { throw p.fatal(0, 1, error); }
if (bits_17 > p.maxValueBits) { p.lacks(r, 1, 1, Infinity); }
count_12 = text_15.digits(r.bytes, (r.pos >>> 3), bits_17, p.limits.numberDigits);
if (count_12 < 0 || count_12 > 2147483647) {
count_12 = scanner_16.read(r, bits_17);
if (r.hasReplaced && count_12.includes("\ufffd")) p.replaced(r, 1, bits_17, scanner_16.coding, false);
const raw_19 = count_12;
try { count_12 = standardNumber_18.parse(raw_19, p.limits.numberDigits); } catch (error) { p.fault(r, 0, 1, error); return false; }
if (count_12 === undefined) { p.fail(r, 2, 1, raw_19, standardNumber_18); return false; }
}
r.pos += bits_17;
let found_20;
if ((found_20 = scope_14.take(r)) === (-2)) do {  yield; } while ((found_20 = scope_14.take(r)) === (-2));
if (found_20 < 0) { p.fail(r, 3, 1, delimiters_13); return false; }
count_10 = count_12;
}
{
let count_22 = 0;
sale_11 = [];
array_23: for (let ordinal_24 = 1; ordinal_24 <= Infinity; ordinal_24++) {
if (q.n > q.pauseAt) yield 1;
index[1] = count_22 + 1;
const start_25 = r.position;
const at_26 = start_25;
let found_48;
if ((found_48 = scope_33.peek(r)) === (-2)) do {  yield; } while ((found_48 = scope_33.peek(r)) === (-2));
if (found_48 < 0) {  p.fail(r, 4, 2, delimiters_32); marks.backtracks++; if (false) return false; break; }
const mark_27 = marks.open(r, start_25);
attempt_28: {
let sale_30;
const sale_kept_31 = { kept0: undefined };
let found_34;
if ((found_34 = scope_33.take(r)) === (-2)) do {  yield; } while ((found_34 = scope_33.take(r)) === (-2));
if (found_34 < 0) { p.fail(r, 4, 2, delimiters_32); break attempt_28; }
const saved_44 = sale_kept_31.kept0;
if (!(p.restart.begin(r, backoff_43) && p.restart.isDone(r, backoff_43, sale_30 = parse_sale_41(p, r, scope_36, 2, 1, sale_kept_31)))) {
sale_kept_31.kept0 = saved_44;
sale_30 = yield* parse_sale_42(p, r, scope_36, 2, 1, sale_kept_31);
}
if (sale_30 === false) { sale_30 = undefined; break attempt_28; }
let found_46;
if ((found_46 = scope_45.take(r)) === (-2)) do {  yield; } while ((found_46 = scope_45.take(r)) === (-2));
if (found_46 < 0) { p.fail(r, 4, 2, delimiters_35); break attempt_28; }
marks.top = mark_27;
if (sale_30 !== undefined) { sale_11.push(sale_30); count_22++; }
continue array_23;
}
if (false || !p.back(r, 5, 2, mark_27)) return false;
break;
}
}
shop_2 = { "count": count_10, "sale": sale_11 };
}
let found_49;
if ((found_49 = scope_5.take(r)) === (-2)) do {  yield; } while ((found_49 = scope_5.take(r)) === (-2));
if (found_49 < 0) { p.fail(r, 6, 0, delimiters_4); return false; }
{ const n = q.n; slots[n] = 4; slots[n + 1] = shop_2; q.n = n + 2; }
let end_51;
if ((end_51 = p.atEnd()) === (-2)) do {  yield; } while ((end_51 = p.atEnd()) === (-2));
if (end_51 < 0) { p.fail(r, 7, 0); return false; }
return true;
} };
}], [{ "records": [0], "objects": false, "validate": true, "positions": true, "repeat": true, "general": true }, function (rt, plugIns) {
"use strict";
const fn = rt.fn;
const sites_164 = [["LEFT_OVER_DATA", "a message consumes no data, so data is left over", "shop.dfdl.xsd", 17], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 20], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 20], ["INVALID_VALUE", "xs:int", "shop.dfdl.xsd", 20], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 20], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 21], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 28], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 29], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 29], ["INVALID_VALUE", "xs:date", "shop.dfdl.xsd", 29], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 28], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 30], ["DELIMITER_NOT_FOUND", "the escape block has no end", "shop.dfdl.xsd", 30], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 30], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 35], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 35], ["INVALID_VALUE", "xs:long", "shop.dfdl.xsd", 35], ["NO_MATCHING_BRANCH", "no branch of the choice matches", "shop.dfdl.xsd", 36], ["EXPRESSION_FAILED", "a branch of the choice", "shop.dfdl.xsd", 36], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 37], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 37], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 37], ["INVALID_VALUE", "xs:decimal", "shop.dfdl.xsd", 37], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 38], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 41], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 41], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 46], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 46], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 46], ["EXPRESSION_FAILED", "an occurrence of tag", "shop.dfdl.xsd", 46], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 47], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 47], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 47], ["EXPRESSION_FAILED", "an occurrence of note", "shop.dfdl.xsd", 47], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 49], ["EXPRESSION_FAILED", "an occurrence of sale", "shop.dfdl.xsd", 21], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 17], ["LEFT_OVER_DATA", "data is left over", "shop.dfdl.xsd", 17]];
const scope_0 = rt.Scope.empty;
const coding_8 = rt.factories.coding({ "encoding": "UTF-8", "utf16Width": "fixed", "encodingErrorPolicy": "replace", "bitOrder": "mostSignificantBitFirst", "aligned": true }, plugIns);
const delimiters_9 = rt.factories.delimiters({ "kind": "terminator", "literals": "!", "coding": coding_8, "ignoreCase": false, "mustHaveLength": true }, plugIns);
const scope_10 = scope_0.with(delimiters_9);
const delimiters_16 = rt.factories.delimiters({ "kind": "terminator", "literals": ":", "coding": coding_8, "ignoreCase": false, "mustHaveLength": true }, plugIns);
const scope_17 = scope_10.with(delimiters_16);
const text_18 = rt.factories.text({ "coding": coding_8 }, plugIns);
const scanner_19 = scope_17.scanner(coding_8, text_18, undefined);
const standardNumber_21 = rt.factories.standardNumber({ "type": "int", "textStandardBase": "10", "textNumberPattern": "#,##0.###;-#,##0.###", "textNumberCheckPolicy": "lax", "decimalSigned": "yes", "textNumberRounding": "explicit", "textNumberRoundingMode": "roundHalfEven", "textNumberRoundingIncrement": "0", "textStandardInfinityRep": "Inf", "textStandardNaNRep": "NaN", "textStandardZeroRep": "", "ignoreCase": "no", "textStandardDecimalSeparator": ".", "textStandardGroupingSeparator": ",", "textStandardExponentRep": "E" }, plugIns);
const delimiters_37 = rt.factories.delimiters({ "kind": "initiator", "literals": "#", "coding": coding_8, "ignoreCase": false, "mustHaveLength": false }, plugIns);
const scope_38 = scope_0.with(delimiters_37);
const delimiters_47 = new rt.Memo((key0) => rt.factories.delimiters({ "kind": "separator", "literals": key0, "coding": coding_8, "ignoreCase": false, "mustHaveLength": false }, plugIns));
const delimiters_41 = rt.factories.delimiters({ "kind": "terminator", "literals": ";", "coding": coding_8, "ignoreCase": false, "mustHaveLength": true }, plugIns);
const scope_42 = scope_10.with(delimiters_41);
const textCalendar_55 = rt.factories.textCalendar({ "type": "date", "minValidYear": "0", "maxValidYear": "9999", "calendarPatternKind": "explicit", "calendarPattern": "yyyyMMdd", "calendarCheckPolicy": "strict", "calendarTimeZone": "", "calendarObserveDST": "yes", "calendarFirstDayOfWeek": "Sunday", "calendarDaysInFirstWeek": "4", "calendarCenturyStart": "53", "calendarLanguage": "en" }, plugIns);
const escapeScheme_61 = rt.factories.escapeScheme({ "escapeKind": "escapeCharacter", "escapeCharacter": "\\", "escapeEscapeCharacter": "", "extraEscapedCharacters": "", "coding": coding_8 }, plugIns);
const facets_64 = rt.facetCheck("string", { "maxLength": 5 });
const nilLiteral_71 = rt.factories.nilLiteral({ "nilKind": "literalValue", "nilValue": "-", "ignoreCase": false, "text": text_18 }, plugIns);
const standardNumber_73 = rt.factories.standardNumber({ "type": "long", "textStandardBase": "10", "textNumberPattern": "#,##0.###;-#,##0.###", "textNumberCheckPolicy": "lax", "decimalSigned": "yes", "textNumberRounding": "explicit", "textNumberRoundingMode": "roundHalfEven", "textNumberRoundingIncrement": "0", "textStandardInfinityRep": "Inf", "textStandardNaNRep": "NaN", "textStandardZeroRep": "", "ignoreCase": "no", "textStandardDecimalSeparator": ".", "textStandardGroupingSeparator": ",", "textStandardExponentRep": "E" }, plugIns);
const delimiters_85 = rt.factories.delimiters({ "kind": "initiator", "literals": "$", "coding": coding_8, "ignoreCase": false, "mustHaveLength": true }, plugIns);
const scope_86 = scope_0.with(delimiters_85);
const standardNumber_91 = rt.factories.standardNumber({ "type": "decimal", "textStandardBase": "10", "textNumberPattern": "0.00", "textNumberCheckPolicy": "lax", "decimalSigned": "yes", "textNumberRounding": "explicit", "textNumberRoundingMode": "roundHalfEven", "textNumberRoundingIncrement": "0", "textStandardInfinityRep": "Inf", "textStandardNaNRep": "NaN", "textStandardZeroRep": "", "ignoreCase": "no", "textStandardDecimalSeparator": ".", "textStandardGroupingSeparator": ",", "textStandardExponentRep": "E" }, plugIns);
const delimiters_98 = rt.factories.delimiters({ "kind": "initiator", "literals": "*", "coding": coding_8, "ignoreCase": false, "mustHaveLength": true }, plugIns);
const scope_99 = scope_0.with(delimiters_98);
const pattern_107 = rt.factories.pattern({ "source": "\\d+", "coding": coding_8 }, plugIns);
const delimiters_122 = rt.factories.delimiters({ "kind": "initiator", "literals": "+", "coding": coding_8, "ignoreCase": false, "mustHaveLength": false }, plugIns);
const scope_123 = scope_0.with(delimiters_122);
const delimiters_144 = rt.factories.delimiters({ "kind": "initiator", "literals": "?", "coding": coding_8, "ignoreCase": false, "mustHaveLength": false }, plugIns);
const scope_145 = scope_0.with(delimiters_144);
const scope_154 = scope_0.with(delimiters_41);
return { "sites": sites_164, "arrayDepth": 2, "textEncoding": "UTF-8", "encodings": { "usual": "UTF-8", "others": {  } }, "run": function* parse(p, repeat) {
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
const from_2 = r.position;
let mark_1;
if ((mark_1 = p.takeByteOrderMark("UTF-8")) === (-2)) do {  yield; } while ((mark_1 = p.takeByteOrderMark("UTF-8")) === (-2));
p.spans.framing(r, 0, "byteOrderMark", from_2);
for (;;) {
if (repeat && r.pos + 8 > r.end) { let end_6;
if ((end_6 = p.atEnd()) === (-2)) do {  yield; } while ((end_6 = p.atEnd()) === (-2)); if (end_6 === 0) return true; }
if (q.n > q.pauseAt) yield 1;
const start_5 = r.position;
let shop_7;
const from_162 = r.position;
p.spans.mark(r, 0, "open", from_162, undefined);
{ const n = q.n; slots[n] = 0; slots[n + 1] = undefined; q.n = n + 2; }
{
{
let count_15;
const from_26 = r.position;
p.spans.mark(r, 1, "open", from_26, undefined);
let bits_20;
try { if ((bits_20 = scanner_19.scan(r)) === (-2)) do {  yield; } while ((bits_20 = scanner_19.scan(r)) === (-2)); } catch (error) { throw p.fatal(1, 1, error); }
if (bits_20 > p.maxValueBits) { p.lacks(r, 2, 1, Infinity); }
p.spans.content(r, 1, bits_20, text_18);
count_15 = text_18.digits(r.bytes, (r.pos >>> 3), bits_20, p.limits.numberDigits);
if (count_15 < 0 || count_15 > 2147483647) {
count_15 = scanner_19.read(r, bits_20);
if (r.hasReplaced && count_15.includes("\ufffd")) p.replaced(r, 1, bits_20, scanner_19.coding, false);
const raw_22 = count_15;
try { count_15 = standardNumber_21.parse(raw_22, p.limits.numberDigits); } catch (error) { p.fault(r, 1, 1, error); return false; }
if (count_15 === undefined) { p.fail(r, 3, 1, raw_22, standardNumber_21); return false; }
}
r.pos += bits_20;
const from_24 = r.position;
let found_23;
if ((found_23 = scope_17.take(r)) === (-2)) do {  yield; } while ((found_23 = scope_17.take(r)) === (-2));
p.spans.framing(r, 1, "terminator", from_24);
if (found_23 < 0) { p.fail(r, 4, 1, delimiters_16); return false; }
{ const n = q.n; slots[n] = 10; slots[n + 1] = count_15; q.n = n + 2; }
p.spans.mark(r, 1, "close", from_26, undefined);
}
{
let count_27 = 0;
array_28: for (let ordinal_29 = 1; ordinal_29 <= Infinity; ordinal_29++) {
if (q.n > q.pauseAt) yield 1;
index[1] = count_27 + 1;
const start_30 = r.position;
const at_31 = start_30;
const mark_32 = marks.open(r, start_30);
attempt_33: {
let sale_35;
const from_158 = r.position;
p.spans.mark(r, 2, "open", from_158, index[1]);
const sale_kept_36 = { kept0: undefined };
const from_40 = r.position;
let found_39;
if ((found_39 = scope_38.take(r)) === (-2)) do {  yield; } while ((found_39 = scope_38.take(r)) === (-2));
p.spans.framing(r, 2, "initiator", from_40);
if (found_39 < 0) { p.fail(r, 5, 2, delimiters_37); break attempt_33; }
{ const n = q.n; slots[n] = 16; slots[n + 1] = undefined; q.n = n + 2; }
{
{
let delimiters_48;
try { delimiters_48 = delimiters_47.get((variables.constant(4))); } catch (error) { p.fault(r, 6, 2, error); break attempt_33; }
const scope_49 = scope_42.with(delimiters_48);
let isDue_50 = false;
let absentCount_51 = 0;
{
let date_52;
const from_57 = r.position;
p.spans.mark(r, 3, "open", from_57, undefined);
const scanner_53 = scope_49.scanner(coding_8, text_18, undefined);
let bits_54;
try { if ((bits_54 = scanner_53.scan(r)) === (-2)) do {  yield; } while ((bits_54 = scanner_53.scan(r)) === (-2)); } catch (error) { throw p.fatal(7, 3, error); }
if (bits_54 > p.maxValueBits) { p.lacks(r, 8, 3, Infinity); }
p.spans.content(r, 3, bits_54, text_18);
date_52 = scanner_53.read(r, bits_54);
if (r.hasReplaced && date_52.includes("\ufffd")) p.replaced(r, 3, bits_54, scanner_53.coding, false);
const raw_56 = date_52;
date_52 = textCalendar_55.parse(raw_56, p.limits.numberDigits);
if (date_52 === undefined) { p.fail(r, 9, 3, raw_56, textCalendar_55); break attempt_33; }
r.pos += bits_54;
{ const n = q.n; slots[n] = 26; slots[n + 1] = date_52; q.n = n + 2; }
p.spans.mark(r, 3, "close", from_57, undefined);
absentCount_51 = 0;
isDue_50 = true;
}
{
const from_60 = r.position;
let found_59;
if ((found_59 = scope_49.take(r)) === (-2)) do {  yield; } while ((found_59 = scope_49.take(r)) === (-2));
p.spans.framing(r, 2, "separator", from_60);
if (found_59 < 0) { p.fail(r, 10, 4, delimiters_48); break attempt_33; }
let item_name_58;
const from_65 = r.position;
p.spans.mark(r, 4, "open", from_65, undefined);
const scanner_62 = scope_49.scanner(coding_8, text_18, escapeScheme_61);
let bits_63;
try { if ((bits_63 = scanner_62.scan(r)) === (-2)) do {  yield; } while ((bits_63 = scanner_62.scan(r)) === (-2)); } catch (error) { throw p.fatal(11, 4, error); }
if (bits_63 < 0) { p.fail(r, 12, 4); break attempt_33; }
if (bits_63 > p.maxValueBits) { p.lacks(r, 13, 4, Infinity); }
p.spans.content(r, 4, bits_63, text_18);
item_name_58 = scanner_62.read(r, bits_63);
if (r.hasReplaced && item_name_58.includes("\ufffd")) p.replaced(r, 4, bits_63, scanner_62.coding, false);
r.pos += bits_63;
sale_kept_36.kept0 = item_name_58;
p.validate(11, 4, item_name_58, facets_64);
{ const n = q.n; slots[n] = 34; slots[n + 1] = item_name_58; q.n = n + 2; }
p.spans.mark(r, 4, "close", from_65, undefined);
absentCount_51 = 0;
}
{
const from_68 = r.position;
let found_67;
if ((found_67 = scope_49.take(r)) === (-2)) do {  yield; } while ((found_67 = scope_49.take(r)) === (-2));
p.spans.framing(r, 2, "separator", from_68);
if (found_67 < 0) { p.fail(r, 10, 5, delimiters_48); break attempt_33; }
let units_66;
const from_75 = r.position;
p.spans.mark(r, 5, "open", from_75, undefined);
const scanner_69 = scope_49.scanner(coding_8, text_18, undefined);
let bits_70;
try { if ((bits_70 = scanner_69.scan(r)) === (-2)) do {  yield; } while ((bits_70 = scanner_69.scan(r)) === (-2)); } catch (error) { throw p.fatal(14, 5, error); }
if (bits_70 > p.maxValueBits) { p.lacks(r, 15, 5, Infinity); }
p.spans.content(r, 5, bits_70, text_18);
const isNil_72 = true && nilLiteral_71.matches(r, bits_70);
if (isNil_72) units_66 = null; else {
units_66 = scanner_69.read(r, bits_70);
if (r.hasReplaced && units_66.includes("\ufffd")) p.replaced(r, 5, bits_70, scanner_69.coding, false);
const raw_74 = units_66;
try { units_66 = standardNumber_73.parse(raw_74, p.limits.numberDigits); } catch (error) { p.fault(r, 14, 5, error); break attempt_33; }
if (units_66 === undefined) { p.fail(r, 16, 5, raw_74, standardNumber_73); break attempt_33; }
}
r.pos += bits_70;
{ const n = q.n; slots[n] = 42; slots[n + 1] = units_66; q.n = n + 2; }
p.spans.mark(r, 5, "close", from_75, undefined);
absentCount_51 = 0;
}
{
const from_77 = r.position;
let found_76;
if ((found_76 = scope_49.take(r)) === (-2)) do {  yield; } while ((found_76 = scope_49.take(r)) === (-2));
p.spans.framing(r, 2, "separator", from_77);
if (found_76 < 0) { p.fail(r, 10, 2, delimiters_48); break attempt_33; }
const start_79 = r.position;
chosen_78: {
tried_83: {
const mark_81 = marks.open(r, start_79);
branch_82: {
let cash_84;
const from_93 = r.position;
p.spans.mark(r, 6, "open", from_93, undefined);
const from_88 = r.position;
let found_87;
if ((found_87 = scope_86.take(r)) === (-2)) do {  yield; } while ((found_87 = scope_86.take(r)) === (-2));
p.spans.framing(r, 6, "initiator", from_88);
if (found_87 < 0) { p.fail(r, 19, 6, delimiters_85); break branch_82; }
marks.resolve(mark_81);
const scanner_89 = scope_49.scanner(coding_8, text_18, undefined);
let bits_90;
try { if ((bits_90 = scanner_89.scan(r)) === (-2)) do {  yield; } while ((bits_90 = scanner_89.scan(r)) === (-2)); } catch (error) { throw p.fatal(20, 6, error); }
if (bits_90 > p.maxValueBits) { p.lacks(r, 21, 6, Infinity); }
p.spans.content(r, 6, bits_90, text_18);
cash_84 = scanner_89.read(r, bits_90);
if (r.hasReplaced && cash_84.includes("\ufffd")) p.replaced(r, 6, bits_90, scanner_89.coding, false);
const raw_92 = cash_84;
try { cash_84 = standardNumber_91.parse(raw_92, p.limits.numberDigits); } catch (error) { p.fault(r, 20, 6, error); break branch_82; }
if (cash_84 === undefined) { p.fail(r, 22, 6, raw_92, standardNumber_91); break branch_82; }
r.pos += bits_90;
{ const n = q.n; slots[n] = 50; slots[n + 1] = cash_84; q.n = n + 2; }
p.spans.mark(r, 6, "close", from_93, undefined);
marks.top = mark_81;
break chosen_78;
}
if (!p.back(r, 18, 2, mark_81)) break attempt_33;
}
tried_96: {
const mark_94 = marks.last(r);
branch_95: {
let card_97;
const from_110 = r.position;
p.spans.mark(r, 7, "open", from_110, undefined);
const from_101 = r.position;
let found_100;
if ((found_100 = scope_99.take(r)) === (-2)) do {  yield; } while ((found_100 = scope_99.take(r)) === (-2));
p.spans.framing(r, 7, "initiator", from_101);
if (found_100 < 0) { p.fail(r, 23, 7, delimiters_98); break branch_95; }
marks.resolve(mark_94);
{ const n = q.n; slots[n] = 56; slots[n + 1] = undefined; q.n = n + 2; }
{
{
let digits_106;
const from_109 = r.position;
p.spans.mark(r, 8, "open", from_109, undefined);
let bits_108;
try { if ((bits_108 = pattern_107.match(r)) === (-2)) do {  yield; } while ((bits_108 = pattern_107.match(r)) === (-2)); } catch (error) { p.fault(r, 24, 8, error); break branch_95; }
if (bits_108 < 0) bits_108 = 0;
if (bits_108 > p.maxValueBits) { p.lacks(r, 25, 8, Infinity); }
p.spans.content(r, 8, bits_108, text_18);
digits_106 = text_18.read(r, bits_108, false);
if (r.hasReplaced && digits_106.includes("\ufffd")) p.replaced(r, 8, bits_108, text_18.coding, false);
r.pos += bits_108;
{ const n = q.n; slots[n] = 66; slots[n + 1] = digits_106; q.n = n + 2; }
p.spans.mark(r, 8, "close", from_109, undefined);
}
card_97 = true;
}
{ const n = q.n; slots[n] = 57; slots[n + 1] = undefined; q.n = n + 2; }
p.spans.mark(r, 7, "close", from_110, undefined);
marks.top = mark_94;
break chosen_78;
}
marks.top = mark_94;
if (!marks.isResolved(mark_94)) p.failChoice(r, 17, start_79);
break attempt_33;
}
}
absentCount_51 = 0;
}
{
let count_111 = 0;
array_112: for (let ordinal_113 = 1; ordinal_113 <= 3; ordinal_113++) {
if (q.n > q.pauseAt) yield 1;
index[2] = count_111 + 1;
const start_114 = r.position;
const from_121 = r.position;
let found_120;
if ((found_120 = scope_49.take(r)) === (-2)) do {  yield; } while ((found_120 = scope_49.take(r)) === (-2));
p.spans.framing(r, 2, "separator", from_121);
if (found_120 < 0) { p.fail(r, 10, 9, delimiters_48);   break; }
const at_115 = r.position;
const mark_116 = marks.open(r, start_114);
attempt_117: {
let tag_119;
const from_128 = r.position;
p.spans.mark(r, 9, "open", from_128, index[2]);
const from_125 = r.position;
let found_124;
if ((found_124 = scope_123.take(r)) === (-2)) do {  yield; } while ((found_124 = scope_123.take(r)) === (-2));
p.spans.framing(r, 9, "initiator", from_125);
if (found_124 < 0) { p.fail(r, 26, 9, delimiters_122); break attempt_117; }
const scanner_126 = scope_49.scanner(coding_8, text_18, undefined);
let bits_127;
try { if ((bits_127 = scanner_126.scan(r)) === (-2)) do {  yield; } while ((bits_127 = scanner_126.scan(r)) === (-2)); } catch (error) { throw p.fatal(27, 9, error); }
if (bits_127 > p.maxValueBits) { p.lacks(r, 28, 9, Infinity); }
p.spans.content(r, 9, bits_127, text_18);
tag_119 = scanner_126.read(r, bits_127);
if (r.hasReplaced && tag_119.includes("\ufffd")) p.replaced(r, 9, bits_127, scanner_126.coding, false);
r.pos += bits_127;
if (tag_119 !== undefined) {
{ const n = q.n; slots[n] = 74; slots[n + 1] = tag_119; q.n = n + 2; }
}
p.spans.mark(r, 9, "close", from_128, index[2]);
marks.top = mark_116;
if (tag_119 !== undefined) {  count_111++; }
absentCount_51 = 0;
continue array_112;
}
if (false || !p.back(r, 29, 9, mark_116)) break attempt_33;
absentCount_51 += 4 - ordinal_113;
r.seek(start_114); p.spans.mark(r, 2, "rewind", start_114);
break;
}
if (count_111 === 0) { const n = q.n; slots[n] = 75; slots[n + 1] = undefined; q.n = n + 2; }
}
{
let count_129 = 0;
array_130: for (let ordinal_131 = 1; ordinal_131 <= 1; ordinal_131++) {
const start_132 = r.position;
const from_139 = r.position;
let found_138;
if ((found_138 = scope_49.take(r)) === (-2)) do {  yield; } while ((found_138 = scope_49.take(r)) === (-2));
p.spans.framing(r, 2, "separator", from_139);
if (found_138 < 0) { p.fail(r, 10, 10, delimiters_48);   break; }
const at_133 = r.position;
const mark_134 = marks.open(r, start_132);
for (let left_143 = absentCount_51; left_143 > 0; left_143--) {
const from = r.position;
let boundary_140;
if ((boundary_140 = scope_42.atBoundary(r)) === (-2)) do {  yield; } while ((boundary_140 = scope_42.atBoundary(r)) === (-2));
if (boundary_140 >= 0) break;
const from_142 = r.position;
let found_141;
if ((found_141 = scope_49.take(r)) === (-2)) do {  yield; } while ((found_141 = scope_49.take(r)) === (-2));
p.spans.framing(r, 2, "separator", from_142);
if (r.position === from) break;
}
attempt_135: {
let note_137;
const from_150 = r.position;
p.spans.mark(r, 10, "open", from_150, undefined);
const from_147 = r.position;
let found_146;
if ((found_146 = scope_145.take(r)) === (-2)) do {  yield; } while ((found_146 = scope_145.take(r)) === (-2));
p.spans.framing(r, 10, "initiator", from_147);
if (found_146 < 0) { p.fail(r, 30, 10, delimiters_144); break attempt_135; }
const scanner_148 = scope_49.scanner(coding_8, text_18, undefined);
let bits_149;
try { if ((bits_149 = scanner_148.scan(r)) === (-2)) do {  yield; } while ((bits_149 = scanner_148.scan(r)) === (-2)); } catch (error) { throw p.fatal(31, 10, error); }
if (bits_149 > p.maxValueBits) { p.lacks(r, 32, 10, Infinity); }
p.spans.content(r, 10, bits_149, text_18);
note_137 = scanner_148.read(r, bits_149);
if (r.hasReplaced && note_137.includes("\ufffd")) p.replaced(r, 10, bits_149, scanner_148.coding, false);
r.pos += bits_149;
if (note_137 !== undefined) {
{ const n = q.n; slots[n] = 82; slots[n + 1] = note_137; q.n = n + 2; }
}
p.spans.mark(r, 10, "close", from_150, undefined);
marks.top = mark_134;
if (note_137 !== undefined) {  count_129++; }
absentCount_51 = 0;
continue array_130;
}
if (false || !p.back(r, 33, 10, mark_134)) break attempt_33;
absentCount_51 += 2 - ordinal_131;
r.seek(start_132); p.spans.mark(r, 2, "rewind", start_132);
break;
}
}
}
{
let code_151;
const from_153 = r.position;
p.spans.mark(r, 11, "open", from_153, undefined);
let calculated_152;
try { calculated_152 = fn.upperCase(fn.substring(((sale_kept_36.kept0 ?? rt.retained.valueless(sale_kept_36.kept0, "item-name", undefined))), 1, 2)); } catch (error) { p.fault(r, 34, 11, error); break attempt_33; }
code_151 = calculated_152;
{ const n = q.n; slots[n] = 90; slots[n + 1] = code_151; q.n = n + 2; }
p.spans.mark(r, 11, "close", from_153, undefined);
}
sale_35 = true;
}
const from_156 = r.position;
let found_155;
if ((found_155 = scope_154.take(r)) === (-2)) do {  yield; } while ((found_155 = scope_154.take(r)) === (-2));
p.spans.framing(r, 2, "terminator", from_156);
if (found_155 < 0) { p.fail(r, 5, 2, delimiters_41); break attempt_33; }
{ const n = q.n; slots[n] = 17; slots[n + 1] = undefined; q.n = n + 2; }
p.spans.mark(r, 2, "close", from_158, index[1]);
marks.top = mark_32;
if (sale_35 !== undefined) {  count_27++; }
continue array_28;
}
if (false || !p.back(r, 35, 2, mark_32)) return false;
break;
}
if (count_27 === 0) { const n = q.n; slots[n] = 19; slots[n + 1] = undefined; q.n = n + 2; }
}
shop_7 = true;
}
const from_160 = r.position;
let found_159;
if ((found_159 = scope_10.take(r)) === (-2)) do {  yield; } while ((found_159 = scope_10.take(r)) === (-2));
p.spans.framing(r, 0, "terminator", from_160);
if (found_159 < 0) { p.fail(r, 36, 0, delimiters_9); return false; }
{ const n = q.n; slots[n] = 1; slots[n + 1] = undefined; q.n = n + 2; }
p.spans.mark(r, 0, "close", from_162, undefined);
if (!repeat) {
let end_163;
if ((end_163 = p.atEnd()) === (-2)) do {  yield; } while ((end_163 = p.atEnd()) === (-2));
if (end_163 < 0) { p.fail(r, 37, 0); return false; }
return true;
}
if (r.position === start_5) { p.fail(r, 0, 0); return false; }
}
} };
}], [{ "records": [0], "objects": false, "validate": true, "recover": [2], "repeat": false }, function (rt, plugIns) {
"use strict";
const fn = rt.fn;
const sites_62 = [["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 20], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 20], ["INVALID_VALUE", "xs:int", "shop.dfdl.xsd", 20], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 20], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 17], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 21], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 21], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 28], ["EXPRESSION_FAILED", "an occurrence of sale", "shop.dfdl.xsd", 21], ["LEFT_OVER_DATA", "data is left over", "shop.dfdl.xsd", 17], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 29], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 29], ["INVALID_VALUE", "xs:date", "shop.dfdl.xsd", 29], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 28], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 30], ["DELIMITER_NOT_FOUND", "the escape block has no end", "shop.dfdl.xsd", 30], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 30], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 35], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 35], ["INVALID_VALUE", "xs:long", "shop.dfdl.xsd", 35], ["NO_MATCHING_BRANCH", "no branch of the choice matches", "shop.dfdl.xsd", 36], ["EXPRESSION_FAILED", "a branch of the choice", "shop.dfdl.xsd", 36], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 37], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 37], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 37], ["INVALID_VALUE", "xs:decimal", "shop.dfdl.xsd", 37], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 38], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 41], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 41], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 46], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 46], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 46], ["EXPRESSION_FAILED", "an occurrence of tag", "shop.dfdl.xsd", 46], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 47], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 47], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 47], ["EXPRESSION_FAILED", "an occurrence of note", "shop.dfdl.xsd", 47], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 49]];
const scope_0 = rt.Scope.empty;
const coding_3 = rt.factories.coding({ "encoding": "UTF-8", "utf16Width": "fixed", "encodingErrorPolicy": "replace", "bitOrder": "mostSignificantBitFirst", "aligned": true }, plugIns);
const delimiters_4 = rt.factories.delimiters({ "kind": "terminator", "literals": "!", "coding": coding_3, "ignoreCase": false, "mustHaveLength": true }, plugIns);
const scope_5 = scope_0.with(delimiters_4);
const delimiters_11 = rt.factories.delimiters({ "kind": "terminator", "literals": ":", "coding": coding_3, "ignoreCase": false, "mustHaveLength": true }, plugIns);
const scope_12 = scope_5.with(delimiters_11);
const text_13 = rt.factories.text({ "coding": coding_3 }, plugIns);
const scanner_14 = scope_12.scanner(coding_3, text_13, undefined);
const standardNumber_16 = rt.factories.standardNumber({ "type": "int", "textStandardBase": "10", "textNumberPattern": "#,##0.###;-#,##0.###", "textNumberCheckPolicy": "lax", "decimalSigned": "yes", "textNumberRounding": "explicit", "textNumberRoundingMode": "roundHalfEven", "textNumberRoundingIncrement": "0", "textStandardInfinityRep": "Inf", "textStandardNaNRep": "NaN", "textStandardZeroRep": "", "ignoreCase": "no", "textStandardDecimalSeparator": ".", "textStandardGroupingSeparator": ",", "textStandardExponentRep": "E" }, plugIns);
const delimiters_37 = rt.factories.delimiters({ "kind": "initiator", "literals": "#", "coding": coding_3, "ignoreCase": false, "mustHaveLength": false }, plugIns);
const scope_38 = scope_0.with(delimiters_37);
const backoff_48 = new rt.Backoff("parse_sale_46");
const delimiters_40 = rt.factories.delimiters({ "kind": "terminator", "literals": ";", "coding": coding_3, "ignoreCase": false, "mustHaveLength": true }, plugIns);
const scope_41 = scope_5.with(delimiters_40);
const scope_50 = scope_0.with(delimiters_40);
const delimiters_57 = new rt.Memo((key0) => rt.factories.delimiters({ "kind": "separator", "literals": key0, "coding": coding_3, "ignoreCase": false, "mustHaveLength": false }, plugIns));
const escapeScheme_56 = rt.factories.escapeScheme({ "escapeKind": "escapeCharacter", "escapeCharacter": "\\", "escapeEscapeCharacter": "", "extraEscapedCharacters": "", "coding": coding_3 }, plugIns);
const starved_70 = rt.starved;
const textCalendar_71 = rt.factories.textCalendar({ "type": "date", "minValidYear": "0", "maxValidYear": "9999", "calendarPatternKind": "explicit", "calendarPattern": "yyyyMMdd", "calendarCheckPolicy": "strict", "calendarTimeZone": "", "calendarObserveDST": "yes", "calendarFirstDayOfWeek": "Sunday", "calendarDaysInFirstWeek": "4", "calendarCenturyStart": "53", "calendarLanguage": "en" }, plugIns);
const facets_77 = rt.facetCheck("string", { "maxLength": 5 });
const nilLiteral_82 = rt.factories.nilLiteral({ "nilKind": "literalValue", "nilValue": "-", "ignoreCase": false, "text": text_13 }, plugIns);
const standardNumber_84 = rt.factories.standardNumber({ "type": "long", "textStandardBase": "10", "textNumberPattern": "#,##0.###;-#,##0.###", "textNumberCheckPolicy": "lax", "decimalSigned": "yes", "textNumberRounding": "explicit", "textNumberRoundingMode": "roundHalfEven", "textNumberRoundingIncrement": "0", "textStandardInfinityRep": "Inf", "textStandardNaNRep": "NaN", "textStandardZeroRep": "", "ignoreCase": "no", "textStandardDecimalSeparator": ".", "textStandardGroupingSeparator": ",", "textStandardExponentRep": "E" }, plugIns);
const delimiters_94 = rt.factories.delimiters({ "kind": "initiator", "literals": "$", "coding": coding_3, "ignoreCase": false, "mustHaveLength": true }, plugIns);
const scope_95 = scope_0.with(delimiters_94);
const standardNumber_99 = rt.factories.standardNumber({ "type": "decimal", "textStandardBase": "10", "textNumberPattern": "0.00", "textNumberCheckPolicy": "lax", "decimalSigned": "yes", "textNumberRounding": "explicit", "textNumberRoundingMode": "roundHalfEven", "textNumberRoundingIncrement": "0", "textStandardInfinityRep": "Inf", "textStandardNaNRep": "NaN", "textStandardZeroRep": "", "ignoreCase": "no", "textStandardDecimalSeparator": ".", "textStandardGroupingSeparator": ",", "textStandardExponentRep": "E" }, plugIns);
const delimiters_105 = rt.factories.delimiters({ "kind": "initiator", "literals": "*", "coding": coding_3, "ignoreCase": false, "mustHaveLength": true }, plugIns);
const scope_106 = scope_0.with(delimiters_105);
const pattern_113 = rt.factories.pattern({ "source": "\\d+", "coding": coding_3 }, plugIns);
const delimiters_125 = rt.factories.delimiters({ "kind": "initiator", "literals": "+", "coding": coding_3, "ignoreCase": false, "mustHaveLength": false }, plugIns);
const scope_126 = scope_0.with(delimiters_125);
const delimiters_143 = rt.factories.delimiters({ "kind": "initiator", "literals": "?", "coding": coding_3, "ignoreCase": false, "mustHaveLength": false }, plugIns);
const scope_144 = scope_0.with(delimiters_143);
function parse_sale_46(p, r, scope, id, depth, sale_kept_36) {
const q = p.events, marks = p.marks, variables = p.variables, index = p.index, slots = q.slots;
let result;
{
let delimiters_63;
try { delimiters_63 = delimiters_57.get((variables.constant(4))); } catch (error) { p.fault(r, 7, id + 0, error); return false; }
const scope_64 = scope_41.with(delimiters_63);
let isDue_65 = false;
let absentCount_66 = 0;
{
let date_67;
const scanner_68 = scope_64.scanner(coding_3, text_13, undefined);
let bits_69;
try { if ((bits_69 = scanner_68.scan(r)) === (-2)) {  return starved_70; } } catch (error) { throw p.fatal(10, id + 1, error); }
if (bits_69 > p.maxValueBits) { p.lacks(r, 11, id + 1, Infinity); }
date_67 = scanner_68.read(r, bits_69);
if (r.hasReplaced && date_67.includes("\ufffd")) p.replaced(r, id + 1, bits_69, scanner_68.coding, false);
const raw_72 = date_67;
date_67 = textCalendar_71.parse(raw_72, p.limits.numberDigits);
if (date_67 === undefined) { p.fail(r, 12, id + 1, raw_72, textCalendar_71); return false; }
r.pos += bits_69;
{ const n = q.n; slots[n] = id * 8 + 10; slots[n + 1] = date_67; q.n = n + 2; }
absentCount_66 = 0;
isDue_65 = true;
}
{
let found_74;
if ((found_74 = scope_64.take(r)) === (-2)) {  return starved_70; }
if (found_74 < 0) { p.fail(r, 13, id + 2, delimiters_63); return false; }
let item_name_73;
const scanner_75 = scope_64.scanner(coding_3, text_13, escapeScheme_56);
let bits_76;
try { if ((bits_76 = scanner_75.scan(r)) === (-2)) {  return starved_70; } } catch (error) { throw p.fatal(14, id + 2, error); }
if (bits_76 < 0) { p.fail(r, 15, id + 2); return false; }
if (bits_76 > p.maxValueBits) { p.lacks(r, 16, id + 2, Infinity); }
item_name_73 = scanner_75.read(r, bits_76);
if (r.hasReplaced && item_name_73.includes("\ufffd")) p.replaced(r, id + 2, bits_76, scanner_75.coding, false);
r.pos += bits_76;
sale_kept_36.kept0 = item_name_73;
p.validate(14, id + 2, item_name_73, facets_77);
{ const n = q.n; slots[n] = id * 8 + 18; slots[n + 1] = item_name_73; q.n = n + 2; }
absentCount_66 = 0;
}
{
let found_79;
if ((found_79 = scope_64.take(r)) === (-2)) {  return starved_70; }
if (found_79 < 0) { p.fail(r, 13, id + 3, delimiters_63); return false; }
let units_78;
const scanner_80 = scope_64.scanner(coding_3, text_13, undefined);
let bits_81;
try { if ((bits_81 = scanner_80.scan(r)) === (-2)) {  return starved_70; } } catch (error) { throw p.fatal(17, id + 3, error); }
if (bits_81 > p.maxValueBits) { p.lacks(r, 18, id + 3, Infinity); }
const isNil_83 = true && nilLiteral_82.matches(r, bits_81);
if (isNil_83) units_78 = null; else {
units_78 = scanner_80.read(r, bits_81);
if (r.hasReplaced && units_78.includes("\ufffd")) p.replaced(r, id + 3, bits_81, scanner_80.coding, false);
const raw_85 = units_78;
try { units_78 = standardNumber_84.parse(raw_85, p.limits.numberDigits); } catch (error) { p.fault(r, 17, id + 3, error); return false; }
if (units_78 === undefined) { p.fail(r, 19, id + 3, raw_85, standardNumber_84); return false; }
}
r.pos += bits_81;
{ const n = q.n; slots[n] = id * 8 + 26; slots[n + 1] = units_78; q.n = n + 2; }
absentCount_66 = 0;
}
{
let found_86;
if ((found_86 = scope_64.take(r)) === (-2)) {  return starved_70; }
if (found_86 < 0) { p.fail(r, 13, id + 0, delimiters_63); return false; }
const start_88 = r.position;
chosen_87: {
tried_92: {
const mark_90 = marks.open(r, start_88);
branch_91: {
let cash_93;
let found_96;
if ((found_96 = scope_95.take(r)) === (-2)) {  return starved_70; }
if (found_96 < 0) { p.fail(r, 22, id + 4, delimiters_94); break branch_91; }
marks.resolve(mark_90);
const scanner_97 = scope_64.scanner(coding_3, text_13, undefined);
let bits_98;
try { if ((bits_98 = scanner_97.scan(r)) === (-2)) {  return starved_70; } } catch (error) { throw p.fatal(23, id + 4, error); }
if (bits_98 > p.maxValueBits) { p.lacks(r, 24, id + 4, Infinity); }
cash_93 = scanner_97.read(r, bits_98);
if (r.hasReplaced && cash_93.includes("\ufffd")) p.replaced(r, id + 4, bits_98, scanner_97.coding, false);
const raw_100 = cash_93;
try { cash_93 = standardNumber_99.parse(raw_100, p.limits.numberDigits); } catch (error) { p.fault(r, 23, id + 4, error); break branch_91; }
if (cash_93 === undefined) { p.fail(r, 25, id + 4, raw_100, standardNumber_99); break branch_91; }
r.pos += bits_98;
{ const n = q.n; slots[n] = id * 8 + 34; slots[n + 1] = cash_93; q.n = n + 2; }
marks.top = mark_90;
break chosen_87;
}
if (!p.back(r, 21, id + 0, mark_90)) return false;
}
tried_103: {
const mark_101 = marks.last(r);
branch_102: {
let card_104;
let found_107;
if ((found_107 = scope_106.take(r)) === (-2)) {  return starved_70; }
if (found_107 < 0) { p.fail(r, 26, id + 5, delimiters_105); break branch_102; }
marks.resolve(mark_101);
{ const n = q.n; slots[n] = id * 8 + 40; slots[n + 1] = undefined; q.n = n + 2; }
{
{
let digits_112;
let bits_114;
try { if ((bits_114 = pattern_113.match(r)) === (-2)) {  return starved_70; } } catch (error) { p.fault(r, 27, id + 6, error); break branch_102; }
if (bits_114 < 0) bits_114 = 0;
if (bits_114 > p.maxValueBits) { p.lacks(r, 28, id + 6, Infinity); }
digits_112 = text_13.read(r, bits_114, false);
if (r.hasReplaced && digits_112.includes("\ufffd")) p.replaced(r, id + 6, bits_114, text_13.coding, false);
r.pos += bits_114;
{ const n = q.n; slots[n] = id * 8 + 50; slots[n + 1] = digits_112; q.n = n + 2; }
}
card_104 = true;
}
{ const n = q.n; slots[n] = id * 8 + 41; slots[n + 1] = undefined; q.n = n + 2; }
marks.top = mark_101;
break chosen_87;
}
marks.top = mark_101;
if (!marks.isResolved(mark_101)) p.failChoice(r, 20, start_88);
return false;
}
}
absentCount_66 = 0;
}
{
let count_115 = 0;
array_116: for (let ordinal_117 = 1; ordinal_117 <= 3; ordinal_117++) {
if (q.n > q.pauseAt + 16384) return starved_70;
index[depth + 1] = count_115 + 1;
const start_118 = r.position;
let found_124;
if ((found_124 = scope_64.take(r)) === (-2)) {  return starved_70; }
if (found_124 < 0) { p.fail(r, 13, id + 7, delimiters_63);   break; }
const at_119 = r.position;
const mark_120 = marks.open(r, start_118);
attempt_121: {
let tag_123;
let found_127;
if ((found_127 = scope_126.take(r)) === (-2)) {  return starved_70; }
if (found_127 < 0) { p.fail(r, 29, id + 7, delimiters_125); break attempt_121; }
const scanner_128 = scope_64.scanner(coding_3, text_13, undefined);
let bits_129;
try { if ((bits_129 = scanner_128.scan(r)) === (-2)) {  return starved_70; } } catch (error) { throw p.fatal(30, id + 7, error); }
if (bits_129 > p.maxValueBits) { p.lacks(r, 31, id + 7, Infinity); }
tag_123 = scanner_128.read(r, bits_129);
if (r.hasReplaced && tag_123.includes("\ufffd")) p.replaced(r, id + 7, bits_129, scanner_128.coding, false);
r.pos += bits_129;
if (tag_123 !== undefined) {
{ const n = q.n; slots[n] = id * 8 + 58; slots[n + 1] = tag_123; q.n = n + 2; }
}
marks.top = mark_120;
if (tag_123 !== undefined) {  count_115++; }
absentCount_66 = 0;
continue array_116;
}
if (false || !p.back(r, 32, id + 7, mark_120)) return false;
absentCount_66 += 4 - ordinal_117;
r.seek(start_118);
break;
}
if (count_115 === 0) { const n = q.n; slots[n] = id * 8 + 59; slots[n + 1] = undefined; q.n = n + 2; }
}
{
let count_130 = 0;
array_131: for (let ordinal_132 = 1; ordinal_132 <= 1; ordinal_132++) {
const start_133 = r.position;
let found_139;
if ((found_139 = scope_64.take(r)) === (-2)) {  return starved_70; }
if (found_139 < 0) { p.fail(r, 13, id + 8, delimiters_63);   break; }
const at_134 = r.position;
const mark_135 = marks.open(r, start_133);
for (let left_142 = absentCount_66; left_142 > 0; left_142--) {
const from = r.position;
let boundary_140;
if ((boundary_140 = scope_41.atBoundary(r)) === (-2)) {  return starved_70; }
if (boundary_140 >= 0) break;
let found_141;
if ((found_141 = scope_64.take(r)) === (-2)) {  return starved_70; }
if (r.position === from) break;
}
attempt_136: {
let note_138;
let found_145;
if ((found_145 = scope_144.take(r)) === (-2)) {  return starved_70; }
if (found_145 < 0) { p.fail(r, 33, id + 8, delimiters_143); break attempt_136; }
const scanner_146 = scope_64.scanner(coding_3, text_13, undefined);
let bits_147;
try { if ((bits_147 = scanner_146.scan(r)) === (-2)) {  return starved_70; } } catch (error) { throw p.fatal(34, id + 8, error); }
if (bits_147 > p.maxValueBits) { p.lacks(r, 35, id + 8, Infinity); }
note_138 = scanner_146.read(r, bits_147);
if (r.hasReplaced && note_138.includes("\ufffd")) p.replaced(r, id + 8, bits_147, scanner_146.coding, false);
r.pos += bits_147;
if (note_138 !== undefined) {
{ const n = q.n; slots[n] = id * 8 + 66; slots[n + 1] = note_138; q.n = n + 2; }
}
marks.top = mark_135;
if (note_138 !== undefined) {  count_130++; }
absentCount_66 = 0;
continue array_131;
}
if (false || !p.back(r, 36, id + 8, mark_135)) return false;
absentCount_66 += 2 - ordinal_132;
r.seek(start_133);
break;
}
}
}
{
let code_148;
let calculated_149;
try { calculated_149 = fn.upperCase(fn.substring(((sale_kept_36.kept0 ?? rt.retained.valueless(sale_kept_36.kept0, "item-name", undefined))), 1, 2)); } catch (error) { p.fault(r, 37, id + 9, error); return false; }
code_148 = calculated_149;
{ const n = q.n; slots[n] = id * 8 + 74; slots[n + 1] = code_148; q.n = n + 2; }
}
result = true;
return result;
}
function* parse_sale_47(p, r, scope, id, depth, sale_kept_36) {
const q = p.events, marks = p.marks, variables = p.variables, index = p.index, slots = q.slots;
let result;
{
let delimiters_150;
try { delimiters_150 = delimiters_57.get((variables.constant(4))); } catch (error) { p.fault(r, 7, id + 0, error); return false; }
const scope_151 = scope_41.with(delimiters_150);
let isDue_152 = false;
let absentCount_153 = 0;
{
let date_154;
const scanner_155 = scope_151.scanner(coding_3, text_13, undefined);
let bits_156;
try { if ((bits_156 = scanner_155.scan(r)) === (-2)) do {  yield; } while ((bits_156 = scanner_155.scan(r)) === (-2)); } catch (error) { throw p.fatal(10, id + 1, error); }
if (bits_156 > p.maxValueBits) { p.lacks(r, 11, id + 1, Infinity); }
date_154 = scanner_155.read(r, bits_156);
if (r.hasReplaced && date_154.includes("\ufffd")) p.replaced(r, id + 1, bits_156, scanner_155.coding, false);
const raw_157 = date_154;
date_154 = textCalendar_71.parse(raw_157, p.limits.numberDigits);
if (date_154 === undefined) { p.fail(r, 12, id + 1, raw_157, textCalendar_71); return false; }
r.pos += bits_156;
{ const n = q.n; slots[n] = id * 8 + 10; slots[n + 1] = date_154; q.n = n + 2; }
absentCount_153 = 0;
isDue_152 = true;
}
{
let found_159;
if ((found_159 = scope_151.take(r)) === (-2)) do {  yield; } while ((found_159 = scope_151.take(r)) === (-2));
if (found_159 < 0) { p.fail(r, 13, id + 2, delimiters_150); return false; }
let item_name_158;
const scanner_160 = scope_151.scanner(coding_3, text_13, escapeScheme_56);
let bits_161;
try { if ((bits_161 = scanner_160.scan(r)) === (-2)) do {  yield; } while ((bits_161 = scanner_160.scan(r)) === (-2)); } catch (error) { throw p.fatal(14, id + 2, error); }
if (bits_161 < 0) { p.fail(r, 15, id + 2); return false; }
if (bits_161 > p.maxValueBits) { p.lacks(r, 16, id + 2, Infinity); }
item_name_158 = scanner_160.read(r, bits_161);
if (r.hasReplaced && item_name_158.includes("\ufffd")) p.replaced(r, id + 2, bits_161, scanner_160.coding, false);
r.pos += bits_161;
sale_kept_36.kept0 = item_name_158;
p.validate(14, id + 2, item_name_158, facets_77);
{ const n = q.n; slots[n] = id * 8 + 18; slots[n + 1] = item_name_158; q.n = n + 2; }
absentCount_153 = 0;
}
{
let found_163;
if ((found_163 = scope_151.take(r)) === (-2)) do {  yield; } while ((found_163 = scope_151.take(r)) === (-2));
if (found_163 < 0) { p.fail(r, 13, id + 3, delimiters_150); return false; }
let units_162;
const scanner_164 = scope_151.scanner(coding_3, text_13, undefined);
let bits_165;
try { if ((bits_165 = scanner_164.scan(r)) === (-2)) do {  yield; } while ((bits_165 = scanner_164.scan(r)) === (-2)); } catch (error) { throw p.fatal(17, id + 3, error); }
if (bits_165 > p.maxValueBits) { p.lacks(r, 18, id + 3, Infinity); }
const isNil_166 = true && nilLiteral_82.matches(r, bits_165);
if (isNil_166) units_162 = null; else {
units_162 = scanner_164.read(r, bits_165);
if (r.hasReplaced && units_162.includes("\ufffd")) p.replaced(r, id + 3, bits_165, scanner_164.coding, false);
const raw_167 = units_162;
try { units_162 = standardNumber_84.parse(raw_167, p.limits.numberDigits); } catch (error) { p.fault(r, 17, id + 3, error); return false; }
if (units_162 === undefined) { p.fail(r, 19, id + 3, raw_167, standardNumber_84); return false; }
}
r.pos += bits_165;
{ const n = q.n; slots[n] = id * 8 + 26; slots[n + 1] = units_162; q.n = n + 2; }
absentCount_153 = 0;
}
{
let found_168;
if ((found_168 = scope_151.take(r)) === (-2)) do {  yield; } while ((found_168 = scope_151.take(r)) === (-2));
if (found_168 < 0) { p.fail(r, 13, id + 0, delimiters_150); return false; }
const start_170 = r.position;
chosen_169: {
tried_174: {
const mark_172 = marks.open(r, start_170);
branch_173: {
let cash_175;
let found_176;
if ((found_176 = scope_95.take(r)) === (-2)) do {  yield; } while ((found_176 = scope_95.take(r)) === (-2));
if (found_176 < 0) { p.fail(r, 22, id + 4, delimiters_94); break branch_173; }
marks.resolve(mark_172);
const scanner_177 = scope_151.scanner(coding_3, text_13, undefined);
let bits_178;
try { if ((bits_178 = scanner_177.scan(r)) === (-2)) do {  yield; } while ((bits_178 = scanner_177.scan(r)) === (-2)); } catch (error) { throw p.fatal(23, id + 4, error); }
if (bits_178 > p.maxValueBits) { p.lacks(r, 24, id + 4, Infinity); }
cash_175 = scanner_177.read(r, bits_178);
if (r.hasReplaced && cash_175.includes("\ufffd")) p.replaced(r, id + 4, bits_178, scanner_177.coding, false);
const raw_179 = cash_175;
try { cash_175 = standardNumber_99.parse(raw_179, p.limits.numberDigits); } catch (error) { p.fault(r, 23, id + 4, error); break branch_173; }
if (cash_175 === undefined) { p.fail(r, 25, id + 4, raw_179, standardNumber_99); break branch_173; }
r.pos += bits_178;
{ const n = q.n; slots[n] = id * 8 + 34; slots[n + 1] = cash_175; q.n = n + 2; }
marks.top = mark_172;
break chosen_169;
}
if (!p.back(r, 21, id + 0, mark_172)) return false;
}
tried_182: {
const mark_180 = marks.last(r);
branch_181: {
let card_183;
let found_184;
if ((found_184 = scope_106.take(r)) === (-2)) do {  yield; } while ((found_184 = scope_106.take(r)) === (-2));
if (found_184 < 0) { p.fail(r, 26, id + 5, delimiters_105); break branch_181; }
marks.resolve(mark_180);
{ const n = q.n; slots[n] = id * 8 + 40; slots[n + 1] = undefined; q.n = n + 2; }
{
{
let digits_189;
let bits_190;
try { if ((bits_190 = pattern_113.match(r)) === (-2)) do {  yield; } while ((bits_190 = pattern_113.match(r)) === (-2)); } catch (error) { p.fault(r, 27, id + 6, error); break branch_181; }
if (bits_190 < 0) bits_190 = 0;
if (bits_190 > p.maxValueBits) { p.lacks(r, 28, id + 6, Infinity); }
digits_189 = text_13.read(r, bits_190, false);
if (r.hasReplaced && digits_189.includes("\ufffd")) p.replaced(r, id + 6, bits_190, text_13.coding, false);
r.pos += bits_190;
{ const n = q.n; slots[n] = id * 8 + 50; slots[n + 1] = digits_189; q.n = n + 2; }
}
card_183 = true;
}
{ const n = q.n; slots[n] = id * 8 + 41; slots[n + 1] = undefined; q.n = n + 2; }
marks.top = mark_180;
break chosen_169;
}
marks.top = mark_180;
if (!marks.isResolved(mark_180)) p.failChoice(r, 20, start_170);
return false;
}
}
absentCount_153 = 0;
}
{
let count_191 = 0;
array_192: for (let ordinal_193 = 1; ordinal_193 <= 3; ordinal_193++) {
if (q.n > q.pauseAt) yield 1;
index[depth + 1] = count_191 + 1;
const start_194 = r.position;
let found_200;
if ((found_200 = scope_151.take(r)) === (-2)) do {  yield; } while ((found_200 = scope_151.take(r)) === (-2));
if (found_200 < 0) { p.fail(r, 13, id + 7, delimiters_150);   break; }
const at_195 = r.position;
const mark_196 = marks.open(r, start_194);
attempt_197: {
let tag_199;
let found_201;
if ((found_201 = scope_126.take(r)) === (-2)) do {  yield; } while ((found_201 = scope_126.take(r)) === (-2));
if (found_201 < 0) { p.fail(r, 29, id + 7, delimiters_125); break attempt_197; }
const scanner_202 = scope_151.scanner(coding_3, text_13, undefined);
let bits_203;
try { if ((bits_203 = scanner_202.scan(r)) === (-2)) do {  yield; } while ((bits_203 = scanner_202.scan(r)) === (-2)); } catch (error) { throw p.fatal(30, id + 7, error); }
if (bits_203 > p.maxValueBits) { p.lacks(r, 31, id + 7, Infinity); }
tag_199 = scanner_202.read(r, bits_203);
if (r.hasReplaced && tag_199.includes("\ufffd")) p.replaced(r, id + 7, bits_203, scanner_202.coding, false);
r.pos += bits_203;
if (tag_199 !== undefined) {
{ const n = q.n; slots[n] = id * 8 + 58; slots[n + 1] = tag_199; q.n = n + 2; }
}
marks.top = mark_196;
if (tag_199 !== undefined) {  count_191++; }
absentCount_153 = 0;
continue array_192;
}
if (false || !p.back(r, 32, id + 7, mark_196)) return false;
absentCount_153 += 4 - ordinal_193;
r.seek(start_194);
break;
}
if (count_191 === 0) { const n = q.n; slots[n] = id * 8 + 59; slots[n + 1] = undefined; q.n = n + 2; }
}
{
let count_204 = 0;
array_205: for (let ordinal_206 = 1; ordinal_206 <= 1; ordinal_206++) {
const start_207 = r.position;
let found_213;
if ((found_213 = scope_151.take(r)) === (-2)) do {  yield; } while ((found_213 = scope_151.take(r)) === (-2));
if (found_213 < 0) { p.fail(r, 13, id + 8, delimiters_150);   break; }
const at_208 = r.position;
const mark_209 = marks.open(r, start_207);
for (let left_216 = absentCount_153; left_216 > 0; left_216--) {
const from = r.position;
let boundary_214;
if ((boundary_214 = scope_41.atBoundary(r)) === (-2)) do {  yield; } while ((boundary_214 = scope_41.atBoundary(r)) === (-2));
if (boundary_214 >= 0) break;
let found_215;
if ((found_215 = scope_151.take(r)) === (-2)) do {  yield; } while ((found_215 = scope_151.take(r)) === (-2));
if (r.position === from) break;
}
attempt_210: {
let note_212;
let found_217;
if ((found_217 = scope_144.take(r)) === (-2)) do {  yield; } while ((found_217 = scope_144.take(r)) === (-2));
if (found_217 < 0) { p.fail(r, 33, id + 8, delimiters_143); break attempt_210; }
const scanner_218 = scope_151.scanner(coding_3, text_13, undefined);
let bits_219;
try { if ((bits_219 = scanner_218.scan(r)) === (-2)) do {  yield; } while ((bits_219 = scanner_218.scan(r)) === (-2)); } catch (error) { throw p.fatal(34, id + 8, error); }
if (bits_219 > p.maxValueBits) { p.lacks(r, 35, id + 8, Infinity); }
note_212 = scanner_218.read(r, bits_219);
if (r.hasReplaced && note_212.includes("\ufffd")) p.replaced(r, id + 8, bits_219, scanner_218.coding, false);
r.pos += bits_219;
if (note_212 !== undefined) {
{ const n = q.n; slots[n] = id * 8 + 66; slots[n + 1] = note_212; q.n = n + 2; }
}
marks.top = mark_209;
if (note_212 !== undefined) {  count_204++; }
absentCount_153 = 0;
continue array_205;
}
if (false || !p.back(r, 36, id + 8, mark_209)) return false;
absentCount_153 += 2 - ordinal_206;
r.seek(start_207);
break;
}
}
}
{
let code_220;
let calculated_221;
try { calculated_221 = fn.upperCase(fn.substring(((sale_kept_36.kept0 ?? rt.retained.valueless(sale_kept_36.kept0, "item-name", undefined))), 1, 2)); } catch (error) { p.fault(r, 37, id + 9, error); return false; }
code_220 = calculated_221;
{ const n = q.n; slots[n] = id * 8 + 74; slots[n + 1] = code_220; q.n = n + 2; }
}
result = true;
return result;
}
return { "sites": sites_62, "arrayDepth": 2, "textEncoding": "UTF-8", "encodings": { "usual": "UTF-8", "others": {  } }, "run": function* parse(p) {
const r = p.data;
const q = p.events, marks = p.marks, variables = p.variables, index = p.index, slots = q.slots;
r.lsb = false;
if (variables.values[0] === undefined) {  variables.values[0] = "UTF-8"; }
if (variables.values[1] === undefined) {  variables.values[1] = "bigEndian"; }
if (variables.values[2] === undefined) {  variables.values[2] = "ieee"; }
if (variables.values[3] === undefined) {  variables.values[3] = "%LF;"; }
if (variables.values[4] === undefined) {  variables.values[4] = ","; }
variables.start();
let mark_1;
if ((mark_1 = p.takeByteOrderMark("UTF-8")) === (-2)) do {  yield; } while ((mark_1 = p.takeByteOrderMark("UTF-8")) === (-2));
let shop_2;
{ const n = q.n; slots[n] = 0; slots[n + 1] = undefined; q.n = n + 2; }
{
{
let count_10;
let bits_15;
try { if ((bits_15 = scanner_14.scan(r)) === (-2)) do {  yield; } while ((bits_15 = scanner_14.scan(r)) === (-2)); } catch (error) { throw p.fatal(0, 1, error); }
if (bits_15 > p.maxValueBits) { p.lacks(r, 1, 1, Infinity); }
count_10 = text_13.digits(r.bytes, (r.pos >>> 3), bits_15, p.limits.numberDigits);
if (count_10 < 0 || count_10 > 2147483647) {
count_10 = scanner_14.read(r, bits_15);
if (r.hasReplaced && count_10.includes("\ufffd")) p.replaced(r, 1, bits_15, scanner_14.coding, false);
const raw_17 = count_10;
try { count_10 = standardNumber_16.parse(raw_17, p.limits.numberDigits); } catch (error) { p.fault(r, 0, 1, error); return false; }
if (count_10 === undefined) { p.fail(r, 2, 1, raw_17, standardNumber_16); return false; }
}
r.pos += bits_15;
let found_18;
if ((found_18 = scope_12.take(r)) === (-2)) do {  yield; } while ((found_18 = scope_12.take(r)) === (-2));
if (found_18 < 0) { p.fail(r, 3, 1, delimiters_11); return false; }
{ const n = q.n; slots[n] = 10; slots[n + 1] = count_10; q.n = n + 2; }
}
{
let count_20 = 0;
let rejected = 0;
array_21: for (let ordinal_22 = 1; ordinal_22 <= Infinity; ordinal_22++) {
if (q.n > q.pauseAt) yield 1;
index[1] = count_20 + rejected + 1;
const start_23 = r.position;
const at_24 = start_23;
const mark_25 = marks.open(r, start_23);
attempt_26: {
let sale_28;
const at_29 = r.position, hold_30 = p.recovery.hold(r, start_23);
const follows_33 = function* (isDue) {
const origin = r.position;
try {
let found_34;
if ((found_34 = scope_5.take(r)) === (-2)) do {  yield; } while ((found_34 = scope_5.take(r)) === (-2));
if (found_34 < 0) { p.fail(r, 4, 0, delimiters_4); return false; }
let end_35;
if ((end_35 = p.atEnd()) === (-2)) do {  yield; } while ((end_35 = p.atEnd()) === (-2));
if (end_35 === 0) return true;
return false;
} finally {
}
};
good_31: {
bad_32: {
const sale_kept_36 = { kept0: undefined };
let found_39;
if ((found_39 = scope_38.take(r)) === (-2)) do {  yield; } while ((found_39 = scope_38.take(r)) === (-2));
if (found_39 < 0) { p.fail(r, 5, 2, delimiters_37); break bad_32; }
{ const n = q.n; slots[n] = 16; slots[n + 1] = undefined; q.n = n + 2; }
const saved_49 = sale_kept_36.kept0;
if (!(p.restart.begin(r, backoff_48) && p.restart.isDone(r, backoff_48, sale_28 = parse_sale_46(p, r, scope_41, 2, 1, sale_kept_36)))) {
sale_kept_36.kept0 = saved_49;
sale_28 = yield* parse_sale_47(p, r, scope_41, 2, 1, sale_kept_36);
}
if (sale_28 === false) { sale_28 = undefined; break bad_32; }
let found_51;
if ((found_51 = scope_50.take(r)) === (-2)) do {  yield; } while ((found_51 = scope_50.take(r)) === (-2));
if (found_51 < 0) { p.fail(r, 5, 2, delimiters_40); break bad_32; }
{ const n = q.n; slots[n] = 17; slots[n + 1] = undefined; q.n = n + 2; }
try { p.recovery.accept(r, hold_30); } catch (error) { p.fault(r, 6, 2, error); break attempt_26; }
break good_31;
}
if (!(yield* p.recovery.reject(r, { "site": 6, "id": 2, "hold": hold_30, "start": start_23, "at": at_29, "doubted": false && marks.isUncertain(mark_25 >= 0 ? mark_25 : hold_30), "absent": mark_25 >= 0 && !marks.isResolved(mark_25) ? undefined : undefined, "follows": mark_25 >= 0 && !marks.isResolved(mark_25) ? () => follows_33(undefined) : undefined, "skips": [{ "scans": true, "probe": function* () {
try {
let delimiters_58;
try { delimiters_58 = delimiters_57.get((variables.constant(4))); } catch (error) { p.fault(r, 7, 2, error); return false; }
if (!(yield* p.recovery.scan(r, scope_41, [delimiters_40, delimiters_58], text_13, escapeScheme_56))) return false;
let found_55;
if ((found_55 = scope_41.take(r)) === (-2)) do {  yield; } while ((found_55 = scope_41.take(r)) === (-2));
return true;
} finally {  }
} }, { "scans": true, "probe": function* () {
try {
if (!(yield* p.recovery.scan(r, scope_41, [], undefined, undefined))) return false;
let found_55;
if ((found_55 = scope_41.take(r)) === (-2)) do {  yield; } while ((found_55 = scope_41.take(r)) === (-2));
return true;
} finally {  }
} }] }))) break attempt_26;
if (mark_25 >= 0) marks.top = mark_25;
rejected++;
continue array_21;
}
marks.top = mark_25;
if (sale_28 !== undefined) {  count_20++; }
continue array_21;
}
if (false || !p.back(r, 8, 2, mark_25)) return false;
break;
}
if (count_20 === 0) { const n = q.n; slots[n] = 19; slots[n + 1] = undefined; q.n = n + 2; }
}
shop_2 = true;
}
let found_59;
if ((found_59 = scope_5.take(r)) === (-2)) do {  yield; } while ((found_59 = scope_5.take(r)) === (-2));
if (found_59 < 0) { p.fail(r, 4, 0, delimiters_4); return false; }
{ const n = q.n; slots[n] = 1; slots[n + 1] = undefined; q.n = n + 2; }
let end_61;
if ((end_61 = p.atEnd()) === (-2)) do {  yield; } while ((end_61 = p.atEnd()) === (-2));
if (end_61 < 0) { p.fail(r, 9, 0); return false; }
return true;
} };
}], [{ "records": [0], "objects": false, "validate": true, "recover": [0], "repeat": true }, function (rt, plugIns) {
"use strict";
const fn = rt.fn;
const sites_33 = [["LEFT_OVER_DATA", "a message consumes no data, so data is left over", "shop.dfdl.xsd", 17], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 17], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 17], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 28], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 20], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 20], ["INVALID_VALUE", "xs:int", "shop.dfdl.xsd", 20], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 20], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 21], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 29], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 29], ["INVALID_VALUE", "xs:date", "shop.dfdl.xsd", 29], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 28], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 30], ["DELIMITER_NOT_FOUND", "the escape block has no end", "shop.dfdl.xsd", 30], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 30], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 35], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 35], ["INVALID_VALUE", "xs:long", "shop.dfdl.xsd", 35], ["NO_MATCHING_BRANCH", "no branch of the choice matches", "shop.dfdl.xsd", 36], ["EXPRESSION_FAILED", "a branch of the choice", "shop.dfdl.xsd", 36], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 37], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 37], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 37], ["INVALID_VALUE", "xs:decimal", "shop.dfdl.xsd", 37], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 38], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 41], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 41], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 46], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 46], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 46], ["EXPRESSION_FAILED", "an occurrence of tag", "shop.dfdl.xsd", 46], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 47], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 47], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 47], ["EXPRESSION_FAILED", "an occurrence of note", "shop.dfdl.xsd", 47], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 49], ["EXPRESSION_FAILED", "an occurrence of sale", "shop.dfdl.xsd", 21]];
const backoff_21 = new rt.Backoff("parse_shop_19");
const scope_0 = rt.Scope.empty;
const coding_12 = rt.factories.coding({ "encoding": "UTF-8", "utf16Width": "fixed", "encodingErrorPolicy": "replace", "bitOrder": "mostSignificantBitFirst", "aligned": true }, plugIns);
const delimiters_13 = rt.factories.delimiters({ "kind": "terminator", "literals": "!", "coding": coding_12, "ignoreCase": false, "mustHaveLength": true }, plugIns);
const scope_14 = scope_0.with(delimiters_13);
const delimiters_31 = new rt.Memo((key0) => rt.factories.delimiters({ "kind": "separator", "literals": key0, "coding": coding_12, "ignoreCase": false, "mustHaveLength": false }, plugIns));
const delimiters_29 = rt.factories.delimiters({ "kind": "terminator", "literals": ":", "coding": coding_12, "ignoreCase": false, "mustHaveLength": true }, plugIns);
const delimiters_30 = rt.factories.delimiters({ "kind": "terminator", "literals": ";", "coding": coding_12, "ignoreCase": false, "mustHaveLength": true }, plugIns);
const text_27 = rt.factories.text({ "coding": coding_12 }, plugIns);
const escapeScheme_28 = rt.factories.escapeScheme({ "escapeKind": "escapeCharacter", "escapeCharacter": "\\", "escapeEscapeCharacter": "", "extraEscapedCharacters": "", "coding": coding_12 }, plugIns);
const scope_35 = scope_14.with(delimiters_29);
const scanner_36 = scope_35.scanner(coding_12, text_27, undefined);
const starved_38 = rt.starved;
const standardNumber_39 = rt.factories.standardNumber({ "type": "int", "textStandardBase": "10", "textNumberPattern": "#,##0.###;-#,##0.###", "textNumberCheckPolicy": "lax", "decimalSigned": "yes", "textNumberRounding": "explicit", "textNumberRoundingMode": "roundHalfEven", "textNumberRoundingIncrement": "0", "textStandardInfinityRep": "Inf", "textStandardNaNRep": "NaN", "textStandardZeroRep": "", "ignoreCase": "no", "textStandardDecimalSeparator": ".", "textStandardGroupingSeparator": ",", "textStandardExponentRep": "E" }, plugIns);
const delimiters_53 = rt.factories.delimiters({ "kind": "initiator", "literals": "#", "coding": coding_12, "ignoreCase": false, "mustHaveLength": false }, plugIns);
const scope_54 = scope_0.with(delimiters_53);
const scope_56 = scope_14.with(delimiters_30);
const textCalendar_68 = rt.factories.textCalendar({ "type": "date", "minValidYear": "0", "maxValidYear": "9999", "calendarPatternKind": "explicit", "calendarPattern": "yyyyMMdd", "calendarCheckPolicy": "strict", "calendarTimeZone": "", "calendarObserveDST": "yes", "calendarFirstDayOfWeek": "Sunday", "calendarDaysInFirstWeek": "4", "calendarCenturyStart": "53", "calendarLanguage": "en" }, plugIns);
const facets_74 = rt.facetCheck("string", { "maxLength": 5 });
const nilLiteral_79 = rt.factories.nilLiteral({ "nilKind": "literalValue", "nilValue": "-", "ignoreCase": false, "text": text_27 }, plugIns);
const standardNumber_81 = rt.factories.standardNumber({ "type": "long", "textStandardBase": "10", "textNumberPattern": "#,##0.###;-#,##0.###", "textNumberCheckPolicy": "lax", "decimalSigned": "yes", "textNumberRounding": "explicit", "textNumberRoundingMode": "roundHalfEven", "textNumberRoundingIncrement": "0", "textStandardInfinityRep": "Inf", "textStandardNaNRep": "NaN", "textStandardZeroRep": "", "ignoreCase": "no", "textStandardDecimalSeparator": ".", "textStandardGroupingSeparator": ",", "textStandardExponentRep": "E" }, plugIns);
const delimiters_91 = rt.factories.delimiters({ "kind": "initiator", "literals": "$", "coding": coding_12, "ignoreCase": false, "mustHaveLength": true }, plugIns);
const scope_92 = scope_0.with(delimiters_91);
const standardNumber_96 = rt.factories.standardNumber({ "type": "decimal", "textStandardBase": "10", "textNumberPattern": "0.00", "textNumberCheckPolicy": "lax", "decimalSigned": "yes", "textNumberRounding": "explicit", "textNumberRoundingMode": "roundHalfEven", "textNumberRoundingIncrement": "0", "textStandardInfinityRep": "Inf", "textStandardNaNRep": "NaN", "textStandardZeroRep": "", "ignoreCase": "no", "textStandardDecimalSeparator": ".", "textStandardGroupingSeparator": ",", "textStandardExponentRep": "E" }, plugIns);
const delimiters_102 = rt.factories.delimiters({ "kind": "initiator", "literals": "*", "coding": coding_12, "ignoreCase": false, "mustHaveLength": true }, plugIns);
const scope_103 = scope_0.with(delimiters_102);
const pattern_110 = rt.factories.pattern({ "source": "\\d+", "coding": coding_12 }, plugIns);
const delimiters_122 = rt.factories.delimiters({ "kind": "initiator", "literals": "+", "coding": coding_12, "ignoreCase": false, "mustHaveLength": false }, plugIns);
const scope_123 = scope_0.with(delimiters_122);
const delimiters_140 = rt.factories.delimiters({ "kind": "initiator", "literals": "?", "coding": coding_12, "ignoreCase": false, "mustHaveLength": false }, plugIns);
const scope_141 = scope_0.with(delimiters_140);
const scope_147 = scope_0.with(delimiters_30);
const backoff_172 = new rt.Backoff("parse_sale_170");
function parse_shop_19(p, r, scope, id, depth) {
const q = p.events, marks = p.marks, variables = p.variables, index = p.index, slots = q.slots;
let result;
{
let count_34;
let bits_37;
try { if ((bits_37 = scanner_36.scan(r)) === (-2)) {  return starved_38; } } catch (error) { throw p.fatal(4, id + 1, error); }
if (bits_37 > p.maxValueBits) { p.lacks(r, 5, id + 1, Infinity); }
count_34 = text_27.digits(r.bytes, (r.pos >>> 3), bits_37, p.limits.numberDigits);
if (count_34 < 0 || count_34 > 2147483647) {
count_34 = scanner_36.read(r, bits_37);
if (r.hasReplaced && count_34.includes("\ufffd")) p.replaced(r, id + 1, bits_37, scanner_36.coding, false);
const raw_40 = count_34;
try { count_34 = standardNumber_39.parse(raw_40, p.limits.numberDigits); } catch (error) { p.fault(r, 4, id + 1, error); return false; }
if (count_34 === undefined) { p.fail(r, 6, id + 1, raw_40, standardNumber_39); return false; }
}
r.pos += bits_37;
let found_41;
if ((found_41 = scope_35.take(r)) === (-2)) {  return starved_38; }
if (found_41 < 0) { p.fail(r, 7, id + 1, delimiters_29); return false; }
{ const n = q.n; slots[n] = id * 8 + 10; slots[n + 1] = count_34; q.n = n + 2; }
}
{
let count_43 = 0;
array_44: for (let ordinal_45 = 1; ordinal_45 <= Infinity; ordinal_45++) {
if (q.n > q.pauseAt + 16384) return starved_38;
index[depth + 1] = count_43 + 1;
const start_46 = r.position;
const at_47 = start_46;
const mark_48 = marks.open(r, start_46);
attempt_49: {
let sale_51;
const sale_kept_52 = { kept0: undefined };
let found_55;
if ((found_55 = scope_54.take(r)) === (-2)) {  return starved_38; }
if (found_55 < 0) { p.fail(r, 8, id + 2, delimiters_53); break attempt_49; }
{ const n = q.n; slots[n] = id * 8 + 16; slots[n + 1] = undefined; q.n = n + 2; }
{
{
let delimiters_61;
try { delimiters_61 = delimiters_31.get((variables.constant(4))); } catch (error) { p.fault(r, 3, id + 2, error); break attempt_49; }
const scope_62 = scope_56.with(delimiters_61);
let isDue_63 = false;
let absentCount_64 = 0;
{
let date_65;
const scanner_66 = scope_62.scanner(coding_12, text_27, undefined);
let bits_67;
try { if ((bits_67 = scanner_66.scan(r)) === (-2)) {  return starved_38; } } catch (error) { throw p.fatal(9, id + 3, error); }
if (bits_67 > p.maxValueBits) { p.lacks(r, 10, id + 3, Infinity); }
date_65 = scanner_66.read(r, bits_67);
if (r.hasReplaced && date_65.includes("\ufffd")) p.replaced(r, id + 3, bits_67, scanner_66.coding, false);
const raw_69 = date_65;
date_65 = textCalendar_68.parse(raw_69, p.limits.numberDigits);
if (date_65 === undefined) { p.fail(r, 11, id + 3, raw_69, textCalendar_68); break attempt_49; }
r.pos += bits_67;
{ const n = q.n; slots[n] = id * 8 + 26; slots[n + 1] = date_65; q.n = n + 2; }
absentCount_64 = 0;
isDue_63 = true;
}
{
let found_71;
if ((found_71 = scope_62.take(r)) === (-2)) {  return starved_38; }
if (found_71 < 0) { p.fail(r, 12, id + 4, delimiters_61); break attempt_49; }
let item_name_70;
const scanner_72 = scope_62.scanner(coding_12, text_27, escapeScheme_28);
let bits_73;
try { if ((bits_73 = scanner_72.scan(r)) === (-2)) {  return starved_38; } } catch (error) { throw p.fatal(13, id + 4, error); }
if (bits_73 < 0) { p.fail(r, 14, id + 4); break attempt_49; }
if (bits_73 > p.maxValueBits) { p.lacks(r, 15, id + 4, Infinity); }
item_name_70 = scanner_72.read(r, bits_73);
if (r.hasReplaced && item_name_70.includes("\ufffd")) p.replaced(r, id + 4, bits_73, scanner_72.coding, false);
r.pos += bits_73;
sale_kept_52.kept0 = item_name_70;
p.validate(13, id + 4, item_name_70, facets_74);
{ const n = q.n; slots[n] = id * 8 + 34; slots[n + 1] = item_name_70; q.n = n + 2; }
absentCount_64 = 0;
}
{
let found_76;
if ((found_76 = scope_62.take(r)) === (-2)) {  return starved_38; }
if (found_76 < 0) { p.fail(r, 12, id + 5, delimiters_61); break attempt_49; }
let units_75;
const scanner_77 = scope_62.scanner(coding_12, text_27, undefined);
let bits_78;
try { if ((bits_78 = scanner_77.scan(r)) === (-2)) {  return starved_38; } } catch (error) { throw p.fatal(16, id + 5, error); }
if (bits_78 > p.maxValueBits) { p.lacks(r, 17, id + 5, Infinity); }
const isNil_80 = true && nilLiteral_79.matches(r, bits_78);
if (isNil_80) units_75 = null; else {
units_75 = scanner_77.read(r, bits_78);
if (r.hasReplaced && units_75.includes("\ufffd")) p.replaced(r, id + 5, bits_78, scanner_77.coding, false);
const raw_82 = units_75;
try { units_75 = standardNumber_81.parse(raw_82, p.limits.numberDigits); } catch (error) { p.fault(r, 16, id + 5, error); break attempt_49; }
if (units_75 === undefined) { p.fail(r, 18, id + 5, raw_82, standardNumber_81); break attempt_49; }
}
r.pos += bits_78;
{ const n = q.n; slots[n] = id * 8 + 42; slots[n + 1] = units_75; q.n = n + 2; }
absentCount_64 = 0;
}
{
let found_83;
if ((found_83 = scope_62.take(r)) === (-2)) {  return starved_38; }
if (found_83 < 0) { p.fail(r, 12, id + 2, delimiters_61); break attempt_49; }
const start_85 = r.position;
chosen_84: {
tried_89: {
const mark_87 = marks.open(r, start_85);
branch_88: {
let cash_90;
let found_93;
if ((found_93 = scope_92.take(r)) === (-2)) {  return starved_38; }
if (found_93 < 0) { p.fail(r, 21, id + 6, delimiters_91); break branch_88; }
marks.resolve(mark_87);
const scanner_94 = scope_62.scanner(coding_12, text_27, undefined);
let bits_95;
try { if ((bits_95 = scanner_94.scan(r)) === (-2)) {  return starved_38; } } catch (error) { throw p.fatal(22, id + 6, error); }
if (bits_95 > p.maxValueBits) { p.lacks(r, 23, id + 6, Infinity); }
cash_90 = scanner_94.read(r, bits_95);
if (r.hasReplaced && cash_90.includes("\ufffd")) p.replaced(r, id + 6, bits_95, scanner_94.coding, false);
const raw_97 = cash_90;
try { cash_90 = standardNumber_96.parse(raw_97, p.limits.numberDigits); } catch (error) { p.fault(r, 22, id + 6, error); break branch_88; }
if (cash_90 === undefined) { p.fail(r, 24, id + 6, raw_97, standardNumber_96); break branch_88; }
r.pos += bits_95;
{ const n = q.n; slots[n] = id * 8 + 50; slots[n + 1] = cash_90; q.n = n + 2; }
marks.top = mark_87;
break chosen_84;
}
if (!p.back(r, 20, id + 2, mark_87)) break attempt_49;
}
tried_100: {
const mark_98 = marks.last(r);
branch_99: {
let card_101;
let found_104;
if ((found_104 = scope_103.take(r)) === (-2)) {  return starved_38; }
if (found_104 < 0) { p.fail(r, 25, id + 7, delimiters_102); break branch_99; }
marks.resolve(mark_98);
{ const n = q.n; slots[n] = id * 8 + 56; slots[n + 1] = undefined; q.n = n + 2; }
{
{
let digits_109;
let bits_111;
try { if ((bits_111 = pattern_110.match(r)) === (-2)) {  return starved_38; } } catch (error) { p.fault(r, 26, id + 8, error); break branch_99; }
if (bits_111 < 0) bits_111 = 0;
if (bits_111 > p.maxValueBits) { p.lacks(r, 27, id + 8, Infinity); }
digits_109 = text_27.read(r, bits_111, false);
if (r.hasReplaced && digits_109.includes("\ufffd")) p.replaced(r, id + 8, bits_111, text_27.coding, false);
r.pos += bits_111;
{ const n = q.n; slots[n] = id * 8 + 66; slots[n + 1] = digits_109; q.n = n + 2; }
}
card_101 = true;
}
{ const n = q.n; slots[n] = id * 8 + 57; slots[n + 1] = undefined; q.n = n + 2; }
marks.top = mark_98;
break chosen_84;
}
marks.top = mark_98;
if (!marks.isResolved(mark_98)) p.failChoice(r, 19, start_85);
break attempt_49;
}
}
absentCount_64 = 0;
}
{
let count_112 = 0;
array_113: for (let ordinal_114 = 1; ordinal_114 <= 3; ordinal_114++) {
if (q.n > q.pauseAt + 16384) return starved_38;
index[depth + 2] = count_112 + 1;
const start_115 = r.position;
let found_121;
if ((found_121 = scope_62.take(r)) === (-2)) {  return starved_38; }
if (found_121 < 0) { p.fail(r, 12, id + 9, delimiters_61);   break; }
const at_116 = r.position;
const mark_117 = marks.open(r, start_115);
attempt_118: {
let tag_120;
let found_124;
if ((found_124 = scope_123.take(r)) === (-2)) {  return starved_38; }
if (found_124 < 0) { p.fail(r, 28, id + 9, delimiters_122); break attempt_118; }
const scanner_125 = scope_62.scanner(coding_12, text_27, undefined);
let bits_126;
try { if ((bits_126 = scanner_125.scan(r)) === (-2)) {  return starved_38; } } catch (error) { throw p.fatal(29, id + 9, error); }
if (bits_126 > p.maxValueBits) { p.lacks(r, 30, id + 9, Infinity); }
tag_120 = scanner_125.read(r, bits_126);
if (r.hasReplaced && tag_120.includes("\ufffd")) p.replaced(r, id + 9, bits_126, scanner_125.coding, false);
r.pos += bits_126;
if (tag_120 !== undefined) {
{ const n = q.n; slots[n] = id * 8 + 74; slots[n + 1] = tag_120; q.n = n + 2; }
}
marks.top = mark_117;
if (tag_120 !== undefined) {  count_112++; }
absentCount_64 = 0;
continue array_113;
}
if (false || !p.back(r, 31, id + 9, mark_117)) break attempt_49;
absentCount_64 += 4 - ordinal_114;
r.seek(start_115);
break;
}
if (count_112 === 0) { const n = q.n; slots[n] = id * 8 + 75; slots[n + 1] = undefined; q.n = n + 2; }
}
{
let count_127 = 0;
array_128: for (let ordinal_129 = 1; ordinal_129 <= 1; ordinal_129++) {
const start_130 = r.position;
let found_136;
if ((found_136 = scope_62.take(r)) === (-2)) {  return starved_38; }
if (found_136 < 0) { p.fail(r, 12, id + 10, delimiters_61);   break; }
const at_131 = r.position;
const mark_132 = marks.open(r, start_130);
for (let left_139 = absentCount_64; left_139 > 0; left_139--) {
const from = r.position;
let boundary_137;
if ((boundary_137 = scope_56.atBoundary(r)) === (-2)) {  return starved_38; }
if (boundary_137 >= 0) break;
let found_138;
if ((found_138 = scope_62.take(r)) === (-2)) {  return starved_38; }
if (r.position === from) break;
}
attempt_133: {
let note_135;
let found_142;
if ((found_142 = scope_141.take(r)) === (-2)) {  return starved_38; }
if (found_142 < 0) { p.fail(r, 32, id + 10, delimiters_140); break attempt_133; }
const scanner_143 = scope_62.scanner(coding_12, text_27, undefined);
let bits_144;
try { if ((bits_144 = scanner_143.scan(r)) === (-2)) {  return starved_38; } } catch (error) { throw p.fatal(33, id + 10, error); }
if (bits_144 > p.maxValueBits) { p.lacks(r, 34, id + 10, Infinity); }
note_135 = scanner_143.read(r, bits_144);
if (r.hasReplaced && note_135.includes("\ufffd")) p.replaced(r, id + 10, bits_144, scanner_143.coding, false);
r.pos += bits_144;
if (note_135 !== undefined) {
{ const n = q.n; slots[n] = id * 8 + 82; slots[n + 1] = note_135; q.n = n + 2; }
}
marks.top = mark_132;
if (note_135 !== undefined) {  count_127++; }
absentCount_64 = 0;
continue array_128;
}
if (false || !p.back(r, 35, id + 10, mark_132)) break attempt_49;
absentCount_64 += 2 - ordinal_129;
r.seek(start_130);
break;
}
}
}
{
let code_145;
let calculated_146;
try { calculated_146 = fn.upperCase(fn.substring(((sale_kept_52.kept0 ?? rt.retained.valueless(sale_kept_52.kept0, "item-name", undefined))), 1, 2)); } catch (error) { p.fault(r, 36, id + 11, error); break attempt_49; }
code_145 = calculated_146;
{ const n = q.n; slots[n] = id * 8 + 90; slots[n + 1] = code_145; q.n = n + 2; }
}
sale_51 = true;
}
let found_148;
if ((found_148 = scope_147.take(r)) === (-2)) {  return starved_38; }
if (found_148 < 0) { p.fail(r, 8, id + 2, delimiters_30); break attempt_49; }
{ const n = q.n; slots[n] = id * 8 + 17; slots[n + 1] = undefined; q.n = n + 2; }
marks.top = mark_48;
if (sale_51 !== undefined) {  count_43++; }
continue array_44;
}
if (false || !p.back(r, 37, id + 2, mark_48)) return false;
break;
}
if (count_43 === 0) { const n = q.n; slots[n] = id * 8 + 19; slots[n + 1] = undefined; q.n = n + 2; }
}
result = true;
return result;
}
function* parse_shop_20(p, r, scope, id, depth) {
const q = p.events, marks = p.marks, variables = p.variables, index = p.index, slots = q.slots;
let result;
{
let count_150;
let bits_151;
try { if ((bits_151 = scanner_36.scan(r)) === (-2)) do {  yield; } while ((bits_151 = scanner_36.scan(r)) === (-2)); } catch (error) { throw p.fatal(4, id + 1, error); }
if (bits_151 > p.maxValueBits) { p.lacks(r, 5, id + 1, Infinity); }
count_150 = text_27.digits(r.bytes, (r.pos >>> 3), bits_151, p.limits.numberDigits);
if (count_150 < 0 || count_150 > 2147483647) {
count_150 = scanner_36.read(r, bits_151);
if (r.hasReplaced && count_150.includes("\ufffd")) p.replaced(r, id + 1, bits_151, scanner_36.coding, false);
const raw_152 = count_150;
try { count_150 = standardNumber_39.parse(raw_152, p.limits.numberDigits); } catch (error) { p.fault(r, 4, id + 1, error); return false; }
if (count_150 === undefined) { p.fail(r, 6, id + 1, raw_152, standardNumber_39); return false; }
}
r.pos += bits_151;
let found_153;
if ((found_153 = scope_35.take(r)) === (-2)) do {  yield; } while ((found_153 = scope_35.take(r)) === (-2));
if (found_153 < 0) { p.fail(r, 7, id + 1, delimiters_29); return false; }
{ const n = q.n; slots[n] = id * 8 + 10; slots[n + 1] = count_150; q.n = n + 2; }
}
{
let count_155 = 0;
array_156: for (let ordinal_157 = 1; ordinal_157 <= Infinity; ordinal_157++) {
if (q.n > q.pauseAt) yield 1;
index[depth + 1] = count_155 + 1;
const start_158 = r.position;
const at_159 = start_158;
const mark_160 = marks.open(r, start_158);
attempt_161: {
let sale_163;
const sale_kept_164 = { kept0: undefined };
let found_165;
if ((found_165 = scope_54.take(r)) === (-2)) do {  yield; } while ((found_165 = scope_54.take(r)) === (-2));
if (found_165 < 0) { p.fail(r, 8, id + 2, delimiters_53); break attempt_161; }
{ const n = q.n; slots[n] = id * 8 + 16; slots[n + 1] = undefined; q.n = n + 2; }
const saved_173 = sale_kept_164.kept0;
if (!(p.restart.begin(r, backoff_172) && p.restart.isDone(r, backoff_172, sale_163 = parse_sale_170(p, r, scope_56, id + 2, depth + 1, sale_kept_164)))) {
sale_kept_164.kept0 = saved_173;
sale_163 = yield* parse_sale_171(p, r, scope_56, id + 2, depth + 1, sale_kept_164);
}
if (sale_163 === false) { sale_163 = undefined; break attempt_161; }
let found_174;
if ((found_174 = scope_147.take(r)) === (-2)) do {  yield; } while ((found_174 = scope_147.take(r)) === (-2));
if (found_174 < 0) { p.fail(r, 8, id + 2, delimiters_30); break attempt_161; }
{ const n = q.n; slots[n] = id * 8 + 17; slots[n + 1] = undefined; q.n = n + 2; }
marks.top = mark_160;
if (sale_163 !== undefined) {  count_155++; }
continue array_156;
}
if (false || !p.back(r, 37, id + 2, mark_160)) return false;
break;
}
if (count_155 === 0) { const n = q.n; slots[n] = id * 8 + 19; slots[n + 1] = undefined; q.n = n + 2; }
}
result = true;
return result;
}
function parse_sale_170(p, r, scope, id, depth, sale_kept_164) {
const q = p.events, marks = p.marks, variables = p.variables, index = p.index, slots = q.slots;
let result;
{
let delimiters_176;
try { delimiters_176 = delimiters_31.get((variables.constant(4))); } catch (error) { p.fault(r, 3, id + 0, error); return false; }
const scope_177 = scope_56.with(delimiters_176);
let isDue_178 = false;
let absentCount_179 = 0;
{
let date_180;
const scanner_181 = scope_177.scanner(coding_12, text_27, undefined);
let bits_182;
try { if ((bits_182 = scanner_181.scan(r)) === (-2)) {  return starved_38; } } catch (error) { throw p.fatal(9, id + 1, error); }
if (bits_182 > p.maxValueBits) { p.lacks(r, 10, id + 1, Infinity); }
date_180 = scanner_181.read(r, bits_182);
if (r.hasReplaced && date_180.includes("\ufffd")) p.replaced(r, id + 1, bits_182, scanner_181.coding, false);
const raw_183 = date_180;
date_180 = textCalendar_68.parse(raw_183, p.limits.numberDigits);
if (date_180 === undefined) { p.fail(r, 11, id + 1, raw_183, textCalendar_68); return false; }
r.pos += bits_182;
{ const n = q.n; slots[n] = id * 8 + 10; slots[n + 1] = date_180; q.n = n + 2; }
absentCount_179 = 0;
isDue_178 = true;
}
{
let found_185;
if ((found_185 = scope_177.take(r)) === (-2)) {  return starved_38; }
if (found_185 < 0) { p.fail(r, 12, id + 2, delimiters_176); return false; }
let item_name_184;
const scanner_186 = scope_177.scanner(coding_12, text_27, escapeScheme_28);
let bits_187;
try { if ((bits_187 = scanner_186.scan(r)) === (-2)) {  return starved_38; } } catch (error) { throw p.fatal(13, id + 2, error); }
if (bits_187 < 0) { p.fail(r, 14, id + 2); return false; }
if (bits_187 > p.maxValueBits) { p.lacks(r, 15, id + 2, Infinity); }
item_name_184 = scanner_186.read(r, bits_187);
if (r.hasReplaced && item_name_184.includes("\ufffd")) p.replaced(r, id + 2, bits_187, scanner_186.coding, false);
r.pos += bits_187;
sale_kept_164.kept0 = item_name_184;
p.validate(13, id + 2, item_name_184, facets_74);
{ const n = q.n; slots[n] = id * 8 + 18; slots[n + 1] = item_name_184; q.n = n + 2; }
absentCount_179 = 0;
}
{
let found_189;
if ((found_189 = scope_177.take(r)) === (-2)) {  return starved_38; }
if (found_189 < 0) { p.fail(r, 12, id + 3, delimiters_176); return false; }
let units_188;
const scanner_190 = scope_177.scanner(coding_12, text_27, undefined);
let bits_191;
try { if ((bits_191 = scanner_190.scan(r)) === (-2)) {  return starved_38; } } catch (error) { throw p.fatal(16, id + 3, error); }
if (bits_191 > p.maxValueBits) { p.lacks(r, 17, id + 3, Infinity); }
const isNil_192 = true && nilLiteral_79.matches(r, bits_191);
if (isNil_192) units_188 = null; else {
units_188 = scanner_190.read(r, bits_191);
if (r.hasReplaced && units_188.includes("\ufffd")) p.replaced(r, id + 3, bits_191, scanner_190.coding, false);
const raw_193 = units_188;
try { units_188 = standardNumber_81.parse(raw_193, p.limits.numberDigits); } catch (error) { p.fault(r, 16, id + 3, error); return false; }
if (units_188 === undefined) { p.fail(r, 18, id + 3, raw_193, standardNumber_81); return false; }
}
r.pos += bits_191;
{ const n = q.n; slots[n] = id * 8 + 26; slots[n + 1] = units_188; q.n = n + 2; }
absentCount_179 = 0;
}
{
let found_194;
if ((found_194 = scope_177.take(r)) === (-2)) {  return starved_38; }
if (found_194 < 0) { p.fail(r, 12, id + 0, delimiters_176); return false; }
const start_196 = r.position;
chosen_195: {
tried_200: {
const mark_198 = marks.open(r, start_196);
branch_199: {
let cash_201;
let found_202;
if ((found_202 = scope_92.take(r)) === (-2)) {  return starved_38; }
if (found_202 < 0) { p.fail(r, 21, id + 4, delimiters_91); break branch_199; }
marks.resolve(mark_198);
const scanner_203 = scope_177.scanner(coding_12, text_27, undefined);
let bits_204;
try { if ((bits_204 = scanner_203.scan(r)) === (-2)) {  return starved_38; } } catch (error) { throw p.fatal(22, id + 4, error); }
if (bits_204 > p.maxValueBits) { p.lacks(r, 23, id + 4, Infinity); }
cash_201 = scanner_203.read(r, bits_204);
if (r.hasReplaced && cash_201.includes("\ufffd")) p.replaced(r, id + 4, bits_204, scanner_203.coding, false);
const raw_205 = cash_201;
try { cash_201 = standardNumber_96.parse(raw_205, p.limits.numberDigits); } catch (error) { p.fault(r, 22, id + 4, error); break branch_199; }
if (cash_201 === undefined) { p.fail(r, 24, id + 4, raw_205, standardNumber_96); break branch_199; }
r.pos += bits_204;
{ const n = q.n; slots[n] = id * 8 + 34; slots[n + 1] = cash_201; q.n = n + 2; }
marks.top = mark_198;
break chosen_195;
}
if (!p.back(r, 20, id + 0, mark_198)) return false;
}
tried_208: {
const mark_206 = marks.last(r);
branch_207: {
let card_209;
let found_210;
if ((found_210 = scope_103.take(r)) === (-2)) {  return starved_38; }
if (found_210 < 0) { p.fail(r, 25, id + 5, delimiters_102); break branch_207; }
marks.resolve(mark_206);
{ const n = q.n; slots[n] = id * 8 + 40; slots[n + 1] = undefined; q.n = n + 2; }
{
{
let digits_215;
let bits_216;
try { if ((bits_216 = pattern_110.match(r)) === (-2)) {  return starved_38; } } catch (error) { p.fault(r, 26, id + 6, error); break branch_207; }
if (bits_216 < 0) bits_216 = 0;
if (bits_216 > p.maxValueBits) { p.lacks(r, 27, id + 6, Infinity); }
digits_215 = text_27.read(r, bits_216, false);
if (r.hasReplaced && digits_215.includes("\ufffd")) p.replaced(r, id + 6, bits_216, text_27.coding, false);
r.pos += bits_216;
{ const n = q.n; slots[n] = id * 8 + 50; slots[n + 1] = digits_215; q.n = n + 2; }
}
card_209 = true;
}
{ const n = q.n; slots[n] = id * 8 + 41; slots[n + 1] = undefined; q.n = n + 2; }
marks.top = mark_206;
break chosen_195;
}
marks.top = mark_206;
if (!marks.isResolved(mark_206)) p.failChoice(r, 19, start_196);
return false;
}
}
absentCount_179 = 0;
}
{
let count_217 = 0;
array_218: for (let ordinal_219 = 1; ordinal_219 <= 3; ordinal_219++) {
if (q.n > q.pauseAt + 16384) return starved_38;
index[depth + 1] = count_217 + 1;
const start_220 = r.position;
let found_226;
if ((found_226 = scope_177.take(r)) === (-2)) {  return starved_38; }
if (found_226 < 0) { p.fail(r, 12, id + 7, delimiters_176);   break; }
const at_221 = r.position;
const mark_222 = marks.open(r, start_220);
attempt_223: {
let tag_225;
let found_227;
if ((found_227 = scope_123.take(r)) === (-2)) {  return starved_38; }
if (found_227 < 0) { p.fail(r, 28, id + 7, delimiters_122); break attempt_223; }
const scanner_228 = scope_177.scanner(coding_12, text_27, undefined);
let bits_229;
try { if ((bits_229 = scanner_228.scan(r)) === (-2)) {  return starved_38; } } catch (error) { throw p.fatal(29, id + 7, error); }
if (bits_229 > p.maxValueBits) { p.lacks(r, 30, id + 7, Infinity); }
tag_225 = scanner_228.read(r, bits_229);
if (r.hasReplaced && tag_225.includes("\ufffd")) p.replaced(r, id + 7, bits_229, scanner_228.coding, false);
r.pos += bits_229;
if (tag_225 !== undefined) {
{ const n = q.n; slots[n] = id * 8 + 58; slots[n + 1] = tag_225; q.n = n + 2; }
}
marks.top = mark_222;
if (tag_225 !== undefined) {  count_217++; }
absentCount_179 = 0;
continue array_218;
}
if (false || !p.back(r, 31, id + 7, mark_222)) return false;
absentCount_179 += 4 - ordinal_219;
r.seek(start_220);
break;
}
if (count_217 === 0) { const n = q.n; slots[n] = id * 8 + 59; slots[n + 1] = undefined; q.n = n + 2; }
}
{
let count_230 = 0;
array_231: for (let ordinal_232 = 1; ordinal_232 <= 1; ordinal_232++) {
const start_233 = r.position;
let found_239;
if ((found_239 = scope_177.take(r)) === (-2)) {  return starved_38; }
if (found_239 < 0) { p.fail(r, 12, id + 8, delimiters_176);   break; }
const at_234 = r.position;
const mark_235 = marks.open(r, start_233);
for (let left_242 = absentCount_179; left_242 > 0; left_242--) {
const from = r.position;
let boundary_240;
if ((boundary_240 = scope_56.atBoundary(r)) === (-2)) {  return starved_38; }
if (boundary_240 >= 0) break;
let found_241;
if ((found_241 = scope_177.take(r)) === (-2)) {  return starved_38; }
if (r.position === from) break;
}
attempt_236: {
let note_238;
let found_243;
if ((found_243 = scope_141.take(r)) === (-2)) {  return starved_38; }
if (found_243 < 0) { p.fail(r, 32, id + 8, delimiters_140); break attempt_236; }
const scanner_244 = scope_177.scanner(coding_12, text_27, undefined);
let bits_245;
try { if ((bits_245 = scanner_244.scan(r)) === (-2)) {  return starved_38; } } catch (error) { throw p.fatal(33, id + 8, error); }
if (bits_245 > p.maxValueBits) { p.lacks(r, 34, id + 8, Infinity); }
note_238 = scanner_244.read(r, bits_245);
if (r.hasReplaced && note_238.includes("\ufffd")) p.replaced(r, id + 8, bits_245, scanner_244.coding, false);
r.pos += bits_245;
if (note_238 !== undefined) {
{ const n = q.n; slots[n] = id * 8 + 66; slots[n + 1] = note_238; q.n = n + 2; }
}
marks.top = mark_235;
if (note_238 !== undefined) {  count_230++; }
absentCount_179 = 0;
continue array_231;
}
if (false || !p.back(r, 35, id + 8, mark_235)) return false;
absentCount_179 += 2 - ordinal_232;
r.seek(start_233);
break;
}
}
}
{
let code_246;
let calculated_247;
try { calculated_247 = fn.upperCase(fn.substring(((sale_kept_164.kept0 ?? rt.retained.valueless(sale_kept_164.kept0, "item-name", undefined))), 1, 2)); } catch (error) { p.fault(r, 36, id + 9, error); return false; }
code_246 = calculated_247;
{ const n = q.n; slots[n] = id * 8 + 74; slots[n + 1] = code_246; q.n = n + 2; }
}
result = true;
return result;
}
function* parse_sale_171(p, r, scope, id, depth, sale_kept_164) {
const q = p.events, marks = p.marks, variables = p.variables, index = p.index, slots = q.slots;
let result;
{
let delimiters_248;
try { delimiters_248 = delimiters_31.get((variables.constant(4))); } catch (error) { p.fault(r, 3, id + 0, error); return false; }
const scope_249 = scope_56.with(delimiters_248);
let isDue_250 = false;
let absentCount_251 = 0;
{
let date_252;
const scanner_253 = scope_249.scanner(coding_12, text_27, undefined);
let bits_254;
try { if ((bits_254 = scanner_253.scan(r)) === (-2)) do {  yield; } while ((bits_254 = scanner_253.scan(r)) === (-2)); } catch (error) { throw p.fatal(9, id + 1, error); }
if (bits_254 > p.maxValueBits) { p.lacks(r, 10, id + 1, Infinity); }
date_252 = scanner_253.read(r, bits_254);
if (r.hasReplaced && date_252.includes("\ufffd")) p.replaced(r, id + 1, bits_254, scanner_253.coding, false);
const raw_255 = date_252;
date_252 = textCalendar_68.parse(raw_255, p.limits.numberDigits);
if (date_252 === undefined) { p.fail(r, 11, id + 1, raw_255, textCalendar_68); return false; }
r.pos += bits_254;
{ const n = q.n; slots[n] = id * 8 + 10; slots[n + 1] = date_252; q.n = n + 2; }
absentCount_251 = 0;
isDue_250 = true;
}
{
let found_257;
if ((found_257 = scope_249.take(r)) === (-2)) do {  yield; } while ((found_257 = scope_249.take(r)) === (-2));
if (found_257 < 0) { p.fail(r, 12, id + 2, delimiters_248); return false; }
let item_name_256;
const scanner_258 = scope_249.scanner(coding_12, text_27, escapeScheme_28);
let bits_259;
try { if ((bits_259 = scanner_258.scan(r)) === (-2)) do {  yield; } while ((bits_259 = scanner_258.scan(r)) === (-2)); } catch (error) { throw p.fatal(13, id + 2, error); }
if (bits_259 < 0) { p.fail(r, 14, id + 2); return false; }
if (bits_259 > p.maxValueBits) { p.lacks(r, 15, id + 2, Infinity); }
item_name_256 = scanner_258.read(r, bits_259);
if (r.hasReplaced && item_name_256.includes("\ufffd")) p.replaced(r, id + 2, bits_259, scanner_258.coding, false);
r.pos += bits_259;
sale_kept_164.kept0 = item_name_256;
p.validate(13, id + 2, item_name_256, facets_74);
{ const n = q.n; slots[n] = id * 8 + 18; slots[n + 1] = item_name_256; q.n = n + 2; }
absentCount_251 = 0;
}
{
let found_261;
if ((found_261 = scope_249.take(r)) === (-2)) do {  yield; } while ((found_261 = scope_249.take(r)) === (-2));
if (found_261 < 0) { p.fail(r, 12, id + 3, delimiters_248); return false; }
let units_260;
const scanner_262 = scope_249.scanner(coding_12, text_27, undefined);
let bits_263;
try { if ((bits_263 = scanner_262.scan(r)) === (-2)) do {  yield; } while ((bits_263 = scanner_262.scan(r)) === (-2)); } catch (error) { throw p.fatal(16, id + 3, error); }
if (bits_263 > p.maxValueBits) { p.lacks(r, 17, id + 3, Infinity); }
const isNil_264 = true && nilLiteral_79.matches(r, bits_263);
if (isNil_264) units_260 = null; else {
units_260 = scanner_262.read(r, bits_263);
if (r.hasReplaced && units_260.includes("\ufffd")) p.replaced(r, id + 3, bits_263, scanner_262.coding, false);
const raw_265 = units_260;
try { units_260 = standardNumber_81.parse(raw_265, p.limits.numberDigits); } catch (error) { p.fault(r, 16, id + 3, error); return false; }
if (units_260 === undefined) { p.fail(r, 18, id + 3, raw_265, standardNumber_81); return false; }
}
r.pos += bits_263;
{ const n = q.n; slots[n] = id * 8 + 26; slots[n + 1] = units_260; q.n = n + 2; }
absentCount_251 = 0;
}
{
let found_266;
if ((found_266 = scope_249.take(r)) === (-2)) do {  yield; } while ((found_266 = scope_249.take(r)) === (-2));
if (found_266 < 0) { p.fail(r, 12, id + 0, delimiters_248); return false; }
const start_268 = r.position;
chosen_267: {
tried_272: {
const mark_270 = marks.open(r, start_268);
branch_271: {
let cash_273;
let found_274;
if ((found_274 = scope_92.take(r)) === (-2)) do {  yield; } while ((found_274 = scope_92.take(r)) === (-2));
if (found_274 < 0) { p.fail(r, 21, id + 4, delimiters_91); break branch_271; }
marks.resolve(mark_270);
const scanner_275 = scope_249.scanner(coding_12, text_27, undefined);
let bits_276;
try { if ((bits_276 = scanner_275.scan(r)) === (-2)) do {  yield; } while ((bits_276 = scanner_275.scan(r)) === (-2)); } catch (error) { throw p.fatal(22, id + 4, error); }
if (bits_276 > p.maxValueBits) { p.lacks(r, 23, id + 4, Infinity); }
cash_273 = scanner_275.read(r, bits_276);
if (r.hasReplaced && cash_273.includes("\ufffd")) p.replaced(r, id + 4, bits_276, scanner_275.coding, false);
const raw_277 = cash_273;
try { cash_273 = standardNumber_96.parse(raw_277, p.limits.numberDigits); } catch (error) { p.fault(r, 22, id + 4, error); break branch_271; }
if (cash_273 === undefined) { p.fail(r, 24, id + 4, raw_277, standardNumber_96); break branch_271; }
r.pos += bits_276;
{ const n = q.n; slots[n] = id * 8 + 34; slots[n + 1] = cash_273; q.n = n + 2; }
marks.top = mark_270;
break chosen_267;
}
if (!p.back(r, 20, id + 0, mark_270)) return false;
}
tried_280: {
const mark_278 = marks.last(r);
branch_279: {
let card_281;
let found_282;
if ((found_282 = scope_103.take(r)) === (-2)) do {  yield; } while ((found_282 = scope_103.take(r)) === (-2));
if (found_282 < 0) { p.fail(r, 25, id + 5, delimiters_102); break branch_279; }
marks.resolve(mark_278);
{ const n = q.n; slots[n] = id * 8 + 40; slots[n + 1] = undefined; q.n = n + 2; }
{
{
let digits_287;
let bits_288;
try { if ((bits_288 = pattern_110.match(r)) === (-2)) do {  yield; } while ((bits_288 = pattern_110.match(r)) === (-2)); } catch (error) { p.fault(r, 26, id + 6, error); break branch_279; }
if (bits_288 < 0) bits_288 = 0;
if (bits_288 > p.maxValueBits) { p.lacks(r, 27, id + 6, Infinity); }
digits_287 = text_27.read(r, bits_288, false);
if (r.hasReplaced && digits_287.includes("\ufffd")) p.replaced(r, id + 6, bits_288, text_27.coding, false);
r.pos += bits_288;
{ const n = q.n; slots[n] = id * 8 + 50; slots[n + 1] = digits_287; q.n = n + 2; }
}
card_281 = true;
}
{ const n = q.n; slots[n] = id * 8 + 41; slots[n + 1] = undefined; q.n = n + 2; }
marks.top = mark_278;
break chosen_267;
}
marks.top = mark_278;
if (!marks.isResolved(mark_278)) p.failChoice(r, 19, start_268);
return false;
}
}
absentCount_251 = 0;
}
{
let count_289 = 0;
array_290: for (let ordinal_291 = 1; ordinal_291 <= 3; ordinal_291++) {
if (q.n > q.pauseAt) yield 1;
index[depth + 1] = count_289 + 1;
const start_292 = r.position;
let found_298;
if ((found_298 = scope_249.take(r)) === (-2)) do {  yield; } while ((found_298 = scope_249.take(r)) === (-2));
if (found_298 < 0) { p.fail(r, 12, id + 7, delimiters_248);   break; }
const at_293 = r.position;
const mark_294 = marks.open(r, start_292);
attempt_295: {
let tag_297;
let found_299;
if ((found_299 = scope_123.take(r)) === (-2)) do {  yield; } while ((found_299 = scope_123.take(r)) === (-2));
if (found_299 < 0) { p.fail(r, 28, id + 7, delimiters_122); break attempt_295; }
const scanner_300 = scope_249.scanner(coding_12, text_27, undefined);
let bits_301;
try { if ((bits_301 = scanner_300.scan(r)) === (-2)) do {  yield; } while ((bits_301 = scanner_300.scan(r)) === (-2)); } catch (error) { throw p.fatal(29, id + 7, error); }
if (bits_301 > p.maxValueBits) { p.lacks(r, 30, id + 7, Infinity); }
tag_297 = scanner_300.read(r, bits_301);
if (r.hasReplaced && tag_297.includes("\ufffd")) p.replaced(r, id + 7, bits_301, scanner_300.coding, false);
r.pos += bits_301;
if (tag_297 !== undefined) {
{ const n = q.n; slots[n] = id * 8 + 58; slots[n + 1] = tag_297; q.n = n + 2; }
}
marks.top = mark_294;
if (tag_297 !== undefined) {  count_289++; }
absentCount_251 = 0;
continue array_290;
}
if (false || !p.back(r, 31, id + 7, mark_294)) return false;
absentCount_251 += 4 - ordinal_291;
r.seek(start_292);
break;
}
if (count_289 === 0) { const n = q.n; slots[n] = id * 8 + 59; slots[n + 1] = undefined; q.n = n + 2; }
}
{
let count_302 = 0;
array_303: for (let ordinal_304 = 1; ordinal_304 <= 1; ordinal_304++) {
const start_305 = r.position;
let found_311;
if ((found_311 = scope_249.take(r)) === (-2)) do {  yield; } while ((found_311 = scope_249.take(r)) === (-2));
if (found_311 < 0) { p.fail(r, 12, id + 8, delimiters_248);   break; }
const at_306 = r.position;
const mark_307 = marks.open(r, start_305);
for (let left_314 = absentCount_251; left_314 > 0; left_314--) {
const from = r.position;
let boundary_312;
if ((boundary_312 = scope_56.atBoundary(r)) === (-2)) do {  yield; } while ((boundary_312 = scope_56.atBoundary(r)) === (-2));
if (boundary_312 >= 0) break;
let found_313;
if ((found_313 = scope_249.take(r)) === (-2)) do {  yield; } while ((found_313 = scope_249.take(r)) === (-2));
if (r.position === from) break;
}
attempt_308: {
let note_310;
let found_315;
if ((found_315 = scope_141.take(r)) === (-2)) do {  yield; } while ((found_315 = scope_141.take(r)) === (-2));
if (found_315 < 0) { p.fail(r, 32, id + 8, delimiters_140); break attempt_308; }
const scanner_316 = scope_249.scanner(coding_12, text_27, undefined);
let bits_317;
try { if ((bits_317 = scanner_316.scan(r)) === (-2)) do {  yield; } while ((bits_317 = scanner_316.scan(r)) === (-2)); } catch (error) { throw p.fatal(33, id + 8, error); }
if (bits_317 > p.maxValueBits) { p.lacks(r, 34, id + 8, Infinity); }
note_310 = scanner_316.read(r, bits_317);
if (r.hasReplaced && note_310.includes("\ufffd")) p.replaced(r, id + 8, bits_317, scanner_316.coding, false);
r.pos += bits_317;
if (note_310 !== undefined) {
{ const n = q.n; slots[n] = id * 8 + 66; slots[n + 1] = note_310; q.n = n + 2; }
}
marks.top = mark_307;
if (note_310 !== undefined) {  count_302++; }
absentCount_251 = 0;
continue array_303;
}
if (false || !p.back(r, 35, id + 8, mark_307)) return false;
absentCount_251 += 2 - ordinal_304;
r.seek(start_305);
break;
}
}
}
{
let code_318;
let calculated_319;
try { calculated_319 = fn.upperCase(fn.substring(((sale_kept_164.kept0 ?? rt.retained.valueless(sale_kept_164.kept0, "item-name", undefined))), 1, 2)); } catch (error) { p.fault(r, 36, id + 9, error); return false; }
code_318 = calculated_319;
{ const n = q.n; slots[n] = id * 8 + 74; slots[n + 1] = code_318; q.n = n + 2; }
}
result = true;
return result;
}
return { "sites": sites_33, "arrayDepth": 2, "textEncoding": "UTF-8", "encodings": { "usual": "UTF-8", "others": {  } }, "run": function* parse(p) {
const r = p.data;
const q = p.events, marks = p.marks, variables = p.variables, index = p.index, slots = q.slots;
r.lsb = false;
if (variables.values[0] === undefined) {  variables.values[0] = "UTF-8"; }
if (variables.values[1] === undefined) {  variables.values[1] = "bigEndian"; }
if (variables.values[2] === undefined) {  variables.values[2] = "ieee"; }
if (variables.values[3] === undefined) {  variables.values[3] = "%LF;"; }
if (variables.values[4] === undefined) {  variables.values[4] = ","; }
variables.start();
let mark_1;
if ((mark_1 = p.takeByteOrderMark("UTF-8")) === (-2)) do {  yield; } while ((mark_1 = p.takeByteOrderMark("UTF-8")) === (-2));
for (;;) {
if (r.pos + 8 > r.end) { let end_5;
if ((end_5 = p.atEnd()) === (-2)) do {  yield; } while ((end_5 = p.atEnd()) === (-2)); if (end_5 === 0) return true; }
if (q.n > q.pauseAt) yield 1;
const start_4 = r.position;
let shop_6;
const at_7 = r.position, hold_8 = p.recovery.hold(r, at_7);
good_9: {
bad_10: {
{ const n = q.n; slots[n] = 0; slots[n + 1] = undefined; q.n = n + 2; }
if (!(p.restart.begin(r, backoff_21) && p.restart.isDone(r, backoff_21, shop_6 = parse_shop_19(p, r, scope_14, 0, 0)))) {
shop_6 = yield* parse_shop_20(p, r, scope_14, 0, 0);
}
if (shop_6 === false) { shop_6 = undefined; break bad_10; }
let found_22;
if ((found_22 = scope_14.take(r)) === (-2)) do {  yield; } while ((found_22 = scope_14.take(r)) === (-2));
if (found_22 < 0) { p.fail(r, 1, 0, delimiters_13); break bad_10; }
{ const n = q.n; slots[n] = 1; slots[n + 1] = undefined; q.n = n + 2; }
try { p.recovery.accept(r, hold_8); } catch (error) { p.fault(r, 2, 0, error); return false; }
break good_9;
}
if (!(yield* p.recovery.reject(r, { "site": 2, "id": 0, "hold": hold_8, "start": at_7, "at": at_7, "doubted": false && marks.isUncertain(-1 >= 0 ? -1 : hold_8), "absent": -1 >= 0 && !marks.isResolved(-1) ? undefined : undefined, "follows": -1 >= 0 && !marks.isResolved(-1) ? undefined : undefined, "skips": [{ "scans": true, "probe": function* () {
try {
let delimiters_32;
try { delimiters_32 = delimiters_31.get((variables.constant(4))); } catch (error) { p.fault(r, 3, 0, error); return false; }
if (!(yield* p.recovery.scan(r, scope_14, [delimiters_13, delimiters_29, delimiters_30, delimiters_32], text_27, escapeScheme_28))) return false;
let found_26;
if ((found_26 = scope_14.take(r)) === (-2)) do {  yield; } while ((found_26 = scope_14.take(r)) === (-2));
return true;
} finally {  }
} }, { "scans": true, "probe": function* () {
try {
if (!(yield* p.recovery.scan(r, scope_14, [], undefined, undefined))) return false;
let found_26;
if ((found_26 = scope_14.take(r)) === (-2)) do {  yield; } while ((found_26 = scope_14.take(r)) === (-2));
return true;
} finally {  }
} }] }))) return false;
continue;
}
if (r.position === start_4) { p.fail(r, 0, 0); return false; }
}
} };
}]],
unparser: function (rt, plugIns) {
"use strict";
const fn = rt.fn;
const files_33 = ["shop.dfdl.xsd"];
const sites_34 = [[0, 17, 0], [0, 17, 0], [0, 19, 0], [0, 20, 1], [0, 21, 2], [0, 21, 2], [0, 17, 0], [0, 19, 0], [0, 20, 1], [0, 21, 2], [0, 27, 2], [0, 28, 2], [0, 29, 3], [0, 30, 4], [0, 35, 5], [0, 36, 2], [0, 37, 6], [0, 38, 7], [0, 40, 7], [0, 41, 8], [0, 38, 7], [0, 46, 9], [0, 47, 10], [0, 49, 11], [0, 21, 2], [0, 27, 0], [0, 28, 0], [0, 29, 1], [0, 30, 2], [0, 35, 3], [0, 36, 0], [0, 37, 4], [0, 38, 5], [0, 40, 5], [0, 41, 6], [0, 38, 5], [0, 46, 7], [0, 47, 8], [0, 49, 9], [0, 27, 0], [0, 28, 0], [0, 29, 1], [0, 30, 2], [0, 35, 3], [0, 36, 0], [0, 37, 4], [0, 38, 5], [0, 40, 5], [0, 41, 6], [0, 38, 5], [0, 46, 7], [0, 47, 8], [0, 49, 9]];
const Frame_0 = rt.unparse.Frame;
const Slot_2 = rt.unparse.kept.Slot;
const coding_4 = rt.factories.coding({ "encoding": "UTF-8", "utf16Width": "fixed", "encodingErrorPolicy": "replace", "bitOrder": "mostSignificantBitFirst", "aligned": true }, plugIns);
const delimiters_5 = rt.factories.delimiters({ "kind": "terminator", "literals": "!", "coding": coding_4, "ignoreCase": false, "mustHaveLength": true }, plugIns);
const delimiters_11 = rt.factories.delimiters({ "kind": "terminator", "literals": ":", "coding": coding_4, "ignoreCase": false, "mustHaveLength": true }, plugIns);
const writeWhenKnown_17 = rt.unparse.writeWhenKnown;
const shape_16 = { "unitBits": 0, "wholeBytes": true, "mayBeEmpty": false };
const count_10 = rt.unparse.kept.count;
const textWriter_13 = rt.factories.textWriter({ "coding": coding_4, "units": "characters" }, plugIns);
const standardNumber_14 = rt.factories.standardNumber({ "type": "int", "textStandardBase": "10", "textNumberPattern": "#,##0.###;-#,##0.###", "textNumberCheckPolicy": "lax", "decimalSigned": "yes", "textNumberRounding": "explicit", "textNumberRoundingMode": "roundHalfEven", "textNumberRoundingIncrement": "0", "textStandardInfinityRep": "Inf", "textStandardNaNRep": "NaN", "textStandardZeroRep": "", "ignoreCase": "no", "textStandardDecimalSeparator": ".", "textStandardGroupingSeparator": ",", "textStandardExponentRep": "E" }, plugIns);
const fill_15 = rt.unparse.faultOr(() => rt.factories.fillByte({ "fillByte": "%#r20;" }, plugIns));
const writtenLiteral_18 = rt.factories.writtenLiteral({ "of": delimiters_11 }, plugIns);
const delimiters_23 = rt.factories.delimiters({ "kind": "terminator", "literals": ";", "coding": coding_4, "ignoreCase": false, "mustHaveLength": true }, plugIns);
const delimiters_28 = rt.factories.delimiters({ "kind": "initiator", "literals": "#", "coding": coding_4, "ignoreCase": false, "mustHaveLength": false }, plugIns);
const writtenLiteral_29 = rt.factories.writtenLiteral({ "of": delimiters_28 }, plugIns);
const writtenLiteral_30 = rt.factories.writtenLiteral({ "of": delimiters_23 }, plugIns);
const writtenLiteral_32 = rt.factories.writtenLiteral({ "of": delimiters_5 }, plugIns);
const delimiters_43 = new rt.Memo((key0) => rt.factories.delimiters({ "kind": "separator", "literals": key0, "coding": coding_4, "ignoreCase": false, "mustHaveLength": false }, plugIns));
const delimiters_44 = (u) => u.epochs[0] === u.epoch ? u.products[0] : u.remember(0, delimiters_43.get((u.constant(4, "comma"))));
const Separators_48 = rt.unparse.Separators;
const writtenLiteral_46 = new rt.Memo((key0) => rt.factories.writtenLiteral({ "of": key0, "outputNewLine": "%LF;" }, plugIns));
const writtenLiteral_47 = (u) => u.epochs[1] === u.epoch ? u.products[1] : u.remember(1, writtenLiteral_46.get(delimiters_43.get((u.constant(4, "comma")))));
const textCalendar_51 = rt.factories.textCalendar({ "type": "date", "minValidYear": "0", "maxValidYear": "9999", "calendarPatternKind": "explicit", "calendarPattern": "yyyyMMdd", "calendarCheckPolicy": "strict", "calendarTimeZone": "", "calendarObserveDST": "yes", "calendarFirstDayOfWeek": "Sunday", "calendarDaysInFirstWeek": "4", "calendarCenturyStart": "53", "calendarLanguage": "en" }, plugIns);
const facets_53 = rt.facetCheck("string", { "maxLength": 5 });
const of_55 = rt.unparse.Escaper.of;
const escapeScheme_54 = rt.factories.escapeScheme({ "escapeKind": "escapeCharacter", "escapeCharacter": "\\", "escapeEscapeCharacter": "", "extraEscapedCharacters": "", "coding": coding_4 }, plugIns);
const text_58 = rt.factories.text({ "coding": coding_4 }, plugIns);
const nilLiteral_59 = rt.factories.nilLiteral({ "nilKind": "literalValue", "nilValue": "-", "ignoreCase": false, "text": text_58 }, plugIns);
const writtenLiteral_60 = rt.factories.writtenLiteral({ "of": nilLiteral_59 }, plugIns);
const standardNumber_57 = rt.factories.standardNumber({ "type": "long", "textStandardBase": "10", "textNumberPattern": "#,##0.###;-#,##0.###", "textNumberCheckPolicy": "lax", "decimalSigned": "yes", "textNumberRounding": "explicit", "textNumberRoundingMode": "roundHalfEven", "textNumberRoundingIncrement": "0", "textStandardInfinityRep": "Inf", "textStandardNaNRep": "NaN", "textStandardZeroRep": "", "ignoreCase": "no", "textStandardDecimalSeparator": ".", "textStandardGroupingSeparator": ",", "textStandardExponentRep": "E" }, plugIns);
const names_69 = ["cash", "card"];
const delimiters_63 = rt.factories.delimiters({ "kind": "initiator", "literals": "$", "coding": coding_4, "ignoreCase": false, "mustHaveLength": true }, plugIns);
const writtenLiteral_64 = rt.factories.writtenLiteral({ "of": delimiters_63 }, plugIns);
const standardNumber_62 = rt.factories.standardNumber({ "type": "decimal", "textStandardBase": "10", "textNumberPattern": "0.00", "textNumberCheckPolicy": "lax", "decimalSigned": "yes", "textNumberRounding": "explicit", "textNumberRoundingMode": "roundHalfEven", "textNumberRoundingIncrement": "0", "textStandardInfinityRep": "Inf", "textStandardNaNRep": "NaN", "textStandardZeroRep": "", "ignoreCase": "no", "textStandardDecimalSeparator": ".", "textStandardGroupingSeparator": ",", "textStandardExponentRep": "E" }, plugIns);
const delimiters_67 = rt.factories.delimiters({ "kind": "initiator", "literals": "*", "coding": coding_4, "ignoreCase": false, "mustHaveLength": true }, plugIns);
const writtenLiteral_68 = rt.factories.writtenLiteral({ "of": delimiters_67 }, plugIns);
const delimiters_74 = rt.factories.delimiters({ "kind": "initiator", "literals": "+", "coding": coding_4, "ignoreCase": false, "mustHaveLength": false }, plugIns);
const writtenLiteral_75 = rt.factories.writtenLiteral({ "of": delimiters_74 }, plugIns);
const delimiters_80 = rt.factories.delimiters({ "kind": "initiator", "literals": "?", "coding": coding_4, "ignoreCase": false, "mustHaveLength": false }, plugIns);
const writtenLiteral_81 = rt.factories.writtenLiteral({ "of": delimiters_80 }, plugIns);
function shop_31(u, out, base, scope, box, shop_children_3) {
const q = u.infoset, t = out.tape;
u.base = base;
{
u.site = 7;
{
u.site = 8;
q.seenLine = q.line;
const present_35 = q.name === "count" && (q.namespace === "" || q.namespace === undefined);
if (present_35 && q.kind !== 2) u.leaf("int");
let count_36;
const scope_37 = scope.with(delimiters_11);
writeWhenKnown_17(out, shape_16, () => {
count_36 = u.unlessBlocked(1, fn.inRange, (count_10(u, shop_children_3.slot0)), (-2147483648), 2147483647, "xs:int");
if (u.blocker !== undefined) return;
}, (-1), (tape, length) => { textWriter_13.write(tape, standardNumber_14.unparse(count_36), length, fill_15, undefined, scope_37); }, undefined, undefined);
out.delimiter(writtenLiteral_18, fill_15);
if (present_35) q.shift();
}
{
u.site = 9;
let count_38 = 0;
const frame_39 = u.frame;
while (true) {
q.seenLine = q.line;
const present_40 = q.name === "sale" && (q.namespace === "" || q.namespace === undefined);
if (!present_40 && count_38 >= 0) break;
u.frame = new Frame_0(frame_39, base + 2, ++count_38);
shop_children_3.slot0.add(u, undefined);
const scope_42 = scope.with(delimiters_23);
u.enter(true);
out.delimiter(writtenLiteral_29, fill_15);
{
u.site = 10;
{
u.site = 11;
const scope_45 = scope_42.with(delimiters_44(u));
const separators_49 = new Separators_48(out, writtenLiteral_47(u), "infix", fill_15);
{
u.site = 12;
q.seenLine = q.line;
if (!(q.name === "date" && (q.namespace === "" || q.namespace === undefined))) u.missing();
separators_49.before();
const date_50 = u.leaf("date");
textWriter_13.write(t, textCalendar_51.unparse(date_50), (-1), fill_15, undefined, scope_45);
q.shift();
separators_49.after();
separators_49.after();
}
{
u.site = 13;
q.seenLine = q.line;
if (!(q.name === "item-name" && (q.namespace === "" || q.namespace === undefined))) u.missing();
separators_49.before();
const item_name_52 = typeof q.value === "string" ? q.value : u.leaf("string");
if (u.validating && item_name_52 !== null) u.invalid(facets_53(item_name_52));
textWriter_13.write(t, item_name_52, (-1), fill_15, of_55(escapeScheme_54, scope_45, true), undefined);
q.shift();
separators_49.after();
separators_49.after();
}
{
u.site = 14;
q.seenLine = q.line;
if (!(q.name === "units" && (q.namespace === "" || q.namespace === undefined))) u.missing();
separators_49.before();
const units_56 = q.value === null ? null : typeof q.value === "bigint" && q.value >= (-9223372036854775808n) && q.value <= 9223372036854775807n ? q.value : u.bigIntegerLeaf("long");
if (units_56 === null) {
textWriter_13.writeUnits(t, writtenLiteral_60.units, (-1), fill_15);
} else {
textWriter_13.write(t, standardNumber_57.unparse(units_56), (-1), fill_15, undefined, scope_45);
}
q.shift();
separators_49.after();
separators_49.after();
}
separators_49.before();
{
u.site = 15;
q.seenLine = q.line;
switch (q.name === "cash" && (q.namespace === "" || q.namespace === undefined) ? 0 : q.name === "card" && (q.namespace === "" || q.namespace === undefined) ? 1 : u.noBranch(names_69)) {
case 0: {
{
u.site = 16;
q.seenLine = q.line;
if (!(q.name === "cash" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const cash_61 = u.decimalLeaf();
out.delimiter(writtenLiteral_64, fill_15);
textWriter_13.write(t, standardNumber_62.unparse(cash_61), (-1), fill_15, undefined, scope_45);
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
out.delimiter(writtenLiteral_68, fill_15);
{
u.site = 18;
{
u.site = 19;
q.seenLine = q.line;
if (!(q.name === "digits" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const digits_66 = typeof q.value === "string" ? q.value : u.leaf("string");
textWriter_13.write(t, digits_66, (-1), fill_15, undefined, undefined);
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
separators_49.after();
{
u.site = 21;
let count_70 = 0;
const frame_71 = u.frame;
while (count_70 < 3) {
q.seenLine = q.line;
const present_72 = q.name === "tag" && (q.namespace === "" || q.namespace === undefined);
if (!present_72 && count_70 >= 0) break;
u.frame = new Frame_0(frame_71, base + 9, ++count_70);
separators_49.before();
const tag_73 = typeof q.value === "string" ? q.value : u.leaf("string");
out.delimiter(writtenLiteral_75, fill_15);
textWriter_13.write(t, tag_73, (-1), fill_15, undefined, scope_45);
q.shift();
separators_49.after();
u.frame = frame_71;
u.site = 21;
}
}
{
u.site = 22;
let count_76 = 0;
const frame_77 = u.frame;
q.seenLine = q.line;
const present_78 = q.name === "note" && (q.namespace === "" || q.namespace === undefined);
if (present_78) {
u.frame = new Frame_0(frame_77, base + 10, ++count_76);
separators_49.before();
const note_79 = typeof q.value === "string" ? q.value : u.leaf("string");
out.delimiter(writtenLiteral_81, fill_15);
textWriter_13.write(t, note_79, (-1), fill_15, undefined, scope_45);
q.shift();
separators_49.after();
u.frame = frame_77;
u.site = 22;
}
}
}
{
u.site = 23;
q.seenLine = q.line;
const present_82 = q.name === "code" && (q.namespace === "" || q.namespace === undefined);
const code_83 = !present_82 ? undefined : typeof q.value === "string" ? q.value : u.leaf("string");
if (present_82) {
q.shift();
}
}
}
u.site = 24;
q.seenLine = q.line;
if (q.kind !== 1) u.unexpected();
out.delimiter(writtenLiteral_30, fill_15);
q.shift();
u.frame = frame_39;
u.site = 9;
}
shop_children_3.slot0.close(u);
}
}
}
function sale_27(u, out, base, scope, box) {
const q = u.infoset, t = out.tape;
u.base = base;
{
u.site = 25;
{
u.site = 26;
const scope_84 = scope.with(delimiters_44(u));
const separators_85 = new Separators_48(out, writtenLiteral_47(u), "infix", fill_15);
{
u.site = 27;
q.seenLine = q.line;
if (!(q.name === "date" && (q.namespace === "" || q.namespace === undefined))) u.missing();
separators_85.before();
const date_86 = u.leaf("date");
textWriter_13.write(t, textCalendar_51.unparse(date_86), (-1), fill_15, undefined, scope_84);
q.shift();
separators_85.after();
separators_85.after();
}
{
u.site = 28;
q.seenLine = q.line;
if (!(q.name === "item-name" && (q.namespace === "" || q.namespace === undefined))) u.missing();
separators_85.before();
const item_name_87 = typeof q.value === "string" ? q.value : u.leaf("string");
if (u.validating && item_name_87 !== null) u.invalid(facets_53(item_name_87));
textWriter_13.write(t, item_name_87, (-1), fill_15, of_55(escapeScheme_54, scope_84, true), undefined);
q.shift();
separators_85.after();
separators_85.after();
}
{
u.site = 29;
q.seenLine = q.line;
if (!(q.name === "units" && (q.namespace === "" || q.namespace === undefined))) u.missing();
separators_85.before();
const units_88 = q.value === null ? null : typeof q.value === "bigint" && q.value >= (-9223372036854775808n) && q.value <= 9223372036854775807n ? q.value : u.bigIntegerLeaf("long");
if (units_88 === null) {
textWriter_13.writeUnits(t, writtenLiteral_60.units, (-1), fill_15);
} else {
textWriter_13.write(t, standardNumber_57.unparse(units_88), (-1), fill_15, undefined, scope_84);
}
q.shift();
separators_85.after();
separators_85.after();
}
separators_85.before();
{
u.site = 30;
q.seenLine = q.line;
switch (q.name === "cash" && (q.namespace === "" || q.namespace === undefined) ? 0 : q.name === "card" && (q.namespace === "" || q.namespace === undefined) ? 1 : u.noBranch(names_69)) {
case 0: {
{
u.site = 31;
q.seenLine = q.line;
if (!(q.name === "cash" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const cash_89 = u.decimalLeaf();
out.delimiter(writtenLiteral_64, fill_15);
textWriter_13.write(t, standardNumber_62.unparse(cash_89), (-1), fill_15, undefined, scope_84);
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
out.delimiter(writtenLiteral_68, fill_15);
{
u.site = 33;
{
u.site = 34;
q.seenLine = q.line;
if (!(q.name === "digits" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const digits_91 = typeof q.value === "string" ? q.value : u.leaf("string");
textWriter_13.write(t, digits_91, (-1), fill_15, undefined, undefined);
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
separators_85.after();
{
u.site = 36;
let count_92 = 0;
const frame_93 = u.frame;
while (count_92 < 3) {
q.seenLine = q.line;
const present_94 = q.name === "tag" && (q.namespace === "" || q.namespace === undefined);
if (!present_94 && count_92 >= 0) break;
u.frame = new Frame_0(frame_93, base + 7, ++count_92);
separators_85.before();
const tag_95 = typeof q.value === "string" ? q.value : u.leaf("string");
out.delimiter(writtenLiteral_75, fill_15);
textWriter_13.write(t, tag_95, (-1), fill_15, undefined, scope_84);
q.shift();
separators_85.after();
u.frame = frame_93;
u.site = 36;
}
}
{
u.site = 37;
let count_96 = 0;
const frame_97 = u.frame;
q.seenLine = q.line;
const present_98 = q.name === "note" && (q.namespace === "" || q.namespace === undefined);
if (present_98) {
u.frame = new Frame_0(frame_97, base + 8, ++count_96);
separators_85.before();
const note_99 = typeof q.value === "string" ? q.value : u.leaf("string");
out.delimiter(writtenLiteral_81, fill_15);
textWriter_13.write(t, note_99, (-1), fill_15, undefined, scope_84);
q.shift();
separators_85.after();
u.frame = frame_97;
u.site = 37;
}
}
}
{
u.site = 38;
q.seenLine = q.line;
const present_100 = q.name === "code" && (q.namespace === "" || q.namespace === undefined);
const code_101 = !present_100 ? undefined : typeof q.value === "string" ? q.value : u.leaf("string");
if (present_100) {
q.shift();
}
}
}
}
function* sale_26(u, out, base, scope, box) {
const q = u.infoset, t = out.tape;
u.base = base;
{
u.site = 39;
{
u.site = 40;
const scope_102 = scope.with(delimiters_44(u));
const separators_103 = new Separators_48(out, writtenLiteral_47(u), "infix", fill_15);
{
u.site = 41;
if (q.kind === (-1)) do yield; while (q.kind === (-1));
q.seenLine = q.line;
if (!(q.name === "date" && (q.namespace === "" || q.namespace === undefined))) u.missing();
separators_103.before();
const date_104 = u.leaf("date");
textWriter_13.write(t, textCalendar_51.unparse(date_104), (-1), fill_15, undefined, scope_102);
q.shift();
separators_103.after();
separators_103.after();
}
{
u.site = 42;
if (q.kind === (-1)) do yield; while (q.kind === (-1));
q.seenLine = q.line;
if (!(q.name === "item-name" && (q.namespace === "" || q.namespace === undefined))) u.missing();
separators_103.before();
const item_name_105 = typeof q.value === "string" ? q.value : u.leaf("string");
if (u.validating && item_name_105 !== null) u.invalid(facets_53(item_name_105));
textWriter_13.write(t, item_name_105, (-1), fill_15, of_55(escapeScheme_54, scope_102, true), undefined);
q.shift();
separators_103.after();
separators_103.after();
}
{
u.site = 43;
if (q.kind === (-1)) do yield; while (q.kind === (-1));
q.seenLine = q.line;
if (!(q.name === "units" && (q.namespace === "" || q.namespace === undefined))) u.missing();
separators_103.before();
const units_106 = q.value === null ? null : typeof q.value === "bigint" && q.value >= (-9223372036854775808n) && q.value <= 9223372036854775807n ? q.value : u.bigIntegerLeaf("long");
if (units_106 === null) {
textWriter_13.writeUnits(t, writtenLiteral_60.units, (-1), fill_15);
} else {
textWriter_13.write(t, standardNumber_57.unparse(units_106), (-1), fill_15, undefined, scope_102);
}
q.shift();
separators_103.after();
separators_103.after();
}
separators_103.before();
{
u.site = 44;
if (q.kind === (-1)) do yield; while (q.kind === (-1));
q.seenLine = q.line;
switch (q.name === "cash" && (q.namespace === "" || q.namespace === undefined) ? 0 : q.name === "card" && (q.namespace === "" || q.namespace === undefined) ? 1 : u.noBranch(names_69)) {
case 0: {
{
u.site = 45;
if (q.kind === (-1)) do yield; while (q.kind === (-1));
q.seenLine = q.line;
if (!(q.name === "cash" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const cash_107 = u.decimalLeaf();
out.delimiter(writtenLiteral_64, fill_15);
textWriter_13.write(t, standardNumber_62.unparse(cash_107), (-1), fill_15, undefined, scope_102);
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
out.delimiter(writtenLiteral_68, fill_15);
{
u.site = 47;
{
u.site = 48;
if (q.kind === (-1)) do yield; while (q.kind === (-1));
q.seenLine = q.line;
if (!(q.name === "digits" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const digits_109 = typeof q.value === "string" ? q.value : u.leaf("string");
textWriter_13.write(t, digits_109, (-1), fill_15, undefined, undefined);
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
separators_103.after();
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
separators_103.before();
const tag_113 = typeof q.value === "string" ? q.value : u.leaf("string");
out.delimiter(writtenLiteral_75, fill_15);
textWriter_13.write(t, tag_113, (-1), fill_15, undefined, scope_102);
q.shift();
separators_103.after();
u.frame = frame_111;
u.site = 50;
}
}
{
u.site = 51;
let count_114 = 0;
const frame_115 = u.frame;
if (q.kind === (-1)) do yield; while (q.kind === (-1));
q.seenLine = q.line;
const present_116 = q.name === "note" && (q.namespace === "" || q.namespace === undefined);
if (present_116) {
u.frame = new Frame_0(frame_115, base + 8, ++count_114);
separators_103.before();
const note_117 = typeof q.value === "string" ? q.value : u.leaf("string");
out.delimiter(writtenLiteral_81, fill_15);
textWriter_13.write(t, note_117, (-1), fill_15, undefined, scope_102);
q.shift();
separators_103.after();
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
return { "files": files_33, "sites": sites_34, "run": function* unparse(u) {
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
shop_31(u, out, base + 0, scope_6, undefined, shop_children_3);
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
const scope_12 = scope_6.with(delimiters_11);
writeWhenKnown_17(out, shape_16, () => {
count_9 = u.unlessBlocked(1, fn.inRange, (count_10(u, shop_children_3.slot0)), (-2147483648), 2147483647, "xs:int");
if (u.blocker !== undefined) return;
}, (-1), (tape, length) => { textWriter_13.write(tape, standardNumber_14.unparse(count_9), length, fill_15, undefined, scope_12); }, undefined, undefined);
out.delimiter(writtenLiteral_18, fill_15);
if (present_8) q.shift();
}
{
u.site = 4;
let count_19 = 0;
const frame_20 = u.frame;
while (true) {
if (q.kind === (-1)) do yield; while (q.kind === (-1));
q.seenLine = q.line;
const present_21 = q.name === "sale" && (q.namespace === "" || q.namespace === undefined);
if (!present_21 && count_19 >= 0) break;
u.frame = new Frame_0(frame_20, base + 2, ++count_19);
shop_children_3.slot0.add(u, undefined);
const scope_24 = scope_6.with(delimiters_23);
let whole_25 = !true || q.isWhole();
if (!whole_25 && q.wantsTurn()) { yield; whole_25 = q.isWhole(); }
u.enter(true);
out.delimiter(writtenLiteral_29, fill_15);
if (whole_25) {
sale_27(u, out, base + 2, scope_24, undefined);
u.base = base;
} else {
yield* sale_26(u, out, base + 2, scope_24, undefined);
u.base = base;
}
u.site = 5;
if (q.kind === (-1)) do yield; while (q.kind === (-1));
q.seenLine = q.line;
if (q.kind !== 1) u.unexpected();
out.delimiter(writtenLiteral_30, fill_15);
q.shift();
u.frame = frame_20;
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
out.delimiter(writtenLiteral_32, fill_15);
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
