package org.payfile.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import de.siegmar.fastcsv.reader.StringArrayHandler;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import nbbrd.picocsv.Csv;
import org.payfile.Layout;
import org.payfile.Limits;
import org.payfile.bench.Rounds.Pass;

/** The CSV files, against parsers that only split them, and against BeanIO. */
final class CsvGroups {
  private static final String SPLIT_TARGET = "at most 0.8";

  private CsvGroups() {}

  /** Wide rows with many rules. */
  static void papdis(Rounds rounds) throws Exception {
    TypedFile file = new TypedFile("papdis/csv", Map.of("detail", Papdis.class));
    Agreement.equal("Records read", Samples.RECORDS, file.records.size());
    UnivocityPeer parser = UnivocityPeer.csv(UTF_8);
    Pass fastCsv = fastCsv(file.bytes);
    Pass picocsv = picocsv(file.bytes);
    Pass univocity = sink -> parser.read(file.input(), sink);
    checkStrings("FastCSV", fastCsv, file);
    checkStrings("picocsv", picocsv, file);
    checkStrings("uniVocity", univocity, file);

    BeanIoPeer beanIo = new BeanIoPeer("papdis", UTF_8);
    byte[] headings = Arrays.copyOf(file.bytes, PapdisLoop.firstRow(file.bytes));
    Pass plain = sink -> PapdisLoop.read(file.bytes, sink);
    Pass beanIoRead = sink -> beanIo.read(file.input(), sink);
    Pass beanIoWrite =
        sink -> {
          ByteArrayOutputStream out = file.emptyOutput();
          out.writeBytes(headings);
          beanIo.write(file.records, out);
        };
    file.checkReader("The plain loop", plain);
    file.checkReader("BeanIO", beanIoRead);
    file.checkWriter("BeanIO", beanIoWrite);

    Pass validate = Samples.validation(file.layout, file.bytes);
    Pass read = file::read;
    rounds.time("Validate PAPDIS, against FastCSV's split", SPLIT_TARGET, validate, fastCsv);
    rounds.time("Validate PAPDIS, against picocsv's split", "", validate, picocsv);
    rounds.time("Validate PAPDIS, against uniVocity's split", "", validate, univocity);
    rounds.time("Read PAPDIS, against FastCSV's split", "at most 1.5", read, fastCsv);
    rounds.time("Read PAPDIS, against a plain loop without checks", "", read, plain);
    rounds.speed("Read PAPDIS, against BeanIO", "at least 10", read, beanIoRead);
    rounds.speed("Write PAPDIS, against BeanIO", "at least 4", file::write, beanIoWrite);
  }

  /** PAPDIS without generated code. */
  static void interpreter(Rounds rounds) throws Exception {
    Limits never = Limits.defaults().withCompileAfter(Integer.MAX_VALUE);
    Layout layout = Samples.layout("papdis/csv").withLimits(never);
    split(rounds, "PAPDIS by the interpreter alone", "", layout, 1);
  }

  /** Rows of 133 columns that are mostly empty. */
  static void saff(Rounds rounds) throws Exception {
    split(rounds, "SAFF", SPLIT_TARGET, Samples.layout("superstream/saff"), 2);
  }

  /** Short rows. */
  static void nest(Rounds rounds) throws Exception {
    split(rounds, "NEST contributions", SPLIT_TARGET, Samples.layout("nest/contributions"), 0);
  }

  private static void split(Rounds rounds, String name, String target, Layout layout, int headings)
      throws Exception {
    byte[] file = Samples.file(layout, Samples.RECORDS);
    Pass fastCsv = fastCsv(file);
    Agreement.equal(
        "Rows split",
        layout.validate(new ByteArrayInputStream(file)).records() + headings,
        (long) Agreement.collect(fastCsv).size());
    Pass validate = Samples.validation(layout, file);
    rounds.time("Validate " + name + ", against FastCSV's split", target, validate, fastCsv);
  }

  private static void checkStrings(String contender, Pass pass, TypedFile file) throws Exception {
    List<Object> rows = Agreement.collect(pass);
    Agreement.sameStrings(
        contender, file.records, rows.subList(1, rows.size()), DateTimeFormatter.ISO_LOCAL_DATE);
  }

  private static Pass fastCsv(byte[] file) {
    CsvReader.CsvReaderBuilder readers =
        CsvReader.builder()
            .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
            .missingFieldStrategy(FieldMismatchStrategy.IGNORE);
    return sink -> {
      try (CsvReader<String[]> reader =
          readers.build(StringArrayHandler.of(), new ByteArrayInputStream(file), UTF_8)) {
        for (String[] row : reader) {
          sink.accept(row);
        }
      }
    };
  }

  private static Pass picocsv(byte[] file) {
    // It can lose the file's last character, and then keeps the CR unless that may end a line.
    Csv.ReaderOptions options = Csv.ReaderOptions.builder().lenientSeparator(true).build();
    return sink -> {
      Reader text = new InputStreamReader(new ByteArrayInputStream(file), UTF_8);
      try (Csv.Reader reader = Csv.Reader.of(Csv.Format.DEFAULT, options, text)) {
        List<String> cells = new ArrayList<>();
        while (reader.readLine()) {
          cells.clear();
          while (reader.readField()) {
            cells.add(reader.toString());
          }
          sink.accept(cells.toArray(new String[0]));
        }
      }
    };
  }
}
