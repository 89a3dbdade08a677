import java.io.File;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.net.Proxy;
import java.net.ProxySelector;
import java.net.SocketAddress;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.text.MessageFormat;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.ResourceBundle;
import java.util.TreeMap;

/** One release of AntiSamy, with a class path and system properties of its own. */
final class Release {
  private static final Properties PRISTINE = (Properties) System.getProperties().clone();

  static {
    // Old releases follow a policy's DOCTYPE and includes to any address.
    ProxySelector.setDefault(new ProxySelector() {
      public List<Proxy> select(URI address) {
        throw new SecurityException("The harness dials no address.");
      }

      public void connectFailed(URI address, SocketAddress socket, IOException failure) {}
    });
  }

  private final Properties properties = (Properties) PRISTINE.clone();
  private final Map<String, Object> policies = new HashMap<>();
  private final Map<String, String[]> wordings = new TreeMap<>();
  private final ClassLoader loader;
  private final Class<?> policyClass;
  private final Class<?> antiSamy;

  Release(String classPath) throws Exception {
    List<URL> jars = new ArrayList<>();
    for (String jar : classPath.split(File.pathSeparator)) jars.add(new File(jar).toURI().toURL());
    loader = new URLClassLoader(jars.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
    policyClass = loader.loadClass("org.owasp.validator.html.Policy");
    antiSamy = loader.loadClass("org.owasp.validator.html.AntiSamy");
    ResourceBundle messages = ResourceBundle.getBundle("AntiSamy", Locale.US, loader);
    for (String key : messages.keySet()) {
      wordings.put(key, MessageFormat.format(messages.getString(key), "\0", "\0", "\0", "\0").split("\0"));
    }
  }

  /** The same `identity` means the same policy, which is then loaded once. */
  Object policy(String path, String identity) throws Exception {
    Thread.currentThread().setContextClassLoader(loader);
    System.setProperties(properties);
    if (!policies.containsKey(identity)) {
      forgetBaseUrl();
      Object policy = policyClass.getMethod("getInstance", File.class).invoke(null, new File(path));
      if (policies.size() > 24) policies.clear();
      policies.put(identity, offline(policy));
    }
    return policies.get(identity);
  }

  /** 1.4.4 looks for every include beside the first policy that it ever loaded. */
  private void forgetBaseUrl() throws Exception {
    for (var method : policyClass.getMethods()) if (method.getName().equals("setBaseURL")) method.invoke(null, (Object) null);
  }

  /** The output, the number of errors, and the key of each error's message. */
  List<String> scan(Object policy, String scanner, String html) throws Exception {
    resetParser(policy, scanner);
    Object results = run(policy, scanner, html);
    String output = (String) get(results, "getCleanHTML");
    List<String> keys = new ArrayList<>();
    for (Object message : (List<?>) get(results, "getErrorMessages")) keys.add(keyOf(String.valueOf(message)));
    return List.of(output, get(results, "getNumberOfErrors").toString(), String.join("\0", keys));
  }

  private Object run(Object policy, String scanner, String html) throws Exception {
    return antiSamy.getMethod("scan", String.class, policyClass, int.class)
        .invoke(antiSamy.getConstructor().newInstance(), html, policy, antiSamy.getField(scanner).get(null));
  }

  /**
   * Up to 1.7.2 a pooled parser remembers what earlier documents left open, and a new one treats the head apart.
   * Every scan here meets a parser that has been used, and has nothing open.
   */
  private void resetParser(Object policy, String scanner) throws Exception {
    try {
      run(policy, scanner, "</form></svg></template></body>");
    } catch (InvocationTargetException refused) {
      // The policy's limit on size is too small for it.
    }
  }

  /** Documents may import stylesheets from outside addresses, which must never be dialled. */
  private Object offline(Object policy) throws Exception {
    String directive = "embedStyleSheets";
    String embeds = (String) policyClass.getMethod("getDirective", String.class).invoke(policy, directive);
    if (!"true".equalsIgnoreCase(embeds)) return policy;
    try {
      return policyClass.getMethod("cloneWithDirective", String.class, String.class).invoke(policy, directive, "false");
    } catch (NoSuchMethodException before15) {
      policyClass.getMethod("setDirective", String.class, String.class).invoke(policy, directive, "false");
      return policy;
    }
  }

  /** The key whose wording accounts for most of the message, or the message itself. */
  private String keyOf(String message) {
    String best = message;
    int longest = 0;
    for (Map.Entry<String, String[]> wording : wordings.entrySet()) {
      String[] pieces = wording.getValue();
      if (!message.startsWith(pieces[0]) || !Arrays.stream(pieces).allMatch(message::contains)) continue;
      int length = Arrays.stream(pieces).mapToInt(String::length).sum();
      if (length > longest) {
        longest = length;
        best = wording.getKey();
      }
    }
    return best;
  }

  private static Object get(Object target, String getter) throws Exception {
    return target.getClass().getMethod(getter).invoke(target);
  }
}
