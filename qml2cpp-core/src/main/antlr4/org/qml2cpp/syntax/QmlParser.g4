// QML from Qt 5.9 on, with its JavaScript.
//
// One token decides every choice but the dangling 'else', so the parser is plain switch
// statements: it needs no warm-up and its time is linear. Three things keep it so.
//  - Where one token is not enough, an action in Lookahead first gives that token a more exact type.
//  - Every ';' is written as required. SemicolonInsertion supplies the ones that may be left out.
//  - Binary operators have no precedence: analysis asks what is used, never what is computed.
parser grammar QmlParser;

options { tokenVocab = QmlLexer; superClass = Lookahead; }

// ---- QML

document : {atHeader();} ((pragma | importing) {atHeader();})* annotation* object EOF;

pragma : PRAGMA NAME (':' pragmaValue (',' pragmaValue)*)? ';';

pragmaValue : NAME | STRING;

importing : 'import' (STRING | qualifiedName) NUMBER? (AS NAME)? ';';

annotation : '@' object;

object : qualifiedName body;

body : '{' {atMember();} (member {atMember();})* '}';

member
    : (annotation {atMember();})*
      (property | required | signal | function | enumeration | component | binding)
    ;

property
    : MODIFIER* PROPERTY type {atDeclaredName();}
      (BOUND_NAME ':' {atValue();} (objects ';'? | script) | NAME ';')
    ;

required : REQUIRED NAME ';';

signal : SIGNAL NAME ('(' (signalParameter (',' signalParameter)*)? ')')? ';';

signalParameter : {atDeclaredName();} (BOUND_NAME ':' type | type NAME);

enumeration : 'enum' NAME '{' enumKey (',' enumKey?)* '}';

enumKey : NAME ('=' '-'? NUMBER)?;

component : COMPONENT NAME ':' object;

// A binding, a child object, a group of properties, or a value source such as 'Behavior on x'.
binding
    : qualifiedName {afterMemberName();}
      (':' {atValue();} (objects | script) | (ON qualifiedName)? body)
    ;

objects : valueObject | OBJECTS_OPEN annotatedObject (',' annotatedObject?)* ']';

valueObject : OBJECT_TYPE ('.' NAME)* body;

annotatedObject : annotation* object;

script
    : block | ifStatement | switchStatement | tryStatement | withStatement | loop
    | expressionStatement | ';'
    ;

type : (qualifiedName | 'var' | 'void') ('<' (qualifiedName | 'var') '>')?;

qualifiedName : NAME ('.' NAME)*;

// ---- Statements

// A JavaScript file, once ScriptFileParser has taken out its imports and exports.
program : statement* EOF;

statement
    : {atStatement();}
      (script | variables ';' | jump | LABEL ':' statement | functionDeclaration | classDeclaration)
    ;

// A loop over statements looks at a token before atStatement() has, which is sound because every
// token that atStatement() changes can start a statement both before and after.
block : BLOCK_OPEN statement* '}';

bracedStatements : '{' statement* '}';

expressionStatement : expression ';';

variables : kind=('var' | 'const' | LET) bindingElement (',' bindingElement)*;

ifStatement : 'if' '(' expression ')' statement ('else' statement)?;

switchStatement : 'switch' '(' expression ')' '{' switchCase* '}';

switchCase : ('case' expression | 'default') ':' statement*;

tryStatement : 'try' bracedStatements (catchClause finallyClause? | finallyClause);

catchClause : 'catch' ('(' pattern ')')? bracedStatements;

finallyClause : 'finally' bracedStatements;

withStatement : 'with' '(' expression ')' statement;

loop
    : 'while' '(' expression ')' statement
    | 'do' statement 'while' '(' expression ')' ';'
    | 'for' {atForHead();}
      ('(' forStart? ';' expression? ';' expression? | FOR_EACH forStart EACH_IN expression) ')'
      statement
    ;

forStart : variables | expression;

jump
    : ('return' expression? | 'throw' expression | ('break' | 'continue') NAME? | 'debugger'
      | BARE_JUMP) ';'
    ;

// ---- Functions, classes and patterns

function : 'function' '*'? NAME functionRest;

functionDeclaration : DECLARE_FUNCTION '*'? NAME functionRest;

functionExpression : 'function' '*'? NAME? functionRest;

functionRest : '(' parameters? ')' (':' type)? bracedStatements;

arrowFunction
    : (ARROW_PARAMETER | ARROW_OPEN parameters? ')') '=>' {atArrowBody();} (block | assignment)
    ;

parameters : bindingElement (',' bindingElement?)*;

bindingElement : '...'? pattern (':' type)? ('=' assignment)?;

pattern
    : NAME
    | '[' bindingElement? (',' bindingElement?)* ']'
    | '{' (patternProperty (',' patternProperty?)*)? '}'
    ;

patternProperty : {atKey();} ((KEY | computedKey) ':' bindingElement | '...'? NAME ('=' assignment)?);

classDeclaration : DECLARE_CLASS NAME classRest;

classExpression : 'class' NAME? classRest;

classRest : ('extends' operand)? '{' {atKey();} ((method | ';') {atKey();})* '}';

method : METHOD_PREFIX* '*'? (KEY | computedKey) functionRest;

// ---- Expressions

expression : assignment (',' assignment)*;

// Built at once, and its parse tree dropped, which for a large literal is most of the memory.
assignment returns [Script built]
@after {$built = build($ctx);}
    : arrowFunction
    | operation (operator=('=' | '/=' | UPDATE) assignment | '?' assignment ':' assignment)?
    ;

operation : operand (binaryOperator operand | cast)*;

binaryOperator : BINARY | '+' | '-' | '*' | '/' | '<' | '>' | 'in' | 'instanceof';

cast : AS qualifiedName (LIST_OPEN qualifiedName '>')?;

operand : prefixOperator* primary step* POSTFIX?;

prefixOperator : NOT | STEP | '+' | '-' | 'typeof' | 'void' | 'delete' | 'new' | YIELD;

step : '.' NAME | '?.' (NAME | index | arguments) | index | arguments | template;

index : '[' expression ']';

arguments : '(' (element (',' element?)*)? ')';

element : '...'? assignment;

primary
    : NAME | NUMBER | STRING | REGEX | 'true' | 'false' | 'null' | 'this' | 'super' | NEW_TARGET
    | '(' expression ')'
    | template | arrayLiteral | objectLiteral | functionExpression | classExpression
    ;

template : TEMPLATE | TEMPLATE_HEAD expression (TEMPLATE_MIDDLE expression)* TEMPLATE_TAIL;

arrayLiteral : '[' element? (',' element?)* ']';

objectLiteral : '{' {atKey();} (entry (',' {atKey();} entry?)*)? '}';

// 'NAME = value' is for an object literal on the left of an assignment, where it is a pattern.
entry
    : METHOD_PREFIX* '*'? (KEY | computedKey) (':' assignment | functionRest)
    | NAME ('=' assignment)?
    | '...' assignment
    ;

computedKey : '[' assignment ']';
