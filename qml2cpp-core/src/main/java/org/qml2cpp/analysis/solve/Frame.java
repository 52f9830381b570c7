package org.qml2cpp.analysis.solve;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.qml2cpp.analysis.summary.FileSummary;
import org.qml2cpp.analysis.summary.Instruction;
import org.qml2cpp.analysis.summary.Routine;
import org.qml2cpp.diagnostic.Position;
import org.qml2cpp.diagnostic.SourceFile;
import org.qml2cpp.types.DeclaredType;
import org.qml2cpp.types.QmlFile;

/** One file in the solver: its summary, and what each register has come to stand for. */
final class Frame {
  final SourceFile source;
  final FileSummary summary;

  /** The files whose imports give type names their meaning: itself, or a script's importers. */
  final List<QmlFile> importers = new ArrayList<>();

  private final Map<DeclaredType, List<Routine>> bindings = new HashMap<>();
  private final @Nullable Cell[] cells;
  private final Instruction.@Nullable Definition[] definitions;
  private final Instruction.@Nullable Call[] calls;

  Frame(SourceFile source, FileSummary summary) {
    this.source = source;
    this.summary = summary;
    cells = new Cell[summary.registers()];
    definitions = new Instruction.Definition[summary.registers()];
    calls = new Instruction.Call[summary.registers()];
  }

  void define(Instruction.Definition definition, Cell values) {
    cells[definition.result()] = values;
    definitions[definition.result()] = definition;
    if (definition instanceof Instruction.Call call) {
      calls[call.callee()] = call;
    }
  }

  void bind(DeclaredType object, Routine binding) {
    bindings.computeIfAbsent(object, key -> new ArrayList<>(4)).add(binding);
  }

  /** The register of the value that a script gives to a property of an object. */
  Optional<Integer> boundValue(DeclaredType object, String property) {
    return bindings.getOrDefault(object, List.of()).stream()
        .filter(binding -> binding.member().equals(property))
        .map(Routine::result)
        .findFirst();
  }

  Cell cell(int register) {
    return requireNonNull(cells[register]);
  }

  Instruction.Definition definition(int register) {
    return requireNonNull(definitions[register]);
  }

  /** The call of a register's value, if the script calls it on the spot. */
  Instruction.@Nullable Call callOf(int register) {
    return calls[register];
  }

  /** The name that a register is read from, or an empty string. */
  String nameOf(int register) {
    Instruction.Definition definition = definition(register);
    if (definition instanceof Instruction.Read read) {
      return read.member().name();
    }
    return definition instanceof Instruction.ReadName read
        ? read.name().name()
        : definition instanceof Instruction.Declare variable ? variable.name() : "";
  }

  Position at(int offset) {
    return source.at(offset);
  }
}
