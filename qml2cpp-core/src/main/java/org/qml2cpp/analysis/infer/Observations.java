package org.qml2cpp.analysis.infer;

import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.qml2cpp.analysis.declared.DataTypes;
import org.qml2cpp.analysis.link.Operand;
import org.qml2cpp.analysis.link.Trace;
import org.qml2cpp.analysis.link.Trace.Treatment;
import org.qml2cpp.analysis.link.Value;
import org.qml2cpp.analysis.script.Globals;
import org.qml2cpp.model.DataType;
import org.qml2cpp.types.BasicType;

/**
 * All that the linker saw done to one value. Here {@code error} is tested and shown, so it is a
 * string, though {@code visible} alone would make it a bool:
 *
 * <pre>
 * Text { visible: c_login.error
 *     text: c_login.error }
 * </pre>
 */
final class Observations {
  private static final Set<DataType> NUMBERS = Set.of(DataTypes.INT, DataTypes.REAL);
  private static final Set<DataType> SCALARS =
      Set.of(DataTypes.INT, DataTypes.REAL, DataTypes.BOOL, DataTypes.STRING);

  private final Map<Treatment, Set<DataType>> clues = new EnumMap<>(Treatment.class);
  private final Set<DataType> assigned = new HashSet<>();
  private final Set<String> members = new HashSet<>();
  private boolean isModel;

  /** Those of each value that starts from one name. */
  static Map<Value.Tracked, Observations> of(Trace.Facts facts) {
    Map<Value.Tracked, Observations> all = new HashMap<>();
    Function<Value.Tracked, Observations> about =
        value -> all.computeIfAbsent(value, key -> new Observations());
    facts.clues.forEach(
        clue -> about.apply(clue.value()).add(clue.treatment(), Set.of(clue.type())));
    facts.shown.forEach(shown -> about.apply(shown.model()).isModel = true);
    for (Trace.Touch touch : facts.touches) {
      if (touch.action() != Trace.Action.NAME) {
        about.apply(touch.subject()).members.add(touch.member());
      }
      if (touch.action() == Trace.Action.WRITE || touch.action() == Trace.Action.BARE) {
        touch
            .operands()
            .forEach(
                about.apply(new Value.Derived(touch.subject(), touch.member(), false))::assign);
      }
    }
    return all;
  }

  private void add(Treatment treatment, Set<DataType> types) {
    clues.computeIfAbsent(treatment, key -> new HashSet<>()).addAll(types);
  }

  void assign(Operand value) {
    if (!value.type().equals(DataType.VAR)) {
      assigned.add(value.type());
    }
  }

  void addAll(Observations other) {
    other.clues.forEach(this::add);
    assigned.addAll(other.assigned);
    members.addAll(other.members);
    isModel |= other.isModel;
  }

  boolean isEmpty() {
    return clues.isEmpty() && members.isEmpty() && !isModel;
  }

  boolean has(Treatment treatment) {
    return clues.containsKey(treatment);
  }

  private Set<DataType> typesOf(Treatment treatment) {
    return clues.getOrDefault(treatment, Set.of());
  }

  /** The type for a member that only the linker found. One that is tested can stay undefined. */
  DataType suggestion() {
    return has(Treatment.TESTED)
        ? DataType.VAR
        : correct(
            Stream.of(
                    assigned,
                    typesOf(Treatment.BOUND),
                    typesOf(Treatment.GATES),
                    isSurelyBool() ? Set.of(DataTypes.BOOL) : Set.<DataType>of())
                .flatMap(Set::stream)
                .reduce(DataTypes::merge)
                .orElse(has(Treatment.SHOWN) ? DataTypes.STRING : DataType.VAR));
  }

  /** The type itself, unless something that is done to the value contradicts it. */
  DataType correct(DataType type) {
    if (!SCALARS.contains(type)) {
      return type;
    }
    DataType wanted = type.equals(DataTypes.BOOL) ? behindTruth() : type;
    boolean isText = wanted.equals(DataTypes.STRING);
    Predicate<String> isOwn =
        isText
            ? Globals::isOfStrings
            : NUMBERS.contains(wanted) ? Globals::isOfNumbers : Globals::isOfAnyValue;
    if (isModel || !members.stream().allMatch(isOwn) || (isText && isUsedAsNumber())) {
      return DataType.VAR;
    }
    for (DataType other : assigned) {
      boolean readsAsText =
          isText
              && other instanceof DataType.Basic basic
              && (basic.type() == BasicType.URL || basic.type() == BasicType.COLOR);
      wanted = readsAsText ? wanted : DataTypes.merge(wanted, other);
    }
    for (DataType other : typesOf(Treatment.COMPARED)) {
      wanted = SCALARS.contains(other) ? DataTypes.merge(wanted, other) : wanted;
    }
    return wanted;
  }

  /** What a value is that is bound to a bool, which takes anything. */
  private DataType behindTruth() {
    if (isSurelyBool()) {
      return DataTypes.BOOL;
    }
    if (isUsedAsNumber() || !Set.of(DataTypes.BOOL).containsAll(typesOf(Treatment.BOUND))) {
      return DataType.VAR;
    }
    if (has(Treatment.SHOWN)) {
      return DataTypes.STRING;
    }
    // A text such as "on: " + x may well be meant to show a bool.
    return has(Treatment.SHOWN_IN_TEXT) && !has(Treatment.BOUND) ? DataType.VAR : DataTypes.BOOL;
  }

  private boolean isSurelyBool() {
    return assigned.contains(DataTypes.BOOL)
        || typesOf(Treatment.COMPARED).contains(DataTypes.BOOL);
  }

  private boolean isUsedAsNumber() {
    return has(Treatment.COMPUTED_WITH) || !Collections.disjoint(typesOf(Treatment.BOUND), NUMBERS);
  }
}
