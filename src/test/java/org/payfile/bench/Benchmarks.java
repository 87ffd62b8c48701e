package org.payfile.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * Times Payfile against its peers, and prints a Markdown table of the ratios. The arguments are the
 * names of the groups to run (all, if none is named), and {@code --rounds N}.
 */
public final class Benchmarks {
  private static final int ROUNDS = 11;

  private Benchmarks() {}

  /** Runs each group in a JVM of its own. Fails if a contender disagrees with the others. */
  public static void main(String[] args) throws IOException, InterruptedException {
    int rounds = ROUNDS;
    List<Group> groups = new ArrayList<>();
    for (int i = 0; i < args.length; i++) {
      if (args[i].equals("--rounds") && i + 1 < args.length && args[i + 1].matches("[1-9]\\d*")) {
        rounds = Integer.parseInt(args[++i]);
      } else {
        groups.add(Group.named(args[i]));
      }
    }
    System.out.printf(
        "| Work | Target | JDK %d | ns a record |%n|---|---|---|---|%n",
        Runtime.version().feature());
    for (Group group : groups.isEmpty() ? Arrays.asList(Group.values()) : groups) {
      fork(group, rounds);
    }
    System.out.printf(
        Locale.ROOT,
        "%n%s %s, %s %s, %d cores, %d rounds.%n",
        System.getProperty("java.vm.name"),
        System.getProperty("java.version"),
        System.getProperty("os.name"),
        System.getProperty("os.arch"),
        Runtime.getRuntime().availableProcessors(),
        rounds);
  }

  private static void fork(Group group, int rounds) throws IOException, InterruptedException {
    List<String> command =
        List.of(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-Xms" + group.heap,
            "-Xmx" + group.heap,
            "-XX:+UseSerialGC",
            "-XX:+AlwaysPreTouch",
            "-Dpayfile.hmrc=" + System.getProperty("payfile.hmrc", ""),
            "-cp",
            System.getProperty("java.class.path"),
            Group.class.getName(),
            group.toString(),
            String.valueOf(rounds));
    int status = new ProcessBuilder(command).inheritIO().start().waitFor();
    Agreement.equal("Exit status of the group " + group, 0, status);
  }
}
