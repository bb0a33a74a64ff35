package org.antiderive.rules;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.antiderive.internal.driver.Theory;
import org.antiderive.internal.formula.Vocabulary;
import org.antiderive.internal.functions.DeclarationCheck;
import org.antiderive.internal.functions.DeclarationFaults;
import org.antiderive.internal.language.DeclarationReader;
import org.antiderive.internal.language.Simplifiers;
import org.antiderive.internal.rules.Integration;
import org.antiderive.internal.rules.RuleFile;
import org.antiderive.internal.term.Declaration;
import org.antiderive.internal.term.Declarations;
import org.antiderive.internal.term.LimitException;
import org.antiderive.internal.term.OutOfTimeException;
import org.antiderive.internal.term.Scope;

/** Loads and checks the functions that users' rule files declare. */
final class UserFunctions {
  private static final Duration TIME_LIMIT = Duration.ofSeconds(20);

  private UserFunctions() {}

  /** The theory with the files' functions. Faulty ones are left out, and named in the findings. */
  static Theory load(
      Collection<RuleFile> files, List<Vocabulary.Word> words, List<Finding> findings) {
    Vocabulary vocabulary = Integration.with(List.of(), words).formulas().vocabulary();
    Map<String, Declaration.Source> sound = new LinkedHashMap<>();
    for (RuleFile file : files) {
      for (Declaration.Source source : DeclarationReader.read(file.name(), file.drl())) {
        try {
          admit(source, sound, vocabulary);
        } catch (IllegalArgumentException e) {
          findings.add(finding(Finding.Kind.FORMULA, source, String.valueOf(e.getMessage())));
        }
      }
    }
    List<Declaration.Source> sources = new ArrayList<>(sound.values());
    while (true) {
      Theory theory = Integration.with(sources, words);
      int count = sources.size();
      for (Declaration function : theory.formulas().declarations().all()) {
        List<String> faults =
            sources.contains(function.source())
                ? within(function, () -> DeclarationFaults.of(function))
                    .orElse(List.of("it cannot be read in time"))
                : List.of();
        faults.forEach(
            fault -> findings.add(finding(Finding.Kind.FORMULA, function.source(), fault)));
        if (!faults.isEmpty()) {
          sources.remove(function.source());
          break; // others may depend on it
        }
      }
      if (sources.size() == count) {
        return theory;
      }
    }
  }

  private static void admit(
      Declaration.Source source, Map<String, Declaration.Source> sound, Vocabulary vocabulary) {
    Declaration function = Simplifiers.NO_DECLARATIONS.plus(List.of(source)).all().get(0);
    int arity = function.signature().parameters().size();
    Vocabulary.Word word = vocabulary.find(function.name());
    if (word != null
        && arity > 0
        && (word.arity() < 0 || word.arity() == arity)
        && Declarations.provided().find(function.name(), arity) == null) {
      throw new IllegalArgumentException(
          function.name() + " is a word of the vocabulary, so no rule could call the function");
    }
    Declaration.Source namesake = sound.putIfAbsent(function.name() + "/" + arity, source);
    if (namesake != null) {
      throw new IllegalArgumentException(
          "it is also declared at " + namesake.file() + ":" + namesake.line());
    }
  }

  /** Compares a declaration's claims with the function's values. */
  static Optional<Finding> check(Declaration function) {
    DeclarationCheck check = new DeclarationCheck(function);
    Optional<Finding> refutation =
        within(function, check::refutation)
            .flatMap(fault -> fault)
            .map(fault -> finding(Finding.Kind.IDENTITY, function.source(), fault));
    return refutation.isEmpty() && check.isUntested() && !FunctionInfo.of(function).builtIn()
        ? Optional.of(
            finding(
                Finding.Kind.UNTESTED,
                function.source(),
                "it could not be tested; give it a @value"))
        : refutation;
  }

  private static <T> Optional<T> within(Declaration function, Supplier<T> work) {
    try {
      return Optional.of(new Scope(TIME_LIMIT, function.owner()).run(work));
    } catch (OutOfTimeException | LimitException | ArithmeticException | StackOverflowError e) {
      return Optional.empty();
    }
  }

  private static Finding finding(Finding.Kind kind, Declaration.Source source, String fault) {
    String name =
        source.annotations().getOrDefault("function", source.annotations().get("constant"));
    return new Finding(
        kind, source.file(), source.line(), "", "the declaration of " + name + ": " + fault);
  }
}
