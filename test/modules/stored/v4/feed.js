// Written by `dfdl compile`. Change the schema, and not this file.
/* eslint-disable */
import { openModule } from "dfdl-stream/runtime";

const stored = {
version: 4,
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
const headAtHand_113 = r.pos + 16 <= r.end;
const mark_20 = headAtHand_113 ? marks.certain() : marks.open(r, start_18);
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
if (false || headAtHand_113 || !p.back(r, 28, id + 1, mark_20)) return false;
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
let count_114 = 0;
array_115: for (let ordinal_116 = 1; ordinal_116 <= Infinity; ordinal_116++) {
if (q.n > q.pauseAt) yield 1;
index[depth + 1] = count_114 + 1;
const start_117 = r.position;
const at_118 = start_117;
const headAtHand_205 = r.pos + 16 <= r.end;
const mark_119 = headAtHand_205 ? marks.certain() : marks.open(r, start_117);
attempt_120: {
let message_122;
if (r.pos + 423 > r.end && r.mayGrow()) {
if ((message_122 = yield* parse_message_123(p, r, id, depth)) === false) { message_122 = undefined; break attempt_120; }
} else {
const message_kept_124 = { kept0: undefined, kept1: undefined };
{ const n = q.n; slots[n] = id * 8 + 8; slots[n + 1] = undefined; q.n = n + 2; }
{
{
const pos_129 = r.pos, left_130 = r.end - pos_129, at_131 = pos_129 >>> 3, bytes_132 = r.bytes, view_133 = r.view;
if (left_130 < 16) { r.pos = pos_129 + 0; { p.fail(r, 2, id + 2, 16); break attempt_120; } }
let length_134;
length_134 = view_133.getUint16(at_131 + 0 + 0, false);
r.pos = pos_129 + 16;
message_kept_124.kept1 = length_134;
{ const n = q.n; slots[n] = id * 8 + 18; slots[n + 1] = length_134; q.n = n + 2; }
}
{
marks.discriminate();
}
{
const pos_138 = r.pos, left_139 = r.end - pos_138, at_140 = pos_138 >>> 3, bytes_141 = r.bytes, view_142 = r.view;
if (left_139 < 8) { r.pos = pos_138 + 0; { p.fail(r, 3, id + 3, 8); break attempt_120; } }
let type_143;
type_143 = String.fromCharCode(table_47[bytes_141[at_140 + 0]]);
if (table_47[bytes_141[at_140 + 0]] === 0xfffd) p.replaced(r, id + 3, 8, text_46.coding, true);
r.pos = pos_138 + 8;
message_kept_124.kept0 = type_143;
{ const n = q.n; slots[n] = id * 8 + 26; slots[n + 1] = type_143; q.n = n + 2; }
}
{
let body_144;
let length_145;
try { length_145 = ((message_kept_124.kept1 ?? rt.retained.valueless(message_kept_124.kept1, "length", undefined))); } catch (error) { p.fault(r, 4, id + 4, error); break attempt_120; }
const bits_146 = length_145 * 8;
{ const n = q.n; slots[n] = id * 8 + 32; slots[n + 1] = undefined; q.n = n + 2; }
const outerLimit_151 = r.limit, limit_152 = r.position + bits_146;
if (limit_152 > outerLimit_151) { p.fail(r, 5, id + 4); break attempt_120; }
r.setLimit(limit_152);
{
let key_153;
try { key_153 = ((message_kept_124.kept0 ?? rt.retained.valueless(message_kept_124.kept0, "type", undefined))); } catch (error) { p.fault(r, 6, id + 4, error); break attempt_120; }
switch (key_153) {
case "O": {
let order_155;
{ const n = q.n; slots[n] = id * 8 + 40; slots[n + 1] = undefined; q.n = n + 2; }
{
{
const pos_160 = r.pos, left_161 = r.end - pos_160, at_162 = pos_160 >>> 3, bytes_163 = r.bytes, view_164 = r.view;
if (left_161 < 64) { r.pos = pos_160 + 0; { p.fail(r, 7, id + 6, 64); break attempt_120; } }
let time_165;
time_165 = (Number.isNaN(double64_70[0] = view_164.getFloat64(at_162 + 0, false)) ? view_164.getBigUint64(at_162 + 0, false) : unsigned64_71[0]);
r.pos = pos_160 + 64;
{ const n = q.n; slots[n] = id * 8 + 50; slots[n + 1] = time_165; q.n = n + 2; }
if (left_161 < 128) { r.pos = pos_160 + 64; { p.fail(r, 8, id + 7, 64); break attempt_120; } }
let orderId_166;
orderId_166 = (Number.isNaN(double64_70[0] = view_164.getFloat64(at_162 + 8, false)) ? view_164.getBigUint64(at_162 + 8, false) : unsigned64_71[0]);
r.pos = pos_160 + 128;
{ const n = q.n; slots[n] = id * 8 + 58; slots[n + 1] = orderId_166; q.n = n + 2; }
if (left_161 < 176) { r.pos = pos_160 + 128; { p.fail(r, 9, id + 8, 48); break attempt_120; } }
r.pos = pos_160 + 128;
let symbol_167;
symbol_167 = strings_75.at(r, view_164, at_162 + 16);
if (r.hasReplaced && symbol_167.includes("\ufffd")) p.replaced(r, id + 8, 48, text_74.coding, true);
r.pos = pos_160 + 176;
{ const n = q.n; slots[n] = id * 8 + 66; slots[n + 1] = symbol_167; q.n = n + 2; }
if (left_161 < 177) { r.pos = pos_160 + 176; { p.fail(r, 10, id + 9, 1); break attempt_120; } }
let side_168;
side_168 = (view_164.getUint32(at_162 + 22) << 0) >>> 31;
r.pos = pos_160 + 177;
{ const n = q.n; slots[n] = id * 8 + 74; slots[n + 1] = side_168; q.n = n + 2; }
if (left_161 < 180) { r.pos = pos_160 + 177; { p.fail(r, 11, id + 10, 3); break attempt_120; } }
let timeInForce_169;
timeInForce_169 = (view_164.getUint32(at_162 + 22) << 1) >>> 29;
r.pos = pos_160 + 180;
{ const n = q.n; slots[n] = id * 8 + 82; slots[n + 1] = timeInForce_169; q.n = n + 2; }
if (left_161 < 184) { r.pos = pos_160 + 180; { p.fail(r, 12, id + 11, 4); break attempt_120; } }
let venue_170;
venue_170 = (view_164.getUint32(at_162 + 22) << 4) >>> 28;
r.pos = pos_160 + 184;
{ const n = q.n; slots[n] = id * 8 + 90; slots[n + 1] = venue_170; q.n = n + 2; }
if (left_161 < 216) { r.pos = pos_160 + 184; { p.fail(r, 13, id + 12, 32); break attempt_120; } }
let quantity_171;
quantity_171 = view_164.getUint32(at_162 + 23 + 0, false);
r.pos = pos_160 + 216;
{ const n = q.n; slots[n] = id * 8 + 98; slots[n + 1] = quantity_171; q.n = n + 2; }
if (left_161 < 248) { r.pos = pos_160 + 216; { p.fail(r, 14, id + 13, 32); break attempt_120; } }
let price_172;
price_172 = view_164.getInt32(at_162 + 27 + 0, false);
r.pos = pos_160 + 248;
{ const n = q.n; slots[n] = id * 8 + 106; slots[n + 1] = price_172; q.n = n + 2; }
}
order_155 = true;
}
{ const n = q.n; slots[n] = id * 8 + 41; slots[n + 1] = undefined; q.n = n + 2; }
break;
}
case "T": {
let trade_173;
{ const n = q.n; slots[n] = id * 8 + 112; slots[n + 1] = undefined; q.n = n + 2; }
{
{
const pos_178 = r.pos, left_179 = r.end - pos_178, at_180 = pos_178 >>> 3, bytes_181 = r.bytes, view_182 = r.view;
if (left_179 < 64) { r.pos = pos_178 + 0; { p.fail(r, 15, id + 15, 64); break attempt_120; } }
let time_183;
time_183 = (Number.isNaN(double64_70[0] = view_182.getFloat64(at_180 + 0, false)) ? view_182.getBigUint64(at_180 + 0, false) : unsigned64_71[0]);
r.pos = pos_178 + 64;
{ const n = q.n; slots[n] = id * 8 + 122; slots[n + 1] = time_183; q.n = n + 2; }
if (left_179 < 128) { r.pos = pos_178 + 64; { p.fail(r, 16, id + 16, 64); break attempt_120; } }
let orderId_184;
orderId_184 = (Number.isNaN(double64_70[0] = view_182.getFloat64(at_180 + 8, false)) ? view_182.getBigUint64(at_180 + 8, false) : unsigned64_71[0]);
r.pos = pos_178 + 128;
{ const n = q.n; slots[n] = id * 8 + 130; slots[n + 1] = orderId_184; q.n = n + 2; }
if (left_179 < 176) { r.pos = pos_178 + 128; { p.fail(r, 17, id + 17, 48); break attempt_120; } }
r.pos = pos_178 + 128;
let symbol_185;
symbol_185 = strings_75.at(r, view_182, at_180 + 16);
if (r.hasReplaced && symbol_185.includes("\ufffd")) p.replaced(r, id + 17, 48, text_74.coding, true);
r.pos = pos_178 + 176;
{ const n = q.n; slots[n] = id * 8 + 138; slots[n + 1] = symbol_185; q.n = n + 2; }
if (left_179 < 180) { r.pos = pos_178 + 176; { p.fail(r, 18, id + 18, 4); break attempt_120; } }
let condition_186;
condition_186 = (view_182.getUint32(at_180 + 22) << 0) >>> 28;
r.pos = pos_178 + 180;
{ const n = q.n; slots[n] = id * 8 + 146; slots[n + 1] = condition_186; q.n = n + 2; }
if (left_179 < 184) { r.pos = pos_178 + 180; { p.fail(r, 19, id + 19, 4); break attempt_120; } }
let venue_187;
venue_187 = (view_182.getUint32(at_180 + 22) << 4) >>> 28;
r.pos = pos_178 + 184;
{ const n = q.n; slots[n] = id * 8 + 154; slots[n + 1] = venue_187; q.n = n + 2; }
if (left_179 < 216) { r.pos = pos_178 + 184; { p.fail(r, 20, id + 20, 32); break attempt_120; } }
let quantity_188;
quantity_188 = view_182.getUint32(at_180 + 23 + 0, false);
r.pos = pos_178 + 216;
{ const n = q.n; slots[n] = id * 8 + 162; slots[n + 1] = quantity_188; q.n = n + 2; }
if (left_179 < 248) { r.pos = pos_178 + 216; { p.fail(r, 21, id + 21, 32); break attempt_120; } }
let price_189;
price_189 = view_182.getInt32(at_180 + 27 + 0, false);
r.pos = pos_178 + 248;
{ const n = q.n; slots[n] = id * 8 + 170; slots[n + 1] = price_189; q.n = n + 2; }
if (left_179 < 280) { r.pos = pos_178 + 248; { p.fail(r, 22, id + 22, 32); break attempt_120; } }
let tradeId_190;
tradeId_190 = view_182.getUint32(at_180 + 31 + 0, false);
r.pos = pos_178 + 280;
{ const n = q.n; slots[n] = id * 8 + 178; slots[n + 1] = tradeId_190; q.n = n + 2; }
}
trade_173 = true;
}
{ const n = q.n; slots[n] = id * 8 + 113; slots[n + 1] = undefined; q.n = n + 2; }
break;
}
case "C": {
let cancel_191;
{ const n = q.n; slots[n] = id * 8 + 184; slots[n + 1] = undefined; q.n = n + 2; }
{
{
const pos_196 = r.pos, left_197 = r.end - pos_196, at_198 = pos_196 >>> 3, bytes_199 = r.bytes, view_200 = r.view;
if (left_197 < 64) { r.pos = pos_196 + 0; { p.fail(r, 23, id + 24, 64); break attempt_120; } }
let time_201;
time_201 = (Number.isNaN(double64_70[0] = view_200.getFloat64(at_198 + 0, false)) ? view_200.getBigUint64(at_198 + 0, false) : unsigned64_71[0]);
r.pos = pos_196 + 64;
{ const n = q.n; slots[n] = id * 8 + 194; slots[n + 1] = time_201; q.n = n + 2; }
if (left_197 < 128) { r.pos = pos_196 + 64; { p.fail(r, 24, id + 25, 64); break attempt_120; } }
let orderId_202;
orderId_202 = (Number.isNaN(double64_70[0] = view_200.getFloat64(at_198 + 8, false)) ? view_200.getBigUint64(at_198 + 8, false) : unsigned64_71[0]);
r.pos = pos_196 + 128;
{ const n = q.n; slots[n] = id * 8 + 202; slots[n + 1] = orderId_202; q.n = n + 2; }
if (left_197 < 160) { r.pos = pos_196 + 128; { p.fail(r, 25, id + 26, 32); break attempt_120; } }
let quantity_203;
quantity_203 = view_200.getUint32(at_198 + 16 + 0, false);
r.pos = pos_196 + 160;
{ const n = q.n; slots[n] = id * 8 + 210; slots[n + 1] = quantity_203; q.n = n + 2; }
}
cancel_191 = true;
}
{ const n = q.n; slots[n] = id * 8 + 185; slots[n + 1] = undefined; q.n = n + 2; }
break;
}
default: if (key_153 === "") p.refuse(6, id + 4, "the choiceDispatchKey is empty");
{ p.fail(r, 26, id + 4, String(key_153)); break attempt_120; }
}
body_144 = true;
}
if (r.position !== limit_152) { let skipped_204;
if ((skipped_204 = r.skipTo(limit_152)) === (-2)) do {  yield; } while ((skipped_204 = r.skipTo(limit_152)) === (-2));
if (skipped_204 < 0) { p.fail(r, 27, id + 4, limit_152 - r.position, bits_146); break attempt_120; } }
r.setLimit(outerLimit_151);
{ const n = q.n; slots[n] = id * 8 + 33; slots[n + 1] = undefined; q.n = n + 2; }
}
message_122 = true;
}
{ const n = q.n; slots[n] = id * 8 + 9; slots[n + 1] = undefined; q.n = n + 2; }
}
marks.top = mark_119;
if (message_122 !== undefined) {  count_114++; }
continue array_115;
}
if (false || headAtHand_205 || !p.back(r, 28, id + 1, mark_119)) return false;
break;
}
if (count_114 === 0) { const n = q.n; slots[n] = id * 8 + 11; slots[n + 1] = undefined; q.n = n + 2; }
}
result = true;
return result;
}
function* parse_message_123(p, r, id, depth) {
const q = p.events, marks = p.marks, variables = p.variables, index = p.index, slots = q.slots;
let message_122;
const message_kept_206 = { kept0: undefined, kept1: undefined };
{ const n = q.n; slots[n] = id * 8 + 8; slots[n + 1] = undefined; q.n = n + 2; }
{
if (r.pos + 16 > r.end) { while (r.pos + 16 > r.end && r.mayGrow()) yield; }
{
const pos_211 = r.pos, left_212 = r.end - pos_211, at_213 = pos_211 >>> 3, bytes_214 = r.bytes, view_215 = r.view;
if (left_212 < 16) { r.pos = pos_211 + 0; { p.fail(r, 2, id + 2, 16); return false; } }
let length_216;
length_216 = view_215.getUint16(at_213 + 0 + 0, false);
r.pos = pos_211 + 16;
message_kept_206.kept1 = length_216;
{ const n = q.n; slots[n] = id * 8 + 18; slots[n + 1] = length_216; q.n = n + 2; }
}
{
marks.discriminate();
}
if (r.pos + 8 > r.end) { while (r.pos + 8 > r.end && r.mayGrow()) yield; }
{
const pos_220 = r.pos, left_221 = r.end - pos_220, at_222 = pos_220 >>> 3, bytes_223 = r.bytes, view_224 = r.view;
if (left_221 < 8) { r.pos = pos_220 + 0; { p.fail(r, 3, id + 3, 8); return false; } }
let type_225;
type_225 = String.fromCharCode(table_47[bytes_223[at_222 + 0]]);
if (table_47[bytes_223[at_222 + 0]] === 0xfffd) p.replaced(r, id + 3, 8, text_46.coding, true);
r.pos = pos_220 + 8;
message_kept_206.kept0 = type_225;
{ const n = q.n; slots[n] = id * 8 + 26; slots[n + 1] = type_225; q.n = n + 2; }
}
{
let body_226;
let length_227;
try { length_227 = ((message_kept_206.kept1 ?? rt.retained.valueless(message_kept_206.kept1, "length", undefined))); } catch (error) { p.fault(r, 4, id + 4, error); return false; }
const bits_228 = length_227 * 8;
{ const n = q.n; slots[n] = id * 8 + 32; slots[n + 1] = undefined; q.n = n + 2; }
const outerLimit_233 = r.limit, limit_234 = r.position + bits_228;
if (limit_234 > outerLimit_233) { p.fail(r, 5, id + 4); return false; }
r.setLimit(limit_234);
{
let key_235;
try { key_235 = ((message_kept_206.kept0 ?? rt.retained.valueless(message_kept_206.kept0, "type", undefined))); } catch (error) { p.fault(r, 6, id + 4, error); return false; }
switch (key_235) {
case "O": {
let order_237;
{ const n = q.n; slots[n] = id * 8 + 40; slots[n + 1] = undefined; q.n = n + 2; }
{
if (r.pos + 248 > r.end) { while (r.pos + 248 > r.end && r.mayGrow()) yield; }
{
const pos_242 = r.pos, left_243 = r.end - pos_242, at_244 = pos_242 >>> 3, bytes_245 = r.bytes, view_246 = r.view;
if (left_243 < 64) { r.pos = pos_242 + 0; { p.fail(r, 7, id + 6, 64); return false; } }
let time_247;
time_247 = (Number.isNaN(double64_70[0] = view_246.getFloat64(at_244 + 0, false)) ? view_246.getBigUint64(at_244 + 0, false) : unsigned64_71[0]);
r.pos = pos_242 + 64;
{ const n = q.n; slots[n] = id * 8 + 50; slots[n + 1] = time_247; q.n = n + 2; }
if (left_243 < 128) { r.pos = pos_242 + 64; { p.fail(r, 8, id + 7, 64); return false; } }
let orderId_248;
orderId_248 = (Number.isNaN(double64_70[0] = view_246.getFloat64(at_244 + 8, false)) ? view_246.getBigUint64(at_244 + 8, false) : unsigned64_71[0]);
r.pos = pos_242 + 128;
{ const n = q.n; slots[n] = id * 8 + 58; slots[n + 1] = orderId_248; q.n = n + 2; }
if (left_243 < 176) { r.pos = pos_242 + 128; { p.fail(r, 9, id + 8, 48); return false; } }
r.pos = pos_242 + 128;
let symbol_249;
symbol_249 = strings_75.at(r, view_246, at_244 + 16);
if (r.hasReplaced && symbol_249.includes("\ufffd")) p.replaced(r, id + 8, 48, text_74.coding, true);
r.pos = pos_242 + 176;
{ const n = q.n; slots[n] = id * 8 + 66; slots[n + 1] = symbol_249; q.n = n + 2; }
if (left_243 < 177) { r.pos = pos_242 + 176; { p.fail(r, 10, id + 9, 1); return false; } }
let side_250;
side_250 = (view_246.getUint32(at_244 + 22) << 0) >>> 31;
r.pos = pos_242 + 177;
{ const n = q.n; slots[n] = id * 8 + 74; slots[n + 1] = side_250; q.n = n + 2; }
if (left_243 < 180) { r.pos = pos_242 + 177; { p.fail(r, 11, id + 10, 3); return false; } }
let timeInForce_251;
timeInForce_251 = (view_246.getUint32(at_244 + 22) << 1) >>> 29;
r.pos = pos_242 + 180;
{ const n = q.n; slots[n] = id * 8 + 82; slots[n + 1] = timeInForce_251; q.n = n + 2; }
if (left_243 < 184) { r.pos = pos_242 + 180; { p.fail(r, 12, id + 11, 4); return false; } }
let venue_252;
venue_252 = (view_246.getUint32(at_244 + 22) << 4) >>> 28;
r.pos = pos_242 + 184;
{ const n = q.n; slots[n] = id * 8 + 90; slots[n + 1] = venue_252; q.n = n + 2; }
if (left_243 < 216) { r.pos = pos_242 + 184; { p.fail(r, 13, id + 12, 32); return false; } }
let quantity_253;
quantity_253 = view_246.getUint32(at_244 + 23 + 0, false);
r.pos = pos_242 + 216;
{ const n = q.n; slots[n] = id * 8 + 98; slots[n + 1] = quantity_253; q.n = n + 2; }
if (left_243 < 248) { r.pos = pos_242 + 216; { p.fail(r, 14, id + 13, 32); return false; } }
let price_254;
price_254 = view_246.getInt32(at_244 + 27 + 0, false);
r.pos = pos_242 + 248;
{ const n = q.n; slots[n] = id * 8 + 106; slots[n + 1] = price_254; q.n = n + 2; }
}
order_237 = true;
}
{ const n = q.n; slots[n] = id * 8 + 41; slots[n + 1] = undefined; q.n = n + 2; }
break;
}
case "T": {
let trade_255;
{ const n = q.n; slots[n] = id * 8 + 112; slots[n + 1] = undefined; q.n = n + 2; }
{
if (r.pos + 280 > r.end) { while (r.pos + 280 > r.end && r.mayGrow()) yield; }
{
const pos_260 = r.pos, left_261 = r.end - pos_260, at_262 = pos_260 >>> 3, bytes_263 = r.bytes, view_264 = r.view;
if (left_261 < 64) { r.pos = pos_260 + 0; { p.fail(r, 15, id + 15, 64); return false; } }
let time_265;
time_265 = (Number.isNaN(double64_70[0] = view_264.getFloat64(at_262 + 0, false)) ? view_264.getBigUint64(at_262 + 0, false) : unsigned64_71[0]);
r.pos = pos_260 + 64;
{ const n = q.n; slots[n] = id * 8 + 122; slots[n + 1] = time_265; q.n = n + 2; }
if (left_261 < 128) { r.pos = pos_260 + 64; { p.fail(r, 16, id + 16, 64); return false; } }
let orderId_266;
orderId_266 = (Number.isNaN(double64_70[0] = view_264.getFloat64(at_262 + 8, false)) ? view_264.getBigUint64(at_262 + 8, false) : unsigned64_71[0]);
r.pos = pos_260 + 128;
{ const n = q.n; slots[n] = id * 8 + 130; slots[n + 1] = orderId_266; q.n = n + 2; }
if (left_261 < 176) { r.pos = pos_260 + 128; { p.fail(r, 17, id + 17, 48); return false; } }
r.pos = pos_260 + 128;
let symbol_267;
symbol_267 = strings_75.at(r, view_264, at_262 + 16);
if (r.hasReplaced && symbol_267.includes("\ufffd")) p.replaced(r, id + 17, 48, text_74.coding, true);
r.pos = pos_260 + 176;
{ const n = q.n; slots[n] = id * 8 + 138; slots[n + 1] = symbol_267; q.n = n + 2; }
if (left_261 < 180) { r.pos = pos_260 + 176; { p.fail(r, 18, id + 18, 4); return false; } }
let condition_268;
condition_268 = (view_264.getUint32(at_262 + 22) << 0) >>> 28;
r.pos = pos_260 + 180;
{ const n = q.n; slots[n] = id * 8 + 146; slots[n + 1] = condition_268; q.n = n + 2; }
if (left_261 < 184) { r.pos = pos_260 + 180; { p.fail(r, 19, id + 19, 4); return false; } }
let venue_269;
venue_269 = (view_264.getUint32(at_262 + 22) << 4) >>> 28;
r.pos = pos_260 + 184;
{ const n = q.n; slots[n] = id * 8 + 154; slots[n + 1] = venue_269; q.n = n + 2; }
if (left_261 < 216) { r.pos = pos_260 + 184; { p.fail(r, 20, id + 20, 32); return false; } }
let quantity_270;
quantity_270 = view_264.getUint32(at_262 + 23 + 0, false);
r.pos = pos_260 + 216;
{ const n = q.n; slots[n] = id * 8 + 162; slots[n + 1] = quantity_270; q.n = n + 2; }
if (left_261 < 248) { r.pos = pos_260 + 216; { p.fail(r, 21, id + 21, 32); return false; } }
let price_271;
price_271 = view_264.getInt32(at_262 + 27 + 0, false);
r.pos = pos_260 + 248;
{ const n = q.n; slots[n] = id * 8 + 170; slots[n + 1] = price_271; q.n = n + 2; }
if (left_261 < 280) { r.pos = pos_260 + 248; { p.fail(r, 22, id + 22, 32); return false; } }
let tradeId_272;
tradeId_272 = view_264.getUint32(at_262 + 31 + 0, false);
r.pos = pos_260 + 280;
{ const n = q.n; slots[n] = id * 8 + 178; slots[n + 1] = tradeId_272; q.n = n + 2; }
}
trade_255 = true;
}
{ const n = q.n; slots[n] = id * 8 + 113; slots[n + 1] = undefined; q.n = n + 2; }
break;
}
case "C": {
let cancel_273;
{ const n = q.n; slots[n] = id * 8 + 184; slots[n + 1] = undefined; q.n = n + 2; }
{
if (r.pos + 160 > r.end) { while (r.pos + 160 > r.end && r.mayGrow()) yield; }
{
const pos_278 = r.pos, left_279 = r.end - pos_278, at_280 = pos_278 >>> 3, bytes_281 = r.bytes, view_282 = r.view;
if (left_279 < 64) { r.pos = pos_278 + 0; { p.fail(r, 23, id + 24, 64); return false; } }
let time_283;
time_283 = (Number.isNaN(double64_70[0] = view_282.getFloat64(at_280 + 0, false)) ? view_282.getBigUint64(at_280 + 0, false) : unsigned64_71[0]);
r.pos = pos_278 + 64;
{ const n = q.n; slots[n] = id * 8 + 194; slots[n + 1] = time_283; q.n = n + 2; }
if (left_279 < 128) { r.pos = pos_278 + 64; { p.fail(r, 24, id + 25, 64); return false; } }
let orderId_284;
orderId_284 = (Number.isNaN(double64_70[0] = view_282.getFloat64(at_280 + 8, false)) ? view_282.getBigUint64(at_280 + 8, false) : unsigned64_71[0]);
r.pos = pos_278 + 128;
{ const n = q.n; slots[n] = id * 8 + 202; slots[n + 1] = orderId_284; q.n = n + 2; }
if (left_279 < 160) { r.pos = pos_278 + 128; { p.fail(r, 25, id + 26, 32); return false; } }
let quantity_285;
quantity_285 = view_282.getUint32(at_280 + 16 + 0, false);
r.pos = pos_278 + 160;
{ const n = q.n; slots[n] = id * 8 + 210; slots[n + 1] = quantity_285; q.n = n + 2; }
}
cancel_273 = true;
}
{ const n = q.n; slots[n] = id * 8 + 185; slots[n + 1] = undefined; q.n = n + 2; }
break;
}
default: if (key_235 === "") p.refuse(6, id + 4, "the choiceDispatchKey is empty");
{ p.fail(r, 26, id + 4, String(key_235)); return false; }
}
body_226 = true;
}
if (r.position !== limit_234) { let skipped_286;
if ((skipped_286 = r.skipTo(limit_234)) === (-2)) do {  yield; } while ((skipped_286 = r.skipTo(limit_234)) === (-2));
if (skipped_286 < 0) { p.fail(r, 27, id + 4, limit_234 - r.position, bits_228); return false; } }
r.setLimit(outerLimit_233);
{ const n = q.n; slots[n] = id * 8 + 33; slots[n + 1] = undefined; q.n = n + 2; }
}
message_122 = true;
}
{ const n = q.n; slots[n] = id * 8 + 9; slots[n + 1] = undefined; q.n = n + 2; }
return message_122;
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
const sites_137 = [["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 30], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 40], ["EXPRESSION_FAILED", "", "feed.dfdl.xsd", 41], ["INVALID_LENGTH", "its length goes past the end of what encloses it", "feed.dfdl.xsd", 41], ["EXPRESSION_FAILED", "", "feed.dfdl.xsd", 44], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 57], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 58], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 59], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 61], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 62], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 63], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 64], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 65], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 71], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 72], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 73], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 74], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 75], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 76], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 77], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 78], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 84], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 85], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 86], ["NO_MATCHING_BRANCH", "no branch of the choice has the key", "feed.dfdl.xsd", 44], ["UNEXPECTED_END", "the element's length", "feed.dfdl.xsd", 41], ["EXPRESSION_FAILED", "an occurrence of message", "feed.dfdl.xsd", 22], ["LEFT_OVER_DATA", "data is left over", "feed.dfdl.xsd", 19]];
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
const message_kept_138 = { kept0: undefined, kept1: undefined };
{
let length_143, type_144, body_145;
if (r.pos + 16 > r.end) { while (r.pos + 16 > r.end && r.mayGrow()) yield; if (r.pos + 16 > r.end) { p.cut(r, run_31, 1); return false; } }
{
const pos_146 = r.pos, at_148 = pos_146 >>> 3, bytes_149 = r.bytes, view_150 = r.view;
let length_151;
length_151 = view_150.getUint16(at_148 + 0 + 0, false);
r.pos = pos_146 + 16;
message_kept_138.kept1 = length_151;
length_143 = length_151;
}
{
marks.discriminate();
}
if (r.pos + 8 > r.end) { while (r.pos + 8 > r.end && r.mayGrow()) yield; if (r.pos + 8 > r.end) { p.cut(r, run_44, 1); return false; } }
{
const pos_155 = r.pos, at_157 = pos_155 >>> 3, bytes_158 = r.bytes, view_159 = r.view;
let type_160;
type_160 = String.fromCharCode(table_43[bytes_158[at_157 + 0]]);
if (table_43[bytes_158[at_157 + 0]] === 0xfffd) p.replaced(r, 3, 8, text_42.coding, true);
r.pos = pos_155 + 8;
message_kept_138.kept0 = type_160;
type_144 = type_160;
}
{
let body_161;
let length_162;
try { length_162 = ((message_kept_138.kept1 ?? rt.retained.valueless(message_kept_138.kept1, "length", undefined))); } catch (error) { p.fault(r, 2, 4, error); return false; }
const bits_163 = length_162 * 8;
const outerLimit_168 = r.limit, limit_169 = r.position + bits_163;
if (limit_169 > outerLimit_168) { p.fail(r, 3, 4); return false; }
r.setLimit(limit_169);
{
let order_170, trade_171, cancel_172;
let key_173;
try { key_173 = ((message_kept_138.kept0 ?? rt.retained.valueless(message_kept_138.kept0, "type", undefined))); } catch (error) { p.fault(r, 4, 4, error); return false; }
switch (key_173) {
case "O": {
let order_175;
{
let time_180, orderId_181, symbol_182, side_183, timeInForce_184, venue_185, quantity_186, price_187;
if (r.pos + 248 > r.end) { while (r.pos + 248 > r.end && r.mayGrow()) yield; if (r.pos + 248 > r.end) { p.cut(r, run_89, 5); return false; } }
{
const pos_188 = r.pos, at_190 = pos_188 >>> 3, bytes_191 = r.bytes, view_192 = r.view;
let time_193;
time_193 = (Number.isNaN(double64_78[0] = view_192.getFloat64(at_190 + 0, false)) ? view_192.getBigUint64(at_190 + 0, false) : unsigned64_79[0]);
time_180 = time_193;
let orderId_194;
orderId_194 = (Number.isNaN(double64_78[0] = view_192.getFloat64(at_190 + 8, false)) ? view_192.getBigUint64(at_190 + 8, false) : unsigned64_79[0]);
orderId_181 = orderId_194;
r.pos = pos_188 + 128;
let symbol_195;
symbol_195 = strings_83.at(r, view_192, at_190 + 16);
if (r.hasReplaced && symbol_195.includes("\ufffd")) p.replaced(r, 8, 48, text_82.coding, true);
symbol_182 = symbol_195;
let side_196;
side_196 = (view_192.getUint32(at_190 + 22) << 0) >>> 31;
side_183 = side_196;
let timeInForce_197;
timeInForce_197 = (view_192.getUint32(at_190 + 22) << 1) >>> 29;
timeInForce_184 = timeInForce_197;
let venue_198;
venue_198 = (view_192.getUint32(at_190 + 22) << 4) >>> 28;
venue_185 = venue_198;
let quantity_199;
quantity_199 = view_192.getUint32(at_190 + 23 + 0, false);
quantity_186 = quantity_199;
let price_200;
price_200 = view_192.getInt32(at_190 + 27 + 0, false);
r.pos = pos_188 + 248;
price_187 = price_200;
}
order_175 = { "time": time_180, "orderId": orderId_181, "symbol": symbol_182, "side": side_183, "timeInForce": timeInForce_184, "venue": venue_185, "quantity": quantity_186, "price": price_187 };
}
order_170 = order_175;
break;
}
case "T": {
let trade_201;
{
let time_206, orderId_207, symbol_208, condition_209, venue_210, quantity_211, price_212, tradeId_213;
if (r.pos + 280 > r.end) { while (r.pos + 280 > r.end && r.mayGrow()) yield; if (r.pos + 280 > r.end) { p.cut(r, run_116, 14); return false; } }
{
const pos_214 = r.pos, at_216 = pos_214 >>> 3, bytes_217 = r.bytes, view_218 = r.view;
let time_219;
time_219 = (Number.isNaN(double64_78[0] = view_218.getFloat64(at_216 + 0, false)) ? view_218.getBigUint64(at_216 + 0, false) : unsigned64_79[0]);
time_206 = time_219;
let orderId_220;
orderId_220 = (Number.isNaN(double64_78[0] = view_218.getFloat64(at_216 + 8, false)) ? view_218.getBigUint64(at_216 + 8, false) : unsigned64_79[0]);
orderId_207 = orderId_220;
r.pos = pos_214 + 128;
let symbol_221;
symbol_221 = strings_83.at(r, view_218, at_216 + 16);
if (r.hasReplaced && symbol_221.includes("\ufffd")) p.replaced(r, 17, 48, text_82.coding, true);
symbol_208 = symbol_221;
let condition_222;
condition_222 = (view_218.getUint32(at_216 + 22) << 0) >>> 28;
condition_209 = condition_222;
let venue_223;
venue_223 = (view_218.getUint32(at_216 + 22) << 4) >>> 28;
venue_210 = venue_223;
let quantity_224;
quantity_224 = view_218.getUint32(at_216 + 23 + 0, false);
quantity_211 = quantity_224;
let price_225;
price_225 = view_218.getInt32(at_216 + 27 + 0, false);
price_212 = price_225;
let tradeId_226;
tradeId_226 = view_218.getUint32(at_216 + 31 + 0, false);
r.pos = pos_214 + 280;
tradeId_213 = tradeId_226;
}
trade_201 = { "time": time_206, "orderId": orderId_207, "symbol": symbol_208, "condition": condition_209, "venue": venue_210, "quantity": quantity_211, "price": price_212, "tradeId": tradeId_213 };
}
trade_171 = trade_201;
break;
}
case "C": {
let cancel_227;
{
let time_232, orderId_233, quantity_234;
if (r.pos + 160 > r.end) { while (r.pos + 160 > r.end && r.mayGrow()) yield; if (r.pos + 160 > r.end) { p.cut(r, run_133, 23); return false; } }
{
const pos_235 = r.pos, at_237 = pos_235 >>> 3, bytes_238 = r.bytes, view_239 = r.view;
let time_240;
time_240 = (Number.isNaN(double64_78[0] = view_239.getFloat64(at_237 + 0, false)) ? view_239.getBigUint64(at_237 + 0, false) : unsigned64_79[0]);
time_232 = time_240;
let orderId_241;
orderId_241 = (Number.isNaN(double64_78[0] = view_239.getFloat64(at_237 + 8, false)) ? view_239.getBigUint64(at_237 + 8, false) : unsigned64_79[0]);
orderId_233 = orderId_241;
let quantity_242;
quantity_242 = view_239.getUint32(at_237 + 16 + 0, false);
r.pos = pos_235 + 160;
quantity_234 = quantity_242;
}
cancel_227 = { "time": time_232, "orderId": orderId_233, "quantity": quantity_234 };
}
cancel_172 = cancel_227;
break;
}
default: if (key_173 === "") p.refuse(4, 4, "the choiceDispatchKey is empty");
{ p.fail(r, 24, 4, String(key_173)); return false; }
}
body_161 = order_170 !== undefined ? ({ "order": order_170 }) : trade_171 !== undefined ? ({ "trade": trade_171 }) : { "cancel": cancel_172 };
}
if (r.position !== limit_169) { let skipped_243;
if ((skipped_243 = r.skipTo(limit_169)) === (-2)) do {  yield; } while ((skipped_243 = r.skipTo(limit_169)) === (-2));
if (skipped_243 < 0) { p.fail(r, 25, 4, limit_169 - r.position, bits_163); return false; } }
r.setLimit(outerLimit_168);
body_145 = body_161;
}
message_15 = { "length": length_143, "type": type_144, "body": body_145 };
}
return message_15;
}
return { "sites": sites_137, "arrayDepth": 1, "textEncoding": undefined, "encodings": { "usual": "US-ASCII", "others": {  } }, "run": function* parse(p) {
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
const headAtHand_135 = r.pos + 16 <= r.end;
const mark_12 = headAtHand_135 ? marks.certain() : marks.open(r, start_10);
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
if (false || headAtHand_135 || !p.back(r, 26, 1, mark_12)) return false;
break;
}
}
feed_1 = { "message": message_6 };
}
{ const n = q.n; slots[n] = 4; slots[n + 1] = feed_1; q.n = n + 2; }
let end_136;
if ((end_136 = p.atEnd()) === (-2)) do {  yield; } while ((end_136 = p.atEnd()) === (-2));
if (end_136 < 0) { p.fail(r, 27, 0); return false; }
return true;
} };
}], [{ "records": [0], "objects": false, "validate": true, "positions": true, "repeat": true, "general": true }, function (rt, plugIns) {
"use strict";
const fn = rt.fn;
const sites_112 = [["LEFT_OVER_DATA", "a message consumes no data, so data is left over", "feed.dfdl.xsd", 19], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 30], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 40], ["EXPRESSION_FAILED", "", "feed.dfdl.xsd", 41], ["INVALID_LENGTH", "its length goes past the end of what encloses it", "feed.dfdl.xsd", 41], ["EXPRESSION_FAILED", "", "feed.dfdl.xsd", 44], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 57], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 58], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 59], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 61], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 62], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 63], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 64], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 65], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 71], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 72], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 73], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 74], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 75], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 76], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 77], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 78], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 84], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 85], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 86], ["NO_MATCHING_BRANCH", "no branch of the choice has the key", "feed.dfdl.xsd", 44], ["UNEXPECTED_END", "the element's length", "feed.dfdl.xsd", 41], ["EXPRESSION_FAILED", "an occurrence of message", "feed.dfdl.xsd", 22], ["LEFT_OVER_DATA", "data is left over", "feed.dfdl.xsd", 19]];
const coding_30 = rt.factories.coding({ "encoding": "US-ASCII", "utf16Width": "fixed", "encodingErrorPolicy": "replace", "bitOrder": "mostSignificantBitFirst", "aligned": true }, plugIns);
const text_31 = rt.factories.text({ "coding": coding_30 }, plugIns);
const table_32 = text_31.coding.charset.table;
const double64_51 = rt.bits.double64;
const unsigned64_52 = rt.bits.unsigned64;
const text_57 = rt.factories.text({ "coding": coding_30, "padCharacter": "%SP;", "justification": "left", "numeric": false }, plugIns);
const strings_58 = new rt.ShortStrings(text_57, 6);
return { "sites": sites_112, "arrayDepth": 1, "textEncoding": undefined, "encodings": { "usual": "US-ASCII", "others": {  } }, "run": function* parse(p, repeat) {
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
const from_110 = r.position;
p.spans.mark(r, 0, "open", from_110, undefined);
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
p.spans.mark(r, 0, "close", from_110, undefined);
if (!repeat) {
let end_111;
if ((end_111 = p.atEnd()) === (-2)) do {  yield; } while ((end_111 = p.atEnd()) === (-2));
if (end_111 < 0) { p.fail(r, 28, 0); return false; }
return true;
}
if (r.position === start_3) { p.fail(r, 0, 0); return false; }
}
} };
}], [{ "records": [0], "objects": false, "validate": true, "recover": [1], "repeat": false }, function (rt, plugIns) {
"use strict";
const fn = rt.fn;
const sites_46 = [["EXPRESSION_FAILED", "", "feed.dfdl.xsd", 22], ["UNEXPECTED_END", "the alignment fill", "feed.dfdl.xsd", 22], ["EXPRESSION_FAILED", "an occurrence of message", "feed.dfdl.xsd", 22], ["LEFT_OVER_DATA", "data is left over", "feed.dfdl.xsd", 19], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 30], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 40], ["EXPRESSION_FAILED", "", "feed.dfdl.xsd", 41], ["INVALID_LENGTH", "its length goes past the end of what encloses it", "feed.dfdl.xsd", 41], ["EXPRESSION_FAILED", "", "feed.dfdl.xsd", 44], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 57], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 58], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 59], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 61], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 62], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 63], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 64], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 65], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 71], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 72], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 73], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 74], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 75], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 76], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 77], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 78], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 84], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 85], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 86], ["NO_MATCHING_BRANCH", "no branch of the choice has the key", "feed.dfdl.xsd", 44], ["UNEXPECTED_END", "the element's length", "feed.dfdl.xsd", 41]];
const backoff_28 = new rt.Backoff("parse_message_26");
const scope_0 = rt.Scope.empty;
const backoff_41 = new rt.Backoff("parse_message_39");
const starved_53 = rt.starved;
const coding_63 = rt.factories.coding({ "encoding": "US-ASCII", "utf16Width": "fixed", "encodingErrorPolicy": "replace", "bitOrder": "mostSignificantBitFirst", "aligned": true }, plugIns);
const text_64 = rt.factories.text({ "coding": coding_63 }, plugIns);
const table_65 = text_64.coding.charset.table;
const double64_88 = rt.bits.double64;
const unsigned64_89 = rt.bits.unsigned64;
const text_92 = rt.factories.text({ "coding": coding_63, "padCharacter": "%SP;", "justification": "left", "numeric": false }, plugIns);
const strings_93 = new rt.ShortStrings(text_92, 6);
function parse_message_26(p, r, scope, id, depth, message_kept_21) {
const q = p.events, marks = p.marks, variables = p.variables, index = p.index, slots = q.slots;
let result;
if (r.pos + 16 > r.end) { while (r.pos + 16 > r.end && r.mayGrow()) return starved_53; }
{
const pos_47 = r.pos, left_48 = r.end - pos_47, at_49 = pos_47 >>> 3, bytes_50 = r.bytes, view_51 = r.view;
if (left_48 < 16) { r.pos = pos_47 + 0; { p.fail(r, 4, id + 1, 16); return false; } }
let length_52;
length_52 = view_51.getUint16(at_49 + 0 + 0, false);
r.pos = pos_47 + 16;
message_kept_21.kept1 = length_52;
{ const n = q.n; slots[n] = id * 8 + 10; slots[n + 1] = length_52; q.n = n + 2; }
}
{
marks.discriminate();
}
if (r.pos + 8 > r.end) { while (r.pos + 8 > r.end && r.mayGrow()) return starved_53; }
{
const pos_57 = r.pos, left_58 = r.end - pos_57, at_59 = pos_57 >>> 3, bytes_60 = r.bytes, view_61 = r.view;
if (left_58 < 8) { r.pos = pos_57 + 0; { p.fail(r, 5, id + 2, 8); return false; } }
let type_62;
type_62 = String.fromCharCode(table_65[bytes_60[at_59 + 0]]);
if (table_65[bytes_60[at_59 + 0]] === 0xfffd) p.replaced(r, id + 2, 8, text_64.coding, true);
r.pos = pos_57 + 8;
message_kept_21.kept0 = type_62;
{ const n = q.n; slots[n] = id * 8 + 18; slots[n + 1] = type_62; q.n = n + 2; }
}
{
let body_66;
let length_67;
try { length_67 = ((message_kept_21.kept1 ?? rt.retained.valueless(message_kept_21.kept1, "length", undefined))); } catch (error) { p.fault(r, 6, id + 3, error); return false; }
const bits_68 = length_67 * 8;
{ const n = q.n; slots[n] = id * 8 + 24; slots[n + 1] = undefined; q.n = n + 2; }
const outerLimit_73 = r.limit, limit_74 = r.position + bits_68;
if (limit_74 > outerLimit_73) { p.fail(r, 7, id + 3); return false; }
r.setLimit(limit_74);
{
let key_75;
try { key_75 = ((message_kept_21.kept0 ?? rt.retained.valueless(message_kept_21.kept0, "type", undefined))); } catch (error) { p.fault(r, 8, id + 3, error); return false; }
switch (key_75) {
case "O": {
let order_77;
{ const n = q.n; slots[n] = id * 8 + 32; slots[n + 1] = undefined; q.n = n + 2; }
{
if (r.pos + 248 > r.end) { while (r.pos + 248 > r.end && r.mayGrow()) return starved_53; }
{
const pos_82 = r.pos, left_83 = r.end - pos_82, at_84 = pos_82 >>> 3, bytes_85 = r.bytes, view_86 = r.view;
if (left_83 < 64) { r.pos = pos_82 + 0; { p.fail(r, 9, id + 5, 64); return false; } }
let time_87;
time_87 = (Number.isNaN(double64_88[0] = view_86.getFloat64(at_84 + 0, false)) ? view_86.getBigUint64(at_84 + 0, false) : unsigned64_89[0]);
r.pos = pos_82 + 64;
{ const n = q.n; slots[n] = id * 8 + 42; slots[n + 1] = time_87; q.n = n + 2; }
if (left_83 < 128) { r.pos = pos_82 + 64; { p.fail(r, 10, id + 6, 64); return false; } }
let orderId_90;
orderId_90 = (Number.isNaN(double64_88[0] = view_86.getFloat64(at_84 + 8, false)) ? view_86.getBigUint64(at_84 + 8, false) : unsigned64_89[0]);
r.pos = pos_82 + 128;
{ const n = q.n; slots[n] = id * 8 + 50; slots[n + 1] = orderId_90; q.n = n + 2; }
if (left_83 < 176) { r.pos = pos_82 + 128; { p.fail(r, 11, id + 7, 48); return false; } }
r.pos = pos_82 + 128;
let symbol_91;
symbol_91 = strings_93.at(r, view_86, at_84 + 16);
if (r.hasReplaced && symbol_91.includes("\ufffd")) p.replaced(r, id + 7, 48, text_92.coding, true);
r.pos = pos_82 + 176;
{ const n = q.n; slots[n] = id * 8 + 58; slots[n + 1] = symbol_91; q.n = n + 2; }
if (left_83 < 177) { r.pos = pos_82 + 176; { p.fail(r, 12, id + 8, 1); return false; } }
let side_94;
side_94 = (view_86.getUint32(at_84 + 22) << 0) >>> 31;
r.pos = pos_82 + 177;
{ const n = q.n; slots[n] = id * 8 + 66; slots[n + 1] = side_94; q.n = n + 2; }
if (left_83 < 180) { r.pos = pos_82 + 177; { p.fail(r, 13, id + 9, 3); return false; } }
let timeInForce_95;
timeInForce_95 = (view_86.getUint32(at_84 + 22) << 1) >>> 29;
r.pos = pos_82 + 180;
{ const n = q.n; slots[n] = id * 8 + 74; slots[n + 1] = timeInForce_95; q.n = n + 2; }
if (left_83 < 184) { r.pos = pos_82 + 180; { p.fail(r, 14, id + 10, 4); return false; } }
let venue_96;
venue_96 = (view_86.getUint32(at_84 + 22) << 4) >>> 28;
r.pos = pos_82 + 184;
{ const n = q.n; slots[n] = id * 8 + 82; slots[n + 1] = venue_96; q.n = n + 2; }
if (left_83 < 216) { r.pos = pos_82 + 184; { p.fail(r, 15, id + 11, 32); return false; } }
let quantity_97;
quantity_97 = view_86.getUint32(at_84 + 23 + 0, false);
r.pos = pos_82 + 216;
{ const n = q.n; slots[n] = id * 8 + 90; slots[n + 1] = quantity_97; q.n = n + 2; }
if (left_83 < 248) { r.pos = pos_82 + 216; { p.fail(r, 16, id + 12, 32); return false; } }
let price_98;
price_98 = view_86.getInt32(at_84 + 27 + 0, false);
r.pos = pos_82 + 248;
{ const n = q.n; slots[n] = id * 8 + 98; slots[n + 1] = price_98; q.n = n + 2; }
}
order_77 = true;
}
{ const n = q.n; slots[n] = id * 8 + 33; slots[n + 1] = undefined; q.n = n + 2; }
break;
}
case "T": {
let trade_99;
{ const n = q.n; slots[n] = id * 8 + 104; slots[n + 1] = undefined; q.n = n + 2; }
{
if (r.pos + 280 > r.end) { while (r.pos + 280 > r.end && r.mayGrow()) return starved_53; }
{
const pos_104 = r.pos, left_105 = r.end - pos_104, at_106 = pos_104 >>> 3, bytes_107 = r.bytes, view_108 = r.view;
if (left_105 < 64) { r.pos = pos_104 + 0; { p.fail(r, 17, id + 14, 64); return false; } }
let time_109;
time_109 = (Number.isNaN(double64_88[0] = view_108.getFloat64(at_106 + 0, false)) ? view_108.getBigUint64(at_106 + 0, false) : unsigned64_89[0]);
r.pos = pos_104 + 64;
{ const n = q.n; slots[n] = id * 8 + 114; slots[n + 1] = time_109; q.n = n + 2; }
if (left_105 < 128) { r.pos = pos_104 + 64; { p.fail(r, 18, id + 15, 64); return false; } }
let orderId_110;
orderId_110 = (Number.isNaN(double64_88[0] = view_108.getFloat64(at_106 + 8, false)) ? view_108.getBigUint64(at_106 + 8, false) : unsigned64_89[0]);
r.pos = pos_104 + 128;
{ const n = q.n; slots[n] = id * 8 + 122; slots[n + 1] = orderId_110; q.n = n + 2; }
if (left_105 < 176) { r.pos = pos_104 + 128; { p.fail(r, 19, id + 16, 48); return false; } }
r.pos = pos_104 + 128;
let symbol_111;
symbol_111 = strings_93.at(r, view_108, at_106 + 16);
if (r.hasReplaced && symbol_111.includes("\ufffd")) p.replaced(r, id + 16, 48, text_92.coding, true);
r.pos = pos_104 + 176;
{ const n = q.n; slots[n] = id * 8 + 130; slots[n + 1] = symbol_111; q.n = n + 2; }
if (left_105 < 180) { r.pos = pos_104 + 176; { p.fail(r, 20, id + 17, 4); return false; } }
let condition_112;
condition_112 = (view_108.getUint32(at_106 + 22) << 0) >>> 28;
r.pos = pos_104 + 180;
{ const n = q.n; slots[n] = id * 8 + 138; slots[n + 1] = condition_112; q.n = n + 2; }
if (left_105 < 184) { r.pos = pos_104 + 180; { p.fail(r, 21, id + 18, 4); return false; } }
let venue_113;
venue_113 = (view_108.getUint32(at_106 + 22) << 4) >>> 28;
r.pos = pos_104 + 184;
{ const n = q.n; slots[n] = id * 8 + 146; slots[n + 1] = venue_113; q.n = n + 2; }
if (left_105 < 216) { r.pos = pos_104 + 184; { p.fail(r, 22, id + 19, 32); return false; } }
let quantity_114;
quantity_114 = view_108.getUint32(at_106 + 23 + 0, false);
r.pos = pos_104 + 216;
{ const n = q.n; slots[n] = id * 8 + 154; slots[n + 1] = quantity_114; q.n = n + 2; }
if (left_105 < 248) { r.pos = pos_104 + 216; { p.fail(r, 23, id + 20, 32); return false; } }
let price_115;
price_115 = view_108.getInt32(at_106 + 27 + 0, false);
r.pos = pos_104 + 248;
{ const n = q.n; slots[n] = id * 8 + 162; slots[n + 1] = price_115; q.n = n + 2; }
if (left_105 < 280) { r.pos = pos_104 + 248; { p.fail(r, 24, id + 21, 32); return false; } }
let tradeId_116;
tradeId_116 = view_108.getUint32(at_106 + 31 + 0, false);
r.pos = pos_104 + 280;
{ const n = q.n; slots[n] = id * 8 + 170; slots[n + 1] = tradeId_116; q.n = n + 2; }
}
trade_99 = true;
}
{ const n = q.n; slots[n] = id * 8 + 105; slots[n + 1] = undefined; q.n = n + 2; }
break;
}
case "C": {
let cancel_117;
{ const n = q.n; slots[n] = id * 8 + 176; slots[n + 1] = undefined; q.n = n + 2; }
{
if (r.pos + 160 > r.end) { while (r.pos + 160 > r.end && r.mayGrow()) return starved_53; }
{
const pos_122 = r.pos, left_123 = r.end - pos_122, at_124 = pos_122 >>> 3, bytes_125 = r.bytes, view_126 = r.view;
if (left_123 < 64) { r.pos = pos_122 + 0; { p.fail(r, 25, id + 23, 64); return false; } }
let time_127;
time_127 = (Number.isNaN(double64_88[0] = view_126.getFloat64(at_124 + 0, false)) ? view_126.getBigUint64(at_124 + 0, false) : unsigned64_89[0]);
r.pos = pos_122 + 64;
{ const n = q.n; slots[n] = id * 8 + 186; slots[n + 1] = time_127; q.n = n + 2; }
if (left_123 < 128) { r.pos = pos_122 + 64; { p.fail(r, 26, id + 24, 64); return false; } }
let orderId_128;
orderId_128 = (Number.isNaN(double64_88[0] = view_126.getFloat64(at_124 + 8, false)) ? view_126.getBigUint64(at_124 + 8, false) : unsigned64_89[0]);
r.pos = pos_122 + 128;
{ const n = q.n; slots[n] = id * 8 + 194; slots[n + 1] = orderId_128; q.n = n + 2; }
if (left_123 < 160) { r.pos = pos_122 + 128; { p.fail(r, 27, id + 25, 32); return false; } }
let quantity_129;
quantity_129 = view_126.getUint32(at_124 + 16 + 0, false);
r.pos = pos_122 + 160;
{ const n = q.n; slots[n] = id * 8 + 202; slots[n + 1] = quantity_129; q.n = n + 2; }
}
cancel_117 = true;
}
{ const n = q.n; slots[n] = id * 8 + 177; slots[n + 1] = undefined; q.n = n + 2; }
break;
}
default: if (key_75 === "") p.refuse(8, id + 3, "the choiceDispatchKey is empty");
{ p.fail(r, 28, id + 3, String(key_75)); return false; }
}
body_66 = true;
}
if (r.position !== limit_74) { let skipped_130;
if ((skipped_130 = r.skipTo(limit_74)) === (-2)) {  return starved_53; }
if (skipped_130 < 0) { p.fail(r, 29, id + 3, limit_74 - r.position, bits_68); return false; } }
r.setLimit(outerLimit_73);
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
const pos_131 = r.pos, left_132 = r.end - pos_131, at_133 = pos_131 >>> 3, bytes_134 = r.bytes, view_135 = r.view;
if (left_132 < 16) { r.pos = pos_131 + 0; { p.fail(r, 4, id + 1, 16); return false; } }
let length_136;
length_136 = view_135.getUint16(at_133 + 0 + 0, false);
r.pos = pos_131 + 16;
message_kept_21.kept1 = length_136;
{ const n = q.n; slots[n] = id * 8 + 10; slots[n + 1] = length_136; q.n = n + 2; }
}
{
marks.discriminate();
}
if (r.pos + 8 > r.end) { while (r.pos + 8 > r.end && r.mayGrow()) yield; }
{
const pos_140 = r.pos, left_141 = r.end - pos_140, at_142 = pos_140 >>> 3, bytes_143 = r.bytes, view_144 = r.view;
if (left_141 < 8) { r.pos = pos_140 + 0; { p.fail(r, 5, id + 2, 8); return false; } }
let type_145;
type_145 = String.fromCharCode(table_65[bytes_143[at_142 + 0]]);
if (table_65[bytes_143[at_142 + 0]] === 0xfffd) p.replaced(r, id + 2, 8, text_64.coding, true);
r.pos = pos_140 + 8;
message_kept_21.kept0 = type_145;
{ const n = q.n; slots[n] = id * 8 + 18; slots[n + 1] = type_145; q.n = n + 2; }
}
{
let body_146;
let length_147;
try { length_147 = ((message_kept_21.kept1 ?? rt.retained.valueless(message_kept_21.kept1, "length", undefined))); } catch (error) { p.fault(r, 6, id + 3, error); return false; }
const bits_148 = length_147 * 8;
{ const n = q.n; slots[n] = id * 8 + 24; slots[n + 1] = undefined; q.n = n + 2; }
const outerLimit_153 = r.limit, limit_154 = r.position + bits_148;
if (limit_154 > outerLimit_153) { p.fail(r, 7, id + 3); return false; }
r.setLimit(limit_154);
{
let key_155;
try { key_155 = ((message_kept_21.kept0 ?? rt.retained.valueless(message_kept_21.kept0, "type", undefined))); } catch (error) { p.fault(r, 8, id + 3, error); return false; }
switch (key_155) {
case "O": {
let order_157;
{ const n = q.n; slots[n] = id * 8 + 32; slots[n + 1] = undefined; q.n = n + 2; }
{
if (r.pos + 248 > r.end) { while (r.pos + 248 > r.end && r.mayGrow()) yield; }
{
const pos_162 = r.pos, left_163 = r.end - pos_162, at_164 = pos_162 >>> 3, bytes_165 = r.bytes, view_166 = r.view;
if (left_163 < 64) { r.pos = pos_162 + 0; { p.fail(r, 9, id + 5, 64); return false; } }
let time_167;
time_167 = (Number.isNaN(double64_88[0] = view_166.getFloat64(at_164 + 0, false)) ? view_166.getBigUint64(at_164 + 0, false) : unsigned64_89[0]);
r.pos = pos_162 + 64;
{ const n = q.n; slots[n] = id * 8 + 42; slots[n + 1] = time_167; q.n = n + 2; }
if (left_163 < 128) { r.pos = pos_162 + 64; { p.fail(r, 10, id + 6, 64); return false; } }
let orderId_168;
orderId_168 = (Number.isNaN(double64_88[0] = view_166.getFloat64(at_164 + 8, false)) ? view_166.getBigUint64(at_164 + 8, false) : unsigned64_89[0]);
r.pos = pos_162 + 128;
{ const n = q.n; slots[n] = id * 8 + 50; slots[n + 1] = orderId_168; q.n = n + 2; }
if (left_163 < 176) { r.pos = pos_162 + 128; { p.fail(r, 11, id + 7, 48); return false; } }
r.pos = pos_162 + 128;
let symbol_169;
symbol_169 = strings_93.at(r, view_166, at_164 + 16);
if (r.hasReplaced && symbol_169.includes("\ufffd")) p.replaced(r, id + 7, 48, text_92.coding, true);
r.pos = pos_162 + 176;
{ const n = q.n; slots[n] = id * 8 + 58; slots[n + 1] = symbol_169; q.n = n + 2; }
if (left_163 < 177) { r.pos = pos_162 + 176; { p.fail(r, 12, id + 8, 1); return false; } }
let side_170;
side_170 = (view_166.getUint32(at_164 + 22) << 0) >>> 31;
r.pos = pos_162 + 177;
{ const n = q.n; slots[n] = id * 8 + 66; slots[n + 1] = side_170; q.n = n + 2; }
if (left_163 < 180) { r.pos = pos_162 + 177; { p.fail(r, 13, id + 9, 3); return false; } }
let timeInForce_171;
timeInForce_171 = (view_166.getUint32(at_164 + 22) << 1) >>> 29;
r.pos = pos_162 + 180;
{ const n = q.n; slots[n] = id * 8 + 74; slots[n + 1] = timeInForce_171; q.n = n + 2; }
if (left_163 < 184) { r.pos = pos_162 + 180; { p.fail(r, 14, id + 10, 4); return false; } }
let venue_172;
venue_172 = (view_166.getUint32(at_164 + 22) << 4) >>> 28;
r.pos = pos_162 + 184;
{ const n = q.n; slots[n] = id * 8 + 82; slots[n + 1] = venue_172; q.n = n + 2; }
if (left_163 < 216) { r.pos = pos_162 + 184; { p.fail(r, 15, id + 11, 32); return false; } }
let quantity_173;
quantity_173 = view_166.getUint32(at_164 + 23 + 0, false);
r.pos = pos_162 + 216;
{ const n = q.n; slots[n] = id * 8 + 90; slots[n + 1] = quantity_173; q.n = n + 2; }
if (left_163 < 248) { r.pos = pos_162 + 216; { p.fail(r, 16, id + 12, 32); return false; } }
let price_174;
price_174 = view_166.getInt32(at_164 + 27 + 0, false);
r.pos = pos_162 + 248;
{ const n = q.n; slots[n] = id * 8 + 98; slots[n + 1] = price_174; q.n = n + 2; }
}
order_157 = true;
}
{ const n = q.n; slots[n] = id * 8 + 33; slots[n + 1] = undefined; q.n = n + 2; }
break;
}
case "T": {
let trade_175;
{ const n = q.n; slots[n] = id * 8 + 104; slots[n + 1] = undefined; q.n = n + 2; }
{
if (r.pos + 280 > r.end) { while (r.pos + 280 > r.end && r.mayGrow()) yield; }
{
const pos_180 = r.pos, left_181 = r.end - pos_180, at_182 = pos_180 >>> 3, bytes_183 = r.bytes, view_184 = r.view;
if (left_181 < 64) { r.pos = pos_180 + 0; { p.fail(r, 17, id + 14, 64); return false; } }
let time_185;
time_185 = (Number.isNaN(double64_88[0] = view_184.getFloat64(at_182 + 0, false)) ? view_184.getBigUint64(at_182 + 0, false) : unsigned64_89[0]);
r.pos = pos_180 + 64;
{ const n = q.n; slots[n] = id * 8 + 114; slots[n + 1] = time_185; q.n = n + 2; }
if (left_181 < 128) { r.pos = pos_180 + 64; { p.fail(r, 18, id + 15, 64); return false; } }
let orderId_186;
orderId_186 = (Number.isNaN(double64_88[0] = view_184.getFloat64(at_182 + 8, false)) ? view_184.getBigUint64(at_182 + 8, false) : unsigned64_89[0]);
r.pos = pos_180 + 128;
{ const n = q.n; slots[n] = id * 8 + 122; slots[n + 1] = orderId_186; q.n = n + 2; }
if (left_181 < 176) { r.pos = pos_180 + 128; { p.fail(r, 19, id + 16, 48); return false; } }
r.pos = pos_180 + 128;
let symbol_187;
symbol_187 = strings_93.at(r, view_184, at_182 + 16);
if (r.hasReplaced && symbol_187.includes("\ufffd")) p.replaced(r, id + 16, 48, text_92.coding, true);
r.pos = pos_180 + 176;
{ const n = q.n; slots[n] = id * 8 + 130; slots[n + 1] = symbol_187; q.n = n + 2; }
if (left_181 < 180) { r.pos = pos_180 + 176; { p.fail(r, 20, id + 17, 4); return false; } }
let condition_188;
condition_188 = (view_184.getUint32(at_182 + 22) << 0) >>> 28;
r.pos = pos_180 + 180;
{ const n = q.n; slots[n] = id * 8 + 138; slots[n + 1] = condition_188; q.n = n + 2; }
if (left_181 < 184) { r.pos = pos_180 + 180; { p.fail(r, 21, id + 18, 4); return false; } }
let venue_189;
venue_189 = (view_184.getUint32(at_182 + 22) << 4) >>> 28;
r.pos = pos_180 + 184;
{ const n = q.n; slots[n] = id * 8 + 146; slots[n + 1] = venue_189; q.n = n + 2; }
if (left_181 < 216) { r.pos = pos_180 + 184; { p.fail(r, 22, id + 19, 32); return false; } }
let quantity_190;
quantity_190 = view_184.getUint32(at_182 + 23 + 0, false);
r.pos = pos_180 + 216;
{ const n = q.n; slots[n] = id * 8 + 154; slots[n + 1] = quantity_190; q.n = n + 2; }
if (left_181 < 248) { r.pos = pos_180 + 216; { p.fail(r, 23, id + 20, 32); return false; } }
let price_191;
price_191 = view_184.getInt32(at_182 + 27 + 0, false);
r.pos = pos_180 + 248;
{ const n = q.n; slots[n] = id * 8 + 162; slots[n + 1] = price_191; q.n = n + 2; }
if (left_181 < 280) { r.pos = pos_180 + 248; { p.fail(r, 24, id + 21, 32); return false; } }
let tradeId_192;
tradeId_192 = view_184.getUint32(at_182 + 31 + 0, false);
r.pos = pos_180 + 280;
{ const n = q.n; slots[n] = id * 8 + 170; slots[n + 1] = tradeId_192; q.n = n + 2; }
}
trade_175 = true;
}
{ const n = q.n; slots[n] = id * 8 + 105; slots[n + 1] = undefined; q.n = n + 2; }
break;
}
case "C": {
let cancel_193;
{ const n = q.n; slots[n] = id * 8 + 176; slots[n + 1] = undefined; q.n = n + 2; }
{
if (r.pos + 160 > r.end) { while (r.pos + 160 > r.end && r.mayGrow()) yield; }
{
const pos_198 = r.pos, left_199 = r.end - pos_198, at_200 = pos_198 >>> 3, bytes_201 = r.bytes, view_202 = r.view;
if (left_199 < 64) { r.pos = pos_198 + 0; { p.fail(r, 25, id + 23, 64); return false; } }
let time_203;
time_203 = (Number.isNaN(double64_88[0] = view_202.getFloat64(at_200 + 0, false)) ? view_202.getBigUint64(at_200 + 0, false) : unsigned64_89[0]);
r.pos = pos_198 + 64;
{ const n = q.n; slots[n] = id * 8 + 186; slots[n + 1] = time_203; q.n = n + 2; }
if (left_199 < 128) { r.pos = pos_198 + 64; { p.fail(r, 26, id + 24, 64); return false; } }
let orderId_204;
orderId_204 = (Number.isNaN(double64_88[0] = view_202.getFloat64(at_200 + 8, false)) ? view_202.getBigUint64(at_200 + 8, false) : unsigned64_89[0]);
r.pos = pos_198 + 128;
{ const n = q.n; slots[n] = id * 8 + 194; slots[n + 1] = orderId_204; q.n = n + 2; }
if (left_199 < 160) { r.pos = pos_198 + 128; { p.fail(r, 27, id + 25, 32); return false; } }
let quantity_205;
quantity_205 = view_202.getUint32(at_200 + 16 + 0, false);
r.pos = pos_198 + 160;
{ const n = q.n; slots[n] = id * 8 + 202; slots[n + 1] = quantity_205; q.n = n + 2; }
}
cancel_193 = true;
}
{ const n = q.n; slots[n] = id * 8 + 177; slots[n + 1] = undefined; q.n = n + 2; }
break;
}
default: if (key_155 === "") p.refuse(8, id + 3, "the choiceDispatchKey is empty");
{ p.fail(r, 28, id + 3, String(key_155)); return false; }
}
body_146 = true;
}
if (r.position !== limit_154) { let skipped_206;
if ((skipped_206 = r.skipTo(limit_154)) === (-2)) do {  yield; } while ((skipped_206 = r.skipTo(limit_154)) === (-2));
if (skipped_206 < 0) { p.fail(r, 29, id + 3, limit_154 - r.position, bits_148); return false; } }
r.setLimit(outerLimit_153);
{ const n = q.n; slots[n] = id * 8 + 25; slots[n + 1] = undefined; q.n = n + 2; }
}
result = true;
return result;
}
function parse_message_39(p, r, scope, id, depth, message_kept_33) {
const q = p.events, marks = p.marks, variables = p.variables, index = p.index, slots = q.slots;
let result;
{
if (r.pos + 16 > r.end) { while (r.pos + 16 > r.end && r.mayGrow()) return starved_53; }
{
const pos_207 = r.pos, left_208 = r.end - pos_207, at_209 = pos_207 >>> 3, bytes_210 = r.bytes, view_211 = r.view;
if (left_208 < 16) { r.pos = pos_207 + 0; { p.fail(r, 4, id + 1, 16); return false; } }
let length_212;
length_212 = view_211.getUint16(at_209 + 0 + 0, false);
r.pos = pos_207 + 16;
message_kept_33.kept1 = length_212;
}
{
}
if (r.pos + 8 > r.end) { while (r.pos + 8 > r.end && r.mayGrow()) return starved_53; }
{
const pos_213 = r.pos, left_214 = r.end - pos_213, at_215 = pos_213 >>> 3, bytes_216 = r.bytes, view_217 = r.view;
if (left_214 < 8) { r.pos = pos_213 + 0; { p.fail(r, 5, id + 2, 8); return false; } }
let type_218;
type_218 = rt.bits.hexBinary(r, 8);
r.pos = pos_213 + 8;
message_kept_33.kept0 = type_218;
}
{
let body_219;
let length_220;
try { length_220 = ((message_kept_33.kept1 ?? rt.retained.valueless(message_kept_33.kept1, "length", undefined))); } catch (error) { p.fault(r, 6, id + 3, error); return false; }
const bits_221 = length_220 * 8;
const outerLimit_226 = r.limit, limit_227 = r.position + bits_221;
if (limit_227 > outerLimit_226) { p.fail(r, 7, id + 3); return false; }
r.setLimit(limit_227);
{
body_219 = true;
}
if (r.position !== limit_227) { let skipped_228;
if ((skipped_228 = r.skipTo(limit_227)) === (-2)) {  return starved_53; }
if (skipped_228 < 0) { p.fail(r, 29, id + 3, limit_227 - r.position, bits_221); return false; } }
r.setLimit(outerLimit_226);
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
const pos_229 = r.pos, left_230 = r.end - pos_229, at_231 = pos_229 >>> 3, bytes_232 = r.bytes, view_233 = r.view;
if (left_230 < 16) { r.pos = pos_229 + 0; { p.fail(r, 4, id + 1, 16); return false; } }
let length_234;
length_234 = view_233.getUint16(at_231 + 0 + 0, false);
r.pos = pos_229 + 16;
message_kept_33.kept1 = length_234;
}
{
}
if (r.pos + 8 > r.end) { while (r.pos + 8 > r.end && r.mayGrow()) yield; }
{
const pos_235 = r.pos, left_236 = r.end - pos_235, at_237 = pos_235 >>> 3, bytes_238 = r.bytes, view_239 = r.view;
if (left_236 < 8) { r.pos = pos_235 + 0; { p.fail(r, 5, id + 2, 8); return false; } }
let type_240;
type_240 = rt.bits.hexBinary(r, 8);
r.pos = pos_235 + 8;
message_kept_33.kept0 = type_240;
}
{
let body_241;
let length_242;
try { length_242 = ((message_kept_33.kept1 ?? rt.retained.valueless(message_kept_33.kept1, "length", undefined))); } catch (error) { p.fault(r, 6, id + 3, error); return false; }
const bits_243 = length_242 * 8;
const outerLimit_248 = r.limit, limit_249 = r.position + bits_243;
if (limit_249 > outerLimit_248) { p.fail(r, 7, id + 3); return false; }
r.setLimit(limit_249);
{
body_241 = true;
}
if (r.position !== limit_249) { let skipped_250;
if ((skipped_250 = r.skipTo(limit_249)) === (-2)) do {  yield; } while ((skipped_250 = r.skipTo(limit_249)) === (-2));
if (skipped_250 < 0) { p.fail(r, 29, id + 3, limit_249 - r.position, bits_243); return false; } }
r.setLimit(outerLimit_248);
}
}
result = true;
return result;
}
return { "sites": sites_46, "arrayDepth": 1, "textEncoding": undefined, "encodings": { "usual": "US-ASCII", "others": {  } }, "run": function* parse(p) {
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
let end_45;
if ((end_45 = p.atEnd()) === (-2)) do {  yield; } while ((end_45 = p.atEnd()) === (-2));
if (end_45 < 0) { p.fail(r, 3, 0); return false; }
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
const names_71 = ["order", "trade", "cancel"];
const NumeralRule_40 = rt.unparse.NumeralRule;
const numerals_41 = new NumeralRule_40("unsignedLong");
const writeNumeral_45 = rt.unparse.writeNumeral;
const int64_46 = rt.unparse.binary.int64;
const numberOf_43 = rt.unparse.numberOf;
const textWriter_49 = rt.factories.textWriter({ "coding": coding_31, "units": "bytes", "padding": { "character": "%SP;", "justification": "left", "minLength": 0 } }, plugIns);
const integer_52 = rt.unparse.binary.integer;
const computed_75 = { "bits": 16, "compute": (u, message_children_9, length_74) => {
let length_73;
length_73 = u.unlessBlocked(1, fn.inRange, (length_26(u, child_25(u, message_children_9.slot0, undefined), "body", "valueLength", "bytes")), 0, 65535, "xs:unsignedShort");
if (u.blocker !== undefined) return;
length_74.give(u, length_73);
return length_73;
}, "write": (tape, length_73) => { tape.int16(length_73, false); } };
const computed_105 = { "bits": 16, "compute": (u, message_children_9, length_104) => {
let length_103;
length_103 = u.unlessBlocked(1, fn.inRange, (length_26(u, child_25(u, message_children_9.slot0, undefined), "body", "valueLength", "bytes")), 0, 65535, "xs:unsignedShort");
if (u.blocker !== undefined) return;
length_104.give(u, length_103);
return length_103;
}, "write": (tape, length_103) => { tape.int16(length_103, false); } };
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
q.seenLine = q.head.line;
const present_18 = q.head.name === "message" && (q.head.namespace === "" || q.head.namespace === undefined);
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
q.seenLine = q.head.line;
const present_21 = q.head.name === "length" && (q.head.namespace === "" || q.head.namespace === undefined);
if (present_21 && q.head.kind !== 2) u.leaf("unsignedShort");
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
q.seenLine = q.head.line;
if (!(q.head.name === "type" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
const type_30 = q.head.value === q.head.inPlace ? q.head.value : typeof q.head.value === "string" ? q.head.value : u.stringLeaf();
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
textWriter_32.write(t, type_30, 1, fill_3, undefined, undefined);
q.shift();
}
{
u.site = 12;
q.seenLine = q.head.line;
if (!(q.head.name === "body" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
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
q.seenLine = q.head.line;
switch (q.head.name === "order" && (q.head.namespace === "" || q.head.namespace === undefined) ? 0 : q.head.name === "trade" && (q.head.namespace === "" || q.head.namespace === undefined) ? 1 : q.head.name === "cancel" && (q.head.namespace === "" || q.head.namespace === undefined) ? 2 : u.noBranch(names_71)) {
case 0: {
{
u.site = 14;
q.seenLine = q.head.line;
if (!(q.head.name === "order" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
u.enter(true);
{
u.site = 15;
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
{
u.site = 16;
q.seenLine = q.head.line;
if (!(q.head.name === "time" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
const time_42 = u.numeralLeaf(numerals_41) ?? (typeof q.head.value === "bigint" && BigInt.asUintN(64, q.head.value) === q.head.value ? q.head.value : u.bigIntegerLeaf("unsignedLong"));
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
if (!writeNumeral_45(t, time_42, 0, 64, false, false)) int64_46(t, numberOf_43(time_42), false);
q.shift();
}
{
u.site = 17;
q.seenLine = q.head.line;
if (!(q.head.name === "orderId" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
const orderId_47 = u.numeralLeaf(numerals_41) ?? (typeof q.head.value === "bigint" && BigInt.asUintN(64, q.head.value) === q.head.value ? q.head.value : u.bigIntegerLeaf("unsignedLong"));
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
if (!writeNumeral_45(t, orderId_47, 0, 64, false, false)) int64_46(t, numberOf_43(orderId_47), false);
q.shift();
}
{
u.site = 18;
q.seenLine = q.head.line;
if (!(q.head.name === "symbol" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
const symbol_48 = q.head.value === q.head.inPlace ? q.head.value : typeof q.head.value === "string" ? q.head.value : u.stringLeaf();
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
textWriter_49.write(t, symbol_48, 6, fill_3, undefined, undefined);
q.shift();
}
{
u.site = 19;
q.seenLine = q.head.line;
if (!(q.head.name === "side" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
const side_50 = Number.isInteger(q.head.value) && q.head.value >= 0 && q.head.value <= 255 ? q.head.value : u.integerLeaf("unsignedByte", 255, 0);
integer_52(t, side_50, 1, false, false);
q.shift();
}
{
u.site = 20;
q.seenLine = q.head.line;
if (!(q.head.name === "timeInForce" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
const timeInForce_53 = Number.isInteger(q.head.value) && q.head.value >= 0 && q.head.value <= 255 ? q.head.value : u.integerLeaf("unsignedByte", 255, 0);
integer_52(t, timeInForce_53, 3, false, false);
q.shift();
}
{
u.site = 21;
q.seenLine = q.head.line;
if (!(q.head.name === "venue" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
const venue_54 = Number.isInteger(q.head.value) && q.head.value >= 0 && q.head.value <= 255 ? q.head.value : u.integerLeaf("unsignedByte", 255, 0);
integer_52(t, venue_54, 4, false, false);
q.shift();
}
{
u.site = 22;
q.seenLine = q.head.line;
if (!(q.head.name === "quantity" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
const quantity_55 = Number.isInteger(q.head.value) && q.head.value >= 0 && q.head.value <= 4294967295 ? q.head.value : u.integerLeaf("unsignedInt", 4294967295, 0);
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
t.int32(quantity_55, false);
q.shift();
}
{
u.site = 23;
q.seenLine = q.head.line;
if (!(q.head.name === "price" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
const price_57 = Number.isInteger(q.head.value) && q.head.value >= (-2147483648) && q.head.value <= 2147483647 ? q.head.value : u.integerLeaf("int", 2147483647, (-2147483648));
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
t.int32(price_57, false);
q.shift();
}
}
u.site = 24;
q.seenLine = q.head.line;
if (q.head.kind !== 1) u.unexpected();
q.shift();
}
break;
}
case 1: {
{
u.site = 25;
q.seenLine = q.head.line;
if (!(q.head.name === "trade" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
u.enter(true);
{
u.site = 26;
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
{
u.site = 27;
q.seenLine = q.head.line;
if (!(q.head.name === "time" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
const time_59 = u.numeralLeaf(numerals_41) ?? (typeof q.head.value === "bigint" && BigInt.asUintN(64, q.head.value) === q.head.value ? q.head.value : u.bigIntegerLeaf("unsignedLong"));
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
if (!writeNumeral_45(t, time_59, 0, 64, false, false)) int64_46(t, numberOf_43(time_59), false);
q.shift();
}
{
u.site = 28;
q.seenLine = q.head.line;
if (!(q.head.name === "orderId" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
const orderId_60 = u.numeralLeaf(numerals_41) ?? (typeof q.head.value === "bigint" && BigInt.asUintN(64, q.head.value) === q.head.value ? q.head.value : u.bigIntegerLeaf("unsignedLong"));
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
if (!writeNumeral_45(t, orderId_60, 0, 64, false, false)) int64_46(t, numberOf_43(orderId_60), false);
q.shift();
}
{
u.site = 29;
q.seenLine = q.head.line;
if (!(q.head.name === "symbol" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
const symbol_61 = q.head.value === q.head.inPlace ? q.head.value : typeof q.head.value === "string" ? q.head.value : u.stringLeaf();
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
textWriter_49.write(t, symbol_61, 6, fill_3, undefined, undefined);
q.shift();
}
{
u.site = 30;
q.seenLine = q.head.line;
if (!(q.head.name === "condition" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
const condition_62 = Number.isInteger(q.head.value) && q.head.value >= 0 && q.head.value <= 255 ? q.head.value : u.integerLeaf("unsignedByte", 255, 0);
integer_52(t, condition_62, 4, false, false);
q.shift();
}
{
u.site = 31;
q.seenLine = q.head.line;
if (!(q.head.name === "venue" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
const venue_63 = Number.isInteger(q.head.value) && q.head.value >= 0 && q.head.value <= 255 ? q.head.value : u.integerLeaf("unsignedByte", 255, 0);
integer_52(t, venue_63, 4, false, false);
q.shift();
}
{
u.site = 32;
q.seenLine = q.head.line;
if (!(q.head.name === "quantity" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
const quantity_64 = Number.isInteger(q.head.value) && q.head.value >= 0 && q.head.value <= 4294967295 ? q.head.value : u.integerLeaf("unsignedInt", 4294967295, 0);
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
t.int32(quantity_64, false);
q.shift();
}
{
u.site = 33;
q.seenLine = q.head.line;
if (!(q.head.name === "price" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
const price_65 = Number.isInteger(q.head.value) && q.head.value >= (-2147483648) && q.head.value <= 2147483647 ? q.head.value : u.integerLeaf("int", 2147483647, (-2147483648));
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
t.int32(price_65, false);
q.shift();
}
{
u.site = 34;
q.seenLine = q.head.line;
if (!(q.head.name === "tradeId" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
const tradeId_66 = Number.isInteger(q.head.value) && q.head.value >= 0 && q.head.value <= 4294967295 ? q.head.value : u.integerLeaf("unsignedInt", 4294967295, 0);
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
t.int32(tradeId_66, false);
q.shift();
}
}
u.site = 35;
q.seenLine = q.head.line;
if (q.head.kind !== 1) u.unexpected();
q.shift();
}
break;
}
case 2: {
{
u.site = 36;
q.seenLine = q.head.line;
if (!(q.head.name === "cancel" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
u.enter(true);
{
u.site = 37;
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
{
u.site = 38;
q.seenLine = q.head.line;
if (!(q.head.name === "time" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
const time_68 = u.numeralLeaf(numerals_41) ?? (typeof q.head.value === "bigint" && BigInt.asUintN(64, q.head.value) === q.head.value ? q.head.value : u.bigIntegerLeaf("unsignedLong"));
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
if (!writeNumeral_45(t, time_68, 0, 64, false, false)) int64_46(t, numberOf_43(time_68), false);
q.shift();
}
{
u.site = 39;
q.seenLine = q.head.line;
if (!(q.head.name === "orderId" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
const orderId_69 = u.numeralLeaf(numerals_41) ?? (typeof q.head.value === "bigint" && BigInt.asUintN(64, q.head.value) === q.head.value ? q.head.value : u.bigIntegerLeaf("unsignedLong"));
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
if (!writeNumeral_45(t, orderId_69, 0, 64, false, false)) int64_46(t, numberOf_43(orderId_69), false);
q.shift();
}
{
u.site = 40;
q.seenLine = q.head.line;
if (!(q.head.name === "quantity" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
const quantity_70 = Number.isInteger(q.head.value) && q.head.value >= 0 && q.head.value <= 4294967295 ? q.head.value : u.integerLeaf("unsignedInt", 4294967295, 0);
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
t.int32(quantity_70, false);
q.shift();
}
}
u.site = 41;
q.seenLine = q.head.line;
if (q.head.kind !== 1) u.unexpected();
q.shift();
}
break;
}
}
}
u.site = 42;
q.seenLine = q.head.line;
if (q.head.kind !== 1) u.unexpected();
body_34.valueLength.close();
box_38.close(fill_3);
body_34.contentLength.close();
q.shift();
message_children_20.slot0.close(u);
}
}
u.site = 43;
q.seenLine = q.head.line;
if (q.head.kind !== 1) u.unexpected();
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
q.seenLine = q.head.line;
const present_72 = q.head.name === "length" && (q.head.namespace === "" || q.head.namespace === undefined);
if (present_72 && q.head.kind !== 2) u.leaf("unsignedShort");
let length_73;
const length_74 = new Item_23("length", undefined, undefined, undefined);
message_children_9.slot1.add(u, length_74);
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
writeComputedInteger_29(out, computed_75, length_74, message_children_9, length_74, undefined);
if (present_72) q.shift();
message_children_9.slot1.close(u);
}
{
u.site = 46;
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
}
{
u.site = 47;
q.seenLine = q.head.line;
if (!(q.head.name === "type" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
const type_76 = q.head.value === q.head.inPlace ? q.head.value : typeof q.head.value === "string" ? q.head.value : u.stringLeaf();
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
textWriter_32.write(t, type_76, 1, fill_3, undefined, undefined);
q.shift();
}
{
u.site = 48;
q.seenLine = q.head.line;
if (!(q.head.name === "body" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
const body_78 = new Item_23("body", true, undefined, undefined);
body_78.valueLength = new Span_35(out, "body", undefined);
body_78.contentLength = new Span_35(out, "body", undefined);
message_children_9.slot0.add(u, body_78);
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
u.enter(true);
const box_79 = new Box_37(out, "body", "bytes", undefined);
body_78.contentLength.open();
box_79.limit(() => (value_36(u, child_25(u, message_children_9.slot1, undefined), "length", 1)), body_78.contentLength);
body_78.valueLength.open();
{
u.site = 49;
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
q.seenLine = q.head.line;
switch (q.head.name === "order" && (q.head.namespace === "" || q.head.namespace === undefined) ? 0 : q.head.name === "trade" && (q.head.namespace === "" || q.head.namespace === undefined) ? 1 : q.head.name === "cancel" && (q.head.namespace === "" || q.head.namespace === undefined) ? 2 : u.noBranch(names_71)) {
case 0: {
{
u.site = 50;
q.seenLine = q.head.line;
if (!(q.head.name === "order" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
u.enter(true);
{
u.site = 51;
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
{
u.site = 52;
q.seenLine = q.head.line;
if (!(q.head.name === "time" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
const time_81 = u.numeralLeaf(numerals_41) ?? (typeof q.head.value === "bigint" && BigInt.asUintN(64, q.head.value) === q.head.value ? q.head.value : u.bigIntegerLeaf("unsignedLong"));
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
if (!writeNumeral_45(t, time_81, 0, 64, false, false)) int64_46(t, numberOf_43(time_81), false);
q.shift();
}
{
u.site = 53;
q.seenLine = q.head.line;
if (!(q.head.name === "orderId" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
const orderId_82 = u.numeralLeaf(numerals_41) ?? (typeof q.head.value === "bigint" && BigInt.asUintN(64, q.head.value) === q.head.value ? q.head.value : u.bigIntegerLeaf("unsignedLong"));
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
if (!writeNumeral_45(t, orderId_82, 0, 64, false, false)) int64_46(t, numberOf_43(orderId_82), false);
q.shift();
}
{
u.site = 54;
q.seenLine = q.head.line;
if (!(q.head.name === "symbol" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
const symbol_83 = q.head.value === q.head.inPlace ? q.head.value : typeof q.head.value === "string" ? q.head.value : u.stringLeaf();
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
textWriter_49.write(t, symbol_83, 6, fill_3, undefined, undefined);
q.shift();
}
{
u.site = 55;
q.seenLine = q.head.line;
if (!(q.head.name === "side" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
const side_84 = Number.isInteger(q.head.value) && q.head.value >= 0 && q.head.value <= 255 ? q.head.value : u.integerLeaf("unsignedByte", 255, 0);
integer_52(t, side_84, 1, false, false);
q.shift();
}
{
u.site = 56;
q.seenLine = q.head.line;
if (!(q.head.name === "timeInForce" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
const timeInForce_85 = Number.isInteger(q.head.value) && q.head.value >= 0 && q.head.value <= 255 ? q.head.value : u.integerLeaf("unsignedByte", 255, 0);
integer_52(t, timeInForce_85, 3, false, false);
q.shift();
}
{
u.site = 57;
q.seenLine = q.head.line;
if (!(q.head.name === "venue" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
const venue_86 = Number.isInteger(q.head.value) && q.head.value >= 0 && q.head.value <= 255 ? q.head.value : u.integerLeaf("unsignedByte", 255, 0);
integer_52(t, venue_86, 4, false, false);
q.shift();
}
{
u.site = 58;
q.seenLine = q.head.line;
if (!(q.head.name === "quantity" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
const quantity_87 = Number.isInteger(q.head.value) && q.head.value >= 0 && q.head.value <= 4294967295 ? q.head.value : u.integerLeaf("unsignedInt", 4294967295, 0);
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
t.int32(quantity_87, false);
q.shift();
}
{
u.site = 59;
q.seenLine = q.head.line;
if (!(q.head.name === "price" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
const price_88 = Number.isInteger(q.head.value) && q.head.value >= (-2147483648) && q.head.value <= 2147483647 ? q.head.value : u.integerLeaf("int", 2147483647, (-2147483648));
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
t.int32(price_88, false);
q.shift();
}
}
u.site = 60;
q.seenLine = q.head.line;
if (q.head.kind !== 1) u.unexpected();
q.shift();
}
break;
}
case 1: {
{
u.site = 61;
q.seenLine = q.head.line;
if (!(q.head.name === "trade" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
u.enter(true);
{
u.site = 62;
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
{
u.site = 63;
q.seenLine = q.head.line;
if (!(q.head.name === "time" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
const time_90 = u.numeralLeaf(numerals_41) ?? (typeof q.head.value === "bigint" && BigInt.asUintN(64, q.head.value) === q.head.value ? q.head.value : u.bigIntegerLeaf("unsignedLong"));
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
if (!writeNumeral_45(t, time_90, 0, 64, false, false)) int64_46(t, numberOf_43(time_90), false);
q.shift();
}
{
u.site = 64;
q.seenLine = q.head.line;
if (!(q.head.name === "orderId" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
const orderId_91 = u.numeralLeaf(numerals_41) ?? (typeof q.head.value === "bigint" && BigInt.asUintN(64, q.head.value) === q.head.value ? q.head.value : u.bigIntegerLeaf("unsignedLong"));
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
if (!writeNumeral_45(t, orderId_91, 0, 64, false, false)) int64_46(t, numberOf_43(orderId_91), false);
q.shift();
}
{
u.site = 65;
q.seenLine = q.head.line;
if (!(q.head.name === "symbol" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
const symbol_92 = q.head.value === q.head.inPlace ? q.head.value : typeof q.head.value === "string" ? q.head.value : u.stringLeaf();
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
textWriter_49.write(t, symbol_92, 6, fill_3, undefined, undefined);
q.shift();
}
{
u.site = 66;
q.seenLine = q.head.line;
if (!(q.head.name === "condition" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
const condition_93 = Number.isInteger(q.head.value) && q.head.value >= 0 && q.head.value <= 255 ? q.head.value : u.integerLeaf("unsignedByte", 255, 0);
integer_52(t, condition_93, 4, false, false);
q.shift();
}
{
u.site = 67;
q.seenLine = q.head.line;
if (!(q.head.name === "venue" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
const venue_94 = Number.isInteger(q.head.value) && q.head.value >= 0 && q.head.value <= 255 ? q.head.value : u.integerLeaf("unsignedByte", 255, 0);
integer_52(t, venue_94, 4, false, false);
q.shift();
}
{
u.site = 68;
q.seenLine = q.head.line;
if (!(q.head.name === "quantity" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
const quantity_95 = Number.isInteger(q.head.value) && q.head.value >= 0 && q.head.value <= 4294967295 ? q.head.value : u.integerLeaf("unsignedInt", 4294967295, 0);
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
t.int32(quantity_95, false);
q.shift();
}
{
u.site = 69;
q.seenLine = q.head.line;
if (!(q.head.name === "price" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
const price_96 = Number.isInteger(q.head.value) && q.head.value >= (-2147483648) && q.head.value <= 2147483647 ? q.head.value : u.integerLeaf("int", 2147483647, (-2147483648));
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
t.int32(price_96, false);
q.shift();
}
{
u.site = 70;
q.seenLine = q.head.line;
if (!(q.head.name === "tradeId" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
const tradeId_97 = Number.isInteger(q.head.value) && q.head.value >= 0 && q.head.value <= 4294967295 ? q.head.value : u.integerLeaf("unsignedInt", 4294967295, 0);
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
t.int32(tradeId_97, false);
q.shift();
}
}
u.site = 71;
q.seenLine = q.head.line;
if (q.head.kind !== 1) u.unexpected();
q.shift();
}
break;
}
case 2: {
{
u.site = 72;
q.seenLine = q.head.line;
if (!(q.head.name === "cancel" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
u.enter(true);
{
u.site = 73;
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
{
u.site = 74;
q.seenLine = q.head.line;
if (!(q.head.name === "time" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
const time_99 = u.numeralLeaf(numerals_41) ?? (typeof q.head.value === "bigint" && BigInt.asUintN(64, q.head.value) === q.head.value ? q.head.value : u.bigIntegerLeaf("unsignedLong"));
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
if (!writeNumeral_45(t, time_99, 0, 64, false, false)) int64_46(t, numberOf_43(time_99), false);
q.shift();
}
{
u.site = 75;
q.seenLine = q.head.line;
if (!(q.head.name === "orderId" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
const orderId_100 = u.numeralLeaf(numerals_41) ?? (typeof q.head.value === "bigint" && BigInt.asUintN(64, q.head.value) === q.head.value ? q.head.value : u.bigIntegerLeaf("unsignedLong"));
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
if (!writeNumeral_45(t, orderId_100, 0, 64, false, false)) int64_46(t, numberOf_43(orderId_100), false);
q.shift();
}
{
u.site = 76;
q.seenLine = q.head.line;
if (!(q.head.name === "quantity" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
const quantity_101 = Number.isInteger(q.head.value) && q.head.value >= 0 && q.head.value <= 4294967295 ? q.head.value : u.integerLeaf("unsignedInt", 4294967295, 0);
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
t.int32(quantity_101, false);
q.shift();
}
}
u.site = 77;
q.seenLine = q.head.line;
if (q.head.kind !== 1) u.unexpected();
q.shift();
}
break;
}
}
}
u.site = 78;
q.seenLine = q.head.line;
if (q.head.kind !== 1) u.unexpected();
body_78.valueLength.close();
box_79.close(fill_3);
body_78.contentLength.close();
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
if (q.head.kind === (-1)) do yield; while (q.head.kind === (-1));
q.seenLine = q.head.line;
const present_102 = q.head.name === "length" && (q.head.namespace === "" || q.head.namespace === undefined);
if (present_102 && q.head.kind !== 2) u.leaf("unsignedShort");
let length_103;
const length_104 = new Item_23("length", undefined, undefined, undefined);
message_children_9.slot1.add(u, length_104);
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
writeComputedInteger_29(out, computed_105, length_104, message_children_9, length_104, undefined);
if (present_102) q.shift();
message_children_9.slot1.close(u);
}
{
u.site = 81;
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
}
{
u.site = 82;
if (q.head.kind === (-1)) do yield; while (q.head.kind === (-1));
q.seenLine = q.head.line;
if (!(q.head.name === "type" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
const type_106 = q.head.value === q.head.inPlace ? q.head.value : typeof q.head.value === "string" ? q.head.value : u.stringLeaf();
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
textWriter_32.write(t, type_106, 1, fill_3, undefined, undefined);
q.shift();
}
{
u.site = 83;
if (q.head.kind === (-1)) do yield; while (q.head.kind === (-1));
q.seenLine = q.head.line;
if (!(q.head.name === "body" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
const body_108 = new Item_23("body", true, undefined, undefined);
body_108.valueLength = new Span_35(out, "body", undefined);
body_108.contentLength = new Span_35(out, "body", undefined);
message_children_9.slot0.add(u, body_108);
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
let whole_109 = !true || q.isWhole();
if (!whole_109 && q.wantsTurn()) { yield; whole_109 = q.isWhole(); }
u.enter(true);
const box_110 = new Box_37(out, "body", "bytes", undefined);
body_108.contentLength.open();
box_110.limit(() => (value_36(u, child_25(u, message_children_9.slot1, undefined), "length", 1)), body_108.contentLength);
body_108.valueLength.open();
if (whole_109) {
body_112(u, out, base + 3, rt.Scope.empty, undefined, message_children_9, body_108);
u.base = base;
} else {
yield* body_111(u, out, base + 3, rt.Scope.empty, undefined, message_children_9, body_108);
u.base = base;
}
u.site = 84;
if (q.head.kind === (-1)) do yield; while (q.head.kind === (-1));
q.seenLine = q.head.line;
if (q.head.kind !== 1) u.unexpected();
body_108.valueLength.close();
box_110.close(fill_3);
body_108.contentLength.close();
q.shift();
message_children_9.slot0.close(u);
}
}
}
function body_112(u, out, base, scope, box, message_children_9, body_108) {
const q = u.infoset, t = out.tape;
u.base = base;
{
u.site = 85;
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
q.seenLine = q.head.line;
switch (q.head.name === "order" && (q.head.namespace === "" || q.head.namespace === undefined) ? 0 : q.head.name === "trade" && (q.head.namespace === "" || q.head.namespace === undefined) ? 1 : q.head.name === "cancel" && (q.head.namespace === "" || q.head.namespace === undefined) ? 2 : u.noBranch(names_71)) {
case 0: {
{
u.site = 86;
q.seenLine = q.head.line;
if (!(q.head.name === "order" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
u.enter(true);
{
u.site = 87;
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
{
u.site = 88;
q.seenLine = q.head.line;
if (!(q.head.name === "time" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
const time_114 = u.numeralLeaf(numerals_41) ?? (typeof q.head.value === "bigint" && BigInt.asUintN(64, q.head.value) === q.head.value ? q.head.value : u.bigIntegerLeaf("unsignedLong"));
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
if (!writeNumeral_45(t, time_114, 0, 64, false, false)) int64_46(t, numberOf_43(time_114), false);
q.shift();
}
{
u.site = 89;
q.seenLine = q.head.line;
if (!(q.head.name === "orderId" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
const orderId_115 = u.numeralLeaf(numerals_41) ?? (typeof q.head.value === "bigint" && BigInt.asUintN(64, q.head.value) === q.head.value ? q.head.value : u.bigIntegerLeaf("unsignedLong"));
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
if (!writeNumeral_45(t, orderId_115, 0, 64, false, false)) int64_46(t, numberOf_43(orderId_115), false);
q.shift();
}
{
u.site = 90;
q.seenLine = q.head.line;
if (!(q.head.name === "symbol" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
const symbol_116 = q.head.value === q.head.inPlace ? q.head.value : typeof q.head.value === "string" ? q.head.value : u.stringLeaf();
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
textWriter_49.write(t, symbol_116, 6, fill_3, undefined, undefined);
q.shift();
}
{
u.site = 91;
q.seenLine = q.head.line;
if (!(q.head.name === "side" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
const side_117 = Number.isInteger(q.head.value) && q.head.value >= 0 && q.head.value <= 255 ? q.head.value : u.integerLeaf("unsignedByte", 255, 0);
integer_52(t, side_117, 1, false, false);
q.shift();
}
{
u.site = 92;
q.seenLine = q.head.line;
if (!(q.head.name === "timeInForce" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
const timeInForce_118 = Number.isInteger(q.head.value) && q.head.value >= 0 && q.head.value <= 255 ? q.head.value : u.integerLeaf("unsignedByte", 255, 0);
integer_52(t, timeInForce_118, 3, false, false);
q.shift();
}
{
u.site = 93;
q.seenLine = q.head.line;
if (!(q.head.name === "venue" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
const venue_119 = Number.isInteger(q.head.value) && q.head.value >= 0 && q.head.value <= 255 ? q.head.value : u.integerLeaf("unsignedByte", 255, 0);
integer_52(t, venue_119, 4, false, false);
q.shift();
}
{
u.site = 94;
q.seenLine = q.head.line;
if (!(q.head.name === "quantity" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
const quantity_120 = Number.isInteger(q.head.value) && q.head.value >= 0 && q.head.value <= 4294967295 ? q.head.value : u.integerLeaf("unsignedInt", 4294967295, 0);
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
t.int32(quantity_120, false);
q.shift();
}
{
u.site = 95;
q.seenLine = q.head.line;
if (!(q.head.name === "price" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
const price_121 = Number.isInteger(q.head.value) && q.head.value >= (-2147483648) && q.head.value <= 2147483647 ? q.head.value : u.integerLeaf("int", 2147483647, (-2147483648));
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
t.int32(price_121, false);
q.shift();
}
}
u.site = 96;
q.seenLine = q.head.line;
if (q.head.kind !== 1) u.unexpected();
q.shift();
}
break;
}
case 1: {
{
u.site = 97;
q.seenLine = q.head.line;
if (!(q.head.name === "trade" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
u.enter(true);
{
u.site = 98;
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
{
u.site = 99;
q.seenLine = q.head.line;
if (!(q.head.name === "time" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
const time_123 = u.numeralLeaf(numerals_41) ?? (typeof q.head.value === "bigint" && BigInt.asUintN(64, q.head.value) === q.head.value ? q.head.value : u.bigIntegerLeaf("unsignedLong"));
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
if (!writeNumeral_45(t, time_123, 0, 64, false, false)) int64_46(t, numberOf_43(time_123), false);
q.shift();
}
{
u.site = 100;
q.seenLine = q.head.line;
if (!(q.head.name === "orderId" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
const orderId_124 = u.numeralLeaf(numerals_41) ?? (typeof q.head.value === "bigint" && BigInt.asUintN(64, q.head.value) === q.head.value ? q.head.value : u.bigIntegerLeaf("unsignedLong"));
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
if (!writeNumeral_45(t, orderId_124, 0, 64, false, false)) int64_46(t, numberOf_43(orderId_124), false);
q.shift();
}
{
u.site = 101;
q.seenLine = q.head.line;
if (!(q.head.name === "symbol" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
const symbol_125 = q.head.value === q.head.inPlace ? q.head.value : typeof q.head.value === "string" ? q.head.value : u.stringLeaf();
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
textWriter_49.write(t, symbol_125, 6, fill_3, undefined, undefined);
q.shift();
}
{
u.site = 102;
q.seenLine = q.head.line;
if (!(q.head.name === "condition" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
const condition_126 = Number.isInteger(q.head.value) && q.head.value >= 0 && q.head.value <= 255 ? q.head.value : u.integerLeaf("unsignedByte", 255, 0);
integer_52(t, condition_126, 4, false, false);
q.shift();
}
{
u.site = 103;
q.seenLine = q.head.line;
if (!(q.head.name === "venue" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
const venue_127 = Number.isInteger(q.head.value) && q.head.value >= 0 && q.head.value <= 255 ? q.head.value : u.integerLeaf("unsignedByte", 255, 0);
integer_52(t, venue_127, 4, false, false);
q.shift();
}
{
u.site = 104;
q.seenLine = q.head.line;
if (!(q.head.name === "quantity" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
const quantity_128 = Number.isInteger(q.head.value) && q.head.value >= 0 && q.head.value <= 4294967295 ? q.head.value : u.integerLeaf("unsignedInt", 4294967295, 0);
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
t.int32(quantity_128, false);
q.shift();
}
{
u.site = 105;
q.seenLine = q.head.line;
if (!(q.head.name === "price" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
const price_129 = Number.isInteger(q.head.value) && q.head.value >= (-2147483648) && q.head.value <= 2147483647 ? q.head.value : u.integerLeaf("int", 2147483647, (-2147483648));
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
t.int32(price_129, false);
q.shift();
}
{
u.site = 106;
q.seenLine = q.head.line;
if (!(q.head.name === "tradeId" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
const tradeId_130 = Number.isInteger(q.head.value) && q.head.value >= 0 && q.head.value <= 4294967295 ? q.head.value : u.integerLeaf("unsignedInt", 4294967295, 0);
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
t.int32(tradeId_130, false);
q.shift();
}
}
u.site = 107;
q.seenLine = q.head.line;
if (q.head.kind !== 1) u.unexpected();
q.shift();
}
break;
}
case 2: {
{
u.site = 108;
q.seenLine = q.head.line;
if (!(q.head.name === "cancel" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
u.enter(true);
{
u.site = 109;
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
{
u.site = 110;
q.seenLine = q.head.line;
if (!(q.head.name === "time" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
const time_132 = u.numeralLeaf(numerals_41) ?? (typeof q.head.value === "bigint" && BigInt.asUintN(64, q.head.value) === q.head.value ? q.head.value : u.bigIntegerLeaf("unsignedLong"));
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
if (!writeNumeral_45(t, time_132, 0, 64, false, false)) int64_46(t, numberOf_43(time_132), false);
q.shift();
}
{
u.site = 111;
q.seenLine = q.head.line;
if (!(q.head.name === "orderId" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
const orderId_133 = u.numeralLeaf(numerals_41) ?? (typeof q.head.value === "bigint" && BigInt.asUintN(64, q.head.value) === q.head.value ? q.head.value : u.bigIntegerLeaf("unsignedLong"));
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
if (!writeNumeral_45(t, orderId_133, 0, 64, false, false)) int64_46(t, numberOf_43(orderId_133), false);
q.shift();
}
{
u.site = 112;
q.seenLine = q.head.line;
if (!(q.head.name === "quantity" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
const quantity_134 = Number.isInteger(q.head.value) && q.head.value >= 0 && q.head.value <= 4294967295 ? q.head.value : u.integerLeaf("unsignedInt", 4294967295, 0);
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
t.int32(quantity_134, false);
q.shift();
}
}
u.site = 113;
q.seenLine = q.head.line;
if (q.head.kind !== 1) u.unexpected();
q.shift();
}
break;
}
}
}
}
function* body_111(u, out, base, scope, box, message_children_9, body_108) {
const q = u.infoset, t = out.tape;
u.base = base;
{
u.site = 114;
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
if (q.head.kind === (-1)) do yield; while (q.head.kind === (-1));
q.seenLine = q.head.line;
switch (q.head.name === "order" && (q.head.namespace === "" || q.head.namespace === undefined) ? 0 : q.head.name === "trade" && (q.head.namespace === "" || q.head.namespace === undefined) ? 1 : q.head.name === "cancel" && (q.head.namespace === "" || q.head.namespace === undefined) ? 2 : u.noBranch(names_71)) {
case 0: {
{
u.site = 115;
if (q.head.kind === (-1)) do yield; while (q.head.kind === (-1));
q.seenLine = q.head.line;
if (!(q.head.name === "order" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
let whole_136 = !true || q.isWhole();
if (!whole_136 && q.wantsTurn()) { yield; whole_136 = q.isWhole(); }
u.enter(true);
if (whole_136) {
order_138(u, out, base + 1, scope, box);
u.base = base;
} else {
yield* order_137(u, out, base + 1, scope, box);
u.base = base;
}
u.site = 116;
if (q.head.kind === (-1)) do yield; while (q.head.kind === (-1));
q.seenLine = q.head.line;
if (q.head.kind !== 1) u.unexpected();
q.shift();
}
break;
}
case 1: {
{
u.site = 117;
if (q.head.kind === (-1)) do yield; while (q.head.kind === (-1));
q.seenLine = q.head.line;
if (!(q.head.name === "trade" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
let whole_140 = !true || q.isWhole();
if (!whole_140 && q.wantsTurn()) { yield; whole_140 = q.isWhole(); }
u.enter(true);
if (whole_140) {
trade_142(u, out, base + 10, scope, box);
u.base = base;
} else {
yield* trade_141(u, out, base + 10, scope, box);
u.base = base;
}
u.site = 118;
if (q.head.kind === (-1)) do yield; while (q.head.kind === (-1));
q.seenLine = q.head.line;
if (q.head.kind !== 1) u.unexpected();
q.shift();
}
break;
}
case 2: {
{
u.site = 119;
if (q.head.kind === (-1)) do yield; while (q.head.kind === (-1));
q.seenLine = q.head.line;
if (!(q.head.name === "cancel" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
u.enter(true);
{
u.site = 120;
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
{
u.site = 121;
if (q.head.kind === (-1)) do yield; while (q.head.kind === (-1));
q.seenLine = q.head.line;
if (!(q.head.name === "time" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
const time_144 = u.numeralLeaf(numerals_41) ?? (typeof q.head.value === "bigint" && BigInt.asUintN(64, q.head.value) === q.head.value ? q.head.value : u.bigIntegerLeaf("unsignedLong"));
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
if (!writeNumeral_45(t, time_144, 0, 64, false, false)) int64_46(t, numberOf_43(time_144), false);
q.shift();
}
{
u.site = 122;
if (q.head.kind === (-1)) do yield; while (q.head.kind === (-1));
q.seenLine = q.head.line;
if (!(q.head.name === "orderId" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
const orderId_145 = u.numeralLeaf(numerals_41) ?? (typeof q.head.value === "bigint" && BigInt.asUintN(64, q.head.value) === q.head.value ? q.head.value : u.bigIntegerLeaf("unsignedLong"));
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
if (!writeNumeral_45(t, orderId_145, 0, 64, false, false)) int64_46(t, numberOf_43(orderId_145), false);
q.shift();
}
{
u.site = 123;
if (q.head.kind === (-1)) do yield; while (q.head.kind === (-1));
q.seenLine = q.head.line;
if (!(q.head.name === "quantity" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
const quantity_146 = Number.isInteger(q.head.value) && q.head.value >= 0 && q.head.value <= 4294967295 ? q.head.value : u.integerLeaf("unsignedInt", 4294967295, 0);
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
t.int32(quantity_146, false);
q.shift();
}
}
u.site = 124;
if (q.head.kind === (-1)) do yield; while (q.head.kind === (-1));
q.seenLine = q.head.line;
if (q.head.kind !== 1) u.unexpected();
q.shift();
}
break;
}
}
}
}
function order_138(u, out, base, scope, box) {
const q = u.infoset, t = out.tape;
u.base = base;
{
u.site = 125;
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
{
u.site = 126;
q.seenLine = q.head.line;
if (!(q.head.name === "time" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
const time_147 = u.numeralLeaf(numerals_41) ?? (typeof q.head.value === "bigint" && BigInt.asUintN(64, q.head.value) === q.head.value ? q.head.value : u.bigIntegerLeaf("unsignedLong"));
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
if (!writeNumeral_45(t, time_147, 0, 64, false, false)) int64_46(t, numberOf_43(time_147), false);
q.shift();
}
{
u.site = 127;
q.seenLine = q.head.line;
if (!(q.head.name === "orderId" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
const orderId_148 = u.numeralLeaf(numerals_41) ?? (typeof q.head.value === "bigint" && BigInt.asUintN(64, q.head.value) === q.head.value ? q.head.value : u.bigIntegerLeaf("unsignedLong"));
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
if (!writeNumeral_45(t, orderId_148, 0, 64, false, false)) int64_46(t, numberOf_43(orderId_148), false);
q.shift();
}
{
u.site = 128;
q.seenLine = q.head.line;
if (!(q.head.name === "symbol" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
const symbol_149 = q.head.value === q.head.inPlace ? q.head.value : typeof q.head.value === "string" ? q.head.value : u.stringLeaf();
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
textWriter_49.write(t, symbol_149, 6, fill_3, undefined, undefined);
q.shift();
}
{
u.site = 129;
q.seenLine = q.head.line;
if (!(q.head.name === "side" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
const side_150 = Number.isInteger(q.head.value) && q.head.value >= 0 && q.head.value <= 255 ? q.head.value : u.integerLeaf("unsignedByte", 255, 0);
integer_52(t, side_150, 1, false, false);
q.shift();
}
{
u.site = 130;
q.seenLine = q.head.line;
if (!(q.head.name === "timeInForce" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
const timeInForce_151 = Number.isInteger(q.head.value) && q.head.value >= 0 && q.head.value <= 255 ? q.head.value : u.integerLeaf("unsignedByte", 255, 0);
integer_52(t, timeInForce_151, 3, false, false);
q.shift();
}
{
u.site = 131;
q.seenLine = q.head.line;
if (!(q.head.name === "venue" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
const venue_152 = Number.isInteger(q.head.value) && q.head.value >= 0 && q.head.value <= 255 ? q.head.value : u.integerLeaf("unsignedByte", 255, 0);
integer_52(t, venue_152, 4, false, false);
q.shift();
}
{
u.site = 132;
q.seenLine = q.head.line;
if (!(q.head.name === "quantity" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
const quantity_153 = Number.isInteger(q.head.value) && q.head.value >= 0 && q.head.value <= 4294967295 ? q.head.value : u.integerLeaf("unsignedInt", 4294967295, 0);
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
t.int32(quantity_153, false);
q.shift();
}
{
u.site = 133;
q.seenLine = q.head.line;
if (!(q.head.name === "price" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
const price_154 = Number.isInteger(q.head.value) && q.head.value >= (-2147483648) && q.head.value <= 2147483647 ? q.head.value : u.integerLeaf("int", 2147483647, (-2147483648));
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
t.int32(price_154, false);
q.shift();
}
}
}
function* order_137(u, out, base, scope, box) {
const q = u.infoset, t = out.tape;
u.base = base;
{
u.site = 134;
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
{
u.site = 135;
if (q.head.kind === (-1)) do yield; while (q.head.kind === (-1));
q.seenLine = q.head.line;
if (!(q.head.name === "time" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
const time_155 = u.numeralLeaf(numerals_41) ?? (typeof q.head.value === "bigint" && BigInt.asUintN(64, q.head.value) === q.head.value ? q.head.value : u.bigIntegerLeaf("unsignedLong"));
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
if (!writeNumeral_45(t, time_155, 0, 64, false, false)) int64_46(t, numberOf_43(time_155), false);
q.shift();
}
{
u.site = 136;
if (q.head.kind === (-1)) do yield; while (q.head.kind === (-1));
q.seenLine = q.head.line;
if (!(q.head.name === "orderId" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
const orderId_156 = u.numeralLeaf(numerals_41) ?? (typeof q.head.value === "bigint" && BigInt.asUintN(64, q.head.value) === q.head.value ? q.head.value : u.bigIntegerLeaf("unsignedLong"));
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
if (!writeNumeral_45(t, orderId_156, 0, 64, false, false)) int64_46(t, numberOf_43(orderId_156), false);
q.shift();
}
{
u.site = 137;
if (q.head.kind === (-1)) do yield; while (q.head.kind === (-1));
q.seenLine = q.head.line;
if (!(q.head.name === "symbol" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
const symbol_157 = q.head.value === q.head.inPlace ? q.head.value : typeof q.head.value === "string" ? q.head.value : u.stringLeaf();
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
textWriter_49.write(t, symbol_157, 6, fill_3, undefined, undefined);
q.shift();
}
{
u.site = 138;
if (q.head.kind === (-1)) do yield; while (q.head.kind === (-1));
q.seenLine = q.head.line;
if (!(q.head.name === "side" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
const side_158 = Number.isInteger(q.head.value) && q.head.value >= 0 && q.head.value <= 255 ? q.head.value : u.integerLeaf("unsignedByte", 255, 0);
integer_52(t, side_158, 1, false, false);
q.shift();
}
{
u.site = 139;
if (q.head.kind === (-1)) do yield; while (q.head.kind === (-1));
q.seenLine = q.head.line;
if (!(q.head.name === "timeInForce" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
const timeInForce_159 = Number.isInteger(q.head.value) && q.head.value >= 0 && q.head.value <= 255 ? q.head.value : u.integerLeaf("unsignedByte", 255, 0);
integer_52(t, timeInForce_159, 3, false, false);
q.shift();
}
{
u.site = 140;
if (q.head.kind === (-1)) do yield; while (q.head.kind === (-1));
q.seenLine = q.head.line;
if (!(q.head.name === "venue" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
const venue_160 = Number.isInteger(q.head.value) && q.head.value >= 0 && q.head.value <= 255 ? q.head.value : u.integerLeaf("unsignedByte", 255, 0);
integer_52(t, venue_160, 4, false, false);
q.shift();
}
{
u.site = 141;
if (q.head.kind === (-1)) do yield; while (q.head.kind === (-1));
q.seenLine = q.head.line;
if (!(q.head.name === "quantity" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
const quantity_161 = Number.isInteger(q.head.value) && q.head.value >= 0 && q.head.value <= 4294967295 ? q.head.value : u.integerLeaf("unsignedInt", 4294967295, 0);
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
t.int32(quantity_161, false);
q.shift();
}
{
u.site = 142;
if (q.head.kind === (-1)) do yield; while (q.head.kind === (-1));
q.seenLine = q.head.line;
if (!(q.head.name === "price" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
const price_162 = Number.isInteger(q.head.value) && q.head.value >= (-2147483648) && q.head.value <= 2147483647 ? q.head.value : u.integerLeaf("int", 2147483647, (-2147483648));
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
t.int32(price_162, false);
q.shift();
}
}
}
function trade_142(u, out, base, scope, box) {
const q = u.infoset, t = out.tape;
u.base = base;
{
u.site = 143;
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
{
u.site = 144;
q.seenLine = q.head.line;
if (!(q.head.name === "time" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
const time_163 = u.numeralLeaf(numerals_41) ?? (typeof q.head.value === "bigint" && BigInt.asUintN(64, q.head.value) === q.head.value ? q.head.value : u.bigIntegerLeaf("unsignedLong"));
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
if (!writeNumeral_45(t, time_163, 0, 64, false, false)) int64_46(t, numberOf_43(time_163), false);
q.shift();
}
{
u.site = 145;
q.seenLine = q.head.line;
if (!(q.head.name === "orderId" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
const orderId_164 = u.numeralLeaf(numerals_41) ?? (typeof q.head.value === "bigint" && BigInt.asUintN(64, q.head.value) === q.head.value ? q.head.value : u.bigIntegerLeaf("unsignedLong"));
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
if (!writeNumeral_45(t, orderId_164, 0, 64, false, false)) int64_46(t, numberOf_43(orderId_164), false);
q.shift();
}
{
u.site = 146;
q.seenLine = q.head.line;
if (!(q.head.name === "symbol" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
const symbol_165 = q.head.value === q.head.inPlace ? q.head.value : typeof q.head.value === "string" ? q.head.value : u.stringLeaf();
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
textWriter_49.write(t, symbol_165, 6, fill_3, undefined, undefined);
q.shift();
}
{
u.site = 147;
q.seenLine = q.head.line;
if (!(q.head.name === "condition" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
const condition_166 = Number.isInteger(q.head.value) && q.head.value >= 0 && q.head.value <= 255 ? q.head.value : u.integerLeaf("unsignedByte", 255, 0);
integer_52(t, condition_166, 4, false, false);
q.shift();
}
{
u.site = 148;
q.seenLine = q.head.line;
if (!(q.head.name === "venue" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
const venue_167 = Number.isInteger(q.head.value) && q.head.value >= 0 && q.head.value <= 255 ? q.head.value : u.integerLeaf("unsignedByte", 255, 0);
integer_52(t, venue_167, 4, false, false);
q.shift();
}
{
u.site = 149;
q.seenLine = q.head.line;
if (!(q.head.name === "quantity" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
const quantity_168 = Number.isInteger(q.head.value) && q.head.value >= 0 && q.head.value <= 4294967295 ? q.head.value : u.integerLeaf("unsignedInt", 4294967295, 0);
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
t.int32(quantity_168, false);
q.shift();
}
{
u.site = 150;
q.seenLine = q.head.line;
if (!(q.head.name === "price" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
const price_169 = Number.isInteger(q.head.value) && q.head.value >= (-2147483648) && q.head.value <= 2147483647 ? q.head.value : u.integerLeaf("int", 2147483647, (-2147483648));
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
t.int32(price_169, false);
q.shift();
}
{
u.site = 151;
q.seenLine = q.head.line;
if (!(q.head.name === "tradeId" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
const tradeId_170 = Number.isInteger(q.head.value) && q.head.value >= 0 && q.head.value <= 4294967295 ? q.head.value : u.integerLeaf("unsignedInt", 4294967295, 0);
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
t.int32(tradeId_170, false);
q.shift();
}
}
}
function* trade_141(u, out, base, scope, box) {
const q = u.infoset, t = out.tape;
u.base = base;
{
u.site = 152;
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
{
u.site = 153;
if (q.head.kind === (-1)) do yield; while (q.head.kind === (-1));
q.seenLine = q.head.line;
if (!(q.head.name === "time" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
const time_171 = u.numeralLeaf(numerals_41) ?? (typeof q.head.value === "bigint" && BigInt.asUintN(64, q.head.value) === q.head.value ? q.head.value : u.bigIntegerLeaf("unsignedLong"));
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
if (!writeNumeral_45(t, time_171, 0, 64, false, false)) int64_46(t, numberOf_43(time_171), false);
q.shift();
}
{
u.site = 154;
if (q.head.kind === (-1)) do yield; while (q.head.kind === (-1));
q.seenLine = q.head.line;
if (!(q.head.name === "orderId" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
const orderId_172 = u.numeralLeaf(numerals_41) ?? (typeof q.head.value === "bigint" && BigInt.asUintN(64, q.head.value) === q.head.value ? q.head.value : u.bigIntegerLeaf("unsignedLong"));
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
if (!writeNumeral_45(t, orderId_172, 0, 64, false, false)) int64_46(t, numberOf_43(orderId_172), false);
q.shift();
}
{
u.site = 155;
if (q.head.kind === (-1)) do yield; while (q.head.kind === (-1));
q.seenLine = q.head.line;
if (!(q.head.name === "symbol" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
const symbol_173 = q.head.value === q.head.inPlace ? q.head.value : typeof q.head.value === "string" ? q.head.value : u.stringLeaf();
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
textWriter_49.write(t, symbol_173, 6, fill_3, undefined, undefined);
q.shift();
}
{
u.site = 156;
if (q.head.kind === (-1)) do yield; while (q.head.kind === (-1));
q.seenLine = q.head.line;
if (!(q.head.name === "condition" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
const condition_174 = Number.isInteger(q.head.value) && q.head.value >= 0 && q.head.value <= 255 ? q.head.value : u.integerLeaf("unsignedByte", 255, 0);
integer_52(t, condition_174, 4, false, false);
q.shift();
}
{
u.site = 157;
if (q.head.kind === (-1)) do yield; while (q.head.kind === (-1));
q.seenLine = q.head.line;
if (!(q.head.name === "venue" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
const venue_175 = Number.isInteger(q.head.value) && q.head.value >= 0 && q.head.value <= 255 ? q.head.value : u.integerLeaf("unsignedByte", 255, 0);
integer_52(t, venue_175, 4, false, false);
q.shift();
}
{
u.site = 158;
if (q.head.kind === (-1)) do yield; while (q.head.kind === (-1));
q.seenLine = q.head.line;
if (!(q.head.name === "quantity" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
const quantity_176 = Number.isInteger(q.head.value) && q.head.value >= 0 && q.head.value <= 4294967295 ? q.head.value : u.integerLeaf("unsignedInt", 4294967295, 0);
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
t.int32(quantity_176, false);
q.shift();
}
{
u.site = 159;
if (q.head.kind === (-1)) do yield; while (q.head.kind === (-1));
q.seenLine = q.head.line;
if (!(q.head.name === "price" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
const price_177 = Number.isInteger(q.head.value) && q.head.value >= (-2147483648) && q.head.value <= 2147483647 ? q.head.value : u.integerLeaf("int", 2147483647, (-2147483648));
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
t.int32(price_177, false);
q.shift();
}
{
u.site = 160;
if (q.head.kind === (-1)) do yield; while (q.head.kind === (-1));
q.seenLine = q.head.line;
if (!(q.head.name === "tradeId" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
const tradeId_178 = Number.isInteger(q.head.value) && q.head.value >= 0 && q.head.value <= 4294967295 ? q.head.value : u.integerLeaf("unsignedInt", 4294967295, 0);
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
t.int32(tradeId_178, false);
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
if (q.head.kind === (-1)) do yield; while (q.head.kind === (-1));
q.seenLine = q.head.line;
if (q.head.kind === 3) return;
if (count === 1) u.writeByteOrderMark(undefined);
u.frame = new Frame_0(undefined, 0, 1);
{
u.site = 1;
if (q.head.kind === (-1)) do yield; while (q.head.kind === (-1));
q.seenLine = q.head.line;
if (!(q.head.name === "feed" && (q.head.namespace === "" || q.head.namespace === undefined))) u.missing();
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
if (q.head.kind === (-1)) do yield; while (q.head.kind === (-1));
q.seenLine = q.head.line;
const present_6 = q.head.name === "message" && (q.head.namespace === "" || q.head.namespace === undefined);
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
if (q.head.kind === (-1)) do yield; while (q.head.kind === (-1));
q.seenLine = q.head.line;
if (q.head.kind !== 1) u.unexpected();
q.shift();
u.frame = frame_5;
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
