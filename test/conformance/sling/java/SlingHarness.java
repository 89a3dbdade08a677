import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Base64;
import org.apache.sling.xss.impl.HtmlToHtmlContentContext;
import org.apache.sling.xss.impl.PolicyHandler;

/** Answers one request a line. Fields are Base64 of UTF-16LE, so that any string survives the pipe. */
public final class SlingHarness {
  private static PolicyHandler policy;
  private static final HtmlToHtmlContentContext context = new HtmlToHtmlContentContext();

  public static void main(String[] arguments) throws Exception {
    PrintStream replies = System.out;
    System.setOut(System.err);
    BufferedReader requests = new BufferedReader(new InputStreamReader(System.in));
    for (String line; (line = requests.readLine()) != null; ) {
      String[] fields = Arrays.stream(line.split(" ", -1)).map(SlingHarness::decode).toArray(String[]::new);
      try {
        replies.println("ok " + answer(fields));
      } catch (Throwable thrown) {
        Throwable cause = thrown instanceof InvocationTargetException ? thrown.getCause() : thrown;
        replies.println(cause.getClass().getSimpleName() + " " + encode(cause.toString()));
      }
    }
  }

  /** A request is a policy's bytes in Base64, or nothing for the last one again, and then the HTML if there is any. */
  private static String answer(String[] fields) throws Exception {
    if (!fields[0].isEmpty()) {
      policy = null;
      policy = new PolicyHandler(new ByteArrayInputStream(Base64.getDecoder().decode(fields[0])));
    }
    if (policy == null) throw new IllegalStateException("The policy did not load.");
    if (fields.length == 1) return encode("");
    resetParser();
    String output = context.filter(policy, fields[1]);
    resetParser();
    if (output.isEmpty() && !fields[1].isEmpty()) rethrowHidden(fields[1]);
    return encode(output) + " " + encode(context.check(policy, fields[1]) ? "0" : "1");
  }

  /** The parser of the AntiSamy inside is pooled, and remembers what an earlier document left open. */
  private static void resetParser() {
    context.filter(policy, "</form></body>");
  }

  /** `filter` gives the empty string in place of an exception. */
  private static void rethrowHidden(String html) throws Exception {
    Method scan = context.getClass().getDeclaredMethod("getCleanResults", PolicyHandler.class, String.class);
    scan.setAccessible(true);
    scan.invoke(context, policy, html);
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
