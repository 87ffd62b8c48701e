package org.payfile.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import org.payfile.Limits;
import picocli.CommandLine.Option;

/** The option that changes {@link Limits}. */
final class LimitOptions {

  @Option(
      names = "--limit",
      paramLabel = "NAME=N",
      description = "Changes a resource limit, such as lineLength=5000000.")
  private Map<String, Long> given = new LinkedHashMap<>();

  Limits limits() {
    Limits limits = Limits.defaults();
    for (Map.Entry<String, Long> each : given.entrySet()) {
      limits = limits.with(each.getKey().replaceFirst("^Limits\\.", ""), each.getValue());
    }
    return limits;
  }
}
