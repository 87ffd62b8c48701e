package org.payfile.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.payfile.cli.CommandLineTest.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.payfile.cli.CommandLineTest.Run;
import org.payfile.support.Books;

class ReconcileCommandTest {
  private static final String HEADER = "H,EMP000000042,CS,2026-11-30,Main,,Monthly,,,\r\n";
  private static final String ABLE = "D,Able,JC204817A,S1,1000.00,,30.00,40.00\r\n";
  private static final String SENT =
      HEADER + ABLE + "D,Baker,NP661032C,S2,2000.00,,60.00,80.00\r\nT,2,4\r\n";
  private static final String LOG =
      HEADER + "D,1,Source record 3,=NP661032C is <unknown>\r\nT,1\r\n";
  private static final String ACCEPTED =
      "H,EMP000000042,CP,2026-11-30,Main,2026-12-22,Monthly,,,,P,70.00,0.00,70.00,CS1\r\n"
          + ABLE
          + "T,1\r\n";

  @TempDir Path folder;
  private Path log;
  private Path accepted;

  @BeforeEach
  void saveReplies() throws IOException {
    log = save("log.csv", LOG);
    accepted = save("accepted.csv", ACCEPTED);
  }

  private Path save(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void textListsWhatNeedsAttention() {
    assertThat(run(SENT, "reconcile", "-", log, accepted))
        .isEqualTo(
            new Run(
                1,
                """
                -:3: rejected: Baker S2
                    =********* is <unknown>
                -: 1 accepted (employer 30.00, member 40.00)
                -: 1 rejected (employer 60.00, member 80.00)
                """,
                ""));
    assertThat(run(SENT, "reconcile", "-", accepted).status()).isZero();
  }

  @Test
  void jsonHasALineForEachRecord() {
    assertThat(run(SENT, "reconcile", "--format=json", "-", log).out().replace('"', '\'').lines())
        .containsExactly(
            "{'line':2,'record':'detail','who':'Able"
                + " S1','outcome':'unanswered','reasons':[],'money':{'employer':'30.00','member':'40.00'}}",
            "{'line':3,'record':'detail','who':'Baker"
                + " S2','outcome':'rejected','reasons':['=********* is"
                + " <unknown>'],'money':{'employer':'60.00','member':'80.00'}}");
  }

  @Test
  void csvHasEveryAmountEvenIfTheFirstRecordLacksOneAndNoFormula() {
    assertThat(
            run(SENT.replace("30.00", "3o.00"), "reconcile", "--format=csv", "-", log)
                .out()
                .lines())
        .satisfiesExactly(
            line ->
                assertThat(line)
                    .isEqualTo(
                        "\uFEFFfile,line,record,who,outcome,reasons,corrected,employer,member"),
            line -> assertThat(line).endsWith(",2,detail,\"Able S1\",unanswered,,,,40.00"),
            line -> assertThat(line).endsWith(",60.00,80.00").doesNotContain(",=", ",\"="));
  }

  @Test
  void htmlEscapesTheReceiversWords() {
    assertThat(run(SENT, "reconcile", "--format=html", "-", log).out())
        .contains("1 record rejected", "Baker S2", "&lt;unknown&gt;", "</html>");
  }

  @ParameterizedTest
  @ValueSource(strings = {"text", "json", "csv", "html"})
  void everyFormatMasksUnlessAsked(String format) throws IOException {
    Path stray = save("stray.csv", LOG.replace("record 3", "record 9"));
    String shifted = SENT.replace("Able,JC204817A", "JC204817A,Able");
    Run masked = run(shifted, "reconcile", "--format", format, "-", log, stray);
    assertThat(masked.out() + masked.err())
        .contains("Baker", "reconcile.unmatched")
        .doesNotContain("661032", "204817");
    assertThat(run(SENT, "reconcile", "--format", format, "--unmasked", "-", log).out())
        .contains("NP661032C");
  }

  @Test
  void aLongSilenceIsCountedAndNotListed() {
    String many = HEADER + ABLE + "D,Cole,,S3,500.00,,15.00,20.00\r\n".repeat(25) + "T,26,4\r\n";
    String out = run(many, "reconcile", "-", accepted).out();
    assertThat(out)
        .contains(
            "-:22: unanswered",
            "-: 5 more unanswered",
            "-: 25 unanswered (employer 375.00, member 500.00)")
        .doesNotContain("-:23:");
  }

  @Test
  void anUnmatchedRowOrASkippedLineFailsButAnotherUploadsWorkerDoesNot() throws IOException {
    assertThat(
            run(SENT, "reconcile", "-", save("a.csv", LOG.replace("record 3", "record 9")))
                .status())
        .isEqualTo(1);
    Run skipped = run(SENT.replace("T,2", "oops\r\nT,2"), "reconcile", "-", accepted);
    assertThat(skipped.status()).isEqualTo(1);
    assertThat(skipped.err()).contains("-:4:1: error", "[reconcile.skipped]");
    Run other = run(SENT, "reconcile", "-", save("b.csv", ACCEPTED.replace("JC20", "JC21")));
    assertThat(other.status()).isZero();
    assertThat(other.err()).contains("b.csv:2:1: warning", "[reconcile.unmatched]");
  }

  @Test
  void aZipAndAWorkbookAreRead() throws IOException {
    Path zip = Files.write(folder.resolve("log.zip"), Books.zip("log.csv", LOG.getBytes(UTF_8)));
    Path book =
        Files.write(folder.resolve("sent.xlsx"), Books.book("xlsx", SENT.replace("\r", "")));
    assertThat(run("", "reconcile", book, zip).out()).contains("sent.xlsx:3: rejected: Baker S2");
  }

  @Test
  void resendWritesOnlyWhenSomethingIsRejected() throws IOException {
    Path again = folder.resolve("again.csv");
    assertThat(run(SENT, "reconcile", "--resend", again, "-", accepted).err())
        .contains("was not written");
    assertThat(again).doesNotExist();
    assertThat(
            run(SENT, "reconcile", "--resend", again, "--set=header.paymentSource=Other", "-", log)
                .status())
        .isEqualTo(1);
    assertThat(Files.readString(again))
        .contains(",Other,", "D,Baker")
        .doesNotContain("Able")
        .endsWith("T,1,4\r\n");
  }

  @Test
  void mistakesAreNamedAndGiveNoReport() throws IOException {
    Path sent = save("sent.csv", SENT);
    refused("give the file that was sent first", log, sent);
    refused("looks like nest/contributions", sent, sent);
    refused(
        "Payment source is \"Other\" here and \"Main\"",
        sent,
        save("other.csv", LOG.replace("Main", "Other")));
    refused("is not recognised", sent, save("empty.csv", ""));
    refused("no such file", sent, folder.resolve("gone.csv"));
    refused("does not answer nest/contributions", "--reply-layout=dwp/cpf-reply", sent, log);
    refused("only with --resend", "--set=header.paymentSource=A", sent, log);
    refused("needs a file", "--resend=-", sent, log);
    refused("would replace", "--resend", log, sent, log);
  }

  private static void refused(String message, Object... args) {
    Object[] all = new Object[args.length + 1];
    all[0] = "reconcile";
    System.arraycopy(args, 0, all, 1, args.length);
    Run run = run("", all);
    assertThat(run.err()).contains(message);
    assertThat(run.out()).isEmpty();
    assertThat(run.status()).isEqualTo(2);
  }

  @Test
  void describeSaysWhatALayoutAnswers() {
    assertThat(run("", "describe", "nest/opt-outs").out())
        .contains("Answers: nest/enrolment, nest/contributions\n");
    assertThat(run("", "describe", "nest/enrolment").out()).doesNotContain("Answers:");
  }
}
