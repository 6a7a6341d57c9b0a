// The native reference. Prints the best time of each benchmark group as JSON, in nanoseconds.
using System.Diagnostics;
using System.Text.Json;

const int Count = 1024;
var guids = Enumerable.Range(0, Count).Select(_ => Guid.NewGuid()).ToArray();
var texts = guids.Select(guid => guid.ToString()).ToArray();
var keptGuids = new Guid[Count];
var keptTexts = new string[Count];

Console.WriteLine(JsonSerializer.Serialize(new
{
    parse = Measure(slot => keptGuids[slot] = Guid.Parse(texts[slot])),
    format = Measure(slot => keptTexts[slot] = guids[slot].ToString()),
}));

// The samples span several seconds, so that some of them meet the machine at its full speed.
static double Measure(Action<int> work) => Enumerable.Range(0, 2000).Min(_ => Sample(work));

static double Sample(Action<int> work)
{
    var start = Stopwatch.GetTimestamp();
    var calls = 0;
    for (; Stopwatch.GetElapsedTime(start).TotalMilliseconds < 4; calls += Count)
    {
        for (var slot = 0; slot < Count; slot++) work(slot);
    }
    return Stopwatch.GetElapsedTime(start).TotalNanoseconds / calls;
}
