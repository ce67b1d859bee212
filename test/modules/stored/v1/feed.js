// Written by `dfdl compile`. Change the schema, and not this file.
/* eslint-disable */
import { openModule } from "dfdl-stream/runtime";

const stored = {
version: 1,
elements: { "root": { "name": "feed", "namespace": "", "prefix": "", "type": "complex", "isArray": false, "nillable": false, "key": "feed", "mayBeAbsent": false, "hidden": false, "size": 27, "content": 5 }, "contents": [[{ "name": "time", "namespace": "", "prefix": "", "type": "unsignedLong", "isArray": false, "nillable": false, "key": "time", "mayBeAbsent": false, "hidden": false, "size": 1 }, { "name": "orderId", "namespace": "", "prefix": "", "type": "unsignedLong", "isArray": false, "nillable": false, "key": "orderId", "mayBeAbsent": false, "hidden": false, "size": 1 }, { "name": "symbol", "namespace": "", "prefix": "", "type": "string", "isArray": false, "nillable": false, "key": "symbol", "mayBeAbsent": false, "hidden": false, "size": 1 }, { "name": "side", "namespace": "", "prefix": "", "type": "unsignedByte", "isArray": false, "nillable": false, "key": "side", "mayBeAbsent": false, "hidden": false, "size": 1 }, { "name": "timeInForce", "namespace": "", "prefix": "", "type": "unsignedByte", "isArray": false, "nillable": false, "key": "timeInForce", "mayBeAbsent": false, "hidden": false, "size": 1 }, { "name": "venue", "namespace": "", "prefix": "", "type": "unsignedByte", "isArray": false, "nillable": false, "key": "venue", "mayBeAbsent": false, "hidden": false, "size": 1 }, { "name": "quantity", "namespace": "", "prefix": "", "type": "unsignedInt", "isArray": false, "nillable": false, "key": "quantity", "mayBeAbsent": false, "hidden": false, "size": 1 }, { "name": "price", "namespace": "", "prefix": "", "type": "int", "isArray": false, "nillable": false, "key": "price", "mayBeAbsent": false, "hidden": false, "size": 1 }], [{ "name": "time", "namespace": "", "prefix": "", "type": "unsignedLong", "isArray": false, "nillable": false, "key": "time", "mayBeAbsent": false, "hidden": false, "size": 1 }, { "name": "orderId", "namespace": "", "prefix": "", "type": "unsignedLong", "isArray": false, "nillable": false, "key": "orderId", "mayBeAbsent": false, "hidden": false, "size": 1 }, { "name": "symbol", "namespace": "", "prefix": "", "type": "string", "isArray": false, "nillable": false, "key": "symbol", "mayBeAbsent": false, "hidden": false, "size": 1 }, { "name": "condition", "namespace": "", "prefix": "", "type": "unsignedByte", "isArray": false, "nillable": false, "key": "condition", "mayBeAbsent": false, "hidden": false, "size": 1 }, { "name": "venue", "namespace": "", "prefix": "", "type": "unsignedByte", "isArray": false, "nillable": false, "key": "venue", "mayBeAbsent": false, "hidden": false, "size": 1 }, { "name": "quantity", "namespace": "", "prefix": "", "type": "unsignedInt", "isArray": false, "nillable": false, "key": "quantity", "mayBeAbsent": false, "hidden": false, "size": 1 }, { "name": "price", "namespace": "", "prefix": "", "type": "int", "isArray": false, "nillable": false, "key": "price", "mayBeAbsent": false, "hidden": false, "size": 1 }, { "name": "tradeId", "namespace": "", "prefix": "", "type": "unsignedInt", "isArray": false, "nillable": false, "key": "tradeId", "mayBeAbsent": false, "hidden": false, "size": 1 }], [{ "name": "time", "namespace": "", "prefix": "", "type": "unsignedLong", "isArray": false, "nillable": false, "key": "time", "mayBeAbsent": false, "hidden": false, "size": 1 }, { "name": "orderId", "namespace": "", "prefix": "", "type": "unsignedLong", "isArray": false, "nillable": false, "key": "orderId", "mayBeAbsent": false, "hidden": false, "size": 1 }, { "name": "quantity", "namespace": "", "prefix": "", "type": "unsignedInt", "isArray": false, "nillable": false, "key": "quantity", "mayBeAbsent": false, "hidden": false, "size": 1 }], [{ "name": "order", "namespace": "", "prefix": "", "type": "complex", "isArray": false, "nillable": false, "key": "order", "mayBeAbsent": true, "hidden": false, "size": 9, "content": 0 }, { "name": "trade", "namespace": "", "prefix": "", "type": "complex", "isArray": false, "nillable": false, "key": "trade", "mayBeAbsent": true, "hidden": false, "size": 9, "content": 1 }, { "name": "cancel", "namespace": "", "prefix": "", "type": "complex", "isArray": false, "nillable": false, "key": "cancel", "mayBeAbsent": true, "hidden": false, "size": 4, "content": 2 }], [{ "name": "length", "namespace": "", "prefix": "", "type": "unsignedShort", "isArray": false, "nillable": false, "key": "length", "mayBeAbsent": true, "hidden": false, "size": 1 }, { "name": "type", "namespace": "", "prefix": "", "type": "string", "isArray": false, "nillable": false, "key": "type", "mayBeAbsent": false, "hidden": false, "size": 1 }, { "name": "body", "namespace": "", "prefix": "", "type": "complex", "isArray": false, "nillable": false, "key": "body", "mayBeAbsent": false, "hidden": false, "size": 23, "content": 3 }], [{ "name": "message", "namespace": "", "prefix": "", "type": "complex", "isArray": true, "nillable": false, "key": "message", "mayBeAbsent": true, "hidden": false, "size": 26, "content": 4 }]] },
variables: [{ "name": "encoding", "namespace": "http://www.ogf.org/dfdl/dfdl-1.0/", "type": "string", "external": true }, { "name": "byteOrder", "namespace": "http://www.ogf.org/dfdl/dfdl-1.0/", "type": "string", "external": true }, { "name": "binaryFloatRep", "namespace": "http://www.ogf.org/dfdl/dfdl-1.0/", "type": "string", "external": true }, { "name": "outputNewLine", "namespace": "http://www.ogf.org/dfdl/dfdl-1.0/", "type": "string", "external": true }],
warnings: [],
parsers: [[{ "records": [0], "objects": false, "validate": true, "repeat": true, "general": true }, function (rt, plugIns) {
"use strict";
const { fn } = rt;
const scope_0 = rt.Scope.empty;
const coding_37 = rt.factories.coding({ "encoding": "US-ASCII", "utf16Width": "fixed", "encodingErrorPolicy": "replace", "bitOrder": "mostSignificantBitFirst", "aligned": true }, plugIns);
const text_38 = rt.factories.text({ "coding": coding_37 }, plugIns);
const table_39 = text_38.coding.charset.table;
const text_64 = rt.factories.text({ "coding": coding_37, "padCharacter": "%SP;", "justification": "left", "numeric": false }, plugIns);
const strings_65 = new rt.ShortStrings(text_64, 6);
return { sites: [["LEFT_OVER_DATA", "data is left over", "feed.dfdl.xsd", 19], ["INVALID_OCCURRENCES", "an occurrence of an unbounded array consumes no data", "feed.dfdl.xsd", 22], ["EXPRESSION_FAILED", "", "feed.dfdl.xsd", 22], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 30], ["ASSERTION_FAILED", "the discriminator \"{ fn:true() }\" failed", "feed.dfdl.xsd", 36], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 40], ["EXPRESSION_FAILED", "", "feed.dfdl.xsd", 41], ["INVALID_LENGTH", "its length goes past the end of what encloses it", "feed.dfdl.xsd", 41], ["EXPRESSION_FAILED", "", "feed.dfdl.xsd", 44], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 57], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 58], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 59], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 61], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 62], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 63], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 64], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 65], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 71], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 72], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 73], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 74], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 75], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 76], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 77], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 78], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 84], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 85], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 86], ["NO_MATCHING_BRANCH", "no branch of the choice has the key", "feed.dfdl.xsd", 44], ["UNEXPECTED_END", "the element's length", "feed.dfdl.xsd", 41], ["EXPRESSION_FAILED", "an occurrence of message", "feed.dfdl.xsd", 22], ["LEFT_OVER_DATA", "a message consumes no data, so data is left over", "feed.dfdl.xsd", 19]], arrayDepth: 1, textEncoding: undefined, run: function* parse(p, repeat) {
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
let feed_2;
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
let message_16;
const message_kept_17 = { kept0: undefined, kept1: undefined };
q.add(8, undefined);
{
if (r.pos + 16 > r.end && r.mayGrow()) do yield; while (r.pos + 16 > r.end && r.mayGrow());
{
const pos_22 = r.pos, left_23 = r.end - pos_22, at_24 = pos_22 >>> 3, bytes_25 = r.bytes, view_26 = r.view;
if (left_23 < 16) { p.fail(r, 3, 2, 16); break attempt_13; }
let length_27;
length_27 = view_26.getUint16(at_24 + 0 + 0, false);
r.pos = pos_22 + 16;
message_kept_17.kept1 = length_27;
q.add(18, length_27);
}
{
const top_30 = marks.top;
parsed_28: {
failed_29: {
break parsed_28;
}
marks.top = top_30;
if (rt.holds(() => true)) marks.discriminate();
break attempt_13;
}
if (!(true)) { p.fail(r, 4, 1, undefined); break attempt_13; }
marks.discriminate();
}
if (r.pos + 8 > r.end && r.mayGrow()) do yield; while (r.pos + 8 > r.end && r.mayGrow());
{
const pos_31 = r.pos, left_32 = r.end - pos_31, at_33 = pos_31 >>> 3, bytes_34 = r.bytes, view_35 = r.view;
if (left_32 < 8) { p.fail(r, 5, 3, 8); break attempt_13; }
let type_36;
type_36 = String.fromCharCode(table_39[bytes_34[at_33 + 0]]);
if (table_39[bytes_34[at_33 + 0]] === 0xfffd) p.replaced(r, 3, 8, text_38.coding, true);
r.pos = pos_31 + 8;
message_kept_17.kept0 = type_36;
q.add(26, type_36);
}
{
let body_40;
let length_41;
try { length_41 = ((message_kept_17.kept1 ?? rt.retained.valueless(message_kept_17.kept1, "length", undefined))); } catch (error) { p.fault(r, 6, 4, error); break attempt_13; }
const bits_42 = length_41 * 8;
q.add(32, undefined);
const outerLimit_47 = r.limit, limit_48 = r.position + bits_42;
if (limit_48 > outerLimit_47) { p.fail(r, 7, 4); break attempt_13; }
r.setLimit(limit_48);
{
let key_49;
try { key_49 = ((message_kept_17.kept0 ?? rt.retained.valueless(message_kept_17.kept0, "type", undefined))); } catch (error) { p.fault(r, 8, 4, error); break attempt_13; }
switch (key_49) {
case "O": {
let order_51;
q.add(40, undefined);
{
if (r.pos + 248 > r.end && r.mayGrow()) do yield; while (r.pos + 248 > r.end && r.mayGrow());
{
const pos_56 = r.pos, left_57 = r.end - pos_56, at_58 = pos_56 >>> 3, bytes_59 = r.bytes, view_60 = r.view;
if (left_57 < 64) { p.fail(r, 9, 6, 64); break attempt_13; }
let time_61;
time_61 = view_60.getBigUint64(at_58 + 0, false);
r.pos = pos_56 + 64;
q.add(50, time_61);
if (left_57 < 128) { p.fail(r, 10, 7, 64); break attempt_13; }
let orderId_62;
orderId_62 = view_60.getBigUint64(at_58 + 8, false);
r.pos = pos_56 + 128;
q.add(58, orderId_62);
if (left_57 < 176) { p.fail(r, 11, 8, 48); break attempt_13; }
let symbol_63;
symbol_63 = strings_65.at(r, view_60, at_58 + 16);
if (r.hasReplaced && symbol_63.includes("\ufffd")) p.replaced(r, 8, 48, text_64.coding, true);
r.pos = pos_56 + 176;
q.add(66, symbol_63);
if (left_57 < 177) { p.fail(r, 12, 9, 1); break attempt_13; }
let side_66;
side_66 = (view_60.getUint32(at_58 + 22) << 0) >>> 31;
r.pos = pos_56 + 177;
q.add(74, side_66);
if (left_57 < 180) { p.fail(r, 13, 10, 3); break attempt_13; }
let timeInForce_67;
timeInForce_67 = (view_60.getUint32(at_58 + 22) << 1) >>> 29;
r.pos = pos_56 + 180;
q.add(82, timeInForce_67);
if (left_57 < 184) { p.fail(r, 14, 11, 4); break attempt_13; }
let venue_68;
venue_68 = (view_60.getUint32(at_58 + 22) << 4) >>> 28;
r.pos = pos_56 + 184;
q.add(90, venue_68);
if (left_57 < 216) { p.fail(r, 15, 12, 32); break attempt_13; }
let quantity_69;
quantity_69 = view_60.getUint32(at_58 + 23 + 0, false);
r.pos = pos_56 + 216;
q.add(98, quantity_69);
if (left_57 < 248) { p.fail(r, 16, 13, 32); break attempt_13; }
let price_70;
price_70 = view_60.getInt32(at_58 + 27 + 0, false);
r.pos = pos_56 + 248;
q.add(106, price_70);
}
order_51 = true;
}
q.add(41, undefined);
break;
}
case "T": {
let trade_71;
q.add(112, undefined);
{
if (r.pos + 280 > r.end && r.mayGrow()) do yield; while (r.pos + 280 > r.end && r.mayGrow());
{
const pos_76 = r.pos, left_77 = r.end - pos_76, at_78 = pos_76 >>> 3, bytes_79 = r.bytes, view_80 = r.view;
if (left_77 < 64) { p.fail(r, 17, 15, 64); break attempt_13; }
let time_81;
time_81 = view_80.getBigUint64(at_78 + 0, false);
r.pos = pos_76 + 64;
q.add(122, time_81);
if (left_77 < 128) { p.fail(r, 18, 16, 64); break attempt_13; }
let orderId_82;
orderId_82 = view_80.getBigUint64(at_78 + 8, false);
r.pos = pos_76 + 128;
q.add(130, orderId_82);
if (left_77 < 176) { p.fail(r, 19, 17, 48); break attempt_13; }
let symbol_83;
symbol_83 = strings_65.at(r, view_80, at_78 + 16);
if (r.hasReplaced && symbol_83.includes("\ufffd")) p.replaced(r, 17, 48, text_64.coding, true);
r.pos = pos_76 + 176;
q.add(138, symbol_83);
if (left_77 < 180) { p.fail(r, 20, 18, 4); break attempt_13; }
let condition_84;
condition_84 = (view_80.getUint32(at_78 + 22) << 0) >>> 28;
r.pos = pos_76 + 180;
q.add(146, condition_84);
if (left_77 < 184) { p.fail(r, 21, 19, 4); break attempt_13; }
let venue_85;
venue_85 = (view_80.getUint32(at_78 + 22) << 4) >>> 28;
r.pos = pos_76 + 184;
q.add(154, venue_85);
if (left_77 < 216) { p.fail(r, 22, 20, 32); break attempt_13; }
let quantity_86;
quantity_86 = view_80.getUint32(at_78 + 23 + 0, false);
r.pos = pos_76 + 216;
q.add(162, quantity_86);
if (left_77 < 248) { p.fail(r, 23, 21, 32); break attempt_13; }
let price_87;
price_87 = view_80.getInt32(at_78 + 27 + 0, false);
r.pos = pos_76 + 248;
q.add(170, price_87);
if (left_77 < 280) { p.fail(r, 24, 22, 32); break attempt_13; }
let tradeId_88;
tradeId_88 = view_80.getUint32(at_78 + 31 + 0, false);
r.pos = pos_76 + 280;
q.add(178, tradeId_88);
}
trade_71 = true;
}
q.add(113, undefined);
break;
}
case "C": {
let cancel_89;
q.add(184, undefined);
{
if (r.pos + 160 > r.end && r.mayGrow()) do yield; while (r.pos + 160 > r.end && r.mayGrow());
{
const pos_94 = r.pos, left_95 = r.end - pos_94, at_96 = pos_94 >>> 3, bytes_97 = r.bytes, view_98 = r.view;
if (left_95 < 64) { p.fail(r, 25, 24, 64); break attempt_13; }
let time_99;
time_99 = view_98.getBigUint64(at_96 + 0, false);
r.pos = pos_94 + 64;
q.add(194, time_99);
if (left_95 < 128) { p.fail(r, 26, 25, 64); break attempt_13; }
let orderId_100;
orderId_100 = view_98.getBigUint64(at_96 + 8, false);
r.pos = pos_94 + 128;
q.add(202, orderId_100);
if (left_95 < 160) { p.fail(r, 27, 26, 32); break attempt_13; }
let quantity_101;
quantity_101 = view_98.getUint32(at_96 + 16 + 0, false);
r.pos = pos_94 + 160;
q.add(210, quantity_101);
}
cancel_89 = true;
}
q.add(185, undefined);
break;
}
default: { p.fail(r, 28, 4, String(key_49)); break attempt_13; }
}
body_40 = true;
}
if (r.position !== limit_48) { let skipped_102;
if ((skipped_102 = r.skipTo(limit_48)) === (-2)) do yield; while ((skipped_102 = r.skipTo(limit_48)) === (-2));
if (skipped_102 < 0) { p.fail(r, 29, 4, limit_48 - r.position, bits_42); break attempt_13; } }
r.setLimit(outerLimit_47);
q.add(33, undefined);
}
message_16 = true;
}
q.add(9, undefined);
const zero_15 = false;
marks.top = mark_12;
if (message_16 !== undefined) {  count_7++; }
continue array_8;
}
if (false || !p.back(r, 30, 1, mark_12)) return false;
}
break;
}
if (count_7 === 0) q.add(11, undefined);
}
feed_2 = true;
}
q.add(1, undefined);
if (!repeat) {
let end_1;
if ((end_1 = p.atEnd()) === (-2)) do yield; while ((end_1 = p.atEnd()) === (-2));
if (end_1 < 0) { p.fail(r, 0, 0); return false; }
return true;
}
if (r.position === start) { p.fail(r, 31, 0); return false; }
}
} };
}], [{ "records": [0], "objects": true, "repeat": false, "validate": false }, function (rt, plugIns) {
"use strict";
const { fn } = rt;
const scope_0 = rt.Scope.empty;
const coding_41 = rt.factories.coding({ "encoding": "US-ASCII", "utf16Width": "fixed", "encodingErrorPolicy": "replace", "bitOrder": "mostSignificantBitFirst", "aligned": true }, plugIns);
const text_42 = rt.factories.text({ "coding": coding_41 }, plugIns);
const table_43 = text_42.coding.charset.table;
const text_79 = rt.factories.text({ "coding": coding_41, "padCharacter": "%SP;", "justification": "left", "numeric": false }, plugIns);
const strings_80 = new rt.ShortStrings(text_79, 6);
return { sites: [["LEFT_OVER_DATA", "data is left over", "feed.dfdl.xsd", 19], ["INVALID_OCCURRENCES", "an occurrence of an unbounded array consumes no data", "feed.dfdl.xsd", 22], ["EXPRESSION_FAILED", "", "feed.dfdl.xsd", 22], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 30], ["ASSERTION_FAILED", "the discriminator \"{ fn:true() }\" failed", "feed.dfdl.xsd", 36], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 40], ["EXPRESSION_FAILED", "", "feed.dfdl.xsd", 41], ["INVALID_LENGTH", "its length goes past the end of what encloses it", "feed.dfdl.xsd", 41], ["EXPRESSION_FAILED", "", "feed.dfdl.xsd", 44], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 57], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 58], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 59], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 61], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 62], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 63], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 64], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 65], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 71], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 72], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 73], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 74], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 75], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 76], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 77], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 78], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 84], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 85], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 86], ["NO_MATCHING_BRANCH", "no branch of the choice has the key", "feed.dfdl.xsd", 44], ["UNEXPECTED_END", "the element's length", "feed.dfdl.xsd", 41], ["EXPRESSION_FAILED", "an occurrence of message", "feed.dfdl.xsd", 22]], arrayDepth: 1, textEncoding: undefined, run: function* parse(p) {
const r = p.data;
const { events: q, marks, variables, index } = p;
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
nothing_15: {
attempt_14: {
let message_17;
const message_kept_18 = { kept0: undefined, kept1: undefined };
{
let length_23, type_24, body_25;
if (r.pos + 16 > r.end && r.mayGrow()) do yield; while (r.pos + 16 > r.end && r.mayGrow());
{
const pos_26 = r.pos, left_27 = r.end - pos_26, at_28 = pos_26 >>> 3, bytes_29 = r.bytes, view_30 = r.view;
if (left_27 < 16) { p.fail(r, 3, 2, 16); break attempt_14; }
let length_31;
length_31 = view_30.getUint16(at_28 + 0 + 0, false);
r.pos = pos_26 + 16;
message_kept_18.kept1 = length_31;
length_23 = length_31;
}
{
const top_34 = marks.top;
parsed_32: {
failed_33: {
break parsed_32;
}
marks.top = top_34;
if (rt.holds(() => true)) marks.discriminate();
break attempt_14;
}
if (!(true)) { p.fail(r, 4, 1, undefined); break attempt_14; }
marks.discriminate();
}
if (r.pos + 8 > r.end && r.mayGrow()) do yield; while (r.pos + 8 > r.end && r.mayGrow());
{
const pos_35 = r.pos, left_36 = r.end - pos_35, at_37 = pos_35 >>> 3, bytes_38 = r.bytes, view_39 = r.view;
if (left_36 < 8) { p.fail(r, 5, 3, 8); break attempt_14; }
let type_40;
type_40 = String.fromCharCode(table_43[bytes_38[at_37 + 0]]);
if (table_43[bytes_38[at_37 + 0]] === 0xfffd) p.replaced(r, 3, 8, text_42.coding, true);
r.pos = pos_35 + 8;
message_kept_18.kept0 = type_40;
type_24 = type_40;
}
{
let body_44;
let length_45;
try { length_45 = ((message_kept_18.kept1 ?? rt.retained.valueless(message_kept_18.kept1, "length", undefined))); } catch (error) { p.fault(r, 6, 4, error); break attempt_14; }
const bits_46 = length_45 * 8;
const outerLimit_51 = r.limit, limit_52 = r.position + bits_46;
if (limit_52 > outerLimit_51) { p.fail(r, 7, 4); break attempt_14; }
r.setLimit(limit_52);
{
let order_53, trade_54, cancel_55;
let key_56;
try { key_56 = ((message_kept_18.kept0 ?? rt.retained.valueless(message_kept_18.kept0, "type", undefined))); } catch (error) { p.fault(r, 8, 4, error); break attempt_14; }
switch (key_56) {
case "O": {
let order_58;
{
let time_63, orderId_64, symbol_65, side_66, timeInForce_67, venue_68, quantity_69, price_70;
if (r.pos + 248 > r.end && r.mayGrow()) do yield; while (r.pos + 248 > r.end && r.mayGrow());
{
const pos_71 = r.pos, left_72 = r.end - pos_71, at_73 = pos_71 >>> 3, bytes_74 = r.bytes, view_75 = r.view;
if (left_72 < 64) { p.fail(r, 9, 6, 64); break attempt_14; }
let time_76;
time_76 = view_75.getBigUint64(at_73 + 0, false);
r.pos = pos_71 + 64;
time_63 = time_76;
if (left_72 < 128) { p.fail(r, 10, 7, 64); break attempt_14; }
let orderId_77;
orderId_77 = view_75.getBigUint64(at_73 + 8, false);
r.pos = pos_71 + 128;
orderId_64 = orderId_77;
if (left_72 < 176) { p.fail(r, 11, 8, 48); break attempt_14; }
let symbol_78;
symbol_78 = strings_80.at(r, view_75, at_73 + 16);
if (r.hasReplaced && symbol_78.includes("\ufffd")) p.replaced(r, 8, 48, text_79.coding, true);
r.pos = pos_71 + 176;
symbol_65 = symbol_78;
if (left_72 < 177) { p.fail(r, 12, 9, 1); break attempt_14; }
let side_81;
side_81 = (view_75.getUint32(at_73 + 22) << 0) >>> 31;
r.pos = pos_71 + 177;
side_66 = side_81;
if (left_72 < 180) { p.fail(r, 13, 10, 3); break attempt_14; }
let timeInForce_82;
timeInForce_82 = (view_75.getUint32(at_73 + 22) << 1) >>> 29;
r.pos = pos_71 + 180;
timeInForce_67 = timeInForce_82;
if (left_72 < 184) { p.fail(r, 14, 11, 4); break attempt_14; }
let venue_83;
venue_83 = (view_75.getUint32(at_73 + 22) << 4) >>> 28;
r.pos = pos_71 + 184;
venue_68 = venue_83;
if (left_72 < 216) { p.fail(r, 15, 12, 32); break attempt_14; }
let quantity_84;
quantity_84 = view_75.getUint32(at_73 + 23 + 0, false);
r.pos = pos_71 + 216;
quantity_69 = quantity_84;
if (left_72 < 248) { p.fail(r, 16, 13, 32); break attempt_14; }
let price_85;
price_85 = view_75.getInt32(at_73 + 27 + 0, false);
r.pos = pos_71 + 248;
price_70 = price_85;
}
order_58 = { "time": time_63, "orderId": orderId_64, "symbol": symbol_65, "side": side_66, "timeInForce": timeInForce_67, "venue": venue_68, "quantity": quantity_69, "price": price_70 };
}
order_53 = order_58;
break;
}
case "T": {
let trade_86;
{
let time_91, orderId_92, symbol_93, condition_94, venue_95, quantity_96, price_97, tradeId_98;
if (r.pos + 280 > r.end && r.mayGrow()) do yield; while (r.pos + 280 > r.end && r.mayGrow());
{
const pos_99 = r.pos, left_100 = r.end - pos_99, at_101 = pos_99 >>> 3, bytes_102 = r.bytes, view_103 = r.view;
if (left_100 < 64) { p.fail(r, 17, 15, 64); break attempt_14; }
let time_104;
time_104 = view_103.getBigUint64(at_101 + 0, false);
r.pos = pos_99 + 64;
time_91 = time_104;
if (left_100 < 128) { p.fail(r, 18, 16, 64); break attempt_14; }
let orderId_105;
orderId_105 = view_103.getBigUint64(at_101 + 8, false);
r.pos = pos_99 + 128;
orderId_92 = orderId_105;
if (left_100 < 176) { p.fail(r, 19, 17, 48); break attempt_14; }
let symbol_106;
symbol_106 = strings_80.at(r, view_103, at_101 + 16);
if (r.hasReplaced && symbol_106.includes("\ufffd")) p.replaced(r, 17, 48, text_79.coding, true);
r.pos = pos_99 + 176;
symbol_93 = symbol_106;
if (left_100 < 180) { p.fail(r, 20, 18, 4); break attempt_14; }
let condition_107;
condition_107 = (view_103.getUint32(at_101 + 22) << 0) >>> 28;
r.pos = pos_99 + 180;
condition_94 = condition_107;
if (left_100 < 184) { p.fail(r, 21, 19, 4); break attempt_14; }
let venue_108;
venue_108 = (view_103.getUint32(at_101 + 22) << 4) >>> 28;
r.pos = pos_99 + 184;
venue_95 = venue_108;
if (left_100 < 216) { p.fail(r, 22, 20, 32); break attempt_14; }
let quantity_109;
quantity_109 = view_103.getUint32(at_101 + 23 + 0, false);
r.pos = pos_99 + 216;
quantity_96 = quantity_109;
if (left_100 < 248) { p.fail(r, 23, 21, 32); break attempt_14; }
let price_110;
price_110 = view_103.getInt32(at_101 + 27 + 0, false);
r.pos = pos_99 + 248;
price_97 = price_110;
if (left_100 < 280) { p.fail(r, 24, 22, 32); break attempt_14; }
let tradeId_111;
tradeId_111 = view_103.getUint32(at_101 + 31 + 0, false);
r.pos = pos_99 + 280;
tradeId_98 = tradeId_111;
}
trade_86 = { "time": time_91, "orderId": orderId_92, "symbol": symbol_93, "condition": condition_94, "venue": venue_95, "quantity": quantity_96, "price": price_97, "tradeId": tradeId_98 };
}
trade_54 = trade_86;
break;
}
case "C": {
let cancel_112;
{
let time_117, orderId_118, quantity_119;
if (r.pos + 160 > r.end && r.mayGrow()) do yield; while (r.pos + 160 > r.end && r.mayGrow());
{
const pos_120 = r.pos, left_121 = r.end - pos_120, at_122 = pos_120 >>> 3, bytes_123 = r.bytes, view_124 = r.view;
if (left_121 < 64) { p.fail(r, 25, 24, 64); break attempt_14; }
let time_125;
time_125 = view_124.getBigUint64(at_122 + 0, false);
r.pos = pos_120 + 64;
time_117 = time_125;
if (left_121 < 128) { p.fail(r, 26, 25, 64); break attempt_14; }
let orderId_126;
orderId_126 = view_124.getBigUint64(at_122 + 8, false);
r.pos = pos_120 + 128;
orderId_118 = orderId_126;
if (left_121 < 160) { p.fail(r, 27, 26, 32); break attempt_14; }
let quantity_127;
quantity_127 = view_124.getUint32(at_122 + 16 + 0, false);
r.pos = pos_120 + 160;
quantity_119 = quantity_127;
}
cancel_112 = { "time": time_117, "orderId": orderId_118, "quantity": quantity_119 };
}
cancel_55 = cancel_112;
break;
}
default: { p.fail(r, 28, 4, String(key_56)); break attempt_14; }
}
body_44 = order_53 !== undefined ? ({ "order": order_53 }) : trade_54 !== undefined ? ({ "trade": trade_54 }) : { "cancel": cancel_55 };
}
if (r.position !== limit_52) { let skipped_128;
if ((skipped_128 = r.skipTo(limit_52)) === (-2)) do yield; while ((skipped_128 = r.skipTo(limit_52)) === (-2));
if (skipped_128 < 0) { p.fail(r, 29, 4, limit_52 - r.position, bits_46); break attempt_14; } }
r.setLimit(outerLimit_51);
body_25 = body_44;
}
message_17 = { "length": length_23, "type": type_24, "body": body_25 };
}
const zero_16 = false;
marks.top = mark_13;
if (message_17 !== undefined) { message_7.push(message_17); count_8++; }
continue array_9;
}
if (false || !p.back(r, 30, 1, mark_13)) return false;
}
break;
}
}
feed_2 = { "message": message_7 };
}
q.add(4, feed_2);
let end_1;
if ((end_1 = p.atEnd()) === (-2)) do yield; while ((end_1 = p.atEnd()) === (-2));
if (end_1 < 0) { p.fail(r, 0, 0); return false; }
return true;
} };
}], [{ "records": [0], "objects": false, "validate": true, "positions": true, "repeat": true, "general": true }, function (rt, plugIns) {
"use strict";
const { fn } = rt;
const scope_0 = rt.Scope.empty;
const coding_28 = rt.factories.coding({ "encoding": "US-ASCII", "utf16Width": "fixed", "encodingErrorPolicy": "replace", "bitOrder": "mostSignificantBitFirst", "aligned": true }, plugIns);
const text_29 = rt.factories.text({ "coding": coding_28 }, plugIns);
const table_30 = text_29.coding.charset.table;
const text_53 = rt.factories.text({ "coding": coding_28, "padCharacter": "%SP;", "justification": "left", "numeric": false }, plugIns);
const strings_54 = new rt.ShortStrings(text_53, 6);
return { sites: [["LEFT_OVER_DATA", "data is left over", "feed.dfdl.xsd", 19], ["INVALID_OCCURRENCES", "an occurrence of an unbounded array consumes no data", "feed.dfdl.xsd", 22], ["EXPRESSION_FAILED", "", "feed.dfdl.xsd", 22], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 30], ["ASSERTION_FAILED", "the discriminator \"{ fn:true() }\" failed", "feed.dfdl.xsd", 36], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 40], ["EXPRESSION_FAILED", "", "feed.dfdl.xsd", 41], ["INVALID_LENGTH", "its length goes past the end of what encloses it", "feed.dfdl.xsd", 41], ["EXPRESSION_FAILED", "", "feed.dfdl.xsd", 44], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 57], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 58], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 59], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 61], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 62], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 63], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 64], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 65], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 71], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 72], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 73], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 74], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 75], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 76], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 77], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 78], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 84], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 85], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 86], ["NO_MATCHING_BRANCH", "no branch of the choice has the key", "feed.dfdl.xsd", 44], ["UNEXPECTED_END", "the element's length", "feed.dfdl.xsd", 41], ["EXPRESSION_FAILED", "an occurrence of message", "feed.dfdl.xsd", 22], ["LEFT_OVER_DATA", "a message consumes no data, so data is left over", "feed.dfdl.xsd", 19]], arrayDepth: 1, textEncoding: undefined, run: function* parse(p, repeat) {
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
let feed_2;
const from_105 = r.position;
p.spans.mark(r, 0, "open", from_105, undefined);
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
let message_16;
const from_104 = r.position;
p.spans.mark(r, 1, "open", from_104, index[1]);
const message_kept_17 = { kept0: undefined, kept1: undefined };
q.add(8, undefined);
{
{
let length_22;
const from_23 = r.position;
p.spans.mark(r, 2, "open", from_23, undefined);
if (r.pos + 16 > r.end) do { if (p.lacks(r, 3, 2, 16)) break attempt_13; yield; } while (r.pos + 16 > r.end);
p.spans.content(r, 2, 16, undefined);
length_22 = r.view.getUint16((r.pos >>> 3) + 0, false);
r.pos += 16;
message_kept_17.kept1 = length_22;
q.add(18, length_22);
p.spans.mark(r, 2, "close", from_23, undefined);
}
{
const top_26 = marks.top;
parsed_24: {
failed_25: {
break parsed_24;
}
marks.top = top_26;
if (rt.holds(() => true)) marks.discriminate();
break attempt_13;
}
if (!(true)) { p.fail(r, 4, 1, undefined); break attempt_13; }
marks.discriminate();
}
{
let type_27;
const from_31 = r.position;
p.spans.mark(r, 3, "open", from_31, undefined);
if (r.pos + 8 > r.end) do { if (p.lacks(r, 5, 3, 8)) break attempt_13; yield; } while (r.pos + 8 > r.end);
p.spans.content(r, 3, 8, text_29);
type_27 = String.fromCharCode(table_30[r.bytes[(r.pos >>> 3)]]);
if (table_30[r.bytes[(r.pos >>> 3)]] === 0xfffd) p.replaced(r, 3, 8, text_29.coding, true);
r.pos += 8;
message_kept_17.kept0 = type_27;
q.add(26, type_27);
p.spans.mark(r, 3, "close", from_31, undefined);
}
{
let body_32;
const from_103 = r.position;
p.spans.mark(r, 4, "open", from_103, undefined);
let length_33;
try { length_33 = ((message_kept_17.kept1 ?? rt.retained.valueless(message_kept_17.kept1, "length", undefined))); } catch (error) { p.fault(r, 6, 4, error); break attempt_13; }
const bits_34 = length_33 * 8;
q.add(32, undefined);
const outerLimit_39 = r.limit, limit_40 = r.position + bits_34;
if (limit_40 > outerLimit_39) { p.fail(r, 7, 4); break attempt_13; }
r.setLimit(limit_40);
{
let key_41;
try { key_41 = ((message_kept_17.kept0 ?? rt.retained.valueless(message_kept_17.kept0, "type", undefined))); } catch (error) { p.fault(r, 8, 4, error); break attempt_13; }
switch (key_41) {
case "O": {
let order_43;
const from_66 = r.position;
p.spans.mark(r, 5, "open", from_66, undefined);
q.add(40, undefined);
{
{
let time_48;
const from_49 = r.position;
p.spans.mark(r, 6, "open", from_49, undefined);
if (r.pos + 64 > r.end) do { if (p.lacks(r, 9, 6, 64)) break attempt_13; yield; } while (r.pos + 64 > r.end);
p.spans.content(r, 6, 64, undefined);
time_48 = r.view.getBigUint64((r.pos >>> 3), false);
r.pos += 64;
q.add(50, time_48);
p.spans.mark(r, 6, "close", from_49, undefined);
}
{
let orderId_50;
const from_51 = r.position;
p.spans.mark(r, 7, "open", from_51, undefined);
if (r.pos + 64 > r.end) do { if (p.lacks(r, 10, 7, 64)) break attempt_13; yield; } while (r.pos + 64 > r.end);
p.spans.content(r, 7, 64, undefined);
orderId_50 = r.view.getBigUint64((r.pos >>> 3), false);
r.pos += 64;
q.add(58, orderId_50);
p.spans.mark(r, 7, "close", from_51, undefined);
}
{
let symbol_52;
const from_55 = r.position;
p.spans.mark(r, 8, "open", from_55, undefined);
if (r.pos + 48 > r.end) do { if (p.lacks(r, 11, 8, 48)) break attempt_13; yield; } while (r.pos + 48 > r.end);
p.spans.content(r, 8, 48, text_53);
symbol_52 = strings_54.at(r, r.view, (r.pos >>> 3));
if (r.hasReplaced && symbol_52.includes("\ufffd")) p.replaced(r, 8, 48, text_53.coding, true);
r.pos += 48;
q.add(66, symbol_52);
p.spans.mark(r, 8, "close", from_55, undefined);
}
{
let side_56;
const from_57 = r.position;
p.spans.mark(r, 9, "open", from_57, undefined);
if (r.pos + 1 > r.end) do { if (p.lacks(r, 12, 9, 1)) break attempt_13; yield; } while (r.pos + 1 > r.end);
p.spans.content(r, 9, 1, undefined);
side_56 = (r.view.getUint32((r.pos >>> 3)) << 0) >>> 31;
r.pos += 1;
q.add(74, side_56);
p.spans.mark(r, 9, "close", from_57, undefined);
}
{
let timeInForce_58;
const from_59 = r.position;
p.spans.mark(r, 10, "open", from_59, undefined);
if (r.pos + 3 > r.end) do { if (p.lacks(r, 13, 10, 3)) break attempt_13; yield; } while (r.pos + 3 > r.end);
p.spans.content(r, 10, 3, undefined);
timeInForce_58 = (r.view.getUint32((r.pos >>> 3)) << 1) >>> 29;
r.pos += 3;
q.add(82, timeInForce_58);
p.spans.mark(r, 10, "close", from_59, undefined);
}
{
let venue_60;
const from_61 = r.position;
p.spans.mark(r, 11, "open", from_61, undefined);
if (r.pos + 4 > r.end) do { if (p.lacks(r, 14, 11, 4)) break attempt_13; yield; } while (r.pos + 4 > r.end);
p.spans.content(r, 11, 4, undefined);
venue_60 = (r.view.getUint32((r.pos >>> 3)) << 4) >>> 28;
r.pos += 4;
q.add(90, venue_60);
p.spans.mark(r, 11, "close", from_61, undefined);
}
{
let quantity_62;
const from_63 = r.position;
p.spans.mark(r, 12, "open", from_63, undefined);
if (r.pos + 32 > r.end) do { if (p.lacks(r, 15, 12, 32)) break attempt_13; yield; } while (r.pos + 32 > r.end);
p.spans.content(r, 12, 32, undefined);
quantity_62 = r.view.getUint32((r.pos >>> 3) + 0, false);
r.pos += 32;
q.add(98, quantity_62);
p.spans.mark(r, 12, "close", from_63, undefined);
}
{
let price_64;
const from_65 = r.position;
p.spans.mark(r, 13, "open", from_65, undefined);
if (r.pos + 32 > r.end) do { if (p.lacks(r, 16, 13, 32)) break attempt_13; yield; } while (r.pos + 32 > r.end);
p.spans.content(r, 13, 32, undefined);
price_64 = r.view.getInt32((r.pos >>> 3) + 0, false);
r.pos += 32;
q.add(106, price_64);
p.spans.mark(r, 13, "close", from_65, undefined);
}
order_43 = true;
}
q.add(41, undefined);
p.spans.mark(r, 5, "close", from_66, undefined);
break;
}
case "T": {
let trade_67;
const from_88 = r.position;
p.spans.mark(r, 14, "open", from_88, undefined);
q.add(112, undefined);
{
{
let time_72;
const from_73 = r.position;
p.spans.mark(r, 15, "open", from_73, undefined);
if (r.pos + 64 > r.end) do { if (p.lacks(r, 17, 15, 64)) break attempt_13; yield; } while (r.pos + 64 > r.end);
p.spans.content(r, 15, 64, undefined);
time_72 = r.view.getBigUint64((r.pos >>> 3), false);
r.pos += 64;
q.add(122, time_72);
p.spans.mark(r, 15, "close", from_73, undefined);
}
{
let orderId_74;
const from_75 = r.position;
p.spans.mark(r, 16, "open", from_75, undefined);
if (r.pos + 64 > r.end) do { if (p.lacks(r, 18, 16, 64)) break attempt_13; yield; } while (r.pos + 64 > r.end);
p.spans.content(r, 16, 64, undefined);
orderId_74 = r.view.getBigUint64((r.pos >>> 3), false);
r.pos += 64;
q.add(130, orderId_74);
p.spans.mark(r, 16, "close", from_75, undefined);
}
{
let symbol_76;
const from_77 = r.position;
p.spans.mark(r, 17, "open", from_77, undefined);
if (r.pos + 48 > r.end) do { if (p.lacks(r, 19, 17, 48)) break attempt_13; yield; } while (r.pos + 48 > r.end);
p.spans.content(r, 17, 48, text_53);
symbol_76 = strings_54.at(r, r.view, (r.pos >>> 3));
if (r.hasReplaced && symbol_76.includes("\ufffd")) p.replaced(r, 17, 48, text_53.coding, true);
r.pos += 48;
q.add(138, symbol_76);
p.spans.mark(r, 17, "close", from_77, undefined);
}
{
let condition_78;
const from_79 = r.position;
p.spans.mark(r, 18, "open", from_79, undefined);
if (r.pos + 4 > r.end) do { if (p.lacks(r, 20, 18, 4)) break attempt_13; yield; } while (r.pos + 4 > r.end);
p.spans.content(r, 18, 4, undefined);
condition_78 = (r.view.getUint32((r.pos >>> 3)) << 0) >>> 28;
r.pos += 4;
q.add(146, condition_78);
p.spans.mark(r, 18, "close", from_79, undefined);
}
{
let venue_80;
const from_81 = r.position;
p.spans.mark(r, 19, "open", from_81, undefined);
if (r.pos + 4 > r.end) do { if (p.lacks(r, 21, 19, 4)) break attempt_13; yield; } while (r.pos + 4 > r.end);
p.spans.content(r, 19, 4, undefined);
venue_80 = (r.view.getUint32((r.pos >>> 3)) << 4) >>> 28;
r.pos += 4;
q.add(154, venue_80);
p.spans.mark(r, 19, "close", from_81, undefined);
}
{
let quantity_82;
const from_83 = r.position;
p.spans.mark(r, 20, "open", from_83, undefined);
if (r.pos + 32 > r.end) do { if (p.lacks(r, 22, 20, 32)) break attempt_13; yield; } while (r.pos + 32 > r.end);
p.spans.content(r, 20, 32, undefined);
quantity_82 = r.view.getUint32((r.pos >>> 3) + 0, false);
r.pos += 32;
q.add(162, quantity_82);
p.spans.mark(r, 20, "close", from_83, undefined);
}
{
let price_84;
const from_85 = r.position;
p.spans.mark(r, 21, "open", from_85, undefined);
if (r.pos + 32 > r.end) do { if (p.lacks(r, 23, 21, 32)) break attempt_13; yield; } while (r.pos + 32 > r.end);
p.spans.content(r, 21, 32, undefined);
price_84 = r.view.getInt32((r.pos >>> 3) + 0, false);
r.pos += 32;
q.add(170, price_84);
p.spans.mark(r, 21, "close", from_85, undefined);
}
{
let tradeId_86;
const from_87 = r.position;
p.spans.mark(r, 22, "open", from_87, undefined);
if (r.pos + 32 > r.end) do { if (p.lacks(r, 24, 22, 32)) break attempt_13; yield; } while (r.pos + 32 > r.end);
p.spans.content(r, 22, 32, undefined);
tradeId_86 = r.view.getUint32((r.pos >>> 3) + 0, false);
r.pos += 32;
q.add(178, tradeId_86);
p.spans.mark(r, 22, "close", from_87, undefined);
}
trade_67 = true;
}
q.add(113, undefined);
p.spans.mark(r, 14, "close", from_88, undefined);
break;
}
case "C": {
let cancel_89;
const from_100 = r.position;
p.spans.mark(r, 23, "open", from_100, undefined);
q.add(184, undefined);
{
{
let time_94;
const from_95 = r.position;
p.spans.mark(r, 24, "open", from_95, undefined);
if (r.pos + 64 > r.end) do { if (p.lacks(r, 25, 24, 64)) break attempt_13; yield; } while (r.pos + 64 > r.end);
p.spans.content(r, 24, 64, undefined);
time_94 = r.view.getBigUint64((r.pos >>> 3), false);
r.pos += 64;
q.add(194, time_94);
p.spans.mark(r, 24, "close", from_95, undefined);
}
{
let orderId_96;
const from_97 = r.position;
p.spans.mark(r, 25, "open", from_97, undefined);
if (r.pos + 64 > r.end) do { if (p.lacks(r, 26, 25, 64)) break attempt_13; yield; } while (r.pos + 64 > r.end);
p.spans.content(r, 25, 64, undefined);
orderId_96 = r.view.getBigUint64((r.pos >>> 3), false);
r.pos += 64;
q.add(202, orderId_96);
p.spans.mark(r, 25, "close", from_97, undefined);
}
{
let quantity_98;
const from_99 = r.position;
p.spans.mark(r, 26, "open", from_99, undefined);
if (r.pos + 32 > r.end) do { if (p.lacks(r, 27, 26, 32)) break attempt_13; yield; } while (r.pos + 32 > r.end);
p.spans.content(r, 26, 32, undefined);
quantity_98 = r.view.getUint32((r.pos >>> 3) + 0, false);
r.pos += 32;
q.add(210, quantity_98);
p.spans.mark(r, 26, "close", from_99, undefined);
}
cancel_89 = true;
}
q.add(185, undefined);
p.spans.mark(r, 23, "close", from_100, undefined);
break;
}
default: { p.fail(r, 28, 4, String(key_41)); break attempt_13; }
}
body_32 = true;
}
if (r.position !== limit_40) { const from_102 = r.position;
let skipped_101;
if ((skipped_101 = r.skipTo(limit_40)) === (-2)) do yield; while ((skipped_101 = r.skipTo(limit_40)) === (-2));
if (skipped_101 < 0) { p.fail(r, 29, 4, limit_40 - r.position, bits_34); break attempt_13; }
p.spans.framing(r, 4, "unused", from_102); }
r.setLimit(outerLimit_39);
q.add(33, undefined);
p.spans.mark(r, 4, "close", from_103, undefined);
}
message_16 = true;
}
q.add(9, undefined);
p.spans.mark(r, 1, "close", from_104, index[1]);
const zero_15 = false;
marks.top = mark_12;
if (message_16 !== undefined) {  count_7++; }
continue array_8;
}
if (false || !p.back(r, 30, 1, mark_12)) return false;
}
break;
}
if (count_7 === 0) q.add(11, undefined);
}
feed_2 = true;
}
q.add(1, undefined);
p.spans.mark(r, 0, "close", from_105, undefined);
if (!repeat) {
let end_1;
if ((end_1 = p.atEnd()) === (-2)) do yield; while ((end_1 = p.atEnd()) === (-2));
if (end_1 < 0) { p.fail(r, 0, 0); return false; }
return true;
}
if (r.position === start) { p.fail(r, 31, 0); return false; }
}
} };
}], [{ "records": [0], "objects": false, "validate": true, "recover": [1], "repeat": false }, function (rt, plugIns) {
"use strict";
const { fn } = rt;
const scope_0 = rt.Scope.empty;
const coding_43 = rt.factories.coding({ "encoding": "US-ASCII", "utf16Width": "fixed", "encodingErrorPolicy": "replace", "bitOrder": "mostSignificantBitFirst", "aligned": true }, plugIns);
const text_44 = rt.factories.text({ "coding": coding_43 }, plugIns);
const table_45 = text_44.coding.charset.table;
const text_70 = rt.factories.text({ "coding": coding_43, "padCharacter": "%SP;", "justification": "left", "numeric": false }, plugIns);
const strings_71 = new rt.ShortStrings(text_70, 6);
function* parse_body_139(p, r, scope, id, depth, message_kept_111) {
const { events: q, marks, variables, index } = p;
let result;
result = true;
return result;
}
function* parse_message_117(p, r, scope, id, depth, message_kept_111) {
const { events: q, marks, variables, index } = p;
let result;
{
if (r.pos + 16 > r.end && r.mayGrow()) do yield; while (r.pos + 16 > r.end && r.mayGrow());
{
const pos_118 = r.pos, left_119 = r.end - pos_118, at_120 = pos_118 >>> 3, bytes_121 = r.bytes, view_122 = r.view;
if (left_119 < 16) { p.fail(r, 3, id + 1, 16); return false; }
let length_123;
length_123 = view_122.getUint16(at_120 + 0 + 0, false);
r.pos = pos_118 + 16;
message_kept_111.kept1 = length_123;
}
{
}
if (r.pos + 8 > r.end && r.mayGrow()) do yield; while (r.pos + 8 > r.end && r.mayGrow());
{
const pos_124 = r.pos, left_125 = r.end - pos_124, at_126 = pos_124 >>> 3, bytes_127 = r.bytes, view_128 = r.view;
if (left_125 < 8) { p.fail(r, 5, id + 2, 8); return false; }
let type_129;
type_129 = rt.bits.hexBinary(r, 8);
r.pos = pos_124 + 8;
message_kept_111.kept0 = type_129;
}
{
let body_130;
let length_131;
try { length_131 = ((message_kept_111.kept1 ?? rt.retained.valueless(message_kept_111.kept1, "length", undefined))); } catch (error) { p.fault(r, 6, id + 3, error); return false; }
const bits_132 = length_131 * 8;
const outerLimit_137 = r.limit, limit_138 = r.position + bits_132;
if (limit_138 > outerLimit_137) { p.fail(r, 7, id + 3); return false; }
r.setLimit(limit_138);
if ((body_130 = yield* parse_body_139(p, r, scope_0, id + 3, depth + 0, message_kept_111)) === false) { body_130 = undefined; return false; }
if (r.position !== limit_138) { let skipped_140;
if ((skipped_140 = r.skipTo(limit_138)) === (-2)) do yield; while ((skipped_140 = r.skipTo(limit_138)) === (-2));
if (skipped_140 < 0) { p.fail(r, 29, id + 3, limit_138 - r.position, bits_132); return false; } }
r.setLimit(outerLimit_137);
}
}
result = true;
return result;
}
return { sites: [["LEFT_OVER_DATA", "data is left over", "feed.dfdl.xsd", 19], ["INVALID_OCCURRENCES", "an occurrence of an unbounded array consumes no data", "feed.dfdl.xsd", 22], ["EXPRESSION_FAILED", "", "feed.dfdl.xsd", 22], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 30], ["ASSERTION_FAILED", "the discriminator \"{ fn:true() }\" failed", "feed.dfdl.xsd", 36], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 40], ["EXPRESSION_FAILED", "", "feed.dfdl.xsd", 41], ["INVALID_LENGTH", "its length goes past the end of what encloses it", "feed.dfdl.xsd", 41], ["EXPRESSION_FAILED", "", "feed.dfdl.xsd", 44], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 57], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 58], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 59], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 61], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 62], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 63], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 64], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 65], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 71], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 72], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 73], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 74], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 75], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 76], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 77], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 78], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 84], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 85], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 86], ["NO_MATCHING_BRANCH", "no branch of the choice has the key", "feed.dfdl.xsd", 44], ["UNEXPECTED_END", "the element's length", "feed.dfdl.xsd", 41], ["UNEXPECTED_END", "the alignment fill", "feed.dfdl.xsd", 22], ["EXPRESSION_FAILED", "an occurrence of message", "feed.dfdl.xsd", 22]], arrayDepth: 1, textEncoding: undefined, run: function* parse(p) {
const r = p.data;
const { events: q, marks, variables, index } = p;
r.lsb = false;
if (variables.values[0] === undefined) {  variables.values[0] = "UTF-8"; }
if (variables.values[1] === undefined) {  variables.values[1] = "bigEndian"; }
if (variables.values[2] === undefined) {  variables.values[2] = "ieee"; }
if (variables.values[3] === undefined) {  variables.values[3] = "%LF;"; }
variables.start();
let feed_2;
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
let message_16;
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
const message_kept_23 = { kept0: undefined, kept1: undefined };
q.add(8, undefined);
{
if (r.pos + 16 > r.end && r.mayGrow()) do yield; while (r.pos + 16 > r.end && r.mayGrow());
{
const pos_28 = r.pos, left_29 = r.end - pos_28, at_30 = pos_28 >>> 3, bytes_31 = r.bytes, view_32 = r.view;
if (left_29 < 16) { p.fail(r, 3, 2, 16); break bad_20; }
let length_33;
length_33 = view_32.getUint16(at_30 + 0 + 0, false);
r.pos = pos_28 + 16;
message_kept_23.kept1 = length_33;
q.add(18, length_33);
}
{
const top_36 = marks.top;
parsed_34: {
failed_35: {
break parsed_34;
}
marks.top = top_36;
if (rt.holds(() => true)) marks.discriminate();
break bad_20;
}
if (!(true)) { p.fail(r, 4, 1, undefined); break bad_20; }
marks.discriminate();
}
if (r.pos + 8 > r.end && r.mayGrow()) do yield; while (r.pos + 8 > r.end && r.mayGrow());
{
const pos_37 = r.pos, left_38 = r.end - pos_37, at_39 = pos_37 >>> 3, bytes_40 = r.bytes, view_41 = r.view;
if (left_38 < 8) { p.fail(r, 5, 3, 8); break bad_20; }
let type_42;
type_42 = String.fromCharCode(table_45[bytes_40[at_39 + 0]]);
if (table_45[bytes_40[at_39 + 0]] === 0xfffd) p.replaced(r, 3, 8, text_44.coding, true);
r.pos = pos_37 + 8;
message_kept_23.kept0 = type_42;
q.add(26, type_42);
}
{
let body_46;
let length_47;
try { length_47 = ((message_kept_23.kept1 ?? rt.retained.valueless(message_kept_23.kept1, "length", undefined))); } catch (error) { p.fault(r, 6, 4, error); break bad_20; }
const bits_48 = length_47 * 8;
q.add(32, undefined);
const outerLimit_53 = r.limit, limit_54 = r.position + bits_48;
if (limit_54 > outerLimit_53) { p.fail(r, 7, 4); break bad_20; }
r.setLimit(limit_54);
{
let key_55;
try { key_55 = ((message_kept_23.kept0 ?? rt.retained.valueless(message_kept_23.kept0, "type", undefined))); } catch (error) { p.fault(r, 8, 4, error); break bad_20; }
switch (key_55) {
case "O": {
let order_57;
q.add(40, undefined);
{
if (r.pos + 248 > r.end && r.mayGrow()) do yield; while (r.pos + 248 > r.end && r.mayGrow());
{
const pos_62 = r.pos, left_63 = r.end - pos_62, at_64 = pos_62 >>> 3, bytes_65 = r.bytes, view_66 = r.view;
if (left_63 < 64) { p.fail(r, 9, 6, 64); break bad_20; }
let time_67;
time_67 = view_66.getBigUint64(at_64 + 0, false);
r.pos = pos_62 + 64;
q.add(50, time_67);
if (left_63 < 128) { p.fail(r, 10, 7, 64); break bad_20; }
let orderId_68;
orderId_68 = view_66.getBigUint64(at_64 + 8, false);
r.pos = pos_62 + 128;
q.add(58, orderId_68);
if (left_63 < 176) { p.fail(r, 11, 8, 48); break bad_20; }
let symbol_69;
symbol_69 = strings_71.at(r, view_66, at_64 + 16);
if (r.hasReplaced && symbol_69.includes("\ufffd")) p.replaced(r, 8, 48, text_70.coding, true);
r.pos = pos_62 + 176;
q.add(66, symbol_69);
if (left_63 < 177) { p.fail(r, 12, 9, 1); break bad_20; }
let side_72;
side_72 = (view_66.getUint32(at_64 + 22) << 0) >>> 31;
r.pos = pos_62 + 177;
q.add(74, side_72);
if (left_63 < 180) { p.fail(r, 13, 10, 3); break bad_20; }
let timeInForce_73;
timeInForce_73 = (view_66.getUint32(at_64 + 22) << 1) >>> 29;
r.pos = pos_62 + 180;
q.add(82, timeInForce_73);
if (left_63 < 184) { p.fail(r, 14, 11, 4); break bad_20; }
let venue_74;
venue_74 = (view_66.getUint32(at_64 + 22) << 4) >>> 28;
r.pos = pos_62 + 184;
q.add(90, venue_74);
if (left_63 < 216) { p.fail(r, 15, 12, 32); break bad_20; }
let quantity_75;
quantity_75 = view_66.getUint32(at_64 + 23 + 0, false);
r.pos = pos_62 + 216;
q.add(98, quantity_75);
if (left_63 < 248) { p.fail(r, 16, 13, 32); break bad_20; }
let price_76;
price_76 = view_66.getInt32(at_64 + 27 + 0, false);
r.pos = pos_62 + 248;
q.add(106, price_76);
}
order_57 = true;
}
q.add(41, undefined);
break;
}
case "T": {
let trade_77;
q.add(112, undefined);
{
if (r.pos + 280 > r.end && r.mayGrow()) do yield; while (r.pos + 280 > r.end && r.mayGrow());
{
const pos_82 = r.pos, left_83 = r.end - pos_82, at_84 = pos_82 >>> 3, bytes_85 = r.bytes, view_86 = r.view;
if (left_83 < 64) { p.fail(r, 17, 15, 64); break bad_20; }
let time_87;
time_87 = view_86.getBigUint64(at_84 + 0, false);
r.pos = pos_82 + 64;
q.add(122, time_87);
if (left_83 < 128) { p.fail(r, 18, 16, 64); break bad_20; }
let orderId_88;
orderId_88 = view_86.getBigUint64(at_84 + 8, false);
r.pos = pos_82 + 128;
q.add(130, orderId_88);
if (left_83 < 176) { p.fail(r, 19, 17, 48); break bad_20; }
let symbol_89;
symbol_89 = strings_71.at(r, view_86, at_84 + 16);
if (r.hasReplaced && symbol_89.includes("\ufffd")) p.replaced(r, 17, 48, text_70.coding, true);
r.pos = pos_82 + 176;
q.add(138, symbol_89);
if (left_83 < 180) { p.fail(r, 20, 18, 4); break bad_20; }
let condition_90;
condition_90 = (view_86.getUint32(at_84 + 22) << 0) >>> 28;
r.pos = pos_82 + 180;
q.add(146, condition_90);
if (left_83 < 184) { p.fail(r, 21, 19, 4); break bad_20; }
let venue_91;
venue_91 = (view_86.getUint32(at_84 + 22) << 4) >>> 28;
r.pos = pos_82 + 184;
q.add(154, venue_91);
if (left_83 < 216) { p.fail(r, 22, 20, 32); break bad_20; }
let quantity_92;
quantity_92 = view_86.getUint32(at_84 + 23 + 0, false);
r.pos = pos_82 + 216;
q.add(162, quantity_92);
if (left_83 < 248) { p.fail(r, 23, 21, 32); break bad_20; }
let price_93;
price_93 = view_86.getInt32(at_84 + 27 + 0, false);
r.pos = pos_82 + 248;
q.add(170, price_93);
if (left_83 < 280) { p.fail(r, 24, 22, 32); break bad_20; }
let tradeId_94;
tradeId_94 = view_86.getUint32(at_84 + 31 + 0, false);
r.pos = pos_82 + 280;
q.add(178, tradeId_94);
}
trade_77 = true;
}
q.add(113, undefined);
break;
}
case "C": {
let cancel_95;
q.add(184, undefined);
{
if (r.pos + 160 > r.end && r.mayGrow()) do yield; while (r.pos + 160 > r.end && r.mayGrow());
{
const pos_100 = r.pos, left_101 = r.end - pos_100, at_102 = pos_100 >>> 3, bytes_103 = r.bytes, view_104 = r.view;
if (left_101 < 64) { p.fail(r, 25, 24, 64); break bad_20; }
let time_105;
time_105 = view_104.getBigUint64(at_102 + 0, false);
r.pos = pos_100 + 64;
q.add(194, time_105);
if (left_101 < 128) { p.fail(r, 26, 25, 64); break bad_20; }
let orderId_106;
orderId_106 = view_104.getBigUint64(at_102 + 8, false);
r.pos = pos_100 + 128;
q.add(202, orderId_106);
if (left_101 < 160) { p.fail(r, 27, 26, 32); break bad_20; }
let quantity_107;
quantity_107 = view_104.getUint32(at_102 + 16 + 0, false);
r.pos = pos_100 + 160;
q.add(210, quantity_107);
}
cancel_95 = true;
}
q.add(185, undefined);
break;
}
default: { p.fail(r, 28, 4, String(key_55)); break bad_20; }
}
body_46 = true;
}
if (r.position !== limit_54) { let skipped_108;
if ((skipped_108 = r.skipTo(limit_54)) === (-2)) do yield; while ((skipped_108 = r.skipTo(limit_54)) === (-2));
if (skipped_108 < 0) { p.fail(r, 29, 4, limit_54 - r.position, bits_48); break bad_20; } }
r.setLimit(outerLimit_53);
q.add(33, undefined);
}
message_16 = true;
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
let value_109;
const message_kept_111 = { kept0: undefined, kept1: undefined };
const skip_112 = -r.pos & 7;
if (r.pos + skip_112 > r.end) do { if (p.lacks(r, 30, 1, skip_112)) return false; yield; } while (r.pos + skip_112 > r.end);
r.pos += skip_112;
if ((value_109 = yield* parse_message_117(p, r, scope_0, 1, 1, message_kept_111)) === false) { value_109 = undefined; return false; }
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
if (message_16 !== undefined) {  count_7++; }
continue array_8;
}
if (false || !p.back(r, 31, 1, mark_12)) return false;
}
break;
}
if (count_7 === 0) q.add(11, undefined);
}
feed_2 = true;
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
const Slot_8 = rt.unparse.kept.Slot;
const Item_12 = rt.unparse.kept.Item;
const child_14 = rt.unparse.kept.child;
const length_15 = rt.unparse.kept.length;
const rule_16 = { "kind": "integer", "minBits": 1, "maxBits": 16 };
const shape_17 = { "unitBits": 1, "wholeBytes": false, "mayBeEmpty": false };
const writeWhenKnown_18 = rt.unparse.writeWhenKnown;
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
return { files: ["feed.dfdl.xsd"], sites: [[0, 19, 0], [0, 19, 0], [0, 21, 0], [0, 22, 1], [0, 28, 1], [0, 30, 2], [0, 33, 1], [0, 40, 3], [0, 41, 4], [0, 44, 4], [0, 45, 5], [0, 56, 5], [0, 57, 6], [0, 58, 7], [0, 59, 8], [0, 61, 9], [0, 62, 10], [0, 63, 11], [0, 64, 12], [0, 65, 13], [0, 45, 5], [0, 46, 14], [0, 70, 14], [0, 71, 15], [0, 72, 16], [0, 73, 17], [0, 74, 18], [0, 75, 19], [0, 76, 20], [0, 77, 21], [0, 78, 22], [0, 46, 14], [0, 47, 23], [0, 83, 23], [0, 84, 24], [0, 85, 25], [0, 86, 26], [0, 47, 23], [0, 41, 4], [0, 22, 1], [0, 19, 0]], run: function* unparse(u) {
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
if (!(q.name === "feed" && (q.namespace === "" || q.namespace === undefined))) u.missing();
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
const present_6 = q.name === "message" && (q.namespace === "" || q.namespace === undefined);
if (!present_6 && count_4 >= 0) break;
u.frame = new Frame_0(frame_5, base + 1, ++count_4);
const message_children_9 = { slot0: new Slot_8("body", false), slot1: new Slot_8("length", false) };
out.alignByte(fill_3);
u.enter(present_6);
{
u.site = 4;
out.alignByte(fill_3);
{
u.site = 5;
while (q.kind === 0) yield;
const present_10 = q.name === "length" && (q.namespace === "" || q.namespace === undefined);
if (present_10 && q.kind !== 3) u.leaf("unsignedShort");
let length_11;
const length_13 = new Item_12("length", undefined, undefined, undefined);
message_children_9.slot1.add(u, length_13);
out.alignByte(fill_3);
writeWhenKnown_18(out, shape_17, () => {
length_11 = fn.inRange((length_15(u, child_14(u, message_children_9.slot0, undefined), "body", "valueLength", "bytes")), 0, 65535, "xs:unsignedShort");
if (u.blocker !== undefined) return;
length_13.give(u, length_11);
}, 16, (tape, length) => { tape.int16(length_11, false); }, length_13, undefined);
if (present_10) q.shift();
message_children_9.slot1.close(u);
}
{
u.site = 6;
out.alignByte(fill_3);
}
{
u.site = 7;
while (q.kind === 0) yield;
if (!(q.name === "type" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const type_19 = typeof q.value === "string" ? q.value : u.leaf("string");
out.alignByte(fill_3);
out.alignByte(fill_3);
textWriter_21.write(t, type_19, 1, fill_3, undefined);
q.shift();
}
{
u.site = 8;
while (q.kind === 0) yield;
if (!(q.name === "body" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const body_23 = new Item_12("body", true, undefined, undefined);
body_23.valueLength = new Span_24(out, "body", undefined);
body_23.contentLength = new Span_24(out, "body", undefined);
message_children_9.slot0.add(u, body_23);
out.alignByte(fill_3);
u.enter(true);
const box_27 = new Box_26(out, "body", "bytes", undefined);
body_23.contentLength.open();
box_27.limit(() => (value_25(u, child_14(u, message_children_9.slot1, undefined), "length", 1)), body_23.contentLength);
body_23.valueLength.open();
{
u.site = 9;
out.alignByte(fill_3);
while (q.kind === 0) yield;
let branch_28;
if (q.name === "order" && (q.namespace === "" || q.namespace === undefined)) branch_28 = 0; else
if (q.name === "trade" && (q.namespace === "" || q.namespace === undefined)) branch_28 = 1; else
if (q.name === "cancel" && (q.namespace === "" || q.namespace === undefined)) branch_28 = 2; else u.noBranch(["order", "trade", "cancel"]);
switch (branch_28) {
case 0: {
{
u.site = 10;
while (q.kind === 0) yield;
if (!(q.name === "order" && (q.namespace === "" || q.namespace === undefined))) u.missing();
out.alignByte(fill_3);
u.enter(true);
{
u.site = 11;
out.alignByte(fill_3);
{
u.site = 12;
while (q.kind === 0) yield;
if (!(q.name === "time" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const time_30 = typeof q.value === "bigint" && q.value >= 0n && q.value <= 18446744073709551615n ? q.value : u.leaf("unsignedLong");
out.alignByte(fill_3);
int64_32(t, time_30, false);
q.shift();
}
{
u.site = 13;
while (q.kind === 0) yield;
if (!(q.name === "orderId" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const orderId_33 = typeof q.value === "bigint" && q.value >= 0n && q.value <= 18446744073709551615n ? q.value : u.leaf("unsignedLong");
out.alignByte(fill_3);
int64_32(t, orderId_33, false);
q.shift();
}
{
u.site = 14;
while (q.kind === 0) yield;
if (!(q.name === "symbol" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const symbol_34 = typeof q.value === "string" ? q.value : u.leaf("string");
out.alignByte(fill_3);
out.alignByte(fill_3);
textWriter_35.write(t, symbol_34, 6, fill_3, undefined);
q.shift();
}
{
u.site = 15;
while (q.kind === 0) yield;
if (!(q.name === "side" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const side_36 = Number.isInteger(q.value) && q.value >= 0 && q.value <= 255 ? q.value : u.leaf("unsignedByte");
integer_38(t, side_36, 1, false, false);
q.shift();
}
{
u.site = 16;
while (q.kind === 0) yield;
if (!(q.name === "timeInForce" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const timeInForce_39 = Number.isInteger(q.value) && q.value >= 0 && q.value <= 255 ? q.value : u.leaf("unsignedByte");
integer_38(t, timeInForce_39, 3, false, false);
q.shift();
}
{
u.site = 17;
while (q.kind === 0) yield;
if (!(q.name === "venue" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const venue_40 = Number.isInteger(q.value) && q.value >= 0 && q.value <= 255 ? q.value : u.leaf("unsignedByte");
integer_38(t, venue_40, 4, false, false);
q.shift();
}
{
u.site = 18;
while (q.kind === 0) yield;
if (!(q.name === "quantity" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const quantity_41 = Number.isInteger(q.value) && q.value >= 0 && q.value <= 4294967295 ? q.value : u.leaf("unsignedInt");
out.alignByte(fill_3);
t.int32(quantity_41, false);
q.shift();
}
{
u.site = 19;
while (q.kind === 0) yield;
if (!(q.name === "price" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const price_43 = Number.isInteger(q.value) && q.value >= (-2147483648) && q.value <= 2147483647 ? q.value : u.leaf("int");
out.alignByte(fill_3);
t.int32(price_43, false);
q.shift();
}
}
u.site = 20;
while (q.kind === 0) yield;
if (q.kind !== 2) u.unexpected();
q.shift();
}
break;
}
case 1: {
{
u.site = 21;
while (q.kind === 0) yield;
if (!(q.name === "trade" && (q.namespace === "" || q.namespace === undefined))) u.missing();
out.alignByte(fill_3);
u.enter(true);
{
u.site = 22;
out.alignByte(fill_3);
{
u.site = 23;
while (q.kind === 0) yield;
if (!(q.name === "time" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const time_45 = typeof q.value === "bigint" && q.value >= 0n && q.value <= 18446744073709551615n ? q.value : u.leaf("unsignedLong");
out.alignByte(fill_3);
int64_32(t, time_45, false);
q.shift();
}
{
u.site = 24;
while (q.kind === 0) yield;
if (!(q.name === "orderId" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const orderId_46 = typeof q.value === "bigint" && q.value >= 0n && q.value <= 18446744073709551615n ? q.value : u.leaf("unsignedLong");
out.alignByte(fill_3);
int64_32(t, orderId_46, false);
q.shift();
}
{
u.site = 25;
while (q.kind === 0) yield;
if (!(q.name === "symbol" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const symbol_47 = typeof q.value === "string" ? q.value : u.leaf("string");
out.alignByte(fill_3);
out.alignByte(fill_3);
textWriter_35.write(t, symbol_47, 6, fill_3, undefined);
q.shift();
}
{
u.site = 26;
while (q.kind === 0) yield;
if (!(q.name === "condition" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const condition_48 = Number.isInteger(q.value) && q.value >= 0 && q.value <= 255 ? q.value : u.leaf("unsignedByte");
integer_38(t, condition_48, 4, false, false);
q.shift();
}
{
u.site = 27;
while (q.kind === 0) yield;
if (!(q.name === "venue" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const venue_49 = Number.isInteger(q.value) && q.value >= 0 && q.value <= 255 ? q.value : u.leaf("unsignedByte");
integer_38(t, venue_49, 4, false, false);
q.shift();
}
{
u.site = 28;
while (q.kind === 0) yield;
if (!(q.name === "quantity" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const quantity_50 = Number.isInteger(q.value) && q.value >= 0 && q.value <= 4294967295 ? q.value : u.leaf("unsignedInt");
out.alignByte(fill_3);
t.int32(quantity_50, false);
q.shift();
}
{
u.site = 29;
while (q.kind === 0) yield;
if (!(q.name === "price" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const price_51 = Number.isInteger(q.value) && q.value >= (-2147483648) && q.value <= 2147483647 ? q.value : u.leaf("int");
out.alignByte(fill_3);
t.int32(price_51, false);
q.shift();
}
{
u.site = 30;
while (q.kind === 0) yield;
if (!(q.name === "tradeId" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const tradeId_52 = Number.isInteger(q.value) && q.value >= 0 && q.value <= 4294967295 ? q.value : u.leaf("unsignedInt");
out.alignByte(fill_3);
t.int32(tradeId_52, false);
q.shift();
}
}
u.site = 31;
while (q.kind === 0) yield;
if (q.kind !== 2) u.unexpected();
q.shift();
}
break;
}
case 2: {
{
u.site = 32;
while (q.kind === 0) yield;
if (!(q.name === "cancel" && (q.namespace === "" || q.namespace === undefined))) u.missing();
out.alignByte(fill_3);
u.enter(true);
{
u.site = 33;
out.alignByte(fill_3);
{
u.site = 34;
while (q.kind === 0) yield;
if (!(q.name === "time" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const time_54 = typeof q.value === "bigint" && q.value >= 0n && q.value <= 18446744073709551615n ? q.value : u.leaf("unsignedLong");
out.alignByte(fill_3);
int64_32(t, time_54, false);
q.shift();
}
{
u.site = 35;
while (q.kind === 0) yield;
if (!(q.name === "orderId" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const orderId_55 = typeof q.value === "bigint" && q.value >= 0n && q.value <= 18446744073709551615n ? q.value : u.leaf("unsignedLong");
out.alignByte(fill_3);
int64_32(t, orderId_55, false);
q.shift();
}
{
u.site = 36;
while (q.kind === 0) yield;
if (!(q.name === "quantity" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const quantity_56 = Number.isInteger(q.value) && q.value >= 0 && q.value <= 4294967295 ? q.value : u.leaf("unsignedInt");
out.alignByte(fill_3);
t.int32(quantity_56, false);
q.shift();
}
}
u.site = 37;
while (q.kind === 0) yield;
if (q.kind !== 2) u.unexpected();
q.shift();
}
break;
}
}
}
u.site = 38;
while (q.kind === 0) yield;
if (q.kind !== 2) u.unexpected();
body_23.valueLength.close();
box_27.close(fill_3);
body_23.contentLength.close();
q.shift();
message_children_9.slot0.close(u);
}
}
u.site = 39;
while (q.kind === 0) yield;
if (q.kind !== 2) u.unexpected();
q.shift();
u.frame = frame_5;
u.site = 3;
}
}
}
u.site = 40;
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
