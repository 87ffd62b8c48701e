package org.payfile.internal.load;

import java.time.format.DateTimeFormatter;
import java.time.format.ResolverStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.payfile.FieldType;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.model.SyntaxDef;
import org.payfile.internal.model.ValueSpec;
import org.payfile.internal.text.DatePattern;
import org.payfile.internal.yaml.Node;

/** Loads the forms of a date, a time or a date-time. */
final class DateLoader {
  private DateLoader() {}

  static ValueSpec load(Node node, boolean time, FieldDef.Slot slot, SyntaxDef syntax) {
    String storage = NumberLoader.storage(node, syntax);
    node.refuseIf(
        storage.equals("binary"),
        "storage",
        "a date or time can be packed, but there is no binary one");
    boolean packed = storage.equals("packed");
    List<String> months = node.texts("monthNames");
    node.refuseIf(
        node.has("monthNames")
            && (months.stream().map(name -> name.toLowerCase(Locale.ROOT)).distinct().count() != 12
                || months.size() != 12
                || !months.stream().allMatch(name -> name.matches("\\p{L}+\\.?"))),
        "monthNames",
        "monthNames needs twelve different words");
    node.refuseIf(
        node.has("monthNames")
            && node.texts("format").stream().noneMatch(format -> format.contains("MMM")),
        "monthNames",
        "monthNames needs a format with MMM");
    List<DatePattern> forms = new ArrayList<>();
    Node usual = Node.text(time ? "HH:mm:ss" : "yyyy-MM-dd", node.place());
    for (Node format : node.has("format") ? node.items("format") : List.of(usual)) {
      DatePattern form;
      try {
        form = new DatePattern(format.text(), time, months);
      } catch (IllegalArgumentException e) {
        throw format.error("the format " + format.text() + " is not valid: " + e.getMessage());
      }
      format.refuseIf(
          packed
              && (!forms.isEmpty()
                  || !format.text().matches("(yy|MM(?!M)|dd|DDD|HH|mm|ss|[0-9])+")
                  || form.length() > 2 * slot.width()),
          "a packed value needs one format of digits alone, such as yyyyMMdd, with at most two for"
              + " each byte of its width");
      FieldLoader.fits(format, "the format " + format.text(), packed ? 0 : form.length(), slot);
      forms.add(form);
    }
    node.refuseIf(forms.isEmpty(), "format needs at least one entry");
    for (String key : packed ? List.of("align", "absent", "aliases") : List.<String>of()) {
      node.refuseIf(node.has(key), key, key + " is not for a packed value");
    }
    return new ValueSpec.Temporal(
        time ? FieldType.TIME : FieldType.DATE,
        List.copyOf(forms),
        node.flag("oneForm", false),
        packed ? syntax.encoding() : null);
  }

  static ValueSpec moment(Node node, FieldDef.Slot slot) {
    if (!node.has("format")) {
      node.refuseIf(
          slot.width() > 0, "a date-time in a fixed width needs a format, such as yyyyMMddHHmm");
      return new ValueSpec.Moment("", null);
    }
    Node format = node.get("format");
    String text = format.text().replace("'T'", "T");
    String rest = text;
    for (String part : List.of("yyyy", "MM", "dd", "HH", "mm")) {
      format.refuseIf(
          !rest.contains(part),
          "the format of a date-time needs yyyy, MM, dd, HH and mm, and may have ss");
      rest = rest.replaceFirst(part, "");
    }
    format.refuseIf(
        !rest.replaceFirst("ss", "").matches("[-/.:T ]*"),
        "between the parts of a date-time, a format may have only - / . : T and spaces");
    FieldLoader.fits(format, "the format " + text, text.length(), slot);
    String pattern = text.replace("T", "'T'").replace('y', 'u');
    return new ValueSpec.Moment(
        text,
        DateTimeFormatter.ofPattern(pattern, Locale.ROOT).withResolverStyle(ResolverStyle.STRICT));
  }
}
