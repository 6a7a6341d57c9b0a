// Prints Java's id for each argument, which is "x" and then the hex of a name's UTF-16.
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HexFormat;
import java.util.UUID;

class Names {
  public static void main(String[] arguments) {
    for (var hex : arguments) {
      var units = ByteBuffer.wrap(HexFormat.of().parseHex(hex.substring(1)));
      var name = units.order(ByteOrder.LITTLE_ENDIAN).asCharBuffer().toString();
      System.out.println(UUID.nameUUIDFromBytes(name.getBytes(UTF_8)));
    }
  }
}
