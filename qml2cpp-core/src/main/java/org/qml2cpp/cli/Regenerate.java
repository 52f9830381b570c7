package org.qml2cpp.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.List;
import org.qml2cpp.Qml2Cpp;
import org.qml2cpp.Request;
import org.qml2cpp.Result;

/**
 * What CMake runs: generates with the settings that the last run saved, which come on the standard
 * input.
 */
public final class Regenerate {
  /**
   * Says that the JVM archives its classes for later runs. A run that wrote only the manifest may
   * not have loaded those that analyse and render, so a silent check follows it.
   */
  private static final String FOR_ARCHIVE = "--for-archive";

  private Regenerate() {}

  public static void main(String[] arguments) throws IOException {
    Console console = Console.standard();
    Request request;
    try {
      request = Request.saved(new String(System.in.readAllBytes(), UTF_8), console::progress);
    } catch (IllegalArgumentException damaged) {
      console.progress(
          "the record of the last run is damaged; delete .qml2cpp-cache in the output directory");
      System.exit(2);
      return;
    }
    Result result = Qml2Cpp.generate(request);
    int status = console.show(result, false);
    if (List.of(arguments).contains(FOR_ARCHIVE) && status == 0 && result.written().size() <= 1) {
      Qml2Cpp.check(request);
    }
    System.exit(status);
  }
}
