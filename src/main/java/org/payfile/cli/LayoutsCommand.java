package org.payfile.cli;

import java.io.IOException;
import org.payfile.Conversions;
import org.payfile.Layout;
import org.payfile.LayoutException;
import org.payfile.Layouts;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "layouts",
    description = "Lists the built-in layouts, and those on PAYFILE_PATH.",
    footer = "%nExample: payfile layouts")
final class LayoutsCommand extends Subcommand {

  @Option(names = "--conversions", description = "Lists the conversions instead.")
  private boolean conversions;

  @Override
  public Integer call() throws IOException {
    Table table = new Table("");
    for (String id : conversions ? Conversions.ids() : Layouts.ids()) {
      try {
        table.add(id, conversions ? Conversions.get(id).title() : title(Layouts.get(id)));
      } catch (LayoutException e) {
        table.add(id, "(broken; see lint " + id + ")");
      }
    }
    table.write(streams.text());
    return Main.OK;
  }

  private static String title(Layout layout) {
    return layout.title() + (layout.provisional() ? " (provisional)" : "");
  }
}
