package org.qml2cpp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.qml2cpp.diagnostic.Diagnostics;
import org.qml2cpp.io.Disk;
import org.qml2cpp.io.PortablePaths;
import org.qml2cpp.io.SourceReader;
import org.qml2cpp.syntax.DocumentParser;

/**
 * Serves tools/benchmark with a JVM that does only the work that no design could avoid. Each line
 * of its standard input is a verb and a path, and for "write" the number of bytes, with tabs
 * between.
 */
public final class Floor {
  private Floor() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    List<String> steps = new String(System.in.readAllBytes(), UTF_8).lines().toList();
    AtomicInteger next = new AtomicInteger();
    Runnable work =
        () -> {
          for (int i = next.getAndIncrement(); i < steps.size(); i = next.getAndIncrement()) {
            take(steps.get(i).split("\t", -1));
          }
        };
    Thread.setDefaultUncaughtExceptionHandler(
        (thread, failure) -> {
          failure.printStackTrace();
          Runtime.getRuntime().halt(1);
        });
    Thread second = new Thread(work);
    second.start();
    work.run();
    second.join();
  }

  private static void take(String[] step) {
    Path path = Path.of(step[1]);
    try {
      switch (step[0]) {
        case "stat" -> Files.readAttributes(path, BasicFileAttributes.class);
        case "list" -> requireNonNull(path.toFile().list());
        case "read" -> PortablePaths.read(path);
        case "parse" ->
            DocumentParser.parse(
                SourceReader.decode(path, PortablePaths.read(path), UTF_8), new Diagnostics());
        case "write" -> Disk.replace(path, new byte[Integer.parseInt(step[2])]);
        default -> throw new IllegalArgumentException(step[0]);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
