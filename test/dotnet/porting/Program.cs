// Runs the C# of docs/deterministic-ids.md, which ../porting.js appends as the class Page. Each line
// of input is a GUID and the hex of a name's UTF-16. Each line of output has that name's results.
using System.Runtime.InteropServices;
using System.Security.Cryptography;
using System.Text;
using Azure.Deployments.Expression.Expressions;

while (Console.ReadLine()?.Split(' ') is [var ns, var hex])
{
    var name = new string(MemoryMarshal.Cast<byte, char>(Convert.FromHexString(hex)));
    Console.WriteLine(string.Join(' ', Page.Results(Guid.Parse(ns), name).Select(Shown)));
}

static object Shown(object result) => result is byte[] bytes ? Convert.ToHexStringLower(bytes) : result;

static partial class Page
{
    // RFC 9562, section 5.5.
    static Guid Standard(Func<byte[], byte[]> hash, int version, Guid ns, byte[] name)
    {
        var digest = hash([.. ns.ToByteArray(bigEndian: true), .. name]);
        digest[6] = (byte)(digest[6] & 0x0F | version << 4);
        digest[8] = (byte)(digest[8] & 0x3F | 0x80);
        return new Guid(digest[..16], bigEndian: true);
    }

    // Microsoft's own implementation of guid() in ARM templates.
    static string TemplateGuid(params string[] parts) =>
        ExpressionBuiltInFunctions.Functions
            .EvaluateFunction("guid", [.. parts.Select(part => new FunctionArgument(part))], FixedValueEvaluationContext.Instance)
            .ToString();
}
