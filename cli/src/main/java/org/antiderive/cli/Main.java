package org.antiderive.cli;

import com.google.common.collect.ImmutableMap;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.function.Supplier;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/**
 * Starts the antiderive command and turns every failure into a message and an exit status.
 *
 * <p>A subcommand is a picocli {@code Callable<Integer>} listed in {@link #SUBCOMMANDS}. It writes
 * to its command line's {@code getOut()} and {@code getErr()}, and reports bad input by throwing
 * {@link IllegalArgumentException} or {@link IOException}.
 */
public final class Main {
  private static final ImmutableMap<String, Supplier<Object>> SUBCOMMANDS =
      ImmutableMap.<String, Supplier<Object>>builder()
          .put("batch", BatchCommand::new)
          .put("rules", RulesCommand::new)
          .put("functions", FunctionsCommand::new)
          .put("check", CheckCommand::new)
          .put("score", ScoreCommand::new)
          .put("workbench", WorkbenchCommand::new)
          .put("completion", CompletionCommand::new)
          .buildOrThrow();

  private Main() {}

  public static void main(String[] args) {
    // Picocli would load classes for kinds of option that this command does not have.
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    System.setProperty("picocli.disable.closures", "true");
    if (integratesWithBuiltInRules(args)) {
      RuleOptions.preload();
    }
    System.exit(run(args, writer(FileDescriptor.out), writer(FileDescriptor.err)));
  }

  private static boolean integratesWithBuiltInRules(String[] args) {
    for (String arg : args) {
      if (arg.startsWith("--rules") || asksForHelp(arg)) {
        return false;
      }
    }
    return args.length > 0 && (args[0].equals("batch") || !SUBCOMMANDS.containsKey(args[0]));
  }

  /** Runs the command, and returns its exit status. */
  static int run(String[] args, PrintWriter out, PrintWriter err) {
    try {
      CommandLine root = new CommandLine(new IntegrateCommand());
      Arguments arguments = Arguments.of(args, root.getCommandSpec(), SUBCOMMANDS.keySet());
      return configured(root, arguments)
          .setOut(out)
          .setErr(err)
          .setParameterExceptionHandler(Main::badUsage)
          .setExecutionExceptionHandler(Main::failed)
          .execute(arguments.words().toArray(String[]::new));
    } finally {
      out.flush();
      err.flush();
    }
  }

  private static CommandLine configured(CommandLine root, Arguments arguments) {
    // Reflecting on a subcommand takes time, which a plain integral need not spend.
    boolean listsAll =
        arguments.words().isEmpty()
            || asksForHelp(arguments.words().get(0))
            || (arguments.subcommand() == null
                && arguments.words().stream().anyMatch(Main::asksForHelp));
    SUBCOMMANDS.forEach(
        (name, command) -> {
          if (listsAll || name.equals(arguments.subcommand())) {
            root.addSubcommand(name, command.get());
          }
        });
    root.getSubcommands()
        .values()
        .forEach(sub -> sub.getCommandSpec().versionProvider(new IntegrateCommand.Version()));
    root.setCaseInsensitiveEnumValuesAllowed(true)
        .setExpandAtFiles(false)
        .setAllowOptionsAsOptionParameters(true)
        .setAllowSubcommandsAsOptionParameters(true)
        .setPosixClusteredShortOptionsAllowed(false)
        .setUsageHelpWidth(100);
    return root;
  }

  private static boolean asksForHelp(String arg) {
    return arg.equals("--help") || arg.equals("-h") || arg.equals("completion");
  }

  private static int badUsage(ParameterException problem, String[] args) {
    CommandLine command = problem.getCommandLine();
    PrintWriter err = command.getErr();
    err.println("antiderive: " + problem.getMessage());
    UnmatchedArgumentException.printSuggestions(problem, err);
    err.println("Try '" + command.getCommandSpec().qualifiedName() + " --help'.");
    return Exit.BAD_INPUT;
  }

  private static int failed(Exception problem, CommandLine command, ParseResult parsed) {
    Throwable cause = problem instanceof UncheckedIOException ? problem.getCause() : problem;
    String message;
    if (cause instanceof NoSuchFileException file) {
      message = file.getFile() + ": no such file";
    } else if (cause instanceof AccessDeniedException file) {
      message = file.getFile() + ": permission denied";
    } else if (cause instanceof IllegalArgumentException || cause instanceof IOException) {
      message = cause.getMessage();
    } else {
      message = "internal error: " + cause;
    }
    command.getErr().println("antiderive: " + message);
    return Exit.BAD_INPUT;
  }

  private static PrintWriter writer(FileDescriptor stream) {
    return new PrintWriter(new FileOutputStream(stream), true, StandardCharsets.UTF_8);
  }
}
