package org.payfile.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.payfile.cli.CommandLineTest.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DescribeCommandTest {
  @Test
  void referencesAreShown(@TempDir Path folder) throws IOException {
    String yaml =
        """
        id: t
        syntax: {kind: csv}
        records:
          - name: r
            ref: Table 1
            fields: [{name: a, ref: "2.10"}]
            rules: [{id: t.a, ref: "3.1", require: has(a), message: It is needed}]
        """;
    assertThat(run("", "describe", Files.writeString(folder.resolve("t.yaml"), yaml)).out())
        .contains("Record r (once; see Table 1)", "; see 2.10\n", "t.a (error; r: a; see 3.1)");
  }

  @Test
  void theResolvedLayoutNeedsNoOtherFile(@TempDir Path folder) throws IOException {
    String yaml = run("", "describe", "--resolved", "nest/contributions").out();
    assertThat(yaml).startsWith("id: nest/contributions\n").doesNotContain("include:");
    assertThat(run("", "lint", Files.writeString(folder.resolve("t.yaml"), yaml)).status())
        .isZero();
    assertThat(run("", "describe", "--resolved", "--format", "markdown", "papdis/csv").err())
        .contains("--resolved prints YAML");
  }
}
