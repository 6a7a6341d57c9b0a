// The native reference. Prints the time and allocation of each case as JSON, by benchmark group.
using System.Diagnostics;
using System.Text.Json;

const int Count = 1024;
var guids = Enumerable.Range(0, Count).Select(_ => Guid.NewGuid()).ToArray();
var texts = guids.Select(guid => guid.ToString()).ToArray();
var keptGuids = new Guid[Count];
var keptTexts = new string[Count];
var rows = new List<object>();

Measure("parse", ".NET", slot => keptGuids[slot] = Guid.Parse(texts[slot]));
Measure("format", ".NET", slot => keptTexts[slot] = guids[slot].ToString());
Console.WriteLine(JsonSerializer.Serialize(rows));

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
