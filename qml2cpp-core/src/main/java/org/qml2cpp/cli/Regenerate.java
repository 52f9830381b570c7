package org.qml2cpp.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import org.qml2cpp.Qml2Cpp;
import org.qml2cpp.Request;

/**
 * What CMake runs: generates with the settings that the last run saved, which come on the standard
 * input.
 */
public final class Regenerate {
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
    System.exit(console.show(Qml2Cpp.generate(request), false));
  }
}
