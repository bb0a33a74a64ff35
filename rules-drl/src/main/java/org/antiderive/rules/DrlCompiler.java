package org.antiderive.rules;

import com.google.common.base.CharMatcher;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.antiderive.internal.rules.RuleFile;
import org.drools.base.definitions.InternalKnowledgePackage;
import org.drools.compiler.builder.impl.KnowledgeBuilderImpl;
import org.drools.io.ByteArrayResource;
import org.kie.api.io.Resource;
import org.kie.api.io.ResourceType;
import org.kie.internal.builder.CompositeKnowledgeBuilder;
import org.kie.internal.builder.KnowledgeBuilderError;
import org.kie.internal.builder.KnowledgeBuilderFactory;

/**
 * Compiles users' rules with Drools' classic compiler, the only one that reports lines. A rule that
 * does not compile is left out and the rest are compiled again, so that they can still be checked.
 */
final class DrlCompiler {
  /** Put after the text, where it leaves the numbers of the lines as they are. */
  private static final String IMPORTS =
      "\nimport org.antiderive.Integrand;\nimport org.antiderive.DefiniteIntegrand;\nimport org.antiderive.Problem;\n";

  /** Parts of Drools' messages that add nothing, or that count lines from another origin. */
  private static final Pattern NOISE = Pattern.compile("(?s)^Rule Compilation error|\\[Near :.*");

  /** The name that a compile error is about. */
  private static final Pattern NAMED =
      Pattern.compile("(?<=The method |Integrand\\.)\\w+|[\\w$]+(?= cannot be resolved)");

  private final Map<RuleFile, List<ParsedRule>> files;
  private final Set<ParsedRule> leftOut;
  private final List<Finding> findings;

  /** Compiling adds to {@code leftOut} and to {@code findings}. */
  DrlCompiler(
      Map<RuleFile, List<ParsedRule>> files, Set<ParsedRule> leftOut, List<Finding> findings) {
    this.files = new LinkedHashMap<>(files);
    this.leftOut = leftOut;
    this.findings = findings;
  }

  List<InternalKnowledgePackage> compile() {
    while (!files.isEmpty()) {
      KnowledgeBuilderImpl builder =
          (KnowledgeBuilderImpl)
              KnowledgeBuilderFactory.newKnowledgeBuilder(
                  KnowledgeBuilderFactory.newKnowledgeBuilderConfiguration(
                      DrlCompiler.class.getClassLoader()));
      CompositeKnowledgeBuilder batch = builder.batch();
      Map<String, RuleFile> byPath = new HashMap<>();
      for (RuleFile file : files.keySet()) {
        Resource resource =
            new ByteArrayResource(text(file).getBytes(StandardCharsets.UTF_8), "UTF-8");
        resource.setSourcePath("user" + byPath.size() + ".drl");
        byPath.put(resource.getSourcePath(), file);
        batch.add(resource, ResourceType.DRL);
      }
      try {
        batch.build();
      } catch (RuntimeException e) {
        List.copyOf(files.keySet())
            .forEach(file -> reject(file, 0, "Drools' compiler failed: " + e));
        break;
      }
      if (!builder.hasErrors()) {
        return List.of(builder.getPackages());
      }
      int remaining = files.size() - leftOut.size();
      Set<List<Object>> reported = new HashSet<>();
      for (KnowledgeBuilderError error : builder.getErrors()) {
        RuleFile file =
            error.getResource() == null ? null : byPath.get(error.getResource().getSourcePath());
        for (RuleFile suspect : file == null ? byPath.values() : List.of(file)) {
          int line = file == null ? 0 : line(error);
          if (reported.add(List.of(suspect.name(), line))) {
            reject(suspect, line, message(error));
          }
        }
      }
      if (files.size() - leftOut.size() == remaining) {
        break;
      }
    }
    return List.of();
  }

  /** The file's DRL, with blank lines in place of the rules that are left out. */
  private String text(RuleFile file) {
    String text = file.drl();
    for (ParsedRule rule : files.getOrDefault(file, List.of())) {
      if (leftOut.contains(rule)) {
        text =
            text.replace(
                rule.info().source(), CharMatcher.is('\n').retainFrom(rule.info().source()));
      }
    }
    return text + IMPORTS;
  }

  private void reject(RuleFile file, int line, String message) {
    List<ParsedRule> rules = files.getOrDefault(file, List.of());
    Optional<ParsedRule> culprit =
        rules.stream()
            .filter(rule -> rule.firstLine() <= line && line <= rule.lastLine())
            .findFirst();
    findings.add(
        culprit
            .map(rule -> inRule(rule, line, message))
            .orElseGet(() -> Finding.in(file, Finding.Kind.COMPILE, line, "", message)));
    if (culprit.isPresent()) {
      leftOut.add(culprit.get());
    } else {
      leftOut.addAll(rules);
      files.remove(file);
    }
  }

  /**
   * Drools puts an error in a consequence on the rule's first line; what it names is a better
   * guide.
   */
  private static Finding inRule(ParsedRule rule, int line, String message) {
    if (rule.file().place(line) != rule.info().line()) {
      return Finding.in(rule.file(), Finding.Kind.COMPILE, line, rule.name(), message);
    }
    Matcher named = NAMED.matcher(message);
    String place = named.find() ? Pattern.quote(named.group()) : "\\$\\w+\\.(let|rewrite|attempt)";
    return rule.finding(Finding.Kind.COMPILE, place, message);
  }

  private static int line(KnowledgeBuilderError error) {
    return error.getLines() == null || error.getLines().length == 0 ? 0 : error.getLines()[0];
  }

  private static String message(KnowledgeBuilderError error) {
    return CharMatcher.whitespace()
        .trimAndCollapseFrom(NOISE.matcher(error.getMessage()).replaceAll(""), ' ');
  }
}
