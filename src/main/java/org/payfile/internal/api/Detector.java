package org.payfile.internal.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.payfile.DetectionException;
import org.payfile.Limits;
import org.payfile.Severity;
import org.payfile.internal.engine.Findings;
import org.payfile.internal.engine.Plan;
import org.payfile.internal.engine.RecordInput;
import org.payfile.internal.engine.RecordPlan;
import org.payfile.internal.engine.Settings;
import org.payfile.internal.load.Catalog;
import org.payfile.internal.model.Marks;
import org.payfile.internal.model.SyntaxDef;
import org.payfile.internal.syntax.Input;
import org.payfile.internal.text.Words;

/**
 * Finds a file's layout by the marks that the layouts declare, and tries only those that come into
 * question.
 */
public final class Detector {
  private static final int NEAREST = 3;

  private Detector() {}

  /** Holds the marks, which are read when first needed. */
  private static final class Known {
    static final Map<String, Marks> MARKS = Catalog.marks();
  }

  /** How the start of a file fares under a layout: the evidence for it, and the errors. */
  private record Trial(
      String id, long good, long errors, long warnings, boolean misshapen, int distance) {}

  /** Returns the id of a file's layout. */
  public static String detect(Path file, Limits limits) throws IOException {
    return detect(file, limits, null);
  }

  /** Returns the id of a file's layout, going by one sheet if it is a workbook. */
  public static String detect(Path file, Limits limits, @Nullable String sheet) throws IOException {
    try (Content content = Content.of(file)) {
      return detect(content, limits);
    }
  }

  /** Returns the id of a stream's layout. */
  public static String detect(InputStream in, String fileName, Limits limits) throws IOException {
    return detect(in, fileName, limits, null);
  }

  /** Returns the id of a stream's layout, going by one sheet if it is a workbook. */
  public static String detect(
      InputStream in, String fileName, Limits limits, @Nullable String sheet) throws IOException {
    try (Content content = Content.of(in, fileName)) {
      return detect(content, limits);
    }
  }

  private static String detect(Content content, Limits limits) throws IOException {
    content.unwrapAny(Known.MARKS.values(), limits);
    if (content.fault != null) {
      throw new DetectionException(requireNonNull(content.fault.getMessage()), List.of());
    }
    if (content.preview().text.isBlank()) {
      throw content.preview().tape
          ? new DetectionException(
              "The file is a tape image without a whole block of data; to see what is wrong, name"
                  + " its layout",
              List.of())
          : new DetectionException("The file is empty", List.of());
    }
    List<String> fitting = candidates(content);
    if (fitting.size() == 1) {
      return fitting.get(0);
    }
    if (!fitting.isEmpty()) {
      throw new DetectionException(
          "The file could be " + Words.list(fitting, "or") + "; name the right one", fitting);
    }
    List<String> named = Known.MARKS.keySet().stream().filter(id -> fitsName(id, content)).toList();
    List<Trial> trials = trials(named, content);
    if (trials.size() == 1 && trials.get(0).good > 0) {
      return trials.get(0).id;
    }
    List<String> nearest =
        trials(Catalog.ids(), content).stream().limit(NEAREST).map(Trial::id).toList();
    throw new DetectionException(
        "No layout fits the file; the nearest are "
            + Words.list(nearest, "and")
            + "; to see what differs, name one",
        nearest);
  }

  private static boolean fitsName(String id, Content content) {
    return requireNonNull(Known.MARKS.get(id)).fitsName(content.name);
  }

  /** Returns the layouts whose marks the content has, narrowed by trying them and then by name. */
  private static List<String> candidates(Content content) throws IOException {
    List<String> ids =
        Known.MARKS.entrySet().stream()
            .filter(each -> content.preview().shows(each.getValue()))
            .map(Map.Entry::getKey)
            .toList();
    if (ids.size() < 2) {
      return ids;
    }
    List<Trial> trials = trials(ids, content);
    List<String> sound = trials.stream().filter(trial -> trial.errors == 0).map(Trial::id).toList();
    List<String> named = ids.stream().filter(id -> fitsName(id, content)).toList();
    List<String> both = sound.stream().filter(named::contains).toList();
    return !both.isEmpty()
        ? both
        : !named.isEmpty()
            ? named
            : !sound.isEmpty() ? sound : trials.stream().map(Trial::id).toList();
  }

  /**
   * Returns what a file looks like instead, if it lacks a layout's marks and plainly does better
   * under another.
   */
  static @Nullable String instead(Plan plan, Settings settings, Content content)
      throws IOException {
    Marks own = plan.def.about().marks();
    // The preview of a tape shows its data, which a layout of labels is not about.
    boolean labels =
        plan.def.syntax().kind() instanceof SyntaxDef.Fixed fixed && fixed.tape().labelsOnly();
    if ((labels && content.preview().tape)
        || (own != null && content.preview().shows(own))
        || content.preview().text.isBlank()) {
      return null;
    }
    Trial given = trial(plan, settings, content);
    if (own == null && !given.misshapen) {
      // It may be a stricter form of a known layout, and then the errors are what it is for.
      return null;
    }
    List<String> others =
        given.errors + given.warnings < 2 && given.good > 0 ? List.of() : candidates(content);
    if (others.isEmpty() || given.errors == 0) {
      return null;
    }
    Trial best = trials(others, content).get(0);
    boolean better =
        best.good > given.good
            ? best.errors <= given.errors
            : best.good > 0 && best.errors < given.errors;
    return better ? Words.list(others, "or") : null;
  }

  /** Tries layouts, and returns the best first. */
  private static List<Trial> trials(List<String> ids, Content content) throws IOException {
    List<Trial> trials = new ArrayList<>();
    for (String id : ids) {
      Plan plan = CompiledLayout.builtIn(id).plan;
      trials.add(trial(plan, Settings.defaults(plan.def), content));
    }
    trials.sort(
        Comparator.<Trial>comparingLong(trial -> -trial.good)
            .thenComparingInt(Trial::distance)
            .thenComparingLong(Trial::errors));
    return trials;
  }

  private static Trial trial(Plan plan, Settings settings, Content content) throws IOException {
    Preview preview = content.preview();
    long[] counts = new long[2];
    long lastLine = preview.whole ? Long.MAX_VALUE : preview.text.lines().count();
    Findings findings =
        new Findings(
            plan,
            settings,
            problem ->
                counts[problem.severity() == Severity.ERROR ? 0 : 1] +=
                    !problem.repairable() && (problem.line() < lastLine || lastLine == 1) ? 1 : 0);
    Input input =
        new Input(
            new ByteArrayInputStream(preview.text.getBytes(UTF_8)),
            plan.def.syntax().encoding(),
            settings.limits(),
            findings);
    RecordInput records =
        new RecordInput(plan, settings, findings, plan.syntax.open(input, findings), null);
    long good = 0;
    while (!records.ended()) {
      RecordPlan record = records.step();
      good += record == null ? 0 : record.evidence(records.row(record));
    }
    return new Trial(
        plan.def.about().id(),
        good,
        counts[0],
        counts[1],
        findings.blocking().stream()
            .anyMatch(
                problem ->
                    problem.line() < Math.max(2, lastLine)
                        && problem.field().isEmpty()
                        && problem.rule().matches("(record|headings|xml)\\..*")),
        distance(plan, preview.text));
  }

  /** Returns how far the first line is, in cells or characters, from any line of a layout. */
  private static int distance(Plan plan, String text) {
    String first = text.lines().findFirst().orElse("");
    SyntaxDef.Kind kind = plan.def.syntax().kind();
    if (kind instanceof SyntaxDef.Edifact || kind instanceof SyntaxDef.Xml) {
      return first.stripLeading().startsWith(kind instanceof SyntaxDef.Xml ? "<" : "UN")
          ? 0
          : Integer.MAX_VALUE;
    }
    int cells = first.split("[,;\t|]", -1).length;
    if ((kind instanceof SyntaxDef.Csv) != (cells > 2)) {
      return Integer.MAX_VALUE - 1;
    }
    return plan.def.records().stream()
        .flatMap(record -> record.lines().stream())
        .mapToInt(
            line ->
                Math.abs(cells > 2 ? line.cells().size() - cells : line.width() - first.length()))
        .min()
        .orElseThrow();
  }
}
