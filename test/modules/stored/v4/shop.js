// Written by `dfdl compile`. Change the schema, and not this file.
/* eslint-disable */
import { openModule } from "dfdl-stream/runtime";

const stored = {
version: 4,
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
const delimiters_134 = rt.factories.delimiters({ "kind": "initiator", "literals": "?", "coding": coding_7, "ignoreCase": false, "mustHaveLength": false }, plugIns);
const scope_135 = scope_0.with(delimiters_134);
const scope_142 = scope_0.with(delimiters_45);
const backoff_169 = new rt.Backoff("parse_sale_167");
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
let found_146;
if ((found_146 = scope_43.peek(r)) === (-2)) {  return starved_27; }
if (found_146 < 0) {  p.fail(r, 7, id + 2, delimiters_42); marks.backtracks++; if (false) return false; break; }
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
if (found_84 < 0) {  p.fail(r, 21, id + 6, delimiters_82); marks.backtracks++;  break tried_81; }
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
let count_121 = 0;
array_122: for (let ordinal_123 = 1; ordinal_123 <= 1; ordinal_123++) {
const start_124 = r.position;
let found_130;
if ((found_130 = scope_53.take(r)) === (-2)) {  return starved_27; }
if (found_130 < 0) { p.fail(r, 12, id + 10, delimiters_52);   break; }
const at_125 = r.position;
const mark_126 = marks.open(r, start_124);
for (let left_133 = absentCount_55; left_133 > 0; left_133--) {
const from = r.position;
let boundary_131;
if ((boundary_131 = scope_46.atBoundary(r)) === (-2)) {  return starved_27; }
if (boundary_131 >= 0) break;
let found_132;
if ((found_132 = scope_53.take(r)) === (-2)) {  return starved_27; }
if (r.position === from) break;
}
attempt_127: {
let note_129;
let found_136;
if ((found_136 = scope_135.take(r)) === (-2)) {  return starved_27; }
if (found_136 < 0) { p.fail(r, 32, id + 10, delimiters_134); break attempt_127; }
const scanner_137 = scope_53.scanner(coding_7, text_24, undefined);
let bits_138;
try { if ((bits_138 = scanner_137.scan(r)) === (-2)) {  return starved_27; } } catch (error) { throw p.fatal(33, id + 10, error); }
if (bits_138 > p.maxValueBits) { p.lacks(r, 34, id + 10, Infinity); }
note_129 = scanner_137.read(r, bits_138);
if (r.hasReplaced && note_129.includes("\ufffd")) p.replaced(r, id + 10, bits_138, scanner_137.coding, false);
r.pos += bits_138;
if (note_129 !== undefined) {
{ const n = q.n; slots[n] = id * 8 + 82; slots[n + 1] = note_129; q.n = n + 2; }
}
marks.top = mark_126;
if (note_129 !== undefined) {  count_121++; }
absentCount_55 = 0;
continue array_122;
}
if (false || !p.back(r, 35, id + 10, mark_126)) break attempt_38;
absentCount_55 += 2 - ordinal_123;
r.seek(start_124);
break;
}
}
}
{
let code_140;
let calculated_141;
try { calculated_141 = fn.upperCase(fn.substring(((sale_kept_41.kept0 ?? rt.retained.valueless(sale_kept_41.kept0, "item-name", undefined))), 1, 2)); } catch (error) { p.fault(r, 36, id + 11, error); break attempt_38; }
code_140 = calculated_141;
{ const n = q.n; slots[n] = id * 8 + 90; slots[n + 1] = code_140; q.n = n + 2; }
}
sale_40 = true;
}
let found_143;
if ((found_143 = scope_142.take(r)) === (-2)) {  return starved_27; }
if (found_143 < 0) { p.fail(r, 7, id + 2, delimiters_45); break attempt_38; }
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
let count_147;
let bits_148;
try { if ((bits_148 = scanner_25.scan(r)) === (-2)) do {  yield; } while ((bits_148 = scanner_25.scan(r)) === (-2)); } catch (error) { throw p.fatal(3, id + 1, error); }
if (bits_148 > p.maxValueBits) { p.lacks(r, 4, id + 1, Infinity); }
count_147 = text_24.digits(r.bytes, (r.pos >>> 3), bits_148, p.limits.numberDigits);
if (count_147 < 0 || count_147 > 2147483647) {
count_147 = scanner_25.read(r, bits_148);
if (r.hasReplaced && count_147.includes("\ufffd")) p.replaced(r, id + 1, bits_148, scanner_25.coding, false);
const raw_149 = count_147;
try { count_147 = standardNumber_28.parse(raw_149, p.limits.numberDigits); } catch (error) { p.fault(r, 3, id + 1, error); return false; }
if (count_147 === undefined) { p.fail(r, 5, id + 1, raw_149, standardNumber_28); return false; }
}
r.pos += bits_148;
let found_150;
if ((found_150 = scope_23.take(r)) === (-2)) do {  yield; } while ((found_150 = scope_23.take(r)) === (-2));
if (found_150 < 0) { p.fail(r, 6, id + 1, delimiters_22); return false; }
{ const n = q.n; slots[n] = id * 8 + 10; slots[n + 1] = count_147; q.n = n + 2; }
}
{
let count_152 = 0;
array_153: for (let ordinal_154 = 1; ordinal_154 <= Infinity; ordinal_154++) {
if (q.n > q.pauseAt) yield 1;
index[depth + 1] = count_152 + 1;
const start_155 = r.position;
const at_156 = start_155;
let found_174;
if ((found_174 = scope_43.peek(r)) === (-2)) do {  yield; } while ((found_174 = scope_43.peek(r)) === (-2));
if (found_174 < 0) {  p.fail(r, 7, id + 2, delimiters_42); marks.backtracks++; if (false) return false; break; }
const mark_157 = marks.open(r, start_155);
attempt_158: {
let sale_160;
const sale_kept_161 = { kept0: undefined };
let found_162;
if ((found_162 = scope_43.take(r)) === (-2)) do {  yield; } while ((found_162 = scope_43.take(r)) === (-2));
if (found_162 < 0) { p.fail(r, 7, id + 2, delimiters_42); break attempt_158; }
{ const n = q.n; slots[n] = id * 8 + 16; slots[n + 1] = undefined; q.n = n + 2; }
const saved_170 = sale_kept_161.kept0;
if (!(p.restart.begin(r, backoff_169) && p.restart.isDone(r, backoff_169, sale_160 = parse_sale_167(p, r, scope_46, id + 2, depth + 1, sale_kept_161)))) {
sale_kept_161.kept0 = saved_170;
sale_160 = yield* parse_sale_168(p, r, scope_46, id + 2, depth + 1, sale_kept_161);
}
if (sale_160 === false) { sale_160 = undefined; break attempt_158; }
let found_171;
if ((found_171 = scope_142.take(r)) === (-2)) do {  yield; } while ((found_171 = scope_142.take(r)) === (-2));
if (found_171 < 0) { p.fail(r, 7, id + 2, delimiters_45); break attempt_158; }
{ const n = q.n; slots[n] = id * 8 + 17; slots[n + 1] = undefined; q.n = n + 2; }
marks.top = mark_157;
if (sale_160 !== undefined) {  count_152++; }
continue array_153;
}
if (false || !p.back(r, 37, id + 2, mark_157)) return false;
break;
}
if (count_152 === 0) { const n = q.n; slots[n] = id * 8 + 19; slots[n + 1] = undefined; q.n = n + 2; }
}
result = true;
return result;
}
function parse_sale_167(p, r, scope, id, depth, sale_kept_161) {
const q = p.events, marks = p.marks, variables = p.variables, index = p.index, slots = q.slots;
let result;
{
let delimiters_175;
try { delimiters_175 = delimiters_51.get((variables.constant(4))); } catch (error) { p.fault(r, 8, id + 0, error); return false; }
const scope_176 = scope_46.with(delimiters_175);
let isDue_177 = false;
let absentCount_178 = 0;
{
let date_179;
const scanner_180 = scope_176.scanner(coding_7, text_24, undefined);
let bits_181;
try { if ((bits_181 = scanner_180.scan(r)) === (-2)) {  return starved_27; } } catch (error) { throw p.fatal(9, id + 1, error); }
if (bits_181 > p.maxValueBits) { p.lacks(r, 10, id + 1, Infinity); }
date_179 = scanner_180.read(r, bits_181);
if (r.hasReplaced && date_179.includes("\ufffd")) p.replaced(r, id + 1, bits_181, scanner_180.coding, false);
const raw_182 = date_179;
date_179 = textCalendar_59.parse(raw_182, p.limits.numberDigits);
if (date_179 === undefined) { p.fail(r, 11, id + 1, raw_182, textCalendar_59); return false; }
r.pos += bits_181;
{ const n = q.n; slots[n] = id * 8 + 10; slots[n + 1] = date_179; q.n = n + 2; }
absentCount_178 = 0;
isDue_177 = true;
}
{
let found_184;
if ((found_184 = scope_176.take(r)) === (-2)) {  return starved_27; }
if (found_184 < 0) { p.fail(r, 12, id + 2, delimiters_175); return false; }
let item_name_183;
const scanner_185 = scope_176.scanner(coding_7, text_24, escapeScheme_63);
let bits_186;
try { if ((bits_186 = scanner_185.scan(r)) === (-2)) {  return starved_27; } } catch (error) { throw p.fatal(13, id + 2, error); }
if (bits_186 < 0) { p.fail(r, 14, id + 2); return false; }
if (bits_186 > p.maxValueBits) { p.lacks(r, 15, id + 2, Infinity); }
item_name_183 = scanner_185.read(r, bits_186);
if (r.hasReplaced && item_name_183.includes("\ufffd")) p.replaced(r, id + 2, bits_186, scanner_185.coding, false);
r.pos += bits_186;
sale_kept_161.kept0 = item_name_183;
p.validate(13, id + 2, item_name_183, facets_66);
{ const n = q.n; slots[n] = id * 8 + 18; slots[n + 1] = item_name_183; q.n = n + 2; }
absentCount_178 = 0;
}
{
let found_188;
if ((found_188 = scope_176.take(r)) === (-2)) {  return starved_27; }
if (found_188 < 0) { p.fail(r, 12, id + 3, delimiters_175); return false; }
let units_187;
const scanner_189 = scope_176.scanner(coding_7, text_24, undefined);
let bits_190;
try { if ((bits_190 = scanner_189.scan(r)) === (-2)) {  return starved_27; } } catch (error) { throw p.fatal(16, id + 3, error); }
if (bits_190 > p.maxValueBits) { p.lacks(r, 17, id + 3, Infinity); }
const isNil_191 = true && nilLiteral_71.matches(r, bits_190);
if (isNil_191) units_187 = null; else {
units_187 = scanner_189.read(r, bits_190);
if (r.hasReplaced && units_187.includes("\ufffd")) p.replaced(r, id + 3, bits_190, scanner_189.coding, false);
const raw_192 = units_187;
try { units_187 = standardNumber_73.parse(raw_192, p.limits.numberDigits); } catch (error) { p.fault(r, 16, id + 3, error); return false; }
if (units_187 === undefined) { p.fail(r, 18, id + 3, raw_192, standardNumber_73); return false; }
}
r.pos += bits_190;
{ const n = q.n; slots[n] = id * 8 + 26; slots[n + 1] = units_187; q.n = n + 2; }
absentCount_178 = 0;
}
{
let found_193;
if ((found_193 = scope_176.take(r)) === (-2)) {  return starved_27; }
if (found_193 < 0) { p.fail(r, 12, id + 0, delimiters_175); return false; }
const start_195 = r.position;
chosen_194: {
tried_199: {
let found_200;
if ((found_200 = scope_83.peek(r)) === (-2)) {  return starved_27; }
if (found_200 < 0) {  p.fail(r, 21, id + 4, delimiters_82); marks.backtracks++;  break tried_199; }
const mark_197 = marks.open(r, start_195);
branch_198: {
let cash_201;
let found_202;
if ((found_202 = scope_83.take(r)) === (-2)) {  return starved_27; }
if (found_202 < 0) { p.fail(r, 21, id + 4, delimiters_82); break branch_198; }
marks.resolve(mark_197);
const scanner_203 = scope_176.scanner(coding_7, text_24, undefined);
let bits_204;
try { if ((bits_204 = scanner_203.scan(r)) === (-2)) {  return starved_27; } } catch (error) { throw p.fatal(22, id + 4, error); }
if (bits_204 > p.maxValueBits) { p.lacks(r, 23, id + 4, Infinity); }
cash_201 = scanner_203.read(r, bits_204);
if (r.hasReplaced && cash_201.includes("\ufffd")) p.replaced(r, id + 4, bits_204, scanner_203.coding, false);
const raw_205 = cash_201;
try { cash_201 = standardNumber_89.parse(raw_205, p.limits.numberDigits); } catch (error) { p.fault(r, 22, id + 4, error); break branch_198; }
if (cash_201 === undefined) { p.fail(r, 24, id + 4, raw_205, standardNumber_89); break branch_198; }
r.pos += bits_204;
{ const n = q.n; slots[n] = id * 8 + 34; slots[n + 1] = cash_201; q.n = n + 2; }
marks.top = mark_197;
break chosen_194;
}
if (!p.back(r, 20, id + 0, mark_197)) return false;
}
tried_208: {
const mark_206 = marks.last(r);
branch_207: {
let card_209;
let found_210;
if ((found_210 = scope_96.take(r)) === (-2)) {  return starved_27; }
if (found_210 < 0) { p.fail(r, 25, id + 5, delimiters_95); break branch_207; }
marks.resolve(mark_206);
{ const n = q.n; slots[n] = id * 8 + 40; slots[n + 1] = undefined; q.n = n + 2; }
{
{
let digits_215;
let bits_216;
try { if ((bits_216 = pattern_103.match(r)) === (-2)) {  return starved_27; } } catch (error) { p.fault(r, 26, id + 6, error); break branch_207; }
if (bits_216 < 0) bits_216 = 0;
if (bits_216 > p.maxValueBits) { p.lacks(r, 27, id + 6, Infinity); }
digits_215 = text_24.read(r, bits_216, false);
if (r.hasReplaced && digits_215.includes("\ufffd")) p.replaced(r, id + 6, bits_216, text_24.coding, false);
r.pos += bits_216;
{ const n = q.n; slots[n] = id * 8 + 50; slots[n + 1] = digits_215; q.n = n + 2; }
}
card_209 = true;
}
{ const n = q.n; slots[n] = id * 8 + 41; slots[n + 1] = undefined; q.n = n + 2; }
marks.top = mark_206;
break chosen_194;
}
marks.top = mark_206;
if (!marks.isResolved(mark_206)) p.failChoice(r, 19, start_195);
return false;
}
}
absentCount_178 = 0;
}
{
let count_217 = 0;
array_218: for (let ordinal_219 = 1; ordinal_219 <= 3; ordinal_219++) {
if (q.n > q.pauseAt + 16384) return starved_27;
index[depth + 1] = count_217 + 1;
const start_220 = r.position;
let found_226;
if ((found_226 = scope_176.take(r)) === (-2)) {  return starved_27; }
if (found_226 < 0) { p.fail(r, 12, id + 7, delimiters_175);   break; }
const at_221 = r.position;
const mark_222 = marks.open(r, start_220);
attempt_223: {
let tag_225;
let found_227;
if ((found_227 = scope_116.take(r)) === (-2)) {  return starved_27; }
if (found_227 < 0) { p.fail(r, 28, id + 7, delimiters_115); break attempt_223; }
const scanner_228 = scope_176.scanner(coding_7, text_24, undefined);
let bits_229;
try { if ((bits_229 = scanner_228.scan(r)) === (-2)) {  return starved_27; } } catch (error) { throw p.fatal(29, id + 7, error); }
if (bits_229 > p.maxValueBits) { p.lacks(r, 30, id + 7, Infinity); }
tag_225 = scanner_228.read(r, bits_229);
if (r.hasReplaced && tag_225.includes("\ufffd")) p.replaced(r, id + 7, bits_229, scanner_228.coding, false);
r.pos += bits_229;
if (tag_225 !== undefined) {
{ const n = q.n; slots[n] = id * 8 + 58; slots[n + 1] = tag_225; q.n = n + 2; }
}
marks.top = mark_222;
if (tag_225 !== undefined) {  count_217++; }
absentCount_178 = 0;
continue array_218;
}
if (false || !p.back(r, 31, id + 7, mark_222)) return false;
absentCount_178 += 4 - ordinal_219;
r.seek(start_220);
break;
}
if (count_217 === 0) { const n = q.n; slots[n] = id * 8 + 59; slots[n + 1] = undefined; q.n = n + 2; }
}
{
let count_231 = 0;
array_232: for (let ordinal_233 = 1; ordinal_233 <= 1; ordinal_233++) {
const start_234 = r.position;
let found_240;
if ((found_240 = scope_176.take(r)) === (-2)) {  return starved_27; }
if (found_240 < 0) { p.fail(r, 12, id + 8, delimiters_175);   break; }
const at_235 = r.position;
const mark_236 = marks.open(r, start_234);
for (let left_243 = absentCount_178; left_243 > 0; left_243--) {
const from = r.position;
let boundary_241;
if ((boundary_241 = scope_46.atBoundary(r)) === (-2)) {  return starved_27; }
if (boundary_241 >= 0) break;
let found_242;
if ((found_242 = scope_176.take(r)) === (-2)) {  return starved_27; }
if (r.position === from) break;
}
attempt_237: {
let note_239;
let found_244;
if ((found_244 = scope_135.take(r)) === (-2)) {  return starved_27; }
if (found_244 < 0) { p.fail(r, 32, id + 8, delimiters_134); break attempt_237; }
const scanner_245 = scope_176.scanner(coding_7, text_24, undefined);
let bits_246;
try { if ((bits_246 = scanner_245.scan(r)) === (-2)) {  return starved_27; } } catch (error) { throw p.fatal(33, id + 8, error); }
if (bits_246 > p.maxValueBits) { p.lacks(r, 34, id + 8, Infinity); }
note_239 = scanner_245.read(r, bits_246);
if (r.hasReplaced && note_239.includes("\ufffd")) p.replaced(r, id + 8, bits_246, scanner_245.coding, false);
r.pos += bits_246;
if (note_239 !== undefined) {
{ const n = q.n; slots[n] = id * 8 + 66; slots[n + 1] = note_239; q.n = n + 2; }
}
marks.top = mark_236;
if (note_239 !== undefined) {  count_231++; }
absentCount_178 = 0;
continue array_232;
}
if (false || !p.back(r, 35, id + 8, mark_236)) return false;
absentCount_178 += 2 - ordinal_233;
r.seek(start_234);
break;
}
}
}
{
let code_248;
let calculated_249;
try { calculated_249 = fn.upperCase(fn.substring(((sale_kept_161.kept0 ?? rt.retained.valueless(sale_kept_161.kept0, "item-name", undefined))), 1, 2)); } catch (error) { p.fault(r, 36, id + 9, error); return false; }
code_248 = calculated_249;
{ const n = q.n; slots[n] = id * 8 + 74; slots[n + 1] = code_248; q.n = n + 2; }
}
result = true;
return result;
}
function* parse_sale_168(p, r, scope, id, depth, sale_kept_161) {
const q = p.events, marks = p.marks, variables = p.variables, index = p.index, slots = q.slots;
let result;
{
let delimiters_250;
try { delimiters_250 = delimiters_51.get((variables.constant(4))); } catch (error) { p.fault(r, 8, id + 0, error); return false; }
const scope_251 = scope_46.with(delimiters_250);
let isDue_252 = false;
let absentCount_253 = 0;
{
let date_254;
const scanner_255 = scope_251.scanner(coding_7, text_24, undefined);
let bits_256;
try { if ((bits_256 = scanner_255.scan(r)) === (-2)) do {  yield; } while ((bits_256 = scanner_255.scan(r)) === (-2)); } catch (error) { throw p.fatal(9, id + 1, error); }
if (bits_256 > p.maxValueBits) { p.lacks(r, 10, id + 1, Infinity); }
date_254 = scanner_255.read(r, bits_256);
if (r.hasReplaced && date_254.includes("\ufffd")) p.replaced(r, id + 1, bits_256, scanner_255.coding, false);
const raw_257 = date_254;
date_254 = textCalendar_59.parse(raw_257, p.limits.numberDigits);
if (date_254 === undefined) { p.fail(r, 11, id + 1, raw_257, textCalendar_59); return false; }
r.pos += bits_256;
{ const n = q.n; slots[n] = id * 8 + 10; slots[n + 1] = date_254; q.n = n + 2; }
absentCount_253 = 0;
isDue_252 = true;
}
{
let found_259;
if ((found_259 = scope_251.take(r)) === (-2)) do {  yield; } while ((found_259 = scope_251.take(r)) === (-2));
if (found_259 < 0) { p.fail(r, 12, id + 2, delimiters_250); return false; }
let item_name_258;
const scanner_260 = scope_251.scanner(coding_7, text_24, escapeScheme_63);
let bits_261;
try { if ((bits_261 = scanner_260.scan(r)) === (-2)) do {  yield; } while ((bits_261 = scanner_260.scan(r)) === (-2)); } catch (error) { throw p.fatal(13, id + 2, error); }
if (bits_261 < 0) { p.fail(r, 14, id + 2); return false; }
if (bits_261 > p.maxValueBits) { p.lacks(r, 15, id + 2, Infinity); }
item_name_258 = scanner_260.read(r, bits_261);
if (r.hasReplaced && item_name_258.includes("\ufffd")) p.replaced(r, id + 2, bits_261, scanner_260.coding, false);
r.pos += bits_261;
sale_kept_161.kept0 = item_name_258;
p.validate(13, id + 2, item_name_258, facets_66);
{ const n = q.n; slots[n] = id * 8 + 18; slots[n + 1] = item_name_258; q.n = n + 2; }
absentCount_253 = 0;
}
{
let found_263;
if ((found_263 = scope_251.take(r)) === (-2)) do {  yield; } while ((found_263 = scope_251.take(r)) === (-2));
if (found_263 < 0) { p.fail(r, 12, id + 3, delimiters_250); return false; }
let units_262;
const scanner_264 = scope_251.scanner(coding_7, text_24, undefined);
let bits_265;
try { if ((bits_265 = scanner_264.scan(r)) === (-2)) do {  yield; } while ((bits_265 = scanner_264.scan(r)) === (-2)); } catch (error) { throw p.fatal(16, id + 3, error); }
if (bits_265 > p.maxValueBits) { p.lacks(r, 17, id + 3, Infinity); }
const isNil_266 = true && nilLiteral_71.matches(r, bits_265);
if (isNil_266) units_262 = null; else {
units_262 = scanner_264.read(r, bits_265);
if (r.hasReplaced && units_262.includes("\ufffd")) p.replaced(r, id + 3, bits_265, scanner_264.coding, false);
const raw_267 = units_262;
try { units_262 = standardNumber_73.parse(raw_267, p.limits.numberDigits); } catch (error) { p.fault(r, 16, id + 3, error); return false; }
if (units_262 === undefined) { p.fail(r, 18, id + 3, raw_267, standardNumber_73); return false; }
}
r.pos += bits_265;
{ const n = q.n; slots[n] = id * 8 + 26; slots[n + 1] = units_262; q.n = n + 2; }
absentCount_253 = 0;
}
{
let found_268;
if ((found_268 = scope_251.take(r)) === (-2)) do {  yield; } while ((found_268 = scope_251.take(r)) === (-2));
if (found_268 < 0) { p.fail(r, 12, id + 0, delimiters_250); return false; }
const start_270 = r.position;
chosen_269: {
tried_274: {
let found_275;
if ((found_275 = scope_83.peek(r)) === (-2)) do {  yield; } while ((found_275 = scope_83.peek(r)) === (-2));
if (found_275 < 0) {  p.fail(r, 21, id + 4, delimiters_82); marks.backtracks++;  break tried_274; }
const mark_272 = marks.open(r, start_270);
branch_273: {
let cash_276;
let found_277;
if ((found_277 = scope_83.take(r)) === (-2)) do {  yield; } while ((found_277 = scope_83.take(r)) === (-2));
if (found_277 < 0) { p.fail(r, 21, id + 4, delimiters_82); break branch_273; }
marks.resolve(mark_272);
const scanner_278 = scope_251.scanner(coding_7, text_24, undefined);
let bits_279;
try { if ((bits_279 = scanner_278.scan(r)) === (-2)) do {  yield; } while ((bits_279 = scanner_278.scan(r)) === (-2)); } catch (error) { throw p.fatal(22, id + 4, error); }
if (bits_279 > p.maxValueBits) { p.lacks(r, 23, id + 4, Infinity); }
cash_276 = scanner_278.read(r, bits_279);
if (r.hasReplaced && cash_276.includes("\ufffd")) p.replaced(r, id + 4, bits_279, scanner_278.coding, false);
const raw_280 = cash_276;
try { cash_276 = standardNumber_89.parse(raw_280, p.limits.numberDigits); } catch (error) { p.fault(r, 22, id + 4, error); break branch_273; }
if (cash_276 === undefined) { p.fail(r, 24, id + 4, raw_280, standardNumber_89); break branch_273; }
r.pos += bits_279;
{ const n = q.n; slots[n] = id * 8 + 34; slots[n + 1] = cash_276; q.n = n + 2; }
marks.top = mark_272;
break chosen_269;
}
if (!p.back(r, 20, id + 0, mark_272)) return false;
}
tried_283: {
const mark_281 = marks.last(r);
branch_282: {
let card_284;
let found_285;
if ((found_285 = scope_96.take(r)) === (-2)) do {  yield; } while ((found_285 = scope_96.take(r)) === (-2));
if (found_285 < 0) { p.fail(r, 25, id + 5, delimiters_95); break branch_282; }
marks.resolve(mark_281);
{ const n = q.n; slots[n] = id * 8 + 40; slots[n + 1] = undefined; q.n = n + 2; }
{
{
let digits_290;
let bits_291;
try { if ((bits_291 = pattern_103.match(r)) === (-2)) do {  yield; } while ((bits_291 = pattern_103.match(r)) === (-2)); } catch (error) { p.fault(r, 26, id + 6, error); break branch_282; }
if (bits_291 < 0) bits_291 = 0;
if (bits_291 > p.maxValueBits) { p.lacks(r, 27, id + 6, Infinity); }
digits_290 = text_24.read(r, bits_291, false);
if (r.hasReplaced && digits_290.includes("\ufffd")) p.replaced(r, id + 6, bits_291, text_24.coding, false);
r.pos += bits_291;
{ const n = q.n; slots[n] = id * 8 + 50; slots[n + 1] = digits_290; q.n = n + 2; }
}
card_284 = true;
}
{ const n = q.n; slots[n] = id * 8 + 41; slots[n + 1] = undefined; q.n = n + 2; }
marks.top = mark_281;
break chosen_269;
}
marks.top = mark_281;
if (!marks.isResolved(mark_281)) p.failChoice(r, 19, start_270);
return false;
}
}
absentCount_253 = 0;
}
{
let count_292 = 0;
array_293: for (let ordinal_294 = 1; ordinal_294 <= 3; ordinal_294++) {
if (q.n > q.pauseAt) yield 1;
index[depth + 1] = count_292 + 1;
const start_295 = r.position;
let found_301;
if ((found_301 = scope_251.take(r)) === (-2)) do {  yield; } while ((found_301 = scope_251.take(r)) === (-2));
if (found_301 < 0) { p.fail(r, 12, id + 7, delimiters_250);   break; }
const at_296 = r.position;
const mark_297 = marks.open(r, start_295);
attempt_298: {
let tag_300;
let found_302;
if ((found_302 = scope_116.take(r)) === (-2)) do {  yield; } while ((found_302 = scope_116.take(r)) === (-2));
if (found_302 < 0) { p.fail(r, 28, id + 7, delimiters_115); break attempt_298; }
const scanner_303 = scope_251.scanner(coding_7, text_24, undefined);
let bits_304;
try { if ((bits_304 = scanner_303.scan(r)) === (-2)) do {  yield; } while ((bits_304 = scanner_303.scan(r)) === (-2)); } catch (error) { throw p.fatal(29, id + 7, error); }
if (bits_304 > p.maxValueBits) { p.lacks(r, 30, id + 7, Infinity); }
tag_300 = scanner_303.read(r, bits_304);
if (r.hasReplaced && tag_300.includes("\ufffd")) p.replaced(r, id + 7, bits_304, scanner_303.coding, false);
r.pos += bits_304;
if (tag_300 !== undefined) {
{ const n = q.n; slots[n] = id * 8 + 58; slots[n + 1] = tag_300; q.n = n + 2; }
}
marks.top = mark_297;
if (tag_300 !== undefined) {  count_292++; }
absentCount_253 = 0;
continue array_293;
}
if (false || !p.back(r, 31, id + 7, mark_297)) return false;
absentCount_253 += 4 - ordinal_294;
r.seek(start_295);
break;
}
if (count_292 === 0) { const n = q.n; slots[n] = id * 8 + 59; slots[n + 1] = undefined; q.n = n + 2; }
}
{
let count_306 = 0;
array_307: for (let ordinal_308 = 1; ordinal_308 <= 1; ordinal_308++) {
const start_309 = r.position;
let found_315;
if ((found_315 = scope_251.take(r)) === (-2)) do {  yield; } while ((found_315 = scope_251.take(r)) === (-2));
if (found_315 < 0) { p.fail(r, 12, id + 8, delimiters_250);   break; }
const at_310 = r.position;
const mark_311 = marks.open(r, start_309);
for (let left_318 = absentCount_253; left_318 > 0; left_318--) {
const from = r.position;
let boundary_316;
if ((boundary_316 = scope_46.atBoundary(r)) === (-2)) do {  yield; } while ((boundary_316 = scope_46.atBoundary(r)) === (-2));
if (boundary_316 >= 0) break;
let found_317;
if ((found_317 = scope_251.take(r)) === (-2)) do {  yield; } while ((found_317 = scope_251.take(r)) === (-2));
if (r.position === from) break;
}
attempt_312: {
let note_314;
let found_319;
if ((found_319 = scope_135.take(r)) === (-2)) do {  yield; } while ((found_319 = scope_135.take(r)) === (-2));
if (found_319 < 0) { p.fail(r, 32, id + 8, delimiters_134); break attempt_312; }
const scanner_320 = scope_251.scanner(coding_7, text_24, undefined);
let bits_321;
try { if ((bits_321 = scanner_320.scan(r)) === (-2)) do {  yield; } while ((bits_321 = scanner_320.scan(r)) === (-2)); } catch (error) { throw p.fatal(33, id + 8, error); }
if (bits_321 > p.maxValueBits) { p.lacks(r, 34, id + 8, Infinity); }
note_314 = scanner_320.read(r, bits_321);
if (r.hasReplaced && note_314.includes("\ufffd")) p.replaced(r, id + 8, bits_321, scanner_320.coding, false);
r.pos += bits_321;
if (note_314 !== undefined) {
{ const n = q.n; slots[n] = id * 8 + 66; slots[n + 1] = note_314; q.n = n + 2; }
}
marks.top = mark_311;
if (note_314 !== undefined) {  count_306++; }
absentCount_253 = 0;
continue array_307;
}
if (false || !p.back(r, 35, id + 8, mark_311)) return false;
absentCount_253 += 2 - ordinal_308;
r.seek(start_309);
break;
}
}
}
{
let code_323;
let calculated_324;
try { calculated_324 = fn.upperCase(fn.substring(((sale_kept_161.kept0 ?? rt.retained.valueless(sale_kept_161.kept0, "item-name", undefined))), 1, 2)); } catch (error) { p.fault(r, 36, id + 9, error); return false; }
code_323 = calculated_324;
{ const n = q.n; slots[n] = id * 8 + 74; slots[n + 1] = code_323; q.n = n + 2; }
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
const sites_53 = [["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 20], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 20], ["INVALID_VALUE", "xs:int", "shop.dfdl.xsd", 20], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 20], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 21], ["EXPRESSION_FAILED", "an occurrence of sale", "shop.dfdl.xsd", 21], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 17], ["LEFT_OVER_DATA", "data is left over", "shop.dfdl.xsd", 17], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 28], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 29], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 29], ["INVALID_VALUE", "xs:date", "shop.dfdl.xsd", 29], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 28], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 30], ["DELIMITER_NOT_FOUND", "the escape block has no end", "shop.dfdl.xsd", 30], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 30], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 35], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 35], ["INVALID_VALUE", "xs:long", "shop.dfdl.xsd", 35], ["NO_MATCHING_BRANCH", "no branch of the choice matches", "shop.dfdl.xsd", 36], ["EXPRESSION_FAILED", "a branch of the choice", "shop.dfdl.xsd", 36], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 37], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 37], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 37], ["INVALID_VALUE", "xs:decimal", "shop.dfdl.xsd", 37], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 38], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 41], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 41], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 46], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 46], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 46], ["EXPRESSION_FAILED", "an occurrence of tag", "shop.dfdl.xsd", 46], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 47], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 47], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 47], ["EXPRESSION_FAILED", "an occurrence of note", "shop.dfdl.xsd", 47], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 49]];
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
const delimiters_62 = new rt.Memo((key0) => rt.factories.delimiters({ "kind": "separator", "literals": key0, "coding": coding_3, "ignoreCase": false, "mustHaveLength": false }, plugIns));
const starved_70 = rt.starved;
const textCalendar_71 = rt.factories.textCalendar({ "type": "date", "minValidYear": "0", "maxValidYear": "9999", "calendarPatternKind": "explicit", "calendarPattern": "yyyyMMdd", "calendarCheckPolicy": "strict", "calendarTimeZone": "", "calendarObserveDST": "yes", "calendarFirstDayOfWeek": "Sunday", "calendarDaysInFirstWeek": "4", "calendarCenturyStart": "53", "calendarLanguage": "en" }, plugIns);
const escapeScheme_75 = rt.factories.escapeScheme({ "escapeKind": "escapeCharacter", "escapeCharacter": "\\", "escapeEscapeCharacter": "", "extraEscapedCharacters": "", "coding": coding_3 }, plugIns);
const nilLiteral_82 = rt.factories.nilLiteral({ "nilKind": "literalValue", "nilValue": "-", "ignoreCase": false, "text": text_15 }, plugIns);
const standardNumber_84 = rt.factories.standardNumber({ "type": "long", "textStandardBase": "10", "textNumberPattern": "#,##0.###;-#,##0.###", "textNumberCheckPolicy": "lax", "decimalSigned": "yes", "textNumberRounding": "explicit", "textNumberRoundingMode": "roundHalfEven", "textNumberRoundingIncrement": "0", "textStandardInfinityRep": "Inf", "textStandardNaNRep": "NaN", "textStandardZeroRep": "", "ignoreCase": "no", "textStandardDecimalSeparator": ".", "textStandardGroupingSeparator": ",", "textStandardExponentRep": "E" }, plugIns);
const delimiters_93 = rt.factories.delimiters({ "kind": "initiator", "literals": "$", "coding": coding_3, "ignoreCase": false, "mustHaveLength": true }, plugIns);
const scope_94 = scope_0.with(delimiters_93);
const standardNumber_100 = rt.factories.standardNumber({ "type": "decimal", "textStandardBase": "10", "textNumberPattern": "0.00", "textNumberCheckPolicy": "lax", "decimalSigned": "yes", "textNumberRounding": "explicit", "textNumberRoundingMode": "roundHalfEven", "textNumberRoundingIncrement": "0", "textStandardInfinityRep": "Inf", "textStandardNaNRep": "NaN", "textStandardZeroRep": "", "ignoreCase": "no", "textStandardDecimalSeparator": ".", "textStandardGroupingSeparator": ",", "textStandardExponentRep": "E" }, plugIns);
const delimiters_106 = rt.factories.delimiters({ "kind": "initiator", "literals": "*", "coding": coding_3, "ignoreCase": false, "mustHaveLength": true }, plugIns);
const scope_107 = scope_0.with(delimiters_106);
const pattern_115 = rt.factories.pattern({ "source": "\\d+", "coding": coding_3 }, plugIns);
const delimiters_127 = rt.factories.delimiters({ "kind": "initiator", "literals": "+", "coding": coding_3, "ignoreCase": false, "mustHaveLength": false }, plugIns);
const scope_128 = scope_0.with(delimiters_127);
const delimiters_146 = rt.factories.delimiters({ "kind": "initiator", "literals": "?", "coding": coding_3, "ignoreCase": false, "mustHaveLength": false }, plugIns);
const scope_147 = scope_0.with(delimiters_146);
function parse_sale_41(p, r, scope, id, depth, sale_kept_31) {
const q = p.events, marks = p.marks, variables = p.variables, index = p.index, slots = q.slots;
let result;
let date_54, item_name_55, units_56, cash_57, card_58, tag_59, note_60, code_61;
{
let delimiters_63;
try { delimiters_63 = delimiters_62.get((variables.constant(4))); } catch (error) { p.fault(r, 8, id + 0, error); return false; }
const scope_64 = scope_36.with(delimiters_63);
let isDue_65 = false;
let absentCount_66 = 0;
{
let date_67;
const scanner_68 = scope_64.scanner(coding_3, text_15, undefined);
let bits_69;
try { if ((bits_69 = scanner_68.scan(r)) === (-2)) {  return starved_70; } } catch (error) { throw p.fatal(9, id + 1, error); }
if (bits_69 > p.maxValueBits) { p.lacks(r, 10, id + 1, Infinity); }
date_67 = scanner_68.read(r, bits_69);
if (r.hasReplaced && date_67.includes("\ufffd")) p.replaced(r, id + 1, bits_69, scanner_68.coding, false);
const raw_72 = date_67;
date_67 = textCalendar_71.parse(raw_72, p.limits.numberDigits);
if (date_67 === undefined) { p.fail(r, 11, id + 1, raw_72, textCalendar_71); return false; }
r.pos += bits_69;
absentCount_66 = 0;
isDue_65 = true;
date_54 = date_67;
}
{
let found_74;
if ((found_74 = scope_64.take(r)) === (-2)) {  return starved_70; }
if (found_74 < 0) { p.fail(r, 12, id + 2, delimiters_63); return false; }
let item_name_73;
const scanner_76 = scope_64.scanner(coding_3, text_15, escapeScheme_75);
let bits_77;
try { if ((bits_77 = scanner_76.scan(r)) === (-2)) {  return starved_70; } } catch (error) { throw p.fatal(13, id + 2, error); }
if (bits_77 < 0) { p.fail(r, 14, id + 2); return false; }
if (bits_77 > p.maxValueBits) { p.lacks(r, 15, id + 2, Infinity); }
item_name_73 = scanner_76.read(r, bits_77);
if (r.hasReplaced && item_name_73.includes("\ufffd")) p.replaced(r, id + 2, bits_77, scanner_76.coding, false);
r.pos += bits_77;
sale_kept_31.kept0 = item_name_73;
absentCount_66 = 0;
item_name_55 = item_name_73;
}
{
let found_79;
if ((found_79 = scope_64.take(r)) === (-2)) {  return starved_70; }
if (found_79 < 0) { p.fail(r, 12, id + 3, delimiters_63); return false; }
let units_78;
const scanner_80 = scope_64.scanner(coding_3, text_15, undefined);
let bits_81;
try { if ((bits_81 = scanner_80.scan(r)) === (-2)) {  return starved_70; } } catch (error) { throw p.fatal(16, id + 3, error); }
if (bits_81 > p.maxValueBits) { p.lacks(r, 17, id + 3, Infinity); }
const isNil_83 = true && nilLiteral_82.matches(r, bits_81);
if (isNil_83) units_78 = null; else {
units_78 = scanner_80.read(r, bits_81);
if (r.hasReplaced && units_78.includes("\ufffd")) p.replaced(r, id + 3, bits_81, scanner_80.coding, false);
const raw_85 = units_78;
try { units_78 = standardNumber_84.parse(raw_85, p.limits.numberDigits); } catch (error) { p.fault(r, 16, id + 3, error); return false; }
if (units_78 === undefined) { p.fail(r, 18, id + 3, raw_85, standardNumber_84); return false; }
}
r.pos += bits_81;
absentCount_66 = 0;
units_56 = units_78;
}
{
let found_86;
if ((found_86 = scope_64.take(r)) === (-2)) {  return starved_70; }
if (found_86 < 0) { p.fail(r, 12, id + 0, delimiters_63); return false; }
const start_88 = r.position;
chosen_87: {
tried_92: {
let found_95;
if ((found_95 = scope_94.peek(r)) === (-2)) {  return starved_70; }
if (found_95 < 0) {  p.fail(r, 21, id + 4, delimiters_93); marks.backtracks++;  break tried_92; }
const mark_90 = marks.open(r, start_88);
branch_91: {
let cash_96;
let found_97;
if ((found_97 = scope_94.take(r)) === (-2)) {  return starved_70; }
if (found_97 < 0) { p.fail(r, 21, id + 4, delimiters_93); break branch_91; }
marks.resolve(mark_90);
const scanner_98 = scope_64.scanner(coding_3, text_15, undefined);
let bits_99;
try { if ((bits_99 = scanner_98.scan(r)) === (-2)) {  return starved_70; } } catch (error) { throw p.fatal(22, id + 4, error); }
if (bits_99 > p.maxValueBits) { p.lacks(r, 23, id + 4, Infinity); }
cash_96 = scanner_98.read(r, bits_99);
if (r.hasReplaced && cash_96.includes("\ufffd")) p.replaced(r, id + 4, bits_99, scanner_98.coding, false);
const raw_101 = cash_96;
try { cash_96 = standardNumber_100.parse(raw_101, p.limits.numberDigits); } catch (error) { p.fault(r, 22, id + 4, error); break branch_91; }
if (cash_96 === undefined) { p.fail(r, 24, id + 4, raw_101, standardNumber_100); break branch_91; }
r.pos += bits_99;
cash_57 = cash_96;
marks.top = mark_90;
break chosen_87;
}
if (!p.back(r, 20, id + 0, mark_90)) return false;
cash_57 = undefined;
}
tried_104: {
const mark_102 = marks.last(r);
branch_103: {
let card_105;
let found_108;
if ((found_108 = scope_107.take(r)) === (-2)) {  return starved_70; }
if (found_108 < 0) { p.fail(r, 25, id + 5, delimiters_106); break branch_103; }
marks.resolve(mark_102);
{
let digits_113;
{
let digits_114;
let bits_116;
try { if ((bits_116 = pattern_115.match(r)) === (-2)) {  return starved_70; } } catch (error) { p.fault(r, 26, id + 6, error); break branch_103; }
if (bits_116 < 0) bits_116 = 0;
if (bits_116 > p.maxValueBits) { p.lacks(r, 27, id + 6, Infinity); }
digits_114 = text_15.read(r, bits_116, false);
if (r.hasReplaced && digits_114.includes("\ufffd")) p.replaced(r, id + 6, bits_116, text_15.coding, false);
r.pos += bits_116;
digits_113 = digits_114;
}
card_105 = { "digits": digits_113 };
}
card_58 = card_105;
marks.top = mark_102;
break chosen_87;
}
marks.top = mark_102;
if (!marks.isResolved(mark_102)) p.failChoice(r, 19, start_88);
return false;
}
}
absentCount_66 = 0;
}
{
let count_117 = 0;
tag_59 = [];
array_118: for (let ordinal_119 = 1; ordinal_119 <= 3; ordinal_119++) {
if (q.n > q.pauseAt + 16384) return starved_70;
index[depth + 1] = count_117 + 1;
const start_120 = r.position;
let found_126;
if ((found_126 = scope_64.take(r)) === (-2)) {  return starved_70; }
if (found_126 < 0) { p.fail(r, 12, id + 7, delimiters_63);   break; }
const at_121 = r.position;
const mark_122 = marks.open(r, start_120);
attempt_123: {
let tag_125;
let found_129;
if ((found_129 = scope_128.take(r)) === (-2)) {  return starved_70; }
if (found_129 < 0) { p.fail(r, 28, id + 7, delimiters_127); break attempt_123; }
const scanner_130 = scope_64.scanner(coding_3, text_15, undefined);
let bits_131;
try { if ((bits_131 = scanner_130.scan(r)) === (-2)) {  return starved_70; } } catch (error) { throw p.fatal(29, id + 7, error); }
if (bits_131 > p.maxValueBits) { p.lacks(r, 30, id + 7, Infinity); }
tag_125 = scanner_130.read(r, bits_131);
if (r.hasReplaced && tag_125.includes("\ufffd")) p.replaced(r, id + 7, bits_131, scanner_130.coding, false);
r.pos += bits_131;
marks.top = mark_122;
if (tag_125 !== undefined) { tag_59.push(tag_125); count_117++; }
absentCount_66 = 0;
continue array_118;
}
if (false || !p.back(r, 31, id + 7, mark_122)) return false;
absentCount_66 += 4 - ordinal_119;
r.seek(start_120);
break;
}
}
{
let count_133 = 0;
array_134: for (let ordinal_135 = 1; ordinal_135 <= 1; ordinal_135++) {
const start_136 = r.position;
let found_142;
if ((found_142 = scope_64.take(r)) === (-2)) {  return starved_70; }
if (found_142 < 0) { p.fail(r, 12, id + 8, delimiters_63);   break; }
const at_137 = r.position;
const mark_138 = marks.open(r, start_136);
for (let left_145 = absentCount_66; left_145 > 0; left_145--) {
const from = r.position;
let boundary_143;
if ((boundary_143 = scope_36.atBoundary(r)) === (-2)) {  return starved_70; }
if (boundary_143 >= 0) break;
let found_144;
if ((found_144 = scope_64.take(r)) === (-2)) {  return starved_70; }
if (r.position === from) break;
}
attempt_139: {
let note_141;
let found_148;
if ((found_148 = scope_147.take(r)) === (-2)) {  return starved_70; }
if (found_148 < 0) { p.fail(r, 32, id + 8, delimiters_146); break attempt_139; }
const scanner_149 = scope_64.scanner(coding_3, text_15, undefined);
let bits_150;
try { if ((bits_150 = scanner_149.scan(r)) === (-2)) {  return starved_70; } } catch (error) { throw p.fatal(33, id + 8, error); }
if (bits_150 > p.maxValueBits) { p.lacks(r, 34, id + 8, Infinity); }
note_141 = scanner_149.read(r, bits_150);
if (r.hasReplaced && note_141.includes("\ufffd")) p.replaced(r, id + 8, bits_150, scanner_149.coding, false);
r.pos += bits_150;
marks.top = mark_138;
if (note_141 !== undefined) { note_60 = note_141; count_133++; }
absentCount_66 = 0;
continue array_134;
}
if (false || !p.back(r, 35, id + 8, mark_138)) return false;
absentCount_66 += 2 - ordinal_135;
r.seek(start_136);
break;
}
}
}
{
let code_152;
let calculated_153;
try { calculated_153 = fn.upperCase(fn.substring(((sale_kept_31.kept0 ?? rt.retained.valueless(sale_kept_31.kept0, "item-name", undefined))), 1, 2)); } catch (error) { p.fault(r, 36, id + 9, error); return false; }
code_152 = calculated_153;
code_61 = code_152;
}
result = cash_57 !== undefined ? (note_60 !== undefined ? ({ "date": date_54, "item-name": item_name_55, "units": units_56, "cash": cash_57, "tag": tag_59, "note": note_60, "code": code_61 }) : { "date": date_54, "item-name": item_name_55, "units": units_56, "cash": cash_57, "tag": tag_59, "code": code_61 }) : note_60 !== undefined ? ({ "date": date_54, "item-name": item_name_55, "units": units_56, "card": card_58, "tag": tag_59, "note": note_60, "code": code_61 }) : { "date": date_54, "item-name": item_name_55, "units": units_56, "card": card_58, "tag": tag_59, "code": code_61 };
return result;
}
function* parse_sale_42(p, r, scope, id, depth, sale_kept_31) {
const q = p.events, marks = p.marks, variables = p.variables, index = p.index, slots = q.slots;
let result;
let date_154, item_name_155, units_156, cash_157, card_158, tag_159, note_160, code_161;
{
let delimiters_162;
try { delimiters_162 = delimiters_62.get((variables.constant(4))); } catch (error) { p.fault(r, 8, id + 0, error); return false; }
const scope_163 = scope_36.with(delimiters_162);
let isDue_164 = false;
let absentCount_165 = 0;
{
let date_166;
const scanner_167 = scope_163.scanner(coding_3, text_15, undefined);
let bits_168;
try { if ((bits_168 = scanner_167.scan(r)) === (-2)) do {  yield; } while ((bits_168 = scanner_167.scan(r)) === (-2)); } catch (error) { throw p.fatal(9, id + 1, error); }
if (bits_168 > p.maxValueBits) { p.lacks(r, 10, id + 1, Infinity); }
date_166 = scanner_167.read(r, bits_168);
if (r.hasReplaced && date_166.includes("\ufffd")) p.replaced(r, id + 1, bits_168, scanner_167.coding, false);
const raw_169 = date_166;
date_166 = textCalendar_71.parse(raw_169, p.limits.numberDigits);
if (date_166 === undefined) { p.fail(r, 11, id + 1, raw_169, textCalendar_71); return false; }
r.pos += bits_168;
absentCount_165 = 0;
isDue_164 = true;
date_154 = date_166;
}
{
let found_171;
if ((found_171 = scope_163.take(r)) === (-2)) do {  yield; } while ((found_171 = scope_163.take(r)) === (-2));
if (found_171 < 0) { p.fail(r, 12, id + 2, delimiters_162); return false; }
let item_name_170;
const scanner_172 = scope_163.scanner(coding_3, text_15, escapeScheme_75);
let bits_173;
try { if ((bits_173 = scanner_172.scan(r)) === (-2)) do {  yield; } while ((bits_173 = scanner_172.scan(r)) === (-2)); } catch (error) { throw p.fatal(13, id + 2, error); }
if (bits_173 < 0) { p.fail(r, 14, id + 2); return false; }
if (bits_173 > p.maxValueBits) { p.lacks(r, 15, id + 2, Infinity); }
item_name_170 = scanner_172.read(r, bits_173);
if (r.hasReplaced && item_name_170.includes("\ufffd")) p.replaced(r, id + 2, bits_173, scanner_172.coding, false);
r.pos += bits_173;
sale_kept_31.kept0 = item_name_170;
absentCount_165 = 0;
item_name_155 = item_name_170;
}
{
let found_175;
if ((found_175 = scope_163.take(r)) === (-2)) do {  yield; } while ((found_175 = scope_163.take(r)) === (-2));
if (found_175 < 0) { p.fail(r, 12, id + 3, delimiters_162); return false; }
let units_174;
const scanner_176 = scope_163.scanner(coding_3, text_15, undefined);
let bits_177;
try { if ((bits_177 = scanner_176.scan(r)) === (-2)) do {  yield; } while ((bits_177 = scanner_176.scan(r)) === (-2)); } catch (error) { throw p.fatal(16, id + 3, error); }
if (bits_177 > p.maxValueBits) { p.lacks(r, 17, id + 3, Infinity); }
const isNil_178 = true && nilLiteral_82.matches(r, bits_177);
if (isNil_178) units_174 = null; else {
units_174 = scanner_176.read(r, bits_177);
if (r.hasReplaced && units_174.includes("\ufffd")) p.replaced(r, id + 3, bits_177, scanner_176.coding, false);
const raw_179 = units_174;
try { units_174 = standardNumber_84.parse(raw_179, p.limits.numberDigits); } catch (error) { p.fault(r, 16, id + 3, error); return false; }
if (units_174 === undefined) { p.fail(r, 18, id + 3, raw_179, standardNumber_84); return false; }
}
r.pos += bits_177;
absentCount_165 = 0;
units_156 = units_174;
}
{
let found_180;
if ((found_180 = scope_163.take(r)) === (-2)) do {  yield; } while ((found_180 = scope_163.take(r)) === (-2));
if (found_180 < 0) { p.fail(r, 12, id + 0, delimiters_162); return false; }
const start_182 = r.position;
chosen_181: {
tried_186: {
let found_187;
if ((found_187 = scope_94.peek(r)) === (-2)) do {  yield; } while ((found_187 = scope_94.peek(r)) === (-2));
if (found_187 < 0) {  p.fail(r, 21, id + 4, delimiters_93); marks.backtracks++;  break tried_186; }
const mark_184 = marks.open(r, start_182);
branch_185: {
let cash_188;
let found_189;
if ((found_189 = scope_94.take(r)) === (-2)) do {  yield; } while ((found_189 = scope_94.take(r)) === (-2));
if (found_189 < 0) { p.fail(r, 21, id + 4, delimiters_93); break branch_185; }
marks.resolve(mark_184);
const scanner_190 = scope_163.scanner(coding_3, text_15, undefined);
let bits_191;
try { if ((bits_191 = scanner_190.scan(r)) === (-2)) do {  yield; } while ((bits_191 = scanner_190.scan(r)) === (-2)); } catch (error) { throw p.fatal(22, id + 4, error); }
if (bits_191 > p.maxValueBits) { p.lacks(r, 23, id + 4, Infinity); }
cash_188 = scanner_190.read(r, bits_191);
if (r.hasReplaced && cash_188.includes("\ufffd")) p.replaced(r, id + 4, bits_191, scanner_190.coding, false);
const raw_192 = cash_188;
try { cash_188 = standardNumber_100.parse(raw_192, p.limits.numberDigits); } catch (error) { p.fault(r, 22, id + 4, error); break branch_185; }
if (cash_188 === undefined) { p.fail(r, 24, id + 4, raw_192, standardNumber_100); break branch_185; }
r.pos += bits_191;
cash_157 = cash_188;
marks.top = mark_184;
break chosen_181;
}
if (!p.back(r, 20, id + 0, mark_184)) return false;
cash_157 = undefined;
}
tried_195: {
const mark_193 = marks.last(r);
branch_194: {
let card_196;
let found_197;
if ((found_197 = scope_107.take(r)) === (-2)) do {  yield; } while ((found_197 = scope_107.take(r)) === (-2));
if (found_197 < 0) { p.fail(r, 25, id + 5, delimiters_106); break branch_194; }
marks.resolve(mark_193);
{
let digits_202;
{
let digits_203;
let bits_204;
try { if ((bits_204 = pattern_115.match(r)) === (-2)) do {  yield; } while ((bits_204 = pattern_115.match(r)) === (-2)); } catch (error) { p.fault(r, 26, id + 6, error); break branch_194; }
if (bits_204 < 0) bits_204 = 0;
if (bits_204 > p.maxValueBits) { p.lacks(r, 27, id + 6, Infinity); }
digits_203 = text_15.read(r, bits_204, false);
if (r.hasReplaced && digits_203.includes("\ufffd")) p.replaced(r, id + 6, bits_204, text_15.coding, false);
r.pos += bits_204;
digits_202 = digits_203;
}
card_196 = { "digits": digits_202 };
}
card_158 = card_196;
marks.top = mark_193;
break chosen_181;
}
marks.top = mark_193;
if (!marks.isResolved(mark_193)) p.failChoice(r, 19, start_182);
return false;
}
}
absentCount_165 = 0;
}
{
let count_205 = 0;
tag_159 = [];
array_206: for (let ordinal_207 = 1; ordinal_207 <= 3; ordinal_207++) {
if (q.n > q.pauseAt) yield 1;
index[depth + 1] = count_205 + 1;
const start_208 = r.position;
let found_214;
if ((found_214 = scope_163.take(r)) === (-2)) do {  yield; } while ((found_214 = scope_163.take(r)) === (-2));
if (found_214 < 0) { p.fail(r, 12, id + 7, delimiters_162);   break; }
const at_209 = r.position;
const mark_210 = marks.open(r, start_208);
attempt_211: {
let tag_213;
let found_215;
if ((found_215 = scope_128.take(r)) === (-2)) do {  yield; } while ((found_215 = scope_128.take(r)) === (-2));
if (found_215 < 0) { p.fail(r, 28, id + 7, delimiters_127); break attempt_211; }
const scanner_216 = scope_163.scanner(coding_3, text_15, undefined);
let bits_217;
try { if ((bits_217 = scanner_216.scan(r)) === (-2)) do {  yield; } while ((bits_217 = scanner_216.scan(r)) === (-2)); } catch (error) { throw p.fatal(29, id + 7, error); }
if (bits_217 > p.maxValueBits) { p.lacks(r, 30, id + 7, Infinity); }
tag_213 = scanner_216.read(r, bits_217);
if (r.hasReplaced && tag_213.includes("\ufffd")) p.replaced(r, id + 7, bits_217, scanner_216.coding, false);
r.pos += bits_217;
marks.top = mark_210;
if (tag_213 !== undefined) { tag_159.push(tag_213); count_205++; }
absentCount_165 = 0;
continue array_206;
}
if (false || !p.back(r, 31, id + 7, mark_210)) return false;
absentCount_165 += 4 - ordinal_207;
r.seek(start_208);
break;
}
}
{
let count_219 = 0;
array_220: for (let ordinal_221 = 1; ordinal_221 <= 1; ordinal_221++) {
const start_222 = r.position;
let found_228;
if ((found_228 = scope_163.take(r)) === (-2)) do {  yield; } while ((found_228 = scope_163.take(r)) === (-2));
if (found_228 < 0) { p.fail(r, 12, id + 8, delimiters_162);   break; }
const at_223 = r.position;
const mark_224 = marks.open(r, start_222);
for (let left_231 = absentCount_165; left_231 > 0; left_231--) {
const from = r.position;
let boundary_229;
if ((boundary_229 = scope_36.atBoundary(r)) === (-2)) do {  yield; } while ((boundary_229 = scope_36.atBoundary(r)) === (-2));
if (boundary_229 >= 0) break;
let found_230;
if ((found_230 = scope_163.take(r)) === (-2)) do {  yield; } while ((found_230 = scope_163.take(r)) === (-2));
if (r.position === from) break;
}
attempt_225: {
let note_227;
let found_232;
if ((found_232 = scope_147.take(r)) === (-2)) do {  yield; } while ((found_232 = scope_147.take(r)) === (-2));
if (found_232 < 0) { p.fail(r, 32, id + 8, delimiters_146); break attempt_225; }
const scanner_233 = scope_163.scanner(coding_3, text_15, undefined);
let bits_234;
try { if ((bits_234 = scanner_233.scan(r)) === (-2)) do {  yield; } while ((bits_234 = scanner_233.scan(r)) === (-2)); } catch (error) { throw p.fatal(33, id + 8, error); }
if (bits_234 > p.maxValueBits) { p.lacks(r, 34, id + 8, Infinity); }
note_227 = scanner_233.read(r, bits_234);
if (r.hasReplaced && note_227.includes("\ufffd")) p.replaced(r, id + 8, bits_234, scanner_233.coding, false);
r.pos += bits_234;
marks.top = mark_224;
if (note_227 !== undefined) { note_160 = note_227; count_219++; }
absentCount_165 = 0;
continue array_220;
}
if (false || !p.back(r, 35, id + 8, mark_224)) return false;
absentCount_165 += 2 - ordinal_221;
r.seek(start_222);
break;
}
}
}
{
let code_236;
let calculated_237;
try { calculated_237 = fn.upperCase(fn.substring(((sale_kept_31.kept0 ?? rt.retained.valueless(sale_kept_31.kept0, "item-name", undefined))), 1, 2)); } catch (error) { p.fault(r, 36, id + 9, error); return false; }
code_236 = calculated_237;
code_161 = code_236;
}
result = cash_157 !== undefined ? (note_160 !== undefined ? ({ "date": date_154, "item-name": item_name_155, "units": units_156, "cash": cash_157, "tag": tag_159, "note": note_160, "code": code_161 }) : { "date": date_154, "item-name": item_name_155, "units": units_156, "cash": cash_157, "tag": tag_159, "code": code_161 }) : note_160 !== undefined ? ({ "date": date_154, "item-name": item_name_155, "units": units_156, "card": card_158, "tag": tag_159, "note": note_160, "code": code_161 }) : { "date": date_154, "item-name": item_name_155, "units": units_156, "card": card_158, "tag": tag_159, "code": code_161 };
return result;
}
return { "sites": sites_53, "arrayDepth": 2, "textEncoding": "UTF-8", "encodings": { "usual": "UTF-8", "others": {  } }, "run": function* parse(p) {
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
let found_49;
if ((found_49 = scope_33.peek(r)) === (-2)) do {  yield; } while ((found_49 = scope_33.peek(r)) === (-2));
if (found_49 < 0) {  p.fail(r, 4, 2, delimiters_32); marks.backtracks++; if (false) return false; break; }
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
let found_50;
if ((found_50 = scope_5.take(r)) === (-2)) do {  yield; } while ((found_50 = scope_5.take(r)) === (-2));
if (found_50 < 0) { p.fail(r, 6, 0, delimiters_4); return false; }
{ const n = q.n; slots[n] = 4; slots[n + 1] = shop_2; q.n = n + 2; }
let end_52;
if ((end_52 = p.atEnd()) === (-2)) do {  yield; } while ((end_52 = p.atEnd()) === (-2));
if (end_52 < 0) { p.fail(r, 7, 0); return false; }
return true;
} };
}], [{ "records": [0], "objects": false, "validate": true, "positions": true, "repeat": true, "general": true }, function (rt, plugIns) {
"use strict";
const fn = rt.fn;
const sites_167 = [["LEFT_OVER_DATA", "a message consumes no data, so data is left over", "shop.dfdl.xsd", 17], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 20], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 20], ["INVALID_VALUE", "xs:int", "shop.dfdl.xsd", 20], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 20], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 21], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 28], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 29], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 29], ["INVALID_VALUE", "xs:date", "shop.dfdl.xsd", 29], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 28], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 30], ["DELIMITER_NOT_FOUND", "the escape block has no end", "shop.dfdl.xsd", 30], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 30], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 35], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 35], ["INVALID_VALUE", "xs:long", "shop.dfdl.xsd", 35], ["NO_MATCHING_BRANCH", "no branch of the choice matches", "shop.dfdl.xsd", 36], ["EXPRESSION_FAILED", "a branch of the choice", "shop.dfdl.xsd", 36], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 37], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 37], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 37], ["INVALID_VALUE", "xs:decimal", "shop.dfdl.xsd", 37], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 38], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 41], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 41], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 46], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 46], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 46], ["EXPRESSION_FAILED", "an occurrence of tag", "shop.dfdl.xsd", 46], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 47], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 47], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 47], ["EXPRESSION_FAILED", "an occurrence of note", "shop.dfdl.xsd", 47], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 49], ["EXPRESSION_FAILED", "an occurrence of sale", "shop.dfdl.xsd", 21], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 17], ["LEFT_OVER_DATA", "data is left over", "shop.dfdl.xsd", 17]];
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
const delimiters_145 = rt.factories.delimiters({ "kind": "initiator", "literals": "?", "coding": coding_8, "ignoreCase": false, "mustHaveLength": false }, plugIns);
const scope_146 = scope_0.with(delimiters_145);
const scope_156 = scope_0.with(delimiters_41);
return { "sites": sites_167, "arrayDepth": 2, "textEncoding": "UTF-8", "encodings": { "usual": "UTF-8", "others": {  } }, "run": function* parse(p, repeat) {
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
const from_165 = r.position;
p.spans.mark(r, 0, "open", from_165, undefined);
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
const from_160 = r.position;
p.spans.mark(r, 2, "open", from_160, index[1]);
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
let count_130 = 0;
array_131: for (let ordinal_132 = 1; ordinal_132 <= 1; ordinal_132++) {
const start_133 = r.position;
const from_140 = r.position;
let found_139;
if ((found_139 = scope_49.take(r)) === (-2)) do {  yield; } while ((found_139 = scope_49.take(r)) === (-2));
p.spans.framing(r, 2, "separator", from_140);
if (found_139 < 0) { p.fail(r, 10, 10, delimiters_48);   break; }
const at_134 = r.position;
const mark_135 = marks.open(r, start_133);
for (let left_144 = absentCount_51; left_144 > 0; left_144--) {
const from = r.position;
let boundary_141;
if ((boundary_141 = scope_42.atBoundary(r)) === (-2)) do {  yield; } while ((boundary_141 = scope_42.atBoundary(r)) === (-2));
if (boundary_141 >= 0) break;
const from_143 = r.position;
let found_142;
if ((found_142 = scope_49.take(r)) === (-2)) do {  yield; } while ((found_142 = scope_49.take(r)) === (-2));
p.spans.framing(r, 2, "separator", from_143);
if (r.position === from) break;
}
attempt_136: {
let note_138;
const from_151 = r.position;
p.spans.mark(r, 10, "open", from_151, undefined);
const from_148 = r.position;
let found_147;
if ((found_147 = scope_146.take(r)) === (-2)) do {  yield; } while ((found_147 = scope_146.take(r)) === (-2));
p.spans.framing(r, 10, "initiator", from_148);
if (found_147 < 0) { p.fail(r, 30, 10, delimiters_145); break attempt_136; }
const scanner_149 = scope_49.scanner(coding_8, text_18, undefined);
let bits_150;
try { if ((bits_150 = scanner_149.scan(r)) === (-2)) do {  yield; } while ((bits_150 = scanner_149.scan(r)) === (-2)); } catch (error) { throw p.fatal(31, 10, error); }
if (bits_150 > p.maxValueBits) { p.lacks(r, 32, 10, Infinity); }
p.spans.content(r, 10, bits_150, text_18);
note_138 = scanner_149.read(r, bits_150);
if (r.hasReplaced && note_138.includes("\ufffd")) p.replaced(r, 10, bits_150, scanner_149.coding, false);
r.pos += bits_150;
if (note_138 !== undefined) {
{ const n = q.n; slots[n] = 82; slots[n + 1] = note_138; q.n = n + 2; }
}
p.spans.mark(r, 10, "close", from_151, undefined);
marks.top = mark_135;
if (note_138 !== undefined) {  count_130++; }
absentCount_51 = 0;
continue array_131;
}
if (false || !p.back(r, 33, 10, mark_135)) break attempt_33;
absentCount_51 += 2 - ordinal_132;
r.seek(start_133); p.spans.mark(r, 2, "rewind", start_133);
break;
}
}
}
{
let code_153;
const from_155 = r.position;
p.spans.mark(r, 11, "open", from_155, undefined);
let calculated_154;
try { calculated_154 = fn.upperCase(fn.substring(((sale_kept_36.kept0 ?? rt.retained.valueless(sale_kept_36.kept0, "item-name", undefined))), 1, 2)); } catch (error) { p.fault(r, 34, 11, error); break attempt_33; }
code_153 = calculated_154;
{ const n = q.n; slots[n] = 90; slots[n + 1] = code_153; q.n = n + 2; }
p.spans.mark(r, 11, "close", from_155, undefined);
}
sale_35 = true;
}
const from_158 = r.position;
let found_157;
if ((found_157 = scope_156.take(r)) === (-2)) do {  yield; } while ((found_157 = scope_156.take(r)) === (-2));
p.spans.framing(r, 2, "terminator", from_158);
if (found_157 < 0) { p.fail(r, 5, 2, delimiters_41); break attempt_33; }
{ const n = q.n; slots[n] = 17; slots[n + 1] = undefined; q.n = n + 2; }
p.spans.mark(r, 2, "close", from_160, index[1]);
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
const from_163 = r.position;
let found_162;
if ((found_162 = scope_10.take(r)) === (-2)) do {  yield; } while ((found_162 = scope_10.take(r)) === (-2));
p.spans.framing(r, 0, "terminator", from_163);
if (found_162 < 0) { p.fail(r, 36, 0, delimiters_9); return false; }
{ const n = q.n; slots[n] = 1; slots[n + 1] = undefined; q.n = n + 2; }
p.spans.mark(r, 0, "close", from_165, undefined);
if (!repeat) {
let end_166;
if ((end_166 = p.atEnd()) === (-2)) do {  yield; } while ((end_166 = p.atEnd()) === (-2));
if (end_166 < 0) { p.fail(r, 37, 0); return false; }
return true;
}
if (r.position === start_5) { p.fail(r, 0, 0); return false; }
}
} };
}], [{ "records": [0], "objects": false, "validate": true, "recover": [2], "repeat": false }, function (rt, plugIns) {
"use strict";
const fn = rt.fn;
const sites_63 = [["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 20], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 20], ["INVALID_VALUE", "xs:int", "shop.dfdl.xsd", 20], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 20], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 17], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 21], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 21], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 28], ["EXPRESSION_FAILED", "an occurrence of sale", "shop.dfdl.xsd", 21], ["LEFT_OVER_DATA", "data is left over", "shop.dfdl.xsd", 17], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 29], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 29], ["INVALID_VALUE", "xs:date", "shop.dfdl.xsd", 29], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 28], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 30], ["DELIMITER_NOT_FOUND", "the escape block has no end", "shop.dfdl.xsd", 30], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 30], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 35], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 35], ["INVALID_VALUE", "xs:long", "shop.dfdl.xsd", 35], ["NO_MATCHING_BRANCH", "no branch of the choice matches", "shop.dfdl.xsd", 36], ["EXPRESSION_FAILED", "a branch of the choice", "shop.dfdl.xsd", 36], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 37], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 37], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 37], ["INVALID_VALUE", "xs:decimal", "shop.dfdl.xsd", 37], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 38], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 41], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 41], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 46], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 46], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 46], ["EXPRESSION_FAILED", "an occurrence of tag", "shop.dfdl.xsd", 46], ["DELIMITER_NOT_FOUND", "", "shop.dfdl.xsd", 47], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 47], ["UNEXPECTED_END", "the element", "shop.dfdl.xsd", 47], ["EXPRESSION_FAILED", "an occurrence of note", "shop.dfdl.xsd", 47], ["EXPRESSION_FAILED", "", "shop.dfdl.xsd", 49]];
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
const starved_71 = rt.starved;
const textCalendar_72 = rt.factories.textCalendar({ "type": "date", "minValidYear": "0", "maxValidYear": "9999", "calendarPatternKind": "explicit", "calendarPattern": "yyyyMMdd", "calendarCheckPolicy": "strict", "calendarTimeZone": "", "calendarObserveDST": "yes", "calendarFirstDayOfWeek": "Sunday", "calendarDaysInFirstWeek": "4", "calendarCenturyStart": "53", "calendarLanguage": "en" }, plugIns);
const facets_78 = rt.facetCheck("string", { "maxLength": 5 });
const nilLiteral_83 = rt.factories.nilLiteral({ "nilKind": "literalValue", "nilValue": "-", "ignoreCase": false, "text": text_13 }, plugIns);
const standardNumber_85 = rt.factories.standardNumber({ "type": "long", "textStandardBase": "10", "textNumberPattern": "#,##0.###;-#,##0.###", "textNumberCheckPolicy": "lax", "decimalSigned": "yes", "textNumberRounding": "explicit", "textNumberRoundingMode": "roundHalfEven", "textNumberRoundingIncrement": "0", "textStandardInfinityRep": "Inf", "textStandardNaNRep": "NaN", "textStandardZeroRep": "", "ignoreCase": "no", "textStandardDecimalSeparator": ".", "textStandardGroupingSeparator": ",", "textStandardExponentRep": "E" }, plugIns);
const delimiters_95 = rt.factories.delimiters({ "kind": "initiator", "literals": "$", "coding": coding_3, "ignoreCase": false, "mustHaveLength": true }, plugIns);
const scope_96 = scope_0.with(delimiters_95);
const standardNumber_100 = rt.factories.standardNumber({ "type": "decimal", "textStandardBase": "10", "textNumberPattern": "0.00", "textNumberCheckPolicy": "lax", "decimalSigned": "yes", "textNumberRounding": "explicit", "textNumberRoundingMode": "roundHalfEven", "textNumberRoundingIncrement": "0", "textStandardInfinityRep": "Inf", "textStandardNaNRep": "NaN", "textStandardZeroRep": "", "ignoreCase": "no", "textStandardDecimalSeparator": ".", "textStandardGroupingSeparator": ",", "textStandardExponentRep": "E" }, plugIns);
const delimiters_106 = rt.factories.delimiters({ "kind": "initiator", "literals": "*", "coding": coding_3, "ignoreCase": false, "mustHaveLength": true }, plugIns);
const scope_107 = scope_0.with(delimiters_106);
const pattern_114 = rt.factories.pattern({ "source": "\\d+", "coding": coding_3 }, plugIns);
const delimiters_126 = rt.factories.delimiters({ "kind": "initiator", "literals": "+", "coding": coding_3, "ignoreCase": false, "mustHaveLength": false }, plugIns);
const scope_127 = scope_0.with(delimiters_126);
const delimiters_145 = rt.factories.delimiters({ "kind": "initiator", "literals": "?", "coding": coding_3, "ignoreCase": false, "mustHaveLength": false }, plugIns);
const scope_146 = scope_0.with(delimiters_145);
function parse_sale_46(p, r, scope, id, depth, sale_kept_36) {
const q = p.events, marks = p.marks, variables = p.variables, index = p.index, slots = q.slots;
let result;
{
let delimiters_64;
try { delimiters_64 = delimiters_57.get((variables.constant(4))); } catch (error) { p.fault(r, 7, id + 0, error); return false; }
const scope_65 = scope_41.with(delimiters_64);
let isDue_66 = false;
let absentCount_67 = 0;
{
let date_68;
const scanner_69 = scope_65.scanner(coding_3, text_13, undefined);
let bits_70;
try { if ((bits_70 = scanner_69.scan(r)) === (-2)) {  return starved_71; } } catch (error) { throw p.fatal(10, id + 1, error); }
if (bits_70 > p.maxValueBits) { p.lacks(r, 11, id + 1, Infinity); }
date_68 = scanner_69.read(r, bits_70);
if (r.hasReplaced && date_68.includes("\ufffd")) p.replaced(r, id + 1, bits_70, scanner_69.coding, false);
const raw_73 = date_68;
date_68 = textCalendar_72.parse(raw_73, p.limits.numberDigits);
if (date_68 === undefined) { p.fail(r, 12, id + 1, raw_73, textCalendar_72); return false; }
r.pos += bits_70;
{ const n = q.n; slots[n] = id * 8 + 10; slots[n + 1] = date_68; q.n = n + 2; }
absentCount_67 = 0;
isDue_66 = true;
}
{
let found_75;
if ((found_75 = scope_65.take(r)) === (-2)) {  return starved_71; }
if (found_75 < 0) { p.fail(r, 13, id + 2, delimiters_64); return false; }
let item_name_74;
const scanner_76 = scope_65.scanner(coding_3, text_13, escapeScheme_56);
let bits_77;
try { if ((bits_77 = scanner_76.scan(r)) === (-2)) {  return starved_71; } } catch (error) { throw p.fatal(14, id + 2, error); }
if (bits_77 < 0) { p.fail(r, 15, id + 2); return false; }
if (bits_77 > p.maxValueBits) { p.lacks(r, 16, id + 2, Infinity); }
item_name_74 = scanner_76.read(r, bits_77);
if (r.hasReplaced && item_name_74.includes("\ufffd")) p.replaced(r, id + 2, bits_77, scanner_76.coding, false);
r.pos += bits_77;
sale_kept_36.kept0 = item_name_74;
p.validate(14, id + 2, item_name_74, facets_78);
{ const n = q.n; slots[n] = id * 8 + 18; slots[n + 1] = item_name_74; q.n = n + 2; }
absentCount_67 = 0;
}
{
let found_80;
if ((found_80 = scope_65.take(r)) === (-2)) {  return starved_71; }
if (found_80 < 0) { p.fail(r, 13, id + 3, delimiters_64); return false; }
let units_79;
const scanner_81 = scope_65.scanner(coding_3, text_13, undefined);
let bits_82;
try { if ((bits_82 = scanner_81.scan(r)) === (-2)) {  return starved_71; } } catch (error) { throw p.fatal(17, id + 3, error); }
if (bits_82 > p.maxValueBits) { p.lacks(r, 18, id + 3, Infinity); }
const isNil_84 = true && nilLiteral_83.matches(r, bits_82);
if (isNil_84) units_79 = null; else {
units_79 = scanner_81.read(r, bits_82);
if (r.hasReplaced && units_79.includes("\ufffd")) p.replaced(r, id + 3, bits_82, scanner_81.coding, false);
const raw_86 = units_79;
try { units_79 = standardNumber_85.parse(raw_86, p.limits.numberDigits); } catch (error) { p.fault(r, 17, id + 3, error); return false; }
if (units_79 === undefined) { p.fail(r, 19, id + 3, raw_86, standardNumber_85); return false; }
}
r.pos += bits_82;
{ const n = q.n; slots[n] = id * 8 + 26; slots[n + 1] = units_79; q.n = n + 2; }
absentCount_67 = 0;
}
{
let found_87;
if ((found_87 = scope_65.take(r)) === (-2)) {  return starved_71; }
if (found_87 < 0) { p.fail(r, 13, id + 0, delimiters_64); return false; }
const start_89 = r.position;
chosen_88: {
tried_93: {
const mark_91 = marks.open(r, start_89);
branch_92: {
let cash_94;
let found_97;
if ((found_97 = scope_96.take(r)) === (-2)) {  return starved_71; }
if (found_97 < 0) { p.fail(r, 22, id + 4, delimiters_95); break branch_92; }
marks.resolve(mark_91);
const scanner_98 = scope_65.scanner(coding_3, text_13, undefined);
let bits_99;
try { if ((bits_99 = scanner_98.scan(r)) === (-2)) {  return starved_71; } } catch (error) { throw p.fatal(23, id + 4, error); }
if (bits_99 > p.maxValueBits) { p.lacks(r, 24, id + 4, Infinity); }
cash_94 = scanner_98.read(r, bits_99);
if (r.hasReplaced && cash_94.includes("\ufffd")) p.replaced(r, id + 4, bits_99, scanner_98.coding, false);
const raw_101 = cash_94;
try { cash_94 = standardNumber_100.parse(raw_101, p.limits.numberDigits); } catch (error) { p.fault(r, 23, id + 4, error); break branch_92; }
if (cash_94 === undefined) { p.fail(r, 25, id + 4, raw_101, standardNumber_100); break branch_92; }
r.pos += bits_99;
{ const n = q.n; slots[n] = id * 8 + 34; slots[n + 1] = cash_94; q.n = n + 2; }
marks.top = mark_91;
break chosen_88;
}
if (!p.back(r, 21, id + 0, mark_91)) return false;
}
tried_104: {
const mark_102 = marks.last(r);
branch_103: {
let card_105;
let found_108;
if ((found_108 = scope_107.take(r)) === (-2)) {  return starved_71; }
if (found_108 < 0) { p.fail(r, 26, id + 5, delimiters_106); break branch_103; }
marks.resolve(mark_102);
{ const n = q.n; slots[n] = id * 8 + 40; slots[n + 1] = undefined; q.n = n + 2; }
{
{
let digits_113;
let bits_115;
try { if ((bits_115 = pattern_114.match(r)) === (-2)) {  return starved_71; } } catch (error) { p.fault(r, 27, id + 6, error); break branch_103; }
if (bits_115 < 0) bits_115 = 0;
if (bits_115 > p.maxValueBits) { p.lacks(r, 28, id + 6, Infinity); }
digits_113 = text_13.read(r, bits_115, false);
if (r.hasReplaced && digits_113.includes("\ufffd")) p.replaced(r, id + 6, bits_115, text_13.coding, false);
r.pos += bits_115;
{ const n = q.n; slots[n] = id * 8 + 50; slots[n + 1] = digits_113; q.n = n + 2; }
}
card_105 = true;
}
{ const n = q.n; slots[n] = id * 8 + 41; slots[n + 1] = undefined; q.n = n + 2; }
marks.top = mark_102;
break chosen_88;
}
marks.top = mark_102;
if (!marks.isResolved(mark_102)) p.failChoice(r, 20, start_89);
return false;
}
}
absentCount_67 = 0;
}
{
let count_116 = 0;
array_117: for (let ordinal_118 = 1; ordinal_118 <= 3; ordinal_118++) {
if (q.n > q.pauseAt + 16384) return starved_71;
index[depth + 1] = count_116 + 1;
const start_119 = r.position;
let found_125;
if ((found_125 = scope_65.take(r)) === (-2)) {  return starved_71; }
if (found_125 < 0) { p.fail(r, 13, id + 7, delimiters_64);   break; }
const at_120 = r.position;
const mark_121 = marks.open(r, start_119);
attempt_122: {
let tag_124;
let found_128;
if ((found_128 = scope_127.take(r)) === (-2)) {  return starved_71; }
if (found_128 < 0) { p.fail(r, 29, id + 7, delimiters_126); break attempt_122; }
const scanner_129 = scope_65.scanner(coding_3, text_13, undefined);
let bits_130;
try { if ((bits_130 = scanner_129.scan(r)) === (-2)) {  return starved_71; } } catch (error) { throw p.fatal(30, id + 7, error); }
if (bits_130 > p.maxValueBits) { p.lacks(r, 31, id + 7, Infinity); }
tag_124 = scanner_129.read(r, bits_130);
if (r.hasReplaced && tag_124.includes("\ufffd")) p.replaced(r, id + 7, bits_130, scanner_129.coding, false);
r.pos += bits_130;
if (tag_124 !== undefined) {
{ const n = q.n; slots[n] = id * 8 + 58; slots[n + 1] = tag_124; q.n = n + 2; }
}
marks.top = mark_121;
if (tag_124 !== undefined) {  count_116++; }
absentCount_67 = 0;
continue array_117;
}
if (false || !p.back(r, 32, id + 7, mark_121)) return false;
absentCount_67 += 4 - ordinal_118;
r.seek(start_119);
break;
}
if (count_116 === 0) { const n = q.n; slots[n] = id * 8 + 59; slots[n + 1] = undefined; q.n = n + 2; }
}
{
let count_132 = 0;
array_133: for (let ordinal_134 = 1; ordinal_134 <= 1; ordinal_134++) {
const start_135 = r.position;
let found_141;
if ((found_141 = scope_65.take(r)) === (-2)) {  return starved_71; }
if (found_141 < 0) { p.fail(r, 13, id + 8, delimiters_64);   break; }
const at_136 = r.position;
const mark_137 = marks.open(r, start_135);
for (let left_144 = absentCount_67; left_144 > 0; left_144--) {
const from = r.position;
let boundary_142;
if ((boundary_142 = scope_41.atBoundary(r)) === (-2)) {  return starved_71; }
if (boundary_142 >= 0) break;
let found_143;
if ((found_143 = scope_65.take(r)) === (-2)) {  return starved_71; }
if (r.position === from) break;
}
attempt_138: {
let note_140;
let found_147;
if ((found_147 = scope_146.take(r)) === (-2)) {  return starved_71; }
if (found_147 < 0) { p.fail(r, 33, id + 8, delimiters_145); break attempt_138; }
const scanner_148 = scope_65.scanner(coding_3, text_13, undefined);
let bits_149;
try { if ((bits_149 = scanner_148.scan(r)) === (-2)) {  return starved_71; } } catch (error) { throw p.fatal(34, id + 8, error); }
if (bits_149 > p.maxValueBits) { p.lacks(r, 35, id + 8, Infinity); }
note_140 = scanner_148.read(r, bits_149);
if (r.hasReplaced && note_140.includes("\ufffd")) p.replaced(r, id + 8, bits_149, scanner_148.coding, false);
r.pos += bits_149;
if (note_140 !== undefined) {
{ const n = q.n; slots[n] = id * 8 + 66; slots[n + 1] = note_140; q.n = n + 2; }
}
marks.top = mark_137;
if (note_140 !== undefined) {  count_132++; }
absentCount_67 = 0;
continue array_133;
}
if (false || !p.back(r, 36, id + 8, mark_137)) return false;
absentCount_67 += 2 - ordinal_134;
r.seek(start_135);
break;
}
}
}
{
let code_151;
let calculated_152;
try { calculated_152 = fn.upperCase(fn.substring(((sale_kept_36.kept0 ?? rt.retained.valueless(sale_kept_36.kept0, "item-name", undefined))), 1, 2)); } catch (error) { p.fault(r, 37, id + 9, error); return false; }
code_151 = calculated_152;
{ const n = q.n; slots[n] = id * 8 + 74; slots[n + 1] = code_151; q.n = n + 2; }
}
result = true;
return result;
}
function* parse_sale_47(p, r, scope, id, depth, sale_kept_36) {
const q = p.events, marks = p.marks, variables = p.variables, index = p.index, slots = q.slots;
let result;
{
let delimiters_153;
try { delimiters_153 = delimiters_57.get((variables.constant(4))); } catch (error) { p.fault(r, 7, id + 0, error); return false; }
const scope_154 = scope_41.with(delimiters_153);
let isDue_155 = false;
let absentCount_156 = 0;
{
let date_157;
const scanner_158 = scope_154.scanner(coding_3, text_13, undefined);
let bits_159;
try { if ((bits_159 = scanner_158.scan(r)) === (-2)) do {  yield; } while ((bits_159 = scanner_158.scan(r)) === (-2)); } catch (error) { throw p.fatal(10, id + 1, error); }
if (bits_159 > p.maxValueBits) { p.lacks(r, 11, id + 1, Infinity); }
date_157 = scanner_158.read(r, bits_159);
if (r.hasReplaced && date_157.includes("\ufffd")) p.replaced(r, id + 1, bits_159, scanner_158.coding, false);
const raw_160 = date_157;
date_157 = textCalendar_72.parse(raw_160, p.limits.numberDigits);
if (date_157 === undefined) { p.fail(r, 12, id + 1, raw_160, textCalendar_72); return false; }
r.pos += bits_159;
{ const n = q.n; slots[n] = id * 8 + 10; slots[n + 1] = date_157; q.n = n + 2; }
absentCount_156 = 0;
isDue_155 = true;
}
{
let found_162;
if ((found_162 = scope_154.take(r)) === (-2)) do {  yield; } while ((found_162 = scope_154.take(r)) === (-2));
if (found_162 < 0) { p.fail(r, 13, id + 2, delimiters_153); return false; }
let item_name_161;
const scanner_163 = scope_154.scanner(coding_3, text_13, escapeScheme_56);
let bits_164;
try { if ((bits_164 = scanner_163.scan(r)) === (-2)) do {  yield; } while ((bits_164 = scanner_163.scan(r)) === (-2)); } catch (error) { throw p.fatal(14, id + 2, error); }
if (bits_164 < 0) { p.fail(r, 15, id + 2); return false; }
if (bits_164 > p.maxValueBits) { p.lacks(r, 16, id + 2, Infinity); }
item_name_161 = scanner_163.read(r, bits_164);
if (r.hasReplaced && item_name_161.includes("\ufffd")) p.replaced(r, id + 2, bits_164, scanner_163.coding, false);
r.pos += bits_164;
sale_kept_36.kept0 = item_name_161;
p.validate(14, id + 2, item_name_161, facets_78);
{ const n = q.n; slots[n] = id * 8 + 18; slots[n + 1] = item_name_161; q.n = n + 2; }
absentCount_156 = 0;
}
{
let found_166;
if ((found_166 = scope_154.take(r)) === (-2)) do {  yield; } while ((found_166 = scope_154.take(r)) === (-2));
if (found_166 < 0) { p.fail(r, 13, id + 3, delimiters_153); return false; }
let units_165;
const scanner_167 = scope_154.scanner(coding_3, text_13, undefined);
let bits_168;
try { if ((bits_168 = scanner_167.scan(r)) === (-2)) do {  yield; } while ((bits_168 = scanner_167.scan(r)) === (-2)); } catch (error) { throw p.fatal(17, id + 3, error); }
if (bits_168 > p.maxValueBits) { p.lacks(r, 18, id + 3, Infinity); }
const isNil_169 = true && nilLiteral_83.matches(r, bits_168);
if (isNil_169) units_165 = null; else {
units_165 = scanner_167.read(r, bits_168);
if (r.hasReplaced && units_165.includes("\ufffd")) p.replaced(r, id + 3, bits_168, scanner_167.coding, false);
const raw_170 = units_165;
try { units_165 = standardNumber_85.parse(raw_170, p.limits.numberDigits); } catch (error) { p.fault(r, 17, id + 3, error); return false; }
if (units_165 === undefined) { p.fail(r, 19, id + 3, raw_170, standardNumber_85); return false; }
}
r.pos += bits_168;
{ const n = q.n; slots[n] = id * 8 + 26; slots[n + 1] = units_165; q.n = n + 2; }
absentCount_156 = 0;
}
{
let found_171;
if ((found_171 = scope_154.take(r)) === (-2)) do {  yield; } while ((found_171 = scope_154.take(r)) === (-2));
if (found_171 < 0) { p.fail(r, 13, id + 0, delimiters_153); return false; }
const start_173 = r.position;
chosen_172: {
tried_177: {
const mark_175 = marks.open(r, start_173);
branch_176: {
let cash_178;
let found_179;
if ((found_179 = scope_96.take(r)) === (-2)) do {  yield; } while ((found_179 = scope_96.take(r)) === (-2));
if (found_179 < 0) { p.fail(r, 22, id + 4, delimiters_95); break branch_176; }
marks.resolve(mark_175);
const scanner_180 = scope_154.scanner(coding_3, text_13, undefined);
let bits_181;
try { if ((bits_181 = scanner_180.scan(r)) === (-2)) do {  yield; } while ((bits_181 = scanner_180.scan(r)) === (-2)); } catch (error) { throw p.fatal(23, id + 4, error); }
if (bits_181 > p.maxValueBits) { p.lacks(r, 24, id + 4, Infinity); }
cash_178 = scanner_180.read(r, bits_181);
if (r.hasReplaced && cash_178.includes("\ufffd")) p.replaced(r, id + 4, bits_181, scanner_180.coding, false);
const raw_182 = cash_178;
try { cash_178 = standardNumber_100.parse(raw_182, p.limits.numberDigits); } catch (error) { p.fault(r, 23, id + 4, error); break branch_176; }
if (cash_178 === undefined) { p.fail(r, 25, id + 4, raw_182, standardNumber_100); break branch_176; }
r.pos += bits_181;
{ const n = q.n; slots[n] = id * 8 + 34; slots[n + 1] = cash_178; q.n = n + 2; }
marks.top = mark_175;
break chosen_172;
}
if (!p.back(r, 21, id + 0, mark_175)) return false;
}
tried_185: {
const mark_183 = marks.last(r);
branch_184: {
let card_186;
let found_187;
if ((found_187 = scope_107.take(r)) === (-2)) do {  yield; } while ((found_187 = scope_107.take(r)) === (-2));
if (found_187 < 0) { p.fail(r, 26, id + 5, delimiters_106); break branch_184; }
marks.resolve(mark_183);
{ const n = q.n; slots[n] = id * 8 + 40; slots[n + 1] = undefined; q.n = n + 2; }
{
{
let digits_192;
let bits_193;
try { if ((bits_193 = pattern_114.match(r)) === (-2)) do {  yield; } while ((bits_193 = pattern_114.match(r)) === (-2)); } catch (error) { p.fault(r, 27, id + 6, error); break branch_184; }
if (bits_193 < 0) bits_193 = 0;
if (bits_193 > p.maxValueBits) { p.lacks(r, 28, id + 6, Infinity); }
digits_192 = text_13.read(r, bits_193, false);
if (r.hasReplaced && digits_192.includes("\ufffd")) p.replaced(r, id + 6, bits_193, text_13.coding, false);
r.pos += bits_193;
{ const n = q.n; slots[n] = id * 8 + 50; slots[n + 1] = digits_192; q.n = n + 2; }
}
card_186 = true;
}
{ const n = q.n; slots[n] = id * 8 + 41; slots[n + 1] = undefined; q.n = n + 2; }
marks.top = mark_183;
break chosen_172;
}
marks.top = mark_183;
if (!marks.isResolved(mark_183)) p.failChoice(r, 20, start_173);
return false;
}
}
absentCount_156 = 0;
}
{
let count_194 = 0;
array_195: for (let ordinal_196 = 1; ordinal_196 <= 3; ordinal_196++) {
if (q.n > q.pauseAt) yield 1;
index[depth + 1] = count_194 + 1;
const start_197 = r.position;
let found_203;
if ((found_203 = scope_154.take(r)) === (-2)) do {  yield; } while ((found_203 = scope_154.take(r)) === (-2));
if (found_203 < 0) { p.fail(r, 13, id + 7, delimiters_153);   break; }
const at_198 = r.position;
const mark_199 = marks.open(r, start_197);
attempt_200: {
let tag_202;
let found_204;
if ((found_204 = scope_127.take(r)) === (-2)) do {  yield; } while ((found_204 = scope_127.take(r)) === (-2));
if (found_204 < 0) { p.fail(r, 29, id + 7, delimiters_126); break attempt_200; }
const scanner_205 = scope_154.scanner(coding_3, text_13, undefined);
let bits_206;
try { if ((bits_206 = scanner_205.scan(r)) === (-2)) do {  yield; } while ((bits_206 = scanner_205.scan(r)) === (-2)); } catch (error) { throw p.fatal(30, id + 7, error); }
if (bits_206 > p.maxValueBits) { p.lacks(r, 31, id + 7, Infinity); }
tag_202 = scanner_205.read(r, bits_206);
if (r.hasReplaced && tag_202.includes("\ufffd")) p.replaced(r, id + 7, bits_206, scanner_205.coding, false);
r.pos += bits_206;
if (tag_202 !== undefined) {
{ const n = q.n; slots[n] = id * 8 + 58; slots[n + 1] = tag_202; q.n = n + 2; }
}
marks.top = mark_199;
if (tag_202 !== undefined) {  count_194++; }
absentCount_156 = 0;
continue array_195;
}
if (false || !p.back(r, 32, id + 7, mark_199)) return false;
absentCount_156 += 4 - ordinal_196;
r.seek(start_197);
break;
}
if (count_194 === 0) { const n = q.n; slots[n] = id * 8 + 59; slots[n + 1] = undefined; q.n = n + 2; }
}
{
let count_208 = 0;
array_209: for (let ordinal_210 = 1; ordinal_210 <= 1; ordinal_210++) {
const start_211 = r.position;
let found_217;
if ((found_217 = scope_154.take(r)) === (-2)) do {  yield; } while ((found_217 = scope_154.take(r)) === (-2));
if (found_217 < 0) { p.fail(r, 13, id + 8, delimiters_153);   break; }
const at_212 = r.position;
const mark_213 = marks.open(r, start_211);
for (let left_220 = absentCount_156; left_220 > 0; left_220--) {
const from = r.position;
let boundary_218;
if ((boundary_218 = scope_41.atBoundary(r)) === (-2)) do {  yield; } while ((boundary_218 = scope_41.atBoundary(r)) === (-2));
if (boundary_218 >= 0) break;
let found_219;
if ((found_219 = scope_154.take(r)) === (-2)) do {  yield; } while ((found_219 = scope_154.take(r)) === (-2));
if (r.position === from) break;
}
attempt_214: {
let note_216;
let found_221;
if ((found_221 = scope_146.take(r)) === (-2)) do {  yield; } while ((found_221 = scope_146.take(r)) === (-2));
if (found_221 < 0) { p.fail(r, 33, id + 8, delimiters_145); break attempt_214; }
const scanner_222 = scope_154.scanner(coding_3, text_13, undefined);
let bits_223;
try { if ((bits_223 = scanner_222.scan(r)) === (-2)) do {  yield; } while ((bits_223 = scanner_222.scan(r)) === (-2)); } catch (error) { throw p.fatal(34, id + 8, error); }
if (bits_223 > p.maxValueBits) { p.lacks(r, 35, id + 8, Infinity); }
note_216 = scanner_222.read(r, bits_223);
if (r.hasReplaced && note_216.includes("\ufffd")) p.replaced(r, id + 8, bits_223, scanner_222.coding, false);
r.pos += bits_223;
if (note_216 !== undefined) {
{ const n = q.n; slots[n] = id * 8 + 66; slots[n + 1] = note_216; q.n = n + 2; }
}
marks.top = mark_213;
if (note_216 !== undefined) {  count_208++; }
absentCount_156 = 0;
continue array_209;
}
if (false || !p.back(r, 36, id + 8, mark_213)) return false;
absentCount_156 += 2 - ordinal_210;
r.seek(start_211);
break;
}
}
}
{
let code_225;
let calculated_226;
try { calculated_226 = fn.upperCase(fn.substring(((sale_kept_36.kept0 ?? rt.retained.valueless(sale_kept_36.kept0, "item-name", undefined))), 1, 2)); } catch (error) { p.fault(r, 37, id + 9, error); return false; }
code_225 = calculated_226;
{ const n = q.n; slots[n] = id * 8 + 74; slots[n + 1] = code_225; q.n = n + 2; }
}
result = true;
return result;
}
return { "sites": sites_63, "arrayDepth": 2, "textEncoding": "UTF-8", "encodings": { "usual": "UTF-8", "others": {  } }, "run": function* parse(p) {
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
let found_60;
if ((found_60 = scope_5.take(r)) === (-2)) do {  yield; } while ((found_60 = scope_5.take(r)) === (-2));
if (found_60 < 0) { p.fail(r, 4, 0, delimiters_4); return false; }
{ const n = q.n; slots[n] = 1; slots[n + 1] = undefined; q.n = n + 2; }
let end_62;
if ((end_62 = p.atEnd()) === (-2)) do {  yield; } while ((end_62 = p.atEnd()) === (-2));
if (end_62 < 0) { p.fail(r, 9, 0); return false; }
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
const delimiters_141 = rt.factories.delimiters({ "kind": "initiator", "literals": "?", "coding": coding_12, "ignoreCase": false, "mustHaveLength": false }, plugIns);
const scope_142 = scope_0.with(delimiters_141);
const scope_149 = scope_0.with(delimiters_30);
const backoff_175 = new rt.Backoff("parse_sale_173");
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
let count_128 = 0;
array_129: for (let ordinal_130 = 1; ordinal_130 <= 1; ordinal_130++) {
const start_131 = r.position;
let found_137;
if ((found_137 = scope_62.take(r)) === (-2)) {  return starved_38; }
if (found_137 < 0) { p.fail(r, 12, id + 10, delimiters_61);   break; }
const at_132 = r.position;
const mark_133 = marks.open(r, start_131);
for (let left_140 = absentCount_64; left_140 > 0; left_140--) {
const from = r.position;
let boundary_138;
if ((boundary_138 = scope_56.atBoundary(r)) === (-2)) {  return starved_38; }
if (boundary_138 >= 0) break;
let found_139;
if ((found_139 = scope_62.take(r)) === (-2)) {  return starved_38; }
if (r.position === from) break;
}
attempt_134: {
let note_136;
let found_143;
if ((found_143 = scope_142.take(r)) === (-2)) {  return starved_38; }
if (found_143 < 0) { p.fail(r, 32, id + 10, delimiters_141); break attempt_134; }
const scanner_144 = scope_62.scanner(coding_12, text_27, undefined);
let bits_145;
try { if ((bits_145 = scanner_144.scan(r)) === (-2)) {  return starved_38; } } catch (error) { throw p.fatal(33, id + 10, error); }
if (bits_145 > p.maxValueBits) { p.lacks(r, 34, id + 10, Infinity); }
note_136 = scanner_144.read(r, bits_145);
if (r.hasReplaced && note_136.includes("\ufffd")) p.replaced(r, id + 10, bits_145, scanner_144.coding, false);
r.pos += bits_145;
if (note_136 !== undefined) {
{ const n = q.n; slots[n] = id * 8 + 82; slots[n + 1] = note_136; q.n = n + 2; }
}
marks.top = mark_133;
if (note_136 !== undefined) {  count_128++; }
absentCount_64 = 0;
continue array_129;
}
if (false || !p.back(r, 35, id + 10, mark_133)) break attempt_49;
absentCount_64 += 2 - ordinal_130;
r.seek(start_131);
break;
}
}
}
{
let code_147;
let calculated_148;
try { calculated_148 = fn.upperCase(fn.substring(((sale_kept_52.kept0 ?? rt.retained.valueless(sale_kept_52.kept0, "item-name", undefined))), 1, 2)); } catch (error) { p.fault(r, 36, id + 11, error); break attempt_49; }
code_147 = calculated_148;
{ const n = q.n; slots[n] = id * 8 + 90; slots[n + 1] = code_147; q.n = n + 2; }
}
sale_51 = true;
}
let found_150;
if ((found_150 = scope_149.take(r)) === (-2)) {  return starved_38; }
if (found_150 < 0) { p.fail(r, 8, id + 2, delimiters_30); break attempt_49; }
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
let count_153;
let bits_154;
try { if ((bits_154 = scanner_36.scan(r)) === (-2)) do {  yield; } while ((bits_154 = scanner_36.scan(r)) === (-2)); } catch (error) { throw p.fatal(4, id + 1, error); }
if (bits_154 > p.maxValueBits) { p.lacks(r, 5, id + 1, Infinity); }
count_153 = text_27.digits(r.bytes, (r.pos >>> 3), bits_154, p.limits.numberDigits);
if (count_153 < 0 || count_153 > 2147483647) {
count_153 = scanner_36.read(r, bits_154);
if (r.hasReplaced && count_153.includes("\ufffd")) p.replaced(r, id + 1, bits_154, scanner_36.coding, false);
const raw_155 = count_153;
try { count_153 = standardNumber_39.parse(raw_155, p.limits.numberDigits); } catch (error) { p.fault(r, 4, id + 1, error); return false; }
if (count_153 === undefined) { p.fail(r, 6, id + 1, raw_155, standardNumber_39); return false; }
}
r.pos += bits_154;
let found_156;
if ((found_156 = scope_35.take(r)) === (-2)) do {  yield; } while ((found_156 = scope_35.take(r)) === (-2));
if (found_156 < 0) { p.fail(r, 7, id + 1, delimiters_29); return false; }
{ const n = q.n; slots[n] = id * 8 + 10; slots[n + 1] = count_153; q.n = n + 2; }
}
{
let count_158 = 0;
array_159: for (let ordinal_160 = 1; ordinal_160 <= Infinity; ordinal_160++) {
if (q.n > q.pauseAt) yield 1;
index[depth + 1] = count_158 + 1;
const start_161 = r.position;
const at_162 = start_161;
const mark_163 = marks.open(r, start_161);
attempt_164: {
let sale_166;
const sale_kept_167 = { kept0: undefined };
let found_168;
if ((found_168 = scope_54.take(r)) === (-2)) do {  yield; } while ((found_168 = scope_54.take(r)) === (-2));
if (found_168 < 0) { p.fail(r, 8, id + 2, delimiters_53); break attempt_164; }
{ const n = q.n; slots[n] = id * 8 + 16; slots[n + 1] = undefined; q.n = n + 2; }
const saved_176 = sale_kept_167.kept0;
if (!(p.restart.begin(r, backoff_175) && p.restart.isDone(r, backoff_175, sale_166 = parse_sale_173(p, r, scope_56, id + 2, depth + 1, sale_kept_167)))) {
sale_kept_167.kept0 = saved_176;
sale_166 = yield* parse_sale_174(p, r, scope_56, id + 2, depth + 1, sale_kept_167);
}
if (sale_166 === false) { sale_166 = undefined; break attempt_164; }
let found_177;
if ((found_177 = scope_149.take(r)) === (-2)) do {  yield; } while ((found_177 = scope_149.take(r)) === (-2));
if (found_177 < 0) { p.fail(r, 8, id + 2, delimiters_30); break attempt_164; }
{ const n = q.n; slots[n] = id * 8 + 17; slots[n + 1] = undefined; q.n = n + 2; }
marks.top = mark_163;
if (sale_166 !== undefined) {  count_158++; }
continue array_159;
}
if (false || !p.back(r, 37, id + 2, mark_163)) return false;
break;
}
if (count_158 === 0) { const n = q.n; slots[n] = id * 8 + 19; slots[n + 1] = undefined; q.n = n + 2; }
}
result = true;
return result;
}
function parse_sale_173(p, r, scope, id, depth, sale_kept_167) {
const q = p.events, marks = p.marks, variables = p.variables, index = p.index, slots = q.slots;
let result;
{
let delimiters_180;
try { delimiters_180 = delimiters_31.get((variables.constant(4))); } catch (error) { p.fault(r, 3, id + 0, error); return false; }
const scope_181 = scope_56.with(delimiters_180);
let isDue_182 = false;
let absentCount_183 = 0;
{
let date_184;
const scanner_185 = scope_181.scanner(coding_12, text_27, undefined);
let bits_186;
try { if ((bits_186 = scanner_185.scan(r)) === (-2)) {  return starved_38; } } catch (error) { throw p.fatal(9, id + 1, error); }
if (bits_186 > p.maxValueBits) { p.lacks(r, 10, id + 1, Infinity); }
date_184 = scanner_185.read(r, bits_186);
if (r.hasReplaced && date_184.includes("\ufffd")) p.replaced(r, id + 1, bits_186, scanner_185.coding, false);
const raw_187 = date_184;
date_184 = textCalendar_68.parse(raw_187, p.limits.numberDigits);
if (date_184 === undefined) { p.fail(r, 11, id + 1, raw_187, textCalendar_68); return false; }
r.pos += bits_186;
{ const n = q.n; slots[n] = id * 8 + 10; slots[n + 1] = date_184; q.n = n + 2; }
absentCount_183 = 0;
isDue_182 = true;
}
{
let found_189;
if ((found_189 = scope_181.take(r)) === (-2)) {  return starved_38; }
if (found_189 < 0) { p.fail(r, 12, id + 2, delimiters_180); return false; }
let item_name_188;
const scanner_190 = scope_181.scanner(coding_12, text_27, escapeScheme_28);
let bits_191;
try { if ((bits_191 = scanner_190.scan(r)) === (-2)) {  return starved_38; } } catch (error) { throw p.fatal(13, id + 2, error); }
if (bits_191 < 0) { p.fail(r, 14, id + 2); return false; }
if (bits_191 > p.maxValueBits) { p.lacks(r, 15, id + 2, Infinity); }
item_name_188 = scanner_190.read(r, bits_191);
if (r.hasReplaced && item_name_188.includes("\ufffd")) p.replaced(r, id + 2, bits_191, scanner_190.coding, false);
r.pos += bits_191;
sale_kept_167.kept0 = item_name_188;
p.validate(13, id + 2, item_name_188, facets_74);
{ const n = q.n; slots[n] = id * 8 + 18; slots[n + 1] = item_name_188; q.n = n + 2; }
absentCount_183 = 0;
}
{
let found_193;
if ((found_193 = scope_181.take(r)) === (-2)) {  return starved_38; }
if (found_193 < 0) { p.fail(r, 12, id + 3, delimiters_180); return false; }
let units_192;
const scanner_194 = scope_181.scanner(coding_12, text_27, undefined);
let bits_195;
try { if ((bits_195 = scanner_194.scan(r)) === (-2)) {  return starved_38; } } catch (error) { throw p.fatal(16, id + 3, error); }
if (bits_195 > p.maxValueBits) { p.lacks(r, 17, id + 3, Infinity); }
const isNil_196 = true && nilLiteral_79.matches(r, bits_195);
if (isNil_196) units_192 = null; else {
units_192 = scanner_194.read(r, bits_195);
if (r.hasReplaced && units_192.includes("\ufffd")) p.replaced(r, id + 3, bits_195, scanner_194.coding, false);
const raw_197 = units_192;
try { units_192 = standardNumber_81.parse(raw_197, p.limits.numberDigits); } catch (error) { p.fault(r, 16, id + 3, error); return false; }
if (units_192 === undefined) { p.fail(r, 18, id + 3, raw_197, standardNumber_81); return false; }
}
r.pos += bits_195;
{ const n = q.n; slots[n] = id * 8 + 26; slots[n + 1] = units_192; q.n = n + 2; }
absentCount_183 = 0;
}
{
let found_198;
if ((found_198 = scope_181.take(r)) === (-2)) {  return starved_38; }
if (found_198 < 0) { p.fail(r, 12, id + 0, delimiters_180); return false; }
const start_200 = r.position;
chosen_199: {
tried_204: {
const mark_202 = marks.open(r, start_200);
branch_203: {
let cash_205;
let found_206;
if ((found_206 = scope_92.take(r)) === (-2)) {  return starved_38; }
if (found_206 < 0) { p.fail(r, 21, id + 4, delimiters_91); break branch_203; }
marks.resolve(mark_202);
const scanner_207 = scope_181.scanner(coding_12, text_27, undefined);
let bits_208;
try { if ((bits_208 = scanner_207.scan(r)) === (-2)) {  return starved_38; } } catch (error) { throw p.fatal(22, id + 4, error); }
if (bits_208 > p.maxValueBits) { p.lacks(r, 23, id + 4, Infinity); }
cash_205 = scanner_207.read(r, bits_208);
if (r.hasReplaced && cash_205.includes("\ufffd")) p.replaced(r, id + 4, bits_208, scanner_207.coding, false);
const raw_209 = cash_205;
try { cash_205 = standardNumber_96.parse(raw_209, p.limits.numberDigits); } catch (error) { p.fault(r, 22, id + 4, error); break branch_203; }
if (cash_205 === undefined) { p.fail(r, 24, id + 4, raw_209, standardNumber_96); break branch_203; }
r.pos += bits_208;
{ const n = q.n; slots[n] = id * 8 + 34; slots[n + 1] = cash_205; q.n = n + 2; }
marks.top = mark_202;
break chosen_199;
}
if (!p.back(r, 20, id + 0, mark_202)) return false;
}
tried_212: {
const mark_210 = marks.last(r);
branch_211: {
let card_213;
let found_214;
if ((found_214 = scope_103.take(r)) === (-2)) {  return starved_38; }
if (found_214 < 0) { p.fail(r, 25, id + 5, delimiters_102); break branch_211; }
marks.resolve(mark_210);
{ const n = q.n; slots[n] = id * 8 + 40; slots[n + 1] = undefined; q.n = n + 2; }
{
{
let digits_219;
let bits_220;
try { if ((bits_220 = pattern_110.match(r)) === (-2)) {  return starved_38; } } catch (error) { p.fault(r, 26, id + 6, error); break branch_211; }
if (bits_220 < 0) bits_220 = 0;
if (bits_220 > p.maxValueBits) { p.lacks(r, 27, id + 6, Infinity); }
digits_219 = text_27.read(r, bits_220, false);
if (r.hasReplaced && digits_219.includes("\ufffd")) p.replaced(r, id + 6, bits_220, text_27.coding, false);
r.pos += bits_220;
{ const n = q.n; slots[n] = id * 8 + 50; slots[n + 1] = digits_219; q.n = n + 2; }
}
card_213 = true;
}
{ const n = q.n; slots[n] = id * 8 + 41; slots[n + 1] = undefined; q.n = n + 2; }
marks.top = mark_210;
break chosen_199;
}
marks.top = mark_210;
if (!marks.isResolved(mark_210)) p.failChoice(r, 19, start_200);
return false;
}
}
absentCount_183 = 0;
}
{
let count_221 = 0;
array_222: for (let ordinal_223 = 1; ordinal_223 <= 3; ordinal_223++) {
if (q.n > q.pauseAt + 16384) return starved_38;
index[depth + 1] = count_221 + 1;
const start_224 = r.position;
let found_230;
if ((found_230 = scope_181.take(r)) === (-2)) {  return starved_38; }
if (found_230 < 0) { p.fail(r, 12, id + 7, delimiters_180);   break; }
const at_225 = r.position;
const mark_226 = marks.open(r, start_224);
attempt_227: {
let tag_229;
let found_231;
if ((found_231 = scope_123.take(r)) === (-2)) {  return starved_38; }
if (found_231 < 0) { p.fail(r, 28, id + 7, delimiters_122); break attempt_227; }
const scanner_232 = scope_181.scanner(coding_12, text_27, undefined);
let bits_233;
try { if ((bits_233 = scanner_232.scan(r)) === (-2)) {  return starved_38; } } catch (error) { throw p.fatal(29, id + 7, error); }
if (bits_233 > p.maxValueBits) { p.lacks(r, 30, id + 7, Infinity); }
tag_229 = scanner_232.read(r, bits_233);
if (r.hasReplaced && tag_229.includes("\ufffd")) p.replaced(r, id + 7, bits_233, scanner_232.coding, false);
r.pos += bits_233;
if (tag_229 !== undefined) {
{ const n = q.n; slots[n] = id * 8 + 58; slots[n + 1] = tag_229; q.n = n + 2; }
}
marks.top = mark_226;
if (tag_229 !== undefined) {  count_221++; }
absentCount_183 = 0;
continue array_222;
}
if (false || !p.back(r, 31, id + 7, mark_226)) return false;
absentCount_183 += 4 - ordinal_223;
r.seek(start_224);
break;
}
if (count_221 === 0) { const n = q.n; slots[n] = id * 8 + 59; slots[n + 1] = undefined; q.n = n + 2; }
}
{
let count_235 = 0;
array_236: for (let ordinal_237 = 1; ordinal_237 <= 1; ordinal_237++) {
const start_238 = r.position;
let found_244;
if ((found_244 = scope_181.take(r)) === (-2)) {  return starved_38; }
if (found_244 < 0) { p.fail(r, 12, id + 8, delimiters_180);   break; }
const at_239 = r.position;
const mark_240 = marks.open(r, start_238);
for (let left_247 = absentCount_183; left_247 > 0; left_247--) {
const from = r.position;
let boundary_245;
if ((boundary_245 = scope_56.atBoundary(r)) === (-2)) {  return starved_38; }
if (boundary_245 >= 0) break;
let found_246;
if ((found_246 = scope_181.take(r)) === (-2)) {  return starved_38; }
if (r.position === from) break;
}
attempt_241: {
let note_243;
let found_248;
if ((found_248 = scope_142.take(r)) === (-2)) {  return starved_38; }
if (found_248 < 0) { p.fail(r, 32, id + 8, delimiters_141); break attempt_241; }
const scanner_249 = scope_181.scanner(coding_12, text_27, undefined);
let bits_250;
try { if ((bits_250 = scanner_249.scan(r)) === (-2)) {  return starved_38; } } catch (error) { throw p.fatal(33, id + 8, error); }
if (bits_250 > p.maxValueBits) { p.lacks(r, 34, id + 8, Infinity); }
note_243 = scanner_249.read(r, bits_250);
if (r.hasReplaced && note_243.includes("\ufffd")) p.replaced(r, id + 8, bits_250, scanner_249.coding, false);
r.pos += bits_250;
if (note_243 !== undefined) {
{ const n = q.n; slots[n] = id * 8 + 66; slots[n + 1] = note_243; q.n = n + 2; }
}
marks.top = mark_240;
if (note_243 !== undefined) {  count_235++; }
absentCount_183 = 0;
continue array_236;
}
if (false || !p.back(r, 35, id + 8, mark_240)) return false;
absentCount_183 += 2 - ordinal_237;
r.seek(start_238);
break;
}
}
}
{
let code_252;
let calculated_253;
try { calculated_253 = fn.upperCase(fn.substring(((sale_kept_167.kept0 ?? rt.retained.valueless(sale_kept_167.kept0, "item-name", undefined))), 1, 2)); } catch (error) { p.fault(r, 36, id + 9, error); return false; }
code_252 = calculated_253;
{ const n = q.n; slots[n] = id * 8 + 74; slots[n + 1] = code_252; q.n = n + 2; }
}
result = true;
return result;
}
function* parse_sale_174(p, r, scope, id, depth, sale_kept_167) {
const q = p.events, marks = p.marks, variables = p.variables, index = p.index, slots = q.slots;
let result;
{
let delimiters_254;
try { delimiters_254 = delimiters_31.get((variables.constant(4))); } catch (error) { p.fault(r, 3, id + 0, error); return false; }
const scope_255 = scope_56.with(delimiters_254);
let isDue_256 = false;
let absentCount_257 = 0;
{
let date_258;
const scanner_259 = scope_255.scanner(coding_12, text_27, undefined);
let bits_260;
try { if ((bits_260 = scanner_259.scan(r)) === (-2)) do {  yield; } while ((bits_260 = scanner_259.scan(r)) === (-2)); } catch (error) { throw p.fatal(9, id + 1, error); }
if (bits_260 > p.maxValueBits) { p.lacks(r, 10, id + 1, Infinity); }
date_258 = scanner_259.read(r, bits_260);
if (r.hasReplaced && date_258.includes("\ufffd")) p.replaced(r, id + 1, bits_260, scanner_259.coding, false);
const raw_261 = date_258;
date_258 = textCalendar_68.parse(raw_261, p.limits.numberDigits);
if (date_258 === undefined) { p.fail(r, 11, id + 1, raw_261, textCalendar_68); return false; }
r.pos += bits_260;
{ const n = q.n; slots[n] = id * 8 + 10; slots[n + 1] = date_258; q.n = n + 2; }
absentCount_257 = 0;
isDue_256 = true;
}
{
let found_263;
if ((found_263 = scope_255.take(r)) === (-2)) do {  yield; } while ((found_263 = scope_255.take(r)) === (-2));
if (found_263 < 0) { p.fail(r, 12, id + 2, delimiters_254); return false; }
let item_name_262;
const scanner_264 = scope_255.scanner(coding_12, text_27, escapeScheme_28);
let bits_265;
try { if ((bits_265 = scanner_264.scan(r)) === (-2)) do {  yield; } while ((bits_265 = scanner_264.scan(r)) === (-2)); } catch (error) { throw p.fatal(13, id + 2, error); }
if (bits_265 < 0) { p.fail(r, 14, id + 2); return false; }
if (bits_265 > p.maxValueBits) { p.lacks(r, 15, id + 2, Infinity); }
item_name_262 = scanner_264.read(r, bits_265);
if (r.hasReplaced && item_name_262.includes("\ufffd")) p.replaced(r, id + 2, bits_265, scanner_264.coding, false);
r.pos += bits_265;
sale_kept_167.kept0 = item_name_262;
p.validate(13, id + 2, item_name_262, facets_74);
{ const n = q.n; slots[n] = id * 8 + 18; slots[n + 1] = item_name_262; q.n = n + 2; }
absentCount_257 = 0;
}
{
let found_267;
if ((found_267 = scope_255.take(r)) === (-2)) do {  yield; } while ((found_267 = scope_255.take(r)) === (-2));
if (found_267 < 0) { p.fail(r, 12, id + 3, delimiters_254); return false; }
let units_266;
const scanner_268 = scope_255.scanner(coding_12, text_27, undefined);
let bits_269;
try { if ((bits_269 = scanner_268.scan(r)) === (-2)) do {  yield; } while ((bits_269 = scanner_268.scan(r)) === (-2)); } catch (error) { throw p.fatal(16, id + 3, error); }
if (bits_269 > p.maxValueBits) { p.lacks(r, 17, id + 3, Infinity); }
const isNil_270 = true && nilLiteral_79.matches(r, bits_269);
if (isNil_270) units_266 = null; else {
units_266 = scanner_268.read(r, bits_269);
if (r.hasReplaced && units_266.includes("\ufffd")) p.replaced(r, id + 3, bits_269, scanner_268.coding, false);
const raw_271 = units_266;
try { units_266 = standardNumber_81.parse(raw_271, p.limits.numberDigits); } catch (error) { p.fault(r, 16, id + 3, error); return false; }
if (units_266 === undefined) { p.fail(r, 18, id + 3, raw_271, standardNumber_81); return false; }
}
r.pos += bits_269;
{ const n = q.n; slots[n] = id * 8 + 26; slots[n + 1] = units_266; q.n = n + 2; }
absentCount_257 = 0;
}
{
let found_272;
if ((found_272 = scope_255.take(r)) === (-2)) do {  yield; } while ((found_272 = scope_255.take(r)) === (-2));
if (found_272 < 0) { p.fail(r, 12, id + 0, delimiters_254); return false; }
const start_274 = r.position;
chosen_273: {
tried_278: {
const mark_276 = marks.open(r, start_274);
branch_277: {
let cash_279;
let found_280;
if ((found_280 = scope_92.take(r)) === (-2)) do {  yield; } while ((found_280 = scope_92.take(r)) === (-2));
if (found_280 < 0) { p.fail(r, 21, id + 4, delimiters_91); break branch_277; }
marks.resolve(mark_276);
const scanner_281 = scope_255.scanner(coding_12, text_27, undefined);
let bits_282;
try { if ((bits_282 = scanner_281.scan(r)) === (-2)) do {  yield; } while ((bits_282 = scanner_281.scan(r)) === (-2)); } catch (error) { throw p.fatal(22, id + 4, error); }
if (bits_282 > p.maxValueBits) { p.lacks(r, 23, id + 4, Infinity); }
cash_279 = scanner_281.read(r, bits_282);
if (r.hasReplaced && cash_279.includes("\ufffd")) p.replaced(r, id + 4, bits_282, scanner_281.coding, false);
const raw_283 = cash_279;
try { cash_279 = standardNumber_96.parse(raw_283, p.limits.numberDigits); } catch (error) { p.fault(r, 22, id + 4, error); break branch_277; }
if (cash_279 === undefined) { p.fail(r, 24, id + 4, raw_283, standardNumber_96); break branch_277; }
r.pos += bits_282;
{ const n = q.n; slots[n] = id * 8 + 34; slots[n + 1] = cash_279; q.n = n + 2; }
marks.top = mark_276;
break chosen_273;
}
if (!p.back(r, 20, id + 0, mark_276)) return false;
}
tried_286: {
const mark_284 = marks.last(r);
branch_285: {
let card_287;
let found_288;
if ((found_288 = scope_103.take(r)) === (-2)) do {  yield; } while ((found_288 = scope_103.take(r)) === (-2));
if (found_288 < 0) { p.fail(r, 25, id + 5, delimiters_102); break branch_285; }
marks.resolve(mark_284);
{ const n = q.n; slots[n] = id * 8 + 40; slots[n + 1] = undefined; q.n = n + 2; }
{
{
let digits_293;
let bits_294;
try { if ((bits_294 = pattern_110.match(r)) === (-2)) do {  yield; } while ((bits_294 = pattern_110.match(r)) === (-2)); } catch (error) { p.fault(r, 26, id + 6, error); break branch_285; }
if (bits_294 < 0) bits_294 = 0;
if (bits_294 > p.maxValueBits) { p.lacks(r, 27, id + 6, Infinity); }
digits_293 = text_27.read(r, bits_294, false);
if (r.hasReplaced && digits_293.includes("\ufffd")) p.replaced(r, id + 6, bits_294, text_27.coding, false);
r.pos += bits_294;
{ const n = q.n; slots[n] = id * 8 + 50; slots[n + 1] = digits_293; q.n = n + 2; }
}
card_287 = true;
}
{ const n = q.n; slots[n] = id * 8 + 41; slots[n + 1] = undefined; q.n = n + 2; }
marks.top = mark_284;
break chosen_273;
}
marks.top = mark_284;
if (!marks.isResolved(mark_284)) p.failChoice(r, 19, start_274);
return false;
}
}
absentCount_257 = 0;
}
{
let count_295 = 0;
array_296: for (let ordinal_297 = 1; ordinal_297 <= 3; ordinal_297++) {
if (q.n > q.pauseAt) yield 1;
index[depth + 1] = count_295 + 1;
const start_298 = r.position;
let found_304;
if ((found_304 = scope_255.take(r)) === (-2)) do {  yield; } while ((found_304 = scope_255.take(r)) === (-2));
if (found_304 < 0) { p.fail(r, 12, id + 7, delimiters_254);   break; }
const at_299 = r.position;
const mark_300 = marks.open(r, start_298);
attempt_301: {
let tag_303;
let found_305;
if ((found_305 = scope_123.take(r)) === (-2)) do {  yield; } while ((found_305 = scope_123.take(r)) === (-2));
if (found_305 < 0) { p.fail(r, 28, id + 7, delimiters_122); break attempt_301; }
const scanner_306 = scope_255.scanner(coding_12, text_27, undefined);
let bits_307;
try { if ((bits_307 = scanner_306.scan(r)) === (-2)) do {  yield; } while ((bits_307 = scanner_306.scan(r)) === (-2)); } catch (error) { throw p.fatal(29, id + 7, error); }
if (bits_307 > p.maxValueBits) { p.lacks(r, 30, id + 7, Infinity); }
tag_303 = scanner_306.read(r, bits_307);
if (r.hasReplaced && tag_303.includes("\ufffd")) p.replaced(r, id + 7, bits_307, scanner_306.coding, false);
r.pos += bits_307;
if (tag_303 !== undefined) {
{ const n = q.n; slots[n] = id * 8 + 58; slots[n + 1] = tag_303; q.n = n + 2; }
}
marks.top = mark_300;
if (tag_303 !== undefined) {  count_295++; }
absentCount_257 = 0;
continue array_296;
}
if (false || !p.back(r, 31, id + 7, mark_300)) return false;
absentCount_257 += 4 - ordinal_297;
r.seek(start_298);
break;
}
if (count_295 === 0) { const n = q.n; slots[n] = id * 8 + 59; slots[n + 1] = undefined; q.n = n + 2; }
}
{
let count_309 = 0;
array_310: for (let ordinal_311 = 1; ordinal_311 <= 1; ordinal_311++) {
const start_312 = r.position;
let found_318;
if ((found_318 = scope_255.take(r)) === (-2)) do {  yield; } while ((found_318 = scope_255.take(r)) === (-2));
if (found_318 < 0) { p.fail(r, 12, id + 8, delimiters_254);   break; }
const at_313 = r.position;
const mark_314 = marks.open(r, start_312);
for (let left_321 = absentCount_257; left_321 > 0; left_321--) {
const from = r.position;
let boundary_319;
if ((boundary_319 = scope_56.atBoundary(r)) === (-2)) do {  yield; } while ((boundary_319 = scope_56.atBoundary(r)) === (-2));
if (boundary_319 >= 0) break;
let found_320;
if ((found_320 = scope_255.take(r)) === (-2)) do {  yield; } while ((found_320 = scope_255.take(r)) === (-2));
if (r.position === from) break;
}
attempt_315: {
let note_317;
let found_322;
if ((found_322 = scope_142.take(r)) === (-2)) do {  yield; } while ((found_322 = scope_142.take(r)) === (-2));
if (found_322 < 0) { p.fail(r, 32, id + 8, delimiters_141); break attempt_315; }
const scanner_323 = scope_255.scanner(coding_12, text_27, undefined);
let bits_324;
try { if ((bits_324 = scanner_323.scan(r)) === (-2)) do {  yield; } while ((bits_324 = scanner_323.scan(r)) === (-2)); } catch (error) { throw p.fatal(33, id + 8, error); }
if (bits_324 > p.maxValueBits) { p.lacks(r, 34, id + 8, Infinity); }
note_317 = scanner_323.read(r, bits_324);
if (r.hasReplaced && note_317.includes("\ufffd")) p.replaced(r, id + 8, bits_324, scanner_323.coding, false);
r.pos += bits_324;
if (note_317 !== undefined) {
{ const n = q.n; slots[n] = id * 8 + 66; slots[n + 1] = note_317; q.n = n + 2; }
}
marks.top = mark_314;
if (note_317 !== undefined) {  count_309++; }
absentCount_257 = 0;
continue array_310;
}
if (false || !p.back(r, 35, id + 8, mark_314)) return false;
absentCount_257 += 2 - ordinal_311;
r.seek(start_312);
break;
}
}
}
{
let code_326;
let calculated_327;
try { calculated_327 = fn.upperCase(fn.substring(((sale_kept_167.kept0 ?? rt.retained.valueless(sale_kept_167.kept0, "item-name", undefined))), 1, 2)); } catch (error) { p.fault(r, 36, id + 9, error); return false; }
code_326 = calculated_327;
{ const n = q.n; slots[n] = id * 8 + 74; slots[n + 1] = code_326; q.n = n + 2; }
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
const facets_52 = rt.facetCheck("string", { "maxLength": 5 });
const of_55 = rt.unparse.Escaper.of;
const escapeScheme_54 = rt.factories.escapeScheme({ "escapeKind": "escapeCharacter", "escapeCharacter": "\\", "escapeEscapeCharacter": "", "extraEscapedCharacters": "", "coding": coding_4 }, plugIns);
const NumeralRule_56 = rt.unparse.NumeralRule;
const numerals_57 = new NumeralRule_56("long");
const text_60 = rt.factories.text({ "coding": coding_4 }, plugIns);
const nilLiteral_61 = rt.factories.nilLiteral({ "nilKind": "literalValue", "nilValue": "-", "ignoreCase": false, "text": text_60 }, plugIns);
const writtenLiteral_62 = rt.factories.writtenLiteral({ "of": nilLiteral_61 }, plugIns);
const standardNumber_59 = rt.factories.standardNumber({ "type": "long", "textStandardBase": "10", "textNumberPattern": "#,##0.###;-#,##0.###", "textNumberCheckPolicy": "lax", "decimalSigned": "yes", "textNumberRounding": "explicit", "textNumberRoundingMode": "roundHalfEven", "textNumberRoundingIncrement": "0", "textStandardInfinityRep": "Inf", "textStandardNaNRep": "NaN", "textStandardZeroRep": "", "ignoreCase": "no", "textStandardDecimalSeparator": ".", "textStandardGroupingSeparator": ",", "textStandardExponentRep": "E" }, plugIns);
const names_72 = ["cash", "card"];
const numerals_63 = new NumeralRule_56("decimal");
const delimiters_66 = rt.factories.delimiters({ "kind": "initiator", "literals": "$", "coding": coding_4, "ignoreCase": false, "mustHaveLength": true }, plugIns);
const writtenLiteral_67 = rt.factories.writtenLiteral({ "of": delimiters_66 }, plugIns);
const standardNumber_65 = rt.factories.standardNumber({ "type": "decimal", "textStandardBase": "10", "textNumberPattern": "0.00", "textNumberCheckPolicy": "lax", "decimalSigned": "yes", "textNumberRounding": "explicit", "textNumberRoundingMode": "roundHalfEven", "textNumberRoundingIncrement": "0", "textStandardInfinityRep": "Inf", "textStandardNaNRep": "NaN", "textStandardZeroRep": "", "ignoreCase": "no", "textStandardDecimalSeparator": ".", "textStandardGroupingSeparator": ",", "textStandardExponentRep": "E" }, plugIns);
const delimiters_70 = rt.factories.delimiters({ "kind": "initiator", "literals": "*", "coding": coding_4, "ignoreCase": false, "mustHaveLength": true }, plugIns);
const writtenLiteral_71 = rt.factories.writtenLiteral({ "of": delimiters_70 }, plugIns);
const delimiters_77 = rt.factories.delimiters({ "kind": "initiator", "literals": "+", "coding": coding_4, "ignoreCase": false, "mustHaveLength": false }, plugIns);
const writtenLiteral_78 = rt.factories.writtenLiteral({ "of": delimiters_77 }, plugIns);
const delimiters_83 = rt.factories.delimiters({ "kind": "initiator", "literals": "?", "coding": coding_4, "ignoreCase": false, "mustHaveLength": false }, plugIns);
const writtenLiteral_84 = rt.factories.writtenLiteral({ "of": delimiters_83 }, plugIns);
function shop_31(u, out, base, scope, box, shop_children_3) {
const q = u.infoset, t = out.tape;
u.base = base;
{
u.site = 7;
{
u.site = 8;
q.seenLine = q.head.line;
const present_35 = q.head.name === "count" && (q.head.namespace === "" || q.head.namespace === undefined);
if (present_35 && q.head.kind !== 2) u.leaf("int");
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
q.seenLine = q.head.line;
const present_40 = q.head.name === "sale" && (q.head.namespace === "" || q.head.namespace === undefined);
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
q.seenLine = q.head.line;
if (!(q.head.name === "date" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
separators_49.before();
const date_50 = u.calendarLeaf("date") ?? u.leaf("date");
textWriter_13.write(t, textCalendar_51.unparse(date_50), (-1), fill_15, undefined, scope_45);
q.shift();
separators_49.after();
separators_49.after();
}
{
u.site = 13;
q.seenLine = q.head.line;
if (!(q.head.name === "item-name" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
separators_49.before();
const item_name_53 = typeof q.head.value === "string" ? q.head.value : u.stringLeaf();
if (u.validating && item_name_53 !== null) u.invalid(facets_52(item_name_53));
textWriter_13.write(t, item_name_53, (-1), fill_15, of_55(escapeScheme_54, scope_45, true), undefined);
q.shift();
separators_49.after();
separators_49.after();
}
{
u.site = 14;
q.seenLine = q.head.line;
if (!(q.head.name === "units" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
separators_49.before();
const units_58 = q.head.value === null ? null : u.numeralLeaf(numerals_57) ?? (typeof q.head.value === "bigint" && BigInt.asIntN(64, q.head.value) === q.head.value ? q.head.value : u.bigIntegerLeaf("long"));
if (units_58 === null) {
textWriter_13.writeUnits(t, writtenLiteral_62.units, (-1), fill_15);
} else {
textWriter_13.write(t, standardNumber_59.unparseNumeral(units_58), (-1), fill_15, undefined, scope_45);
}
q.shift();
separators_49.after();
separators_49.after();
}
separators_49.before();
{
u.site = 15;
q.seenLine = q.head.line;
switch (q.head.name === "cash" && (q.head.namespace === "" || q.head.namespace === undefined) ? 0 : q.head.name === "card" && (q.head.namespace === "" || q.head.namespace === undefined) ? 1 : u.noBranch(names_72)) {
case 0: {
{
u.site = 16;
q.seenLine = q.head.line;
if (!(q.head.name === "cash" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
const cash_64 = u.numeralLeaf(numerals_63) ?? (u.decimalLeaf());
out.delimiter(writtenLiteral_67, fill_15);
textWriter_13.write(t, standardNumber_65.unparseNumeral(cash_64), (-1), fill_15, undefined, scope_45);
q.shift();
}
break;
}
case 1: {
{
u.site = 17;
q.seenLine = q.head.line;
if (!(q.head.name === "card" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
u.enter(true);
out.delimiter(writtenLiteral_71, fill_15);
{
u.site = 18;
{
u.site = 19;
q.seenLine = q.head.line;
if (!(q.head.name === "digits" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
const digits_69 = q.head.value === q.head.inPlace ? q.head.value : typeof q.head.value === "string" ? q.head.value : u.stringLeaf();
textWriter_13.write(t, digits_69, (-1), fill_15, undefined, undefined);
q.shift();
}
}
u.site = 20;
q.seenLine = q.head.line;
if (q.head.kind !== 1) u.unexpected();
q.shift();
}
break;
}
}
}
separators_49.after();
{
u.site = 21;
let count_73 = 0;
const frame_74 = u.frame;
while (count_73 < 3) {
q.seenLine = q.head.line;
const present_75 = q.head.name === "tag" && (q.head.namespace === "" || q.head.namespace === undefined);
if (!present_75 && count_73 >= 0) break;
u.frame = new Frame_0(frame_74, base + 9, ++count_73);
separators_49.before();
const tag_76 = q.head.value === q.head.inPlace ? q.head.value : typeof q.head.value === "string" ? q.head.value : u.stringLeaf();
out.delimiter(writtenLiteral_78, fill_15);
textWriter_13.write(t, tag_76, (-1), fill_15, undefined, scope_45);
q.shift();
separators_49.after();
u.frame = frame_74;
u.site = 21;
}
}
{
u.site = 22;
let count_79 = 0;
const frame_80 = u.frame;
q.seenLine = q.head.line;
const present_81 = q.head.name === "note" && (q.head.namespace === "" || q.head.namespace === undefined);
if (present_81) {
u.frame = new Frame_0(frame_80, base + 10, ++count_79);
separators_49.before();
const note_82 = q.head.value === q.head.inPlace ? q.head.value : typeof q.head.value === "string" ? q.head.value : u.stringLeaf();
out.delimiter(writtenLiteral_84, fill_15);
textWriter_13.write(t, note_82, (-1), fill_15, undefined, scope_45);
q.shift();
separators_49.after();
u.frame = frame_80;
u.site = 22;
}
}
}
{
u.site = 23;
q.seenLine = q.head.line;
const present_85 = q.head.name === "code" && (q.head.namespace === "" || q.head.namespace === undefined);
const code_86 = !present_85 ? undefined : typeof q.head.value === "string" ? q.head.value : u.stringLeaf();
if (present_85) {
q.shift();
}
}
}
u.site = 24;
q.seenLine = q.head.line;
if (q.head.kind !== 1) u.unexpected();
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
const scope_87 = scope.with(delimiters_44(u));
const separators_88 = new Separators_48(out, writtenLiteral_47(u), "infix", fill_15);
{
u.site = 27;
q.seenLine = q.head.line;
if (!(q.head.name === "date" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
separators_88.before();
const date_89 = u.calendarLeaf("date") ?? u.leaf("date");
textWriter_13.write(t, textCalendar_51.unparse(date_89), (-1), fill_15, undefined, scope_87);
q.shift();
separators_88.after();
separators_88.after();
}
{
u.site = 28;
q.seenLine = q.head.line;
if (!(q.head.name === "item-name" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
separators_88.before();
const item_name_90 = typeof q.head.value === "string" ? q.head.value : u.stringLeaf();
if (u.validating && item_name_90 !== null) u.invalid(facets_52(item_name_90));
textWriter_13.write(t, item_name_90, (-1), fill_15, of_55(escapeScheme_54, scope_87, true), undefined);
q.shift();
separators_88.after();
separators_88.after();
}
{
u.site = 29;
q.seenLine = q.head.line;
if (!(q.head.name === "units" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
separators_88.before();
const units_91 = q.head.value === null ? null : u.numeralLeaf(numerals_57) ?? (typeof q.head.value === "bigint" && BigInt.asIntN(64, q.head.value) === q.head.value ? q.head.value : u.bigIntegerLeaf("long"));
if (units_91 === null) {
textWriter_13.writeUnits(t, writtenLiteral_62.units, (-1), fill_15);
} else {
textWriter_13.write(t, standardNumber_59.unparseNumeral(units_91), (-1), fill_15, undefined, scope_87);
}
q.shift();
separators_88.after();
separators_88.after();
}
separators_88.before();
{
u.site = 30;
q.seenLine = q.head.line;
switch (q.head.name === "cash" && (q.head.namespace === "" || q.head.namespace === undefined) ? 0 : q.head.name === "card" && (q.head.namespace === "" || q.head.namespace === undefined) ? 1 : u.noBranch(names_72)) {
case 0: {
{
u.site = 31;
q.seenLine = q.head.line;
if (!(q.head.name === "cash" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
const cash_92 = u.numeralLeaf(numerals_63) ?? (u.decimalLeaf());
out.delimiter(writtenLiteral_67, fill_15);
textWriter_13.write(t, standardNumber_65.unparseNumeral(cash_92), (-1), fill_15, undefined, scope_87);
q.shift();
}
break;
}
case 1: {
{
u.site = 32;
q.seenLine = q.head.line;
if (!(q.head.name === "card" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
u.enter(true);
out.delimiter(writtenLiteral_71, fill_15);
{
u.site = 33;
{
u.site = 34;
q.seenLine = q.head.line;
if (!(q.head.name === "digits" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
const digits_94 = q.head.value === q.head.inPlace ? q.head.value : typeof q.head.value === "string" ? q.head.value : u.stringLeaf();
textWriter_13.write(t, digits_94, (-1), fill_15, undefined, undefined);
q.shift();
}
}
u.site = 35;
q.seenLine = q.head.line;
if (q.head.kind !== 1) u.unexpected();
q.shift();
}
break;
}
}
}
separators_88.after();
{
u.site = 36;
let count_95 = 0;
const frame_96 = u.frame;
while (count_95 < 3) {
q.seenLine = q.head.line;
const present_97 = q.head.name === "tag" && (q.head.namespace === "" || q.head.namespace === undefined);
if (!present_97 && count_95 >= 0) break;
u.frame = new Frame_0(frame_96, base + 7, ++count_95);
separators_88.before();
const tag_98 = q.head.value === q.head.inPlace ? q.head.value : typeof q.head.value === "string" ? q.head.value : u.stringLeaf();
out.delimiter(writtenLiteral_78, fill_15);
textWriter_13.write(t, tag_98, (-1), fill_15, undefined, scope_87);
q.shift();
separators_88.after();
u.frame = frame_96;
u.site = 36;
}
}
{
u.site = 37;
let count_99 = 0;
const frame_100 = u.frame;
q.seenLine = q.head.line;
const present_101 = q.head.name === "note" && (q.head.namespace === "" || q.head.namespace === undefined);
if (present_101) {
u.frame = new Frame_0(frame_100, base + 8, ++count_99);
separators_88.before();
const note_102 = q.head.value === q.head.inPlace ? q.head.value : typeof q.head.value === "string" ? q.head.value : u.stringLeaf();
out.delimiter(writtenLiteral_84, fill_15);
textWriter_13.write(t, note_102, (-1), fill_15, undefined, scope_87);
q.shift();
separators_88.after();
u.frame = frame_100;
u.site = 37;
}
}
}
{
u.site = 38;
q.seenLine = q.head.line;
const present_103 = q.head.name === "code" && (q.head.namespace === "" || q.head.namespace === undefined);
const code_104 = !present_103 ? undefined : typeof q.head.value === "string" ? q.head.value : u.stringLeaf();
if (present_103) {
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
const scope_105 = scope.with(delimiters_44(u));
const separators_106 = new Separators_48(out, writtenLiteral_47(u), "infix", fill_15);
{
u.site = 41;
if (q.head.kind === (-1)) do yield; while (q.head.kind === (-1));
q.seenLine = q.head.line;
if (!(q.head.name === "date" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
separators_106.before();
const date_107 = u.calendarLeaf("date") ?? u.leaf("date");
textWriter_13.write(t, textCalendar_51.unparse(date_107), (-1), fill_15, undefined, scope_105);
q.shift();
separators_106.after();
separators_106.after();
}
{
u.site = 42;
if (q.head.kind === (-1)) do yield; while (q.head.kind === (-1));
q.seenLine = q.head.line;
if (!(q.head.name === "item-name" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
separators_106.before();
const item_name_108 = typeof q.head.value === "string" ? q.head.value : u.stringLeaf();
if (u.validating && item_name_108 !== null) u.invalid(facets_52(item_name_108));
textWriter_13.write(t, item_name_108, (-1), fill_15, of_55(escapeScheme_54, scope_105, true), undefined);
q.shift();
separators_106.after();
separators_106.after();
}
{
u.site = 43;
if (q.head.kind === (-1)) do yield; while (q.head.kind === (-1));
q.seenLine = q.head.line;
if (!(q.head.name === "units" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
separators_106.before();
const units_109 = q.head.value === null ? null : u.numeralLeaf(numerals_57) ?? (typeof q.head.value === "bigint" && BigInt.asIntN(64, q.head.value) === q.head.value ? q.head.value : u.bigIntegerLeaf("long"));
if (units_109 === null) {
textWriter_13.writeUnits(t, writtenLiteral_62.units, (-1), fill_15);
} else {
textWriter_13.write(t, standardNumber_59.unparseNumeral(units_109), (-1), fill_15, undefined, scope_105);
}
q.shift();
separators_106.after();
separators_106.after();
}
separators_106.before();
{
u.site = 44;
if (q.head.kind === (-1)) do yield; while (q.head.kind === (-1));
q.seenLine = q.head.line;
switch (q.head.name === "cash" && (q.head.namespace === "" || q.head.namespace === undefined) ? 0 : q.head.name === "card" && (q.head.namespace === "" || q.head.namespace === undefined) ? 1 : u.noBranch(names_72)) {
case 0: {
{
u.site = 45;
if (q.head.kind === (-1)) do yield; while (q.head.kind === (-1));
q.seenLine = q.head.line;
if (!(q.head.name === "cash" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
const cash_110 = u.numeralLeaf(numerals_63) ?? (u.decimalLeaf());
out.delimiter(writtenLiteral_67, fill_15);
textWriter_13.write(t, standardNumber_65.unparseNumeral(cash_110), (-1), fill_15, undefined, scope_105);
q.shift();
}
break;
}
case 1: {
{
u.site = 46;
if (q.head.kind === (-1)) do yield; while (q.head.kind === (-1));
q.seenLine = q.head.line;
if (!(q.head.name === "card" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
u.enter(true);
out.delimiter(writtenLiteral_71, fill_15);
{
u.site = 47;
{
u.site = 48;
if (q.head.kind === (-1)) do yield; while (q.head.kind === (-1));
q.seenLine = q.head.line;
if (!(q.head.name === "digits" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
const digits_112 = q.head.value === q.head.inPlace ? q.head.value : typeof q.head.value === "string" ? q.head.value : u.stringLeaf();
textWriter_13.write(t, digits_112, (-1), fill_15, undefined, undefined);
q.shift();
}
}
u.site = 49;
if (q.head.kind === (-1)) do yield; while (q.head.kind === (-1));
q.seenLine = q.head.line;
if (q.head.kind !== 1) u.unexpected();
q.shift();
}
break;
}
}
}
separators_106.after();
{
u.site = 50;
let count_113 = 0;
const frame_114 = u.frame;
while (count_113 < 3) {
if (q.head.kind === (-1)) do yield; while (q.head.kind === (-1));
q.seenLine = q.head.line;
const present_115 = q.head.name === "tag" && (q.head.namespace === "" || q.head.namespace === undefined);
if (!present_115 && count_113 >= 0) break;
u.frame = new Frame_0(frame_114, base + 7, ++count_113);
separators_106.before();
const tag_116 = q.head.value === q.head.inPlace ? q.head.value : typeof q.head.value === "string" ? q.head.value : u.stringLeaf();
out.delimiter(writtenLiteral_78, fill_15);
textWriter_13.write(t, tag_116, (-1), fill_15, undefined, scope_105);
q.shift();
separators_106.after();
u.frame = frame_114;
u.site = 50;
}
}
{
u.site = 51;
let count_117 = 0;
const frame_118 = u.frame;
if (q.head.kind === (-1)) do yield; while (q.head.kind === (-1));
q.seenLine = q.head.line;
const present_119 = q.head.name === "note" && (q.head.namespace === "" || q.head.namespace === undefined);
if (present_119) {
u.frame = new Frame_0(frame_118, base + 8, ++count_117);
separators_106.before();
const note_120 = q.head.value === q.head.inPlace ? q.head.value : typeof q.head.value === "string" ? q.head.value : u.stringLeaf();
out.delimiter(writtenLiteral_84, fill_15);
textWriter_13.write(t, note_120, (-1), fill_15, undefined, scope_105);
q.shift();
separators_106.after();
u.frame = frame_118;
u.site = 51;
}
}
}
{
u.site = 52;
if (q.head.kind === (-1)) do yield; while (q.head.kind === (-1));
q.seenLine = q.head.line;
const present_121 = q.head.name === "code" && (q.head.namespace === "" || q.head.namespace === undefined);
const code_122 = !present_121 ? undefined : typeof q.head.value === "string" ? q.head.value : u.stringLeaf();
if (present_121) {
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
if (q.head.kind === (-1)) do yield; while (q.head.kind === (-1));
q.seenLine = q.head.line;
if (q.head.kind === 3) return;
if (count === 1) u.writeByteOrderMark("UTF-8");
u.frame = new Frame_0(undefined, 0, 1);
{
u.site = 1;
if (q.head.kind === (-1)) do yield; while (q.head.kind === (-1));
q.seenLine = q.head.line;
if (!(q.head.name === "shop" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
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
if (q.head.kind === (-1)) do yield; while (q.head.kind === (-1));
q.seenLine = q.head.line;
const present_8 = q.head.name === "count" && (q.head.namespace === "" || q.head.namespace === undefined);
if (present_8 && q.head.kind !== 2) u.leaf("int");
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
if (q.head.kind === (-1)) do yield; while (q.head.kind === (-1));
q.seenLine = q.head.line;
const present_21 = q.head.name === "sale" && (q.head.namespace === "" || q.head.namespace === undefined);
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
if (q.head.kind === (-1)) do yield; while (q.head.kind === (-1));
q.seenLine = q.head.line;
if (q.head.kind !== 1) u.unexpected();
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
if (q.head.kind === (-1)) do yield; while (q.head.kind === (-1));
q.seenLine = q.head.line;
if (q.head.kind !== 1) u.unexpected();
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
