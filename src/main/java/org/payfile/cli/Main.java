package org.payfile.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.util.List;
import java.util.Objects;
import org.apache.commons.lang3.ArrayUtils;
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

  /** Runs a command and exits with its status. */
  public static void main(String[] args) {
    // POI logs through Log4j, which would complain on standard error that nothing listens.
    System.setProperty("log4j.provider", "org.apache.logging.log4j.simple.internal.SimpleProvider");
    System.setProperty("log4j2.simplelogLevel", "OFF");
    OutputStream out = new FileOutputStream(FileDescriptor.out);
    System.exit(run(new Streams(System.in, out, System.err, Terminal.present()), args));
  }

  /** Runs a command on the given streams, and returns its exit status. */
  static int run(Streams streams, String... words) {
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
    // Setting a command up takes longer than checking a small file, so the others are left out.
    String wanted = args.length == 0 || args[0].equals(CompletionCommand.NAME) ? "" : args[0];
    List<Subcommand> asked =
        all.stream()
            .filter(each -> each.getClass().getAnnotation(Command.class).name().equals(wanted))
            .toList();
    (asked.isEmpty() ? all : asked).forEach(command::addSubcommand);
    String release = Main.class.getPackage().getImplementationVersion();
    String version = "payfile " + Objects.requireNonNullElse(release, "(unpackaged)");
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
    try {
      int status = command.execute(args);
      streams.text().flush();
      return status;
    } catch (IOException | RuntimeException | VirtualMachineError e) {
      return streams.fail(e);
    } finally {
      streams.err().flush();
    }
  }
}
