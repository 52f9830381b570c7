package org.qml2cpp.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.file.Path;
import picocli.CommandLine;

/**
 * Runs {@code java -jar qml2cpp-cli.jar}. Exits with 0, 1 for errors or stale files, 2 for bad
 * usage.
 */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    System.exit(run(Path.of(""), utf8(FileDescriptor.out), utf8(FileDescriptor.err), arguments));
  }

  private static PrintWriter utf8(FileDescriptor stream) {
    return new PrintWriter(new OutputStreamWriter(new FileOutputStream(stream), UTF_8));
  }

  static int run(Path directory, PrintWriter out, PrintWriter err, String... arguments) {
    try {
      CommandLine command = new CommandLine(new Command(directory, out, err));
      return command
          .setOut(out)
          .setErr(err)
          .setCaseInsensitiveEnumValuesAllowed(true)
          .setExpandAtFiles(false)
          .execute(withFlagValues(command, arguments));
    } finally {
      err.flush();
      out.flush();
    }
  }

  /** A switch takes "true" or "false" after it, but must not swallow the goal or a file. */
  private static String[] withFlagValues(CommandLine command, String[] arguments) {
    String[] explicit = arguments.clone();
    for (int i = 0; i < arguments.length; i++) {
      CommandLine.Model.OptionSpec option = command.getCommandSpec().optionsMap().get(arguments[i]);
      boolean hasValue =
          i + 1 < arguments.length
              && (arguments[i + 1].equalsIgnoreCase("true")
                  || arguments[i + 1].equalsIgnoreCase("false"));
      if (option != null && option.arity().max() > option.arity().min() && !hasValue) {
        explicit[i] += "=true";
      }
    }
    return explicit;
  }
}
