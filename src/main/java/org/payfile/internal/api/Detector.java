package org.payfile.internal.api;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.payfile.DetectionException;
import org.payfile.LayoutException;
import org.payfile.Limits;
import org.payfile.internal.container.Content;
import org.payfile.internal.container.Preview;
import org.payfile.internal.container.Trial;
import org.payfile.internal.container.Wanted;
import org.payfile.internal.load.Catalog;
import org.payfile.internal.model.Signature;
import org.payfile.internal.model.SyntaxDef;
import org.payfile.internal.plan.Plan;
import org.payfile.internal.plan.Settings;
import org.payfile.internal.problem.Reporter;
import org.payfile.internal.text.Words;

/**
 * Finds a file's layout by the signatures that the layouts declare, and tries only the candidates.
 */
public final class Detector {
  private static final int NEAREST = 3;

  private Detector() {}

  /** Holds the signatures, which are read when first needed. */
  private static final class Known {
    static final Map<String, Signature> SIGNATURES = Catalog.signatures(Syntaxes.LOADER.importer());
  }

  /** Returns the id of a file's layout. */
  public static String detect(Path file, Limits limits) throws IOException {
    return detect(file, limits, null);
  }

  /** Returns the id of a file's layout, going by one sheet if it is a workbook. */
  public static String detect(Path file, Limits limits, @Nullable String sheet) throws IOException {
    try (Content content = Content.of(file)) {
      return detect(content, limits, sheet);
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
      return detect(content, limits, sheet);
    }
  }

  private static String detect(Content content, Limits limits, @Nullable String sheet)
      throws IOException {
    content.unwrap(
        Wanted.anyOf(BuiltIns.LIBRARY, Known.SIGNATURES.values(), limits, sheet), Reporter.NONE);
    if (content.fault != null) {
      throw new DetectionException(requireNonNull(content.fault.getMessage()), List.of());
    }
    return content.fittingSheets.size() > 1
        ? ofSheets(content)
        : orFallback(detect(content.preview, content.name), content);
  }

  /** Returns a layout, or its fallback if it would skip a part of the content. */
  private static String orFallback(String id, Content content) throws IOException {
    List<String> wider =
        Known.SIGNATURES.entrySet().stream()
            .filter(
                each ->
                    id.equals(each.getValue().fallbackFor())
                        && content.preview.shows(each.getValue()))
            .map(Map.Entry::getKey)
            .toList();
    if (wider.isEmpty()) {
      return id;
    }
    Plan plan = CompiledLayout.builtIn(id).plan;
    if (!Trial.skips(plan, Settings.defaults(plan.def), content)) {
      return id;
    }
    if (wider.size() > 1) {
      throw new DetectionException(
          "The file could be " + Words.list(wider, "or") + "; name the right one", wider);
    }
    return wider.get(0);
  }

  /** Returns which of the layouts that answer another a file has. */
  static String among(List<String> ids, Path file, Limits limits, String sent) throws IOException {
    try (Content content = Content.of(file)) {
      content.unwrap(
          Wanted.anyOf(BuiltIns.LIBRARY, Known.SIGNATURES.values(), limits, null), Reporter.NONE);
      if (content.fault != null) {
        throw new DetectionException(requireNonNull(content.fault.getMessage()), List.of());
      }
      List<String> fitting = candidates(content.preview, content.name, ids::contains);
      if (fitting.size() == 1) {
        return fitting.get(0);
      }
      List<String> others =
          fitting.isEmpty() ? candidates(content.preview, content.name) : List.of();
      throw new DetectionException(
          fitting.isEmpty()
              ? Words.format(
                  "The file %s, but a reply to %s is %s; check the files, or name its layout",
                  others.isEmpty() ? "is not recognised" : "looks like " + Words.list(others, "or"),
                  sent,
                  Words.list(ids, "or"))
              : "The file could be " + Words.list(fitting, "or") + "; name the right one",
          fitting.isEmpty() ? ids : fitting);
    }
  }

  /** Returns the layout that several sheets share. */
  private static String ofSheets(Content content) throws IOException {
    Set<String> all = new LinkedHashSet<>();
    List<String> looks = new ArrayList<>();
    for (Map.Entry<String, Preview> sheet : content.fittingSheets.entrySet()) {
      List<String> ids = candidates(sheet.getValue(), content.name);
      all.addAll(ids);
      looks.add(sheet.getKey() + " looks like " + Words.list(ids, "or"));
    }
    if (all.size() == 1) {
      return all.iterator().next();
    }
    throw new DetectionException(
        "The sheet " + Words.list(looks, "and") + "; choose one with withSheet, or name its layout",
        List.copyOf(all));
  }

  private static String detect(Preview preview, @Nullable String name) throws IOException {
    if (preview.text().isBlank()) {
      String tape =
          "The file is a tape image without a whole block of data; to see what is wrong, name its"
              + " layout";
      throw new DetectionException(preview.tape() ? tape : "The file is empty", List.of());
    }
    List<String> fitting = candidates(preview, name);
    if (fitting.size() == 1) {
      return fitting.get(0);
    }
    if (!fitting.isEmpty()) {
      throw new DetectionException(
          "The file could be " + Words.list(fitting, "or") + "; name the right one", fitting);
    }
    List<String> named =
        Known.SIGNATURES.keySet().stream().filter(id -> fitsName(id, name)).toList();
    List<Trial> trials = trials(named, preview);
    if (trials.size() == 1 && trials.get(0).good() > 0) {
      return trials.get(0).id();
    }
    List<String> nearest =
        trials(Catalog.ids(), preview).stream().limit(NEAREST).map(Trial::id).toList();
    throw new DetectionException(
        "No layout fits the file; the nearest are "
            + Words.list(nearest, "and")
            + "; to see what differs, name one",
        nearest);
  }

  private static boolean fitsName(String id, @Nullable String name) {
    return signature(id).fitsName(name);
  }

  private static Signature signature(String id) {
    return requireNonNull(Known.SIGNATURES.get(id));
  }

  /**
   * Returns the layouts whose signature the content has, narrowed by trying them and then by name.
   */
  private static List<String> candidates(Preview preview, @Nullable String name)
      throws IOException {
    return candidates(preview, name, id -> true);
  }

  private static List<String> candidates(
      Preview preview, @Nullable String name, Predicate<String> allowed) throws IOException {
    Set<String> shown = new LinkedHashSet<>(Known.SIGNATURES.keySet());
    shown.removeIf(id -> !allowed.test(id) || !preview.shows(signature(id)));
    List<String> ids =
        shown.stream().filter(id -> !shown.contains(signature(id).fallbackFor())).toList();
    if (ids.size() < 2) {
      return ids;
    }
    List<Trial> trials = trials(ids, preview);
    List<String> valid =
        trials.stream().filter(trial -> trial.errors() == 0).map(Trial::id).toList();
    List<String> named = ids.stream().filter(id -> fitsName(id, name)).toList();
    List<String> both = valid.stream().filter(named::contains).toList();
    return Stream.of(both, named, valid, trials.stream().map(Trial::id).toList())
        .filter(narrowed -> !narrowed.isEmpty())
        .findFirst()
        .orElse(ids);
  }

  /**
   * Returns what a file looks like instead, if it lacks a layout's signature and plainly does
   * better under another.
   */
  static @Nullable String instead(Plan plan, Settings settings, Content content)
      throws IOException {
    Signature own = plan.def.about().signature();
    // The preview of a tape shows its data, which a layout of labels is not about.
    Preview preview = content.preview;
    SyntaxDef.Tape tape = plan.def.syntax().tape();
    boolean labels = tape != null && tape.labelsOnly() && preview.tape();
    if (labels || (own != null && preview.shows(own)) || preview.text().isBlank()) {
      return null;
    }
    Trial given = Trial.of(plan, settings, preview);
    if (own == null && !given.misshapen()) {
      // It may be a stricter form of a known layout, and then the errors are what it is for.
      return null;
    }
    if (given.errors() == 0 || (given.errors() + given.warnings() < 2 && given.good() > 0)) {
      return null;
    }
    List<String> others = candidates(preview, content.name);
    List<Trial> trials = trials(others, preview);
    if (trials.isEmpty()) {
      return null;
    }
    Trial best = trials.get(0);
    boolean better =
        best.good() > given.good()
            ? best.errors() <= given.errors()
            : best.good() > 0 && best.errors() < given.errors();
    return better ? Words.list(others, "or") : null;
  }

  /** Tries layouts, and returns the best first. */
  private static List<Trial> trials(List<String> ids, Preview preview) throws IOException {
    List<Trial> trials = new ArrayList<>();
    for (String id : ids) {
      Plan plan;
      try {
        plan = CompiledLayout.builtIn(id).plan;
      } catch (LayoutException broken) {
        // Another jar's layout concerns only those who ask for it.
        continue;
      }
      trials.add(Trial.of(plan, Settings.defaults(plan.def), preview));
    }
    trials.sort(
        Comparator.<Trial>comparingLong(trial -> -trial.good())
            .thenComparingInt(Trial::distance)
            .thenComparingLong(Trial::errors));
    return trials;
  }
}
