package org.payfile.internal.field;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.payfile.Severity;
import org.payfile.internal.model.CheckDef;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.model.ValueSpec;
import org.payfile.internal.problem.EngineRule;
import org.payfile.internal.problem.RuleId;
import org.payfile.internal.quick.Quick;
import org.payfile.internal.quick.QuickText;
import org.payfile.internal.quick.Scan;
import org.payfile.internal.text.ByteBuilder;
import org.payfile.internal.text.CharacterSet;
import org.payfile.internal.text.Dfa;
import org.payfile.internal.text.Lookup;
import org.payfile.internal.text.Quoted;
import org.payfile.internal.text.Slice;
import org.payfile.internal.text.Template;
import org.payfile.internal.text.TextPattern;
import org.payfile.internal.text.Words;
import org.payfile.spi.CustomType;

/** Text, and custom types carried as text. The character set and all patterns run as one pass. */
final class TextCodec extends Codec {

  private final ValueSpec.Text spec;
  private final int minLength;
  private final int maxLength;
  final CharacterSet charset;
  private final boolean spacesMatter;
  private final Dfa automaton;
  private final List<Template<String>> messages;

  /** Whether printable ASCII always passes the automaton. */
  private final boolean free;

  /** What is left to test after the automaton, or null. */
  private final @Nullable Predicate<Slice> rest;

  TextCodec(FieldDef def, ValueSpec.Text spec) {
    super(def);
    this.spec = spec;
    minLength = spec.minLength();
    maxLength = spec.maxLength();
    charset = spec.charset();
    spacesMatter =
        def.slot().spaces() != FieldDef.Spaces.KEEP && def.slot().spaces() != FieldDef.Spaces.EXACT;

    boolean foldsCase = spec.letters() != ValueSpec.Case.STRICT;
    List<TextPattern> patterns =
        spec.checks().stream().map(CheckDef::pattern).filter(Objects::nonNull).toList();
    Dfa fused =
        foldsCase
            ? Dfa.anyOf(c -> charset.contains(c) && !Character.isLowerCase(c))
            : charset.ascii();
    List<Predicate<Slice>> tests = new ArrayList<>();
    for (TextPattern pattern : patterns) {
      Dfa both = fused.and(pattern.ascii());
      fused = both == null ? fused : both;
      if (both == null) {
        tests.add(pattern::matches);
      }
    }
    for (CheckDef check : spec.checks()) {
      Predicate<CharSequence> test = check.test();
      if (test != null) {
        tests.add(test::test);
      }
    }
    if (!def.spelling().aliases().isEmpty()) {
      Lookup aliases = new Lookup(List.copyOf(def.spelling().aliases().keySet()));
      tests.add(text -> aliases.find(text.bytes, text.from, text.to) < 0);
    }
    if (spec.custom() != null) {
      tests.add(0, text -> false);
    }
    automaton = fused;
    messages =
        spec.checks().stream()
            .map(check -> Template.ofCheck(check.message(), def.label(), def.sensitive()))
            .toList();
    free = patterns.isEmpty() && !foldsCase && charset.allPrintable();
    rest = tests.stream().reduce(Predicate::and).orElse(null);
  }

  @Override
  boolean accept(byte[] bytes, int from, int to, boolean plain, Row row, Coding coding) {
    int length = to - from;
    if (length > maxLength || length < minLength) {
      return false;
    }
    if ((width == 0 && (bytes[from] == ' ' || (bytes[to - 1] == ' ' && spacesMatter)))
        || SpreadsheetDamage.suspect(bytes, from, to)) {
      return false;
    }
    if (!(free && plain) && !automaton.accepts(bytes, from, to)) {
      return false;
    }
    if (rest != null && !rest.test(coding.scratch.set(bytes, from, to))) {
      return false;
    }
    row.setText(index, from, to);
    return true;
  }

  @Override
  @Nullable Quick usual() {
    Scan scan = spec.custom() == null ? Scan.of(automaton, QuickText.SUSPECT) : null;
    return scan == null ? null : new QuickText(minLength, maxLength, true, scan, free, rest);
  }

  @Override
  void explain(String given, Row row, Coding coding) {
    if (spec.custom() instanceof Converter converter && converter.meansNothing(given)) {
      missing(row, coding);
      return;
    }

    String text = spec.letters() == ValueSpec.Case.STRICT ? given : upper(given);
    String plain = charset.firstDisallowed(text) < 0 ? null : LooseText.plain(text, charset);
    if (plain != null && coding.leeway().replacing() && !coding.writing) {
      explain(plain, row, coding);
      if (row.state[index] == Row.PRESENT) {
        String message = " is %s, with characters that are not allowed; write %s";
        coding.repaired(
            def, EngineRule.FIELD_CHARACTER, Severity.ERROR, message, quote(given), quote(plain));
      }
      return;
    }
    if (!withinLimits(text, coding) || !passesChecks(text, coding) || !parses(text, coding)) {
      if (!coding.wordless(def)) {
        coding.faults.extendLast(remedy(text, plain != null, coding.writing));
      }
      return;
    }
    if (spec.letters() == ValueSpec.Case.WARN && !text.equals(given)) {
      coding.repaired(
          def,
          EngineRule.FIELD_CASE,
          Severity.WARNING,
          " has lower-case letters; write it in upper case");
    }
    row.setText(index, text);
  }

  /** Returns the end of the message about a faulty text. */
  private String remedy(String text, boolean replaceable, boolean writing) {
    if (replaceable) {
      return " (withCharacterReplacement can put plain ones in)";
    }
    return (width == 0 || writing) && LooseText.lostZeros(text, this::valid)
        ? LooseText.LOST_ZEROS
        : advice(text);
  }

  @Override
  String advice(String text) {
    String bare = LooseText.bareNumber(text);
    String capitals = upper(bare);
    if (!bare.equals(text) && valid(bare)) {
      return " (it would be right without its spaces and punctuation)";
    }
    if (capitals.equals(bare) || !valid(capitals)) {
      return "";
    }
    return " (it would be right in upper case"
        + (bare.equals(text) ? ")" : ", without its spaces and punctuation)");
  }

  /** Returns whether the field has a pattern or another check. */
  boolean checked() {
    return !spec.checks().isEmpty();
  }

  /** Returns whether a text is known to be valid, which that of a custom type is not. */
  boolean valid(String text) {
    return spec.custom() == null
        && text.length() >= minLength
        && text.length() <= maxLength
        && charset.firstDisallowed(text) < 0
        && spec.checks().stream().allMatch(check -> check.passes(text));
  }

  private static String upper(String text) {
    StringBuilder out = new StringBuilder();
    text.chars().forEach(c -> out.append((char) (c < 128 ? Character.toUpperCase(c) : c)));
    return out.toString();
  }

  private boolean withinLimits(String text, Coding coding) {
    if (coding.disallowed(def, text, charset)) {
      return false;
    }
    int length = text.codePointCount(0, text.length());
    if (length > maxLength) {
      coding.tooLong(def, length, maxLength);
    } else if (length < minLength) {
      String needed = (minLength == maxLength ? "" : "at least ") + minLength;
      String found = Words.count(length, "character");
      coding.error(def, EngineRule.FIELD_LENGTH, " has %s, but needs %s", found, needed);
    }
    return length >= minLength && length <= maxLength;
  }

  private boolean passesChecks(String text, Coding coding) {
    for (int i = 0; i < messages.size(); i++) {
      CheckDef check = spec.checks().get(i);
      if (!check.passes(text)) {
        boolean wordless = check.severity() == Severity.ERROR && coding.wordless(def);
        String message = wordless ? "" : messages.get(i).render(text);
        coding.faults.add(def, new RuleId.Declared(check.id()), check.severity(), message);
        if (check.severity() == Severity.ERROR) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean parses(String text, Coding coding) {
    try {
      if (spec.custom() != null) {
        spec.custom().parse(text);
      }
      return true;
    } catch (IllegalArgumentException e) {
      String shown = def.sensitive() ? Words.mask(text) : Quoted.own(Words.visible(text));
      String reason = Words.visible(String.valueOf(e.getMessage())).replace(text, shown);
      coding.error(def, EngineRule.FIELD_TYPE, " is %s: %s", quote(text), reason);
      return false;
    }
  }

  @Override
  public Object value(Row row) {
    String text = row.string(index, def.slot().line());
    return spec.custom() == null ? text : spec.custom().parse(text);
  }

  @Override
  public @Nullable Object convert(Object given) {
    if (spec.custom() instanceof Converter converter) {
      return converter.convert(given);
    }
    return given instanceof String || spec.javaType().isInstance(given) ? given : null;
  }

  @Override
  String wanted() {
    if (spec.custom() instanceof Converter) {
      return "a valid " + spec.javaType().getSimpleName() + " that its format can hold exactly";
    }
    return spec.custom() == null
        ? "text, in quotes in JSON, so that leading zeros are kept"
        : "text or a " + spec.javaType().getSimpleName();
  }

  @Override
  boolean append(Object value, ByteBuilder out, Coding coding) {
    CustomType<?> custom = spec.custom();
    out.add(
        custom != null && custom.javaType().isInstance(value)
            ? format(custom, value)
            : (String) value);
    return true;
  }

  private static <T> String format(CustomType<T> type, Object value) {
    return type.format(type.javaType().cast(value));
  }
}
