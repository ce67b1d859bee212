import java.nio.ByteBuffer;
import org.apache.daffodil.api.layers.ChecksumLayer;

/** RFC 791 §3.1: the layer that the PCAP schema names. Daffodil leaves it to a plug-in. */
public final class IPv4Checksum extends ChecksumLayer {
  private static final int HEADER_BYTES = 20;
  private static final int CHECKSUM_OFFSET = 10;

  public IPv4Checksum() {
    super("IPv4Checksum", "urn:owlcyberdefense.com:schema:dfdl:IPv4Checksum:ipv4cs");
    setLength(HEADER_BYTES);
  }

  public int getLayerVariableResult_IPv4Checksum() {
    return getChecksum();
  }

  @Override
  public int compute(boolean isUnparse, ByteBuffer header) {
    int sum = 0;
    for (int at = 0; at < HEADER_BYTES; at += 2) if (at != CHECKSUM_OFFSET) sum += header.getChar(at);
    while (sum > 0xffff) sum = (sum & 0xffff) + (sum >>> 16);
    int checksum = sum ^ 0xffff;
    if (isUnparse) header.putChar(CHECKSUM_OFFSET, (char) checksum);
    return checksum;
  }
}
