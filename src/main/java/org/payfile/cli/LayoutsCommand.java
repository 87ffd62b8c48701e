package org.payfile.cli;

import java.io.IOException;
import org.payfile.Layout;
import org.payfile.LayoutException;
import org.payfile.Layouts;
import picocli.CommandLine.Command;

@Command(
    name = "layouts",
    description = "Lists the built-in layouts, and those on PAYFILE_PATH.",
    footer = "%nExample: payfile layouts")
final class LayoutsCommand extends Subcommand {

  @Override
  public Integer call() throws IOException {
    Table table = new Table("");
    for (String id : Layouts.ids()) {
      try {
        Layout layout = Layouts.get(id);
        table.add(id, layout.title() + (layout.provisional() ? " (provisional)" : ""));
      } catch (LayoutException e) {
        table.add(id, "(broken; see lint " + id + ")");
      }
    }
    table.write(streams.text());
    return Main.OK;
  }
}
