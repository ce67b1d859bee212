// Written by `dfdl compile`. Change the schema, and not this file.
/* eslint-disable */
import { openModule } from "dfdl-stream/runtime";

const stored = {
version: 1,
elements: { "root": { "name": "feed", "namespace": "", "prefix": "", "type": "complex", "isArray": false, "nillable": false, "key": "feed", "mayBeAbsent": false, "hidden": false, "size": 27, "content": 5 }, "contents": [[{ "name": "time", "namespace": "", "prefix": "", "type": "unsignedLong", "isArray": false, "nillable": false, "key": "time", "mayBeAbsent": false, "hidden": false, "size": 1 }, { "name": "orderId", "namespace": "", "prefix": "", "type": "unsignedLong", "isArray": false, "nillable": false, "key": "orderId", "mayBeAbsent": false, "hidden": false, "size": 1 }, { "name": "symbol", "namespace": "", "prefix": "", "type": "string", "isArray": false, "nillable": false, "key": "symbol", "mayBeAbsent": false, "hidden": false, "size": 1 }, { "name": "side", "namespace": "", "prefix": "", "type": "unsignedByte", "isArray": false, "nillable": false, "key": "side", "mayBeAbsent": false, "hidden": false, "size": 1 }, { "name": "timeInForce", "namespace": "", "prefix": "", "type": "unsignedByte", "isArray": false, "nillable": false, "key": "timeInForce", "mayBeAbsent": false, "hidden": false, "size": 1 }, { "name": "venue", "namespace": "", "prefix": "", "type": "unsignedByte", "isArray": false, "nillable": false, "key": "venue", "mayBeAbsent": false, "hidden": false, "size": 1 }, { "name": "quantity", "namespace": "", "prefix": "", "type": "unsignedInt", "isArray": false, "nillable": false, "key": "quantity", "mayBeAbsent": false, "hidden": false, "size": 1 }, { "name": "price", "namespace": "", "prefix": "", "type": "int", "isArray": false, "nillable": false, "key": "price", "mayBeAbsent": false, "hidden": false, "size": 1 }], [{ "name": "time", "namespace": "", "prefix": "", "type": "unsignedLong", "isArray": false, "nillable": false, "key": "time", "mayBeAbsent": false, "hidden": false, "size": 1 }, { "name": "orderId", "namespace": "", "prefix": "", "type": "unsignedLong", "isArray": false, "nillable": false, "key": "orderId", "mayBeAbsent": false, "hidden": false, "size": 1 }, { "name": "symbol", "namespace": "", "prefix": "", "type": "string", "isArray": false, "nillable": false, "key": "symbol", "mayBeAbsent": false, "hidden": false, "size": 1 }, { "name": "condition", "namespace": "", "prefix": "", "type": "unsignedByte", "isArray": false, "nillable": false, "key": "condition", "mayBeAbsent": false, "hidden": false, "size": 1 }, { "name": "venue", "namespace": "", "prefix": "", "type": "unsignedByte", "isArray": false, "nillable": false, "key": "venue", "mayBeAbsent": false, "hidden": false, "size": 1 }, { "name": "quantity", "namespace": "", "prefix": "", "type": "unsignedInt", "isArray": false, "nillable": false, "key": "quantity", "mayBeAbsent": false, "hidden": false, "size": 1 }, { "name": "price", "namespace": "", "prefix": "", "type": "int", "isArray": false, "nillable": false, "key": "price", "mayBeAbsent": false, "hidden": false, "size": 1 }, { "name": "tradeId", "namespace": "", "prefix": "", "type": "unsignedInt", "isArray": false, "nillable": false, "key": "tradeId", "mayBeAbsent": false, "hidden": false, "size": 1 }], [{ "name": "time", "namespace": "", "prefix": "", "type": "unsignedLong", "isArray": false, "nillable": false, "key": "time", "mayBeAbsent": false, "hidden": false, "size": 1 }, { "name": "orderId", "namespace": "", "prefix": "", "type": "unsignedLong", "isArray": false, "nillable": false, "key": "orderId", "mayBeAbsent": false, "hidden": false, "size": 1 }, { "name": "quantity", "namespace": "", "prefix": "", "type": "unsignedInt", "isArray": false, "nillable": false, "key": "quantity", "mayBeAbsent": false, "hidden": false, "size": 1 }], [{ "name": "order", "namespace": "", "prefix": "", "type": "complex", "isArray": false, "nillable": false, "key": "order", "mayBeAbsent": true, "hidden": false, "size": 9, "content": 0 }, { "name": "trade", "namespace": "", "prefix": "", "type": "complex", "isArray": false, "nillable": false, "key": "trade", "mayBeAbsent": true, "hidden": false, "size": 9, "content": 1 }, { "name": "cancel", "namespace": "", "prefix": "", "type": "complex", "isArray": false, "nillable": false, "key": "cancel", "mayBeAbsent": true, "hidden": false, "size": 4, "content": 2 }], [{ "name": "length", "namespace": "", "prefix": "", "type": "unsignedShort", "isArray": false, "nillable": false, "key": "length", "mayBeAbsent": true, "hidden": false, "size": 1 }, { "name": "type", "namespace": "", "prefix": "", "type": "string", "isArray": false, "nillable": false, "key": "type", "mayBeAbsent": false, "hidden": false, "size": 1 }, { "name": "body", "namespace": "", "prefix": "", "type": "complex", "isArray": false, "nillable": false, "key": "body", "mayBeAbsent": false, "hidden": false, "size": 23, "content": 3 }], [{ "name": "message", "namespace": "", "prefix": "", "type": "complex", "isArray": true, "nillable": false, "key": "message", "mayBeAbsent": true, "hidden": false, "size": 26, "content": 4 }]] },
variables: [{ "name": "encoding", "namespace": "http://www.ogf.org/dfdl/dfdl-1.0/", "type": "string", "external": true }, { "name": "byteOrder", "namespace": "http://www.ogf.org/dfdl/dfdl-1.0/", "type": "string", "external": true }, { "name": "binaryFloatRep", "namespace": "http://www.ogf.org/dfdl/dfdl-1.0/", "type": "string", "external": true }, { "name": "outputNewLine", "namespace": "http://www.ogf.org/dfdl/dfdl-1.0/", "type": "string", "external": true }],
warnings: [],
parsers: [[{ "records": [0], "objects": false, "repeat": true, "validate": true, "general": true }, function (rt, plugIns) {
"use strict";
const { fn } = rt;
const scope_0 = rt.Scope.empty;
const coding_37 = rt.factories.coding({ "encoding": "US-ASCII", "utf16Width": "fixed", "encodingErrorPolicy": "replace", "bitOrder": "mostSignificantBitFirst", "aligned": true }, plugIns);
const text_38 = rt.factories.text({ "coding": coding_37 }, plugIns);
const table_39 = text_38.coding.charset.table;
const text_64 = rt.factories.text({ "coding": coding_37, "padCharacter": "%SP;", "justification": "left", "numeric": false }, plugIns);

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
while ((end_1 = p.atEnd()) === (-2)) yield; if (end_1 === 0) return true; }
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


while (r.pos + 16 > r.end && r.mayGrow()) yield;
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
while (r.pos + 8 > r.end && r.mayGrow()) yield;
{
const pos_31 = r.pos, left_32 = r.end - pos_31, at_33 = pos_31 >>> 3, bytes_34 = r.bytes, view_35 = r.view;
if (left_32 < 8) { p.fail(r, 5, 3, 8); break attempt_13; }
let type_36;

type_36 = String.fromCharCode(table_39[bytes_34[at_33 + 0 + 0]]);

if ((bytes_34[at_33 + 0 + 0]) > 127) p.replaced(r, 3, 8, text_38.coding, true);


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


while (r.pos + 248 > r.end && r.mayGrow()) yield;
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

symbol_63 = text_64.decode(bytes_59, at_58 + 16, at_58 + 16 + 6);

if ((bytes_59[at_58 + 16 + 0] | bytes_59[at_58 + 16 + 1] | bytes_59[at_58 + 16 + 2] | bytes_59[at_58 + 16 + 3] | bytes_59[at_58 + 16 + 4] | bytes_59[at_58 + 16 + 5]) > 127) p.replaced(r, 8, 48, text_64.coding, true);


r.pos = pos_56 + 176;
q.add(66, symbol_63);
if (left_57 < 177) { p.fail(r, 12, 9, 1); break attempt_13; }
let side_65;

side_65 = (view_60.getUint32(at_58 + 22) << 0) >>> 31;

r.pos = pos_56 + 177;
q.add(74, side_65);
if (left_57 < 180) { p.fail(r, 13, 10, 3); break attempt_13; }
let timeInForce_66;

timeInForce_66 = (view_60.getUint32(at_58 + 22) << 1) >>> 29;

r.pos = pos_56 + 180;
q.add(82, timeInForce_66);
if (left_57 < 184) { p.fail(r, 14, 11, 4); break attempt_13; }
let venue_67;

venue_67 = (view_60.getUint32(at_58 + 22) << 4) >>> 28;

r.pos = pos_56 + 184;
q.add(90, venue_67);
if (left_57 < 216) { p.fail(r, 15, 12, 32); break attempt_13; }
let quantity_68;

quantity_68 = view_60.getUint32(at_58 + 23 + 0, false);

r.pos = pos_56 + 216;
q.add(98, quantity_68);
if (left_57 < 248) { p.fail(r, 16, 13, 32); break attempt_13; }
let price_69;

price_69 = view_60.getInt32(at_58 + 27 + 0, false);

r.pos = pos_56 + 248;
q.add(106, price_69);
}
order_51 = true;
}

q.add(41, undefined);
break;
}
case "T": {
let trade_70;


q.add(112, undefined);
{


while (r.pos + 280 > r.end && r.mayGrow()) yield;
{
const pos_75 = r.pos, left_76 = r.end - pos_75, at_77 = pos_75 >>> 3, bytes_78 = r.bytes, view_79 = r.view;
if (left_76 < 64) { p.fail(r, 17, 15, 64); break attempt_13; }
let time_80;

time_80 = view_79.getBigUint64(at_77 + 0, false);

r.pos = pos_75 + 64;
q.add(122, time_80);
if (left_76 < 128) { p.fail(r, 18, 16, 64); break attempt_13; }
let orderId_81;

orderId_81 = view_79.getBigUint64(at_77 + 8, false);

r.pos = pos_75 + 128;
q.add(130, orderId_81);
if (left_76 < 176) { p.fail(r, 19, 17, 48); break attempt_13; }
let symbol_82;

symbol_82 = text_64.decode(bytes_78, at_77 + 16, at_77 + 16 + 6);

if ((bytes_78[at_77 + 16 + 0] | bytes_78[at_77 + 16 + 1] | bytes_78[at_77 + 16 + 2] | bytes_78[at_77 + 16 + 3] | bytes_78[at_77 + 16 + 4] | bytes_78[at_77 + 16 + 5]) > 127) p.replaced(r, 17, 48, text_64.coding, true);


r.pos = pos_75 + 176;
q.add(138, symbol_82);
if (left_76 < 180) { p.fail(r, 20, 18, 4); break attempt_13; }
let condition_83;

condition_83 = (view_79.getUint32(at_77 + 22) << 0) >>> 28;

r.pos = pos_75 + 180;
q.add(146, condition_83);
if (left_76 < 184) { p.fail(r, 21, 19, 4); break attempt_13; }
let venue_84;

venue_84 = (view_79.getUint32(at_77 + 22) << 4) >>> 28;

r.pos = pos_75 + 184;
q.add(154, venue_84);
if (left_76 < 216) { p.fail(r, 22, 20, 32); break attempt_13; }
let quantity_85;

quantity_85 = view_79.getUint32(at_77 + 23 + 0, false);

r.pos = pos_75 + 216;
q.add(162, quantity_85);
if (left_76 < 248) { p.fail(r, 23, 21, 32); break attempt_13; }
let price_86;

price_86 = view_79.getInt32(at_77 + 27 + 0, false);

r.pos = pos_75 + 248;
q.add(170, price_86);
if (left_76 < 280) { p.fail(r, 24, 22, 32); break attempt_13; }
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


while (r.pos + 160 > r.end && r.mayGrow()) yield;
{
const pos_93 = r.pos, left_94 = r.end - pos_93, at_95 = pos_93 >>> 3, bytes_96 = r.bytes, view_97 = r.view;
if (left_94 < 64) { p.fail(r, 25, 24, 64); break attempt_13; }
let time_98;

time_98 = view_97.getBigUint64(at_95 + 0, false);

r.pos = pos_93 + 64;
q.add(194, time_98);
if (left_94 < 128) { p.fail(r, 26, 25, 64); break attempt_13; }
let orderId_99;

orderId_99 = view_97.getBigUint64(at_95 + 8, false);

r.pos = pos_93 + 128;
q.add(202, orderId_99);
if (left_94 < 160) { p.fail(r, 27, 26, 32); break attempt_13; }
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
default: { p.fail(r, 28, 4, String(key_49)); break attempt_13; }
}
body_40 = true;
}
if (r.position !== limit_48) { let skipped_101;
while ((skipped_101 = r.skipTo(limit_48)) === (-2)) yield;
if (skipped_101 < 0) { p.fail(r, 29, 4, limit_48 - r.position, bits_42); break attempt_13; } }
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
while ((end_1 = p.atEnd()) === (-2)) yield;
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

while (r.pos + 16 > r.end && r.mayGrow()) yield;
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
while (r.pos + 8 > r.end && r.mayGrow()) yield;
{
const pos_35 = r.pos, left_36 = r.end - pos_35, at_37 = pos_35 >>> 3, bytes_38 = r.bytes, view_39 = r.view;
if (left_36 < 8) { p.fail(r, 5, 3, 8); break attempt_14; }
let type_40;

type_40 = String.fromCharCode(table_43[bytes_38[at_37 + 0 + 0]]);

if ((bytes_38[at_37 + 0 + 0]) > 127) p.replaced(r, 3, 8, text_42.coding, true);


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

while (r.pos + 248 > r.end && r.mayGrow()) yield;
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

symbol_78 = text_79.decode(bytes_74, at_73 + 16, at_73 + 16 + 6);

if ((bytes_74[at_73 + 16 + 0] | bytes_74[at_73 + 16 + 1] | bytes_74[at_73 + 16 + 2] | bytes_74[at_73 + 16 + 3] | bytes_74[at_73 + 16 + 4] | bytes_74[at_73 + 16 + 5]) > 127) p.replaced(r, 8, 48, text_79.coding, true);


r.pos = pos_71 + 176;
symbol_65 = symbol_78;
if (left_72 < 177) { p.fail(r, 12, 9, 1); break attempt_14; }
let side_80;

side_80 = (view_75.getUint32(at_73 + 22) << 0) >>> 31;

r.pos = pos_71 + 177;
side_66 = side_80;
if (left_72 < 180) { p.fail(r, 13, 10, 3); break attempt_14; }
let timeInForce_81;

timeInForce_81 = (view_75.getUint32(at_73 + 22) << 1) >>> 29;

r.pos = pos_71 + 180;
timeInForce_67 = timeInForce_81;
if (left_72 < 184) { p.fail(r, 14, 11, 4); break attempt_14; }
let venue_82;

venue_82 = (view_75.getUint32(at_73 + 22) << 4) >>> 28;

r.pos = pos_71 + 184;
venue_68 = venue_82;
if (left_72 < 216) { p.fail(r, 15, 12, 32); break attempt_14; }
let quantity_83;

quantity_83 = view_75.getUint32(at_73 + 23 + 0, false);

r.pos = pos_71 + 216;
quantity_69 = quantity_83;
if (left_72 < 248) { p.fail(r, 16, 13, 32); break attempt_14; }
let price_84;

price_84 = view_75.getInt32(at_73 + 27 + 0, false);

r.pos = pos_71 + 248;
price_70 = price_84;
}
order_58 = { "time": time_63, "orderId": orderId_64, "symbol": symbol_65, "side": side_66, "timeInForce": timeInForce_67, "venue": venue_68, "quantity": quantity_69, "price": price_70 };
}

order_53 = order_58;
break;
}
case "T": {
let trade_85;



{
let time_90, orderId_91, symbol_92, condition_93, venue_94, quantity_95, price_96, tradeId_97;

while (r.pos + 280 > r.end && r.mayGrow()) yield;
{
const pos_98 = r.pos, left_99 = r.end - pos_98, at_100 = pos_98 >>> 3, bytes_101 = r.bytes, view_102 = r.view;
if (left_99 < 64) { p.fail(r, 17, 15, 64); break attempt_14; }
let time_103;

time_103 = view_102.getBigUint64(at_100 + 0, false);

r.pos = pos_98 + 64;
time_90 = time_103;
if (left_99 < 128) { p.fail(r, 18, 16, 64); break attempt_14; }
let orderId_104;

orderId_104 = view_102.getBigUint64(at_100 + 8, false);

r.pos = pos_98 + 128;
orderId_91 = orderId_104;
if (left_99 < 176) { p.fail(r, 19, 17, 48); break attempt_14; }
let symbol_105;

symbol_105 = text_79.decode(bytes_101, at_100 + 16, at_100 + 16 + 6);

if ((bytes_101[at_100 + 16 + 0] | bytes_101[at_100 + 16 + 1] | bytes_101[at_100 + 16 + 2] | bytes_101[at_100 + 16 + 3] | bytes_101[at_100 + 16 + 4] | bytes_101[at_100 + 16 + 5]) > 127) p.replaced(r, 17, 48, text_79.coding, true);


r.pos = pos_98 + 176;
symbol_92 = symbol_105;
if (left_99 < 180) { p.fail(r, 20, 18, 4); break attempt_14; }
let condition_106;

condition_106 = (view_102.getUint32(at_100 + 22) << 0) >>> 28;

r.pos = pos_98 + 180;
condition_93 = condition_106;
if (left_99 < 184) { p.fail(r, 21, 19, 4); break attempt_14; }
let venue_107;

venue_107 = (view_102.getUint32(at_100 + 22) << 4) >>> 28;

r.pos = pos_98 + 184;
venue_94 = venue_107;
if (left_99 < 216) { p.fail(r, 22, 20, 32); break attempt_14; }
let quantity_108;

quantity_108 = view_102.getUint32(at_100 + 23 + 0, false);

r.pos = pos_98 + 216;
quantity_95 = quantity_108;
if (left_99 < 248) { p.fail(r, 23, 21, 32); break attempt_14; }
let price_109;

price_109 = view_102.getInt32(at_100 + 27 + 0, false);

r.pos = pos_98 + 248;
price_96 = price_109;
if (left_99 < 280) { p.fail(r, 24, 22, 32); break attempt_14; }
let tradeId_110;

tradeId_110 = view_102.getUint32(at_100 + 31 + 0, false);

r.pos = pos_98 + 280;
tradeId_97 = tradeId_110;
}
trade_85 = { "time": time_90, "orderId": orderId_91, "symbol": symbol_92, "condition": condition_93, "venue": venue_94, "quantity": quantity_95, "price": price_96, "tradeId": tradeId_97 };
}

trade_54 = trade_85;
break;
}
case "C": {
let cancel_111;



{
let time_116, orderId_117, quantity_118;

while (r.pos + 160 > r.end && r.mayGrow()) yield;
{
const pos_119 = r.pos, left_120 = r.end - pos_119, at_121 = pos_119 >>> 3, bytes_122 = r.bytes, view_123 = r.view;
if (left_120 < 64) { p.fail(r, 25, 24, 64); break attempt_14; }
let time_124;

time_124 = view_123.getBigUint64(at_121 + 0, false);

r.pos = pos_119 + 64;
time_116 = time_124;
if (left_120 < 128) { p.fail(r, 26, 25, 64); break attempt_14; }
let orderId_125;

orderId_125 = view_123.getBigUint64(at_121 + 8, false);

r.pos = pos_119 + 128;
orderId_117 = orderId_125;
if (left_120 < 160) { p.fail(r, 27, 26, 32); break attempt_14; }
let quantity_126;

quantity_126 = view_123.getUint32(at_121 + 16 + 0, false);

r.pos = pos_119 + 160;
quantity_118 = quantity_126;
}
cancel_111 = { "time": time_116, "orderId": orderId_117, "quantity": quantity_118 };
}

cancel_55 = cancel_111;
break;
}
default: { p.fail(r, 28, 4, String(key_56)); break attempt_14; }
}
body_44 = order_53 !== undefined ? ({ "order": order_53 }) : trade_54 !== undefined ? ({ "trade": trade_54 }) : { "cancel": cancel_55 };
}
if (r.position !== limit_52) { let skipped_127;
while ((skipped_127 = r.skipTo(limit_52)) === (-2)) yield;
if (skipped_127 < 0) { p.fail(r, 29, 4, limit_52 - r.position, bits_46); break attempt_14; } }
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
