// Written by `dfdl compile`. Change the schema, and not this file.
/* eslint-disable */
import { openModule } from "dfdl-stream/runtime";

const stored = {
version: 1,
elements: { "root": { "name": "accounts", "namespace": "", "prefix": "", "type": "complex", "isArray": false, "nillable": false, "key": "accounts", "mayBeAbsent": false, "hidden": false, "size": 9, "content": 1 }, "contents": [[{ "name": "number", "namespace": "", "prefix": "", "type": "unsignedInt", "isArray": false, "nillable": false, "key": "number", "mayBeAbsent": false, "hidden": false, "size": 1 }, { "name": "holder", "namespace": "", "prefix": "", "type": "string", "isArray": false, "nillable": false, "key": "holder", "mayBeAbsent": false, "hidden": false, "size": 1 }, { "name": "branch", "namespace": "", "prefix": "", "type": "string", "isArray": false, "nillable": false, "key": "branch", "mayBeAbsent": false, "hidden": false, "size": 1 }, { "name": "opened", "namespace": "", "prefix": "", "type": "date", "isArray": false, "nillable": false, "key": "opened", "mayBeAbsent": false, "hidden": false, "size": 1 }, { "name": "balance", "namespace": "", "prefix": "", "type": "decimal", "isArray": false, "nillable": false, "key": "balance", "mayBeAbsent": false, "hidden": false, "size": 1 }, { "name": "monthTotal", "namespace": "", "prefix": "", "type": "decimal", "isArray": true, "nillable": false, "key": "monthTotal", "mayBeAbsent": false, "hidden": false, "size": 1 }, { "name": "transactions", "namespace": "", "prefix": "", "type": "short", "isArray": false, "nillable": false, "key": "transactions", "mayBeAbsent": false, "hidden": false, "size": 1 }], [{ "name": "account", "namespace": "", "prefix": "", "type": "complex", "isArray": true, "nillable": false, "key": "account", "mayBeAbsent": true, "hidden": false, "size": 8, "content": 0 }]] },
variables: [{ "name": "encoding", "namespace": "http://www.ogf.org/dfdl/dfdl-1.0/", "type": "string", "external": true }, { "name": "byteOrder", "namespace": "http://www.ogf.org/dfdl/dfdl-1.0/", "type": "string", "external": true }, { "name": "binaryFloatRep", "namespace": "http://www.ogf.org/dfdl/dfdl-1.0/", "type": "string", "external": true }, { "name": "outputNewLine", "namespace": "http://www.ogf.org/dfdl/dfdl-1.0/", "type": "string", "external": true }],
warnings: [],
parsers: [[{ "records": [0], "objects": false, "repeat": true, "validate": true, "general": true }, function (rt, plugIns) {
"use strict";
const { fn } = rt;
const scope_0 = rt.Scope.empty;
const coding_27 = rt.factories.coding({ "encoding": "IBM037", "utf16Width": "fixed", "encodingErrorPolicy": "replace", "bitOrder": "mostSignificantBitFirst", "aligned": true }, plugIns);
const text_28 = rt.factories.text({ "coding": coding_27 }, plugIns);
const table_29 = text_28.coding.charset.table;
const standardNumber_30 = rt.factories.standardNumber({ "type": "unsignedInt", "textStandardBase": "10", "textNumberPattern": "00000000", "textNumberCheckPolicy": "lax", "decimalSigned": "yes", "textNumberRounding": "explicit", "textNumberRoundingMode": "roundHalfEven", "textNumberRoundingIncrement": "0", "textStandardInfinityRep": "Inf", "textStandardNaNRep": "NaN", "textStandardZeroRep": "", "ignoreCase": "no", "textStandardDecimalSeparator": ".", "textStandardGroupingSeparator": ",", "textStandardExponentRep": "E" }, plugIns);
const text_38 = rt.factories.text({ "coding": coding_27, "padCharacter": "%SP;", "justification": "left", "numeric": false }, plugIns);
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
while ((end_1 = p.atEnd()) === (-2)) yield; if (end_1 === 0) return true; }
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


while (r.pos + 64 > r.end && r.mayGrow()) yield;
{
const pos_21 = r.pos, left_22 = r.end - pos_21, at_23 = pos_21 >>> 3, bytes_24 = r.bytes, view_25 = r.view;
if (left_22 < 64) { p.fail(r, 3, 2, 64); break attempt_13; }
let number_26;

number_26 = String.fromCharCode(table_29[bytes_24[at_23 + 0 + 0]], table_29[bytes_24[at_23 + 0 + 1]], table_29[bytes_24[at_23 + 0 + 2]], table_29[bytes_24[at_23 + 0 + 3]], table_29[bytes_24[at_23 + 0 + 4]], table_29[bytes_24[at_23 + 0 + 5]], table_29[bytes_24[at_23 + 0 + 6]], table_29[bytes_24[at_23 + 0 + 7]]);



const raw_31 = number_26;
try { number_26 = standardNumber_30.parse(raw_31, p.limits.numberDigits); } catch (error) { p.fault(r, 4, 2, error); break attempt_13; }
if (number_26 === undefined) { p.fail(r, 5, 2, raw_31, standardNumber_30); break attempt_13; }

r.pos = pos_21 + 64;
q.add(18, number_26);
}
while (r.pos + 288 > r.end && r.mayGrow()) yield;
{
const pos_32 = r.pos, left_33 = r.end - pos_32, at_34 = pos_32 >>> 3, bytes_35 = r.bytes, view_36 = r.view;
if (left_33 < 192) { p.fail(r, 6, 3, 192); break attempt_13; }
let holder_37;

holder_37 = text_38.decode(bytes_35, at_34 + 0, at_34 + 0 + 24);




r.pos = pos_32 + 192;
q.add(26, holder_37);
if (left_33 < 224) { p.fail(r, 7, 4, 32); break attempt_13; }
let branch_39;

branch_39 = text_38.decode(bytes_35, at_34 + 24, at_34 + 24 + 4);




r.pos = pos_32 + 224;
q.add(34, branch_39);
if (left_33 < 288) { p.fail(r, 8, 5, 64); break attempt_13; }
let opened_40;

opened_40 = String.fromCharCode(table_29[bytes_35[at_34 + 28 + 0]], table_29[bytes_35[at_34 + 28 + 1]], table_29[bytes_35[at_34 + 28 + 2]], table_29[bytes_35[at_34 + 28 + 3]], table_29[bytes_35[at_34 + 28 + 4]], table_29[bytes_35[at_34 + 28 + 5]], table_29[bytes_35[at_34 + 28 + 6]], table_29[bytes_35[at_34 + 28 + 7]]);



const raw_42 = opened_40;
opened_40 = textCalendar_41.parse(raw_42, p.limits.numberDigits);
if (opened_40 === undefined) { p.fail(r, 9, 5, raw_42, textCalendar_41); break attempt_13; }

r.pos = pos_32 + 288;
q.add(42, opened_40);
}
while (r.pos + 48 > r.end && r.mayGrow()) yield;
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




while (r.pos + 32 > r.end) { if (p.lacks(r, 14, 7, 32)) break attempt_13; yield; }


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
while (r.pos + 16 > r.end && r.mayGrow()) yield;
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
while ((end_1 = p.atEnd()) === (-2)) yield;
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
const table_37 = text_36.coding.charset.table;
const standardNumber_38 = rt.factories.standardNumber({ "type": "unsignedInt", "textStandardBase": "10", "textNumberPattern": "00000000", "textNumberCheckPolicy": "lax", "decimalSigned": "yes", "textNumberRounding": "explicit", "textNumberRoundingMode": "roundHalfEven", "textNumberRoundingIncrement": "0", "textStandardInfinityRep": "Inf", "textStandardNaNRep": "NaN", "textStandardZeroRep": "", "ignoreCase": "no", "textStandardDecimalSeparator": ".", "textStandardGroupingSeparator": ",", "textStandardExponentRep": "E" }, plugIns);
const text_46 = rt.factories.text({ "coding": coding_35, "padCharacter": "%SP;", "justification": "left", "numeric": false }, plugIns);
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

while (r.pos + 64 > r.end && r.mayGrow()) yield;
{
const pos_29 = r.pos, left_30 = r.end - pos_29, at_31 = pos_29 >>> 3, bytes_32 = r.bytes, view_33 = r.view;
if (left_30 < 64) { p.fail(r, 3, 2, 64); break attempt_14; }
let number_34;

number_34 = String.fromCharCode(table_37[bytes_32[at_31 + 0 + 0]], table_37[bytes_32[at_31 + 0 + 1]], table_37[bytes_32[at_31 + 0 + 2]], table_37[bytes_32[at_31 + 0 + 3]], table_37[bytes_32[at_31 + 0 + 4]], table_37[bytes_32[at_31 + 0 + 5]], table_37[bytes_32[at_31 + 0 + 6]], table_37[bytes_32[at_31 + 0 + 7]]);



const raw_39 = number_34;
try { number_34 = standardNumber_38.parse(raw_39, p.limits.numberDigits); } catch (error) { p.fault(r, 4, 2, error); break attempt_14; }
if (number_34 === undefined) { p.fail(r, 5, 2, raw_39, standardNumber_38); break attempt_14; }

r.pos = pos_29 + 64;
number_22 = number_34;
}
while (r.pos + 288 > r.end && r.mayGrow()) yield;
{
const pos_40 = r.pos, left_41 = r.end - pos_40, at_42 = pos_40 >>> 3, bytes_43 = r.bytes, view_44 = r.view;
if (left_41 < 192) { p.fail(r, 6, 3, 192); break attempt_14; }
let holder_45;

holder_45 = text_46.decode(bytes_43, at_42 + 0, at_42 + 0 + 24);




r.pos = pos_40 + 192;
holder_23 = holder_45;
if (left_41 < 224) { p.fail(r, 7, 4, 32); break attempt_14; }
let branch_47;

branch_47 = text_46.decode(bytes_43, at_42 + 24, at_42 + 24 + 4);




r.pos = pos_40 + 224;
branch_24 = branch_47;
if (left_41 < 288) { p.fail(r, 8, 5, 64); break attempt_14; }
let opened_48;

opened_48 = String.fromCharCode(table_37[bytes_43[at_42 + 28 + 0]], table_37[bytes_43[at_42 + 28 + 1]], table_37[bytes_43[at_42 + 28 + 2]], table_37[bytes_43[at_42 + 28 + 3]], table_37[bytes_43[at_42 + 28 + 4]], table_37[bytes_43[at_42 + 28 + 5]], table_37[bytes_43[at_42 + 28 + 6]], table_37[bytes_43[at_42 + 28 + 7]]);



const raw_50 = opened_48;
opened_48 = textCalendar_49.parse(raw_50, p.limits.numberDigits);
if (opened_48 === undefined) { p.fail(r, 9, 5, raw_50, textCalendar_49); break attempt_14; }

r.pos = pos_40 + 288;
opened_25 = opened_48;
}
while (r.pos + 48 > r.end && r.mayGrow()) yield;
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




while (r.pos + 32 > r.end) { if (p.lacks(r, 14, 7, 32)) break attempt_14; yield; }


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
while (r.pos + 16 > r.end && r.mayGrow()) yield;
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
while ((end_1 = p.atEnd()) === (-2)) yield;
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
