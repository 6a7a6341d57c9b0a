// Answers questions with the real System.Guid: a question a line in, an answer a line out.
// A question is a kind and its arguments. Text comes as the hex of its UTF-16 units, so that lone
// surrogates and line breaks survive. ../judge.js gives guidkit's answers in the same form.
using System.Data.SqlTypes;
using System.Globalization;
using System.Runtime.InteropServices;
using System.Security.Cryptography;
using System.Text;

string[] formats = ["N", "D", "B", "P", "X"];
using var output = new StreamWriter(Console.OpenStandardOutput(), bufferSize: 1 << 16) { NewLine = "\n" };
using var input = new StreamReader(Console.OpenStandardInput(), bufferSize: 1 << 16);
while (input.ReadLine() is { } line)
{
    var words = line.Split(' ');
    output.WriteLine(string.Join(' ', words[0] switch
    {
        "text" => Text(Unpack(words[1])),
        "value" => Value(Convert.FromHexString(words[1])),
        "fields" => Fields(Number(words[1]), Number(words[2]), Number(words[3]), Convert.FromHexString(words[4])),
        "order" => Order(Guid.Parse(words[1]), Guid.Parse(words[2])),
        "name" => Name(Guid.Parse(words[1]), Unpack(words[2])),
        "v7" => [Guid.CreateVersion7(DateTimeOffset.FromUnixTimeMilliseconds(Number(words[1])))],
        _ => throw new ArgumentException($"Unknown question: {line}"),
    }));
}

static long Number(string word) => long.Parse(word, CultureInfo.InvariantCulture);

static string Unpack(string hex) => new(MemoryMarshal.Cast<byte, char>(Convert.FromHexString(hex)));

// What Parse, each ParseExact and the UTF-8 Parse make of a text: "-" for a refusal, "=" for the
// value of Parse. A text that starts with a byte-order mark is also answered without it.
object[] Text(string text) => text.StartsWith('\uFEFF') ? [Readings(text), Readings(text[1..])] : [Readings(text)];

string Readings(string text)
{
    Guid? parsed = Guid.TryParse(text, out var any) ? any : null;
    string Mark(bool isRead, Guid value) => !isRead ? "-" : value == parsed ? "=" : $"[{value}]";
    var exact = formats.Select(format => Mark(Guid.TryParseExact(text, format, out var value), value));
    var utf8 = Mark(Guid.TryParse(Encoding.UTF8.GetBytes(text), out var fromBytes), fromBytes);
    return $"{parsed?.ToString("N")}{string.Concat(exact)}{utf8}";
}

object[] Value(byte[] bytes)
{
    var guid = new Guid(bytes);
    return [
        .. formats.Select(guid.ToString),
        new Guid(bytes, bigEndian: true),
        Convert.ToHexStringLower(guid.ToByteArray()),
        Convert.ToHexStringLower(guid.ToByteArray(bigEndian: true)),
        guid.Version,
        guid.Variant switch { < 8 => "ncs", < 12 => "rfc", < 14 => "microsoft", _ => "future" },
        guid.GetHashCode(),
        Convert.ToBase64String(guid.ToByteArray()),
    ];
}

static object[] Fields(long a, long b, long c, byte[] d) => [
    new Guid((int)a, (short)b, (short)c, d),
    new Guid((int)a, (short)b, (short)c, d[0], d[1], d[2], d[3], d[4], d[5], d[6], d[7]),
    new Guid((uint)a, (ushort)b, (ushort)c, d[0], d[1], d[2], d[3], d[4], d[5], d[6], d[7]),
];

static object[] Order(Guid a, Guid b) =>
    [Math.Sign(a.CompareTo(b)), Math.Sign(new SqlGuid(a).CompareTo(new SqlGuid(b))), a.Equals(b) ? 1 : 0];

static object[] Name(Guid space, string name) =>
    [.. new[] { Encoding.UTF8, Encoding.Unicode }.Select(encoding => encoding.GetBytes(name)).SelectMany(bytes => new object[]
    {
        new Guid(MD5.HashData(bytes)),
        new Guid(SHA1.HashData(bytes)[..16]),
        Stamp(MD5.HashData([.. space.ToByteArray(bigEndian: true), .. bytes]), 3),
        Stamp(SHA1.HashData([.. space.ToByteArray(bigEndian: true), .. bytes]), 5),
    })];

static Guid Stamp(byte[] digest, int version)
{
    digest[6] = (byte)(digest[6] & 0x0F | version << 4);
    digest[8] = (byte)(digest[8] & 0x3F | 0x80);
    return new Guid(digest.AsSpan(0, 16), bigEndian: true);
}
