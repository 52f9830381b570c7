package org.qml2cpp.syntax;

import java.util.Optional;
import org.antlr.v4.runtime.BufferedTokenStream;
import org.antlr.v4.runtime.ListTokenSource;
import org.antlr.v4.runtime.atn.PredictionMode;
import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.diagnostic.Diagnostics;
import org.qml2cpp.diagnostic.SourceFile;
import org.qml2cpp.io.SourceReader;

/** Parses QML. Deep input needs a deep stack: call it on a thread with {@link #STACK_BYTES}. */
public final class DocumentParser {
  /** A stack on which any tree within the limits can be built and walked. */
  public static final long STACK_BYTES = 256L * 1024 * 1024;

  private DocumentParser() {}

  /** The file's tree, or nothing after reporting an error. */
  public static Optional<Document> parse(SourceFile source, Diagnostics diagnostics) {
    try {
      QmlParser parser = parserOf(source.text());
      Document document =
          new DocumentBuilder(source).document(parser.document(), parser.expressions.casts);
      int undecodable = SourceReader.firstUndecodable(source.text());
      if (undecodable >= 0) {
        diagnostics.report(
            Code.IGNORED_BYTES,
            source.at(undecodable),
            "a comment or string holds bytes that are not text in the configured encoding",
            SourceReader.ENCODING_FIX);
      }
      return Optional.of(document);
    } catch (SyntaxFailure failure) {
      diagnostics.report(
          failure.code,
          source.at(failure.offset),
          String.valueOf(failure.getMessage()),
          failure.fix);
      return Optional.empty();
    }
  }

  /** Parses a signature such as {@code (path: string): bool}, if that is what the text is. */
  public static Optional<Script.Function> parseSignature(String signature) {
    try {
      QmlParser parser = parserOf(signature + " {}");
      Script.Function function = new ScriptBuilder().function("", parser.functionRest());
      return parser.getCurrentToken().getType() == QmlParser.EOF
          ? Optional.of(function)
          : Optional.empty();
    } catch (SyntaxFailure failure) {
      return Optional.empty();
    }
  }

  /** Whether QML can declare a member of this name, which it cannot of a reserved word. */
  public static boolean isName(String text) {
    return parseSignature("(" + text + ")")
        .filter(
            function ->
                function.parameters().size() == 1
                    && function.parameters().get(0).name().equals(text))
        .isPresent();
  }

  static QmlParser parserOf(String text) {
    BufferedTokenStream tokens =
        new BufferedTokenStream(new ListTokenSource(Tokenizer.tokenize(text)));
    tokens.fill();
    QmlParser parser = new QmlParser(tokens);
    parser.removeErrorListeners();
    parser.setErrorHandler(new SemicolonInsertion());
    parser.getInterpreter().setPredictionMode(PredictionMode.SLL);
    return parser;
  }
}
