import { defaultLimits } from "../diagnostics/limits.js";
import type { Elements } from "../runtime/elements.js";
import type { InfosetQueue } from "../runtime/infoset-queue.js";
import { XmlDecoder, XmlError } from "../xml/index.js";
import { Envelope } from "./envelope.js";
import { EventReader } from "./event-reader.js";
import { JsonDecoder } from "./json-decoder.js";
import { JsonInfosetHandler } from "./json-reader.js";
import { JsonTokenizer } from "./json-tokenizer.js";
import { ObjectReader } from "./object-reader.js";
import { syntaxError, type InfosetForm, type InfosetReader, type ReaderOptions } from "./reader.js";
import { TextReader, type TextDecoding } from "./text-reader.js";
import { XmlInfosetParser } from "./xml-reader.js";

function xmlDecoding(): TextDecoding {
  const decoder = new XmlDecoder();
  const attempt = (decode: () => string): string => {
    try {
      return decode();
    } catch (error) {
      throw error instanceof XmlError ? syntaxError(error.detail) : error;
    }
  };
  return { write: (chunk) => attempt(() => decoder.write(chunk)), end: () => attempt(() => decoder.end()) };
}

function formReader(form: InfosetForm, queue: InfosetQueue, envelope: Envelope, options: ReaderOptions): InfosetReader {
  const limits = { ...defaultLimits, ...options.limits };
  switch (form) {
    case "xml":
      return new TextReader(xmlDecoding(), new XmlInfosetParser(queue, envelope, limits.valueBytes));
    case "json":
    case "ndjson": {
      const handler = new JsonInfosetHandler(queue, envelope, limits);
      return new TextReader(new JsonDecoder(), new JsonTokenizer(handler, limits.valueBytes));
    }
    case "events":
      return new EventReader(queue, envelope);
    case "objects":
      return new ObjectReader(queue, envelope, options.records !== undefined);
  }
}

/** A reader of one form of the infoset, which fills `queue`. */
export function createReader(
  form: InfosetForm,
  elements: Elements,
  queue: InfosetQueue,
  options: ReaderOptions = {},
): InfosetReader {
  const envelope = new Envelope(elements, queue, options);
  const reader = formReader(form, queue, envelope, options);
  let ending = false;
  return {
    write: (input) => reader.write(input),
    end(): void {
      reader.end();
      ending = true;
    },
    fill(): boolean {
      if (reader.fill()) return true;
      if (ending) envelope.finish();
      return (ending = false);
    },
  };
}
