import { encodeHex, Guid } from "guidkit";

const id = Guid.parse("{00112233-4455-6677-8899-AABBCCDDEEFF}");
console.log(id.toString("N")); // => "00112233445566778899aabbccddeeff"
console.log(encodeHex(id.toBytes())); // => "33221100554477668899aabbccddeeff"
