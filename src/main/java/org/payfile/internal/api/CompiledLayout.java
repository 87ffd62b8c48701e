package org.payfile.internal.api;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Clock;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.payfile.BindingException;
import org.payfile.Conversion;
import org.payfile.DateOrder;
import org.payfile.Field;
import org.payfile.GenericRecord;
import org.payfile.Layout;
import org.payfile.Limits;
import org.payfile.RecordGroup;
import org.payfile.RecordReader;
import org.payfile.RecordType;
import org.payfile.RecordWriter;
import org.payfile.Report;
import org.payfile.Rule;
import org.payfile.internal.beanio.MappedBeans;
import org.payfile.internal.beanio.Mapping;
import org.payfile.internal.container.Containers;
import org.payfile.internal.container.Content;
import org.payfile.internal.load.Catalog;
import org.payfile.internal.load.LayoutLoader;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.model.LayoutDef;
import org.payfile.internal.plan.Plan;
import org.payfile.internal.plan.RecordPlan;
import org.payfile.internal.plan.Settings;
import org.payfile.internal.problem.ProblemLog;
import org.payfile.internal.read.RecordInput;
import org.payfile.internal.sample.Edges;
import org.payfile.internal.sample.Recipes;
import org.payfile.internal.sample.Sampler;
import org.payfile.internal.text.Words;
import org.payfile.internal.yaml.Node;
import org.payfile.internal.yaml.Origin;
import org.payfile.spi.RuleSet;

/** A plan with the user's settings. */
public final class CompiledLayout implements Layout {
  private static final Map<String, CompiledLayout> BUILT_IN = new ConcurrentHashMap<>();

  final Plan plan;
  private final Recipes recipes;
  private final Supplier<String> yaml;
  final Settings settings;

  /** What it says of the layouts that it answers. */
  final List<Node> answers;

  private final Origin origin;

  /** What the importer has added for each BeanIO mapping. */
  private final List<RuleSet> imported;

  /** Loads and compiles a layout, with default settings. */
  public CompiledLayout(Origin origin, List<RuleSet> ruleSets, Limits limits) {
    this(Syntaxes.LOADER.load(origin, ruleSets, limits));
  }

  CompiledLayout(LayoutLoader.Loaded loaded) {
    answers = loaded.answers();
    origin = loaded.origin();
    imported = loaded.imported();
    LayoutDef def = loaded.def();
    yaml = loaded.yaml();
    Recipes hints = new Recipes();
    plan = new Plan(def, program -> hints.compile(def, program));
    recipes = hints;
    settings = Settings.defaults(def);
  }

  /** Returns a layout of the catalogue, which is loaded once. */
  public static CompiledLayout builtIn(String id) {
    return BUILT_IN.computeIfAbsent(
        id, key -> new CompiledLayout(Catalog.find(key), List.of(), Limits.defaults()));
  }

  private CompiledLayout(CompiledLayout base, Settings settings) {
    plan = base.plan;
    recipes = base.recipes;
    yaml = base.yaml;
    answers = base.answers;
    origin = base.origin;
    imported = base.imported;
    this.settings = settings;
  }

  public Limits limits() {
    return settings.limits();
  }

  CompiledLayout with(Settings other) {
    return new CompiledLayout(this, other);
  }

  /** Returns the classes of the BeanIO mapping that this layout is, or extends. */
  public MappedBeans beans() {
    if (imported.size() != 1) {
      throw new BindingException(
          id() + " does not come from one BeanIO mapping; use its reader() or writer()");
    }
    return ((Mapping.Imported) imported.get(0)).beans();
  }

  /** Returns the layout that this one's file names. */
  CompiledLayout named(Node name) {
    return named(name, origin, settings.limits());
  }

  /** Returns the layout that a file names by its id, or by a path that starts with a dot. */
  static CompiledLayout named(Node name, Origin origin, Limits limits) {
    String text = name.text();
    if (text.startsWith(".")) {
      return new CompiledLayout(
          origin.sibling(text.matches("(?i).*\\.(ya?ml|xml(#.*)?)") ? text : text + ".yaml"),
          List.of(),
          limits);
    }
    if (!Catalog.ids().contains(text)) {
      throw name.error(
          "no layout has the id %s%s",
          text,
          text.matches("(?i).*\\.ya?ml")
              ? "; start a path with ./"
              : Words.suggest(text, Catalog.ids()));
    }
    return (CompiledLayout) builtIn(text).withLimits(limits);
  }

  @Override
  public String id() {
    return plan.def.about().id();
  }

  @Override
  public List<String> answers() {
    return answers.stream().flatMap(answer -> answer.texts("layout").stream()).distinct().toList();
  }

  @Override
  public String title() {
    return plan.def.about().title();
  }

  @Override
  public String source() {
    return plan.def.about().source();
  }

  @Override
  public String syntax() {
    return plan.def.syntax().settings().name();
  }

  @Override
  public boolean provisional() {
    return plan.def.about().provisional();
  }

  @Override
  public List<String> assumptions() {
    return plan.def.about().assumptions();
  }

  @Override
  public List<String> notChecked() {
    return plan.def.about().notChecked();
  }

  @Override
  public List<RecordType> records() {
    return List.copyOf(plan.def.records());
  }

  @Override
  public List<RecordGroup> groups() {
    return plan.def.file().all(RecordGroup.class).stream().skip(1).toList();
  }

  @Override
  public RecordType record(String name) {
    RecordPlan record = plan.find(name);
    if (record == null) {
      throw new IllegalArgumentException(plan.noRecord(name));
    }
    return record.def;
  }

  @Override
  public List<Field> parameters() {
    return plan.def.parameters().fields();
  }

  @Override
  public List<Rule> rules() {
    return RuleList.of(plan);
  }

  @Override
  public String resolvedYaml() {
    return yaml.get();
  }

  @Override
  public Layout withParameter(String name, String value) {
    return with(settings.with(name, checked(plan, name, value)));
  }

  /** Returns a value after checking that it is valid for a parameter. */
  static String checked(Plan plan, String name, String value) {
    FieldDef parameter = plan.def.parameters().find(name);
    if (parameter == null) {
      throw new IllegalArgumentException(
          Words.format(
              "%s has no parameter %s%s",
              plan.def.about().id(),
              name,
              Words.suggest(name, plan.def.parameters().fieldNames())));
    }
    String fault =
        value.isBlank() ? name + " needs a value" : plan.parameterFault(parameter, value);
    if (fault != null) {
      throw new IllegalArgumentException("The parameter " + fault);
    }
    return value;
  }

  @Override
  public Layout withClock(Clock clock) {
    return new CompiledLayout(this, settings.with(requireNonNull(clock)));
  }

  @Override
  public Layout withDateOrder(DateOrder order) {
    return new CompiledLayout(this, settings.with(settings.leeway().with(requireNonNull(order))));
  }

  @Override
  public Layout withLimits(Limits limits) {
    return new CompiledLayout(this, settings.with(requireNonNull(limits)));
  }

  @Override
  public Layout withCharacterReplacement(boolean on) {
    return new CompiledLayout(this, settings.with(settings.leeway().withReplacing(on)));
  }

  @Override
  public Layout withRespelling(boolean on) {
    return with(settings.with(settings.leeway().withRespelling(on)));
  }

  @Override
  public Layout withRounding(boolean on) {
    return new CompiledLayout(this, settings.with(settings.leeway().withRounding(on)));
  }

  @Override
  public Layout withSheet(String sheet) {
    if (sheet.isBlank()) {
      throw new IllegalArgumentException("A sheet needs a name or a number");
    }
    return new CompiledLayout(this, settings.withSheet(sheet));
  }

  @Override
  public Report validate(Path file) throws IOException {
    return check(Content.of(file));
  }

  @Override
  public Report validate(InputStream in) throws IOException {
    return check(Content.of(in, null));
  }

  @Override
  public Report validate(InputStream in, String fileName) throws IOException {
    return check(Content.of(in, requireNonNull(fileName)));
  }

  private Report check(Content content) throws IOException {
    try (content) {
      ProblemLog log = new ProblemLog(plan.def, settings.limits(), null);
      RecordInput input = new Containers(BuiltIns.LIBRARY, plan, settings, log).read(content);
      while (!input.ended()) {
        input.step();
      }
      return log.report();
    }
  }

  @Override
  public Report convert(Path file, Layout target, Path output) throws IOException {
    return conversion(target).convert(file, output).report();
  }

  @Override
  public Report convert(InputStream in, Layout target, OutputStream out) throws IOException {
    return conversion(target).convert(in, out).report();
  }

  private Conversion conversion(Layout target) {
    return ((CompiledLayout) target).plan == plan
        ? CompiledConversion.implied(this, target)
        : ConversionCatalog.find(this, target);
  }

  @Override
  public Report repair(Path file, Path output) throws IOException {
    return convert(file, this, output);
  }

  @Override
  public Report repair(InputStream in, OutputStream out) throws IOException {
    return convert(in, this, out);
  }

  @Override
  public RecordReader.Builder reader() {
    return new ReaderBuilder(plan, settings, Map.of(), null);
  }

  @Override
  public RecordWriter.Builder writer() {
    return new WriterBuilder(plan, settings, Map.of(), null);
  }

  @Override
  public Stream<GenericRecord> sample(long records, long seed) {
    Iterator<GenericRecord> sampler = new Sampler(plan, recipes, settings, records, seed);
    return StreamSupport.stream(
        Spliterators.spliteratorUnknownSize(sampler, Spliterator.ORDERED | Spliterator.NONNULL),
        false);
  }

  @Override
  public Stream<List<GenericRecord>> sampleEdges(long seed) {
    return Edges.all(plan, recipes, settings, seed);
  }

  @Override
  public Stream<GenericRecord> sampleEdges(long records, long seed) {
    return Edges.some(plan, recipes, settings, records, seed).stream();
  }

  @Override
  public String toString() {
    return id();
  }
}
