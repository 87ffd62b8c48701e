package org.payfile.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;
import org.payfile.Layouts;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
    name = CompletionCommand.NAME,
    description =
        "Prints a script that completes commands, options and layout ids in Bash and Zsh.",
    footer = "%nExample: eval \"$(payfile completion)\"")
final class CompletionCommand extends Subcommand {
  static final String NAME = "completion";

  @Spec private @Nullable CommandSpec spec;

  /** The layout ids that can stand in a script as they are, looked up only when they are wanted. */
  static final class Ids implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Layouts.ids().stream().filter(id -> id.matches("[\\w./-]+")).iterator();
    }
  }

  @Override
  public Integer call() throws IOException {
    streams.text().write(AutoComplete.bash("payfile", requireNonNull(spec).root().commandLine()));
    return Main.OK;
  }
}
