package org.payfile.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import org.payfile.Layout;
import org.payfile.Problem;
import org.payfile.Report;

/** A report as one line of JSON. */
final class JsonReport {
  private JsonReport() {}

  static void write(String file, Layout layout, Report report, Writer out) throws IOException {
    try (JsonGenerator json = JsonLines.generator(out)) {
      json.writeStartObject();
      json.writeStringField("file", file);
      json.writeStringField("layout", layout.id());
      json.writeBooleanField("valid", report.valid());
      json.writeNumberField("records", report.records());
      json.writeArrayFieldStart("problems");
      for (Problem problem : report.problems()) {
        json.writeStartObject();
        json.writeStringField("severity", problem.severity().toString());
        json.writeStringField("rule", problem.rule());
        json.writeNumberField("line", problem.line());
        json.writeNumberField("column", problem.column());
        json.writeStringField("record", problem.record().orElse(null));
        json.writeStringField("field", problem.field().orElse(null));
        json.writeStringField("message", problem.message());
        json.writeBooleanField("repairable", problem.repairable());
        json.writeEndObject();
      }
      json.writeEndArray();
      long unlisted = report.errors() + report.warnings() - report.problems().size();
      if (unlisted > 0) {
        json.writeNumberField("unlisted", unlisted);
      }
      json.writeEndObject();
      json.writeRaw('\n');
    }
  }
}
