package org.qml2cpp.analysis.solve;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.qml2cpp.analysis.summary.Instruction;
import org.qml2cpp.analysis.summary.Usage;
import org.qml2cpp.symbols.Operand;
import org.qml2cpp.symbols.Symbols;
import org.qml2cpp.symbols.TypeRef;

/** Collects the places that use a name or a member, and says what type each register has. */
final class Sites {
  private final List<Site> all = new ArrayList<>();
  private final Map<Frame, @Nullable Site[]> byRegister = new HashMap<>();
  private final List<Supplier<Solution.Comparison>> comparisons = new ArrayList<>();
  private final IdentityHashMap<Site, Supplier<Usage>> callResults = new IdentityHashMap<>();
  private final Candidates candidates;
  private final Symbols symbols;

  Sites(Candidates candidates, Symbols symbols) {
    this.candidates = candidates;
    this.symbols = symbols;
  }

  List<Site> all() {
    return all;
  }

  void add(Site site) {
    all.add(site);
  }

  /** Adds the site of an instruction that reads or calls. */
  void addRead(Frame frame, int register, Instruction.Mention mention, Site.Subject subject) {
    boolean isCall = mention.usage() == Usage.CALLED;
    Site site =
        siteOf(
            frame,
            mention,
            isCall ? ResolvedUse.Action.CALL : ResolvedUse.Action.READ,
            subject,
            () -> argumentsOf(frame, frame.callOf(register)));
    byRegister.computeIfAbsent(frame, key -> new Site[frame.summary.registers()])[register] = site;
    all.add(site);
    if (isCall) {
      callResults.put(
          site,
          () ->
              Optional.ofNullable(frame.callOf(register))
                  .map(Instruction.Call::usage)
                  .orElse(Usage.PASSED));
    }
  }

  /** What becomes of the value that a site reads, or of the result of its call. */
  Usage usageOf(Site site) {
    return site.action() == ResolvedUse.Action.CALL && callResults.containsKey(site)
        ? requireNonNull(callResults.get(site)).get()
        : site.usage();
  }

  void addWrite(Frame frame, int value, Instruction.Mention mention, Site.Subject subject) {
    all.add(
        siteOf(
            frame,
            mention,
            ResolvedUse.Action.WRITE,
            subject,
            () -> Optional.of(List.of(operand(frame, value)))));
  }

  private static Site siteOf(
      Frame frame,
      Instruction.Mention mention,
      ResolvedUse.Action action,
      Site.Subject subject,
      Supplier<Optional<List<Operand>>> operands) {
    return new Site(
        frame.at(mention.offset()),
        mention.name(),
        action,
        subject,
        mention.usage(),
        mention.moment(),
        frame.summary.tests().guardOf(mention.name(), mention.offset()),
        operands);
  }

  Site.Receivers receivers(Frame frame, int register) {
    return new Site.Receivers(
        frame.cell(register), () -> operand(frame, register), siteOf(frame, register));
  }

  private Optional<Site> siteOf(Frame frame, int register) {
    @Nullable Site[] sites = byRegister.get(frame);
    return Optional.ofNullable(sites == null ? null : sites[register]);
  }

  void addComparison(Frame frame, Instruction.Compare compare) {
    comparisons.add(
        () ->
            new Solution.Comparison(
                frame.at(compare.offset()),
                operand(frame, compare.left()),
                operand(frame, compare.right())));
  }

  List<Solution.Comparison> comparisonsOfEnums() {
    return comparisons.stream()
        .map(Supplier::get)
        .filter(
            each ->
                each.left().type() instanceof TypeRef.Enumerated
                    || each.right().type() instanceof TypeRef.Enumerated)
        .toList();
  }

  private Optional<List<Operand>> argumentsOf(Frame frame, Instruction.@Nullable Call call) {
    return call == null || !call.isCounted()
        ? Optional.empty()
        : Optional.of(call.arguments().stream().map(argument -> operand(frame, argument)).toList());
  }

  /** What is certain of a register's value. Ask only once all values have arrived. */
  Operand operand(Frame frame, int register) {
    return new Operands(
            frame, symbols, each -> siteOf(frame, each).map(candidates::of).orElse(List.of()))
        .of(register);
  }
}
