// Written by `dfdl compile`. Change the schema, and not this file.
/* eslint-disable */
import { openModule } from "dfdl-stream/runtime";

const stored = {
version: 3,
elements: { "root": { "name": "accounts", "namespace": "", "prefix": "", "type": "complex", "isArray": false, "nillable": false, "key": "accounts", "mayBeAbsent": false, "hidden": false, "size": 9, "content": 1 }, "contents": [[{ "name": "number", "namespace": "", "prefix": "", "type": "unsignedInt", "isArray": false, "nillable": false, "key": "number", "mayBeAbsent": false, "hidden": false, "size": 1 }, { "name": "holder", "namespace": "", "prefix": "", "type": "string", "isArray": false, "nillable": false, "key": "holder", "mayBeAbsent": false, "hidden": false, "size": 1 }, { "name": "branch", "namespace": "", "prefix": "", "type": "string", "isArray": false, "nillable": false, "key": "branch", "mayBeAbsent": false, "hidden": false, "size": 1 }, { "name": "opened", "namespace": "", "prefix": "", "type": "date", "isArray": false, "nillable": false, "key": "opened", "mayBeAbsent": false, "hidden": false, "size": 1 }, { "name": "balance", "namespace": "", "prefix": "", "type": "decimal", "isArray": false, "nillable": false, "key": "balance", "mayBeAbsent": false, "hidden": false, "size": 1 }, { "name": "monthTotal", "namespace": "", "prefix": "", "type": "decimal", "isArray": true, "nillable": false, "key": "monthTotal", "mayBeAbsent": false, "hidden": false, "size": 1 }, { "name": "transactions", "namespace": "", "prefix": "", "type": "short", "isArray": false, "nillable": false, "key": "transactions", "mayBeAbsent": false, "hidden": false, "size": 1 }], [{ "name": "account", "namespace": "", "prefix": "", "type": "complex", "isArray": true, "nillable": false, "key": "account", "mayBeAbsent": true, "hidden": false, "size": 8, "content": 0 }]] },
variables: [{ "name": "encoding", "namespace": "http://www.ogf.org/dfdl/dfdl-1.0/", "type": "string", "external": true }, { "name": "byteOrder", "namespace": "http://www.ogf.org/dfdl/dfdl-1.0/", "type": "string", "external": true }, { "name": "binaryFloatRep", "namespace": "http://www.ogf.org/dfdl/dfdl-1.0/", "type": "string", "external": true }, { "name": "outputNewLine", "namespace": "http://www.ogf.org/dfdl/dfdl-1.0/", "type": "string", "external": true }],
warnings: [],
parsers: [[{ "records": [0], "objects": false, "validate": true, "repeat": true, "general": true }, function (rt, plugIns) {
"use strict";
const fn = rt.fn;
const sites_65 = [["LEFT_OVER_DATA", "data is left over", "accounts.dfdl.xsd", 24], ["EXPRESSION_FAILED", "", "accounts.dfdl.xsd", 34], ["INVALID_VALUE", "xs:unsignedInt", "accounts.dfdl.xsd", 34], ["UNEXPECTED_END", "the element", "accounts.dfdl.xsd", 34], ["UNEXPECTED_END", "the element", "accounts.dfdl.xsd", 35], ["UNEXPECTED_END", "the element", "accounts.dfdl.xsd", 36], ["INVALID_VALUE", "xs:date", "accounts.dfdl.xsd", 37], ["UNEXPECTED_END", "the element", "accounts.dfdl.xsd", 37], ["EXPRESSION_FAILED", "", "accounts.dfdl.xsd", 39], ["INVALID_VALUE", "xs:decimal", "accounts.dfdl.xsd", 39], ["UNEXPECTED_END", "the element", "accounts.dfdl.xsd", 39], ["EXPRESSION_FAILED", "", "accounts.dfdl.xsd", 40], ["UNEXPECTED_END", "the element", "accounts.dfdl.xsd", 40], ["INVALID_VALUE", "xs:decimal", "accounts.dfdl.xsd", 40], ["UNEXPECTED_END", "the element", "accounts.dfdl.xsd", 42], ["EXPRESSION_FAILED", "an occurrence of account", "accounts.dfdl.xsd", 27], ["LEFT_OVER_DATA", "a message consumes no data, so data is left over", "accounts.dfdl.xsd", 24]];
const coding_27 = rt.factories.coding({ "encoding": "IBM037", "utf16Width": "fixed", "encodingErrorPolicy": "replace", "bitOrder": "mostSignificantBitFirst", "aligned": true }, plugIns);
const text_28 = rt.factories.text({ "coding": coding_27 }, plugIns);
const standardNumber_29 = rt.factories.standardNumber({ "type": "unsignedInt", "textStandardBase": "10", "textNumberPattern": "00000000", "textNumberCheckPolicy": "lax", "decimalSigned": "yes", "textNumberRounding": "explicit", "textNumberRoundingMode": "roundHalfEven", "textNumberRoundingIncrement": "0", "textStandardInfinityRep": "Inf", "textStandardNaNRep": "NaN", "textStandardZeroRep": "", "ignoreCase": "no", "textStandardDecimalSeparator": ".", "textStandardGroupingSeparator": ",", "textStandardExponentRep": "E" }, plugIns);
const text_37 = rt.factories.text({ "coding": coding_27, "padCharacter": "%SP;", "justification": "left", "numeric": false }, plugIns);
const strings_39 = new rt.ShortStrings(text_37, 4);
const textCalendar_41 = rt.factories.textCalendar({ "type": "date", "minValidYear": "0", "maxValidYear": "9999", "calendarPatternKind": "explicit", "calendarPattern": "yyyyMMdd", "calendarCheckPolicy": "strict", "calendarTimeZone": "", "calendarObserveDST": "yes", "calendarFirstDayOfWeek": "Sunday", "calendarDaysInFirstWeek": "4", "calendarCenturyStart": "53", "calendarLanguage": "en" }, plugIns);
const packedNumber_49 = rt.factories.packedNumber({ "type": "decimal", "binaryNumberRep": "packed", "binaryDecimalVirtualPoint": "2", "binaryPackedSignCodes": "C D F C", "binaryNumberCheckPolicy": "lax", "decimalSigned": "yes" }, plugIns);
function* parse_account_16(p, r) {
const q = p.events, marks = p.marks, variables = p.variables, index = p.index, slots = q.slots;
let account_15;
{ const n = q.n; slots[n] = 8; slots[n + 1] = undefined; q.n = n + 2; }
{
if (r.pos + 64 > r.end) { while (r.pos + 64 > r.end && r.mayGrow()) yield; }
{
const pos_70 = r.pos, left_71 = r.end - pos_70, at_72 = pos_70 >>> 3, bytes_73 = r.bytes, view_74 = r.view;
if (left_71 < 64) { r.pos = pos_70 + 0; { p.fail(r, 3, 2, 64); return false; } }
let number_75;
number_75 = text_28.digits(bytes_73, at_72 + 0, 64, p.limits.numberDigits);
if (number_75 < 0 || number_75 > 4294967295) {
number_75 = text_28.at(r, at_72 + 0, at_72 + 0 + 8);
const raw_76 = number_75;
try { number_75 = standardNumber_29.parse(raw_76, p.limits.numberDigits); } catch (error) { p.fault(r, 1, 2, error); return false; }
if (number_75 === undefined) { p.fail(r, 2, 2, raw_76, standardNumber_29); return false; }
}
r.pos = pos_70 + 64;
{ const n = q.n; slots[n] = 18; slots[n + 1] = number_75; q.n = n + 2; }
}
if (r.pos + 288 > r.end) { while (r.pos + 288 > r.end && r.mayGrow()) yield; }
{
const pos_77 = r.pos, left_78 = r.end - pos_77, at_79 = pos_77 >>> 3, bytes_80 = r.bytes, view_81 = r.view;
if (left_78 < 192) { r.pos = pos_77 + 0; { p.fail(r, 4, 3, 192); return false; } }
let holder_82;
holder_82 = text_37.at(r, at_79 + 0, at_79 + 0 + 24);
r.pos = pos_77 + 192;
{ const n = q.n; slots[n] = 26; slots[n + 1] = holder_82; q.n = n + 2; }
if (left_78 < 224) { r.pos = pos_77 + 192; { p.fail(r, 5, 4, 32); return false; } }
r.pos = pos_77 + 192;
let branch_83;
branch_83 = strings_39.at(r, view_81, at_79 + 24);
r.pos = pos_77 + 224;
{ const n = q.n; slots[n] = 34; slots[n + 1] = branch_83; q.n = n + 2; }
if (left_78 < 288) { r.pos = pos_77 + 224; { p.fail(r, 7, 5, 64); return false; } }
r.pos = pos_77 + 224;
let opened_84;
opened_84 = text_28.at(r, at_79 + 28, at_79 + 28 + 8);
const raw_85 = opened_84;
opened_84 = textCalendar_41.parse(raw_85, p.limits.numberDigits);
if (opened_84 === undefined) { p.fail(r, 6, 5, raw_85, textCalendar_41); return false; }
r.pos = pos_77 + 288;
{ const n = q.n; slots[n] = 42; slots[n + 1] = opened_84; q.n = n + 2; }
}
if (r.pos + 48 > r.end) { while (r.pos + 48 > r.end && r.mayGrow()) yield; }
{
const pos_86 = r.pos, left_87 = r.end - pos_86, at_88 = pos_86 >>> 3, bytes_89 = r.bytes, view_90 = r.view;
if (left_87 < 48) { r.pos = pos_86 + 0; { p.fail(r, 10, 6, 48); return false; } }
let balance_91;
try { balance_91 = packedNumber_49.parseAt(bytes_89, at_88 + 0, at_88 + 0 + 6, p.limits.numberDigits); } catch (error) { p.fault(r, 8, 6, error); return false; }
if (balance_91 === undefined) {
const raw_92 = rt.bits.bigEndianBytes(r, 48, false);
try { balance_91 = packedNumber_49.parse(raw_92, p.limits.numberDigits); } catch (error) { p.fault(r, 8, 6, error); return false; }
if (balance_91 === undefined) { p.fail(r, 9, 6, raw_92, packedNumber_49); return false; }
}
r.pos = pos_86 + 48;
{ const n = q.n; slots[n] = 50; slots[n + 1] = balance_91; q.n = n + 2; }
}
{
let count_93 = 0;
array_94: for (let ordinal_95 = 1; ordinal_95 <= 3; ordinal_95++) {
if (q.n > q.pauseAt) yield 1;
index[2] = count_93 + 1;
let monthTotal_97;
item_98: {
if (r.pos + 32 > r.end) do { if (p.lacks(r, 12, 7, 32)) return false; yield; } while (r.pos + 32 > r.end);
try { monthTotal_97 = packedNumber_49.parseAt(r.bytes, (r.pos >>> 3), (r.pos >>> 3) + 4, p.limits.numberDigits); } catch (error) { p.fault(r, 11, 7, error); return false; }
if (monthTotal_97 === undefined) {
const raw_100 = rt.bits.bigEndianBytes(r, 32, false);
try { monthTotal_97 = packedNumber_49.parse(raw_100, p.limits.numberDigits); } catch (error) { p.fault(r, 11, 7, error); return false; }
if (monthTotal_97 === undefined) { p.fail(r, 13, 7, raw_100, packedNumber_49); return false; }
}
r.pos += 32;
{ const n = q.n; slots[n] = 58; slots[n + 1] = monthTotal_97; q.n = n + 2; }
}
if (monthTotal_97 !== undefined) {  count_93++; }
}
if (count_93 === 0) { const n = q.n; slots[n] = 59; slots[n + 1] = undefined; q.n = n + 2; }
}
if (r.pos + 16 > r.end) { while (r.pos + 16 > r.end && r.mayGrow()) yield; }
{
const pos_101 = r.pos, left_102 = r.end - pos_101, at_103 = pos_101 >>> 3, bytes_104 = r.bytes, view_105 = r.view;
if (left_102 < 16) { r.pos = pos_101 + 0; { p.fail(r, 14, 8, 16); return false; } }
let transactions_106;
transactions_106 = view_105.getInt16(at_103 + 0 + 0, false);
r.pos = pos_101 + 16;
{ const n = q.n; slots[n] = 66; slots[n + 1] = transactions_106; q.n = n + 2; }
}
account_15 = true;
}
{ const n = q.n; slots[n] = 9; slots[n + 1] = undefined; q.n = n + 2; }
return account_15;
}
return { "sites": sites_65, "arrayDepth": 2, "textEncoding": undefined, "run": function* parse(p, repeat) {
const r = p.data;
const q = p.events, marks = p.marks, variables = p.variables, index = p.index, slots = q.slots;
r.lsb = false;
if (variables.values[0] === undefined) {  variables.values[0] = "UTF-8"; }
if (variables.values[1] === undefined) {  variables.values[1] = "bigEndian"; }
if (variables.values[2] === undefined) {  variables.values[2] = "ieee"; }
if (variables.values[3] === undefined) {  variables.values[3] = "%LF;"; }
variables.start();
for (;;) {
if (repeat && r.pos + 8 > r.end) { let end_1;
if ((end_1 = p.atEnd()) === (-2)) do yield; while ((end_1 = p.atEnd()) === (-2)); if (end_1 === 0) return true; }
if (q.n > q.pauseAt) yield 1;
const start = r.position;
let accounts_2;
{ const n = q.n; slots[n] = 0; slots[n + 1] = undefined; q.n = n + 2; }
{
{
let count_7 = 0;
array_8: for (let ordinal_9 = 1; ordinal_9 <= Infinity; ordinal_9++) {
if (q.n > q.pauseAt) yield 1;
index[1] = count_7 + 1;
const start_10 = r.position;
const at_11 = start_10;
const mark_12 = marks.open(r, start_10);
attempt_13: {
let account_15;
if (r.pos + 617 > r.end && r.mayGrow()) {
if ((account_15 = yield* parse_account_16(p, r)) === false) { account_15 = undefined; break attempt_13; }
} else {
{ const n = q.n; slots[n] = 8; slots[n + 1] = undefined; q.n = n + 2; }
{
{
const pos_21 = r.pos, left_22 = r.end - pos_21, at_23 = pos_21 >>> 3, bytes_24 = r.bytes, view_25 = r.view;
if (left_22 < 64) { r.pos = pos_21 + 0; { p.fail(r, 3, 2, 64); break attempt_13; } }
let number_26;
number_26 = text_28.digits(bytes_24, at_23 + 0, 64, p.limits.numberDigits);
if (number_26 < 0 || number_26 > 4294967295) {
number_26 = text_28.at(r, at_23 + 0, at_23 + 0 + 8);
const raw_30 = number_26;
try { number_26 = standardNumber_29.parse(raw_30, p.limits.numberDigits); } catch (error) { p.fault(r, 1, 2, error); break attempt_13; }
if (number_26 === undefined) { p.fail(r, 2, 2, raw_30, standardNumber_29); break attempt_13; }
}
r.pos = pos_21 + 64;
{ const n = q.n; slots[n] = 18; slots[n + 1] = number_26; q.n = n + 2; }
}
{
const pos_31 = r.pos, left_32 = r.end - pos_31, at_33 = pos_31 >>> 3, bytes_34 = r.bytes, view_35 = r.view;
if (left_32 < 192) { r.pos = pos_31 + 0; { p.fail(r, 4, 3, 192); break attempt_13; } }
let holder_36;
holder_36 = text_37.at(r, at_33 + 0, at_33 + 0 + 24);
r.pos = pos_31 + 192;
{ const n = q.n; slots[n] = 26; slots[n + 1] = holder_36; q.n = n + 2; }
if (left_32 < 224) { r.pos = pos_31 + 192; { p.fail(r, 5, 4, 32); break attempt_13; } }
r.pos = pos_31 + 192;
let branch_38;
branch_38 = strings_39.at(r, view_35, at_33 + 24);
r.pos = pos_31 + 224;
{ const n = q.n; slots[n] = 34; slots[n + 1] = branch_38; q.n = n + 2; }
if (left_32 < 288) { r.pos = pos_31 + 224; { p.fail(r, 7, 5, 64); break attempt_13; } }
r.pos = pos_31 + 224;
let opened_40;
opened_40 = text_28.at(r, at_33 + 28, at_33 + 28 + 8);
const raw_42 = opened_40;
opened_40 = textCalendar_41.parse(raw_42, p.limits.numberDigits);
if (opened_40 === undefined) { p.fail(r, 6, 5, raw_42, textCalendar_41); break attempt_13; }
r.pos = pos_31 + 288;
{ const n = q.n; slots[n] = 42; slots[n + 1] = opened_40; q.n = n + 2; }
}
{
const pos_43 = r.pos, left_44 = r.end - pos_43, at_45 = pos_43 >>> 3, bytes_46 = r.bytes, view_47 = r.view;
if (left_44 < 48) { r.pos = pos_43 + 0; { p.fail(r, 10, 6, 48); break attempt_13; } }
let balance_48;
try { balance_48 = packedNumber_49.parseAt(bytes_46, at_45 + 0, at_45 + 0 + 6, p.limits.numberDigits); } catch (error) { p.fault(r, 8, 6, error); break attempt_13; }
if (balance_48 === undefined) {
const raw_50 = rt.bits.bigEndianBytes(r, 48, false);
try { balance_48 = packedNumber_49.parse(raw_50, p.limits.numberDigits); } catch (error) { p.fault(r, 8, 6, error); break attempt_13; }
if (balance_48 === undefined) { p.fail(r, 9, 6, raw_50, packedNumber_49); break attempt_13; }
}
r.pos = pos_43 + 48;
{ const n = q.n; slots[n] = 50; slots[n + 1] = balance_48; q.n = n + 2; }
}
{
let count_51 = 0;
array_52: for (let ordinal_53 = 1; ordinal_53 <= 3; ordinal_53++) {
index[2] = count_51 + 1;
let monthTotal_55;
item_56: {
if (r.pos + 32 > r.end) { p.lacks(r, 12, 7, 32); break attempt_13; }
try { monthTotal_55 = packedNumber_49.parseAt(r.bytes, (r.pos >>> 3), (r.pos >>> 3) + 4, p.limits.numberDigits); } catch (error) { p.fault(r, 11, 7, error); break attempt_13; }
if (monthTotal_55 === undefined) {
const raw_58 = rt.bits.bigEndianBytes(r, 32, false);
try { monthTotal_55 = packedNumber_49.parse(raw_58, p.limits.numberDigits); } catch (error) { p.fault(r, 11, 7, error); break attempt_13; }
if (monthTotal_55 === undefined) { p.fail(r, 13, 7, raw_58, packedNumber_49); break attempt_13; }
}
r.pos += 32;
{ const n = q.n; slots[n] = 58; slots[n + 1] = monthTotal_55; q.n = n + 2; }
}
if (monthTotal_55 !== undefined) {  count_51++; }
}
if (count_51 === 0) { const n = q.n; slots[n] = 59; slots[n + 1] = undefined; q.n = n + 2; }
}
{
const pos_59 = r.pos, left_60 = r.end - pos_59, at_61 = pos_59 >>> 3, bytes_62 = r.bytes, view_63 = r.view;
if (left_60 < 16) { r.pos = pos_59 + 0; { p.fail(r, 14, 8, 16); break attempt_13; } }
let transactions_64;
transactions_64 = view_63.getInt16(at_61 + 0 + 0, false);
r.pos = pos_59 + 16;
{ const n = q.n; slots[n] = 66; slots[n + 1] = transactions_64; q.n = n + 2; }
}
account_15 = true;
}
{ const n = q.n; slots[n] = 9; slots[n + 1] = undefined; q.n = n + 2; }
}
marks.top = mark_12;
if (account_15 !== undefined) {  count_7++; }
continue array_8;
}
if (false || !p.back(r, 15, 1, mark_12)) return false;
break;
}
if (count_7 === 0) { const n = q.n; slots[n] = 11; slots[n + 1] = undefined; q.n = n + 2; }
}
accounts_2 = true;
}
{ const n = q.n; slots[n] = 1; slots[n + 1] = undefined; q.n = n + 2; }
if (!repeat) {
let end_1;
if ((end_1 = p.atEnd()) === (-2)) do yield; while ((end_1 = p.atEnd()) === (-2));
if (end_1 < 0) { p.fail(r, 0, 0); return false; }
return true;
}
if (r.position === start) { p.fail(r, 16, 0); return false; }
}
} };
}], [{ "records": [0], "objects": true, "repeat": false, "validate": false }, function (rt, plugIns) {
"use strict";
const fn = rt.fn;
const sites_77 = [["LEFT_OVER_DATA", "data is left over", "accounts.dfdl.xsd", 24], ["EXPRESSION_FAILED", "", "accounts.dfdl.xsd", 34], ["INVALID_VALUE", "xs:unsignedInt", "accounts.dfdl.xsd", 34], ["UNEXPECTED_END", "the element", "accounts.dfdl.xsd", 34], ["INVALID_VALUE", "xs:date", "accounts.dfdl.xsd", 37], ["UNEXPECTED_END", "the element", "accounts.dfdl.xsd", 35], ["UNEXPECTED_END", "the element", "accounts.dfdl.xsd", 36], ["UNEXPECTED_END", "the element", "accounts.dfdl.xsd", 37], ["EXPRESSION_FAILED", "", "accounts.dfdl.xsd", 39], ["INVALID_VALUE", "xs:decimal", "accounts.dfdl.xsd", 39], ["UNEXPECTED_END", "the element", "accounts.dfdl.xsd", 39], ["EXPRESSION_FAILED", "", "accounts.dfdl.xsd", 40], ["UNEXPECTED_END", "the element", "accounts.dfdl.xsd", 40], ["INVALID_VALUE", "xs:decimal", "accounts.dfdl.xsd", 40], ["UNEXPECTED_END", "the element", "accounts.dfdl.xsd", 42], ["EXPRESSION_FAILED", "an occurrence of account", "accounts.dfdl.xsd", 27]];
const run_39 = [[3, 1, 64]];
const coding_35 = rt.factories.coding({ "encoding": "IBM037", "utf16Width": "fixed", "encodingErrorPolicy": "replace", "bitOrder": "mostSignificantBitFirst", "aligned": true }, plugIns);
const text_36 = rt.factories.text({ "coding": coding_35 }, plugIns);
const standardNumber_37 = rt.factories.standardNumber({ "type": "unsignedInt", "textStandardBase": "10", "textNumberPattern": "00000000", "textNumberCheckPolicy": "lax", "decimalSigned": "yes", "textNumberRounding": "explicit", "textNumberRoundingMode": "roundHalfEven", "textNumberRoundingIncrement": "0", "textStandardInfinityRep": "Inf", "textStandardNaNRep": "NaN", "textStandardZeroRep": "", "ignoreCase": "no", "textStandardDecimalSeparator": ".", "textStandardGroupingSeparator": ",", "textStandardExponentRep": "E" }, plugIns);
const run_52 = [[5, 2, 192], [6, 3, 224], [7, 4, 288]];
const text_46 = rt.factories.text({ "coding": coding_35, "padCharacter": "%SP;", "justification": "left", "numeric": false }, plugIns);
const strings_48 = new rt.ShortStrings(text_46, 4);
const textCalendar_50 = rt.factories.textCalendar({ "type": "date", "minValidYear": "0", "maxValidYear": "9999", "calendarPatternKind": "explicit", "calendarPattern": "yyyyMMdd", "calendarCheckPolicy": "strict", "calendarTimeZone": "", "calendarObserveDST": "yes", "calendarFirstDayOfWeek": "Sunday", "calendarDaysInFirstWeek": "4", "calendarCenturyStart": "53", "calendarLanguage": "en" }, plugIns);
const run_61 = [[10, 5, 48]];
const packedNumber_59 = rt.factories.packedNumber({ "type": "decimal", "binaryNumberRep": "packed", "binaryDecimalVirtualPoint": "2", "binaryPackedSignCodes": "C D F C", "binaryNumberCheckPolicy": "lax", "decimalSigned": "yes" }, plugIns);
const run_76 = [[14, 7, 16]];
function* parse_account_17(p, r) {
const q = p.events, marks = p.marks, variables = p.variables, index = p.index, slots = q.slots;
let account_16;
{
let number_82, holder_83, branch_84, opened_85, balance_86, monthTotal_87, transactions_88;
if (r.pos + 64 > r.end) { while (r.pos + 64 > r.end && r.mayGrow()) yield; if (r.pos + 64 > r.end) { p.cut(r, run_39, 1); return false; } }
{
const pos_89 = r.pos, at_91 = pos_89 >>> 3, bytes_92 = r.bytes, view_93 = r.view;
let number_94;
number_94 = text_36.digits(bytes_92, at_91 + 0, 64, p.limits.numberDigits);
if (number_94 < 0 || number_94 > 4294967295) {
number_94 = text_36.at(r, at_91 + 0, at_91 + 0 + 8);
const raw_95 = number_94;
try { number_94 = standardNumber_37.parse(raw_95, p.limits.numberDigits); } catch (error) { p.fault(r, 1, 2, error); return false; }
if (number_94 === undefined) { p.fail(r, 2, 2, raw_95, standardNumber_37); return false; }
}
r.pos = pos_89 + 64;
number_82 = number_94;
}
if (r.pos + 288 > r.end) { while (r.pos + 288 > r.end && r.mayGrow()) yield; if (r.pos + 288 > r.end) { p.cut(r, run_52, 1); return false; } }
{
const pos_96 = r.pos, at_98 = pos_96 >>> 3, bytes_99 = r.bytes, view_100 = r.view;
let holder_101;
holder_101 = text_46.at(r, at_98 + 0, at_98 + 0 + 24);
holder_83 = holder_101;
r.pos = pos_96 + 192;
let branch_102;
branch_102 = strings_48.at(r, view_100, at_98 + 24);
branch_84 = branch_102;
r.pos = pos_96 + 224;
let opened_103;
opened_103 = text_36.at(r, at_98 + 28, at_98 + 28 + 8);
const raw_104 = opened_103;
opened_103 = textCalendar_50.parse(raw_104, p.limits.numberDigits);
if (opened_103 === undefined) { p.fail(r, 4, 5, raw_104, textCalendar_50); return false; }
r.pos = pos_96 + 288;
opened_85 = opened_103;
}
if (r.pos + 48 > r.end) { while (r.pos + 48 > r.end && r.mayGrow()) yield; if (r.pos + 48 > r.end) { p.cut(r, run_61, 1); return false; } }
{
const pos_105 = r.pos, at_107 = pos_105 >>> 3, bytes_108 = r.bytes, view_109 = r.view;
let balance_110;
try { balance_110 = packedNumber_59.parseAt(bytes_108, at_107 + 0, at_107 + 0 + 6, p.limits.numberDigits); } catch (error) { p.fault(r, 8, 6, error); return false; }
if (balance_110 === undefined) {
const raw_111 = rt.bits.bigEndianBytes(r, 48, false);
try { balance_110 = packedNumber_59.parse(raw_111, p.limits.numberDigits); } catch (error) { p.fault(r, 8, 6, error); return false; }
if (balance_110 === undefined) { p.fail(r, 9, 6, raw_111, packedNumber_59); return false; }
}
r.pos = pos_105 + 48;
balance_86 = balance_110;
}
{
let count_112 = 0;
monthTotal_87 = [];
array_113: for (let ordinal_114 = 1; ordinal_114 <= 3; ordinal_114++) {
if (q.n > q.pauseAt) yield 1;
index[2] = count_112 + 1;
let monthTotal_116;
item_117: {
if (r.pos + 32 > r.end) do { if (p.lacks(r, 12, 7, 32)) return false; yield; } while (r.pos + 32 > r.end);
try { monthTotal_116 = packedNumber_59.parseAt(r.bytes, (r.pos >>> 3), (r.pos >>> 3) + 4, p.limits.numberDigits); } catch (error) { p.fault(r, 11, 7, error); return false; }
if (monthTotal_116 === undefined) {
const raw_119 = rt.bits.bigEndianBytes(r, 32, false);
try { monthTotal_116 = packedNumber_59.parse(raw_119, p.limits.numberDigits); } catch (error) { p.fault(r, 11, 7, error); return false; }
if (monthTotal_116 === undefined) { p.fail(r, 13, 7, raw_119, packedNumber_59); return false; }
}
r.pos += 32;
}
if (monthTotal_116 !== undefined) { monthTotal_87.push(monthTotal_116); count_112++; }
}
}
if (r.pos + 16 > r.end) { while (r.pos + 16 > r.end && r.mayGrow()) yield; if (r.pos + 16 > r.end) { p.cut(r, run_76, 1); return false; } }
{
const pos_120 = r.pos, at_122 = pos_120 >>> 3, bytes_123 = r.bytes, view_124 = r.view;
let transactions_125;
transactions_125 = view_124.getInt16(at_122 + 0 + 0, false);
r.pos = pos_120 + 16;
transactions_88 = transactions_125;
}
account_16 = { "number": number_82, "holder": holder_83, "branch": branch_84, "opened": opened_85, "balance": balance_86, "monthTotal": monthTotal_87, "transactions": transactions_88 };
}
return account_16;
}
return { "sites": sites_77, "arrayDepth": 2, "textEncoding": undefined, "run": function* parse(p) {
const r = p.data;
const q = p.events, marks = p.marks, variables = p.variables, index = p.index, slots = q.slots;
r.lsb = false;
if (variables.values[0] === undefined) {  variables.values[0] = "UTF-8"; }
if (variables.values[1] === undefined) {  variables.values[1] = "bigEndian"; }
if (variables.values[2] === undefined) {  variables.values[2] = "ieee"; }
if (variables.values[3] === undefined) {  variables.values[3] = "%LF;"; }
variables.start();
let accounts_2;
{
let account_7;
{
let count_8 = 0;
account_7 = [];
array_9: for (let ordinal_10 = 1; ordinal_10 <= Infinity; ordinal_10++) {
if (q.n > q.pauseAt) yield 1;
index[1] = count_8 + 1;
const start_11 = r.position;
const at_12 = start_11;
const mark_13 = marks.open(r, start_11);
attempt_14: {
let account_16;
if (r.pos + 617 > r.end && r.mayGrow()) {
if ((account_16 = yield* parse_account_17(p, r)) === false) { account_16 = undefined; break attempt_14; }
} else {
{
let number_22, holder_23, branch_24, opened_25, balance_26, monthTotal_27, transactions_28;
 if (r.pos + 64 > r.end) { p.cut(r, run_39, 1); break attempt_14; }
{
const pos_29 = r.pos, at_31 = pos_29 >>> 3, bytes_32 = r.bytes, view_33 = r.view;
let number_34;
number_34 = text_36.digits(bytes_32, at_31 + 0, 64, p.limits.numberDigits);
if (number_34 < 0 || number_34 > 4294967295) {
number_34 = text_36.at(r, at_31 + 0, at_31 + 0 + 8);
const raw_38 = number_34;
try { number_34 = standardNumber_37.parse(raw_38, p.limits.numberDigits); } catch (error) { p.fault(r, 1, 2, error); break attempt_14; }
if (number_34 === undefined) { p.fail(r, 2, 2, raw_38, standardNumber_37); break attempt_14; }
}
r.pos = pos_29 + 64;
number_22 = number_34;
}
 if (r.pos + 288 > r.end) { p.cut(r, run_52, 1); break attempt_14; }
{
const pos_40 = r.pos, at_42 = pos_40 >>> 3, bytes_43 = r.bytes, view_44 = r.view;
let holder_45;
holder_45 = text_46.at(r, at_42 + 0, at_42 + 0 + 24);
holder_23 = holder_45;
r.pos = pos_40 + 192;
let branch_47;
branch_47 = strings_48.at(r, view_44, at_42 + 24);
branch_24 = branch_47;
r.pos = pos_40 + 224;
let opened_49;
opened_49 = text_36.at(r, at_42 + 28, at_42 + 28 + 8);
const raw_51 = opened_49;
opened_49 = textCalendar_50.parse(raw_51, p.limits.numberDigits);
if (opened_49 === undefined) { p.fail(r, 4, 5, raw_51, textCalendar_50); break attempt_14; }
r.pos = pos_40 + 288;
opened_25 = opened_49;
}
 if (r.pos + 48 > r.end) { p.cut(r, run_61, 1); break attempt_14; }
{
const pos_53 = r.pos, at_55 = pos_53 >>> 3, bytes_56 = r.bytes, view_57 = r.view;
let balance_58;
try { balance_58 = packedNumber_59.parseAt(bytes_56, at_55 + 0, at_55 + 0 + 6, p.limits.numberDigits); } catch (error) { p.fault(r, 8, 6, error); break attempt_14; }
if (balance_58 === undefined) {
const raw_60 = rt.bits.bigEndianBytes(r, 48, false);
try { balance_58 = packedNumber_59.parse(raw_60, p.limits.numberDigits); } catch (error) { p.fault(r, 8, 6, error); break attempt_14; }
if (balance_58 === undefined) { p.fail(r, 9, 6, raw_60, packedNumber_59); break attempt_14; }
}
r.pos = pos_53 + 48;
balance_26 = balance_58;
}
{
let count_62 = 0;
monthTotal_27 = [];
array_63: for (let ordinal_64 = 1; ordinal_64 <= 3; ordinal_64++) {
index[2] = count_62 + 1;
let monthTotal_66;
item_67: {
if (r.pos + 32 > r.end) { p.lacks(r, 12, 7, 32); break attempt_14; }
try { monthTotal_66 = packedNumber_59.parseAt(r.bytes, (r.pos >>> 3), (r.pos >>> 3) + 4, p.limits.numberDigits); } catch (error) { p.fault(r, 11, 7, error); break attempt_14; }
if (monthTotal_66 === undefined) {
const raw_69 = rt.bits.bigEndianBytes(r, 32, false);
try { monthTotal_66 = packedNumber_59.parse(raw_69, p.limits.numberDigits); } catch (error) { p.fault(r, 11, 7, error); break attempt_14; }
if (monthTotal_66 === undefined) { p.fail(r, 13, 7, raw_69, packedNumber_59); break attempt_14; }
}
r.pos += 32;
}
if (monthTotal_66 !== undefined) { monthTotal_27.push(monthTotal_66); count_62++; }
}
}
 if (r.pos + 16 > r.end) { p.cut(r, run_76, 1); break attempt_14; }
{
const pos_70 = r.pos, at_72 = pos_70 >>> 3, bytes_73 = r.bytes, view_74 = r.view;
let transactions_75;
transactions_75 = view_74.getInt16(at_72 + 0 + 0, false);
r.pos = pos_70 + 16;
transactions_28 = transactions_75;
}
account_16 = { "number": number_22, "holder": holder_23, "branch": branch_24, "opened": opened_25, "balance": balance_26, "monthTotal": monthTotal_27, "transactions": transactions_28 };
}
}
marks.top = mark_13;
if (account_16 !== undefined) { account_7.push(account_16); count_8++; }
continue array_9;
}
if (false || !p.back(r, 15, 1, mark_13)) return false;
break;
}
}
accounts_2 = { "account": account_7 };
}
{ const n = q.n; slots[n] = 4; slots[n + 1] = accounts_2; q.n = n + 2; }
let end_1;
if ((end_1 = p.atEnd()) === (-2)) do yield; while ((end_1 = p.atEnd()) === (-2));
if (end_1 < 0) { p.fail(r, 0, 0); return false; }
return true;
} };
}], [{ "records": [0], "objects": false, "validate": true, "positions": true, "repeat": true, "general": true }, function (rt, plugIns) {
"use strict";
const fn = rt.fn;
const sites_53 = [["LEFT_OVER_DATA", "data is left over", "accounts.dfdl.xsd", 24], ["UNEXPECTED_END", "the element", "accounts.dfdl.xsd", 34], ["EXPRESSION_FAILED", "", "accounts.dfdl.xsd", 34], ["INVALID_VALUE", "xs:unsignedInt", "accounts.dfdl.xsd", 34], ["UNEXPECTED_END", "the element", "accounts.dfdl.xsd", 35], ["UNEXPECTED_END", "the element", "accounts.dfdl.xsd", 36], ["UNEXPECTED_END", "the element", "accounts.dfdl.xsd", 37], ["INVALID_VALUE", "xs:date", "accounts.dfdl.xsd", 37], ["UNEXPECTED_END", "the element", "accounts.dfdl.xsd", 39], ["EXPRESSION_FAILED", "", "accounts.dfdl.xsd", 39], ["INVALID_VALUE", "xs:decimal", "accounts.dfdl.xsd", 39], ["EXPRESSION_FAILED", "", "accounts.dfdl.xsd", 40], ["UNEXPECTED_END", "the element", "accounts.dfdl.xsd", 40], ["INVALID_VALUE", "xs:decimal", "accounts.dfdl.xsd", 40], ["UNEXPECTED_END", "the element", "accounts.dfdl.xsd", 42], ["EXPRESSION_FAILED", "an occurrence of account", "accounts.dfdl.xsd", 27], ["LEFT_OVER_DATA", "a message consumes no data, so data is left over", "accounts.dfdl.xsd", 24]];
const coding_21 = rt.factories.coding({ "encoding": "IBM037", "utf16Width": "fixed", "encodingErrorPolicy": "replace", "bitOrder": "mostSignificantBitFirst", "aligned": true }, plugIns);
const text_22 = rt.factories.text({ "coding": coding_21 }, plugIns);
const standardNumber_23 = rt.factories.standardNumber({ "type": "unsignedInt", "textStandardBase": "10", "textNumberPattern": "00000000", "textNumberCheckPolicy": "lax", "decimalSigned": "yes", "textNumberRounding": "explicit", "textNumberRoundingMode": "roundHalfEven", "textNumberRoundingIncrement": "0", "textStandardInfinityRep": "Inf", "textStandardNaNRep": "NaN", "textStandardZeroRep": "", "ignoreCase": "no", "textStandardDecimalSeparator": ".", "textStandardGroupingSeparator": ",", "textStandardExponentRep": "E" }, plugIns);
const text_27 = rt.factories.text({ "coding": coding_21, "padCharacter": "%SP;", "justification": "left", "numeric": false }, plugIns);
const strings_30 = new rt.ShortStrings(text_27, 4);
const textCalendar_33 = rt.factories.textCalendar({ "type": "date", "minValidYear": "0", "maxValidYear": "9999", "calendarPatternKind": "explicit", "calendarPattern": "yyyyMMdd", "calendarCheckPolicy": "strict", "calendarTimeZone": "", "calendarObserveDST": "yes", "calendarFirstDayOfWeek": "Sunday", "calendarDaysInFirstWeek": "4", "calendarCenturyStart": "53", "calendarLanguage": "en" }, plugIns);
const packedNumber_37 = rt.factories.packedNumber({ "type": "decimal", "binaryNumberRep": "packed", "binaryDecimalVirtualPoint": "2", "binaryPackedSignCodes": "C D F C", "binaryNumberCheckPolicy": "lax", "decimalSigned": "yes" }, plugIns);
return { "sites": sites_53, "arrayDepth": 2, "textEncoding": undefined, "run": function* parse(p, repeat) {
const r = p.data;
const q = p.events, marks = p.marks, variables = p.variables, index = p.index, slots = q.slots;
p.spans = new rt.Spans(q);
r.lsb = false;
if (variables.values[0] === undefined) {  variables.values[0] = "UTF-8"; }
if (variables.values[1] === undefined) {  variables.values[1] = "bigEndian"; }
if (variables.values[2] === undefined) {  variables.values[2] = "ieee"; }
if (variables.values[3] === undefined) {  variables.values[3] = "%LF;"; }
variables.start();
for (;;) {
if (repeat && r.pos + 8 > r.end) { let end_1;
if ((end_1 = p.atEnd()) === (-2)) do yield; while ((end_1 = p.atEnd()) === (-2)); if (end_1 === 0) return true; }
if (q.n > q.pauseAt) yield 1;
const start = r.position;
let accounts_2;
const from_52 = r.position;
p.spans.mark(r, 0, "open", from_52, undefined);
{ const n = q.n; slots[n] = 0; slots[n + 1] = undefined; q.n = n + 2; }
{
{
let count_7 = 0;
array_8: for (let ordinal_9 = 1; ordinal_9 <= Infinity; ordinal_9++) {
if (q.n > q.pauseAt) yield 1;
index[1] = count_7 + 1;
const start_10 = r.position;
const at_11 = start_10;
const mark_12 = marks.open(r, start_10);
attempt_13: {
let account_15;
const from_51 = r.position;
p.spans.mark(r, 1, "open", from_51, index[1]);
{ const n = q.n; slots[n] = 8; slots[n + 1] = undefined; q.n = n + 2; }
{
{
let number_20;
const from_25 = r.position;
p.spans.mark(r, 2, "open", from_25, undefined);
if (r.pos + 64 > r.end) do { if (p.lacks(r, 1, 2, 64)) break attempt_13; yield; } while (r.pos + 64 > r.end);
p.spans.content(r, 2, 64, text_22);
number_20 = text_22.digits(r.bytes, (r.pos >>> 3), 64, p.limits.numberDigits);
if (number_20 < 0 || number_20 > 4294967295) {
number_20 = text_22.at(r, (r.pos >>> 3), (r.pos >>> 3) + 8);
const raw_24 = number_20;
try { number_20 = standardNumber_23.parse(raw_24, p.limits.numberDigits); } catch (error) { p.fault(r, 2, 2, error); break attempt_13; }
if (number_20 === undefined) { p.fail(r, 3, 2, raw_24, standardNumber_23); break attempt_13; }
}
r.pos += 64;
{ const n = q.n; slots[n] = 18; slots[n + 1] = number_20; q.n = n + 2; }
p.spans.mark(r, 2, "close", from_25, undefined);
}
{
let holder_26;
const from_28 = r.position;
p.spans.mark(r, 3, "open", from_28, undefined);
if (192 > p.maxValueBits) { if (r.pos + Infinity > r.end) do { if (p.lacks(r, 4, 3, Infinity)) break attempt_13; yield; } while (r.pos + Infinity > r.end); }
if (r.pos + 192 > r.end) do { if (p.lacks(r, 4, 3, 192)) break attempt_13; yield; } while (r.pos + 192 > r.end);
p.spans.content(r, 3, 192, text_27);
holder_26 = text_27.at(r, (r.pos >>> 3), (r.pos >>> 3) + 24);
r.pos += 192;
{ const n = q.n; slots[n] = 26; slots[n + 1] = holder_26; q.n = n + 2; }
p.spans.mark(r, 3, "close", from_28, undefined);
}
{
let branch_29;
const from_31 = r.position;
p.spans.mark(r, 4, "open", from_31, undefined);
if (r.pos + 32 > r.end) do { if (p.lacks(r, 5, 4, 32)) break attempt_13; yield; } while (r.pos + 32 > r.end);
p.spans.content(r, 4, 32, text_27);
branch_29 = strings_30.at(r, r.view, (r.pos >>> 3));
r.pos += 32;
{ const n = q.n; slots[n] = 34; slots[n + 1] = branch_29; q.n = n + 2; }
p.spans.mark(r, 4, "close", from_31, undefined);
}
{
let opened_32;
const from_35 = r.position;
p.spans.mark(r, 5, "open", from_35, undefined);
if (r.pos + 64 > r.end) do { if (p.lacks(r, 6, 5, 64)) break attempt_13; yield; } while (r.pos + 64 > r.end);
p.spans.content(r, 5, 64, text_22);
opened_32 = text_22.at(r, (r.pos >>> 3), (r.pos >>> 3) + 8);
const raw_34 = opened_32;
opened_32 = textCalendar_33.parse(raw_34, p.limits.numberDigits);
if (opened_32 === undefined) { p.fail(r, 7, 5, raw_34, textCalendar_33); break attempt_13; }
r.pos += 64;
{ const n = q.n; slots[n] = 42; slots[n + 1] = opened_32; q.n = n + 2; }
p.spans.mark(r, 5, "close", from_35, undefined);
}
{
let balance_36;
const from_39 = r.position;
p.spans.mark(r, 6, "open", from_39, undefined);
if (r.pos + 48 > r.end) do { if (p.lacks(r, 8, 6, 48)) break attempt_13; yield; } while (r.pos + 48 > r.end);
p.spans.content(r, 6, 48, undefined);
try { balance_36 = packedNumber_37.parseAt(r.bytes, (r.pos >>> 3), (r.pos >>> 3) + 6, p.limits.numberDigits); } catch (error) { p.fault(r, 9, 6, error); break attempt_13; }
if (balance_36 === undefined) {
const raw_38 = rt.bits.bigEndianBytes(r, 48, false);
try { balance_36 = packedNumber_37.parse(raw_38, p.limits.numberDigits); } catch (error) { p.fault(r, 9, 6, error); break attempt_13; }
if (balance_36 === undefined) { p.fail(r, 10, 6, raw_38, packedNumber_37); break attempt_13; }
}
r.pos += 48;
{ const n = q.n; slots[n] = 50; slots[n + 1] = balance_36; q.n = n + 2; }
p.spans.mark(r, 6, "close", from_39, undefined);
}
{
let count_40 = 0;
array_41: for (let ordinal_42 = 1; ordinal_42 <= 3; ordinal_42++) {
if (q.n > q.pauseAt) yield 1;
index[2] = count_40 + 1;
let monthTotal_44;
item_45: {
const from_48 = r.position;
p.spans.mark(r, 7, "open", from_48, index[2]);
if (r.pos + 32 > r.end) do { if (p.lacks(r, 12, 7, 32)) break attempt_13; yield; } while (r.pos + 32 > r.end);
p.spans.content(r, 7, 32, undefined);
try { monthTotal_44 = packedNumber_37.parseAt(r.bytes, (r.pos >>> 3), (r.pos >>> 3) + 4, p.limits.numberDigits); } catch (error) { p.fault(r, 11, 7, error); break attempt_13; }
if (monthTotal_44 === undefined) {
const raw_47 = rt.bits.bigEndianBytes(r, 32, false);
try { monthTotal_44 = packedNumber_37.parse(raw_47, p.limits.numberDigits); } catch (error) { p.fault(r, 11, 7, error); break attempt_13; }
if (monthTotal_44 === undefined) { p.fail(r, 13, 7, raw_47, packedNumber_37); break attempt_13; }
}
r.pos += 32;
{ const n = q.n; slots[n] = 58; slots[n + 1] = monthTotal_44; q.n = n + 2; }
p.spans.mark(r, 7, "close", from_48, index[2]);
}
if (monthTotal_44 !== undefined) {  count_40++; }
}
if (count_40 === 0) { const n = q.n; slots[n] = 59; slots[n + 1] = undefined; q.n = n + 2; }
}
{
let transactions_49;
const from_50 = r.position;
p.spans.mark(r, 8, "open", from_50, undefined);
if (r.pos + 16 > r.end) do { if (p.lacks(r, 14, 8, 16)) break attempt_13; yield; } while (r.pos + 16 > r.end);
p.spans.content(r, 8, 16, undefined);
transactions_49 = r.view.getInt16((r.pos >>> 3) + 0, false);
r.pos += 16;
{ const n = q.n; slots[n] = 66; slots[n + 1] = transactions_49; q.n = n + 2; }
p.spans.mark(r, 8, "close", from_50, undefined);
}
account_15 = true;
}
{ const n = q.n; slots[n] = 9; slots[n + 1] = undefined; q.n = n + 2; }
p.spans.mark(r, 1, "close", from_51, index[1]);
marks.top = mark_12;
if (account_15 !== undefined) {  count_7++; }
continue array_8;
}
if (false || !p.back(r, 15, 1, mark_12)) return false;
break;
}
if (count_7 === 0) { const n = q.n; slots[n] = 11; slots[n + 1] = undefined; q.n = n + 2; }
}
accounts_2 = true;
}
{ const n = q.n; slots[n] = 1; slots[n + 1] = undefined; q.n = n + 2; }
p.spans.mark(r, 0, "close", from_52, undefined);
if (!repeat) {
let end_1;
if ((end_1 = p.atEnd()) === (-2)) do yield; while ((end_1 = p.atEnd()) === (-2));
if (end_1 < 0) { p.fail(r, 0, 0); return false; }
return true;
}
if (r.position === start) { p.fail(r, 16, 0); return false; }
}
} };
}], [{ "records": [0], "objects": false, "validate": true, "recover": [1], "repeat": false }, function (rt, plugIns) {
"use strict";
const fn = rt.fn;
const sites_79 = [["LEFT_OVER_DATA", "data is left over", "accounts.dfdl.xsd", 24], ["EXPRESSION_FAILED", "", "accounts.dfdl.xsd", 34], ["INVALID_VALUE", "xs:unsignedInt", "accounts.dfdl.xsd", 34], ["UNEXPECTED_END", "the element", "accounts.dfdl.xsd", 34], ["UNEXPECTED_END", "the element", "accounts.dfdl.xsd", 35], ["UNEXPECTED_END", "the element", "accounts.dfdl.xsd", 36], ["INVALID_VALUE", "xs:date", "accounts.dfdl.xsd", 37], ["UNEXPECTED_END", "the element", "accounts.dfdl.xsd", 37], ["EXPRESSION_FAILED", "", "accounts.dfdl.xsd", 39], ["INVALID_VALUE", "xs:decimal", "accounts.dfdl.xsd", 39], ["UNEXPECTED_END", "the element", "accounts.dfdl.xsd", 39], ["EXPRESSION_FAILED", "", "accounts.dfdl.xsd", 40], ["UNEXPECTED_END", "the element", "accounts.dfdl.xsd", 40], ["INVALID_VALUE", "xs:decimal", "accounts.dfdl.xsd", 40], ["UNEXPECTED_END", "the element", "accounts.dfdl.xsd", 42], ["EXPRESSION_FAILED", "", "accounts.dfdl.xsd", 27], ["UNEXPECTED_END", "the alignment fill", "accounts.dfdl.xsd", 27], ["UNEXPECTED_END", "the record", "accounts.dfdl.xsd", 27], ["EXPRESSION_FAILED", "an occurrence of account", "accounts.dfdl.xsd", 27]];
const coding_32 = rt.factories.coding({ "encoding": "IBM037", "utf16Width": "fixed", "encodingErrorPolicy": "replace", "bitOrder": "mostSignificantBitFirst", "aligned": true }, plugIns);
const text_33 = rt.factories.text({ "coding": coding_32 }, plugIns);
const standardNumber_34 = rt.factories.standardNumber({ "type": "unsignedInt", "textStandardBase": "10", "textNumberPattern": "00000000", "textNumberCheckPolicy": "lax", "decimalSigned": "yes", "textNumberRounding": "explicit", "textNumberRoundingMode": "roundHalfEven", "textNumberRoundingIncrement": "0", "textStandardInfinityRep": "Inf", "textStandardNaNRep": "NaN", "textStandardZeroRep": "", "ignoreCase": "no", "textStandardDecimalSeparator": ".", "textStandardGroupingSeparator": ",", "textStandardExponentRep": "E" }, plugIns);
const text_42 = rt.factories.text({ "coding": coding_32, "padCharacter": "%SP;", "justification": "left", "numeric": false }, plugIns);
const strings_44 = new rt.ShortStrings(text_42, 4);
const textCalendar_46 = rt.factories.textCalendar({ "type": "date", "minValidYear": "0", "maxValidYear": "9999", "calendarPatternKind": "explicit", "calendarPattern": "yyyyMMdd", "calendarCheckPolicy": "strict", "calendarTimeZone": "", "calendarObserveDST": "yes", "calendarFirstDayOfWeek": "Sunday", "calendarDaysInFirstWeek": "4", "calendarCenturyStart": "53", "calendarLanguage": "en" }, plugIns);
const packedNumber_54 = rt.factories.packedNumber({ "type": "decimal", "binaryNumberRep": "packed", "binaryDecimalVirtualPoint": "2", "binaryPackedSignCodes": "C D F C", "binaryNumberCheckPolicy": "lax", "decimalSigned": "yes" }, plugIns);
const scope_0 = rt.Scope.empty;
function* parse_account_77(p, r, scope, id, depth) {
const q = p.events, marks = p.marks, variables = p.variables, index = p.index, slots = q.slots;
let result;
{
if (r.pos + 400 > r.end) { while (r.pos + 400 > r.end && r.mayGrow()) yield; }
{
const pos_80 = r.pos, left_81 = r.end - pos_80, at_82 = pos_80 >>> 3, bytes_83 = r.bytes, view_84 = r.view;
if (left_81 < 64) { r.pos = pos_80 + 0; { p.fail(r, 3, id + 1, 64); return false; } }
let number_85;
number_85 = rt.bits.hexBinary(r, 64);
r.pos = pos_80 + 64;
if (left_81 < 256) { r.pos = pos_80 + 64; { p.fail(r, 4, id + 2, 192); return false; } }
r.pos = pos_80 + 64;
let holder_86;
holder_86 = rt.bits.hexBinary(r, 192);
r.pos = pos_80 + 256;
if (left_81 < 288) { r.pos = pos_80 + 256; { p.fail(r, 5, id + 3, 32); return false; } }
r.pos = pos_80 + 256;
let branch_87;
branch_87 = rt.bits.hexBinary(r, 32);
r.pos = pos_80 + 288;
if (left_81 < 352) { r.pos = pos_80 + 288; { p.fail(r, 7, id + 4, 64); return false; } }
r.pos = pos_80 + 288;
let opened_88;
opened_88 = rt.bits.hexBinary(r, 64);
r.pos = pos_80 + 352;
if (left_81 < 400) { r.pos = pos_80 + 352; { p.fail(r, 10, id + 5, 48); return false; } }
r.pos = pos_80 + 352;
let balance_89;
balance_89 = rt.bits.hexBinary(r, 48);
r.pos = pos_80 + 400;
}
{
let count_90 = 0;
array_91: for (let ordinal_92 = 1; ordinal_92 <= 3; ordinal_92++) {
if (q.n > q.pauseAt) yield 1;
index[depth + 1] = count_90 + 1;
const start_93 = r.position;
let monthTotal_94;
item_95: {
if (r.pos + 32 > r.end) do { if (p.lacks(r, 12, id + 6, 32)) return false; yield; } while (r.pos + 32 > r.end);
monthTotal_94 = rt.bits.hexBinary(r, 32);
r.pos += 32;
}
if (monthTotal_94 !== undefined) {  count_90++; }
}
}
if (r.pos + 16 > r.end) { while (r.pos + 16 > r.end && r.mayGrow()) yield; }
{
const pos_97 = r.pos, left_98 = r.end - pos_97, at_99 = pos_97 >>> 3, bytes_100 = r.bytes, view_101 = r.view;
if (left_98 < 16) { r.pos = pos_97 + 0; { p.fail(r, 14, id + 7, 16); return false; } }
let transactions_102;
transactions_102 = rt.bits.hexBinary(r, 16);
r.pos = pos_97 + 16;
}
}
result = true;
return result;
}
return { "sites": sites_79, "arrayDepth": 2, "textEncoding": undefined, "run": function* parse(p) {
const r = p.data;
const q = p.events, marks = p.marks, variables = p.variables, index = p.index, slots = q.slots;
r.lsb = false;
if (variables.values[0] === undefined) {  variables.values[0] = "UTF-8"; }
if (variables.values[1] === undefined) {  variables.values[1] = "bigEndian"; }
if (variables.values[2] === undefined) {  variables.values[2] = "ieee"; }
if (variables.values[3] === undefined) {  variables.values[3] = "%LF;"; }
variables.start();
let accounts_2;
{ const n = q.n; slots[n] = 0; slots[n + 1] = undefined; q.n = n + 2; }
{
{
let count_7 = 0;
let rejected = 0;
array_8: for (let ordinal_9 = 1; ordinal_9 <= Infinity; ordinal_9++) {
if (q.n > q.pauseAt) yield 1;
index[1] = count_7 + rejected + 1;
const start_10 = r.position;
const at_11 = start_10;
const mark_12 = marks.open(r, start_10);
attempt_13: {
let account_15;
const at_16 = r.position, hold_17 = p.recovery.hold(r, start_10);
const follows_20 = function* (isDue) {
const origin = r.position;
try {
let end_21;
if ((end_21 = p.atEnd()) === (-2)) do yield; while ((end_21 = p.atEnd()) === (-2));
if (end_21 === 0) return true;
return false;
} finally {
}
};
good_18: {
bad_19: {
{ const n = q.n; slots[n] = 8; slots[n + 1] = undefined; q.n = n + 2; }
{
if (r.pos + 64 > r.end) { while (r.pos + 64 > r.end && r.mayGrow()) yield; }
{
const pos_26 = r.pos, left_27 = r.end - pos_26, at_28 = pos_26 >>> 3, bytes_29 = r.bytes, view_30 = r.view;
if (left_27 < 64) { r.pos = pos_26 + 0; { p.fail(r, 3, 2, 64); break bad_19; } }
let number_31;
number_31 = text_33.digits(bytes_29, at_28 + 0, 64, p.limits.numberDigits);
if (number_31 < 0 || number_31 > 4294967295) {
number_31 = text_33.at(r, at_28 + 0, at_28 + 0 + 8);
const raw_35 = number_31;
try { number_31 = standardNumber_34.parse(raw_35, p.limits.numberDigits); } catch (error) { p.fault(r, 1, 2, error); break bad_19; }
if (number_31 === undefined) { p.fail(r, 2, 2, raw_35, standardNumber_34); break bad_19; }
}
r.pos = pos_26 + 64;
{ const n = q.n; slots[n] = 18; slots[n + 1] = number_31; q.n = n + 2; }
}
if (r.pos + 288 > r.end) { while (r.pos + 288 > r.end && r.mayGrow()) yield; }
{
const pos_36 = r.pos, left_37 = r.end - pos_36, at_38 = pos_36 >>> 3, bytes_39 = r.bytes, view_40 = r.view;
if (left_37 < 192) { r.pos = pos_36 + 0; { p.fail(r, 4, 3, 192); break bad_19; } }
let holder_41;
holder_41 = text_42.at(r, at_38 + 0, at_38 + 0 + 24);
r.pos = pos_36 + 192;
{ const n = q.n; slots[n] = 26; slots[n + 1] = holder_41; q.n = n + 2; }
if (left_37 < 224) { r.pos = pos_36 + 192; { p.fail(r, 5, 4, 32); break bad_19; } }
r.pos = pos_36 + 192;
let branch_43;
branch_43 = strings_44.at(r, view_40, at_38 + 24);
r.pos = pos_36 + 224;
{ const n = q.n; slots[n] = 34; slots[n + 1] = branch_43; q.n = n + 2; }
if (left_37 < 288) { r.pos = pos_36 + 224; { p.fail(r, 7, 5, 64); break bad_19; } }
r.pos = pos_36 + 224;
let opened_45;
opened_45 = text_33.at(r, at_38 + 28, at_38 + 28 + 8);
const raw_47 = opened_45;
opened_45 = textCalendar_46.parse(raw_47, p.limits.numberDigits);
if (opened_45 === undefined) { p.fail(r, 6, 5, raw_47, textCalendar_46); break bad_19; }
r.pos = pos_36 + 288;
{ const n = q.n; slots[n] = 42; slots[n + 1] = opened_45; q.n = n + 2; }
}
if (r.pos + 48 > r.end) { while (r.pos + 48 > r.end && r.mayGrow()) yield; }
{
const pos_48 = r.pos, left_49 = r.end - pos_48, at_50 = pos_48 >>> 3, bytes_51 = r.bytes, view_52 = r.view;
if (left_49 < 48) { r.pos = pos_48 + 0; { p.fail(r, 10, 6, 48); break bad_19; } }
let balance_53;
try { balance_53 = packedNumber_54.parseAt(bytes_51, at_50 + 0, at_50 + 0 + 6, p.limits.numberDigits); } catch (error) { p.fault(r, 8, 6, error); break bad_19; }
if (balance_53 === undefined) {
const raw_55 = rt.bits.bigEndianBytes(r, 48, false);
try { balance_53 = packedNumber_54.parse(raw_55, p.limits.numberDigits); } catch (error) { p.fault(r, 8, 6, error); break bad_19; }
if (balance_53 === undefined) { p.fail(r, 9, 6, raw_55, packedNumber_54); break bad_19; }
}
r.pos = pos_48 + 48;
{ const n = q.n; slots[n] = 50; slots[n + 1] = balance_53; q.n = n + 2; }
}
{
let count_56 = 0;
array_57: for (let ordinal_58 = 1; ordinal_58 <= 3; ordinal_58++) {
if (q.n > q.pauseAt) yield 1;
index[2] = count_56 + 1;
const start_59 = r.position;
let monthTotal_60;
item_61: {
if (r.pos + 32 > r.end) do { if (p.lacks(r, 12, 7, 32)) break bad_19; yield; } while (r.pos + 32 > r.end);
try { monthTotal_60 = packedNumber_54.parseAt(r.bytes, (r.pos >>> 3), (r.pos >>> 3) + 4, p.limits.numberDigits); } catch (error) { p.fault(r, 11, 7, error); break bad_19; }
if (monthTotal_60 === undefined) {
const raw_63 = rt.bits.bigEndianBytes(r, 32, false);
try { monthTotal_60 = packedNumber_54.parse(raw_63, p.limits.numberDigits); } catch (error) { p.fault(r, 11, 7, error); break bad_19; }
if (monthTotal_60 === undefined) { p.fail(r, 13, 7, raw_63, packedNumber_54); break bad_19; }
}
r.pos += 32;
{ const n = q.n; slots[n] = 58; slots[n + 1] = monthTotal_60; q.n = n + 2; }
}
if (monthTotal_60 !== undefined) {  count_56++; }
}
if (count_56 === 0) { const n = q.n; slots[n] = 59; slots[n + 1] = undefined; q.n = n + 2; }
}
if (r.pos + 16 > r.end) { while (r.pos + 16 > r.end && r.mayGrow()) yield; }
{
const pos_64 = r.pos, left_65 = r.end - pos_64, at_66 = pos_64 >>> 3, bytes_67 = r.bytes, view_68 = r.view;
if (left_65 < 16) { r.pos = pos_64 + 0; { p.fail(r, 14, 8, 16); break bad_19; } }
let transactions_69;
transactions_69 = view_68.getInt16(at_66 + 0 + 0, false);
r.pos = pos_64 + 16;
{ const n = q.n; slots[n] = 66; slots[n + 1] = transactions_69; q.n = n + 2; }
}
account_15 = true;
}
{ const n = q.n; slots[n] = 9; slots[n + 1] = undefined; q.n = n + 2; }
try { p.recovery.accept(r, hold_17); } catch (error) { p.fault(r, 15, 1, error); break attempt_13; }
break good_18;
}
if (!(yield* p.recovery.reject(r, { "site": 15, "id": 1, "hold": hold_17, "start": start_10, "at": at_16, "doubted": false && marks.isUncertain(mark_12 >= 0 ? mark_12 : hold_17), "absent": mark_12 >= 0 && !marks.isResolved(mark_12) ? undefined : undefined, "follows": mark_12 >= 0 && !marks.isResolved(mark_12) ? () => follows_20(undefined) : undefined, "skips": [{ "scans": false, "probe": function* () {
try {
let value_70;
const skip_72 = -r.pos & 7;
if (r.pos + skip_72 > r.end) do { if (p.lacks(r, 16, 1, skip_72)) return false; yield; } while (r.pos + skip_72 > r.end);
r.pos += skip_72;
if ((value_70 = yield* parse_account_77(p, r, scope_0, 1, 1)) === false) { value_70 = undefined; return false; }
return true;
} finally {  }
} }, { "scans": false, "probe": function* () {
try {
const end_71 = r.position + 512;
let skipped_78;
if ((skipped_78 = r.skipTo(end_71)) === (-2)) do yield; while ((skipped_78 = r.skipTo(end_71)) === (-2));
if (skipped_78 < 0) { p.fail(r, 17, 0, end_71 - r.position); return false; }
return true;
} finally {  }
} }] }))) break attempt_13;
if (mark_12 >= 0) marks.top = mark_12;
rejected++;
continue array_8;
}
marks.top = mark_12;
if (account_15 !== undefined) {  count_7++; }
continue array_8;
}
if (false || !p.back(r, 18, 1, mark_12)) return false;
break;
}
if (count_7 === 0) { const n = q.n; slots[n] = 11; slots[n + 1] = undefined; q.n = n + 2; }
}
accounts_2 = true;
}
{ const n = q.n; slots[n] = 1; slots[n + 1] = undefined; q.n = n + 2; }
let end_1;
if ((end_1 = p.atEnd()) === (-2)) do yield; while ((end_1 = p.atEnd()) === (-2));
if (end_1 < 0) { p.fail(r, 0, 0); return false; }
return true;
} };
}]],
unparser: function (rt, plugIns) {
"use strict";
const fn = rt.fn;
const files_11 = ["accounts.dfdl.xsd"];
const sites_12 = [[0, 24, 0], [0, 24, 0], [0, 26, 0], [0, 27, 1], [0, 27, 1], [0, 24, 0], [0, 26, 0], [0, 27, 1], [0, 33, 1], [0, 34, 2], [0, 35, 3], [0, 36, 4], [0, 37, 5], [0, 39, 6], [0, 40, 7], [0, 42, 8], [0, 27, 1], [0, 33, 0], [0, 34, 1], [0, 35, 2], [0, 36, 3], [0, 37, 4], [0, 39, 5], [0, 40, 6], [0, 42, 7], [0, 33, 0], [0, 34, 1], [0, 35, 2], [0, 36, 3], [0, 37, 4], [0, 39, 5], [0, 40, 6], [0, 42, 7]];
const Frame_0 = rt.unparse.Frame;
const coding_18 = rt.factories.coding({ "encoding": "IBM037", "utf16Width": "fixed", "encodingErrorPolicy": "replace", "bitOrder": "mostSignificantBitFirst", "aligned": true }, plugIns);
const textWriter_19 = rt.factories.textWriter({ "coding": coding_18, "units": "bytes" }, plugIns);
const standardNumber_20 = rt.factories.standardNumber({ "type": "unsignedInt", "textStandardBase": "10", "textNumberPattern": "00000000", "textNumberCheckPolicy": "lax", "decimalSigned": "yes", "textNumberRounding": "explicit", "textNumberRoundingMode": "roundHalfEven", "textNumberRoundingIncrement": "0", "textStandardInfinityRep": "Inf", "textStandardNaNRep": "NaN", "textStandardZeroRep": "", "ignoreCase": "no", "textStandardDecimalSeparator": ".", "textStandardGroupingSeparator": ",", "textStandardExponentRep": "E" }, plugIns);
const fill_21 = rt.unparse.faultOr(() => rt.factories.fillByte({ "fillByte": "%#r20;" }, plugIns));
const textWriter_23 = rt.factories.textWriter({ "coding": coding_18, "units": "bytes", "padding": { "character": "%SP;", "justification": "left", "minLength": 0 } }, plugIns);
const textCalendar_26 = rt.factories.textCalendar({ "type": "date", "minValidYear": "0", "maxValidYear": "9999", "calendarPatternKind": "explicit", "calendarPattern": "yyyyMMdd", "calendarCheckPolicy": "strict", "calendarTimeZone": "", "calendarObserveDST": "yes", "calendarFirstDayOfWeek": "Sunday", "calendarDaysInFirstWeek": "4", "calendarCenturyStart": "53", "calendarLanguage": "en" }, plugIns);
const packed_29 = rt.unparse.binary.packed;
const packedNumber_28 = rt.factories.packedNumber({ "type": "decimal", "binaryNumberRep": "packed", "binaryDecimalVirtualPoint": "2", "binaryPackedSignCodes": "C D F C", "binaryNumberCheckPolicy": "lax", "decimalSigned": "yes" }, plugIns);
function accounts_10(u, out, base, scope, box) {
const q = u.infoset, t = out.tape;
u.base = base;
{
u.site = 6;
{
u.site = 7;
let count_13 = 0;
const frame_14 = u.frame;
while (true) {
q.seenLine = q.line;
const present_15 = q.name === "account" && (q.namespace === "" || q.namespace === undefined);
if (!present_15 && count_13 >= 0) break;
u.frame = new Frame_0(frame_14, base + 1, ++count_13);
u.enter(present_15);
{
u.site = 8;
{
u.site = 9;
q.seenLine = q.line;
if (!(q.name === "number" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const number_17 = Number.isInteger(q.value) && q.value >= 0 && q.value <= 4294967295 ? q.value : u.integerLeaf("unsignedInt", 4294967295);
textWriter_19.write(t, standardNumber_20.unparse(number_17), 8, fill_21, undefined);
q.shift();
}
{
u.site = 10;
q.seenLine = q.line;
if (!(q.name === "holder" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const holder_22 = typeof q.value === "string" ? q.value : u.leaf("string");
textWriter_23.write(t, holder_22, 24, fill_21, undefined);
q.shift();
}
{
u.site = 11;
q.seenLine = q.line;
if (!(q.name === "branch" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const branch_24 = typeof q.value === "string" ? q.value : u.leaf("string");
textWriter_23.write(t, branch_24, 4, fill_21, undefined);
q.shift();
}
{
u.site = 12;
q.seenLine = q.line;
if (!(q.name === "opened" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const opened_25 = u.leaf("date");
textWriter_19.write(t, textCalendar_26.unparse(opened_25), 8, fill_21, undefined);
q.shift();
}
{
u.site = 13;
q.seenLine = q.line;
if (!(q.name === "balance" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const balance_27 = u.decimalLeaf();
packed_29(t, packedNumber_28, balance_27, 48, false);
q.shift();
}
{
u.site = 14;
let count_30 = 0;
const frame_31 = u.frame;
while (count_30 < 3) {
q.seenLine = q.line;
const present_32 = q.name === "monthTotal" && (q.namespace === "" || q.namespace === undefined);
if (!present_32 && count_30 >= 3) break;
u.frame = new Frame_0(frame_31, base + 7, ++count_30);
if (!present_32) u.missing();
const monthTotal_33 = u.decimalLeaf();
packed_29(t, packedNumber_28, monthTotal_33, 32, false);
q.shift();
u.frame = frame_31;
u.site = 14;
}
}
{
u.site = 15;
q.seenLine = q.line;
if (!(q.name === "transactions" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const transactions_34 = Number.isInteger(q.value) && q.value >= (-32768) && q.value <= 32767 ? q.value : u.integerLeaf("short", 32767);
t.int16(transactions_34, false);
q.shift();
}
}
u.site = 16;
q.seenLine = q.line;
if (q.kind !== 1) u.unexpected();
q.shift();
u.frame = frame_14;
u.site = 7;
}
}
}
}
function account_9(u, out, base, scope, box) {
const q = u.infoset, t = out.tape;
u.base = base;
{
u.site = 17;
{
u.site = 18;
q.seenLine = q.line;
if (!(q.name === "number" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const number_36 = Number.isInteger(q.value) && q.value >= 0 && q.value <= 4294967295 ? q.value : u.integerLeaf("unsignedInt", 4294967295);
textWriter_19.write(t, standardNumber_20.unparse(number_36), 8, fill_21, undefined);
q.shift();
}
{
u.site = 19;
q.seenLine = q.line;
if (!(q.name === "holder" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const holder_37 = typeof q.value === "string" ? q.value : u.leaf("string");
textWriter_23.write(t, holder_37, 24, fill_21, undefined);
q.shift();
}
{
u.site = 20;
q.seenLine = q.line;
if (!(q.name === "branch" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const branch_38 = typeof q.value === "string" ? q.value : u.leaf("string");
textWriter_23.write(t, branch_38, 4, fill_21, undefined);
q.shift();
}
{
u.site = 21;
q.seenLine = q.line;
if (!(q.name === "opened" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const opened_39 = u.leaf("date");
textWriter_19.write(t, textCalendar_26.unparse(opened_39), 8, fill_21, undefined);
q.shift();
}
{
u.site = 22;
q.seenLine = q.line;
if (!(q.name === "balance" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const balance_40 = u.decimalLeaf();
packed_29(t, packedNumber_28, balance_40, 48, false);
q.shift();
}
{
u.site = 23;
let count_41 = 0;
const frame_42 = u.frame;
while (count_41 < 3) {
q.seenLine = q.line;
const present_43 = q.name === "monthTotal" && (q.namespace === "" || q.namespace === undefined);
if (!present_43 && count_41 >= 3) break;
u.frame = new Frame_0(frame_42, base + 6, ++count_41);
if (!present_43) u.missing();
const monthTotal_44 = u.decimalLeaf();
packed_29(t, packedNumber_28, monthTotal_44, 32, false);
q.shift();
u.frame = frame_42;
u.site = 23;
}
}
{
u.site = 24;
q.seenLine = q.line;
if (!(q.name === "transactions" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const transactions_45 = Number.isInteger(q.value) && q.value >= (-32768) && q.value <= 32767 ? q.value : u.integerLeaf("short", 32767);
t.int16(transactions_45, false);
q.shift();
}
}
}
function* account_8(u, out, base, scope, box) {
const q = u.infoset, t = out.tape;
u.base = base;
{
u.site = 25;
{
u.site = 26;
if (q.kind === (-1)) do yield; while (q.kind === (-1));
q.seenLine = q.line;
if (!(q.name === "number" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const number_46 = Number.isInteger(q.value) && q.value >= 0 && q.value <= 4294967295 ? q.value : u.integerLeaf("unsignedInt", 4294967295);
textWriter_19.write(t, standardNumber_20.unparse(number_46), 8, fill_21, undefined);
q.shift();
}
{
u.site = 27;
if (q.kind === (-1)) do yield; while (q.kind === (-1));
q.seenLine = q.line;
if (!(q.name === "holder" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const holder_47 = typeof q.value === "string" ? q.value : u.leaf("string");
textWriter_23.write(t, holder_47, 24, fill_21, undefined);
q.shift();
}
{
u.site = 28;
if (q.kind === (-1)) do yield; while (q.kind === (-1));
q.seenLine = q.line;
if (!(q.name === "branch" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const branch_48 = typeof q.value === "string" ? q.value : u.leaf("string");
textWriter_23.write(t, branch_48, 4, fill_21, undefined);
q.shift();
}
{
u.site = 29;
if (q.kind === (-1)) do yield; while (q.kind === (-1));
q.seenLine = q.line;
if (!(q.name === "opened" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const opened_49 = u.leaf("date");
textWriter_19.write(t, textCalendar_26.unparse(opened_49), 8, fill_21, undefined);
q.shift();
}
{
u.site = 30;
if (q.kind === (-1)) do yield; while (q.kind === (-1));
q.seenLine = q.line;
if (!(q.name === "balance" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const balance_50 = u.decimalLeaf();
packed_29(t, packedNumber_28, balance_50, 48, false);
q.shift();
}
{
u.site = 31;
let count_51 = 0;
const frame_52 = u.frame;
while (count_51 < 3) {
if (q.kind === (-1)) do yield; while (q.kind === (-1));
q.seenLine = q.line;
const present_53 = q.name === "monthTotal" && (q.namespace === "" || q.namespace === undefined);
if (!present_53 && count_51 >= 3) break;
u.frame = new Frame_0(frame_52, base + 6, ++count_51);
if (!present_53) u.missing();
const monthTotal_54 = u.decimalLeaf();
packed_29(t, packedNumber_28, monthTotal_54, 32, false);
q.shift();
u.frame = frame_52;
u.site = 31;
}
}
{
u.site = 32;
if (q.kind === (-1)) do yield; while (q.kind === (-1));
q.seenLine = q.line;
if (!(q.name === "transactions" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const transactions_55 = Number.isInteger(q.value) && q.value >= (-32768) && q.value <= 32767 ? q.value : u.integerLeaf("short", 32767);
t.int16(transactions_55, false);
q.shift();
}
}
}
return { "files": files_11, "sites": sites_12, "run": function* unparse(u) {
const out = u.data, base = 0;
const q = u.infoset, t = out.tape;
u.site = 0;
t.lsb = false;
u.defaults[0] ??= "UTF-8";
u.defaults[1] ??= "bigEndian";
u.defaults[2] ??= "ieee";
u.defaults[3] ??= "%LF;";
for (let count = 1; ; count++) {
if (q.kind === (-1)) do yield; while (q.kind === (-1));
q.seenLine = q.line;
if (q.kind === 3) return;
if (count === 1) u.writeByteOrderMark(undefined);
u.frame = new Frame_0(undefined, 0, 1);
{
u.site = 1;
if (q.kind === (-1)) do yield; while (q.kind === (-1));
q.seenLine = q.line;
if (!(q.name === "accounts" && (q.namespace === "" || q.namespace === undefined))) u.missing();
let whole_2 = !true || q.isWhole();
if (!whole_2 && q.wantsTurn()) { yield; whole_2 = q.isWhole(); }
u.enter(true);
if (whole_2) {
accounts_10(u, out, base + 0, rt.Scope.empty, undefined);
u.base = base;
} else {
{
u.site = 2;
{
u.site = 3;
let count_3 = 0;
const frame_4 = u.frame;
while (true) {
if (q.kind === (-1)) do yield; while (q.kind === (-1));
q.seenLine = q.line;
const present_5 = q.name === "account" && (q.namespace === "" || q.namespace === undefined);
if (!present_5 && count_3 >= 0) break;
u.frame = new Frame_0(frame_4, base + 1, ++count_3);
let whole_7 = !present_5 || q.isWhole();
if (!whole_7 && q.wantsTurn()) { yield; whole_7 = q.isWhole(); }
u.enter(present_5);
if (whole_7) {
account_9(u, out, base + 1, rt.Scope.empty, undefined);
u.base = base;
} else {
yield* account_8(u, out, base + 1, rt.Scope.empty, undefined);
u.base = base;
}
u.site = 4;
if (q.kind === (-1)) do yield; while (q.kind === (-1));
q.seenLine = q.line;
if (q.kind !== 1) u.unexpected();
q.shift();
u.frame = frame_4;
u.site = 3;
}
}
}
}
u.site = 5;
if (q.kind === (-1)) do yield; while (q.kind === (-1));
q.seenLine = q.line;
if (q.kind !== 1) u.unexpected();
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
