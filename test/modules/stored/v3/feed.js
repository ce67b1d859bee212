// Written by `dfdl compile`. Change the schema, and not this file.
/* eslint-disable */
import { openModule } from "dfdl-stream/runtime";

const stored = {
version: 3,
elements: { "root": { "name": "feed", "namespace": "", "prefix": "", "type": "complex", "isArray": false, "nillable": false, "key": "feed", "mayBeAbsent": false, "hidden": false, "size": 27, "content": 5 }, "contents": [[{ "name": "time", "namespace": "", "prefix": "", "type": "unsignedLong", "isArray": false, "nillable": false, "key": "time", "mayBeAbsent": false, "hidden": false, "size": 1 }, { "name": "orderId", "namespace": "", "prefix": "", "type": "unsignedLong", "isArray": false, "nillable": false, "key": "orderId", "mayBeAbsent": false, "hidden": false, "size": 1 }, { "name": "symbol", "namespace": "", "prefix": "", "type": "string", "isArray": false, "nillable": false, "key": "symbol", "mayBeAbsent": false, "hidden": false, "size": 1 }, { "name": "side", "namespace": "", "prefix": "", "type": "unsignedByte", "isArray": false, "nillable": false, "key": "side", "mayBeAbsent": false, "hidden": false, "size": 1 }, { "name": "timeInForce", "namespace": "", "prefix": "", "type": "unsignedByte", "isArray": false, "nillable": false, "key": "timeInForce", "mayBeAbsent": false, "hidden": false, "size": 1 }, { "name": "venue", "namespace": "", "prefix": "", "type": "unsignedByte", "isArray": false, "nillable": false, "key": "venue", "mayBeAbsent": false, "hidden": false, "size": 1 }, { "name": "quantity", "namespace": "", "prefix": "", "type": "unsignedInt", "isArray": false, "nillable": false, "key": "quantity", "mayBeAbsent": false, "hidden": false, "size": 1 }, { "name": "price", "namespace": "", "prefix": "", "type": "int", "isArray": false, "nillable": false, "key": "price", "mayBeAbsent": false, "hidden": false, "size": 1 }], [{ "name": "time", "namespace": "", "prefix": "", "type": "unsignedLong", "isArray": false, "nillable": false, "key": "time", "mayBeAbsent": false, "hidden": false, "size": 1 }, { "name": "orderId", "namespace": "", "prefix": "", "type": "unsignedLong", "isArray": false, "nillable": false, "key": "orderId", "mayBeAbsent": false, "hidden": false, "size": 1 }, { "name": "symbol", "namespace": "", "prefix": "", "type": "string", "isArray": false, "nillable": false, "key": "symbol", "mayBeAbsent": false, "hidden": false, "size": 1 }, { "name": "condition", "namespace": "", "prefix": "", "type": "unsignedByte", "isArray": false, "nillable": false, "key": "condition", "mayBeAbsent": false, "hidden": false, "size": 1 }, { "name": "venue", "namespace": "", "prefix": "", "type": "unsignedByte", "isArray": false, "nillable": false, "key": "venue", "mayBeAbsent": false, "hidden": false, "size": 1 }, { "name": "quantity", "namespace": "", "prefix": "", "type": "unsignedInt", "isArray": false, "nillable": false, "key": "quantity", "mayBeAbsent": false, "hidden": false, "size": 1 }, { "name": "price", "namespace": "", "prefix": "", "type": "int", "isArray": false, "nillable": false, "key": "price", "mayBeAbsent": false, "hidden": false, "size": 1 }, { "name": "tradeId", "namespace": "", "prefix": "", "type": "unsignedInt", "isArray": false, "nillable": false, "key": "tradeId", "mayBeAbsent": false, "hidden": false, "size": 1 }], [{ "name": "time", "namespace": "", "prefix": "", "type": "unsignedLong", "isArray": false, "nillable": false, "key": "time", "mayBeAbsent": false, "hidden": false, "size": 1 }, { "name": "orderId", "namespace": "", "prefix": "", "type": "unsignedLong", "isArray": false, "nillable": false, "key": "orderId", "mayBeAbsent": false, "hidden": false, "size": 1 }, { "name": "quantity", "namespace": "", "prefix": "", "type": "unsignedInt", "isArray": false, "nillable": false, "key": "quantity", "mayBeAbsent": false, "hidden": false, "size": 1 }], [{ "name": "order", "namespace": "", "prefix": "", "type": "complex", "isArray": false, "nillable": false, "key": "order", "mayBeAbsent": true, "branches": [[0, 0]], "hidden": false, "size": 9, "content": 0 }, { "name": "trade", "namespace": "", "prefix": "", "type": "complex", "isArray": false, "nillable": false, "key": "trade", "mayBeAbsent": true, "branches": [[0, 1]], "hidden": false, "size": 9, "content": 1 }, { "name": "cancel", "namespace": "", "prefix": "", "type": "complex", "isArray": false, "nillable": false, "key": "cancel", "mayBeAbsent": true, "branches": [[0, 2]], "hidden": false, "size": 4, "content": 2 }], [{ "name": "length", "namespace": "", "prefix": "", "type": "unsignedShort", "isArray": false, "nillable": false, "key": "length", "mayBeAbsent": true, "hidden": false, "size": 1 }, { "name": "type", "namespace": "", "prefix": "", "type": "string", "isArray": false, "nillable": false, "key": "type", "mayBeAbsent": false, "hidden": false, "size": 1 }, { "name": "body", "namespace": "", "prefix": "", "type": "complex", "isArray": false, "nillable": false, "key": "body", "mayBeAbsent": false, "hidden": false, "size": 23, "content": 3 }], [{ "name": "message", "namespace": "", "prefix": "", "type": "complex", "isArray": true, "nillable": false, "key": "message", "mayBeAbsent": true, "hidden": false, "size": 26, "content": 4 }]] },
variables: [{ "name": "encoding", "namespace": "http://www.ogf.org/dfdl/dfdl-1.0/", "type": "string", "external": true }, { "name": "byteOrder", "namespace": "http://www.ogf.org/dfdl/dfdl-1.0/", "type": "string", "external": true }, { "name": "binaryFloatRep", "namespace": "http://www.ogf.org/dfdl/dfdl-1.0/", "type": "string", "external": true }, { "name": "outputNewLine", "namespace": "http://www.ogf.org/dfdl/dfdl-1.0/", "type": "string", "external": true }],
warnings: [],
parsers: [[{ "records": [0], "objects": false, "validate": true, "repeat": true, "general": true }, function (rt, plugIns) {
"use strict";
const fn = rt.fn;
const sites_105 = [["LEFT_OVER_DATA", "data is left over", "feed.dfdl.xsd", 19], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 30], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 40], ["EXPRESSION_FAILED", "", "feed.dfdl.xsd", 41], ["INVALID_LENGTH", "its length goes past the end of what encloses it", "feed.dfdl.xsd", 41], ["EXPRESSION_FAILED", "", "feed.dfdl.xsd", 44], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 57], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 58], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 59], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 61], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 62], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 63], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 64], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 65], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 71], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 72], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 73], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 74], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 75], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 76], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 77], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 78], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 84], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 85], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 86], ["NO_MATCHING_BRANCH", "no branch of the choice has the key", "feed.dfdl.xsd", 44], ["UNEXPECTED_END", "the element's length", "feed.dfdl.xsd", 41], ["EXPRESSION_FAILED", "an occurrence of message", "feed.dfdl.xsd", 22], ["LEFT_OVER_DATA", "a message consumes no data, so data is left over", "feed.dfdl.xsd", 19]];
const coding_37 = rt.factories.coding({ "encoding": "US-ASCII", "utf16Width": "fixed", "encodingErrorPolicy": "replace", "bitOrder": "mostSignificantBitFirst", "aligned": true }, plugIns);
const text_38 = rt.factories.text({ "coding": coding_37 }, plugIns);
const table_39 = text_38.coding.charset.table;
const double64_62 = rt.bits.double64;
const unsigned64_63 = rt.bits.unsigned64;
const text_66 = rt.factories.text({ "coding": coding_37, "padCharacter": "%SP;", "justification": "left", "numeric": false }, plugIns);
const strings_67 = new rt.ShortStrings(text_66, 6);
function* parse_message_16(p, r) {
const q = p.events, marks = p.marks, variables = p.variables, index = p.index, slots = q.slots;
let message_15;
const message_kept_106 = { kept0: undefined, kept1: undefined };
{ const n = q.n; slots[n] = 8; slots[n + 1] = undefined; q.n = n + 2; }
{
if (r.pos + 16 > r.end) { while (r.pos + 16 > r.end && r.mayGrow()) yield; }
{
const pos_111 = r.pos, left_112 = r.end - pos_111, at_113 = pos_111 >>> 3, bytes_114 = r.bytes, view_115 = r.view;
if (left_112 < 16) { r.pos = pos_111 + 0; { p.fail(r, 1, 2, 16); return false; } }
let length_116;
length_116 = view_115.getUint16(at_113 + 0 + 0, false);
r.pos = pos_111 + 16;
message_kept_106.kept1 = length_116;
{ const n = q.n; slots[n] = 18; slots[n + 1] = length_116; q.n = n + 2; }
}
{
marks.discriminate();
}
if (r.pos + 8 > r.end) { while (r.pos + 8 > r.end && r.mayGrow()) yield; }
{
const pos_120 = r.pos, left_121 = r.end - pos_120, at_122 = pos_120 >>> 3, bytes_123 = r.bytes, view_124 = r.view;
if (left_121 < 8) { r.pos = pos_120 + 0; { p.fail(r, 2, 3, 8); return false; } }
let type_125;
type_125 = String.fromCharCode(table_39[bytes_123[at_122 + 0]]);
if (table_39[bytes_123[at_122 + 0]] === 0xfffd) p.replaced(r, 3, 8, text_38.coding, true);
r.pos = pos_120 + 8;
message_kept_106.kept0 = type_125;
{ const n = q.n; slots[n] = 26; slots[n + 1] = type_125; q.n = n + 2; }
}
{
let body_126;
let length_127;
try { length_127 = ((message_kept_106.kept1 ?? rt.retained.valueless(message_kept_106.kept1, "length", undefined))); } catch (error) { p.fault(r, 3, 4, error); return false; }
const bits_128 = length_127 * 8;
{ const n = q.n; slots[n] = 32; slots[n + 1] = undefined; q.n = n + 2; }
const outerLimit_133 = r.limit, limit_134 = r.position + bits_128;
if (limit_134 > outerLimit_133) { p.fail(r, 4, 4); return false; }
r.setLimit(limit_134);
{
let key_135;
try { key_135 = ((message_kept_106.kept0 ?? rt.retained.valueless(message_kept_106.kept0, "type", undefined))); } catch (error) { p.fault(r, 5, 4, error); return false; }
switch (key_135) {
case "O": {
let order_137;
{ const n = q.n; slots[n] = 40; slots[n + 1] = undefined; q.n = n + 2; }
{
if (r.pos + 248 > r.end) { while (r.pos + 248 > r.end && r.mayGrow()) yield; }
{
const pos_142 = r.pos, left_143 = r.end - pos_142, at_144 = pos_142 >>> 3, bytes_145 = r.bytes, view_146 = r.view;
if (left_143 < 64) { r.pos = pos_142 + 0; { p.fail(r, 6, 6, 64); return false; } }
let time_147;
time_147 = (Number.isNaN(double64_62[0] = view_146.getFloat64(at_144 + 0, false)) ? view_146.getBigUint64(at_144 + 0, false) : unsigned64_63[0]);
r.pos = pos_142 + 64;
{ const n = q.n; slots[n] = 50; slots[n + 1] = time_147; q.n = n + 2; }
if (left_143 < 128) { r.pos = pos_142 + 64; { p.fail(r, 7, 7, 64); return false; } }
let orderId_148;
orderId_148 = (Number.isNaN(double64_62[0] = view_146.getFloat64(at_144 + 8, false)) ? view_146.getBigUint64(at_144 + 8, false) : unsigned64_63[0]);
r.pos = pos_142 + 128;
{ const n = q.n; slots[n] = 58; slots[n + 1] = orderId_148; q.n = n + 2; }
if (left_143 < 176) { r.pos = pos_142 + 128; { p.fail(r, 8, 8, 48); return false; } }
r.pos = pos_142 + 128;
let symbol_149;
symbol_149 = strings_67.at(r, view_146, at_144 + 16);
if (r.hasReplaced && symbol_149.includes("\ufffd")) p.replaced(r, 8, 48, text_66.coding, true);
r.pos = pos_142 + 176;
{ const n = q.n; slots[n] = 66; slots[n + 1] = symbol_149; q.n = n + 2; }
if (left_143 < 177) { r.pos = pos_142 + 176; { p.fail(r, 9, 9, 1); return false; } }
let side_150;
side_150 = (view_146.getUint32(at_144 + 22) << 0) >>> 31;
r.pos = pos_142 + 177;
{ const n = q.n; slots[n] = 74; slots[n + 1] = side_150; q.n = n + 2; }
if (left_143 < 180) { r.pos = pos_142 + 177; { p.fail(r, 10, 10, 3); return false; } }
let timeInForce_151;
timeInForce_151 = (view_146.getUint32(at_144 + 22) << 1) >>> 29;
r.pos = pos_142 + 180;
{ const n = q.n; slots[n] = 82; slots[n + 1] = timeInForce_151; q.n = n + 2; }
if (left_143 < 184) { r.pos = pos_142 + 180; { p.fail(r, 11, 11, 4); return false; } }
let venue_152;
venue_152 = (view_146.getUint32(at_144 + 22) << 4) >>> 28;
r.pos = pos_142 + 184;
{ const n = q.n; slots[n] = 90; slots[n + 1] = venue_152; q.n = n + 2; }
if (left_143 < 216) { r.pos = pos_142 + 184; { p.fail(r, 12, 12, 32); return false; } }
let quantity_153;
quantity_153 = view_146.getUint32(at_144 + 23 + 0, false);
r.pos = pos_142 + 216;
{ const n = q.n; slots[n] = 98; slots[n + 1] = quantity_153; q.n = n + 2; }
if (left_143 < 248) { r.pos = pos_142 + 216; { p.fail(r, 13, 13, 32); return false; } }
let price_154;
price_154 = view_146.getInt32(at_144 + 27 + 0, false);
r.pos = pos_142 + 248;
{ const n = q.n; slots[n] = 106; slots[n + 1] = price_154; q.n = n + 2; }
}
order_137 = true;
}
{ const n = q.n; slots[n] = 41; slots[n + 1] = undefined; q.n = n + 2; }
break;
}
case "T": {
let trade_155;
{ const n = q.n; slots[n] = 112; slots[n + 1] = undefined; q.n = n + 2; }
{
if (r.pos + 280 > r.end) { while (r.pos + 280 > r.end && r.mayGrow()) yield; }
{
const pos_160 = r.pos, left_161 = r.end - pos_160, at_162 = pos_160 >>> 3, bytes_163 = r.bytes, view_164 = r.view;
if (left_161 < 64) { r.pos = pos_160 + 0; { p.fail(r, 14, 15, 64); return false; } }
let time_165;
time_165 = (Number.isNaN(double64_62[0] = view_164.getFloat64(at_162 + 0, false)) ? view_164.getBigUint64(at_162 + 0, false) : unsigned64_63[0]);
r.pos = pos_160 + 64;
{ const n = q.n; slots[n] = 122; slots[n + 1] = time_165; q.n = n + 2; }
if (left_161 < 128) { r.pos = pos_160 + 64; { p.fail(r, 15, 16, 64); return false; } }
let orderId_166;
orderId_166 = (Number.isNaN(double64_62[0] = view_164.getFloat64(at_162 + 8, false)) ? view_164.getBigUint64(at_162 + 8, false) : unsigned64_63[0]);
r.pos = pos_160 + 128;
{ const n = q.n; slots[n] = 130; slots[n + 1] = orderId_166; q.n = n + 2; }
if (left_161 < 176) { r.pos = pos_160 + 128; { p.fail(r, 16, 17, 48); return false; } }
r.pos = pos_160 + 128;
let symbol_167;
symbol_167 = strings_67.at(r, view_164, at_162 + 16);
if (r.hasReplaced && symbol_167.includes("\ufffd")) p.replaced(r, 17, 48, text_66.coding, true);
r.pos = pos_160 + 176;
{ const n = q.n; slots[n] = 138; slots[n + 1] = symbol_167; q.n = n + 2; }
if (left_161 < 180) { r.pos = pos_160 + 176; { p.fail(r, 17, 18, 4); return false; } }
let condition_168;
condition_168 = (view_164.getUint32(at_162 + 22) << 0) >>> 28;
r.pos = pos_160 + 180;
{ const n = q.n; slots[n] = 146; slots[n + 1] = condition_168; q.n = n + 2; }
if (left_161 < 184) { r.pos = pos_160 + 180; { p.fail(r, 18, 19, 4); return false; } }
let venue_169;
venue_169 = (view_164.getUint32(at_162 + 22) << 4) >>> 28;
r.pos = pos_160 + 184;
{ const n = q.n; slots[n] = 154; slots[n + 1] = venue_169; q.n = n + 2; }
if (left_161 < 216) { r.pos = pos_160 + 184; { p.fail(r, 19, 20, 32); return false; } }
let quantity_170;
quantity_170 = view_164.getUint32(at_162 + 23 + 0, false);
r.pos = pos_160 + 216;
{ const n = q.n; slots[n] = 162; slots[n + 1] = quantity_170; q.n = n + 2; }
if (left_161 < 248) { r.pos = pos_160 + 216; { p.fail(r, 20, 21, 32); return false; } }
let price_171;
price_171 = view_164.getInt32(at_162 + 27 + 0, false);
r.pos = pos_160 + 248;
{ const n = q.n; slots[n] = 170; slots[n + 1] = price_171; q.n = n + 2; }
if (left_161 < 280) { r.pos = pos_160 + 248; { p.fail(r, 21, 22, 32); return false; } }
let tradeId_172;
tradeId_172 = view_164.getUint32(at_162 + 31 + 0, false);
r.pos = pos_160 + 280;
{ const n = q.n; slots[n] = 178; slots[n + 1] = tradeId_172; q.n = n + 2; }
}
trade_155 = true;
}
{ const n = q.n; slots[n] = 113; slots[n + 1] = undefined; q.n = n + 2; }
break;
}
case "C": {
let cancel_173;
{ const n = q.n; slots[n] = 184; slots[n + 1] = undefined; q.n = n + 2; }
{
if (r.pos + 160 > r.end) { while (r.pos + 160 > r.end && r.mayGrow()) yield; }
{
const pos_178 = r.pos, left_179 = r.end - pos_178, at_180 = pos_178 >>> 3, bytes_181 = r.bytes, view_182 = r.view;
if (left_179 < 64) { r.pos = pos_178 + 0; { p.fail(r, 22, 24, 64); return false; } }
let time_183;
time_183 = (Number.isNaN(double64_62[0] = view_182.getFloat64(at_180 + 0, false)) ? view_182.getBigUint64(at_180 + 0, false) : unsigned64_63[0]);
r.pos = pos_178 + 64;
{ const n = q.n; slots[n] = 194; slots[n + 1] = time_183; q.n = n + 2; }
if (left_179 < 128) { r.pos = pos_178 + 64; { p.fail(r, 23, 25, 64); return false; } }
let orderId_184;
orderId_184 = (Number.isNaN(double64_62[0] = view_182.getFloat64(at_180 + 8, false)) ? view_182.getBigUint64(at_180 + 8, false) : unsigned64_63[0]);
r.pos = pos_178 + 128;
{ const n = q.n; slots[n] = 202; slots[n + 1] = orderId_184; q.n = n + 2; }
if (left_179 < 160) { r.pos = pos_178 + 128; { p.fail(r, 24, 26, 32); return false; } }
let quantity_185;
quantity_185 = view_182.getUint32(at_180 + 16 + 0, false);
r.pos = pos_178 + 160;
{ const n = q.n; slots[n] = 210; slots[n + 1] = quantity_185; q.n = n + 2; }
}
cancel_173 = true;
}
{ const n = q.n; slots[n] = 185; slots[n + 1] = undefined; q.n = n + 2; }
break;
}
default: if (key_135 === "") p.refuse(5, 4, "the choiceDispatchKey is empty");
{ p.fail(r, 25, 4, String(key_135)); return false; }
}
body_126 = true;
}
if (r.position !== limit_134) { let skipped_186;
if ((skipped_186 = r.skipTo(limit_134)) === (-2)) do yield; while ((skipped_186 = r.skipTo(limit_134)) === (-2));
if (skipped_186 < 0) { p.fail(r, 26, 4, limit_134 - r.position, bits_128); return false; } }
r.setLimit(outerLimit_133);
{ const n = q.n; slots[n] = 33; slots[n + 1] = undefined; q.n = n + 2; }
}
message_15 = true;
}
{ const n = q.n; slots[n] = 9; slots[n + 1] = undefined; q.n = n + 2; }
return message_15;
}
return { "sites": sites_105, "arrayDepth": 1, "textEncoding": undefined, "run": function* parse(p, repeat) {
const r = p.data;
const q = p.events, marks = p.marks, variables = p.variables, index = p.index, slots = q.slots;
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
if (r.pos + 423 > r.end && r.mayGrow()) {
if ((message_15 = yield* parse_message_16(p, r)) === false) { message_15 = undefined; break attempt_13; }
} else {
const message_kept_17 = { kept0: undefined, kept1: undefined };
{ const n = q.n; slots[n] = 8; slots[n + 1] = undefined; q.n = n + 2; }
{
{
const pos_22 = r.pos, left_23 = r.end - pos_22, at_24 = pos_22 >>> 3, bytes_25 = r.bytes, view_26 = r.view;
if (left_23 < 16) { r.pos = pos_22 + 0; { p.fail(r, 1, 2, 16); break attempt_13; } }
let length_27;
length_27 = view_26.getUint16(at_24 + 0 + 0, false);
r.pos = pos_22 + 16;
message_kept_17.kept1 = length_27;
{ const n = q.n; slots[n] = 18; slots[n + 1] = length_27; q.n = n + 2; }
}
{
marks.discriminate();
}
{
const pos_31 = r.pos, left_32 = r.end - pos_31, at_33 = pos_31 >>> 3, bytes_34 = r.bytes, view_35 = r.view;
if (left_32 < 8) { r.pos = pos_31 + 0; { p.fail(r, 2, 3, 8); break attempt_13; } }
let type_36;
type_36 = String.fromCharCode(table_39[bytes_34[at_33 + 0]]);
if (table_39[bytes_34[at_33 + 0]] === 0xfffd) p.replaced(r, 3, 8, text_38.coding, true);
r.pos = pos_31 + 8;
message_kept_17.kept0 = type_36;
{ const n = q.n; slots[n] = 26; slots[n + 1] = type_36; q.n = n + 2; }
}
{
let body_40;
let length_41;
try { length_41 = ((message_kept_17.kept1 ?? rt.retained.valueless(message_kept_17.kept1, "length", undefined))); } catch (error) { p.fault(r, 3, 4, error); break attempt_13; }
const bits_42 = length_41 * 8;
{ const n = q.n; slots[n] = 32; slots[n + 1] = undefined; q.n = n + 2; }
const outerLimit_47 = r.limit, limit_48 = r.position + bits_42;
if (limit_48 > outerLimit_47) { p.fail(r, 4, 4); break attempt_13; }
r.setLimit(limit_48);
{
let key_49;
try { key_49 = ((message_kept_17.kept0 ?? rt.retained.valueless(message_kept_17.kept0, "type", undefined))); } catch (error) { p.fault(r, 5, 4, error); break attempt_13; }
switch (key_49) {
case "O": {
let order_51;
{ const n = q.n; slots[n] = 40; slots[n + 1] = undefined; q.n = n + 2; }
{
{
const pos_56 = r.pos, left_57 = r.end - pos_56, at_58 = pos_56 >>> 3, bytes_59 = r.bytes, view_60 = r.view;
if (left_57 < 64) { r.pos = pos_56 + 0; { p.fail(r, 6, 6, 64); break attempt_13; } }
let time_61;
time_61 = (Number.isNaN(double64_62[0] = view_60.getFloat64(at_58 + 0, false)) ? view_60.getBigUint64(at_58 + 0, false) : unsigned64_63[0]);
r.pos = pos_56 + 64;
{ const n = q.n; slots[n] = 50; slots[n + 1] = time_61; q.n = n + 2; }
if (left_57 < 128) { r.pos = pos_56 + 64; { p.fail(r, 7, 7, 64); break attempt_13; } }
let orderId_64;
orderId_64 = (Number.isNaN(double64_62[0] = view_60.getFloat64(at_58 + 8, false)) ? view_60.getBigUint64(at_58 + 8, false) : unsigned64_63[0]);
r.pos = pos_56 + 128;
{ const n = q.n; slots[n] = 58; slots[n + 1] = orderId_64; q.n = n + 2; }
if (left_57 < 176) { r.pos = pos_56 + 128; { p.fail(r, 8, 8, 48); break attempt_13; } }
r.pos = pos_56 + 128;
let symbol_65;
symbol_65 = strings_67.at(r, view_60, at_58 + 16);
if (r.hasReplaced && symbol_65.includes("\ufffd")) p.replaced(r, 8, 48, text_66.coding, true);
r.pos = pos_56 + 176;
{ const n = q.n; slots[n] = 66; slots[n + 1] = symbol_65; q.n = n + 2; }
if (left_57 < 177) { r.pos = pos_56 + 176; { p.fail(r, 9, 9, 1); break attempt_13; } }
let side_68;
side_68 = (view_60.getUint32(at_58 + 22) << 0) >>> 31;
r.pos = pos_56 + 177;
{ const n = q.n; slots[n] = 74; slots[n + 1] = side_68; q.n = n + 2; }
if (left_57 < 180) { r.pos = pos_56 + 177; { p.fail(r, 10, 10, 3); break attempt_13; } }
let timeInForce_69;
timeInForce_69 = (view_60.getUint32(at_58 + 22) << 1) >>> 29;
r.pos = pos_56 + 180;
{ const n = q.n; slots[n] = 82; slots[n + 1] = timeInForce_69; q.n = n + 2; }
if (left_57 < 184) { r.pos = pos_56 + 180; { p.fail(r, 11, 11, 4); break attempt_13; } }
let venue_70;
venue_70 = (view_60.getUint32(at_58 + 22) << 4) >>> 28;
r.pos = pos_56 + 184;
{ const n = q.n; slots[n] = 90; slots[n + 1] = venue_70; q.n = n + 2; }
if (left_57 < 216) { r.pos = pos_56 + 184; { p.fail(r, 12, 12, 32); break attempt_13; } }
let quantity_71;
quantity_71 = view_60.getUint32(at_58 + 23 + 0, false);
r.pos = pos_56 + 216;
{ const n = q.n; slots[n] = 98; slots[n + 1] = quantity_71; q.n = n + 2; }
if (left_57 < 248) { r.pos = pos_56 + 216; { p.fail(r, 13, 13, 32); break attempt_13; } }
let price_72;
price_72 = view_60.getInt32(at_58 + 27 + 0, false);
r.pos = pos_56 + 248;
{ const n = q.n; slots[n] = 106; slots[n + 1] = price_72; q.n = n + 2; }
}
order_51 = true;
}
{ const n = q.n; slots[n] = 41; slots[n + 1] = undefined; q.n = n + 2; }
break;
}
case "T": {
let trade_73;
{ const n = q.n; slots[n] = 112; slots[n + 1] = undefined; q.n = n + 2; }
{
{
const pos_78 = r.pos, left_79 = r.end - pos_78, at_80 = pos_78 >>> 3, bytes_81 = r.bytes, view_82 = r.view;
if (left_79 < 64) { r.pos = pos_78 + 0; { p.fail(r, 14, 15, 64); break attempt_13; } }
let time_83;
time_83 = (Number.isNaN(double64_62[0] = view_82.getFloat64(at_80 + 0, false)) ? view_82.getBigUint64(at_80 + 0, false) : unsigned64_63[0]);
r.pos = pos_78 + 64;
{ const n = q.n; slots[n] = 122; slots[n + 1] = time_83; q.n = n + 2; }
if (left_79 < 128) { r.pos = pos_78 + 64; { p.fail(r, 15, 16, 64); break attempt_13; } }
let orderId_84;
orderId_84 = (Number.isNaN(double64_62[0] = view_82.getFloat64(at_80 + 8, false)) ? view_82.getBigUint64(at_80 + 8, false) : unsigned64_63[0]);
r.pos = pos_78 + 128;
{ const n = q.n; slots[n] = 130; slots[n + 1] = orderId_84; q.n = n + 2; }
if (left_79 < 176) { r.pos = pos_78 + 128; { p.fail(r, 16, 17, 48); break attempt_13; } }
r.pos = pos_78 + 128;
let symbol_85;
symbol_85 = strings_67.at(r, view_82, at_80 + 16);
if (r.hasReplaced && symbol_85.includes("\ufffd")) p.replaced(r, 17, 48, text_66.coding, true);
r.pos = pos_78 + 176;
{ const n = q.n; slots[n] = 138; slots[n + 1] = symbol_85; q.n = n + 2; }
if (left_79 < 180) { r.pos = pos_78 + 176; { p.fail(r, 17, 18, 4); break attempt_13; } }
let condition_86;
condition_86 = (view_82.getUint32(at_80 + 22) << 0) >>> 28;
r.pos = pos_78 + 180;
{ const n = q.n; slots[n] = 146; slots[n + 1] = condition_86; q.n = n + 2; }
if (left_79 < 184) { r.pos = pos_78 + 180; { p.fail(r, 18, 19, 4); break attempt_13; } }
let venue_87;
venue_87 = (view_82.getUint32(at_80 + 22) << 4) >>> 28;
r.pos = pos_78 + 184;
{ const n = q.n; slots[n] = 154; slots[n + 1] = venue_87; q.n = n + 2; }
if (left_79 < 216) { r.pos = pos_78 + 184; { p.fail(r, 19, 20, 32); break attempt_13; } }
let quantity_88;
quantity_88 = view_82.getUint32(at_80 + 23 + 0, false);
r.pos = pos_78 + 216;
{ const n = q.n; slots[n] = 162; slots[n + 1] = quantity_88; q.n = n + 2; }
if (left_79 < 248) { r.pos = pos_78 + 216; { p.fail(r, 20, 21, 32); break attempt_13; } }
let price_89;
price_89 = view_82.getInt32(at_80 + 27 + 0, false);
r.pos = pos_78 + 248;
{ const n = q.n; slots[n] = 170; slots[n + 1] = price_89; q.n = n + 2; }
if (left_79 < 280) { r.pos = pos_78 + 248; { p.fail(r, 21, 22, 32); break attempt_13; } }
let tradeId_90;
tradeId_90 = view_82.getUint32(at_80 + 31 + 0, false);
r.pos = pos_78 + 280;
{ const n = q.n; slots[n] = 178; slots[n + 1] = tradeId_90; q.n = n + 2; }
}
trade_73 = true;
}
{ const n = q.n; slots[n] = 113; slots[n + 1] = undefined; q.n = n + 2; }
break;
}
case "C": {
let cancel_91;
{ const n = q.n; slots[n] = 184; slots[n + 1] = undefined; q.n = n + 2; }
{
{
const pos_96 = r.pos, left_97 = r.end - pos_96, at_98 = pos_96 >>> 3, bytes_99 = r.bytes, view_100 = r.view;
if (left_97 < 64) { r.pos = pos_96 + 0; { p.fail(r, 22, 24, 64); break attempt_13; } }
let time_101;
time_101 = (Number.isNaN(double64_62[0] = view_100.getFloat64(at_98 + 0, false)) ? view_100.getBigUint64(at_98 + 0, false) : unsigned64_63[0]);
r.pos = pos_96 + 64;
{ const n = q.n; slots[n] = 194; slots[n + 1] = time_101; q.n = n + 2; }
if (left_97 < 128) { r.pos = pos_96 + 64; { p.fail(r, 23, 25, 64); break attempt_13; } }
let orderId_102;
orderId_102 = (Number.isNaN(double64_62[0] = view_100.getFloat64(at_98 + 8, false)) ? view_100.getBigUint64(at_98 + 8, false) : unsigned64_63[0]);
r.pos = pos_96 + 128;
{ const n = q.n; slots[n] = 202; slots[n + 1] = orderId_102; q.n = n + 2; }
if (left_97 < 160) { r.pos = pos_96 + 128; { p.fail(r, 24, 26, 32); break attempt_13; } }
let quantity_103;
quantity_103 = view_100.getUint32(at_98 + 16 + 0, false);
r.pos = pos_96 + 160;
{ const n = q.n; slots[n] = 210; slots[n + 1] = quantity_103; q.n = n + 2; }
}
cancel_91 = true;
}
{ const n = q.n; slots[n] = 185; slots[n + 1] = undefined; q.n = n + 2; }
break;
}
default: if (key_49 === "") p.refuse(5, 4, "the choiceDispatchKey is empty");
{ p.fail(r, 25, 4, String(key_49)); break attempt_13; }
}
body_40 = true;
}
if (r.position !== limit_48) { let skipped_104;
if ((skipped_104 = r.skipTo(limit_48)) === (-2)) do yield; while ((skipped_104 = r.skipTo(limit_48)) === (-2));
if (skipped_104 < 0) { p.fail(r, 26, 4, limit_48 - r.position, bits_42); break attempt_13; } }
r.setLimit(outerLimit_47);
{ const n = q.n; slots[n] = 33; slots[n + 1] = undefined; q.n = n + 2; }
}
message_15 = true;
}
{ const n = q.n; slots[n] = 9; slots[n + 1] = undefined; q.n = n + 2; }
}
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
const fn = rt.fn;
const sites_136 = [["LEFT_OVER_DATA", "data is left over", "feed.dfdl.xsd", 19], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 30], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 40], ["EXPRESSION_FAILED", "", "feed.dfdl.xsd", 41], ["INVALID_LENGTH", "its length goes past the end of what encloses it", "feed.dfdl.xsd", 41], ["EXPRESSION_FAILED", "", "feed.dfdl.xsd", 44], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 57], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 58], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 59], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 61], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 62], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 63], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 64], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 65], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 71], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 72], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 73], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 74], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 75], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 76], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 77], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 78], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 84], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 85], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 86], ["NO_MATCHING_BRANCH", "no branch of the choice has the key", "feed.dfdl.xsd", 44], ["UNEXPECTED_END", "the element's length", "feed.dfdl.xsd", 41], ["EXPRESSION_FAILED", "an occurrence of message", "feed.dfdl.xsd", 22]];
const run_32 = [[1, 1, 16]];
const run_45 = [[2, 2, 8]];
const coding_42 = rt.factories.coding({ "encoding": "US-ASCII", "utf16Width": "fixed", "encodingErrorPolicy": "replace", "bitOrder": "mostSignificantBitFirst", "aligned": true }, plugIns);
const text_43 = rt.factories.text({ "coding": coding_42 }, plugIns);
const table_44 = text_43.coding.charset.table;
const run_90 = [[6, 1, 64], [7, 2, 128], [8, 3, 176], [9, 4, 177], [10, 5, 180], [11, 6, 184], [12, 7, 216], [13, 8, 248]];
const double64_79 = rt.bits.double64;
const unsigned64_80 = rt.bits.unsigned64;
const text_83 = rt.factories.text({ "coding": coding_42, "padCharacter": "%SP;", "justification": "left", "numeric": false }, plugIns);
const strings_84 = new rt.ShortStrings(text_83, 6);
const run_117 = [[14, 1, 64], [15, 2, 128], [16, 3, 176], [17, 4, 180], [18, 5, 184], [19, 6, 216], [20, 7, 248], [21, 8, 280]];
const run_134 = [[22, 1, 64], [23, 2, 128], [24, 3, 160]];
function* parse_message_17(p, r) {
const q = p.events, marks = p.marks, variables = p.variables, index = p.index, slots = q.slots;
let message_16;
const message_kept_137 = { kept0: undefined, kept1: undefined };
{
let length_142, type_143, body_144;
if (r.pos + 16 > r.end) { while (r.pos + 16 > r.end && r.mayGrow()) yield; if (r.pos + 16 > r.end) { p.cut(r, run_32, 1); return false; } }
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
if (r.pos + 8 > r.end) { while (r.pos + 8 > r.end && r.mayGrow()) yield; if (r.pos + 8 > r.end) { p.cut(r, run_45, 1); return false; } }
{
const pos_154 = r.pos, at_156 = pos_154 >>> 3, bytes_157 = r.bytes, view_158 = r.view;
let type_159;
type_159 = String.fromCharCode(table_44[bytes_157[at_156 + 0]]);
if (table_44[bytes_157[at_156 + 0]] === 0xfffd) p.replaced(r, 3, 8, text_43.coding, true);
r.pos = pos_154 + 8;
message_kept_137.kept0 = type_159;
type_143 = type_159;
}
{
let body_160;
let length_161;
try { length_161 = ((message_kept_137.kept1 ?? rt.retained.valueless(message_kept_137.kept1, "length", undefined))); } catch (error) { p.fault(r, 3, 4, error); return false; }
const bits_162 = length_161 * 8;
const outerLimit_167 = r.limit, limit_168 = r.position + bits_162;
if (limit_168 > outerLimit_167) { p.fail(r, 4, 4); return false; }
r.setLimit(limit_168);
{
let order_169, trade_170, cancel_171;
let key_172;
try { key_172 = ((message_kept_137.kept0 ?? rt.retained.valueless(message_kept_137.kept0, "type", undefined))); } catch (error) { p.fault(r, 5, 4, error); return false; }
switch (key_172) {
case "O": {
let order_174;
{
let time_179, orderId_180, symbol_181, side_182, timeInForce_183, venue_184, quantity_185, price_186;
if (r.pos + 248 > r.end) { while (r.pos + 248 > r.end && r.mayGrow()) yield; if (r.pos + 248 > r.end) { p.cut(r, run_90, 5); return false; } }
{
const pos_187 = r.pos, at_189 = pos_187 >>> 3, bytes_190 = r.bytes, view_191 = r.view;
let time_192;
time_192 = (Number.isNaN(double64_79[0] = view_191.getFloat64(at_189 + 0, false)) ? view_191.getBigUint64(at_189 + 0, false) : unsigned64_80[0]);
time_179 = time_192;
let orderId_193;
orderId_193 = (Number.isNaN(double64_79[0] = view_191.getFloat64(at_189 + 8, false)) ? view_191.getBigUint64(at_189 + 8, false) : unsigned64_80[0]);
orderId_180 = orderId_193;
r.pos = pos_187 + 128;
let symbol_194;
symbol_194 = strings_84.at(r, view_191, at_189 + 16);
if (r.hasReplaced && symbol_194.includes("\ufffd")) p.replaced(r, 8, 48, text_83.coding, true);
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
if (r.pos + 280 > r.end) { while (r.pos + 280 > r.end && r.mayGrow()) yield; if (r.pos + 280 > r.end) { p.cut(r, run_117, 14); return false; } }
{
const pos_213 = r.pos, at_215 = pos_213 >>> 3, bytes_216 = r.bytes, view_217 = r.view;
let time_218;
time_218 = (Number.isNaN(double64_79[0] = view_217.getFloat64(at_215 + 0, false)) ? view_217.getBigUint64(at_215 + 0, false) : unsigned64_80[0]);
time_205 = time_218;
let orderId_219;
orderId_219 = (Number.isNaN(double64_79[0] = view_217.getFloat64(at_215 + 8, false)) ? view_217.getBigUint64(at_215 + 8, false) : unsigned64_80[0]);
orderId_206 = orderId_219;
r.pos = pos_213 + 128;
let symbol_220;
symbol_220 = strings_84.at(r, view_217, at_215 + 16);
if (r.hasReplaced && symbol_220.includes("\ufffd")) p.replaced(r, 17, 48, text_83.coding, true);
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
if (r.pos + 160 > r.end) { while (r.pos + 160 > r.end && r.mayGrow()) yield; if (r.pos + 160 > r.end) { p.cut(r, run_134, 23); return false; } }
{
const pos_234 = r.pos, at_236 = pos_234 >>> 3, bytes_237 = r.bytes, view_238 = r.view;
let time_239;
time_239 = (Number.isNaN(double64_79[0] = view_238.getFloat64(at_236 + 0, false)) ? view_238.getBigUint64(at_236 + 0, false) : unsigned64_80[0]);
time_231 = time_239;
let orderId_240;
orderId_240 = (Number.isNaN(double64_79[0] = view_238.getFloat64(at_236 + 8, false)) ? view_238.getBigUint64(at_236 + 8, false) : unsigned64_80[0]);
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
default: if (key_172 === "") p.refuse(5, 4, "the choiceDispatchKey is empty");
{ p.fail(r, 25, 4, String(key_172)); return false; }
}
body_160 = order_169 !== undefined ? ({ "order": order_169 }) : trade_170 !== undefined ? ({ "trade": trade_170 }) : { "cancel": cancel_171 };
}
if (r.position !== limit_168) { let skipped_242;
if ((skipped_242 = r.skipTo(limit_168)) === (-2)) do yield; while ((skipped_242 = r.skipTo(limit_168)) === (-2));
if (skipped_242 < 0) { p.fail(r, 26, 4, limit_168 - r.position, bits_162); return false; } }
r.setLimit(outerLimit_167);
body_144 = body_160;
}
message_16 = { "length": length_142, "type": type_143, "body": body_144 };
}
return message_16;
}
return { "sites": sites_136, "arrayDepth": 1, "textEncoding": undefined, "run": function* parse(p) {
const r = p.data;
const q = p.events, marks = p.marks, variables = p.variables, index = p.index, slots = q.slots;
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
if (r.pos + 423 > r.end && r.mayGrow()) {
if ((message_16 = yield* parse_message_17(p, r)) === false) { message_16 = undefined; break attempt_14; }
} else {
const message_kept_18 = { kept0: undefined, kept1: undefined };
{
let length_23, type_24, body_25;
 if (r.pos + 16 > r.end) { p.cut(r, run_32, 1); break attempt_14; }
{
const pos_26 = r.pos, at_28 = pos_26 >>> 3, bytes_29 = r.bytes, view_30 = r.view;
let length_31;
length_31 = view_30.getUint16(at_28 + 0 + 0, false);
r.pos = pos_26 + 16;
message_kept_18.kept1 = length_31;
length_23 = length_31;
}
{
marks.discriminate();
}
 if (r.pos + 8 > r.end) { p.cut(r, run_45, 1); break attempt_14; }
{
const pos_36 = r.pos, at_38 = pos_36 >>> 3, bytes_39 = r.bytes, view_40 = r.view;
let type_41;
type_41 = String.fromCharCode(table_44[bytes_39[at_38 + 0]]);
if (table_44[bytes_39[at_38 + 0]] === 0xfffd) p.replaced(r, 3, 8, text_43.coding, true);
r.pos = pos_36 + 8;
message_kept_18.kept0 = type_41;
type_24 = type_41;
}
{
let body_46;
let length_47;
try { length_47 = ((message_kept_18.kept1 ?? rt.retained.valueless(message_kept_18.kept1, "length", undefined))); } catch (error) { p.fault(r, 3, 4, error); break attempt_14; }
const bits_48 = length_47 * 8;
const outerLimit_53 = r.limit, limit_54 = r.position + bits_48;
if (limit_54 > outerLimit_53) { p.fail(r, 4, 4); break attempt_14; }
r.setLimit(limit_54);
{
let order_55, trade_56, cancel_57;
let key_58;
try { key_58 = ((message_kept_18.kept0 ?? rt.retained.valueless(message_kept_18.kept0, "type", undefined))); } catch (error) { p.fault(r, 5, 4, error); break attempt_14; }
switch (key_58) {
case "O": {
let order_60;
{
let time_65, orderId_66, symbol_67, side_68, timeInForce_69, venue_70, quantity_71, price_72;
 if (r.pos + 248 > r.end) { p.cut(r, run_90, 5); break attempt_14; }
{
const pos_73 = r.pos, at_75 = pos_73 >>> 3, bytes_76 = r.bytes, view_77 = r.view;
let time_78;
time_78 = (Number.isNaN(double64_79[0] = view_77.getFloat64(at_75 + 0, false)) ? view_77.getBigUint64(at_75 + 0, false) : unsigned64_80[0]);
time_65 = time_78;
let orderId_81;
orderId_81 = (Number.isNaN(double64_79[0] = view_77.getFloat64(at_75 + 8, false)) ? view_77.getBigUint64(at_75 + 8, false) : unsigned64_80[0]);
orderId_66 = orderId_81;
r.pos = pos_73 + 128;
let symbol_82;
symbol_82 = strings_84.at(r, view_77, at_75 + 16);
if (r.hasReplaced && symbol_82.includes("\ufffd")) p.replaced(r, 8, 48, text_83.coding, true);
symbol_67 = symbol_82;
let side_85;
side_85 = (view_77.getUint32(at_75 + 22) << 0) >>> 31;
side_68 = side_85;
let timeInForce_86;
timeInForce_86 = (view_77.getUint32(at_75 + 22) << 1) >>> 29;
timeInForce_69 = timeInForce_86;
let venue_87;
venue_87 = (view_77.getUint32(at_75 + 22) << 4) >>> 28;
venue_70 = venue_87;
let quantity_88;
quantity_88 = view_77.getUint32(at_75 + 23 + 0, false);
quantity_71 = quantity_88;
let price_89;
price_89 = view_77.getInt32(at_75 + 27 + 0, false);
r.pos = pos_73 + 248;
price_72 = price_89;
}
order_60 = { "time": time_65, "orderId": orderId_66, "symbol": symbol_67, "side": side_68, "timeInForce": timeInForce_69, "venue": venue_70, "quantity": quantity_71, "price": price_72 };
}
order_55 = order_60;
break;
}
case "T": {
let trade_91;
{
let time_96, orderId_97, symbol_98, condition_99, venue_100, quantity_101, price_102, tradeId_103;
 if (r.pos + 280 > r.end) { p.cut(r, run_117, 14); break attempt_14; }
{
const pos_104 = r.pos, at_106 = pos_104 >>> 3, bytes_107 = r.bytes, view_108 = r.view;
let time_109;
time_109 = (Number.isNaN(double64_79[0] = view_108.getFloat64(at_106 + 0, false)) ? view_108.getBigUint64(at_106 + 0, false) : unsigned64_80[0]);
time_96 = time_109;
let orderId_110;
orderId_110 = (Number.isNaN(double64_79[0] = view_108.getFloat64(at_106 + 8, false)) ? view_108.getBigUint64(at_106 + 8, false) : unsigned64_80[0]);
orderId_97 = orderId_110;
r.pos = pos_104 + 128;
let symbol_111;
symbol_111 = strings_84.at(r, view_108, at_106 + 16);
if (r.hasReplaced && symbol_111.includes("\ufffd")) p.replaced(r, 17, 48, text_83.coding, true);
symbol_98 = symbol_111;
let condition_112;
condition_112 = (view_108.getUint32(at_106 + 22) << 0) >>> 28;
condition_99 = condition_112;
let venue_113;
venue_113 = (view_108.getUint32(at_106 + 22) << 4) >>> 28;
venue_100 = venue_113;
let quantity_114;
quantity_114 = view_108.getUint32(at_106 + 23 + 0, false);
quantity_101 = quantity_114;
let price_115;
price_115 = view_108.getInt32(at_106 + 27 + 0, false);
price_102 = price_115;
let tradeId_116;
tradeId_116 = view_108.getUint32(at_106 + 31 + 0, false);
r.pos = pos_104 + 280;
tradeId_103 = tradeId_116;
}
trade_91 = { "time": time_96, "orderId": orderId_97, "symbol": symbol_98, "condition": condition_99, "venue": venue_100, "quantity": quantity_101, "price": price_102, "tradeId": tradeId_103 };
}
trade_56 = trade_91;
break;
}
case "C": {
let cancel_118;
{
let time_123, orderId_124, quantity_125;
 if (r.pos + 160 > r.end) { p.cut(r, run_134, 23); break attempt_14; }
{
const pos_126 = r.pos, at_128 = pos_126 >>> 3, bytes_129 = r.bytes, view_130 = r.view;
let time_131;
time_131 = (Number.isNaN(double64_79[0] = view_130.getFloat64(at_128 + 0, false)) ? view_130.getBigUint64(at_128 + 0, false) : unsigned64_80[0]);
time_123 = time_131;
let orderId_132;
orderId_132 = (Number.isNaN(double64_79[0] = view_130.getFloat64(at_128 + 8, false)) ? view_130.getBigUint64(at_128 + 8, false) : unsigned64_80[0]);
orderId_124 = orderId_132;
let quantity_133;
quantity_133 = view_130.getUint32(at_128 + 16 + 0, false);
r.pos = pos_126 + 160;
quantity_125 = quantity_133;
}
cancel_118 = { "time": time_123, "orderId": orderId_124, "quantity": quantity_125 };
}
cancel_57 = cancel_118;
break;
}
default: if (key_58 === "") p.refuse(5, 4, "the choiceDispatchKey is empty");
{ p.fail(r, 25, 4, String(key_58)); break attempt_14; }
}
body_46 = order_55 !== undefined ? ({ "order": order_55 }) : trade_56 !== undefined ? ({ "trade": trade_56 }) : { "cancel": cancel_57 };
}
if (r.position !== limit_54) { let skipped_135;
if ((skipped_135 = r.skipTo(limit_54)) === (-2)) do yield; while ((skipped_135 = r.skipTo(limit_54)) === (-2));
if (skipped_135 < 0) { p.fail(r, 26, 4, limit_54 - r.position, bits_48); break attempt_14; } }
r.setLimit(outerLimit_53);
body_25 = body_46;
}
message_16 = { "length": length_23, "type": type_24, "body": body_25 };
}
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
const fn = rt.fn;
const sites_107 = [["LEFT_OVER_DATA", "data is left over", "feed.dfdl.xsd", 19], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 30], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 40], ["EXPRESSION_FAILED", "", "feed.dfdl.xsd", 41], ["INVALID_LENGTH", "its length goes past the end of what encloses it", "feed.dfdl.xsd", 41], ["EXPRESSION_FAILED", "", "feed.dfdl.xsd", 44], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 57], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 58], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 59], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 61], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 62], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 63], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 64], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 65], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 71], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 72], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 73], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 74], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 75], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 76], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 77], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 78], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 84], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 85], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 86], ["NO_MATCHING_BRANCH", "no branch of the choice has the key", "feed.dfdl.xsd", 44], ["UNEXPECTED_END", "the element's length", "feed.dfdl.xsd", 41], ["EXPRESSION_FAILED", "an occurrence of message", "feed.dfdl.xsd", 22], ["LEFT_OVER_DATA", "a message consumes no data, so data is left over", "feed.dfdl.xsd", 19]];
const coding_27 = rt.factories.coding({ "encoding": "US-ASCII", "utf16Width": "fixed", "encodingErrorPolicy": "replace", "bitOrder": "mostSignificantBitFirst", "aligned": true }, plugIns);
const text_28 = rt.factories.text({ "coding": coding_27 }, plugIns);
const table_29 = text_28.coding.charset.table;
const double64_48 = rt.bits.double64;
const unsigned64_49 = rt.bits.unsigned64;
const text_54 = rt.factories.text({ "coding": coding_27, "padCharacter": "%SP;", "justification": "left", "numeric": false }, plugIns);
const strings_55 = new rt.ShortStrings(text_54, 6);
return { "sites": sites_107, "arrayDepth": 1, "textEncoding": undefined, "run": function* parse(p, repeat) {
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
const fn = rt.fn;
const sites_119 = [["LEFT_OVER_DATA", "data is left over", "feed.dfdl.xsd", 19], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 30], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 40], ["EXPRESSION_FAILED", "", "feed.dfdl.xsd", 41], ["INVALID_LENGTH", "its length goes past the end of what encloses it", "feed.dfdl.xsd", 41], ["EXPRESSION_FAILED", "", "feed.dfdl.xsd", 44], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 57], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 58], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 59], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 61], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 62], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 63], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 64], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 65], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 71], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 72], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 73], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 74], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 75], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 76], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 77], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 78], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 84], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 85], ["UNEXPECTED_END", "the element", "feed.dfdl.xsd", 86], ["NO_MATCHING_BRANCH", "no branch of the choice has the key", "feed.dfdl.xsd", 44], ["UNEXPECTED_END", "the element's length", "feed.dfdl.xsd", 41], ["EXPRESSION_FAILED", "", "feed.dfdl.xsd", 22], ["UNEXPECTED_END", "the alignment fill", "feed.dfdl.xsd", 22], ["EXPRESSION_FAILED", "an occurrence of message", "feed.dfdl.xsd", 22]];
const coding_42 = rt.factories.coding({ "encoding": "US-ASCII", "utf16Width": "fixed", "encodingErrorPolicy": "replace", "bitOrder": "mostSignificantBitFirst", "aligned": true }, plugIns);
const text_43 = rt.factories.text({ "coding": coding_42 }, plugIns);
const table_44 = text_43.coding.charset.table;
const double64_67 = rt.bits.double64;
const unsigned64_68 = rt.bits.unsigned64;
const text_71 = rt.factories.text({ "coding": coding_42, "padCharacter": "%SP;", "justification": "left", "numeric": false }, plugIns);
const strings_72 = new rt.ShortStrings(text_71, 6);
const scope_0 = rt.Scope.empty;
function* parse_message_118(p, r, scope, id, depth, message_kept_112) {
const q = p.events, marks = p.marks, variables = p.variables, index = p.index, slots = q.slots;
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
return { "sites": sites_119, "arrayDepth": 1, "textEncoding": undefined, "run": function* parse(p) {
const r = p.data;
const q = p.events, marks = p.marks, variables = p.variables, index = p.index, slots = q.slots;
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
const follows_20 = function* (isDue) {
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
if (!(yield* p.recovery.reject(r, { "site": 27, "id": 1, "hold": hold_17, "start": start_10, "at": at_16, "doubted": false && marks.isUncertain(mark_12 >= 0 ? mark_12 : hold_17), "absent": mark_12 >= 0 && !marks.isResolved(mark_12) ? undefined : undefined, "follows": mark_12 >= 0 && !marks.isResolved(mark_12) ? () => follows_20(undefined) : undefined, "skips": [{ "scans": false, "probe": function* () {
try {
let value_110;
const message_kept_112 = { kept0: undefined, kept1: undefined };
const skip_113 = -r.pos & 7;
if (r.pos + skip_113 > r.end) do { if (p.lacks(r, 28, 1, skip_113)) return false; yield; } while (r.pos + skip_113 > r.end);
r.pos += skip_113;
if ((value_110 = yield* parse_message_118(p, r, scope_0, 1, 1, message_kept_112)) === false) { value_110 = undefined; return false; }
return true;
} finally {  }
} }] }))) break attempt_13;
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
const int64_43 = rt.unparse.binary.int64;
const textWriter_46 = rt.factories.textWriter({ "coding": coding_31, "units": "bytes", "padding": { "character": "%SP;", "justification": "left", "minLength": 0 } }, plugIns);
const integer_49 = rt.unparse.binary.integer;
const computed_71 = { "bits": 16, "compute": (u, message_children_9, length_70) => {
let length_69;
length_69 = u.unlessBlocked(1, fn.inRange, (length_26(u, child_25(u, message_children_9.slot0, undefined), "body", "valueLength", "bytes")), 0, 65535, "xs:unsignedShort");
if (u.blocker !== undefined) return;
length_70.give(u, length_69);
return length_69;
}, "write": (tape, length_69) => { tape.int16(length_69, false); } };
const computed_102 = { "bits": 16, "compute": (u, message_children_9, length_101) => {
let length_100;
length_100 = u.unlessBlocked(1, fn.inRange, (length_26(u, child_25(u, message_children_9.slot0, undefined), "body", "valueLength", "bytes")), 0, 65535, "xs:unsignedShort");
if (u.blocker !== undefined) return;
length_101.give(u, length_100);
return length_100;
}, "write": (tape, length_100) => { tape.int16(length_100, false); } };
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
u.enter(present_18);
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
textWriter_32.write(t, type_30, 1, fill_3, undefined);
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
let branch_39;
if (q.name === "order" && (q.namespace === "" || q.namespace === undefined)) branch_39 = 0; else
if (q.name === "trade" && (q.namespace === "" || q.namespace === undefined)) branch_39 = 1; else
if (q.name === "cancel" && (q.namespace === "" || q.namespace === undefined)) branch_39 = 2; else u.noBranch(["order", "trade", "cancel"]);
switch (branch_39) {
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
const time_41 = typeof q.value === "bigint" && q.value >= 0n && q.value <= 18446744073709551615n ? q.value : u.bigIntegerLeaf("unsignedLong");
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
int64_43(t, time_41, false);
q.shift();
}
{
u.site = 17;
q.seenLine = q.line;
if (!(q.name === "orderId" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const orderId_44 = typeof q.value === "bigint" && q.value >= 0n && q.value <= 18446744073709551615n ? q.value : u.bigIntegerLeaf("unsignedLong");
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
int64_43(t, orderId_44, false);
q.shift();
}
{
u.site = 18;
q.seenLine = q.line;
if (!(q.name === "symbol" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const symbol_45 = typeof q.value === "string" ? q.value : u.leaf("string");
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
textWriter_46.write(t, symbol_45, 6, fill_3, undefined);
q.shift();
}
{
u.site = 19;
q.seenLine = q.line;
if (!(q.name === "side" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const side_47 = Number.isInteger(q.value) && q.value >= 0 && q.value <= 255 ? q.value : u.integerLeaf("unsignedByte", 255);
integer_49(t, side_47, 1, false, false);
q.shift();
}
{
u.site = 20;
q.seenLine = q.line;
if (!(q.name === "timeInForce" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const timeInForce_50 = Number.isInteger(q.value) && q.value >= 0 && q.value <= 255 ? q.value : u.integerLeaf("unsignedByte", 255);
integer_49(t, timeInForce_50, 3, false, false);
q.shift();
}
{
u.site = 21;
q.seenLine = q.line;
if (!(q.name === "venue" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const venue_51 = Number.isInteger(q.value) && q.value >= 0 && q.value <= 255 ? q.value : u.integerLeaf("unsignedByte", 255);
integer_49(t, venue_51, 4, false, false);
q.shift();
}
{
u.site = 22;
q.seenLine = q.line;
if (!(q.name === "quantity" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const quantity_52 = Number.isInteger(q.value) && q.value >= 0 && q.value <= 4294967295 ? q.value : u.integerLeaf("unsignedInt", 4294967295);
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
t.int32(quantity_52, false);
q.shift();
}
{
u.site = 23;
q.seenLine = q.line;
if (!(q.name === "price" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const price_54 = Number.isInteger(q.value) && q.value >= (-2147483648) && q.value <= 2147483647 ? q.value : u.integerLeaf("int", 2147483647);
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
t.int32(price_54, false);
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
const time_56 = typeof q.value === "bigint" && q.value >= 0n && q.value <= 18446744073709551615n ? q.value : u.bigIntegerLeaf("unsignedLong");
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
int64_43(t, time_56, false);
q.shift();
}
{
u.site = 28;
q.seenLine = q.line;
if (!(q.name === "orderId" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const orderId_57 = typeof q.value === "bigint" && q.value >= 0n && q.value <= 18446744073709551615n ? q.value : u.bigIntegerLeaf("unsignedLong");
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
int64_43(t, orderId_57, false);
q.shift();
}
{
u.site = 29;
q.seenLine = q.line;
if (!(q.name === "symbol" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const symbol_58 = typeof q.value === "string" ? q.value : u.leaf("string");
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
textWriter_46.write(t, symbol_58, 6, fill_3, undefined);
q.shift();
}
{
u.site = 30;
q.seenLine = q.line;
if (!(q.name === "condition" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const condition_59 = Number.isInteger(q.value) && q.value >= 0 && q.value <= 255 ? q.value : u.integerLeaf("unsignedByte", 255);
integer_49(t, condition_59, 4, false, false);
q.shift();
}
{
u.site = 31;
q.seenLine = q.line;
if (!(q.name === "venue" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const venue_60 = Number.isInteger(q.value) && q.value >= 0 && q.value <= 255 ? q.value : u.integerLeaf("unsignedByte", 255);
integer_49(t, venue_60, 4, false, false);
q.shift();
}
{
u.site = 32;
q.seenLine = q.line;
if (!(q.name === "quantity" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const quantity_61 = Number.isInteger(q.value) && q.value >= 0 && q.value <= 4294967295 ? q.value : u.integerLeaf("unsignedInt", 4294967295);
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
t.int32(quantity_61, false);
q.shift();
}
{
u.site = 33;
q.seenLine = q.line;
if (!(q.name === "price" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const price_62 = Number.isInteger(q.value) && q.value >= (-2147483648) && q.value <= 2147483647 ? q.value : u.integerLeaf("int", 2147483647);
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
t.int32(price_62, false);
q.shift();
}
{
u.site = 34;
q.seenLine = q.line;
if (!(q.name === "tradeId" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const tradeId_63 = Number.isInteger(q.value) && q.value >= 0 && q.value <= 4294967295 ? q.value : u.integerLeaf("unsignedInt", 4294967295);
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
t.int32(tradeId_63, false);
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
const time_65 = typeof q.value === "bigint" && q.value >= 0n && q.value <= 18446744073709551615n ? q.value : u.bigIntegerLeaf("unsignedLong");
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
int64_43(t, time_65, false);
q.shift();
}
{
u.site = 39;
q.seenLine = q.line;
if (!(q.name === "orderId" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const orderId_66 = typeof q.value === "bigint" && q.value >= 0n && q.value <= 18446744073709551615n ? q.value : u.bigIntegerLeaf("unsignedLong");
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
int64_43(t, orderId_66, false);
q.shift();
}
{
u.site = 40;
q.seenLine = q.line;
if (!(q.name === "quantity" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const quantity_67 = Number.isInteger(q.value) && q.value >= 0 && q.value <= 4294967295 ? q.value : u.integerLeaf("unsignedInt", 4294967295);
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
t.int32(quantity_67, false);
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
textWriter_32.write(t, type_72, 1, fill_3, undefined);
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
let branch_76;
if (q.name === "order" && (q.namespace === "" || q.namespace === undefined)) branch_76 = 0; else
if (q.name === "trade" && (q.namespace === "" || q.namespace === undefined)) branch_76 = 1; else
if (q.name === "cancel" && (q.namespace === "" || q.namespace === undefined)) branch_76 = 2; else u.noBranch(["order", "trade", "cancel"]);
switch (branch_76) {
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
const time_78 = typeof q.value === "bigint" && q.value >= 0n && q.value <= 18446744073709551615n ? q.value : u.bigIntegerLeaf("unsignedLong");
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
int64_43(t, time_78, false);
q.shift();
}
{
u.site = 53;
q.seenLine = q.line;
if (!(q.name === "orderId" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const orderId_79 = typeof q.value === "bigint" && q.value >= 0n && q.value <= 18446744073709551615n ? q.value : u.bigIntegerLeaf("unsignedLong");
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
int64_43(t, orderId_79, false);
q.shift();
}
{
u.site = 54;
q.seenLine = q.line;
if (!(q.name === "symbol" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const symbol_80 = typeof q.value === "string" ? q.value : u.leaf("string");
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
textWriter_46.write(t, symbol_80, 6, fill_3, undefined);
q.shift();
}
{
u.site = 55;
q.seenLine = q.line;
if (!(q.name === "side" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const side_81 = Number.isInteger(q.value) && q.value >= 0 && q.value <= 255 ? q.value : u.integerLeaf("unsignedByte", 255);
integer_49(t, side_81, 1, false, false);
q.shift();
}
{
u.site = 56;
q.seenLine = q.line;
if (!(q.name === "timeInForce" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const timeInForce_82 = Number.isInteger(q.value) && q.value >= 0 && q.value <= 255 ? q.value : u.integerLeaf("unsignedByte", 255);
integer_49(t, timeInForce_82, 3, false, false);
q.shift();
}
{
u.site = 57;
q.seenLine = q.line;
if (!(q.name === "venue" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const venue_83 = Number.isInteger(q.value) && q.value >= 0 && q.value <= 255 ? q.value : u.integerLeaf("unsignedByte", 255);
integer_49(t, venue_83, 4, false, false);
q.shift();
}
{
u.site = 58;
q.seenLine = q.line;
if (!(q.name === "quantity" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const quantity_84 = Number.isInteger(q.value) && q.value >= 0 && q.value <= 4294967295 ? q.value : u.integerLeaf("unsignedInt", 4294967295);
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
t.int32(quantity_84, false);
q.shift();
}
{
u.site = 59;
q.seenLine = q.line;
if (!(q.name === "price" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const price_85 = Number.isInteger(q.value) && q.value >= (-2147483648) && q.value <= 2147483647 ? q.value : u.integerLeaf("int", 2147483647);
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
t.int32(price_85, false);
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
const time_87 = typeof q.value === "bigint" && q.value >= 0n && q.value <= 18446744073709551615n ? q.value : u.bigIntegerLeaf("unsignedLong");
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
int64_43(t, time_87, false);
q.shift();
}
{
u.site = 64;
q.seenLine = q.line;
if (!(q.name === "orderId" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const orderId_88 = typeof q.value === "bigint" && q.value >= 0n && q.value <= 18446744073709551615n ? q.value : u.bigIntegerLeaf("unsignedLong");
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
int64_43(t, orderId_88, false);
q.shift();
}
{
u.site = 65;
q.seenLine = q.line;
if (!(q.name === "symbol" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const symbol_89 = typeof q.value === "string" ? q.value : u.leaf("string");
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
textWriter_46.write(t, symbol_89, 6, fill_3, undefined);
q.shift();
}
{
u.site = 66;
q.seenLine = q.line;
if (!(q.name === "condition" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const condition_90 = Number.isInteger(q.value) && q.value >= 0 && q.value <= 255 ? q.value : u.integerLeaf("unsignedByte", 255);
integer_49(t, condition_90, 4, false, false);
q.shift();
}
{
u.site = 67;
q.seenLine = q.line;
if (!(q.name === "venue" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const venue_91 = Number.isInteger(q.value) && q.value >= 0 && q.value <= 255 ? q.value : u.integerLeaf("unsignedByte", 255);
integer_49(t, venue_91, 4, false, false);
q.shift();
}
{
u.site = 68;
q.seenLine = q.line;
if (!(q.name === "quantity" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const quantity_92 = Number.isInteger(q.value) && q.value >= 0 && q.value <= 4294967295 ? q.value : u.integerLeaf("unsignedInt", 4294967295);
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
t.int32(quantity_92, false);
q.shift();
}
{
u.site = 69;
q.seenLine = q.line;
if (!(q.name === "price" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const price_93 = Number.isInteger(q.value) && q.value >= (-2147483648) && q.value <= 2147483647 ? q.value : u.integerLeaf("int", 2147483647);
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
t.int32(price_93, false);
q.shift();
}
{
u.site = 70;
q.seenLine = q.line;
if (!(q.name === "tradeId" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const tradeId_94 = Number.isInteger(q.value) && q.value >= 0 && q.value <= 4294967295 ? q.value : u.integerLeaf("unsignedInt", 4294967295);
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
t.int32(tradeId_94, false);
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
const time_96 = typeof q.value === "bigint" && q.value >= 0n && q.value <= 18446744073709551615n ? q.value : u.bigIntegerLeaf("unsignedLong");
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
int64_43(t, time_96, false);
q.shift();
}
{
u.site = 75;
q.seenLine = q.line;
if (!(q.name === "orderId" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const orderId_97 = typeof q.value === "bigint" && q.value >= 0n && q.value <= 18446744073709551615n ? q.value : u.bigIntegerLeaf("unsignedLong");
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
int64_43(t, orderId_97, false);
q.shift();
}
{
u.site = 76;
q.seenLine = q.line;
if (!(q.name === "quantity" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const quantity_98 = Number.isInteger(q.value) && q.value >= 0 && q.value <= 4294967295 ? q.value : u.integerLeaf("unsignedInt", 4294967295);
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
t.int32(quantity_98, false);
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
const present_99 = q.name === "length" && (q.namespace === "" || q.namespace === undefined);
if (present_99 && q.kind !== 2) u.leaf("unsignedShort");
let length_100;
const length_101 = new Item_23("length", undefined, undefined, undefined);
message_children_9.slot1.add(u, length_101);
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
writeComputedInteger_29(out, computed_102, length_101, message_children_9, length_101, undefined);
if (present_99) q.shift();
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
const type_103 = typeof q.value === "string" ? q.value : u.leaf("string");
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
textWriter_32.write(t, type_103, 1, fill_3, undefined);
q.shift();
}
{
u.site = 83;
if (q.kind === (-1)) do yield; while (q.kind === (-1));
q.seenLine = q.line;
if (!(q.name === "body" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const body_105 = new Item_23("body", true, undefined, undefined);
body_105.valueLength = new Span_35(out, "body", undefined);
body_105.contentLength = new Span_35(out, "body", undefined);
message_children_9.slot0.add(u, body_105);
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
let whole_106 = !true || q.isWhole();
if (!whole_106 && q.wantsTurn()) { yield; whole_106 = q.isWhole(); }
u.enter(true);
const box_107 = new Box_37(out, "body", "bytes", undefined);
body_105.contentLength.open();
box_107.limit(() => (value_36(u, child_25(u, message_children_9.slot1, undefined), "length", 1)), body_105.contentLength);
body_105.valueLength.open();
if (whole_106) {
body_109(u, out, base + 3, rt.Scope.empty, undefined, message_children_9, body_105);
u.base = base;
} else {
yield* body_108(u, out, base + 3, rt.Scope.empty, undefined, message_children_9, body_105);
u.base = base;
}
u.site = 84;
if (q.kind === (-1)) do yield; while (q.kind === (-1));
q.seenLine = q.line;
if (q.kind !== 1) u.unexpected();
body_105.valueLength.close();
box_107.close(fill_3);
body_105.contentLength.close();
q.shift();
message_children_9.slot0.close(u);
}
}
}
function body_109(u, out, base, scope, box, message_children_9, body_105) {
const q = u.infoset, t = out.tape;
u.base = base;
{
u.site = 85;
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
q.seenLine = q.line;
let branch_110;
if (q.name === "order" && (q.namespace === "" || q.namespace === undefined)) branch_110 = 0; else
if (q.name === "trade" && (q.namespace === "" || q.namespace === undefined)) branch_110 = 1; else
if (q.name === "cancel" && (q.namespace === "" || q.namespace === undefined)) branch_110 = 2; else u.noBranch(["order", "trade", "cancel"]);
switch (branch_110) {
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
const time_112 = typeof q.value === "bigint" && q.value >= 0n && q.value <= 18446744073709551615n ? q.value : u.bigIntegerLeaf("unsignedLong");
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
int64_43(t, time_112, false);
q.shift();
}
{
u.site = 89;
q.seenLine = q.line;
if (!(q.name === "orderId" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const orderId_113 = typeof q.value === "bigint" && q.value >= 0n && q.value <= 18446744073709551615n ? q.value : u.bigIntegerLeaf("unsignedLong");
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
int64_43(t, orderId_113, false);
q.shift();
}
{
u.site = 90;
q.seenLine = q.line;
if (!(q.name === "symbol" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const symbol_114 = typeof q.value === "string" ? q.value : u.leaf("string");
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
textWriter_46.write(t, symbol_114, 6, fill_3, undefined);
q.shift();
}
{
u.site = 91;
q.seenLine = q.line;
if (!(q.name === "side" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const side_115 = Number.isInteger(q.value) && q.value >= 0 && q.value <= 255 ? q.value : u.integerLeaf("unsignedByte", 255);
integer_49(t, side_115, 1, false, false);
q.shift();
}
{
u.site = 92;
q.seenLine = q.line;
if (!(q.name === "timeInForce" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const timeInForce_116 = Number.isInteger(q.value) && q.value >= 0 && q.value <= 255 ? q.value : u.integerLeaf("unsignedByte", 255);
integer_49(t, timeInForce_116, 3, false, false);
q.shift();
}
{
u.site = 93;
q.seenLine = q.line;
if (!(q.name === "venue" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const venue_117 = Number.isInteger(q.value) && q.value >= 0 && q.value <= 255 ? q.value : u.integerLeaf("unsignedByte", 255);
integer_49(t, venue_117, 4, false, false);
q.shift();
}
{
u.site = 94;
q.seenLine = q.line;
if (!(q.name === "quantity" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const quantity_118 = Number.isInteger(q.value) && q.value >= 0 && q.value <= 4294967295 ? q.value : u.integerLeaf("unsignedInt", 4294967295);
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
t.int32(quantity_118, false);
q.shift();
}
{
u.site = 95;
q.seenLine = q.line;
if (!(q.name === "price" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const price_119 = Number.isInteger(q.value) && q.value >= (-2147483648) && q.value <= 2147483647 ? q.value : u.integerLeaf("int", 2147483647);
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
t.int32(price_119, false);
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
const time_121 = typeof q.value === "bigint" && q.value >= 0n && q.value <= 18446744073709551615n ? q.value : u.bigIntegerLeaf("unsignedLong");
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
int64_43(t, time_121, false);
q.shift();
}
{
u.site = 100;
q.seenLine = q.line;
if (!(q.name === "orderId" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const orderId_122 = typeof q.value === "bigint" && q.value >= 0n && q.value <= 18446744073709551615n ? q.value : u.bigIntegerLeaf("unsignedLong");
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
int64_43(t, orderId_122, false);
q.shift();
}
{
u.site = 101;
q.seenLine = q.line;
if (!(q.name === "symbol" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const symbol_123 = typeof q.value === "string" ? q.value : u.leaf("string");
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
textWriter_46.write(t, symbol_123, 6, fill_3, undefined);
q.shift();
}
{
u.site = 102;
q.seenLine = q.line;
if (!(q.name === "condition" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const condition_124 = Number.isInteger(q.value) && q.value >= 0 && q.value <= 255 ? q.value : u.integerLeaf("unsignedByte", 255);
integer_49(t, condition_124, 4, false, false);
q.shift();
}
{
u.site = 103;
q.seenLine = q.line;
if (!(q.name === "venue" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const venue_125 = Number.isInteger(q.value) && q.value >= 0 && q.value <= 255 ? q.value : u.integerLeaf("unsignedByte", 255);
integer_49(t, venue_125, 4, false, false);
q.shift();
}
{
u.site = 104;
q.seenLine = q.line;
if (!(q.name === "quantity" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const quantity_126 = Number.isInteger(q.value) && q.value >= 0 && q.value <= 4294967295 ? q.value : u.integerLeaf("unsignedInt", 4294967295);
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
t.int32(quantity_126, false);
q.shift();
}
{
u.site = 105;
q.seenLine = q.line;
if (!(q.name === "price" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const price_127 = Number.isInteger(q.value) && q.value >= (-2147483648) && q.value <= 2147483647 ? q.value : u.integerLeaf("int", 2147483647);
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
t.int32(price_127, false);
q.shift();
}
{
u.site = 106;
q.seenLine = q.line;
if (!(q.name === "tradeId" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const tradeId_128 = Number.isInteger(q.value) && q.value >= 0 && q.value <= 4294967295 ? q.value : u.integerLeaf("unsignedInt", 4294967295);
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
t.int32(tradeId_128, false);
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
const time_130 = typeof q.value === "bigint" && q.value >= 0n && q.value <= 18446744073709551615n ? q.value : u.bigIntegerLeaf("unsignedLong");
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
int64_43(t, time_130, false);
q.shift();
}
{
u.site = 111;
q.seenLine = q.line;
if (!(q.name === "orderId" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const orderId_131 = typeof q.value === "bigint" && q.value >= 0n && q.value <= 18446744073709551615n ? q.value : u.bigIntegerLeaf("unsignedLong");
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
int64_43(t, orderId_131, false);
q.shift();
}
{
u.site = 112;
q.seenLine = q.line;
if (!(q.name === "quantity" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const quantity_132 = Number.isInteger(q.value) && q.value >= 0 && q.value <= 4294967295 ? q.value : u.integerLeaf("unsignedInt", 4294967295);
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
t.int32(quantity_132, false);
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
function* body_108(u, out, base, scope, box, message_children_9, body_105) {
const q = u.infoset, t = out.tape;
u.base = base;
{
u.site = 114;
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
if (q.kind === (-1)) do yield; while (q.kind === (-1));
q.seenLine = q.line;
let branch_133;
if (q.name === "order" && (q.namespace === "" || q.namespace === undefined)) branch_133 = 0; else
if (q.name === "trade" && (q.namespace === "" || q.namespace === undefined)) branch_133 = 1; else
if (q.name === "cancel" && (q.namespace === "" || q.namespace === undefined)) branch_133 = 2; else u.noBranch(["order", "trade", "cancel"]);
switch (branch_133) {
case 0: {
{
u.site = 115;
if (q.kind === (-1)) do yield; while (q.kind === (-1));
q.seenLine = q.line;
if (!(q.name === "order" && (q.namespace === "" || q.namespace === undefined))) u.missing();
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
let whole_135 = !true || q.isWhole();
if (!whole_135 && q.wantsTurn()) { yield; whole_135 = q.isWhole(); }
u.enter(true);
if (whole_135) {
order_137(u, out, base + 1, scope, box);
u.base = base;
} else {
yield* order_136(u, out, base + 1, scope, box);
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
let whole_139 = !true || q.isWhole();
if (!whole_139 && q.wantsTurn()) { yield; whole_139 = q.isWhole(); }
u.enter(true);
if (whole_139) {
trade_141(u, out, base + 10, scope, box);
u.base = base;
} else {
yield* trade_140(u, out, base + 10, scope, box);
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
const time_143 = typeof q.value === "bigint" && q.value >= 0n && q.value <= 18446744073709551615n ? q.value : u.bigIntegerLeaf("unsignedLong");
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
int64_43(t, time_143, false);
q.shift();
}
{
u.site = 122;
if (q.kind === (-1)) do yield; while (q.kind === (-1));
q.seenLine = q.line;
if (!(q.name === "orderId" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const orderId_144 = typeof q.value === "bigint" && q.value >= 0n && q.value <= 18446744073709551615n ? q.value : u.bigIntegerLeaf("unsignedLong");
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
int64_43(t, orderId_144, false);
q.shift();
}
{
u.site = 123;
if (q.kind === (-1)) do yield; while (q.kind === (-1));
q.seenLine = q.line;
if (!(q.name === "quantity" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const quantity_145 = Number.isInteger(q.value) && q.value >= 0 && q.value <= 4294967295 ? q.value : u.integerLeaf("unsignedInt", 4294967295);
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
t.int32(quantity_145, false);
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
function order_137(u, out, base, scope, box) {
const q = u.infoset, t = out.tape;
u.base = base;
{
u.site = 125;
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
{
u.site = 126;
q.seenLine = q.line;
if (!(q.name === "time" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const time_146 = typeof q.value === "bigint" && q.value >= 0n && q.value <= 18446744073709551615n ? q.value : u.bigIntegerLeaf("unsignedLong");
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
int64_43(t, time_146, false);
q.shift();
}
{
u.site = 127;
q.seenLine = q.line;
if (!(q.name === "orderId" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const orderId_147 = typeof q.value === "bigint" && q.value >= 0n && q.value <= 18446744073709551615n ? q.value : u.bigIntegerLeaf("unsignedLong");
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
int64_43(t, orderId_147, false);
q.shift();
}
{
u.site = 128;
q.seenLine = q.line;
if (!(q.name === "symbol" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const symbol_148 = typeof q.value === "string" ? q.value : u.leaf("string");
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
textWriter_46.write(t, symbol_148, 6, fill_3, undefined);
q.shift();
}
{
u.site = 129;
q.seenLine = q.line;
if (!(q.name === "side" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const side_149 = Number.isInteger(q.value) && q.value >= 0 && q.value <= 255 ? q.value : u.integerLeaf("unsignedByte", 255);
integer_49(t, side_149, 1, false, false);
q.shift();
}
{
u.site = 130;
q.seenLine = q.line;
if (!(q.name === "timeInForce" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const timeInForce_150 = Number.isInteger(q.value) && q.value >= 0 && q.value <= 255 ? q.value : u.integerLeaf("unsignedByte", 255);
integer_49(t, timeInForce_150, 3, false, false);
q.shift();
}
{
u.site = 131;
q.seenLine = q.line;
if (!(q.name === "venue" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const venue_151 = Number.isInteger(q.value) && q.value >= 0 && q.value <= 255 ? q.value : u.integerLeaf("unsignedByte", 255);
integer_49(t, venue_151, 4, false, false);
q.shift();
}
{
u.site = 132;
q.seenLine = q.line;
if (!(q.name === "quantity" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const quantity_152 = Number.isInteger(q.value) && q.value >= 0 && q.value <= 4294967295 ? q.value : u.integerLeaf("unsignedInt", 4294967295);
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
t.int32(quantity_152, false);
q.shift();
}
{
u.site = 133;
q.seenLine = q.line;
if (!(q.name === "price" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const price_153 = Number.isInteger(q.value) && q.value >= (-2147483648) && q.value <= 2147483647 ? q.value : u.integerLeaf("int", 2147483647);
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
t.int32(price_153, false);
q.shift();
}
}
}
function* order_136(u, out, base, scope, box) {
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
const time_154 = typeof q.value === "bigint" && q.value >= 0n && q.value <= 18446744073709551615n ? q.value : u.bigIntegerLeaf("unsignedLong");
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
int64_43(t, time_154, false);
q.shift();
}
{
u.site = 136;
if (q.kind === (-1)) do yield; while (q.kind === (-1));
q.seenLine = q.line;
if (!(q.name === "orderId" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const orderId_155 = typeof q.value === "bigint" && q.value >= 0n && q.value <= 18446744073709551615n ? q.value : u.bigIntegerLeaf("unsignedLong");
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
int64_43(t, orderId_155, false);
q.shift();
}
{
u.site = 137;
if (q.kind === (-1)) do yield; while (q.kind === (-1));
q.seenLine = q.line;
if (!(q.name === "symbol" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const symbol_156 = typeof q.value === "string" ? q.value : u.leaf("string");
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
textWriter_46.write(t, symbol_156, 6, fill_3, undefined);
q.shift();
}
{
u.site = 138;
if (q.kind === (-1)) do yield; while (q.kind === (-1));
q.seenLine = q.line;
if (!(q.name === "side" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const side_157 = Number.isInteger(q.value) && q.value >= 0 && q.value <= 255 ? q.value : u.integerLeaf("unsignedByte", 255);
integer_49(t, side_157, 1, false, false);
q.shift();
}
{
u.site = 139;
if (q.kind === (-1)) do yield; while (q.kind === (-1));
q.seenLine = q.line;
if (!(q.name === "timeInForce" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const timeInForce_158 = Number.isInteger(q.value) && q.value >= 0 && q.value <= 255 ? q.value : u.integerLeaf("unsignedByte", 255);
integer_49(t, timeInForce_158, 3, false, false);
q.shift();
}
{
u.site = 140;
if (q.kind === (-1)) do yield; while (q.kind === (-1));
q.seenLine = q.line;
if (!(q.name === "venue" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const venue_159 = Number.isInteger(q.value) && q.value >= 0 && q.value <= 255 ? q.value : u.integerLeaf("unsignedByte", 255);
integer_49(t, venue_159, 4, false, false);
q.shift();
}
{
u.site = 141;
if (q.kind === (-1)) do yield; while (q.kind === (-1));
q.seenLine = q.line;
if (!(q.name === "quantity" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const quantity_160 = Number.isInteger(q.value) && q.value >= 0 && q.value <= 4294967295 ? q.value : u.integerLeaf("unsignedInt", 4294967295);
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
t.int32(quantity_160, false);
q.shift();
}
{
u.site = 142;
if (q.kind === (-1)) do yield; while (q.kind === (-1));
q.seenLine = q.line;
if (!(q.name === "price" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const price_161 = Number.isInteger(q.value) && q.value >= (-2147483648) && q.value <= 2147483647 ? q.value : u.integerLeaf("int", 2147483647);
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
t.int32(price_161, false);
q.shift();
}
}
}
function trade_141(u, out, base, scope, box) {
const q = u.infoset, t = out.tape;
u.base = base;
{
u.site = 143;
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
{
u.site = 144;
q.seenLine = q.line;
if (!(q.name === "time" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const time_162 = typeof q.value === "bigint" && q.value >= 0n && q.value <= 18446744073709551615n ? q.value : u.bigIntegerLeaf("unsignedLong");
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
int64_43(t, time_162, false);
q.shift();
}
{
u.site = 145;
q.seenLine = q.line;
if (!(q.name === "orderId" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const orderId_163 = typeof q.value === "bigint" && q.value >= 0n && q.value <= 18446744073709551615n ? q.value : u.bigIntegerLeaf("unsignedLong");
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
int64_43(t, orderId_163, false);
q.shift();
}
{
u.site = 146;
q.seenLine = q.line;
if (!(q.name === "symbol" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const symbol_164 = typeof q.value === "string" ? q.value : u.leaf("string");
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
textWriter_46.write(t, symbol_164, 6, fill_3, undefined);
q.shift();
}
{
u.site = 147;
q.seenLine = q.line;
if (!(q.name === "condition" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const condition_165 = Number.isInteger(q.value) && q.value >= 0 && q.value <= 255 ? q.value : u.integerLeaf("unsignedByte", 255);
integer_49(t, condition_165, 4, false, false);
q.shift();
}
{
u.site = 148;
q.seenLine = q.line;
if (!(q.name === "venue" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const venue_166 = Number.isInteger(q.value) && q.value >= 0 && q.value <= 255 ? q.value : u.integerLeaf("unsignedByte", 255);
integer_49(t, venue_166, 4, false, false);
q.shift();
}
{
u.site = 149;
q.seenLine = q.line;
if (!(q.name === "quantity" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const quantity_167 = Number.isInteger(q.value) && q.value >= 0 && q.value <= 4294967295 ? q.value : u.integerLeaf("unsignedInt", 4294967295);
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
t.int32(quantity_167, false);
q.shift();
}
{
u.site = 150;
q.seenLine = q.line;
if (!(q.name === "price" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const price_168 = Number.isInteger(q.value) && q.value >= (-2147483648) && q.value <= 2147483647 ? q.value : u.integerLeaf("int", 2147483647);
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
t.int32(price_168, false);
q.shift();
}
{
u.site = 151;
q.seenLine = q.line;
if (!(q.name === "tradeId" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const tradeId_169 = Number.isInteger(q.value) && q.value >= 0 && q.value <= 4294967295 ? q.value : u.integerLeaf("unsignedInt", 4294967295);
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
t.int32(tradeId_169, false);
q.shift();
}
}
}
function* trade_140(u, out, base, scope, box) {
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
const time_170 = typeof q.value === "bigint" && q.value >= 0n && q.value <= 18446744073709551615n ? q.value : u.bigIntegerLeaf("unsignedLong");
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
int64_43(t, time_170, false);
q.shift();
}
{
u.site = 154;
if (q.kind === (-1)) do yield; while (q.kind === (-1));
q.seenLine = q.line;
if (!(q.name === "orderId" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const orderId_171 = typeof q.value === "bigint" && q.value >= 0n && q.value <= 18446744073709551615n ? q.value : u.bigIntegerLeaf("unsignedLong");
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
int64_43(t, orderId_171, false);
q.shift();
}
{
u.site = 155;
if (q.kind === (-1)) do yield; while (q.kind === (-1));
q.seenLine = q.line;
if (!(q.name === "symbol" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const symbol_172 = typeof q.value === "string" ? q.value : u.leaf("string");
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
textWriter_46.write(t, symbol_172, 6, fill_3, undefined);
q.shift();
}
{
u.site = 156;
if (q.kind === (-1)) do yield; while (q.kind === (-1));
q.seenLine = q.line;
if (!(q.name === "condition" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const condition_173 = Number.isInteger(q.value) && q.value >= 0 && q.value <= 255 ? q.value : u.integerLeaf("unsignedByte", 255);
integer_49(t, condition_173, 4, false, false);
q.shift();
}
{
u.site = 157;
if (q.kind === (-1)) do yield; while (q.kind === (-1));
q.seenLine = q.line;
if (!(q.name === "venue" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const venue_174 = Number.isInteger(q.value) && q.value >= 0 && q.value <= 255 ? q.value : u.integerLeaf("unsignedByte", 255);
integer_49(t, venue_174, 4, false, false);
q.shift();
}
{
u.site = 158;
if (q.kind === (-1)) do yield; while (q.kind === (-1));
q.seenLine = q.line;
if (!(q.name === "quantity" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const quantity_175 = Number.isInteger(q.value) && q.value >= 0 && q.value <= 4294967295 ? q.value : u.integerLeaf("unsignedInt", 4294967295);
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
t.int32(quantity_175, false);
q.shift();
}
{
u.site = 159;
if (q.kind === (-1)) do yield; while (q.kind === (-1));
q.seenLine = q.line;
if (!(q.name === "price" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const price_176 = Number.isInteger(q.value) && q.value >= (-2147483648) && q.value <= 2147483647 ? q.value : u.integerLeaf("int", 2147483647);
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
t.int32(price_176, false);
q.shift();
}
{
u.site = 160;
if (q.kind === (-1)) do yield; while (q.kind === (-1));
q.seenLine = q.line;
if (!(q.name === "tradeId" && (q.namespace === "" || q.namespace === undefined))) u.missing();
const tradeId_177 = Number.isInteger(q.value) && q.value >= 0 && q.value <= 4294967295 ? q.value : u.integerLeaf("unsignedInt", 4294967295);
if (t.pos & 7 || out.hasGaps) out.alignByte(fill_3);
t.int32(tradeId_177, false);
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
let whole_10 = !present_6 || q.isWhole();
if (!whole_10 && q.wantsTurn()) { yield; whole_10 = q.isWhole(); }
u.enter(present_6);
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
