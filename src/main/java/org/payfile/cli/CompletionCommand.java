package org.payfile.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.Iterator;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.payfile.Layouts;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** The {@code completion} command. */
@Command(
    name = CompletionCommand.NAME,
    description =
        "Prints a script that completes commands, options and layout ids in Bash and Zsh.",
    footer = "%nExample: eval \"$(payfile completion)\"")
final class CompletionCommand implements Callable<Integer> {
  static final String NAME = "completion";

  private final Streams streams;

  @Spec private @Nullable CommandSpec spec;

  /** The layout ids that can stand in a script as they are, looked up only when they are wanted. */
  static final class Ids implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Layouts.ids().stream().filter(id -> id.matches("[\\w./-]+")).iterator();
    }
  }

  CompletionCommand(Streams streams) {
    this.streams = streams;
  }

  @Override
  public Integer call() throws IOException {
    streams.text().write(AutoComplete.bash("payfile", requireNonNull(spec).root().commandLine()));
    return Main.OK;
  }
}
