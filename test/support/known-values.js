// Values from outside this project, each with its source.

/** RFC 9562, appendices A and B. The names are www.example.com in the DNS namespace. */
export const RFC = {
  name: "www.example.com",
  v3: "5df41881-3aed-3515-88a7-2f4a814cf09e",
  v5: "2ed6657d-e927-568b-95e1-2665a8aea6a2",
  v8Sha256: "5c146b14-3c52-8afd-938a-375d0df1fbf6",
  time: 1645557742000,
  v1: "c232ab00-9414-11ec-b3c8-9f6bdeced846",
  v6: "1ec9414c-232a-6b00-b3c8-9f6bdeced846",
  v7: "017f22e2-79b0-7cc3-98c4-dc0c0c07398f",
};

/** One GUID in both byte orders, from MongoDB's BSON UUID specification. */
export const SAMPLE = {
  text: "00112233-4455-6677-8899-aabbccddeeff",
  rfc: "00112233445566778899aabbccddeeff",
  windows: "33221100554477668899aabbccddeeff",
};

/** Byte positions in the text, most significant first, from babelfish_extensions issue 4858. */
export const SQL_SERVER_RANKS = [10, 11, 12, 13, 14, 15, 8, 9, 7, 6, 5, 4, 3, 2, 1, 0];

/** What the recipe under each heading of docs/recipes.md must give. */
export const RECIPES = [
  [
    "Active Directory",
    String.raw`(objectGUID=\33\22\11\00\55\44\77\66\88\99\aa\bb\cc\dd\ee\ff)`,
    "computed",
  ],
  ["ImmutableID", "1wfM9xV8fUSHbcAbDlqeOA==", "easy365manager.com"],
  [
    "as a SID",
    "S-1-12-1-4163729839-1217663608-249102764-4166813488",
    "the README of @shi-corp/objectid-converter",
  ],
  ["a given time", "017f22e279b0", "RFC 9562, appendix A.6"],
  ["Windows Installer", "9040110900063D11C8EF10054038389C", "Microsoft's Office support pages"],
  ["two longs", "eb66c416-4739-465b-9af3-9dc33ed8eef9", "Stack Overflow question 66304547"],
  ["Bluetooth LE", "dc57ffaa-d960-4202-82fd-5492696b02f6", "evothings/cordova-ble issue 120"],
  ["Short GUIDs", SAMPLE.text, "Python's base64"],
  ["ETW", "b3864c38-4273-58c5-545b-8b3608343471", "microsoft/tracelogging"],
  [
    "Windows Terminal",
    "{2c4de342-38b7-51cf-b940-2309a097f518}",
    "Windows Terminal's documentation",
  ],
  ["uuid-by-string", "d3486ae9-136e-5856-bc42-212385ea7970", "the package"],
  ["protobuf-net", "093322110055447766118899aabbccddeeff", "the package"],
  [
    "bytes and sorting",
    ["ffffffff-0000-0000-0000-000000000000", "00000000-0000-0000-0000-000000000001"],
    "babelfish_extensions issue 4858",
  ],
  ["time range", "018a4e0a-1c00-7000-8000-000000000000", "pg_uuidv7 issue 11"],
  ["Oracle", "F7514E9DA964E440854D667F0DD61093", "Oracle's ODP.NET guide"],
  ["MongoDB", SAMPLE.windows, "MongoDB's BSON UUID specification"],
  ["MongoDB", "7766554433221100ffeeddccbbaa9988", "MongoDB's BSON UUID specification"],
  ["MySQL", "11e8c26698fa4fc89ab60242c7bc9d97", "ramsey/uuid issue 245"],
  ["GPT", "c12a7328-f81f-11d2-ba4b-00a0c93ec93b", "SerenityOS issue 12135"],
];
