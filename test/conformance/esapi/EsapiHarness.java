import java.io.BufferedReader;
import java.io.File;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.PrintStream;
import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;

/** Calls getValidSafeHTML. A request is a class path, a folder of settings and the input, as in ../java/Harness.java. */
public final class EsapiHarness {
  /** Up to AntiSamy 1.7.2 a pooled parser remembers what earlier documents left open. */
  private static final String CLOSES_ALL = "</form></svg></template></body>";
  private static final Map<String, ClassLoader> dependencies = new HashMap<>();
  private static final Map<String, ClassLoader> configured = new HashMap<>();

  public static void main(String[] arguments) throws Exception {
    PrintStream replies = System.out;
    System.setOut(new PrintStream(OutputStream.nullOutputStream()));
    System.setErr(System.out);
    BufferedReader requests = new BufferedReader(new InputStreamReader(System.in));
    for (String line; (line = requests.readLine()) != null; ) {
      String[] fields = Arrays.stream(line.split(" ", -1)).map(EsapiHarness::decode).toArray(String[]::new);
      ClassLoader loader = loaderFor(fields[0], fields[1]);
      Thread.currentThread().setContextClassLoader(loader);
      System.setProperty("org.owasp.esapi.resources", fields[1]);
      answer(loader, CLOSES_ALL);
      replies.println(answer(loader, fields[2]));
    }
  }

  /** ESAPI reads its settings and its policy once, so each folder needs a copy of its classes. They come first in the path. */
  private static ClassLoader loaderFor(String classPath, String folder) throws Exception {
    String[] jars = classPath.split(File.pathSeparator);
    if (!dependencies.containsKey(classPath)) {
      dependencies.put(classPath, load(ClassLoader.getPlatformClassLoader(), Arrays.copyOfRange(jars, 1, jars.length)));
    }
    String key = classPath + folder;
    if (!configured.containsKey(key)) configured.put(key, load(dependencies.get(classPath), jars[0], folder));
    return configured.get(key);
  }

  private static ClassLoader load(ClassLoader parent, String... paths) throws Exception {
    URL[] urls = new URL[paths.length];
    for (int index = 0; index < paths.length; index++) urls[index] = new File(paths[index]).toURI().toURL();
    return new URLClassLoader(urls, parent);
  }

  private static String answer(ClassLoader loader, String html) {
    try {
      Object validator = loader.loadClass("org.owasp.esapi.ESAPI").getMethod("validator").invoke(null);
      Object output = loader.loadClass("org.owasp.esapi.Validator")
          .getMethod("getValidSafeHTML", String.class, String.class, int.class, boolean.class)
          .invoke(validator, "content", html, Integer.MAX_VALUE, false);
      return "ok " + encode((String) output);
    } catch (Throwable wrapped) {
      Throwable thrown = wrapped instanceof InvocationTargetException ? wrapped.getCause() : wrapped;
      Throwable cause = thrown;
      while (cause.getCause() != null) cause = cause.getCause();
      return thrown.getClass().getSimpleName() + " " + encode(cause.toString());
    }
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
