package org.payfile.internal.beanio;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.MissingResourceException;
import java.util.Properties;
import java.util.ResourceBundle;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.beanio.BeanIOException;
import org.beanio.internal.compiler.StreamCompiler;
import org.beanio.internal.config.BeanIOConfig;
import org.beanio.internal.config.ComponentConfig;
import org.beanio.internal.config.ConstantConfig;
import org.beanio.internal.config.FieldConfig;
import org.beanio.internal.config.PropertyConfig;
import org.beanio.internal.config.RecordConfig;
import org.beanio.internal.config.StreamConfig;
import org.beanio.internal.config.TypeHandlerConfig;
import org.beanio.internal.parser.Component;
import org.beanio.internal.parser.Field;
import org.beanio.internal.parser.Stream;
import org.beanio.internal.util.TypeUtil;
import org.jspecify.annotations.Nullable;
import org.payfile.LayoutException;
import org.payfile.internal.model.Place;
import org.payfile.internal.plan.Plan;
import org.payfile.internal.text.Words;
import org.payfile.internal.yaml.Node;
import org.payfile.internal.yaml.Origin;
import org.payfile.spi.CustomType;
import org.payfile.spi.RuleSet;

/** One stream of a BeanIO mapping, compiled by BeanIO and on its way to being a layout. */
public final class Mapping {
  private static final Pattern NAMED = Pattern.compile("(field|segment|record|group) '([^']*)'");

  private static final List<String> FORMATS = List.of("fixedlength", "csv", "delimited");

  /** What the layout calls each record, field and repeat that it returns. */
  final IdentityHashMap<Object, String> names = new IdentityHashMap<>();

  final Set<String> absentClasses = new TreeSet<>();
  final StreamConfig stream;
  final boolean fixed;
  final Set<String> assumptions = new LinkedHashSet<>();

  private final MappingFile file;
  private final String ruleSet;
  private final IdentityHashMap<Object, Place> places = new IdentityHashMap<>();
  private final IdentityHashMap<Object, Field> fields = new IdentityHashMap<>();
  private final IdentityHashMap<Object, Bounds> bounds = new IdentityHashMap<>();
  private final Set<FieldConfig> ignored = Collections.newSetFromMap(new IdentityHashMap<>());
  private final List<CustomType<?>> types = new ArrayList<>();
  private final List<LayoutException> refusals = new ArrayList<>();

  private @Nullable ResourceBundle bundle;

  /** The lengths that a record states, or -1. */
  record Bounds(int least, int most) {}

  /** The types of a mapping's fields, and the way from its records to its classes. */
  public record Imported(String name, List<CustomType<?>> types, MappedBeans beans)
      implements RuleSet {}

  private Mapping(MappingFile file, StreamConfig stream, String ruleSet) {
    this.file = file;
    this.stream = stream;
    this.ruleSet = ruleSet;
    fixed = "fixedlength".equals(stream.getFormat());
  }

  /**
   * Returns a stream as the tree that a YAML layout gives, and adds the rule set with its types.
   *
   * @param name that of the stream, or null if there should be only one
   * @param compiler compiles such a tree with such a rule set
   */
  public static Node load(
      Origin origin,
      @Nullable String name,
      Map<String, Node> arguments,
      Place from,
      List<RuleSet> ruleSets,
      BiFunction<Node, RuleSet, Plan> compiler) {
    Properties properties = new Properties();
    arguments.forEach((key, value) -> properties.setProperty(key, value.text()));
    MappingFile file = new MappingFile(origin);
    Place top = new Place(origin.toString(), 0);
    Map<String, StreamConfig> streams = new TreeMap<>();
    Map<String, BeanIOConfig> owners = new TreeMap<>();
    for (BeanIOConfig config : file.parse(properties, from)) {
      for (StreamConfig each : config.getStreamList()) {
        String own = String.valueOf(each.getName());
        owners.put(own, config);
        if (streams.put(own, each) != null) {
          throw file.place(each, top).error("two streams have the name " + own);
        }
      }
    }
    String chosen = choose(name, streams.keySet(), top);
    Mapping mapping =
        new Mapping(file, requireNonNull(streams.get(chosen)), "beanio" + ruleSets.size());
    mapping.prepare(mapping.stream, top, false);
    if (!FORMATS.contains(String.valueOf(mapping.stream.getFormat()))) {
      mapping.refuse(
          mapping.stream,
          "format=\"" + mapping.stream.getFormat() + "\"",
          "use fixedlength, csv or delimited");
    } else {
      MappingSyntax.checkParser(mapping);
    }
    mapping.throwRefusals();
    mapping.findBundle();
    MappedBeans beans =
        new MappedBeans(mapping, mapping.compile(requireNonNull(owners.get(chosen))));
    Node layout = mapping.translate(mapping.marks(beans, compiler, from.line() == 0));
    ruleSets.add(mapping.imported(beans));
    return layout;
  }

  /** Returns the fewest literals that tell the records apart, or none if no choice does. */
  private Marks marks(MappedBeans beans, BiFunction<Node, RuleSet, Plan> compiler, boolean alone) {
    for (Marks marks : Marks.values()) {
      Node layout = translate(marks);
      try {
        if (compiler.apply(layout, imported(beans)).ambiguity == null) {
          return marks;
        }
      } catch (LayoutException fault) {
        // A layout that extends the mapping may amend what is at fault.
        if (marks == Marks.NONE && alone) {
          throw MappingAdvice.reword(fault);
        }
      }
    }
    return Marks.NONE;
  }

  private Node translate(Marks marks) {
    types.clear();
    names.clear();
    Node layout = new MappingGroups(this, marks).layout();
    throwRefusals();
    return layout;
  }

  private Imported imported(MappedBeans beans) {
    return new Imported(ruleSet, List.copyOf(types), beans);
  }

  /** Takes the resource bundle from BeanIO, which would choose it by the JVM's locale. */
  private void findBundle() {
    String name = stream.getResourceBundle();
    stream.setResourceBundle(null);
    try {
      bundle = name == null ? null : ResourceBundle.getBundle(name, Locale.ROOT, file.classes);
    } catch (MissingResourceException e) {
      assumptions.add(
          "The resource bundle " + name + " is not on the class path, so names serve as labels.");
    }
  }

  /** Returns the label of a record or group, or of a part of a record. */
  String label(ComponentConfig owner, @Nullable ComponentConfig part) {
    String key = "label." + owner.getName() + (part == null ? "" : "." + part.getName());
    if (bundle != null && bundle.containsKey(key) && !bundle.getString(key).isBlank()) {
      return bundle.getString(key);
    }
    return requireNonNullElse(part, owner).getName();
  }

  private static String choose(@Nullable String name, Set<String> known, Place top) {
    if (known.isEmpty()) {
      throw top.error("the mapping has no stream");
    }
    if (name == null ? known.size() > 1 : !known.contains(name)) {
      throw top.error(
          "the mapping has %s; add %s to its path",
          name == null ? "several streams" : "no stream " + name,
          Words.list(known.stream().map(each -> "#" + each).toList(), "or"));
    }
    return name == null ? known.iterator().next() : name;
  }

  /** Notes what compiling overwrites, and puts a map in the place of each class that is absent. */
  private void prepare(ComponentConfig config, Place outer, boolean inAbsent) {
    Place place = file.place(config, outer);
    places.put(config, place);
    PropertyConfig property = (PropertyConfig) config;

    if (config instanceof RecordConfig record) {
      bounds.put(
          config,
          new Bounds(
              stated(record.getMinLength(), record.getMinMatchLength()),
              stated(record.getMaxLength(), record.getMaxMatchLength())));
    }
    boolean absent = inAbsent;
    if (config instanceof FieldConfig field) {
      if (!field.isBound()) {
        ignored.add(field);
      }
      if (inAbsent && field.getType() == null && field.getTypeHandler() == null) {
        field.setType(typeOfFormat(field.getFormat()));
      }
    } else if (property.getType() != null && !(config instanceof ConstantConfig)) {
      absent = TypeUtil.toBeanType(file.classes, property.getType()) == null;
      if (absent) {
        assumptions.add(
            Words.format(
                "The class %s is not on the class path, so a field without a type is text, or what"
                    + " its format suggests.",
                property.getType()));
        absentClasses.add(property.getType());
        property.setType("map");
      }
    }
    for (ComponentConfig child : config.getChildren()) {
      prepare(child, place, absent);
    }
  }

  /** Returns a record's minLength or maxLength, or else that end of its ridLength. */
  private static int stated(@Nullable Integer length, @Nullable Integer ridLength) {
    return requireNonNullElse(length, requireNonNullElse(ridLength, -1));
  }

  private static @Nullable String typeOfFormat(@Nullable String format) {
    if (format == null) {
      return null;
    }
    if (format.matches("[#0,]+")) {
      return "long";
    }
    if (StringUtils.containsAny(format, "0#")) {
      return "decimal";
    }
    return format.contains("uu") ? "java.time.LocalDate" : "datetime";
  }

  private Stream compile(BeanIOConfig owner) {
    BeanIOConfig alone = new BeanIOConfig();
    List<TypeHandlerConfig> handlers = MappingLocale.defaults(file.classes);
    handlers.addAll(owner.getTypeHandlerList());
    alone.setTypeHandlerList(handlers);
    alone.addStream(stream);
    Stream compiled;
    try {
      MappingLocale.settle(owner.getTypeHandlerList(), file.classes);
      MappingLocale.settle(stream.getHandlerList(), file.classes);
      compiled = new Compiler(file.classes).compile(alone).iterator().next();
    } catch (BeanIOException | IllegalArgumentException e) {
      throw explain(e);
    }
    List<Field> parsers = new ArrayList<>();
    gather((Component) compiled.getLayout(), parsers);
    List<ComponentConfig> configs =
        all(stream).stream().filter(FieldConfig.class::isInstance).toList();
    for (int i = 0; i < configs.size(); i++) {
      fields.put(configs.get(i), parsers.get(i));
    }
    return compiled;
  }

  private static void gather(Component parser, List<Field> into) {
    if (parser instanceof Field field) {
      into.add(field);
    }
    parser.getChildren().forEach(child -> gather(child, into));
  }

  /** Returns a part and all that is in it. */
  static List<ComponentConfig> all(ComponentConfig config) {
    List<ComponentConfig> all = new ArrayList<>(List.of(config));
    config.getChildren().forEach(child -> all.addAll(all(child)));
    return all;
  }

  /** Passes BeanIO's refusal on, at the innermost part that it names. */
  private LayoutException explain(RuntimeException fault) {
    StringBuilder message = new StringBuilder(String.valueOf(fault.getMessage()));
    for (Throwable cause : ExceptionUtils.getThrowableList(fault)) {
      if (cause.getMessage() != null && message.indexOf(cause.getMessage()) < 0) {
        message.append(": ").append(cause.getMessage());
      }
    }
    List<String> path = new ArrayList<>();
    for (Matcher found = NAMED.matcher(message.toString().split(":", 2)[0]); found.find(); ) {
      path.add(0, found.group(2));
    }
    ComponentConfig at = stream;
    for (String name : path) {
      at =
          all(at).stream()
              .skip(1)
              .filter(each -> name.equals(each.getName()))
              .findFirst()
              .orElse(at);
    }
    return place(at).error(message.toString());
  }

  Place place(ComponentConfig config) {
    return requireNonNull(places.get(config));
  }

  Place parserPlace() {
    return file.place(stream.getParserFactory(), place(stream));
  }

  /** Returns what BeanIO has made of a field: its type handler, default and padding. */
  Field parser(FieldConfig config) {
    return requireNonNull(fields.get(config));
  }

  /** Returns whether a field has {@code ignore="true"}. */
  boolean ignored(FieldConfig config) {
    return ignored.contains(config);
  }

  Bounds bounds(RecordConfig config) {
    return requireNonNull(bounds.get(config));
  }

  /** Registers a field's type, and returns its name in the layout. */
  String register(Function<String, CustomType<?>> maker) {
    CustomType<?> type = maker.apply("type" + types.size());
    types.add(type);
    return ruleSet + "." + type.name();
  }

  void refuse(ComponentConfig config, String feature, String advice) {
    refuse(place(config), feature, advice);
  }

  void refuse(Place place, String feature, String advice) {
    refusals.add(place.error("%s is not supported; %s", feature, advice));
  }

  private void throwRefusals() {
    if (!refusals.isEmpty()) {
      throw new LayoutException(refusals);
    }
  }

  private static final class Compiler extends StreamCompiler {
    Compiler(ClassLoader classes) {
      super(classes);
    }

    Collection<Stream> compile(BeanIOConfig config) {
      return createStreamDefinitions(config);
    }
  }
}
