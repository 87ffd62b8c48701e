package org.payfile.internal.api;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PushbackInputStream;
import java.util.HexFormat;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.engine.Findings;
import org.payfile.internal.engine.Plan;
import org.payfile.internal.engine.RecordInput;
import org.payfile.internal.engine.RecordOutput;
import org.payfile.internal.engine.Settings;
import org.payfile.internal.model.LineEnding;
import org.payfile.internal.model.SyntaxDef;
import org.payfile.internal.syntax.Input;
import org.payfile.internal.syntax.Printer;
import org.payfile.internal.syntax.Tokenizer;
import org.payfile.internal.tape.TapeReader;
import org.payfile.internal.tape.TapeWriter;

/**
 * Puts the engine on a stream, through the container that its content or the parameters call for.
 */
final class Containers {
  private static final int SNIFFED = 8;

  private Containers() {}

  static RecordInput read(
      Plan plan,
      Settings settings,
      Findings findings,
      InputStream source,
      @Nullable String fileName)
      throws IOException {
    byte[] head = source.readNBytes(SNIFFED);
    PushbackInputStream pushed = new PushbackInputStream(source, SNIFFED);
    pushed.unread(head);
    InputStream in = pushed;
    String packer = packer(head);
    if (packer != null) {
      findings.fatal(
          "file.compressed", 1, 1, "The file is compressed with " + packer + "; unpack it first");
      in = InputStream.nullInputStream();
    }
    TapeReader tape =
        packer == null && plan.def.syntax().kind() instanceof SyntaxDef.Fixed
            ? TapeReader.open(head, in, plan, settings, findings)
            : null;
    Tokenizer tokenizer =
        tape != null
            ? plan.syntax.open(tape, findings)
            : plan.syntax.open(
                new Input(in, plan.def.syntax().encoding(), settings.limits(), findings), findings);
    return new RecordInput(plan, settings, findings, tokenizer, fileName);
  }

  private static @Nullable String packer(byte[] head) {
    String hex = HexFormat.of().formatHex(head);
    return hex.startsWith("1f8b08")
        ? "gzip"
        : hex.matches("425a683.31415926")
            ? "bzip2"
            : hex.startsWith("fd377a585a00")
                ? "xz"
                : hex.startsWith("377abcaf271c") ? "7-Zip" : null;
  }

  static RecordOutput write(
      Plan plan,
      Settings settings,
      Findings findings,
      OutputStream out,
      @Nullable String fileName) {
    SyntaxDef syntax = plan.def.syntax();
    String ending =
        settings
            .parameters()
            .getOrDefault(SyntaxDef.LINE_ENDING, syntax.lineEndings().get(0).name());
    Printer printer =
        TapeWriter.wanted(plan, settings)
            ? new TapeWriter(plan, settings, findings, out)
            : plan.syntax.printer(out, LineEnding.valueOf(ending.strip().toUpperCase(Locale.ROOT)));
    return new RecordOutput(plan, settings, findings, printer, fileName);
  }
}
