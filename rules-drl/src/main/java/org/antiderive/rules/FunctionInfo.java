package org.antiderive.rules;

import com.google.common.collect.ImmutableMap;
import java.util.Map;
import org.antiderive.internal.term.Declaration;
import org.antiderive.internal.term.Declarations;

/**
 * A function or a constant as its author declared it.
 *
 * @param signature such as {@code polylog(n, z)}; a constant has its name alone
 * @param why the comment above the declaration
 * @param annotations such as {@code mathematica} and {@code derivative}; docs/functions.md has them
 *     all
 * @param file a user's file as it was given, or a resource such as {@code functions/gamma.drl}
 */
public record FunctionInfo(
    String name,
    String signature,
    String why,
    Map<String, String> annotations,
    boolean builtIn,
    String file,
    int line) {
  /** Copies the map. */
  public FunctionInfo {
    annotations = ImmutableMap.copyOf(annotations);
  }

  static FunctionInfo of(Declaration declaration) {
    Declaration.Source source = declaration.source();
    return new FunctionInfo(
        declaration.name(),
        declaration.toString(),
        source.why(),
        source.annotations(),
        declaration.owner().equals(Declarations.provided()),
        source.file(),
        source.line());
  }
}
