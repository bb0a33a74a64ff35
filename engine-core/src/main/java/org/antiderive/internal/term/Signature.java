package org.antiderive.internal.term;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * How a function is called, as in {@code polylog(n, z)}, {@code max(u, ...)} or {@code hyp_pfq({a},
 * {b}, z)}.
 *
 * @param lists the parameters that take a list
 * @param isVariadic whether the last parameter repeats, and so stands for a list of arguments
 */
public record Signature(
    String name, List<String> parameters, Set<String> lists, boolean isVariadic) {
  /**
   * Reads a signature, or a constant's bare name; throws {@link IllegalArgumentException} on a bad
   * one.
   */
  public static Signature parse(String text) {
    int open = text.indexOf('(');
    String name = (open < 0 ? text : text.substring(0, open)).strip();
    List<String> parameters = new ArrayList<>();
    Set<String> lists = new HashSet<>();
    boolean isVariadic = false;
    boolean sound = isName(name) && (open < 0 || text.endsWith(")"));
    if (sound && open >= 0) {
      for (String written : text.substring(open + 1, text.length() - 1).split(",", -1)) {
        String parameter = written.strip();
        sound &= !isVariadic;
        if (parameter.equals("...") && !parameters.isEmpty()) {
          isVariadic = true;
          continue;
        }
        if (parameter.startsWith("{") && parameter.endsWith("}")) {
          parameter = parameter.substring(1, parameter.length() - 1);
          lists.add(parameter);
        }
        sound &= isName(parameter) && !parameters.contains(parameter);
        parameters.add(parameter);
      }
    }
    if (!sound) {
      throw new IllegalArgumentException(
          "'" + text + "' is not a signature such as bessel_j(n, z)");
    }
    return new Signature(name, List.copyOf(parameters), Set.copyOf(lists), isVariadic);
  }

  private static boolean isName(String text) {
    boolean sound = !text.isEmpty() && Character.isLetter(text.charAt(0));
    for (int at = 0; at < text.length(); at++) {
      char next = text.charAt(at);
      sound &= next < 128 && (Character.isLetterOrDigit(next) || next == '_');
    }
    return sound;
  }

  public boolean takes(int count) {
    return isVariadic ? count >= parameters.size() : count == parameters.size();
  }

  /** Whether the argument at this place, counted from 0, is a list. */
  public boolean isList(int index) {
    return index < parameters.size() && lists.contains(parameters.get(index));
  }

  @Override
  public String toString() {
    if (parameters.isEmpty()) {
      return name;
    }
    return parameters.stream()
        .map(parameter -> lists.contains(parameter) ? "{" + parameter + "}" : parameter)
        .collect(Collectors.joining(", ", name + "(", isVariadic ? ", ...)" : ")"));
  }
}
