package org.payfile.bench;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.IOException;
import java.util.Map;
import java.util.function.Consumer;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.infra.Blackhole;
import org.payfile.formats.superstream.SuperstreamSaff;

/** Wide and mostly empty rows: the SuperStream file of 133 columns. */
public class SaffBenchmark extends LayoutBenchmark {
  public SaffBenchmark() {
    super(
        "superstream/saff",
        Map.of("header", SuperstreamSaff.Header.class, "detail", SuperstreamSaff.Detail.class));
  }

  @Override
  void setUpPeers() throws IOException {
    // Two rows of headings stand between the header and the details.
    Agreement.equal("Rows split", records.size() + 2, Agreement.collect(this::split).size());
  }

  private void split(Consumer<Object> sink) throws IOException {
    try (var reader =
        CsvReader.builder().extraFieldStrategy(FieldMismatchStrategy.IGNORE).ofCsvRecord(input())) {
      reader.forEach(sink);
    }
  }

  @Benchmark
  @Contender(name = "FastCSV", work = Contender.Work.SPLIT, against = "validate")
  public void splitFastCsv(Blackhole hole) throws IOException {
    split(hole::consume);
  }
}
