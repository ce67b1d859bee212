// Written by `dfdl compile`. Change the schema, and not this file.
/* eslint-disable */
import { openModule } from "dfdl-stream/runtime";

const stored = {
version: 3,
elements: { "root": { "name": "accounts", "namespace": "", "prefix": "", "type": "complex", "isArray": false, "nillable": false, "key": "accounts", "mayBeAbsent": false, "hidden": false, "size": 9, "content": 1 }, "contents": [[{ "name": "number", "namespace": "", "prefix": "", "type": "unsignedInt", "isArray": false, "nillable": false, "key": "number", "mayBeAbsent": false, "hidden": false, "size": 1 }, { "name": "holder", "namespace": "", "prefix": "", "type": "string", "isArray": false, "nillable": false, "key": "holder", "mayBeAbsent": false, "hidden": false, "size": 1 }, { "name": "branch", "namespace": "", "prefix": "", "type": "string", "isArray": false, "nillable": false, "key": "branch", "mayBeAbsent": false, "hidden": false, "size": 1 }, { "name": "opened", "namespace": "", "prefix": "", "type": "date", "isArray": false, "nillable": false, "key": "opened", "mayBeAbsent": false, "hidden": false, "size": 1 }, { "name": "balance", "namespace": "", "prefix": "", "type": "decimal", "isArray": false, "nillable": false, "key": "balance", "mayBeAbsent": false, "hidden": false, "size": 1 }, { "name": "monthTotal", "namespace": "", "prefix": "", "type": "decimal", "isArray": true, "nillable": false, "key": "monthTotal", "mayBeAbsent": false, "hidden": false, "size": 1 }, { "name": "transactions", "namespace": "", "prefix": "", "type": "short", "isArray": false, "nillable": false, "key": "transactions", "mayBeAbsent": false, "hidden": false, "size": 1 }], [{ "name": "account", "namespace": "", "prefix": "", "type": "complex", "isArray": true, "nillable": false, "key": "account", "mayBeAbsent": true, "hidden": false, "size": 8, "content": 0 }]] },
exactTypes: { "root": 1, "contents": [[null, null, null, { "type": "date" }, { "type": "decimal", "precision": 11, "scale": 2 }, { "type": "decimal", "precision": 7, "scale": 2 }, null], [0]] },
variables: [{ "name": "encoding", "namespace": "http://www.ogf.org/dfdl/dfdl-1.0/", "type": "string", "external": true }, { "name": "byteOrder", "namespace": "http://www.ogf.org/dfdl/dfdl-1.0/", "type": "string", "external": true }, { "name": "binaryFloatRep", "namespace": "http://www.ogf.org/dfdl/dfdl-1.0/", "type": "string", "external": true }, { "name": "outputNewLine", "namespace": "http://www.ogf.org/dfdl/dfdl-1.0/", "type": "string", "external": true }],
warnings: [],
dialect: "daffodil",
parsers: [[{ "records": [0], "objects": false, "validate": true, "repeat": true, "general": true }, function (rt, plugIns) {
"use strict";
const fn = rt.fn;
const sites_14 = [["LEFT_OVER_DATA", "a message consumes no data, so data is left over", "accounts.dfdl.xsd", 24], ["LEFT_OVER_DATA", "data is left over", "accounts.dfdl.xsd", 24], ["EXPRESSION_FAILED", "", "accounts.dfdl.xsd", 34], ["INVALID_VALUE", "xs:unsignedInt", "accounts.dfdl.xsd", 34], ["UNEXPECTED_END", "the element", "accounts.dfdl.xsd", 34], ["UNEXPECTED_END", "the element", "accounts.dfdl.xsd", 35], ["UNEXPECTED_END", "the element", "accounts.dfdl.xsd", 36], ["INVALID_VALUE", "xs:date", "accounts.dfdl.xsd", 37], ["UNEXPECTED_END", "the element", "accounts.dfdl.xsd", 37], ["EXPRESSION_FAILED", "", "accounts.dfdl.xsd", 39], ["INVALID_VALUE", "xs:decimal", "accounts.dfdl.xsd", 39], ["UNEXPECTED_END", "the element", "accounts.dfdl.xsd", 39], ["EXPRESSION_FAILED", "", "accounts.dfdl.xsd", 40], ["UNEXPECTED_END", "the element", "accounts.dfdl.xsd", 40], ["INVALID_VALUE", "xs:decimal", "accounts.dfdl.xsd", 40], ["UNEXPECTED_END", "the element", "accounts.dfdl.xsd", 42], ["EXPRESSION_FAILED", "an occurrence of account", "accounts.dfdl.xsd", 27]];
const backoff_12 = new rt.Backoff("parse_accounts_10");
const scope_0 = rt.Scope.empty;
const starved_24 = rt.starved;
const coding_35 = rt.factories.coding({ "encoding": "IBM037", "utf16Width": "fixed", "encodingErrorPolicy": "replace", "bitOrder": "mostSignificantBitFirst", "aligned": true }, plugIns);
const text_36 = rt.factories.text({ "coding": coding_35 }, plugIns);
const standardNumber_37 = rt.factories.standardNumber({ "type": "unsignedInt", "textStandardBase": "10", "textNumberPattern": "00000000", "textNumberCheckPolicy": "lax", "decimalSigned": "yes", "textNumberRounding": "explicit", "textNumberRoundingMode": "roundHalfEven", "textNumberRoundingIncrement": "0", "textStandardInfinityRep": "Inf", "textStandardNaNRep": "NaN", "textStandardZeroRep": "", "ignoreCase": "no", "textStandardDecimalSeparator": ".", "textStandardGroupingSeparator": ",", "textStandardExponentRep": "E" }, plugIns);
const text_45 = rt.factories.text({ "coding": coding_35, "padCharacter": "%SP;", "justification": "left", "numeric": false }, plugIns);
const strings_47 = new rt.ShortStrings(text_45, 4);
const textCalendar_49 = rt.factories.textCalendar({ "type": "date", "minValidYear": "0", "maxValidYear": "9999", "calendarPatternKind": "explicit", "calendarPattern": "yyyyMMdd", "calendarCheckPolicy": "strict", "calendarTimeZone": "", "calendarObserveDST": "yes", "calendarFirstDayOfWeek": "Sunday", "calendarDaysInFirstWeek": "4", "calendarCenturyStart": "53", "calendarLanguage": "en" }, plugIns);
const packedNumber_57 = rt.factories.packedNumber({ "type": "decimal", "binaryNumberRep": "packed", "binaryDecimalVirtualPoint": "2", "binaryPackedSignCodes": "C D F C", "binaryNumberCheckPolicy": "lax", "decimalSigned": "yes" }, plugIns);
function parse_accounts_10(p, r, scope, id, depth) {
const q = p.events, marks = p.marks, variables = p.variables, index = p.index, slots = q.slots;
let result;
{
let count_15 = 0;
array_16: for (let ordinal_17 = 1; ordinal_17 <= Infinity; ordinal_17++) {
if (q.n > q.pauseAt + 16384) return starved_24;
index[depth + 1] = count_15 + 1;
const start_18 = r.position;
const at_19 = start_18;
const mark_20 = marks.open(r, start_18);
attempt_21: {
let account_23;
if (r.pos + 617 > r.end && r.mayGrow()) {
return starved_24;
} else {
{ const n = q.n; slots[n] = id * 8 + 8; slots[n + 1] = undefined; q.n = n + 2; }
{
{
const pos_29 = r.pos, left_30 = r.end - pos_29, at_31 = pos_29 >>> 3, bytes_32 = r.bytes, view_33 = r.view;
if (left_30 < 64) { r.pos = pos_29 + 0; { p.fail(r, 4, id + 2, 64); break attempt_21; } }
let number_34;
number_34 = text_36.digits(bytes_32, at_31 + 0, 64, p.limits.numberDigits);
if (number_34 < 0 || number_34 > 4294967295) {
number_34 = text_36.at(r, at_31 + 0, at_31 + 0 + 8);
const raw_38 = number_34;
try { number_34 = standardNumber_37.parse(raw_38, p.limits.numberDigits); } catch (error) { p.fault(r, 2, id + 2, error); break attempt_21; }
if (number_34 === undefined) { p.fail(r, 3, id + 2, raw_38, standardNumber_37); break attempt_21; }
}
r.pos = pos_29 + 64;
{ const n = q.n; slots[n] = id * 8 + 18; slots[n + 1] = number_34; q.n = n + 2; }
}
{
const pos_39 = r.pos, left_40 = r.end - pos_39, at_41 = pos_39 >>> 3, bytes_42 = r.bytes, view_43 = r.view;
if (left_40 < 192) { r.pos = pos_39 + 0; { p.fail(r, 5, id + 3, 192); break attempt_21; } }
let holder_44;
holder_44 = text_45.at(r, at_41 + 0, at_41 + 0 + 24);
r.pos = pos_39 + 192;
{ const n = q.n; slots[n] = id * 8 + 26; slots[n + 1] = holder_44; q.n = n + 2; }
if (left_40 < 224) { r.pos = pos_39 + 192; { p.fail(r, 6, id + 4, 32); break attempt_21; } }
r.pos = pos_39 + 192;
let branch_46;
branch_46 = strings_47.at(r, view_43, at_41 + 24);
r.pos = pos_39 + 224;
{ const n = q.n; slots[n] = id * 8 + 34; slots[n + 1] = branch_46; q.n = n + 2; }
if (left_40 < 288) { r.pos = pos_39 + 224; { p.fail(r, 8, id + 5, 64); break attempt_21; } }
r.pos = pos_39 + 224;
let opened_48;
opened_48 = text_36.at(r, at_41 + 28, at_41 + 28 + 8);
const raw_50 = opened_48;
opened_48 = textCalendar_49.parse(raw_50, p.limits.numberDigits);
if (opened_48 === undefined) { p.fail(r, 7, id + 5, raw_50, textCalendar_49); break attempt_21; }
r.pos = pos_39 + 288;
{ const n = q.n; slots[n] = id * 8 + 42; slots[n + 1] = opened_48; q.n = n + 2; }
}
{
const pos_51 = r.pos, left_52 = r.end - pos_51, at_53 = pos_51 >>> 3, bytes_54 = r.bytes, view_55 = r.view;
if (left_52 < 48) { r.pos = pos_51 + 0; { p.fail(r, 11, id + 6, 48); break attempt_21; } }
let balance_56;
try { balance_56 = packedNumber_57.parseAt(bytes_54, at_53 + 0, at_53 + 0 + 6, p.limits.numberDigits); } catch (error) { p.fault(r, 9, id + 6, error); break attempt_21; }
if (balance_56 === undefined) {
const raw_58 = rt.bits.bigEndianBytes(r, 48, false);
try { balance_56 = packedNumber_57.parse(raw_58, p.limits.numberDigits); } catch (error) { p.fault(r, 9, id + 6, error); break attempt_21; }
if (balance_56 === undefined) { p.fail(r, 10, id + 6, raw_58, packedNumber_57); break attempt_21; }
}
r.pos = pos_51 + 48;
{ const n = q.n; slots[n] = id * 8 + 50; slots[n + 1] = balance_56; q.n = n + 2; }
}
{
let count_59 = 0;
array_60: for (let ordinal_61 = 1; ordinal_61 <= 3; ordinal_61++) {
index[depth + 2] = count_59 + 1;
let monthTotal_63;
item_64: {
if (r.pos + 32 > r.end) { p.lacks(r, 13, id + 7, 32); break attempt_21; }
try { monthTotal_63 = packedNumber_57.parseAt(r.bytes, (r.pos >>> 3), (r.pos >>> 3) + 4, p.limits.numberDigits); } catch (error) { p.fault(r, 12, id + 7, error); break attempt_21; }
if (monthTotal_63 === undefined) {
const raw_66 = rt.bits.bigEndianBytes(r, 32, false);
try { monthTotal_63 = packedNumber_57.parse(raw_66, p.limits.numberDigits); } catch (error) { p.fault(r, 12, id + 7, error); break attempt_21; }
if (monthTotal_63 === undefined) { p.fail(r, 14, id + 7, raw_66, packedNumber_57); break attempt_21; }
}
r.pos += 32;
{ const n = q.n; slots[n] = id * 8 + 58; slots[n + 1] = monthTotal_63; q.n = n + 2; }
}
if (monthTotal_63 !== undefined) {  count_59++; }
}
if (count_59 === 0) { const n = q.n; slots[n] = id * 8 + 59; slots[n + 1] = undefined; q.n = n + 2; }
}
{
const pos_67 = r.pos, left_68 = r.end - pos_67, at_69 = pos_67 >>> 3, bytes_70 = r.bytes, view_71 = r.view;
if (left_68 < 16) { r.pos = pos_67 + 0; { p.fail(r, 15, id + 8, 16); break attempt_21; } }
let transactions_72;
transactions_72 = view_71.getInt16(at_69 + 0 + 0, false);
r.pos = pos_67 + 16;
{ const n = q.n; slots[n] = id * 8 + 66; slots[n + 1] = transactions_72; q.n = n + 2; }
}
account_23 = true;
}
{ const n = q.n; slots[n] = id * 8 + 9; slots[n + 1] = undefined; q.n = n + 2; }
}
marks.top = mark_20;
if (account_23 !== undefined) {  count_15++; }
continue array_16;
}
if (false || !p.back(r, 16, id + 1, mark_20)) return false;
break;
}
if (count_15 === 0) { const n = q.n; slots[n] = id * 8 + 11; slots[n + 1] = undefined; q.n = n + 2; }
}
result = true;
return result;
}
function* parse_accounts_11(p, r, scope, id, depth) {
const q = p.events, marks = p.marks, variables = p.variables, index = p.index, slots = q.slots;
let result;
{
let count_73 = 0;
array_74: for (let ordinal_75 = 1; ordinal_75 <= Infinity; ordinal_75++) {
if (q.n > q.pauseAt) yield 1;
index[depth + 1] = count_73 + 1;
const start_76 = r.position;
const at_77 = start_76;
const mark_78 = marks.open(r, start_76);
attempt_79: {
let account_81;
if (r.pos + 617 > r.end && r.mayGrow()) {
if ((account_81 = yield* parse_account_82(p, r, id, depth)) === false) { account_81 = undefined; break attempt_79; }
} else {
{ const n = q.n; slots[n] = id * 8 + 8; slots[n + 1] = undefined; q.n = n + 2; }
{
{
const pos_87 = r.pos, left_88 = r.end - pos_87, at_89 = pos_87 >>> 3, bytes_90 = r.bytes, view_91 = r.view;
if (left_88 < 64) { r.pos = pos_87 + 0; { p.fail(r, 4, id + 2, 64); break attempt_79; } }
let number_92;
number_92 = text_36.digits(bytes_90, at_89 + 0, 64, p.limits.numberDigits);
if (number_92 < 0 || number_92 > 4294967295) {
number_92 = text_36.at(r, at_89 + 0, at_89 + 0 + 8);
const raw_93 = number_92;
try { number_92 = standardNumber_37.parse(raw_93, p.limits.numberDigits); } catch (error) { p.fault(r, 2, id + 2, error); break attempt_79; }
if (number_92 === undefined) { p.fail(r, 3, id + 2, raw_93, standardNumber_37); break attempt_79; }
}
r.pos = pos_87 + 64;
{ const n = q.n; slots[n] = id * 8 + 18; slots[n + 1] = number_92; q.n = n + 2; }
}
{
const pos_94 = r.pos, left_95 = r.end - pos_94, at_96 = pos_94 >>> 3, bytes_97 = r.bytes, view_98 = r.view;
if (left_95 < 192) { r.pos = pos_94 + 0; { p.fail(r, 5, id + 3, 192); break attempt_79; } }
let holder_99;
holder_99 = text_45.at(r, at_96 + 0, at_96 + 0 + 24);
r.pos = pos_94 + 192;
{ const n = q.n; slots[n] = id * 8 + 26; slots[n + 1] = holder_99; q.n = n + 2; }
if (left_95 < 224) { r.pos = pos_94 + 192; { p.fail(r, 6, id + 4, 32); break attempt_79; } }
r.pos = pos_94 + 192;
let branch_100;
branch_100 = strings_47.at(r, view_98, at_96 + 24);
r.pos = pos_94 + 224;
{ const n = q.n; slots[n] = id * 8 + 34; slots[n + 1] = branch_100; q.n = n + 2; }
if (left_95 < 288) { r.pos = pos_94 + 224; { p.fail(r, 8, id + 5, 64); break attempt_79; } }
r.pos = pos_94 + 224;
let opened_101;
opened_101 = text_36.at(r, at_96 + 28, at_96 + 28 + 8);
const raw_102 = opened_101;
opened_101 = textCalendar_49.parse(raw_102, p.limits.numberDigits);
if (opened_101 === undefined) { p.fail(r, 7, id + 5, raw_102, textCalendar_49); break attempt_79; }
r.pos = pos_94 + 288;
{ const n = q.n; slots[n] = id * 8 + 42; slots[n + 1] = opened_101; q.n = n + 2; }
}
{
const pos_103 = r.pos, left_104 = r.end - pos_103, at_105 = pos_103 >>> 3, bytes_106 = r.bytes, view_107 = r.view;
if (left_104 < 48) { r.pos = pos_103 + 0; { p.fail(r, 11, id + 6, 48); break attempt_79; } }
let balance_108;
try { balance_108 = packedNumber_57.parseAt(bytes_106, at_105 + 0, at_105 + 0 + 6, p.limits.numberDigits); } catch (error) { p.fault(r, 9, id + 6, error); break attempt_79; }
if (balance_108 === undefined) {
const raw_109 = rt.bits.bigEndianBytes(r, 48, false);
try { balance_108 = packedNumber_57.parse(raw_109, p.limits.numberDigits); } catch (error) { p.fault(r, 9, id + 6, error); break attempt_79; }
if (balance_108 === undefined) { p.fail(r, 10, id + 6, raw_109, packedNumber_57); break attempt_79; }
}
r.pos = pos_103 + 48;
{ const n = q.n; slots[n] = id * 8 + 50; slots[n + 1] = balance_108; q.n = n + 2; }
}
{
let count_110 = 0;
array_111: for (let ordinal_112 = 1; ordinal_112 <= 3; ordinal_112++) {
index[depth + 2] = count_110 + 1;
let monthTotal_114;
item_115: {
if (r.pos + 32 > r.end) { p.lacks(r, 13, id + 7, 32); break attempt_79; }
try { monthTotal_114 = packedNumber_57.parseAt(r.bytes, (r.pos >>> 3), (r.pos >>> 3) + 4, p.limits.numberDigits); } catch (error) { p.fault(r, 12, id + 7, error); break attempt_79; }
if (monthTotal_114 === undefined) {
const raw_117 = rt.bits.bigEndianBytes(r, 32, false);
try { monthTotal_114 = packedNumber_57.parse(raw_117, p.limits.numberDigits); } catch (error) { p.fault(r, 12, id + 7, error); break attempt_79; }
if (monthTotal_114 === undefined) { p.fail(r, 14, id + 7, raw_117, packedNumber_57); break attempt_79; }
}
r.pos += 32;
{ const n = q.n; slots[n] = id * 8 + 58; slots[n + 1] = monthTotal_114; q.n = n + 2; }
}
if (monthTotal_114 !== undefined) {  count_110++; }
}
if (count_110 === 0) { const n = q.n; slots[n] = id * 8 + 59; slots[n + 1] = undefined; q.n = n + 2; }
}
{
const pos_118 = r.pos, left_119 = r.end - pos_118, at_120 = pos_118 >>> 3, bytes_121 = r.bytes, view_122 = r.view;
if (left_119 < 16) { r.pos = pos_118 + 0; { p.fail(r, 15, id + 8, 16); break attempt_79; } }
let transactions_123;
transactions_123 = view_122.getInt16(at_120 + 0 + 0, false);
r.pos = pos_118 + 16;
{ const n = q.n; slots[n] = id * 8 + 66; slots[n + 1] = transactions_123; q.n = n + 2; }
}
account_81 = true;
}
{ const n = q.n; slots[n] = id * 8 + 9; slots[n + 1] = undefined; q.n = n + 2; }
}
marks.top = mark_78;
if (account_81 !== undefined) {  count_73++; }
continue array_74;
}
if (false || !p.back(r, 16, id + 1, mark_78)) return false;
break;
}
if (count_73 === 0) { const n = q.n; slots[n] = id * 8 + 11; slots[n + 1] = undefined; q.n = n + 2; }
}
result = true;
return result;
}
function* parse_account_82(p, r, id, depth) {
const q = p.events, marks = p.marks, variables = p.variables, index = p.index, slots = q.slots;
let account_81;
{ const n = q.n; slots[n] = id * 8 + 8; slots[n + 1] = undefined; q.n = n + 2; }
{
if (r.pos + 64 > r.end) { while (r.pos + 64 > r.end && r.mayGrow()) yield; }
{
const pos_128 = r.pos, left_129 = r.end - pos_128, at_130 = pos_128 >>> 3, bytes_131 = r.bytes, view_132 = r.view;
if (left_129 < 64) { r.pos = pos_128 + 0; { p.fail(r, 4, id + 2, 64); return false; } }
let number_133;
number_133 = text_36.digits(bytes_131, at_130 + 0, 64, p.limits.numberDigits);
if (number_133 < 0 || number_133 > 4294967295) {
number_133 = text_36.at(r, at_130 + 0, at_130 + 0 + 8);
const raw_134 = number_133;
try { number_133 = standardNumber_37.parse(raw_134, p.limits.numberDigits); } catch (error) { p.fault(r, 2, id + 2, error); return false; }
if (number_133 === undefined) { p.fail(r, 3, id + 2, raw_134, standardNumber_37); return false; }
}
r.pos = pos_128 + 64;
{ const n = q.n; slots[n] = id * 8 + 18; slots[n + 1] = number_133; q.n = n + 2; }
}
if (r.pos + 288 > r.end) { while (r.pos + 288 > r.end && r.mayGrow()) yield; }
{
const pos_135 = r.pos, left_136 = r.end - pos_135, at_137 = pos_135 >>> 3, bytes_138 = r.bytes, view_139 = r.view;
if (left_136 < 192) { r.pos = pos_135 + 0; { p.fail(r, 5, id + 3, 192); return false; } }
let holder_140;
holder_140 = text_45.at(r, at_137 + 0, at_137 + 0 + 24);
r.pos = pos_135 + 192;
{ const n = q.n; slots[n] = id * 8 + 26; slots[n + 1] = holder_140; q.n = n + 2; }
if (left_136 < 224) { r.pos = pos_135 + 192; { p.fail(r, 6, id + 4, 32); return false; } }
r.pos = pos_135 + 192;
let branch_141;
branch_141 = strings_47.at(r, view_139, at_137 + 24);
r.pos = pos_135 + 224;
{ const n = q.n; slots[n] = id * 8 + 34; slots[n + 1] = branch_141; q.n = n + 2; }
if (left_136 < 288) { r.pos = pos_135 + 224; { p.fail(r, 8, id + 5, 64); return false; } }
r.pos = pos_135 + 224;
let opened_142;
opened_142 = text_36.at(r, at_137 + 28, at_137 + 28 + 8);
const raw_143 = opened_142;
opened_142 = textCalendar_49.parse(raw_143, p.limits.numberDigits);
if (opened_142 === undefined) { p.fail(r, 7, id + 5, raw_143, textCalendar_49); return false; }
r.pos = pos_135 + 288;
{ const n = q.n; slots[n] = id * 8 + 42; slots[n + 1] = opened_142; q.n = n + 2; }
}
if (r.pos + 48 > r.end) { while (r.pos + 48 > r.end && r.mayGrow()) yield; }
{
const pos_144 = r.pos, left_145 = r.end - pos_144, at_146 = pos_144 >>> 3, bytes_147 = r.bytes, view_148 = r.view;
if (left_145 < 48) { r.pos = pos_144 + 0; { p.fail(r, 11, id + 6, 48); return false; } }
let balance_149;
try { balance_149 = packedNumber_57.parseAt(bytes_147, at_146 + 0, at_146 + 0 + 6, p.limits.numberDigits); } catch (error) { p.fault(r, 9, id + 6, error); return false; }
if (balance_149 === undefined) {
const raw_150 = rt.bits.bigEndianBytes(r, 48, false);
try { balance_149 = packedNumber_57.parse(raw_150, p.limits.numberDigits); } catch (error) { p.fault(r, 9, id + 6, error); return false; }
if (balance_149 === undefined) { p.fail(r, 10, id + 6, raw_150, packedNumber_57); return false; }
}
r.pos = pos_144 + 48;
{ const n = q.n; slots[n] = id * 8 + 50; slots[n + 1] = balance_149; q.n = n + 2; }
}
{
let count_151 = 0;
array_152: for (let ordinal_153 = 1; ordinal_153 <= 3; ordinal_153++) {
if (q.n > q.pauseAt) yield 1;
index[depth + 2] = count_151 + 1;
let monthTotal_155;
item_156: {
if (r.pos + 32 > r.end) do { if (p.lacks(r, 13, id + 7, 32)) return false; yield; } while (r.pos + 32 > r.end);
try { monthTotal_155 = packedNumber_57.parseAt(r.bytes, (r.pos >>> 3), (r.pos >>> 3) + 4, p.limits.numberDigits); } catch (error) { p.fault(r, 12, id + 7, error); return false; }
if (monthTotal_155 === undefined) {
const raw_158 = rt.bits.bigEndianBytes(r, 32, false);
try { monthTotal_155 = packedNumber_57.parse(raw_158, p.limits.numberDigits); } catch (error) { p.fault(r, 12, id + 7, error); return false; }
if (monthTotal_155 === undefined) { p.fail(r, 14, id + 7, raw_158, packedNumber_57); return false; }
}
r.pos += 32;
{ const n = q.n; slots[n] = id * 8 + 58; slots[n + 1] = monthTotal_155; q.n = n + 2; }
}
if (monthTotal_155 !== undefined) {  count_151++; }
}
if (count_151 === 0) { const n = q.n; slots[n] = id * 8 + 59; slots[n + 1] = undefined; q.n = n + 2; }
}
if (r.pos + 16 > r.end) { while (r.pos + 16 > r.end && r.mayGrow()) yield; }
{
const pos_159 = r.pos, left_160 = r.end - pos_159, at_161 = pos_159 >>> 3, bytes_162 = r.bytes, view_163 = r.view;
if (left_160 < 16) { r.pos = pos_159 + 0; { p.fail(r, 15, id + 8, 16); return false; } }
let transactions_164;
transactions_164 = view_163.getInt16(at_161 + 0 + 0, false);
r.pos = pos_159 + 16;
{ const n = q.n; slots[n] = id * 8 + 66; slots[n + 1] = transactions_164; q.n = n + 2; }
}
account_81 = true;
}
{ const n = q.n; slots[n] = id * 8 + 9; slots[n + 1] = undefined; q.n = n + 2; }
return account_81;
}
return { "sites": sites_14, "arrayDepth": 2, "textEncoding": undefined, "encodings": { "usual": "IBM037", "others": {  } }, "run": function* parse(p, repeat) {
const r = p.data;
const q = p.events, marks = p.marks, variables = p.variables, index = p.index, slots = q.slots;
r.lsb = false;
if (variables.values[0] === undefined) {  variables.values[0] = "UTF-8"; }
if (variables.values[1] === undefined) {  variables.values[1] = "bigEndian"; }
if (variables.values[2] === undefined) {  variables.values[2] = "ieee"; }
if (variables.values[3] === undefined) {  variables.values[3] = "%LF;"; }
variables.start();
for (;;) {
if (repeat && r.pos + 8 > r.end) { let end_4;
if ((end_4 = p.atEnd()) === (-2)) do {  yield; } while ((end_4 = p.atEnd()) === (-2)); if (end_4 === 0) return true; }
if (q.n > q.pauseAt) yield 1;
const start_3 = r.position;
let accounts_5;
{ const n = q.n; slots[n] = 0; slots[n + 1] = undefined; q.n = n + 2; }
if (!(p.restart.begin(r, backoff_12) && p.restart.isDone(r, backoff_12, accounts_5 = parse_accounts_10(p, r, scope_0, 0, 0)))) {
accounts_5 = yield* parse_accounts_11(p, r, scope_0, 0, 0);
}
if (accounts_5 === false) { accounts_5 = undefined; return false; }
{ const n = q.n; slots[n] = 1; slots[n + 1] = undefined; q.n = n + 2; }
if (!repeat) {
let end_13;
if ((end_13 = p.atEnd()) === (-2)) do {  yield; } while ((end_13 = p.atEnd()) === (-2));
if (end_13 < 0) { p.fail(r, 1, 0); return false; }
return true;
}
if (r.position === start_3) { p.fail(r, 0, 0); return false; }
}
} };
}], [{ "records": [0], "objects": true, "repeat": false, "validate": false }, function (rt, plugIns) {
"use strict";
const fn = rt.fn;
const sites_77 = [["EXPRESSION_FAILED", "", "accounts.dfdl.xsd", 34], ["INVALID_VALUE", "xs:unsignedInt", "accounts.dfdl.xsd", 34], ["UNEXPECTED_END", "the element", "accounts.dfdl.xsd", 34], ["INVALID_VALUE", "xs:date", "accounts.dfdl.xsd", 37], ["UNEXPECTED_END", "the element", "accounts.dfdl.xsd", 35], ["UNEXPECTED_END", "the element", "accounts.dfdl.xsd", 36], ["UNEXPECTED_END", "the element", "accounts.dfdl.xsd", 37], ["EXPRESSION_FAILED", "", "accounts.dfdl.xsd", 39], ["INVALID_VALUE", "xs:decimal", "accounts.dfdl.xsd", 39], ["UNEXPECTED_END", "the element", "accounts.dfdl.xsd", 39], ["EXPRESSION_FAILED", "", "accounts.dfdl.xsd", 40], ["UNEXPECTED_END", "the element", "accounts.dfdl.xsd", 40], ["INVALID_VALUE", "xs:decimal", "accounts.dfdl.xsd", 40], ["UNEXPECTED_END", "the element", "accounts.dfdl.xsd", 42], ["EXPRESSION_FAILED", "an occurrence of account", "accounts.dfdl.xsd", 27], ["LEFT_OVER_DATA", "data is left over", "accounts.dfdl.xsd", 24]];
const run_38 = [[2, 1, 64]];
const coding_34 = rt.factories.coding({ "encoding": "IBM037", "utf16Width": "fixed", "encodingErrorPolicy": "replace", "bitOrder": "mostSignificantBitFirst", "aligned": true }, plugIns);
const text_35 = rt.factories.text({ "coding": coding_34 }, plugIns);
const standardNumber_36 = rt.factories.standardNumber({ "type": "unsignedInt", "textStandardBase": "10", "textNumberPattern": "00000000", "textNumberCheckPolicy": "lax", "decimalSigned": "yes", "textNumberRounding": "explicit", "textNumberRoundingMode": "roundHalfEven", "textNumberRoundingIncrement": "0", "textStandardInfinityRep": "Inf", "textStandardNaNRep": "NaN", "textStandardZeroRep": "", "ignoreCase": "no", "textStandardDecimalSeparator": ".", "textStandardGroupingSeparator": ",", "textStandardExponentRep": "E" }, plugIns);
const run_51 = [[4, 2, 192], [5, 3, 224], [6, 4, 288]];
const text_45 = rt.factories.text({ "coding": coding_34, "padCharacter": "%SP;", "justification": "left", "numeric": false }, plugIns);
const strings_47 = new rt.ShortStrings(text_45, 4);
const textCalendar_49 = rt.factories.textCalendar({ "type": "date", "minValidYear": "0", "maxValidYear": "9999", "calendarPatternKind": "explicit", "calendarPattern": "yyyyMMdd", "calendarCheckPolicy": "strict", "calendarTimeZone": "", "calendarObserveDST": "yes", "calendarFirstDayOfWeek": "Sunday", "calendarDaysInFirstWeek": "4", "calendarCenturyStart": "53", "calendarLanguage": "en" }, plugIns);
const run_60 = [[9, 5, 48]];
const packedNumber_58 = rt.factories.packedNumber({ "type": "decimal", "binaryNumberRep": "packed", "binaryDecimalVirtualPoint": "2", "binaryPackedSignCodes": "C D F C", "binaryNumberCheckPolicy": "lax", "decimalSigned": "yes" }, plugIns);
const run_75 = [[13, 7, 16]];
function* parse_account_16(p, r) {
const q = p.events, marks = p.marks, variables = p.variables, index = p.index, slots = q.slots;
let account_15;
{
let number_82, holder_83, branch_84, opened_85, balance_86, monthTotal_87, transactions_88;
if (r.pos + 64 > r.end) { while (r.pos + 64 > r.end && r.mayGrow()) yield; if (r.pos + 64 > r.end) { p.cut(r, run_38, 1); return false; } }
{
const pos_89 = r.pos, at_91 = pos_89 >>> 3, bytes_92 = r.bytes, view_93 = r.view;
let number_94;
number_94 = text_35.digits(bytes_92, at_91 + 0, 64, p.limits.numberDigits);
if (number_94 < 0 || number_94 > 4294967295) {
number_94 = text_35.at(r, at_91 + 0, at_91 + 0 + 8);
const raw_95 = number_94;
try { number_94 = standardNumber_36.parse(raw_95, p.limits.numberDigits); } catch (error) { p.fault(r, 0, 2, error); return false; }
if (number_94 === undefined) { p.fail(r, 1, 2, raw_95, standardNumber_36); return false; }
}
r.pos = pos_89 + 64;
number_82 = number_94;
}
if (r.pos + 288 > r.end) { while (r.pos + 288 > r.end && r.mayGrow()) yield; if (r.pos + 288 > r.end) { p.cut(r, run_51, 1); return false; } }
{
const pos_96 = r.pos, at_98 = pos_96 >>> 3, bytes_99 = r.bytes, view_100 = r.view;
let holder_101;
holder_101 = text_45.at(r, at_98 + 0, at_98 + 0 + 24);
holder_83 = holder_101;
r.pos = pos_96 + 192;
let branch_102;
branch_102 = strings_47.at(r, view_100, at_98 + 24);
branch_84 = branch_102;
r.pos = pos_96 + 224;
let opened_103;
opened_103 = text_35.at(r, at_98 + 28, at_98 + 28 + 8);
const raw_104 = opened_103;
opened_103 = textCalendar_49.parse(raw_104, p.limits.numberDigits);
if (opened_103 === undefined) { p.fail(r, 3, 5, raw_104, textCalendar_49); return false; }
r.pos = pos_96 + 288;
opened_85 = opened_103;
}
if (r.pos + 48 > r.end) { while (r.pos + 48 > r.end && r.mayGrow()) yield; if (r.pos + 48 > r.end) { p.cut(r, run_60, 1); return false; } }
{
const pos_105 = r.pos, at_107 = pos_105 >>> 3, bytes_108 = r.bytes, view_109 = r.view;
let balance_110;
try { balance_110 = packedNumber_58.parseAt(bytes_108, at_107 + 0, at_107 + 0 + 6, p.limits.numberDigits); } catch (error) { p.fault(r, 7, 6, error); return false; }
if (balance_110 === undefined) {
const raw_111 = rt.bits.bigEndianBytes(r, 48, false);
try { balance_110 = packedNumber_58.parse(raw_111, p.limits.numberDigits); } catch (error) { p.fault(r, 7, 6, error); return false; }
if (balance_110 === undefined) { p.fail(r, 8, 6, raw_111, packedNumber_58); return false; }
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
if (r.pos + 32 > r.end) do { if (p.lacks(r, 11, 7, 32)) return false; yield; } while (r.pos + 32 > r.end);
try { monthTotal_116 = packedNumber_58.parseAt(r.bytes, (r.pos >>> 3), (r.pos >>> 3) + 4, p.limits.numberDigits); } catch (error) { p.fault(r, 10, 7, error); return false; }
if (monthTotal_116 === undefined) {
const raw_119 = rt.bits.bigEndianBytes(r, 32, false);
try { monthTotal_116 = packedNumber_58.parse(raw_119, p.limits.numberDigits); } catch (error) { p.fault(r, 10, 7, error); return false; }
if (monthTotal_116 === undefined) { p.fail(r, 12, 7, raw_119, packedNumber_58); return false; }
}
r.pos += 32;
}
if (monthTotal_116 !== undefined) { monthTotal_87.push(monthTotal_116); count_112++; }
}
}
if (r.pos + 16 > r.end) { while (r.pos + 16 > r.end && r.mayGrow()) yield; if (r.pos + 16 > r.end) { p.cut(r, run_75, 1); return false; } }
{
const pos_120 = r.pos, at_122 = pos_120 >>> 3, bytes_123 = r.bytes, view_124 = r.view;
let transactions_125;
transactions_125 = view_124.getInt16(at_122 + 0 + 0, false);
r.pos = pos_120 + 16;
transactions_88 = transactions_125;
}
account_15 = { "number": number_82, "holder": holder_83, "branch": branch_84, "opened": opened_85, "balance": balance_86, "monthTotal": monthTotal_87, "transactions": transactions_88 };
}
return account_15;
}
return { "sites": sites_77, "arrayDepth": 2, "textEncoding": undefined, "encodings": { "usual": "IBM037", "others": {  } }, "run": function* parse(p) {
const r = p.data;
const q = p.events, marks = p.marks, variables = p.variables, index = p.index, slots = q.slots;
r.lsb = false;
if (variables.values[0] === undefined) {  variables.values[0] = "UTF-8"; }
if (variables.values[1] === undefined) {  variables.values[1] = "bigEndian"; }
if (variables.values[2] === undefined) {  variables.values[2] = "ieee"; }
if (variables.values[3] === undefined) {  variables.values[3] = "%LF;"; }
variables.start();
let accounts_1;
{
let account_6;
{
let count_7 = 0;
account_6 = [];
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
{
let number_21, holder_22, branch_23, opened_24, balance_25, monthTotal_26, transactions_27;
 if (r.pos + 64 > r.end) { p.cut(r, run_38, 1); break attempt_13; }
{
const pos_28 = r.pos, at_30 = pos_28 >>> 3, bytes_31 = r.bytes, view_32 = r.view;
let number_33;
number_33 = text_35.digits(bytes_31, at_30 + 0, 64, p.limits.numberDigits);
if (number_33 < 0 || number_33 > 4294967295) {
number_33 = text_35.at(r, at_30 + 0, at_30 + 0 + 8);
const raw_37 = number_33;
try { number_33 = standardNumber_36.parse(raw_37, p.limits.numberDigits); } catch (error) { p.fault(r, 0, 2, error); break attempt_13; }
if (number_33 === undefined) { p.fail(r, 1, 2, raw_37, standardNumber_36); break attempt_13; }
}
r.pos = pos_28 + 64;
number_21 = number_33;
}
 if (r.pos + 288 > r.end) { p.cut(r, run_51, 1); break attempt_13; }
{
const pos_39 = r.pos, at_41 = pos_39 >>> 3, bytes_42 = r.bytes, view_43 = r.view;
let holder_44;
holder_44 = text_45.at(r, at_41 + 0, at_41 + 0 + 24);
holder_22 = holder_44;
r.pos = pos_39 + 192;
let branch_46;
branch_46 = strings_47.at(r, view_43, at_41 + 24);
branch_23 = branch_46;
r.pos = pos_39 + 224;
let opened_48;
opened_48 = text_35.at(r, at_41 + 28, at_41 + 28 + 8);
const raw_50 = opened_48;
opened_48 = textCalendar_49.parse(raw_50, p.limits.numberDigits);
if (opened_48 === undefined) { p.fail(r, 3, 5, raw_50, textCalendar_49); break attempt_13; }
r.pos = pos_39 + 288;
opened_24 = opened_48;
}
 if (r.pos + 48 > r.end) { p.cut(r, run_60, 1); break attempt_13; }
{
const pos_52 = r.pos, at_54 = pos_52 >>> 3, bytes_55 = r.bytes, view_56 = r.view;
let balance_57;
try { balance_57 = packedNumber_58.parseAt(bytes_55, at_54 + 0, at_54 + 0 + 6, p.limits.numberDigits); } catch (error) { p.fault(r, 7, 6, error); break attempt_13; }
if (balance_57 === undefined) {
const raw_59 = rt.bits.bigEndianBytes(r, 48, false);
try { balance_57 = packedNumber_58.parse(raw_59, p.limits.numberDigits); } catch (error) { p.fault(r, 7, 6, error); break attempt_13; }
if (balance_57 === undefined) { p.fail(r, 8, 6, raw_59, packedNumber_58); break attempt_13; }
}
r.pos = pos_52 + 48;
balance_25 = balance_57;
}
{
let count_61 = 0;
monthTotal_26 = [];
array_62: for (let ordinal_63 = 1; ordinal_63 <= 3; ordinal_63++) {
index[2] = count_61 + 1;
let monthTotal_65;
item_66: {
if (r.pos + 32 > r.end) { p.lacks(r, 11, 7, 32); break attempt_13; }
try { monthTotal_65 = packedNumber_58.parseAt(r.bytes, (r.pos >>> 3), (r.pos >>> 3) + 4, p.limits.numberDigits); } catch (error) { p.fault(r, 10, 7, error); break attempt_13; }
if (monthTotal_65 === undefined) {
const raw_68 = rt.bits.bigEndianBytes(r, 32, false);
try { monthTotal_65 = packedNumber_58.parse(raw_68, p.limits.numberDigits); } catch (error) { p.fault(r, 10, 7, error); break attempt_13; }
if (monthTotal_65 === undefined) { p.fail(r, 12, 7, raw_68, packedNumber_58); break attempt_13; }
}
r.pos += 32;
}
if (monthTotal_65 !== undefined) { monthTotal_26.push(monthTotal_65); count_61++; }
}
}
 if (r.pos + 16 > r.end) { p.cut(r, run_75, 1); break attempt_13; }
{
const pos_69 = r.pos, at_71 = pos_69 >>> 3, bytes_72 = r.bytes, view_73 = r.view;
let transactions_74;
transactions_74 = view_73.getInt16(at_71 + 0 + 0, false);
r.pos = pos_69 + 16;
transactions_27 = transactions_74;
}
account_15 = { "number": number_21, "holder": holder_22, "branch": branch_23, "opened": opened_24, "balance": balance_25, "monthTotal": monthTotal_26, "transactions": transactions_27 };
}
}
marks.top = mark_12;
if (account_15 !== undefined) { account_6.push(account_15); count_7++; }
continue array_8;
}
if (false || !p.back(r, 14, 1, mark_12)) return false;
break;
}
}
accounts_1 = { "account": account_6 };
}
{ const n = q.n; slots[n] = 4; slots[n + 1] = accounts_1; q.n = n + 2; }
let end_76;
if ((end_76 = p.atEnd()) === (-2)) do {  yield; } while ((end_76 = p.atEnd()) === (-2));
if (end_76 < 0) { p.fail(r, 15, 0); return false; }
return true;
} };
}], [{ "records": [0], "objects": false, "validate": true, "positions": true, "repeat": true, "general": true }, function (rt, plugIns) {
"use strict";
const fn = rt.fn;
const sites_57 = [["LEFT_OVER_DATA", "a message consumes no data, so data is left over", "accounts.dfdl.xsd", 24], ["UNEXPECTED_END", "the element", "accounts.dfdl.xsd", 34], ["EXPRESSION_FAILED", "", "accounts.dfdl.xsd", 34], ["INVALID_VALUE", "xs:unsignedInt", "accounts.dfdl.xsd", 34], ["UNEXPECTED_END", "the element", "accounts.dfdl.xsd", 35], ["UNEXPECTED_END", "the element", "accounts.dfdl.xsd", 36], ["UNEXPECTED_END", "the element", "accounts.dfdl.xsd", 37], ["INVALID_VALUE", "xs:date", "accounts.dfdl.xsd", 37], ["UNEXPECTED_END", "the element", "accounts.dfdl.xsd", 39], ["EXPRESSION_FAILED", "", "accounts.dfdl.xsd", 39], ["INVALID_VALUE", "xs:decimal", "accounts.dfdl.xsd", 39], ["EXPRESSION_FAILED", "", "accounts.dfdl.xsd", 40], ["UNEXPECTED_END", "the element", "accounts.dfdl.xsd", 40], ["INVALID_VALUE", "xs:decimal", "accounts.dfdl.xsd", 40], ["UNEXPECTED_END", "the element", "accounts.dfdl.xsd", 42], ["EXPRESSION_FAILED", "an occurrence of account", "accounts.dfdl.xsd", 27], ["LEFT_OVER_DATA", "data is left over", "accounts.dfdl.xsd", 24]];
const coding_24 = rt.factories.coding({ "encoding": "IBM037", "utf16Width": "fixed", "encodingErrorPolicy": "replace", "bitOrder": "mostSignificantBitFirst", "aligned": true }, plugIns);
const text_25 = rt.factories.text({ "coding": coding_24 }, plugIns);
const standardNumber_26 = rt.factories.standardNumber({ "type": "unsignedInt", "textStandardBase": "10", "textNumberPattern": "00000000", "textNumberCheckPolicy": "lax", "decimalSigned": "yes", "textNumberRounding": "explicit", "textNumberRoundingMode": "roundHalfEven", "textNumberRoundingIncrement": "0", "textStandardInfinityRep": "Inf", "textStandardNaNRep": "NaN", "textStandardZeroRep": "", "ignoreCase": "no", "textStandardDecimalSeparator": ".", "textStandardGroupingSeparator": ",", "textStandardExponentRep": "E" }, plugIns);
const text_30 = rt.factories.text({ "coding": coding_24, "padCharacter": "%SP;", "justification": "left", "numeric": false }, plugIns);
const strings_33 = new rt.ShortStrings(text_30, 4);
const textCalendar_36 = rt.factories.textCalendar({ "type": "date", "minValidYear": "0", "maxValidYear": "9999", "calendarPatternKind": "explicit", "calendarPattern": "yyyyMMdd", "calendarCheckPolicy": "strict", "calendarTimeZone": "", "calendarObserveDST": "yes", "calendarFirstDayOfWeek": "Sunday", "calendarDaysInFirstWeek": "4", "calendarCenturyStart": "53", "calendarLanguage": "en" }, plugIns);
const packedNumber_40 = rt.factories.packedNumber({ "type": "decimal", "binaryNumberRep": "packed", "binaryDecimalVirtualPoint": "2", "binaryPackedSignCodes": "C D F C", "binaryNumberCheckPolicy": "lax", "decimalSigned": "yes" }, plugIns);
return { "sites": sites_57, "arrayDepth": 2, "textEncoding": undefined, "encodings": { "usual": "IBM037", "others": {  } }, "run": function* parse(p, repeat) {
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
if (repeat && r.pos + 8 > r.end) { let end_4;
if ((end_4 = p.atEnd()) === (-2)) do {  yield; } while ((end_4 = p.atEnd()) === (-2)); if (end_4 === 0) return true; }
if (q.n > q.pauseAt) yield 1;
const start_3 = r.position;
let accounts_5;
const from_55 = r.position;
p.spans.mark(r, 0, "open", from_55, undefined);
{ const n = q.n; slots[n] = 0; slots[n + 1] = undefined; q.n = n + 2; }
{
{
let count_10 = 0;
array_11: for (let ordinal_12 = 1; ordinal_12 <= Infinity; ordinal_12++) {
if (q.n > q.pauseAt) yield 1;
index[1] = count_10 + 1;
const start_13 = r.position;
const at_14 = start_13;
const mark_15 = marks.open(r, start_13);
attempt_16: {
let account_18;
const from_54 = r.position;
p.spans.mark(r, 1, "open", from_54, index[1]);
{ const n = q.n; slots[n] = 8; slots[n + 1] = undefined; q.n = n + 2; }
{
{
let number_23;
const from_28 = r.position;
p.spans.mark(r, 2, "open", from_28, undefined);
if (r.pos + 64 > r.end) do { if (p.lacks(r, 1, 2, 64)) break attempt_16; yield; } while (r.pos + 64 > r.end);
p.spans.content(r, 2, 64, text_25);
number_23 = text_25.digits(r.bytes, (r.pos >>> 3), 64, p.limits.numberDigits);
if (number_23 < 0 || number_23 > 4294967295) {
number_23 = text_25.at(r, (r.pos >>> 3), (r.pos >>> 3) + 8);
const raw_27 = number_23;
try { number_23 = standardNumber_26.parse(raw_27, p.limits.numberDigits); } catch (error) { p.fault(r, 2, 2, error); break attempt_16; }
if (number_23 === undefined) { p.fail(r, 3, 2, raw_27, standardNumber_26); break attempt_16; }
}
r.pos += 64;
{ const n = q.n; slots[n] = 18; slots[n + 1] = number_23; q.n = n + 2; }
p.spans.mark(r, 2, "close", from_28, undefined);
}
{
let holder_29;
const from_31 = r.position;
p.spans.mark(r, 3, "open", from_31, undefined);
if (192 > p.maxValueBits) { if (r.pos + Infinity > r.end) do { if (p.lacks(r, 4, 3, Infinity)) break attempt_16; yield; } while (r.pos + Infinity > r.end); }
if (r.pos + 192 > r.end) do { if (p.lacks(r, 4, 3, 192)) break attempt_16; yield; } while (r.pos + 192 > r.end);
p.spans.content(r, 3, 192, text_30);
holder_29 = text_30.at(r, (r.pos >>> 3), (r.pos >>> 3) + 24);
r.pos += 192;
{ const n = q.n; slots[n] = 26; slots[n + 1] = holder_29; q.n = n + 2; }
p.spans.mark(r, 3, "close", from_31, undefined);
}
{
let branch_32;
const from_34 = r.position;
p.spans.mark(r, 4, "open", from_34, undefined);
if (r.pos + 32 > r.end) do { if (p.lacks(r, 5, 4, 32)) break attempt_16; yield; } while (r.pos + 32 > r.end);
p.spans.content(r, 4, 32, text_30);
branch_32 = strings_33.at(r, r.view, (r.pos >>> 3));
r.pos += 32;
{ const n = q.n; slots[n] = 34; slots[n + 1] = branch_32; q.n = n + 2; }
p.spans.mark(r, 4, "close", from_34, undefined);
}
{
let opened_35;
const from_38 = r.position;
p.spans.mark(r, 5, "open", from_38, undefined);
if (r.pos + 64 > r.end) do { if (p.lacks(r, 6, 5, 64)) break attempt_16; yield; } while (r.pos + 64 > r.end);
p.spans.content(r, 5, 64, text_25);
opened_35 = text_25.at(r, (r.pos >>> 3), (r.pos >>> 3) + 8);
const raw_37 = opened_35;
opened_35 = textCalendar_36.parse(raw_37, p.limits.numberDigits);
if (opened_35 === undefined) { p.fail(r, 7, 5, raw_37, textCalendar_36); break attempt_16; }
r.pos += 64;
{ const n = q.n; slots[n] = 42; slots[n + 1] = opened_35; q.n = n + 2; }
p.spans.mark(r, 5, "close", from_38, undefined);
}
{
let balance_39;
const from_42 = r.position;
p.spans.mark(r, 6, "open", from_42, undefined);
if (r.pos + 48 > r.end) do { if (p.lacks(r, 8, 6, 48)) break attempt_16; yield; } while (r.pos + 48 > r.end);
p.spans.content(r, 6, 48, undefined);
try { balance_39 = packedNumber_40.parseAt(r.bytes, (r.pos >>> 3), (r.pos >>> 3) + 6, p.limits.numberDigits); } catch (error) { p.fault(r, 9, 6, error); break attempt_16; }
if (balance_39 === undefined) {
const raw_41 = rt.bits.bigEndianBytes(r, 48, false);
try { balance_39 = packedNumber_40.parse(raw_41, p.limits.numberDigits); } catch (error) { p.fault(r, 9, 6, error); break attempt_16; }
if (balance_39 === undefined) { p.fail(r, 10, 6, raw_41, packedNumber_40); break attempt_16; }
}
r.pos += 48;
{ const n = q.n; slots[n] = 50; slots[n + 1] = balance_39; q.n = n + 2; }
p.spans.mark(r, 6, "close", from_42, undefined);
}
{
let count_43 = 0;
array_44: for (let ordinal_45 = 1; ordinal_45 <= 3; ordinal_45++) {
if (q.n > q.pauseAt) yield 1;
index[2] = count_43 + 1;
let monthTotal_47;
item_48: {
const from_51 = r.position;
p.spans.mark(r, 7, "open", from_51, index[2]);
if (r.pos + 32 > r.end) do { if (p.lacks(r, 12, 7, 32)) break attempt_16; yield; } while (r.pos + 32 > r.end);
p.spans.content(r, 7, 32, undefined);
try { monthTotal_47 = packedNumber_40.parseAt(r.bytes, (r.pos >>> 3), (r.pos >>> 3) + 4, p.limits.numberDigits); } catch (error) { p.fault(r, 11, 7, error); break attempt_16; }
if (monthTotal_47 === undefined) {
const raw_50 = rt.bits.bigEndianBytes(r, 32, false);
try { monthTotal_47 = packedNumber_40.parse(raw_50, p.limits.numberDigits); } catch (error) { p.fault(r, 11, 7, error); break attempt_16; }
if (monthTotal_47 === undefined) { p.fail(r, 13, 7, raw_50, packedNumber_40); break attempt_16; }
}
r.pos += 32;
{ const n = q.n; slots[n] = 58; slots[n + 1] = monthTotal_47; q.n = n + 2; }
p.spans.mark(r, 7, "close", from_51, index[2]);
}
if (monthTotal_47 !== undefined) {  count_43++; }
}
if (count_43 === 0) { const n = q.n; slots[n] = 59; slots[n + 1] = undefined; q.n = n + 2; }
}
{
let transactions_52;
const from_53 = r.position;
p.spans.mark(r, 8, "open", from_53, undefined);
if (r.pos + 16 > r.end) do { if (p.lacks(r, 14, 8, 16)) break attempt_16; yield; } while (r.pos + 16 > r.end);
p.spans.content(r, 8, 16, undefined);
transactions_52 = r.view.getInt16((r.pos >>> 3) + 0, false);
r.pos += 16;
{ const n = q.n; slots[n] = 66; slots[n + 1] = transactions_52; q.n = n + 2; }
p.spans.mark(r, 8, "close", from_53, undefined);
}
account_18 = true;
}
{ const n = q.n; slots[n] = 9; slots[n + 1] = undefined; q.n = n + 2; }
p.spans.mark(r, 1, "close", from_54, index[1]);
marks.top = mark_15;
if (account_18 !== undefined) {  count_10++; }
continue array_11;
}
if (false || !p.back(r, 15, 1, mark_15)) return false;
break;
}
if (count_10 === 0) { const n = q.n; slots[n] = 11; slots[n + 1] = undefined; q.n = n + 2; }
}
accounts_5 = true;
}
{ const n = q.n; slots[n] = 1; slots[n + 1] = undefined; q.n = n + 2; }
p.spans.mark(r, 0, "close", from_55, undefined);
if (!repeat) {
let end_56;
if ((end_56 = p.atEnd()) === (-2)) do {  yield; } while ((end_56 = p.atEnd()) === (-2));
if (end_56 < 0) { p.fail(r, 16, 0); return false; }
return true;
}
if (r.position === start_3) { p.fail(r, 0, 0); return false; }
}
} };
}], [{ "records": [0], "objects": false, "validate": true, "recover": [1], "repeat": false }, function (rt, plugIns) {
"use strict";
const fn = rt.fn;
const sites_40 = [["EXPRESSION_FAILED", "", "accounts.dfdl.xsd", 27], ["UNEXPECTED_END", "the alignment fill", "accounts.dfdl.xsd", 27], ["UNEXPECTED_END", "the record", "accounts.dfdl.xsd", 27], ["EXPRESSION_FAILED", "an occurrence of account", "accounts.dfdl.xsd", 27], ["LEFT_OVER_DATA", "data is left over", "accounts.dfdl.xsd", 24], ["EXPRESSION_FAILED", "", "accounts.dfdl.xsd", 34], ["INVALID_VALUE", "xs:unsignedInt", "accounts.dfdl.xsd", 34], ["UNEXPECTED_END", "the element", "accounts.dfdl.xsd", 34], ["UNEXPECTED_END", "the element", "accounts.dfdl.xsd", 35], ["UNEXPECTED_END", "the element", "accounts.dfdl.xsd", 36], ["INVALID_VALUE", "xs:date", "accounts.dfdl.xsd", 37], ["UNEXPECTED_END", "the element", "accounts.dfdl.xsd", 37], ["EXPRESSION_FAILED", "", "accounts.dfdl.xsd", 39], ["INVALID_VALUE", "xs:decimal", "accounts.dfdl.xsd", 39], ["UNEXPECTED_END", "the element", "accounts.dfdl.xsd", 39], ["EXPRESSION_FAILED", "", "accounts.dfdl.xsd", 40], ["UNEXPECTED_END", "the element", "accounts.dfdl.xsd", 40], ["INVALID_VALUE", "xs:decimal", "accounts.dfdl.xsd", 40], ["UNEXPECTED_END", "the element", "accounts.dfdl.xsd", 42]];
const backoff_27 = new rt.Backoff("parse_account_25");
const scope_0 = rt.Scope.empty;
const backoff_37 = new rt.Backoff("parse_account_35");
const starved_51 = rt.starved;
const coding_47 = rt.factories.coding({ "encoding": "IBM037", "utf16Width": "fixed", "encodingErrorPolicy": "replace", "bitOrder": "mostSignificantBitFirst", "aligned": true }, plugIns);
const text_48 = rt.factories.text({ "coding": coding_47 }, plugIns);
const standardNumber_49 = rt.factories.standardNumber({ "type": "unsignedInt", "textStandardBase": "10", "textNumberPattern": "00000000", "textNumberCheckPolicy": "lax", "decimalSigned": "yes", "textNumberRounding": "explicit", "textNumberRoundingMode": "roundHalfEven", "textNumberRoundingIncrement": "0", "textStandardInfinityRep": "Inf", "textStandardNaNRep": "NaN", "textStandardZeroRep": "", "ignoreCase": "no", "textStandardDecimalSeparator": ".", "textStandardGroupingSeparator": ",", "textStandardExponentRep": "E" }, plugIns);
const text_58 = rt.factories.text({ "coding": coding_47, "padCharacter": "%SP;", "justification": "left", "numeric": false }, plugIns);
const strings_60 = new rt.ShortStrings(text_58, 4);
const textCalendar_62 = rt.factories.textCalendar({ "type": "date", "minValidYear": "0", "maxValidYear": "9999", "calendarPatternKind": "explicit", "calendarPattern": "yyyyMMdd", "calendarCheckPolicy": "strict", "calendarTimeZone": "", "calendarObserveDST": "yes", "calendarFirstDayOfWeek": "Sunday", "calendarDaysInFirstWeek": "4", "calendarCenturyStart": "53", "calendarLanguage": "en" }, plugIns);
const packedNumber_70 = rt.factories.packedNumber({ "type": "decimal", "binaryNumberRep": "packed", "binaryDecimalVirtualPoint": "2", "binaryPackedSignCodes": "C D F C", "binaryNumberCheckPolicy": "lax", "decimalSigned": "yes" }, plugIns);
function parse_account_25(p, r, scope, id, depth) {
const q = p.events, marks = p.marks, variables = p.variables, index = p.index, slots = q.slots;
let result;
if (r.pos + 64 > r.end) { while (r.pos + 64 > r.end && r.mayGrow()) return starved_51; }
{
const pos_41 = r.pos, left_42 = r.end - pos_41, at_43 = pos_41 >>> 3, bytes_44 = r.bytes, view_45 = r.view;
if (left_42 < 64) { r.pos = pos_41 + 0; { p.fail(r, 7, id + 1, 64); return false; } }
let number_46;
number_46 = text_48.digits(bytes_44, at_43 + 0, 64, p.limits.numberDigits);
if (number_46 < 0 || number_46 > 4294967295) {
number_46 = text_48.at(r, at_43 + 0, at_43 + 0 + 8);
const raw_50 = number_46;
try { number_46 = standardNumber_49.parse(raw_50, p.limits.numberDigits); } catch (error) { p.fault(r, 5, id + 1, error); return false; }
if (number_46 === undefined) { p.fail(r, 6, id + 1, raw_50, standardNumber_49); return false; }
}
r.pos = pos_41 + 64;
{ const n = q.n; slots[n] = id * 8 + 10; slots[n + 1] = number_46; q.n = n + 2; }
}
if (r.pos + 288 > r.end) { while (r.pos + 288 > r.end && r.mayGrow()) return starved_51; }
{
const pos_52 = r.pos, left_53 = r.end - pos_52, at_54 = pos_52 >>> 3, bytes_55 = r.bytes, view_56 = r.view;
if (left_53 < 192) { r.pos = pos_52 + 0; { p.fail(r, 8, id + 2, 192); return false; } }
let holder_57;
holder_57 = text_58.at(r, at_54 + 0, at_54 + 0 + 24);
r.pos = pos_52 + 192;
{ const n = q.n; slots[n] = id * 8 + 18; slots[n + 1] = holder_57; q.n = n + 2; }
if (left_53 < 224) { r.pos = pos_52 + 192; { p.fail(r, 9, id + 3, 32); return false; } }
r.pos = pos_52 + 192;
let branch_59;
branch_59 = strings_60.at(r, view_56, at_54 + 24);
r.pos = pos_52 + 224;
{ const n = q.n; slots[n] = id * 8 + 26; slots[n + 1] = branch_59; q.n = n + 2; }
if (left_53 < 288) { r.pos = pos_52 + 224; { p.fail(r, 11, id + 4, 64); return false; } }
r.pos = pos_52 + 224;
let opened_61;
opened_61 = text_48.at(r, at_54 + 28, at_54 + 28 + 8);
const raw_63 = opened_61;
opened_61 = textCalendar_62.parse(raw_63, p.limits.numberDigits);
if (opened_61 === undefined) { p.fail(r, 10, id + 4, raw_63, textCalendar_62); return false; }
r.pos = pos_52 + 288;
{ const n = q.n; slots[n] = id * 8 + 34; slots[n + 1] = opened_61; q.n = n + 2; }
}
if (r.pos + 48 > r.end) { while (r.pos + 48 > r.end && r.mayGrow()) return starved_51; }
{
const pos_64 = r.pos, left_65 = r.end - pos_64, at_66 = pos_64 >>> 3, bytes_67 = r.bytes, view_68 = r.view;
if (left_65 < 48) { r.pos = pos_64 + 0; { p.fail(r, 14, id + 5, 48); return false; } }
let balance_69;
try { balance_69 = packedNumber_70.parseAt(bytes_67, at_66 + 0, at_66 + 0 + 6, p.limits.numberDigits); } catch (error) { p.fault(r, 12, id + 5, error); return false; }
if (balance_69 === undefined) {
const raw_71 = rt.bits.bigEndianBytes(r, 48, false);
try { balance_69 = packedNumber_70.parse(raw_71, p.limits.numberDigits); } catch (error) { p.fault(r, 12, id + 5, error); return false; }
if (balance_69 === undefined) { p.fail(r, 13, id + 5, raw_71, packedNumber_70); return false; }
}
r.pos = pos_64 + 48;
{ const n = q.n; slots[n] = id * 8 + 42; slots[n + 1] = balance_69; q.n = n + 2; }
}
{
let count_72 = 0;
array_73: for (let ordinal_74 = 1; ordinal_74 <= 3; ordinal_74++) {
if (q.n > q.pauseAt + 16384) return starved_51;
index[depth + 1] = count_72 + 1;
const start_75 = r.position;
let monthTotal_76;
item_77: {
if (r.pos + 32 > r.end) { if (p.lacks(r, 16, id + 6, 32)) return false; return starved_51; }
try { monthTotal_76 = packedNumber_70.parseAt(r.bytes, (r.pos >>> 3), (r.pos >>> 3) + 4, p.limits.numberDigits); } catch (error) { p.fault(r, 15, id + 6, error); return false; }
if (monthTotal_76 === undefined) {
const raw_79 = rt.bits.bigEndianBytes(r, 32, false);
try { monthTotal_76 = packedNumber_70.parse(raw_79, p.limits.numberDigits); } catch (error) { p.fault(r, 15, id + 6, error); return false; }
if (monthTotal_76 === undefined) { p.fail(r, 17, id + 6, raw_79, packedNumber_70); return false; }
}
r.pos += 32;
{ const n = q.n; slots[n] = id * 8 + 50; slots[n + 1] = monthTotal_76; q.n = n + 2; }
}
if (monthTotal_76 !== undefined) {  count_72++; }
}
if (count_72 === 0) { const n = q.n; slots[n] = id * 8 + 51; slots[n + 1] = undefined; q.n = n + 2; }
}
if (r.pos + 16 > r.end) { while (r.pos + 16 > r.end && r.mayGrow()) return starved_51; }
{
const pos_80 = r.pos, left_81 = r.end - pos_80, at_82 = pos_80 >>> 3, bytes_83 = r.bytes, view_84 = r.view;
if (left_81 < 16) { r.pos = pos_80 + 0; { p.fail(r, 18, id + 7, 16); return false; } }
let transactions_85;
transactions_85 = view_84.getInt16(at_82 + 0 + 0, false);
r.pos = pos_80 + 16;
{ const n = q.n; slots[n] = id * 8 + 58; slots[n + 1] = transactions_85; q.n = n + 2; }
}
result = true;
return result;
}
function* parse_account_26(p, r, scope, id, depth) {
const q = p.events, marks = p.marks, variables = p.variables, index = p.index, slots = q.slots;
let result;
if (r.pos + 64 > r.end) { while (r.pos + 64 > r.end && r.mayGrow()) yield; }
{
const pos_86 = r.pos, left_87 = r.end - pos_86, at_88 = pos_86 >>> 3, bytes_89 = r.bytes, view_90 = r.view;
if (left_87 < 64) { r.pos = pos_86 + 0; { p.fail(r, 7, id + 1, 64); return false; } }
let number_91;
number_91 = text_48.digits(bytes_89, at_88 + 0, 64, p.limits.numberDigits);
if (number_91 < 0 || number_91 > 4294967295) {
number_91 = text_48.at(r, at_88 + 0, at_88 + 0 + 8);
const raw_92 = number_91;
try { number_91 = standardNumber_49.parse(raw_92, p.limits.numberDigits); } catch (error) { p.fault(r, 5, id + 1, error); return false; }
if (number_91 === undefined) { p.fail(r, 6, id + 1, raw_92, standardNumber_49); return false; }
}
r.pos = pos_86 + 64;
{ const n = q.n; slots[n] = id * 8 + 10; slots[n + 1] = number_91; q.n = n + 2; }
}
if (r.pos + 288 > r.end) { while (r.pos + 288 > r.end && r.mayGrow()) yield; }
{
const pos_93 = r.pos, left_94 = r.end - pos_93, at_95 = pos_93 >>> 3, bytes_96 = r.bytes, view_97 = r.view;
if (left_94 < 192) { r.pos = pos_93 + 0; { p.fail(r, 8, id + 2, 192); return false; } }
let holder_98;
holder_98 = text_58.at(r, at_95 + 0, at_95 + 0 + 24);
r.pos = pos_93 + 192;
{ const n = q.n; slots[n] = id * 8 + 18; slots[n + 1] = holder_98; q.n = n + 2; }
if (left_94 < 224) { r.pos = pos_93 + 192; { p.fail(r, 9, id + 3, 32); return false; } }
r.pos = pos_93 + 192;
let branch_99;
branch_99 = strings_60.at(r, view_97, at_95 + 24);
r.pos = pos_93 + 224;
{ const n = q.n; slots[n] = id * 8 + 26; slots[n + 1] = branch_99; q.n = n + 2; }
if (left_94 < 288) { r.pos = pos_93 + 224; { p.fail(r, 11, id + 4, 64); return false; } }
r.pos = pos_93 + 224;
let opened_100;
opened_100 = text_48.at(r, at_95 + 28, at_95 + 28 + 8);
const raw_101 = opened_100;
opened_100 = textCalendar_62.parse(raw_101, p.limits.numberDigits);
if (opened_100 === undefined) { p.fail(r, 10, id + 4, raw_101, textCalendar_62); return false; }
r.pos = pos_93 + 288;
{ const n = q.n; slots[n] = id * 8 + 34; slots[n + 1] = opened_100; q.n = n + 2; }
}
if (r.pos + 48 > r.end) { while (r.pos + 48 > r.end && r.mayGrow()) yield; }
{
const pos_102 = r.pos, left_103 = r.end - pos_102, at_104 = pos_102 >>> 3, bytes_105 = r.bytes, view_106 = r.view;
if (left_103 < 48) { r.pos = pos_102 + 0; { p.fail(r, 14, id + 5, 48); return false; } }
let balance_107;
try { balance_107 = packedNumber_70.parseAt(bytes_105, at_104 + 0, at_104 + 0 + 6, p.limits.numberDigits); } catch (error) { p.fault(r, 12, id + 5, error); return false; }
if (balance_107 === undefined) {
const raw_108 = rt.bits.bigEndianBytes(r, 48, false);
try { balance_107 = packedNumber_70.parse(raw_108, p.limits.numberDigits); } catch (error) { p.fault(r, 12, id + 5, error); return false; }
if (balance_107 === undefined) { p.fail(r, 13, id + 5, raw_108, packedNumber_70); return false; }
}
r.pos = pos_102 + 48;
{ const n = q.n; slots[n] = id * 8 + 42; slots[n + 1] = balance_107; q.n = n + 2; }
}
{
let count_109 = 0;
array_110: for (let ordinal_111 = 1; ordinal_111 <= 3; ordinal_111++) {
if (q.n > q.pauseAt) yield 1;
index[depth + 1] = count_109 + 1;
const start_112 = r.position;
let monthTotal_113;
item_114: {
if (r.pos + 32 > r.end) do { if (p.lacks(r, 16, id + 6, 32)) return false; yield; } while (r.pos + 32 > r.end);
try { monthTotal_113 = packedNumber_70.parseAt(r.bytes, (r.pos >>> 3), (r.pos >>> 3) + 4, p.limits.numberDigits); } catch (error) { p.fault(r, 15, id + 6, error); return false; }
if (monthTotal_113 === undefined) {
const raw_116 = rt.bits.bigEndianBytes(r, 32, false);
try { monthTotal_113 = packedNumber_70.parse(raw_116, p.limits.numberDigits); } catch (error) { p.fault(r, 15, id + 6, error); return false; }
if (monthTotal_113 === undefined) { p.fail(r, 17, id + 6, raw_116, packedNumber_70); return false; }
}
r.pos += 32;
{ const n = q.n; slots[n] = id * 8 + 50; slots[n + 1] = monthTotal_113; q.n = n + 2; }
}
if (monthTotal_113 !== undefined) {  count_109++; }
}
if (count_109 === 0) { const n = q.n; slots[n] = id * 8 + 51; slots[n + 1] = undefined; q.n = n + 2; }
}
if (r.pos + 16 > r.end) { while (r.pos + 16 > r.end && r.mayGrow()) yield; }
{
const pos_117 = r.pos, left_118 = r.end - pos_117, at_119 = pos_117 >>> 3, bytes_120 = r.bytes, view_121 = r.view;
if (left_118 < 16) { r.pos = pos_117 + 0; { p.fail(r, 18, id + 7, 16); return false; } }
let transactions_122;
transactions_122 = view_121.getInt16(at_119 + 0 + 0, false);
r.pos = pos_117 + 16;
{ const n = q.n; slots[n] = id * 8 + 58; slots[n + 1] = transactions_122; q.n = n + 2; }
}
result = true;
return result;
}
function parse_account_35(p, r, scope, id, depth) {
const q = p.events, marks = p.marks, variables = p.variables, index = p.index, slots = q.slots;
let result;
{
if (r.pos + 400 > r.end) { while (r.pos + 400 > r.end && r.mayGrow()) return starved_51; }
{
const pos_123 = r.pos, left_124 = r.end - pos_123, at_125 = pos_123 >>> 3, bytes_126 = r.bytes, view_127 = r.view;
if (left_124 < 64) { r.pos = pos_123 + 0; { p.fail(r, 7, id + 1, 64); return false; } }
let number_128;
number_128 = rt.bits.hexBinary(r, 64);
r.pos = pos_123 + 64;
if (left_124 < 256) { r.pos = pos_123 + 64; { p.fail(r, 8, id + 2, 192); return false; } }
r.pos = pos_123 + 64;
let holder_129;
holder_129 = rt.bits.hexBinary(r, 192);
r.pos = pos_123 + 256;
if (left_124 < 288) { r.pos = pos_123 + 256; { p.fail(r, 9, id + 3, 32); return false; } }
r.pos = pos_123 + 256;
let branch_130;
branch_130 = rt.bits.hexBinary(r, 32);
r.pos = pos_123 + 288;
if (left_124 < 352) { r.pos = pos_123 + 288; { p.fail(r, 11, id + 4, 64); return false; } }
r.pos = pos_123 + 288;
let opened_131;
opened_131 = rt.bits.hexBinary(r, 64);
r.pos = pos_123 + 352;
if (left_124 < 400) { r.pos = pos_123 + 352; { p.fail(r, 14, id + 5, 48); return false; } }
r.pos = pos_123 + 352;
let balance_132;
balance_132 = rt.bits.hexBinary(r, 48);
r.pos = pos_123 + 400;
}
{
let count_133 = 0;
array_134: for (let ordinal_135 = 1; ordinal_135 <= 3; ordinal_135++) {
if (q.n > q.pauseAt + 16384) return starved_51;
index[depth + 1] = count_133 + 1;
const start_136 = r.position;
let monthTotal_137;
item_138: {
if (r.pos + 32 > r.end) { if (p.lacks(r, 16, id + 6, 32)) return false; return starved_51; }
monthTotal_137 = rt.bits.hexBinary(r, 32);
r.pos += 32;
}
if (monthTotal_137 !== undefined) {  count_133++; }
}
}
if (r.pos + 16 > r.end) { while (r.pos + 16 > r.end && r.mayGrow()) return starved_51; }
{
const pos_140 = r.pos, left_141 = r.end - pos_140, at_142 = pos_140 >>> 3, bytes_143 = r.bytes, view_144 = r.view;
if (left_141 < 16) { r.pos = pos_140 + 0; { p.fail(r, 18, id + 7, 16); return false; } }
let transactions_145;
transactions_145 = rt.bits.hexBinary(r, 16);
r.pos = pos_140 + 16;
}
}
result = true;
return result;
}
function* parse_account_36(p, r, scope, id, depth) {
const q = p.events, marks = p.marks, variables = p.variables, index = p.index, slots = q.slots;
let result;
{
if (r.pos + 400 > r.end) { while (r.pos + 400 > r.end && r.mayGrow()) yield; }
{
const pos_146 = r.pos, left_147 = r.end - pos_146, at_148 = pos_146 >>> 3, bytes_149 = r.bytes, view_150 = r.view;
if (left_147 < 64) { r.pos = pos_146 + 0; { p.fail(r, 7, id + 1, 64); return false; } }
let number_151;
number_151 = rt.bits.hexBinary(r, 64);
r.pos = pos_146 + 64;
if (left_147 < 256) { r.pos = pos_146 + 64; { p.fail(r, 8, id + 2, 192); return false; } }
r.pos = pos_146 + 64;
let holder_152;
holder_152 = rt.bits.hexBinary(r, 192);
r.pos = pos_146 + 256;
if (left_147 < 288) { r.pos = pos_146 + 256; { p.fail(r, 9, id + 3, 32); return false; } }
r.pos = pos_146 + 256;
let branch_153;
branch_153 = rt.bits.hexBinary(r, 32);
r.pos = pos_146 + 288;
if (left_147 < 352) { r.pos = pos_146 + 288; { p.fail(r, 11, id + 4, 64); return false; } }
r.pos = pos_146 + 288;
let opened_154;
opened_154 = rt.bits.hexBinary(r, 64);
r.pos = pos_146 + 352;
if (left_147 < 400) { r.pos = pos_146 + 352; { p.fail(r, 14, id + 5, 48); return false; } }
r.pos = pos_146 + 352;
let balance_155;
balance_155 = rt.bits.hexBinary(r, 48);
r.pos = pos_146 + 400;
}
{
let count_156 = 0;
array_157: for (let ordinal_158 = 1; ordinal_158 <= 3; ordinal_158++) {
if (q.n > q.pauseAt) yield 1;
index[depth + 1] = count_156 + 1;
const start_159 = r.position;
let monthTotal_160;
item_161: {
if (r.pos + 32 > r.end) do { if (p.lacks(r, 16, id + 6, 32)) return false; yield; } while (r.pos + 32 > r.end);
monthTotal_160 = rt.bits.hexBinary(r, 32);
r.pos += 32;
}
if (monthTotal_160 !== undefined) {  count_156++; }
}
}
if (r.pos + 16 > r.end) { while (r.pos + 16 > r.end && r.mayGrow()) yield; }
{
const pos_163 = r.pos, left_164 = r.end - pos_163, at_165 = pos_163 >>> 3, bytes_166 = r.bytes, view_167 = r.view;
if (left_164 < 16) { r.pos = pos_163 + 0; { p.fail(r, 18, id + 7, 16); return false; } }
let transactions_168;
transactions_168 = rt.bits.hexBinary(r, 16);
r.pos = pos_163 + 16;
}
}
result = true;
return result;
}
return { "sites": sites_40, "arrayDepth": 2, "textEncoding": undefined, "encodings": { "usual": "IBM037", "others": {  } }, "run": function* parse(p) {
const r = p.data;
const q = p.events, marks = p.marks, variables = p.variables, index = p.index, slots = q.slots;
r.lsb = false;
if (variables.values[0] === undefined) {  variables.values[0] = "UTF-8"; }
if (variables.values[1] === undefined) {  variables.values[1] = "bigEndian"; }
if (variables.values[2] === undefined) {  variables.values[2] = "ieee"; }
if (variables.values[3] === undefined) {  variables.values[3] = "%LF;"; }
variables.start();
let accounts_1;
{ const n = q.n; slots[n] = 0; slots[n + 1] = undefined; q.n = n + 2; }
{
{
let count_6 = 0;
let rejected = 0;
array_7: for (let ordinal_8 = 1; ordinal_8 <= Infinity; ordinal_8++) {
if (q.n > q.pauseAt) yield 1;
index[1] = count_6 + rejected + 1;
const start_9 = r.position;
const at_10 = start_9;
const mark_11 = marks.open(r, start_9);
attempt_12: {
let account_14;
const at_15 = r.position, hold_16 = p.recovery.hold(r, start_9);
const follows_19 = function* (isDue) {
const origin = r.position;
try {
let end_20;
if ((end_20 = p.atEnd()) === (-2)) do {  yield; } while ((end_20 = p.atEnd()) === (-2));
if (end_20 === 0) return true;
return false;
} finally {
}
};
good_17: {
bad_18: {
{ const n = q.n; slots[n] = 8; slots[n + 1] = undefined; q.n = n + 2; }
if (!(p.restart.begin(r, backoff_27) && p.restart.isDone(r, backoff_27, account_14 = parse_account_25(p, r, scope_0, 1, 1)))) {
account_14 = yield* parse_account_26(p, r, scope_0, 1, 1);
}
if (account_14 === false) { account_14 = undefined; break bad_18; }
{ const n = q.n; slots[n] = 9; slots[n + 1] = undefined; q.n = n + 2; }
try { p.recovery.accept(r, hold_16); } catch (error) { p.fault(r, 0, 1, error); break attempt_12; }
break good_17;
}
if (!(yield* p.recovery.reject(r, { "site": 0, "id": 1, "hold": hold_16, "start": start_9, "at": at_15, "doubted": false && marks.isUncertain(mark_11 >= 0 ? mark_11 : hold_16), "absent": mark_11 >= 0 && !marks.isResolved(mark_11) ? undefined : undefined, "follows": mark_11 >= 0 && !marks.isResolved(mark_11) ? () => follows_19(undefined) : undefined, "skips": [{ "scans": false, "probe": function* () {
try {
let value_28;
const skip_30 = -r.pos & 7;
if (r.pos + skip_30 > r.end) do { if (p.lacks(r, 1, 1, skip_30)) return false; yield; } while (r.pos + skip_30 > r.end);
r.pos += skip_30;
if (!(p.restart.begin(r, backoff_37) && p.restart.isDone(r, backoff_37, value_28 = parse_account_35(p, r, scope_0, 1, 1)))) {
value_28 = yield* parse_account_36(p, r, scope_0, 1, 1);
}
if (value_28 === false) { value_28 = undefined; return false; }
return true;
} finally {  }
} }, { "scans": false, "probe": function* () {
try {
const end_29 = r.position + 512;
let skipped_38;
if ((skipped_38 = r.skipTo(end_29)) === (-2)) do {  yield; } while ((skipped_38 = r.skipTo(end_29)) === (-2));
if (skipped_38 < 0) { p.fail(r, 2, 0, end_29 - r.position); return false; }
return true;
} finally {  }
} }] }))) break attempt_12;
if (mark_11 >= 0) marks.top = mark_11;
rejected++;
continue array_7;
}
marks.top = mark_11;
if (account_14 !== undefined) {  count_6++; }
continue array_7;
}
if (false || !p.back(r, 3, 1, mark_11)) return false;
break;
}
if (count_6 === 0) { const n = q.n; slots[n] = 11; slots[n + 1] = undefined; q.n = n + 2; }
}
accounts_1 = true;
}
{ const n = q.n; slots[n] = 1; slots[n + 1] = undefined; q.n = n + 2; }
let end_39;
if ((end_39 = p.atEnd()) === (-2)) do {  yield; } while ((end_39 = p.atEnd()) === (-2));
if (end_39 < 0) { p.fail(r, 4, 0); return false; }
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
u.enter(true);
{
u.site = 8;
{
u.site = 9;
q.seenLine = q.line;
if (!(q.name === "number" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const number_17 = Number.isInteger(q.value) && q.value >= 0 && q.value <= 4294967295 ? q.value : u.integerLeaf("unsignedInt", 4294967295);
textWriter_19.write(t, standardNumber_20.unparse(number_17), 8, fill_21, undefined, undefined);
q.shift();
}
{
u.site = 10;
q.seenLine = q.line;
if (!(q.name === "holder" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const holder_22 = typeof q.value === "string" ? q.value : u.leaf("string");
textWriter_23.write(t, holder_22, 24, fill_21, undefined, undefined);
q.shift();
}
{
u.site = 11;
q.seenLine = q.line;
if (!(q.name === "branch" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const branch_24 = typeof q.value === "string" ? q.value : u.leaf("string");
textWriter_23.write(t, branch_24, 4, fill_21, undefined, undefined);
q.shift();
}
{
u.site = 12;
q.seenLine = q.line;
if (!(q.name === "opened" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const opened_25 = u.leaf("date");
textWriter_19.write(t, textCalendar_26.unparse(opened_25), 8, fill_21, undefined, undefined);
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
textWriter_19.write(t, standardNumber_20.unparse(number_36), 8, fill_21, undefined, undefined);
q.shift();
}
{
u.site = 19;
q.seenLine = q.line;
if (!(q.name === "holder" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const holder_37 = typeof q.value === "string" ? q.value : u.leaf("string");
textWriter_23.write(t, holder_37, 24, fill_21, undefined, undefined);
q.shift();
}
{
u.site = 20;
q.seenLine = q.line;
if (!(q.name === "branch" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const branch_38 = typeof q.value === "string" ? q.value : u.leaf("string");
textWriter_23.write(t, branch_38, 4, fill_21, undefined, undefined);
q.shift();
}
{
u.site = 21;
q.seenLine = q.line;
if (!(q.name === "opened" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const opened_39 = u.leaf("date");
textWriter_19.write(t, textCalendar_26.unparse(opened_39), 8, fill_21, undefined, undefined);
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
textWriter_19.write(t, standardNumber_20.unparse(number_46), 8, fill_21, undefined, undefined);
q.shift();
}
{
u.site = 27;
if (q.kind === (-1)) do yield; while (q.kind === (-1));
q.seenLine = q.line;
if (!(q.name === "holder" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const holder_47 = typeof q.value === "string" ? q.value : u.leaf("string");
textWriter_23.write(t, holder_47, 24, fill_21, undefined, undefined);
q.shift();
}
{
u.site = 28;
if (q.kind === (-1)) do yield; while (q.kind === (-1));
q.seenLine = q.line;
if (!(q.name === "branch" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const branch_48 = typeof q.value === "string" ? q.value : u.leaf("string");
textWriter_23.write(t, branch_48, 4, fill_21, undefined, undefined);
q.shift();
}
{
u.site = 29;
if (q.kind === (-1)) do yield; while (q.kind === (-1));
q.seenLine = q.line;
if (!(q.name === "opened" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const opened_49 = u.leaf("date");
textWriter_19.write(t, textCalendar_26.unparse(opened_49), 8, fill_21, undefined, undefined);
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
let whole_7 = !true || q.isWhole();
if (!whole_7 && q.wantsTurn()) { yield; whole_7 = q.isWhole(); }
u.enter(true);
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
