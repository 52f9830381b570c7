package org.qml2cpp.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import org.qml2cpp.Qml2Cpp;
import picocli.CommandLine;

/**
 * Runs {@code java -jar qml2cpp-cli.jar}. Exits with 0, 1 for errors or stale files, 2 for bad
 * usage.
 */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    Console console = Console.standard();
    System.exit(run(Path.of(""), console.out(), console.err(), arguments));
  }

  static int run(Path directory, PrintWriter out, PrintWriter err, String... arguments) {
    try {
      CommandLine command = new CommandLine(new Command(directory, new Console(out, err)));
      command.getCommandSpec().versionProvider(() -> new String[] {"qml2cpp " + Qml2Cpp.version()});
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
