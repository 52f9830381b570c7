package org.qml2cpp.analysis.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.qml2cpp.analysis.summary.Instruction;
import org.qml2cpp.symbols.Lookup;
import org.qml2cpp.symbols.MemberSymbol;
import org.qml2cpp.symbols.Operand;
import org.qml2cpp.symbols.Symbols;
import org.qml2cpp.symbols.TypeRef;
import org.qml2cpp.symbols.TypeSymbol;
import org.qml2cpp.syntax.Script;

/**
 * The types of one file's registers, as far as literals and declarations make them certain. What
 * only flows into a {@code var} has no type here, since a script may test it before it uses it.
 */
final class Operands {
  private static final Set<String> TRANSLATIONS = Set.of("qsTr", "qsTrId", "qsTranslate", "String");

  private final Frame frame;
  private final Symbols symbols;
  private final IntFunction<List<Candidate>> candidates;

  /** Takes the way to the candidates of the name that a register is read from. */
  Operands(Frame frame, Symbols symbols, IntFunction<List<Candidate>> candidates) {
    this.frame = frame;
    this.symbols = symbols;
    this.candidates = candidates;
  }

  Operand of(int register) {
    Instruction.Definition definition = frame.definition(register);
    if (definition instanceof Instruction.Literal literal) {
      return Operand.literal(typeOf(literal.kind()), literal.text());
    } else if (definition instanceof Instruction.Url) {
      return Operand.of(TypeRef.STRING);
    } else if (definition instanceof Instruction.Make made) {
      return Operand.of(made.isArray() ? new TypeRef.ListOf(TypeRef.ANY) : TypeRef.MAP);
    } else if (definition instanceof Instruction.Declare variable) {
      return Operand.named(variable.name(), declared(variable.type()));
    } else if (definition instanceof Instruction.Operator operator) {
      return ofOperator(operator);
    } else if (definition instanceof Instruction.Either either) {
      return ofEither(either.values().stream().map(this::of).toList());
    } else if (definition instanceof Instruction.Call call) {
      return ofCall(call);
    }
    return definition instanceof Instruction.Read || definition instanceof Instruction.ReadName
        ? ofName(register)
        : Operand.ANY;
  }

  private static TypeRef typeOf(Script.Literal.Kind kind) {
    return switch (kind) {
      case STRING -> TypeRef.STRING;
      case INTEGER -> TypeRef.INT;
      case REAL -> TypeRef.REAL;
      case BOOLEAN -> TypeRef.BOOL;
      case OTHER -> TypeRef.ANY;
    };
  }

  TypeRef declared(String type) {
    return type.isEmpty() ? TypeRef.ANY : symbols.typeOf(frame.importers.get(0).scope.type(type));
  }

  private Operand ofOperator(Instruction.Operator operator) {
    return switch (operator.kind()) {
      case NUMBER -> Operand.of(TypeRef.REAL);
      case TRUTH -> Operand.of(TypeRef.BOOL);
      case TEXT -> Operand.of(TypeRef.STRING);
      case BITS ->
          new Operand(
              TypeRef.INT,
              Optional.empty(),
              "",
              keysOf(operator.operands().stream().map(this::of).toList()),
              Optional.empty());
      case SUM -> {
        List<TypeRef> types = operator.operands().stream().map(each -> of(each).type()).toList();
        boolean isNumber = Set.of(TypeRef.INT, TypeRef.REAL).containsAll(types);
        yield Operand.of(
            types.contains(TypeRef.STRING)
                ? TypeRef.STRING
                : !isNumber
                    ? TypeRef.ANY
                    : types.contains(TypeRef.REAL) ? TypeRef.REAL : TypeRef.INT);
      }
    };
  }

  private static Operand ofEither(List<Operand> values) {
    List<TypeRef> types = values.stream().map(Operand::type).distinct().toList();
    TypeRef type =
        types.size() == 1
            ? types.get(0)
            : Set.of(TypeRef.INT, TypeRef.REAL).containsAll(types) ? TypeRef.REAL : TypeRef.ANY;
    return new Operand(type, Optional.empty(), "", keysOf(values), Optional.empty());
  }

  private static List<MemberSymbol.Constant> keysOf(List<Operand> values) {
    return values.stream().flatMap(value -> value.keys().stream()).toList();
  }

  private Operand ofCall(Instruction.Call call) {
    if (frame.definition(call.callee()) instanceof Instruction.ReadName function
        && TRANSLATIONS.contains(function.name().name())) {
      return Operand.of(TypeRef.STRING);
    }
    return ofMembers(
        "",
        membersOf(call.callee()),
        member ->
            member instanceof MemberSymbol.Method method
                    && method.isExact()
                    && !method.result().equals(TypeRef.VOID)
                ? method.result()
                : TypeRef.ANY);
  }

  private Operand ofName(int register) {
    String name = frame.nameOf(register);
    List<MemberSymbol> members = membersOf(register);
    if (members.isEmpty()) {
      List<Value> values = frame.cell(register).values();
      boolean isOne =
          frame.definition(register) instanceof Instruction.ReadName && values.size() == 1;
      if (isOne
          && values.get(0) instanceof Value.Of object
          && object.object().kind == TypeSymbol.Kind.OBJECT) {
        return Operand.named(name, new TypeRef.Named(object.object()));
      }
      return Operand.named(
          name,
          name.equals("index") && isOne && values.get(0) instanceof Value.Plain
              ? TypeRef.INT
              : TypeRef.ANY);
    }
    return ofMembers(
        name,
        members,
        member ->
            member instanceof MemberSymbol.Property property
                ? property.type()
                : member instanceof MemberSymbol.Constant key
                    ? key.type()
                    : new TypeRef.Callable());
  }

  private static Operand ofMembers(
      String name, List<MemberSymbol> members, Function<MemberSymbol, TypeRef> typeOf) {
    List<TypeRef> types = members.stream().map(typeOf).distinct().toList();
    if (types.size() != 1) {
      return Operand.named(name, TypeRef.ANY);
    }
    MemberSymbol first = members.get(0);
    boolean isKey =
        first instanceof MemberSymbol.Constant && types.get(0) instanceof TypeRef.Enumerated;
    return new Operand(
        types.get(0),
        Optional.empty(),
        name.isEmpty() ? first.name() : name,
        isKey ? List.of((MemberSymbol.Constant) first) : List.of(),
        Optional.of(first.owner()).filter(TypeSymbol::isOfCpp));
  }

  /** None unless every candidate has the member. */
  private List<MemberSymbol> membersOf(int register) {
    List<MemberSymbol> members = new ArrayList<>();
    for (Candidate candidate : candidates.apply(register)) {
      if (!(candidate.lookup() instanceof Lookup.Found found) || found.members().isEmpty()) {
        return List.of();
      }
      members.addAll(found.members());
    }
    return members;
  }
}
