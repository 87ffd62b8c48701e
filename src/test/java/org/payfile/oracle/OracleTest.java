package org.payfile.oracle;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.payfile.Layout;
import org.payfile.Layouts;
import org.payfile.Problem;
import org.payfile.RecordWriter;
import org.payfile.Report;
import org.payfile.oracle.Alterations.Alteration;

/**
 * Compares Payfile with the publishers' schemas and rules. The property {@code
 * payfile.oracle.scale} multiplies the number of files and days, and {@code payfile.oracle.seed}
 * picks other ones.
 */
class OracleTest {
  private static final int SCALE = Integer.getInteger("payfile.oracle.scale", 1);
  private static final long SEED = Long.getLong("payfile.oracle.seed", 1);
  private static final LocalDate TODAY = LocalDate.of(2026, 12, 19);
  private static final String FPS = "hmrc/fps-2027";
  private static final String EPS = "hmrc/eps-2027";
  private static final String NVR = "hmrc/nvr";
  private static final String SEPA_09 = "sepa/pain-001-09";
  private static final String SEPA_03 = "sepa/pain-001-03";
  private static final Map<String, String> SCHEMAS =
      Map.of(
          FPS, "hmrc-rti/FullPaymentSubmission-2027-v1-0",
          EPS, "hmrc-rti/EmployerPaymentSummary-2027-v1-0",
          NVR, "hmrc-rti/NINOverificationRequest-v1-2",
          SEPA_09, "iso20022/pain.001.001.09",
          SEPA_03, "iso20022/pain.001.001.03");

  @TempDir Path folder;

  private record Case(String layout, String name, String document) {}

  @BeforeEach
  void needsTheJudge() {
    Judge.assumePresent();
  }

  private static Layout layout(String id, LocalDate today) {
    return Layouts.get(id)
        .withClock(Clock.fixed(today.atTime(12, 0).toInstant(ZoneOffset.UTC), ZoneOffset.UTC));
  }

  private static InputStream in(String document) {
    return new ByteArrayInputStream(document.getBytes(UTF_8));
  }

  private static String resource(String name) throws IOException {
    try (InputStream in = OracleTest.class.getResourceAsStream("/oracle/" + name + ".xml")) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }

  private static Schemas schemas(String layout) throws IOException {
    return new Schemas(
        layout.startsWith("sepa/")
            ? List.of(SCHEMAS.get(layout))
            : List.of(SCHEMAS.get(layout), "hmrc-rti/envelope-v2-0-HMRC"));
  }

  /** Returns valid documents that between them have every element that the layouts read. */
  private static List<Case> originals() throws IOException {
    String older =
        resource("sepa")
            .replace("001.09", "001.03")
            .replace("BICFI", "BIC")
            .replaceAll("\\s*</?Dt>\\s*", "");
    return List.of(
        new Case(FPS, "fps-full", resource("fps-full")),
        new Case(FPS, "fps-rest", resource("fps-rest")),
        new Case(EPS, "eps", resource("eps")),
        new Case(NVR, "nvr", resource("nvr")),
        new Case(SEPA_09, "sepa", resource("sepa")),
        new Case(SEPA_03, "sepa, older", older));
  }

  @Test
  void theOriginalsHaveEveryElementOfHmrcsSchemas() throws IOException {
    Set<String> unused = new HashSet<>();
    for (String layout : List.of(FPS, EPS, NVR)) {
      unused.addAll(schemas(layout).elementNames());
    }
    originals()
        .forEach(each -> Tag.parse(each.document).all().forEach(tag -> unused.remove(tag.name)));
    assertThat(unused).containsExactlyInAnyOrder("CompressedPart", "GatewayAdditions");
  }

  @ParameterizedTest
  @ValueSource(strings = {"fps", "eps", "nvr"})
  void theDigestIsTheIrMarkOfHmrcsOwnSample(String name) throws IOException {
    String sample = Files.readString(Judge.file("samples/rti/" + name + "-2014-15.xml"));
    Tag root = Tag.parse(sample);
    Tag content = root.find("IRenvelope");
    Layout layout =
        Layouts.parse(
            """
            id: mark
            syntax:
              kind: xml
              root: GovTalkMessage
              namespace: "http://www.govtalk.gov.uk/CM/envelope"
              strict: true
              digest: {field: mark, of: Body, algorithm: SHA-1}
            records:
              - name: envelope
                fields: [{name: version}]
                elements: {EnvelopeVersion: version, "Header?": (unread), "GovTalkDetails?": (unread)}
              - group: body
                element: Body/IRenvelope
                namespace: "%s"
                elements: {"%s?": (unread)}
                records:
                  - name: header
                    element: IRheader
                    fields: [{name: kind}, {name: mark}]
                    elements:
                      Keys?: (unread)
                      PeriodEnd?: (unread)
                      DefaultCurrency?: (unread)
                      IRmark: {"@Type": kind, ".": mark}
                      Sender?: (unread)
            """
                .formatted(content.attributes.get("xmlns"), content.children.get(1).name));
    assertThat(layout.validate(in(sample)).problems())
        .extracting(Problem::rule)
        .containsOnly("xml.unread");
    assertThat(layout.validate(in(sample.replace("<EmpRefs>", "<EmpRefs> "))).valid()).isFalse();
  }

  private static String write(Layout layout, Stream<?> records) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (RecordWriter writer = layout.writer().open(out)) {
      records.forEach(writer::write);
      writer.commit();
    }
    return out.toString(UTF_8);
  }

  private static List<Case> samples(LocalDate today, int seeds) throws IOException {
    List<Case> cases = new ArrayList<>();
    for (String id : new TreeSet<>(SCHEMAS.keySet())) {
      Layout layout = layout(id, today);
      for (long seed = SEED; seed < SEED + seeds; seed++) {
        long records = id.equals(EPS) ? 1 : 1 + seed % 12;
        cases.add(
            new Case(id, id + " sample " + seed, write(layout, layout.sample(records, seed))));
      }
    }
    return cases;
  }

  /** Returns what reading and writing, repair and conversion make of a valid document. */
  private static List<Case> rewritten(Case given) throws IOException {
    Layout layout = layout(given.layout, TODAY);
    String document = Marks.fill(given.document);
    ByteArrayOutputStream repaired = new ByteArrayOutputStream();
    assertThat(layout.repair(in(document), repaired).errors()).as(given.name).isZero();
    String target =
        Map.of(SEPA_03, SEPA_09, SEPA_09, SEPA_03).getOrDefault(given.layout, given.layout);
    ByteArrayOutputStream converted = new ByteArrayOutputStream();
    assertThat(layout.convert(in(document), layout(target, TODAY), converted).errors())
        .as(given.name)
        .isZero();
    return List.of(
        new Case(given.layout, given.name, document),
        new Case(
            given.layout,
            given.name + " written",
            write(layout, layout.reader().readAll(in(document)).stream())),
        new Case(given.layout, given.name + " repaired", repaired.toString(UTF_8)),
        new Case(target, given.name + " converted", converted.toString(UTF_8)));
  }

  private static Case published(String layout, String name) throws IOException {
    return new Case(layout, name, Files.readString(Judge.file("samples/" + name + ".xml")));
  }

  @Test
  void everythingThatIsWrittenIsValid() throws IOException, InterruptedException {
    List<Case> given = new ArrayList<>(originals());
    given.add(published(FPS, "rti/fps-carried-forward"));
    given.add(published(EPS, "rti/eps-carried-forward"));
    given.add(published(NVR, "rti/nvr-2014-15"));
    given.add(published(SEPA_03, "sepa/pain.001.001.03"));
    given.add(published(SEPA_09, "sepa/pain.001.001.09"));
    List<Case> cases = samples(TODAY, 10 * SCALE);
    for (Case each : given) {
      cases.addAll(rewritten(each));
    }
    compare(TODAY, cases, List.of());
  }

  @Test
  void verdictsAgreeOnAlteredFiles() throws IOException, InterruptedException {
    List<Alteration> main = new ArrayList<>();
    List<Alteration> forms = new ArrayList<>();
    for (Case original : originals()) {
      Alterations all =
          new Alterations(original.layout, Tag.parse(original.document), schemas(original.layout));
      main.addAll(all.main);
      forms.addAll(all.forms);
    }
    List<Case> cases = thinned();
    String fps = resource("fps-full");
    cases.add(
        new Case(
            FPS,
            "zipped",
            Marks.fill(
                fps.replaceAll(
                    "(?s)<Employee>.*</Employee>", "<CompressedPart>QUJD</CompressedPart>"))));
    String addition =
        "<GatewayAdditions><a xmlns='urn:other'/></GatewayAdditions></GovTalkDetails>";
    cases.add(new Case(FPS, "additions", Marks.fill(fps.replace("</GovTalkDetails>", addition))));
    for (List<Alteration> list : List.of(main, forms)) {
      Collections.shuffle(list, new Random(SEED));
      list.stream()
          .limit(300L * SCALE)
          .forEach(each -> cases.add(new Case(each.layout(), each.toString(), each.document())));
    }
    // These can make the judge start again, which costs least when few files are left.
    cases.sort(Comparator.comparing(each -> each.name.endsWith(" times")));
    compare(TODAY, List.of(), cases);
  }

  /** Returns documents that lack several optional elements, so that business rules meet. */
  private static List<Case> thinned() throws IOException {
    List<Case> cases = new ArrayList<>();
    Random random = new Random(SEED);
    for (Case original : originals().subList(0, 4)) {
      Schemas schemas = schemas(original.layout);
      for (int i = 0; i < 10 * SCALE; i++) {
        Tag root = Tag.parse(original.document);
        List<Tag> dropped =
            root.find("IRenvelope").all().stream()
                .filter(tag -> schemas.alwaysOptional(tag.name) && !tag.name.equals("IRmark"))
                .filter(tag -> random.nextInt(8) == 0)
                .toList();
        dropped.forEach(Tag::remove);
        String name = original.name + " without " + dropped.stream().map(tag -> tag.name).toList();
        cases.add(new Case(original.layout, name, Marks.fill(root.toString())));
      }
    }
    return cases;
  }

  static Stream<String> days() {
    return Stream.of(
            "2027-03-01",
            "2026-12-05",
            "2026-12-06",
            "2026-05-19",
            "2026-05-20",
            "2026-03-05",
            "2027-04-20",
            "2028-02-29")
        .limit(SCALE);
  }

  @ParameterizedTest
  @MethodSource("days")
  void verdictsAgreeOnAnotherDay(LocalDate today) throws IOException, InterruptedException {
    List<Case> cases = new ArrayList<>();
    String day = "<%1$s>%2$s</%1$s>";
    for (int month = 1; month <= 12; month++) {
      cases.add(
          summary(
              "<RecoverableAmountsYTD>"
                  + day.formatted("TaxMonth", month)
                  + "<SMPRecovered>1.00</SMPRecovered></RecoverableAmountsYTD>"));
    }
    for (int start = -2; start <= 2; start++) {
      for (int months : new int[] {0, 1, 12, 13}) {
        LocalDate from = today.withDayOfMonth(6).plusMonths(start);
        String period =
            day.formatted("From", from) + day.formatted("To", from.plusMonths(months).minusDays(1));
        cases.add(summary(day.formatted("PeriodOfInactivity", period)));
        cases.add(
            summary(
                day.formatted("NoPaymentForPeriod", "yes")
                    + day.formatted("NoPaymentDates", period)));
      }
    }
    for (String name :
        List.of("BirthDate", "StartDate", "LeavingDate", "FirstRegd", "DateSchemeCeased")) {
      for (LocalDate edge : List.of(today, today.plusDays(30), today.minusYears(130))) {
        for (LocalDate date : List.of(edge, edge.plusDays(1))) {
          Tag root = Tag.parse(resource("fps-full"));
          root.find("StartDate").text = "2025-01-01";
          root.find("LeavingDate").text = "2025-01-01";
          root.find("NIletter").text = "A";
          root.find(name).text = date.toString();
          if (!name.equals("DateSchemeCeased")) {
            root.find("FinalSubmission").remove();
          }
          cases.add(new Case(FPS, name + " " + date, Marks.fill(root.toString())));
        }
      }
    }
    compare(today, samples(today, 10), cases);
  }

  /** Returns an Employer Payment Summary that reports only one thing. */
  private static Case summary(String content) throws IOException {
    String document =
        resource("eps")
            .replaceAll("(?s)<NoPaymentForPeriod>.*</Account>", content)
            .replaceAll("(?s)<FinalSubmission>.*</FinalSubmission>", "");
    return new Case(EPS, content, Marks.fill(document));
  }

  /** Checks that the verdicts agree on all the cases, and that the first list is valid. */
  private void compare(LocalDate today, List<Case> valid, List<Case> others)
      throws IOException, InterruptedException {
    List<Case> cases = Stream.concat(valid.stream(), others.stream()).toList();
    List<String> verdicts =
        Judge.verdicts(today, cases.stream().map(Case::document).toList(), folder);
    Map<String, Layout> layouts = new HashMap<>();
    List<String> faults = new ArrayList<>();
    for (int i = 0; i < cases.size(); i++) {
      Case each = cases.get(i);
      Report report =
          layouts.computeIfAbsent(each.layout, id -> layout(id, today)).validate(in(each.document));
      if (i < valid.size() && !verdicts.get(i).equals(Judge.VALID)) {
        faults.add("not valid: " + each.name + " | " + verdicts.get(i));
      }
      Verdict.fault(each.name, verdicts.get(i), report).ifPresent(faults::add);
    }
    assertThat(faults.size())
        .as("%d files on %s:%n%s%n", cases.size(), today, String.join("\n", faults))
        .isZero();
    if (!others.isEmpty()) {
      assertThat(verdicts.subList(valid.size(), cases.size()))
          .contains(Judge.VALID)
          .anyMatch(verdict -> verdict.matches("\\d{4}"));
    }
  }
}
