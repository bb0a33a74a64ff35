package org.antiderive.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Puts the arguments in the one order that picocli cannot misread. It would drop the options before
 * a subcommand, and take {@code -h*x} for an option and a folder named rules for a subcommand.
 *
 * @param subcommand the name of the subcommand, if there is one
 * @param words the arguments with that name first, each option joined to its value, and the rest
 *     after {@code --}
 */
record Arguments(@Nullable String subcommand, List<String> words) {
  /** Sorts the arguments by the options that the main command has. */
  static Arguments of(String[] args, CommandSpec root, Set<String> subcommands) {
    String subcommand = null;
    List<String> options = new ArrayList<>();
    List<String> rest = new ArrayList<>();
    boolean afterUnknownOption = false;
    for (int at = 0; at < args.length; at++) {
      String arg = args[at];
      OptionSpec option = root.optionsMap().get(arg);
      if (arg.equals("--")) {
        rest.addAll(List.of(args).subList(at + 1, args.length));
        break;
      }
      if (option != null && option.arity().min() > 0 && at + 1 < args.length) {
        options.add(arg + "=" + args[++at]);
      } else if (subcommand == null
          && subcommands.contains(arg)
          && (rest.isEmpty() || afterUnknownOption)) {
        subcommand = arg;
        options.addAll(rest); // they are the values of the subcommand's own options
        rest.clear();
      } else if (option != null
          || subcommand != null
          || root.optionsMap().containsKey(arg.replaceFirst("=.*", ""))) {
        options.add(arg);
      } else {
        afterUnknownOption |= arg.startsWith("--");
        rest.add(arg);
      }
    }
    List<String> words = new ArrayList<>(subcommand == null ? List.of() : List.of(subcommand));
    words.addAll(options);
    if (!rest.isEmpty()) {
      words.add("--");
      words.addAll(rest);
    }
    return new Arguments(subcommand, words);
  }
}
