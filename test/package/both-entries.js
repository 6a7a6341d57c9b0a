import { RFC, SAMPLE } from "../support/known-values.js";

/** A user's code that makes, parses and derives ids through both entry points, and what it gives. */
export const BOTH_ENTRIES = {
  imports: 'import * as kit from "guidkit"; import * as text from "guidkit/text";',
  requires: 'const kit = require("guidkit"), text = require("guidkit/text");',
  work: `[
    kit.guidV4().version,
    kit.Guid.parse(text.guidV4()).version,
    kit.encodeHex(kit.Guid.parse("${SAMPLE.rfc}").toBytes()),
    text.parse("${SAMPLE.rfc}"),
    kit.guidV5(kit.NAMESPACE_DNS, "${RFC.name}"),
    text.guidV5(text.NAMESPACE_DNS, "${RFC.name}"),
    kit.Guid.BYTE_LENGTH,
    kit.GuidFormatError === text.GuidFormatError,
  ].join()`,
  answer: [4, 4, SAMPLE.windows, SAMPLE.text, RFC.v5, RFC.v5, 16, true].join(),
};
