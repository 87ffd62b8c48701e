package org.payfile.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.payfile.cli.CommandLineTest.run;
import static org.payfile.support.HmrcFiles.interchange;
import static org.payfile.support.HmrcFiles.p46;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.payfile.cli.CommandLineTest.Run;

/** Convert and repair, and how the commands show verdicts and tapes. */
class RewriteCommandTest {
  private static final String EDIFACT = "--layout=hmrc/p46-edifact";
  private static final String TO_GFF = "--to=hmrc/p46-gff";
  private static final String WORKS = "--layout=hmrc/works-number";
  private static final String TODAY = "--today=2026-12-18";
  private static final String GOOD = interchange("R1", p46(1));
  private static final String MIXED = interchange("R1", p46(1), p46(2).replace("647L", "647Q"));

  @TempDir Path folder;

  @Test
  void verdictsAsTextAndJson() {
    Run text = run(MIXED, "validate", EDIFACT, TODAY, "-");
    assertThat(text.status()).isEqualTo(1);
    assertThat(text.out())
        .contains(
            "-:2: message accepted (interchange R1, message 1, office 123, payeReference AB123)\n"
                + "-:20: message rejected (interchange R1, message 2, office 123, payeReference"
                + " AB123)\n");
    assertThat(run(GOOD, "validate", EDIFACT, TODAY, "--format=json", "-").out().replace('"', '\''))
        .contains(
            "'verdicts':[{'group':'message','line':2,'outcome':'accepted','references':{'interchange':'R1','message':'1','office':'123','payeReference':'AB123'}}]");
  }

  @Test
  void convertThereAndBack() {
    Path gff = folder.resolve("out.txt");
    assertThat(
            run(GOOD, "convert", EDIFACT, TO_GFF, TODAY, "--param=lineEnding=LF", "-o", gff, "-"))
        .isEqualTo(new Run(0, "", ""));
    assertThat(gff).content().startsWith("****001AP46").doesNotContain("\r");
    assertThat(
            run(
                "",
                "convert",
                "--layout=hmrc/p46-gff",
                "--to=hmrc/p46-edifact",
                TODAY,
                "-o",
                "-",
                gff))
        .isEqualTo(new Run(0, GOOD, ""));
  }

  @Test
  void convertSaysWhatItChanges() {
    Run run =
        run(interchange("R1", p46(1), p46(2)), "convert", EDIFACT, TO_GFF, TODAY, "-o", "-", "-");
    assertThat(run.status()).isZero();
    assertThat(run.err()).contains("warning", "[convert.split]");
  }

  @Test
  void aFailureMakesNoFile() {
    Path out = folder.resolve("out");
    Run bad = run(MIXED, "convert", EDIFACT, TO_GFF, TODAY, "-o", out, "-");
    assertThat(bad.status()).isEqualTo(1);
    assertThat(bad.err()).contains("[p46.50]", "was not written");
    assertThat(run(MIXED, "repair", EDIFACT, TODAY, "-o", out, "-").status()).isEqualTo(1);
    assertThat(run(GOOD, "convert", EDIFACT, "--to=hmrc/p38a-gff", "-o", out, "-").status())
        .isEqualTo(2);
    assertThat(run(GOOD, "convert", EDIFACT, TO_GFF, "--param=nothing=1", "-o", out, "-").status())
        .isEqualTo(2);
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void repairPutsTextOnTape() throws IOException {
    Path in =
        Files.writeString(
            folder.resolve("in.txt"), "1123AB456\n2AB123456C1001                DAY A\n");
    Path out = folder.resolve("out.aws");
    String figures = "IBM labels, serial 000001, block size 16380, 2 fixed records in 1 block";
    Run repair = run("", "repair", WORKS, "--param=tape=aws", "-o", out, in);
    assertThat(repair.status()).isZero();
    assertThat(repair.err()).contains("repaired: The file is ASCII", figures);
    Run check = run("", "validate", WORKS, out);
    assertThat(check.status()).isZero();
    assertThat(check.out()).contains(figures);
    assertThat(
            run("", "sample", "hmrc/works-number", "--records=1", "--param=tape=aws", "-o", out)
                .err())
        .contains(figures);
  }
}
