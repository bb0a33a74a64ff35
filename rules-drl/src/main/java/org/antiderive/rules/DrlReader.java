package org.antiderive.rules;

import static org.antiderive.internal.text.DrlStrings.JOINED;
import static org.antiderive.internal.text.DrlStrings.STRING;
import static org.antiderive.internal.text.DrlStrings.joined;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.MultimapBuilder;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.antiderive.internal.driver.FormTests;
import org.antiderive.internal.rules.RuleFile;
import org.antiderive.rules.ParsedRule.Literal;
import org.antiderive.rules.ParsedRule.Role;
import org.drools.drl.ast.descr.AttributeDescr;
import org.drools.drl.ast.descr.PackageDescr;
import org.drools.drl.ast.descr.RuleDescr;
import org.drools.drl.parser.DrlParser;
import org.drools.drl.parser.DroolsError;
import org.drools.drl.parser.DroolsParserException;

/** Finds the rules of a file with Drools' parser, and the strings of the rule language in each. */
final class DrlReader {
  private static final Pattern STRING_OR_COMMENT =
      Pattern.compile(STRING + "|(//[^\\n]*|(?s:/\\*.*?\\*/))");
  private static final Pattern FORMULA =
      Pattern.compile("\\b(holds|let|rewrite|attempt)\\s*\\(" + JOINED + "\\)|" + STRING);
  private static final Pattern ANNOTATION =
      Pattern.compile("@(\\w+)\\s*\\((?:" + JOINED + "\\)|([^\\n]*)\\))|" + STRING);
  private static final Pattern NAMED_VALUE = Pattern.compile("\\blet\\s*\\(\\s*\"(\\w+)\"\\s*,");
  private static final Splitter CLAUSES = Splitter.on(';').trimResults().omitEmptyStrings();

  private final RuleFile file;
  private final boolean builtIn;
  private final List<ParsedRule> rules = new ArrayList<>();
  private final List<Finding> faults = new ArrayList<>();

  DrlReader(RuleFile file, boolean builtIn) {
    this.file = file;
    this.builtIn = builtIn;
    for (RuleFile.Fault fault : file.faults()) {
      faults.add(new Finding(Finding.Kind.FILE, file.name(), fault.line(), "", fault.message()));
    }
    if (faults.isEmpty() || !file.drl().isEmpty()) {
      parse();
    }
  }

  /** The file's rules; none if it has a syntax error. */
  List<ParsedRule> rules() {
    return rules;
  }

  List<Finding> faults() {
    return faults;
  }

  private void parse() {
    Optional<RuleFile.Fault> stray = builtIn ? Optional.empty() : StrayCharacters.first(file.drl());
    if (stray.isPresent()) {
      faults.add(
          Finding.in(file, Finding.Kind.COMPILE, stray.get().line(), "", stray.get().message()));
      return;
    }
    DrlParser parser = new DrlParser();
    PackageDescr parsed;
    try {
      parsed = parser.parse(false, file.drl());
    } catch (DroolsParserException e) {
      faults.add(
          Finding.in(file, Finding.Kind.COMPILE, 0, "", "this is not DRL: " + e.getMessage()));
      return;
    }
    if (parser.hasErrors()) {
      DroolsError first = parser.getErrors().get(0); // the others follow from it
      int line = first.getLines().length > 0 ? first.getLines()[0] : 0;
      faults.add(
          Finding.in(
              file,
              Finding.Kind.COMPILE,
              line > 0 ? line : lineAt(file.drl().stripTrailing().length()),
              "",
              syntaxMessage(first.getMessage())));
      return;
    }
    if (parsed != null) {
      parsed.getRules().stream().filter(RuleDescr::isRule).forEach(rule -> rules.add(read(rule)));
    }
    boolean declares =
        parsed != null
            && !(parsed.getRules().isEmpty()
                && parsed.getFunctions().isEmpty()
                && parsed.getTypeDeclarations().isEmpty());
    if (!declares && faults.isEmpty()) {
      faults.add(
          Finding.in(
              file, Finding.Kind.FILE, 0, "", "this file would be ignored: it holds no rule"));
    }
  }

  private static String syntaxMessage(String message) {
    String hint =
        message.contains("'@'")
            ? "; annotations come before salience"
            : message.contains("<eof>") ? "; is an 'end' missing?" : "";
    return message.replaceFirst("^\\[ERR \\d+] Line -?\\d+:-?\\d+ ", "").strip() + hint;
  }

  private ParsedRule read(RuleDescr rule) {
    String drl = file.drl();
    int start = rule.getStartCharacter();
    int end = Math.min(rule.getEndCharacter(), drl.length());
    int line = lineAt(start);
    int commentStart = commentStart(start);
    String code = withoutComments(drl.substring(start, end));

    ListMultimap<Integer, Literal> byOffset = MultimapBuilder.treeKeys().arrayListValues().build();
    for (FormTests.Found found : FormTests.in(code.split("\\n\\s*then\\b", 2)[0])) {
      int at = line + CharMatcher.is('\n').countIn(code.substring(0, found.offset()));
      byOffset.put(found.offset(), new Literal(Role.FORM, found.form(), at));
    }
    boolean tentative = false;
    for (Matcher found = FORMULA.matcher(code); found.find(); ) {
      int at = line + CharMatcher.is('\n').countIn(code.substring(0, found.start()));
      int offset = found.start();
      String method = found.group(1);
      if ("holds".equals(method) || "let".equals(method)) {
        Role role = method.equals("let") ? Role.DEFINITION : Role.CONDITION;
        CLAUSES
            .split(joined(found.group(2)))
            .forEach(text -> byOffset.put(offset, new Literal(role, text, at)));
      } else if (method != null) {
        byOffset.put(offset, new Literal(Role.RESULT, joined(found.group(2)), at));
        tentative |= method.equals("attempt");
      }
    }
    List<Literal> formulas = new ArrayList<>(byOffset.values());
    for (Matcher found = NAMED_VALUE.matcher(code); found.find(); ) {
      formulas.add(new Literal(Role.NAME, found.group(1), line));
    }
    RuleInfo info =
        new RuleInfo(
            rule.getName(),
            salience(rule),
            !attribute(rule, "enabled").equals("false"),
            texts(formulas, Role.FORM).stream().findFirst().orElse(""),
            texts(formulas, Role.CONDITION),
            texts(formulas, Role.DEFINITION),
            texts(formulas, Role.RESULT).stream().findFirst().orElse(""),
            tentative,
            CharMatcher.whitespace()
                .trimAndCollapseFrom(
                    drl.substring(commentStart, start).replaceAll("(?m)^\\s*//", ""), ' '),
            annotations(code),
            builtIn,
            file.name(),
            file.place(line),
            drl.substring(commentStart, end));
    boolean isEmpty =
        rule.getLhs().getDescrs().isEmpty() && String.valueOf(rule.getConsequence()).isBlank();
    boolean matchesIntegrand =
        code.replaceAll(STRING, "").matches("(?s).*\\b(Definite)?Integrand\\s*\\(.*");
    return new ParsedRule(
        info, file, lineAt(commentStart), matchesIntegrand, isEmpty, List.copyOf(formulas));
  }

  private int lineAt(int offset) {
    return 1 + CharMatcher.is('\n').countIn(file.drl().substring(0, offset));
  }

  /** Where the comment lines directly above a rule begin. */
  private int commentStart(int ruleStart) {
    String drl = file.drl();
    int start = ruleStart;
    for (int end = drl.lastIndexOf('\n', start - 1); end > 0; end = start - 1) {
      int above = drl.lastIndexOf('\n', end - 1) + 1;
      if (!drl.substring(above, end).strip().startsWith("//")) {
        break;
      }
      start = above;
    }
    return start;
  }

  private static String withoutComments(String code) {
    return STRING_OR_COMMENT
        .matcher(code)
        .replaceAll(
            found ->
                found.group(1) == null ? "$0" : CharMatcher.is('\n').retainFrom(found.group()));
  }

  private static Map<String, String> annotations(String code) {
    Map<String, String> annotations = new LinkedHashMap<>();
    for (Matcher found = ANNOTATION.matcher(code); found.find(); ) {
      if (found.group(1) != null) {
        annotations.put(
            found.group(1),
            found.group(2) != null ? joined(found.group(2)) : found.group(3).strip());
      }
    }
    return annotations;
  }

  private static List<String> texts(List<Literal> formulas, Role role) {
    return formulas.stream().filter(formula -> formula.role() == role).map(Literal::text).toList();
  }

  private static int salience(RuleDescr rule) {
    String value = attribute(rule, "salience");
    return value.matches("[-+]?\\d{1,9}") ? Integer.parseInt(value) : 0;
  }

  private static String attribute(RuleDescr rule, String name) {
    AttributeDescr attribute = rule.getAttributes().get(name);
    return attribute == null ? "" : attribute.getValue().replaceAll("[()\\s]", "");
  }
}
