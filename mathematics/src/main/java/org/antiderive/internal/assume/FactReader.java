package org.antiderive.internal.assume;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.antiderive.internal.syntax.Parser;
import org.antiderive.internal.syntax.SyntaxException;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Term;

/** Reads assumptions such as {@code a > 0, 0 < s <= 1 and b != c, n integer}. */
public final class FactReader {
  private static final Pattern COMPARISON = Pattern.compile("<=|>=|!=|[<>≤≥≠]");
  private static final Pattern CONJUNCTION = Pattern.compile("&&|\\band\\b");

  private static final Pattern KIND =
      Pattern.compile("(?:non)?(?:positive|negative|zero)|integer|even|odd|natural|^[zℤ]$");
  private static final String KINDS =
      "(?:\\s*(?:positive|negative|non-?negative|non-?positive|non-?zero|integers?|even|odd|reals?|natural))+";

  /** The ways of saying of what kind something is; each has the groups subject and kinds. */
  private static final ImmutableList<Pattern> MEMBERSHIPS =
      Stream.of(
              "Element\\s*[\\[(](?<subject>.+),\\s*(?<kinds>KINDS)\\s*[\\])]",
              "(?<subject>.+?)(?:\\s+(?:is|are|in)(?:\\s+an?)?\\s|\\s*(?:∈|::|\\\\\\[Element])|\\s)(?<kinds>KINDS|\\s*[ZℤRℝ])",
              "(?:Q\\.|is_)?(?<kinds>KINDS)Q?[\\[(](?<subject>.+)[\\])]")
          .map(text -> Pattern.compile(text.replace("KINDS", KINDS), Pattern.CASE_INSENSITIVE))
          .collect(ImmutableList.toImmutableList());

  private FactReader() {}

  /** Throws {@link IllegalArgumentException}, naming the part that cannot be read. */
  public static List<Fact> read(String text) {
    List<Fact> facts = new ArrayList<>();
    String list = CONJUNCTION.matcher(text).replaceAll(",") + ",";
    int depth = 0;
    int start = 0;
    List<String> subjects = new ArrayList<>();
    for (int at = 0; at < list.length(); at++) {
      char next = list.charAt(at);
      depth += "([{".indexOf(next) >= 0 ? 1 : ")]}".indexOf(next) >= 0 ? -1 : 0;
      if ((next == ',' || next == ';') && (depth == 0 || at == list.length() - 1)) {
        String chain = list.substring(start, at).strip();
        if (chain.matches("\\p{L}\\w?") && at < list.length() - 1) {
          subjects.add(chain); // as in m, n integer
        } else if (!chain.isEmpty()) {
          facts.addAll(statement(chain, subjects));
          subjects.clear();
        }
        start = at + 1;
      }
    }
    subjects.forEach(FactReader::chain);
    return facts;
  }

  /** Reads one statement, which also speaks of the bare names before it. */
  private static List<Fact> statement(String text, List<String> before) {
    for (Pattern membership : MEMBERSHIPS) {
      Matcher match = membership.matcher(text);
      if (match.matches() && !COMPARISON.matcher(text).find()) {
        List<String> subjects = new ArrayList<>(before);
        subjects.addAll(
            Splitter.onPattern("[|,{}]")
                .trimResults()
                .omitEmptyStrings()
                .splitToList(match.group("subject")));
        String kinds = match.group("kinds").strip().toLowerCase(Locale.ROOT).replace("-", "");
        return subjects.stream()
            .flatMap(name -> ofKinds(side(name, text), kinds).stream())
            .toList();
      }
    }
    before.forEach(FactReader::chain);
    return chain(text);
  }

  /** Symbols are real anyway, so that word adds nothing. */
  private static List<Fact> ofKinds(Term subject, String kinds) {
    List<Fact> facts = new ArrayList<>();
    for (Matcher kind = KIND.matcher(kinds); kind.find(); ) {
      facts.addAll(
          switch (kind.group()) {
            case "positive" -> List.of(Fact.positive(subject));
            case "negative" -> List.of(Fact.positive(subject.negate()));
            case "nonnegative" -> List.of(Fact.nonnegative(subject));
            case "nonpositive" -> List.of(Fact.nonnegative(subject.negate()));
            case "nonzero" -> List.of(Fact.nonzero(subject));
            case "natural" -> List.of(Fact.integer(subject), Fact.nonnegative(subject));
            case "even" -> List.of(Fact.integer(subject.over(Num.TWO)));
            case "odd" -> List.of(Fact.integer(subject.minus(Num.ONE).over(Num.TWO)));
            default -> List.of(Fact.integer(subject));
          });
    }
    return facts;
  }

  private static List<Fact> chain(String text) {
    String[] sides = COMPARISON.split(text, -1);
    if (sides.length < 2) {
      throw new IllegalArgumentException(
          "the assumption '"
              + text
              + "' compares nothing: use <, <=, >, >= or !=, as in a > 0,"
              + " or write n integer, n even or n odd");
    }
    List<Fact> facts = new ArrayList<>();
    Matcher comparison = COMPARISON.matcher(text);
    for (int at = 0; comparison.find(); at++) {
      Term excess = side(sides[at], text).minus(side(sides[at + 1], text));
      facts.add(
          switch (comparison.group()) {
            case ">" -> Fact.positive(excess);
            case "<" -> Fact.positive(excess.negate());
            case ">=", "≥" -> new Fact(excess, Fact.Relation.AT_LEAST);
            case "<=", "≤" -> new Fact(excess.negate(), Fact.Relation.AT_LEAST);
            default -> Fact.nonzero(excess);
          });
    }
    return facts;
  }

  private static Term side(String side, String whole) {
    try {
      return Parser.parse(side);
    } catch (SyntaxException | ArithmeticException e) {
      throw new IllegalArgumentException(
          "cannot read '" + side.strip() + "' in the assumption '" + whole + "': " + e.getMessage(),
          e);
    }
  }
}
