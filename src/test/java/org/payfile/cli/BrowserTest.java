package org.payfile.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.payfile.cli.CommandLineTest.run;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedReader;
import java.io.EOFException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Uses the HTML report in headless Chromium, through its DevTools protocol on a pair of pipes. */
class BrowserTest {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final String VISIBLE =
      "[...document.querySelectorAll('.problem')].filter(e => e.checkVisibility()).length";

  @TempDir Path folder;

  private Process browser;
  private BufferedReader replies;
  private String session;
  private int calls;
  private final List<String> requests = new ArrayList<>();
  private final List<String> complaints = new ArrayList<>();

  private JsonNode call(String method, Map<String, Object> parameters) throws IOException {
    Map<String, Object> message =
        new HashMap<>(Map.of("id", ++calls, "method", method, "params", parameters));
    if (session != null) {
      message.put("sessionId", session);
    }
    browser.getOutputStream().write((JSON.writeValueAsString(message) + '\0').getBytes(UTF_8));
    browser.getOutputStream().flush();
    while (true) {
      StringBuilder text = new StringBuilder();
      for (int c = replies.read(); c != 0; c = replies.read()) {
        if (c < 0) {
          throw new EOFException("Chromium has stopped");
        }
        text.append((char) c);
      }
      JsonNode reply = JSON.readTree(text.toString());
      String event = reply.path("method").asText();
      if (event.equals("Network.requestWillBeSent")) {
        requests.add(reply.at("/params/request/url").asText());
      } else if (event.equals("Log.entryAdded") || event.equals("Runtime.exceptionThrown")) {
        complaints.add(reply.toString());
      } else if (reply.path("id").asInt() == calls) {
        assertThat(reply.has("error")).as("%s", reply).isFalse();
        return reply.get("result");
      }
    }
  }

  private String value(String expression) throws IOException {
    return call("Runtime.evaluate", Map.of("expression", expression)).at("/result/value").asText();
  }

  private void press(String key, int code, String text) throws IOException {
    for (String type : List.of("keyDown", "keyUp")) {
      call(
          "Input.dispatchKeyEvent",
          Map.of("type", type, "key", key, "windowsVirtualKeyCode", code, "text", text));
    }
  }

  private void start() throws IOException {
    Optional<Path> program =
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .flatMap(
                dir -> Stream.of("chromium", "chromium-browser").map(name -> Path.of(dir, name)))
            .filter(Files::isExecutable)
            .findFirst();
    assumeTrue(program.isPresent(), "chromium is not on the PATH");
    List<String> command =
        new ArrayList<>(
            List.of(
                "/bin/sh",
                "-c",
                "exec \"$@\" 3<&0 4>&1 </dev/null >/dev/null",
                "sh",
                program.get().toString(),
                "--headless",
                "--remote-debugging-pipe",
                "--disable-gpu",
                "--disable-quic",
                "--disable-dev-shm-usage",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--host-resolver-rules=MAP * ~NOTFOUND",
                "--user-data-dir=" + folder.resolve("profile")));
    if (System.getProperty("user.name").equals("root")) {
      command.add("--no-sandbox");
    }
    browser = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD).start();
    replies = browser.inputReader(UTF_8);
  }

  @AfterEach
  void stop() throws InterruptedException {
    if (browser != null) {
      List<ProcessHandle> children = browser.descendants().toList();
      children.forEach(ProcessHandle::destroyForcibly);
      browser.destroyForcibly().waitFor();
    }
  }

  @Test
  @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void thePageWorksByKeyboardAndRunsNothingFromTheFile() throws IOException, InterruptedException {
    List<String> members =
        new ArrayList<>(
            IntStream.range(0, 10)
                .mapToObj(i -> "AB12345" + i + "C 1.00" + (i == 9 ? 7 : 5))
                .toList());
    members.add("AB223456C <img/src=x><script>document.title='run'</script>");
    Path page =
        Files.writeString(
            folder.resolve("report.html"),
            run(ReportTest.schedule(members), "validate", ReportTest.NEST, "--format", "html", "-")
                .out());
    start();
    String target =
        call("Target.createTarget", Map.of("url", "about:blank")).get("targetId").asText();
    session =
        call("Target.attachToTarget", Map.of("targetId", target, "flatten", true))
            .get("sessionId")
            .asText();
    for (String domain : List.of("Network", "Log", "Runtime")) {
      call(domain + ".enable", Map.of());
    }
    call("Page.navigate", Map.of("url", page.toUri().toString()));
    while (!value("location.protocol + document.readyState").equals("file:complete")) {
      Thread.sleep(50);
    }
    assertThat(value("document.body.innerText")).startsWith("Not valid").contains("<img/src=x>");
    assertThat(value("document.title + document.images.length")).isEqualTo("Payfile: -0");
    assertThat(value(VISIBLE)).isEqualTo("4");

    press("Tab", 9, "");
    call("Input.insertText", Map.of("text", "1.007"));
    assertThat(value(VISIBLE)).isEqualTo("1");
    assertThat(value("document.querySelector('[role=status]').textContent"))
        .isEqualTo("1 of 11 match the filter");
    for (int i = 0; i < 5; i++) {
      press("Backspace", 8, "");
    }
    assertThat(value(VISIBLE)).isEqualTo("4");
    press("Tab", 9, "");
    press("Enter", 13, "\r");
    assertThat(value(VISIBLE)).isEqualTo("11");

    call("Emulation.setEmulatedMedia", Map.of("media", "print"));
    assertThat(value("document.querySelector('input').checkVisibility()")).isEqualTo("false");
    assertThat(requests).containsExactly(page.toUri().toString());
    assertThat(complaints).isEmpty();
  }
}
