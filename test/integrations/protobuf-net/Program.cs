// Each line of input has a GUID or "null", and the hex of a message. Each line of output has the
// GUIDs that protobuf-net reads from that message, and then four ways in which it writes the input.
using ProtoBuf;

while (Console.ReadLine()?.Split(' ') is [var text, var hex])
{
    Guid? parentId = text == "null" ? null : Guid.Parse(text);
    var id = parentId ?? Guid.Empty;
    List<Guid> itemIds = parentId is null ? [] : [id, Guid.Empty, id];
    var received = Serializer.Deserialize<Order>(new MemoryStream(Convert.FromHexString(hex)));
    var messages = new[] { Encoded(new Order { Id = id, ParentId = parentId, ItemIds = itemIds }), Encoded(new Text300 { Id = id }), Encoded(new Bytes300 { Id = id }), Encoded(new Grouped { Id = id }) };
    Console.WriteLine($"{received.Id},{received.ParentId?.ToString() ?? "null"},{string.Join(',', received.ItemIds)} {string.Join(' ', messages)}");
}

static string Encoded<T>(T message)
{
    using var stream = new MemoryStream();
    Serializer.Serialize(stream, message);
    return Convert.ToHexStringLower(stream.ToArray());
}

[ProtoContract]
class Order
{
    [ProtoMember(1)] public Guid Id { get; set; }
    [ProtoMember(2)] public Guid? ParentId { get; set; }
    [ProtoMember(3)] public List<Guid> ItemIds { get; set; } = [];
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

[ProtoContract]
class Grouped
{
    [ProtoMember(1, DataFormat = DataFormat.Group)] public Guid Id { get; set; }
}
