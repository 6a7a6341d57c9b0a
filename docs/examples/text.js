import { guidV5, guidV7, isValid, NAMESPACE_DNS } from "guidkit/text";

console.log(guidV5(NAMESPACE_DNS, "www.example.com")); // => "2ed6657d-e927-568b-95e1-2665a8aea6a2"
console.log(isValid(guidV7())); // => true
