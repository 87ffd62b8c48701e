package org.payfile.layouts;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.payfile.Field;
import org.payfile.FieldType;
import org.payfile.Layout;
import org.payfile.Layouts;
import org.payfile.Severity;
import org.payfile.support.Leaf;

/** Holds every built-in layout, and so each new one, to what they all have in common. */
class BuiltInConventionsTest {
  private static final Pattern PERSONAL =
      Pattern.compile("(?i).*(nino|ssn|tfn|birthDate|password|pin|account|accountNumber|iban)");

  /** These are an employer's numbers with an agency or provider, and no bank accounts. */
  private static final Set<String> PUBLIC =
      Set.of(
          "icesa/wage-report account",
          "ssa/efw2 employerAccount",
          "peoples-pension/full-file accountNumber");

  private static Stream<Field> fields(Layout layout) {
    return layout.records().stream().flatMap(Leaf::fields);
  }

  @Test
  void identifiersBirthDatesAccountsAndPasswordsAreSensitive() {
    List<String> unmarked =
        Layouts.ids().stream()
            .flatMap(
                id ->
                    fields(Layouts.get(id))
                        .filter(field -> PERSONAL.matcher(field.name()).matches())
                        .filter(field -> !field.sensitive())
                        .map(field -> id + " " + field.name()))
            .toList();
    assertThat(unmarked).hasSameElementsAs(PUBLIC);
  }

  @Test
  void everyDateOfBirthHasARule() {
    List<Layout> layouts =
        Layouts.ids().stream()
            .map(Layouts::get)
            .filter(
                layout ->
                    fields(layout)
                        .anyMatch(
                            field ->
                                field.name().equals("birthDate") && field.type() == FieldType.DATE))
            .toList();
    assertThat(layouts)
        .isNotEmpty()
        .allSatisfy(
            layout ->
                assertThat(layout.rules())
                    .as(layout.id())
                    .anyMatch(
                        rule ->
                            rule.id().matches(".*\\.birth-date|p46\\.12|saff\\.21|rti\\.5001")
                                && rule.severity() == Severity.ERROR));
  }
}
