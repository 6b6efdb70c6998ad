@{%
import { append, constant, leaf, list, node, parenthesised, pick, sugar } from '../../parser/actions.ts';
import { assignments, declarations, declarator, ifChain, implicitThis, membersOf, objectClass }
  from './actions.ts';
%}

Program -> Classes Main %end                             {% node('Program', 0, 1) %}
Main -> null                                             {% node('EmptyMain') %}
  | "{" Bloc "}"                                         {% node('Main', 1) %}

Classes -> null {% list() %} | Classes Class             {% append(0, 1) %}
Class -> "class" Name Super "{" Members "}"
  {% node('DeclClass', 1, 2, membersOf(4, 'DeclField'), membersOf(4, 'DeclMethod')) %}
Super -> null {% objectClass %} | "extends" Name         {% pick(1) %}
Members -> null {% list() %} | Members Member            {% append(0, 1) %}
Member -> Visibility Name Declarators ";"                {% declarations('DeclField', 0, 1) %}
  | Name Name "(" Parameters ")" Body                    {% node('DeclMethod', 0, 1, 3, 5) %}
Visibility -> null {% node('public') %} | "protected"    {% constant %}
Parameters -> null {% list() %} | SomeParameters
SomeParameters -> Parameter                              {% list(0) %}
  | SomeParameters "," Parameter                         {% append(0, 2) %}
Parameter -> Name Name                                   {% node('DeclParam', 0, 1) %}
Body -> "{" Bloc "}"                                     {% node('MethodBody', 1) %}
  | "asm" "(" Assembly ")" ";"                           {% node('MethodAsmBody', 2) %}
Assembly -> (%text | %longText)                          {% leaf('text') %}

Bloc -> Variables Instructions                           {% node('Bloc', 0, 1) %}
Variables -> null {% list() %} | Variables Declaration   {% append(0, 1) %}
Declaration -> Name Declarators ";"                      {% declarations('DeclVar', 0) %}
Declarators -> Declarator                                {% list(0) %}
  | Declarators "," Declarator                           {% append(0, 2) %}
Declarator -> Name Initialization                        {% declarator %}
Initialization -> null                                   {% node('NoInitialization') %}
  | "=" Expression                                       {% node('Initialization', 1) %}

Instructions -> null {% list() %} | Instructions Instruction  {% append(0, 1) %}
Braced -> "{" Instructions "}"                           {% pick(1) %}
Instruction -> Expression ";"                            {% node('Evaluate', 0) %}
  | ";"                                                  {% node('NoOperation') %}
  | Printer Arguments ";"                                {% node('Print', 0, 1) %}
  | Branches Else                                        {% ifChain %}
  | "while" "(" Expression ")" Braced                    {% node('While', 2, 4) %}
  | "return" Expression ";"                              {% node('Return', 1) %}
Printer -> ("print" | "println" | "printx" | "printlnx") {% constant %}
Branches -> Branch {% list(0) %} | Branches "else" Branch     {% append(0, 2) %}
Branch -> "if" "(" Expression ")" Braced                 {% node('Branch', 2, 4) %}
Else -> null {% list() %} | "else" Braced                {% pick(1) %}
Arguments -> "(" ")" {% list() %} | "(" SomeArguments ")"     {% pick(1) %}
SomeArguments -> Expression                              {% list(0) %}
  | SomeArguments "," Expression                         {% append(0, 2) %}

Expression -> Or | Targets Or                            {% assignments %}
Targets -> Target {% list(0) %} | Targets Target         {% append(0, 1) %}
Target -> Place "="                                      {% node('Target', 0) %}
Place -> Name | Selection | "(" Place ")"                {% parenthesised %}
Or -> And | Or OrOperator And                            {% node('Binary', 0, 1, 2) %}
And -> Equality | And AndOperator Equality               {% node('Binary', 0, 1, 2) %}
Equality -> Relation | Equality EqualityOperator Relation     {% node('Binary', 0, 1, 2) %}
Relation -> Sum | Relation OrderOperator Sum             {% node('Binary', 0, 1, 2) %}
  | Relation "instanceof" Name                           {% node('InstanceOf', 0, 2) %}
Sum -> Product | Sum SumOperator Product                 {% node('Binary', 0, 1, 2) %}
Product -> Prefix | Product ProductOperator Prefix       {% node('Binary', 0, 1, 2) %}
Prefix -> Postfix | PrefixOperator Prefix                {% node('Unary', 0, 1) %}
Postfix -> Atom | Selection | Postfix "." Name Arguments {% node('MethodCall', 0, 2, 3) %}
Selection -> Postfix "." Name                            {% node('Selection', 0, 2) %}
Atom -> Name
  | Name Arguments
    {% sugar('A call with no object before it is a call on `this`.', node('MethodCall', implicitThis, 0, 1)) %}
  | "(" Expression ")"                                   {% parenthesised %}
  | "(" Name ")" "(" Expression ")"                      {% node('Cast', 1, 4) %}
  | "new" Name "(" ")"                                   {% node('New', 1) %}
  | "readInt" "(" ")"                                    {% node('ReadInt') %}
  | "readFloat" "(" ")"                                  {% node('ReadFloat') %}
  | %integer                                             {% leaf('integer') %}
  | %real                                                {% leaf('real') %}
  | %text                                                {% leaf('text') %}
  | ("true" | "false" | "this")                          {% constant %}
  | "null"                                               {% node('Null') %}

OrOperator -> "||"                                       {% constant %}
AndOperator -> "&&"                                      {% constant %}
EqualityOperator -> ("==" | "!=")                        {% constant %}
OrderOperator -> ("<" | "<=" | ">" | ">=")               {% constant %}
SumOperator -> ("+" | "-")                               {% constant %}
ProductOperator -> ("*" | "/" | "%")                     {% constant %}
PrefixOperator -> ("-" | "!")                            {% constant %}
Name -> %name                                            {% leaf('name') %}
