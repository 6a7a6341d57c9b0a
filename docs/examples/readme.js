import { encodeHex, Guid, guidV5, guidV7, NAMESPACE_DNS } from "guidkit";

const id = Guid.parse("{00112233-4455-6677-8899-AABBCCDDEEFF}");
console.log(id.toString("N")); // => "00112233445566778899aabbccddeeff"
console.log(encodeHex(id.toBytes())); // => "33221100554477668899aabbccddeeff"

const named = guidV5(NAMESPACE_DNS, "www.example.com");
console.log(`${named}`); // => "2ed6657d-e927-568b-95e1-2665a8aea6a2"
console.log(guidV7().version); // => 7
