package org.payfile.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.StringReader;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.payfile.Layouts;
import org.payfile.cli.ManualPage.Block;
import org.yaml.snakeyaml.Yaml;

/** Runs pages for {@link ManualTest} in its working folder, and prints what is wrong with them. */
final class ManualRunner {
  private static final Pattern FILE =
      Pattern.compile("(This is|to the end of) `([\\w./-]+\\.\\w+)`:$");
  private static final Pattern LAYOUT = Pattern.compile("(?m)^id:");
  private static final PrintStream REPORT = new PrintStream(System.out, true, UTF_8);

  private final ManualPage page;
  private final ManualShell shell;
  private final ByteArrayOutputStream printed = new ByteArrayOutputStream();
  private String lastPrinted = "";

  private ManualRunner(ManualPage page, ManualShell shell) {
    this.page = page;
    this.shell = shell;
  }

  /** Takes a scratch folder, the folder of example files, and the pages. */
  public static void main(String[] args) throws Exception {
    Path scratch = Path.of(args[0]);
    List<ManualPage> pages = new ArrayList<>();
    List<Path> sources = new ArrayList<>();
    for (String file : List.of(args).subList(2, args.length)) {
      ManualPage page = ManualPage.read(Path.of(file));
      Path folder = scratch.resolve(pages.size() + "-" + page.file().getFileName());
      sources.addAll(page.writeSources(folder, "page" + pages.size()));
      pages.add(page);
    }
    ClassLoader classes = Javac.compile(sources, scratch);
    ManualShell shell = new ManualShell(scratch);
    for (int i = 0; i < pages.size(); i++) {
      startAfresh(scratch, Path.of(args[1]));
      shell.install();
      new ManualRunner(pages.get(i), shell).run(classes.loadClass("page" + i + ".Page"));
    }
  }

  private static void startAfresh(Path scratch, Path examples) throws IOException {
    Path work = scratch.resolve("work");
    if (!Files.isSameFile(work, Path.of("."))) {
      throw new IllegalStateException("The working folder must be " + work);
    }
    try (Stream<Path> files = Files.walk(work)) {
      for (Path file : files.skip(1).sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
    Path copy = Files.createDirectories(work.resolve("examples/files"));
    try (Stream<Path> files = Files.walk(examples)) {
      for (Path file : files.skip(1).toList()) {
        Files.copy(file, copy.resolve(examples.relativize(file)));
      }
    }
  }

  private void run(Class<?> compiled) throws ReflectiveOperationException {
    System.setOut(new PrintStream(printed, true, UTF_8));
    IntConsumer past =
        index -> {
          Block block = page.blocks().get(index);
          try {
            take(block);
          } catch (IOException | InterruptedException | RuntimeException e) {
            fault(block, e.toString());
          }
        };
    try {
      compiled.getMethod("run", IntConsumer.class).invoke(null, past);
    } catch (InvocationTargetException e) {
      REPORT.println(page.file() + ": " + e.getCause());
    }
  }

  private void take(Block block) throws IOException, InterruptedException {
    String name = save(block);
    switch (block.language()) {
      case "console" -> compare(block, shell.replay(block.text()));
      case "yaml" -> load(block, name);
      case "java" -> {
        lastPrinted = printed.toString(UTF_8).replace("\r\n", "\n");
        printed.reset();
      }
      case "text" -> {
        if (block.lead().endsWith("It prints:")) {
          compare(block, lastPrinted);
        }
      }
      case "sh", "xml", "json" -> {}
      default -> fault(block, "unknown language; use sh or text for what cannot run");
    }
  }

  /** Saves a block whose lead names a file, and returns that name or else nothing. */
  private static String save(Block block) throws IOException {
    Matcher named = FILE.matcher(block.lead());
    if (!named.find()) {
      return "";
    }
    Path file = Path.of(named.group(2)).toAbsolutePath();
    Files.createDirectories(file.getParent());
    if (named.group(1).equals("This is")) {
      Files.writeString(file, block.text());
    } else {
      Files.writeString(file, block.text(), StandardOpenOption.APPEND);
    }
    return named.group(2);
  }

  private void load(Block block, String name) throws IOException {
    String text = name.isEmpty() ? block.text() : Files.readString(Path.of(name));
    if (!LAYOUT.matcher(text).find()) {
      new Yaml().compose(new StringReader(text));
    } else if (name.isEmpty()) {
      Layouts.parse(text);
    } else if (!page.javaNames(name)) {
      Layouts.load(Path.of(name));
    }
  }

  private void compare(Block block, String actual) {
    if (!actual.stripTrailing().equals(block.text().stripTrailing())) {
      fault(block, "the block should be\n" + actual);
    }
  }

  private void fault(Block block, String message) {
    REPORT.println(page.file() + ":" + block.line() + ": " + message);
  }
}
