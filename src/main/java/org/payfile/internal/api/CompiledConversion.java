package org.payfile.internal.api;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Clock;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.payfile.Conversion;
import org.payfile.DateOrder;
import org.payfile.DraftOptions;
import org.payfile.Field;
import org.payfile.Layout;
import org.payfile.Limits;
import org.payfile.RecordWriter;
import org.payfile.Report;
import org.payfile.internal.container.Content;
import org.payfile.internal.convert.ConversionKeys;
import org.payfile.internal.convert.ConversionLoader;
import org.payfile.internal.convert.ConversionPlan;
import org.payfile.internal.convert.ConversionRun;
import org.payfile.internal.convert.Destinations;
import org.payfile.internal.convert.GivenValues;
import org.payfile.internal.convert.Needs;
import org.payfile.internal.convert.TableSource;
import org.payfile.internal.draft.Drafts;
import org.payfile.internal.text.Words;
import org.payfile.internal.yaml.Node;
import org.payfile.internal.yaml.Origin;
import org.payfile.internal.yaml.YamlFiles;

/**
 * A conversion's plan with the user's settings.
 *
 * @param root its YAML; empty if it is implied
 * @param plan null for the conversion that is implied for a table
 * @param from the layout that is read, or that of a table's columns; its settings hold the
 *     conversion's parameters too
 */
public record CompiledConversion(
    String id,
    Node root,
    @Nullable ConversionPlan plan,
    CompiledLayout from,
    CompiledLayout to,
    Map<String, String> values)
    implements Conversion {
  /** Loads a conversion and the layouts that it names. */
  public static CompiledConversion load(Origin origin, Limits limits) {
    Node root = new YamlFiles(limits, Syntaxes.LOADER.importer()).load(origin);
    ConversionLoader.checkKeys(root);
    CompiledLayout to = CompiledLayout.named(root.get("to"), origin, limits);
    boolean table = root.get("from").text().equals(ConversionKeys.TABLE);
    CompiledLayout from =
        table
            ? new CompiledLayout(
                Syntaxes.LOADER.load(
                    ConversionKeys.tableLayout(root, to.plan.def.about()), origin, limits))
            : CompiledLayout.named(root.get("from"), origin, limits);
    return new CompiledConversion(
        root.text("id", origin.toString()),
        root,
        ConversionLoader.load(root, from.plan.def, to.plan.def, table),
        from,
        to,
        Map.of());
  }

  /** Returns the conversion that matches two layouts of one family by name. */
  static CompiledConversion implied(Layout source, Layout target) {
    CompiledLayout from = (CompiledLayout) source;
    CompiledLayout to = (CompiledLayout) target;
    return new CompiledConversion(
        source.id() + " to " + target.id(),
        Node.empty(from.plan.def.file().place()),
        ConversionPlan.implied(from.plan, to.plan),
        from,
        to,
        Map.of());
  }

  /** Returns the conversion that matches a table's headings with a layout's fields. */
  public static CompiledConversion fromTable(Layout target) {
    CompiledLayout to = (CompiledLayout) target;
    return new CompiledConversion(
        "table to " + target.id(), Node.empty(to.plan.def.file().place()), null, to, to, Map.of());
  }

  /** Returns the YAML of a first conversion from a table to a layout. */
  public static String draft(Path table, Layout target, DraftOptions options) throws IOException {
    return Drafts.conversion(table, ((CompiledLayout) target).plan, options);
  }

  CompiledConversion named(String other) {
    return new CompiledConversion(other, root, plan, from, to, values);
  }

  private boolean table() {
    return plan == null || plan.table();
  }

  @Override
  public String title() {
    return root.text("title", (table() ? "A table" : from.title()) + " to " + to.title());
  }

  @Override
  public Optional<Layout> source() {
    return table() ? Optional.empty() : Optional.of(from);
  }

  @Override
  public Layout target() {
    return to;
  }

  @Override
  public List<String> assumptions() {
    return root.texts("assumptions");
  }

  @Override
  public List<Field> parameters() {
    return plan == null
        ? List.of()
        : plan.source().def.parameters().fields().stream().skip(from.parameters().size()).toList();
  }

  @Override
  public Map<String, String> mappings() {
    return plan == null ? Map.of() : plan.descriptions();
  }

  @Override
  public Map<String, String> terms() {
    Map<String, String> terms = new LinkedHashMap<>();
    root.section("let").forEach((name, term) -> terms.put(name, term.text()));
    return Collections.unmodifiableMap(terms);
  }

  @Override
  public List<String> unused() {
    return Stream.concat(root.texts("unused").stream(), root.texts("dropped").stream()).toList();
  }

  @Override
  public List<String> missing() {
    return plan == null
        ? List.of()
        : List.copyOf(
            new Needs(plan, new GivenValues(plan.target(), values), from.settings).missing);
  }

  @Override
  public void lint() {
    List<String> unlisted = plan == null || !root.has("to") ? List.of() : plan.unlisted();
    if (!unlisted.isEmpty()) {
      throw root.child("unused")
          .error(
              "%s of the source %s neither used nor listed under unused: %s",
              Words.count(unlisted.size(), "field"),
              unlisted.size() == 1 ? "is" : "are",
              String.join(", ", unlisted));
    }
  }

  @Override
  public Conversion withValue(String name, String value) {
    if (!name.contains(".") && (has(parameters(), name) || has(to.parameters(), name))) {
      return withParameter(name, value);
    }
    Map<String, String> more = new HashMap<>(values);
    more.put(name, value);
    GivenValues given = new GivenValues(to.plan, more);
    if (plan != null) {
      Needs.check(plan, given, from.settings);
    }
    return new CompiledConversion(id, root, plan, from, to, Map.copyOf(more));
  }

  private static boolean has(List<Field> parameters, String name) {
    return parameters.stream().anyMatch(parameter -> parameter.name().equals(name));
  }

  @Override
  public Conversion withParameter(String name, String value) {
    if (plan != null && has(parameters(), name)) {
      return with(
          from.with(from.settings.with(name, CompiledLayout.checked(plan.source(), name, value))),
          to);
    }
    boolean inSource = !table() && has(from.parameters(), name);
    if (!inSource && !has(to.parameters(), name)) {
      List<String> known =
          Stream.of(parameters(), from.parameters(), to.parameters())
              .flatMap(List::stream)
              .map(Field::name)
              .distinct()
              .toList();
      throw new IllegalArgumentException(
          Words.format("%s has no parameter %s%s", id, name, Words.suggest(name, known)));
    }
    return with(
        inSource ? from.withParameter(name, value) : from,
        has(to.parameters(), name) ? to.withParameter(name, value) : to);
  }

  private CompiledConversion with(Layout source, Layout target) {
    return new CompiledConversion(
        id, root, plan, (CompiledLayout) source, (CompiledLayout) target, values);
  }

  private CompiledConversion withBoth(UnaryOperator<Layout> change) {
    return with(change.apply(from), change.apply(to));
  }

  /** Returns this conversion between other layouts, which keeps its own parameters. */
  CompiledConversion withLayouts(Layout source, Layout target) {
    CompiledLayout reads = (CompiledLayout) source;
    CompiledLayout writes = (CompiledLayout) target;
    for (Field parameter : parameters()) {
      String value = from.settings.parameters().get(parameter.name());
      reads = value == null ? reads : reads.with(reads.settings.with(parameter.name(), value));
    }
    ConversionPlan other = plan;
    if (plan != null && (reads.plan != from.plan || writes.plan != to.plan)) {
      other =
          root.has("to")
              ? ConversionLoader.load(root, reads.plan.def, writes.plan.def, table())
              : ConversionPlan.implied(reads.plan, writes.plan);
    }
    return new CompiledConversion(id, root, other, reads, writes, values);
  }

  @Override
  public Conversion withSource(Layout source) {
    if (table()) {
      throw new IllegalArgumentException(id + " reads a table, which has no layout");
    }
    return withLayouts(source, to);
  }

  @Override
  public Conversion withTarget(Layout target) {
    return withLayouts(from, target);
  }

  @Override
  public Conversion withClock(Clock clock) {
    return withBoth(layout -> layout.withClock(clock));
  }

  @Override
  public Conversion withDateOrder(DateOrder order) {
    return withBoth(layout -> layout.withDateOrder(order));
  }

  @Override
  public Conversion withCharacterReplacement(boolean on) {
    return withBoth(layout -> layout.withCharacterReplacement(on));
  }

  @Override
  public Conversion withRounding(boolean on) {
    return withBoth(layout -> layout.withRounding(on));
  }

  @Override
  public Conversion withSheet(String sheet) {
    return withBoth(layout -> layout.withSheet(sheet));
  }

  @Override
  public Conversion withLimits(Limits limits) {
    return withBoth(layout -> layout.withLimits(limits));
  }

  private ConversionRun run(ConversionPlan compiled, Destinations destinations) {
    return new ConversionRun(
        BuiltIns.LIBRARY, compiled, from.settings, to.settings, values, destinations);
  }

  @Override
  public Result convert(Path file, Path output) throws IOException {
    if (plan == null) {
      try (RecordWriter writer = to.writer().open(output)) {
        writer.writeTable(file, values);
        return result(writer.commit(), Optional.of(output));
      }
    }
    try (Destinations destinations = new Destinations(output, file)) {
      Result result;
      // Windows does not replace a file that is open.
      try (TableSource table = table() ? TableSource.of(BuiltIns.LIBRARY, file) : null;
          Content in = table() ? null : Content.of(file)) {
        result =
            table != null
                ? run(plan, destinations).run(table)
                : run(plan, destinations).run(requireNonNull(in));
      }
      destinations.commit();
      return result;
    }
  }

  @Override
  public Result convert(InputStream in, OutputStream out) throws IOException {
    if (plan == null) {
      try (RecordWriter writer = to.writer().open(out)) {
        writer.writeTable(in, values);
        return result(writer.commit(), Optional.empty());
      }
    }
    try (TableSource table = table() ? TableSource.of(BuiltIns.LIBRARY, in) : null;
        Content content = Content.of(in, null)) {
      ConversionRun run = run(plan, new Destinations(out));
      return table != null ? run.run(table) : run.run(content);
    }
  }

  private static Result result(Report report, Optional<Path> file) {
    return new Result(report, List.of(new Output(file, report.records(), List.of())), List.of(), 0);
  }

  @Override
  public String toString() {
    return id;
  }
}
