package org.payfile.cli;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;

/** A command, whose call returns the exit status. */
abstract class Subcommand implements Callable<Integer> {
  /** Set by {@link Main} before the call. */
  @SuppressWarnings("NullAway.Init")
  Streams streams;

  /**
   * Takes the words after the command's name without picocli, and returns whether all were plain:
   * files, and known options that each come once, before a value. If not, this command is discarded
   * and picocli, which explains every mistake, sets up another.
   */
  final boolean takeArguments(String[] args) {
    List<String> files = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    for (int at = 1; at < args.length; at++) {
      String word = args[at];
      if (isValue(word)) {
        files.add(word);
      } else if (++at == args.length
          || !isValue(args[at])
          || !seen.add(word)
          || !takeOption(word, args[at])) {
        return false;
      }
    }
    return !files.isEmpty() && takeFiles(files);
  }

  private static boolean isValue(String word) {
    return word.equals(Streams.STANDARD) || !(word.isEmpty() || word.startsWith("-"));
  }

  /** Sets an option as picocli would, or returns false. */
  boolean takeOption(String name, String value) {
    return false;
  }

  /** Sets the parameters as picocli would, or returns false. */
  boolean takeFiles(List<String> names) {
    return false;
  }
}
