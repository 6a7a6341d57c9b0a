// The native reference. Prints the time and allocation of each case as JSON, by benchmark group.
using System.Diagnostics;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json;

const int Count = 1024;
var guids = Enumerable.Range(0, Count).Select(_ => Guid.NewGuid()).ToArray();
var texts = guids.Select(guid => guid.ToString()).ToArray();
var keptGuids = new Guid[Count];
var keptTexts = new string[Count];
var rows = new List<object>();

Measure("parse", ".NET", slot => keptGuids[slot] = Guid.Parse(texts[slot]));
Measure("format", ".NET", slot => keptTexts[slot] = guids[slot].ToString());
foreach (var (label, encoding) in new[] { ("utf-8", Encoding.UTF8), ("utf-16le", Encoding.Unicode) })
{
    foreach (var length in new[] { 10, 100, 1000 })
    {
        var names = texts.Select(text => text.PadRight(length, 'x')[..length]).ToArray();
        Measure($"v3, {label}, {length} characters", ".NET",
            slot => keptTexts[slot] = FromHash(names[slot], encoding, useMd5: true).ToString());
        Measure($"v5, {label}, {length} characters", ".NET",
            slot => keptTexts[slot] = FromHash(names[slot], encoding, useMd5: false).ToString());
    }
}
Console.WriteLine(JsonSerializer.Serialize(rows));

static Guid FromHash(string name, Encoding encoding, bool useMd5)
{
    Span<byte> bytes = stackalloc byte[encoding.GetByteCount(name)];
    Span<byte> digest = stackalloc byte[SHA1.HashSizeInBytes];
    encoding.GetBytes(name, bytes);
    _ = useMd5 ? MD5.HashData(bytes, digest) : SHA1.HashData(bytes, digest);
    return new Guid(digest[..16]);
}

void Measure(string group, string name, Action<int> work)
{
    // The first samples let the tiered compiler finish.
    var (ns, bytes) = Enumerable.Range(0, 15).Select(_ => Sample(work)).Skip(6).MinBy(sample => sample.Ns);
    rows.Add(new { group, name, role = "aside", ns, bytes });
}

static (double Ns, double Bytes) Sample(Action<int> work)
{
    var allocated = GC.GetAllocatedBytesForCurrentThread();
    var start = Stopwatch.GetTimestamp();
    var calls = 0;
    for (; Stopwatch.GetElapsedTime(start).TotalMilliseconds < 40; calls += Count)
    {
        for (var slot = 0; slot < Count; slot++) work(slot);
    }
    var ns = Stopwatch.GetElapsedTime(start).TotalNanoseconds / calls;
    return (ns, (double)(GC.GetAllocatedBytesForCurrentThread() - allocated) / calls);
}
