package org.qml2cpp.analysis.solve;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.qml2cpp.analysis.script.Globals;
import org.qml2cpp.analysis.summary.Guard;
import org.qml2cpp.analysis.summary.Instruction;
import org.qml2cpp.analysis.summary.Moment;
import org.qml2cpp.analysis.summary.Routine;
import org.qml2cpp.analysis.summary.Usage;
import org.qml2cpp.diagnostic.Gap;
import org.qml2cpp.diagnostic.Position;
import org.qml2cpp.diagnostic.Reason;
import org.qml2cpp.symbols.Symbols;
import org.qml2cpp.symbols.TypeRef;
import org.qml2cpp.types.QmlFile;
import org.qml2cpp.types.QmlType;

/** Goes through a routine once, and wires the cell of each register to those that it comes from. */
final class Wiring {
  private final Symbols symbols;
  private final Cells cells;
  private final Members members;
  private final Names names;
  private final Calls calls;
  private final Escapes escapes;
  private final Urls urls;
  private final Sites sites;
  private final Set<String> keys = new HashSet<>();
  private final Set<String> madeKeys = new HashSet<>();

  Wiring(
      Symbols symbols,
      Cells cells,
      Members members,
      Names names,
      Calls calls,
      Escapes escapes,
      Urls urls,
      Sites sites) {
    this.symbols = symbols;
    this.cells = cells;
    this.members = members;
    this.names = names;
    this.calls = calls;
    this.escapes = escapes;
    this.urls = urls;
    this.sites = sites;
  }

  /** Every name that a script assigns to on some object, or uses as the key of a literal. */
  Set<String> keys() {
    return keys;
  }

  /** Those that it gives to an object literal, to a prototype, or to a global object. */
  Set<String> madeKeys() {
    return madeKeys;
  }

  /** Returns the cell of the routine's result. */
  Cell wire(Routine routine, Scope scope) {
    for (Instruction instruction : routine.code()) {
      if (instruction instanceof Instruction.Definition definition) {
        scope.frame().define(definition, valuesOf(definition, scope));
      } else {
        perform(instruction, scope);
      }
    }
    return scope.frame().cell(routine.result());
  }

  private Cell valuesOf(Instruction.Definition definition, Scope scope) {
    Frame frame = scope.frame();
    if (definition instanceof Instruction.ReadName read) {
      Site.Contextual resolved = names.resolve(read.name().name(), scope);
      sites.addRead(frame, read.result(), read.name(), resolved);
      return names.valuesOf(read.name().name(), resolved);
    } else if (definition instanceof Instruction.Read read) {
      return read(read, scope);
    } else if (definition instanceof Instruction.Literal literal) {
      return literal(literal);
    } else if (definition instanceof Instruction.Other other) {
      return cells.unknown(
          new Gap(
              Reason.GUARDED,
              "a comparison with a singleton",
              frame.source.at(other.offset()),
              "give the value a type"));
    } else if (definition instanceof Instruction.Self) {
      return scope.object() == null ? cells.unknown : members.objectOf(scope.object());
    } else if (definition instanceof Instruction.Call call) {
      return calls.call(call, scope);
    } else if (definition instanceof Instruction.Operator operator) {
      return operator(operator, frame);
    } else if (definition instanceof Instruction.Declare variable) {
      TypeRef type = typeNamed(variable.type(), frame);
      return Cells.saysAll(type)
          ? cells.valuesOf(type)
          : cells.expecting(type instanceof TypeRef.Opaque opaque ? opaque.gap() : Gap.NOT_CPP);
    } else if (definition instanceof Instruction.Either either) {
      return cells.union(either.values().stream().map(frame::cell).toList());
    } else if (definition instanceof Instruction.Function function) {
      List<Cell> parameters = function.parameters().stream().map(frame::cell).toList();
      return cells.of(
          new Closure(
              parameters,
              frame.cell(function.returned()),
              function.parameters().stream().map(each -> sites.operand(frame, each)).toList()));
    } else if (definition instanceof Instruction.Make made) {
      return cells.of(cells.composite(made.isArray()));
    } else if (definition instanceof Instruction.ReadAny read) {
      return members.readAny(frame.cell(read.receiver()), frame.at(read.offset()));
    } else if (definition instanceof Instruction.Url url) {
      return cells.of(urls.valueOf(url.parts(), scope));
    } else if (definition instanceof Instruction.Cast cast) {
      TypeRef type = typeNamed(cast.type(), frame);
      boolean isUnknown = type instanceof TypeRef.Opaque opaque && opaque.gap().isCounted();
      return Cells.saysAll(type) || isUnknown ? cells.valuesOf(type) : frame.cell(cast.value());
    }
    return cells.unknown;
  }

  private TypeRef typeNamed(String name, Frame frame) {
    return name.isEmpty() ? TypeRef.ANY : symbols.typeOf(frame.importers.get(0).scope.type(name));
  }

  private Cell literal(Instruction.Literal literal) {
    return switch (literal.kind()) {
      case STRING ->
          literal.text().isEmpty()
              ? cells.of(new Value.Url(List.of()))
              : cells.valuesOf(TypeRef.STRING);
      case INTEGER, REAL, BOOLEAN -> cells.valuesOf(TypeRef.INT);
      case OTHER -> cells.nothing;
    };
  }

  /** In {@code folder + name}, the name may be that of a file. */
  private Cell operator(Instruction.Operator operator, Frame frame) {
    Cell text = cells.valuesOf(TypeRef.STRING);
    return switch (operator.kind()) {
      case SUM ->
          cells.derive(
              frame.cell(operator.operands().get(operator.operands().size() - 1)),
              last ->
                  last instanceof Value.Url url && !url.files().isEmpty() ? cells.of(url) : text);
      case TEXT -> text;
      default -> cells.valuesOf(TypeRef.INT);
    };
  }

  private Cell read(Instruction.Read read, Scope scope) {
    Frame frame = scope.frame();
    Cell receivers = frame.cell(read.receiver());
    String name = read.member().name();
    if (name.isEmpty()) {
      return cells.unknown;
    } else if (receivers.isConstant()
        && !receivers.values().isEmpty()
        && receivers.values().get(0) instanceof Value.Qualifier qualifier) {
      return qualified(qualifier, name, frame.at(read.member().offset()));
    } else if (name.equals("view")
        && frame.nameOf(read.receiver()).matches("(List|Grid|Path|Table)View")) {
      return names.viewAround(scope);
    }
    sites.addRead(frame, read.result(), read.member(), sites.receivers(frame, read.receiver()));
    return members.read(receivers, name);
  }

  /** What a name after a qualifier gives, as in {@code Kit.App}. */
  Cell qualified(Value.Qualifier qualifier, String name, Position position) {
    String whole = qualifier.name() + "." + name;
    Cell imported = names.imported(whole, qualifier.file());
    Optional<Gap> gap =
        imported == null
            ? new QmlType.Missing(qualifier.file(), whole).unknownImports()
            : Optional.empty();
    if (imported == null && gap.isEmpty()) {
      addUnknownType(whole, qualifier.file(), position);
    }
    return imported != null
        ? imported
        : cells.unknown(gap.orElseGet(() -> Gap.unknownName(whole, position)));
  }

  void addUnknownType(String name, QmlFile file, Position position) {
    sites.add(
        new Site(
            position,
            name,
            ResolvedUse.Action.READ,
            new Site.Imports(file),
            Usage.RECEIVER,
            Moment.NONE,
            Guard.NONE,
            Optional::empty));
  }

  private void perform(Instruction instruction, Scope scope) {
    Frame frame = scope.frame();
    if (instruction instanceof Instruction.Assign assign) {
      frame.cell(assign.variable()).include(frame.cell(assign.value()));
    } else if (instruction instanceof Instruction.WriteName write) {
      if (write.name().name().equals("objectName")) {
        keys.add("objectName");
      }
      Site.Contextual resolved = names.resolve(write.name().name(), scope);
      sites.addWrite(frame, write.value(), write.name(), resolved);
      members.write(
          names.holdersOf(resolved),
          keyOf(write.name(), write.value(), frame),
          frame.cell(write.value()));
    } else if (instruction instanceof Instruction.Write write && !write.member().name().isEmpty()) {
      keys.add(write.member().name());
      boolean isLiteral = frame.definition(write.receiver()) instanceof Instruction.Make;
      String receiver = frame.nameOf(write.receiver());
      if (isLiteral || receiver.equals("prototype") || Globals.isBuiltIn(receiver)) {
        madeKeys.add(write.member().name());
      }
      if (!isLiteral) {
        sites.addWrite(
            frame, write.value(), write.member(), sites.receivers(frame, write.receiver()));
      }
      members.write(
          frame.cell(write.receiver()),
          keyOf(write.member(), write.value(), frame),
          frame.cell(write.value()));
    } else if (instruction instanceof Instruction.WriteAny write) {
      members.writeAny(
          frame.cell(write.receiver()), frame.cell(write.value()), frame.at(write.offset()));
    } else if (instruction instanceof Instruction.Compare compare) {
      sites.addComparison(frame, compare);
    } else if (instruction instanceof Instruction.Escape escape) {
      escapes.lose(frame.cell(escape.value()), frame.at(escape.offset()), escape.problem());
    }
  }

  private Composite.Key keyOf(Instruction.Mention name, int value, Frame frame) {
    return new Composite.Key(
        name.name(), frame.at(name.offset()), () -> sites.operand(frame, value));
  }
}
