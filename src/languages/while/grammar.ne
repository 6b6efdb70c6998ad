@{%
import { append, constant, leaf, list, node, parenthesised } from '../../parser/actions.ts';
import { group, grouped } from './actions.ts';
%}

# dialect.ts gives `do`, `else` and `begin` one of two token types, by the rest of the program.

Program -> Assumptions Sequence %end                      {% node('Program', 0, grouped(1)) %}

Assumptions -> null {% list() %} | Assumptions "assume" Assumed ";"   {% append(0, 2) %}
Assumed -> Assumption {% list(0) %} | Assumed "," Assumption          {% append(0, 2) %}
Assumption -> Name ":" Type                               {% node('Assume', 0, 2) %}
Type -> ("Int" | "int") {% node('Int') %} | ("Bool" | "bool")         {% node('Bool') %}

Sequence -> Steps Semicolon
Steps -> Step {% list(0) %} | Steps Semicolon Step        {% append(0, 2) %}
Step -> Statement                                         {% node('Step', 0) %}
Semicolon -> null | ";"

Statement -> "skip"                                       {% constant %}
  | Name ":=" Expression                                  {% node('Assign', 0, 2) %}
  | "call" Name                                           {% node('Call', 1) %}
  | "(" Sequence ")"                                      {% group %}
  | "if" Expression "then" Sequence %elseUntilFi Sequence "fi"   {% node('If', 1, grouped(3), grouped(5)) %}
  | "if" Expression Then Statement                        {% node('If', 1, 2, 3) %}
  | "while" Expression %doUntilOd Sequence "od"           {% node('While', 1, grouped(3)) %}
  | "while" Expression %doOne Statement                   {% node('While', 1, 3) %}
  | %beginPlain Variables Sequence "end"                  {% node('Block', 1, grouped(2)) %}
  | %beginWithProcedures Variables Procedures Sequence "end"     {% node('BlockProc', 1, 2, grouped(3)) %}
Then -> "then" Sequence %elseOne                          {% grouped(1) %}

Variables -> null {% list() %} | Variables Variable Semicolon         {% append(0, 1) %}
Variable -> "var" Name ":=" Expression                    {% node('Var', 1, 3) %}
  | "var" Name ":" Type                                   {% node('VarTyped', 1, 3) %}
  | "var" Name ":=" Expression ":" Type                   {% node('VarBoth', 1, 3, 5) %}
Procedures -> null {% list() %} | Procedures Procedure Semicolon      {% append(0, 1) %}
Procedure -> "proc" Name "is" Statement                   {% node('Proc', 1, 3) %}

Expression -> Conjunction | Expression Or Conjunction     {% node('Binary', 0, 1, 2) %}
Conjunction -> Negation | Conjunction And Negation        {% node('Binary', 0, 1, 2) %}
Negation -> Comparison | ("not" | "¬") Negation           {% node('Not', 1) %}
Comparison -> Sum | Sum Relation Sum                      {% node('Binary', 0, 1, 2) %}
Sum -> Product | Sum Additive Product                     {% node('Binary', 0, 1, 2) %}
Product -> Atom | Product Multiplicative Atom             {% node('Binary', 0, 1, 2) %}
Atom -> Name
  | %integer                                              {% leaf('integer') %}
  | ("true" | "false")                                    {% constant %}
  | "(" Expression ")"                                    {% parenthesised %}

Or -> ("or" | "∨")                                        {% node('or') %}
And -> ("and" | "∧")                                      {% node('and') %}
Relation -> ("=" | "!=" | "<" | "<=" | ">" | ">=")        {% constant %}
  | "≠" {% node('!=') %} | "≤" {% node('<=') %} | "≥"     {% node('>=') %}
Additive -> ("+" | "-") {% constant %} | "−"              {% node('-') %}
Multiplicative -> ("*" | "/") {% constant %} | ("∗" | "×")            {% node('*') %}
Name -> %name                                             {% leaf('name') %}
