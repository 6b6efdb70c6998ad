@{%
import { append, constant, leaf, list, node, parenthesised, pick } from '../../parser/actions.ts';
import { disjunction, ifChain, noElse, noSuperclass, routine, string, truthValue } from './actions.ts';
%}

Program -> Classes Statement %end                         {% node('Program', 0, 1) %}

Classes -> null {% list() %} | Classes Class              {% append(0, 1) %}
Class -> "class" Name Super "{" Members "}"               {% node('Declaration', 1, 2, 4) %}
Super -> null {% noSuperclass %} | "extends" Name         {% pick(1) %}
Members -> null {% list() %} | Members Member             {% append(0, 1) %}
Member -> "val" Name ":" Type ";"                         {% node('Val', 1, 3) %}
  | "def" Name Parameters ":" Type "=" Expression ";"     {% node('Def', 1, 2, 4, 6) %}
  | "def" Name Parameters "{" Statements "}"              {% routine %}
Parameters -> "(" ")" {% list() %} | "(" SomeParameters ")"   {% pick(1) %}
SomeParameters -> Parameter                               {% list(0) %}
  | SomeParameters "," Parameter                          {% append(0, 2) %}
Parameter -> Name ":" Type                                {% node('Param', 0, 2) %}
Type -> Name | "Int"                                      {% constant %}

# An `else` belongs to the nearest `if`, so only a closed statement, one that could take no `else`
# of its own, stands before it. A run of `else if` is a left-recursive list of branches.
Statements -> null {% list() %} | Statements Statement    {% append(0, 1) %}
Statement -> Closed | Open
Closed -> ClosedEnd | Branches ClosedEnd                  {% ifChain %}
Open -> OpenEnd | Branches OpenEnd                        {% ifChain %}
Branches -> Branch {% list(0) %} | Branches Branch        {% append(0, 1) %}
Branch -> "if" Enclosed Closed "else"                     {% node('Branch', 1, 2) %}
OpenEnd -> "if" Enclosed Statement                        {% node('If', 1, 2, noElse) %}
  | "while" Enclosed Open                                 {% node('While', 1, 2) %}
ClosedEnd -> "while" Enclosed Closed                      {% node('While', 1, 2) %}
  | "{" Statements "}"                                    {% node('Compound', 1) %}
  | "var" Name ":" Type "=" Expression ";"                {% node('Declare', 1, 3, 5) %}
  | "set" Name "=" Expression ";"                         {% node('Set', 1, 3) %}
  | "do" Expression ";"                                   {% node('Do', 1) %}
  | "printInt" Enclosed ";"                               {% node('PrintInt', 1) %}
  | "printChar" Enclosed ";"                              {% node('PrintChar', 1) %}
Enclosed -> "(" Expression ")"                            {% pick(1) %}

Expression -> Sum | Sum Relation Sum                      {% node('Binary', 0, 1, 2) %}
Sum -> Product
  | Sum Additive Product                                  {% node('Binary', 0, 1, 2) %}
  | Sum "||" Product                                      {% disjunction %}
Product -> Signed | Product Multiplicative Signed         {% node('Binary', 0, 1, 2) %}
Signed -> Postfix | Sign Postfix                          {% node('Unary', 0, 1) %}
Postfix -> Atom
  | Postfix "." Name                                      {% node('Select', 0, 2) %}
  | Postfix "." Name Arguments                            {% node('Call', 0, 2, 3) %}
Atom -> Name
  | "this"                                                {% leaf('name') %}
  | %integer                                              {% node('Number', leaf('integer')) %}
  | %text                                                 {% string %}
  | "true" {% truthValue('true', 1) %} | "false"          {% truthValue('false', 0) %}
  | ("readInt" | "readChar")                              {% constant %}
  | "new" Name Arguments                                  {% node('New', 1, 2) %}
  | "(" Expression ")"                                    {% parenthesised %}
  | "{" Statements "return" Expression "}"                {% node('Block', 1, 3) %}
Arguments -> "(" ")" {% list() %} | "(" SomeArguments ")"     {% pick(1) %}
SomeArguments -> Expression                               {% list(0) %}
  | SomeArguments "," Expression                          {% append(0, 2) %}

Relation -> ("<" | ">")                                   {% constant %}
  | "==" {% node('=') %} | "!=" {% node('≠') %} | "<=" {% node('≤') %} | ">=" {% node('≥') %}
Additive -> ("+" | "-")                                   {% constant %}
Multiplicative -> ("*" | "/" | "%") {% constant %} | "&&" {% node('∧') %}
Sign -> ("-" | "!")                                       {% constant %}
Name -> %name                                             {% leaf('name') %}
