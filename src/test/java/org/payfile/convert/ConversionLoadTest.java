package org.payfile.convert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.payfile.convert.Workshop.TABLE;
import static org.payfile.convert.Workshop.table;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.payfile.Conversion;
import org.payfile.Conversions;
import org.payfile.Layout;
import org.payfile.LayoutException;
import org.payfile.Layouts;

/** How conversions are found, and why they are refused at load. */
class ConversionLoadTest {
  private static final String TO_NEST =
      """
      from: papdis/csv
      to: nest/contributions
      records:
        header: {from: first(detail), fields: {earningsPeriodEndDate: payPeriodEndDate, frequency: {of: frequencyCode, codes: {M1: Monthly}}}}
        detail:
          from: detail
          merge: [employerId, employeeId]
          fields:
            alternativeId: employeeId
            employerContribution: employerContributionsAmount
            memberContribution: employeeContributionsAmount + orElse(additionalVoluntaryContributionsAmount, 0)
      unused: [detail]
      balance: [{from: "sum(detail, employerContributionsAmount)", to: "sum(detail, employerContribution)"}]
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {feilds: {}} | | did you mean fields
          {fields: {amuont: amount}} | | did you mean amount
          {fields: {id: stie}} | | did you mean site
          {fields: {amount: id}} | | is text, but amount is a number
          {fields: {kind: {is: Z}}} | | the value is not valid
          {fields: {kind: {of: site, codes: {N: Z}}}} | | the value is not valid
          {fields: {kind: {of: amount > 1, codes: {maybe: A}}}} | | maybe is not a code
          {fields: {kind: {of: site, is: A}}} | | exactly one of the keys
          {fields: {kind: {when: amount > 1}}} | | exactly one of the keys
          {fields: {kind: {is: A, codes: {A: B}}}} | | codes goes only with of
          {from: rwo} | | has no record rwo
          {from: row.items} | | has no list items
          {fields: {id: previous(id)}} | | previous works only
          {when: site} | | a condition
          {from: first(row), merge: [id]} | | needs no merge
          {combine: {amount: sum}} | | combine needs merge
          {merge: [id], combine: {amount: sum, id: sum}} | | sum works only on numbers
          {merge: [id], combine: {amount: mean}} | | mean
          {afterwards: {kind: site}} | | site
          {afterwards: {kind: {ask: true}}} | | only under fields
          {ask: [knid]} | | did you mean kind
          {fit: [knid]} | | did you mean kind
          {again: true} | | occurs once
          {rules: {id: t.r, unique: id, message: M}} | | unknown key unique
          {otherwise: {id: t.r, require: has(id), message: M}} | | otherwise needs when
          {} | unused: [stie] | did you mean site
          {} | dropped: [stie] | did you mean site
          {} | outputs: [stie] | did you mean site
          {} | let: {site: id} | has a field or let site
          {} | balance: [{from: id, to: 'sum(pay, amount)'}] | id
          {} | balanse: [] | did you mean balance
          """)
  void aFaultIsNamedWithItsLine(String mapping, String line, String message) {
    assertThatThrownBy(() -> new Workshop(folder).flat(mapping, line == null ? "" : line))
        .isInstanceOf(LayoutException.class)
        .hasMessageContainingAll("conversion.yaml:" + (line == null ? 4 : 5), message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {from: papdis/cvs, to: nest/enrolment} | did you mean papdis/csv
          {from: papdis/csv, to: nest/enrolment} | needs records
          {from: papdis/csv, to: nest/enrolment, records: {detial: {}}} | did you mean detail
          {from: papdis/csv, to: nest/enrolment, columns: [{name: a}]} | only with from: table
          {from: papdis/csv, to: nacha/ach} | no currency is converted
          {from: papdis/csv, to: nest/enrolment, outputs: [nino], records: {detail: {}}} | sensitive
          {from: papdis/csv, to: nest/enrolment, records: {detail: {fields: {gender: eventCode}}}} | has no code
          """)
  void aConversionMustFitItsLayouts(String yaml, String message) {
    assertThatThrownBy(() -> Conversions.parse(yaml))
        .isInstanceOf(LayoutException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aShortConversionAddsOnlyTheAmountsThatItBalances() {
    Conversion conversion =
        Conversions.parse(TO_NEST)
            .withValue("header.employerReference", "EMP123456789")
            .withValue("header.processType", "CS")
            .withValue("header.paymentSource", "Main")
            .withValue("detail.pensionableEarnings", "1");
    assertThat(Outcome.of(conversion, Rows.papdis("& NIL; employerContributionsAmount=1")).lines())
        .contains("D,Lee,JC204817A,S1,1.00,,61.00,80.00");
    assertThat(Outcome.of(conversion, Rows.papdis("& employerContributionsAmount=1")).message())
        .contains("combine: {memberContribution: sum}");
  }

  @Test
  void aConversionServesTheOtherLayoutsOfItsFamilies() {
    Layout xml = Layouts.get("papdis/xml");
    Conversion found = Conversions.find(xml, Layouts.get("nest/enrolment"));
    assertThat(found.id()).isEqualTo("papdis/to-nest-enrolment");
    assertThat(found.source().orElseThrow().id()).isEqualTo("papdis/xml");
    assertThatThrownBy(() -> Conversions.find(xml, Layouts.get("nacha/ach")))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("there is one to nest/contributions");
    assertThatThrownBy(() -> found.withTarget(Layouts.get("nest/opt-outs")))
        .isInstanceOf(LayoutException.class);
    assertThatThrownBy(() -> Conversions.get("papdis/to-nest-enrollment"))
        .hasMessageContaining("did you mean papdis/to-nest-enrolment");
  }

  @Test
  void aTableWithALayoutsOwnHeadingsNeedsNoYaml() {
    new Workshop(folder);
    Conversion implied = Conversions.fromTable(Layouts.load(folder.resolve("flat.yaml")));
    assertThat(implied.source()).isEmpty();
    assertThat(Outcome.of(implied.withValue("pay.kind", "A"), "id,amount\na,1\n").lines())
        .containsExactly("a,A,1.00");
  }

  @Test
  void aFolderGivesItsConversionsAndNotItsLayouts() throws IOException {
    Workshop shop = new Workshop(folder);
    String yaml =
        TABLE + "id: acme/pay\ntitle: Pay\nassumptions: [One]\nto: ./flat\nrecords: {pay: {}}\n";
    shop.file("one.yaml", yaml);
    Map<String, Conversion> all = Conversions.loadAll(folder);
    assertThat(all).containsOnlyKeys("acme/pay");
    Conversion one = all.get("acme/pay");
    assertThat(one.title()).isEqualTo("Pay");
    assertThat(one.assumptions()).containsExactly("One");
    assertThat(one.mappings()).containsEntry("pay.amount", "amount");
    assertThat(Outcome.of(one, table("a,N,1")).lines()).containsExactly("a,,1.00");
    assertThat(Layouts.loadAll(folder)).hasSize(4).doesNotContainKey("acme/pay");
    shop.file("two.yaml", yaml);
    assertThatThrownBy(() -> Conversions.loadAll(folder))
        .hasMessageContaining("the id acme/pay too");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void oneOnTheClassPathIsFoundById(boolean inJar) throws Exception {
    Path place = folder.resolve(inJar ? "acme.jar" : "acme");
    try (FileSystem jar =
        inJar ? FileSystems.newFileSystem(place, Map.of("create", "true")) : null) {
      Path own =
          Files.createDirectories((inJar ? jar.getPath("/") : place).resolve("conversions/acme"));
      Files.writeString(own.resolve("to-nest.yaml"), TO_NEST);
    }
    List<URL> path = new ArrayList<>(List.of(place.toUri().toURL()));
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      path.add(Path.of(entry).toUri().toURL());
    }
    try (URLClassLoader loader =
        new URLClassLoader(path.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
      Class<?> conversions = loader.loadClass(Conversions.class.getName());
      assertThat(conversions.getMethod("ids").invoke(null).toString())
          .contains("acme/to-nest", "papdis/to-nest-enrolment");
      assertThat(conversions.getMethod("get", String.class).invoke(null, "acme/to-nest"))
          .hasToString("acme/to-nest");
    }
  }
}
