package org.payfile.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import org.payfile.Limits;
import picocli.CommandLine.Option;

/** The option that changes {@link Limits}. */
final class LimitOptions {
  private static final String NAMES =
      "lineLength, fieldLength, cells, problems, uniqueKeys, keyMemory, unpackedSize, expansion,"
          + " workbookText, xmlDepth, layoutSize, layoutDepth, layoutIncludes, layoutAliases,"
          + " layoutNodes, patternStates";

  @Option(
      names = "--limit",
      paramLabel = "NAME=N",
      description = "Changes a limit that a message has named, as in lineLength=5000000.")
  private Map<String, Long> given = new LinkedHashMap<>();

  Limits limits() {
    Limits limits = Limits.defaults();
    for (Map.Entry<String, Long> each : given.entrySet()) {
      int value = (int) Math.max(0, Math.min(Integer.MAX_VALUE, each.getValue()));
      limits =
          switch (each.getKey().replaceFirst("^Limits\\.", "")) {
            case "lineLength" -> limits.withLineLength(value);
            case "fieldLength" -> limits.withFieldLength(value);
            case "cells" -> limits.withCells(value);
            case "problems" -> limits.withProblems(value);
            case "uniqueKeys" -> limits.withUniqueKeys(value);
            case "keyMemory" -> limits.withKeyMemory(each.getValue());
            case "unpackedSize" -> limits.withUnpackedSize(each.getValue());
            case "expansion" -> limits.withExpansion(value);
            case "workbookText" -> limits.withWorkbookText(value);
            case "xmlDepth" -> limits.withXmlDepth(value);
            case "layoutSize" -> limits.withLayoutSize(value);
            case "layoutDepth" -> limits.withLayoutDepth(value);
            case "layoutIncludes" -> limits.withLayoutIncludes(value);
            case "layoutAliases" -> limits.withLayoutAliases(value);
            case "layoutNodes" -> limits.withLayoutNodes(value);
            case "patternStates" -> limits.withPatternStates(value);

            default ->
                throw new IllegalArgumentException(
                    "there is no limit " + each.getKey() + "; the limits are " + NAMES);
          };
    }
    return limits;
  }
}
