package org.antiderive.internal.driver;

import static org.antiderive.internal.text.DrlStrings.JOINED;
import static org.antiderive.internal.text.DrlStrings.STRING;

import com.google.common.base.Strings;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.antiderive.internal.text.DrlStrings;

/** Finds the forms that DRL tests for, in each way that Drools has of comparing with a string. */
public final class FormTests {
  private static final String FORM =
      "(?:\\bthis\\s*\\.\\s*)?(?:\\bform\\b|\\bgetForm\\s*\\(\\s*\\))";
  private static final String PLAIN = JOINED.replaceFirst("\\(", "(?:");
  private static final Pattern LITERALS = Pattern.compile(JOINED);
  private static final Pattern TEST =
      Pattern.compile(
          "("
              + String.join(
                  "|",
                  FORM + "\\s*==" + PLAIN + "(?:\\|\\|\\s*==" + PLAIN + ")*+(?!\\s*\\+)",
                  FORM + "\\s+in\\s*\\(" + PLAIN + "(?:," + PLAIN + ")*+\\)",
                  FORM + "\\s*\\.\\s*equals\\s*\\(" + PLAIN + "\\)",
                  STRING + "\\s*(?:==|\\.\\s*equals\\s*\\()\\s*" + FORM)
              + ")|"
              + STRING);

  private FormTests() {}

  /** A form, and where the test for it begins. */
  public record Found(String form, int offset) {}

  /** The forms in a rule or a constraint that has no comments. */
  public static List<Found> in(String code) {
    List<Found> forms = new ArrayList<>();
    for (Matcher test = TEST.matcher(code); test.find(); ) {
      int offset = test.start();
      LITERALS
          .matcher(Strings.nullToEmpty(test.group(1)))
          .results()
          .forEach(literal -> forms.add(new Found(DrlStrings.joined(literal.group(1)), offset)));
    }
    return forms;
  }
}
