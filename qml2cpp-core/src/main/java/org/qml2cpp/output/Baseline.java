package org.qml2cpp.output;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.diagnostic.Diagnostic;
import org.qml2cpp.diagnostic.Severity;
import org.qml2cpp.io.PortablePaths;

/**
 * The findings that a project accepts. Each is its file, its code, its message and the text of its
 * line. It stays accepted where that line moves and where the message is worded anew, and a second
 * one like it is new.
 */
public record Baseline(Path root, Function<Path, String> texts) {
  private static final String HEADER = "# Findings that qml2cpp lint accepts. format 1";

  /** The first name in quotes, without the class before it. */
  private static final Pattern SUBJECT = Pattern.compile("'(?:[^']*\\.)?([^'.]+)'");

  /** A missing name has one of these codes, depending on what is known of its surroundings. */
  private static final Set<String> MISSING =
      Set.of("unknown-member", "unknown-role", "unknown-name", "not-invokable", "not-injected");

  private record Entry(String file, String code, String message, String line) {
    /** The name on its line that it is about; empty if its message has none. */
    String subject() {
      Matcher name = SUBJECT.matcher(message);
      return name.find()
              && line.toLowerCase(Locale.ROOT).contains(name.group(1).toLowerCase(Locale.ROOT))
          ? name.group(1)
          : "";
    }
  }

  /** From the strictest to the loosest. A finding takes an entry by the first that fits. */
  private static final List<BiPredicate<Entry, Entry>> MATCHES =
      List.of(
          Entry::equals,
          (accepted, found) ->
              accepted.code().equals(found.code()) && accepted.subject().equals(found.subject()),
          (accepted, found) ->
              MISSING.contains(accepted.code())
                  && MISSING.contains(found.code())
                  && accepted.subject().equals(found.subject()),
          (accepted, found) ->
              accepted.code().equals(found.code())
                  && (accepted.subject().isEmpty() || found.subject().isEmpty()));

  public static boolean isOne(String text) {
    return text.isBlank() || text.lines().findFirst().orElseThrow().equals(HEADER);
  }

  public String textOf(List<Diagnostic> findings) {
    Map<Path, List<String>> lines = new HashMap<>();
    Stream<String> entries =
        findings.stream()
            .filter(Baseline::canBeAccepted)
            .map(finding -> entryOf(finding, lines))
            .map(
                entry ->
                    String.join("\t", entry.file(), entry.code(), entry.message(), entry.line()));
    return Stream.concat(Stream.of(HEADER), entries.sorted())
        .collect(Collectors.joining("\n", "", "\n"));
  }

  /** The findings that a baseline's text does not list. */
  public List<Diagnostic> without(String accepted, List<Diagnostic> findings) {
    Map<List<String>, List<Entry>> byLine = new HashMap<>();
    accepted
        .lines()
        .map(line -> line.split("\t", -1))
        .filter(fields -> fields.length == 4)
        .forEach(
            fields ->
                byLine
                    .computeIfAbsent(List.of(fields[0], fields[3]), key -> new ArrayList<>())
                    .add(new Entry(fields[0], fields[1], fields[2], fields[3])));
    Map<Path, List<String>> lines = new HashMap<>();
    List<Diagnostic> fresh = new ArrayList<>(findings);
    for (BiPredicate<Entry, Entry> matches :
        byLine.isEmpty() ? List.<BiPredicate<Entry, Entry>>of() : MATCHES) {
      fresh.removeIf(
          finding -> canBeAccepted(finding) && take(byLine, entryOf(finding, lines), matches));
    }
    return fresh;
  }

  private static boolean take(
      Map<List<String>, List<Entry>> byLine, Entry found, BiPredicate<Entry, Entry> matches) {
    List<Entry> left = byLine.getOrDefault(List.of(found.file(), found.line()), List.of());
    return left.stream()
        .filter(accepted -> matches.test(accepted, found))
        .findFirst()
        .map(left::remove)
        .orElse(false);
  }

  private static boolean canBeAccepted(Diagnostic finding) {
    return finding.severity() != Severity.NOTE && finding.code() != Code.BAD_CONFIGURATION;
  }

  /** A hint is left out, since it changes with the other names in the project. */
  private Entry entryOf(Diagnostic finding, Map<Path, List<String>> lines) {
    List<String> all =
        lines.computeIfAbsent(finding.file(), file -> texts.apply(file).lines().toList());
    return new Entry(
        plain(PortablePaths.relative(root, finding.file())),
        finding.code().tag(),
        plain(finding.message().replaceFirst("; did you mean .*", "")),
        plain(finding.line() <= all.size() ? all.get(finding.line() - 1) : ""));
  }

  private static String plain(String field) {
    return field.replaceAll("[\\s\\p{Cc}\\p{Cs}]+", " ").strip();
  }
}
