// What .NET's libraries make of guidkit's output: a JSON object in, and one out.
using System.Data.SqlTypes;
using System.Text.Json;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.ValueGeneration;
using ProtoBuf;

var given = JsonSerializer.Deserialize<Dictionary<string, string>>(Console.In.ReadToEnd())!;
var id = Guid.Parse(given["text"]);
var ours = new SqlGuid(given["sqlServerId"]);
Console.WriteLine(JsonSerializer.Serialize(new
{
    sqlite = new { text = InSqlite(given["text"]), upper = InSqlite(given["upper"]) },
    sqlServerOrder = Math.Sign(ours.CompareTo(new SqlGuid(new SequentialGuidValueGenerator().Next(null!)))),
    dictionary = new { fromArray = Rewritten(given["array"]), fromObject = Rewritten(given["object"]) },
    protobuf = new { bcl = Encoded(new Message { Id = id }), level300 = Encoded(new Message300 { Id = id }) },
}));

// Whether SQL finds EF's row by this text, and whether EF finds a row that holds it.
bool[] InSqlite(string text)
{
    using var shop = new Shop();
    shop.Database.OpenConnection();
    shop.Database.EnsureCreated();
    shop.Add(new Order { Id = id });
    shop.SaveChanges();
    shop.ChangeTracker.Clear();
    var isFoundBySql = shop.Orders.FromSql($"SELECT * FROM Orders WHERE Id = {text}").Any();
    shop.Database.ExecuteSql($"UPDATE Orders SET Id = {text}");
    return [isFoundBySql, shop.Orders.Find(id) is not null];
}

static string? Rewritten(string json)
{
    try
    {
        return JsonSerializer.Serialize(JsonSerializer.Deserialize<Dictionary<Guid, int>>(json));
    }
    catch (JsonException)
    {
        return null;
    }
}

static string Encoded<T>(T message)
{
    using var stream = new MemoryStream();
    Serializer.Serialize(stream, message);
    return Convert.ToHexStringLower(stream.ToArray());
}

class Order
{
    public Guid Id { get; set; }
}

class Shop : DbContext
{
    public DbSet<Order> Orders => Set<Order>();

    protected override void OnConfiguring(DbContextOptionsBuilder options) => options.UseSqlite("Data Source=:memory:");
}

[ProtoContract]
class Message
{
    [ProtoMember(1)] public Guid Id { get; set; }
}

[ProtoContract, CompatibilityLevel(CompatibilityLevel.Level300)]
class Message300
{
    [ProtoMember(1, DataFormat = DataFormat.FixedSize)] public Guid Id { get; set; }
}
