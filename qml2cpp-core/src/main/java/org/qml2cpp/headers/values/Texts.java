package org.qml2cpp.headers.values;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import org.qml2cpp.headers.scopes.Family;
import org.qml2cpp.headers.scopes.Type;
import org.qml2cpp.headers.syntax.Expr;

/** Evaluates constant strings. */
public final class Texts {
  private static final int MAX_CHOICES = 500;
  private static final int MAX_LENGTH = 2_000;
  private static final Pattern MARKER = Pattern.compile("%\\d");
  private static final Set<String> CHANGING =
      LibraryCalls.words(
          "append prepend push_back insert replace remove chop truncate setPath setUrl");

  private final Typing typing;
  private final Tracer tracer;
  private final Budget budget;
  private final Map<Term, List<Text>> known = new HashMap<>();
  private final Set<Term> open = new HashSet<>();

  Texts(Typing typing, Tracer tracer, Budget budget) {
    this.typing = typing;
    this.tracer = tracer;
    this.budget = budget;
  }

  /** Each string that it may be; at least one. */
  public List<Text> of(Term term) {
    // Hundreds of registrations may name one variable.
    Term key =
        term.expr() instanceof Expr.Variable variable && !variable.local().uses.isEmpty()
            ? term.frame().at(variable.local().uses.get(0))
            : term;
    List<Text> found = known.getOrDefault(key, List.of());
    if (found.isEmpty() && open.add(key)) {
      found = budget.within(() -> compute(term), List::of);
      open.remove(key);
      if (open.isEmpty()) {
        known.put(key, found);
      }
    }
    return found.isEmpty() || found.size() > MAX_CHOICES ? unknown(term) : found;
  }

  /** The string, if it can only be one. */
  public Optional<Text> only(Term term) {
    List<Text> all = of(term);
    return Optional.of(all.get(0))
        .filter(
            first ->
                first.isConstant()
                    && all.stream().allMatch(other -> other.parts().equals(first.parts())));
  }

  private static List<Text> unknown(Term term) {
    return List.of(Text.unknown(term.position()));
  }

  private List<Text> compute(Term term) {
    Trace trace = tracer.trace(List.of(term));
    Set<Text> found = new LinkedHashSet<>();
    trace.leaves.forEach(leaf -> found.addAll(ofLeaf(leaf)));
    boolean isChanged =
        trace.uses.stream()
            .anyMatch(
                use ->
                    use.rightOf("+=").isPresent()
                        || (use.methodCall()
                                .filter(call -> CHANGING.contains(call.function()))
                                .isPresent()
                            && Family.of(typing.of(use)) == Family.TEXT)
                        || use.rightOf("[")
                            .flatMap(index -> use.parent())
                            .flatMap(element -> element.rightOf("="))
                            .filter(value -> Family.of(typing.of(use)) == Family.TEXT)
                            .isPresent());
    found.addAll(trace.unfollowed.isEmpty() ? List.of() : unknown(term));
    return isChanged ? unknown(term) : List.copyOf(found);
  }

  private List<Text> ofLeaf(Term leaf) {
    if (leaf.expr() instanceof Expr.Text text) {
      return List.of(Text.of(text.text(), leaf.position()));
    } else if (leaf.expr() instanceof Expr.Braces braces && braces.operands().size() == 1) {
      return of(leaf.with(braces.operands().get(0)));
    } else if (leaf.expr() instanceof Expr.Binary binary
        && (binary.operator().equals("+") || binary.operator().equals("%"))) {
      return combined(of(leaf.with(binary.left())), of(leaf.with(binary.right())), Text::plus);
    } else if (leaf.arguments().isEmpty() && typing.referents.constructed(leaf).isPresent()) {
      return List.of();
    }
    return leaf.receiver().map(receiver -> ofMethod(leaf, receiver)).orElseGet(() -> unknown(leaf));
  }

  private List<Text> ofMethod(Term call, Term receiver) {
    switch (call.function()) {
      case "arg" -> {
        List<Text> filled = of(receiver);
        for (Term argument : call.arguments()) {
          filled = combined(filled, of(argument), Texts::withArgument);
        }
        return filled;
      }
      case "toLower", "toUpper" -> {
        return of(receiver).stream()
            .map(
                text ->
                    new Text(
                        text.parts().stream()
                            .map(
                                part ->
                                    call.function().equals("toLower")
                                        ? part.toLowerCase(Locale.ROOT)
                                        : part.toUpperCase(Locale.ROOT))
                            .toList(),
                        text.position()))
            .toList();
      }
      case "className" -> {
        return metaObjectOf(receiver) instanceof Type.Own own
            ? List.of(Text.of(own.name(), call.position()))
            : unknown(call);
      }
      case "key", "valueToKey" -> {
        List<String> keys = keysOf(receiver);
        return keys.isEmpty()
            ? unknown(call)
            : keys.stream().map(key -> Text.of(key, call.position())).toList();
      }
      default -> {
        return unknown(call);
      }
    }
  }

  private static List<Text> combined(
      List<Text> firsts, List<Text> seconds, BiFunction<Text, Text, Text> function) {
    Text unknown = Text.unknown(firsts.get(0).position());
    if (firsts.size() * seconds.size() > MAX_CHOICES) {
      return List.of(unknown);
    }
    return firsts.stream()
        .flatMap(first -> seconds.stream().map(second -> function.apply(first, second)))
        .map(
            text ->
                text.parts().size() + text.parts().stream().mapToInt(String::length).sum()
                        > MAX_LENGTH
                    ? unknown
                    : text)
        .distinct()
        .toList();
  }

  /** Puts a text in place of the lowest marker, as {@code QString::arg} does. */
  private static Text withArgument(Text format, Text argument) {
    Optional<String> marker =
        format.parts().stream()
            .flatMap(part -> MARKER.matcher(part).results().map(found -> found.group()))
            .min(Comparator.naturalOrder());
    Text result = Text.of("", format.position());
    for (int i = 0; i < format.parts().size(); i++) {
      String[] pieces = format.parts().get(i).split(marker.orElse("%0"), 4);
      result = i == 0 ? result : result.plus(Text.unknown(format.position()));
      for (int k = 0; k < pieces.length; k++) {
        result =
            (k == 0 ? result : result.plus(argument)).plus(Text.of(pieces[k], format.position()));
      }
    }
    return result;
  }

  /** The class of {@code Player::staticMetaObject}, or of what has that value. */
  public Type metaObjectOf(Term term) {
    Trace trace = tracer.trace(List.of(term));
    Term leaf = trace.unfollowed.isEmpty() && trace.leaves.size() == 1 ? trace.leaves.get(0) : term;
    if (leaf.expr() instanceof Expr.Name name
        && name.name().last().name().equals("staticMetaObject")) {
      return name.name().parts().size() == 1
          ? leaf.frame().self()
          : typing.resolve(name.name().qualifier(), leaf.frame());
    }
    return leaf.function().equals("metaObject")
        ? leaf.receiver().map(typing::of).map(Family::pointee).orElse(leaf.frame().self())
        : Type.unknown();
  }

  /** The keys of a {@code QMetaEnum}; none if they are not known. */
  private List<String> keysOf(Term metaEnum) {
    Trace trace = tracer.trace(List.of(metaEnum));
    if (!trace.unfollowed.isEmpty()
        || trace.leaves.size() != 1
        || !(trace.leaves.get(0).expr() instanceof Expr.Call call)
        || !call.name().equals("fromType")
        || call.function().arguments().size() != 1) {
      return List.of();
    }
    return typing.resolve(call.function().arguments().get(0), trace.leaves.get(0).frame())
                instanceof Type.Enumeration enumeration
            && !enumeration.owner().hasUnknownKeys()
        ? enumeration.owner().enums.getOrDefault(enumeration.name(), List.of())
        : List.of();
  }
}
