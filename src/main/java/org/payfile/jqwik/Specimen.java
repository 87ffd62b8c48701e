package org.payfile.jqwik;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Shrinkable;
import net.jqwik.api.ShrinkingDistance;
import org.jspecify.annotations.Nullable;
import org.payfile.Field;
import org.payfile.GenericRecord;
import org.payfile.InvalidDataException;
import org.payfile.RecordType;

/** A valid file that shrinks to smaller valid files, first by row and then by value. */
final class Specimen implements Shrinkable<Specimen> {
  /** Every run of up to this many records is tried, because a group may start anywhere. */
  private static final int SHORT_RUN = 12;

  /** What the writer is asked to work out again, from the least to the most. */
  private static final List<Predicate<Field>> RECOMPUTED =
      List.of(field -> field.computed() && field.required(), Field::computed, Field::derivable);

  private final SampleFile file;
  private final int focus;

  /** The change to try first. Those before it have just been tried, so they come last. */
  private final int resume;

  private final ShrinkingDistance distance;

  /** Takes a file and the position of a record that must stay in it, or -1. */
  Specimen(SampleFile file, int focus) {
    this(file, focus, 0);
  }

  private Specimen(SampleFile file, int focus, int resume) {
    this.file = file;
    this.focus = focus;
    this.resume = resume;
    long[] size = {file.records().size(), 0, 0, 0};
    file.records().forEach(record -> Simpler.measure(type(record), record.fields(), size));
    distance = ShrinkingDistance.of(size);
  }

  SampleFile file() {
    return file;
  }

  int focus() {
    return focus;
  }

  /** Returns how many records of its kind come before the one that must stay. */
  int ordinal() {
    return ordinal(file.records(), focus);
  }

  private static int ordinal(List<GenericRecord> records, int position) {
    String name = records.get(position).name();
    return (int) records.stream().limit(position).filter(each -> each.name().equals(name)).count();
  }

  private RecordType type(GenericRecord record) {
    return file.layout.record(record.name());
  }

  @Override
  public Specimen value() {
    return this;
  }

  @Override
  public ShrinkingDistance distance() {
    return distance;
  }

  @Override
  public Stream<Shrinkable<Specimen>> shrink() {
    return smaller().map(each -> each);
  }

  /** Returns the smaller files, each of which is made only when it is reached. */
  Stream<Specimen> smaller() {
    List<Supplier<@Nullable Specimen>> changes = new ArrayList<>();
    int size = file.records().size();
    for (int length = size; length > 0; length = length > 2 * SHORT_RUN ? length / 2 : length - 1) {
      int run = length;
      for (int start = 0; start + run <= size; start += run > 2 * SHORT_RUN ? run / 2 : 1) {
        int from = start;
        if (focus < from || focus >= from + run) {
          changes.add(() -> without(from, from + run));
        }
      }
    }
    for (int i = 0; i < size; i++) {
      int position = i;
      GenericRecord record = file.records().get(i);
      for (var fields : Simpler.records(type(record), record.fields())) {
        int next = changes.size();
        changes.add(() -> with(position, GenericRecord.of(type(record), fields), next));
      }
    }
    return IntStream.range(0, changes.size())
        .mapToObj(i -> changes.get((i + resume) % changes.size()))
        .flatMap(change -> Stream.ofNullable(change.get()));
  }

  private @Nullable Specimen without(int from, int to) {
    List<GenericRecord> records = new ArrayList<>(file.records());
    records.subList(from, to).clear();
    return rebuilt(records, focus >= to ? focus - (to - from) : focus, 0);
  }

  private @Nullable Specimen with(int position, GenericRecord record, int change) {
    List<GenericRecord> records = new ArrayList<>(file.records());
    records.set(position, record);
    // The same value's boldest changes come a little earlier, and may succeed now.
    return rebuilt(records, focus, Math.max(0, change - 2));
  }

  /** Returns the file of these records if it is valid and smaller, and otherwise null. */
  private @Nullable Specimen rebuilt(List<GenericRecord> records, int kept, int change) {
    Set<List<GenericRecord>> tried = new LinkedHashSet<>();
    for (Predicate<Field> recomputed : RECOMPUTED) {
      List<GenericRecord> given =
          records.stream()
              .map(
                  each ->
                      GenericRecord.of(
                          type(each), Simpler.without(type(each), each.fields(), recomputed)))
              .toList();
      SampleFile made = tried.add(given) ? written(given) : null;
      if (made != null) {
        int found = kept < 0 ? -1 : find(made, records.get(kept).name(), ordinal(records, kept));
        Specimen smaller = new Specimen(made, found, change);
        return (kept < 0 || found >= 0) && smaller.distance.compareTo(distance) < 0
            ? smaller
            : null;
      }
    }
    return null;
  }

  private static int find(SampleFile file, String name, int ordinal) {
    return IntStream.range(0, file.records().size())
        .filter(i -> file.records().get(i).name().equals(name))
        .skip(ordinal)
        .findFirst()
        .orElse(-1);
  }

  private @Nullable SampleFile written(List<GenericRecord> records) {
    try {
      SampleFile made = SampleFile.of(file.layout, records);
      return made.warnings <= file.warnings ? made : null;
    } catch (InvalidDataException e) {
      return null;
    }
  }
}
