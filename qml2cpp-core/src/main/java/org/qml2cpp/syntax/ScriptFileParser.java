package org.qml2cpp.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.qml2cpp.diagnostic.SourceFile;

/**
 * Parses a JavaScript file. Its imports and exports start their lines, so they are read and blanked
 * first, and the grammar needs no rule for them. It needs the stack that {@link DocumentParser}
 * does.
 */
public final class ScriptFileParser {
  private static final String URL = "[\"']([^\"'\\n]*+)[\"']";
  private static final Pattern DIRECTIVE =
      line(
          "\\.(pragma|import)\\b[ \\t]*+(?:"
              + URL
              + "\\s++as\\s++(\\w++)|([\\w.]++)[ \\t\\d.]++as\\s++(\\w++))?.*+");
  private static final Pattern IMPORT =
      line("import\\b(?:([^\"';(]{0,2000})\\bfrom)?\\s*+" + URL + ";?");
  private static final Pattern EXPORT_LIST =
      line("export\\s*+(\\{[^{}]*+\\}|\\*)(?:\\s*+from\\s*+" + URL + ")?;?");
  private static final Pattern EXPORT = line("export\\s++(default\\b)?");
  private static final Pattern NAMED =
      Pattern.compile("([\\w$*]++)(?:\\s++as\\s++([\\w$]++))?|[{}]");

  /** The variable whose declaration takes the place of "export default", and is as long. */
  private static final String DEFAULT = "$default";

  private final StringBuilder text;
  private final List<ScriptFile.Import> imports = new ArrayList<>();
  private final Map<String, String> exports = new HashMap<>();
  private final Map<String, String> modules = new HashMap<>();
  private boolean shared;

  private ScriptFileParser(SourceFile source) {
    text = new StringBuilder(source.text());
    shared = source.path().toString().endsWith(".mjs");
  }

  /** The file's tree, or nothing if it is not JavaScript that the grammar knows. */
  public static Optional<ScriptFile> parse(SourceFile source) {
    ScriptFileParser parser = new ScriptFileParser(source);
    parser.take(DIRECTIVE, parser::directive);
    parser.take(IMPORT, found -> parser.names(found, found.group(1), found.group(2)));
    parser.take(EXPORT_LIST, found -> parser.names(found, found.group(1), found.group(2)));
    parser.take(EXPORT, parser::export);
    try {
      Script.Block body =
          new Script.Block(
              new ScriptBuilder().parts(DocumentParser.parserOf(parser.text.toString()).program()));
      return Optional.of(
          new ScriptFile(
              source,
              parser.shared,
              List.copyOf(parser.imports),
              Map.copyOf(parser.modules),
              Map.copyOf(parser.exports),
              body));
    } catch (SyntaxFailure failure) {
      return Optional.empty();
    }
  }

  private static Pattern line(String regex) {
    return Pattern.compile("^[ \\t]*+" + regex, Pattern.MULTILINE);
  }

  private void take(Pattern pattern, Consumer<MatchResult> action) {
    for (MatchResult found : pattern.matcher(text.toString()).results().toList()) {
      text.replace(found.start(), found.end(), found.group().replaceAll("[^\n]", " "));
      action.accept(found);
    }
  }

  private void directive(MatchResult found) {
    shared |= found.group(1).equals("pragma") && found.group().contains("library");
    if (found.group(2) != null) {
      imports.add(new ScriptFile.Import(found.start(2), found.group(2), null, found.group(3)));
    } else if (found.group(4) != null) {
      modules.put(found.group(5), found.group(4));
    }
  }

  /** Reads a list such as "a, { b as c }" or "* as d". Without a URL it exports local names. */
  private void names(MatchResult statement, @Nullable String list, @Nullable String url) {
    boolean braced = false;
    for (MatchResult entry : NAMED.matcher(list == null ? "" : list).results().toList()) {
      String member = entry.group(1);
      String name = entry.group(2) == null ? member : entry.group(2);
      if (member == null) {
        braced = entry.group().equals("{");
      } else if (url == null) {
        exports.put(name, member);
      } else {
        imports.add(
            new ScriptFile.Import(
                statement.start(2),
                url,
                member.equals("*") ? null : braced ? member : "default",
                name));
      }
    }
  }

  private void export(MatchResult found) {
    if (found.group(1) != null) {
      String declaration = "var " + DEFAULT + " =";
      text.replace(found.end() - declaration.length(), found.end(), declaration);
      exports.put("default", DEFAULT);
    }
  }
}
