package org.payfile.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.lang.reflect.Method;
import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.Objects;
import org.apache.commons.lang3.ArrayUtils;
import org.jspecify.annotations.Nullable;
import org.payfile.cli.launch.SearchPath;
import org.payfile.internal.report.Shown;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The entry point of {@code payfile}. */
@Command(
    name = "payfile",
    description = "Reads, checks and writes payroll and pension files.",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    footer =
        "%nExit status: 0 success; 1 errors in the data; 2 bad usage, unreadable file or invalid"
            + " layout.")
public final class Main {
  static final int OK = 0;
  static final int BAD_DATA = 1;
  static final int FAILED = 2;

  private Main() {}

  /**
   * Runs a command and exits with its status. Inside another program, such as Maven, it returns
   * instead, or throws an {@link IllegalStateException} if the command fails.
   */
  public static void main(String[] args) {
    if (Main.class.getClassLoader() == ClassLoader.getSystemClassLoader()) {
      String path = System.getenv("PAYFILE_PATH");
      System.exit(path == null ? start(args) : startWith(path, args));
    }
    int status = start(args);
    if (status != OK) {
      throw new IllegalStateException(
          "payfile " + String.join(" ", args) + " failed with status " + status);
    }
  }

  /** Runs a command on the standard streams. It is called by name in another class loader. */
  private static int start(String[] args) {
    OutputStream out = new FileOutputStream(FileDescriptor.out);
    return run(new Streams(System.in, out, System.err, Terminal.present()), args);
  }

  /** Runs a command with further jars and folders, unless a launcher has added them already. */
  private static int startWith(String path, String[] args) {
    try {
      ClassLoader loader = Main.class.getModule().isNamed() ? null : SearchPath.loader(path);
      if (loader == null) {
        return start(args);
      }
      Thread.currentThread().setContextClassLoader(loader);
      Method start =
          loader.loadClass(Main.class.getName()).getDeclaredMethod("start", String[].class);
      start.setAccessible(true);
      return (Integer) start.invoke(null, (Object) args);
    } catch (IOException | InvalidPathException | ReflectiveOperationException e) {
      Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
      System.err.println("payfile: cannot run with PAYFILE_PATH: " + cause);
      return FAILED;
    }
  }

  /** Runs a command on the given streams, and returns its exit status. */
  static int run(Streams streams, String... args) {
    try {
      int status = execute(streams, args);
      streams.text().flush();
      return status;
    } catch (IOException | RuntimeException | VirtualMachineError e) {
      return streams.fail(e);
    } finally {
      streams.err().flush();
    }
  }

  private static int execute(Streams streams, String[] args) throws IOException {
    if (args.length == 1 && args[0].equals("--version")) {
      streams.text().write(version() + System.lineSeparator());
      return OK;
    }
    Subcommand plain = plain(args);
    if (plain != null) {
      plain.streams = streams;
      try {
        return plain.call();
      } catch (Exception e) {
        return streams.fail(e);
      }
    }
    if (Main.class.getClassLoader().getResource("picocli/CommandLine.class") == null) {
      streams.say(
          "the command line needs picocli; use the jar with the classifier cli, or add the"
              + " dependency info.picocli:picocli");
      return FAILED;
    }
    return Parser.execute(streams, args);
  }

  /**
   * Returns the command for the commonest arguments, or null for any others. Starting picocli takes
   * longer than checking a small file.
   */
  static @Nullable Subcommand plain(String... args) {
    Subcommand command =
        switch (args.length == 0 ? "" : args[0]) {
          case "validate" -> new ValidateCommand();
          case "detect" -> new DetectCommand();
          default -> null;
        };
    return command != null && command.takeArguments(args) ? command : null;
  }

  private static String version() {
    String release = Main.class.getPackage().getImplementationVersion();
    return "payfile " + Objects.requireNonNullElse(release, "(unpackaged)");
  }

  /** Parses any arguments with picocli, which is loaded only with this class. */
  static final class Parser {
    private Parser() {}

    static int execute(Streams streams, String... words) {
      String[] args =
          words.length > 0 && words[0].equals("help")
              ? ArrayUtils.add(ArrayUtils.remove(words, 0), "--help")
              : words;
      CommandLine command = new CommandLine(new Main());
      List<Subcommand> all =
          List.of(
              new ValidateCommand(),
              new ReadCommand(),
              new WriteCommand(),
              new ConvertCommand(),
              new ReconcileCommand(),
              new RepairCommand(),
              new DetectCommand(),
              new DraftCommand(),
              new LintCommand(),
              new LayoutsCommand(),
              new DescribeCommand(),
              new GenerateCommand(),
              new SampleCommand(),
              new CompletionCommand());
      all.forEach(each -> each.streams = streams);
      // Setting a command up is slow, so the others are left out.
      String wanted = args.length == 0 || args[0].equals(CompletionCommand.NAME) ? "" : args[0];
      List<Subcommand> asked =
          all.stream()
              .filter(each -> each.getClass().getAnnotation(Command.class).name().equals(wanted))
              .toList();
      (asked.isEmpty() ? all : asked).forEach(command::addSubcommand);
      String version = version();
      command.getCommandSpec().version(version);
      command.getSubcommands().values().forEach(each -> each.getCommandSpec().version(version));
      command.setExpandAtFiles(false).setCaseInsensitiveEnumValuesAllowed(true);
      command.setOut(new PrintWriter(streams.text())).setErr(streams.err());
      command.setParameterExceptionHandler(
          (e, given) -> {
            streams.say(Shown.plain(String.valueOf(e.getMessage())));
            CommandLine.UnmatchedArgumentException.printSuggestions(e, streams.err());
            String name = e.getCommandLine().getCommandSpec().qualifiedName();
            streams.err().println("See " + name + " --help.");
            return FAILED;
          });
      command.setExecutionExceptionHandler((e, where, parsed) -> streams.fail(e));
      return command.execute(args);
    }
  }
}
