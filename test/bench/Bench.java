import java.io.BufferedReader;
import java.io.File;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.owasp.validator.html.AntiSamy;
import org.owasp.validator.html.Policy;

/** `Bench once|passes dom|sax POLICY DOCUMENT...`: prints one clean document, or times a pass for each line read. */
public final class Bench {
  public static void main(String[] arguments) throws Exception {
    int scanner = arguments[1].equals("sax") ? AntiSamy.SAX : AntiSamy.DOM;
    File policyFile = new File(arguments[2]);
    List<String> documents = new ArrayList<>();
    for (int index = 3; index < arguments.length; index++) documents.add(Files.readString(Path.of(arguments[index])));

    if (arguments[0].equals("once")) {
      System.out.print(new AntiSamy().scan(documents.get(0), load(policyFile), scanner).getCleanHTML());
      return;
    }
    BufferedReader requests = new BufferedReader(new InputStreamReader(System.in));
    while (requests.readLine() != null) {
      long beforeLoad = System.nanoTime();
      Policy policy = load(policyFile);
      long started = System.nanoTime();
      long written = 0;
      for (String html : documents) written += new AntiSamy().scan(html, policy, scanner).getCleanHTML().length();
      System.out.println((System.nanoTime() - started) / 1e6 + " " + (started - beforeLoad) / 1e6 + " " + written);
    }
  }

  private static Policy load(File file) throws Exception {
    Policy policy = Policy.getInstance(file);
    if ("true".equalsIgnoreCase(policy.getDirective("embedStyleSheets"))) {
      throw new IllegalArgumentException("This policy would fetch stylesheets from outside addresses.");
    }
    return policy;
  }
}
