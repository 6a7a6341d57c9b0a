// Runs in a user's project, through both `import` and `require`.
import { deepEqual, equal, notEqual } from "node:assert/strict";
import { createRequire } from "node:module";
import * as imported from "guidkit";
import * as importedText from "guidkit/text";

const [required, requiredText] = ["guidkit", "guidkit/text"].map((name) =>
  createRequire(import.meta.url)(name),
);
const TEXT = "00112233-4455-6677-8899-aabbccddeeff";

notEqual(imported.Guid, required.Guid);
deepEqual(Object.keys(required).sort(), Object.keys(imported).sort());

for (const [own, other] of [
  [imported, required],
  [required, imported],
]) {
  for (const name of ["Guid", "GuidFormatError", "GuidMap", "GuidSet"]) equal(own[name].name, name);

  const guid = own.Guid.parse(`{${TEXT.toUpperCase()}}`);
  for (const format of "NDBPX")
    equal(`${own.Guid.parseExact(guid.toString(format), format)}`, TEXT);
  equal(own.encodeHex(guid.toBytes()), "33221100554477668899aabbccddeeff");
  equal(own.encodeHex(guid.toBytes("rfc")), "00112233445566778899aabbccddeeff");

  equal(guid instanceof other.Guid, true);
  equal(other.Guid.parse(TEXT).equals(guid), true);
  deepEqual(other.Guid.from(guid), other.Guid.parse(TEXT));
  equal(new other.GuidSet(new own.GuidSet([guid])).has(guid), true);
  equal(
    `${other.guidV3(own.NAMESPACE_DNS, "www.example.com")}`,
    "5df41881-3aed-3515-88a7-2f4a814cf09e",
  );
  equal(
    `${other.guidV5(own.NAMESPACE_DNS, "www.example.com")}`,
    "2ed6657d-e927-568b-95e1-2665a8aea6a2",
  );
}

for (const [kit, text] of [
  [imported, importedText],
  [required, requiredText],
]) {
  equal(text.parse(`{${TEXT.toUpperCase()}}`), TEXT);
  equal(text.GuidFormatError, kit.GuidFormatError);
  const ids = Array.from({ length: 200 }, (_, index) => `${[kit, text][index % 2].guidV7()}`);
  deepEqual(ids, ids.toSorted());
}
console.log("main job done");
