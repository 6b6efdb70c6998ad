@{% import { append, constant, leaf, list, node, parenthesised } from '../../parser/actions.ts'; %}

Program -> Assumptions Statements %end                {% node('Program', 0, 1) %}

Assumptions -> null                                   {% list() %}
  | Assumptions Assumption                            {% append(0, 1) %}
Assumption -> "assume" Name ":" FunctionType ";"      {% node('Assume', 1, 3) %}
FunctionType -> "(" Types ")" "->" ReturnType         {% node('Function', 1, 4) %}
Types -> null {% list() %} | SomeTypes
SomeTypes -> Type {% list(0) %} | SomeTypes "," Type  {% append(0, 2) %}
ReturnType -> Type | "void"                           {% constant %}
Type -> ("int" | "string")                            {% constant %}

Statements -> null                                    {% list() %}
  | Statements Statement                              {% append(0, 1) %}
Block -> "{" Statements "}"                           {% node('Block', 1) %}
Statement -> Declaration ";"                          {% node('Declare', 0) %}
  | Name "=" Expression ";"                           {% node('Assign', 0, 2) %}
  | Name "(" Arguments ")" ";"                        {% node('Invoke', 0, 2) %}
  | "if" "(" Expression ")" Block "else" Block        {% node('If', 2, 4, 6) %}
  | "while" "(" Expression ")" Block                  {% node('While', 2, 4) %}
  | "return" Expression ";"                           {% node('Return', 1) %}
  | "return" ";"                                      {% node('ReturnVoid') %}
Declaration -> Type Name "=" Expression               {% node('Declaration', 0, 1, 3) %}

Expression -> Sum | Expression Equality Sum           {% node('Binary', 0, 1, 2) %}
Sum -> Product | Sum Additive Product                 {% node('Binary', 0, 1, 2) %}
Product -> Atom | Product Multiplicative Atom         {% node('Binary', 0, 1, 2) %}
Equality -> "=="                                      {% constant %}
Additive -> ("+" | "-")                               {% constant %}
Multiplicative -> "*"                                 {% constant %}
Atom -> Name
  | %integer                                          {% leaf('integer') %}
  | %text                                             {% leaf('text') %}
  | Name "(" Arguments ")"                            {% node('Call', 0, 2) %}
  | "(" Expression ")"                                {% parenthesised %}
Arguments -> null {% list() %} | SomeArguments
SomeArguments -> Expression                           {% list(0) %}
  | SomeArguments "," Expression                      {% append(0, 2) %}
Name -> %name                                         {% leaf('name') %}
