package org.antiderive.rules;

import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.io.ByteSource;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.antiderive.engine.Word;
import org.antiderive.internal.driver.Theory;
import org.antiderive.internal.formula.Vocabulary;
import org.antiderive.internal.rules.BuiltInRules;
import org.antiderive.internal.rules.Integration;
import org.antiderive.internal.rules.RuleFile;
import org.antiderive.internal.rules.RuleFiles;
import org.kie.api.KieBase;

/**
 * The built-in rules, with any files of users' rules on top. Immutable and thread-safe.
 *
 * <p>A user's rule is added to the built-in ones, or replaces the one whose name it takes. Nothing
 * is parsed or compiled until it is needed, and faults in the files are reported only then.
 */
public final class RuleSet {
  private static final RuleSet BUILT_IN = new RuleSet(List.of(), List.of(), false);

  private final List<RuleFile> files;
  private final List<Vocabulary.Word> words;
  private final boolean textbook;
  private final Supplier<UserRules> compiled;
  private final Supplier<List<RuleInfo>> rules = Suppliers.memoize(this::merge);

  private RuleSet(List<RuleFile> files, List<Vocabulary.Word> words, boolean textbook) {
    this(files, words, textbook, Suppliers.memoize(() -> UserRules.compile(files, words)));
  }

  private RuleSet(
      List<RuleFile> files,
      List<Vocabulary.Word> words,
      boolean textbook,
      Supplier<UserRules> compiled) {
    this.files = files;
    this.words = words;
    this.textbook = textbook;
    this.compiled = compiled;
  }

  /** The rules that the product ships with. */
  public static RuleSet builtIn() {
    return BUILT_IN;
  }

  /**
   * These rules and those in a {@code .drl}, {@code .drl.csv} or {@code .drl.xlsx} file, or in a
   * folder of such files.
   */
  public RuleSet plus(Path fileOrFolder) {
    return plus(RuleFiles.read(fileOrFolder));
  }

  /** These rules as they would be if the DRL file held this text. Nothing is read or written. */
  public RuleSet plus(Path file, String drl) {
    return plus(List.of(RuleFile.drl(file.toString(), drl)));
  }

  /** The same for a file of any kind, such as a workbook, and these bytes. */
  public RuleSet plus(Path file, byte[] content) {
    return plus(List.of(RuleFiles.read(file, ByteSource.wrap(content))));
  }

  /**
   * These rules with a Java predicate or helper that they may call; {@code JavaWords} makes one.
   * Throws {@link IllegalArgumentException} if its name is taken.
   */
  public RuleSet plus(Word word) {
    List<Vocabulary.Word> all =
        ImmutableList.<Vocabulary.Word>builder().addAll(words).add(word.definition()).build();
    Integration.with(List.of(), all);
    return new RuleSet(files, all, textbook);
  }

  /** These rules with a calculus course's methods above the built-in ones, and below the user's. */
  public RuleSet withTextbook() {
    return textbook ? this : new RuleSet(files, words, true, compiled);
  }

  private RuleSet plus(List<RuleFile> more) {
    Map<String, RuleFile> byName = new LinkedHashMap<>();
    Iterables.concat(files, more).forEach(file -> byName.put(file.name(), file));
    return new RuleSet(List.copyOf(byName.values()), words, textbook);
  }

  /**
   * Every rule, highest salience first; throws {@link RuleException} if a user's file is faulty.
   */
  public List<RuleInfo> rules() {
    return rules.get();
  }

  /**
   * Every declared function and constant; throws {@link RuleException} if a user's file is faulty.
   */
  public List<FunctionInfo> functions() {
    Theory theory = files.isEmpty() ? Integration.THEORY : sound().theory();
    return theory.formulas().declarations().all().stream().map(FunctionInfo::of).toList();
  }

  /** The rule with this name or id. */
  public Optional<RuleInfo> find(String nameOrId) {
    return rules().stream()
        .filter(rule -> rule.name().equals(nameOrId) || rule.id().equals(nameOrId))
        .findFirst();
  }

  /** Reads a DRL text as it would be read beside these rules, and compiles nothing. */
  public Outline outline(String drl) {
    return Outline.of(RuleFile.drl("", drl), files, words);
  }

  /** A new KieBase with these rules; throws {@link RuleException} if a user's file is faulty. */
  public KieBase newKieBase() {
    Theory builtIn = Integration.THEORY; // made first, since the rules may be loading meanwhile
    KieBase base = BuiltInRules.load();
    if (textbook) {
      Textbook.addTo(base, sound());
    }
    if (!files.isEmpty()) {
      sound().addTo(base);
    } else {
      Integration.register(base, builtIn);
    }
    return base;
  }

  /** Checks the users' files and rules. It throws nothing: every fault is a finding. */
  public CheckReport check() {
    return check(rule -> !rule.builtIn());
  }

  /** Checks the users' files, and the chosen rules whether built in or not. */
  public CheckReport check(Predicate<RuleInfo> chosen) {
    return check(chosen, (done, total) -> {});
  }

  /** The same, telling a listener how many of the rules to be fired are done, and their total. */
  public CheckReport check(Predicate<RuleInfo> chosen, BiConsumer<Integer, Integer> progress) {
    return new RuleCheck(compiled.get()).run(chosen, progress);
  }

  private UserRules sound() {
    UserRules user = compiled.get();
    if (!user.findings().isEmpty()) {
      throw new RuleException(user.findings());
    }
    return user;
  }

  private List<RuleInfo> merge() {
    UserRules user = sound();
    List<RuleInfo> all = new ArrayList<>(Lists.transform(user.withBuiltIn(), ParsedRule::info));
    if (textbook) {
      all.addAll(Textbook.rulesUnder(user));
    }
    all.replaceAll(
        rule ->
            rule.builtIn() && user.switchedOff().contains(rule.name()) ? rule.switchedOff() : rule);
    all.sort(Comparator.comparingInt(RuleInfo::salience).reversed());
    return List.copyOf(all);
  }
}
