package org.payfile.cli;

import java.io.IOException;
import java.util.List;
import org.payfile.Layout;
import org.payfile.LayoutException;
import org.payfile.Reconciler;
import org.payfile.RecordType;
import org.payfile.internal.report.TextReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "lint",
    description = "Reports every fault of a layout or conversion, and tries a sample of a layout.",
    footer = "%nExample: payfile lint bonus.yaml")
final class LintCommand extends Subcommand {

  @Mixin private LimitOptions limits = new LimitOptions();

  @Parameters(arity = "1..*", paramLabel = "LAYOUT", description = "Ids or paths.")
  private List<String> names = List.of();

  @Override
  public Integer call() throws IOException {
    int status = Main.OK;
    for (String name : names) {
      try {
        if (LayoutOptions.isConversion(name)) {
          LayoutOptions.conversion(name, limits.limits()).lint();
        } else {
          Layout layout = LayoutOptions.find(name, limits.limits());
          Reconciler.lint(layout);
          trySample(layout);
        }
        streams.text().write(name + ": no faults\n");
      } catch (LayoutException e) {
        String count = TextReport.count(e.faults().size(), "fault");
        streams
            .text()
            .write(
                Hints.reword(String.valueOf(e.getMessage())) + "\n" + name + ": " + count + "\n");
        status = Main.FAILED;
      }
    }
    return status;
  }

  /** Warns if no valid file can be made up, which may mean that rules contradict each other. */
  private void trySample(Layout layout) throws IOException {
    long least = layout.records().stream().mapToLong(RecordType::minOccurs).max().orElse(1);
    try {
      layout.sample(Math.max(1, Math.min(least, 1000)), 1).forEach(record -> {});
    } catch (LayoutException | IllegalArgumentException e) {
      streams.text().write("warning: " + Hints.reword(String.valueOf(e.getMessage())) + "\n");
    }
  }
}
