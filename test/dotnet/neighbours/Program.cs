// What .NET's libraries make of guidkit's output: a JSON object in, and one out.
using System.Data.SqlTypes;
using System.Text.Json;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.ValueGeneration;

var given = JsonSerializer.Deserialize<Dictionary<string, string>>(Console.In.ReadToEnd())!;
var id = Guid.Parse(given["text"]);
var ours = new SqlGuid(given["sqlServerId"]);
Console.WriteLine(JsonSerializer.Serialize(new
{
    sqlite = new { text = InSqlite(given["text"]), upper = InSqlite(given["upper"]) },
    sqlServerOrder = Math.Sign(ours.CompareTo(new SqlGuid(new SequentialGuidValueGenerator().Next(null!)))),
    dictionary = new { fromArray = Rewritten(given["array"]), fromObject = Rewritten(given["object"]) },
    blobs = StoredBlobs(),
    arrow = Convert.ToHexStringLower(new Apache.Arrow.GuidArray.Builder().Append(id).Build().StorageArray.GetBytes(0)),
    amqp = InAmqp(),
}));

string InAmqp()
{
    var buffer = new Amqp.ByteBuffer(16, autoGrow: false);
    Amqp.AmqpBitConverter.WriteUuid(buffer, id);
    return Convert.ToHexStringLower(buffer.Buffer);
}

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

// The hex of the id as a blob, when EF Core stores it and when Microsoft.Data.Sqlite does.
string[] StoredBlobs()
{
    using var shop = new Shop();
    shop.Database.OpenConnection();
    shop.Database.EnsureCreated();
    shop.Add(new Order { Id = id, Blob = id });
    shop.SaveChanges();
    var blob = new SqliteParameter("blob", id) { SqliteType = SqliteType.Blob };
    return [.. shop.Database.SqlQueryRaw<string>("SELECT hex(Blob) FROM Orders UNION ALL SELECT hex(@blob)", blob)];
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

class Order
{
    public Guid Id { get; set; }
    public Guid Blob { get; set; }
}

class Shop : DbContext
{
    public DbSet<Order> Orders => Set<Order>();

    protected override void OnModelCreating(ModelBuilder model) => model.Entity<Order>().Property(order => order.Blob).HasConversion<byte[]>();

    protected override void OnConfiguring(DbContextOptionsBuilder options) => options.UseSqlite("Data Source=:memory:");
}
