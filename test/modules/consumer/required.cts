import { compile, ParseError } from "dfdl-stream";

compile("shop.dfdl.xsd").then((format) => {
  const parser = process.stdin.pipe(format.createParser());
  parser.on("error", (error) => error instanceof ParseError && error.byteOffset);
  parser.on("startElement", (element) => element.nome); // wrong
});
