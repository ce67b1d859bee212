import com.ibm.icu.charset.CharsetProviderICU;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.HexFormat;

/**
 * Prints every code of each CCSID that is named, one to a line: the CCSID, the code, its UTF-16 text, and the code that
 * the text is written as. A double-byte code stands between its shift codes.
 */
public class Codes {
  static final HexFormat HEX = HexFormat.of();

  static Charset charsetOf(String ccsid) {
    // At 9A, ICU has lately put the lira sign in place of the ordinal that IBM's table, Java and glibc have.
    if (ccsid.equals("1026")) return Charset.forName("IBM1026");
    return new CharsetProviderICU().charsetForName("ibm-" + ccsid);
  }

  public static void main(String[] ccsids) throws Exception {
    var out = new StringBuilder();
    for (String ccsid : ccsids) {
      Charset charset = charsetOf(ccsid);
      // Control codes are left out: they are those of code page 037.
      for (int first = 0x40; first <= 0xff; first++) print(out, ccsid, charset, (byte) first);
      if (charset.newEncoder().maxBytesPerChar() == 1) continue;
      for (int first = 0x40; first <= 0xff; first++)
        for (int second = 0x40; second <= 0xff; second++)
          print(out, ccsid, charset, (byte) 0x0e, (byte) first, (byte) second, (byte) 0x0f);
    }
    System.out.print(out);
  }

  static void print(StringBuilder out, String ccsid, Charset charset, byte... code) throws CharacterCodingException {
    var text = CharBuffer.allocate(4);
    if (charset.newDecoder().decode(ByteBuffer.wrap(code), text, true).isError()) return;
    String decoded = text.flip().toString();
    // ICU refuses text that ends with what could begin a combining sequence, so a space follows, and is left out.
    ByteBuffer written = charset.newEncoder().encode(CharBuffer.wrap(decoded + " "));
    out.append(ccsid + " " + HEX.formatHex(code) + " " + HEX.formatHex(decoded.getBytes(Charset.forName("UTF-16BE"))));
    out.append(" " + HEX.formatHex(written.array(), 0, written.limit() - 1) + "\n");
  }
}
