package com.acme.boot;

import com.acme.shifts.Shifts;
import java.io.IOException;
import java.nio.file.Path;
import org.payfile.Layouts;

/** Uses layouts from a nested jar, and from both places in an executable jar. */
public final class Application {
  public static void main(String[] args) throws IOException {
    Shifts.main(args);
    for (String id : Layouts.ids()) {
      if (id.startsWith("boot/")) {
        System.out.println(id + " valid: " + Layouts.get(id).validate(Path.of("good.csv")).valid());
      }
    }
  }
}
