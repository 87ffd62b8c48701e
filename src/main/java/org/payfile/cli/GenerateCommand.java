package org.payfile.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.payfile.Layout;
import org.payfile.Layouts;
import org.payfile.cli.source.JavaNames;
import org.payfile.cli.source.JavaSource;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "generate",
    description = "Writes Java records for a layout.",
    footer = "%nExample: payfile generate bonus.yaml --package com.acme.pay -o src/main/java")
final class GenerateCommand extends Subcommand {

  @Mixin private LimitOptions limits = new LimitOptions();

  @Mixin private LayoutArgument argument = new LayoutArgument();

  @Option(
      names = "--package",
      paramLabel = "P",
      description = "The Java package (default the first part of the layout's id).")
  private @Nullable String packageName;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      description = "The root folder of the sources (default standard output).")
  private String output = Streams.STANDARD;

  @Override
  public Integer call() throws IOException {
    Layout layout = LayoutOptions.find(argument.name, limits.limits());
    String target = packageName != null ? packageName : JavaNames.publisher(layout.id());
    if (!JavaNames.isPackage(target)) {
      throw new IllegalArgumentException(
          "--package must be a Java package such as com.acme.pay, but is " + target);
    }
    String path =
        Layouts.ids().contains(argument.name)
            ? null
            : argument.name.replace(File.separatorChar, '/');
    JavaSource source = JavaSource.of(layout, target, path);
    if (output.equals(Streams.STANDARD)) {
      streams.text().write(source.text());
    } else {
      Path file = Path.of(output, source.path());
      Files.createDirectories(file.getParent());
      Files.writeString(file, source.text());
      streams.say("wrote " + file);
    }
    return Main.OK;
  }
}
