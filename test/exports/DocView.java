import java.io.BufferedReader;
import java.io.FileInputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import org.apache.jackrabbit.spi.commons.name.NameConstants;
import org.apache.jackrabbit.vault.fs.io.DocViewParser;
import org.apache.jackrabbit.vault.fs.io.DocViewParserHandler;
import org.apache.jackrabbit.vault.util.DocViewNode2;
import org.apache.jackrabbit.vault.util.DocViewProperty2;
import org.xml.sax.InputSource;

/**
 * FileVault's own writer and parser. With no argument, each line of input is "one" or "list" and its values, and gives
 * the property's text. With a file, each property gives a line. Words are split at commas, and texts are in Base64.
 */
public class DocView implements DocViewParserHandler {
  private static String encode(String text) {
    return Base64.getEncoder().encodeToString(text.getBytes(StandardCharsets.UTF_8));
  }

  private static String format(String line) {
    String[] words = line.split(",", -1);
    List<String> values = new ArrayList<>();
    for (int at = 1; at < words.length; at++) {
      values.add(new String(Base64.getDecoder().decode(words[at]), StandardCharsets.UTF_8));
    }
    DocViewProperty2 property =
        words[0].equals("list")
            ? new DocViewProperty2(NameConstants.JCR_TITLE, values)
            : new DocViewProperty2(NameConstants.JCR_TITLE, values.get(0));
    return encode(property.formatValue());
  }

  @Override
  public void startDocViewNode(String path, DocViewNode2 node, Optional<DocViewNode2> parent, int line, int column) {
    for (DocViewProperty2 property : node.getProperties()) {
      StringBuilder words = new StringBuilder(path + "/" + property.getName().getLocalName());
      words.append(",").append(property.getType()).append(property.isMultiValue() ? ",list" : ",one");
      for (String value : property.getStringValues()) words.append(",").append(encode(value));
      System.out.println(words);
    }
  }

  @Override
  public void endDocViewNode(String path, DocViewNode2 node, Optional<DocViewNode2> parent, int line, int column) {}

  public static void main(String[] arguments) throws Exception {
    if (arguments.length == 0) {
      new BufferedReader(new InputStreamReader(System.in)).lines().map(DocView::format).forEach(System.out::println);
    } else {
      new DocViewParser().parse("/content", new InputSource(new FileInputStream(arguments[0])), new DocView());
    }
  }
}
