package org.payfile.bench;

import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.CommandLineOptionException;
import org.openjdk.jmh.runner.options.CommandLineOptions;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * Runs the benchmarks and prints their table. The arguments are JMH's own: patterns that select
 * benchmarks, and options such as {@code -f 5}. Progress goes to standard error.
 */
public final class Benchmarks {
  private Benchmarks() {}

  /** Runs the benchmarks that match, or all. Fails if a contender disagrees with the others. */
  public static void main(String[] args) throws CommandLineOptionException, RunnerException {
    Options options =
        new OptionsBuilder()
            .parent(new CommandLineOptions(args))
            .addProfiler(GCProfiler.class)
            .shouldFailOnError(true)
            .build();
    VerboseMode verbosity = options.verbosity().orElse(VerboseMode.NORMAL);
    Runner runner =
        new Runner(options, OutputFormatFactory.createFormatInstance(System.err, verbosity));
    System.out.print(ResultTable.markdown(runner.run()));
  }
}
