// The tokens of C++, loosely: any text is a series of them. A string or character that is never
// closed ends with its line, so no input makes the lexer look at a character twice.
// Blanks skips the space and the comments between tokens.
lexer grammar CppLexer;

// Tokens finds the end of a raw string, which depends on its start.
RAW_START : PREFIX? 'R"' [A-Za-z0-9_*|=-]* '(';
STRING    : PREFIX? '"' (~["\\\n] | '\\' .)* '"'?;
CHARACTER : PREFIX? '\'' (~['\\\n] | '\\' .)* '\''?;
NUMBER    : [0-9] ([0-9A-Za-z_.] | '\'' [0-9A-Fa-f])*;
NAME      : [A-Za-z_$\u00A1-\uFEFE] [A-Za-z0-9_$\u00A1-\uFEFE]*;

// '>' always stands alone, since it may close a template's arguments.
SIGN : '::' | '->' | '##' | '...' | '==' | '!=' | '<=' | '<<' | '+=' | '&&' | '||' | .;

fragment PREFIX : 'u8' | [uUL];
