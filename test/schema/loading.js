// Writes small schemas for the tests of the loader.
import { loadSchema } from "../../dist/schema/index.js";
import { schemaText } from "../support/schemas.js";

export const load = (body, options) => loadSchema({ text: schemaText(body), file: "main.xsd" }, options);

export const int = (name, attributes = "") => `<xs:element name="${name}" type="xs:int" ${attributes}/>`;

export const group = (name, content) => `<xs:group name="${name}">${content}</xs:group>`;
