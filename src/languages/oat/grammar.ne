@{%
import { append, constant, leaf, list, node, parenthesised, pick } from '../../parser/actions.ts';
import { allBuilt, binary, built, deferred, link, loop, noLinks, statement, withElse, withoutElse } from './actions.ts';
%}

Program -> Globals %end
Globals -> null {% list() %} | Globals Global              {% append(0, 1) %}
Global -> Declaration ";"                                  {% node('Global', 0) %}
  | ReturnType Name Parameters "extern"                    {% node('Extern', 0, 1, 2) %}
  | Function
  | "class" ClassName Parent "{" Fields Constructor Methods "}" ";"
                                                           {% node('Class', 1, 2, 4, 5, 6) %}

Function -> Type Name Parameters "{" Block "return" Expression ";" "}"
                                                           {% node('Function', 0, 1, 2, built(4), 6) %}
  | "unit" Name Parameters "{" Block "return" ";" "}"      {% node('Procedure', 1, 2, built(4)) %}
Parameters -> "(" ")" {% list() %} | "(" SomeParameters ")"  {% pick(1) %}
SomeParameters -> Parameter                                {% list(0) %}
  | SomeParameters "," Parameter                           {% append(0, 2) %}
Parameter -> Type Name                                     {% node('Parameter', 0, 1) %}

Parent -> null {% node('NoParent') %} | "<:" ClassName     {% node('Parent', 1) %}
Fields -> null {% list() %} | Fields Field                 {% append(0, 1) %}
Field -> Type Name ";"                                     {% node('Field', 0, 1) %}
Constructor -> "new" Parameters Arguments FieldInits "{" Block "}"
                                                           {% node('Constructor', 1, 2, 3, built(5)) %}
FieldInits -> null {% list() %} | FieldInits FieldInit     {% append(0, 1) %}
FieldInit -> "this" "." Name "=" Initialiser ";"           {% node('FieldInit', 2, 4) %}
Methods -> null {% list() %} | Methods Function            {% append(0, 1) %}

ReturnType -> Type | "unit"                                {% constant %}
Type -> ("int" | "bool")                                   {% constant %}
  | Reference
  | Reference "?"                                          {% node('ref?', 0) %}
Reference -> "string"                                      {% constant %}
  | ClassName
  | Type "[" "]"                                           {% node('typ[]', 0) %}

Declaration -> Type Name "=" Initialiser                   {% node('Variable', 0, 1, 3) %}
Initialiser -> Expression
  | "{" "}"                                                {% node('Array', list()) %}
  | "{" Initialisers "}"                                   {% node('Array', 1) %}
Initialisers -> Initialiser                                {% list(0) %}
  | Initialisers "," Initialiser                           {% append(0, 2) %}

Block -> Declarations Statements                           {% deferred(node('Block', 0, allBuilt(1))) %}
Declarations -> null                                       {% list() %}
  | Declarations Declaration ";"                           {% append(0, 1) %}
Statements -> null {% noLinks %} | Statements Statement    {% link %}

# A closed statement has no test that an `else` could still belong to.
Statement -> Heads Simple                                  {% statement %}
Closed -> ClosedHeads Simple                               {% statement %}
Heads -> null {% noLinks %} | Heads Head                   {% link %}
ClosedHeads -> null {% noLinks %} | ClosedHeads ClosedHead {% link %}
Head -> ClosedHead | Test                                  {% withoutElse %}
ClosedHead -> Loop {% loop %} | Test Closed "else"         {% withElse %}
Test -> "if" "(" Expression ")"                            {% node('If', 2) %}
  | "if?" "(" Reference Name "=" Expression ")"            {% node('IfNull', 2, 3, 5) %}
  | "cast" "(" ClassName Name "=" Expression ")"           {% node('Cast', 2, 3, 5) %}
Loop -> "while" "(" Expression ")"                         {% node('While', 2) %}
  | "for" "(" Counters ";" Condition ";" Step ")"          {% node('For', 2, 4, built(6)) %}
Counters -> null {% list() %} | SomeCounters
SomeCounters -> Declaration                                {% list(0) %}
  | SomeCounters "," Declaration                           {% append(0, 2) %}
Condition -> null {% node('NoExp') %} | Expression         {% node('SomeExp', 0) %}
Step -> null {% deferred(node('NoStmt')) %} | Statement    {% deferred(node('SomeStmt', built(0))) %}
Simple -> Place "=" Expression ";"                         {% node('Assign', 0, 2) %}
  | Call ";"                                               {% node('Invoke', 0) %}
  | "fail" "(" Expression ")" ";"                          {% node('Fail', 2) %}
  | "{" Block "}"                                          {% node('Nested', built(1)) %}

Expression -> BitAnd | Expression "[|]" BitAnd             {% binary %}
BitAnd -> Or | BitAnd "[&]" Or                             {% binary %}
Or -> And | Or "|" And                                     {% binary %}
And -> Equality | And "&" Equality                         {% binary %}
Equality -> Order | Equality ("==" | "!=") Order           {% binary %}
Order -> Shift | Order ("<" | "<=" | ">" | ">=") Shift     {% binary %}
Shift -> Sum | Shift ("<<" | ">>" | ">>>") Sum             {% binary %}
Sum -> Product | Sum ("+" | "-") Product                   {% binary %}
Product -> Unary | Product "*" Unary                       {% binary %}
Unary -> Atom | Prefix Unary                               {% node('Unary', 0, 1) %}
Prefix -> ("-" | "!" | "~")                                {% constant %}
Atom -> Chain
  | ("null" | "true" | "false" | "this")                   {% constant %}
  | %integer                                               {% leaf('integer') %}
  | %text                                                  {% leaf('text') %}
  | "(" Expression ")"                                     {% parenthesised %}
  | "new" "[" Expression "]" "(" "fun" Name "->" Expression ")"
                                                           {% node('NewArray', 2, 6, 8) %}
  | "new" ClassName Arguments                              {% node('NewObject', 1, 2) %}

Chain -> Place | Call
Place -> Name | Path | Chain "[" Expression "]"            {% node('Index', 0, 2) %}
Path -> "this" "." Name                                    {% node('ThisPath', 2) %}
  | Chain "." Name                                         {% node('Path', 0, 2) %}
Call -> Name Arguments                                     {% node('Call', 0, 1) %}
  | Path Arguments                                         {% node('PathCall', 0, 1) %}
  | "super" "." Name Arguments                             {% node('SuperCall', 2, 3) %}
Arguments -> "(" ")"                                       {% list() %}
  | "(" SomeArguments ",":? ")"                            {% pick(1) %}
SomeArguments -> Expression                                {% list(0) %}
  | SomeArguments "," Expression                           {% append(0, 2) %}

Name -> %name                                              {% leaf('name') %}
ClassName -> %className                                    {% leaf('className') %}
