// Layouts that few users meet, so the manual has no recipe for them.
import { decodeHex, encodeHex, fromBigInt, Guid, guidV5 } from "guidkit";
import { expect, test } from "vitest";

test("an Entra ID object id gives the SID in the README of @shi-corp/objectid-converter", () => {
  const view = new DataView(Guid.parse("f82d79af-1278-4894-ac01-d90e30875cf8").toBytes().buffer);
  const numbers = [0, 4, 8, 12].map((at) => view.getUint32(at, true));
  expect(`S-1-12-1-${numbers.join("-")}`).toBe(
    "S-1-12-1-4163729839-1217663608-249102764-4166813488",
  );
});

test("Java's two signed longs give the id in Stack Overflow question 66304547", () => {
  const [most, least] = [-1484283427208739237n, -7281302710629372167n];
  const id = fromBigInt((BigInt.asUintN(64, most) << 64n) | BigInt.asUintN(64, least));
  expect(`${id}`).toBe("eb66c416-4739-465b-9af3-9dc33ed8eef9");
});

test("Bluetooth LE reverses all 16 bytes, as in evothings/cordova-ble issue 120", () => {
  const sent = decodeHex("f6026b699254fd82024260d9aaff57dc");
  expect(`${Guid.fromBytes(sent.toReversed(), "rfc")}`).toBe(
    "dc57ffaa-d960-4202-82fd-5492696b02f6",
  );
});

test("Windows Installer swaps the digits of each byte, as in Microsoft's Office support pages", () => {
  const hex = encodeHex(Guid.parse("{90110409-6000-11D3-8CFE-0150048383C9}").toBytes(), {
    upper: true,
  });
  expect(hex.replace(/(.)(.)/g, "$2$1")).toBe("9040110900063D11C8EF10054038389C");
});

test("Bicep's guid() is version 5 in a fixed namespace, as in Azure/bicep's baselines", () => {
  const id = guidV5("11fb06fb-712d-4ddd-98c7-e71bbd588830", "asdf");
  expect(`${id}`).toBe("228d27cc-6fdb-5934-b7ac-1efccebade04");
});
