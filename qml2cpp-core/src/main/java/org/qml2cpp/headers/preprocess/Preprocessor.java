package org.qml2cpp.headers.preprocess;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.qml2cpp.diagnostic.SourceFile;
import org.qml2cpp.headers.Mapper;
import org.qml2cpp.headers.Node;
import org.qml2cpp.headers.Tokens;
import org.qml2cpp.project.Target;

/**
 * Gives each file's tokens with its macros expanded. A header is read once, by itself. Only a list
 * that is included for the macros in it, or inside brackets, is read where it is included.
 */
public final class Preprocessor {
  private static final int MAX_NESTED_INCLUDES = 16;

  /** The macros that a file has defined so far; nothing for one that it has undefined. */
  private record Unit(
      Map<String, Optional<Macro>> own,
      Expansion expansion,
      List<SourceFile> open,
      List<Node> result) {}

  private final Includes includes;
  private final Macros macros;
  private final Map<SourceFile, Directives> lexed = new ConcurrentHashMap<>();
  private final Set<SourceFile> guarded = new HashSet<>();
  private final AtomicLong steps = new AtomicLong();

  public Preprocessor(
      Includes includes, List<SourceFile> headers, List<Target> targets, Mapper mapper) {
    this.includes = includes;
    List<Directives> all = mapper.map(headers, Directives::of);
    for (Directives header : all) {
      lexed.put(header.source, header);
      if (header.isGuarded) {
        guarded.add(header.source);
      }
    }
    macros = new Macros(includes, all, targets);
  }

  /** A word, and the headers' macros that expand to something with it. */
  public Set<String> leadingTo(String word) {
    return macros.leadingTo(word);
  }

  public long steps() {
    return steps.get();
  }

  /** Any thread may call this. */
  public List<Node> treeOf(SourceFile file) {
    Directives directives = lexed.remove(file);
    Map<String, Optional<Macro>> own = new HashMap<>();
    Map<String, Optional<Macro>> shared = new HashMap<>();
    Expansion expansion =
        new Expansion(
            name -> {
              Optional<Macro> macro = own.get(name);
              if (macro == null && macros.has(name)) {
                macro = shared.computeIfAbsent(name, key -> macros.seenBy(file, name));
              }
              return macro == null ? null : macro.orElse(null);
            });
    Unit unit = new Unit(own, expansion, new ArrayList<>(), new ArrayList<>());
    read(directives != null ? directives : Directives.of(file), unit);
    steps.addAndGet(expansion.steps());
    return Tokens.grouped(unit.result());
  }

  private void read(Directives file, Unit unit) {
    unit.open().add(file.source);
    int start = 0;
    for (Directives.Directive directive : file.directives) {
      unit.expansion().expand(file.tokens.subList(start, directive.index()), unit.result());
      start = directive.index();
      if (directive instanceof Directives.Define define) {
        Macro earlier =
            unit.own().getOrDefault(define.name(), Optional.empty()).orElse(define.macro());
        unit.own()
            .put(define.name(), Optional.of(Macro.either(define.name(), define.macro(), earlier)));
      } else if (directive instanceof Directives.Undefine undefine) {
        unit.own().put(undefine.name(), Optional.empty());
      } else {
        include((Directives.Include) directive, file.source, unit);
      }
    }
    unit.expansion().expand(Node.from(file.tokens, start), unit.result());
    unit.open().remove(unit.open().size() - 1);
  }

  private void include(Directives.Include include, SourceFile from, Unit unit) {
    List<SourceFile> found =
        include.isInBrackets() || !unit.own().isEmpty()
            ? includes.resolve(include.path(), from)
            : List.of();
    boolean isWanted =
        found.size() == 1 && (include.isInBrackets() || usesOwnMacros(found.get(0), unit));
    if (isWanted
        && !unit.open().contains(found.get(0))
        && unit.open().size() < MAX_NESTED_INCLUDES
        && unit.expansion().spend(1 + found.get(0).text().length() / 8)) {
      List<Node> result = unit.result();
      int start = result.size();
      read(Directives.of(found.get(0)), unit);
      result.subList(start, result.size()).replaceAll(token -> token.movedTo(include.offset()));
    } else if (include.isInBrackets()) {
      unit.result()
          .add(new Node(Node.Kind.MISSING_INCLUDE, include.path(), include.offset(), List.of()));
    }
  }

  private boolean usesOwnMacros(SourceFile file, Unit unit) {
    return !guarded.contains(file)
        && unit.own().entrySet().stream()
            .anyMatch(
                macro ->
                    macro.getValue().filter(each -> each.parameters() != null).isPresent()
                        && unit.expansion().spend(1 + file.text().length() / 1000)
                        && file.text().contains(macro.getKey()));
  }
}
