// Tables in C whose entries hold a flat list: each shape of entry, with each operator.

const NAME = "const void *name;";

/** "@" stands for the numbers. `before` declares the fields of the struct that come before them. */
export const SHAPES = [
  { entry: "{ @ }", before: "" },
  { entry: "{ PORT, @ }", before: "int port;" },
  { entry: '{"tray", @}', before: NAME },
  { entry: '{ "feeder", @, "rear" }', before: NAME },
  { entry: '{ 7, L"tray" , "usb"\t, @ }', before: `int port; ${NAME} char *bus;` },
  { entry: '{ "3.5\\" drive (a, b", @ }', before: NAME },
  { entry: '{ "ipp://host/a.b", @ }', before: NAME },
  { entry: '{\n    "tray", @\n  }', before: NAME },
  { entry: "ENTRY(@)", before: "" },
  { entry: 'ENTRY("lamp", @)', before: NAME },
  { entry: 'ENTRY ("lamp", @)', before: NAME },
];

// biome-ignore format: they read best in rows
export const OPERATIONS = [
  "BASE + @", "BASE | @", "BASE - @", "BASE^@", "~@", "-@", "PORT ? 1 : @",
  "@ + PORT", "@ - (PORT)", "@ ^ PORT", "@|PORT", "@ & ~PORT", "@ >> 1", "@ * 2",
];

/** What separates two entries. */
export const JOINTS = [",\n  ", ", ", ", // next\r\n  "];

export const entryOf = ({ entry }, operation, list) =>
  entry.replace("@", operation.replace("@", list));
