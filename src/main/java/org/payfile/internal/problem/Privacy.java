package org.payfile.internal.problem;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.payfile.FieldType;
import org.payfile.Severity;
import org.payfile.internal.model.Cell;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.model.LayoutDef;
import org.payfile.internal.model.RecordDef;
import org.payfile.internal.model.ValueSpec;
import org.payfile.internal.text.Quoted;
import org.payfile.internal.text.Words;

/**
 * Decides what messages and excerpts may show of a file. A value is hidden if its field is
 * sensitive, or if it could be the value of a sensitive field that has landed in the wrong place.
 * Belongs to one file.
 */
public final class Privacy {
  private static final Pattern WORD = Pattern.compile("[\\p{L}0-9]+(?:[-/.][0-9]+)*");
  private static final Pattern DIGIT_RUN = Pattern.compile("[0-9]{6,}");
  private static final Pattern TAG =
      Pattern.compile("[A-Z]{3}(?=[^\\p{L}0-9 ])|[A-Z0-9](?=[,;\t|])");

  private final List<RecordDef> records;
  private final IdentityHashMap<RecordDef, List<FieldDef>> byRecord = new IdentityHashMap<>();

  /** By the id of a record or item, the sensitive fields of the whole record and all its lists. */
  private final Map<Integer, List<FieldDef>> families = new HashMap<>();

  /** The sensitive fields of all records, and those of them that are not dates. */
  private final List<FieldDef> allSecrets;

  private final List<FieldDef> identifiers;

  /** By record, the values of its latest faulty occurrence that later messages must not quote. */
  private final Map<String, Set<String>> suspects = new HashMap<>();

  Privacy(LayoutDef layout) {
    records = layout.recordsAndItems();
    allSecrets = records.stream().flatMap(record -> secrets(record).stream()).toList();
    identifiers = allSecrets.stream().filter(field -> field.type() != FieldType.DATE).toList();
    for (RecordDef record : layout.records()) {
      List<FieldDef> family = record.withItems().flatMap(each -> secrets(each).stream()).toList();
      record.withItems().forEach(each -> families.put(each.id(), family));
    }
  }

  private List<FieldDef> known(RecordDef record) {
    return byRecord.computeIfAbsent(record, Privacy::secrets);
  }

  private static List<FieldDef> secrets(RecordDef record) {
    return record.fieldDefs().stream().filter(FieldDef::sensitive).toList();
  }

  /**
   * Returns a message that concerns no one cell, without what looks like a sensitive identifier.
   */
  public String message(String marked) {
    Predicate<String> hidden = word -> holdsSecret(word, allSecrets);
    return Quoted.filter(
        marked,
        false,
        (value, own) -> own ? maskWords(words(value, allSecrets), hidden) : elsewhere(value));
  }

  /** Masks whatever in a sensitive text could be a value rather than a word about it. */
  public static String maskValues(String text) {
    return maskWords(
        text.replaceAll("\\S+@\\S+", "***"), word -> word.chars().anyMatch(Character::isDigit));
  }

  /** Masks the words of a text that have the form of one of these fields' values. */
  private static String words(String text, List<FieldDef> fields) {
    return fields.isEmpty() ? text : maskWords(text, word -> likely(word, fields));
  }

  private static String maskWords(String text, Predicate<String> hidden) {
    return WORD.matcher(text)
        .replaceAll(word -> hidden.test(word.group()) ? Words.mask(word.group()) : word.group());
  }

  private static String digits(String text) {
    char[] chars = text.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      chars[i] = Character.isDigit(chars[i]) ? '*' : chars[i];
    }
    return new String(chars);
  }

  /**
   * Masks a line whose cells are not known. Any word with a digit could be sensitive, and so could
   * any other where a sensitive field needs no digits.
   *
   * @param owners the records that the line could be of; none if it is not recognised
   */
  public String line(String text, List<RecordDef> owners) {
    if (allSecrets.isEmpty()) {
      return text;
    }
    boolean wordy =
        (owners.isEmpty() ? records : owners)
            .stream().flatMap(record -> secrets(record).stream()).anyMatch(Privacy::needsNoDigit);
    Matcher tag = TAG.matcher(text);
    int kept = tag.lookingAt() ? tag.end() : 0;
    String rest = text.substring(kept);
    return text.substring(0, kept) + (wordy ? maskWords(rest, word -> true) : digits(rest));
  }

  private static boolean needsNoDigit(FieldDef field) {
    return field.spec() instanceof ValueSpec.Coded
        || (field.spec() instanceof ValueSpec.Text text
            && text.checks().stream()
                .noneMatch(
                    check ->
                        check.severity() == Severity.ERROR
                            && !check.passes("a".repeat(Math.min(8, text.maxLength())))
                            && !check.passes("A".repeat(Math.min(8, text.maxLength()))))
            && (text.charset().contains('A') || text.charset().contains('a')));
  }

  /**
   * Returns what other code has said about a record, without that record's sensitive values in any
   * form.
   */
  public static String foreign(String message, RecordDef record, RecordText row) {
    List<FieldDef> secrets = secrets(record);
    String text = Words.visible(message);
    List<String> digitRuns = new ArrayList<>();
    for (FieldDef field : secrets) {
      String value = row.text(field);
      if (!value.isEmpty()) {
        digitRuns.add(value.replaceAll("[^0-9]", ""));
        text =
            Pattern.compile(Pattern.quote(value), Pattern.CASE_INSENSITIVE)
                .matcher(text)
                .replaceAll(found -> Words.mask(found.group()));
      }
    }
    Predicate<String> secret =
        run ->
            digitRuns.stream()
                .anyMatch(
                    value -> value.contains(run) || (value.length() > 3 && run.contains(value)));
    return Pattern.compile("[0-9]{3,}")
        .matcher(words(text, secrets))
        .replaceAll(run -> secret.test(run.group()) ? Words.mask(run.group()) : run.group());
  }

  /** Returns a value that is quoted away from its own record as it may be shown. */
  public String elsewhere(String value) {
    return suspects.values().stream().anyMatch(values -> values.contains(value))
        ? Words.mask(value)
        : words(value, identifiers);
  }

  /**
   * Keeps later messages from giving away what a faulty record may hold in the wrong place. A value
   * that seems to be that of a faulty sensitive field is taken out of use, so that no total shows
   * it.
   *
   * @param quotedLater whether later records refer to this one
   */
  public void withhold(RecordDef record, RecordText row, boolean quotedLater) {
    for (FieldDef secret : known(record)) {
      if (secret.type() != FieldType.DATE && !row.present(secret) && !row.absent(secret)) {
        invalidateLikely(record, row, secret);
      }
    }
    if (quotedLater) {
      Set<String> values = new HashSet<>();
      for (FieldDef field : record.fieldDefs()) {
        String text = row.text(field);
        if (known(record).stream().anyMatch(secret -> Likeness.possible(text, secret))) {
          values.add(text);
        }
      }
      suspects.put(record.name(), values);
    }
  }

  private static void invalidateLikely(RecordDef record, RecordText row, FieldDef secret) {
    for (FieldDef field : record.fieldDefs()) {
      if (!field.sensitive() && row.present(field) && Likeness.likely(row.text(field), secret)) {
        row.invalidate(field);
      }
    }
  }

  /**
   * Returns the decisions for one record that has these faults, of which the first few are in the
   * form of its values.
   */
  public Screen screen(RecordDef record, RecordText row, List<Fault> faults, int malformed) {
    List<FieldDef> secrets = known(record);
    int blocking = 0;
    boolean secretAtFault = false;
    boolean embedded = false;
    boolean unreadable = false;
    for (int i = 0; i < faults.size(); i++) {
      Fault fault = faults.get(i);
      FieldDef field =
          fault.cell() < 0
              ? null
              : record.lines().get(fault.part()).cells().get(fault.cell()).field();
      blocking += fault.blocks() ? 1 : 0;
      unreadable |= fault.blocks() || (i < malformed && !fault.repairable());
      if (i < malformed && field != null && !field.sensitive() && fault.blocks()) {
        embedded |= holdsSecret(row.text(field), secrets);
      }
      secretAtFault |= field != null && field.sensitive() && !fault.repairable();
    }
    boolean secretGone = secrets.stream().anyMatch(row::absent);
    boolean moved = blocking > 1 || secretAtFault || embedded || (unreadable && secretGone);
    List<FieldDef> foreign = unreadable && malformed > 0 ? identifiers : List.of();
    List<FieldDef> related =
        families.getOrDefault(record.id(), secrets).stream()
            .filter(field -> !secrets.contains(field))
            .toList();
    return new Screen(
        secrets, related, List.copyOf(faults), secretAtFault || blocking > 0, moved, foreign);
  }

  /** Returns whether a word holds a sensitive value, as when the separator beside one is lost. */
  private static boolean holdsSecret(String word, List<FieldDef> secrets) {
    if (secrets.isEmpty()
        || word.chars().filter(Character::isDigit).count() < 6
        || Likeness.isIsoDate(word)) {
      return false;
    }
    Set<String> pieces = new HashSet<>();
    for (int length = 6; length < Math.min(word.length(), 20); length++) {
      pieces.add(StringUtils.left(word, length));
      pieces.add(StringUtils.right(word, length));
    }
    // In mid-word, try each long run of digits with up to three characters before it and two after.
    for (MatchResult run : DIGIT_RUN.matcher(word).results().toList()) {
      for (int i = 0; i < 12; i++) {
        pieces.add(
            StringUtils.substring(word, Math.max(0, run.start() - i / 3), run.end() + i % 3));
      }
    }
    pieces.remove(word);
    return pieces.stream().anyMatch(piece -> likely(piece, secrets));
  }

  private static boolean likely(String text, List<FieldDef> secrets) {
    return secrets.stream().anyMatch(secret -> Likeness.likely(text, secret));
  }

  /** What may be shown of one record that has faults. */
  public final class Screen {
    private final List<FieldDef> secrets;

    /** The sensitive fields of the record around this item, and of that record's other lists. */
    private final List<FieldDef> related;

    private final List<Fault> faults;

    /** Whether any cell could hold a sensitive value. */
    private final boolean exposed;

    /**
     * Whether the cells may have moved, so that one of fixed width could hold a part of such a
     * value.
     */
    private final boolean moved;

    /**
     * The identifiers of all records, if the line is malformed and so may be another's or hold a
     * value of one.
     */
    private final List<FieldDef> foreign;

    private Screen(
        List<FieldDef> secrets,
        List<FieldDef> related,
        List<Fault> faults,
        boolean exposed,
        boolean moved,
        List<FieldDef> foreign) {
      this.foreign = foreign;
      this.secrets = secrets;
      this.related = related;
      this.faults = faults;
      this.exposed = exposed;
      this.moved = moved;
    }

    private boolean possible(String value) {
      return secrets.stream().anyMatch(field -> Likeness.possible(value, field))
          || likely(value, related);
    }

    /** Returns a cell's text as an excerpt may show it, with the same length. */
    public String cell(int line, int index, Cell cell, String text) {
      FieldDef field = cell.field();
      if (cell.text() != null && cell.text().strip().equals(text.strip())) {
        return text;
      }
      boolean atFault =
          faults.stream().anyMatch(fault -> fault.part() == line && fault.cell() == index);
      boolean suspect = (exposed || atFault) ? possible(text) : likely(text, secrets);
      if (suspect || (field != null && field.sensitive())) {
        return Words.mask(text);
      }
      return part(cell, text);
    }

    /** Masks what could be a sensitive value, or a piece of one, within a longer text. */
    private String part(Cell cell, String text) {
      if (!moved || (secrets.isEmpty() && foreign.isEmpty())) {
        return outside(text);
      }
      return cell.width() > 0
          ? digits(text)
          : outside(maskWords(text, word -> holdsSecret(word, secrets)));
    }

    /** Returns text that could be that of any of the record's fields as it may be shown. */
    public String unplaced(String text) {
      return secrets.isEmpty() ? outside(text) : maskWords(text, word -> true);
    }

    /**
     * Returns text that is in none of the record's cells as it may be shown, with the same length.
     */
    public String outside(String text) {

      String shown = words(words(text, secrets), foreign);
      return foreign.isEmpty()
          ? shown
          : maskWords(
              shown,
              word -> word.chars().anyMatch(Character::isLetter) && holdsSecret(word, foreign));
    }

    /**
     * Returns the message of a fault in a cell that has this text; the cell is null for the whole
     * record.
     */
    public String message(Fault fault, @Nullable Cell cell, String text) {
      boolean[] hidden = {cell != null && possible(text)};
      // Another spelling of a hidden value, as in advice, would give it away.
      Quoted.filter(
          fault.marked(),
          false,
          (value, own) -> {
            hidden[0] |= own && ((text.isEmpty() && possible(value)) || likely(value, foreign));
            return value;
          });
      return Quoted.filter(
          fault.marked(),
          !hidden[0],
          (value, own) -> {
            if (!own) {
              return elsewhere(value);
            }
            if (hidden[0] || possible(value)) {
              return Words.mask(value);
            }
            return cell == null ? outside(value) : part(cell, value);
          });
    }
  }
}
