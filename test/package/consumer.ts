// Compiled in a user's project, with neither DOM nor Node types.
import {
  type Bytes,
  createGenerator,
  type Format,
  type FoundGuid,
  findGuids,
  Guid,
  GuidFormatError,
  type GuidLike,
  GuidMap,
  type guidV5,
  type GuidText as MainGuidText,
  NAMESPACE_DNS,
  nameBased,
  nameBasedAsync,
  sha1,
} from "guidkit";
import {
  EMPTY,
  format as formatText,
  type GuidText,
  guidV4,
  isDashed,
  isValid,
  parse,
} from "guidkit/text";

declare function digest(data: { buffer: ArrayBuffer }): Promise<ArrayBuffer>;

const format: Format = "b";
const guids: Guid[] = ["00112233445566778899aabbccddeeff"].map(Guid.parse).sort(Guid.compare);
const injected: typeof guidV5 = nameBased({ version: 5, hash: sha1 });

export const text: string = injected(NAMESPACE_DNS, "name").toString(format, { upper: true });
export const later: Promise<Guid> = nameBasedAsync({ version: 8, hash: digest })(guids[0], "name");
export const atOnce = nameBasedAsync({ version: 8, hash: digest, concurrent: true });
export const checked = (value: unknown): [Guid | undefined, boolean] => [
  Guid.tryFrom(value),
  isDashed(value),
];
export const entries: [Guid, number][] = [...new GuidMap([[text, 1]])];
export const found: FoundGuid[] = [...findGuids(text, { onNearMiss: ({ line }) => line })];
export const made: GuidLike = createGenerator({ now: () => 0 }).v7();
export const narrowed = (value: unknown): number =>
  value instanceof Guid ? value.version : value instanceof GuidFormatError ? value.index : -1;

export const ids: GuidText[] = [EMPTY, guidV4(), ...[formatText(text, format)].map(parse)];
export const named: [Bytes, MainGuidText] = [guids[0].toBytes(), EMPTY];

export const length: 16 = Guid.BYTE_LENGTH;
let offset = Guid.BYTE_LENGTH;
offset = 2 * offset;

// @ts-expect-error A Guid is not text.
parse(guids[0]);
// @ts-expect-error A valid text may be in another format.
if (isValid(text)) ids.push(text);
// @ts-expect-error The constructor is private.
new Guid();
// @ts-expect-error The fields are read-only.
guids[0].hex0 = 1;
// @ts-expect-error There is no such format.
guids[0].toString("Q");
// @ts-expect-error Bytes need an order, so they go through fromBytes.
Guid.from(new Uint8Array(16));
