package org.payfile.convert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.payfile.support.Fixtures.CLOCK;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.statistics.Statistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.payfile.Conversion;
import org.payfile.Conversions;
import org.payfile.GenericRecord;
import org.payfile.InvalidDataException;
import org.payfile.Layout;
import org.payfile.support.Fixtures;

/** What holds for every built-in conversion. */
class BuiltInConversionsTest {
  private static final Path FOLDER = Path.of("src/main/resources/conversions");
  private static final Map<String, String> SETTINGS =
      Map.of(
          "papdis/to-nest-contributions",
          "header.employerReference=EMP123456789; header.paymentSource=Main",
          "papdis/to-nest-enrolment",
          "header.employerReference=EMP123456789; detail.overseasNational=N",
          "papdis/to-peoples-pension",
          "header.accountNumber=123456; detail.aeDate=2026-11-30; detail.email=a@example.org",
          "peoples-pension/to-papdis",
          "detail.contributionDeductionDate=2026-11-27; detail.frequencyCode=M1;"
              + " detail.taxPeriod=8");
  private static final List<String> EMPLOYER =
      List.of("employerContributionsAmount", "employerContribution");
  private static final List<String> EMPLOYEE =
      List.of(
          "employeeContributionsAmount",
          "additionalVoluntaryContributionsAmount",
          "memberContribution",
          "employeeContribution");

  private static List<String> builtIn() throws IOException {
    return Files.readAllLines(FOLDER.resolve("index.txt"));
  }

  @Test
  void theIndexListsEveryFile() throws IOException {
    try (Stream<Path> files = Files.walk(FOLDER)) {
      assertThat(
              files
                  .map(file -> FOLDER.relativize(file).toString().replace('\\', '/'))
                  .filter(name -> name.endsWith(".yaml") && !name.contains("/_"))
                  .map(name -> name.replace(".yaml", "")))
          .containsExactlyInAnyOrderElementsOf(builtIn());
    }
  }

  @ParameterizedTest
  @MethodSource("builtIn")
  void eachPassesLintAndIsFoundFromItsLayouts(String id) {
    Conversion conversion = Conversions.get(id);
    conversion.lint();
    assertThat(conversion.assumptions()).isNotEmpty();
    assertThat(Conversions.find(conversion.source().orElseThrow(), conversion.target()).id())
        .isEqualTo(id);
  }

  @Property(tries = 25, seed = "20261220")
  void eachKeepsTheMoneyAndThePeopleOrRefuses(
      @ForAll long seed, @ForAll @IntRange(min = 8, max = 20) int size) throws IOException {
    List<String> ids = builtIn();
    for (String id : ids) {
      Conversion conversion = Conversions.get(id).withClock(CLOCK);
      for (var setting : Rows.values(SETTINGS.getOrDefault(id, "")).entrySet()) {
        conversion = conversion.withValue(setting.getKey(), setting.getValue());
      }
      Layout source = conversion.source().orElseThrow();
      List<GenericRecord> sent = source.sample(size, seed).toList();
      sent = id.startsWith("papdis/") ? withMoreRows(sent, new Random(seed)) : sent;
      List<GenericRecord> made = convert(conversion, Fixtures.write(source, sent));
      Statistics.label(id).collect(made != null);
      if (made != null) {
        if (SETTINGS.containsKey(id)) {
          assertThat(people(made, true))
              .as(id)
              .isEqualTo(people(wanted(id, sent), !id.endsWith("enrolment")));
        } else {
          assertThat(figures(made)).as(id).isNotEmpty().isEqualTo(figures(sent));
        }
      }
    }
    ids.forEach(
        id ->
            Statistics.label(id)
                .coverage(seen -> seen.check(true).percentage(share -> share > 60)));
  }

  /** Returns the records of the output, which must be valid, or null if the file is refused. */
  private static List<GenericRecord> convert(Conversion conversion, byte[] file)
      throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      conversion.convert(new ByteArrayInputStream(file), out);
    } catch (InvalidDataException refused) {
      return null;
    }
    return Fixtures.read(conversion.target(), out.toByteArray());
  }

  /** Gives some employees a second row, somewhere later, with other amounts or with none. */
  private static List<GenericRecord> withMoreRows(List<GenericRecord> rows, Random random) {
    List<GenericRecord> all = new ArrayList<>(rows);
    for (GenericRecord row : rows) {
      if (random.nextInt(4) == 0) {
        GenericRecord again = row;
        for (String field : List.of(EMPLOYER.get(0), EMPLOYEE.get(0), EMPLOYEE.get(1))) {
          again =
              again.with(field, BigDecimal.valueOf(random.nextInt(2) * random.nextInt(9999), 2));
        }
        all.add(again);
      }
    }
    return all;
  }

  private static List<GenericRecord> wanted(String id, List<GenericRecord> sent) {
    return id.endsWith("enrolment")
        ? sent.stream().filter(row -> !row.fields().get("eventCode").equals("0")).toList()
        : sent;
  }

  /** Returns each employee's identity, with their employer's and their own contributions. */
  private static Map<String, List<Long>> people(List<GenericRecord> records, boolean money) {
    Map<String, List<Long>> people = new TreeMap<>();
    for (GenericRecord record : records) {
      Map<String, Object> fields = record.fields();
      if (record.name().equals("detail")) {
        String identity =
            Stream.of("employeeId", "uniqueId", "alternativeId", "nino", "surname")
                .filter(fields::containsKey)
                .map(name -> fields.get(name).toString())
                .collect(Collectors.joining(" "));
        people.merge(
            identity,
            money ? List.of(pence(fields, EMPLOYER), pence(fields, EMPLOYEE)) : List.of(0L, 0L),
            (a, b) -> List.of(a.get(0) + b.get(0), a.get(1) + b.get(1)));
      }
    }
    return people;
  }

  private static long pence(Map<String, Object> fields, List<String> names) {
    return names.stream()
        .map(name -> (BigDecimal) fields.getOrDefault(name, BigDecimal.ZERO))
        .mapToLong(amount -> amount.movePointRight(2).longValueExact())
        .sum();
  }

  /** Returns the amounts and identities of a message, whose two syntaxes share their names. */
  private static List<String> figures(List<GenericRecord> records) {
    return records.stream()
        .flatMap(record -> new TreeMap<>(record.fields()).entrySet().stream())
        .filter(
            field ->
                field.getValue() instanceof BigDecimal
                    || field.getKey().matches("nino|surname|payeReference"))
        .map(Object::toString)
        .toList();
  }
}
