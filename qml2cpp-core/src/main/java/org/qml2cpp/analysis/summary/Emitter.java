package org.qml2cpp.analysis.summary;

import java.util.ArrayList;
import java.util.List;

/** Numbers the registers of a file, and collects the instructions of one routine at a time. */
final class Emitter {
  private final List<Instruction> instructions = new ArrayList<>();
  private int registers;

  int registers() {
    return registers;
  }

  /** The register for the next definition. */
  int next() {
    return registers++;
  }

  /** Adds a definition, and returns its register. */
  int define(Instruction.Definition definition) {
    instructions.add(definition);
    return definition.result();
  }

  void add(Instruction instruction) {
    instructions.add(instruction);
  }

  int opaque() {
    return define(new Instruction.Opaque(next()));
  }

  int operator(Instruction.Operator.Kind kind, List<Integer> operands) {
    return define(new Instruction.Operator(next(), kind, List.copyOf(operands)));
  }

  int either(List<Integer> values) {
    return values.size() == 1
        ? values.get(0)
        : define(new Instruction.Either(next(), List.copyOf(values)));
  }

  /** The instructions since the last call. */
  List<Instruction> take() {
    List<Instruction> taken = List.copyOf(instructions);
    instructions.clear();
    return taken;
  }
}
