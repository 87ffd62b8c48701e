package org.payfile.bench;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.util.List;
import org.payfile.Layout;
import org.payfile.Limits;
import org.payfile.Report;
import org.payfile.bench.Rounds.Pass;

/** Files with one error in every row, against clean ones. */
final class FaultGroups {
  private static final int CPF_ROWS = 3_000_000;
  private static final int CPF_SAMPLE = 1000;

  /** In turn: a pattern, a character set, an impossible date, a rule and a code. */
  private static final List<Fault> CPF_FAULTS =
      List.of(
          new Fault(13, "X"),
          new Fault(19, "7"),
          new Fault(127, "0231"),
          new Fault(123, "20990101"),
          new Fault(131, "X"));

  /** In turn: an impossible date, a code, a character set and an amount. */
  private static final List<Fault> PAPDIS_FAULTS =
      List.of(
          new Fault(25, "2021-02-31"),
          new Fault(16, "X"),
          new Fault(13, "Br0wn"),
          new Fault(35, "12.3x"));

  private static final List<Fault> PAPDIS_RULE = List.of(new Fault(15, "2099-01-01"));

  /** A text to put at an offset in a fixed-width line, or in a column of a row. */
  private record Fault(int place, String text) {}

  private FaultGroups() {}

  static void cpf(Rounds rounds) throws Exception {
    Layout layout = Samples.layout("dwp/cpf-request");
    byte[] clean = Samples.file(layout, CPF_SAMPLE);
    byte[] faulty = clean.clone();
    for (int line = 1; line <= CPF_SAMPLE; line++) {
      Fault fault = CPF_FAULTS.get(line % CPF_FAULTS.size());
      byte[] text = fault.text.getBytes(US_ASCII);
      System.arraycopy(text, 0, faulty, line * CpfLoop.LINE + fault.place, text.length);
    }
    rounds.records(CPF_ROWS);
    rounds.shorten();
    rounds.time(
        "Validate three million faulty CPF rows in 64 MB, against as many clean ones",
        "at most 2",
        sink -> check(layout.validate(new CpfStream(faulty, CPF_ROWS)), CPF_ROWS + 2, CPF_ROWS),
        sink -> check(layout.validate(new CpfStream(clean, CPF_ROWS)), CPF_ROWS + 2, 0));
  }

  /** Lists few problems, so that a short file shows the cost of those that are only counted. */
  static void papdis(Rounds rounds) throws Exception {
    Layout layout = Samples.layout("papdis/csv").withLimits(Limits.defaults().withProblems(10));
    byte[] file = Samples.file(layout, Samples.RECORDS);
    Pass clean = Samples.validation(layout, file);
    rounds.time(
        "Validate PAPDIS with a faulty field in every row, against a clean file",
        "",
        withFaults(layout, file, PAPDIS_FAULTS),
        clean);
    rounds.time(
        "Validate PAPDIS with a broken rule in every row, against a clean file",
        "",
        withFaults(layout, file, PAPDIS_RULE),
        clean);
  }

  private static Pass withFaults(Layout layout, byte[] clean, List<Fault> faults) {
    String[] rows = new String(clean, UTF_8).split("\r\n");
    for (int row = 1; row < rows.length; row++) {
      Fault fault = faults.get(row % faults.size());
      String[] cells = rows[row].split(",", -1);
      cells[fault.place] = fault.text;
      rows[row] = String.join(",", cells);
    }
    byte[] file = (String.join("\r\n", rows) + "\r\n").getBytes(UTF_8);
    return sink ->
        check(layout.validate(new ByteArrayInputStream(file)), Samples.RECORDS, Samples.RECORDS);
  }

  private static void check(Report report, long records, long errors) {
    Agreement.equal("Records", records, report.records());
    Agreement.equal("Errors", errors, report.errors());
  }
}
