package org.qml2cpp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.qml2cpp.io.PortablePaths;

/** A user's project in a temporary directory. */
public final class TestProject {
  public final Path root;
  private final Request.Builder request;

  public TestProject(Path root) {
    this.root = root;
    this.request = Request.builder(root);
  }

  public Request.Builder request() {
    return request;
  }

  /** Writes a file under the source directory. QML without an import gets those of Qt Quick. */
  public TestProject qml(String path, String text) {
    boolean bare = path.endsWith(".qml") && !text.contains("import ");
    return file(
        "src/main/qml/" + path,
        (bare
                ? "import QtQuick 2.15; import QtQuick.Controls 2.15; import QtQml.Models 2.15\n"
                : "")
            + text);
  }

  public TestProject file(String path, String text) {
    return file(path, text.getBytes(UTF_8));
  }

  public TestProject file(String path, byte[] bytes) {
    try {
      Path file = PortablePaths.resolve(root, path);
      Files.createDirectories(file.getParent());
      Files.write(file, bytes);
      return this;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Replaces some text in a file, and gives the file its old modification time again. */
  public TestProject replace(String path, String old, String text) throws IOException {
    Path file = root.resolve(path);
    String before = Files.readString(file);
    assertThat(before).contains(old);
    FileTime time = Files.getLastModifiedTime(file);
    file(path, before.replace(old, text));
    Files.setLastModifiedTime(file, time);
    return this;
  }

  /**
   * Waits until all that has been written is older than a tick of the clock, and so has a stamp.
   */
  public static void letFilesSettle() {
    long end = System.currentTimeMillis() + 60;
    while (System.currentTimeMillis() < end) {
      LockSupport.parkUntil(end);
    }
  }

  public Path source(String path) {
    return root.resolve("src/main/qml").resolve(path);
  }

  public Path output(String path) {
    return root.resolve("target/generated-sources/qml2cpp").resolve(path);
  }

  public Path scaffold(String path) {
    return root.resolve("src/main/cpp").resolve(path);
  }

  public Result generate() {
    return Qml2Cpp.generate(request.build());
  }

  /** Runs the analysis alone, which writes nothing. */
  public Result analyse() {
    return Qml2Cpp.model(request.build());
  }

  public Result check() {
    return Qml2Cpp.check(request.build());
  }

  /** The diagnostics of a run as they are printed, with paths from the source directory. */
  public List<String> messages(Result result) {
    return result.messages().stream().map(this::printed).toList();
  }

  /** The notes of a generate run, each as its first line and its fix. */
  public List<String> notes() {
    return notes(generate());
  }

  public List<String> notes(Result result) {
    return result.notes().stream()
        .map(note -> printed(note).replaceFirst("(?s)\n.*\nfix:", "; fix:"))
        .toList();
  }

  private String printed(Result.Message message) {
    return message.toString().replace(source("") + "/", "").replace(root + "/", "");
  }

  /** The first line of each diagnostic of a generate run. */
  public List<String> problems() {
    return messages(generate()).stream()
        .map(text -> text.lines().findFirst().orElseThrow())
        .toList();
  }

  /** One section of a file's model, an entry a line. See {@link ModelText}. */
  public List<String> model(String source, String section) {
    return ModelText.of(analyse().json(), source, section);
  }

  /**
   * The content of every file under a directory, but for those of the cache that name this
   * machine's paths.
   */
  public static Map<String, String> snapshot(Path directory) {
    try (Stream<Path> files = Files.walk(directory)) {
      Map<String, String> contents = new TreeMap<>();
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        contents.put(
            PortablePaths.relative(directory, file),
            Files.readString(file, StandardCharsets.ISO_8859_1));
      }
      contents
          .keySet()
          .removeIf(
              path -> path.matches(".*[.]qml2cpp-cache/(settings|summaries|last-run|.*cmake)"));
      return contents;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
