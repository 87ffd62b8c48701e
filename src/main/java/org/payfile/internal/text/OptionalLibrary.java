package org.payfile.internal.text;

import java.io.IOException;

/** Checks for a dependency that only some features need. */
public final class OptionalLibrary {
  private OptionalLibrary() {}

  /**
   * Makes a library usable, or says how to add it.
   *
   * @param need what needs which library, as the start of a message
   * @param type the name of one of its classes
   */
  public static void need(String need, String type, String artifact, String module)
      throws IOException {
    Module own = OptionalLibrary.class.getModule();
    try {
      // A build may put Payfile on the module path and leave the library on the class path.
      own.addReads(Class.forName(type, false, OptionalLibrary.class.getClassLoader()).getModule());
    } catch (ClassNotFoundException e) {
      String requires = own.isNamed() ? ", and \"requires " + module + ";\" to your module" : "";
      throw new IOException(need + "; add the dependency " + artifact + requires, e);
    }
  }
}
