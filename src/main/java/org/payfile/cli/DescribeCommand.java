package org.payfile.cli;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.payfile.Field;
import org.payfile.Layout;
import org.payfile.RecordGroup;
import org.payfile.RecordType;
import org.payfile.Rule;
import org.payfile.cli.page.ConversionPage;
import org.payfile.cli.page.FormatPage;
import org.payfile.cli.source.Occurs;
import org.payfile.cli.source.Outline;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "describe",
    description = "Shows a layout's records, fields, codes, rules and assumptions.",
    footer = "%nExample: payfile describe papdis/csv")
final class DescribeCommand extends Subcommand {

  @Mixin private LimitOptions limits = new LimitOptions();

  @Mixin private LayoutArgument argument = new LayoutArgument();

  @Option(names = "--format", paramLabel = "FORMAT", description = "text (default) or markdown.")
  private Format format = Format.TEXT;

  @Option(
      names = "--resolved",
      description = "Prints the layout as YAML, with its includes filled in.")
  private boolean resolved;

  private enum Format {
    TEXT,
    MARKDOWN
  }

  @Override
  public Integer call() throws IOException {
    if (LayoutOptions.isConversion(argument.name)) {
      if (resolved) {
        throw new IllegalArgumentException("--resolved is only for a layout");
      }
      streams
          .text()
          .write(
              ConversionPage.of(
                  LayoutOptions.conversion(argument.name, limits.limits()),
                  format == Format.MARKDOWN));
      return Main.OK;
    }
    Layout layout = LayoutOptions.find(argument.name, limits.limits());
    Writer out = streams.text();
    if (resolved && format == Format.MARKDOWN) {
      throw new IllegalArgumentException(
          "--resolved prints YAML, so it cannot be combined with --format markdown");
    }
    if (resolved || format == Format.MARKDOWN) {
      out.write(resolved ? layout.resolvedYaml() : FormatPage.of(layout));
      return Main.OK;
    }
    out.write(layout.id() + ": " + layout.title() + "\n");
    out.write(
        (layout.source().isEmpty() ? "" : "Source: " + layout.source() + "\n")
            + (layout.answers().isEmpty()
                ? ""
                : "Answers: " + String.join(", ", layout.answers()) + "\n")
            + "Status: "
            + (layout.provisional() ? "provisional" : "specified")
            + "\n");
    section(out, "Groups", layout.groups().stream().map(group -> describe(layout, group)).toList());
    for (Outline outline : Outline.of(layout)) {
      String about = outline.occurs() + see(outline.type().ref());
      out.write(
          (outline.path().contains(".") ? "\nList " : "\nRecord ")
              + outline.path()
              + " ("
              + about
              + ")\n");
      Table table = new Table("  ");
      table.add("Column", "Field", "Type", "Use", "Label and limits");
      outline.forEach(
          field -> field(table, String.valueOf(field.column()), field),
          (list, value) -> {
            if (value != null) {
              field(table, "", value, "list of " + Outline.typeOf(value), Occurs.of(list));
            } else {
              table.add("", list.name(), "list", Occurs.of(list), list.label());
            }
          });
      table.write(out);
    }
    if (!layout.parameters().isEmpty()) {
      out.write("\nParameters\n");
      Table table = new Table("");
      layout.parameters().forEach(parameter -> field(table, "", parameter));
      table.write(out);
    }
    section(out, "Rules", layout.rules().stream().map(DescribeCommand::rule).toList());
    section(out, "Assumptions", layout.assumptions());
    section(out, "Not checked", layout.notChecked());
    return Main.OK;
  }

  private static String describe(Layout layout, RecordGroup group) {
    List<String> names = group.records().stream().map(RecordType::name).toList();
    return group.name() + " (" + Occurs.of(layout, group) + "): " + String.join(", ", names);
  }

  private static void field(Table table, String column, Field field) {
    field(table, column, field, Outline.typeOf(field), FormatPage.use(field));
  }

  private static void field(Table table, String column, Field field, String type, String use) {
    String text =
        Stream.of(
                field.label().equals(field.name()) ? "" : field.label(),
                field.limits(),
                field.defaultValue().map(value -> "default " + value).orElse(""),
                field.ref().isEmpty() ? "" : "see " + field.ref())
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining("; "));
    table.add(column, field.name(), type, use, text);
    if (!field.description().isEmpty()) {
      table.add("", "", "", "", "  " + field.description());
    }
    field
        .codes()
        .forEach(
            (code, meaning) -> {
              if (!meaning.isEmpty() || !field.limits().contains(code)) {
                table.add("", "", "", "", "  " + code + (meaning.isEmpty() ? "" : " = " + meaning));
              }
            });
  }

  private static String rule(Rule rule) {
    String where =
        (rule.scope().isEmpty() ? "file" : rule.scope())
            + (rule.fields().isEmpty() ? "" : ": " + String.join(", ", rule.fields()));
    String about = rule.severity() + "; " + where + see(rule.ref());
    return rule.id() + " (" + about + ")\n      " + rule.message();
  }

  private static String see(String ref) {
    return ref.isEmpty() ? "" : "; see " + ref;
  }

  private static void section(Writer out, String title, List<String> items) throws IOException {
    out.write(items.isEmpty() ? "" : "\n" + title + "\n");
    for (String item : items) {
      out.write("  - " + item + "\n");
    }
  }
}
