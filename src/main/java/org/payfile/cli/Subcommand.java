package org.payfile.cli;

import java.util.concurrent.Callable;

/** A command, whose call returns the exit status. */
abstract class Subcommand implements Callable<Integer> {
  /** Set by {@link Main} before the call. */
  @SuppressWarnings("NullAway.Init")
  Streams streams;
}
