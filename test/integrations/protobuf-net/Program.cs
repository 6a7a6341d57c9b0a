// Each line of input has a GUID and the hex of a message. Each line of output has the GUID that
// protobuf-net reads from that message, and then the three ways in which it writes the given GUID.
using ProtoBuf;

while (Console.ReadLine()?.Split(' ') is [var text, var hex])
{
    var id = Guid.Parse(text);
    var received = Serializer.Deserialize<Message>(new MemoryStream(Convert.FromHexString(hex)));
    var messages = new[] { Encoded(new Message { Id = id }), Encoded(new Text300 { Id = id }), Encoded(new Bytes300 { Id = id }) };
    Console.WriteLine($"{received.Id} {string.Join(' ', messages)}");
}

static string Encoded<T>(T message)
{
    using var stream = new MemoryStream();
    Serializer.Serialize(stream, message);
    return Convert.ToHexStringLower(stream.ToArray());
}

[ProtoContract]
class Message
{
    [ProtoMember(1)] public Guid Id { get; set; }
}

[ProtoContract, CompatibilityLevel(CompatibilityLevel.Level300)]
class Text300
{
    [ProtoMember(1)] public Guid Id { get; set; }
}

[ProtoContract, CompatibilityLevel(CompatibilityLevel.Level300)]
class Bytes300
{
    [ProtoMember(1, DataFormat = DataFormat.FixedSize)] public Guid Id { get; set; }
}
