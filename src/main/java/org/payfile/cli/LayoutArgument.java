package org.payfile.cli;

import picocli.CommandLine.Parameters;

/** The argument of the commands that are about one layout. */
final class LayoutArgument {
  @Parameters(
      completionCandidates = CompletionCommand.Ids.class,
      paramLabel = "LAYOUT",
      description = "An id or a path.")
  String name = "";
}
