// Written by `dfdl compile`. Change the schema, and not this file.
/* eslint-disable */
import { openModule } from "dfdl-stream/runtime";

const stored = {
version: 4,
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
try { balance_56 = packedNumber_57.parseAt(bytes_54, at_53 + 0, at_53 + 0 + (48 >>> 3), p.limits.numberDigits); } catch (error) { p.fault(r, 9, id + 6, error); break attempt_21; }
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
try { monthTotal_63 = packedNumber_57.parseAt(r.bytes, (r.pos >>> 3), (r.pos >>> 3) + (32 >>> 3), p.limits.numberDigits); } catch (error) { p.fault(r, 12, id + 7, error); break attempt_21; }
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
let count_74 = 0;
array_75: for (let ordinal_76 = 1; ordinal_76 <= Infinity; ordinal_76++) {
if (q.n > q.pauseAt) yield 1;
index[depth + 1] = count_74 + 1;
const start_77 = r.position;
const at_78 = start_77;
const mark_79 = marks.open(r, start_77);
attempt_80: {
let account_82;
if (r.pos + 617 > r.end && r.mayGrow()) {
if ((account_82 = yield* parse_account_83(p, r, id, depth)) === false) { account_82 = undefined; break attempt_80; }
} else {
{ const n = q.n; slots[n] = id * 8 + 8; slots[n + 1] = undefined; q.n = n + 2; }
{
{
const pos_88 = r.pos, left_89 = r.end - pos_88, at_90 = pos_88 >>> 3, bytes_91 = r.bytes, view_92 = r.view;
if (left_89 < 64) { r.pos = pos_88 + 0; { p.fail(r, 4, id + 2, 64); break attempt_80; } }
let number_93;
number_93 = text_36.digits(bytes_91, at_90 + 0, 64, p.limits.numberDigits);
if (number_93 < 0 || number_93 > 4294967295) {
number_93 = text_36.at(r, at_90 + 0, at_90 + 0 + 8);
const raw_94 = number_93;
try { number_93 = standardNumber_37.parse(raw_94, p.limits.numberDigits); } catch (error) { p.fault(r, 2, id + 2, error); break attempt_80; }
if (number_93 === undefined) { p.fail(r, 3, id + 2, raw_94, standardNumber_37); break attempt_80; }
}
r.pos = pos_88 + 64;
{ const n = q.n; slots[n] = id * 8 + 18; slots[n + 1] = number_93; q.n = n + 2; }
}
{
const pos_95 = r.pos, left_96 = r.end - pos_95, at_97 = pos_95 >>> 3, bytes_98 = r.bytes, view_99 = r.view;
if (left_96 < 192) { r.pos = pos_95 + 0; { p.fail(r, 5, id + 3, 192); break attempt_80; } }
let holder_100;
holder_100 = text_45.at(r, at_97 + 0, at_97 + 0 + 24);
r.pos = pos_95 + 192;
{ const n = q.n; slots[n] = id * 8 + 26; slots[n + 1] = holder_100; q.n = n + 2; }
if (left_96 < 224) { r.pos = pos_95 + 192; { p.fail(r, 6, id + 4, 32); break attempt_80; } }
r.pos = pos_95 + 192;
let branch_101;
branch_101 = strings_47.at(r, view_99, at_97 + 24);
r.pos = pos_95 + 224;
{ const n = q.n; slots[n] = id * 8 + 34; slots[n + 1] = branch_101; q.n = n + 2; }
if (left_96 < 288) { r.pos = pos_95 + 224; { p.fail(r, 8, id + 5, 64); break attempt_80; } }
r.pos = pos_95 + 224;
let opened_102;
opened_102 = text_36.at(r, at_97 + 28, at_97 + 28 + 8);
const raw_103 = opened_102;
opened_102 = textCalendar_49.parse(raw_103, p.limits.numberDigits);
if (opened_102 === undefined) { p.fail(r, 7, id + 5, raw_103, textCalendar_49); break attempt_80; }
r.pos = pos_95 + 288;
{ const n = q.n; slots[n] = id * 8 + 42; slots[n + 1] = opened_102; q.n = n + 2; }
}
{
const pos_104 = r.pos, left_105 = r.end - pos_104, at_106 = pos_104 >>> 3, bytes_107 = r.bytes, view_108 = r.view;
if (left_105 < 48) { r.pos = pos_104 + 0; { p.fail(r, 11, id + 6, 48); break attempt_80; } }
let balance_109;
try { balance_109 = packedNumber_57.parseAt(bytes_107, at_106 + 0, at_106 + 0 + (48 >>> 3), p.limits.numberDigits); } catch (error) { p.fault(r, 9, id + 6, error); break attempt_80; }
if (balance_109 === undefined) {
const raw_110 = rt.bits.bigEndianBytes(r, 48, false);
try { balance_109 = packedNumber_57.parse(raw_110, p.limits.numberDigits); } catch (error) { p.fault(r, 9, id + 6, error); break attempt_80; }
if (balance_109 === undefined) { p.fail(r, 10, id + 6, raw_110, packedNumber_57); break attempt_80; }
}
r.pos = pos_104 + 48;
{ const n = q.n; slots[n] = id * 8 + 50; slots[n + 1] = balance_109; q.n = n + 2; }
}
{
let count_111 = 0;
array_112: for (let ordinal_113 = 1; ordinal_113 <= 3; ordinal_113++) {
index[depth + 2] = count_111 + 1;
let monthTotal_115;
item_116: {
if (r.pos + 32 > r.end) { p.lacks(r, 13, id + 7, 32); break attempt_80; }
try { monthTotal_115 = packedNumber_57.parseAt(r.bytes, (r.pos >>> 3), (r.pos >>> 3) + (32 >>> 3), p.limits.numberDigits); } catch (error) { p.fault(r, 12, id + 7, error); break attempt_80; }
if (monthTotal_115 === undefined) {
const raw_118 = rt.bits.bigEndianBytes(r, 32, false);
try { monthTotal_115 = packedNumber_57.parse(raw_118, p.limits.numberDigits); } catch (error) { p.fault(r, 12, id + 7, error); break attempt_80; }
if (monthTotal_115 === undefined) { p.fail(r, 14, id + 7, raw_118, packedNumber_57); break attempt_80; }
}
r.pos += 32;
{ const n = q.n; slots[n] = id * 8 + 58; slots[n + 1] = monthTotal_115; q.n = n + 2; }
}
if (monthTotal_115 !== undefined) {  count_111++; }
}
if (count_111 === 0) { const n = q.n; slots[n] = id * 8 + 59; slots[n + 1] = undefined; q.n = n + 2; }
}
{
const pos_119 = r.pos, left_120 = r.end - pos_119, at_121 = pos_119 >>> 3, bytes_122 = r.bytes, view_123 = r.view;
if (left_120 < 16) { r.pos = pos_119 + 0; { p.fail(r, 15, id + 8, 16); break attempt_80; } }
let transactions_124;
transactions_124 = view_123.getInt16(at_121 + 0 + 0, false);
r.pos = pos_119 + 16;
{ const n = q.n; slots[n] = id * 8 + 66; slots[n + 1] = transactions_124; q.n = n + 2; }
}
account_82 = true;
}
{ const n = q.n; slots[n] = id * 8 + 9; slots[n + 1] = undefined; q.n = n + 2; }
}
marks.top = mark_79;
if (account_82 !== undefined) {  count_74++; }
continue array_75;
}
if (false || !p.back(r, 16, id + 1, mark_79)) return false;
break;
}
if (count_74 === 0) { const n = q.n; slots[n] = id * 8 + 11; slots[n + 1] = undefined; q.n = n + 2; }
}
result = true;
return result;
}
function* parse_account_83(p, r, id, depth) {
const q = p.events, marks = p.marks, variables = p.variables, index = p.index, slots = q.slots;
let account_82;
{ const n = q.n; slots[n] = id * 8 + 8; slots[n + 1] = undefined; q.n = n + 2; }
{
if (r.pos + 64 > r.end) { while (r.pos + 64 > r.end && r.mayGrow()) yield; }
{
const pos_130 = r.pos, left_131 = r.end - pos_130, at_132 = pos_130 >>> 3, bytes_133 = r.bytes, view_134 = r.view;
if (left_131 < 64) { r.pos = pos_130 + 0; { p.fail(r, 4, id + 2, 64); return false; } }
let number_135;
number_135 = text_36.digits(bytes_133, at_132 + 0, 64, p.limits.numberDigits);
if (number_135 < 0 || number_135 > 4294967295) {
number_135 = text_36.at(r, at_132 + 0, at_132 + 0 + 8);
const raw_136 = number_135;
try { number_135 = standardNumber_37.parse(raw_136, p.limits.numberDigits); } catch (error) { p.fault(r, 2, id + 2, error); return false; }
if (number_135 === undefined) { p.fail(r, 3, id + 2, raw_136, standardNumber_37); return false; }
}
r.pos = pos_130 + 64;
{ const n = q.n; slots[n] = id * 8 + 18; slots[n + 1] = number_135; q.n = n + 2; }
}
if (r.pos + 288 > r.end) { while (r.pos + 288 > r.end && r.mayGrow()) yield; }
{
const pos_137 = r.pos, left_138 = r.end - pos_137, at_139 = pos_137 >>> 3, bytes_140 = r.bytes, view_141 = r.view;
if (left_138 < 192) { r.pos = pos_137 + 0; { p.fail(r, 5, id + 3, 192); return false; } }
let holder_142;
holder_142 = text_45.at(r, at_139 + 0, at_139 + 0 + 24);
r.pos = pos_137 + 192;
{ const n = q.n; slots[n] = id * 8 + 26; slots[n + 1] = holder_142; q.n = n + 2; }
if (left_138 < 224) { r.pos = pos_137 + 192; { p.fail(r, 6, id + 4, 32); return false; } }
r.pos = pos_137 + 192;
let branch_143;
branch_143 = strings_47.at(r, view_141, at_139 + 24);
r.pos = pos_137 + 224;
{ const n = q.n; slots[n] = id * 8 + 34; slots[n + 1] = branch_143; q.n = n + 2; }
if (left_138 < 288) { r.pos = pos_137 + 224; { p.fail(r, 8, id + 5, 64); return false; } }
r.pos = pos_137 + 224;
let opened_144;
opened_144 = text_36.at(r, at_139 + 28, at_139 + 28 + 8);
const raw_145 = opened_144;
opened_144 = textCalendar_49.parse(raw_145, p.limits.numberDigits);
if (opened_144 === undefined) { p.fail(r, 7, id + 5, raw_145, textCalendar_49); return false; }
r.pos = pos_137 + 288;
{ const n = q.n; slots[n] = id * 8 + 42; slots[n + 1] = opened_144; q.n = n + 2; }
}
if (r.pos + 48 > r.end) { while (r.pos + 48 > r.end && r.mayGrow()) yield; }
{
const pos_146 = r.pos, left_147 = r.end - pos_146, at_148 = pos_146 >>> 3, bytes_149 = r.bytes, view_150 = r.view;
if (left_147 < 48) { r.pos = pos_146 + 0; { p.fail(r, 11, id + 6, 48); return false; } }
let balance_151;
try { balance_151 = packedNumber_57.parseAt(bytes_149, at_148 + 0, at_148 + 0 + (48 >>> 3), p.limits.numberDigits); } catch (error) { p.fault(r, 9, id + 6, error); return false; }
if (balance_151 === undefined) {
const raw_152 = rt.bits.bigEndianBytes(r, 48, false);
try { balance_151 = packedNumber_57.parse(raw_152, p.limits.numberDigits); } catch (error) { p.fault(r, 9, id + 6, error); return false; }
if (balance_151 === undefined) { p.fail(r, 10, id + 6, raw_152, packedNumber_57); return false; }
}
r.pos = pos_146 + 48;
{ const n = q.n; slots[n] = id * 8 + 50; slots[n + 1] = balance_151; q.n = n + 2; }
}
{
let count_153 = 0;
array_154: for (let ordinal_155 = 1; ordinal_155 <= 3; ordinal_155++) {
if (q.n > q.pauseAt) yield 1;
index[depth + 2] = count_153 + 1;
let monthTotal_157;
item_158: {
if (r.pos + 32 > r.end) do { if (p.lacks(r, 13, id + 7, 32)) return false; yield; } while (r.pos + 32 > r.end);
try { monthTotal_157 = packedNumber_57.parseAt(r.bytes, (r.pos >>> 3), (r.pos >>> 3) + (32 >>> 3), p.limits.numberDigits); } catch (error) { p.fault(r, 12, id + 7, error); return false; }
if (monthTotal_157 === undefined) {
const raw_160 = rt.bits.bigEndianBytes(r, 32, false);
try { monthTotal_157 = packedNumber_57.parse(raw_160, p.limits.numberDigits); } catch (error) { p.fault(r, 12, id + 7, error); return false; }
if (monthTotal_157 === undefined) { p.fail(r, 14, id + 7, raw_160, packedNumber_57); return false; }
}
r.pos += 32;
{ const n = q.n; slots[n] = id * 8 + 58; slots[n + 1] = monthTotal_157; q.n = n + 2; }
}
if (monthTotal_157 !== undefined) {  count_153++; }
}
if (count_153 === 0) { const n = q.n; slots[n] = id * 8 + 59; slots[n + 1] = undefined; q.n = n + 2; }
}
if (r.pos + 16 > r.end) { while (r.pos + 16 > r.end && r.mayGrow()) yield; }
{
const pos_161 = r.pos, left_162 = r.end - pos_161, at_163 = pos_161 >>> 3, bytes_164 = r.bytes, view_165 = r.view;
if (left_162 < 16) { r.pos = pos_161 + 0; { p.fail(r, 15, id + 8, 16); return false; } }
let transactions_166;
transactions_166 = view_165.getInt16(at_163 + 0 + 0, false);
r.pos = pos_161 + 16;
{ const n = q.n; slots[n] = id * 8 + 66; slots[n + 1] = transactions_166; q.n = n + 2; }
}
account_82 = true;
}
{ const n = q.n; slots[n] = id * 8 + 9; slots[n + 1] = undefined; q.n = n + 2; }
return account_82;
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
const sites_78 = [["EXPRESSION_FAILED", "", "accounts.dfdl.xsd", 34], ["INVALID_VALUE", "xs:unsignedInt", "accounts.dfdl.xsd", 34], ["UNEXPECTED_END", "the element", "accounts.dfdl.xsd", 34], ["INVALID_VALUE", "xs:date", "accounts.dfdl.xsd", 37], ["UNEXPECTED_END", "the element", "accounts.dfdl.xsd", 35], ["UNEXPECTED_END", "the element", "accounts.dfdl.xsd", 36], ["UNEXPECTED_END", "the element", "accounts.dfdl.xsd", 37], ["EXPRESSION_FAILED", "", "accounts.dfdl.xsd", 39], ["INVALID_VALUE", "xs:decimal", "accounts.dfdl.xsd", 39], ["UNEXPECTED_END", "the element", "accounts.dfdl.xsd", 39], ["EXPRESSION_FAILED", "", "accounts.dfdl.xsd", 40], ["UNEXPECTED_END", "the element", "accounts.dfdl.xsd", 40], ["INVALID_VALUE", "xs:decimal", "accounts.dfdl.xsd", 40], ["UNEXPECTED_END", "the element", "accounts.dfdl.xsd", 42], ["EXPRESSION_FAILED", "an occurrence of account", "accounts.dfdl.xsd", 27], ["LEFT_OVER_DATA", "data is left over", "accounts.dfdl.xsd", 24]];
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
let number_83, holder_84, branch_85, opened_86, balance_87, monthTotal_88, transactions_89;
if (r.pos + 64 > r.end) { while (r.pos + 64 > r.end && r.mayGrow()) yield; if (r.pos + 64 > r.end) { p.cut(r, run_38, 1); return false; } }
{
const pos_90 = r.pos, at_92 = pos_90 >>> 3, bytes_93 = r.bytes, view_94 = r.view;
let number_95;
number_95 = text_35.digits(bytes_93, at_92 + 0, 64, p.limits.numberDigits);
if (number_95 < 0 || number_95 > 4294967295) {
number_95 = text_35.at(r, at_92 + 0, at_92 + 0 + 8);
const raw_96 = number_95;
try { number_95 = standardNumber_36.parse(raw_96, p.limits.numberDigits); } catch (error) { p.fault(r, 0, 2, error); return false; }
if (number_95 === undefined) { p.fail(r, 1, 2, raw_96, standardNumber_36); return false; }
}
r.pos = pos_90 + 64;
number_83 = number_95;
}
if (r.pos + 288 > r.end) { while (r.pos + 288 > r.end && r.mayGrow()) yield; if (r.pos + 288 > r.end) { p.cut(r, run_51, 1); return false; } }
{
const pos_97 = r.pos, at_99 = pos_97 >>> 3, bytes_100 = r.bytes, view_101 = r.view;
let holder_102;
holder_102 = text_45.at(r, at_99 + 0, at_99 + 0 + 24);
holder_84 = holder_102;
r.pos = pos_97 + 192;
let branch_103;
branch_103 = strings_47.at(r, view_101, at_99 + 24);
branch_85 = branch_103;
r.pos = pos_97 + 224;
let opened_104;
opened_104 = text_35.at(r, at_99 + 28, at_99 + 28 + 8);
const raw_105 = opened_104;
opened_104 = textCalendar_49.parse(raw_105, p.limits.numberDigits);
if (opened_104 === undefined) { p.fail(r, 3, 5, raw_105, textCalendar_49); return false; }
r.pos = pos_97 + 288;
opened_86 = opened_104;
}
if (r.pos + 48 > r.end) { while (r.pos + 48 > r.end && r.mayGrow()) yield; if (r.pos + 48 > r.end) { p.cut(r, run_60, 1); return false; } }
{
const pos_106 = r.pos, at_108 = pos_106 >>> 3, bytes_109 = r.bytes, view_110 = r.view;
let balance_111;
try { balance_111 = packedNumber_58.parseAt(bytes_109, at_108 + 0, at_108 + 0 + (48 >>> 3), p.limits.numberDigits); } catch (error) { p.fault(r, 7, 6, error); return false; }
if (balance_111 === undefined) {
const raw_112 = rt.bits.bigEndianBytes(r, 48, false);
try { balance_111 = packedNumber_58.parse(raw_112, p.limits.numberDigits); } catch (error) { p.fault(r, 7, 6, error); return false; }
if (balance_111 === undefined) { p.fail(r, 8, 6, raw_112, packedNumber_58); return false; }
}
r.pos = pos_106 + 48;
balance_87 = balance_111;
}
{
let count_113 = 0;
monthTotal_88 = [];
array_114: for (let ordinal_115 = 1; ordinal_115 <= 3; ordinal_115++) {
if (q.n > q.pauseAt) yield 1;
index[2] = count_113 + 1;
let monthTotal_117;
item_118: {
if (r.pos + 32 > r.end) do { if (p.lacks(r, 11, 7, 32)) return false; yield; } while (r.pos + 32 > r.end);
try { monthTotal_117 = packedNumber_58.parseAt(r.bytes, (r.pos >>> 3), (r.pos >>> 3) + (32 >>> 3), p.limits.numberDigits); } catch (error) { p.fault(r, 10, 7, error); return false; }
if (monthTotal_117 === undefined) {
const raw_120 = rt.bits.bigEndianBytes(r, 32, false);
try { monthTotal_117 = packedNumber_58.parse(raw_120, p.limits.numberDigits); } catch (error) { p.fault(r, 10, 7, error); return false; }
if (monthTotal_117 === undefined) { p.fail(r, 12, 7, raw_120, packedNumber_58); return false; }
}
r.pos += 32;
}
if (monthTotal_117 !== undefined) { monthTotal_88.push(monthTotal_117); count_113++; }
}
}
if (r.pos + 16 > r.end) { while (r.pos + 16 > r.end && r.mayGrow()) yield; if (r.pos + 16 > r.end) { p.cut(r, run_75, 1); return false; } }
{
const pos_121 = r.pos, at_123 = pos_121 >>> 3, bytes_124 = r.bytes, view_125 = r.view;
let transactions_126;
transactions_126 = view_125.getInt16(at_123 + 0 + 0, false);
r.pos = pos_121 + 16;
transactions_89 = transactions_126;
}
account_15 = { "number": number_83, "holder": holder_84, "branch": branch_85, "opened": opened_86, "balance": balance_87, "monthTotal": monthTotal_88, "transactions": transactions_89 };
}
return account_15;
}
return { "sites": sites_78, "arrayDepth": 2, "textEncoding": undefined, "encodings": { "usual": "IBM037", "others": {  } }, "run": function* parse(p) {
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
try { balance_57 = packedNumber_58.parseAt(bytes_55, at_54 + 0, at_54 + 0 + (48 >>> 3), p.limits.numberDigits); } catch (error) { p.fault(r, 7, 6, error); break attempt_13; }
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
try { monthTotal_65 = packedNumber_58.parseAt(r.bytes, (r.pos >>> 3), (r.pos >>> 3) + (32 >>> 3), p.limits.numberDigits); } catch (error) { p.fault(r, 10, 7, error); break attempt_13; }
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
let end_77;
if ((end_77 = p.atEnd()) === (-2)) do {  yield; } while ((end_77 = p.atEnd()) === (-2));
if (end_77 < 0) { p.fail(r, 15, 0); return false; }
return true;
} };
}], [{ "records": [0], "objects": false, "validate": true, "positions": true, "repeat": true, "general": true }, function (rt, plugIns) {
"use strict";
const fn = rt.fn;
const sites_58 = [["LEFT_OVER_DATA", "a message consumes no data, so data is left over", "accounts.dfdl.xsd", 24], ["UNEXPECTED_END", "the element", "accounts.dfdl.xsd", 34], ["EXPRESSION_FAILED", "", "accounts.dfdl.xsd", 34], ["INVALID_VALUE", "xs:unsignedInt", "accounts.dfdl.xsd", 34], ["UNEXPECTED_END", "the element", "accounts.dfdl.xsd", 35], ["UNEXPECTED_END", "the element", "accounts.dfdl.xsd", 36], ["UNEXPECTED_END", "the element", "accounts.dfdl.xsd", 37], ["INVALID_VALUE", "xs:date", "accounts.dfdl.xsd", 37], ["UNEXPECTED_END", "the element", "accounts.dfdl.xsd", 39], ["EXPRESSION_FAILED", "", "accounts.dfdl.xsd", 39], ["INVALID_VALUE", "xs:decimal", "accounts.dfdl.xsd", 39], ["EXPRESSION_FAILED", "", "accounts.dfdl.xsd", 40], ["UNEXPECTED_END", "the element", "accounts.dfdl.xsd", 40], ["INVALID_VALUE", "xs:decimal", "accounts.dfdl.xsd", 40], ["UNEXPECTED_END", "the element", "accounts.dfdl.xsd", 42], ["EXPRESSION_FAILED", "an occurrence of account", "accounts.dfdl.xsd", 27], ["LEFT_OVER_DATA", "data is left over", "accounts.dfdl.xsd", 24]];
const coding_24 = rt.factories.coding({ "encoding": "IBM037", "utf16Width": "fixed", "encodingErrorPolicy": "replace", "bitOrder": "mostSignificantBitFirst", "aligned": true }, plugIns);
const text_25 = rt.factories.text({ "coding": coding_24 }, plugIns);
const standardNumber_26 = rt.factories.standardNumber({ "type": "unsignedInt", "textStandardBase": "10", "textNumberPattern": "00000000", "textNumberCheckPolicy": "lax", "decimalSigned": "yes", "textNumberRounding": "explicit", "textNumberRoundingMode": "roundHalfEven", "textNumberRoundingIncrement": "0", "textStandardInfinityRep": "Inf", "textStandardNaNRep": "NaN", "textStandardZeroRep": "", "ignoreCase": "no", "textStandardDecimalSeparator": ".", "textStandardGroupingSeparator": ",", "textStandardExponentRep": "E" }, plugIns);
const text_30 = rt.factories.text({ "coding": coding_24, "padCharacter": "%SP;", "justification": "left", "numeric": false }, plugIns);
const strings_33 = new rt.ShortStrings(text_30, 4);
const textCalendar_36 = rt.factories.textCalendar({ "type": "date", "minValidYear": "0", "maxValidYear": "9999", "calendarPatternKind": "explicit", "calendarPattern": "yyyyMMdd", "calendarCheckPolicy": "strict", "calendarTimeZone": "", "calendarObserveDST": "yes", "calendarFirstDayOfWeek": "Sunday", "calendarDaysInFirstWeek": "4", "calendarCenturyStart": "53", "calendarLanguage": "en" }, plugIns);
const packedNumber_40 = rt.factories.packedNumber({ "type": "decimal", "binaryNumberRep": "packed", "binaryDecimalVirtualPoint": "2", "binaryPackedSignCodes": "C D F C", "binaryNumberCheckPolicy": "lax", "decimalSigned": "yes" }, plugIns);
return { "sites": sites_58, "arrayDepth": 2, "textEncoding": undefined, "encodings": { "usual": "IBM037", "others": {  } }, "run": function* parse(p, repeat) {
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
const from_56 = r.position;
p.spans.mark(r, 0, "open", from_56, undefined);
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
try { balance_39 = packedNumber_40.parseAt(r.bytes, (r.pos >>> 3), (r.pos >>> 3) + (48 >>> 3), p.limits.numberDigits); } catch (error) { p.fault(r, 9, 6, error); break attempt_16; }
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
try { monthTotal_47 = packedNumber_40.parseAt(r.bytes, (r.pos >>> 3), (r.pos >>> 3) + (32 >>> 3), p.limits.numberDigits); } catch (error) { p.fault(r, 11, 7, error); break attempt_16; }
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
p.spans.mark(r, 0, "close", from_56, undefined);
if (!repeat) {
let end_57;
if ((end_57 = p.atEnd()) === (-2)) do {  yield; } while ((end_57 = p.atEnd()) === (-2));
if (end_57 < 0) { p.fail(r, 16, 0); return false; }
return true;
}
if (r.position === start_3) { p.fail(r, 0, 0); return false; }
}
} };
}], [{ "records": [0], "objects": false, "validate": true, "recover": [1], "repeat": false }, function (rt, plugIns) {
"use strict";
const fn = rt.fn;
const sites_41 = [["EXPRESSION_FAILED", "", "accounts.dfdl.xsd", 27], ["UNEXPECTED_END", "the alignment fill", "accounts.dfdl.xsd", 27], ["UNEXPECTED_END", "the record", "accounts.dfdl.xsd", 27], ["EXPRESSION_FAILED", "an occurrence of account", "accounts.dfdl.xsd", 27], ["LEFT_OVER_DATA", "data is left over", "accounts.dfdl.xsd", 24], ["EXPRESSION_FAILED", "", "accounts.dfdl.xsd", 34], ["INVALID_VALUE", "xs:unsignedInt", "accounts.dfdl.xsd", 34], ["UNEXPECTED_END", "the element", "accounts.dfdl.xsd", 34], ["UNEXPECTED_END", "the element", "accounts.dfdl.xsd", 35], ["UNEXPECTED_END", "the element", "accounts.dfdl.xsd", 36], ["INVALID_VALUE", "xs:date", "accounts.dfdl.xsd", 37], ["UNEXPECTED_END", "the element", "accounts.dfdl.xsd", 37], ["EXPRESSION_FAILED", "", "accounts.dfdl.xsd", 39], ["INVALID_VALUE", "xs:decimal", "accounts.dfdl.xsd", 39], ["UNEXPECTED_END", "the element", "accounts.dfdl.xsd", 39], ["EXPRESSION_FAILED", "", "accounts.dfdl.xsd", 40], ["UNEXPECTED_END", "the element", "accounts.dfdl.xsd", 40], ["INVALID_VALUE", "xs:decimal", "accounts.dfdl.xsd", 40], ["UNEXPECTED_END", "the element", "accounts.dfdl.xsd", 42]];
const backoff_27 = new rt.Backoff("parse_account_25");
const scope_0 = rt.Scope.empty;
const backoff_37 = new rt.Backoff("parse_account_35");
const starved_52 = rt.starved;
const coding_48 = rt.factories.coding({ "encoding": "IBM037", "utf16Width": "fixed", "encodingErrorPolicy": "replace", "bitOrder": "mostSignificantBitFirst", "aligned": true }, plugIns);
const text_49 = rt.factories.text({ "coding": coding_48 }, plugIns);
const standardNumber_50 = rt.factories.standardNumber({ "type": "unsignedInt", "textStandardBase": "10", "textNumberPattern": "00000000", "textNumberCheckPolicy": "lax", "decimalSigned": "yes", "textNumberRounding": "explicit", "textNumberRoundingMode": "roundHalfEven", "textNumberRoundingIncrement": "0", "textStandardInfinityRep": "Inf", "textStandardNaNRep": "NaN", "textStandardZeroRep": "", "ignoreCase": "no", "textStandardDecimalSeparator": ".", "textStandardGroupingSeparator": ",", "textStandardExponentRep": "E" }, plugIns);
const text_59 = rt.factories.text({ "coding": coding_48, "padCharacter": "%SP;", "justification": "left", "numeric": false }, plugIns);
const strings_61 = new rt.ShortStrings(text_59, 4);
const textCalendar_63 = rt.factories.textCalendar({ "type": "date", "minValidYear": "0", "maxValidYear": "9999", "calendarPatternKind": "explicit", "calendarPattern": "yyyyMMdd", "calendarCheckPolicy": "strict", "calendarTimeZone": "", "calendarObserveDST": "yes", "calendarFirstDayOfWeek": "Sunday", "calendarDaysInFirstWeek": "4", "calendarCenturyStart": "53", "calendarLanguage": "en" }, plugIns);
const packedNumber_71 = rt.factories.packedNumber({ "type": "decimal", "binaryNumberRep": "packed", "binaryDecimalVirtualPoint": "2", "binaryPackedSignCodes": "C D F C", "binaryNumberCheckPolicy": "lax", "decimalSigned": "yes" }, plugIns);
function parse_account_25(p, r, scope, id, depth) {
const q = p.events, marks = p.marks, variables = p.variables, index = p.index, slots = q.slots;
let result;
if (r.pos + 64 > r.end) { while (r.pos + 64 > r.end && r.mayGrow()) return starved_52; }
{
const pos_42 = r.pos, left_43 = r.end - pos_42, at_44 = pos_42 >>> 3, bytes_45 = r.bytes, view_46 = r.view;
if (left_43 < 64) { r.pos = pos_42 + 0; { p.fail(r, 7, id + 1, 64); return false; } }
let number_47;
number_47 = text_49.digits(bytes_45, at_44 + 0, 64, p.limits.numberDigits);
if (number_47 < 0 || number_47 > 4294967295) {
number_47 = text_49.at(r, at_44 + 0, at_44 + 0 + 8);
const raw_51 = number_47;
try { number_47 = standardNumber_50.parse(raw_51, p.limits.numberDigits); } catch (error) { p.fault(r, 5, id + 1, error); return false; }
if (number_47 === undefined) { p.fail(r, 6, id + 1, raw_51, standardNumber_50); return false; }
}
r.pos = pos_42 + 64;
{ const n = q.n; slots[n] = id * 8 + 10; slots[n + 1] = number_47; q.n = n + 2; }
}
if (r.pos + 288 > r.end) { while (r.pos + 288 > r.end && r.mayGrow()) return starved_52; }
{
const pos_53 = r.pos, left_54 = r.end - pos_53, at_55 = pos_53 >>> 3, bytes_56 = r.bytes, view_57 = r.view;
if (left_54 < 192) { r.pos = pos_53 + 0; { p.fail(r, 8, id + 2, 192); return false; } }
let holder_58;
holder_58 = text_59.at(r, at_55 + 0, at_55 + 0 + 24);
r.pos = pos_53 + 192;
{ const n = q.n; slots[n] = id * 8 + 18; slots[n + 1] = holder_58; q.n = n + 2; }
if (left_54 < 224) { r.pos = pos_53 + 192; { p.fail(r, 9, id + 3, 32); return false; } }
r.pos = pos_53 + 192;
let branch_60;
branch_60 = strings_61.at(r, view_57, at_55 + 24);
r.pos = pos_53 + 224;
{ const n = q.n; slots[n] = id * 8 + 26; slots[n + 1] = branch_60; q.n = n + 2; }
if (left_54 < 288) { r.pos = pos_53 + 224; { p.fail(r, 11, id + 4, 64); return false; } }
r.pos = pos_53 + 224;
let opened_62;
opened_62 = text_49.at(r, at_55 + 28, at_55 + 28 + 8);
const raw_64 = opened_62;
opened_62 = textCalendar_63.parse(raw_64, p.limits.numberDigits);
if (opened_62 === undefined) { p.fail(r, 10, id + 4, raw_64, textCalendar_63); return false; }
r.pos = pos_53 + 288;
{ const n = q.n; slots[n] = id * 8 + 34; slots[n + 1] = opened_62; q.n = n + 2; }
}
if (r.pos + 48 > r.end) { while (r.pos + 48 > r.end && r.mayGrow()) return starved_52; }
{
const pos_65 = r.pos, left_66 = r.end - pos_65, at_67 = pos_65 >>> 3, bytes_68 = r.bytes, view_69 = r.view;
if (left_66 < 48) { r.pos = pos_65 + 0; { p.fail(r, 14, id + 5, 48); return false; } }
let balance_70;
try { balance_70 = packedNumber_71.parseAt(bytes_68, at_67 + 0, at_67 + 0 + (48 >>> 3), p.limits.numberDigits); } catch (error) { p.fault(r, 12, id + 5, error); return false; }
if (balance_70 === undefined) {
const raw_72 = rt.bits.bigEndianBytes(r, 48, false);
try { balance_70 = packedNumber_71.parse(raw_72, p.limits.numberDigits); } catch (error) { p.fault(r, 12, id + 5, error); return false; }
if (balance_70 === undefined) { p.fail(r, 13, id + 5, raw_72, packedNumber_71); return false; }
}
r.pos = pos_65 + 48;
{ const n = q.n; slots[n] = id * 8 + 42; slots[n + 1] = balance_70; q.n = n + 2; }
}
{
let count_73 = 0;
array_74: for (let ordinal_75 = 1; ordinal_75 <= 3; ordinal_75++) {
if (q.n > q.pauseAt + 16384) return starved_52;
index[depth + 1] = count_73 + 1;
const start_76 = r.position;
let monthTotal_77;
item_78: {
if (r.pos + 32 > r.end) { if (p.lacks(r, 16, id + 6, 32)) return false; return starved_52; }
try { monthTotal_77 = packedNumber_71.parseAt(r.bytes, (r.pos >>> 3), (r.pos >>> 3) + (32 >>> 3), p.limits.numberDigits); } catch (error) { p.fault(r, 15, id + 6, error); return false; }
if (monthTotal_77 === undefined) {
const raw_80 = rt.bits.bigEndianBytes(r, 32, false);
try { monthTotal_77 = packedNumber_71.parse(raw_80, p.limits.numberDigits); } catch (error) { p.fault(r, 15, id + 6, error); return false; }
if (monthTotal_77 === undefined) { p.fail(r, 17, id + 6, raw_80, packedNumber_71); return false; }
}
r.pos += 32;
{ const n = q.n; slots[n] = id * 8 + 50; slots[n + 1] = monthTotal_77; q.n = n + 2; }
}
if (monthTotal_77 !== undefined) {  count_73++; }
}
if (count_73 === 0) { const n = q.n; slots[n] = id * 8 + 51; slots[n + 1] = undefined; q.n = n + 2; }
}
if (r.pos + 16 > r.end) { while (r.pos + 16 > r.end && r.mayGrow()) return starved_52; }
{
const pos_81 = r.pos, left_82 = r.end - pos_81, at_83 = pos_81 >>> 3, bytes_84 = r.bytes, view_85 = r.view;
if (left_82 < 16) { r.pos = pos_81 + 0; { p.fail(r, 18, id + 7, 16); return false; } }
let transactions_86;
transactions_86 = view_85.getInt16(at_83 + 0 + 0, false);
r.pos = pos_81 + 16;
{ const n = q.n; slots[n] = id * 8 + 58; slots[n + 1] = transactions_86; q.n = n + 2; }
}
result = true;
return result;
}
function* parse_account_26(p, r, scope, id, depth) {
const q = p.events, marks = p.marks, variables = p.variables, index = p.index, slots = q.slots;
let result;
if (r.pos + 64 > r.end) { while (r.pos + 64 > r.end && r.mayGrow()) yield; }
{
const pos_87 = r.pos, left_88 = r.end - pos_87, at_89 = pos_87 >>> 3, bytes_90 = r.bytes, view_91 = r.view;
if (left_88 < 64) { r.pos = pos_87 + 0; { p.fail(r, 7, id + 1, 64); return false; } }
let number_92;
number_92 = text_49.digits(bytes_90, at_89 + 0, 64, p.limits.numberDigits);
if (number_92 < 0 || number_92 > 4294967295) {
number_92 = text_49.at(r, at_89 + 0, at_89 + 0 + 8);
const raw_93 = number_92;
try { number_92 = standardNumber_50.parse(raw_93, p.limits.numberDigits); } catch (error) { p.fault(r, 5, id + 1, error); return false; }
if (number_92 === undefined) { p.fail(r, 6, id + 1, raw_93, standardNumber_50); return false; }
}
r.pos = pos_87 + 64;
{ const n = q.n; slots[n] = id * 8 + 10; slots[n + 1] = number_92; q.n = n + 2; }
}
if (r.pos + 288 > r.end) { while (r.pos + 288 > r.end && r.mayGrow()) yield; }
{
const pos_94 = r.pos, left_95 = r.end - pos_94, at_96 = pos_94 >>> 3, bytes_97 = r.bytes, view_98 = r.view;
if (left_95 < 192) { r.pos = pos_94 + 0; { p.fail(r, 8, id + 2, 192); return false; } }
let holder_99;
holder_99 = text_59.at(r, at_96 + 0, at_96 + 0 + 24);
r.pos = pos_94 + 192;
{ const n = q.n; slots[n] = id * 8 + 18; slots[n + 1] = holder_99; q.n = n + 2; }
if (left_95 < 224) { r.pos = pos_94 + 192; { p.fail(r, 9, id + 3, 32); return false; } }
r.pos = pos_94 + 192;
let branch_100;
branch_100 = strings_61.at(r, view_98, at_96 + 24);
r.pos = pos_94 + 224;
{ const n = q.n; slots[n] = id * 8 + 26; slots[n + 1] = branch_100; q.n = n + 2; }
if (left_95 < 288) { r.pos = pos_94 + 224; { p.fail(r, 11, id + 4, 64); return false; } }
r.pos = pos_94 + 224;
let opened_101;
opened_101 = text_49.at(r, at_96 + 28, at_96 + 28 + 8);
const raw_102 = opened_101;
opened_101 = textCalendar_63.parse(raw_102, p.limits.numberDigits);
if (opened_101 === undefined) { p.fail(r, 10, id + 4, raw_102, textCalendar_63); return false; }
r.pos = pos_94 + 288;
{ const n = q.n; slots[n] = id * 8 + 34; slots[n + 1] = opened_101; q.n = n + 2; }
}
if (r.pos + 48 > r.end) { while (r.pos + 48 > r.end && r.mayGrow()) yield; }
{
const pos_103 = r.pos, left_104 = r.end - pos_103, at_105 = pos_103 >>> 3, bytes_106 = r.bytes, view_107 = r.view;
if (left_104 < 48) { r.pos = pos_103 + 0; { p.fail(r, 14, id + 5, 48); return false; } }
let balance_108;
try { balance_108 = packedNumber_71.parseAt(bytes_106, at_105 + 0, at_105 + 0 + (48 >>> 3), p.limits.numberDigits); } catch (error) { p.fault(r, 12, id + 5, error); return false; }
if (balance_108 === undefined) {
const raw_109 = rt.bits.bigEndianBytes(r, 48, false);
try { balance_108 = packedNumber_71.parse(raw_109, p.limits.numberDigits); } catch (error) { p.fault(r, 12, id + 5, error); return false; }
if (balance_108 === undefined) { p.fail(r, 13, id + 5, raw_109, packedNumber_71); return false; }
}
r.pos = pos_103 + 48;
{ const n = q.n; slots[n] = id * 8 + 42; slots[n + 1] = balance_108; q.n = n + 2; }
}
{
let count_110 = 0;
array_111: for (let ordinal_112 = 1; ordinal_112 <= 3; ordinal_112++) {
if (q.n > q.pauseAt) yield 1;
index[depth + 1] = count_110 + 1;
const start_113 = r.position;
let monthTotal_114;
item_115: {
if (r.pos + 32 > r.end) do { if (p.lacks(r, 16, id + 6, 32)) return false; yield; } while (r.pos + 32 > r.end);
try { monthTotal_114 = packedNumber_71.parseAt(r.bytes, (r.pos >>> 3), (r.pos >>> 3) + (32 >>> 3), p.limits.numberDigits); } catch (error) { p.fault(r, 15, id + 6, error); return false; }
if (monthTotal_114 === undefined) {
const raw_117 = rt.bits.bigEndianBytes(r, 32, false);
try { monthTotal_114 = packedNumber_71.parse(raw_117, p.limits.numberDigits); } catch (error) { p.fault(r, 15, id + 6, error); return false; }
if (monthTotal_114 === undefined) { p.fail(r, 17, id + 6, raw_117, packedNumber_71); return false; }
}
r.pos += 32;
{ const n = q.n; slots[n] = id * 8 + 50; slots[n + 1] = monthTotal_114; q.n = n + 2; }
}
if (monthTotal_114 !== undefined) {  count_110++; }
}
if (count_110 === 0) { const n = q.n; slots[n] = id * 8 + 51; slots[n + 1] = undefined; q.n = n + 2; }
}
if (r.pos + 16 > r.end) { while (r.pos + 16 > r.end && r.mayGrow()) yield; }
{
const pos_118 = r.pos, left_119 = r.end - pos_118, at_120 = pos_118 >>> 3, bytes_121 = r.bytes, view_122 = r.view;
if (left_119 < 16) { r.pos = pos_118 + 0; { p.fail(r, 18, id + 7, 16); return false; } }
let transactions_123;
transactions_123 = view_122.getInt16(at_120 + 0 + 0, false);
r.pos = pos_118 + 16;
{ const n = q.n; slots[n] = id * 8 + 58; slots[n + 1] = transactions_123; q.n = n + 2; }
}
result = true;
return result;
}
function parse_account_35(p, r, scope, id, depth) {
const q = p.events, marks = p.marks, variables = p.variables, index = p.index, slots = q.slots;
let result;
{
if (r.pos + 400 > r.end) { while (r.pos + 400 > r.end && r.mayGrow()) return starved_52; }
{
const pos_124 = r.pos, left_125 = r.end - pos_124, at_126 = pos_124 >>> 3, bytes_127 = r.bytes, view_128 = r.view;
if (left_125 < 64) { r.pos = pos_124 + 0; { p.fail(r, 7, id + 1, 64); return false; } }
let number_129;
number_129 = rt.bits.hexBinary(r, 64);
r.pos = pos_124 + 64;
if (left_125 < 256) { r.pos = pos_124 + 64; { p.fail(r, 8, id + 2, 192); return false; } }
r.pos = pos_124 + 64;
let holder_130;
holder_130 = rt.bits.hexBinary(r, 192);
r.pos = pos_124 + 256;
if (left_125 < 288) { r.pos = pos_124 + 256; { p.fail(r, 9, id + 3, 32); return false; } }
r.pos = pos_124 + 256;
let branch_131;
branch_131 = rt.bits.hexBinary(r, 32);
r.pos = pos_124 + 288;
if (left_125 < 352) { r.pos = pos_124 + 288; { p.fail(r, 11, id + 4, 64); return false; } }
r.pos = pos_124 + 288;
let opened_132;
opened_132 = rt.bits.hexBinary(r, 64);
r.pos = pos_124 + 352;
if (left_125 < 400) { r.pos = pos_124 + 352; { p.fail(r, 14, id + 5, 48); return false; } }
r.pos = pos_124 + 352;
let balance_133;
balance_133 = rt.bits.hexBinary(r, 48);
r.pos = pos_124 + 400;
}
{
let count_134 = 0;
array_135: for (let ordinal_136 = 1; ordinal_136 <= 3; ordinal_136++) {
if (q.n > q.pauseAt + 16384) return starved_52;
index[depth + 1] = count_134 + 1;
const start_137 = r.position;
let monthTotal_138;
item_139: {
if (r.pos + 32 > r.end) { if (p.lacks(r, 16, id + 6, 32)) return false; return starved_52; }
monthTotal_138 = rt.bits.hexBinary(r, 32);
r.pos += 32;
}
if (monthTotal_138 !== undefined) {  count_134++; }
}
}
if (r.pos + 16 > r.end) { while (r.pos + 16 > r.end && r.mayGrow()) return starved_52; }
{
const pos_141 = r.pos, left_142 = r.end - pos_141, at_143 = pos_141 >>> 3, bytes_144 = r.bytes, view_145 = r.view;
if (left_142 < 16) { r.pos = pos_141 + 0; { p.fail(r, 18, id + 7, 16); return false; } }
let transactions_146;
transactions_146 = rt.bits.hexBinary(r, 16);
r.pos = pos_141 + 16;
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
const pos_147 = r.pos, left_148 = r.end - pos_147, at_149 = pos_147 >>> 3, bytes_150 = r.bytes, view_151 = r.view;
if (left_148 < 64) { r.pos = pos_147 + 0; { p.fail(r, 7, id + 1, 64); return false; } }
let number_152;
number_152 = rt.bits.hexBinary(r, 64);
r.pos = pos_147 + 64;
if (left_148 < 256) { r.pos = pos_147 + 64; { p.fail(r, 8, id + 2, 192); return false; } }
r.pos = pos_147 + 64;
let holder_153;
holder_153 = rt.bits.hexBinary(r, 192);
r.pos = pos_147 + 256;
if (left_148 < 288) { r.pos = pos_147 + 256; { p.fail(r, 9, id + 3, 32); return false; } }
r.pos = pos_147 + 256;
let branch_154;
branch_154 = rt.bits.hexBinary(r, 32);
r.pos = pos_147 + 288;
if (left_148 < 352) { r.pos = pos_147 + 288; { p.fail(r, 11, id + 4, 64); return false; } }
r.pos = pos_147 + 288;
let opened_155;
opened_155 = rt.bits.hexBinary(r, 64);
r.pos = pos_147 + 352;
if (left_148 < 400) { r.pos = pos_147 + 352; { p.fail(r, 14, id + 5, 48); return false; } }
r.pos = pos_147 + 352;
let balance_156;
balance_156 = rt.bits.hexBinary(r, 48);
r.pos = pos_147 + 400;
}
{
let count_157 = 0;
array_158: for (let ordinal_159 = 1; ordinal_159 <= 3; ordinal_159++) {
if (q.n > q.pauseAt) yield 1;
index[depth + 1] = count_157 + 1;
const start_160 = r.position;
let monthTotal_161;
item_162: {
if (r.pos + 32 > r.end) do { if (p.lacks(r, 16, id + 6, 32)) return false; yield; } while (r.pos + 32 > r.end);
monthTotal_161 = rt.bits.hexBinary(r, 32);
r.pos += 32;
}
if (monthTotal_161 !== undefined) {  count_157++; }
}
}
if (r.pos + 16 > r.end) { while (r.pos + 16 > r.end && r.mayGrow()) yield; }
{
const pos_164 = r.pos, left_165 = r.end - pos_164, at_166 = pos_164 >>> 3, bytes_167 = r.bytes, view_168 = r.view;
if (left_165 < 16) { r.pos = pos_164 + 0; { p.fail(r, 18, id + 7, 16); return false; } }
let transactions_169;
transactions_169 = rt.bits.hexBinary(r, 16);
r.pos = pos_164 + 16;
}
}
result = true;
return result;
}
return { "sites": sites_41, "arrayDepth": 2, "textEncoding": undefined, "encodings": { "usual": "IBM037", "others": {  } }, "run": function* parse(p) {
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
let end_40;
if ((end_40 = p.atEnd()) === (-2)) do {  yield; } while ((end_40 = p.atEnd()) === (-2));
if (end_40 < 0) { p.fail(r, 4, 0); return false; }
return true;
} };
}]],
unparser: function (rt, plugIns) {
"use strict";
const fn = rt.fn;
const files_11 = ["accounts.dfdl.xsd"];
const sites_12 = [[0, 24, 0], [0, 24, 0], [0, 26, 0], [0, 27, 1], [0, 27, 1], [0, 24, 0], [0, 26, 0], [0, 27, 1], [0, 33, 1], [0, 34, 2], [0, 35, 3], [0, 36, 4], [0, 37, 5], [0, 39, 6], [0, 40, 7], [0, 42, 8], [0, 27, 1], [0, 33, 0], [0, 34, 1], [0, 35, 2], [0, 36, 3], [0, 37, 4], [0, 39, 5], [0, 40, 6], [0, 42, 7], [0, 33, 0], [0, 34, 1], [0, 35, 2], [0, 36, 3], [0, 37, 4], [0, 39, 5], [0, 40, 6], [0, 42, 7]];
const Frame_0 = rt.unparse.Frame;
const NumeralRule_17 = rt.unparse.NumeralRule;
const numerals_18 = new NumeralRule_17("unsignedInt");
const coding_20 = rt.factories.coding({ "encoding": "IBM037", "utf16Width": "fixed", "encodingErrorPolicy": "replace", "bitOrder": "mostSignificantBitFirst", "aligned": true }, plugIns);
const textWriter_21 = rt.factories.textWriter({ "coding": coding_20, "units": "bytes" }, plugIns);
const standardNumber_22 = rt.factories.standardNumber({ "type": "unsignedInt", "textStandardBase": "10", "textNumberPattern": "00000000", "textNumberCheckPolicy": "lax", "decimalSigned": "yes", "textNumberRounding": "explicit", "textNumberRoundingMode": "roundHalfEven", "textNumberRoundingIncrement": "0", "textStandardInfinityRep": "Inf", "textStandardNaNRep": "NaN", "textStandardZeroRep": "", "ignoreCase": "no", "textStandardDecimalSeparator": ".", "textStandardGroupingSeparator": ",", "textStandardExponentRep": "E" }, plugIns);
const fill_23 = rt.unparse.faultOr(() => rt.factories.fillByte({ "fillByte": "%#r20;" }, plugIns));
const textWriter_25 = rt.factories.textWriter({ "coding": coding_20, "units": "bytes", "padding": { "character": "%SP;", "justification": "left", "minLength": 0 } }, plugIns);
const textCalendar_28 = rt.factories.textCalendar({ "type": "date", "minValidYear": "0", "maxValidYear": "9999", "calendarPatternKind": "explicit", "calendarPattern": "yyyyMMdd", "calendarCheckPolicy": "strict", "calendarTimeZone": "", "calendarObserveDST": "yes", "calendarFirstDayOfWeek": "Sunday", "calendarDaysInFirstWeek": "4", "calendarCenturyStart": "53", "calendarLanguage": "en" }, plugIns);
const numerals_29 = new NumeralRule_17("decimal");
const packed_32 = rt.unparse.binary.packed;
const packedNumber_31 = rt.factories.packedNumber({ "type": "decimal", "binaryNumberRep": "packed", "binaryDecimalVirtualPoint": "2", "binaryPackedSignCodes": "C D F C", "binaryNumberCheckPolicy": "lax", "decimalSigned": "yes" }, plugIns);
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
q.seenLine = q.head.line;
const present_15 = q.head.name === "account" && (q.head.namespace === "" || q.head.namespace === undefined);
if (!present_15 && count_13 >= 0) break;
u.frame = new Frame_0(frame_14, base + 1, ++count_13);
u.enter(true);
{
u.site = 8;
{
u.site = 9;
q.seenLine = q.head.line;
if (!(q.head.name === "number" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
const number_19 = u.numeralLeaf(numerals_18) ?? (Number.isInteger(q.head.value) && q.head.value >= 0 && q.head.value <= 4294967295 ? q.head.value : u.integerLeaf("unsignedInt", 4294967295, 0));
textWriter_21.write(t, standardNumber_22.unparseNumeral(number_19), 8, fill_23, undefined, undefined);
q.shift();
}
{
u.site = 10;
q.seenLine = q.head.line;
if (!(q.head.name === "holder" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
const holder_24 = q.head.value === q.head.inPlace ? q.head.value : typeof q.head.value === "string" ? q.head.value : u.stringLeaf();
textWriter_25.write(t, holder_24, 24, fill_23, undefined, undefined);
q.shift();
}
{
u.site = 11;
q.seenLine = q.head.line;
if (!(q.head.name === "branch" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
const branch_26 = q.head.value === q.head.inPlace ? q.head.value : typeof q.head.value === "string" ? q.head.value : u.stringLeaf();
textWriter_25.write(t, branch_26, 4, fill_23, undefined, undefined);
q.shift();
}
{
u.site = 12;
q.seenLine = q.head.line;
if (!(q.head.name === "opened" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
const opened_27 = u.calendarLeaf("date") ?? u.leaf("date");
textWriter_21.write(t, textCalendar_28.unparse(opened_27), 8, fill_23, undefined, undefined);
q.shift();
}
{
u.site = 13;
q.seenLine = q.head.line;
if (!(q.head.name === "balance" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
const balance_30 = u.numeralLeaf(numerals_29) ?? (u.decimalLeaf());
packed_32(t, packedNumber_31, balance_30, 48, false);
q.shift();
}
{
u.site = 14;
let count_33 = 0;
const frame_34 = u.frame;
while (count_33 < 3) {
q.seenLine = q.head.line;
const present_35 = q.head.name === "monthTotal" && (q.head.namespace === "" || q.head.namespace === undefined);
if (!present_35 && count_33 >= 3) break;
u.frame = new Frame_0(frame_34, base + 7, ++count_33);
if (!present_35) u.missing();
const monthTotal_36 = u.numeralLeaf(numerals_29) ?? (u.decimalLeaf());
packed_32(t, packedNumber_31, monthTotal_36, 32, false);
q.shift();
u.frame = frame_34;
u.site = 14;
}
}
{
u.site = 15;
q.seenLine = q.head.line;
if (!(q.head.name === "transactions" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
const transactions_37 = Number.isInteger(q.head.value) && q.head.value >= (-32768) && q.head.value <= 32767 ? q.head.value : u.integerLeaf("short", 32767, (-32768));
t.int16(transactions_37, false);
q.shift();
}
}
u.site = 16;
q.seenLine = q.head.line;
if (q.head.kind !== 1) u.unexpected();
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
q.seenLine = q.head.line;
if (!(q.head.name === "number" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
const number_39 = u.numeralLeaf(numerals_18) ?? (Number.isInteger(q.head.value) && q.head.value >= 0 && q.head.value <= 4294967295 ? q.head.value : u.integerLeaf("unsignedInt", 4294967295, 0));
textWriter_21.write(t, standardNumber_22.unparseNumeral(number_39), 8, fill_23, undefined, undefined);
q.shift();
}
{
u.site = 19;
q.seenLine = q.head.line;
if (!(q.head.name === "holder" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
const holder_40 = q.head.value === q.head.inPlace ? q.head.value : typeof q.head.value === "string" ? q.head.value : u.stringLeaf();
textWriter_25.write(t, holder_40, 24, fill_23, undefined, undefined);
q.shift();
}
{
u.site = 20;
q.seenLine = q.head.line;
if (!(q.head.name === "branch" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
const branch_41 = q.head.value === q.head.inPlace ? q.head.value : typeof q.head.value === "string" ? q.head.value : u.stringLeaf();
textWriter_25.write(t, branch_41, 4, fill_23, undefined, undefined);
q.shift();
}
{
u.site = 21;
q.seenLine = q.head.line;
if (!(q.head.name === "opened" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
const opened_42 = u.calendarLeaf("date") ?? u.leaf("date");
textWriter_21.write(t, textCalendar_28.unparse(opened_42), 8, fill_23, undefined, undefined);
q.shift();
}
{
u.site = 22;
q.seenLine = q.head.line;
if (!(q.head.name === "balance" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
const balance_43 = u.numeralLeaf(numerals_29) ?? (u.decimalLeaf());
packed_32(t, packedNumber_31, balance_43, 48, false);
q.shift();
}
{
u.site = 23;
let count_44 = 0;
const frame_45 = u.frame;
while (count_44 < 3) {
q.seenLine = q.head.line;
const present_46 = q.head.name === "monthTotal" && (q.head.namespace === "" || q.head.namespace === undefined);
if (!present_46 && count_44 >= 3) break;
u.frame = new Frame_0(frame_45, base + 6, ++count_44);
if (!present_46) u.missing();
const monthTotal_47 = u.numeralLeaf(numerals_29) ?? (u.decimalLeaf());
packed_32(t, packedNumber_31, monthTotal_47, 32, false);
q.shift();
u.frame = frame_45;
u.site = 23;
}
}
{
u.site = 24;
q.seenLine = q.head.line;
if (!(q.head.name === "transactions" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
const transactions_48 = Number.isInteger(q.head.value) && q.head.value >= (-32768) && q.head.value <= 32767 ? q.head.value : u.integerLeaf("short", 32767, (-32768));
t.int16(transactions_48, false);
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
if (q.head.kind === (-1)) do yield; while (q.head.kind === (-1));
q.seenLine = q.head.line;
if (!(q.head.name === "number" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
const number_49 = u.numeralLeaf(numerals_18) ?? (Number.isInteger(q.head.value) && q.head.value >= 0 && q.head.value <= 4294967295 ? q.head.value : u.integerLeaf("unsignedInt", 4294967295, 0));
textWriter_21.write(t, standardNumber_22.unparseNumeral(number_49), 8, fill_23, undefined, undefined);
q.shift();
}
{
u.site = 27;
if (q.head.kind === (-1)) do yield; while (q.head.kind === (-1));
q.seenLine = q.head.line;
if (!(q.head.name === "holder" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
const holder_50 = q.head.value === q.head.inPlace ? q.head.value : typeof q.head.value === "string" ? q.head.value : u.stringLeaf();
textWriter_25.write(t, holder_50, 24, fill_23, undefined, undefined);
q.shift();
}
{
u.site = 28;
if (q.head.kind === (-1)) do yield; while (q.head.kind === (-1));
q.seenLine = q.head.line;
if (!(q.head.name === "branch" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
const branch_51 = q.head.value === q.head.inPlace ? q.head.value : typeof q.head.value === "string" ? q.head.value : u.stringLeaf();
textWriter_25.write(t, branch_51, 4, fill_23, undefined, undefined);
q.shift();
}
{
u.site = 29;
if (q.head.kind === (-1)) do yield; while (q.head.kind === (-1));
q.seenLine = q.head.line;
if (!(q.head.name === "opened" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
const opened_52 = u.calendarLeaf("date") ?? u.leaf("date");
textWriter_21.write(t, textCalendar_28.unparse(opened_52), 8, fill_23, undefined, undefined);
q.shift();
}
{
u.site = 30;
if (q.head.kind === (-1)) do yield; while (q.head.kind === (-1));
q.seenLine = q.head.line;
if (!(q.head.name === "balance" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
const balance_53 = u.numeralLeaf(numerals_29) ?? (u.decimalLeaf());
packed_32(t, packedNumber_31, balance_53, 48, false);
q.shift();
}
{
u.site = 31;
let count_54 = 0;
const frame_55 = u.frame;
while (count_54 < 3) {
if (q.head.kind === (-1)) do yield; while (q.head.kind === (-1));
q.seenLine = q.head.line;
const present_56 = q.head.name === "monthTotal" && (q.head.namespace === "" || q.head.namespace === undefined);
if (!present_56 && count_54 >= 3) break;
u.frame = new Frame_0(frame_55, base + 6, ++count_54);
if (!present_56) u.missing();
const monthTotal_57 = u.numeralLeaf(numerals_29) ?? (u.decimalLeaf());
packed_32(t, packedNumber_31, monthTotal_57, 32, false);
q.shift();
u.frame = frame_55;
u.site = 31;
}
}
{
u.site = 32;
if (q.head.kind === (-1)) do yield; while (q.head.kind === (-1));
q.seenLine = q.head.line;
if (!(q.head.name === "transactions" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
const transactions_58 = Number.isInteger(q.head.value) && q.head.value >= (-32768) && q.head.value <= 32767 ? q.head.value : u.integerLeaf("short", 32767, (-32768));
t.int16(transactions_58, false);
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
if (q.head.kind === (-1)) do yield; while (q.head.kind === (-1));
q.seenLine = q.head.line;
if (q.head.kind === 3) return;
if (count === 1) u.writeByteOrderMark(undefined);
u.frame = new Frame_0(undefined, 0, 1);
{
u.site = 1;
if (q.head.kind === (-1)) do yield; while (q.head.kind === (-1));
q.seenLine = q.head.line;
if (!(q.head.name === "accounts" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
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
if (q.head.kind === (-1)) do yield; while (q.head.kind === (-1));
q.seenLine = q.head.line;
const present_5 = q.head.name === "account" && (q.head.namespace === "" || q.head.namespace === undefined);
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
if (q.head.kind === (-1)) do yield; while (q.head.kind === (-1));
q.seenLine = q.head.line;
if (q.head.kind !== 1) u.unexpected();
q.shift();
u.frame = frame_4;
u.site = 3;
}
}
}
}
u.site = 5;
if (q.head.kind === (-1)) do yield; while (q.head.kind === (-1));
q.seenLine = q.head.line;
if (q.head.kind !== 1) u.unexpected();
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
