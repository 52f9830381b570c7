// The tokens of QML and its JavaScript. Tokenizer drives this lexer, and enters the two extra
// modes where the tokens before a '/' or a '}' call for them.
lexer grammar QmlLexer;

// Types that no rule below produces: Tokenizer and Lookahead give them to tokens whose meaning
// depends on their neighbours. A contextual keyword is a NAME until one of them says otherwise.
tokens {
    PRAGMA, MODIFIER, PROPERTY, REQUIRED, SIGNAL, COMPONENT, ON, AS, LIST_OPEN, OBJECT_TYPE,
    OBJECTS_OPEN, BOUND_NAME, BLOCK_OPEN, DECLARE_FUNCTION, DECLARE_CLASS, LET, LABEL,
    BARE_JUMP, FOR_EACH, EACH_IN, ARROW_PARAMETER, ARROW_OPEN, METHOD_PREFIX, YIELD, POSTFIX,
    NEW_TARGET, KEY
}

SPACE   : [ \t\n\u000B\f\u00A0\u1680\u2000-\u200A\u2028\u2029\u202F\u205F\u3000\uFEFF]+ -> skip;
COMMENT : ('//' ~[\n\u2028\u2029]* | '/*' ('*'* ~[*/] | '/')* '*'+ '/') -> skip;
SHEBANG : '#!' ~[\n]*;
UNCLOSED_COMMENT : '/*';

// Reserved words. Tokenizer relies on BREAK being the first and WITH the last.
BREAK      : 'break';
CASE       : 'case';
CATCH      : 'catch';
CLASS      : 'class';
CONST      : 'const';
CONTINUE   : 'continue';
DEBUGGER   : 'debugger';
DEFAULT    : 'default';
DELETE     : 'delete';
DO         : 'do';
ELSE       : 'else';
ENUM       : 'enum';
EXTENDS    : 'extends';
FALSE      : 'false';
FINALLY    : 'finally';
FOR        : 'for';
FUNCTION   : 'function';
IF         : 'if';
IMPORT     : 'import';
IN         : 'in';
INSTANCEOF : 'instanceof';
NEW        : 'new';
NULL       : 'null';
RETURN     : 'return';
SUPER      : 'super';
SWITCH     : 'switch';
THIS       : 'this';
THROW      : 'throw';
TRUE       : 'true';
TRY        : 'try';
TYPEOF     : 'typeof';
VAR        : 'var';
VOID       : 'void';
WHILE      : 'while';
WITH       : 'with';

// Any other character beyond ASCII passes here, and Tokenizer asks Java whether it is a letter:
// Unicode's tables would make this lexer slow to start.
NAME : NameStart (NameStart | [0-9])*;

NUMBER
    : '0' [xX] Hex ('_'? Hex)*
    | '0' [oO] [0-7] ('_'? [0-7])*
    | '0' [bB] [01] ('_'? [01])*
    | (Digits ('.' Digits?)? | '.' Digits) ([eE] [+-]? Digits)?
    ;

// Unlike JavaScript's, QML's strings may span lines.
STRING        : '"' (~["\\] | Escape)* '"' | '\'' (~['\\] | Escape)* '\'';
TEMPLATE      : '`' TemplateText '`';
TEMPLATE_HEAD : '`' TemplateText '${';

BRACE_OPEN    : '{';
BRACE_CLOSE   : '}';
PAREN_OPEN    : '(';
PAREN_CLOSE   : ')';
BRACKET_OPEN  : '[';
BRACKET_CLOSE : ']';
SEMICOLON     : ';';
COMMA         : ',';
COLON         : ':';
DOT           : '.';
ELLIPSIS      : '...';
QUESTION      : '?';
QUESTION_DOT  : '?.';
ARROW         : '=>';
AT            : '@';
ASSIGN        : '=';
LESS          : '<';
GREATER       : '>';
PLUS          : '+';
MINUS         : '-';
STAR          : '*';
SLASH         : '/';
SLASH_ASSIGN  : '/=';
STEP          : '++' | '--';
NOT           : '!' | '~';
UPDATE        : ([-+*%&|^] | '**' | '<<' | '>>' | '>>>' | '&&' | '||' | '??') '=';
BINARY
    : [%&|^] | '**' | '<<' | '>>' | '>>>' | '&&' | '||' | '??' | '<=' | '>=' | [=!] '=' '='?
    ;

UNEXPECTED : .;

fragment NameStart
    : [a-zA-Z_$]
    | ~[\u0000-\u00A0\u1680\u2000-\u200A\u2028\u2029\u202F\u205F\u3000\uFEFF]
    | '\\u' (Hex Hex Hex Hex | '{' Hex+ '}')
    ;
fragment Hex          : [0-9a-fA-F];
fragment Digits       : [0-9] ('_'? [0-9])*;
fragment Escape       : '\\' .;
fragment TemplateText : (~[`\\$] | Escape | '$'+ (~[`\\${] | Escape))* '$'*;

mode IN_REGEX;

REGEX     : '/' (~[/\\[\n] | '\\' ~[\n] | '[' (~[\]\\\n] | '\\' ~[\n])* ']')+ '/' [a-zA-Z]*;
BAD_REGEX : . -> type(UNEXPECTED);

mode IN_TEMPLATE;

TEMPLATE_MIDDLE : '}' TemplateText '${';
TEMPLATE_TAIL   : '}' TemplateText '`';
BAD_TEMPLATE    : . -> type(UNEXPECTED);
