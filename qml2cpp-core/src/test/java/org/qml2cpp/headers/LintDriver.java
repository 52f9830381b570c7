package org.qml2cpp.headers;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.qml2cpp.Qml2Cpp;
import org.qml2cpp.Request;
import org.qml2cpp.Result;
import org.qml2cpp.UsesDriver;
import org.qml2cpp.diagnostic.SourceFile;
import org.qml2cpp.io.Disk;

/**
 * Serves tools/measure-lint, so that its thousands of runs share one JVM. It answers each line,
 * "lint", "checked" or "members" and a directory, with some lines and then an empty one.
 */
public final class LintDriver {
  /** Works on the calling thread. */
  static final class InTurn implements Program.Mapper {
    @Override
    public <T, R> List<R> map(List<T> things, Function<T, R> function) {
      return things.stream().map(function).toList();
    }
  }

  private LintDriver() {}

  public static void main(String[] arguments) throws IOException {
    BufferedReader in = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    for (String line = in.readLine(); line != null; line = in.readLine()) {
      Path directory = Path.of(line.split(" ", 2)[1]);
      (line.startsWith("lint ")
              ? lint(directory)
              : line.startsWith("checked ") ? UsesDriver.checkedIn(directory) : members(directory))
          .forEach(System.out::println);
      System.out.println();
    }
  }

  private static Stream<String> lint(Path directory) {
    Result result = Qml2Cpp.lint(Request.builder(directory).build());
    return Stream.concat(
        Stream.of(result.summary()),
        result.messages().stream()
            .filter(Result.Message::isError)
            .map(
                error ->
                    directory.relativize(error.file())
                        + ":"
                        + error.line()
                        + ": "
                        + error.text()
                        + " ["
                        + error.code()
                        + "]"));
  }

  private static Stream<String> members(Path directory) throws IOException {
    try (Stream<Path> files = Files.walk(directory)) {
      List<SourceFile> headers =
          files
              .filter(file -> file.toString().endsWith(".h"))
              .map(file -> new SourceFile(file, Disk.textIfPresent(file)))
              .toList();
      return Program.read(headers, new InTurn()).classes.stream()
          .flatMap(
              type -> membersOf(type).map(member -> type.position.file().path() + "\t" + member));
    }
  }

  /** What moc would say of a class, a line for each member. */
  static Stream<String> membersOf(NativeClass type) {
    Stream<String> members =
        Stream.of(
                Stream.of("class " + type.base()),
                type.properties.stream()
                    .map(
                        field ->
                            "property "
                                + field.type()
                                + " "
                                + field.name()
                                + (field.isWritable() ? " WRITE" : "")
                                + (field.notifier().isEmpty()
                                    ? ""
                                    : " NOTIFY " + field.notifier())),
                type.methods.stream()
                    .filter(method -> method.sort() != NativeClass.Sort.PLAIN)
                    .flatMap(LintDriver::formsOf),
                type.registeredEnums().values().stream()
                    .flatMap(List::stream)
                    .distinct()
                    .map(key -> "key " + key))
            .flatMap(some -> some);
    return members
        .filter(member -> type.kind() != NativeClass.Kind.PLAIN)
        .map(member -> type.name + ": " + member.strip());
  }

  /** moc lists a method once for each number of arguments. */
  private static Stream<String> formsOf(NativeClass.Method method) {
    List<NativeClass.Parameter> parameters = method.parameters();
    return IntStream.rangeClosed(
            (int) parameters.stream().filter(parameter -> !parameter.hasDefault()).count(),
            parameters.size())
        .mapToObj(
            count ->
                (method.isPrivate() ? "private " : "")
                    + method.sort().name().toLowerCase(Locale.ROOT)
                    + " "
                    + method.result()
                    + " "
                    + method.name()
                    + parameters.stream()
                        .limit(count)
                        .map(NativeClass.Parameter::type)
                        .collect(Collectors.joining(",", "(", ")")));
  }
}
