// Written by `dfdl compile`. Change the schema, and not this file.
/* eslint-disable */
import { openModule } from "dfdl-stream/runtime";

const stored = {
version: 3,
elements: { "root": { "name": "feed", "namespace": "", "prefix": "", "type": "complex", "isArray": false, "nillable": false, "key": "feed", "mayBeAbsent": false, "hidden": false, "size": 27, "content": 5 }, "contents": [[{ "name": "time", "namespace": "", "prefix": "", "type": "unsignedLong", "isArray": false, "nillable": false, "key": "time", "mayBeAbsent": false, "hidden": false, "size": 1 }, { "name": "orderId", "namespace": "", "prefix": "", "type": "unsignedLong", "isArray": false, "nillable": false, "key": "orderId", "mayBeAbsent": false, "hidden": false, "size": 1 }, { "name": "symbol", "namespace": "", "prefix": "", "type": "string", "isArray": false, "nillable": false, "key": "symbol", "mayBeAbsent": false, "hidden": false, "size": 1 }, { "name": "side", "namespace": "", "prefix": "", "type": "unsignedByte", "isArray": false, "nillable": false, "key": "side", "mayBeAbsent": false, "hidden": false, "size": 1 }, { "name": "timeInForce", "namespace": "", "prefix": "", "type": "unsignedByte", "isArray": false, "nillable": false, "key": "timeInForce", "mayBeAbsent": false, "hidden": false, "size": 1 }, { "name": "venue", "namespace": "", "prefix": "", "type": "unsignedByte", "isArray": false, "nillable": false, "key": "venue", "mayBeAbsent": false, "hidden": false, "size": 1 }, { "name": "quantity", "namespace": "", "prefix": "", "type": "unsignedInt", "isArray": false, "nillable": false, "key": "quantity", "mayBeAbsent": false, "hidden": false, "size": 1 }, { "name": "price", "namespace": "", "prefix": "", "type": "int", "isArray": false, "nillable": false, "key": "price", "mayBeAbsent": false, "hidden": false, "size": 1 }], [{ "name": "time", "namespace": "", "prefix": "", "type": "unsignedLong", "isArray": false, "nillable": false, "key": "time", "mayBeAbsent": false, "hidden": false, "size": 1 }, { "name": "orderId", "namespace": "", "prefix": "", "type": "unsignedLong", "isArray": false, "nillable": false, "key": "orderId", "mayBeAbsent": false, "hidden": false, "size": 1 }, { "name": "symbol", "namespace": "", "prefix": "", "type": "string", "isArray": false, "nillable": false, "key": "symbol", "mayBeAbsent": false, "hidden": false, "size": 1 }, { "name": "condition", "namespace": "", "prefix": "", "type": "unsignedByte", "isArray": false, "nillable": false, "key": "condition", "mayBeAbsent": false, "hidden": false, "size": 1 }, { "name": "venue", "namespace": "", "prefix": "", "type": "unsignedByte", "isArray": false, "nillable": false, "key": "venue", "mayBeAbsent": false, "hidden": false, "size": 1 }, { "name": "quantity", "namespace": "", "prefix": "", "type": "unsignedInt", "isArray": false, "nillable": false, "key": "quantity", "mayBeAbsent": false, "hidden": false, "size": 1 }, { "name": "price", "namespace": "", "prefix": "", "type": "int", "isArray": false, "nillable": false, "key": "price", "mayBeAbsent": false, "hidden": false, "size": 1 }, { "name": "tradeId", "namespace": "", "prefix": "", "type": "unsignedInt", "isArray": false, "nillable": false, "key": "tradeId", "mayBeAbsent": false, "hidden": false, "size": 1 }], [{ "name": "time", "namespace": "", "prefix": "", "type": "unsignedLong", "isArray": false, "nillable": false, "key": "time", "mayBeAbsent": false, "hidden": false, "size": 1 }, { "name": "orderId", "namespace": "", "prefix": "", "type": "unsignedLong", "isArray": false, "nillable": false, "key": "orderId", "mayBeAbsent": false, "hidden": false, "size": 1 }, { "name": "quantity", "namespace": "", "prefix": "", "type": "unsignedInt", "isArray": false, "nillable": false, "key": "quantity", "mayBeAbsent": false, "hidden": false, "size": 1 }], [{ "name": "order", "namespace": "", "prefix": "", "type": "complex", "isArray": false, "nillable": false, "key": "order", "mayBeAbsent": true, "branches": [[0, 0]], "hidden": false, "size": 9, "content": 0 }, { "name": "trade", "namespace": "", "prefix": "", "type": "complex", "isArray": false, "nillable": false, "key": "trade", "mayBeAbsent": true, "branches": [[0, 1]], "hidden": false, "size": 9, "content": 1 }, { "name": "cancel", "namespace": "", "prefix": "", "type": "complex", "isArray": false, "nillable": false, "key": "cancel", "mayBeAbsent": true, "branches": [[0, 2]], "hidden": false, "size": 4, "content": 2 }], [{ "name": "length", "namespace": "", "prefix": "", "type": "unsignedShort", "isArray": false, "nillable": false, "key": "length", "mayBeAbsent": true, "hidden": false, "size": 1 }, { "name": "type", "namespace": "", "prefix": "", "type": "string", "isArray": false, "nillable": false, "key": "type", "mayBeAbsent": false, "hidden": false, "size": 1 }, { "name": "body", "namespace": "", "prefix": "", "type": "complex", "isArray": false, "nillable": false, "key": "body", "mayBeAbsent": false, "hidden": false, "size": 23, "content": 3 }], [{ "name": "message", "namespace": "", "prefix": "", "type": "complex", "isArray": true, "nillable": false, "key": "message", "mayBeAbsent": true, "hidden": false, "size": 26, "content": 4 }]] },
exactTypes: { "root": 5, "contents": [[null, null, null, null, null, null, null, null], [null, null, null, null, null, null, null, null], [null, null, null], [0, 1, 2], [null, null, 3], [4]] },
variables: [{ "name": "encoding", "namespace": "http://www.ogf.org/dfdl/dfdl-1.0/", "type": "string", "external": true }, { "name": "byteOrder", "namespace": "http://www.ogf.org/dfdl/dfdl-1.0/", "type": "string", "external": true }, { "name": "binaryFloatRep", "namespace": "http://www.ogf.org/dfdl/dfdl-1.0/", "type": "string", "external": true }, { "name": "outputNewLine", "namespace": "http://www.ogf.org/dfdl/dfdl-1.0/", "type": "string", "external": true }],
warnings: [],
dialect: "daffodil",
parsers: [[{ "records": [0], "objects": false, "validate": true, "repeat": true, "general": true }, function (rt, plugIns) {
"use strict";
const fn = rt.fn;
const sites_14 = [["LEFT_OVER_DATA", "a message consumes no data, so data is left over", "feed.dfdl.xsd", 19], ["LEFT_OVER_DATA", "data is left over", "feed.dfdl.xsd", 19], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 30], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 40], ["EXPRESSION_FAILED", "", "feed.dfdl.xsd", 41], ["INVALID_LENGTH", "its length goes past the end of what encloses it", "feed.dfdl.xsd", 41], ["EXPRESSION_FAILED", "", "feed.dfdl.xsd", 44], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 57], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 58], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 59], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 61], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 62], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 63], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 64], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 65], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 71], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 72], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 73], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 74], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 75], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 76], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 77], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 78], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 84], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 85], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 86], ["NO_MATCHING_BRANCH", "no branch of the choice has the key", "feed.dfdl.xsd", 44], ["UNEXPECTED_END", "the element's length", "feed.dfdl.xsd", 41], ["EXPRESSION_FAILED", "an occurrence of message", "feed.dfdl.xsd", 22]];
const backoff_12 = new rt.Backoff("parse_feed_10");
const scope_0 = rt.Scope.empty;
const starved_24 = rt.starved;
const coding_45 = rt.factories.coding({ "encoding": "US-ASCII", "utf16Width": "fixed", "encodingErrorPolicy": "replace", "bitOrder": "mostSignificantBitFirst", "aligned": true }, plugIns);
const text_46 = rt.factories.text({ "coding": coding_45 }, plugIns);
const table_47 = text_46.coding.charset.table;
const double64_70 = rt.bits.double64;
const unsigned64_71 = rt.bits.unsigned64;
const text_74 = rt.factories.text({ "coding": coding_45, "padCharacter": "%SP;", "justification": "left", "numeric": false }, plugIns);
const strings_75 = new rt.ShortStrings(text_74, 6);
function parse_feed_10(p, r, scope, id, depth) {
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
let message_23;
if (r.pos + 423 > r.end && r.mayGrow()) {
return starved_24;
} else {
const message_kept_25 = { kept0: undefined, kept1: undefined };
{ const n = q.n; slots[n] = id * 8 + 8; slots[n + 1] = undefined; q.n = n + 2; }
{
{
const pos_30 = r.pos, left_31 = r.end - pos_30, at_32 = pos_30 >>> 3, bytes_33 = r.bytes, view_34 = r.view;
if (left_31 < 16) { r.pos = pos_30 + 0; { p.fail(r, 2, id + 2, 16); break attempt_21; } }
let length_35;
length_35 = view_34.getUint16(at_32 + 0 + 0, false);
r.pos = pos_30 + 16;
message_kept_25.kept1 = length_35;
{ const n = q.n; slots[n] = id * 8 + 18; slots[n + 1] = length_35; q.n = n + 2; }
}
{
marks.discriminate();
}
{
const pos_39 = r.pos, left_40 = r.end - pos_39, at_41 = pos_39 >>> 3, bytes_42 = r.bytes, view_43 = r.view;
if (left_40 < 8) { r.pos = pos_39 + 0; { p.fail(r, 3, id + 3, 8); break attempt_21; } }
let type_44;
type_44 = String.fromCharCode(table_47[bytes_42[at_41 + 0]]);
if (table_47[bytes_42[at_41 + 0]] === 0xfffd) p.replaced(r, id + 3, 8, text_46.coding, true);
r.pos = pos_39 + 8;
message_kept_25.kept0 = type_44;
{ const n = q.n; slots[n] = id * 8 + 26; slots[n + 1] = type_44; q.n = n + 2; }
}
{
let body_48;
let length_49;
try { length_49 = ((message_kept_25.kept1 ?? rt.retained.valueless(message_kept_25.kept1, "length", undefined))); } catch (error) { p.fault(r, 4, id + 4, error); break attempt_21; }
const bits_50 = length_49 * 8;
{ const n = q.n; slots[n] = id * 8 + 32; slots[n + 1] = undefined; q.n = n + 2; }
const outerLimit_55 = r.limit, limit_56 = r.position + bits_50;
if (limit_56 > outerLimit_55) { p.fail(r, 5, id + 4); break attempt_21; }
r.setLimit(limit_56);
{
let key_57;
try { key_57 = ((message_kept_25.kept0 ?? rt.retained.valueless(message_kept_25.kept0, "type", undefined))); } catch (error) { p.fault(r, 6, id + 4, error); break attempt_21; }
switch (key_57) {
case "O": {
let order_59;
{ const n = q.n; slots[n] = id * 8 + 40; slots[n + 1] = undefined; q.n = n + 2; }
{
{
const pos_64 = r.pos, left_65 = r.end - pos_64, at_66 = pos_64 >>> 3, bytes_67 = r.bytes, view_68 = r.view;
if (left_65 < 64) { r.pos = pos_64 + 0; { p.fail(r, 7, id + 6, 64); break attempt_21; } }
let time_69;
time_69 = (Number.isNaN(double64_70[0] = view_68.getFloat64(at_66 + 0, false)) ? view_68.getBigUint64(at_66 + 0, false) : unsigned64_71[0]);
r.pos = pos_64 + 64;
{ const n = q.n; slots[n] = id * 8 + 50; slots[n + 1] = time_69; q.n = n + 2; }
if (left_65 < 128) { r.pos = pos_64 + 64; { p.fail(r, 8, id + 7, 64); break attempt_21; } }
let orderId_72;
orderId_72 = (Number.isNaN(double64_70[0] = view_68.getFloat64(at_66 + 8, false)) ? view_68.getBigUint64(at_66 + 8, false) : unsigned64_71[0]);
r.pos = pos_64 + 128;
{ const n = q.n; slots[n] = id * 8 + 58; slots[n + 1] = orderId_72; q.n = n + 2; }
if (left_65 < 176) { r.pos = pos_64 + 128; { p.fail(r, 9, id + 8, 48); break attempt_21; } }
r.pos = pos_64 + 128;
let symbol_73;
symbol_73 = strings_75.at(r, view_68, at_66 + 16);
if (r.hasReplaced && symbol_73.includes("\ufffd")) p.replaced(r, id + 8, 48, text_74.coding, true);
r.pos = pos_64 + 176;
{ const n = q.n; slots[n] = id * 8 + 66; slots[n + 1] = symbol_73; q.n = n + 2; }
if (left_65 < 177) { r.pos = pos_64 + 176; { p.fail(r, 10, id + 9, 1); break attempt_21; } }
let side_76;
side_76 = (view_68.getUint32(at_66 + 22) << 0) >>> 31;
r.pos = pos_64 + 177;
{ const n = q.n; slots[n] = id * 8 + 74; slots[n + 1] = side_76; q.n = n + 2; }
if (left_65 < 180) { r.pos = pos_64 + 177; { p.fail(r, 11, id + 10, 3); break attempt_21; } }
let timeInForce_77;
timeInForce_77 = (view_68.getUint32(at_66 + 22) << 1) >>> 29;
r.pos = pos_64 + 180;
{ const n = q.n; slots[n] = id * 8 + 82; slots[n + 1] = timeInForce_77; q.n = n + 2; }
if (left_65 < 184) { r.pos = pos_64 + 180; { p.fail(r, 12, id + 11, 4); break attempt_21; } }
let venue_78;
venue_78 = (view_68.getUint32(at_66 + 22) << 4) >>> 28;
r.pos = pos_64 + 184;
{ const n = q.n; slots[n] = id * 8 + 90; slots[n + 1] = venue_78; q.n = n + 2; }
if (left_65 < 216) { r.pos = pos_64 + 184; { p.fail(r, 13, id + 12, 32); break attempt_21; } }
let quantity_79;
quantity_79 = view_68.getUint32(at_66 + 23 + 0, false);
r.pos = pos_64 + 216;
{ const n = q.n; slots[n] = id * 8 + 98; slots[n + 1] = quantity_79; q.n = n + 2; }
if (left_65 < 248) { r.pos = pos_64 + 216; { p.fail(r, 14, id + 13, 32); break attempt_21; } }
let price_80;
price_80 = view_68.getInt32(at_66 + 27 + 0, false);
r.pos = pos_64 + 248;
{ const n = q.n; slots[n] = id * 8 + 106; slots[n + 1] = price_80; q.n = n + 2; }
}
order_59 = true;
}
{ const n = q.n; slots[n] = id * 8 + 41; slots[n + 1] = undefined; q.n = n + 2; }
break;
}
case "T": {
let trade_81;
{ const n = q.n; slots[n] = id * 8 + 112; slots[n + 1] = undefined; q.n = n + 2; }
{
{
const pos_86 = r.pos, left_87 = r.end - pos_86, at_88 = pos_86 >>> 3, bytes_89 = r.bytes, view_90 = r.view;
if (left_87 < 64) { r.pos = pos_86 + 0; { p.fail(r, 15, id + 15, 64); break attempt_21; } }
let time_91;
time_91 = (Number.isNaN(double64_70[0] = view_90.getFloat64(at_88 + 0, false)) ? view_90.getBigUint64(at_88 + 0, false) : unsigned64_71[0]);
r.pos = pos_86 + 64;
{ const n = q.n; slots[n] = id * 8 + 122; slots[n + 1] = time_91; q.n = n + 2; }
if (left_87 < 128) { r.pos = pos_86 + 64; { p.fail(r, 16, id + 16, 64); break attempt_21; } }
let orderId_92;
orderId_92 = (Number.isNaN(double64_70[0] = view_90.getFloat64(at_88 + 8, false)) ? view_90.getBigUint64(at_88 + 8, false) : unsigned64_71[0]);
r.pos = pos_86 + 128;
{ const n = q.n; slots[n] = id * 8 + 130; slots[n + 1] = orderId_92; q.n = n + 2; }
if (left_87 < 176) { r.pos = pos_86 + 128; { p.fail(r, 17, id + 17, 48); break attempt_21; } }
r.pos = pos_86 + 128;
let symbol_93;
symbol_93 = strings_75.at(r, view_90, at_88 + 16);
if (r.hasReplaced && symbol_93.includes("\ufffd")) p.replaced(r, id + 17, 48, text_74.coding, true);
r.pos = pos_86 + 176;
{ const n = q.n; slots[n] = id * 8 + 138; slots[n + 1] = symbol_93; q.n = n + 2; }
if (left_87 < 180) { r.pos = pos_86 + 176; { p.fail(r, 18, id + 18, 4); break attempt_21; } }
let condition_94;
condition_94 = (view_90.getUint32(at_88 + 22) << 0) >>> 28;
r.pos = pos_86 + 180;
{ const n = q.n; slots[n] = id * 8 + 146; slots[n + 1] = condition_94; q.n = n + 2; }
if (left_87 < 184) { r.pos = pos_86 + 180; { p.fail(r, 19, id + 19, 4); break attempt_21; } }
let venue_95;
venue_95 = (view_90.getUint32(at_88 + 22) << 4) >>> 28;
r.pos = pos_86 + 184;
{ const n = q.n; slots[n] = id * 8 + 154; slots[n + 1] = venue_95; q.n = n + 2; }
if (left_87 < 216) { r.pos = pos_86 + 184; { p.fail(r, 20, id + 20, 32); break attempt_21; } }
let quantity_96;
quantity_96 = view_90.getUint32(at_88 + 23 + 0, false);
r.pos = pos_86 + 216;
{ const n = q.n; slots[n] = id * 8 + 162; slots[n + 1] = quantity_96; q.n = n + 2; }
if (left_87 < 248) { r.pos = pos_86 + 216; { p.fail(r, 21, id + 21, 32); break attempt_21; } }
let price_97;
price_97 = view_90.getInt32(at_88 + 27 + 0, false);
r.pos = pos_86 + 248;
{ const n = q.n; slots[n] = id * 8 + 170; slots[n + 1] = price_97; q.n = n + 2; }
if (left_87 < 280) { r.pos = pos_86 + 248; { p.fail(r, 22, id + 22, 32); break attempt_21; } }
let tradeId_98;
tradeId_98 = view_90.getUint32(at_88 + 31 + 0, false);
r.pos = pos_86 + 280;
{ const n = q.n; slots[n] = id * 8 + 178; slots[n + 1] = tradeId_98; q.n = n + 2; }
}
trade_81 = true;
}
{ const n = q.n; slots[n] = id * 8 + 113; slots[n + 1] = undefined; q.n = n + 2; }
break;
}
case "C": {
let cancel_99;
{ const n = q.n; slots[n] = id * 8 + 184; slots[n + 1] = undefined; q.n = n + 2; }
{
{
const pos_104 = r.pos, left_105 = r.end - pos_104, at_106 = pos_104 >>> 3, bytes_107 = r.bytes, view_108 = r.view;
if (left_105 < 64) { r.pos = pos_104 + 0; { p.fail(r, 23, id + 24, 64); break attempt_21; } }
let time_109;
time_109 = (Number.isNaN(double64_70[0] = view_108.getFloat64(at_106 + 0, false)) ? view_108.getBigUint64(at_106 + 0, false) : unsigned64_71[0]);
r.pos = pos_104 + 64;
{ const n = q.n; slots[n] = id * 8 + 194; slots[n + 1] = time_109; q.n = n + 2; }
if (left_105 < 128) { r.pos = pos_104 + 64; { p.fail(r, 24, id + 25, 64); break attempt_21; } }
let orderId_110;
orderId_110 = (Number.isNaN(double64_70[0] = view_108.getFloat64(at_106 + 8, false)) ? view_108.getBigUint64(at_106 + 8, false) : unsigned64_71[0]);
r.pos = pos_104 + 128;
{ const n = q.n; slots[n] = id * 8 + 202; slots[n + 1] = orderId_110; q.n = n + 2; }
if (left_105 < 160) { r.pos = pos_104 + 128; { p.fail(r, 25, id + 26, 32); break attempt_21; } }
let quantity_111;
quantity_111 = view_108.getUint32(at_106 + 16 + 0, false);
r.pos = pos_104 + 160;
{ const n = q.n; slots[n] = id * 8 + 210; slots[n + 1] = quantity_111; q.n = n + 2; }
}
cancel_99 = true;
}
{ const n = q.n; slots[n] = id * 8 + 185; slots[n + 1] = undefined; q.n = n + 2; }
break;
}
default: if (key_57 === "") p.refuse(6, id + 4, "the choiceDispatchKey is empty");
{ p.fail(r, 26, id + 4, String(key_57)); break attempt_21; }
}
body_48 = true;
}
if (r.position !== limit_56) { let skipped_112;
if ((skipped_112 = r.skipTo(limit_56)) === (-2)) {  return starved_24; }
if (skipped_112 < 0) { p.fail(r, 27, id + 4, limit_56 - r.position, bits_50); break attempt_21; } }
r.setLimit(outerLimit_55);
{ const n = q.n; slots[n] = id * 8 + 33; slots[n + 1] = undefined; q.n = n + 2; }
}
message_23 = true;
}
{ const n = q.n; slots[n] = id * 8 + 9; slots[n + 1] = undefined; q.n = n + 2; }
}
marks.top = mark_20;
if (message_23 !== undefined) {  count_15++; }
continue array_16;
}
if (false || !p.back(r, 28, id + 1, mark_20)) return false;
break;
}
if (count_15 === 0) { const n = q.n; slots[n] = id * 8 + 11; slots[n + 1] = undefined; q.n = n + 2; }
}
result = true;
return result;
}
function* parse_feed_11(p, r, scope, id, depth) {
const q = p.events, marks = p.marks, variables = p.variables, index = p.index, slots = q.slots;
let result;
{
let count_113 = 0;
array_114: for (let ordinal_115 = 1; ordinal_115 <= Infinity; ordinal_115++) {
if (q.n > q.pauseAt) yield 1;
index[depth + 1] = count_113 + 1;
const start_116 = r.position;
const at_117 = start_116;
const mark_118 = marks.open(r, start_116);
attempt_119: {
let message_121;
if (r.pos + 423 > r.end && r.mayGrow()) {
if ((message_121 = yield* parse_message_122(p, r, id, depth)) === false) { message_121 = undefined; break attempt_119; }
} else {
const message_kept_123 = { kept0: undefined, kept1: undefined };
{ const n = q.n; slots[n] = id * 8 + 8; slots[n + 1] = undefined; q.n = n + 2; }
{
{
const pos_128 = r.pos, left_129 = r.end - pos_128, at_130 = pos_128 >>> 3, bytes_131 = r.bytes, view_132 = r.view;
if (left_129 < 16) { r.pos = pos_128 + 0; { p.fail(r, 2, id + 2, 16); break attempt_119; } }
let length_133;
length_133 = view_132.getUint16(at_130 + 0 + 0, false);
r.pos = pos_128 + 16;
message_kept_123.kept1 = length_133;
{ const n = q.n; slots[n] = id * 8 + 18; slots[n + 1] = length_133; q.n = n + 2; }
}
{
marks.discriminate();
}
{
const pos_137 = r.pos, left_138 = r.end - pos_137, at_139 = pos_137 >>> 3, bytes_140 = r.bytes, view_141 = r.view;
if (left_138 < 8) { r.pos = pos_137 + 0; { p.fail(r, 3, id + 3, 8); break attempt_119; } }
let type_142;
type_142 = String.fromCharCode(table_47[bytes_140[at_139 + 0]]);
if (table_47[bytes_140[at_139 + 0]] === 0xfffd) p.replaced(r, id + 3, 8, text_46.coding, true);
r.pos = pos_137 + 8;
message_kept_123.kept0 = type_142;
{ const n = q.n; slots[n] = id * 8 + 26; slots[n + 1] = type_142; q.n = n + 2; }
}
{
let body_143;
let length_144;
try { length_144 = ((message_kept_123.kept1 ?? rt.retained.valueless(message_kept_123.kept1, "length", undefined))); } catch (error) { p.fault(r, 4, id + 4, error); break attempt_119; }
const bits_145 = length_144 * 8;
{ const n = q.n; slots[n] = id * 8 + 32; slots[n + 1] = undefined; q.n = n + 2; }
const outerLimit_150 = r.limit, limit_151 = r.position + bits_145;
if (limit_151 > outerLimit_150) { p.fail(r, 5, id + 4); break attempt_119; }
r.setLimit(limit_151);
{
let key_152;
try { key_152 = ((message_kept_123.kept0 ?? rt.retained.valueless(message_kept_123.kept0, "type", undefined))); } catch (error) { p.fault(r, 6, id + 4, error); break attempt_119; }
switch (key_152) {
case "O": {
let order_154;
{ const n = q.n; slots[n] = id * 8 + 40; slots[n + 1] = undefined; q.n = n + 2; }
{
{
const pos_159 = r.pos, left_160 = r.end - pos_159, at_161 = pos_159 >>> 3, bytes_162 = r.bytes, view_163 = r.view;
if (left_160 < 64) { r.pos = pos_159 + 0; { p.fail(r, 7, id + 6, 64); break attempt_119; } }
let time_164;
time_164 = (Number.isNaN(double64_70[0] = view_163.getFloat64(at_161 + 0, false)) ? view_163.getBigUint64(at_161 + 0, false) : unsigned64_71[0]);
r.pos = pos_159 + 64;
{ const n = q.n; slots[n] = id * 8 + 50; slots[n + 1] = time_164; q.n = n + 2; }
if (left_160 < 128) { r.pos = pos_159 + 64; { p.fail(r, 8, id + 7, 64); break attempt_119; } }
let orderId_165;
orderId_165 = (Number.isNaN(double64_70[0] = view_163.getFloat64(at_161 + 8, false)) ? view_163.getBigUint64(at_161 + 8, false) : unsigned64_71[0]);
r.pos = pos_159 + 128;
{ const n = q.n; slots[n] = id * 8 + 58; slots[n + 1] = orderId_165; q.n = n + 2; }
if (left_160 < 176) { r.pos = pos_159 + 128; { p.fail(r, 9, id + 8, 48); break attempt_119; } }
r.pos = pos_159 + 128;
let symbol_166;
symbol_166 = strings_75.at(r, view_163, at_161 + 16);
if (r.hasReplaced && symbol_166.includes("\ufffd")) p.replaced(r, id + 8, 48, text_74.coding, true);
r.pos = pos_159 + 176;
{ const n = q.n; slots[n] = id * 8 + 66; slots[n + 1] = symbol_166; q.n = n + 2; }
if (left_160 < 177) { r.pos = pos_159 + 176; { p.fail(r, 10, id + 9, 1); break attempt_119; } }
let side_167;
side_167 = (view_163.getUint32(at_161 + 22) << 0) >>> 31;
r.pos = pos_159 + 177;
{ const n = q.n; slots[n] = id * 8 + 74; slots[n + 1] = side_167; q.n = n + 2; }
if (left_160 < 180) { r.pos = pos_159 + 177; { p.fail(r, 11, id + 10, 3); break attempt_119; } }
let timeInForce_168;
timeInForce_168 = (view_163.getUint32(at_161 + 22) << 1) >>> 29;
r.pos = pos_159 + 180;
{ const n = q.n; slots[n] = id * 8 + 82; slots[n + 1] = timeInForce_168; q.n = n + 2; }
if (left_160 < 184) { r.pos = pos_159 + 180; { p.fail(r, 12, id + 11, 4); break attempt_119; } }
let venue_169;
venue_169 = (view_163.getUint32(at_161 + 22) << 4) >>> 28;
r.pos = pos_159 + 184;
{ const n = q.n; slots[n] = id * 8 + 90; slots[n + 1] = venue_169; q.n = n + 2; }
if (left_160 < 216) { r.pos = pos_159 + 184; { p.fail(r, 13, id + 12, 32); break attempt_119; } }
let quantity_170;
quantity_170 = view_163.getUint32(at_161 + 23 + 0, false);
r.pos = pos_159 + 216;
{ const n = q.n; slots[n] = id * 8 + 98; slots[n + 1] = quantity_170; q.n = n + 2; }
if (left_160 < 248) { r.pos = pos_159 + 216; { p.fail(r, 14, id + 13, 32); break attempt_119; } }
let price_171;
price_171 = view_163.getInt32(at_161 + 27 + 0, false);
r.pos = pos_159 + 248;
{ const n = q.n; slots[n] = id * 8 + 106; slots[n + 1] = price_171; q.n = n + 2; }
}
order_154 = true;
}
{ const n = q.n; slots[n] = id * 8 + 41; slots[n + 1] = undefined; q.n = n + 2; }
break;
}
case "T": {
let trade_172;
{ const n = q.n; slots[n] = id * 8 + 112; slots[n + 1] = undefined; q.n = n + 2; }
{
{
const pos_177 = r.pos, left_178 = r.end - pos_177, at_179 = pos_177 >>> 3, bytes_180 = r.bytes, view_181 = r.view;
if (left_178 < 64) { r.pos = pos_177 + 0; { p.fail(r, 15, id + 15, 64); break attempt_119; } }
let time_182;
time_182 = (Number.isNaN(double64_70[0] = view_181.getFloat64(at_179 + 0, false)) ? view_181.getBigUint64(at_179 + 0, false) : unsigned64_71[0]);
r.pos = pos_177 + 64;
{ const n = q.n; slots[n] = id * 8 + 122; slots[n + 1] = time_182; q.n = n + 2; }
if (left_178 < 128) { r.pos = pos_177 + 64; { p.fail(r, 16, id + 16, 64); break attempt_119; } }
let orderId_183;
orderId_183 = (Number.isNaN(double64_70[0] = view_181.getFloat64(at_179 + 8, false)) ? view_181.getBigUint64(at_179 + 8, false) : unsigned64_71[0]);
r.pos = pos_177 + 128;
{ const n = q.n; slots[n] = id * 8 + 130; slots[n + 1] = orderId_183; q.n = n + 2; }
if (left_178 < 176) { r.pos = pos_177 + 128; { p.fail(r, 17, id + 17, 48); break attempt_119; } }
r.pos = pos_177 + 128;
let symbol_184;
symbol_184 = strings_75.at(r, view_181, at_179 + 16);
if (r.hasReplaced && symbol_184.includes("\ufffd")) p.replaced(r, id + 17, 48, text_74.coding, true);
r.pos = pos_177 + 176;
{ const n = q.n; slots[n] = id * 8 + 138; slots[n + 1] = symbol_184; q.n = n + 2; }
if (left_178 < 180) { r.pos = pos_177 + 176; { p.fail(r, 18, id + 18, 4); break attempt_119; } }
let condition_185;
condition_185 = (view_181.getUint32(at_179 + 22) << 0) >>> 28;
r.pos = pos_177 + 180;
{ const n = q.n; slots[n] = id * 8 + 146; slots[n + 1] = condition_185; q.n = n + 2; }
if (left_178 < 184) { r.pos = pos_177 + 180; { p.fail(r, 19, id + 19, 4); break attempt_119; } }
let venue_186;
venue_186 = (view_181.getUint32(at_179 + 22) << 4) >>> 28;
r.pos = pos_177 + 184;
{ const n = q.n; slots[n] = id * 8 + 154; slots[n + 1] = venue_186; q.n = n + 2; }
if (left_178 < 216) { r.pos = pos_177 + 184; { p.fail(r, 20, id + 20, 32); break attempt_119; } }
let quantity_187;
quantity_187 = view_181.getUint32(at_179 + 23 + 0, false);
r.pos = pos_177 + 216;
{ const n = q.n; slots[n] = id * 8 + 162; slots[n + 1] = quantity_187; q.n = n + 2; }
if (left_178 < 248) { r.pos = pos_177 + 216; { p.fail(r, 21, id + 21, 32); break attempt_119; } }
let price_188;
price_188 = view_181.getInt32(at_179 + 27 + 0, false);
r.pos = pos_177 + 248;
{ const n = q.n; slots[n] = id * 8 + 170; slots[n + 1] = price_188; q.n = n + 2; }
if (left_178 < 280) { r.pos = pos_177 + 248; { p.fail(r, 22, id + 22, 32); break attempt_119; } }
let tradeId_189;
tradeId_189 = view_181.getUint32(at_179 + 31 + 0, false);
r.pos = pos_177 + 280;
{ const n = q.n; slots[n] = id * 8 + 178; slots[n + 1] = tradeId_189; q.n = n + 2; }
}
trade_172 = true;
}
{ const n = q.n; slots[n] = id * 8 + 113; slots[n + 1] = undefined; q.n = n + 2; }
break;
}
case "C": {
let cancel_190;
{ const n = q.n; slots[n] = id * 8 + 184; slots[n + 1] = undefined; q.n = n + 2; }
{
{
const pos_195 = r.pos, left_196 = r.end - pos_195, at_197 = pos_195 >>> 3, bytes_198 = r.bytes, view_199 = r.view;
if (left_196 < 64) { r.pos = pos_195 + 0; { p.fail(r, 23, id + 24, 64); break attempt_119; } }
let time_200;
time_200 = (Number.isNaN(double64_70[0] = view_199.getFloat64(at_197 + 0, false)) ? view_199.getBigUint64(at_197 + 0, false) : unsigned64_71[0]);
r.pos = pos_195 + 64;
{ const n = q.n; slots[n] = id * 8 + 194; slots[n + 1] = time_200; q.n = n + 2; }
if (left_196 < 128) { r.pos = pos_195 + 64; { p.fail(r, 24, id + 25, 64); break attempt_119; } }
let orderId_201;
orderId_201 = (Number.isNaN(double64_70[0] = view_199.getFloat64(at_197 + 8, false)) ? view_199.getBigUint64(at_197 + 8, false) : unsigned64_71[0]);
r.pos = pos_195 + 128;
{ const n = q.n; slots[n] = id * 8 + 202; slots[n + 1] = orderId_201; q.n = n + 2; }
if (left_196 < 160) { r.pos = pos_195 + 128; { p.fail(r, 25, id + 26, 32); break attempt_119; } }
let quantity_202;
quantity_202 = view_199.getUint32(at_197 + 16 + 0, false);
r.pos = pos_195 + 160;
{ const n = q.n; slots[n] = id * 8 + 210; slots[n + 1] = quantity_202; q.n = n + 2; }
}
cancel_190 = true;
}
{ const n = q.n; slots[n] = id * 8 + 185; slots[n + 1] = undefined; q.n = n + 2; }
break;
}
default: if (key_152 === "") p.refuse(6, id + 4, "the choiceDispatchKey is empty");
{ p.fail(r, 26, id + 4, String(key_152)); break attempt_119; }
}
body_143 = true;
}
if (r.position !== limit_151) { let skipped_203;
if ((skipped_203 = r.skipTo(limit_151)) === (-2)) do {  yield; } while ((skipped_203 = r.skipTo(limit_151)) === (-2));
if (skipped_203 < 0) { p.fail(r, 27, id + 4, limit_151 - r.position, bits_145); break attempt_119; } }
r.setLimit(outerLimit_150);
{ const n = q.n; slots[n] = id * 8 + 33; slots[n + 1] = undefined; q.n = n + 2; }
}
message_121 = true;
}
{ const n = q.n; slots[n] = id * 8 + 9; slots[n + 1] = undefined; q.n = n + 2; }
}
marks.top = mark_118;
if (message_121 !== undefined) {  count_113++; }
continue array_114;
}
if (false || !p.back(r, 28, id + 1, mark_118)) return false;
break;
}
if (count_113 === 0) { const n = q.n; slots[n] = id * 8 + 11; slots[n + 1] = undefined; q.n = n + 2; }
}
result = true;
return result;
}
function* parse_message_122(p, r, id, depth) {
const q = p.events, marks = p.marks, variables = p.variables, index = p.index, slots = q.slots;
let message_121;
const message_kept_204 = { kept0: undefined, kept1: undefined };
{ const n = q.n; slots[n] = id * 8 + 8; slots[n + 1] = undefined; q.n = n + 2; }
{
if (r.pos + 16 > r.end) { while (r.pos + 16 > r.end && r.mayGrow()) yield; }
{
const pos_209 = r.pos, left_210 = r.end - pos_209, at_211 = pos_209 >>> 3, bytes_212 = r.bytes, view_213 = r.view;
if (left_210 < 16) { r.pos = pos_209 + 0; { p.fail(r, 2, id + 2, 16); return false; } }
let length_214;
length_214 = view_213.getUint16(at_211 + 0 + 0, false);
r.pos = pos_209 + 16;
message_kept_204.kept1 = length_214;
{ const n = q.n; slots[n] = id * 8 + 18; slots[n + 1] = length_214; q.n = n + 2; }
}
{
marks.discriminate();
}
if (r.pos + 8 > r.end) { while (r.pos + 8 > r.end && r.mayGrow()) yield; }
{
const pos_218 = r.pos, left_219 = r.end - pos_218, at_220 = pos_218 >>> 3, bytes_221 = r.bytes, view_222 = r.view;
if (left_219 < 8) { r.pos = pos_218 + 0; { p.fail(r, 3, id + 3, 8); return false; } }
let type_223;
type_223 = String.fromCharCode(table_47[bytes_221[at_220 + 0]]);
if (table_47[bytes_221[at_220 + 0]] === 0xfffd) p.replaced(r, id + 3, 8, text_46.coding, true);
r.pos = pos_218 + 8;
message_kept_204.kept0 = type_223;
{ const n = q.n; slots[n] = id * 8 + 26; slots[n + 1] = type_223; q.n = n + 2; }
}
{
let body_224;
let length_225;
try { length_225 = ((message_kept_204.kept1 ?? rt.retained.valueless(message_kept_204.kept1, "length", undefined))); } catch (error) { p.fault(r, 4, id + 4, error); return false; }
const bits_226 = length_225 * 8;
{ const n = q.n; slots[n] = id * 8 + 32; slots[n + 1] = undefined; q.n = n + 2; }
const outerLimit_231 = r.limit, limit_232 = r.position + bits_226;
if (limit_232 > outerLimit_231) { p.fail(r, 5, id + 4); return false; }
r.setLimit(limit_232);
{
let key_233;
try { key_233 = ((message_kept_204.kept0 ?? rt.retained.valueless(message_kept_204.kept0, "type", undefined))); } catch (error) { p.fault(r, 6, id + 4, error); return false; }
switch (key_233) {
case "O": {
let order_235;
{ const n = q.n; slots[n] = id * 8 + 40; slots[n + 1] = undefined; q.n = n + 2; }
{
if (r.pos + 248 > r.end) { while (r.pos + 248 > r.end && r.mayGrow()) yield; }
{
const pos_240 = r.pos, left_241 = r.end - pos_240, at_242 = pos_240 >>> 3, bytes_243 = r.bytes, view_244 = r.view;
if (left_241 < 64) { r.pos = pos_240 + 0; { p.fail(r, 7, id + 6, 64); return false; } }
let time_245;
time_245 = (Number.isNaN(double64_70[0] = view_244.getFloat64(at_242 + 0, false)) ? view_244.getBigUint64(at_242 + 0, false) : unsigned64_71[0]);
r.pos = pos_240 + 64;
{ const n = q.n; slots[n] = id * 8 + 50; slots[n + 1] = time_245; q.n = n + 2; }
if (left_241 < 128) { r.pos = pos_240 + 64; { p.fail(r, 8, id + 7, 64); return false; } }
let orderId_246;
orderId_246 = (Number.isNaN(double64_70[0] = view_244.getFloat64(at_242 + 8, false)) ? view_244.getBigUint64(at_242 + 8, false) : unsigned64_71[0]);
r.pos = pos_240 + 128;
{ const n = q.n; slots[n] = id * 8 + 58; slots[n + 1] = orderId_246; q.n = n + 2; }
if (left_241 < 176) { r.pos = pos_240 + 128; { p.fail(r, 9, id + 8, 48); return false; } }
r.pos = pos_240 + 128;
let symbol_247;
symbol_247 = strings_75.at(r, view_244, at_242 + 16);
if (r.hasReplaced && symbol_247.includes("\ufffd")) p.replaced(r, id + 8, 48, text_74.coding, true);
r.pos = pos_240 + 176;
{ const n = q.n; slots[n] = id * 8 + 66; slots[n + 1] = symbol_247; q.n = n + 2; }
if (left_241 < 177) { r.pos = pos_240 + 176; { p.fail(r, 10, id + 9, 1); return false; } }
let side_248;
side_248 = (view_244.getUint32(at_242 + 22) << 0) >>> 31;
r.pos = pos_240 + 177;
{ const n = q.n; slots[n] = id * 8 + 74; slots[n + 1] = side_248; q.n = n + 2; }
if (left_241 < 180) { r.pos = pos_240 + 177; { p.fail(r, 11, id + 10, 3); return false; } }
let timeInForce_249;
timeInForce_249 = (view_244.getUint32(at_242 + 22) << 1) >>> 29;
r.pos = pos_240 + 180;
{ const n = q.n; slots[n] = id * 8 + 82; slots[n + 1] = timeInForce_249; q.n = n + 2; }
if (left_241 < 184) { r.pos = pos_240 + 180; { p.fail(r, 12, id + 11, 4); return false; } }
let venue_250;
venue_250 = (view_244.getUint32(at_242 + 22) << 4) >>> 28;
r.pos = pos_240 + 184;
{ const n = q.n; slots[n] = id * 8 + 90; slots[n + 1] = venue_250; q.n = n + 2; }
if (left_241 < 216) { r.pos = pos_240 + 184; { p.fail(r, 13, id + 12, 32); return false; } }
let quantity_251;
quantity_251 = view_244.getUint32(at_242 + 23 + 0, false);
r.pos = pos_240 + 216;
{ const n = q.n; slots[n] = id * 8 + 98; slots[n + 1] = quantity_251; q.n = n + 2; }
if (left_241 < 248) { r.pos = pos_240 + 216; { p.fail(r, 14, id + 13, 32); return false; } }
let price_252;
price_252 = view_244.getInt32(at_242 + 27 + 0, false);
r.pos = pos_240 + 248;
{ const n = q.n; slots[n] = id * 8 + 106; slots[n + 1] = price_252; q.n = n + 2; }
}
order_235 = true;
}
{ const n = q.n; slots[n] = id * 8 + 41; slots[n + 1] = undefined; q.n = n + 2; }
break;
}
case "T": {
let trade_253;
{ const n = q.n; slots[n] = id * 8 + 112; slots[n + 1] = undefined; q.n = n + 2; }
{
if (r.pos + 280 > r.end) { while (r.pos + 280 > r.end && r.mayGrow()) yield; }
{
const pos_258 = r.pos, left_259 = r.end - pos_258, at_260 = pos_258 >>> 3, bytes_261 = r.bytes, view_262 = r.view;
if (left_259 < 64) { r.pos = pos_258 + 0; { p.fail(r, 15, id + 15, 64); return false; } }
let time_263;
time_263 = (Number.isNaN(double64_70[0] = view_262.getFloat64(at_260 + 0, false)) ? view_262.getBigUint64(at_260 + 0, false) : unsigned64_71[0]);
r.pos = pos_258 + 64;
{ const n = q.n; slots[n] = id * 8 + 122; slots[n + 1] = time_263; q.n = n + 2; }
if (left_259 < 128) { r.pos = pos_258 + 64; { p.fail(r, 16, id + 16, 64); return false; } }
let orderId_264;
orderId_264 = (Number.isNaN(double64_70[0] = view_262.getFloat64(at_260 + 8, false)) ? view_262.getBigUint64(at_260 + 8, false) : unsigned64_71[0]);
r.pos = pos_258 + 128;
{ const n = q.n; slots[n] = id * 8 + 130; slots[n + 1] = orderId_264; q.n = n + 2; }
if (left_259 < 176) { r.pos = pos_258 + 128; { p.fail(r, 17, id + 17, 48); return false; } }
r.pos = pos_258 + 128;
let symbol_265;
symbol_265 = strings_75.at(r, view_262, at_260 + 16);
if (r.hasReplaced && symbol_265.includes("\ufffd")) p.replaced(r, id + 17, 48, text_74.coding, true);
r.pos = pos_258 + 176;
{ const n = q.n; slots[n] = id * 8 + 138; slots[n + 1] = symbol_265; q.n = n + 2; }
if (left_259 < 180) { r.pos = pos_258 + 176; { p.fail(r, 18, id + 18, 4); return false; } }
let condition_266;
condition_266 = (view_262.getUint32(at_260 + 22) << 0) >>> 28;
r.pos = pos_258 + 180;
{ const n = q.n; slots[n] = id * 8 + 146; slots[n + 1] = condition_266; q.n = n + 2; }
if (left_259 < 184) { r.pos = pos_258 + 180; { p.fail(r, 19, id + 19, 4); return false; } }
let venue_267;
venue_267 = (view_262.getUint32(at_260 + 22) << 4) >>> 28;
r.pos = pos_258 + 184;
{ const n = q.n; slots[n] = id * 8 + 154; slots[n + 1] = venue_267; q.n = n + 2; }
if (left_259 < 216) { r.pos = pos_258 + 184; { p.fail(r, 20, id + 20, 32); return false; } }
let quantity_268;
quantity_268 = view_262.getUint32(at_260 + 23 + 0, false);
r.pos = pos_258 + 216;
{ const n = q.n; slots[n] = id * 8 + 162; slots[n + 1] = quantity_268; q.n = n + 2; }
if (left_259 < 248) { r.pos = pos_258 + 216; { p.fail(r, 21, id + 21, 32); return false; } }
let price_269;
price_269 = view_262.getInt32(at_260 + 27 + 0, false);
r.pos = pos_258 + 248;
{ const n = q.n; slots[n] = id * 8 + 170; slots[n + 1] = price_269; q.n = n + 2; }
if (left_259 < 280) { r.pos = pos_258 + 248; { p.fail(r, 22, id + 22, 32); return false; } }
let tradeId_270;
tradeId_270 = view_262.getUint32(at_260 + 31 + 0, false);
r.pos = pos_258 + 280;
{ const n = q.n; slots[n] = id * 8 + 178; slots[n + 1] = tradeId_270; q.n = n + 2; }
}
trade_253 = true;
}
{ const n = q.n; slots[n] = id * 8 + 113; slots[n + 1] = undefined; q.n = n + 2; }
break;
}
case "C": {
let cancel_271;
{ const n = q.n; slots[n] = id * 8 + 184; slots[n + 1] = undefined; q.n = n + 2; }
{
if (r.pos + 160 > r.end) { while (r.pos + 160 > r.end && r.mayGrow()) yield; }
{
const pos_276 = r.pos, left_277 = r.end - pos_276, at_278 = pos_276 >>> 3, bytes_279 = r.bytes, view_280 = r.view;
if (left_277 < 64) { r.pos = pos_276 + 0; { p.fail(r, 23, id + 24, 64); return false; } }
let time_281;
time_281 = (Number.isNaN(double64_70[0] = view_280.getFloat64(at_278 + 0, false)) ? view_280.getBigUint64(at_278 + 0, false) : unsigned64_71[0]);
r.pos = pos_276 + 64;
{ const n = q.n; slots[n] = id * 8 + 194; slots[n + 1] = time_281; q.n = n + 2; }
if (left_277 < 128) { r.pos = pos_276 + 64; { p.fail(r, 24, id + 25, 64); return false; } }
let orderId_282;
orderId_282 = (Number.isNaN(double64_70[0] = view_280.getFloat64(at_278 + 8, false)) ? view_280.getBigUint64(at_278 + 8, false) : unsigned64_71[0]);
r.pos = pos_276 + 128;
{ const n = q.n; slots[n] = id * 8 + 202; slots[n + 1] = orderId_282; q.n = n + 2; }
if (left_277 < 160) { r.pos = pos_276 + 128; { p.fail(r, 25, id + 26, 32); return false; } }
let quantity_283;
quantity_283 = view_280.getUint32(at_278 + 16 + 0, false);
r.pos = pos_276 + 160;
{ const n = q.n; slots[n] = id * 8 + 210; slots[n + 1] = quantity_283; q.n = n + 2; }
}
cancel_271 = true;
}
{ const n = q.n; slots[n] = id * 8 + 185; slots[n + 1] = undefined; q.n = n + 2; }
break;
}
default: if (key_233 === "") p.refuse(6, id + 4, "the choiceDispatchKey is empty");
{ p.fail(r, 26, id + 4, String(key_233)); return false; }
}
body_224 = true;
}
if (r.position !== limit_232) { let skipped_284;
if ((skipped_284 = r.skipTo(limit_232)) === (-2)) do {  yield; } while ((skipped_284 = r.skipTo(limit_232)) === (-2));
if (skipped_284 < 0) { p.fail(r, 27, id + 4, limit_232 - r.position, bits_226); return false; } }
r.setLimit(outerLimit_231);
{ const n = q.n; slots[n] = id * 8 + 33; slots[n + 1] = undefined; q.n = n + 2; }
}
message_121 = true;
}
{ const n = q.n; slots[n] = id * 8 + 9; slots[n + 1] = undefined; q.n = n + 2; }
return message_121;
}
return { "sites": sites_14, "arrayDepth": 1, "textEncoding": undefined, "encodings": { "usual": "US-ASCII", "others": {  } }, "run": function* parse(p, repeat) {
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
let feed_5;
{ const n = q.n; slots[n] = 0; slots[n + 1] = undefined; q.n = n + 2; }
if (!(p.restart.begin(r, backoff_12) && p.restart.isDone(r, backoff_12, feed_5 = parse_feed_10(p, r, scope_0, 0, 0)))) {
feed_5 = yield* parse_feed_11(p, r, scope_0, 0, 0);
}
if (feed_5 === false) { feed_5 = undefined; return false; }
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
const sites_136 = [["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 30], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 40], ["EXPRESSION_FAILED", "", "feed.dfdl.xsd", 41], ["INVALID_LENGTH", "its length goes past the end of what encloses it", "feed.dfdl.xsd", 41], ["EXPRESSION_FAILED", "", "feed.dfdl.xsd", 44], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 57], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 58], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 59], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 61], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 62], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 63], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 64], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 65], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 71], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 72], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 73], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 74], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 75], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 76], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 77], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 78], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 84], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 85], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 86], ["NO_MATCHING_BRANCH", "no branch of the choice has the key", "feed.dfdl.xsd", 44], ["UNEXPECTED_END", "the element's length", "feed.dfdl.xsd", 41], ["EXPRESSION_FAILED", "an occurrence of message", "feed.dfdl.xsd", 22], ["LEFT_OVER_DATA", "data is left over", "feed.dfdl.xsd", 19]];
const run_31 = [[0, 1, 16]];
const run_44 = [[1, 2, 8]];
const coding_41 = rt.factories.coding({ "encoding": "US-ASCII", "utf16Width": "fixed", "encodingErrorPolicy": "replace", "bitOrder": "mostSignificantBitFirst", "aligned": true }, plugIns);
const text_42 = rt.factories.text({ "coding": coding_41 }, plugIns);
const table_43 = text_42.coding.charset.table;
const run_89 = [[5, 1, 64], [6, 2, 128], [7, 3, 176], [8, 4, 177], [9, 5, 180], [10, 6, 184], [11, 7, 216], [12, 8, 248]];
const double64_78 = rt.bits.double64;
const unsigned64_79 = rt.bits.unsigned64;
const text_82 = rt.factories.text({ "coding": coding_41, "padCharacter": "%SP;", "justification": "left", "numeric": false }, plugIns);
const strings_83 = new rt.ShortStrings(text_82, 6);
const run_116 = [[13, 1, 64], [14, 2, 128], [15, 3, 176], [16, 4, 180], [17, 5, 184], [18, 6, 216], [19, 7, 248], [20, 8, 280]];
const run_133 = [[21, 1, 64], [22, 2, 128], [23, 3, 160]];
function* parse_message_16(p, r) {
const q = p.events, marks = p.marks, variables = p.variables, index = p.index, slots = q.slots;
let message_15;
const message_kept_137 = { kept0: undefined, kept1: undefined };
{
let length_142, type_143, body_144;
if (r.pos + 16 > r.end) { while (r.pos + 16 > r.end && r.mayGrow()) yield; if (r.pos + 16 > r.end) { p.cut(r, run_31, 1); return false; } }
{
const pos_145 = r.pos, at_147 = pos_145 >>> 3, bytes_148 = r.bytes, view_149 = r.view;
let length_150;
length_150 = view_149.getUint16(at_147 + 0 + 0, false);
r.pos = pos_145 + 16;
message_kept_137.kept1 = length_150;
length_142 = length_150;
}
{
marks.discriminate();
}
if (r.pos + 8 > r.end) { while (r.pos + 8 > r.end && r.mayGrow()) yield; if (r.pos + 8 > r.end) { p.cut(r, run_44, 1); return false; } }
{
const pos_154 = r.pos, at_156 = pos_154 >>> 3, bytes_157 = r.bytes, view_158 = r.view;
let type_159;
type_159 = String.fromCharCode(table_43[bytes_157[at_156 + 0]]);
if (table_43[bytes_157[at_156 + 0]] === 0xfffd) p.replaced(r, 3, 8, text_42.coding, true);
r.pos = pos_154 + 8;
message_kept_137.kept0 = type_159;
type_143 = type_159;
}
{
let body_160;
let length_161;
try { length_161 = ((message_kept_137.kept1 ?? rt.retained.valueless(message_kept_137.kept1, "length", undefined))); } catch (error) { p.fault(r, 2, 4, error); return false; }
const bits_162 = length_161 * 8;
const outerLimit_167 = r.limit, limit_168 = r.position + bits_162;
if (limit_168 > outerLimit_167) { p.fail(r, 3, 4); return false; }
r.setLimit(limit_168);
{
let order_169, trade_170, cancel_171;
let key_172;
try { key_172 = ((message_kept_137.kept0 ?? rt.retained.valueless(message_kept_137.kept0, "type", undefined))); } catch (error) { p.fault(r, 4, 4, error); return false; }
switch (key_172) {
case "O": {
let order_174;
{
let time_179, orderId_180, symbol_181, side_182, timeInForce_183, venue_184, quantity_185, price_186;
if (r.pos + 248 > r.end) { while (r.pos + 248 > r.end && r.mayGrow()) yield; if (r.pos + 248 > r.end) { p.cut(r, run_89, 5); return false; } }
{
const pos_187 = r.pos, at_189 = pos_187 >>> 3, bytes_190 = r.bytes, view_191 = r.view;
let time_192;
time_192 = (Number.isNaN(double64_78[0] = view_191.getFloat64(at_189 + 0, false)) ? view_191.getBigUint64(at_189 + 0, false) : unsigned64_79[0]);
time_179 = time_192;
let orderId_193;
orderId_193 = (Number.isNaN(double64_78[0] = view_191.getFloat64(at_189 + 8, false)) ? view_191.getBigUint64(at_189 + 8, false) : unsigned64_79[0]);
orderId_180 = orderId_193;
r.pos = pos_187 + 128;
let symbol_194;
symbol_194 = strings_83.at(r, view_191, at_189 + 16);
if (r.hasReplaced && symbol_194.includes("\ufffd")) p.replaced(r, 8, 48, text_82.coding, true);
symbol_181 = symbol_194;
let side_195;
side_195 = (view_191.getUint32(at_189 + 22) << 0) >>> 31;
side_182 = side_195;
let timeInForce_196;
timeInForce_196 = (view_191.getUint32(at_189 + 22) << 1) >>> 29;
timeInForce_183 = timeInForce_196;
let venue_197;
venue_197 = (view_191.getUint32(at_189 + 22) << 4) >>> 28;
venue_184 = venue_197;
let quantity_198;
quantity_198 = view_191.getUint32(at_189 + 23 + 0, false);
quantity_185 = quantity_198;
let price_199;
price_199 = view_191.getInt32(at_189 + 27 + 0, false);
r.pos = pos_187 + 248;
price_186 = price_199;
}
order_174 = { "time": time_179, "orderId": orderId_180, "symbol": symbol_181, "side": side_182, "timeInForce": timeInForce_183, "venue": venue_184, "quantity": quantity_185, "price": price_186 };
}
order_169 = order_174;
break;
}
case "T": {
let trade_200;
{
let time_205, orderId_206, symbol_207, condition_208, venue_209, quantity_210, price_211, tradeId_212;
if (r.pos + 280 > r.end) { while (r.pos + 280 > r.end && r.mayGrow()) yield; if (r.pos + 280 > r.end) { p.cut(r, run_116, 14); return false; } }
{
const pos_213 = r.pos, at_215 = pos_213 >>> 3, bytes_216 = r.bytes, view_217 = r.view;
let time_218;
time_218 = (Number.isNaN(double64_78[0] = view_217.getFloat64(at_215 + 0, false)) ? view_217.getBigUint64(at_215 + 0, false) : unsigned64_79[0]);
time_205 = time_218;
let orderId_219;
orderId_219 = (Number.isNaN(double64_78[0] = view_217.getFloat64(at_215 + 8, false)) ? view_217.getBigUint64(at_215 + 8, false) : unsigned64_79[0]);
orderId_206 = orderId_219;
r.pos = pos_213 + 128;
let symbol_220;
symbol_220 = strings_83.at(r, view_217, at_215 + 16);
if (r.hasReplaced && symbol_220.includes("\ufffd")) p.replaced(r, 17, 48, text_82.coding, true);
symbol_207 = symbol_220;
let condition_221;
condition_221 = (view_217.getUint32(at_215 + 22) << 0) >>> 28;
condition_208 = condition_221;
let venue_222;
venue_222 = (view_217.getUint32(at_215 + 22) << 4) >>> 28;
venue_209 = venue_222;
let quantity_223;
quantity_223 = view_217.getUint32(at_215 + 23 + 0, false);
quantity_210 = quantity_223;
let price_224;
price_224 = view_217.getInt32(at_215 + 27 + 0, false);
price_211 = price_224;
let tradeId_225;
tradeId_225 = view_217.getUint32(at_215 + 31 + 0, false);
r.pos = pos_213 + 280;
tradeId_212 = tradeId_225;
}
trade_200 = { "time": time_205, "orderId": orderId_206, "symbol": symbol_207, "condition": condition_208, "venue": venue_209, "quantity": quantity_210, "price": price_211, "tradeId": tradeId_212 };
}
trade_170 = trade_200;
break;
}
case "C": {
let cancel_226;
{
let time_231, orderId_232, quantity_233;
if (r.pos + 160 > r.end) { while (r.pos + 160 > r.end && r.mayGrow()) yield; if (r.pos + 160 > r.end) { p.cut(r, run_133, 23); return false; } }
{
const pos_234 = r.pos, at_236 = pos_234 >>> 3, bytes_237 = r.bytes, view_238 = r.view;
let time_239;
time_239 = (Number.isNaN(double64_78[0] = view_238.getFloat64(at_236 + 0, false)) ? view_238.getBigUint64(at_236 + 0, false) : unsigned64_79[0]);
time_231 = time_239;
let orderId_240;
orderId_240 = (Number.isNaN(double64_78[0] = view_238.getFloat64(at_236 + 8, false)) ? view_238.getBigUint64(at_236 + 8, false) : unsigned64_79[0]);
orderId_232 = orderId_240;
let quantity_241;
quantity_241 = view_238.getUint32(at_236 + 16 + 0, false);
r.pos = pos_234 + 160;
quantity_233 = quantity_241;
}
cancel_226 = { "time": time_231, "orderId": orderId_232, "quantity": quantity_233 };
}
cancel_171 = cancel_226;
break;
}
default: if (key_172 === "") p.refuse(4, 4, "the choiceDispatchKey is empty");
{ p.fail(r, 24, 4, String(key_172)); return false; }
}
body_160 = order_169 !== undefined ? ({ "order": order_169 }) : trade_170 !== undefined ? ({ "trade": trade_170 }) : { "cancel": cancel_171 };
}
if (r.position !== limit_168) { let skipped_242;
if ((skipped_242 = r.skipTo(limit_168)) === (-2)) do {  yield; } while ((skipped_242 = r.skipTo(limit_168)) === (-2));
if (skipped_242 < 0) { p.fail(r, 25, 4, limit_168 - r.position, bits_162); return false; } }
r.setLimit(outerLimit_167);
body_144 = body_160;
}
message_15 = { "length": length_142, "type": type_143, "body": body_144 };
}
return message_15;
}
return { "sites": sites_136, "arrayDepth": 1, "textEncoding": undefined, "encodings": { "usual": "US-ASCII", "others": {  } }, "run": function* parse(p) {
const r = p.data;
const q = p.events, marks = p.marks, variables = p.variables, index = p.index, slots = q.slots;
r.lsb = false;
if (variables.values[0] === undefined) {  variables.values[0] = "UTF-8"; }
if (variables.values[1] === undefined) {  variables.values[1] = "bigEndian"; }
if (variables.values[2] === undefined) {  variables.values[2] = "ieee"; }
if (variables.values[3] === undefined) {  variables.values[3] = "%LF;"; }
variables.start();
let feed_1;
{
let message_6;
{
let count_7 = 0;
message_6 = [];
array_8: for (let ordinal_9 = 1; ordinal_9 <= Infinity; ordinal_9++) {
if (q.n > q.pauseAt) yield 1;
index[1] = count_7 + 1;
const start_10 = r.position;
const at_11 = start_10;
const mark_12 = marks.open(r, start_10);
attempt_13: {
let message_15;
if (r.pos + 423 > r.end && r.mayGrow()) {
if ((message_15 = yield* parse_message_16(p, r)) === false) { message_15 = undefined; break attempt_13; }
} else {
const message_kept_17 = { kept0: undefined, kept1: undefined };
{
let length_22, type_23, body_24;
 if (r.pos + 16 > r.end) { p.cut(r, run_31, 1); break attempt_13; }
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
 if (r.pos + 8 > r.end) { p.cut(r, run_44, 1); break attempt_13; }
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
try { length_46 = ((message_kept_17.kept1 ?? rt.retained.valueless(message_kept_17.kept1, "length", undefined))); } catch (error) { p.fault(r, 2, 4, error); break attempt_13; }
const bits_47 = length_46 * 8;
const outerLimit_52 = r.limit, limit_53 = r.position + bits_47;
if (limit_53 > outerLimit_52) { p.fail(r, 3, 4); break attempt_13; }
r.setLimit(limit_53);
{
let order_54, trade_55, cancel_56;
let key_57;
try { key_57 = ((message_kept_17.kept0 ?? rt.retained.valueless(message_kept_17.kept0, "type", undefined))); } catch (error) { p.fault(r, 4, 4, error); break attempt_13; }
switch (key_57) {
case "O": {
let order_59;
{
let time_64, orderId_65, symbol_66, side_67, timeInForce_68, venue_69, quantity_70, price_71;
 if (r.pos + 248 > r.end) { p.cut(r, run_89, 5); break attempt_13; }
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
 if (r.pos + 280 > r.end) { p.cut(r, run_116, 14); break attempt_13; }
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
 if (r.pos + 160 > r.end) { p.cut(r, run_133, 23); break attempt_13; }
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
default: if (key_57 === "") p.refuse(4, 4, "the choiceDispatchKey is empty");
{ p.fail(r, 24, 4, String(key_57)); break attempt_13; }
}
body_45 = order_54 !== undefined ? ({ "order": order_54 }) : trade_55 !== undefined ? ({ "trade": trade_55 }) : { "cancel": cancel_56 };
}
if (r.position !== limit_53) { let skipped_134;
if ((skipped_134 = r.skipTo(limit_53)) === (-2)) do {  yield; } while ((skipped_134 = r.skipTo(limit_53)) === (-2));
if (skipped_134 < 0) { p.fail(r, 25, 4, limit_53 - r.position, bits_47); break attempt_13; } }
r.setLimit(outerLimit_52);
body_24 = body_45;
}
message_15 = { "length": length_22, "type": type_23, "body": body_24 };
}
}
marks.top = mark_12;
if (message_15 !== undefined) { message_6.push(message_15); count_7++; }
continue array_8;
}
if (false || !p.back(r, 26, 1, mark_12)) return false;
break;
}
}
feed_1 = { "message": message_6 };
}
{ const n = q.n; slots[n] = 4; slots[n + 1] = feed_1; q.n = n + 2; }
let end_135;
if ((end_135 = p.atEnd()) === (-2)) do {  yield; } while ((end_135 = p.atEnd()) === (-2));
if (end_135 < 0) { p.fail(r, 27, 0); return false; }
return true;
} };
}], [{ "records": [0], "objects": false, "validate": true, "positions": true, "repeat": true, "general": true }, function (rt, plugIns) {
"use strict";
const fn = rt.fn;
const sites_111 = [["LEFT_OVER_DATA", "a message consumes no data, so data is left over", "feed.dfdl.xsd", 19], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 30], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 40], ["EXPRESSION_FAILED", "", "feed.dfdl.xsd", 41], ["INVALID_LENGTH", "its length goes past the end of what encloses it", "feed.dfdl.xsd", 41], ["EXPRESSION_FAILED", "", "feed.dfdl.xsd", 44], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 57], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 58], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 59], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 61], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 62], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 63], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 64], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 65], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 71], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 72], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 73], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 74], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 75], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 76], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 77], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 78], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 84], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 85], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 86], ["NO_MATCHING_BRANCH", "no branch of the choice has the key", "feed.dfdl.xsd", 44], ["UNEXPECTED_END", "the element's length", "feed.dfdl.xsd", 41], ["EXPRESSION_FAILED", "an occurrence of message", "feed.dfdl.xsd", 22], ["LEFT_OVER_DATA", "data is left over", "feed.dfdl.xsd", 19]];
const coding_30 = rt.factories.coding({ "encoding": "US-ASCII", "utf16Width": "fixed", "encodingErrorPolicy": "replace", "bitOrder": "mostSignificantBitFirst", "aligned": true }, plugIns);
const text_31 = rt.factories.text({ "coding": coding_30 }, plugIns);
const table_32 = text_31.coding.charset.table;
const double64_51 = rt.bits.double64;
const unsigned64_52 = rt.bits.unsigned64;
const text_57 = rt.factories.text({ "coding": coding_30, "padCharacter": "%SP;", "justification": "left", "numeric": false }, plugIns);
const strings_58 = new rt.ShortStrings(text_57, 6);
return { "sites": sites_111, "arrayDepth": 1, "textEncoding": undefined, "encodings": { "usual": "US-ASCII", "others": {  } }, "run": function* parse(p, repeat) {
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
let feed_5;
const from_109 = r.position;
p.spans.mark(r, 0, "open", from_109, undefined);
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
let message_18;
const from_108 = r.position;
p.spans.mark(r, 1, "open", from_108, index[1]);
const message_kept_19 = { kept0: undefined, kept1: undefined };
{ const n = q.n; slots[n] = 8; slots[n + 1] = undefined; q.n = n + 2; }
{
{
let length_24;
const from_25 = r.position;
p.spans.mark(r, 2, "open", from_25, undefined);
if (r.pos + 16 > r.end) do { if (p.lacks(r, 1, 2, 16)) break attempt_16; yield; } while (r.pos + 16 > r.end);
p.spans.content(r, 2, 16, undefined);
length_24 = r.view.getUint16((r.pos >>> 3) + 0, false);
r.pos += 16;
message_kept_19.kept1 = length_24;
{ const n = q.n; slots[n] = 18; slots[n + 1] = length_24; q.n = n + 2; }
p.spans.mark(r, 2, "close", from_25, undefined);
}
{
marks.discriminate();
}
{
let type_29;
const from_33 = r.position;
p.spans.mark(r, 3, "open", from_33, undefined);
if (r.pos + 8 > r.end) do { if (p.lacks(r, 2, 3, 8)) break attempt_16; yield; } while (r.pos + 8 > r.end);
p.spans.content(r, 3, 8, text_31);
type_29 = String.fromCharCode(table_32[r.bytes[(r.pos >>> 3)]]);
if (table_32[r.bytes[(r.pos >>> 3)]] === 0xfffd) p.replaced(r, 3, 8, text_31.coding, true);
r.pos += 8;
message_kept_19.kept0 = type_29;
{ const n = q.n; slots[n] = 26; slots[n + 1] = type_29; q.n = n + 2; }
p.spans.mark(r, 3, "close", from_33, undefined);
}
{
let body_34;
const from_107 = r.position;
p.spans.mark(r, 4, "open", from_107, undefined);
let length_35;
try { length_35 = ((message_kept_19.kept1 ?? rt.retained.valueless(message_kept_19.kept1, "length", undefined))); } catch (error) { p.fault(r, 3, 4, error); break attempt_16; }
const bits_36 = length_35 * 8;
{ const n = q.n; slots[n] = 32; slots[n + 1] = undefined; q.n = n + 2; }
const outerLimit_41 = r.limit, limit_42 = r.position + bits_36;
if (limit_42 > outerLimit_41) { p.fail(r, 4, 4); break attempt_16; }
r.setLimit(limit_42);
{
let key_43;
try { key_43 = ((message_kept_19.kept0 ?? rt.retained.valueless(message_kept_19.kept0, "type", undefined))); } catch (error) { p.fault(r, 5, 4, error); break attempt_16; }
switch (key_43) {
case "O": {
let order_45;
const from_70 = r.position;
p.spans.mark(r, 5, "open", from_70, undefined);
{ const n = q.n; slots[n] = 40; slots[n + 1] = undefined; q.n = n + 2; }
{
{
let time_50;
const from_53 = r.position;
p.spans.mark(r, 6, "open", from_53, undefined);
if (r.pos + 64 > r.end) do { if (p.lacks(r, 6, 6, 64)) break attempt_16; yield; } while (r.pos + 64 > r.end);
p.spans.content(r, 6, 64, undefined);
time_50 = (Number.isNaN(double64_51[0] = r.view.getFloat64((r.pos >>> 3), false)) ? r.view.getBigUint64((r.pos >>> 3), false) : unsigned64_52[0]);
r.pos += 64;
{ const n = q.n; slots[n] = 50; slots[n + 1] = time_50; q.n = n + 2; }
p.spans.mark(r, 6, "close", from_53, undefined);
}
{
let orderId_54;
const from_55 = r.position;
p.spans.mark(r, 7, "open", from_55, undefined);
if (r.pos + 64 > r.end) do { if (p.lacks(r, 7, 7, 64)) break attempt_16; yield; } while (r.pos + 64 > r.end);
p.spans.content(r, 7, 64, undefined);
orderId_54 = (Number.isNaN(double64_51[0] = r.view.getFloat64((r.pos >>> 3), false)) ? r.view.getBigUint64((r.pos >>> 3), false) : unsigned64_52[0]);
r.pos += 64;
{ const n = q.n; slots[n] = 58; slots[n + 1] = orderId_54; q.n = n + 2; }
p.spans.mark(r, 7, "close", from_55, undefined);
}
{
let symbol_56;
const from_59 = r.position;
p.spans.mark(r, 8, "open", from_59, undefined);
if (r.pos + 48 > r.end) do { if (p.lacks(r, 8, 8, 48)) break attempt_16; yield; } while (r.pos + 48 > r.end);
p.spans.content(r, 8, 48, text_57);
symbol_56 = strings_58.at(r, r.view, (r.pos >>> 3));
if (r.hasReplaced && symbol_56.includes("\ufffd")) p.replaced(r, 8, 48, text_57.coding, true);
r.pos += 48;
{ const n = q.n; slots[n] = 66; slots[n + 1] = symbol_56; q.n = n + 2; }
p.spans.mark(r, 8, "close", from_59, undefined);
}
{
let side_60;
const from_61 = r.position;
p.spans.mark(r, 9, "open", from_61, undefined);
if (r.pos + 1 > r.end) do { if (p.lacks(r, 9, 9, 1)) break attempt_16; yield; } while (r.pos + 1 > r.end);
p.spans.content(r, 9, 1, undefined);
side_60 = (r.view.getUint32((r.pos >>> 3)) << 0) >>> 31;
r.pos += 1;
{ const n = q.n; slots[n] = 74; slots[n + 1] = side_60; q.n = n + 2; }
p.spans.mark(r, 9, "close", from_61, undefined);
}
{
let timeInForce_62;
const from_63 = r.position;
p.spans.mark(r, 10, "open", from_63, undefined);
if (r.pos + 3 > r.end) do { if (p.lacks(r, 10, 10, 3)) break attempt_16; yield; } while (r.pos + 3 > r.end);
p.spans.content(r, 10, 3, undefined);
timeInForce_62 = (r.view.getUint32((r.pos >>> 3)) << 1) >>> 29;
r.pos += 3;
{ const n = q.n; slots[n] = 82; slots[n + 1] = timeInForce_62; q.n = n + 2; }
p.spans.mark(r, 10, "close", from_63, undefined);
}
{
let venue_64;
const from_65 = r.position;
p.spans.mark(r, 11, "open", from_65, undefined);
if (r.pos + 4 > r.end) do { if (p.lacks(r, 11, 11, 4)) break attempt_16; yield; } while (r.pos + 4 > r.end);
p.spans.content(r, 11, 4, undefined);
venue_64 = (r.view.getUint32((r.pos >>> 3)) << 4) >>> 28;
r.pos += 4;
{ const n = q.n; slots[n] = 90; slots[n + 1] = venue_64; q.n = n + 2; }
p.spans.mark(r, 11, "close", from_65, undefined);
}
{
let quantity_66;
const from_67 = r.position;
p.spans.mark(r, 12, "open", from_67, undefined);
if (r.pos + 32 > r.end) do { if (p.lacks(r, 12, 12, 32)) break attempt_16; yield; } while (r.pos + 32 > r.end);
p.spans.content(r, 12, 32, undefined);
quantity_66 = r.view.getUint32((r.pos >>> 3) + 0, false);
r.pos += 32;
{ const n = q.n; slots[n] = 98; slots[n + 1] = quantity_66; q.n = n + 2; }
p.spans.mark(r, 12, "close", from_67, undefined);
}
{
let price_68;
const from_69 = r.position;
p.spans.mark(r, 13, "open", from_69, undefined);
if (r.pos + 32 > r.end) do { if (p.lacks(r, 13, 13, 32)) break attempt_16; yield; } while (r.pos + 32 > r.end);
p.spans.content(r, 13, 32, undefined);
price_68 = r.view.getInt32((r.pos >>> 3) + 0, false);
r.pos += 32;
{ const n = q.n; slots[n] = 106; slots[n + 1] = price_68; q.n = n + 2; }
p.spans.mark(r, 13, "close", from_69, undefined);
}
order_45 = true;
}
{ const n = q.n; slots[n] = 41; slots[n + 1] = undefined; q.n = n + 2; }
p.spans.mark(r, 5, "close", from_70, undefined);
break;
}
case "T": {
let trade_71;
const from_92 = r.position;
p.spans.mark(r, 14, "open", from_92, undefined);
{ const n = q.n; slots[n] = 112; slots[n + 1] = undefined; q.n = n + 2; }
{
{
let time_76;
const from_77 = r.position;
p.spans.mark(r, 15, "open", from_77, undefined);
if (r.pos + 64 > r.end) do { if (p.lacks(r, 14, 15, 64)) break attempt_16; yield; } while (r.pos + 64 > r.end);
p.spans.content(r, 15, 64, undefined);
time_76 = (Number.isNaN(double64_51[0] = r.view.getFloat64((r.pos >>> 3), false)) ? r.view.getBigUint64((r.pos >>> 3), false) : unsigned64_52[0]);
r.pos += 64;
{ const n = q.n; slots[n] = 122; slots[n + 1] = time_76; q.n = n + 2; }
p.spans.mark(r, 15, "close", from_77, undefined);
}
{
let orderId_78;
const from_79 = r.position;
p.spans.mark(r, 16, "open", from_79, undefined);
if (r.pos + 64 > r.end) do { if (p.lacks(r, 15, 16, 64)) break attempt_16; yield; } while (r.pos + 64 > r.end);
p.spans.content(r, 16, 64, undefined);
orderId_78 = (Number.isNaN(double64_51[0] = r.view.getFloat64((r.pos >>> 3), false)) ? r.view.getBigUint64((r.pos >>> 3), false) : unsigned64_52[0]);
r.pos += 64;
{ const n = q.n; slots[n] = 130; slots[n + 1] = orderId_78; q.n = n + 2; }
p.spans.mark(r, 16, "close", from_79, undefined);
}
{
let symbol_80;
const from_81 = r.position;
p.spans.mark(r, 17, "open", from_81, undefined);
if (r.pos + 48 > r.end) do { if (p.lacks(r, 16, 17, 48)) break attempt_16; yield; } while (r.pos + 48 > r.end);
p.spans.content(r, 17, 48, text_57);
symbol_80 = strings_58.at(r, r.view, (r.pos >>> 3));
if (r.hasReplaced && symbol_80.includes("\ufffd")) p.replaced(r, 17, 48, text_57.coding, true);
r.pos += 48;
{ const n = q.n; slots[n] = 138; slots[n + 1] = symbol_80; q.n = n + 2; }
p.spans.mark(r, 17, "close", from_81, undefined);
}
{
let condition_82;
const from_83 = r.position;
p.spans.mark(r, 18, "open", from_83, undefined);
if (r.pos + 4 > r.end) do { if (p.lacks(r, 17, 18, 4)) break attempt_16; yield; } while (r.pos + 4 > r.end);
p.spans.content(r, 18, 4, undefined);
condition_82 = (r.view.getUint32((r.pos >>> 3)) << 0) >>> 28;
r.pos += 4;
{ const n = q.n; slots[n] = 146; slots[n + 1] = condition_82; q.n = n + 2; }
p.spans.mark(r, 18, "close", from_83, undefined);
}
{
let venue_84;
const from_85 = r.position;
p.spans.mark(r, 19, "open", from_85, undefined);
if (r.pos + 4 > r.end) do { if (p.lacks(r, 18, 19, 4)) break attempt_16; yield; } while (r.pos + 4 > r.end);
p.spans.content(r, 19, 4, undefined);
venue_84 = (r.view.getUint32((r.pos >>> 3)) << 4) >>> 28;
r.pos += 4;
{ const n = q.n; slots[n] = 154; slots[n + 1] = venue_84; q.n = n + 2; }
p.spans.mark(r, 19, "close", from_85, undefined);
}
{
let quantity_86;
const from_87 = r.position;
p.spans.mark(r, 20, "open", from_87, undefined);
if (r.pos + 32 > r.end) do { if (p.lacks(r, 19, 20, 32)) break attempt_16; yield; } while (r.pos + 32 > r.end);
p.spans.content(r, 20, 32, undefined);
quantity_86 = r.view.getUint32((r.pos >>> 3) + 0, false);
r.pos += 32;
{ const n = q.n; slots[n] = 162; slots[n + 1] = quantity_86; q.n = n + 2; }
p.spans.mark(r, 20, "close", from_87, undefined);
}
{
let price_88;
const from_89 = r.position;
p.spans.mark(r, 21, "open", from_89, undefined);
if (r.pos + 32 > r.end) do { if (p.lacks(r, 20, 21, 32)) break attempt_16; yield; } while (r.pos + 32 > r.end);
p.spans.content(r, 21, 32, undefined);
price_88 = r.view.getInt32((r.pos >>> 3) + 0, false);
r.pos += 32;
{ const n = q.n; slots[n] = 170; slots[n + 1] = price_88; q.n = n + 2; }
p.spans.mark(r, 21, "close", from_89, undefined);
}
{
let tradeId_90;
const from_91 = r.position;
p.spans.mark(r, 22, "open", from_91, undefined);
if (r.pos + 32 > r.end) do { if (p.lacks(r, 21, 22, 32)) break attempt_16; yield; } while (r.pos + 32 > r.end);
p.spans.content(r, 22, 32, undefined);
tradeId_90 = r.view.getUint32((r.pos >>> 3) + 0, false);
r.pos += 32;
{ const n = q.n; slots[n] = 178; slots[n + 1] = tradeId_90; q.n = n + 2; }
p.spans.mark(r, 22, "close", from_91, undefined);
}
trade_71 = true;
}
{ const n = q.n; slots[n] = 113; slots[n + 1] = undefined; q.n = n + 2; }
p.spans.mark(r, 14, "close", from_92, undefined);
break;
}
case "C": {
let cancel_93;
const from_104 = r.position;
p.spans.mark(r, 23, "open", from_104, undefined);
{ const n = q.n; slots[n] = 184; slots[n + 1] = undefined; q.n = n + 2; }
{
{
let time_98;
const from_99 = r.position;
p.spans.mark(r, 24, "open", from_99, undefined);
if (r.pos + 64 > r.end) do { if (p.lacks(r, 22, 24, 64)) break attempt_16; yield; } while (r.pos + 64 > r.end);
p.spans.content(r, 24, 64, undefined);
time_98 = (Number.isNaN(double64_51[0] = r.view.getFloat64((r.pos >>> 3), false)) ? r.view.getBigUint64((r.pos >>> 3), false) : unsigned64_52[0]);
r.pos += 64;
{ const n = q.n; slots[n] = 194; slots[n + 1] = time_98; q.n = n + 2; }
p.spans.mark(r, 24, "close", from_99, undefined);
}
{
let orderId_100;
const from_101 = r.position;
p.spans.mark(r, 25, "open", from_101, undefined);
if (r.pos + 64 > r.end) do { if (p.lacks(r, 23, 25, 64)) break attempt_16; yield; } while (r.pos + 64 > r.end);
p.spans.content(r, 25, 64, undefined);
orderId_100 = (Number.isNaN(double64_51[0] = r.view.getFloat64((r.pos >>> 3), false)) ? r.view.getBigUint64((r.pos >>> 3), false) : unsigned64_52[0]);
r.pos += 64;
{ const n = q.n; slots[n] = 202; slots[n + 1] = orderId_100; q.n = n + 2; }
p.spans.mark(r, 25, "close", from_101, undefined);
}
{
let quantity_102;
const from_103 = r.position;
p.spans.mark(r, 26, "open", from_103, undefined);
if (r.pos + 32 > r.end) do { if (p.lacks(r, 24, 26, 32)) break attempt_16; yield; } while (r.pos + 32 > r.end);
p.spans.content(r, 26, 32, undefined);
quantity_102 = r.view.getUint32((r.pos >>> 3) + 0, false);
r.pos += 32;
{ const n = q.n; slots[n] = 210; slots[n + 1] = quantity_102; q.n = n + 2; }
p.spans.mark(r, 26, "close", from_103, undefined);
}
cancel_93 = true;
}
{ const n = q.n; slots[n] = 185; slots[n + 1] = undefined; q.n = n + 2; }
p.spans.mark(r, 23, "close", from_104, undefined);
break;
}
default: if (key_43 === "") p.refuse(5, 4, "the choiceDispatchKey is empty");
{ p.fail(r, 25, 4, String(key_43)); break attempt_16; }
}
body_34 = true;
}
if (r.position !== limit_42) { const from_106 = r.position;
let skipped_105;
if ((skipped_105 = r.skipTo(limit_42)) === (-2)) do {  yield; } while ((skipped_105 = r.skipTo(limit_42)) === (-2));
if (skipped_105 < 0) { p.fail(r, 26, 4, limit_42 - r.position, bits_36); break attempt_16; }
p.spans.framing(r, 4, "unused", from_106); }
r.setLimit(outerLimit_41);
{ const n = q.n; slots[n] = 33; slots[n + 1] = undefined; q.n = n + 2; }
p.spans.mark(r, 4, "close", from_107, undefined);
}
message_18 = true;
}
{ const n = q.n; slots[n] = 9; slots[n + 1] = undefined; q.n = n + 2; }
p.spans.mark(r, 1, "close", from_108, index[1]);
marks.top = mark_15;
if (message_18 !== undefined) {  count_10++; }
continue array_11;
}
if (false || !p.back(r, 27, 1, mark_15)) return false;
break;
}
if (count_10 === 0) { const n = q.n; slots[n] = 11; slots[n + 1] = undefined; q.n = n + 2; }
}
feed_5 = true;
}
{ const n = q.n; slots[n] = 1; slots[n + 1] = undefined; q.n = n + 2; }
p.spans.mark(r, 0, "close", from_109, undefined);
if (!repeat) {
let end_110;
if ((end_110 = p.atEnd()) === (-2)) do {  yield; } while ((end_110 = p.atEnd()) === (-2));
if (end_110 < 0) { p.fail(r, 28, 0); return false; }
return true;
}
if (r.position === start_3) { p.fail(r, 0, 0); return false; }
}
} };
}], [{ "records": [0], "objects": false, "validate": true, "recover": [1], "repeat": false }, function (rt, plugIns) {
"use strict";
const fn = rt.fn;
const sites_45 = [["EXPRESSION_FAILED", "", "feed.dfdl.xsd", 22], ["UNEXPECTED_END", "the alignment fill", "feed.dfdl.xsd", 22], ["EXPRESSION_FAILED", "an occurrence of message", "feed.dfdl.xsd", 22], ["LEFT_OVER_DATA", "data is left over", "feed.dfdl.xsd", 19], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 30], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 40], ["EXPRESSION_FAILED", "", "feed.dfdl.xsd", 41], ["INVALID_LENGTH", "its length goes past the end of what encloses it", "feed.dfdl.xsd", 41], ["EXPRESSION_FAILED", "", "feed.dfdl.xsd", 44], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 57], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 58], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 59], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 61], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 62], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 63], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 64], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 65], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 71], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 72], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 73], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 74], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 75], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 76], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 77], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 78], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 84], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 85], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 86], ["NO_MATCHING_BRANCH", "no branch of the choice has the key", "feed.dfdl.xsd", 44], ["UNEXPECTED_END", "the element's length", "feed.dfdl.xsd", 41]];
const backoff_28 = new rt.Backoff("parse_message_26");
const scope_0 = rt.Scope.empty;
const backoff_41 = new rt.Backoff("parse_message_39");
const starved_52 = rt.starved;
const coding_62 = rt.factories.coding({ "encoding": "US-ASCII", "utf16Width": "fixed", "encodingErrorPolicy": "replace", "bitOrder": "mostSignificantBitFirst", "aligned": true }, plugIns);
const text_63 = rt.factories.text({ "coding": coding_62 }, plugIns);
const table_64 = text_63.coding.charset.table;
const double64_87 = rt.bits.double64;
const unsigned64_88 = rt.bits.unsigned64;
const text_91 = rt.factories.text({ "coding": coding_62, "padCharacter": "%SP;", "justification": "left", "numeric": false }, plugIns);
const strings_92 = new rt.ShortStrings(text_91, 6);
function parse_message_26(p, r, scope, id, depth, message_kept_21) {
const q = p.events, marks = p.marks, variables = p.variables, index = p.index, slots = q.slots;
let result;
if (r.pos + 16 > r.end) { while (r.pos + 16 > r.end && r.mayGrow()) return starved_52; }
{
const pos_46 = r.pos, left_47 = r.end - pos_46, at_48 = pos_46 >>> 3, bytes_49 = r.bytes, view_50 = r.view;
if (left_47 < 16) { r.pos = pos_46 + 0; { p.fail(r, 4, id + 1, 16); return false; } }
let length_51;
length_51 = view_50.getUint16(at_48 + 0 + 0, false);
r.pos = pos_46 + 16;
message_kept_21.kept1 = length_51;
{ const n = q.n; slots[n] = id * 8 + 10; slots[n + 1] = length_51; q.n = n + 2; }
}
{
marks.discriminate();
}
if (r.pos + 8 > r.end) { while (r.pos + 8 > r.end && r.mayGrow()) return starved_52; }
{
const pos_56 = r.pos, left_57 = r.end - pos_56, at_58 = pos_56 >>> 3, bytes_59 = r.bytes, view_60 = r.view;
if (left_57 < 8) { r.pos = pos_56 + 0; { p.fail(r, 5, id + 2, 8); return false; } }
let type_61;
type_61 = String.fromCharCode(table_64[bytes_59[at_58 + 0]]);
if (table_64[bytes_59[at_58 + 0]] === 0xfffd) p.replaced(r, id + 2, 8, text_63.coding, true);
r.pos = pos_56 + 8;
message_kept_21.kept0 = type_61;
{ const n = q.n; slots[n] = id * 8 + 18; slots[n + 1] = type_61; q.n = n + 2; }
}
{
let body_65;
let length_66;
try { length_66 = ((message_kept_21.kept1 ?? rt.retained.valueless(message_kept_21.kept1, "length", undefined))); } catch (error) { p.fault(r, 6, id + 3, error); return false; }
const bits_67 = length_66 * 8;
{ const n = q.n; slots[n] = id * 8 + 24; slots[n + 1] = undefined; q.n = n + 2; }
const outerLimit_72 = r.limit, limit_73 = r.position + bits_67;
if (limit_73 > outerLimit_72) { p.fail(r, 7, id + 3); return false; }
r.setLimit(limit_73);
{
let key_74;
try { key_74 = ((message_kept_21.kept0 ?? rt.retained.valueless(message_kept_21.kept0, "type", undefined))); } catch (error) { p.fault(r, 8, id + 3, error); return false; }
switch (key_74) {
case "O": {
let order_76;
{ const n = q.n; slots[n] = id * 8 + 32; slots[n + 1] = undefined; q.n = n + 2; }
{
if (r.pos + 248 > r.end) { while (r.pos + 248 > r.end && r.mayGrow()) return starved_52; }
{
const pos_81 = r.pos, left_82 = r.end - pos_81, at_83 = pos_81 >>> 3, bytes_84 = r.bytes, view_85 = r.view;
if (left_82 < 64) { r.pos = pos_81 + 0; { p.fail(r, 9, id + 5, 64); return false; } }
let time_86;
time_86 = (Number.isNaN(double64_87[0] = view_85.getFloat64(at_83 + 0, false)) ? view_85.getBigUint64(at_83 + 0, false) : unsigned64_88[0]);
r.pos = pos_81 + 64;
{ const n = q.n; slots[n] = id * 8 + 42; slots[n + 1] = time_86; q.n = n + 2; }
if (left_82 < 128) { r.pos = pos_81 + 64; { p.fail(r, 10, id + 6, 64); return false; } }
let orderId_89;
orderId_89 = (Number.isNaN(double64_87[0] = view_85.getFloat64(at_83 + 8, false)) ? view_85.getBigUint64(at_83 + 8, false) : unsigned64_88[0]);
r.pos = pos_81 + 128;
{ const n = q.n; slots[n] = id * 8 + 50; slots[n + 1] = orderId_89; q.n = n + 2; }
if (left_82 < 176) { r.pos = pos_81 + 128; { p.fail(r, 11, id + 7, 48); return false; } }
r.pos = pos_81 + 128;
let symbol_90;
symbol_90 = strings_92.at(r, view_85, at_83 + 16);
if (r.hasReplaced && symbol_90.includes("\ufffd")) p.replaced(r, id + 7, 48, text_91.coding, true);
r.pos = pos_81 + 176;
{ const n = q.n; slots[n] = id * 8 + 58; slots[n + 1] = symbol_90; q.n = n + 2; }
if (left_82 < 177) { r.pos = pos_81 + 176; { p.fail(r, 12, id + 8, 1); return false; } }
let side_93;
side_93 = (view_85.getUint32(at_83 + 22) << 0) >>> 31;
r.pos = pos_81 + 177;
{ const n = q.n; slots[n] = id * 8 + 66; slots[n + 1] = side_93; q.n = n + 2; }
if (left_82 < 180) { r.pos = pos_81 + 177; { p.fail(r, 13, id + 9, 3); return false; } }
let timeInForce_94;
timeInForce_94 = (view_85.getUint32(at_83 + 22) << 1) >>> 29;
r.pos = pos_81 + 180;
{ const n = q.n; slots[n] = id * 8 + 74; slots[n + 1] = timeInForce_94; q.n = n + 2; }
if (left_82 < 184) { r.pos = pos_81 + 180; { p.fail(r, 14, id + 10, 4); return false; } }
let venue_95;
venue_95 = (view_85.getUint32(at_83 + 22) << 4) >>> 28;
r.pos = pos_81 + 184;
{ const n = q.n; slots[n] = id * 8 + 82; slots[n + 1] = venue_95; q.n = n + 2; }
if (left_82 < 216) { r.pos = pos_81 + 184; { p.fail(r, 15, id + 11, 32); return false; } }
let quantity_96;
quantity_96 = view_85.getUint32(at_83 + 23 + 0, false);
r.pos = pos_81 + 216;
{ const n = q.n; slots[n] = id * 8 + 90; slots[n + 1] = quantity_96; q.n = n + 2; }
if (left_82 < 248) { r.pos = pos_81 + 216; { p.fail(r, 16, id + 12, 32); return false; } }
let price_97;
price_97 = view_85.getInt32(at_83 + 27 + 0, false);
r.pos = pos_81 + 248;
{ const n = q.n; slots[n] = id * 8 + 98; slots[n + 1] = price_97; q.n = n + 2; }
}
order_76 = true;
}
{ const n = q.n; slots[n] = id * 8 + 33; slots[n + 1] = undefined; q.n = n + 2; }
break;
}
case "T": {
let trade_98;
{ const n = q.n; slots[n] = id * 8 + 104; slots[n + 1] = undefined; q.n = n + 2; }
{
if (r.pos + 280 > r.end) { while (r.pos + 280 > r.end && r.mayGrow()) return starved_52; }
{
const pos_103 = r.pos, left_104 = r.end - pos_103, at_105 = pos_103 >>> 3, bytes_106 = r.bytes, view_107 = r.view;
if (left_104 < 64) { r.pos = pos_103 + 0; { p.fail(r, 17, id + 14, 64); return false; } }
let time_108;
time_108 = (Number.isNaN(double64_87[0] = view_107.getFloat64(at_105 + 0, false)) ? view_107.getBigUint64(at_105 + 0, false) : unsigned64_88[0]);
r.pos = pos_103 + 64;
{ const n = q.n; slots[n] = id * 8 + 114; slots[n + 1] = time_108; q.n = n + 2; }
if (left_104 < 128) { r.pos = pos_103 + 64; { p.fail(r, 18, id + 15, 64); return false; } }
let orderId_109;
orderId_109 = (Number.isNaN(double64_87[0] = view_107.getFloat64(at_105 + 8, false)) ? view_107.getBigUint64(at_105 + 8, false) : unsigned64_88[0]);
r.pos = pos_103 + 128;
{ const n = q.n; slots[n] = id * 8 + 122; slots[n + 1] = orderId_109; q.n = n + 2; }
if (left_104 < 176) { r.pos = pos_103 + 128; { p.fail(r, 19, id + 16, 48); return false; } }
r.pos = pos_103 + 128;
let symbol_110;
symbol_110 = strings_92.at(r, view_107, at_105 + 16);
if (r.hasReplaced && symbol_110.includes("\ufffd")) p.replaced(r, id + 16, 48, text_91.coding, true);
r.pos = pos_103 + 176;
{ const n = q.n; slots[n] = id * 8 + 130; slots[n + 1] = symbol_110; q.n = n + 2; }
if (left_104 < 180) { r.pos = pos_103 + 176; { p.fail(r, 20, id + 17, 4); return false; } }
let condition_111;
condition_111 = (view_107.getUint32(at_105 + 22) << 0) >>> 28;
r.pos = pos_103 + 180;
{ const n = q.n; slots[n] = id * 8 + 138; slots[n + 1] = condition_111; q.n = n + 2; }
if (left_104 < 184) { r.pos = pos_103 + 180; { p.fail(r, 21, id + 18, 4); return false; } }
let venue_112;
venue_112 = (view_107.getUint32(at_105 + 22) << 4) >>> 28;
r.pos = pos_103 + 184;
{ const n = q.n; slots[n] = id * 8 + 146; slots[n + 1] = venue_112; q.n = n + 2; }
if (left_104 < 216) { r.pos = pos_103 + 184; { p.fail(r, 22, id + 19, 32); return false; } }
let quantity_113;
quantity_113 = view_107.getUint32(at_105 + 23 + 0, false);
r.pos = pos_103 + 216;
{ const n = q.n; slots[n] = id * 8 + 154; slots[n + 1] = quantity_113; q.n = n + 2; }
if (left_104 < 248) { r.pos = pos_103 + 216; { p.fail(r, 23, id + 20, 32); return false; } }
let price_114;
price_114 = view_107.getInt32(at_105 + 27 + 0, false);
r.pos = pos_103 + 248;
{ const n = q.n; slots[n] = id * 8 + 162; slots[n + 1] = price_114; q.n = n + 2; }
if (left_104 < 280) { r.pos = pos_103 + 248; { p.fail(r, 24, id + 21, 32); return false; } }
let tradeId_115;
tradeId_115 = view_107.getUint32(at_105 + 31 + 0, false);
r.pos = pos_103 + 280;
{ const n = q.n; slots[n] = id * 8 + 170; slots[n + 1] = tradeId_115; q.n = n + 2; }
}
trade_98 = true;
}
{ const n = q.n; slots[n] = id * 8 + 105; slots[n + 1] = undefined; q.n = n + 2; }
break;
}
case "C": {
let cancel_116;
{ const n = q.n; slots[n] = id * 8 + 176; slots[n + 1] = undefined; q.n = n + 2; }
{
if (r.pos + 160 > r.end) { while (r.pos + 160 > r.end && r.mayGrow()) return starved_52; }
{
const pos_121 = r.pos, left_122 = r.end - pos_121, at_123 = pos_121 >>> 3, bytes_124 = r.bytes, view_125 = r.view;
if (left_122 < 64) { r.pos = pos_121 + 0; { p.fail(r, 25, id + 23, 64); return false; } }
let time_126;
time_126 = (Number.isNaN(double64_87[0] = view_125.getFloat64(at_123 + 0, false)) ? view_125.getBigUint64(at_123 + 0, false) : unsigned64_88[0]);
r.pos = pos_121 + 64;
{ const n = q.n; slots[n] = id * 8 + 186; slots[n + 1] = time_126; q.n = n + 2; }
if (left_122 < 128) { r.pos = pos_121 + 64; { p.fail(r, 26, id + 24, 64); return false; } }
let orderId_127;
orderId_127 = (Number.isNaN(double64_87[0] = view_125.getFloat64(at_123 + 8, false)) ? view_125.getBigUint64(at_123 + 8, false) : unsigned64_88[0]);
r.pos = pos_121 + 128;
{ const n = q.n; slots[n] = id * 8 + 194; slots[n + 1] = orderId_127; q.n = n + 2; }
if (left_122 < 160) { r.pos = pos_121 + 128; { p.fail(r, 27, id + 25, 32); return false; } }
let quantity_128;
quantity_128 = view_125.getUint32(at_123 + 16 + 0, false);
r.pos = pos_121 + 160;
{ const n = q.n; slots[n] = id * 8 + 202; slots[n + 1] = quantity_128; q.n = n + 2; }
}
cancel_116 = true;
}
{ const n = q.n; slots[n] = id * 8 + 177; slots[n + 1] = undefined; q.n = n + 2; }
break;
}
default: if (key_74 === "") p.refuse(8, id + 3, "the choiceDispatchKey is empty");
{ p.fail(r, 28, id + 3, String(key_74)); return false; }
}
body_65 = true;
}
if (r.position !== limit_73) { let skipped_129;
if ((skipped_129 = r.skipTo(limit_73)) === (-2)) {  return starved_52; }
if (skipped_129 < 0) { p.fail(r, 29, id + 3, limit_73 - r.position, bits_67); return false; } }
r.setLimit(outerLimit_72);
{ const n = q.n; slots[n] = id * 8 + 25; slots[n + 1] = undefined; q.n = n + 2; }
}
result = true;
return result;
}
function* parse_message_27(p, r, scope, id, depth, message_kept_21) {
const q = p.events, marks = p.marks, variables = p.variables, index = p.index, slots = q.slots;
let result;
if (r.pos + 16 > r.end) { while (r.pos + 16 > r.end && r.mayGrow()) yield; }
{
const pos_130 = r.pos, left_131 = r.end - pos_130, at_132 = pos_130 >>> 3, bytes_133 = r.bytes, view_134 = r.view;
if (left_131 < 16) { r.pos = pos_130 + 0; { p.fail(r, 4, id + 1, 16); return false; } }
let length_135;
length_135 = view_134.getUint16(at_132 + 0 + 0, false);
r.pos = pos_130 + 16;
message_kept_21.kept1 = length_135;
{ const n = q.n; slots[n] = id * 8 + 10; slots[n + 1] = length_135; q.n = n + 2; }
}
{
marks.discriminate();
}
if (r.pos + 8 > r.end) { while (r.pos + 8 > r.end && r.mayGrow()) yield; }
{
const pos_139 = r.pos, left_140 = r.end - pos_139, at_141 = pos_139 >>> 3, bytes_142 = r.bytes, view_143 = r.view;
if (left_140 < 8) { r.pos = pos_139 + 0; { p.fail(r, 5, id + 2, 8); return false; } }
let type_144;
type_144 = String.fromCharCode(table_64[bytes_142[at_141 + 0]]);
if (table_64[bytes_142[at_141 + 0]] === 0xfffd) p.replaced(r, id + 2, 8, text_63.coding, true);
r.pos = pos_139 + 8;
message_kept_21.kept0 = type_144;
{ const n = q.n; slots[n] = id * 8 + 18; slots[n + 1] = type_144; q.n = n + 2; }
}
{
let body_145;
let length_146;
try { length_146 = ((message_kept_21.kept1 ?? rt.retained.valueless(message_kept_21.kept1, "length", undefined))); } catch (error) { p.fault(r, 6, id + 3, error); return false; }
const bits_147 = length_146 * 8;
{ const n = q.n; slots[n] = id * 8 + 24; slots[n + 1] = undefined; q.n = n + 2; }
const outerLimit_152 = r.limit, limit_153 = r.position + bits_147;
if (limit_153 > outerLimit_152) { p.fail(r, 7, id + 3); return false; }
r.setLimit(limit_153);
{
let key_154;
try { key_154 = ((message_kept_21.kept0 ?? rt.retained.valueless(message_kept_21.kept0, "type", undefined))); } catch (error) { p.fault(r, 8, id + 3, error); return false; }
switch (key_154) {
case "O": {
let order_156;
{ const n = q.n; slots[n] = id * 8 + 32; slots[n + 1] = undefined; q.n = n + 2; }
{
if (r.pos + 248 > r.end) { while (r.pos + 248 > r.end && r.mayGrow()) yield; }
{
const pos_161 = r.pos, left_162 = r.end - pos_161, at_163 = pos_161 >>> 3, bytes_164 = r.bytes, view_165 = r.view;
if (left_162 < 64) { r.pos = pos_161 + 0; { p.fail(r, 9, id + 5, 64); return false; } }
let time_166;
time_166 = (Number.isNaN(double64_87[0] = view_165.getFloat64(at_163 + 0, false)) ? view_165.getBigUint64(at_163 + 0, false) : unsigned64_88[0]);
r.pos = pos_161 + 64;
{ const n = q.n; slots[n] = id * 8 + 42; slots[n + 1] = time_166; q.n = n + 2; }
if (left_162 < 128) { r.pos = pos_161 + 64; { p.fail(r, 10, id + 6, 64); return false; } }
let orderId_167;
orderId_167 = (Number.isNaN(double64_87[0] = view_165.getFloat64(at_163 + 8, false)) ? view_165.getBigUint64(at_163 + 8, false) : unsigned64_88[0]);
r.pos = pos_161 + 128;
{ const n = q.n; slots[n] = id * 8 + 50; slots[n + 1] = orderId_167; q.n = n + 2; }
if (left_162 < 176) { r.pos = pos_161 + 128; { p.fail(r, 11, id + 7, 48); return false; } }
r.pos = pos_161 + 128;
let symbol_168;
symbol_168 = strings_92.at(r, view_165, at_163 + 16);
if (r.hasReplaced && symbol_168.includes("\ufffd")) p.replaced(r, id + 7, 48, text_91.coding, true);
r.pos = pos_161 + 176;
{ const n = q.n; slots[n] = id * 8 + 58; slots[n + 1] = symbol_168; q.n = n + 2; }
if (left_162 < 177) { r.pos = pos_161 + 176; { p.fail(r, 12, id + 8, 1); return false; } }
let side_169;
side_169 = (view_165.getUint32(at_163 + 22) << 0) >>> 31;
r.pos = pos_161 + 177;
{ const n = q.n; slots[n] = id * 8 + 66; slots[n + 1] = side_169; q.n = n + 2; }
if (left_162 < 180) { r.pos = pos_161 + 177; { p.fail(r, 13, id + 9, 3); return false; } }
let timeInForce_170;
timeInForce_170 = (view_165.getUint32(at_163 + 22) << 1) >>> 29;
r.pos = pos_161 + 180;
{ const n = q.n; slots[n] = id * 8 + 74; slots[n + 1] = timeInForce_170; q.n = n + 2; }
if (left_162 < 184) { r.pos = pos_161 + 180; { p.fail(r, 14, id + 10, 4); return false; } }
let venue_171;
venue_171 = (view_165.getUint32(at_163 + 22) << 4) >>> 28;
r.pos = pos_161 + 184;
{ const n = q.n; slots[n] = id * 8 + 82; slots[n + 1] = venue_171; q.n = n + 2; }
if (left_162 < 216) { r.pos = pos_161 + 184; { p.fail(r, 15, id + 11, 32); return false; } }
let quantity_172;
quantity_172 = view_165.getUint32(at_163 + 23 + 0, false);
r.pos = pos_161 + 216;
{ const n = q.n; slots[n] = id * 8 + 90; slots[n + 1] = quantity_172; q.n = n + 2; }
if (left_162 < 248) { r.pos = pos_161 + 216; { p.fail(r, 16, id + 12, 32); return false; } }
let price_173;
price_173 = view_165.getInt32(at_163 + 27 + 0, false);
r.pos = pos_161 + 248;
{ const n = q.n; slots[n] = id * 8 + 98; slots[n + 1] = price_173; q.n = n + 2; }
}
order_156 = true;
}
{ const n = q.n; slots[n] = id * 8 + 33; slots[n + 1] = undefined; q.n = n + 2; }
break;
}
case "T": {
let trade_174;
{ const n = q.n; slots[n] = id * 8 + 104; slots[n + 1] = undefined; q.n = n + 2; }
{
if (r.pos + 280 > r.end) { while (r.pos + 280 > r.end && r.mayGrow()) yield; }
{
const pos_179 = r.pos, left_180 = r.end - pos_179, at_181 = pos_179 >>> 3, bytes_182 = r.bytes, view_183 = r.view;
if (left_180 < 64) { r.pos = pos_179 + 0; { p.fail(r, 17, id + 14, 64); return false; } }
let time_184;
time_184 = (Number.isNaN(double64_87[0] = view_183.getFloat64(at_181 + 0, false)) ? view_183.getBigUint64(at_181 + 0, false) : unsigned64_88[0]);
r.pos = pos_179 + 64;
{ const n = q.n; slots[n] = id * 8 + 114; slots[n + 1] = time_184; q.n = n + 2; }
if (left_180 < 128) { r.pos = pos_179 + 64; { p.fail(r, 18, id + 15, 64); return false; } }
let orderId_185;
orderId_185 = (Number.isNaN(double64_87[0] = view_183.getFloat64(at_181 + 8, false)) ? view_183.getBigUint64(at_181 + 8, false) : unsigned64_88[0]);
r.pos = pos_179 + 128;
{ const n = q.n; slots[n] = id * 8 + 122; slots[n + 1] = orderId_185; q.n = n + 2; }
if (left_180 < 176) { r.pos = pos_179 + 128; { p.fail(r, 19, id + 16, 48); return false; } }
r.pos = pos_179 + 128;
let symbol_186;
symbol_186 = strings_92.at(r, view_183, at_181 + 16);
if (r.hasReplaced && symbol_186.includes("\ufffd")) p.replaced(r, id + 16, 48, text_91.coding, true);
r.pos = pos_179 + 176;
{ const n = q.n; slots[n] = id * 8 + 130; slots[n + 1] = symbol_186; q.n = n + 2; }
if (left_180 < 180) { r.pos = pos_179 + 176; { p.fail(r, 20, id + 17, 4); return false; } }
let condition_187;
condition_187 = (view_183.getUint32(at_181 + 22) << 0) >>> 28;
r.pos = pos_179 + 180;
{ const n = q.n; slots[n] = id * 8 + 138; slots[n + 1] = condition_187; q.n = n + 2; }
if (left_180 < 184) { r.pos = pos_179 + 180; { p.fail(r, 21, id + 18, 4); return false; } }
let venue_188;
venue_188 = (view_183.getUint32(at_181 + 22) << 4) >>> 28;
r.pos = pos_179 + 184;
{ const n = q.n; slots[n] = id * 8 + 146; slots[n + 1] = venue_188; q.n = n + 2; }
if (left_180 < 216) { r.pos = pos_179 + 184; { p.fail(r, 22, id + 19, 32); return false; } }
let quantity_189;
quantity_189 = view_183.getUint32(at_181 + 23 + 0, false);
r.pos = pos_179 + 216;
{ const n = q.n; slots[n] = id * 8 + 154; slots[n + 1] = quantity_189; q.n = n + 2; }
if (left_180 < 248) { r.pos = pos_179 + 216; { p.fail(r, 23, id + 20, 32); return false; } }
let price_190;
price_190 = view_183.getInt32(at_181 + 27 + 0, false);
r.pos = pos_179 + 248;
{ const n = q.n; slots[n] = id * 8 + 162; slots[n + 1] = price_190; q.n = n + 2; }
if (left_180 < 280) { r.pos = pos_179 + 248; { p.fail(r, 24, id + 21, 32); return false; } }
let tradeId_191;
tradeId_191 = view_183.getUint32(at_181 + 31 + 0, false);
r.pos = pos_179 + 280;
{ const n = q.n; slots[n] = id * 8 + 170; slots[n + 1] = tradeId_191; q.n = n + 2; }
}
trade_174 = true;
}
{ const n = q.n; slots[n] = id * 8 + 105; slots[n + 1] = undefined; q.n = n + 2; }
break;
}
case "C": {
let cancel_192;
{ const n = q.n; slots[n] = id * 8 + 176; slots[n + 1] = undefined; q.n = n + 2; }
{
if (r.pos + 160 > r.end) { while (r.pos + 160 > r.end && r.mayGrow()) yield; }
{
const pos_197 = r.pos, left_198 = r.end - pos_197, at_199 = pos_197 >>> 3, bytes_200 = r.bytes, view_201 = r.view;
if (left_198 < 64) { r.pos = pos_197 + 0; { p.fail(r, 25, id + 23, 64); return false; } }
let time_202;
time_202 = (Number.isNaN(double64_87[0] = view_201.getFloat64(at_199 + 0, false)) ? view_201.getBigUint64(at_199 + 0, false) : unsigned64_88[0]);
r.pos = pos_197 + 64;
{ const n = q.n; slots[n] = id * 8 + 186; slots[n + 1] = time_202; q.n = n + 2; }
if (left_198 < 128) { r.pos = pos_197 + 64; { p.fail(r, 26, id + 24, 64); return false; } }
let orderId_203;
orderId_203 = (Number.isNaN(double64_87[0] = view_201.getFloat64(at_199 + 8, false)) ? view_201.getBigUint64(at_199 + 8, false) : unsigned64_88[0]);
r.pos = pos_197 + 128;
{ const n = q.n; slots[n] = id * 8 + 194; slots[n + 1] = orderId_203; q.n = n + 2; }
if (left_198 < 160) { r.pos = pos_197 + 128; { p.fail(r, 27, id + 25, 32); return false; } }
let quantity_204;
quantity_204 = view_201.getUint32(at_199 + 16 + 0, false);
r.pos = pos_197 + 160;
{ const n = q.n; slots[n] = id * 8 + 202; slots[n + 1] = quantity_204; q.n = n + 2; }
}
cancel_192 = true;
}
{ const n = q.n; slots[n] = id * 8 + 177; slots[n + 1] = undefined; q.n = n + 2; }
break;
}
default: if (key_154 === "") p.refuse(8, id + 3, "the choiceDispatchKey is empty");
{ p.fail(r, 28, id + 3, String(key_154)); return false; }
}
body_145 = true;
}
if (r.position !== limit_153) { let skipped_205;
if ((skipped_205 = r.skipTo(limit_153)) === (-2)) do {  yield; } while ((skipped_205 = r.skipTo(limit_153)) === (-2));
if (skipped_205 < 0) { p.fail(r, 29, id + 3, limit_153 - r.position, bits_147); return false; } }
r.setLimit(outerLimit_152);
{ const n = q.n; slots[n] = id * 8 + 25; slots[n + 1] = undefined; q.n = n + 2; }
}
result = true;
return result;
}
function parse_message_39(p, r, scope, id, depth, message_kept_33) {
const q = p.events, marks = p.marks, variables = p.variables, index = p.index, slots = q.slots;
let result;
{
if (r.pos + 16 > r.end) { while (r.pos + 16 > r.end && r.mayGrow()) return starved_52; }
{
const pos_206 = r.pos, left_207 = r.end - pos_206, at_208 = pos_206 >>> 3, bytes_209 = r.bytes, view_210 = r.view;
if (left_207 < 16) { r.pos = pos_206 + 0; { p.fail(r, 4, id + 1, 16); return false; } }
let length_211;
length_211 = view_210.getUint16(at_208 + 0 + 0, false);
r.pos = pos_206 + 16;
message_kept_33.kept1 = length_211;
}
{
}
if (r.pos + 8 > r.end) { while (r.pos + 8 > r.end && r.mayGrow()) return starved_52; }
{
const pos_212 = r.pos, left_213 = r.end - pos_212, at_214 = pos_212 >>> 3, bytes_215 = r.bytes, view_216 = r.view;
if (left_213 < 8) { r.pos = pos_212 + 0; { p.fail(r, 5, id + 2, 8); return false; } }
let type_217;
type_217 = rt.bits.hexBinary(r, 8);
r.pos = pos_212 + 8;
message_kept_33.kept0 = type_217;
}
{
let body_218;
let length_219;
try { length_219 = ((message_kept_33.kept1 ?? rt.retained.valueless(message_kept_33.kept1, "length", undefined))); } catch (error) { p.fault(r, 6, id + 3, error); return false; }
const bits_220 = length_219 * 8;
const outerLimit_225 = r.limit, limit_226 = r.position + bits_220;
if (limit_226 > outerLimit_225) { p.fail(r, 7, id + 3); return false; }
r.setLimit(limit_226);
{
body_218 = true;
}
if (r.position !== limit_226) { let skipped_227;
if ((skipped_227 = r.skipTo(limit_226)) === (-2)) {  return starved_52; }
if (skipped_227 < 0) { p.fail(r, 29, id + 3, limit_226 - r.position, bits_220); return false; } }
r.setLimit(outerLimit_225);
}
}
result = true;
return result;
}
function* parse_message_40(p, r, scope, id, depth, message_kept_33) {
const q = p.events, marks = p.marks, variables = p.variables, index = p.index, slots = q.slots;
let result;
{
if (r.pos + 16 > r.end) { while (r.pos + 16 > r.end && r.mayGrow()) yield; }
{
const pos_228 = r.pos, left_229 = r.end - pos_228, at_230 = pos_228 >>> 3, bytes_231 = r.bytes, view_232 = r.view;
if (left_229 < 16) { r.pos = pos_228 + 0; { p.fail(r, 4, id + 1, 16); return false; } }
let length_233;
length_233 = view_232.getUint16(at_230 + 0 + 0, false);
r.pos = pos_228 + 16;
message_kept_33.kept1 = length_233;
}
{
}
if (r.pos + 8 > r.end) { while (r.pos + 8 > r.end && r.mayGrow()) yield; }
{
const pos_234 = r.pos, left_235 = r.end - pos_234, at_236 = pos_234 >>> 3, bytes_237 = r.bytes, view_238 = r.view;
if (left_235 < 8) { r.pos = pos_234 + 0; { p.fail(r, 5, id + 2, 8); return false; } }
let type_239;
type_239 = rt.bits.hexBinary(r, 8);
r.pos = pos_234 + 8;
message_kept_33.kept0 = type_239;
}
{
let body_240;
let length_241;
try { length_241 = ((message_kept_33.kept1 ?? rt.retained.valueless(message_kept_33.kept1, "length", undefined))); } catch (error) { p.fault(r, 6, id + 3, error); return false; }
const bits_242 = length_241 * 8;
const outerLimit_247 = r.limit, limit_248 = r.position + bits_242;
if (limit_248 > outerLimit_247) { p.fail(r, 7, id + 3); return false; }
r.setLimit(limit_248);
{
body_240 = true;
}
if (r.position !== limit_248) { let skipped_249;
if ((skipped_249 = r.skipTo(limit_248)) === (-2)) do {  yield; } while ((skipped_249 = r.skipTo(limit_248)) === (-2));
if (skipped_249 < 0) { p.fail(r, 29, id + 3, limit_248 - r.position, bits_242); return false; } }
r.setLimit(outerLimit_247);
}
}
result = true;
return result;
}
return { "sites": sites_45, "arrayDepth": 1, "textEncoding": undefined, "encodings": { "usual": "US-ASCII", "others": {  } }, "run": function* parse(p) {
const r = p.data;
const q = p.events, marks = p.marks, variables = p.variables, index = p.index, slots = q.slots;
r.lsb = false;
if (variables.values[0] === undefined) {  variables.values[0] = "UTF-8"; }
if (variables.values[1] === undefined) {  variables.values[1] = "bigEndian"; }
if (variables.values[2] === undefined) {  variables.values[2] = "ieee"; }
if (variables.values[3] === undefined) {  variables.values[3] = "%LF;"; }
variables.start();
let feed_1;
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
let message_14;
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
const message_kept_21 = { kept0: undefined, kept1: undefined };
{ const n = q.n; slots[n] = 8; slots[n + 1] = undefined; q.n = n + 2; }
const saved_29 = message_kept_21.kept1;
const saved_30 = message_kept_21.kept0;
if (!(p.restart.begin(r, backoff_28) && p.restart.isDone(r, backoff_28, message_14 = parse_message_26(p, r, scope_0, 1, 1, message_kept_21)))) {
message_kept_21.kept1 = saved_29;
message_kept_21.kept0 = saved_30;
message_14 = yield* parse_message_27(p, r, scope_0, 1, 1, message_kept_21);
}
if (message_14 === false) { message_14 = undefined; break bad_18; }
{ const n = q.n; slots[n] = 9; slots[n + 1] = undefined; q.n = n + 2; }
try { p.recovery.accept(r, hold_16); } catch (error) { p.fault(r, 0, 1, error); break attempt_12; }
break good_17;
}
if (!(yield* p.recovery.reject(r, { "site": 0, "id": 1, "hold": hold_16, "start": start_9, "at": at_15, "doubted": false && marks.isUncertain(mark_11 >= 0 ? mark_11 : hold_16), "absent": mark_11 >= 0 && !marks.isResolved(mark_11) ? undefined : undefined, "follows": mark_11 >= 0 && !marks.isResolved(mark_11) ? () => follows_19(undefined) : undefined, "skips": [{ "scans": false, "probe": function* () {
try {
let value_31;
const message_kept_33 = { kept0: undefined, kept1: undefined };
const skip_34 = -r.pos & 7;
if (r.pos + skip_34 > r.end) do { if (p.lacks(r, 1, 1, skip_34)) return false; yield; } while (r.pos + skip_34 > r.end);
r.pos += skip_34;
const saved_42 = message_kept_33.kept1;
const saved_43 = message_kept_33.kept0;
if (!(p.restart.begin(r, backoff_41) && p.restart.isDone(r, backoff_41, value_31 = parse_message_39(p, r, scope_0, 1, 1, message_kept_33)))) {
message_kept_33.kept1 = saved_42;
message_kept_33.kept0 = saved_43;
value_31 = yield* parse_message_40(p, r, scope_0, 1, 1, message_kept_33);
}
if (value_31 === false) { value_31 = undefined; return false; }
return true;
} finally {  }
} }] }))) break attempt_12;
if (mark_11 >= 0) marks.top = mark_11;
rejected++;
continue array_7;
}
marks.top = mark_11;
if (message_14 !== undefined) {  count_6++; }
continue array_7;
}
if (false || !p.back(r, 2, 1, mark_11)) return false;
break;
}
if (count_6 === 0) { const n = q.n; slots[n] = 11; slots[n + 1] = undefined; q.n = n + 2; }
}
feed_1 = true;
}
{ const n = q.n; slots[n] = 1; slots[n + 1] = undefined; q.n = n + 2; }
let end_44;
if ((end_44 = p.atEnd()) === (-2)) do {  yield; } while ((end_44 = p.atEnd()) === (-2));
if (end_44 < 0) { p.fail(r, 3, 0); return false; }
return true;
} };
}]],
unparser: function (rt, plugIns) {
"use strict";
const fn = rt.fn;
const files_14 = ["feed.dfdl.xsd"];
const sites_15 = [[0, 19, 0], [0, 19, 0], [0, 21, 0], [0, 22, 1], [0, 22, 1], [0, 19, 0], [0, 21, 0], [0, 22, 1], [0, 28, 1], [0, 30, 2], [0, 33, 1], [0, 40, 3], [0, 41, 4], [0, 44, 4], [0, 45, 5], [0, 56, 5], [0, 57, 6], [0, 58, 7], [0, 59, 8], [0, 61, 9], [0, 62, 10], [0, 63, 11], [0, 64, 12], [0, 65, 13], [0, 45, 5], [0, 46, 14], [0, 70, 14], [0, 71, 15], [0, 72, 16], [0, 73, 17], [0, 74, 18], [0, 75, 19], [0, 76, 20], [0, 77, 21], [0, 78, 22], [0, 46, 14], [0, 47, 23], [0, 83, 23], [0, 84, 24], [0, 85, 25], [0, 86, 26], [0, 47, 23], [0, 41, 4], [0, 22, 1], [0, 28, 0], [0, 30, 1], [0, 33, 0], [0, 40, 2], [0, 41, 3], [0, 44, 3], [0, 45, 4], [0, 56, 4], [0, 57, 5], [0, 58, 6], [0, 59, 7], [0, 61, 8], [0, 62, 9], [0, 63, 10], [0, 64, 11], [0, 65, 12], [0, 45, 4], [0, 46, 13], [0, 70, 13], [0, 71, 14], [0, 72, 15], [0, 73, 16], [0, 74, 17], [0, 75, 18], [0, 76, 19], [0, 77, 20], [0, 78, 21], [0, 46, 13], [0, 47, 22], [0, 83, 22], [0, 84, 23], [0, 85, 24], [0, 86, 25], [0, 47, 22], [0, 41, 3], [0, 28, 0], [0, 30, 1], [0, 33, 0], [0, 40, 2], [0, 41, 3], [0, 41, 3], [0, 44, 0], [0, 45, 1], [0, 56, 1], [0, 57, 2], [0, 58, 3], [0, 59, 4], [0, 61, 5], [0, 62, 6], [0, 63, 7], [0, 64, 8], [0, 65, 9], [0, 45, 1], [0, 46, 10], [0, 70, 10], [0, 71, 11], [0, 72, 12], [0, 73, 13], [0, 74, 14], [0, 75, 15], [0, 76, 16], [0, 77, 17], [0, 78, 18], [0, 46, 10], [0, 47, 19], [0, 83, 19], [0, 84, 20], [0, 85, 21], [0, 86, 22], [0, 47, 19], [0, 44, 0], [0, 45, 1], [0, 45, 1], [0, 46, 10], [0, 46, 10], [0, 47, 19], [0, 83, 19], [0, 84, 20], [0, 85, 21], [0, 86, 22], [0, 47, 19], [0, 56, 0], [0, 57, 1], [0, 58, 2], [0, 59, 3], [0, 61, 4], [0, 62, 5], [0, 63, 6], [0, 64, 7], [0, 65, 8], [0, 56, 0], [0, 57, 1], [0, 58, 2], [0, 59, 3], [0, 61, 4], [0, 62, 5], [0, 63, 6], [0, 64, 7], [0, 65, 8], [0, 70, 0], [0, 71, 1], [0, 72, 2], [0, 73, 3], [0, 74, 4], [0, 75, 5], [0, 76, 6], [0, 77, 7], [0, 78, 8], [0, 70, 0], [0, 71, 1], [0, 72, 2], [0, 73, 3], [0, 74, 4], [0, 75, 5], [0, 76, 6], [0, 77, 7], [0, 78, 8]];
const Frame_0 = rt.unparse.Frame;
const fill_3 = rt.unparse.faultOr(() => rt.factories.fillByte({ "fillByte": "%#r20;" }, plugIns));
const Slot_8 = rt.unparse.kept.Slot;
const Item_23 = rt.unparse.kept.Item;
const writeComputedInteger_29 = rt.unparse.writeComputedInteger;
const length_26 = rt.unparse.kept.length;
const child_25 = rt.unparse.kept.child;
const computed_28 = { "bits": 16, "compute": (u, message_children_20, length_24) => {
let length_22;
length_22 = u.unlessBlocked(1, fn.inRange, (length_26(u, child_25(u, message_children_20.slot0, undefined), "body", "valueLength", "bytes")), 0, 65535, "xs:unsignedShort");
if (u.blocker !== undefined) return;
length_24.give(u, length_22);
return length_22;
}, "write": (tape, length_22) => { tape.int16(length_22, false); } };
const coding_31 = rt.factories.coding({ "encoding": "US-ASCII", "utf16Width": "fixed", "encodingErrorPolicy": "replace", "bitOrder": "mostSignificantBitFirst", "aligned": true }, plugIns);
const textWriter_32 = rt.factories.textWriter({ "coding": coding_31, "units": "bytes" }, plugIns);
const Span_35 = rt.unparse.Span;
const Box_37 = rt.unparse.Box;
const value_36 = rt.unparse.kept.value;
const names_67 = ["order", "trade", "cancel"];
const int64_42 = rt.unparse.binary.int64;
const textWriter_45 = rt.factories.textWriter({ "coding": coding_31, "units": "bytes", "padding": { "character": "%SP;", "justification": "left", "minLength": 0 } }, plugIns);
const integer_48 = rt.unparse.binary.integer;
const computed_71 = { "bits": 16, "compute": (u, message_children_9, length_70) => {
let length_69;
length_69 = u.unlessBlocked(1, fn.inRange, (length_26(u, child_25(u, message_children_9.slot0, undefined), "body", "valueLength", "bytes")), 0, 65535, "xs:unsignedShort");
if (u.blocker !== undefined) return;
length_70.give(u, length_69);
return length_69;
}, "write": (tape, length_69) => { tape.int16(length_69, false); } };
const computed_101 = { "bits": 16, "compute": (u, message_children_9, length_100) => {
let length_99;
length_99 = u.unlessBlocked(1, fn.inRange, (length_26(u, child_25(u, message_children_9.slot0, undefined), "body", "valueLength", "bytes")), 0, 65535, "xs:unsignedShort");
if (u.blocker !== undefined) return;
length_100.give(u, length_99);
return length_99;
}, "write": (tape, length_99) => { tape.int16(length_99, false); } };
function feed_13(u, out, base, scope, box) {
const q = u.infoset, t = out.tape;
u.base = base;
{
u.site = 6;
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
{
u.site = 7;
let count_16 = 0;
const frame_17 = u.frame;
while (true) {
q.seenLine = q.line;
const present_18 = q.name === "message" && (q.namespace === "" || q.namespace === undefined);
if (!present_18 && count_16 >= 0) break;
u.frame = new Frame_0(frame_17, base + 1, ++count_16);
const message_children_20 = { slot0: new Slot_8("body", false), slot1: new Slot_8("length", false) };
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
u.enter(true);
{
u.site = 8;
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
{
u.site = 9;
q.seenLine = q.line;
const present_21 = q.name === "length" && (q.namespace === "" || q.namespace === undefined);
if (present_21 && q.kind !== 2) u.leaf("unsignedShort");
let length_22;
const length_24 = new Item_23("length", undefined, undefined, undefined);
message_children_20.slot1.add(u, length_24);
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
writeComputedInteger_29(out, computed_28, length_24, message_children_20, length_24, undefined);
if (present_21) q.shift();
message_children_20.slot1.close(u);
}
{
u.site = 10;
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
}
{
u.site = 11;
q.seenLine = q.line;
if (!(q.name === "type" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const type_30 = typeof q.value === "string" ? q.value : u.leaf("string");
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
textWriter_32.write(t, type_30, 1, fill_3, undefined, undefined);
q.shift();
}
{
u.site = 12;
q.seenLine = q.line;
if (!(q.name === "body" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const body_34 = new Item_23("body", true, undefined, undefined);
body_34.valueLength = new Span_35(out, "body", undefined);
body_34.contentLength = new Span_35(out, "body", undefined);
message_children_20.slot0.add(u, body_34);
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
u.enter(true);
const box_38 = new Box_37(out, "body", "bytes", undefined);
body_34.contentLength.open();
box_38.limit(() => (value_36(u, child_25(u, message_children_20.slot1, undefined), "length", 1)), body_34.contentLength);
body_34.valueLength.open();
{
u.site = 13;
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
q.seenLine = q.line;
switch (q.name === "order" && (q.namespace === "" || q.namespace === undefined) ? 0 : q.name === "trade" && (q.namespace === "" || q.namespace === undefined) ? 1 : q.name === "cancel" && (q.namespace === "" || q.namespace === undefined) ? 2 : u.noBranch(names_67)) {
case 0: {
{
u.site = 14;
q.seenLine = q.line;
if (!(q.name === "order" && (q.namespace === "" || q.namespace === undefined))) u.missing();
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
u.enter(true);
{
u.site = 15;
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
{
u.site = 16;
q.seenLine = q.line;
if (!(q.name === "time" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const time_40 = typeof q.value === "bigint" && q.value >= 0n && q.value <= 18446744073709551615n ? q.value : u.bigIntegerLeaf("unsignedLong");
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
int64_42(t, time_40, false);
q.shift();
}
{
u.site = 17;
q.seenLine = q.line;
if (!(q.name === "orderId" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const orderId_43 = typeof q.value === "bigint" && q.value >= 0n && q.value <= 18446744073709551615n ? q.value : u.bigIntegerLeaf("unsignedLong");
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
int64_42(t, orderId_43, false);
q.shift();
}
{
u.site = 18;
q.seenLine = q.line;
if (!(q.name === "symbol" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const symbol_44 = typeof q.value === "string" ? q.value : u.leaf("string");
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
textWriter_45.write(t, symbol_44, 6, fill_3, undefined, undefined);
q.shift();
}
{
u.site = 19;
q.seenLine = q.line;
if (!(q.name === "side" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const side_46 = Number.isInteger(q.value) && q.value >= 0 && q.value <= 255 ? q.value : u.integerLeaf("unsignedByte", 255);
integer_48(t, side_46, 1, false, false);
q.shift();
}
{
u.site = 20;
q.seenLine = q.line;
if (!(q.name === "timeInForce" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const timeInForce_49 = Number.isInteger(q.value) && q.value >= 0 && q.value <= 255 ? q.value : u.integerLeaf("unsignedByte", 255);
integer_48(t, timeInForce_49, 3, false, false);
q.shift();
}
{
u.site = 21;
q.seenLine = q.line;
if (!(q.name === "venue" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const venue_50 = Number.isInteger(q.value) && q.value >= 0 && q.value <= 255 ? q.value : u.integerLeaf("unsignedByte", 255);
integer_48(t, venue_50, 4, false, false);
q.shift();
}
{
u.site = 22;
q.seenLine = q.line;
if (!(q.name === "quantity" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const quantity_51 = Number.isInteger(q.value) && q.value >= 0 && q.value <= 4294967295 ? q.value : u.integerLeaf("unsignedInt", 4294967295);
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
t.int32(quantity_51, false);
q.shift();
}
{
u.site = 23;
q.seenLine = q.line;
if (!(q.name === "price" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const price_53 = Number.isInteger(q.value) && q.value >= (-2147483648) && q.value <= 2147483647 ? q.value : u.integerLeaf("int", 2147483647);
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
t.int32(price_53, false);
q.shift();
}
}
u.site = 24;
q.seenLine = q.line;
if (q.kind !== 1) u.unexpected();
q.shift();
}
break;
}
case 1: {
{
u.site = 25;
q.seenLine = q.line;
if (!(q.name === "trade" && (q.namespace === "" || q.namespace === undefined))) u.missing();
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
u.enter(true);
{
u.site = 26;
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
{
u.site = 27;
q.seenLine = q.line;
if (!(q.name === "time" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const time_55 = typeof q.value === "bigint" && q.value >= 0n && q.value <= 18446744073709551615n ? q.value : u.bigIntegerLeaf("unsignedLong");
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
int64_42(t, time_55, false);
q.shift();
}
{
u.site = 28;
q.seenLine = q.line;
if (!(q.name === "orderId" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const orderId_56 = typeof q.value === "bigint" && q.value >= 0n && q.value <= 18446744073709551615n ? q.value : u.bigIntegerLeaf("unsignedLong");
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
int64_42(t, orderId_56, false);
q.shift();
}
{
u.site = 29;
q.seenLine = q.line;
if (!(q.name === "symbol" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const symbol_57 = typeof q.value === "string" ? q.value : u.leaf("string");
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
textWriter_45.write(t, symbol_57, 6, fill_3, undefined, undefined);
q.shift();
}
{
u.site = 30;
q.seenLine = q.line;
if (!(q.name === "condition" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const condition_58 = Number.isInteger(q.value) && q.value >= 0 && q.value <= 255 ? q.value : u.integerLeaf("unsignedByte", 255);
integer_48(t, condition_58, 4, false, false);
q.shift();
}
{
u.site = 31;
q.seenLine = q.line;
if (!(q.name === "venue" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const venue_59 = Number.isInteger(q.value) && q.value >= 0 && q.value <= 255 ? q.value : u.integerLeaf("unsignedByte", 255);
integer_48(t, venue_59, 4, false, false);
q.shift();
}
{
u.site = 32;
q.seenLine = q.line;
if (!(q.name === "quantity" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const quantity_60 = Number.isInteger(q.value) && q.value >= 0 && q.value <= 4294967295 ? q.value : u.integerLeaf("unsignedInt", 4294967295);
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
t.int32(quantity_60, false);
q.shift();
}
{
u.site = 33;
q.seenLine = q.line;
if (!(q.name === "price" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const price_61 = Number.isInteger(q.value) && q.value >= (-2147483648) && q.value <= 2147483647 ? q.value : u.integerLeaf("int", 2147483647);
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
t.int32(price_61, false);
q.shift();
}
{
u.site = 34;
q.seenLine = q.line;
if (!(q.name === "tradeId" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const tradeId_62 = Number.isInteger(q.value) && q.value >= 0 && q.value <= 4294967295 ? q.value : u.integerLeaf("unsignedInt", 4294967295);
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
t.int32(tradeId_62, false);
q.shift();
}
}
u.site = 35;
q.seenLine = q.line;
if (q.kind !== 1) u.unexpected();
q.shift();
}
break;
}
case 2: {
{
u.site = 36;
q.seenLine = q.line;
if (!(q.name === "cancel" && (q.namespace === "" || q.namespace === undefined))) u.missing();
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
u.enter(true);
{
u.site = 37;
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
{
u.site = 38;
q.seenLine = q.line;
if (!(q.name === "time" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const time_64 = typeof q.value === "bigint" && q.value >= 0n && q.value <= 18446744073709551615n ? q.value : u.bigIntegerLeaf("unsignedLong");
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
int64_42(t, time_64, false);
q.shift();
}
{
u.site = 39;
q.seenLine = q.line;
if (!(q.name === "orderId" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const orderId_65 = typeof q.value === "bigint" && q.value >= 0n && q.value <= 18446744073709551615n ? q.value : u.bigIntegerLeaf("unsignedLong");
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
int64_42(t, orderId_65, false);
q.shift();
}
{
u.site = 40;
q.seenLine = q.line;
if (!(q.name === "quantity" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const quantity_66 = Number.isInteger(q.value) && q.value >= 0 && q.value <= 4294967295 ? q.value : u.integerLeaf("unsignedInt", 4294967295);
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
t.int32(quantity_66, false);
q.shift();
}
}
u.site = 41;
q.seenLine = q.line;
if (q.kind !== 1) u.unexpected();
q.shift();
}
break;
}
}
}
u.site = 42;
q.seenLine = q.line;
if (q.kind !== 1) u.unexpected();
body_34.valueLength.close();
box_38.close(fill_3);
body_34.contentLength.close();
q.shift();
message_children_20.slot0.close(u);
}
}
u.site = 43;
q.seenLine = q.line;
if (q.kind !== 1) u.unexpected();
q.shift();
u.frame = frame_17;
u.site = 7;
}
}
}
}
function message_12(u, out, base, scope, box, message_children_9) {
const q = u.infoset, t = out.tape;
u.base = base;
{
u.site = 44;
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
{
u.site = 45;
q.seenLine = q.line;
const present_68 = q.name === "length" && (q.namespace === "" || q.namespace === undefined);
if (present_68 && q.kind !== 2) u.leaf("unsignedShort");
let length_69;
const length_70 = new Item_23("length", undefined, undefined, undefined);
message_children_9.slot1.add(u, length_70);
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
writeComputedInteger_29(out, computed_71, length_70, message_children_9, length_70, undefined);
if (present_68) q.shift();
message_children_9.slot1.close(u);
}
{
u.site = 46;
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
}
{
u.site = 47;
q.seenLine = q.line;
if (!(q.name === "type" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const type_72 = typeof q.value === "string" ? q.value : u.leaf("string");
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
textWriter_32.write(t, type_72, 1, fill_3, undefined, undefined);
q.shift();
}
{
u.site = 48;
q.seenLine = q.line;
if (!(q.name === "body" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const body_74 = new Item_23("body", true, undefined, undefined);
body_74.valueLength = new Span_35(out, "body", undefined);
body_74.contentLength = new Span_35(out, "body", undefined);
message_children_9.slot0.add(u, body_74);
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
u.enter(true);
const box_75 = new Box_37(out, "body", "bytes", undefined);
body_74.contentLength.open();
box_75.limit(() => (value_36(u, child_25(u, message_children_9.slot1, undefined), "length", 1)), body_74.contentLength);
body_74.valueLength.open();
{
u.site = 49;
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
q.seenLine = q.line;
switch (q.name === "order" && (q.namespace === "" || q.namespace === undefined) ? 0 : q.name === "trade" && (q.namespace === "" || q.namespace === undefined) ? 1 : q.name === "cancel" && (q.namespace === "" || q.namespace === undefined) ? 2 : u.noBranch(names_67)) {
case 0: {
{
u.site = 50;
q.seenLine = q.line;
if (!(q.name === "order" && (q.namespace === "" || q.namespace === undefined))) u.missing();
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
u.enter(true);
{
u.site = 51;
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
{
u.site = 52;
q.seenLine = q.line;
if (!(q.name === "time" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const time_77 = typeof q.value === "bigint" && q.value >= 0n && q.value <= 18446744073709551615n ? q.value : u.bigIntegerLeaf("unsignedLong");
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
int64_42(t, time_77, false);
q.shift();
}
{
u.site = 53;
q.seenLine = q.line;
if (!(q.name === "orderId" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const orderId_78 = typeof q.value === "bigint" && q.value >= 0n && q.value <= 18446744073709551615n ? q.value : u.bigIntegerLeaf("unsignedLong");
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
int64_42(t, orderId_78, false);
q.shift();
}
{
u.site = 54;
q.seenLine = q.line;
if (!(q.name === "symbol" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const symbol_79 = typeof q.value === "string" ? q.value : u.leaf("string");
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
textWriter_45.write(t, symbol_79, 6, fill_3, undefined, undefined);
q.shift();
}
{
u.site = 55;
q.seenLine = q.line;
if (!(q.name === "side" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const side_80 = Number.isInteger(q.value) && q.value >= 0 && q.value <= 255 ? q.value : u.integerLeaf("unsignedByte", 255);
integer_48(t, side_80, 1, false, false);
q.shift();
}
{
u.site = 56;
q.seenLine = q.line;
if (!(q.name === "timeInForce" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const timeInForce_81 = Number.isInteger(q.value) && q.value >= 0 && q.value <= 255 ? q.value : u.integerLeaf("unsignedByte", 255);
integer_48(t, timeInForce_81, 3, false, false);
q.shift();
}
{
u.site = 57;
q.seenLine = q.line;
if (!(q.name === "venue" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const venue_82 = Number.isInteger(q.value) && q.value >= 0 && q.value <= 255 ? q.value : u.integerLeaf("unsignedByte", 255);
integer_48(t, venue_82, 4, false, false);
q.shift();
}
{
u.site = 58;
q.seenLine = q.line;
if (!(q.name === "quantity" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const quantity_83 = Number.isInteger(q.value) && q.value >= 0 && q.value <= 4294967295 ? q.value : u.integerLeaf("unsignedInt", 4294967295);
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
t.int32(quantity_83, false);
q.shift();
}
{
u.site = 59;
q.seenLine = q.line;
if (!(q.name === "price" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const price_84 = Number.isInteger(q.value) && q.value >= (-2147483648) && q.value <= 2147483647 ? q.value : u.integerLeaf("int", 2147483647);
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
t.int32(price_84, false);
q.shift();
}
}
u.site = 60;
q.seenLine = q.line;
if (q.kind !== 1) u.unexpected();
q.shift();
}
break;
}
case 1: {
{
u.site = 61;
q.seenLine = q.line;
if (!(q.name === "trade" && (q.namespace === "" || q.namespace === undefined))) u.missing();
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
u.enter(true);
{
u.site = 62;
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
{
u.site = 63;
q.seenLine = q.line;
if (!(q.name === "time" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const time_86 = typeof q.value === "bigint" && q.value >= 0n && q.value <= 18446744073709551615n ? q.value : u.bigIntegerLeaf("unsignedLong");
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
int64_42(t, time_86, false);
q.shift();
}
{
u.site = 64;
q.seenLine = q.line;
if (!(q.name === "orderId" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const orderId_87 = typeof q.value === "bigint" && q.value >= 0n && q.value <= 18446744073709551615n ? q.value : u.bigIntegerLeaf("unsignedLong");
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
int64_42(t, orderId_87, false);
q.shift();
}
{
u.site = 65;
q.seenLine = q.line;
if (!(q.name === "symbol" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const symbol_88 = typeof q.value === "string" ? q.value : u.leaf("string");
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
textWriter_45.write(t, symbol_88, 6, fill_3, undefined, undefined);
q.shift();
}
{
u.site = 66;
q.seenLine = q.line;
if (!(q.name === "condition" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const condition_89 = Number.isInteger(q.value) && q.value >= 0 && q.value <= 255 ? q.value : u.integerLeaf("unsignedByte", 255);
integer_48(t, condition_89, 4, false, false);
q.shift();
}
{
u.site = 67;
q.seenLine = q.line;
if (!(q.name === "venue" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const venue_90 = Number.isInteger(q.value) && q.value >= 0 && q.value <= 255 ? q.value : u.integerLeaf("unsignedByte", 255);
integer_48(t, venue_90, 4, false, false);
q.shift();
}
{
u.site = 68;
q.seenLine = q.line;
if (!(q.name === "quantity" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const quantity_91 = Number.isInteger(q.value) && q.value >= 0 && q.value <= 4294967295 ? q.value : u.integerLeaf("unsignedInt", 4294967295);
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
t.int32(quantity_91, false);
q.shift();
}
{
u.site = 69;
q.seenLine = q.line;
if (!(q.name === "price" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const price_92 = Number.isInteger(q.value) && q.value >= (-2147483648) && q.value <= 2147483647 ? q.value : u.integerLeaf("int", 2147483647);
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
t.int32(price_92, false);
q.shift();
}
{
u.site = 70;
q.seenLine = q.line;
if (!(q.name === "tradeId" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const tradeId_93 = Number.isInteger(q.value) && q.value >= 0 && q.value <= 4294967295 ? q.value : u.integerLeaf("unsignedInt", 4294967295);
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
t.int32(tradeId_93, false);
q.shift();
}
}
u.site = 71;
q.seenLine = q.line;
if (q.kind !== 1) u.unexpected();
q.shift();
}
break;
}
case 2: {
{
u.site = 72;
q.seenLine = q.line;
if (!(q.name === "cancel" && (q.namespace === "" || q.namespace === undefined))) u.missing();
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
u.enter(true);
{
u.site = 73;
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
{
u.site = 74;
q.seenLine = q.line;
if (!(q.name === "time" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const time_95 = typeof q.value === "bigint" && q.value >= 0n && q.value <= 18446744073709551615n ? q.value : u.bigIntegerLeaf("unsignedLong");
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
int64_42(t, time_95, false);
q.shift();
}
{
u.site = 75;
q.seenLine = q.line;
if (!(q.name === "orderId" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const orderId_96 = typeof q.value === "bigint" && q.value >= 0n && q.value <= 18446744073709551615n ? q.value : u.bigIntegerLeaf("unsignedLong");
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
int64_42(t, orderId_96, false);
q.shift();
}
{
u.site = 76;
q.seenLine = q.line;
if (!(q.name === "quantity" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const quantity_97 = Number.isInteger(q.value) && q.value >= 0 && q.value <= 4294967295 ? q.value : u.integerLeaf("unsignedInt", 4294967295);
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
t.int32(quantity_97, false);
q.shift();
}
}
u.site = 77;
q.seenLine = q.line;
if (q.kind !== 1) u.unexpected();
q.shift();
}
break;
}
}
}
u.site = 78;
q.seenLine = q.line;
if (q.kind !== 1) u.unexpected();
body_74.valueLength.close();
box_75.close(fill_3);
body_74.contentLength.close();
q.shift();
message_children_9.slot0.close(u);
}
}
}
function* message_11(u, out, base, scope, box, message_children_9) {
const q = u.infoset, t = out.tape;
u.base = base;
{
u.site = 79;
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
{
u.site = 80;
if (q.kind === (-1)) do yield; while (q.kind === (-1));
q.seenLine = q.line;
const present_98 = q.name === "length" && (q.namespace === "" || q.namespace === undefined);
if (present_98 && q.kind !== 2) u.leaf("unsignedShort");
let length_99;
const length_100 = new Item_23("length", undefined, undefined, undefined);
message_children_9.slot1.add(u, length_100);
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
writeComputedInteger_29(out, computed_101, length_100, message_children_9, length_100, undefined);
if (present_98) q.shift();
message_children_9.slot1.close(u);
}
{
u.site = 81;
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
}
{
u.site = 82;
if (q.kind === (-1)) do yield; while (q.kind === (-1));
q.seenLine = q.line;
if (!(q.name === "type" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const type_102 = typeof q.value === "string" ? q.value : u.leaf("string");
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
textWriter_32.write(t, type_102, 1, fill_3, undefined, undefined);
q.shift();
}
{
u.site = 83;
if (q.kind === (-1)) do yield; while (q.kind === (-1));
q.seenLine = q.line;
if (!(q.name === "body" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const body_104 = new Item_23("body", true, undefined, undefined);
body_104.valueLength = new Span_35(out, "body", undefined);
body_104.contentLength = new Span_35(out, "body", undefined);
message_children_9.slot0.add(u, body_104);
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
let whole_105 = !true || q.isWhole();
if (!whole_105 && q.wantsTurn()) { yield; whole_105 = q.isWhole(); }
u.enter(true);
const box_106 = new Box_37(out, "body", "bytes", undefined);
body_104.contentLength.open();
box_106.limit(() => (value_36(u, child_25(u, message_children_9.slot1, undefined), "length", 1)), body_104.contentLength);
body_104.valueLength.open();
if (whole_105) {
body_108(u, out, base + 3, rt.Scope.empty, undefined, message_children_9, body_104);
u.base = base;
} else {
yield* body_107(u, out, base + 3, rt.Scope.empty, undefined, message_children_9, body_104);
u.base = base;
}
u.site = 84;
if (q.kind === (-1)) do yield; while (q.kind === (-1));
q.seenLine = q.line;
if (q.kind !== 1) u.unexpected();
body_104.valueLength.close();
box_106.close(fill_3);
body_104.contentLength.close();
q.shift();
message_children_9.slot0.close(u);
}
}
}
function body_108(u, out, base, scope, box, message_children_9, body_104) {
const q = u.infoset, t = out.tape;
u.base = base;
{
u.site = 85;
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
q.seenLine = q.line;
switch (q.name === "order" && (q.namespace === "" || q.namespace === undefined) ? 0 : q.name === "trade" && (q.namespace === "" || q.namespace === undefined) ? 1 : q.name === "cancel" && (q.namespace === "" || q.namespace === undefined) ? 2 : u.noBranch(names_67)) {
case 0: {
{
u.site = 86;
q.seenLine = q.line;
if (!(q.name === "order" && (q.namespace === "" || q.namespace === undefined))) u.missing();
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
u.enter(true);
{
u.site = 87;
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
{
u.site = 88;
q.seenLine = q.line;
if (!(q.name === "time" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const time_110 = typeof q.value === "bigint" && q.value >= 0n && q.value <= 18446744073709551615n ? q.value : u.bigIntegerLeaf("unsignedLong");
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
int64_42(t, time_110, false);
q.shift();
}
{
u.site = 89;
q.seenLine = q.line;
if (!(q.name === "orderId" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const orderId_111 = typeof q.value === "bigint" && q.value >= 0n && q.value <= 18446744073709551615n ? q.value : u.bigIntegerLeaf("unsignedLong");
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
int64_42(t, orderId_111, false);
q.shift();
}
{
u.site = 90;
q.seenLine = q.line;
if (!(q.name === "symbol" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const symbol_112 = typeof q.value === "string" ? q.value : u.leaf("string");
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
textWriter_45.write(t, symbol_112, 6, fill_3, undefined, undefined);
q.shift();
}
{
u.site = 91;
q.seenLine = q.line;
if (!(q.name === "side" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const side_113 = Number.isInteger(q.value) && q.value >= 0 && q.value <= 255 ? q.value : u.integerLeaf("unsignedByte", 255);
integer_48(t, side_113, 1, false, false);
q.shift();
}
{
u.site = 92;
q.seenLine = q.line;
if (!(q.name === "timeInForce" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const timeInForce_114 = Number.isInteger(q.value) && q.value >= 0 && q.value <= 255 ? q.value : u.integerLeaf("unsignedByte", 255);
integer_48(t, timeInForce_114, 3, false, false);
q.shift();
}
{
u.site = 93;
q.seenLine = q.line;
if (!(q.name === "venue" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const venue_115 = Number.isInteger(q.value) && q.value >= 0 && q.value <= 255 ? q.value : u.integerLeaf("unsignedByte", 255);
integer_48(t, venue_115, 4, false, false);
q.shift();
}
{
u.site = 94;
q.seenLine = q.line;
if (!(q.name === "quantity" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const quantity_116 = Number.isInteger(q.value) && q.value >= 0 && q.value <= 4294967295 ? q.value : u.integerLeaf("unsignedInt", 4294967295);
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
t.int32(quantity_116, false);
q.shift();
}
{
u.site = 95;
q.seenLine = q.line;
if (!(q.name === "price" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const price_117 = Number.isInteger(q.value) && q.value >= (-2147483648) && q.value <= 2147483647 ? q.value : u.integerLeaf("int", 2147483647);
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
t.int32(price_117, false);
q.shift();
}
}
u.site = 96;
q.seenLine = q.line;
if (q.kind !== 1) u.unexpected();
q.shift();
}
break;
}
case 1: {
{
u.site = 97;
q.seenLine = q.line;
if (!(q.name === "trade" && (q.namespace === "" || q.namespace === undefined))) u.missing();
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
u.enter(true);
{
u.site = 98;
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
{
u.site = 99;
q.seenLine = q.line;
if (!(q.name === "time" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const time_119 = typeof q.value === "bigint" && q.value >= 0n && q.value <= 18446744073709551615n ? q.value : u.bigIntegerLeaf("unsignedLong");
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
int64_42(t, time_119, false);
q.shift();
}
{
u.site = 100;
q.seenLine = q.line;
if (!(q.name === "orderId" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const orderId_120 = typeof q.value === "bigint" && q.value >= 0n && q.value <= 18446744073709551615n ? q.value : u.bigIntegerLeaf("unsignedLong");
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
int64_42(t, orderId_120, false);
q.shift();
}
{
u.site = 101;
q.seenLine = q.line;
if (!(q.name === "symbol" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const symbol_121 = typeof q.value === "string" ? q.value : u.leaf("string");
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
textWriter_45.write(t, symbol_121, 6, fill_3, undefined, undefined);
q.shift();
}
{
u.site = 102;
q.seenLine = q.line;
if (!(q.name === "condition" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const condition_122 = Number.isInteger(q.value) && q.value >= 0 && q.value <= 255 ? q.value : u.integerLeaf("unsignedByte", 255);
integer_48(t, condition_122, 4, false, false);
q.shift();
}
{
u.site = 103;
q.seenLine = q.line;
if (!(q.name === "venue" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const venue_123 = Number.isInteger(q.value) && q.value >= 0 && q.value <= 255 ? q.value : u.integerLeaf("unsignedByte", 255);
integer_48(t, venue_123, 4, false, false);
q.shift();
}
{
u.site = 104;
q.seenLine = q.line;
if (!(q.name === "quantity" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const quantity_124 = Number.isInteger(q.value) && q.value >= 0 && q.value <= 4294967295 ? q.value : u.integerLeaf("unsignedInt", 4294967295);
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
t.int32(quantity_124, false);
q.shift();
}
{
u.site = 105;
q.seenLine = q.line;
if (!(q.name === "price" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const price_125 = Number.isInteger(q.value) && q.value >= (-2147483648) && q.value <= 2147483647 ? q.value : u.integerLeaf("int", 2147483647);
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
t.int32(price_125, false);
q.shift();
}
{
u.site = 106;
q.seenLine = q.line;
if (!(q.name === "tradeId" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const tradeId_126 = Number.isInteger(q.value) && q.value >= 0 && q.value <= 4294967295 ? q.value : u.integerLeaf("unsignedInt", 4294967295);
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
t.int32(tradeId_126, false);
q.shift();
}
}
u.site = 107;
q.seenLine = q.line;
if (q.kind !== 1) u.unexpected();
q.shift();
}
break;
}
case 2: {
{
u.site = 108;
q.seenLine = q.line;
if (!(q.name === "cancel" && (q.namespace === "" || q.namespace === undefined))) u.missing();
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
u.enter(true);
{
u.site = 109;
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
{
u.site = 110;
q.seenLine = q.line;
if (!(q.name === "time" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const time_128 = typeof q.value === "bigint" && q.value >= 0n && q.value <= 18446744073709551615n ? q.value : u.bigIntegerLeaf("unsignedLong");
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
int64_42(t, time_128, false);
q.shift();
}
{
u.site = 111;
q.seenLine = q.line;
if (!(q.name === "orderId" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const orderId_129 = typeof q.value === "bigint" && q.value >= 0n && q.value <= 18446744073709551615n ? q.value : u.bigIntegerLeaf("unsignedLong");
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
int64_42(t, orderId_129, false);
q.shift();
}
{
u.site = 112;
q.seenLine = q.line;
if (!(q.name === "quantity" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const quantity_130 = Number.isInteger(q.value) && q.value >= 0 && q.value <= 4294967295 ? q.value : u.integerLeaf("unsignedInt", 4294967295);
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
t.int32(quantity_130, false);
q.shift();
}
}
u.site = 113;
q.seenLine = q.line;
if (q.kind !== 1) u.unexpected();
q.shift();
}
break;
}
}
}
}
function* body_107(u, out, base, scope, box, message_children_9, body_104) {
const q = u.infoset, t = out.tape;
u.base = base;
{
u.site = 114;
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
if (q.kind === (-1)) do yield; while (q.kind === (-1));
q.seenLine = q.line;
switch (q.name === "order" && (q.namespace === "" || q.namespace === undefined) ? 0 : q.name === "trade" && (q.namespace === "" || q.namespace === undefined) ? 1 : q.name === "cancel" && (q.namespace === "" || q.namespace === undefined) ? 2 : u.noBranch(names_67)) {
case 0: {
{
u.site = 115;
if (q.kind === (-1)) do yield; while (q.kind === (-1));
q.seenLine = q.line;
if (!(q.name === "order" && (q.namespace === "" || q.namespace === undefined))) u.missing();
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
let whole_132 = !true || q.isWhole();
if (!whole_132 && q.wantsTurn()) { yield; whole_132 = q.isWhole(); }
u.enter(true);
if (whole_132) {
order_134(u, out, base + 1, scope, box);
u.base = base;
} else {
yield* order_133(u, out, base + 1, scope, box);
u.base = base;
}
u.site = 116;
if (q.kind === (-1)) do yield; while (q.kind === (-1));
q.seenLine = q.line;
if (q.kind !== 1) u.unexpected();
q.shift();
}
break;
}
case 1: {
{
u.site = 117;
if (q.kind === (-1)) do yield; while (q.kind === (-1));
q.seenLine = q.line;
if (!(q.name === "trade" && (q.namespace === "" || q.namespace === undefined))) u.missing();
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
let whole_136 = !true || q.isWhole();
if (!whole_136 && q.wantsTurn()) { yield; whole_136 = q.isWhole(); }
u.enter(true);
if (whole_136) {
trade_138(u, out, base + 10, scope, box);
u.base = base;
} else {
yield* trade_137(u, out, base + 10, scope, box);
u.base = base;
}
u.site = 118;
if (q.kind === (-1)) do yield; while (q.kind === (-1));
q.seenLine = q.line;
if (q.kind !== 1) u.unexpected();
q.shift();
}
break;
}
case 2: {
{
u.site = 119;
if (q.kind === (-1)) do yield; while (q.kind === (-1));
q.seenLine = q.line;
if (!(q.name === "cancel" && (q.namespace === "" || q.namespace === undefined))) u.missing();
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
u.enter(true);
{
u.site = 120;
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
{
u.site = 121;
if (q.kind === (-1)) do yield; while (q.kind === (-1));
q.seenLine = q.line;
if (!(q.name === "time" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const time_140 = typeof q.value === "bigint" && q.value >= 0n && q.value <= 18446744073709551615n ? q.value : u.bigIntegerLeaf("unsignedLong");
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
int64_42(t, time_140, false);
q.shift();
}
{
u.site = 122;
if (q.kind === (-1)) do yield; while (q.kind === (-1));
q.seenLine = q.line;
if (!(q.name === "orderId" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const orderId_141 = typeof q.value === "bigint" && q.value >= 0n && q.value <= 18446744073709551615n ? q.value : u.bigIntegerLeaf("unsignedLong");
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
int64_42(t, orderId_141, false);
q.shift();
}
{
u.site = 123;
if (q.kind === (-1)) do yield; while (q.kind === (-1));
q.seenLine = q.line;
if (!(q.name === "quantity" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const quantity_142 = Number.isInteger(q.value) && q.value >= 0 && q.value <= 4294967295 ? q.value : u.integerLeaf("unsignedInt", 4294967295);
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
t.int32(quantity_142, false);
q.shift();
}
}
u.site = 124;
if (q.kind === (-1)) do yield; while (q.kind === (-1));
q.seenLine = q.line;
if (q.kind !== 1) u.unexpected();
q.shift();
}
break;
}
}
}
}
function order_134(u, out, base, scope, box) {
const q = u.infoset, t = out.tape;
u.base = base;
{
u.site = 125;
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
{
u.site = 126;
q.seenLine = q.line;
if (!(q.name === "time" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const time_143 = typeof q.value === "bigint" && q.value >= 0n && q.value <= 18446744073709551615n ? q.value : u.bigIntegerLeaf("unsignedLong");
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
int64_42(t, time_143, false);
q.shift();
}
{
u.site = 127;
q.seenLine = q.line;
if (!(q.name === "orderId" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const orderId_144 = typeof q.value === "bigint" && q.value >= 0n && q.value <= 18446744073709551615n ? q.value : u.bigIntegerLeaf("unsignedLong");
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
int64_42(t, orderId_144, false);
q.shift();
}
{
u.site = 128;
q.seenLine = q.line;
if (!(q.name === "symbol" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const symbol_145 = typeof q.value === "string" ? q.value : u.leaf("string");
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
textWriter_45.write(t, symbol_145, 6, fill_3, undefined, undefined);
q.shift();
}
{
u.site = 129;
q.seenLine = q.line;
if (!(q.name === "side" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const side_146 = Number.isInteger(q.value) && q.value >= 0 && q.value <= 255 ? q.value : u.integerLeaf("unsignedByte", 255);
integer_48(t, side_146, 1, false, false);
q.shift();
}
{
u.site = 130;
q.seenLine = q.line;
if (!(q.name === "timeInForce" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const timeInForce_147 = Number.isInteger(q.value) && q.value >= 0 && q.value <= 255 ? q.value : u.integerLeaf("unsignedByte", 255);
integer_48(t, timeInForce_147, 3, false, false);
q.shift();
}
{
u.site = 131;
q.seenLine = q.line;
if (!(q.name === "venue" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const venue_148 = Number.isInteger(q.value) && q.value >= 0 && q.value <= 255 ? q.value : u.integerLeaf("unsignedByte", 255);
integer_48(t, venue_148, 4, false, false);
q.shift();
}
{
u.site = 132;
q.seenLine = q.line;
if (!(q.name === "quantity" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const quantity_149 = Number.isInteger(q.value) && q.value >= 0 && q.value <= 4294967295 ? q.value : u.integerLeaf("unsignedInt", 4294967295);
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
t.int32(quantity_149, false);
q.shift();
}
{
u.site = 133;
q.seenLine = q.line;
if (!(q.name === "price" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const price_150 = Number.isInteger(q.value) && q.value >= (-2147483648) && q.value <= 2147483647 ? q.value : u.integerLeaf("int", 2147483647);
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
t.int32(price_150, false);
q.shift();
}
}
}
function* order_133(u, out, base, scope, box) {
const q = u.infoset, t = out.tape;
u.base = base;
{
u.site = 134;
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
{
u.site = 135;
if (q.kind === (-1)) do yield; while (q.kind === (-1));
q.seenLine = q.line;
if (!(q.name === "time" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const time_151 = typeof q.value === "bigint" && q.value >= 0n && q.value <= 18446744073709551615n ? q.value : u.bigIntegerLeaf("unsignedLong");
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
int64_42(t, time_151, false);
q.shift();
}
{
u.site = 136;
if (q.kind === (-1)) do yield; while (q.kind === (-1));
q.seenLine = q.line;
if (!(q.name === "orderId" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const orderId_152 = typeof q.value === "bigint" && q.value >= 0n && q.value <= 18446744073709551615n ? q.value : u.bigIntegerLeaf("unsignedLong");
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
int64_42(t, orderId_152, false);
q.shift();
}
{
u.site = 137;
if (q.kind === (-1)) do yield; while (q.kind === (-1));
q.seenLine = q.line;
if (!(q.name === "symbol" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const symbol_153 = typeof q.value === "string" ? q.value : u.leaf("string");
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
textWriter_45.write(t, symbol_153, 6, fill_3, undefined, undefined);
q.shift();
}
{
u.site = 138;
if (q.kind === (-1)) do yield; while (q.kind === (-1));
q.seenLine = q.line;
if (!(q.name === "side" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const side_154 = Number.isInteger(q.value) && q.value >= 0 && q.value <= 255 ? q.value : u.integerLeaf("unsignedByte", 255);
integer_48(t, side_154, 1, false, false);
q.shift();
}
{
u.site = 139;
if (q.kind === (-1)) do yield; while (q.kind === (-1));
q.seenLine = q.line;
if (!(q.name === "timeInForce" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const timeInForce_155 = Number.isInteger(q.value) && q.value >= 0 && q.value <= 255 ? q.value : u.integerLeaf("unsignedByte", 255);
integer_48(t, timeInForce_155, 3, false, false);
q.shift();
}
{
u.site = 140;
if (q.kind === (-1)) do yield; while (q.kind === (-1));
q.seenLine = q.line;
if (!(q.name === "venue" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const venue_156 = Number.isInteger(q.value) && q.value >= 0 && q.value <= 255 ? q.value : u.integerLeaf("unsignedByte", 255);
integer_48(t, venue_156, 4, false, false);
q.shift();
}
{
u.site = 141;
if (q.kind === (-1)) do yield; while (q.kind === (-1));
q.seenLine = q.line;
if (!(q.name === "quantity" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const quantity_157 = Number.isInteger(q.value) && q.value >= 0 && q.value <= 4294967295 ? q.value : u.integerLeaf("unsignedInt", 4294967295);
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
t.int32(quantity_157, false);
q.shift();
}
{
u.site = 142;
if (q.kind === (-1)) do yield; while (q.kind === (-1));
q.seenLine = q.line;
if (!(q.name === "price" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const price_158 = Number.isInteger(q.value) && q.value >= (-2147483648) && q.value <= 2147483647 ? q.value : u.integerLeaf("int", 2147483647);
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
t.int32(price_158, false);
q.shift();
}
}
}
function trade_138(u, out, base, scope, box) {
const q = u.infoset, t = out.tape;
u.base = base;
{
u.site = 143;
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
{
u.site = 144;
q.seenLine = q.line;
if (!(q.name === "time" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const time_159 = typeof q.value === "bigint" && q.value >= 0n && q.value <= 18446744073709551615n ? q.value : u.bigIntegerLeaf("unsignedLong");
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
int64_42(t, time_159, false);
q.shift();
}
{
u.site = 145;
q.seenLine = q.line;
if (!(q.name === "orderId" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const orderId_160 = typeof q.value === "bigint" && q.value >= 0n && q.value <= 18446744073709551615n ? q.value : u.bigIntegerLeaf("unsignedLong");
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
int64_42(t, orderId_160, false);
q.shift();
}
{
u.site = 146;
q.seenLine = q.line;
if (!(q.name === "symbol" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const symbol_161 = typeof q.value === "string" ? q.value : u.leaf("string");
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
textWriter_45.write(t, symbol_161, 6, fill_3, undefined, undefined);
q.shift();
}
{
u.site = 147;
q.seenLine = q.line;
if (!(q.name === "condition" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const condition_162 = Number.isInteger(q.value) && q.value >= 0 && q.value <= 255 ? q.value : u.integerLeaf("unsignedByte", 255);
integer_48(t, condition_162, 4, false, false);
q.shift();
}
{
u.site = 148;
q.seenLine = q.line;
if (!(q.name === "venue" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const venue_163 = Number.isInteger(q.value) && q.value >= 0 && q.value <= 255 ? q.value : u.integerLeaf("unsignedByte", 255);
integer_48(t, venue_163, 4, false, false);
q.shift();
}
{
u.site = 149;
q.seenLine = q.line;
if (!(q.name === "quantity" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const quantity_164 = Number.isInteger(q.value) && q.value >= 0 && q.value <= 4294967295 ? q.value : u.integerLeaf("unsignedInt", 4294967295);
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
t.int32(quantity_164, false);
q.shift();
}
{
u.site = 150;
q.seenLine = q.line;
if (!(q.name === "price" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const price_165 = Number.isInteger(q.value) && q.value >= (-2147483648) && q.value <= 2147483647 ? q.value : u.integerLeaf("int", 2147483647);
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
t.int32(price_165, false);
q.shift();
}
{
u.site = 151;
q.seenLine = q.line;
if (!(q.name === "tradeId" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const tradeId_166 = Number.isInteger(q.value) && q.value >= 0 && q.value <= 4294967295 ? q.value : u.integerLeaf("unsignedInt", 4294967295);
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
t.int32(tradeId_166, false);
q.shift();
}
}
}
function* trade_137(u, out, base, scope, box) {
const q = u.infoset, t = out.tape;
u.base = base;
{
u.site = 152;
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
{
u.site = 153;
if (q.kind === (-1)) do yield; while (q.kind === (-1));
q.seenLine = q.line;
if (!(q.name === "time" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const time_167 = typeof q.value === "bigint" && q.value >= 0n && q.value <= 18446744073709551615n ? q.value : u.bigIntegerLeaf("unsignedLong");
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
int64_42(t, time_167, false);
q.shift();
}
{
u.site = 154;
if (q.kind === (-1)) do yield; while (q.kind === (-1));
q.seenLine = q.line;
if (!(q.name === "orderId" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const orderId_168 = typeof q.value === "bigint" && q.value >= 0n && q.value <= 18446744073709551615n ? q.value : u.bigIntegerLeaf("unsignedLong");
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
int64_42(t, orderId_168, false);
q.shift();
}
{
u.site = 155;
if (q.kind === (-1)) do yield; while (q.kind === (-1));
q.seenLine = q.line;
if (!(q.name === "symbol" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const symbol_169 = typeof q.value === "string" ? q.value : u.leaf("string");
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
textWriter_45.write(t, symbol_169, 6, fill_3, undefined, undefined);
q.shift();
}
{
u.site = 156;
if (q.kind === (-1)) do yield; while (q.kind === (-1));
q.seenLine = q.line;
if (!(q.name === "condition" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const condition_170 = Number.isInteger(q.value) && q.value >= 0 && q.value <= 255 ? q.value : u.integerLeaf("unsignedByte", 255);
integer_48(t, condition_170, 4, false, false);
q.shift();
}
{
u.site = 157;
if (q.kind === (-1)) do yield; while (q.kind === (-1));
q.seenLine = q.line;
if (!(q.name === "venue" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const venue_171 = Number.isInteger(q.value) && q.value >= 0 && q.value <= 255 ? q.value : u.integerLeaf("unsignedByte", 255);
integer_48(t, venue_171, 4, false, false);
q.shift();
}
{
u.site = 158;
if (q.kind === (-1)) do yield; while (q.kind === (-1));
q.seenLine = q.line;
if (!(q.name === "quantity" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const quantity_172 = Number.isInteger(q.value) && q.value >= 0 && q.value <= 4294967295 ? q.value : u.integerLeaf("unsignedInt", 4294967295);
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
t.int32(quantity_172, false);
q.shift();
}
{
u.site = 159;
if (q.kind === (-1)) do yield; while (q.kind === (-1));
q.seenLine = q.line;
if (!(q.name === "price" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const price_173 = Number.isInteger(q.value) && q.value >= (-2147483648) && q.value <= 2147483647 ? q.value : u.integerLeaf("int", 2147483647);
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
t.int32(price_173, false);
q.shift();
}
{
u.site = 160;
if (q.kind === (-1)) do yield; while (q.kind === (-1));
q.seenLine = q.line;
if (!(q.name === "tradeId" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const tradeId_174 = Number.isInteger(q.value) && q.value >= 0 && q.value <= 4294967295 ? q.value : u.integerLeaf("unsignedInt", 4294967295);
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
t.int32(tradeId_174, false);
q.shift();
}
}
}
return { "files": files_14, "sites": sites_15, "run": function* unparse(u) {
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
if (!(q.name === "feed" && (q.namespace === "" || q.namespace === undefined))) u.missing();
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
let whole_2 = !true || q.isWhole();
if (!whole_2 && q.wantsTurn()) { yield; whole_2 = q.isWhole(); }
u.enter(true);
if (whole_2) {
feed_13(u, out, base + 0, rt.Scope.empty, undefined);
u.base = base;
} else {
{
u.site = 2;
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
{
u.site = 3;
let count_4 = 0;
const frame_5 = u.frame;
while (true) {
if (q.kind === (-1)) do yield; while (q.kind === (-1));
q.seenLine = q.line;
const present_6 = q.name === "message" && (q.namespace === "" || q.namespace === undefined);
if (!present_6 && count_4 >= 0) break;
u.frame = new Frame_0(frame_5, base + 1, ++count_4);
const message_children_9 = { slot0: new Slot_8("body", false), slot1: new Slot_8("length", false) };
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
let whole_10 = !true || q.isWhole();
if (!whole_10 && q.wantsTurn()) { yield; whole_10 = q.isWhole(); }
u.enter(true);
if (whole_10) {
message_12(u, out, base + 1, rt.Scope.empty, undefined, message_children_9);
u.base = base;
} else {
yield* message_11(u, out, base + 1, rt.Scope.empty, undefined, message_children_9);
u.base = base;
}
u.site = 4;
if (q.kind === (-1)) do yield; while (q.kind === (-1));
q.seenLine = q.line;
if (q.kind !== 1) u.unexpected();
q.shift();
u.frame = frame_5;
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
