package org.payfile.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;

/** Works out the IRmark of a return without the engine. Its Body must be in canonical form. */
public final class IrMarks {
  private static final String PLACEHOLDER = "(irmark)";

  private IrMarks() {}

  /** Returns a file with its IRmark in place of {@code (irmark)}, if it has that. */
  public static String signed(String file) {
    if (!file.contains(PLACEHOLDER)) {
      return file;
    }
    String body =
        "<Body xmlns=\"http://www.govtalk.gov.uk/CM/envelope\">"
            + file.substring(file.indexOf("<Body>") + "<Body>".length(), file.indexOf("</Body>"))
                .replaceFirst("<IRmark .*?</IRmark>", "")
            + "</Body>";
    try {
      byte[] digest = MessageDigest.getInstance("SHA-1").digest(body.getBytes(UTF_8));
      return file.replace(PLACEHOLDER, Base64.getEncoder().encodeToString(digest));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }
}
