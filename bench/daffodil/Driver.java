import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.lang.management.ManagementFactory;
import java.nio.channels.Channels;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.function.LongSupplier;
import org.apache.daffodil.api.Daffodil;
import org.apache.daffodil.api.DataProcessor;
import org.apache.daffodil.api.ParseResult;
import org.apache.daffodil.api.Result;
import org.apache.daffodil.api.WithDiagnostics;

/**
 * Daffodil behind the line protocol of ../support/child.js. Its arguments, if it is to start with a schema:
 * SCHEMA ROOT REPEAT [TUNABLE=VALUE]...
 *
 * <pre>
 * load SCHEMA ROOT REPEAT      compiles the schema of the commands that follow
 * run  WORK BASE64             the output, in base 64
 * time WORK FILE MILLISECONDS  the mean milliseconds of a pass, over passes that fill that time;
 *                              by the thread's CPU time if the word cpu follows
 * </pre>
 */
public final class Driver {
  /** Daffodil reports bad input. Any other exception is a crash. */
  private static final class Refusal extends Exception {
    Refusal(String message) {
      super(message);
    }
  }

  private final DataProcessor processor;
  private final boolean repeat;

  private Driver(String[] args) throws Refusal {
    var compiler = Daffodil.compiler();
    for (int i = 3; i < args.length; i++) {
      var tunable = args[i].split("=", 2);
      compiler = compiler.withTunable(tunable[0], tunable[1]);
    }
    processor = checked(checked(compiler.compileFile(new File(args[0]), args[1])).onPath("/"));
    repeat = Boolean.parseBoolean(args[2]);
  }

  private static <T extends WithDiagnostics> T checked(T result) throws Refusal {
    // A recoverable error counts in `isError`, and refuses nothing.
    if (!(result instanceof Result run ? run.isProcessingError() : result.isError())) return result;
    var errors = result.getDiagnostics().stream().filter(d -> d.isError() && !d.isValidation());
    throw new Refusal(errors.findFirst().get().getMessage());
  }

  /** Writes a NUL between XML documents, or with no `xml` writes nothing. */
  private void parse(byte[] data, OutputStream xml) throws Exception {
    if (repeat && data.length == 0) return;
    var input = Daffodil.newInputSourceDataInputStream(data);
    ParseResult result = null;
    do {
      if (result != null && xml != null) xml.write(0);
      long start = result == null ? 1 : result.location().bitPos1b();
      var output = xml == null ? Daffodil.newNullInfosetOutputter() : Daffodil.newXMLTextInfosetOutputter(xml, false);
      result = checked(processor.parse(input, output));
      if (result.location().bitPos1b() == start) break;
    } while (repeat && input.hasData());
    // Bits that are left in the last byte do not count, as on our side.
    if (result.location().bitPos1b() + 7 <= data.length * 8L) throw new Refusal("Left over data");
  }

  private void unparse(byte[] xml, OutputStream data) throws Refusal {
    var channel = Channels.newChannel(data);
    for (int start = 0, end; start < xml.length; start = end + 1) {
      end = repeat ? start : xml.length;
      while (end < xml.length && xml[end] != 0) end++;
      var document = new ByteArrayInputStream(xml, start, end - start);
      checked(processor.unparse(Daffodil.newXMLTextInfosetInputter(document), channel));
    }
  }

  private void pass(String work, byte[] input, OutputStream output) throws Exception {
    switch (work) {
      case "null" -> parse(input, null);
      case "xml" -> parse(input, output);
      case "unparse" -> unparse(input, output);
      default -> throw new IllegalArgumentException(work);
    }
  }

  private String answer(String[] words) throws Exception {
    if (words[0].equals("run")) {
      var output = new ByteArrayOutputStream();
      pass(words[1], Base64.getDecoder().decode(words[2]), output);
      return Base64.getEncoder().encodeToString(output.toByteArray());
    }
    var input = Files.readAllBytes(Path.of(words[2]));
    boolean cpu = words.length > 4 && words[4].equals("cpu");
    LongSupplier clock = cpu ? ManagementFactory.getThreadMXBean()::getCurrentThreadCpuTime : System::nanoTime;
    long start = clock.getAsLong();
    for (int passes = 1; ; passes++) {
      pass(words[1], input, OutputStream.nullOutputStream());
      double elapsed = (clock.getAsLong() - start) / 1e6;
      if (elapsed >= Double.parseDouble(words[3])) return String.valueOf(elapsed / passes);
    }
  }

  public static void main(String[] args) throws Exception {
    var lines = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    Driver driver = null;
    for (String line; (line = lines.readLine()) != null; ) {
      try {
        var words = line.split("\t", -1);
        boolean loads = words[0].equals("load");
        if (loads || driver == null) driver = new Driver(loads ? Arrays.copyOfRange(words, 1, words.length) : args);
        System.out.println("ok " + (loads ? "" : driver.answer(words)));
      } catch (Throwable error) {
        var message = error instanceof Refusal ? error.getMessage() : "crash: " + error;
        System.out.println("error " + message.replaceAll("[\\s\\p{Cntrl}]+", " "));
      }
    }
  }
}
