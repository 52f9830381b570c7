package org.qml2cpp.cache;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.diagnostic.Diagnostic;
import org.qml2cpp.diagnostic.Evidence;
import org.qml2cpp.diagnostic.Gaps;
import org.qml2cpp.diagnostic.Ledger;
import org.qml2cpp.diagnostic.Reason;
import org.qml2cpp.diagnostic.Severity;
import org.qml2cpp.diagnostic.Verdict;

/** Writes and reads what a run has found. */
public final class FindingsFormat {
  private static final List<Code> CODES = List.of(Code.values());
  private static final List<Severity> SEVERITIES = List.of(Severity.values());
  private static final List<Verdict> VERDICTS = List.of(Verdict.values());
  private static final List<Reason> REASONS = List.of(Reason.values());

  private FindingsFormat() {}

  public static void write(List<Diagnostic> findings, Encoder out) {
    out.number(findings.size());
    for (Diagnostic found : findings) {
      out.constant(found.code()).constant(found.severity());
      out.path(found.file()).number(found.line()).number(found.column());
      out.text(found.message()).text(found.excerpt()).text(found.fix());
      out.flag(found.subject() != null).text(requireNonNullElse(found.subject(), ""));
      out.number(found.evidence().size());
      for (Evidence place : found.evidence()) {
        out.path(place.file()).number(place.line()).number(place.column()).text(place.text());
      }
      out.flag(found.isDisabled());
    }
  }

  public static List<Diagnostic> readFindings(Decoder in) {
    List<Diagnostic> findings = new ArrayList<>();
    for (int i = in.number(); i > 0; i--) {
      findings.add(
          new Diagnostic(
              in.constant(CODES),
              in.constant(SEVERITIES),
              in.path(),
              in.number(),
              in.number(),
              in.text(),
              in.text(),
              in.text(),
              readSubject(in),
              readEvidence(in),
              in.flag()));
    }
    return findings;
  }

  private static @Nullable String readSubject(Decoder in) {
    boolean isPresent = in.flag();
    String subject = in.text();
    return isPresent ? subject : null;
  }

  private static List<Evidence> readEvidence(Decoder in) {
    List<Evidence> places = new ArrayList<>(0);
    for (int i = in.number(); i > 0; i--) {
      places.add(new Evidence(in.path(), in.number(), in.number(), in.text()));
    }
    return List.copyOf(places);
  }

  public static void write(Ledger uses, Encoder out) {
    Map<Ledger.Place, Verdict> verdicts = uses.verdicts();
    out.number(verdicts.size());
    for (Map.Entry<Ledger.Place, Verdict> use : verdicts.entrySet()) {
      Ledger.Place place = use.getKey();
      out.path(place.file()).number(place.line()).number(place.column()).constant(use.getValue());
    }
    out.number(uses.covered.size());
    for (Path file : uses.covered) {
      out.path(file);
    }
  }

  public static Ledger readUses(Decoder in) {
    Ledger uses = new Ledger();
    for (int i = in.number(); i > 0; i--) {
      uses.add(new Ledger.Place(in.path(), in.number(), in.number()), in.constant(VERDICTS));
    }
    for (int i = in.number(); i > 0; i--) {
      uses.covered.add(in.path());
    }
    return uses;
  }

  public static void write(Gaps gaps, Encoder out) {
    List<Gaps.Total> totals = gaps.largestFirst();
    out.number(totals.size());
    for (Gaps.Total gap : totals) {
      out.constant(gap.reason()).text(gap.name());
      out.path(gap.file()).number(gap.line()).number(gap.column());
      out.number(gap.uses()).text(gap.fix());
    }
  }

  public static Gaps readGaps(Decoder in) {
    Gaps gaps = new Gaps();
    for (int i = in.number(); i > 0; i--) {
      gaps.add(
          new Gaps.Total(
              in.constant(REASONS),
              in.text(),
              in.path(),
              in.number(),
              in.number(),
              in.number(),
              in.text()));
    }
    return gaps;
  }
}
