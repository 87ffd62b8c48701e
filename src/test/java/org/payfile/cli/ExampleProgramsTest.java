package org.payfile.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.engine.JqwikTestEngine;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.platform.engine.ConfigurationParameters;
import org.junit.platform.engine.DiscoveryFilter;
import org.junit.platform.engine.DiscoverySelector;
import org.junit.platform.engine.EngineDiscoveryRequest;
import org.junit.platform.engine.EngineExecutionListener;
import org.junit.platform.engine.ExecutionRequest;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.TestEngine;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.UniqueId;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.payfile.GenericRecord;
import org.payfile.Layouts;
import org.payfile.RecordReader;

/** Compiles and runs the programs in examples/java. */
@Isolated("Takes over standard output")
class ExampleProgramsTest {
  private static List<Path> sources;
  private static URLClassLoader programs;

  @TempDir static Path folder;

  @BeforeAll
  static void compile() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("examples/java"))) {
      sources = files.toList();
    }
    programs = Javac.compile(sources, folder);
  }

  @AfterAll
  static void close() throws IOException {
    programs.close();
  }

  private static List<String> run(String program, Object... files)
      throws ReflectiveOperationException {
    PrintStream standard = System.out;
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    System.setOut(new PrintStream(out, true, UTF_8));
    try {
      Object args = Stream.of(files).map(Object::toString).toArray(String[]::new);
      programs.loadClass(program).getMethod("main", String[].class).invoke(null, args);
    } finally {
      System.setOut(standard);
    }
    return out.toString(UTF_8).lines().toList();
  }

  @Test
  void writeNestSchedule() throws Exception {
    run("WriteNestSchedule", folder.resolve("may.csv"));
    assertThat(Files.readAllLines(folder.resolve("may.csv")))
        .containsExactly(
            "H,EMP000123456,CS,2025-05-31,Main account,,Monthly,,,,",
            "D,Adeyemi,JC204817A,,2005.00,,60.15,80.20,,,,,,,,,,,,,",
            "D,Lloyd-Price,NP661032C,,1840.00,,55.20,73.60,,,,,,,,,,,,,",
            "T,2,4");
  }

  @Test
  void readCpfReply() throws Exception {
    assertThat(run("ReadCpfReply", "examples/files/cpf_reply.txt"))
        .containsExactly(
            "Reply 12 of 2025-06-02",
            "Adeyemi: 118.60 WEEKLY",
            "Lloyd-Price: 124.10 WEEKLY",
            "O'Brien: no forecast (NON_MATCH)",
            "Singh: wait for the follow-up reply");
  }

  @Test
  void writeFps() throws Exception {
    Path file = folder.resolve("fps.xml");
    assertThat(run("WriteFps", file))
        .containsExactly("S101 Adeyemi: pay 2005.00, tax 191.20, NI 76.56");
    assertThat(Files.readString(file))
        .containsSubsequence(
            "<IRmark Type=\"generic\">",
            "<OfficeNo>846<",
            "<PayeRef>FF20417<",
            "<RelatedTaxYear>26-27<",
            "<NINO>JC204817A<",
            "<PmtDate>2026-04-30<",
            "<EmpeeContribnsInPd>76.56<");
  }

  @Test
  void sendP46() throws Exception {
    run("SendP46", folder.resolve("p46.edi"));
    assertThat(Files.readString(folder.resolve("p46.edi")))
        .isEqualTo(
            """
            UNB+UNOA:1+FELL PAYROLL+HMRC+101018:1015+41'UNH+1+P46:6:0:IR'BGM+7:5:IR'
            NAD+BG+++FELL FARM LTD'ATT+ZZZ++7:2:IR:FF20417'NAD+TC'ATT+ZZZ++17:2:IR:846'
            DTM+243:20101018:102'UNS+D'LIN+1'NAD+BV++9 Kirk Lane:Penrith+O?'Neill:Sam'
            ATT+ZZZ++9:2:IR:M'ATT+ZZZ++5:2:IR:C'DTM+330:20101007:102'DTM+329:19890514:102'
            ALC+ZZZ++++4:1:IR:BR'UNS+S'QTY+I:1'CNT+2:1'UNT+19+1'UNZ+1+41'
            """
                .replace("\n", ""));
  }

  /** The expected figures are sums of the table's columns. */
  @Test
  void writeCountyFiles() throws Exception {
    run("WriteCountyFiles", "examples/files/county_payroll.csv", folder);
    // The hash is 12345678 + 11111111 + 22222222.
    assertThat(
            totals(
                "nacha/ach",
                "deposit.ach",
                "fileControl",
                "entryCount entryHash debitTotal creditTotal"))
        .isEqualTo("3 45679011 0.00 6779.91");
    assertThat(
            totals(
                "ssa/efw2",
                "w2.txt",
                "total",
                "recordCount wages federalIncomeTax socialSecurityTax medicareTax"))
        .isEqualTo("3 59550.75 5070.00 3692.15 863.49");
    // Okafor passed the wage base in an earlier quarter, and Garcia started in November.
    assertThat(
            totals(
                "icesa/wage-report",
                "wages.txt",
                "final",
                "totalWages excessWages taxableWages employedMonth1 employedMonth2 employedMonth3"))
        .isEqualTo("23550.75 12000.00 11550.75 2 3 3");
    assertThat(
            totals(
                "county/cerf-employee",
                "cerf-employee.csv",
                "total",
                "hoursWorked grossWages deduction"))
        .isEqualTo("1250.00 23550.75 471.02");
    assertThat(
            totals(
                "county/cerf-county-paid",
                "cerf-county-paid.csv",
                "total",
                "grossPay contribution"))
        .isEqualTo("23550.75 942.03");
    assertThat(totals("county/lagers-statement", "lagers-statement.csv", "total", "lagersWages"))
        .isEqualTo("20400.50");
  }

  /** Reads a file that must have no problems, and returns some fields of one record. */
  private static String totals(String layout, String file, String record, String fields)
      throws IOException {
    Clock payday = Clock.fixed(Instant.parse("2025-12-31T12:00:00Z"), ZoneOffset.UTC);
    try (RecordReader reader =
        Layouts.get(layout).withClock(payday).reader().open(folder.resolve(file))) {
      List<GenericRecord> found =
          reader.stream(GenericRecord.class).filter(each -> each.name().equals(record)).toList();
      assertThat(reader.report().problems()).isEmpty();
      assertThat(found).hasSize(1);
      return Stream.of(fields.split(" "))
          .map(field -> String.valueOf(found.get(0).get(field, Object.class)))
          .collect(joining(" "));
    }
  }

  @Test
  void collectProblems() throws Exception {
    assertThat(run("CollectProblems", "examples/files/nest_contributions_faulty.csv"))
        .containsExactly(
            "Read Adeyemi",
            "Line 2, pensionableEarnings: repaired field.number",
            "Line 3, nino: error uk.nino-prefix",
            "Line 4, reason: error nest.contributions.zero-without-reason",
            "Line 5, employerContribution: error field.scale",
            "Line 6, recordCount: error field.computed");
  }

  @Test
  void addCompanyRule() throws Exception {
    assertThat(run("AddCompanyRule", "examples/files/nest_contributions.csv"))
        .containsExactly(
            "4: error: \"S103\" is not on the payroll",
            "5: warning: Earnings of 2650.00 need a manager's approval");
  }

  @Test
  @SuppressWarnings("deprecation") // The launcher that would make the request is not a dependency.
  void invoiceProperties() throws Exception {
    List<TestExecutionResult> results = new ArrayList<>();
    EngineExecutionListener listener =
        new EngineExecutionListener() {
          @Override
          public void executionFinished(TestDescriptor test, TestExecutionResult result) {
            if (test.isTest()) {
              results.add(result);
            }
          }
        };
    Request request = new Request(programs.loadClass("InvoiceProperties"));
    TestEngine jqwik = new JqwikTestEngine();
    TestDescriptor tests = jqwik.discover(request, UniqueId.forEngine(jqwik.getId()));
    jqwik.execute(new ExecutionRequest(tests, listener, request));
    assertThat(results).containsExactly(TestExecutionResult.successful());
  }

  @Test
  void everyProgramIsRunHereAndListedInTheReadme() throws IOException {
    List<String> names = sources.stream().map(file -> file.getFileName().toString()).toList();
    assertThat(Files.readString(Path.of("examples/README.md"))).contains(names);
    assertThat(getClass().getDeclaredMethods())
        .extracting(test -> test.getName() + ".java")
        .usingElementComparator(String.CASE_INSENSITIVE_ORDER)
        .containsAll(names);
  }

  /**
   * Asks jqwik for the properties of one class, and to keep no database and report only failures.
   */
  private record Request(Class<?> type) implements EngineDiscoveryRequest, ConfigurationParameters {
    private static final Map<String, String> SETTINGS =
        Map.of("jqwik.database", "", "jqwik.reporting.onlyFailures", "true");

    @Override
    public <T extends DiscoverySelector> List<T> getSelectorsByType(Class<T> kind) {
      return Stream.of(DiscoverySelectors.selectClass(type))
          .filter(kind::isInstance)
          .map(kind::cast)
          .toList();
    }

    @Override
    public <T extends DiscoveryFilter<?>> List<T> getFiltersByType(Class<T> kind) {
      return List.of();
    }

    @Override
    public ConfigurationParameters getConfigurationParameters() {
      return this;
    }

    @Override
    public Optional<String> get(String key) {
      return Optional.ofNullable(SETTINGS.get(key));
    }

    @Override
    public Optional<Boolean> getBoolean(String key) {
      return get(key).map(Boolean::valueOf);
    }

    @Override
    @SuppressWarnings("deprecation")
    public int size() {
      return SETTINGS.size();
    }

    @Override
    public Set<String> keySet() {
      return SETTINGS.keySet();
    }
  }
}
