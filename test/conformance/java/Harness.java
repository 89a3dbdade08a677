import java.io.BufferedReader;
import java.io.File;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.owasp.validator.html.AntiSamy;
import org.owasp.validator.html.Policy;

/** Answers one request a line. Fields are Base64 of UTF-16LE, so that any string survives the pipe. */
public final class Harness {
  private static final Map<String, Policy> policies = new HashMap<>();

  public static void main(String[] arguments) throws Exception {
    PrintStream replies = System.out;
    System.setOut(System.err);
    BufferedReader requests = new BufferedReader(new InputStreamReader(System.in));
    for (String line; (line = requests.readLine()) != null; ) {
      String[] fields = Arrays.stream(line.split(" ", -1)).map(Harness::decode).toArray(String[]::new);
      try {
        replies.println("ok " + encode(answer(fields)));
      } catch (Throwable thrown) {
        Throwable cause = thrown.getCause() == null ? thrown : thrown.getCause();
        replies.println(thrown.getClass().getSimpleName() + " " + encode(cause.toString()));
      }
    }
  }

  private static String answer(String[] fields) throws Exception {
    switch (fields[0]) {
      case "load":
        policies.put(fields[1], offline(Policy.getInstance(new File(fields[1]))));
        return "";
      case "scan":
        int scanner = fields[2].equals("java-sax") ? AntiSamy.SAX : AntiSamy.DOM;
        return new AntiSamy().scan(fields[3], policies.get(fields[1]), scanner).getCleanHTML();
      case "match":
        return match(Pattern.compile(fields[1], Pattern.DOTALL), Arrays.copyOfRange(fields, 2, fields.length));
      default:
        throw new IllegalArgumentException("Unknown request " + fields[0]);
    }
  }

  /** Documents may import stylesheets from outside addresses, which must never be dialled. */
  private static Policy offline(Policy policy) {
    boolean embeds = "true".equalsIgnoreCase(policy.getDirective("embedStyleSheets"));
    return embeds ? policy.cloneWithDirective("embedStyleSheets", "false") : policy;
  }

  private static String match(Pattern pattern, String[] values) {
    StringBuilder verdicts = new StringBuilder();
    for (String value : values) {
      try {
        verdicts.append(pattern.matcher(value).matches() ? 'y' : 'n');
      } catch (StackOverflowError overflow) {
        verdicts.append('!');
      }
    }
    return verdicts.toString();
  }

  private static String decode(String field) {
    return ByteBuffer.wrap(Base64.getDecoder().decode(field)).order(ByteOrder.LITTLE_ENDIAN).asCharBuffer().toString();
  }

  private static String encode(String text) {
    ByteBuffer bytes = ByteBuffer.allocate(text.length() * 2).order(ByteOrder.LITTLE_ENDIAN);
    bytes.asCharBuffer().put(text);
    return Base64.getEncoder().encodeToString(bytes.array());
  }
}
