package org.qml2cpp.syntax;

import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.TokenSource;
import org.antlr.v4.runtime.misc.Pair;

/** A token that knows the two facts about its neighbours which JavaScript's syntax turns on. */
final class QmlToken extends CommonToken {
  private static final long serialVersionUID = 1L;

  boolean afterLineBreak;

  /** For an opening or closing bracket, the index of the other one; else -1. */
  int partner = -1;

  QmlToken(Pair<TokenSource, CharStream> source, int type, int start, int stop) {
    super(source, type, DEFAULT_CHANNEL, start, stop);
  }

  /** Makes each distinct text one string in all the trees, which halves their memory. */
  @Override
  public String getText() {
    if (text == null) {
      text = ((Tokenizer) source.a).textOf(start, stop + 1);
    }
    return text;
  }

  boolean is(String word) {
    return type == QmlLexer.NAME && stop - start + 1 == word.length() && getText().equals(word);
  }

  boolean isReservedWord() {
    return type >= QmlLexer.BREAK && type <= QmlLexer.WITH;
  }
}
