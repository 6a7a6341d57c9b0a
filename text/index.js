// Tools that ignore `exports` find guidkit/text here. This folder must not have a package.json,
// because Metro would then treat it as a separate package and load the library twice.
module.exports = require("../dist/text.cjs");
