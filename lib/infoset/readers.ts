import { defaultLimits } from "../diagnostics/limits.js";
import type { Elements } from "../runtime/elements.js";
import type { InfosetQueue } from "../runtime/infoset-queue.js";
import { detectJson, detectXml } from "./decodings.js";
import { Envelope } from "./envelope.js";
import { EventReader } from "./event-reader.js";
import { JsonInfosetHandler } from "./json-reader.js";
import { JsonTokenizer } from "./json-tokenizer.js";
import { ObjectReader } from "./object-reader.js";
import type { InfosetForm, InfosetReader, ReaderOptions } from "./reader.js";
import { Utf8Reader } from "./utf8-reader.js";
import { XmlInfosetHandler } from "./xml-reader.js";
import { XmlTokenizer } from "./xml-tokenizer.js";

function formReader(form: InfosetForm, queue: InfosetQueue, envelope: Envelope, options: ReaderOptions): InfosetReader {
  const limits = { ...defaultLimits, ...options.limits };
  switch (form) {
    case "xml":
      return new Utf8Reader(detectXml, new XmlTokenizer(new XmlInfosetHandler(queue, envelope, limits.valueBytes)));
    case "json":
    case "ndjson": {
      const handler = new JsonInfosetHandler(queue, envelope, limits);
      return new Utf8Reader(detectJson, new JsonTokenizer(handler, limits.valueBytes));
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
