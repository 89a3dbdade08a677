import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.sling.xss.impl.HtmlToHtmlContentContext;
import org.apache.sling.xss.impl.PolicyHandler;

/** `SlingBench POLICY DOCUMENT...`: times a pass of Sling's filter for each line read. */
public final class SlingBench {
  public static void main(String[] arguments) throws Exception {
    List<String> documents = new ArrayList<>();
    for (String path : List.of(arguments).subList(1, arguments.length)) documents.add(Files.readString(Path.of(path)));
    HtmlToHtmlContentContext context = new HtmlToHtmlContentContext();
    BufferedReader requests = new BufferedReader(new InputStreamReader(System.in));
    while (requests.readLine() != null) {
      long beforeLoad = System.nanoTime();
      PolicyHandler policy = new PolicyHandler(new ByteArrayInputStream(Files.readAllBytes(Path.of(arguments[0]))));
      long started = System.nanoTime();
      long written = 0;
      for (String html : documents) written += context.filter(policy, html).length();
      System.out.println((System.nanoTime() - started) / 1e6 + " " + (started - beforeLoad) / 1e6 + " " + written);
    }
  }
}
