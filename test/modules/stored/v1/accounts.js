// Written by `dfdl compile`. Change the schema, and not this file.
/* eslint-disable */
import { openModule } from "dfdl-stream/runtime";

const stored = {
version: 1,
elements: { "root": { "name": "accounts", "namespace": "", "prefix": "", "type": "complex", "isArray": false, "nillable": false, "key": "accounts", "mayBeAbsent": false, "hidden": false, "size": 9, "content": 1 }, "contents": [[{ "name": "number", "namespace": "", "prefix": "", "type": "unsignedInt", "isArray": false, "nillable": false, "key": "number", "mayBeAbsent": false, "hidden": false, "size": 1 }, { "name": "holder", "namespace": "", "prefix": "", "type": "string", "isArray": false, "nillable": false, "key": "holder", "mayBeAbsent": false, "hidden": false, "size": 1 }, { "name": "branch", "namespace": "", "prefix": "", "type": "string", "isArray": false, "nillable": false, "key": "branch", "mayBeAbsent": false, "hidden": false, "size": 1 }, { "name": "opened", "namespace": "", "prefix": "", "type": "date", "isArray": false, "nillable": false, "key": "opened", "mayBeAbsent": false, "hidden": false, "size": 1 }, { "name": "balance", "namespace": "", "prefix": "", "type": "decimal", "isArray": false, "nillable": false, "key": "balance", "mayBeAbsent": false, "hidden": false, "size": 1 }, { "name": "monthTotal", "namespace": "", "prefix": "", "type": "decimal", "isArray": true, "nillable": false, "key": "monthTotal", "mayBeAbsent": false, "hidden": false, "size": 1 }, { "name": "transactions", "namespace": "", "prefix": "", "type": "short", "isArray": false, "nillable": false, "key": "transactions", "mayBeAbsent": false, "hidden": false, "size": 1 }], [{ "name": "account", "namespace": "", "prefix": "", "type": "complex", "isArray": true, "nillable": false, "key": "account", "mayBeAbsent": true, "hidden": false, "size": 8, "content": 0 }]] },
variables: [{ "name": "encoding", "namespace": "http://www.ogf.org/dfdl/dfdl-1.0/", "type": "string", "external": true }, { "name": "byteOrder", "namespace": "http://www.ogf.org/dfdl/dfdl-1.0/", "type": "string", "external": true }, { "name": "binaryFloatRep", "namespace": "http://www.ogf.org/dfdl/dfdl-1.0/", "type": "string", "external": true }, { "name": "outputNewLine", "namespace": "http://www.ogf.org/dfdl/dfdl-1.0/", "type": "string", "external": true }],
warnings: [],
parsers: [[{ "records": [0], "objects": false, "validate": true, "repeat": true, "general": true }, function (rt, plugIns) {
"use strict";
const { fn } = rt;
const scope_0 = rt.Scope.empty;
const coding_27 = rt.factories.coding({ "encoding": "IBM037", "utf16Width": "fixed", "encodingErrorPolicy": "replace", "bitOrder": "mostSignificantBitFirst", "aligned": true }, plugIns);
const text_28 = rt.factories.text({ "coding": coding_27 }, plugIns);
const standardNumber_29 = rt.factories.standardNumber({ "type": "unsignedInt", "textStandardBase": "10", "textNumberPattern": "00000000", "textNumberCheckPolicy": "lax", "decimalSigned": "yes", "textNumberRounding": "explicit", "textNumberRoundingMode": "roundHalfEven", "textNumberRoundingIncrement": "0", "textStandardInfinityRep": "Inf", "textStandardNaNRep": "NaN", "textStandardZeroRep": "", "ignoreCase": "no", "textStandardDecimalSeparator": ".", "textStandardGroupingSeparator": ",", "textStandardExponentRep": "E" }, plugIns);
const text_37 = rt.factories.text({ "coding": coding_27, "padCharacter": "%SP;", "justification": "left", "numeric": false }, plugIns);
const strings_39 = new rt.ShortStrings(text_37, 4);
const textCalendar_41 = rt.factories.textCalendar({ "type": "date", "minValidYear": "0", "maxValidYear": "9999", "calendarPatternKind": "explicit", "calendarPattern": "yyyyMMdd", "calendarCheckPolicy": "strict", "calendarTimeZone": "", "calendarObserveDST": "yes", "calendarFirstDayOfWeek": "Sunday", "calendarDaysInFirstWeek": "4", "calendarCenturyStart": "53", "calendarLanguage": "en" }, plugIns);
const packedNumber_49 = rt.factories.packedNumber({ "type": "decimal", "binaryNumberRep": "packed", "binaryDecimalVirtualPoint": "2", "binaryPackedSignCodes": "C D F C", "binaryNumberCheckPolicy": "lax", "decimalSigned": "yes" }, plugIns);
return { sites: [["LEFT_OVER_DATA", "data is left over", "accounts.dfdl.xsd", 24], ["INVALID_OCCURRENCES", "an occurrence of an unbounded array consumes no data", "accounts.dfdl.xsd", 27], ["EXPRESSION_FAILED", "", "accounts.dfdl.xsd", 27], ["UNEXPECTED_END", "the element", "accounts.dfdl.xsd", 34], ["EXPRESSION_FAILED", "", "accounts.dfdl.xsd", 34], ["INVALID_VALUE", "xs:unsignedInt", "accounts.dfdl.xsd", 34], ["UNEXPECTED_END", "the element", "accounts.dfdl.xsd", 35], ["UNEXPECTED_END", "the element", "accounts.dfdl.xsd", 36], ["UNEXPECTED_END", "the element", "accounts.dfdl.xsd", 37], ["INVALID_VALUE", "xs:date", "accounts.dfdl.xsd", 37], ["UNEXPECTED_END", "the element", "accounts.dfdl.xsd", 39], ["EXPRESSION_FAILED", "", "accounts.dfdl.xsd", 39], ["INVALID_VALUE", "xs:decimal", "accounts.dfdl.xsd", 39], ["EXPRESSION_FAILED", "", "accounts.dfdl.xsd", 40], ["UNEXPECTED_END", "the element", "accounts.dfdl.xsd", 40], ["INVALID_VALUE", "xs:decimal", "accounts.dfdl.xsd", 40], ["UNEXPECTED_END", "the element", "accounts.dfdl.xsd", 42], ["EXPRESSION_FAILED", "an occurrence of account", "accounts.dfdl.xsd", 27], ["LEFT_OVER_DATA", "a message consumes no data, so data is left over", "accounts.dfdl.xsd", 24]], arrayDepth: 2, textEncoding: undefined, run: function* parse(p, repeat) {
const r = p.data;
const { events: q, marks, variables, index } = p;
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
q.add(0, undefined);
{
{
let count_7 = 0;
array_8: for (let ordinal_9 = 1; ordinal_9 <= Infinity; ordinal_9++) {
if (q.n > q.pauseAt) yield 1;
index[1] = count_7 + 1;
const start_10 = r.position;
const at_11 = start_10;
const mark_12 = marks.open(r, start_10);
nothing_14: {
attempt_13: {
let account_16;
q.add(8, undefined);
{
if (r.pos + 64 > r.end && r.mayGrow()) do yield; while (r.pos + 64 > r.end && r.mayGrow());
{
const pos_21 = r.pos, left_22 = r.end - pos_21, at_23 = pos_21 >>> 3, bytes_24 = r.bytes, view_25 = r.view;
if (left_22 < 64) { p.fail(r, 3, 2, 64); break attempt_13; }
let number_26;
number_26 = text_28.at(r, at_23 + 0, at_23 + 0 + 8);
const raw_30 = number_26;
try { number_26 = standardNumber_29.parse(raw_30, p.limits.numberDigits); } catch (error) { p.fault(r, 4, 2, error); break attempt_13; }
if (number_26 === undefined) { p.fail(r, 5, 2, raw_30, standardNumber_29); break attempt_13; }
r.pos = pos_21 + 64;
q.add(18, number_26);
}
if (r.pos + 288 > r.end && r.mayGrow()) do yield; while (r.pos + 288 > r.end && r.mayGrow());
{
const pos_31 = r.pos, left_32 = r.end - pos_31, at_33 = pos_31 >>> 3, bytes_34 = r.bytes, view_35 = r.view;
if (left_32 < 192) { p.fail(r, 6, 3, 192); break attempt_13; }
let holder_36;
holder_36 = text_37.at(r, at_33 + 0, at_33 + 0 + 24);
r.pos = pos_31 + 192;
q.add(26, holder_36);
if (left_32 < 224) { p.fail(r, 7, 4, 32); break attempt_13; }
let branch_38;
branch_38 = strings_39.at(r, view_35, at_33 + 24);
r.pos = pos_31 + 224;
q.add(34, branch_38);
if (left_32 < 288) { p.fail(r, 8, 5, 64); break attempt_13; }
let opened_40;
opened_40 = text_28.at(r, at_33 + 28, at_33 + 28 + 8);
const raw_42 = opened_40;
opened_40 = textCalendar_41.parse(raw_42, p.limits.numberDigits);
if (opened_40 === undefined) { p.fail(r, 9, 5, raw_42, textCalendar_41); break attempt_13; }
r.pos = pos_31 + 288;
q.add(42, opened_40);
}
if (r.pos + 48 > r.end && r.mayGrow()) do yield; while (r.pos + 48 > r.end && r.mayGrow());
{
const pos_43 = r.pos, left_44 = r.end - pos_43, at_45 = pos_43 >>> 3, bytes_46 = r.bytes, view_47 = r.view;
if (left_44 < 48) { p.fail(r, 10, 6, 48); break attempt_13; }
let balance_48;
try { balance_48 = packedNumber_49.parseAt(bytes_46, at_45 + 0, at_45 + 0 + 6, p.limits.numberDigits); } catch (error) { p.fault(r, 11, 6, error); break attempt_13; }
if (balance_48 === undefined) {
const raw_50 = rt.bits.bigEndianBytes(r, 48, false);
try { balance_48 = packedNumber_49.parse(raw_50, p.limits.numberDigits); } catch (error) { p.fault(r, 11, 6, error); break attempt_13; }
if (balance_48 === undefined) { p.fail(r, 12, 6, raw_50, packedNumber_49); break attempt_13; }
}
r.pos = pos_43 + 48;
q.add(50, balance_48);
}
{
let count_51 = 0;
array_52: for (let ordinal_53 = 1; ordinal_53 <= 3; ordinal_53++) {
if (q.n > q.pauseAt) yield 1;
index[2] = count_51 + 1;
let monthTotal_55;
item_56: {
if (r.pos + 32 > r.end) do { if (p.lacks(r, 14, 7, 32)) break attempt_13; yield; } while (r.pos + 32 > r.end);
try { monthTotal_55 = packedNumber_49.parseAt(r.bytes, (r.pos >>> 3), (r.pos >>> 3) + 4, p.limits.numberDigits); } catch (error) { p.fault(r, 13, 7, error); break attempt_13; }
if (monthTotal_55 === undefined) {
const raw_58 = rt.bits.bigEndianBytes(r, 32, false);
try { monthTotal_55 = packedNumber_49.parse(raw_58, p.limits.numberDigits); } catch (error) { p.fault(r, 13, 7, error); break attempt_13; }
if (monthTotal_55 === undefined) { p.fail(r, 15, 7, raw_58, packedNumber_49); break attempt_13; }
}
r.pos += 32;
q.add(58, monthTotal_55);
}
if (monthTotal_55 !== undefined) {  count_51++; }
}
if (count_51 === 0) q.add(59, undefined);
}
if (r.pos + 16 > r.end && r.mayGrow()) do yield; while (r.pos + 16 > r.end && r.mayGrow());
{
const pos_59 = r.pos, left_60 = r.end - pos_59, at_61 = pos_59 >>> 3, bytes_62 = r.bytes, view_63 = r.view;
if (left_60 < 16) { p.fail(r, 16, 8, 16); break attempt_13; }
let transactions_64;
transactions_64 = view_63.getInt16(at_61 + 0 + 0, false);
r.pos = pos_59 + 16;
q.add(66, transactions_64);
}
account_16 = true;
}
q.add(9, undefined);
const zero_15 = false;
marks.top = mark_12;
if (account_16 !== undefined) {  count_7++; }
continue array_8;
}
if (false || !p.back(r, 17, 1, mark_12)) return false;
}
break;
}
if (count_7 === 0) q.add(11, undefined);
}
accounts_2 = true;
}
q.add(1, undefined);
if (!repeat) {
let end_1;
if ((end_1 = p.atEnd()) === (-2)) do yield; while ((end_1 = p.atEnd()) === (-2));
if (end_1 < 0) { p.fail(r, 0, 0); return false; }
return true;
}
if (r.position === start) { p.fail(r, 18, 0); return false; }
}
} };
}], [{ "records": [0], "objects": true, "repeat": false, "validate": false }, function (rt, plugIns) {
"use strict";
const { fn } = rt;
const scope_0 = rt.Scope.empty;
const coding_35 = rt.factories.coding({ "encoding": "IBM037", "utf16Width": "fixed", "encodingErrorPolicy": "replace", "bitOrder": "mostSignificantBitFirst", "aligned": true }, plugIns);
const text_36 = rt.factories.text({ "coding": coding_35 }, plugIns);
const standardNumber_37 = rt.factories.standardNumber({ "type": "unsignedInt", "textStandardBase": "10", "textNumberPattern": "00000000", "textNumberCheckPolicy": "lax", "decimalSigned": "yes", "textNumberRounding": "explicit", "textNumberRoundingMode": "roundHalfEven", "textNumberRoundingIncrement": "0", "textStandardInfinityRep": "Inf", "textStandardNaNRep": "NaN", "textStandardZeroRep": "", "ignoreCase": "no", "textStandardDecimalSeparator": ".", "textStandardGroupingSeparator": ",", "textStandardExponentRep": "E" }, plugIns);
const text_45 = rt.factories.text({ "coding": coding_35, "padCharacter": "%SP;", "justification": "left", "numeric": false }, plugIns);
const strings_47 = new rt.ShortStrings(text_45, 4);
const textCalendar_49 = rt.factories.textCalendar({ "type": "date", "minValidYear": "0", "maxValidYear": "9999", "calendarPatternKind": "explicit", "calendarPattern": "yyyyMMdd", "calendarCheckPolicy": "strict", "calendarTimeZone": "", "calendarObserveDST": "yes", "calendarFirstDayOfWeek": "Sunday", "calendarDaysInFirstWeek": "4", "calendarCenturyStart": "53", "calendarLanguage": "en" }, plugIns);
const packedNumber_57 = rt.factories.packedNumber({ "type": "decimal", "binaryNumberRep": "packed", "binaryDecimalVirtualPoint": "2", "binaryPackedSignCodes": "C D F C", "binaryNumberCheckPolicy": "lax", "decimalSigned": "yes" }, plugIns);
return { sites: [["LEFT_OVER_DATA", "data is left over", "accounts.dfdl.xsd", 24], ["INVALID_OCCURRENCES", "an occurrence of an unbounded array consumes no data", "accounts.dfdl.xsd", 27], ["EXPRESSION_FAILED", "", "accounts.dfdl.xsd", 27], ["UNEXPECTED_END", "the element", "accounts.dfdl.xsd", 34], ["EXPRESSION_FAILED", "", "accounts.dfdl.xsd", 34], ["INVALID_VALUE", "xs:unsignedInt", "accounts.dfdl.xsd", 34], ["UNEXPECTED_END", "the element", "accounts.dfdl.xsd", 35], ["UNEXPECTED_END", "the element", "accounts.dfdl.xsd", 36], ["UNEXPECTED_END", "the element", "accounts.dfdl.xsd", 37], ["INVALID_VALUE", "xs:date", "accounts.dfdl.xsd", 37], ["UNEXPECTED_END", "the element", "accounts.dfdl.xsd", 39], ["EXPRESSION_FAILED", "", "accounts.dfdl.xsd", 39], ["INVALID_VALUE", "xs:decimal", "accounts.dfdl.xsd", 39], ["EXPRESSION_FAILED", "", "accounts.dfdl.xsd", 40], ["UNEXPECTED_END", "the element", "accounts.dfdl.xsd", 40], ["INVALID_VALUE", "xs:decimal", "accounts.dfdl.xsd", 40], ["UNEXPECTED_END", "the element", "accounts.dfdl.xsd", 42], ["EXPRESSION_FAILED", "an occurrence of account", "accounts.dfdl.xsd", 27]], arrayDepth: 2, textEncoding: undefined, run: function* parse(p) {
const r = p.data;
const { events: q, marks, variables, index } = p;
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
nothing_15: {
attempt_14: {
let account_17;
{
let number_22, holder_23, branch_24, opened_25, balance_26, monthTotal_27, transactions_28;
if (r.pos + 64 > r.end && r.mayGrow()) do yield; while (r.pos + 64 > r.end && r.mayGrow());
{
const pos_29 = r.pos, left_30 = r.end - pos_29, at_31 = pos_29 >>> 3, bytes_32 = r.bytes, view_33 = r.view;
if (left_30 < 64) { p.fail(r, 3, 2, 64); break attempt_14; }
let number_34;
number_34 = text_36.at(r, at_31 + 0, at_31 + 0 + 8);
const raw_38 = number_34;
try { number_34 = standardNumber_37.parse(raw_38, p.limits.numberDigits); } catch (error) { p.fault(r, 4, 2, error); break attempt_14; }
if (number_34 === undefined) { p.fail(r, 5, 2, raw_38, standardNumber_37); break attempt_14; }
r.pos = pos_29 + 64;
number_22 = number_34;
}
if (r.pos + 288 > r.end && r.mayGrow()) do yield; while (r.pos + 288 > r.end && r.mayGrow());
{
const pos_39 = r.pos, left_40 = r.end - pos_39, at_41 = pos_39 >>> 3, bytes_42 = r.bytes, view_43 = r.view;
if (left_40 < 192) { p.fail(r, 6, 3, 192); break attempt_14; }
let holder_44;
holder_44 = text_45.at(r, at_41 + 0, at_41 + 0 + 24);
r.pos = pos_39 + 192;
holder_23 = holder_44;
if (left_40 < 224) { p.fail(r, 7, 4, 32); break attempt_14; }
let branch_46;
branch_46 = strings_47.at(r, view_43, at_41 + 24);
r.pos = pos_39 + 224;
branch_24 = branch_46;
if (left_40 < 288) { p.fail(r, 8, 5, 64); break attempt_14; }
let opened_48;
opened_48 = text_36.at(r, at_41 + 28, at_41 + 28 + 8);
const raw_50 = opened_48;
opened_48 = textCalendar_49.parse(raw_50, p.limits.numberDigits);
if (opened_48 === undefined) { p.fail(r, 9, 5, raw_50, textCalendar_49); break attempt_14; }
r.pos = pos_39 + 288;
opened_25 = opened_48;
}
if (r.pos + 48 > r.end && r.mayGrow()) do yield; while (r.pos + 48 > r.end && r.mayGrow());
{
const pos_51 = r.pos, left_52 = r.end - pos_51, at_53 = pos_51 >>> 3, bytes_54 = r.bytes, view_55 = r.view;
if (left_52 < 48) { p.fail(r, 10, 6, 48); break attempt_14; }
let balance_56;
try { balance_56 = packedNumber_57.parseAt(bytes_54, at_53 + 0, at_53 + 0 + 6, p.limits.numberDigits); } catch (error) { p.fault(r, 11, 6, error); break attempt_14; }
if (balance_56 === undefined) {
const raw_58 = rt.bits.bigEndianBytes(r, 48, false);
try { balance_56 = packedNumber_57.parse(raw_58, p.limits.numberDigits); } catch (error) { p.fault(r, 11, 6, error); break attempt_14; }
if (balance_56 === undefined) { p.fail(r, 12, 6, raw_58, packedNumber_57); break attempt_14; }
}
r.pos = pos_51 + 48;
balance_26 = balance_56;
}
{
let count_59 = 0;
monthTotal_27 = [];
array_60: for (let ordinal_61 = 1; ordinal_61 <= 3; ordinal_61++) {
if (q.n > q.pauseAt) yield 1;
index[2] = count_59 + 1;
let monthTotal_63;
item_64: {
if (r.pos + 32 > r.end) do { if (p.lacks(r, 14, 7, 32)) break attempt_14; yield; } while (r.pos + 32 > r.end);
try { monthTotal_63 = packedNumber_57.parseAt(r.bytes, (r.pos >>> 3), (r.pos >>> 3) + 4, p.limits.numberDigits); } catch (error) { p.fault(r, 13, 7, error); break attempt_14; }
if (monthTotal_63 === undefined) {
const raw_66 = rt.bits.bigEndianBytes(r, 32, false);
try { monthTotal_63 = packedNumber_57.parse(raw_66, p.limits.numberDigits); } catch (error) { p.fault(r, 13, 7, error); break attempt_14; }
if (monthTotal_63 === undefined) { p.fail(r, 15, 7, raw_66, packedNumber_57); break attempt_14; }
}
r.pos += 32;
}
if (monthTotal_63 !== undefined) { monthTotal_27.push(monthTotal_63); count_59++; }
}
}
if (r.pos + 16 > r.end && r.mayGrow()) do yield; while (r.pos + 16 > r.end && r.mayGrow());
{
const pos_67 = r.pos, left_68 = r.end - pos_67, at_69 = pos_67 >>> 3, bytes_70 = r.bytes, view_71 = r.view;
if (left_68 < 16) { p.fail(r, 16, 8, 16); break attempt_14; }
let transactions_72;
transactions_72 = view_71.getInt16(at_69 + 0 + 0, false);
r.pos = pos_67 + 16;
transactions_28 = transactions_72;
}
account_17 = { "number": number_22, "holder": holder_23, "branch": branch_24, "opened": opened_25, "balance": balance_26, "monthTotal": monthTotal_27, "transactions": transactions_28 };
}
const zero_16 = false;
marks.top = mark_13;
if (account_17 !== undefined) { account_7.push(account_17); count_8++; }
continue array_9;
}
if (false || !p.back(r, 17, 1, mark_13)) return false;
}
break;
}
}
accounts_2 = { "account": account_7 };
}
q.add(4, accounts_2);
let end_1;
if ((end_1 = p.atEnd()) === (-2)) do yield; while ((end_1 = p.atEnd()) === (-2));
if (end_1 < 0) { p.fail(r, 0, 0); return false; }
return true;
} };
}], [{ "records": [0], "objects": false, "validate": true, "positions": true, "repeat": true, "general": true }, function (rt, plugIns) {
"use strict";
const { fn } = rt;
const scope_0 = rt.Scope.empty;
const coding_22 = rt.factories.coding({ "encoding": "IBM037", "utf16Width": "fixed", "encodingErrorPolicy": "replace", "bitOrder": "mostSignificantBitFirst", "aligned": true }, plugIns);
const text_23 = rt.factories.text({ "coding": coding_22 }, plugIns);
const standardNumber_24 = rt.factories.standardNumber({ "type": "unsignedInt", "textStandardBase": "10", "textNumberPattern": "00000000", "textNumberCheckPolicy": "lax", "decimalSigned": "yes", "textNumberRounding": "explicit", "textNumberRoundingMode": "roundHalfEven", "textNumberRoundingIncrement": "0", "textStandardInfinityRep": "Inf", "textStandardNaNRep": "NaN", "textStandardZeroRep": "", "ignoreCase": "no", "textStandardDecimalSeparator": ".", "textStandardGroupingSeparator": ",", "textStandardExponentRep": "E" }, plugIns);
const text_28 = rt.factories.text({ "coding": coding_22, "padCharacter": "%SP;", "justification": "left", "numeric": false }, plugIns);
const strings_31 = new rt.ShortStrings(text_28, 4);
const textCalendar_34 = rt.factories.textCalendar({ "type": "date", "minValidYear": "0", "maxValidYear": "9999", "calendarPatternKind": "explicit", "calendarPattern": "yyyyMMdd", "calendarCheckPolicy": "strict", "calendarTimeZone": "", "calendarObserveDST": "yes", "calendarFirstDayOfWeek": "Sunday", "calendarDaysInFirstWeek": "4", "calendarCenturyStart": "53", "calendarLanguage": "en" }, plugIns);
const packedNumber_38 = rt.factories.packedNumber({ "type": "decimal", "binaryNumberRep": "packed", "binaryDecimalVirtualPoint": "2", "binaryPackedSignCodes": "C D F C", "binaryNumberCheckPolicy": "lax", "decimalSigned": "yes" }, plugIns);
return { sites: [["LEFT_OVER_DATA", "data is left over", "accounts.dfdl.xsd", 24], ["INVALID_OCCURRENCES", "an occurrence of an unbounded array consumes no data", "accounts.dfdl.xsd", 27], ["EXPRESSION_FAILED", "", "accounts.dfdl.xsd", 27], ["UNEXPECTED_END", "the element", "accounts.dfdl.xsd", 34], ["EXPRESSION_FAILED", "", "accounts.dfdl.xsd", 34], ["INVALID_VALUE", "xs:unsignedInt", "accounts.dfdl.xsd", 34], ["UNEXPECTED_END", "the element", "accounts.dfdl.xsd", 35], ["UNEXPECTED_END", "the element", "accounts.dfdl.xsd", 36], ["UNEXPECTED_END", "the element", "accounts.dfdl.xsd", 37], ["INVALID_VALUE", "xs:date", "accounts.dfdl.xsd", 37], ["UNEXPECTED_END", "the element", "accounts.dfdl.xsd", 39], ["EXPRESSION_FAILED", "", "accounts.dfdl.xsd", 39], ["INVALID_VALUE", "xs:decimal", "accounts.dfdl.xsd", 39], ["EXPRESSION_FAILED", "", "accounts.dfdl.xsd", 40], ["UNEXPECTED_END", "the element", "accounts.dfdl.xsd", 40], ["INVALID_VALUE", "xs:decimal", "accounts.dfdl.xsd", 40], ["UNEXPECTED_END", "the element", "accounts.dfdl.xsd", 42], ["EXPRESSION_FAILED", "an occurrence of account", "accounts.dfdl.xsd", 27], ["LEFT_OVER_DATA", "a message consumes no data, so data is left over", "accounts.dfdl.xsd", 24]], arrayDepth: 2, textEncoding: undefined, run: function* parse(p, repeat) {
const r = p.data;
const { events: q, marks, variables, index } = p;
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
const from_53 = r.position;
p.spans.mark(r, 0, "open", from_53, undefined);
q.add(0, undefined);
{
{
let count_7 = 0;
array_8: for (let ordinal_9 = 1; ordinal_9 <= Infinity; ordinal_9++) {
if (q.n > q.pauseAt) yield 1;
index[1] = count_7 + 1;
const start_10 = r.position;
const at_11 = start_10;
const mark_12 = marks.open(r, start_10);
nothing_14: {
attempt_13: {
let account_16;
const from_52 = r.position;
p.spans.mark(r, 1, "open", from_52, index[1]);
q.add(8, undefined);
{
{
let number_21;
const from_26 = r.position;
p.spans.mark(r, 2, "open", from_26, undefined);
if (r.pos + 64 > r.end) do { if (p.lacks(r, 3, 2, 64)) break attempt_13; yield; } while (r.pos + 64 > r.end);
p.spans.content(r, 2, 64, text_23);
number_21 = text_23.at(r, (r.pos >>> 3), (r.pos >>> 3) + 8);
const raw_25 = number_21;
try { number_21 = standardNumber_24.parse(raw_25, p.limits.numberDigits); } catch (error) { p.fault(r, 4, 2, error); break attempt_13; }
if (number_21 === undefined) { p.fail(r, 5, 2, raw_25, standardNumber_24); break attempt_13; }
r.pos += 64;
q.add(18, number_21);
p.spans.mark(r, 2, "close", from_26, undefined);
}
{
let holder_27;
const from_29 = r.position;
p.spans.mark(r, 3, "open", from_29, undefined);
if (192 > p.maxValueBits) { if (r.pos + Infinity > r.end) do { if (p.lacks(r, 6, 3, Infinity)) break attempt_13; yield; } while (r.pos + Infinity > r.end); }
if (r.pos + 192 > r.end) do { if (p.lacks(r, 6, 3, 192)) break attempt_13; yield; } while (r.pos + 192 > r.end);
p.spans.content(r, 3, 192, text_28);
holder_27 = text_28.at(r, (r.pos >>> 3), (r.pos >>> 3) + 24);
r.pos += 192;
q.add(26, holder_27);
p.spans.mark(r, 3, "close", from_29, undefined);
}
{
let branch_30;
const from_32 = r.position;
p.spans.mark(r, 4, "open", from_32, undefined);
if (r.pos + 32 > r.end) do { if (p.lacks(r, 7, 4, 32)) break attempt_13; yield; } while (r.pos + 32 > r.end);
p.spans.content(r, 4, 32, text_28);
branch_30 = strings_31.at(r, r.view, (r.pos >>> 3));
r.pos += 32;
q.add(34, branch_30);
p.spans.mark(r, 4, "close", from_32, undefined);
}
{
let opened_33;
const from_36 = r.position;
p.spans.mark(r, 5, "open", from_36, undefined);
if (r.pos + 64 > r.end) do { if (p.lacks(r, 8, 5, 64)) break attempt_13; yield; } while (r.pos + 64 > r.end);
p.spans.content(r, 5, 64, text_23);
opened_33 = text_23.at(r, (r.pos >>> 3), (r.pos >>> 3) + 8);
const raw_35 = opened_33;
opened_33 = textCalendar_34.parse(raw_35, p.limits.numberDigits);
if (opened_33 === undefined) { p.fail(r, 9, 5, raw_35, textCalendar_34); break attempt_13; }
r.pos += 64;
q.add(42, opened_33);
p.spans.mark(r, 5, "close", from_36, undefined);
}
{
let balance_37;
const from_40 = r.position;
p.spans.mark(r, 6, "open", from_40, undefined);
if (r.pos + 48 > r.end) do { if (p.lacks(r, 10, 6, 48)) break attempt_13; yield; } while (r.pos + 48 > r.end);
p.spans.content(r, 6, 48, undefined);
try { balance_37 = packedNumber_38.parseAt(r.bytes, (r.pos >>> 3), (r.pos >>> 3) + 6, p.limits.numberDigits); } catch (error) { p.fault(r, 11, 6, error); break attempt_13; }
if (balance_37 === undefined) {
const raw_39 = rt.bits.bigEndianBytes(r, 48, false);
try { balance_37 = packedNumber_38.parse(raw_39, p.limits.numberDigits); } catch (error) { p.fault(r, 11, 6, error); break attempt_13; }
if (balance_37 === undefined) { p.fail(r, 12, 6, raw_39, packedNumber_38); break attempt_13; }
}
r.pos += 48;
q.add(50, balance_37);
p.spans.mark(r, 6, "close", from_40, undefined);
}
{
let count_41 = 0;
array_42: for (let ordinal_43 = 1; ordinal_43 <= 3; ordinal_43++) {
if (q.n > q.pauseAt) yield 1;
index[2] = count_41 + 1;
let monthTotal_45;
item_46: {
const from_49 = r.position;
p.spans.mark(r, 7, "open", from_49, index[2]);
if (r.pos + 32 > r.end) do { if (p.lacks(r, 14, 7, 32)) break attempt_13; yield; } while (r.pos + 32 > r.end);
p.spans.content(r, 7, 32, undefined);
try { monthTotal_45 = packedNumber_38.parseAt(r.bytes, (r.pos >>> 3), (r.pos >>> 3) + 4, p.limits.numberDigits); } catch (error) { p.fault(r, 13, 7, error); break attempt_13; }
if (monthTotal_45 === undefined) {
const raw_48 = rt.bits.bigEndianBytes(r, 32, false);
try { monthTotal_45 = packedNumber_38.parse(raw_48, p.limits.numberDigits); } catch (error) { p.fault(r, 13, 7, error); break attempt_13; }
if (monthTotal_45 === undefined) { p.fail(r, 15, 7, raw_48, packedNumber_38); break attempt_13; }
}
r.pos += 32;
q.add(58, monthTotal_45);
p.spans.mark(r, 7, "close", from_49, index[2]);
}
if (monthTotal_45 !== undefined) {  count_41++; }
}
if (count_41 === 0) q.add(59, undefined);
}
{
let transactions_50;
const from_51 = r.position;
p.spans.mark(r, 8, "open", from_51, undefined);
if (r.pos + 16 > r.end) do { if (p.lacks(r, 16, 8, 16)) break attempt_13; yield; } while (r.pos + 16 > r.end);
p.spans.content(r, 8, 16, undefined);
transactions_50 = r.view.getInt16((r.pos >>> 3) + 0, false);
r.pos += 16;
q.add(66, transactions_50);
p.spans.mark(r, 8, "close", from_51, undefined);
}
account_16 = true;
}
q.add(9, undefined);
p.spans.mark(r, 1, "close", from_52, index[1]);
const zero_15 = false;
marks.top = mark_12;
if (account_16 !== undefined) {  count_7++; }
continue array_8;
}
if (false || !p.back(r, 17, 1, mark_12)) return false;
}
break;
}
if (count_7 === 0) q.add(11, undefined);
}
accounts_2 = true;
}
q.add(1, undefined);
p.spans.mark(r, 0, "close", from_53, undefined);
if (!repeat) {
let end_1;
if ((end_1 = p.atEnd()) === (-2)) do yield; while ((end_1 = p.atEnd()) === (-2));
if (end_1 < 0) { p.fail(r, 0, 0); return false; }
return true;
}
if (r.position === start) { p.fail(r, 18, 0); return false; }
}
} };
}], [{ "records": [0], "objects": false, "validate": true, "recover": [1], "repeat": false }, function (rt, plugIns) {
"use strict";
const { fn } = rt;
const scope_0 = rt.Scope.empty;
const coding_33 = rt.factories.coding({ "encoding": "IBM037", "utf16Width": "fixed", "encodingErrorPolicy": "replace", "bitOrder": "mostSignificantBitFirst", "aligned": true }, plugIns);
const text_34 = rt.factories.text({ "coding": coding_33 }, plugIns);
const standardNumber_35 = rt.factories.standardNumber({ "type": "unsignedInt", "textStandardBase": "10", "textNumberPattern": "00000000", "textNumberCheckPolicy": "lax", "decimalSigned": "yes", "textNumberRounding": "explicit", "textNumberRoundingMode": "roundHalfEven", "textNumberRoundingIncrement": "0", "textStandardInfinityRep": "Inf", "textStandardNaNRep": "NaN", "textStandardZeroRep": "", "ignoreCase": "no", "textStandardDecimalSeparator": ".", "textStandardGroupingSeparator": ",", "textStandardExponentRep": "E" }, plugIns);
const text_43 = rt.factories.text({ "coding": coding_33, "padCharacter": "%SP;", "justification": "left", "numeric": false }, plugIns);
const strings_45 = new rt.ShortStrings(text_43, 4);
const textCalendar_47 = rt.factories.textCalendar({ "type": "date", "minValidYear": "0", "maxValidYear": "9999", "calendarPatternKind": "explicit", "calendarPattern": "yyyyMMdd", "calendarCheckPolicy": "strict", "calendarTimeZone": "", "calendarObserveDST": "yes", "calendarFirstDayOfWeek": "Sunday", "calendarDaysInFirstWeek": "4", "calendarCenturyStart": "53", "calendarLanguage": "en" }, plugIns);
const packedNumber_55 = rt.factories.packedNumber({ "type": "decimal", "binaryNumberRep": "packed", "binaryDecimalVirtualPoint": "2", "binaryPackedSignCodes": "C D F C", "binaryNumberCheckPolicy": "lax", "decimalSigned": "yes" }, plugIns);
function* parse_account_78(p, r, scope, id, depth) {
const { events: q, marks, variables, index } = p;
let result;
{
if (r.pos + 400 > r.end && r.mayGrow()) do yield; while (r.pos + 400 > r.end && r.mayGrow());
{
const pos_79 = r.pos, left_80 = r.end - pos_79, at_81 = pos_79 >>> 3, bytes_82 = r.bytes, view_83 = r.view;
if (left_80 < 64) { p.fail(r, 3, id + 1, 64); return false; }
let number_84;
number_84 = rt.bits.hexBinary(r, 64);
r.pos = pos_79 + 64;
if (left_80 < 256) { p.fail(r, 6, id + 2, 192); return false; }
let holder_85;
holder_85 = rt.bits.hexBinary(r, 192);
r.pos = pos_79 + 256;
if (left_80 < 288) { p.fail(r, 7, id + 3, 32); return false; }
let branch_86;
branch_86 = rt.bits.hexBinary(r, 32);
r.pos = pos_79 + 288;
if (left_80 < 352) { p.fail(r, 8, id + 4, 64); return false; }
let opened_87;
opened_87 = rt.bits.hexBinary(r, 64);
r.pos = pos_79 + 352;
if (left_80 < 400) { p.fail(r, 10, id + 5, 48); return false; }
let balance_88;
balance_88 = rt.bits.hexBinary(r, 48);
r.pos = pos_79 + 400;
}
{
let count_89 = 0;
array_90: for (let ordinal_91 = 1; ordinal_91 <= 3; ordinal_91++) {
if (q.n > q.pauseAt) yield 1;
index[depth + 1] = count_89 + 1;
const start_92 = r.position;
let monthTotal_93;
item_94: {
if (r.pos + 32 > r.end) do { if (p.lacks(r, 14, id + 6, 32)) return false; yield; } while (r.pos + 32 > r.end);
monthTotal_93 = rt.bits.hexBinary(r, 32);
r.pos += 32;
}
if (monthTotal_93 !== undefined) {  count_89++; }
}
}
if (r.pos + 16 > r.end && r.mayGrow()) do yield; while (r.pos + 16 > r.end && r.mayGrow());
{
const pos_96 = r.pos, left_97 = r.end - pos_96, at_98 = pos_96 >>> 3, bytes_99 = r.bytes, view_100 = r.view;
if (left_97 < 16) { p.fail(r, 16, id + 7, 16); return false; }
let transactions_101;
transactions_101 = rt.bits.hexBinary(r, 16);
r.pos = pos_96 + 16;
}
}
result = true;
return result;
}
return { sites: [["LEFT_OVER_DATA", "data is left over", "accounts.dfdl.xsd", 24], ["INVALID_OCCURRENCES", "an occurrence of an unbounded array consumes no data", "accounts.dfdl.xsd", 27], ["EXPRESSION_FAILED", "", "accounts.dfdl.xsd", 27], ["UNEXPECTED_END", "the element", "accounts.dfdl.xsd", 34], ["EXPRESSION_FAILED", "", "accounts.dfdl.xsd", 34], ["INVALID_VALUE", "xs:unsignedInt", "accounts.dfdl.xsd", 34], ["UNEXPECTED_END", "the element", "accounts.dfdl.xsd", 35], ["UNEXPECTED_END", "the element", "accounts.dfdl.xsd", 36], ["UNEXPECTED_END", "the element", "accounts.dfdl.xsd", 37], ["INVALID_VALUE", "xs:date", "accounts.dfdl.xsd", 37], ["UNEXPECTED_END", "the element", "accounts.dfdl.xsd", 39], ["EXPRESSION_FAILED", "", "accounts.dfdl.xsd", 39], ["INVALID_VALUE", "xs:decimal", "accounts.dfdl.xsd", 39], ["EXPRESSION_FAILED", "", "accounts.dfdl.xsd", 40], ["UNEXPECTED_END", "the element", "accounts.dfdl.xsd", 40], ["INVALID_VALUE", "xs:decimal", "accounts.dfdl.xsd", 40], ["UNEXPECTED_END", "the element", "accounts.dfdl.xsd", 42], ["UNEXPECTED_END", "the alignment fill", "accounts.dfdl.xsd", 27], ["UNEXPECTED_END", "the record", "accounts.dfdl.xsd", 27], ["EXPRESSION_FAILED", "an occurrence of account", "accounts.dfdl.xsd", 27]], arrayDepth: 2, textEncoding: undefined, run: function* parse(p) {
const r = p.data;
const { events: q, marks, variables, index } = p;
r.lsb = false;
if (variables.values[0] === undefined) {  variables.values[0] = "UTF-8"; }
if (variables.values[1] === undefined) {  variables.values[1] = "bigEndian"; }
if (variables.values[2] === undefined) {  variables.values[2] = "ieee"; }
if (variables.values[3] === undefined) {  variables.values[3] = "%LF;"; }
variables.start();
let accounts_2;
q.add(0, undefined);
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
nothing_14: {
attempt_13: {
let account_16;
const at_17 = r.position, hold_18 = p.recovery.hold(r, start_10);
const follows_21 = function* (owed) {
const origin = r.position;
try {
let end_22;
if ((end_22 = p.atEnd()) === (-2)) do yield; while ((end_22 = p.atEnd()) === (-2));
if (end_22 === 0) return true;
return false;
} finally {
}
};
good_19: {
bad_20: {
q.add(8, undefined);
{
if (r.pos + 64 > r.end && r.mayGrow()) do yield; while (r.pos + 64 > r.end && r.mayGrow());
{
const pos_27 = r.pos, left_28 = r.end - pos_27, at_29 = pos_27 >>> 3, bytes_30 = r.bytes, view_31 = r.view;
if (left_28 < 64) { p.fail(r, 3, 2, 64); break bad_20; }
let number_32;
number_32 = text_34.at(r, at_29 + 0, at_29 + 0 + 8);
const raw_36 = number_32;
try { number_32 = standardNumber_35.parse(raw_36, p.limits.numberDigits); } catch (error) { p.fault(r, 4, 2, error); break bad_20; }
if (number_32 === undefined) { p.fail(r, 5, 2, raw_36, standardNumber_35); break bad_20; }
r.pos = pos_27 + 64;
q.add(18, number_32);
}
if (r.pos + 288 > r.end && r.mayGrow()) do yield; while (r.pos + 288 > r.end && r.mayGrow());
{
const pos_37 = r.pos, left_38 = r.end - pos_37, at_39 = pos_37 >>> 3, bytes_40 = r.bytes, view_41 = r.view;
if (left_38 < 192) { p.fail(r, 6, 3, 192); break bad_20; }
let holder_42;
holder_42 = text_43.at(r, at_39 + 0, at_39 + 0 + 24);
r.pos = pos_37 + 192;
q.add(26, holder_42);
if (left_38 < 224) { p.fail(r, 7, 4, 32); break bad_20; }
let branch_44;
branch_44 = strings_45.at(r, view_41, at_39 + 24);
r.pos = pos_37 + 224;
q.add(34, branch_44);
if (left_38 < 288) { p.fail(r, 8, 5, 64); break bad_20; }
let opened_46;
opened_46 = text_34.at(r, at_39 + 28, at_39 + 28 + 8);
const raw_48 = opened_46;
opened_46 = textCalendar_47.parse(raw_48, p.limits.numberDigits);
if (opened_46 === undefined) { p.fail(r, 9, 5, raw_48, textCalendar_47); break bad_20; }
r.pos = pos_37 + 288;
q.add(42, opened_46);
}
if (r.pos + 48 > r.end && r.mayGrow()) do yield; while (r.pos + 48 > r.end && r.mayGrow());
{
const pos_49 = r.pos, left_50 = r.end - pos_49, at_51 = pos_49 >>> 3, bytes_52 = r.bytes, view_53 = r.view;
if (left_50 < 48) { p.fail(r, 10, 6, 48); break bad_20; }
let balance_54;
try { balance_54 = packedNumber_55.parseAt(bytes_52, at_51 + 0, at_51 + 0 + 6, p.limits.numberDigits); } catch (error) { p.fault(r, 11, 6, error); break bad_20; }
if (balance_54 === undefined) {
const raw_56 = rt.bits.bigEndianBytes(r, 48, false);
try { balance_54 = packedNumber_55.parse(raw_56, p.limits.numberDigits); } catch (error) { p.fault(r, 11, 6, error); break bad_20; }
if (balance_54 === undefined) { p.fail(r, 12, 6, raw_56, packedNumber_55); break bad_20; }
}
r.pos = pos_49 + 48;
q.add(50, balance_54);
}
{
let count_57 = 0;
array_58: for (let ordinal_59 = 1; ordinal_59 <= 3; ordinal_59++) {
if (q.n > q.pauseAt) yield 1;
index[2] = count_57 + 1;
const start_60 = r.position;
let monthTotal_61;
item_62: {
if (r.pos + 32 > r.end) do { if (p.lacks(r, 14, 7, 32)) break bad_20; yield; } while (r.pos + 32 > r.end);
try { monthTotal_61 = packedNumber_55.parseAt(r.bytes, (r.pos >>> 3), (r.pos >>> 3) + 4, p.limits.numberDigits); } catch (error) { p.fault(r, 13, 7, error); break bad_20; }
if (monthTotal_61 === undefined) {
const raw_64 = rt.bits.bigEndianBytes(r, 32, false);
try { monthTotal_61 = packedNumber_55.parse(raw_64, p.limits.numberDigits); } catch (error) { p.fault(r, 13, 7, error); break bad_20; }
if (monthTotal_61 === undefined) { p.fail(r, 15, 7, raw_64, packedNumber_55); break bad_20; }
}
r.pos += 32;
q.add(58, monthTotal_61);
}
if (monthTotal_61 !== undefined) {  count_57++; }
}
if (count_57 === 0) q.add(59, undefined);
}
if (r.pos + 16 > r.end && r.mayGrow()) do yield; while (r.pos + 16 > r.end && r.mayGrow());
{
const pos_65 = r.pos, left_66 = r.end - pos_65, at_67 = pos_65 >>> 3, bytes_68 = r.bytes, view_69 = r.view;
if (left_66 < 16) { p.fail(r, 16, 8, 16); break bad_20; }
let transactions_70;
transactions_70 = view_69.getInt16(at_67 + 0 + 0, false);
r.pos = pos_65 + 16;
q.add(66, transactions_70);
}
account_16 = true;
}
q.add(9, undefined);
try { p.recovery.accept(r, hold_18); } catch (error) { p.fault(r, 2, 1, error); break attempt_13; }
break good_19;
}
if (!(yield* p.recovery.reject(r, {
site: 2, id: 1, hold: hold_18, start: start_10, at: at_17,
doubted: false && marks.isUncertain(mark_12 >= 0 ? mark_12 : hold_18),
absent: mark_12 >= 0 && !marks.isResolved(mark_12) ? undefined : undefined,
follows: mark_12 >= 0 && !marks.isResolved(mark_12) ? () => follows_21(undefined) : undefined,
skips: [{ scans: false, *probe() {
try {
let value_71;
const skip_73 = -r.pos & 7;
if (r.pos + skip_73 > r.end) do { if (p.lacks(r, 17, 1, skip_73)) return false; yield; } while (r.pos + skip_73 > r.end);
r.pos += skip_73;
if ((value_71 = yield* parse_account_78(p, r, scope_0, 1, 1)) === false) { value_71 = undefined; return false; }
return true;
} finally {  }
} }, { scans: false, *probe() {
try {
const end_72 = r.position + 512;
let skipped_102;
if ((skipped_102 = r.skipTo(end_72)) === (-2)) do yield; while ((skipped_102 = r.skipTo(end_72)) === (-2));
if (skipped_102 < 0) { p.fail(r, 18, 0, end_72 - r.position); return false; }
return true;
} finally {  }
} }],
}))) break attempt_13;
if (mark_12 >= 0) marks.top = mark_12;
rejected++;
continue array_8;
}
const zero_15 = false;
marks.top = mark_12;
if (account_16 !== undefined) {  count_7++; }
continue array_8;
}
if (false || !p.back(r, 19, 1, mark_12)) return false;
}
break;
}
if (count_7 === 0) q.add(11, undefined);
}
accounts_2 = true;
}
q.add(1, undefined);
let end_1;
if ((end_1 = p.atEnd()) === (-2)) do yield; while ((end_1 = p.atEnd()) === (-2));
if (end_1 < 0) { p.fail(r, 0, 0); return false; }
return true;
} };
}]],
unparser: function (rt, plugIns) {
"use strict";
const { fn } = rt;
const Frame_0 = rt.unparse.Frame;
const faultOr_2 = rt.unparse.faultOr;
const fill_3 = faultOr_2(() => rt.factories.fillByte({ "fillByte": "%#r20;" }, plugIns));
const coding_9 = rt.factories.coding({ "encoding": "IBM037", "utf16Width": "fixed", "encodingErrorPolicy": "replace", "bitOrder": "mostSignificantBitFirst", "aligned": true }, plugIns);
const textWriter_10 = rt.factories.textWriter({ "coding": coding_9, "units": "bytes" }, plugIns);
const standardNumber_11 = rt.factories.standardNumber({ "type": "unsignedInt", "textStandardBase": "10", "textNumberPattern": "00000000", "textNumberCheckPolicy": "lax", "decimalSigned": "yes", "textNumberRounding": "explicit", "textNumberRoundingMode": "roundHalfEven", "textNumberRoundingIncrement": "0", "textStandardInfinityRep": "Inf", "textStandardNaNRep": "NaN", "textStandardZeroRep": "", "ignoreCase": "no", "textStandardDecimalSeparator": ".", "textStandardGroupingSeparator": ",", "textStandardExponentRep": "E" }, plugIns);
const textWriter_13 = rt.factories.textWriter({ "coding": coding_9, "units": "bytes", "padding": { "character": "%SP;", "justification": "left", "minLength": 0 } }, plugIns);
const textCalendar_16 = rt.factories.textCalendar({ "type": "date", "minValidYear": "0", "maxValidYear": "9999", "calendarPatternKind": "explicit", "calendarPattern": "yyyyMMdd", "calendarCheckPolicy": "strict", "calendarTimeZone": "", "calendarObserveDST": "yes", "calendarFirstDayOfWeek": "Sunday", "calendarDaysInFirstWeek": "4", "calendarCenturyStart": "53", "calendarLanguage": "en" }, plugIns);
const packedNumber_18 = rt.factories.packedNumber({ "type": "decimal", "binaryNumberRep": "packed", "binaryDecimalVirtualPoint": "2", "binaryPackedSignCodes": "C D F C", "binaryNumberCheckPolicy": "lax", "decimalSigned": "yes" }, plugIns);
const converted_19 = rt.unparse.binary.converted;
const rule_25 = { "kind": "integer", "minBits": 1, "maxBits": 16 };
return { files: ["accounts.dfdl.xsd"], sites: [[0, 24, 0], [0, 24, 0], [0, 26, 0], [0, 27, 1], [0, 33, 1], [0, 34, 2], [0, 35, 3], [0, 36, 4], [0, 37, 5], [0, 39, 6], [0, 40, 7], [0, 42, 8], [0, 27, 1], [0, 24, 0]], run: function* unparse(u) {
const out = u.data, base = 0;
const q = u.queue, t = out.tape;
u.site = 0;
t.lsb = false;
u.defaults[0] ??= "UTF-8";
u.defaults[1] ??= "bigEndian";
u.defaults[2] ??= "ieee";
u.defaults[3] ??= "%LF;";
for (let count = 1; ; count++) {
while (q.kind === 0) yield;
if (q.kind === 4) return;
if (count === 1) u.writeByteOrderMark(undefined);
u.frame = new Frame_0(undefined, 0, 1);
{
u.site = 1;
while (q.kind === 0) yield;
if (!(q.name === "accounts" && (q.namespace === "" || q.namespace === undefined))) u.missing();
out.alignByte(fill_3);
u.enter(true);
{
u.site = 2;
out.alignByte(fill_3);
{
u.site = 3;
let count_4 = 0;
const frame_5 = u.frame;
while (true) {
while (q.kind === 0) yield;
const present_6 = q.name === "account" && (q.namespace === "" || q.namespace === undefined);
if (!present_6 && count_4 >= 0) break;
u.frame = new Frame_0(frame_5, base + 1, ++count_4);
out.alignByte(fill_3);
u.enter(present_6);
{
u.site = 4;
out.alignByte(fill_3);
{
u.site = 5;
while (q.kind === 0) yield;
if (!(q.name === "number" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const number_8 = Number.isInteger(q.value) && q.value >= 0 && q.value <= 4294967295 ? q.value : u.leaf("unsignedInt");
out.alignByte(fill_3);
out.alignByte(fill_3);
textWriter_10.write(t, standardNumber_11.unparse(number_8), 8, fill_3, undefined);
q.shift();
}
{
u.site = 6;
while (q.kind === 0) yield;
if (!(q.name === "holder" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const holder_12 = typeof q.value === "string" ? q.value : u.leaf("string");
out.alignByte(fill_3);
out.alignByte(fill_3);
textWriter_13.write(t, holder_12, 24, fill_3, undefined);
q.shift();
}
{
u.site = 7;
while (q.kind === 0) yield;
if (!(q.name === "branch" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const branch_14 = typeof q.value === "string" ? q.value : u.leaf("string");
out.alignByte(fill_3);
out.alignByte(fill_3);
textWriter_13.write(t, branch_14, 4, fill_3, undefined);
q.shift();
}
{
u.site = 8;
while (q.kind === 0) yield;
if (!(q.name === "opened" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const opened_15 = u.leaf("date");
out.alignByte(fill_3);
out.alignByte(fill_3);
textWriter_10.write(t, textCalendar_16.unparse(opened_15), 8, fill_3, undefined);
q.shift();
}
{
u.site = 9;
while (q.kind === 0) yield;
if (!(q.name === "balance" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const balance_17 = u.leaf("decimal");
out.alignByte(fill_3);
converted_19(t, packedNumber_18, balance_17, 48, false);
q.shift();
}
{
u.site = 10;
let count_20 = 0;
const frame_21 = u.frame;
while (count_20 < 3) {
while (q.kind === 0) yield;
const present_22 = q.name === "monthTotal" && (q.namespace === "" || q.namespace === undefined);
if (!present_22 && count_20 >= 3) break;
u.frame = new Frame_0(frame_21, base + 7, ++count_20);
if (!present_22) u.missing();
const monthTotal_23 = u.leaf("decimal");
out.alignByte(fill_3);
converted_19(t, packedNumber_18, monthTotal_23, 32, false);
q.shift();
u.frame = frame_21;
u.site = 10;
}
}
{
u.site = 11;
while (q.kind === 0) yield;
if (!(q.name === "transactions" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const transactions_24 = Number.isInteger(q.value) && q.value >= (-32768) && q.value <= 32767 ? q.value : u.leaf("short");
out.alignByte(fill_3);
t.int16(transactions_24, false);
q.shift();
}
}
u.site = 12;
while (q.kind === 0) yield;
if (q.kind !== 2) u.unexpected();
q.shift();
u.frame = frame_5;
u.site = 3;
}
}
}
u.site = 13;
while (q.kind === 0) yield;
if (q.kind !== 2) u.unexpected();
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
