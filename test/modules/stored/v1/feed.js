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
const sites_102 = [["LEFT_OVER_DATA", "data is left over", "feed.dfdl.xsd", 19], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 30], ["ASSERTION_FAILED", "the discriminator \"{ fn:true() }\" failed", "feed.dfdl.xsd", 36], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 40], ["EXPRESSION_FAILED", "", "feed.dfdl.xsd", 41], ["INVALID_LENGTH", "its length goes past the end of what encloses it", "feed.dfdl.xsd", 41], ["EXPRESSION_FAILED", "", "feed.dfdl.xsd", 44], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 57], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 58], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 59], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 61], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 62], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 63], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 64], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 65], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 71], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 72], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 73], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 74], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 75], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 76], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 77], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 78], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 84], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 85], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 86], ["NO_MATCHING_BRANCH", "no branch of the choice has the key", "feed.dfdl.xsd", 44], ["UNEXPECTED_END", "the element's length", "feed.dfdl.xsd", 41], ["EXPRESSION_FAILED", "an occurrence of message", "feed.dfdl.xsd", 22], ["LEFT_OVER_DATA", "a message consumes no data, so data is left over", "feed.dfdl.xsd", 19]];
const scope_0 = rt.Scope.empty;
const coding_36 = rt.factories.coding({ "encoding": "US-ASCII", "utf16Width": "fixed", "encodingErrorPolicy": "replace", "bitOrder": "mostSignificantBitFirst", "aligned": true }, plugIns);
const text_37 = rt.factories.text({ "coding": coding_36 }, plugIns);
const table_38 = text_37.coding.charset.table;
const text_63 = rt.factories.text({ "coding": coding_36, "padCharacter": "%SP;", "justification": "left", "numeric": false }, plugIns);
const strings_64 = new rt.ShortStrings(text_63, 6);
return { sites: sites_102, arrayDepth: 1, textEncoding: undefined, run: function* parse(p, repeat) {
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
attempt_13: {
let message_15;
const message_kept_16 = { kept0: undefined, kept1: undefined };
q.add(8, undefined);
{
if (r.pos + 16 > r.end && r.mayGrow()) do yield; while (r.pos + 16 > r.end && r.mayGrow());
{
const pos_21 = r.pos, left_22 = r.end - pos_21, at_23 = pos_21 >>> 3, bytes_24 = r.bytes, view_25 = r.view;
if (left_22 < 16) { p.fail(r, 1, 2, 16); break attempt_13; }
let length_26;
length_26 = view_25.getUint16(at_23 + 0 + 0, false);
r.pos = pos_21 + 16;
message_kept_16.kept1 = length_26;
q.add(18, length_26);
}
{
const top_29 = marks.top;
parsed_27: {
failed_28: {
break parsed_27;
}
marks.top = top_29;
if (rt.holds(() => true)) marks.discriminate();
break attempt_13;
}
if (!(true)) { p.fail(r, 2, 1, undefined); break attempt_13; }
marks.discriminate();
}
if (r.pos + 8 > r.end && r.mayGrow()) do yield; while (r.pos + 8 > r.end && r.mayGrow());
{
const pos_30 = r.pos, left_31 = r.end - pos_30, at_32 = pos_30 >>> 3, bytes_33 = r.bytes, view_34 = r.view;
if (left_31 < 8) { p.fail(r, 3, 3, 8); break attempt_13; }
let type_35;
type_35 = String.fromCharCode(table_38[bytes_33[at_32 + 0]]);
if (table_38[bytes_33[at_32 + 0]] === 0xfffd) p.replaced(r, 3, 8, text_37.coding, true);
r.pos = pos_30 + 8;
message_kept_16.kept0 = type_35;
q.add(26, type_35);
}
{
let body_39;
let length_40;
try { length_40 = ((message_kept_16.kept1 ?? rt.retained.valueless(message_kept_16.kept1, "length", undefined))); } catch (error) { p.fault(r, 4, 4, error); break attempt_13; }
const bits_41 = length_40 * 8;
q.add(32, undefined);
const outerLimit_46 = r.limit, limit_47 = r.position + bits_41;
if (limit_47 > outerLimit_46) { p.fail(r, 5, 4); break attempt_13; }
r.setLimit(limit_47);
{
let key_48;
try { key_48 = ((message_kept_16.kept0 ?? rt.retained.valueless(message_kept_16.kept0, "type", undefined))); } catch (error) { p.fault(r, 6, 4, error); break attempt_13; }
switch (key_48) {
case "O": {
let order_50;
q.add(40, undefined);
{
if (r.pos + 248 > r.end && r.mayGrow()) do yield; while (r.pos + 248 > r.end && r.mayGrow());
{
const pos_55 = r.pos, left_56 = r.end - pos_55, at_57 = pos_55 >>> 3, bytes_58 = r.bytes, view_59 = r.view;
if (left_56 < 64) { p.fail(r, 7, 6, 64); break attempt_13; }
let time_60;
time_60 = view_59.getBigUint64(at_57 + 0, false);
r.pos = pos_55 + 64;
q.add(50, time_60);
if (left_56 < 128) { p.fail(r, 8, 7, 64); break attempt_13; }
let orderId_61;
orderId_61 = view_59.getBigUint64(at_57 + 8, false);
r.pos = pos_55 + 128;
q.add(58, orderId_61);
if (left_56 < 176) { p.fail(r, 9, 8, 48); break attempt_13; }
let symbol_62;
symbol_62 = strings_64.at(r, view_59, at_57 + 16);
if (r.hasReplaced && symbol_62.includes("\ufffd")) p.replaced(r, 8, 48, text_63.coding, true);
r.pos = pos_55 + 176;
q.add(66, symbol_62);
if (left_56 < 177) { p.fail(r, 10, 9, 1); break attempt_13; }
let side_65;
side_65 = (view_59.getUint32(at_57 + 22) << 0) >>> 31;
r.pos = pos_55 + 177;
q.add(74, side_65);
if (left_56 < 180) { p.fail(r, 11, 10, 3); break attempt_13; }
let timeInForce_66;
timeInForce_66 = (view_59.getUint32(at_57 + 22) << 1) >>> 29;
r.pos = pos_55 + 180;
q.add(82, timeInForce_66);
if (left_56 < 184) { p.fail(r, 12, 11, 4); break attempt_13; }
let venue_67;
venue_67 = (view_59.getUint32(at_57 + 22) << 4) >>> 28;
r.pos = pos_55 + 184;
q.add(90, venue_67);
if (left_56 < 216) { p.fail(r, 13, 12, 32); break attempt_13; }
let quantity_68;
quantity_68 = view_59.getUint32(at_57 + 23 + 0, false);
r.pos = pos_55 + 216;
q.add(98, quantity_68);
if (left_56 < 248) { p.fail(r, 14, 13, 32); break attempt_13; }
let price_69;
price_69 = view_59.getInt32(at_57 + 27 + 0, false);
r.pos = pos_55 + 248;
q.add(106, price_69);
}
order_50 = true;
}
q.add(41, undefined);
break;
}
case "T": {
let trade_70;
q.add(112, undefined);
{
if (r.pos + 280 > r.end && r.mayGrow()) do yield; while (r.pos + 280 > r.end && r.mayGrow());
{
const pos_75 = r.pos, left_76 = r.end - pos_75, at_77 = pos_75 >>> 3, bytes_78 = r.bytes, view_79 = r.view;
if (left_76 < 64) { p.fail(r, 15, 15, 64); break attempt_13; }
let time_80;
time_80 = view_79.getBigUint64(at_77 + 0, false);
r.pos = pos_75 + 64;
q.add(122, time_80);
if (left_76 < 128) { p.fail(r, 16, 16, 64); break attempt_13; }
let orderId_81;
orderId_81 = view_79.getBigUint64(at_77 + 8, false);
r.pos = pos_75 + 128;
q.add(130, orderId_81);
if (left_76 < 176) { p.fail(r, 17, 17, 48); break attempt_13; }
let symbol_82;
symbol_82 = strings_64.at(r, view_79, at_77 + 16);
if (r.hasReplaced && symbol_82.includes("\ufffd")) p.replaced(r, 17, 48, text_63.coding, true);
r.pos = pos_75 + 176;
q.add(138, symbol_82);
if (left_76 < 180) { p.fail(r, 18, 18, 4); break attempt_13; }
let condition_83;
condition_83 = (view_79.getUint32(at_77 + 22) << 0) >>> 28;
r.pos = pos_75 + 180;
q.add(146, condition_83);
if (left_76 < 184) { p.fail(r, 19, 19, 4); break attempt_13; }
let venue_84;
venue_84 = (view_79.getUint32(at_77 + 22) << 4) >>> 28;
r.pos = pos_75 + 184;
q.add(154, venue_84);
if (left_76 < 216) { p.fail(r, 20, 20, 32); break attempt_13; }
let quantity_85;
quantity_85 = view_79.getUint32(at_77 + 23 + 0, false);
r.pos = pos_75 + 216;
q.add(162, quantity_85);
if (left_76 < 248) { p.fail(r, 21, 21, 32); break attempt_13; }
let price_86;
price_86 = view_79.getInt32(at_77 + 27 + 0, false);
r.pos = pos_75 + 248;
q.add(170, price_86);
if (left_76 < 280) { p.fail(r, 22, 22, 32); break attempt_13; }
let tradeId_87;
tradeId_87 = view_79.getUint32(at_77 + 31 + 0, false);
r.pos = pos_75 + 280;
q.add(178, tradeId_87);
}
trade_70 = true;
}
q.add(113, undefined);
break;
}
case "C": {
let cancel_88;
q.add(184, undefined);
{
if (r.pos + 160 > r.end && r.mayGrow()) do yield; while (r.pos + 160 > r.end && r.mayGrow());
{
const pos_93 = r.pos, left_94 = r.end - pos_93, at_95 = pos_93 >>> 3, bytes_96 = r.bytes, view_97 = r.view;
if (left_94 < 64) { p.fail(r, 23, 24, 64); break attempt_13; }
let time_98;
time_98 = view_97.getBigUint64(at_95 + 0, false);
r.pos = pos_93 + 64;
q.add(194, time_98);
if (left_94 < 128) { p.fail(r, 24, 25, 64); break attempt_13; }
let orderId_99;
orderId_99 = view_97.getBigUint64(at_95 + 8, false);
r.pos = pos_93 + 128;
q.add(202, orderId_99);
if (left_94 < 160) { p.fail(r, 25, 26, 32); break attempt_13; }
let quantity_100;
quantity_100 = view_97.getUint32(at_95 + 16 + 0, false);
r.pos = pos_93 + 160;
q.add(210, quantity_100);
}
cancel_88 = true;
}
q.add(185, undefined);
break;
}
default: { p.fail(r, 26, 4, String(key_48)); break attempt_13; }
}
body_39 = true;
}
if (r.position !== limit_47) { let skipped_101;
if ((skipped_101 = r.skipTo(limit_47)) === (-2)) do yield; while ((skipped_101 = r.skipTo(limit_47)) === (-2));
if (skipped_101 < 0) { p.fail(r, 27, 4, limit_47 - r.position, bits_41); break attempt_13; } }
r.setLimit(outerLimit_46);
q.add(33, undefined);
}
message_15 = true;
}
q.add(9, undefined);
marks.top = mark_12;
if (message_15 !== undefined) {  count_7++; }
continue array_8;
}
if (false || !p.back(r, 28, 1, mark_12)) return false;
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
if (r.position === start) { p.fail(r, 29, 0); return false; }
}
} };
}], [{ "records": [0], "objects": true, "repeat": false, "validate": false }, function (rt, plugIns) {
"use strict";
const { fn } = rt;
const sites_128 = [["LEFT_OVER_DATA", "data is left over", "feed.dfdl.xsd", 19], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 30], ["ASSERTION_FAILED", "the discriminator \"{ fn:true() }\" failed", "feed.dfdl.xsd", 36], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 40], ["EXPRESSION_FAILED", "", "feed.dfdl.xsd", 41], ["INVALID_LENGTH", "its length goes past the end of what encloses it", "feed.dfdl.xsd", 41], ["EXPRESSION_FAILED", "", "feed.dfdl.xsd", 44], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 57], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 58], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 59], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 61], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 62], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 63], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 64], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 65], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 71], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 72], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 73], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 74], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 75], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 76], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 77], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 78], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 84], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 85], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 86], ["NO_MATCHING_BRANCH", "no branch of the choice has the key", "feed.dfdl.xsd", 44], ["UNEXPECTED_END", "the element's length", "feed.dfdl.xsd", 41], ["EXPRESSION_FAILED", "an occurrence of message", "feed.dfdl.xsd", 22]];
const scope_0 = rt.Scope.empty;
const coding_40 = rt.factories.coding({ "encoding": "US-ASCII", "utf16Width": "fixed", "encodingErrorPolicy": "replace", "bitOrder": "mostSignificantBitFirst", "aligned": true }, plugIns);
const text_41 = rt.factories.text({ "coding": coding_40 }, plugIns);
const table_42 = text_41.coding.charset.table;
const text_78 = rt.factories.text({ "coding": coding_40, "padCharacter": "%SP;", "justification": "left", "numeric": false }, plugIns);
const strings_79 = new rt.ShortStrings(text_78, 6);
return { sites: sites_128, arrayDepth: 1, textEncoding: undefined, run: function* parse(p) {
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
attempt_14: {
let message_16;
const message_kept_17 = { kept0: undefined, kept1: undefined };
{
let length_22, type_23, body_24;
if (r.pos + 16 > r.end && r.mayGrow()) do yield; while (r.pos + 16 > r.end && r.mayGrow());
{
const pos_25 = r.pos, left_26 = r.end - pos_25, at_27 = pos_25 >>> 3, bytes_28 = r.bytes, view_29 = r.view;
if (left_26 < 16) { p.fail(r, 1, 2, 16); break attempt_14; }
let length_30;
length_30 = view_29.getUint16(at_27 + 0 + 0, false);
r.pos = pos_25 + 16;
message_kept_17.kept1 = length_30;
length_22 = length_30;
}
{
const top_33 = marks.top;
parsed_31: {
failed_32: {
break parsed_31;
}
marks.top = top_33;
if (rt.holds(() => true)) marks.discriminate();
break attempt_14;
}
if (!(true)) { p.fail(r, 2, 1, undefined); break attempt_14; }
marks.discriminate();
}
if (r.pos + 8 > r.end && r.mayGrow()) do yield; while (r.pos + 8 > r.end && r.mayGrow());
{
const pos_34 = r.pos, left_35 = r.end - pos_34, at_36 = pos_34 >>> 3, bytes_37 = r.bytes, view_38 = r.view;
if (left_35 < 8) { p.fail(r, 3, 3, 8); break attempt_14; }
let type_39;
type_39 = String.fromCharCode(table_42[bytes_37[at_36 + 0]]);
if (table_42[bytes_37[at_36 + 0]] === 0xfffd) p.replaced(r, 3, 8, text_41.coding, true);
r.pos = pos_34 + 8;
message_kept_17.kept0 = type_39;
type_23 = type_39;
}
{
let body_43;
let length_44;
try { length_44 = ((message_kept_17.kept1 ?? rt.retained.valueless(message_kept_17.kept1, "length", undefined))); } catch (error) { p.fault(r, 4, 4, error); break attempt_14; }
const bits_45 = length_44 * 8;
const outerLimit_50 = r.limit, limit_51 = r.position + bits_45;
if (limit_51 > outerLimit_50) { p.fail(r, 5, 4); break attempt_14; }
r.setLimit(limit_51);
{
let order_52, trade_53, cancel_54;
let key_55;
try { key_55 = ((message_kept_17.kept0 ?? rt.retained.valueless(message_kept_17.kept0, "type", undefined))); } catch (error) { p.fault(r, 6, 4, error); break attempt_14; }
switch (key_55) {
case "O": {
let order_57;
{
let time_62, orderId_63, symbol_64, side_65, timeInForce_66, venue_67, quantity_68, price_69;
if (r.pos + 248 > r.end && r.mayGrow()) do yield; while (r.pos + 248 > r.end && r.mayGrow());
{
const pos_70 = r.pos, left_71 = r.end - pos_70, at_72 = pos_70 >>> 3, bytes_73 = r.bytes, view_74 = r.view;
if (left_71 < 64) { p.fail(r, 7, 6, 64); break attempt_14; }
let time_75;
time_75 = view_74.getBigUint64(at_72 + 0, false);
r.pos = pos_70 + 64;
time_62 = time_75;
if (left_71 < 128) { p.fail(r, 8, 7, 64); break attempt_14; }
let orderId_76;
orderId_76 = view_74.getBigUint64(at_72 + 8, false);
r.pos = pos_70 + 128;
orderId_63 = orderId_76;
if (left_71 < 176) { p.fail(r, 9, 8, 48); break attempt_14; }
let symbol_77;
symbol_77 = strings_79.at(r, view_74, at_72 + 16);
if (r.hasReplaced && symbol_77.includes("\ufffd")) p.replaced(r, 8, 48, text_78.coding, true);
r.pos = pos_70 + 176;
symbol_64 = symbol_77;
if (left_71 < 177) { p.fail(r, 10, 9, 1); break attempt_14; }
let side_80;
side_80 = (view_74.getUint32(at_72 + 22) << 0) >>> 31;
r.pos = pos_70 + 177;
side_65 = side_80;
if (left_71 < 180) { p.fail(r, 11, 10, 3); break attempt_14; }
let timeInForce_81;
timeInForce_81 = (view_74.getUint32(at_72 + 22) << 1) >>> 29;
r.pos = pos_70 + 180;
timeInForce_66 = timeInForce_81;
if (left_71 < 184) { p.fail(r, 12, 11, 4); break attempt_14; }
let venue_82;
venue_82 = (view_74.getUint32(at_72 + 22) << 4) >>> 28;
r.pos = pos_70 + 184;
venue_67 = venue_82;
if (left_71 < 216) { p.fail(r, 13, 12, 32); break attempt_14; }
let quantity_83;
quantity_83 = view_74.getUint32(at_72 + 23 + 0, false);
r.pos = pos_70 + 216;
quantity_68 = quantity_83;
if (left_71 < 248) { p.fail(r, 14, 13, 32); break attempt_14; }
let price_84;
price_84 = view_74.getInt32(at_72 + 27 + 0, false);
r.pos = pos_70 + 248;
price_69 = price_84;
}
order_57 = { "time": time_62, "orderId": orderId_63, "symbol": symbol_64, "side": side_65, "timeInForce": timeInForce_66, "venue": venue_67, "quantity": quantity_68, "price": price_69 };
}
order_52 = order_57;
break;
}
case "T": {
let trade_85;
{
let time_90, orderId_91, symbol_92, condition_93, venue_94, quantity_95, price_96, tradeId_97;
if (r.pos + 280 > r.end && r.mayGrow()) do yield; while (r.pos + 280 > r.end && r.mayGrow());
{
const pos_98 = r.pos, left_99 = r.end - pos_98, at_100 = pos_98 >>> 3, bytes_101 = r.bytes, view_102 = r.view;
if (left_99 < 64) { p.fail(r, 15, 15, 64); break attempt_14; }
let time_103;
time_103 = view_102.getBigUint64(at_100 + 0, false);
r.pos = pos_98 + 64;
time_90 = time_103;
if (left_99 < 128) { p.fail(r, 16, 16, 64); break attempt_14; }
let orderId_104;
orderId_104 = view_102.getBigUint64(at_100 + 8, false);
r.pos = pos_98 + 128;
orderId_91 = orderId_104;
if (left_99 < 176) { p.fail(r, 17, 17, 48); break attempt_14; }
let symbol_105;
symbol_105 = strings_79.at(r, view_102, at_100 + 16);
if (r.hasReplaced && symbol_105.includes("\ufffd")) p.replaced(r, 17, 48, text_78.coding, true);
r.pos = pos_98 + 176;
symbol_92 = symbol_105;
if (left_99 < 180) { p.fail(r, 18, 18, 4); break attempt_14; }
let condition_106;
condition_106 = (view_102.getUint32(at_100 + 22) << 0) >>> 28;
r.pos = pos_98 + 180;
condition_93 = condition_106;
if (left_99 < 184) { p.fail(r, 19, 19, 4); break attempt_14; }
let venue_107;
venue_107 = (view_102.getUint32(at_100 + 22) << 4) >>> 28;
r.pos = pos_98 + 184;
venue_94 = venue_107;
if (left_99 < 216) { p.fail(r, 20, 20, 32); break attempt_14; }
let quantity_108;
quantity_108 = view_102.getUint32(at_100 + 23 + 0, false);
r.pos = pos_98 + 216;
quantity_95 = quantity_108;
if (left_99 < 248) { p.fail(r, 21, 21, 32); break attempt_14; }
let price_109;
price_109 = view_102.getInt32(at_100 + 27 + 0, false);
r.pos = pos_98 + 248;
price_96 = price_109;
if (left_99 < 280) { p.fail(r, 22, 22, 32); break attempt_14; }
let tradeId_110;
tradeId_110 = view_102.getUint32(at_100 + 31 + 0, false);
r.pos = pos_98 + 280;
tradeId_97 = tradeId_110;
}
trade_85 = { "time": time_90, "orderId": orderId_91, "symbol": symbol_92, "condition": condition_93, "venue": venue_94, "quantity": quantity_95, "price": price_96, "tradeId": tradeId_97 };
}
trade_53 = trade_85;
break;
}
case "C": {
let cancel_111;
{
let time_116, orderId_117, quantity_118;
if (r.pos + 160 > r.end && r.mayGrow()) do yield; while (r.pos + 160 > r.end && r.mayGrow());
{
const pos_119 = r.pos, left_120 = r.end - pos_119, at_121 = pos_119 >>> 3, bytes_122 = r.bytes, view_123 = r.view;
if (left_120 < 64) { p.fail(r, 23, 24, 64); break attempt_14; }
let time_124;
time_124 = view_123.getBigUint64(at_121 + 0, false);
r.pos = pos_119 + 64;
time_116 = time_124;
if (left_120 < 128) { p.fail(r, 24, 25, 64); break attempt_14; }
let orderId_125;
orderId_125 = view_123.getBigUint64(at_121 + 8, false);
r.pos = pos_119 + 128;
orderId_117 = orderId_125;
if (left_120 < 160) { p.fail(r, 25, 26, 32); break attempt_14; }
let quantity_126;
quantity_126 = view_123.getUint32(at_121 + 16 + 0, false);
r.pos = pos_119 + 160;
quantity_118 = quantity_126;
}
cancel_111 = { "time": time_116, "orderId": orderId_117, "quantity": quantity_118 };
}
cancel_54 = cancel_111;
break;
}
default: { p.fail(r, 26, 4, String(key_55)); break attempt_14; }
}
body_43 = order_52 !== undefined ? ({ "order": order_52 }) : trade_53 !== undefined ? ({ "trade": trade_53 }) : { "cancel": cancel_54 };
}
if (r.position !== limit_51) { let skipped_127;
if ((skipped_127 = r.skipTo(limit_51)) === (-2)) do yield; while ((skipped_127 = r.skipTo(limit_51)) === (-2));
if (skipped_127 < 0) { p.fail(r, 27, 4, limit_51 - r.position, bits_45); break attempt_14; } }
r.setLimit(outerLimit_50);
body_24 = body_43;
}
message_16 = { "length": length_22, "type": type_23, "body": body_24 };
}
marks.top = mark_13;
if (message_16 !== undefined) { message_7.push(message_16); count_8++; }
continue array_9;
}
if (false || !p.back(r, 28, 1, mark_13)) return false;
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
const sites_105 = [["LEFT_OVER_DATA", "data is left over", "feed.dfdl.xsd", 19], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 30], ["ASSERTION_FAILED", "the discriminator \"{ fn:true() }\" failed", "feed.dfdl.xsd", 36], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 40], ["EXPRESSION_FAILED", "", "feed.dfdl.xsd", 41], ["INVALID_LENGTH", "its length goes past the end of what encloses it", "feed.dfdl.xsd", 41], ["EXPRESSION_FAILED", "", "feed.dfdl.xsd", 44], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 57], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 58], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 59], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 61], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 62], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 63], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 64], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 65], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 71], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 72], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 73], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 74], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 75], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 76], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 77], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 78], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 84], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 85], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 86], ["NO_MATCHING_BRANCH", "no branch of the choice has the key", "feed.dfdl.xsd", 44], ["UNEXPECTED_END", "the element's length", "feed.dfdl.xsd", 41], ["EXPRESSION_FAILED", "an occurrence of message", "feed.dfdl.xsd", 22], ["LEFT_OVER_DATA", "a message consumes no data, so data is left over", "feed.dfdl.xsd", 19]];
const scope_0 = rt.Scope.empty;
const coding_27 = rt.factories.coding({ "encoding": "US-ASCII", "utf16Width": "fixed", "encodingErrorPolicy": "replace", "bitOrder": "mostSignificantBitFirst", "aligned": true }, plugIns);
const text_28 = rt.factories.text({ "coding": coding_27 }, plugIns);
const table_29 = text_28.coding.charset.table;
const text_52 = rt.factories.text({ "coding": coding_27, "padCharacter": "%SP;", "justification": "left", "numeric": false }, plugIns);
const strings_53 = new rt.ShortStrings(text_52, 6);
return { sites: sites_105, arrayDepth: 1, textEncoding: undefined, run: function* parse(p, repeat) {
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
const from_104 = r.position;
p.spans.mark(r, 0, "open", from_104, undefined);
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
attempt_13: {
let message_15;
const from_103 = r.position;
p.spans.mark(r, 1, "open", from_103, index[1]);
const message_kept_16 = { kept0: undefined, kept1: undefined };
q.add(8, undefined);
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
q.add(18, length_21);
p.spans.mark(r, 2, "close", from_22, undefined);
}
{
const top_25 = marks.top;
parsed_23: {
failed_24: {
break parsed_23;
}
marks.top = top_25;
if (rt.holds(() => true)) marks.discriminate();
break attempt_13;
}
if (!(true)) { p.fail(r, 2, 1, undefined); break attempt_13; }
marks.discriminate();
}
{
let type_26;
const from_30 = r.position;
p.spans.mark(r, 3, "open", from_30, undefined);
if (r.pos + 8 > r.end) do { if (p.lacks(r, 3, 3, 8)) break attempt_13; yield; } while (r.pos + 8 > r.end);
p.spans.content(r, 3, 8, text_28);
type_26 = String.fromCharCode(table_29[r.bytes[(r.pos >>> 3)]]);
if (table_29[r.bytes[(r.pos >>> 3)]] === 0xfffd) p.replaced(r, 3, 8, text_28.coding, true);
r.pos += 8;
message_kept_16.kept0 = type_26;
q.add(26, type_26);
p.spans.mark(r, 3, "close", from_30, undefined);
}
{
let body_31;
const from_102 = r.position;
p.spans.mark(r, 4, "open", from_102, undefined);
let length_32;
try { length_32 = ((message_kept_16.kept1 ?? rt.retained.valueless(message_kept_16.kept1, "length", undefined))); } catch (error) { p.fault(r, 4, 4, error); break attempt_13; }
const bits_33 = length_32 * 8;
q.add(32, undefined);
const outerLimit_38 = r.limit, limit_39 = r.position + bits_33;
if (limit_39 > outerLimit_38) { p.fail(r, 5, 4); break attempt_13; }
r.setLimit(limit_39);
{
let key_40;
try { key_40 = ((message_kept_16.kept0 ?? rt.retained.valueless(message_kept_16.kept0, "type", undefined))); } catch (error) { p.fault(r, 6, 4, error); break attempt_13; }
switch (key_40) {
case "O": {
let order_42;
const from_65 = r.position;
p.spans.mark(r, 5, "open", from_65, undefined);
q.add(40, undefined);
{
{
let time_47;
const from_48 = r.position;
p.spans.mark(r, 6, "open", from_48, undefined);
if (r.pos + 64 > r.end) do { if (p.lacks(r, 7, 6, 64)) break attempt_13; yield; } while (r.pos + 64 > r.end);
p.spans.content(r, 6, 64, undefined);
time_47 = r.view.getBigUint64((r.pos >>> 3), false);
r.pos += 64;
q.add(50, time_47);
p.spans.mark(r, 6, "close", from_48, undefined);
}
{
let orderId_49;
const from_50 = r.position;
p.spans.mark(r, 7, "open", from_50, undefined);
if (r.pos + 64 > r.end) do { if (p.lacks(r, 8, 7, 64)) break attempt_13; yield; } while (r.pos + 64 > r.end);
p.spans.content(r, 7, 64, undefined);
orderId_49 = r.view.getBigUint64((r.pos >>> 3), false);
r.pos += 64;
q.add(58, orderId_49);
p.spans.mark(r, 7, "close", from_50, undefined);
}
{
let symbol_51;
const from_54 = r.position;
p.spans.mark(r, 8, "open", from_54, undefined);
if (r.pos + 48 > r.end) do { if (p.lacks(r, 9, 8, 48)) break attempt_13; yield; } while (r.pos + 48 > r.end);
p.spans.content(r, 8, 48, text_52);
symbol_51 = strings_53.at(r, r.view, (r.pos >>> 3));
if (r.hasReplaced && symbol_51.includes("\ufffd")) p.replaced(r, 8, 48, text_52.coding, true);
r.pos += 48;
q.add(66, symbol_51);
p.spans.mark(r, 8, "close", from_54, undefined);
}
{
let side_55;
const from_56 = r.position;
p.spans.mark(r, 9, "open", from_56, undefined);
if (r.pos + 1 > r.end) do { if (p.lacks(r, 10, 9, 1)) break attempt_13; yield; } while (r.pos + 1 > r.end);
p.spans.content(r, 9, 1, undefined);
side_55 = (r.view.getUint32((r.pos >>> 3)) << 0) >>> 31;
r.pos += 1;
q.add(74, side_55);
p.spans.mark(r, 9, "close", from_56, undefined);
}
{
let timeInForce_57;
const from_58 = r.position;
p.spans.mark(r, 10, "open", from_58, undefined);
if (r.pos + 3 > r.end) do { if (p.lacks(r, 11, 10, 3)) break attempt_13; yield; } while (r.pos + 3 > r.end);
p.spans.content(r, 10, 3, undefined);
timeInForce_57 = (r.view.getUint32((r.pos >>> 3)) << 1) >>> 29;
r.pos += 3;
q.add(82, timeInForce_57);
p.spans.mark(r, 10, "close", from_58, undefined);
}
{
let venue_59;
const from_60 = r.position;
p.spans.mark(r, 11, "open", from_60, undefined);
if (r.pos + 4 > r.end) do { if (p.lacks(r, 12, 11, 4)) break attempt_13; yield; } while (r.pos + 4 > r.end);
p.spans.content(r, 11, 4, undefined);
venue_59 = (r.view.getUint32((r.pos >>> 3)) << 4) >>> 28;
r.pos += 4;
q.add(90, venue_59);
p.spans.mark(r, 11, "close", from_60, undefined);
}
{
let quantity_61;
const from_62 = r.position;
p.spans.mark(r, 12, "open", from_62, undefined);
if (r.pos + 32 > r.end) do { if (p.lacks(r, 13, 12, 32)) break attempt_13; yield; } while (r.pos + 32 > r.end);
p.spans.content(r, 12, 32, undefined);
quantity_61 = r.view.getUint32((r.pos >>> 3) + 0, false);
r.pos += 32;
q.add(98, quantity_61);
p.spans.mark(r, 12, "close", from_62, undefined);
}
{
let price_63;
const from_64 = r.position;
p.spans.mark(r, 13, "open", from_64, undefined);
if (r.pos + 32 > r.end) do { if (p.lacks(r, 14, 13, 32)) break attempt_13; yield; } while (r.pos + 32 > r.end);
p.spans.content(r, 13, 32, undefined);
price_63 = r.view.getInt32((r.pos >>> 3) + 0, false);
r.pos += 32;
q.add(106, price_63);
p.spans.mark(r, 13, "close", from_64, undefined);
}
order_42 = true;
}
q.add(41, undefined);
p.spans.mark(r, 5, "close", from_65, undefined);
break;
}
case "T": {
let trade_66;
const from_87 = r.position;
p.spans.mark(r, 14, "open", from_87, undefined);
q.add(112, undefined);
{
{
let time_71;
const from_72 = r.position;
p.spans.mark(r, 15, "open", from_72, undefined);
if (r.pos + 64 > r.end) do { if (p.lacks(r, 15, 15, 64)) break attempt_13; yield; } while (r.pos + 64 > r.end);
p.spans.content(r, 15, 64, undefined);
time_71 = r.view.getBigUint64((r.pos >>> 3), false);
r.pos += 64;
q.add(122, time_71);
p.spans.mark(r, 15, "close", from_72, undefined);
}
{
let orderId_73;
const from_74 = r.position;
p.spans.mark(r, 16, "open", from_74, undefined);
if (r.pos + 64 > r.end) do { if (p.lacks(r, 16, 16, 64)) break attempt_13; yield; } while (r.pos + 64 > r.end);
p.spans.content(r, 16, 64, undefined);
orderId_73 = r.view.getBigUint64((r.pos >>> 3), false);
r.pos += 64;
q.add(130, orderId_73);
p.spans.mark(r, 16, "close", from_74, undefined);
}
{
let symbol_75;
const from_76 = r.position;
p.spans.mark(r, 17, "open", from_76, undefined);
if (r.pos + 48 > r.end) do { if (p.lacks(r, 17, 17, 48)) break attempt_13; yield; } while (r.pos + 48 > r.end);
p.spans.content(r, 17, 48, text_52);
symbol_75 = strings_53.at(r, r.view, (r.pos >>> 3));
if (r.hasReplaced && symbol_75.includes("\ufffd")) p.replaced(r, 17, 48, text_52.coding, true);
r.pos += 48;
q.add(138, symbol_75);
p.spans.mark(r, 17, "close", from_76, undefined);
}
{
let condition_77;
const from_78 = r.position;
p.spans.mark(r, 18, "open", from_78, undefined);
if (r.pos + 4 > r.end) do { if (p.lacks(r, 18, 18, 4)) break attempt_13; yield; } while (r.pos + 4 > r.end);
p.spans.content(r, 18, 4, undefined);
condition_77 = (r.view.getUint32((r.pos >>> 3)) << 0) >>> 28;
r.pos += 4;
q.add(146, condition_77);
p.spans.mark(r, 18, "close", from_78, undefined);
}
{
let venue_79;
const from_80 = r.position;
p.spans.mark(r, 19, "open", from_80, undefined);
if (r.pos + 4 > r.end) do { if (p.lacks(r, 19, 19, 4)) break attempt_13; yield; } while (r.pos + 4 > r.end);
p.spans.content(r, 19, 4, undefined);
venue_79 = (r.view.getUint32((r.pos >>> 3)) << 4) >>> 28;
r.pos += 4;
q.add(154, venue_79);
p.spans.mark(r, 19, "close", from_80, undefined);
}
{
let quantity_81;
const from_82 = r.position;
p.spans.mark(r, 20, "open", from_82, undefined);
if (r.pos + 32 > r.end) do { if (p.lacks(r, 20, 20, 32)) break attempt_13; yield; } while (r.pos + 32 > r.end);
p.spans.content(r, 20, 32, undefined);
quantity_81 = r.view.getUint32((r.pos >>> 3) + 0, false);
r.pos += 32;
q.add(162, quantity_81);
p.spans.mark(r, 20, "close", from_82, undefined);
}
{
let price_83;
const from_84 = r.position;
p.spans.mark(r, 21, "open", from_84, undefined);
if (r.pos + 32 > r.end) do { if (p.lacks(r, 21, 21, 32)) break attempt_13; yield; } while (r.pos + 32 > r.end);
p.spans.content(r, 21, 32, undefined);
price_83 = r.view.getInt32((r.pos >>> 3) + 0, false);
r.pos += 32;
q.add(170, price_83);
p.spans.mark(r, 21, "close", from_84, undefined);
}
{
let tradeId_85;
const from_86 = r.position;
p.spans.mark(r, 22, "open", from_86, undefined);
if (r.pos + 32 > r.end) do { if (p.lacks(r, 22, 22, 32)) break attempt_13; yield; } while (r.pos + 32 > r.end);
p.spans.content(r, 22, 32, undefined);
tradeId_85 = r.view.getUint32((r.pos >>> 3) + 0, false);
r.pos += 32;
q.add(178, tradeId_85);
p.spans.mark(r, 22, "close", from_86, undefined);
}
trade_66 = true;
}
q.add(113, undefined);
p.spans.mark(r, 14, "close", from_87, undefined);
break;
}
case "C": {
let cancel_88;
const from_99 = r.position;
p.spans.mark(r, 23, "open", from_99, undefined);
q.add(184, undefined);
{
{
let time_93;
const from_94 = r.position;
p.spans.mark(r, 24, "open", from_94, undefined);
if (r.pos + 64 > r.end) do { if (p.lacks(r, 23, 24, 64)) break attempt_13; yield; } while (r.pos + 64 > r.end);
p.spans.content(r, 24, 64, undefined);
time_93 = r.view.getBigUint64((r.pos >>> 3), false);
r.pos += 64;
q.add(194, time_93);
p.spans.mark(r, 24, "close", from_94, undefined);
}
{
let orderId_95;
const from_96 = r.position;
p.spans.mark(r, 25, "open", from_96, undefined);
if (r.pos + 64 > r.end) do { if (p.lacks(r, 24, 25, 64)) break attempt_13; yield; } while (r.pos + 64 > r.end);
p.spans.content(r, 25, 64, undefined);
orderId_95 = r.view.getBigUint64((r.pos >>> 3), false);
r.pos += 64;
q.add(202, orderId_95);
p.spans.mark(r, 25, "close", from_96, undefined);
}
{
let quantity_97;
const from_98 = r.position;
p.spans.mark(r, 26, "open", from_98, undefined);
if (r.pos + 32 > r.end) do { if (p.lacks(r, 25, 26, 32)) break attempt_13; yield; } while (r.pos + 32 > r.end);
p.spans.content(r, 26, 32, undefined);
quantity_97 = r.view.getUint32((r.pos >>> 3) + 0, false);
r.pos += 32;
q.add(210, quantity_97);
p.spans.mark(r, 26, "close", from_98, undefined);
}
cancel_88 = true;
}
q.add(185, undefined);
p.spans.mark(r, 23, "close", from_99, undefined);
break;
}
default: { p.fail(r, 26, 4, String(key_40)); break attempt_13; }
}
body_31 = true;
}
if (r.position !== limit_39) { const from_101 = r.position;
let skipped_100;
if ((skipped_100 = r.skipTo(limit_39)) === (-2)) do yield; while ((skipped_100 = r.skipTo(limit_39)) === (-2));
if (skipped_100 < 0) { p.fail(r, 27, 4, limit_39 - r.position, bits_33); break attempt_13; }
p.spans.framing(r, 4, "unused", from_101); }
r.setLimit(outerLimit_38);
q.add(33, undefined);
p.spans.mark(r, 4, "close", from_102, undefined);
}
message_15 = true;
}
q.add(9, undefined);
p.spans.mark(r, 1, "close", from_103, index[1]);
marks.top = mark_12;
if (message_15 !== undefined) {  count_7++; }
continue array_8;
}
if (false || !p.back(r, 28, 1, mark_12)) return false;
break;
}
if (count_7 === 0) q.add(11, undefined);
}
feed_2 = true;
}
q.add(1, undefined);
p.spans.mark(r, 0, "close", from_104, undefined);
if (!repeat) {
let end_1;
if ((end_1 = p.atEnd()) === (-2)) do yield; while ((end_1 = p.atEnd()) === (-2));
if (end_1 < 0) { p.fail(r, 0, 0); return false; }
return true;
}
if (r.position === start) { p.fail(r, 29, 0); return false; }
}
} };
}], [{ "records": [0], "objects": false, "validate": true, "recover": [1], "repeat": false }, function (rt, plugIns) {
"use strict";
const { fn } = rt;
const sites_117 = [["LEFT_OVER_DATA", "data is left over", "feed.dfdl.xsd", 19], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 30], ["ASSERTION_FAILED", "the discriminator \"{ fn:true() }\" failed", "feed.dfdl.xsd", 36], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 40], ["EXPRESSION_FAILED", "", "feed.dfdl.xsd", 41], ["INVALID_LENGTH", "its length goes past the end of what encloses it", "feed.dfdl.xsd", 41], ["EXPRESSION_FAILED", "", "feed.dfdl.xsd", 44], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 57], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 58], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 59], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 61], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 62], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 63], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 64], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 65], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 71], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 72], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 73], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 74], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 75], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 76], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 77], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 78], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 84], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 85], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 86], ["NO_MATCHING_BRANCH", "no branch of the choice has the key", "feed.dfdl.xsd", 44], ["UNEXPECTED_END", "the element's length", "feed.dfdl.xsd", 41], ["EXPRESSION_FAILED", "", "feed.dfdl.xsd", 22], ["UNEXPECTED_END", "the alignment fill", "feed.dfdl.xsd", 22], ["EXPRESSION_FAILED", "an occurrence of message", "feed.dfdl.xsd", 22]];
const scope_0 = rt.Scope.empty;
const coding_42 = rt.factories.coding({ "encoding": "US-ASCII", "utf16Width": "fixed", "encodingErrorPolicy": "replace", "bitOrder": "mostSignificantBitFirst", "aligned": true }, plugIns);
const text_43 = rt.factories.text({ "coding": coding_42 }, plugIns);
const table_44 = text_43.coding.charset.table;
const text_69 = rt.factories.text({ "coding": coding_42, "padCharacter": "%SP;", "justification": "left", "numeric": false }, plugIns);
const strings_70 = new rt.ShortStrings(text_69, 6);
function* parse_message_116(p, r, scope, id, depth, message_kept_110) {
const { events: q, marks, variables, index } = p;
let result;
{
if (r.pos + 16 > r.end && r.mayGrow()) do yield; while (r.pos + 16 > r.end && r.mayGrow());
{
const pos_118 = r.pos, left_119 = r.end - pos_118, at_120 = pos_118 >>> 3, bytes_121 = r.bytes, view_122 = r.view;
if (left_119 < 16) { p.fail(r, 1, id + 1, 16); return false; }
let length_123;
length_123 = view_122.getUint16(at_120 + 0 + 0, false);
r.pos = pos_118 + 16;
message_kept_110.kept1 = length_123;
}
{
}
if (r.pos + 8 > r.end && r.mayGrow()) do yield; while (r.pos + 8 > r.end && r.mayGrow());
{
const pos_124 = r.pos, left_125 = r.end - pos_124, at_126 = pos_124 >>> 3, bytes_127 = r.bytes, view_128 = r.view;
if (left_125 < 8) { p.fail(r, 3, id + 2, 8); return false; }
let type_129;
type_129 = rt.bits.hexBinary(r, 8);
r.pos = pos_124 + 8;
message_kept_110.kept0 = type_129;
}
{
let body_130;
let length_131;
try { length_131 = ((message_kept_110.kept1 ?? rt.retained.valueless(message_kept_110.kept1, "length", undefined))); } catch (error) { p.fault(r, 4, id + 3, error); return false; }
const bits_132 = length_131 * 8;
const outerLimit_137 = r.limit, limit_138 = r.position + bits_132;
if (limit_138 > outerLimit_137) { p.fail(r, 5, id + 3); return false; }
r.setLimit(limit_138);
if ((body_130 = yield* parse_body_139(p, r, scope_0, id + 3, depth + 0, message_kept_110)) === false) { body_130 = undefined; return false; }
if (r.position !== limit_138) { let skipped_140;
if ((skipped_140 = r.skipTo(limit_138)) === (-2)) do yield; while ((skipped_140 = r.skipTo(limit_138)) === (-2));
if (skipped_140 < 0) { p.fail(r, 27, id + 3, limit_138 - r.position, bits_132); return false; } }
r.setLimit(outerLimit_137);
}
}
result = true;
return result;
}
function* parse_body_139(p, r, scope, id, depth, message_kept_110) {
const { events: q, marks, variables, index } = p;
let result;
result = true;
return result;
}
return { sites: sites_117, arrayDepth: 1, textEncoding: undefined, run: function* parse(p) {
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
q.add(8, undefined);
{
if (r.pos + 16 > r.end && r.mayGrow()) do yield; while (r.pos + 16 > r.end && r.mayGrow());
{
const pos_27 = r.pos, left_28 = r.end - pos_27, at_29 = pos_27 >>> 3, bytes_30 = r.bytes, view_31 = r.view;
if (left_28 < 16) { p.fail(r, 1, 2, 16); break bad_19; }
let length_32;
length_32 = view_31.getUint16(at_29 + 0 + 0, false);
r.pos = pos_27 + 16;
message_kept_22.kept1 = length_32;
q.add(18, length_32);
}
{
const top_35 = marks.top;
parsed_33: {
failed_34: {
break parsed_33;
}
marks.top = top_35;
if (rt.holds(() => true)) marks.discriminate();
break bad_19;
}
if (!(true)) { p.fail(r, 2, 1, undefined); break bad_19; }
marks.discriminate();
}
if (r.pos + 8 > r.end && r.mayGrow()) do yield; while (r.pos + 8 > r.end && r.mayGrow());
{
const pos_36 = r.pos, left_37 = r.end - pos_36, at_38 = pos_36 >>> 3, bytes_39 = r.bytes, view_40 = r.view;
if (left_37 < 8) { p.fail(r, 3, 3, 8); break bad_19; }
let type_41;
type_41 = String.fromCharCode(table_44[bytes_39[at_38 + 0]]);
if (table_44[bytes_39[at_38 + 0]] === 0xfffd) p.replaced(r, 3, 8, text_43.coding, true);
r.pos = pos_36 + 8;
message_kept_22.kept0 = type_41;
q.add(26, type_41);
}
{
let body_45;
let length_46;
try { length_46 = ((message_kept_22.kept1 ?? rt.retained.valueless(message_kept_22.kept1, "length", undefined))); } catch (error) { p.fault(r, 4, 4, error); break bad_19; }
const bits_47 = length_46 * 8;
q.add(32, undefined);
const outerLimit_52 = r.limit, limit_53 = r.position + bits_47;
if (limit_53 > outerLimit_52) { p.fail(r, 5, 4); break bad_19; }
r.setLimit(limit_53);
{
let key_54;
try { key_54 = ((message_kept_22.kept0 ?? rt.retained.valueless(message_kept_22.kept0, "type", undefined))); } catch (error) { p.fault(r, 6, 4, error); break bad_19; }
switch (key_54) {
case "O": {
let order_56;
q.add(40, undefined);
{
if (r.pos + 248 > r.end && r.mayGrow()) do yield; while (r.pos + 248 > r.end && r.mayGrow());
{
const pos_61 = r.pos, left_62 = r.end - pos_61, at_63 = pos_61 >>> 3, bytes_64 = r.bytes, view_65 = r.view;
if (left_62 < 64) { p.fail(r, 7, 6, 64); break bad_19; }
let time_66;
time_66 = view_65.getBigUint64(at_63 + 0, false);
r.pos = pos_61 + 64;
q.add(50, time_66);
if (left_62 < 128) { p.fail(r, 8, 7, 64); break bad_19; }
let orderId_67;
orderId_67 = view_65.getBigUint64(at_63 + 8, false);
r.pos = pos_61 + 128;
q.add(58, orderId_67);
if (left_62 < 176) { p.fail(r, 9, 8, 48); break bad_19; }
let symbol_68;
symbol_68 = strings_70.at(r, view_65, at_63 + 16);
if (r.hasReplaced && symbol_68.includes("\ufffd")) p.replaced(r, 8, 48, text_69.coding, true);
r.pos = pos_61 + 176;
q.add(66, symbol_68);
if (left_62 < 177) { p.fail(r, 10, 9, 1); break bad_19; }
let side_71;
side_71 = (view_65.getUint32(at_63 + 22) << 0) >>> 31;
r.pos = pos_61 + 177;
q.add(74, side_71);
if (left_62 < 180) { p.fail(r, 11, 10, 3); break bad_19; }
let timeInForce_72;
timeInForce_72 = (view_65.getUint32(at_63 + 22) << 1) >>> 29;
r.pos = pos_61 + 180;
q.add(82, timeInForce_72);
if (left_62 < 184) { p.fail(r, 12, 11, 4); break bad_19; }
let venue_73;
venue_73 = (view_65.getUint32(at_63 + 22) << 4) >>> 28;
r.pos = pos_61 + 184;
q.add(90, venue_73);
if (left_62 < 216) { p.fail(r, 13, 12, 32); break bad_19; }
let quantity_74;
quantity_74 = view_65.getUint32(at_63 + 23 + 0, false);
r.pos = pos_61 + 216;
q.add(98, quantity_74);
if (left_62 < 248) { p.fail(r, 14, 13, 32); break bad_19; }
let price_75;
price_75 = view_65.getInt32(at_63 + 27 + 0, false);
r.pos = pos_61 + 248;
q.add(106, price_75);
}
order_56 = true;
}
q.add(41, undefined);
break;
}
case "T": {
let trade_76;
q.add(112, undefined);
{
if (r.pos + 280 > r.end && r.mayGrow()) do yield; while (r.pos + 280 > r.end && r.mayGrow());
{
const pos_81 = r.pos, left_82 = r.end - pos_81, at_83 = pos_81 >>> 3, bytes_84 = r.bytes, view_85 = r.view;
if (left_82 < 64) { p.fail(r, 15, 15, 64); break bad_19; }
let time_86;
time_86 = view_85.getBigUint64(at_83 + 0, false);
r.pos = pos_81 + 64;
q.add(122, time_86);
if (left_82 < 128) { p.fail(r, 16, 16, 64); break bad_19; }
let orderId_87;
orderId_87 = view_85.getBigUint64(at_83 + 8, false);
r.pos = pos_81 + 128;
q.add(130, orderId_87);
if (left_82 < 176) { p.fail(r, 17, 17, 48); break bad_19; }
let symbol_88;
symbol_88 = strings_70.at(r, view_85, at_83 + 16);
if (r.hasReplaced && symbol_88.includes("\ufffd")) p.replaced(r, 17, 48, text_69.coding, true);
r.pos = pos_81 + 176;
q.add(138, symbol_88);
if (left_82 < 180) { p.fail(r, 18, 18, 4); break bad_19; }
let condition_89;
condition_89 = (view_85.getUint32(at_83 + 22) << 0) >>> 28;
r.pos = pos_81 + 180;
q.add(146, condition_89);
if (left_82 < 184) { p.fail(r, 19, 19, 4); break bad_19; }
let venue_90;
venue_90 = (view_85.getUint32(at_83 + 22) << 4) >>> 28;
r.pos = pos_81 + 184;
q.add(154, venue_90);
if (left_82 < 216) { p.fail(r, 20, 20, 32); break bad_19; }
let quantity_91;
quantity_91 = view_85.getUint32(at_83 + 23 + 0, false);
r.pos = pos_81 + 216;
q.add(162, quantity_91);
if (left_82 < 248) { p.fail(r, 21, 21, 32); break bad_19; }
let price_92;
price_92 = view_85.getInt32(at_83 + 27 + 0, false);
r.pos = pos_81 + 248;
q.add(170, price_92);
if (left_82 < 280) { p.fail(r, 22, 22, 32); break bad_19; }
let tradeId_93;
tradeId_93 = view_85.getUint32(at_83 + 31 + 0, false);
r.pos = pos_81 + 280;
q.add(178, tradeId_93);
}
trade_76 = true;
}
q.add(113, undefined);
break;
}
case "C": {
let cancel_94;
q.add(184, undefined);
{
if (r.pos + 160 > r.end && r.mayGrow()) do yield; while (r.pos + 160 > r.end && r.mayGrow());
{
const pos_99 = r.pos, left_100 = r.end - pos_99, at_101 = pos_99 >>> 3, bytes_102 = r.bytes, view_103 = r.view;
if (left_100 < 64) { p.fail(r, 23, 24, 64); break bad_19; }
let time_104;
time_104 = view_103.getBigUint64(at_101 + 0, false);
r.pos = pos_99 + 64;
q.add(194, time_104);
if (left_100 < 128) { p.fail(r, 24, 25, 64); break bad_19; }
let orderId_105;
orderId_105 = view_103.getBigUint64(at_101 + 8, false);
r.pos = pos_99 + 128;
q.add(202, orderId_105);
if (left_100 < 160) { p.fail(r, 25, 26, 32); break bad_19; }
let quantity_106;
quantity_106 = view_103.getUint32(at_101 + 16 + 0, false);
r.pos = pos_99 + 160;
q.add(210, quantity_106);
}
cancel_94 = true;
}
q.add(185, undefined);
break;
}
default: { p.fail(r, 26, 4, String(key_54)); break bad_19; }
}
body_45 = true;
}
if (r.position !== limit_53) { let skipped_107;
if ((skipped_107 = r.skipTo(limit_53)) === (-2)) do yield; while ((skipped_107 = r.skipTo(limit_53)) === (-2));
if (skipped_107 < 0) { p.fail(r, 27, 4, limit_53 - r.position, bits_47); break bad_19; } }
r.setLimit(outerLimit_52);
q.add(33, undefined);
}
message_15 = true;
}
q.add(9, undefined);
try { p.recovery.accept(r, hold_17); } catch (error) { p.fault(r, 28, 1, error); break attempt_13; }
break good_18;
}
if (!(yield* p.recovery.reject(r, {
site: 28, id: 1, hold: hold_17, start: start_10, at: at_16,
doubted: false && marks.isUncertain(mark_12 >= 0 ? mark_12 : hold_17),
absent: mark_12 >= 0 && !marks.isResolved(mark_12) ? undefined : undefined,
follows: mark_12 >= 0 && !marks.isResolved(mark_12) ? () => follows_20(undefined) : undefined,
skips: [{ scans: false, *probe() {
try {
let value_108;
const message_kept_110 = { kept0: undefined, kept1: undefined };
const skip_111 = -r.pos & 7;
if (r.pos + skip_111 > r.end) do { if (p.lacks(r, 29, 1, skip_111)) return false; yield; } while (r.pos + skip_111 > r.end);
r.pos += skip_111;
if ((value_108 = yield* parse_message_116(p, r, scope_0, 1, 1, message_kept_110)) === false) { value_108 = undefined; return false; }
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
if (false || !p.back(r, 30, 1, mark_12)) return false;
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
length_11 = u.unlessBlocked(1, fn.inRange, (length_15(u, child_14(u, message_children_9.slot0, undefined), "body", "valueLength", "bytes")), 0, 65535, "xs:unsignedShort");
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
