package org.payfile.jqwik;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.payfile.support.Fixtures.layout;
import static org.payfile.support.Fixtures.problems;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Shrinkable;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.PerProperty;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import org.payfile.BindingException;
import org.payfile.GenericRecord;
import org.payfile.Layout;
import org.payfile.Layouts;
import org.payfile.formats.nest.NestContributions;
import org.payfile.support.Fixtures;

class LayoutArbitrariesTest {
  private static final Layout PAY =
      layout(
          """
          syntax: {kind: csv, encoding: UTF-8, lineEndings: [LF]}
          records:
            - group: batch
              occurs: 1..*
              records:
                - name: head
                  fields: [{is: H, identifies: true}, {name: site, codes: [N, S, E], required: true}]
                - name: row
                  occurs: 1..*
                  fields:
                    - {is: D, identifies: true}
                    - {name: number, type: integer, computed: index()}
                    - {name: name, required: true, maxLength: 20}
                    - {name: paid, type: date}
                    - {name: pay, type: decimal, scale: 2, max: 9000, required: true}
                - name: foot
                  fields:
                    - {is: F, identifies: true}
                    - {name: total, type: decimal, scale: 2, computed: "sum(row, pay)"}
            - name: tail
              fields: [{is: T, identifies: true}, {name: rows, type: integer, computed: count(row)}]
          """);

  private static final LayoutArbitraries ANY = LayoutArbitraries.of(PAY);

  record Row(String name, BigDecimal pay) {}

  record Batch(List<Row> row) {}

  record Run(List<Batch> batch) {}

  private static String text(byte[] bytes) {
    return new String(bytes, StandardCharsets.UTF_8);
  }

  private static <T> Stream<Shrinkable<T>> some(Arbitrary<T> arbitrary, int count) {
    return arbitrary.generator(100).stream(new Random(7)).limit(count);
  }

  /** Shrinks the first value that has a bug, always to the first smaller one that still has it. */
  private static <T> T smallest(Arbitrary<T> arbitrary, Predicate<T> bug) {
    Shrinkable<T> best =
        some(arbitrary, 500).filter(each -> bug.test(each.value())).findFirst().orElseThrow();
    while (true) {
      var smaller = best.shrink().filter(each -> bug.test(each.value())).findFirst();
      if (smaller.isEmpty()) {
        return best.value();
      }
      best = smaller.get();
    }
  }

  @Provide
  Arbitrary<SampleFile> longFiles() {
    return ANY.withMaxRows(30).files();
  }

  /** Fails on purpose, so that jqwik's own shrinker runs; {@link OneRow} judges what is left. */
  @Property(seed = "1", shrinking = ShrinkingMode.FULL)
  @PerProperty(OneRow.class)
  boolean aOneRowBugShrinksToOneSimpleRow(@ForAll("longFiles") SampleFile file) {
    return file.records("row", Row.class).stream()
        .noneMatch(
            row -> row.name().contains("'") && row.pay().compareTo(new BigDecimal("12.50")) >= 0);
  }

  static final class OneRow implements PerProperty.Lifecycle {
    @Override
    public void onSuccess() {
      throw new AssertionError("The bug was not found");
    }

    @Override
    public PropertyExecutionResult onFailure(PropertyExecutionResult result) {
      SampleFile original = (SampleFile) result.originalSample().orElseThrow().parameters().get(0);
      SampleFile shrunk = (SampleFile) result.shrunkSample().orElseThrow().parameters().get(0);
      assertThat(original.records("row")).hasSizeGreaterThan(1);
      assertThat(text(shrunk.bytes())).isEqualTo("H,N\nD,1,',,12.50\nF,12.50\nT,1\n");
      return result.mapToSuccessful();
    }
  }

  @Example
  void aBugOfTwoRowsKeepsBothAndTheirTotal() {
    SampleFile file =
        smallest(
            ANY.files(),
            each ->
                each.records("row", Row.class).stream()
                            .filter(row -> row.pay().intValue() >= 3)
                            .count()
                        > 1
                    && each.records("head").size() == 1);
    assertThat(text(file.bytes())).isEqualTo("H,N\nD,1,A,,3.00\nD,2,A,,3.00\nF,6.00\nT,2\n");
  }

  @Example
  void filesAreValidAndWithinTheirSize() {
    List<SampleFile> files = some(ANY.withMaxRows(3).files(), 40).map(Shrinkable::value).toList();
    assertThat(files).allSatisfy(file -> assertThat(problems(PAY, file.bytes())).isEmpty());
    assertThat(files).map(file -> file.records("row").size()).containsOnly(1, 2, 3);
  }

  @Example
  void recordsReachTheEdgesAndShrink() {
    assertThat(some(ANY.records("row", Row.class), 150).map(Shrinkable::value))
        .anyMatch(row -> row.name().length() == 20)
        .anyMatch(row -> row.name().contains("é"))
        .anyMatch(row -> row.pay().equals(new BigDecimal("9000.00")));
    assertThat(smallest(ANY.records("row"), row -> row.get("name", String.class).length() > 2))
        .isEqualTo(
            GenericRecord.of(
                "row", Map.of("number", 1L, "name", "AAA", "pay", new BigDecimal("0.00"))));
  }

  @Example
  void aWholeFileBindsToOneObject() {
    assertThat(smallest(ANY.files(Run.class), run -> true))
        .isEqualTo(new Run(List.of(new Batch(List.of(new Row("A", new BigDecimal("0.00")))))));
  }

  @Example
  void aGeneratedTypeShrinksToWhatTheRulesNeed() {
    Layout nest = Layouts.get("nest/contributions").withClock(Fixtures.CLOCK);
    NestContributions.Detail detail =
        smallest(
            LayoutArbitraries.of(nest).records("detail", NestContributions.Detail.class),
            each -> each.surname() != null && each.surname().contains("'"));
    assertThat(detail.surname()).isEqualTo("'");
  }

  @Example
  void aFaultyFileDiffersFromAValidOneOnTheLineOfItsFault() {
    List<FaultyFile> files = some(ANY.faultyFiles(), 40).map(Shrinkable::value).toList();
    for (FaultyFile file : files) {
      assertThat(problems(PAY, file.original().bytes())).isEmpty();
      assertThat(problems(PAY, file.bytes())).singleElement().asString().contains(file.rule());
      int line = (int) file.line() - 1;
      if (!file.field().equals("total")) {
        assertThat(text(file.bytes()).split("\n")[line])
            .isNotEqualTo(text(file.original().bytes()).split("\n")[line]);
      }
    }
    assertThat(files)
        .map(FaultyFile::rule)
        .contains("field.required", "field.computed", "field.number");
  }

  @Example
  void aFaultyFileShrinksAndKeepsItsFault() {
    FaultyFile file =
        smallest(
            ANY.faultyFiles(),
            each -> each.rule().equals("field.code") && each.field().equals("site"));
    assertThat(file.line()).isEqualTo(1);
    assertThat(text(file.bytes())).endsWith("\nD,1,A,,0.00\nF,0.00\nT,1\n").hasLineCount(4);
  }

  @Example
  void mistakesAreRefusedAtOnce() {
    assertThatThrownBy(() -> ANY.records("rows")).hasMessageContaining("row");
    assertThatThrownBy(() -> ANY.records("head", Row.class)).isInstanceOf(BindingException.class);
    assertThatThrownBy(() -> ANY.withMaxRows(0)).hasMessageContaining("at least 1");
  }
}
