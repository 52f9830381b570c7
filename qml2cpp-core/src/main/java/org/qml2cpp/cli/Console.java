package org.qml2cpp.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import org.qml2cpp.Qml2Cpp;
import org.qml2cpp.Result;

/** Where the command line prints. */
record Console(PrintWriter out, PrintWriter err) {
  static Console standard() {
    return new Console(utf8(FileDescriptor.out), utf8(FileDescriptor.err));
  }

  private static PrintWriter utf8(FileDescriptor stream) {
    return new PrintWriter(new OutputStreamWriter(new FileOutputStream(stream), UTF_8));
  }

  void progress(String line) {
    err.println("qml2cpp: " + line);
    err.flush();
  }

  /** Prints a result, and gives the exit status. JSON has the standard output to itself. */
  int show(Result result, boolean isJson) {
    result.messagesToShow().forEach(err::println);
    result.notesToShow().forEach(err::println);
    result.gapsToShow().forEach(err::println);
    err.flush();
    out.print(result.json());
    (isJson ? err : out).println("qml2cpp: " + result.summary());
    out.flush();
    if (result.messages().stream()
        .anyMatch(message -> message.code().equals("bad-configuration"))) {
      return 2;
    }
    return result.isSuccessful() ? 0 : 1;
  }

  /** Prints what a code means, and gives the exit status. */
  int explain(String code) {
    try {
      out.print(Qml2Cpp.explain(code));
      return 0;
    } catch (IllegalArgumentException unknown) {
      err.println("qml2cpp: " + unknown.getMessage());
      return 2;
    }
  }
}
