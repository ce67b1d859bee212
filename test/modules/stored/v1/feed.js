// Written by `dfdl compile`. Change the schema, and not this file.
/* eslint-disable */
import { openModule } from "dfdl-stream/runtime";

const stored = {
version: 1,
elements: { "root": { "name": "feed", "namespace": "", "prefix": "", "type": "complex", "isArray": false, "nillable": false, "key": "feed", "mayBeAbsent": false, "hidden": false, "size": 27, "content": 5 }, "contents": [[{ "name": "time", "namespace": "", "prefix": "", "type": "unsignedLong", "isArray": false, "nillable": false, "key": "time", "mayBeAbsent": false, "hidden": false, "size": 1 }, { "name": "orderId", "namespace": "", "prefix": "", "type": "unsignedLong", "isArray": false, "nillable": false, "key": "orderId", "mayBeAbsent": false, "hidden": false, "size": 1 }, { "name": "symbol", "namespace": "", "prefix": "", "type": "string", "isArray": false, "nillable": false, "key": "symbol", "mayBeAbsent": false, "hidden": false, "size": 1 }, { "name": "side", "namespace": "", "prefix": "", "type": "unsignedByte", "isArray": false, "nillable": false, "key": "side", "mayBeAbsent": false, "hidden": false, "size": 1 }, { "name": "timeInForce", "namespace": "", "prefix": "", "type": "unsignedByte", "isArray": false, "nillable": false, "key": "timeInForce", "mayBeAbsent": false, "hidden": false, "size": 1 }, { "name": "venue", "namespace": "", "prefix": "", "type": "unsignedByte", "isArray": false, "nillable": false, "key": "venue", "mayBeAbsent": false, "hidden": false, "size": 1 }, { "name": "quantity", "namespace": "", "prefix": "", "type": "unsignedInt", "isArray": false, "nillable": false, "key": "quantity", "mayBeAbsent": false, "hidden": false, "size": 1 }, { "name": "price", "namespace": "", "prefix": "", "type": "int", "isArray": false, "nillable": false, "key": "price", "mayBeAbsent": false, "hidden": false, "size": 1 }], [{ "name": "time", "namespace": "", "prefix": "", "type": "unsignedLong", "isArray": false, "nillable": false, "key": "time", "mayBeAbsent": false, "hidden": false, "size": 1 }, { "name": "orderId", "namespace": "", "prefix": "", "type": "unsignedLong", "isArray": false, "nillable": false, "key": "orderId", "mayBeAbsent": false, "hidden": false, "size": 1 }, { "name": "symbol", "namespace": "", "prefix": "", "type": "string", "isArray": false, "nillable": false, "key": "symbol", "mayBeAbsent": false, "hidden": false, "size": 1 }, { "name": "condition", "namespace": "", "prefix": "", "type": "unsignedByte", "isArray": false, "nillable": false, "key": "condition", "mayBeAbsent": false, "hidden": false, "size": 1 }, { "name": "venue", "namespace": "", "prefix": "", "type": "unsignedByte", "isArray": false, "nillable": false, "key": "venue", "mayBeAbsent": false, "hidden": false, "size": 1 }, { "name": "quantity", "namespace": "", "prefix": "", "type": "unsignedInt", "isArray": false, "nillable": false, "key": "quantity", "mayBeAbsent": false, "hidden": false, "size": 1 }, { "name": "price", "namespace": "", "prefix": "", "type": "int", "isArray": false, "nillable": false, "key": "price", "mayBeAbsent": false, "hidden": false, "size": 1 }, { "name": "tradeId", "namespace": "", "prefix": "", "type": "unsignedInt", "isArray": false, "nillable": false, "key": "tradeId", "mayBeAbsent": false, "hidden": false, "size": 1 }], [{ "name": "time", "namespace": "", "prefix": "", "type": "unsignedLong", "isArray": false, "nillable": false, "key": "time", "mayBeAbsent": false, "hidden": false, "size": 1 }, { "name": "orderId", "namespace": "", "prefix": "", "type": "unsignedLong", "isArray": false, "nillable": false, "key": "orderId", "mayBeAbsent": false, "hidden": false, "size": 1 }, { "name": "quantity", "namespace": "", "prefix": "", "type": "unsignedInt", "isArray": false, "nillable": false, "key": "quantity", "mayBeAbsent": false, "hidden": false, "size": 1 }], [{ "name": "order", "namespace": "", "prefix": "", "type": "complex", "isArray": false, "nillable": false, "key": "order", "mayBeAbsent": true, "branches": [[0, 0]], "hidden": false, "size": 9, "content": 0 }, { "name": "trade", "namespace": "", "prefix": "", "type": "complex", "isArray": false, "nillable": false, "key": "trade", "mayBeAbsent": true, "branches": [[0, 1]], "hidden": false, "size": 9, "content": 1 }, { "name": "cancel", "namespace": "", "prefix": "", "type": "complex", "isArray": false, "nillable": false, "key": "cancel", "mayBeAbsent": true, "branches": [[0, 2]], "hidden": false, "size": 4, "content": 2 }], [{ "name": "length", "namespace": "", "prefix": "", "type": "unsignedShort", "isArray": false, "nillable": false, "key": "length", "mayBeAbsent": true, "hidden": false, "size": 1 }, { "name": "type", "namespace": "", "prefix": "", "type": "string", "isArray": false, "nillable": false, "key": "type", "mayBeAbsent": false, "hidden": false, "size": 1 }, { "name": "body", "namespace": "", "prefix": "", "type": "complex", "isArray": false, "nillable": false, "key": "body", "mayBeAbsent": false, "hidden": false, "size": 23, "content": 3 }], [{ "name": "message", "namespace": "", "prefix": "", "type": "complex", "isArray": true, "nillable": false, "key": "message", "mayBeAbsent": true, "hidden": false, "size": 26, "content": 4 }]] },
variables: [{ "name": "encoding", "namespace": "http://www.ogf.org/dfdl/dfdl-1.0/", "type": "string", "external": true }, { "name": "byteOrder", "namespace": "http://www.ogf.org/dfdl/dfdl-1.0/", "type": "string", "external": true }, { "name": "binaryFloatRep", "namespace": "http://www.ogf.org/dfdl/dfdl-1.0/", "type": "string", "external": true }, { "name": "outputNewLine", "namespace": "http://www.ogf.org/dfdl/dfdl-1.0/", "type": "string", "external": true }],
warnings: [],
parsers: [[{ "records": [0], "objects": false, "validate": true, "repeat": true, "general": true }, function (rt, plugIns) {
"use strict";
const { fn } = rt;
const sites_104 = [["LEFT_OVER_DATA", "data is left over", "feed.dfdl.xsd", 19], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 30], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 40], ["EXPRESSION_FAILED", "", "feed.dfdl.xsd", 41], ["INVALID_LENGTH", "its length goes past the end of what encloses it", "feed.dfdl.xsd", 41], ["EXPRESSION_FAILED", "", "feed.dfdl.xsd", 44], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 57], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 58], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 59], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 61], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 62], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 63], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 64], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 65], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 71], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 72], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 73], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 74], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 75], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 76], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 77], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 78], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 84], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 85], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 86], ["NO_MATCHING_BRANCH", "no branch of the choice has the key", "feed.dfdl.xsd", 44], ["UNEXPECTED_END", "the element's length", "feed.dfdl.xsd", 41], ["EXPRESSION_FAILED", "an occurrence of message", "feed.dfdl.xsd", 22], ["LEFT_OVER_DATA", "a message consumes no data, so data is left over", "feed.dfdl.xsd", 19]];
const scope_0 = rt.Scope.empty;
const coding_36 = rt.factories.coding({ "encoding": "US-ASCII", "utf16Width": "fixed", "encodingErrorPolicy": "replace", "bitOrder": "mostSignificantBitFirst", "aligned": true }, plugIns);
const text_37 = rt.factories.text({ "coding": coding_36 }, plugIns);
const table_38 = text_37.coding.charset.table;
const double64_61 = rt.bits.double64;
const unsigned64_62 = rt.bits.unsigned64;
const text_65 = rt.factories.text({ "coding": coding_36, "padCharacter": "%SP;", "justification": "left", "numeric": false }, plugIns);
const strings_66 = new rt.ShortStrings(text_65, 6);
return { sites: sites_104, arrayDepth: 1, textEncoding: undefined, run: function* parse(p, repeat) {
const r = p.data;
const { events: q, marks, variables, index } = p, { slots } = q;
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
let feed_2;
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
let message_15;
const message_kept_16 = { kept0: undefined, kept1: undefined };
{ const n = q.n; slots[n] = 8; slots[n + 1] = undefined; q.n = n + 2; }
{
if (r.pos + 16 > r.end) { while (r.pos + 16 > r.end && r.mayGrow()) yield; }
{
const pos_21 = r.pos, left_22 = r.end - pos_21, at_23 = pos_21 >>> 3, bytes_24 = r.bytes, view_25 = r.view;
if (left_22 < 16) { r.pos = pos_21 + 0; { p.fail(r, 1, 2, 16); break attempt_13; } }
let length_26;
length_26 = view_25.getUint16(at_23 + 0 + 0, false);
r.pos = pos_21 + 16;
message_kept_16.kept1 = length_26;
{ const n = q.n; slots[n] = 18; slots[n + 1] = length_26; q.n = n + 2; }
}
{
marks.discriminate();
}
if (r.pos + 8 > r.end) { while (r.pos + 8 > r.end && r.mayGrow()) yield; }
{
const pos_30 = r.pos, left_31 = r.end - pos_30, at_32 = pos_30 >>> 3, bytes_33 = r.bytes, view_34 = r.view;
if (left_31 < 8) { r.pos = pos_30 + 0; { p.fail(r, 2, 3, 8); break attempt_13; } }
let type_35;
type_35 = String.fromCharCode(table_38[bytes_33[at_32 + 0]]);
if (table_38[bytes_33[at_32 + 0]] === 0xfffd) p.replaced(r, 3, 8, text_37.coding, true);
r.pos = pos_30 + 8;
message_kept_16.kept0 = type_35;
{ const n = q.n; slots[n] = 26; slots[n + 1] = type_35; q.n = n + 2; }
}
{
let body_39;
let length_40;
try { length_40 = ((message_kept_16.kept1 ?? rt.retained.valueless(message_kept_16.kept1, "length", undefined))); } catch (error) { p.fault(r, 3, 4, error); break attempt_13; }
const bits_41 = length_40 * 8;
{ const n = q.n; slots[n] = 32; slots[n + 1] = undefined; q.n = n + 2; }
const outerLimit_46 = r.limit, limit_47 = r.position + bits_41;
if (limit_47 > outerLimit_46) { p.fail(r, 4, 4); break attempt_13; }
r.setLimit(limit_47);
{
let key_48;
try { key_48 = ((message_kept_16.kept0 ?? rt.retained.valueless(message_kept_16.kept0, "type", undefined))); } catch (error) { p.fault(r, 5, 4, error); break attempt_13; }
switch (key_48) {
case "O": {
let order_50;
{ const n = q.n; slots[n] = 40; slots[n + 1] = undefined; q.n = n + 2; }
{
if (r.pos + 248 > r.end) { while (r.pos + 248 > r.end && r.mayGrow()) yield; }
{
const pos_55 = r.pos, left_56 = r.end - pos_55, at_57 = pos_55 >>> 3, bytes_58 = r.bytes, view_59 = r.view;
if (left_56 < 64) { r.pos = pos_55 + 0; { p.fail(r, 6, 6, 64); break attempt_13; } }
let time_60;
time_60 = (Number.isNaN(double64_61[0] = view_59.getFloat64(at_57 + 0, false)) ? view_59.getBigUint64(at_57 + 0, false) : unsigned64_62[0]);
r.pos = pos_55 + 64;
{ const n = q.n; slots[n] = 50; slots[n + 1] = time_60; q.n = n + 2; }
if (left_56 < 128) { r.pos = pos_55 + 64; { p.fail(r, 7, 7, 64); break attempt_13; } }
let orderId_63;
orderId_63 = (Number.isNaN(double64_61[0] = view_59.getFloat64(at_57 + 8, false)) ? view_59.getBigUint64(at_57 + 8, false) : unsigned64_62[0]);
r.pos = pos_55 + 128;
{ const n = q.n; slots[n] = 58; slots[n + 1] = orderId_63; q.n = n + 2; }
if (left_56 < 176) { r.pos = pos_55 + 128; { p.fail(r, 8, 8, 48); break attempt_13; } }
r.pos = pos_55 + 128;
let symbol_64;
symbol_64 = strings_66.at(r, view_59, at_57 + 16);
if (r.hasReplaced && symbol_64.includes("\ufffd")) p.replaced(r, 8, 48, text_65.coding, true);
r.pos = pos_55 + 176;
{ const n = q.n; slots[n] = 66; slots[n + 1] = symbol_64; q.n = n + 2; }
if (left_56 < 177) { r.pos = pos_55 + 176; { p.fail(r, 9, 9, 1); break attempt_13; } }
let side_67;
side_67 = (view_59.getUint32(at_57 + 22) << 0) >>> 31;
r.pos = pos_55 + 177;
{ const n = q.n; slots[n] = 74; slots[n + 1] = side_67; q.n = n + 2; }
if (left_56 < 180) { r.pos = pos_55 + 177; { p.fail(r, 10, 10, 3); break attempt_13; } }
let timeInForce_68;
timeInForce_68 = (view_59.getUint32(at_57 + 22) << 1) >>> 29;
r.pos = pos_55 + 180;
{ const n = q.n; slots[n] = 82; slots[n + 1] = timeInForce_68; q.n = n + 2; }
if (left_56 < 184) { r.pos = pos_55 + 180; { p.fail(r, 11, 11, 4); break attempt_13; } }
let venue_69;
venue_69 = (view_59.getUint32(at_57 + 22) << 4) >>> 28;
r.pos = pos_55 + 184;
{ const n = q.n; slots[n] = 90; slots[n + 1] = venue_69; q.n = n + 2; }
if (left_56 < 216) { r.pos = pos_55 + 184; { p.fail(r, 12, 12, 32); break attempt_13; } }
let quantity_70;
quantity_70 = view_59.getUint32(at_57 + 23 + 0, false);
r.pos = pos_55 + 216;
{ const n = q.n; slots[n] = 98; slots[n + 1] = quantity_70; q.n = n + 2; }
if (left_56 < 248) { r.pos = pos_55 + 216; { p.fail(r, 13, 13, 32); break attempt_13; } }
let price_71;
price_71 = view_59.getInt32(at_57 + 27 + 0, false);
r.pos = pos_55 + 248;
{ const n = q.n; slots[n] = 106; slots[n + 1] = price_71; q.n = n + 2; }
}
order_50 = true;
}
{ const n = q.n; slots[n] = 41; slots[n + 1] = undefined; q.n = n + 2; }
break;
}
case "T": {
let trade_72;
{ const n = q.n; slots[n] = 112; slots[n + 1] = undefined; q.n = n + 2; }
{
if (r.pos + 280 > r.end) { while (r.pos + 280 > r.end && r.mayGrow()) yield; }
{
const pos_77 = r.pos, left_78 = r.end - pos_77, at_79 = pos_77 >>> 3, bytes_80 = r.bytes, view_81 = r.view;
if (left_78 < 64) { r.pos = pos_77 + 0; { p.fail(r, 14, 15, 64); break attempt_13; } }
let time_82;
time_82 = (Number.isNaN(double64_61[0] = view_81.getFloat64(at_79 + 0, false)) ? view_81.getBigUint64(at_79 + 0, false) : unsigned64_62[0]);
r.pos = pos_77 + 64;
{ const n = q.n; slots[n] = 122; slots[n + 1] = time_82; q.n = n + 2; }
if (left_78 < 128) { r.pos = pos_77 + 64; { p.fail(r, 15, 16, 64); break attempt_13; } }
let orderId_83;
orderId_83 = (Number.isNaN(double64_61[0] = view_81.getFloat64(at_79 + 8, false)) ? view_81.getBigUint64(at_79 + 8, false) : unsigned64_62[0]);
r.pos = pos_77 + 128;
{ const n = q.n; slots[n] = 130; slots[n + 1] = orderId_83; q.n = n + 2; }
if (left_78 < 176) { r.pos = pos_77 + 128; { p.fail(r, 16, 17, 48); break attempt_13; } }
r.pos = pos_77 + 128;
let symbol_84;
symbol_84 = strings_66.at(r, view_81, at_79 + 16);
if (r.hasReplaced && symbol_84.includes("\ufffd")) p.replaced(r, 17, 48, text_65.coding, true);
r.pos = pos_77 + 176;
{ const n = q.n; slots[n] = 138; slots[n + 1] = symbol_84; q.n = n + 2; }
if (left_78 < 180) { r.pos = pos_77 + 176; { p.fail(r, 17, 18, 4); break attempt_13; } }
let condition_85;
condition_85 = (view_81.getUint32(at_79 + 22) << 0) >>> 28;
r.pos = pos_77 + 180;
{ const n = q.n; slots[n] = 146; slots[n + 1] = condition_85; q.n = n + 2; }
if (left_78 < 184) { r.pos = pos_77 + 180; { p.fail(r, 18, 19, 4); break attempt_13; } }
let venue_86;
venue_86 = (view_81.getUint32(at_79 + 22) << 4) >>> 28;
r.pos = pos_77 + 184;
{ const n = q.n; slots[n] = 154; slots[n + 1] = venue_86; q.n = n + 2; }
if (left_78 < 216) { r.pos = pos_77 + 184; { p.fail(r, 19, 20, 32); break attempt_13; } }
let quantity_87;
quantity_87 = view_81.getUint32(at_79 + 23 + 0, false);
r.pos = pos_77 + 216;
{ const n = q.n; slots[n] = 162; slots[n + 1] = quantity_87; q.n = n + 2; }
if (left_78 < 248) { r.pos = pos_77 + 216; { p.fail(r, 20, 21, 32); break attempt_13; } }
let price_88;
price_88 = view_81.getInt32(at_79 + 27 + 0, false);
r.pos = pos_77 + 248;
{ const n = q.n; slots[n] = 170; slots[n + 1] = price_88; q.n = n + 2; }
if (left_78 < 280) { r.pos = pos_77 + 248; { p.fail(r, 21, 22, 32); break attempt_13; } }
let tradeId_89;
tradeId_89 = view_81.getUint32(at_79 + 31 + 0, false);
r.pos = pos_77 + 280;
{ const n = q.n; slots[n] = 178; slots[n + 1] = tradeId_89; q.n = n + 2; }
}
trade_72 = true;
}
{ const n = q.n; slots[n] = 113; slots[n + 1] = undefined; q.n = n + 2; }
break;
}
case "C": {
let cancel_90;
{ const n = q.n; slots[n] = 184; slots[n + 1] = undefined; q.n = n + 2; }
{
if (r.pos + 160 > r.end) { while (r.pos + 160 > r.end && r.mayGrow()) yield; }
{
const pos_95 = r.pos, left_96 = r.end - pos_95, at_97 = pos_95 >>> 3, bytes_98 = r.bytes, view_99 = r.view;
if (left_96 < 64) { r.pos = pos_95 + 0; { p.fail(r, 22, 24, 64); break attempt_13; } }
let time_100;
time_100 = (Number.isNaN(double64_61[0] = view_99.getFloat64(at_97 + 0, false)) ? view_99.getBigUint64(at_97 + 0, false) : unsigned64_62[0]);
r.pos = pos_95 + 64;
{ const n = q.n; slots[n] = 194; slots[n + 1] = time_100; q.n = n + 2; }
if (left_96 < 128) { r.pos = pos_95 + 64; { p.fail(r, 23, 25, 64); break attempt_13; } }
let orderId_101;
orderId_101 = (Number.isNaN(double64_61[0] = view_99.getFloat64(at_97 + 8, false)) ? view_99.getBigUint64(at_97 + 8, false) : unsigned64_62[0]);
r.pos = pos_95 + 128;
{ const n = q.n; slots[n] = 202; slots[n + 1] = orderId_101; q.n = n + 2; }
if (left_96 < 160) { r.pos = pos_95 + 128; { p.fail(r, 24, 26, 32); break attempt_13; } }
let quantity_102;
quantity_102 = view_99.getUint32(at_97 + 16 + 0, false);
r.pos = pos_95 + 160;
{ const n = q.n; slots[n] = 210; slots[n + 1] = quantity_102; q.n = n + 2; }
}
cancel_90 = true;
}
{ const n = q.n; slots[n] = 185; slots[n + 1] = undefined; q.n = n + 2; }
break;
}
default: if (key_48 === "") p.refuse(5, 4, "the choiceDispatchKey is empty");
{ p.fail(r, 25, 4, String(key_48)); break attempt_13; }
}
body_39 = true;
}
if (r.position !== limit_47) { let skipped_103;
if ((skipped_103 = r.skipTo(limit_47)) === (-2)) do yield; while ((skipped_103 = r.skipTo(limit_47)) === (-2));
if (skipped_103 < 0) { p.fail(r, 26, 4, limit_47 - r.position, bits_41); break attempt_13; } }
r.setLimit(outerLimit_46);
{ const n = q.n; slots[n] = 33; slots[n + 1] = undefined; q.n = n + 2; }
}
message_15 = true;
}
{ const n = q.n; slots[n] = 9; slots[n + 1] = undefined; q.n = n + 2; }
marks.top = mark_12;
if (message_15 !== undefined) {  count_7++; }
continue array_8;
}
if (false || !p.back(r, 27, 1, mark_12)) return false;
break;
}
if (count_7 === 0) { const n = q.n; slots[n] = 11; slots[n + 1] = undefined; q.n = n + 2; }
}
feed_2 = true;
}
{ const n = q.n; slots[n] = 1; slots[n + 1] = undefined; q.n = n + 2; }
if (!repeat) {
let end_1;
if ((end_1 = p.atEnd()) === (-2)) do yield; while ((end_1 = p.atEnd()) === (-2));
if (end_1 < 0) { p.fail(r, 0, 0); return false; }
return true;
}
if (r.position === start) { p.fail(r, 28, 0); return false; }
}
} };
}], [{ "records": [0], "objects": true, "repeat": false, "validate": false }, function (rt, plugIns) {
"use strict";
const { fn } = rt;
const sites_135 = [["LEFT_OVER_DATA", "data is left over", "feed.dfdl.xsd", 19], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 30], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 40], ["EXPRESSION_FAILED", "", "feed.dfdl.xsd", 41], ["INVALID_LENGTH", "its length goes past the end of what encloses it", "feed.dfdl.xsd", 41], ["EXPRESSION_FAILED", "", "feed.dfdl.xsd", 44], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 57], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 58], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 59], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 61], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 62], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 63], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 64], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 65], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 71], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 72], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 73], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 74], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 75], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 76], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 77], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 78], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 84], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 85], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 86], ["NO_MATCHING_BRANCH", "no branch of the choice has the key", "feed.dfdl.xsd", 44], ["UNEXPECTED_END", "the element's length", "feed.dfdl.xsd", 41], ["EXPRESSION_FAILED", "an occurrence of message", "feed.dfdl.xsd", 22]];
const scope_0 = rt.Scope.empty;
const run_31 = [[1, 1, 16]];
const coding_41 = rt.factories.coding({ "encoding": "US-ASCII", "utf16Width": "fixed", "encodingErrorPolicy": "replace", "bitOrder": "mostSignificantBitFirst", "aligned": true }, plugIns);
const text_42 = rt.factories.text({ "coding": coding_41 }, plugIns);
const table_43 = text_42.coding.charset.table;
const run_44 = [[2, 2, 8]];
const double64_78 = rt.bits.double64;
const unsigned64_79 = rt.bits.unsigned64;
const text_82 = rt.factories.text({ "coding": coding_41, "padCharacter": "%SP;", "justification": "left", "numeric": false }, plugIns);
const strings_83 = new rt.ShortStrings(text_82, 6);
const run_89 = [[6, 1, 64], [7, 2, 128], [8, 3, 176], [9, 4, 177], [10, 5, 180], [11, 6, 184], [12, 7, 216], [13, 8, 248]];
const run_116 = [[14, 1, 64], [15, 2, 128], [16, 3, 176], [17, 4, 180], [18, 5, 184], [19, 6, 216], [20, 7, 248], [21, 8, 280]];
const run_133 = [[22, 1, 64], [23, 2, 128], [24, 3, 160]];
return { sites: sites_135, arrayDepth: 1, textEncoding: undefined, run: function* parse(p) {
const r = p.data;
const { events: q, marks, variables, index } = p, { slots } = q;
r.lsb = false;
if (variables.values[0] === undefined) {  variables.values[0] = "UTF-8"; }
if (variables.values[1] === undefined) {  variables.values[1] = "bigEndian"; }
if (variables.values[2] === undefined) {  variables.values[2] = "ieee"; }
if (variables.values[3] === undefined) {  variables.values[3] = "%LF;"; }
variables.start();
let feed_2;
{
let message_7;
{
let count_8 = 0;
message_7 = [];
array_9: for (let ordinal_10 = 1; ordinal_10 <= Infinity; ordinal_10++) {
if (q.n > q.pauseAt) yield 1;
index[1] = count_8 + 1;
const start_11 = r.position;
const at_12 = start_11;
const mark_13 = marks.open(r, start_11);
attempt_14: {
let message_16;
const message_kept_17 = { kept0: undefined, kept1: undefined };
{
let length_22, type_23, body_24;
if (r.pos + 16 > r.end) { while (r.pos + 16 > r.end && r.mayGrow()) yield; if (r.pos + 16 > r.end) { p.cut(r, run_31, 1); break attempt_14; } }
{
const pos_25 = r.pos, at_27 = pos_25 >>> 3, bytes_28 = r.bytes, view_29 = r.view;
let length_30;
length_30 = view_29.getUint16(at_27 + 0 + 0, false);
r.pos = pos_25 + 16;
message_kept_17.kept1 = length_30;
length_22 = length_30;
}
{
marks.discriminate();
}
if (r.pos + 8 > r.end) { while (r.pos + 8 > r.end && r.mayGrow()) yield; if (r.pos + 8 > r.end) { p.cut(r, run_44, 1); break attempt_14; } }
{
const pos_35 = r.pos, at_37 = pos_35 >>> 3, bytes_38 = r.bytes, view_39 = r.view;
let type_40;
type_40 = String.fromCharCode(table_43[bytes_38[at_37 + 0]]);
if (table_43[bytes_38[at_37 + 0]] === 0xfffd) p.replaced(r, 3, 8, text_42.coding, true);
r.pos = pos_35 + 8;
message_kept_17.kept0 = type_40;
type_23 = type_40;
}
{
let body_45;
let length_46;
try { length_46 = ((message_kept_17.kept1 ?? rt.retained.valueless(message_kept_17.kept1, "length", undefined))); } catch (error) { p.fault(r, 3, 4, error); break attempt_14; }
const bits_47 = length_46 * 8;
const outerLimit_52 = r.limit, limit_53 = r.position + bits_47;
if (limit_53 > outerLimit_52) { p.fail(r, 4, 4); break attempt_14; }
r.setLimit(limit_53);
{
let order_54, trade_55, cancel_56;
let key_57;
try { key_57 = ((message_kept_17.kept0 ?? rt.retained.valueless(message_kept_17.kept0, "type", undefined))); } catch (error) { p.fault(r, 5, 4, error); break attempt_14; }
switch (key_57) {
case "O": {
let order_59;
{
let time_64, orderId_65, symbol_66, side_67, timeInForce_68, venue_69, quantity_70, price_71;
if (r.pos + 248 > r.end) { while (r.pos + 248 > r.end && r.mayGrow()) yield; if (r.pos + 248 > r.end) { p.cut(r, run_89, 5); break attempt_14; } }
{
const pos_72 = r.pos, at_74 = pos_72 >>> 3, bytes_75 = r.bytes, view_76 = r.view;
let time_77;
time_77 = (Number.isNaN(double64_78[0] = view_76.getFloat64(at_74 + 0, false)) ? view_76.getBigUint64(at_74 + 0, false) : unsigned64_79[0]);
time_64 = time_77;
let orderId_80;
orderId_80 = (Number.isNaN(double64_78[0] = view_76.getFloat64(at_74 + 8, false)) ? view_76.getBigUint64(at_74 + 8, false) : unsigned64_79[0]);
orderId_65 = orderId_80;
r.pos = pos_72 + 128;
let symbol_81;
symbol_81 = strings_83.at(r, view_76, at_74 + 16);
if (r.hasReplaced && symbol_81.includes("\ufffd")) p.replaced(r, 8, 48, text_82.coding, true);
symbol_66 = symbol_81;
let side_84;
side_84 = (view_76.getUint32(at_74 + 22) << 0) >>> 31;
side_67 = side_84;
let timeInForce_85;
timeInForce_85 = (view_76.getUint32(at_74 + 22) << 1) >>> 29;
timeInForce_68 = timeInForce_85;
let venue_86;
venue_86 = (view_76.getUint32(at_74 + 22) << 4) >>> 28;
venue_69 = venue_86;
let quantity_87;
quantity_87 = view_76.getUint32(at_74 + 23 + 0, false);
quantity_70 = quantity_87;
let price_88;
price_88 = view_76.getInt32(at_74 + 27 + 0, false);
r.pos = pos_72 + 248;
price_71 = price_88;
}
order_59 = { "time": time_64, "orderId": orderId_65, "symbol": symbol_66, "side": side_67, "timeInForce": timeInForce_68, "venue": venue_69, "quantity": quantity_70, "price": price_71 };
}
order_54 = order_59;
break;
}
case "T": {
let trade_90;
{
let time_95, orderId_96, symbol_97, condition_98, venue_99, quantity_100, price_101, tradeId_102;
if (r.pos + 280 > r.end) { while (r.pos + 280 > r.end && r.mayGrow()) yield; if (r.pos + 280 > r.end) { p.cut(r, run_116, 14); break attempt_14; } }
{
const pos_103 = r.pos, at_105 = pos_103 >>> 3, bytes_106 = r.bytes, view_107 = r.view;
let time_108;
time_108 = (Number.isNaN(double64_78[0] = view_107.getFloat64(at_105 + 0, false)) ? view_107.getBigUint64(at_105 + 0, false) : unsigned64_79[0]);
time_95 = time_108;
let orderId_109;
orderId_109 = (Number.isNaN(double64_78[0] = view_107.getFloat64(at_105 + 8, false)) ? view_107.getBigUint64(at_105 + 8, false) : unsigned64_79[0]);
orderId_96 = orderId_109;
r.pos = pos_103 + 128;
let symbol_110;
symbol_110 = strings_83.at(r, view_107, at_105 + 16);
if (r.hasReplaced && symbol_110.includes("\ufffd")) p.replaced(r, 17, 48, text_82.coding, true);
symbol_97 = symbol_110;
let condition_111;
condition_111 = (view_107.getUint32(at_105 + 22) << 0) >>> 28;
condition_98 = condition_111;
let venue_112;
venue_112 = (view_107.getUint32(at_105 + 22) << 4) >>> 28;
venue_99 = venue_112;
let quantity_113;
quantity_113 = view_107.getUint32(at_105 + 23 + 0, false);
quantity_100 = quantity_113;
let price_114;
price_114 = view_107.getInt32(at_105 + 27 + 0, false);
price_101 = price_114;
let tradeId_115;
tradeId_115 = view_107.getUint32(at_105 + 31 + 0, false);
r.pos = pos_103 + 280;
tradeId_102 = tradeId_115;
}
trade_90 = { "time": time_95, "orderId": orderId_96, "symbol": symbol_97, "condition": condition_98, "venue": venue_99, "quantity": quantity_100, "price": price_101, "tradeId": tradeId_102 };
}
trade_55 = trade_90;
break;
}
case "C": {
let cancel_117;
{
let time_122, orderId_123, quantity_124;
if (r.pos + 160 > r.end) { while (r.pos + 160 > r.end && r.mayGrow()) yield; if (r.pos + 160 > r.end) { p.cut(r, run_133, 23); break attempt_14; } }
{
const pos_125 = r.pos, at_127 = pos_125 >>> 3, bytes_128 = r.bytes, view_129 = r.view;
let time_130;
time_130 = (Number.isNaN(double64_78[0] = view_129.getFloat64(at_127 + 0, false)) ? view_129.getBigUint64(at_127 + 0, false) : unsigned64_79[0]);
time_122 = time_130;
let orderId_131;
orderId_131 = (Number.isNaN(double64_78[0] = view_129.getFloat64(at_127 + 8, false)) ? view_129.getBigUint64(at_127 + 8, false) : unsigned64_79[0]);
orderId_123 = orderId_131;
let quantity_132;
quantity_132 = view_129.getUint32(at_127 + 16 + 0, false);
r.pos = pos_125 + 160;
quantity_124 = quantity_132;
}
cancel_117 = { "time": time_122, "orderId": orderId_123, "quantity": quantity_124 };
}
cancel_56 = cancel_117;
break;
}
default: if (key_57 === "") p.refuse(5, 4, "the choiceDispatchKey is empty");
{ p.fail(r, 25, 4, String(key_57)); break attempt_14; }
}
body_45 = order_54 !== undefined ? ({ "order": order_54 }) : trade_55 !== undefined ? ({ "trade": trade_55 }) : { "cancel": cancel_56 };
}
if (r.position !== limit_53) { let skipped_134;
if ((skipped_134 = r.skipTo(limit_53)) === (-2)) do yield; while ((skipped_134 = r.skipTo(limit_53)) === (-2));
if (skipped_134 < 0) { p.fail(r, 26, 4, limit_53 - r.position, bits_47); break attempt_14; } }
r.setLimit(outerLimit_52);
body_24 = body_45;
}
message_16 = { "length": length_22, "type": type_23, "body": body_24 };
}
marks.top = mark_13;
if (message_16 !== undefined) { message_7.push(message_16); count_8++; }
continue array_9;
}
if (false || !p.back(r, 27, 1, mark_13)) return false;
break;
}
}
feed_2 = { "message": message_7 };
}
{ const n = q.n; slots[n] = 4; slots[n + 1] = feed_2; q.n = n + 2; }
let end_1;
if ((end_1 = p.atEnd()) === (-2)) do yield; while ((end_1 = p.atEnd()) === (-2));
if (end_1 < 0) { p.fail(r, 0, 0); return false; }
return true;
} };
}], [{ "records": [0], "objects": false, "validate": true, "positions": true, "repeat": true, "general": true }, function (rt, plugIns) {
"use strict";
const { fn } = rt;
const sites_107 = [["LEFT_OVER_DATA", "data is left over", "feed.dfdl.xsd", 19], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 30], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 40], ["EXPRESSION_FAILED", "", "feed.dfdl.xsd", 41], ["INVALID_LENGTH", "its length goes past the end of what encloses it", "feed.dfdl.xsd", 41], ["EXPRESSION_FAILED", "", "feed.dfdl.xsd", 44], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 57], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 58], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 59], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 61], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 62], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 63], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 64], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 65], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 71], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 72], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 73], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 74], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 75], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 76], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 77], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 78], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 84], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 85], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 86], ["NO_MATCHING_BRANCH", "no branch of the choice has the key", "feed.dfdl.xsd", 44], ["UNEXPECTED_END", "the element's length", "feed.dfdl.xsd", 41], ["EXPRESSION_FAILED", "an occurrence of message", "feed.dfdl.xsd", 22], ["LEFT_OVER_DATA", "a message consumes no data, so data is left over", "feed.dfdl.xsd", 19]];
const scope_0 = rt.Scope.empty;
const coding_27 = rt.factories.coding({ "encoding": "US-ASCII", "utf16Width": "fixed", "encodingErrorPolicy": "replace", "bitOrder": "mostSignificantBitFirst", "aligned": true }, plugIns);
const text_28 = rt.factories.text({ "coding": coding_27 }, plugIns);
const table_29 = text_28.coding.charset.table;
const double64_48 = rt.bits.double64;
const unsigned64_49 = rt.bits.unsigned64;
const text_54 = rt.factories.text({ "coding": coding_27, "padCharacter": "%SP;", "justification": "left", "numeric": false }, plugIns);
const strings_55 = new rt.ShortStrings(text_54, 6);
return { sites: sites_107, arrayDepth: 1, textEncoding: undefined, run: function* parse(p, repeat) {
const r = p.data;
const { events: q, marks, variables, index } = p, { slots } = q;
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
let feed_2;
const from_106 = r.position;
p.spans.mark(r, 0, "open", from_106, undefined);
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
let message_15;
const from_105 = r.position;
p.spans.mark(r, 1, "open", from_105, index[1]);
const message_kept_16 = { kept0: undefined, kept1: undefined };
{ const n = q.n; slots[n] = 8; slots[n + 1] = undefined; q.n = n + 2; }
{
{
let length_21;
const from_22 = r.position;
p.spans.mark(r, 2, "open", from_22, undefined);
if (r.pos + 16 > r.end) do { if (p.lacks(r, 1, 2, 16)) break attempt_13; yield; } while (r.pos + 16 > r.end);
p.spans.content(r, 2, 16, undefined);
length_21 = r.view.getUint16((r.pos >>> 3) + 0, false);
r.pos += 16;
message_kept_16.kept1 = length_21;
{ const n = q.n; slots[n] = 18; slots[n + 1] = length_21; q.n = n + 2; }
p.spans.mark(r, 2, "close", from_22, undefined);
}
{
marks.discriminate();
}
{
let type_26;
const from_30 = r.position;
p.spans.mark(r, 3, "open", from_30, undefined);
if (r.pos + 8 > r.end) do { if (p.lacks(r, 2, 3, 8)) break attempt_13; yield; } while (r.pos + 8 > r.end);
p.spans.content(r, 3, 8, text_28);
type_26 = String.fromCharCode(table_29[r.bytes[(r.pos >>> 3)]]);
if (table_29[r.bytes[(r.pos >>> 3)]] === 0xfffd) p.replaced(r, 3, 8, text_28.coding, true);
r.pos += 8;
message_kept_16.kept0 = type_26;
{ const n = q.n; slots[n] = 26; slots[n + 1] = type_26; q.n = n + 2; }
p.spans.mark(r, 3, "close", from_30, undefined);
}
{
let body_31;
const from_104 = r.position;
p.spans.mark(r, 4, "open", from_104, undefined);
let length_32;
try { length_32 = ((message_kept_16.kept1 ?? rt.retained.valueless(message_kept_16.kept1, "length", undefined))); } catch (error) { p.fault(r, 3, 4, error); break attempt_13; }
const bits_33 = length_32 * 8;
{ const n = q.n; slots[n] = 32; slots[n + 1] = undefined; q.n = n + 2; }
const outerLimit_38 = r.limit, limit_39 = r.position + bits_33;
if (limit_39 > outerLimit_38) { p.fail(r, 4, 4); break attempt_13; }
r.setLimit(limit_39);
{
let key_40;
try { key_40 = ((message_kept_16.kept0 ?? rt.retained.valueless(message_kept_16.kept0, "type", undefined))); } catch (error) { p.fault(r, 5, 4, error); break attempt_13; }
switch (key_40) {
case "O": {
let order_42;
const from_67 = r.position;
p.spans.mark(r, 5, "open", from_67, undefined);
{ const n = q.n; slots[n] = 40; slots[n + 1] = undefined; q.n = n + 2; }
{
{
let time_47;
const from_50 = r.position;
p.spans.mark(r, 6, "open", from_50, undefined);
if (r.pos + 64 > r.end) do { if (p.lacks(r, 6, 6, 64)) break attempt_13; yield; } while (r.pos + 64 > r.end);
p.spans.content(r, 6, 64, undefined);
time_47 = (Number.isNaN(double64_48[0] = r.view.getFloat64((r.pos >>> 3), false)) ? r.view.getBigUint64((r.pos >>> 3), false) : unsigned64_49[0]);
r.pos += 64;
{ const n = q.n; slots[n] = 50; slots[n + 1] = time_47; q.n = n + 2; }
p.spans.mark(r, 6, "close", from_50, undefined);
}
{
let orderId_51;
const from_52 = r.position;
p.spans.mark(r, 7, "open", from_52, undefined);
if (r.pos + 64 > r.end) do { if (p.lacks(r, 7, 7, 64)) break attempt_13; yield; } while (r.pos + 64 > r.end);
p.spans.content(r, 7, 64, undefined);
orderId_51 = (Number.isNaN(double64_48[0] = r.view.getFloat64((r.pos >>> 3), false)) ? r.view.getBigUint64((r.pos >>> 3), false) : unsigned64_49[0]);
r.pos += 64;
{ const n = q.n; slots[n] = 58; slots[n + 1] = orderId_51; q.n = n + 2; }
p.spans.mark(r, 7, "close", from_52, undefined);
}
{
let symbol_53;
const from_56 = r.position;
p.spans.mark(r, 8, "open", from_56, undefined);
if (r.pos + 48 > r.end) do { if (p.lacks(r, 8, 8, 48)) break attempt_13; yield; } while (r.pos + 48 > r.end);
p.spans.content(r, 8, 48, text_54);
symbol_53 = strings_55.at(r, r.view, (r.pos >>> 3));
if (r.hasReplaced && symbol_53.includes("\ufffd")) p.replaced(r, 8, 48, text_54.coding, true);
r.pos += 48;
{ const n = q.n; slots[n] = 66; slots[n + 1] = symbol_53; q.n = n + 2; }
p.spans.mark(r, 8, "close", from_56, undefined);
}
{
let side_57;
const from_58 = r.position;
p.spans.mark(r, 9, "open", from_58, undefined);
if (r.pos + 1 > r.end) do { if (p.lacks(r, 9, 9, 1)) break attempt_13; yield; } while (r.pos + 1 > r.end);
p.spans.content(r, 9, 1, undefined);
side_57 = (r.view.getUint32((r.pos >>> 3)) << 0) >>> 31;
r.pos += 1;
{ const n = q.n; slots[n] = 74; slots[n + 1] = side_57; q.n = n + 2; }
p.spans.mark(r, 9, "close", from_58, undefined);
}
{
let timeInForce_59;
const from_60 = r.position;
p.spans.mark(r, 10, "open", from_60, undefined);
if (r.pos + 3 > r.end) do { if (p.lacks(r, 10, 10, 3)) break attempt_13; yield; } while (r.pos + 3 > r.end);
p.spans.content(r, 10, 3, undefined);
timeInForce_59 = (r.view.getUint32((r.pos >>> 3)) << 1) >>> 29;
r.pos += 3;
{ const n = q.n; slots[n] = 82; slots[n + 1] = timeInForce_59; q.n = n + 2; }
p.spans.mark(r, 10, "close", from_60, undefined);
}
{
let venue_61;
const from_62 = r.position;
p.spans.mark(r, 11, "open", from_62, undefined);
if (r.pos + 4 > r.end) do { if (p.lacks(r, 11, 11, 4)) break attempt_13; yield; } while (r.pos + 4 > r.end);
p.spans.content(r, 11, 4, undefined);
venue_61 = (r.view.getUint32((r.pos >>> 3)) << 4) >>> 28;
r.pos += 4;
{ const n = q.n; slots[n] = 90; slots[n + 1] = venue_61; q.n = n + 2; }
p.spans.mark(r, 11, "close", from_62, undefined);
}
{
let quantity_63;
const from_64 = r.position;
p.spans.mark(r, 12, "open", from_64, undefined);
if (r.pos + 32 > r.end) do { if (p.lacks(r, 12, 12, 32)) break attempt_13; yield; } while (r.pos + 32 > r.end);
p.spans.content(r, 12, 32, undefined);
quantity_63 = r.view.getUint32((r.pos >>> 3) + 0, false);
r.pos += 32;
{ const n = q.n; slots[n] = 98; slots[n + 1] = quantity_63; q.n = n + 2; }
p.spans.mark(r, 12, "close", from_64, undefined);
}
{
let price_65;
const from_66 = r.position;
p.spans.mark(r, 13, "open", from_66, undefined);
if (r.pos + 32 > r.end) do { if (p.lacks(r, 13, 13, 32)) break attempt_13; yield; } while (r.pos + 32 > r.end);
p.spans.content(r, 13, 32, undefined);
price_65 = r.view.getInt32((r.pos >>> 3) + 0, false);
r.pos += 32;
{ const n = q.n; slots[n] = 106; slots[n + 1] = price_65; q.n = n + 2; }
p.spans.mark(r, 13, "close", from_66, undefined);
}
order_42 = true;
}
{ const n = q.n; slots[n] = 41; slots[n + 1] = undefined; q.n = n + 2; }
p.spans.mark(r, 5, "close", from_67, undefined);
break;
}
case "T": {
let trade_68;
const from_89 = r.position;
p.spans.mark(r, 14, "open", from_89, undefined);
{ const n = q.n; slots[n] = 112; slots[n + 1] = undefined; q.n = n + 2; }
{
{
let time_73;
const from_74 = r.position;
p.spans.mark(r, 15, "open", from_74, undefined);
if (r.pos + 64 > r.end) do { if (p.lacks(r, 14, 15, 64)) break attempt_13; yield; } while (r.pos + 64 > r.end);
p.spans.content(r, 15, 64, undefined);
time_73 = (Number.isNaN(double64_48[0] = r.view.getFloat64((r.pos >>> 3), false)) ? r.view.getBigUint64((r.pos >>> 3), false) : unsigned64_49[0]);
r.pos += 64;
{ const n = q.n; slots[n] = 122; slots[n + 1] = time_73; q.n = n + 2; }
p.spans.mark(r, 15, "close", from_74, undefined);
}
{
let orderId_75;
const from_76 = r.position;
p.spans.mark(r, 16, "open", from_76, undefined);
if (r.pos + 64 > r.end) do { if (p.lacks(r, 15, 16, 64)) break attempt_13; yield; } while (r.pos + 64 > r.end);
p.spans.content(r, 16, 64, undefined);
orderId_75 = (Number.isNaN(double64_48[0] = r.view.getFloat64((r.pos >>> 3), false)) ? r.view.getBigUint64((r.pos >>> 3), false) : unsigned64_49[0]);
r.pos += 64;
{ const n = q.n; slots[n] = 130; slots[n + 1] = orderId_75; q.n = n + 2; }
p.spans.mark(r, 16, "close", from_76, undefined);
}
{
let symbol_77;
const from_78 = r.position;
p.spans.mark(r, 17, "open", from_78, undefined);
if (r.pos + 48 > r.end) do { if (p.lacks(r, 16, 17, 48)) break attempt_13; yield; } while (r.pos + 48 > r.end);
p.spans.content(r, 17, 48, text_54);
symbol_77 = strings_55.at(r, r.view, (r.pos >>> 3));
if (r.hasReplaced && symbol_77.includes("\ufffd")) p.replaced(r, 17, 48, text_54.coding, true);
r.pos += 48;
{ const n = q.n; slots[n] = 138; slots[n + 1] = symbol_77; q.n = n + 2; }
p.spans.mark(r, 17, "close", from_78, undefined);
}
{
let condition_79;
const from_80 = r.position;
p.spans.mark(r, 18, "open", from_80, undefined);
if (r.pos + 4 > r.end) do { if (p.lacks(r, 17, 18, 4)) break attempt_13; yield; } while (r.pos + 4 > r.end);
p.spans.content(r, 18, 4, undefined);
condition_79 = (r.view.getUint32((r.pos >>> 3)) << 0) >>> 28;
r.pos += 4;
{ const n = q.n; slots[n] = 146; slots[n + 1] = condition_79; q.n = n + 2; }
p.spans.mark(r, 18, "close", from_80, undefined);
}
{
let venue_81;
const from_82 = r.position;
p.spans.mark(r, 19, "open", from_82, undefined);
if (r.pos + 4 > r.end) do { if (p.lacks(r, 18, 19, 4)) break attempt_13; yield; } while (r.pos + 4 > r.end);
p.spans.content(r, 19, 4, undefined);
venue_81 = (r.view.getUint32((r.pos >>> 3)) << 4) >>> 28;
r.pos += 4;
{ const n = q.n; slots[n] = 154; slots[n + 1] = venue_81; q.n = n + 2; }
p.spans.mark(r, 19, "close", from_82, undefined);
}
{
let quantity_83;
const from_84 = r.position;
p.spans.mark(r, 20, "open", from_84, undefined);
if (r.pos + 32 > r.end) do { if (p.lacks(r, 19, 20, 32)) break attempt_13; yield; } while (r.pos + 32 > r.end);
p.spans.content(r, 20, 32, undefined);
quantity_83 = r.view.getUint32((r.pos >>> 3) + 0, false);
r.pos += 32;
{ const n = q.n; slots[n] = 162; slots[n + 1] = quantity_83; q.n = n + 2; }
p.spans.mark(r, 20, "close", from_84, undefined);
}
{
let price_85;
const from_86 = r.position;
p.spans.mark(r, 21, "open", from_86, undefined);
if (r.pos + 32 > r.end) do { if (p.lacks(r, 20, 21, 32)) break attempt_13; yield; } while (r.pos + 32 > r.end);
p.spans.content(r, 21, 32, undefined);
price_85 = r.view.getInt32((r.pos >>> 3) + 0, false);
r.pos += 32;
{ const n = q.n; slots[n] = 170; slots[n + 1] = price_85; q.n = n + 2; }
p.spans.mark(r, 21, "close", from_86, undefined);
}
{
let tradeId_87;
const from_88 = r.position;
p.spans.mark(r, 22, "open", from_88, undefined);
if (r.pos + 32 > r.end) do { if (p.lacks(r, 21, 22, 32)) break attempt_13; yield; } while (r.pos + 32 > r.end);
p.spans.content(r, 22, 32, undefined);
tradeId_87 = r.view.getUint32((r.pos >>> 3) + 0, false);
r.pos += 32;
{ const n = q.n; slots[n] = 178; slots[n + 1] = tradeId_87; q.n = n + 2; }
p.spans.mark(r, 22, "close", from_88, undefined);
}
trade_68 = true;
}
{ const n = q.n; slots[n] = 113; slots[n + 1] = undefined; q.n = n + 2; }
p.spans.mark(r, 14, "close", from_89, undefined);
break;
}
case "C": {
let cancel_90;
const from_101 = r.position;
p.spans.mark(r, 23, "open", from_101, undefined);
{ const n = q.n; slots[n] = 184; slots[n + 1] = undefined; q.n = n + 2; }
{
{
let time_95;
const from_96 = r.position;
p.spans.mark(r, 24, "open", from_96, undefined);
if (r.pos + 64 > r.end) do { if (p.lacks(r, 22, 24, 64)) break attempt_13; yield; } while (r.pos + 64 > r.end);
p.spans.content(r, 24, 64, undefined);
time_95 = (Number.isNaN(double64_48[0] = r.view.getFloat64((r.pos >>> 3), false)) ? r.view.getBigUint64((r.pos >>> 3), false) : unsigned64_49[0]);
r.pos += 64;
{ const n = q.n; slots[n] = 194; slots[n + 1] = time_95; q.n = n + 2; }
p.spans.mark(r, 24, "close", from_96, undefined);
}
{
let orderId_97;
const from_98 = r.position;
p.spans.mark(r, 25, "open", from_98, undefined);
if (r.pos + 64 > r.end) do { if (p.lacks(r, 23, 25, 64)) break attempt_13; yield; } while (r.pos + 64 > r.end);
p.spans.content(r, 25, 64, undefined);
orderId_97 = (Number.isNaN(double64_48[0] = r.view.getFloat64((r.pos >>> 3), false)) ? r.view.getBigUint64((r.pos >>> 3), false) : unsigned64_49[0]);
r.pos += 64;
{ const n = q.n; slots[n] = 202; slots[n + 1] = orderId_97; q.n = n + 2; }
p.spans.mark(r, 25, "close", from_98, undefined);
}
{
let quantity_99;
const from_100 = r.position;
p.spans.mark(r, 26, "open", from_100, undefined);
if (r.pos + 32 > r.end) do { if (p.lacks(r, 24, 26, 32)) break attempt_13; yield; } while (r.pos + 32 > r.end);
p.spans.content(r, 26, 32, undefined);
quantity_99 = r.view.getUint32((r.pos >>> 3) + 0, false);
r.pos += 32;
{ const n = q.n; slots[n] = 210; slots[n + 1] = quantity_99; q.n = n + 2; }
p.spans.mark(r, 26, "close", from_100, undefined);
}
cancel_90 = true;
}
{ const n = q.n; slots[n] = 185; slots[n + 1] = undefined; q.n = n + 2; }
p.spans.mark(r, 23, "close", from_101, undefined);
break;
}
default: if (key_40 === "") p.refuse(5, 4, "the choiceDispatchKey is empty");
{ p.fail(r, 25, 4, String(key_40)); break attempt_13; }
}
body_31 = true;
}
if (r.position !== limit_39) { const from_103 = r.position;
let skipped_102;
if ((skipped_102 = r.skipTo(limit_39)) === (-2)) do yield; while ((skipped_102 = r.skipTo(limit_39)) === (-2));
if (skipped_102 < 0) { p.fail(r, 26, 4, limit_39 - r.position, bits_33); break attempt_13; }
p.spans.framing(r, 4, "unused", from_103); }
r.setLimit(outerLimit_38);
{ const n = q.n; slots[n] = 33; slots[n + 1] = undefined; q.n = n + 2; }
p.spans.mark(r, 4, "close", from_104, undefined);
}
message_15 = true;
}
{ const n = q.n; slots[n] = 9; slots[n + 1] = undefined; q.n = n + 2; }
p.spans.mark(r, 1, "close", from_105, index[1]);
marks.top = mark_12;
if (message_15 !== undefined) {  count_7++; }
continue array_8;
}
if (false || !p.back(r, 27, 1, mark_12)) return false;
break;
}
if (count_7 === 0) { const n = q.n; slots[n] = 11; slots[n + 1] = undefined; q.n = n + 2; }
}
feed_2 = true;
}
{ const n = q.n; slots[n] = 1; slots[n + 1] = undefined; q.n = n + 2; }
p.spans.mark(r, 0, "close", from_106, undefined);
if (!repeat) {
let end_1;
if ((end_1 = p.atEnd()) === (-2)) do yield; while ((end_1 = p.atEnd()) === (-2));
if (end_1 < 0) { p.fail(r, 0, 0); return false; }
return true;
}
if (r.position === start) { p.fail(r, 28, 0); return false; }
}
} };
}], [{ "records": [0], "objects": false, "validate": true, "recover": [1], "repeat": false }, function (rt, plugIns) {
"use strict";
const { fn } = rt;
const sites_119 = [["LEFT_OVER_DATA", "data is left over", "feed.dfdl.xsd", 19], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 30], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 40], ["EXPRESSION_FAILED", "", "feed.dfdl.xsd", 41], ["INVALID_LENGTH", "its length goes past the end of what encloses it", "feed.dfdl.xsd", 41], ["EXPRESSION_FAILED", "", "feed.dfdl.xsd", 44], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 57], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 58], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 59], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 61], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 62], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 63], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 64], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 65], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 71], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 72], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 73], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 74], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 75], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 76], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 77], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 78], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 84], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 85], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 86], ["NO_MATCHING_BRANCH", "no branch of the choice has the key", "feed.dfdl.xsd", 44], ["UNEXPECTED_END", "the element's length", "feed.dfdl.xsd", 41], ["EXPRESSION_FAILED", "", "feed.dfdl.xsd", 22], ["UNEXPECTED_END", "the alignment fill", "feed.dfdl.xsd", 22], ["EXPRESSION_FAILED", "an occurrence of message", "feed.dfdl.xsd", 22]];
const scope_0 = rt.Scope.empty;
const coding_42 = rt.factories.coding({ "encoding": "US-ASCII", "utf16Width": "fixed", "encodingErrorPolicy": "replace", "bitOrder": "mostSignificantBitFirst", "aligned": true }, plugIns);
const text_43 = rt.factories.text({ "coding": coding_42 }, plugIns);
const table_44 = text_43.coding.charset.table;
const double64_67 = rt.bits.double64;
const unsigned64_68 = rt.bits.unsigned64;
const text_71 = rt.factories.text({ "coding": coding_42, "padCharacter": "%SP;", "justification": "left", "numeric": false }, plugIns);
const strings_72 = new rt.ShortStrings(text_71, 6);
function* parse_message_118(p, r, scope, id, depth, message_kept_112) {
const { events: q, marks, variables, index } = p, { slots } = q;
let result;
{
if (r.pos + 16 > r.end) { while (r.pos + 16 > r.end && r.mayGrow()) yield; }
{
const pos_120 = r.pos, left_121 = r.end - pos_120, at_122 = pos_120 >>> 3, bytes_123 = r.bytes, view_124 = r.view;
if (left_121 < 16) { r.pos = pos_120 + 0; { p.fail(r, 1, id + 1, 16); return false; } }
let length_125;
length_125 = view_124.getUint16(at_122 + 0 + 0, false);
r.pos = pos_120 + 16;
message_kept_112.kept1 = length_125;
}
{
}
if (r.pos + 8 > r.end) { while (r.pos + 8 > r.end && r.mayGrow()) yield; }
{
const pos_126 = r.pos, left_127 = r.end - pos_126, at_128 = pos_126 >>> 3, bytes_129 = r.bytes, view_130 = r.view;
if (left_127 < 8) { r.pos = pos_126 + 0; { p.fail(r, 2, id + 2, 8); return false; } }
let type_131;
type_131 = rt.bits.hexBinary(r, 8);
r.pos = pos_126 + 8;
message_kept_112.kept0 = type_131;
}
{
let body_132;
let length_133;
try { length_133 = ((message_kept_112.kept1 ?? rt.retained.valueless(message_kept_112.kept1, "length", undefined))); } catch (error) { p.fault(r, 3, id + 3, error); return false; }
const bits_134 = length_133 * 8;
const outerLimit_139 = r.limit, limit_140 = r.position + bits_134;
if (limit_140 > outerLimit_139) { p.fail(r, 4, id + 3); return false; }
r.setLimit(limit_140);
{
body_132 = true;
}
if (r.position !== limit_140) { let skipped_141;
if ((skipped_141 = r.skipTo(limit_140)) === (-2)) do yield; while ((skipped_141 = r.skipTo(limit_140)) === (-2));
if (skipped_141 < 0) { p.fail(r, 26, id + 3, limit_140 - r.position, bits_134); return false; } }
r.setLimit(outerLimit_139);
}
}
result = true;
return result;
}
return { sites: sites_119, arrayDepth: 1, textEncoding: undefined, run: function* parse(p) {
const r = p.data;
const { events: q, marks, variables, index } = p, { slots } = q;
r.lsb = false;
if (variables.values[0] === undefined) {  variables.values[0] = "UTF-8"; }
if (variables.values[1] === undefined) {  variables.values[1] = "bigEndian"; }
if (variables.values[2] === undefined) {  variables.values[2] = "ieee"; }
if (variables.values[3] === undefined) {  variables.values[3] = "%LF;"; }
variables.start();
let feed_2;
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
let message_15;
const at_16 = r.position, hold_17 = p.recovery.hold(r, start_10);
const follows_20 = function* (owed) {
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
const message_kept_22 = { kept0: undefined, kept1: undefined };
{ const n = q.n; slots[n] = 8; slots[n + 1] = undefined; q.n = n + 2; }
{
if (r.pos + 16 > r.end) { while (r.pos + 16 > r.end && r.mayGrow()) yield; }
{
const pos_27 = r.pos, left_28 = r.end - pos_27, at_29 = pos_27 >>> 3, bytes_30 = r.bytes, view_31 = r.view;
if (left_28 < 16) { r.pos = pos_27 + 0; { p.fail(r, 1, 2, 16); break bad_19; } }
let length_32;
length_32 = view_31.getUint16(at_29 + 0 + 0, false);
r.pos = pos_27 + 16;
message_kept_22.kept1 = length_32;
{ const n = q.n; slots[n] = 18; slots[n + 1] = length_32; q.n = n + 2; }
}
{
marks.discriminate();
}
if (r.pos + 8 > r.end) { while (r.pos + 8 > r.end && r.mayGrow()) yield; }
{
const pos_36 = r.pos, left_37 = r.end - pos_36, at_38 = pos_36 >>> 3, bytes_39 = r.bytes, view_40 = r.view;
if (left_37 < 8) { r.pos = pos_36 + 0; { p.fail(r, 2, 3, 8); break bad_19; } }
let type_41;
type_41 = String.fromCharCode(table_44[bytes_39[at_38 + 0]]);
if (table_44[bytes_39[at_38 + 0]] === 0xfffd) p.replaced(r, 3, 8, text_43.coding, true);
r.pos = pos_36 + 8;
message_kept_22.kept0 = type_41;
{ const n = q.n; slots[n] = 26; slots[n + 1] = type_41; q.n = n + 2; }
}
{
let body_45;
let length_46;
try { length_46 = ((message_kept_22.kept1 ?? rt.retained.valueless(message_kept_22.kept1, "length", undefined))); } catch (error) { p.fault(r, 3, 4, error); break bad_19; }
const bits_47 = length_46 * 8;
{ const n = q.n; slots[n] = 32; slots[n + 1] = undefined; q.n = n + 2; }
const outerLimit_52 = r.limit, limit_53 = r.position + bits_47;
if (limit_53 > outerLimit_52) { p.fail(r, 4, 4); break bad_19; }
r.setLimit(limit_53);
{
let key_54;
try { key_54 = ((message_kept_22.kept0 ?? rt.retained.valueless(message_kept_22.kept0, "type", undefined))); } catch (error) { p.fault(r, 5, 4, error); break bad_19; }
switch (key_54) {
case "O": {
let order_56;
{ const n = q.n; slots[n] = 40; slots[n + 1] = undefined; q.n = n + 2; }
{
if (r.pos + 248 > r.end) { while (r.pos + 248 > r.end && r.mayGrow()) yield; }
{
const pos_61 = r.pos, left_62 = r.end - pos_61, at_63 = pos_61 >>> 3, bytes_64 = r.bytes, view_65 = r.view;
if (left_62 < 64) { r.pos = pos_61 + 0; { p.fail(r, 6, 6, 64); break bad_19; } }
let time_66;
time_66 = (Number.isNaN(double64_67[0] = view_65.getFloat64(at_63 + 0, false)) ? view_65.getBigUint64(at_63 + 0, false) : unsigned64_68[0]);
r.pos = pos_61 + 64;
{ const n = q.n; slots[n] = 50; slots[n + 1] = time_66; q.n = n + 2; }
if (left_62 < 128) { r.pos = pos_61 + 64; { p.fail(r, 7, 7, 64); break bad_19; } }
let orderId_69;
orderId_69 = (Number.isNaN(double64_67[0] = view_65.getFloat64(at_63 + 8, false)) ? view_65.getBigUint64(at_63 + 8, false) : unsigned64_68[0]);
r.pos = pos_61 + 128;
{ const n = q.n; slots[n] = 58; slots[n + 1] = orderId_69; q.n = n + 2; }
if (left_62 < 176) { r.pos = pos_61 + 128; { p.fail(r, 8, 8, 48); break bad_19; } }
r.pos = pos_61 + 128;
let symbol_70;
symbol_70 = strings_72.at(r, view_65, at_63 + 16);
if (r.hasReplaced && symbol_70.includes("\ufffd")) p.replaced(r, 8, 48, text_71.coding, true);
r.pos = pos_61 + 176;
{ const n = q.n; slots[n] = 66; slots[n + 1] = symbol_70; q.n = n + 2; }
if (left_62 < 177) { r.pos = pos_61 + 176; { p.fail(r, 9, 9, 1); break bad_19; } }
let side_73;
side_73 = (view_65.getUint32(at_63 + 22) << 0) >>> 31;
r.pos = pos_61 + 177;
{ const n = q.n; slots[n] = 74; slots[n + 1] = side_73; q.n = n + 2; }
if (left_62 < 180) { r.pos = pos_61 + 177; { p.fail(r, 10, 10, 3); break bad_19; } }
let timeInForce_74;
timeInForce_74 = (view_65.getUint32(at_63 + 22) << 1) >>> 29;
r.pos = pos_61 + 180;
{ const n = q.n; slots[n] = 82; slots[n + 1] = timeInForce_74; q.n = n + 2; }
if (left_62 < 184) { r.pos = pos_61 + 180; { p.fail(r, 11, 11, 4); break bad_19; } }
let venue_75;
venue_75 = (view_65.getUint32(at_63 + 22) << 4) >>> 28;
r.pos = pos_61 + 184;
{ const n = q.n; slots[n] = 90; slots[n + 1] = venue_75; q.n = n + 2; }
if (left_62 < 216) { r.pos = pos_61 + 184; { p.fail(r, 12, 12, 32); break bad_19; } }
let quantity_76;
quantity_76 = view_65.getUint32(at_63 + 23 + 0, false);
r.pos = pos_61 + 216;
{ const n = q.n; slots[n] = 98; slots[n + 1] = quantity_76; q.n = n + 2; }
if (left_62 < 248) { r.pos = pos_61 + 216; { p.fail(r, 13, 13, 32); break bad_19; } }
let price_77;
price_77 = view_65.getInt32(at_63 + 27 + 0, false);
r.pos = pos_61 + 248;
{ const n = q.n; slots[n] = 106; slots[n + 1] = price_77; q.n = n + 2; }
}
order_56 = true;
}
{ const n = q.n; slots[n] = 41; slots[n + 1] = undefined; q.n = n + 2; }
break;
}
case "T": {
let trade_78;
{ const n = q.n; slots[n] = 112; slots[n + 1] = undefined; q.n = n + 2; }
{
if (r.pos + 280 > r.end) { while (r.pos + 280 > r.end && r.mayGrow()) yield; }
{
const pos_83 = r.pos, left_84 = r.end - pos_83, at_85 = pos_83 >>> 3, bytes_86 = r.bytes, view_87 = r.view;
if (left_84 < 64) { r.pos = pos_83 + 0; { p.fail(r, 14, 15, 64); break bad_19; } }
let time_88;
time_88 = (Number.isNaN(double64_67[0] = view_87.getFloat64(at_85 + 0, false)) ? view_87.getBigUint64(at_85 + 0, false) : unsigned64_68[0]);
r.pos = pos_83 + 64;
{ const n = q.n; slots[n] = 122; slots[n + 1] = time_88; q.n = n + 2; }
if (left_84 < 128) { r.pos = pos_83 + 64; { p.fail(r, 15, 16, 64); break bad_19; } }
let orderId_89;
orderId_89 = (Number.isNaN(double64_67[0] = view_87.getFloat64(at_85 + 8, false)) ? view_87.getBigUint64(at_85 + 8, false) : unsigned64_68[0]);
r.pos = pos_83 + 128;
{ const n = q.n; slots[n] = 130; slots[n + 1] = orderId_89; q.n = n + 2; }
if (left_84 < 176) { r.pos = pos_83 + 128; { p.fail(r, 16, 17, 48); break bad_19; } }
r.pos = pos_83 + 128;
let symbol_90;
symbol_90 = strings_72.at(r, view_87, at_85 + 16);
if (r.hasReplaced && symbol_90.includes("\ufffd")) p.replaced(r, 17, 48, text_71.coding, true);
r.pos = pos_83 + 176;
{ const n = q.n; slots[n] = 138; slots[n + 1] = symbol_90; q.n = n + 2; }
if (left_84 < 180) { r.pos = pos_83 + 176; { p.fail(r, 17, 18, 4); break bad_19; } }
let condition_91;
condition_91 = (view_87.getUint32(at_85 + 22) << 0) >>> 28;
r.pos = pos_83 + 180;
{ const n = q.n; slots[n] = 146; slots[n + 1] = condition_91; q.n = n + 2; }
if (left_84 < 184) { r.pos = pos_83 + 180; { p.fail(r, 18, 19, 4); break bad_19; } }
let venue_92;
venue_92 = (view_87.getUint32(at_85 + 22) << 4) >>> 28;
r.pos = pos_83 + 184;
{ const n = q.n; slots[n] = 154; slots[n + 1] = venue_92; q.n = n + 2; }
if (left_84 < 216) { r.pos = pos_83 + 184; { p.fail(r, 19, 20, 32); break bad_19; } }
let quantity_93;
quantity_93 = view_87.getUint32(at_85 + 23 + 0, false);
r.pos = pos_83 + 216;
{ const n = q.n; slots[n] = 162; slots[n + 1] = quantity_93; q.n = n + 2; }
if (left_84 < 248) { r.pos = pos_83 + 216; { p.fail(r, 20, 21, 32); break bad_19; } }
let price_94;
price_94 = view_87.getInt32(at_85 + 27 + 0, false);
r.pos = pos_83 + 248;
{ const n = q.n; slots[n] = 170; slots[n + 1] = price_94; q.n = n + 2; }
if (left_84 < 280) { r.pos = pos_83 + 248; { p.fail(r, 21, 22, 32); break bad_19; } }
let tradeId_95;
tradeId_95 = view_87.getUint32(at_85 + 31 + 0, false);
r.pos = pos_83 + 280;
{ const n = q.n; slots[n] = 178; slots[n + 1] = tradeId_95; q.n = n + 2; }
}
trade_78 = true;
}
{ const n = q.n; slots[n] = 113; slots[n + 1] = undefined; q.n = n + 2; }
break;
}
case "C": {
let cancel_96;
{ const n = q.n; slots[n] = 184; slots[n + 1] = undefined; q.n = n + 2; }
{
if (r.pos + 160 > r.end) { while (r.pos + 160 > r.end && r.mayGrow()) yield; }
{
const pos_101 = r.pos, left_102 = r.end - pos_101, at_103 = pos_101 >>> 3, bytes_104 = r.bytes, view_105 = r.view;
if (left_102 < 64) { r.pos = pos_101 + 0; { p.fail(r, 22, 24, 64); break bad_19; } }
let time_106;
time_106 = (Number.isNaN(double64_67[0] = view_105.getFloat64(at_103 + 0, false)) ? view_105.getBigUint64(at_103 + 0, false) : unsigned64_68[0]);
r.pos = pos_101 + 64;
{ const n = q.n; slots[n] = 194; slots[n + 1] = time_106; q.n = n + 2; }
if (left_102 < 128) { r.pos = pos_101 + 64; { p.fail(r, 23, 25, 64); break bad_19; } }
let orderId_107;
orderId_107 = (Number.isNaN(double64_67[0] = view_105.getFloat64(at_103 + 8, false)) ? view_105.getBigUint64(at_103 + 8, false) : unsigned64_68[0]);
r.pos = pos_101 + 128;
{ const n = q.n; slots[n] = 202; slots[n + 1] = orderId_107; q.n = n + 2; }
if (left_102 < 160) { r.pos = pos_101 + 128; { p.fail(r, 24, 26, 32); break bad_19; } }
let quantity_108;
quantity_108 = view_105.getUint32(at_103 + 16 + 0, false);
r.pos = pos_101 + 160;
{ const n = q.n; slots[n] = 210; slots[n + 1] = quantity_108; q.n = n + 2; }
}
cancel_96 = true;
}
{ const n = q.n; slots[n] = 185; slots[n + 1] = undefined; q.n = n + 2; }
break;
}
default: if (key_54 === "") p.refuse(5, 4, "the choiceDispatchKey is empty");
{ p.fail(r, 25, 4, String(key_54)); break bad_19; }
}
body_45 = true;
}
if (r.position !== limit_53) { let skipped_109;
if ((skipped_109 = r.skipTo(limit_53)) === (-2)) do yield; while ((skipped_109 = r.skipTo(limit_53)) === (-2));
if (skipped_109 < 0) { p.fail(r, 26, 4, limit_53 - r.position, bits_47); break bad_19; } }
r.setLimit(outerLimit_52);
{ const n = q.n; slots[n] = 33; slots[n + 1] = undefined; q.n = n + 2; }
}
message_15 = true;
}
{ const n = q.n; slots[n] = 9; slots[n + 1] = undefined; q.n = n + 2; }
try { p.recovery.accept(r, hold_17); } catch (error) { p.fault(r, 27, 1, error); break attempt_13; }
break good_18;
}
if (!(yield* p.recovery.reject(r, {
site: 27, id: 1, hold: hold_17, start: start_10, at: at_16,
doubted: false && marks.isUncertain(mark_12 >= 0 ? mark_12 : hold_17),
absent: mark_12 >= 0 && !marks.isResolved(mark_12) ? undefined : undefined,
follows: mark_12 >= 0 && !marks.isResolved(mark_12) ? () => follows_20(undefined) : undefined,
skips: [{ scans: false, *probe() {
try {
let value_110;
const message_kept_112 = { kept0: undefined, kept1: undefined };
const skip_113 = -r.pos & 7;
if (r.pos + skip_113 > r.end) do { if (p.lacks(r, 28, 1, skip_113)) return false; yield; } while (r.pos + skip_113 > r.end);
r.pos += skip_113;
if ((value_110 = yield* parse_message_118(p, r, scope_0, 1, 1, message_kept_112)) === false) { value_110 = undefined; return false; }
return true;
} finally {  }
} }],
}))) break attempt_13;
if (mark_12 >= 0) marks.top = mark_12;
rejected++;
continue array_8;
}
marks.top = mark_12;
if (message_15 !== undefined) {  count_7++; }
continue array_8;
}
if (false || !p.back(r, 29, 1, mark_12)) return false;
break;
}
if (count_7 === 0) { const n = q.n; slots[n] = 11; slots[n + 1] = undefined; q.n = n + 2; }
}
feed_2 = true;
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
const { fn } = rt;
const files_57 = ["feed.dfdl.xsd"];
const sites_58 = [[0, 19, 0], [0, 19, 0], [0, 21, 0], [0, 22, 1], [0, 28, 1], [0, 30, 2], [0, 33, 1], [0, 40, 3], [0, 41, 4], [0, 44, 4], [0, 45, 5], [0, 56, 5], [0, 57, 6], [0, 58, 7], [0, 59, 8], [0, 61, 9], [0, 62, 10], [0, 63, 11], [0, 64, 12], [0, 65, 13], [0, 45, 5], [0, 46, 14], [0, 70, 14], [0, 71, 15], [0, 72, 16], [0, 73, 17], [0, 74, 18], [0, 75, 19], [0, 76, 20], [0, 77, 21], [0, 78, 22], [0, 46, 14], [0, 47, 23], [0, 83, 23], [0, 84, 24], [0, 85, 25], [0, 86, 26], [0, 47, 23], [0, 41, 4], [0, 22, 1], [0, 19, 0]];
const Frame_0 = rt.unparse.Frame;
const faultOr_2 = rt.unparse.faultOr;
const fill_3 = faultOr_2(() => rt.factories.fillByte({ "fillByte": "%#r20;" }, plugIns));
const Slot_8 = rt.unparse.kept.Slot;
const Item_12 = rt.unparse.kept.Item;
const child_14 = rt.unparse.kept.child;
const length_15 = rt.unparse.kept.length;
const rule_16 = { "kind": "integer", "minBits": 1, "maxBits": 16 };
const computed_17 = { bits: 16,
compute(u, message_children_9, length_13) {
let length_11;
length_11 = u.unlessBlocked(1, fn.inRange, (length_15(u, child_14(u, message_children_9.slot0, undefined), "body", "valueLength", "bytes")), 0, 65535, "xs:unsignedShort");
if (u.blocker !== undefined) return;
length_13.give(u, length_11);
return length_11;
},
write(tape, length_11) { tape.int16(length_11, false); } };
const writeComputedInteger_18 = rt.unparse.writeComputedInteger;
const coding_20 = rt.factories.coding({ "encoding": "US-ASCII", "utf16Width": "fixed", "encodingErrorPolicy": "replace", "bitOrder": "mostSignificantBitFirst", "aligned": true }, plugIns);
const textWriter_21 = rt.factories.textWriter({ "coding": coding_20, "units": "bytes" }, plugIns);
const Span_24 = rt.unparse.Span;
const value_25 = rt.unparse.kept.value;
const Box_26 = rt.unparse.Box;
const rule_31 = { "kind": "integer", "minBits": 1, "maxBits": 64 };
const int64_32 = rt.unparse.binary.int64;
const textWriter_35 = rt.factories.textWriter({ "coding": coding_20, "units": "bytes", "padding": { "character": "%SP;", "justification": "left", "minLength": 0 } }, plugIns);
const rule_37 = { "kind": "integer", "minBits": 1, "maxBits": 8 };
const integer_38 = rt.unparse.binary.integer;
const rule_42 = { "kind": "integer", "minBits": 1, "maxBits": 32 };
return { files: files_57, sites: sites_58, run: function* unparse(u) {
const out = u.data, base = 0;
const q = u.queue, t = out.tape;
u.site = 0;
t.lsb = false;
u.defaults[0] ??= "UTF-8";
u.defaults[1] ??= "bigEndian";
u.defaults[2] ??= "ieee";
u.defaults[3] ??= "%LF;";
for (let count = 1; ; count++) {
if (q.kind === 0) do yield; while (q.kind === 0);
q.seenLine = q.line;
if (q.kind === 4) return;
if (count === 1) u.writeByteOrderMark(undefined);
u.frame = new Frame_0(undefined, 0, 1);
{
u.site = 1;
if (q.kind === 0) do yield; while (q.kind === 0);
q.seenLine = q.line;
if (!(q.name === "feed" && (q.namespace === "" || q.namespace === undefined))) u.missing();
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
u.enter(true);
{
u.site = 2;
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
{
u.site = 3;
let count_4 = 0;
const frame_5 = u.frame;
while (true) {
if (q.kind === 0) do yield; while (q.kind === 0);
q.seenLine = q.line;
const present_6 = q.name === "message" && (q.namespace === "" || q.namespace === undefined);
if (!present_6 && count_4 >= 0) break;
u.frame = new Frame_0(frame_5, base + 1, ++count_4);
const message_children_9 = { slot0: new Slot_8("body", false), slot1: new Slot_8("length", false) };
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
u.enter(present_6);
{
u.site = 4;
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
{
u.site = 5;
if (q.kind === 0) do yield; while (q.kind === 0);
q.seenLine = q.line;
const present_10 = q.name === "length" && (q.namespace === "" || q.namespace === undefined);
if (present_10 && q.kind !== 3) u.leaf("unsignedShort");
let length_11;
const length_13 = new Item_12("length", undefined, undefined, undefined);
message_children_9.slot1.add(u, length_13);
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
writeComputedInteger_18(out, computed_17, length_13, message_children_9, length_13);
if (present_10) q.shift();
message_children_9.slot1.close(u);
}
{
u.site = 6;
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
}
{
u.site = 7;
if (q.kind === 0) do yield; while (q.kind === 0);
q.seenLine = q.line;
if (!(q.name === "type" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const type_19 = typeof q.value === "string" ? q.value : u.leaf("string");
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
textWriter_21.write(t, type_19, 1, fill_3, undefined);
q.shift();
}
{
u.site = 8;
if (q.kind === 0) do yield; while (q.kind === 0);
q.seenLine = q.line;
if (!(q.name === "body" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const body_23 = new Item_12("body", true, undefined, undefined);
body_23.valueLength = new Span_24(out, "body", undefined);
body_23.contentLength = new Span_24(out, "body", undefined);
message_children_9.slot0.add(u, body_23);
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
u.enter(true);
const box_27 = new Box_26(out, "body", "bytes", undefined);
body_23.contentLength.open();
box_27.limit(() => (value_25(u, child_14(u, message_children_9.slot1, undefined), "length", 1)), body_23.contentLength);
body_23.valueLength.open();
{
u.site = 9;
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
if (q.kind === 0) do yield; while (q.kind === 0);
q.seenLine = q.line;
let branch_28;
if (q.name === "order" && (q.namespace === "" || q.namespace === undefined)) branch_28 = 0; else
if (q.name === "trade" && (q.namespace === "" || q.namespace === undefined)) branch_28 = 1; else
if (q.name === "cancel" && (q.namespace === "" || q.namespace === undefined)) branch_28 = 2; else u.noBranch(["order", "trade", "cancel"]);
switch (branch_28) {
case 0: {
{
u.site = 10;
if (q.kind === 0) do yield; while (q.kind === 0);
q.seenLine = q.line;
if (!(q.name === "order" && (q.namespace === "" || q.namespace === undefined))) u.missing();
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
u.enter(true);
{
u.site = 11;
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
{
u.site = 12;
if (q.kind === 0) do yield; while (q.kind === 0);
q.seenLine = q.line;
if (!(q.name === "time" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const time_30 = typeof q.value === "bigint" && q.value >= 0n && q.value <= 18446744073709551615n ? q.value : u.bigIntegerLeaf("unsignedLong");
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
int64_32(t, time_30, false);
q.shift();
}
{
u.site = 13;
if (q.kind === 0) do yield; while (q.kind === 0);
q.seenLine = q.line;
if (!(q.name === "orderId" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const orderId_33 = typeof q.value === "bigint" && q.value >= 0n && q.value <= 18446744073709551615n ? q.value : u.bigIntegerLeaf("unsignedLong");
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
int64_32(t, orderId_33, false);
q.shift();
}
{
u.site = 14;
if (q.kind === 0) do yield; while (q.kind === 0);
q.seenLine = q.line;
if (!(q.name === "symbol" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const symbol_34 = typeof q.value === "string" ? q.value : u.leaf("string");
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
textWriter_35.write(t, symbol_34, 6, fill_3, undefined);
q.shift();
}
{
u.site = 15;
if (q.kind === 0) do yield; while (q.kind === 0);
q.seenLine = q.line;
if (!(q.name === "side" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const side_36 = Number.isInteger(q.value) && q.value >= 0 && q.value <= 255 ? q.value : u.integerLeaf("unsignedByte", 255);
integer_38(t, side_36, 1, false, false);
q.shift();
}
{
u.site = 16;
if (q.kind === 0) do yield; while (q.kind === 0);
q.seenLine = q.line;
if (!(q.name === "timeInForce" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const timeInForce_39 = Number.isInteger(q.value) && q.value >= 0 && q.value <= 255 ? q.value : u.integerLeaf("unsignedByte", 255);
integer_38(t, timeInForce_39, 3, false, false);
q.shift();
}
{
u.site = 17;
if (q.kind === 0) do yield; while (q.kind === 0);
q.seenLine = q.line;
if (!(q.name === "venue" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const venue_40 = Number.isInteger(q.value) && q.value >= 0 && q.value <= 255 ? q.value : u.integerLeaf("unsignedByte", 255);
integer_38(t, venue_40, 4, false, false);
q.shift();
}
{
u.site = 18;
if (q.kind === 0) do yield; while (q.kind === 0);
q.seenLine = q.line;
if (!(q.name === "quantity" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const quantity_41 = Number.isInteger(q.value) && q.value >= 0 && q.value <= 4294967295 ? q.value : u.integerLeaf("unsignedInt", 4294967295);
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
t.int32(quantity_41, false);
q.shift();
}
{
u.site = 19;
if (q.kind === 0) do yield; while (q.kind === 0);
q.seenLine = q.line;
if (!(q.name === "price" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const price_43 = Number.isInteger(q.value) && q.value >= (-2147483648) && q.value <= 2147483647 ? q.value : u.integerLeaf("int", 2147483647);
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
t.int32(price_43, false);
q.shift();
}
}
u.site = 20;
if (q.kind === 0) do yield; while (q.kind === 0);
q.seenLine = q.line;
if (q.kind !== 2) u.unexpected();
q.shift();
}
break;
}
case 1: {
{
u.site = 21;
if (q.kind === 0) do yield; while (q.kind === 0);
q.seenLine = q.line;
if (!(q.name === "trade" && (q.namespace === "" || q.namespace === undefined))) u.missing();
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
u.enter(true);
{
u.site = 22;
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
{
u.site = 23;
if (q.kind === 0) do yield; while (q.kind === 0);
q.seenLine = q.line;
if (!(q.name === "time" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const time_45 = typeof q.value === "bigint" && q.value >= 0n && q.value <= 18446744073709551615n ? q.value : u.bigIntegerLeaf("unsignedLong");
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
int64_32(t, time_45, false);
q.shift();
}
{
u.site = 24;
if (q.kind === 0) do yield; while (q.kind === 0);
q.seenLine = q.line;
if (!(q.name === "orderId" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const orderId_46 = typeof q.value === "bigint" && q.value >= 0n && q.value <= 18446744073709551615n ? q.value : u.bigIntegerLeaf("unsignedLong");
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
int64_32(t, orderId_46, false);
q.shift();
}
{
u.site = 25;
if (q.kind === 0) do yield; while (q.kind === 0);
q.seenLine = q.line;
if (!(q.name === "symbol" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const symbol_47 = typeof q.value === "string" ? q.value : u.leaf("string");
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
textWriter_35.write(t, symbol_47, 6, fill_3, undefined);
q.shift();
}
{
u.site = 26;
if (q.kind === 0) do yield; while (q.kind === 0);
q.seenLine = q.line;
if (!(q.name === "condition" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const condition_48 = Number.isInteger(q.value) && q.value >= 0 && q.value <= 255 ? q.value : u.integerLeaf("unsignedByte", 255);
integer_38(t, condition_48, 4, false, false);
q.shift();
}
{
u.site = 27;
if (q.kind === 0) do yield; while (q.kind === 0);
q.seenLine = q.line;
if (!(q.name === "venue" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const venue_49 = Number.isInteger(q.value) && q.value >= 0 && q.value <= 255 ? q.value : u.integerLeaf("unsignedByte", 255);
integer_38(t, venue_49, 4, false, false);
q.shift();
}
{
u.site = 28;
if (q.kind === 0) do yield; while (q.kind === 0);
q.seenLine = q.line;
if (!(q.name === "quantity" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const quantity_50 = Number.isInteger(q.value) && q.value >= 0 && q.value <= 4294967295 ? q.value : u.integerLeaf("unsignedInt", 4294967295);
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
t.int32(quantity_50, false);
q.shift();
}
{
u.site = 29;
if (q.kind === 0) do yield; while (q.kind === 0);
q.seenLine = q.line;
if (!(q.name === "price" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const price_51 = Number.isInteger(q.value) && q.value >= (-2147483648) && q.value <= 2147483647 ? q.value : u.integerLeaf("int", 2147483647);
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
t.int32(price_51, false);
q.shift();
}
{
u.site = 30;
if (q.kind === 0) do yield; while (q.kind === 0);
q.seenLine = q.line;
if (!(q.name === "tradeId" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const tradeId_52 = Number.isInteger(q.value) && q.value >= 0 && q.value <= 4294967295 ? q.value : u.integerLeaf("unsignedInt", 4294967295);
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
t.int32(tradeId_52, false);
q.shift();
}
}
u.site = 31;
if (q.kind === 0) do yield; while (q.kind === 0);
q.seenLine = q.line;
if (q.kind !== 2) u.unexpected();
q.shift();
}
break;
}
case 2: {
{
u.site = 32;
if (q.kind === 0) do yield; while (q.kind === 0);
q.seenLine = q.line;
if (!(q.name === "cancel" && (q.namespace === "" || q.namespace === undefined))) u.missing();
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
u.enter(true);
{
u.site = 33;
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
{
u.site = 34;
if (q.kind === 0) do yield; while (q.kind === 0);
q.seenLine = q.line;
if (!(q.name === "time" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const time_54 = typeof q.value === "bigint" && q.value >= 0n && q.value <= 18446744073709551615n ? q.value : u.bigIntegerLeaf("unsignedLong");
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
int64_32(t, time_54, false);
q.shift();
}
{
u.site = 35;
if (q.kind === 0) do yield; while (q.kind === 0);
q.seenLine = q.line;
if (!(q.name === "orderId" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const orderId_55 = typeof q.value === "bigint" && q.value >= 0n && q.value <= 18446744073709551615n ? q.value : u.bigIntegerLeaf("unsignedLong");
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
int64_32(t, orderId_55, false);
q.shift();
}
{
u.site = 36;
if (q.kind === 0) do yield; while (q.kind === 0);
q.seenLine = q.line;
if (!(q.name === "quantity" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const quantity_56 = Number.isInteger(q.value) && q.value >= 0 && q.value <= 4294967295 ? q.value : u.integerLeaf("unsignedInt", 4294967295);
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
t.int32(quantity_56, false);
q.shift();
}
}
u.site = 37;
if (q.kind === 0) do yield; while (q.kind === 0);
q.seenLine = q.line;
if (q.kind !== 2) u.unexpected();
q.shift();
}
break;
}
}
}
u.site = 38;
if (q.kind === 0) do yield; while (q.kind === 0);
q.seenLine = q.line;
if (q.kind !== 2) u.unexpected();
body_23.valueLength.close();
box_27.close(fill_3);
body_23.contentLength.close();
q.shift();
message_children_9.slot0.close(u);
}
}
u.site = 39;
if (q.kind === 0) do yield; while (q.kind === 0);
q.seenLine = q.line;
if (q.kind !== 2) u.unexpected();
q.shift();
u.frame = frame_5;
u.site = 3;
}
}
}
u.site = 40;
if (q.kind === 0) do yield; while (q.kind === 0);
q.seenLine = q.line;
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
