import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.PrintStream;
import java.lang.management.ManagementFactory;
import java.lang.reflect.InvocationTargetException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Answers one request a line. Fields are Base64 of UTF-16LE, so that any string survives the pipe. */
public final class Harness {
  private static final long MOST_CPU_NANOS = 20_000_000_000L;
  private static final PrintStream replies = System.out;
  private static final Map<String, Release> releases = new HashMap<>();
  private static volatile long answered;

  public static void main(String[] arguments) throws Exception {
    System.setOut(new PrintStream(OutputStream.nullOutputStream()));
    System.setErr(System.out);
    watch(Thread.currentThread());
    BufferedReader requests = new BufferedReader(new InputStreamReader(System.in));
    for (String line; (line = requests.readLine()) != null; answered++) {
      String[] fields = Arrays.stream(line.split(" ", -1)).map(Harness::decode).toArray(String[]::new);
      try {
        reply("ok", answer(fields));
      } catch (Throwable wrapped) {
        Throwable thrown = wrapped instanceof InvocationTargetException ? wrapped.getCause() : wrapped;
        Throwable cause = thrown.getCause() == null ? thrown : thrown.getCause();
        reply(thrown.getClass().getSimpleName(), List.of(cause.toString()));
      }
    }
  }

  private static List<String> answer(String[] fields) throws Exception {
    if (fields[0].equals("match")) return List.of(match(fields[1], Arrays.copyOfRange(fields, 2, fields.length)));
    if (!releases.containsKey(fields[1])) releases.put(fields[1], new Release(fields[1]));
    Release release = releases.get(fields[1]);
    Object policy = release.policy(fields[2], fields[3]);
    return fields[0].equals("load") ? List.of("") : release.scan(policy, fields[4], fields[5]);
  }

  /** A release can loop for ever. No thread can be stopped safely, so the JVM ends, and the driver starts another. */
  private static void watch(Thread worker) {
    Thread watcher = new Thread(() -> {
      for (long request = -1, started = 0; ; ) {
        try {
          Thread.sleep(2000);
        } catch (InterruptedException interrupted) {
          return;
        }
        long used = ManagementFactory.getThreadMXBean().getThreadCpuTime(worker.getId());
        if (request != answered) {
          request = answered;
          started = used;
        } else if (used - started > MOST_CPU_NANOS) {
          synchronized (replies) {
            reply("Endless", List.of("no answer in 20 s of CPU time"));
            Runtime.getRuntime().halt(0);
          }
        }
      }
    });
    watcher.setDaemon(true);
    watcher.start();
  }

  private static String match(String source, String[] values) {
    Pattern pattern = Pattern.compile(source, Pattern.DOTALL);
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

  private static void reply(String status, List<String> fields) {
    replies.println(status + " " + fields.stream().map(Harness::encode).collect(Collectors.joining(" ")));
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
