package org.payfile.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import org.payfile.Layout;
import org.payfile.Problem;
import org.payfile.Report;

/** A report as one line of JSON. */
final class JsonReport {
  private JsonReport() {}

  static void write(String file, Layout layout, Report report, boolean unmasked, Writer out)
      throws IOException {
    try (JsonGenerator json = JsonLines.generator(out)) {
      json.writeStartObject();
      json.writeStringField("file", Shown.plain(file));
      json.writeStringField("layout", layout.id());
      json.writeBooleanField("valid", report.valid());
      if (!report.complete()) {
        json.writeBooleanField("complete", false);
      }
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
        json.writeStringField("message", Shown.plain(problem.message()));
        json.writeBooleanField("repairable", problem.repairable());
        if (unmasked) {
          json.writeStringField("value", problem.value().map(Shown::plain).orElse(null));
        }
        json.writeEndObject();
      }
      json.writeEndArray();
      if (!report.verdicts().isEmpty()) {
        verdicts(report.verdicts(), json);
      }
      if (report.tape().isPresent()) {
        Report.Tape tape = report.tape().get();
        json.writeObjectFieldStart("tape");
        json.writeStringField("image", tape.image());
        json.writeStringField("labels", tape.labels());
        json.writeStringField("serial", tape.serial());
        json.writeBooleanField("variable", tape.variable());
        json.writeNumberField("blockSize", tape.blockSize());
        json.writeNumberField("blocks", tape.blocks());
        json.writeNumberField("records", tape.records());
        json.writeEndObject();
      }
      long unlisted = Shown.unlisted(report);
      if (unlisted > 0) {
        json.writeNumberField("unlisted", unlisted);
      }
      json.writeEndObject();
      json.writeRaw('\n');
    }
  }

  private static void verdicts(List<Report.Verdict> verdicts, JsonGenerator json)
      throws IOException {
    json.writeArrayFieldStart("verdicts");
    for (Report.Verdict verdict : verdicts) {
      json.writeStartObject();
      json.writeStringField("group", verdict.group());
      json.writeNumberField("line", verdict.line());
      json.writeStringField("outcome", verdict.outcome().toString());
      json.writeObjectFieldStart("references");
      for (Map.Entry<String, String> reference : verdict.references().entrySet()) {
        json.writeStringField(reference.getKey(), Shown.plain(reference.getValue()));
      }
      json.writeEndObject();
      json.writeEndObject();
    }
    json.writeEndArray();
  }
}
