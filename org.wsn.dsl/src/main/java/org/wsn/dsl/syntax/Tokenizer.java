package org.wsn.dsl.syntax;

import java.util.ArrayList;
import java.util.List;
import org.antlr.runtime.ANTLRStringStream;
import org.antlr.runtime.CommonToken;
import org.wsn.dsl.parser.antlr.internal.InternalWsnLexer;
import org.wsn.dsl.syntax.Token.Kind;

/** Splits a text with the generated lexer, so that these tokens are the parser's. */
final class Tokenizer {
    /** Room for 20,000 sensors with every setting on each, their links and their tours. */
    static final int MAX_TOKENS = 2_000_000;

    private Tokenizer() {}

    /** The tokens with their comments and a last one for the end; cut off just past the limit. */
    static List<Token> split(String text) {
        List<Token> tokens = new ArrayList<>();
        InternalWsnLexer lexer = new InternalWsnLexer(new ANTLRStringStream(text));
        for (org.antlr.runtime.Token read = lexer.nextToken();
                read.getType() != org.antlr.runtime.Token.EOF && tokens.size() <= MAX_TOKENS;
                read = lexer.nextToken()) {
            if (read.getType() != InternalWsnLexer.RULE_WS && read instanceof CommonToken token) {
                String word = text.substring(token.getStartIndex(), Math.min(text.length(), token.getStopIndex() + 1));
                tokens.add(new Token(kind(token.getType(), word), word, token.getStartIndex()));
            }
        }
        tokens.add(new Token(Kind.END, "", text.length()));
        return tokens;
    }

    private static Kind kind(int type, String word) {
        return switch (type) {
            case InternalWsnLexer.RULE_ID -> Kind.ID;
            case InternalWsnLexer.RULE_NUMBER -> Kind.NUMBER;
            case InternalWsnLexer.RULE_STRING -> Kind.STRING;
            case InternalWsnLexer.RULE_ML_COMMENT, InternalWsnLexer.RULE_SL_COMMENT -> Kind.COMMENT;
            case InternalWsnLexer.RULE_ANY_OTHER, org.antlr.runtime.Token.INVALID_TOKEN_TYPE -> Kind.BAD;
            default -> word.length() > 1 ? Kind.KEYWORD : Kind.SIGN;
        };
    }
}
