package org.payfile.internal.check;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.payfile.internal.text.ByteBuilder;

class UniqueKeysTest {
  private static final int RULES = 3;
  private static final Path OPEN_FILES = Path.of("/proc/self/fd");

  private record First(long line, String owner) {}

  private static long clash(
      UniqueKeys keys, int rule, String key, String owner, long line, boolean add) {
    ByteBuilder entry = new ByteBuilder();
    entry.add(key);
    int keyLength = entry.length;
    entry.add(owner);
    return keys.clash(rule, entry, keyLength, line, add);
  }

  @Property(tries = 60, seed = "1")
  void everyBudgetGivesTheAnswersOfAMap(
      @ForAll long seed,
      @ForAll @IntRange(max = 22) int budgetBits,
      @ForAll @IntRange(min = 1, max = 4000) int values,
      @ForAll @IntRange(min = 20, max = 5000) int groupSize) {
    Random random = new Random(seed);
    List<Map<String, First>> maps =
        Stream.<Map<String, First>>generate(HashMap::new).limit(RULES).toList();
    int rules = 1 + random.nextInt(RULES);
    try (UniqueKeys keys = new UniqueKeys(RULES, 1L << budgetBits)) {
      for (long line = 1; line <= 3000; line++) {
        int rule = random.nextInt(rules);
        if (random.nextInt(groupSize) == 0) {
          keys.clear(rule);
          maps.get(rule).clear();
        }
        int value = random.nextInt(values);
        String key = "k".repeat(value % 70) + value;
        String owner = rule == 1 ? "" : String.valueOf(random.nextInt(2));
        boolean add = random.nextInt(10) > 0;
        First first = maps.get(rule).get(key);
        boolean clashes = first != null && (owner.isEmpty() || !owner.equals(first.owner));
        if (add) {
          maps.get(rule).putIfAbsent(key, new First(line, owner));
        }
        assertThat(clash(keys, rule, key, owner, line, add)).isEqualTo(clashes ? first.line : 0);
        assertThat(keys.count(rule)).isEqualTo(maps.get(rule).size());
      }
    }
  }

  @Test
  void everyKeyOfLargeFilesIsFoundAgain() {
    int count = 60_000;
    try (UniqueKeys keys = new UniqueKeys(1, 1 << 16)) {
      for (int line = 1; line <= count; line++) {
        assertThat(clash(keys, 0, "key" + line, "", line, true)).isZero();
      }
      for (int line = 1; line <= count; line++) {
        assertThat(clash(keys, 0, "key" + line, "", count + line, true)).isEqualTo(line);
      }
    }
  }

  @Test
  void theFilesArePrivateUnreadableAndGoneAfterUse() throws IOException {
    assumeTrue(Files.isDirectory(OPEN_FILES), "The system lists a process's open files");
    List<Path> before = openKeyFiles();
    List<String> contents = new ArrayList<>();
    for (int run = 0; run < 2; run++) {
      try (UniqueKeys keys = new UniqueKeys(1, 1 << 12)) {
        for (int line = 1; line <= 1000; line++) {
          clash(keys, 0, "JC" + (204_000 + line) + "A", "1984-03-12", line, true);
        }
        List<Path> files = openKeyFiles();
        files.removeAll(before);
        assertThat(files).isNotEmpty();
        for (Path file : files) {
          assertThat(Files.getPosixFilePermissions(file))
              .isEqualTo(PosixFilePermissions.fromString("rw-------"));
          assertThat(Files.readSymbolicLink(file).toString()).endsWith("(deleted)");
          String content = Files.readString(file, ISO_8859_1);
          assertThat(content).doesNotContain("JC204", "1984-");
          // Under a secret of its own, another run has other digests.
          assertThat(contents).noneMatch(other -> other.contains(content.substring(0, 16)));
          contents.add(content);
        }
      }
      assertThat(openKeyFiles()).isSubsetOf(before);
    }
  }

  private static List<Path> openKeyFiles() throws IOException {
    List<Path> found = new ArrayList<>();
    try (Stream<Path> all = Files.list(OPEN_FILES)) {
      for (Path each : all.toList()) {
        try {
          if (Files.readSymbolicLink(each).toString().contains(".keys")) {
            found.add(each);
          }
        } catch (NoSuchFileException closedMeanwhile) {
          // It is not open, then.
        }
      }
    }
    return found;
  }
}
