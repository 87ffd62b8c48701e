package org.payfile.bench;

import java.util.Arrays;
import java.util.Locale;

/** The contenders that share a file and a JVM, in the table's order. */
enum Group {
  PAPDIS("1g", CsvGroups::papdis),
  INTERPRETER("1g", CsvGroups::interpreter),
  SAFF("1g", CsvGroups::saff),
  NEST("1g", CsvGroups::nest),
  CPF("1g", CpfGroup::enter),
  P46("1g", P46Group::enter),
  FPS("1g", FpsGroup::enter),
  CPF_FAULTS("64m", FaultGroups::cpf),
  PAPDIS_FAULTS("1g", FaultGroups::papdis);

  /** Checks that the contenders agree, and enters them and their rows. */
  private interface Entry {
    void enter(Rounds rounds) throws Exception;
  }

  final String heap;
  private final Entry entry;

  Group(String heap, Entry entry) {
    this.heap = heap;
    this.entry = entry;
  }

  static Group named(String name) {
    for (Group group : values()) {
      if (group.toString().equals(name)) {
        return group;
      }
    }
    throw new IllegalArgumentException(
        "Expected --rounds N or one of " + Arrays.toString(values()) + ", but found " + name);
  }

  /** Takes a group's name and the number of rounds, and prints its rows from this JVM. */
  public static void main(String[] args) throws Exception {
    Rounds rounds = new Rounds(Integer.parseInt(args[1]));
    named(args[0]).entry.enter(rounds);
    rounds.run().forEach(System.out::println);
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
