package com.acme.shifts;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.payfile.Conversions;
import org.payfile.Layout;
import org.payfile.Layouts;
import org.payfile.RecordReader;
import org.payfile.RecordWriter;

/** Uses each kind of file that this jar brings, and then a workbook. */
public final class Shifts {
  record Shift(String staffId, String site) {}

  public static void main(String[] args) throws IOException {
    Path good = Files.writeString(Path.of("good.csv"), "SHIFT,S101,LDS\r\n");
    Path bad = Files.writeString(Path.of("bad.csv"), "SHIFT,101,LDS\r\nSHIFT,S102,Leeds\r\n");
    System.out.println(Layouts.ids().stream().filter(id -> id.startsWith("acme/")).toList());
    Layout layout = Layouts.detect(good);
    try (RecordReader reader = layout.reader().bind("shift", Shift.class).open(good)) {
      System.out.println(reader.stream(Shift.class).toList());
    }
    layout.validate(bad).problems().forEach(problem -> System.out.println(problem.rule()));
    Conversions.find(layout, Layouts.get("acme/rota")).convert(good, Path.of("rota.csv"));
    System.out.println(Files.readString(Path.of("rota.csv")).strip());

    Layout pension = Layouts.get("peoples-pension/full-file");
    Path workbook = Path.of("pension.xlsx");
    try (RecordWriter writer = pension.writer().open(workbook)) {
      pension.sample(3, 1).forEach(writer::write);
      writer.commit();
    }
    try {
      System.out.println("workbook valid: " + pension.validate(workbook).valid());
    } catch (IOException withoutPoi) {
      System.out.println(withoutPoi.getMessage());
    }
  }
}
