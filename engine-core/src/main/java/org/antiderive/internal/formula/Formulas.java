package org.antiderive.internal.formula;

import com.google.common.base.Splitter;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.antiderive.internal.form.Form;
import org.antiderive.internal.syntax.Syntax;
import org.antiderive.internal.term.Call;
import org.antiderive.internal.term.Declarations;
import org.antiderive.internal.term.Term;

/** Compiles the strings of rules against one vocabulary, each string once. Thread-safe. */
public final class Formulas {
  private static final Splitter CLAUSES = Splitter.on(';').trimResults().omitEmptyStrings();

  private final Vocabulary vocabulary;
  private final Declarations declarations;
  private final Map<String, Form> forms = new ConcurrentHashMap<>();
  private final Map<String, Formula> formulas = new ConcurrentHashMap<>();
  private final Map<String, List<Formula>> conditions = new ConcurrentHashMap<>();
  private final Map<String, List<Definition>> definitions = new ConcurrentHashMap<>();

  /** {@code k = gcd(m, n)}, or {@code {g, h} = pair(u)}, which takes a list apart. */
  public record Definition(List<String> names, boolean unpacks, Formula formula) {
    public Bindings addTo(Bindings bindings) {
      Term value = formula.value(bindings);
      if (!unpacks) {
        return bindings.with(names.get(0), value);
      }
      if (!value.isCall(Call.LIST) || value.args().size() != names.size()) {
        throw new IllegalArgumentException(formula.text() + " is not a list of " + names.size());
      }
      Bindings extended = bindings;
      for (int at = 0; at < names.size(); at++) {
        extended = extended.with(names.get(at), value.arg(at));
      }
      return extended;
    }
  }

  /** Formulas over the current declarations. */
  public Formulas(Vocabulary vocabulary) {
    this(vocabulary, Declarations.current());
  }

  public Formulas(Vocabulary vocabulary, Declarations declarations) {
    this.declarations = declarations;
    this.vocabulary = vocabulary;
  }

  public Vocabulary vocabulary() {
    return vocabulary;
  }

  public Declarations declarations() {
    return declarations;
  }

  public Form form(String text) {
    return forms.computeIfAbsent(text, key -> declarations.use(() -> Form.parse(key)));
  }

  public Formula formula(String text) {
    Formula known = formulas.get(text);
    if (known == null) { // compiling one formula may need another
      known = declarations.use(() -> new Formula(text, vocabulary));
      formulas.put(text, known);
    }
    return known;
  }

  /** Conditions separated by semicolons. */
  public List<Formula> conditions(String text) {
    List<Formula> known = conditions.get(text);
    return known != null
        ? known
        : conditions.computeIfAbsent(
            text, key -> CLAUSES.splitToStream(key).map(this::formula).toList());
  }

  /** Definitions separated by semicolons. */
  public List<Definition> definitions(String text) {
    List<Definition> known = definitions.get(text);
    return known != null
        ? known
        : definitions.computeIfAbsent(
            text, key -> CLAUSES.splitToStream(key).map(this::definition).toList());
  }

  private Definition definition(String text) {
    int equals = text.indexOf('=');
    String left = equals < 0 ? "" : text.substring(0, equals).strip();
    if (!left.matches("\\w+|\\{\\s*\\w+(\\s*,\\s*\\w+)*\\s*}")) {
      throw new IllegalArgumentException(
          "'" + text + "' is not a definition such as k = gcd(m, n)");
    }
    List<String> names = Splitter.on(',').trimResults().splitToList(left.replaceAll("[{}]", ""));
    for (String name : names) {
      if (Syntax.constant(name) != null) {
        throw new IllegalArgumentException(name + " cannot be given another value");
      }
    }
    return new Definition(names, left.startsWith("{"), formula(text.substring(equals + 1).strip()));
  }
}
