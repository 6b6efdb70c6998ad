import { describeAdvice } from '../../testing/advice.ts';
import { hints } from './hints.ts';
import { language } from './index.ts';

const BOX = 'class Box { val size: Int; def get(): Int = this.size; }\n';
const inBox = (members: string): string => `class Box { val size: Int; ${members} } {}`;
const given = (code: string): string =>
  `${BOX}{ var n: Int = 1; var box: Box = new Box(2); ${code} }`;

describeAdvice(language, hints, {
  followed: [
    ['class Top ⟦extends none⟧⟦⟧ { } {}', 'is written `class Top { … }`'],
    [inBox('def f()⟦: None = empty;⟧⟦ { }⟧'), 'written `def m() { … }`, with no type and no `=`'],
    [inBox('def f()⟦: Int = empty;⟧⟦ { }⟧'), 'is written `def m() { }`'],
    [inBox('def f(k: Int)⟦: None =⟧⟦⟧ { do k; ⟦empty };⟧⟦}⟧'), 'Write `def f(k: Int) { … }`'],
    [inBox('def f() { do 1; ⟦empty⟧⟦⟧ }'), 'Leave it out.'],
    [inBox('def f(): Int = ⟦⟧⟦this.⟧size;'), 'as in `this.size`'],
    [`${BOX}class Bin extends Box { def f(): Int = ⟦⟧⟦this.⟧size; } {}`, 'as in `this.size`'],
    [given('if ⟦n then⟧⟦(n)⟧ do 1⟦⟧⟦;⟧ else do 2⟦⟧⟦;⟧'), 'Write `if (n)`'],
    [given('if ⟦n = 1 then⟧⟦(n == 1)⟧ { } else { }'), 'Write `if (n ='],
    [given('if (n) ⟦then⟧⟦⟧ do 1;'), 'Only the typing rules write `then`. Write `if (n)`'],
    [given('if ⟦(n) && (n) then⟧⟦((n) && (n))⟧ { }'), 'Write `if ((n) && (n))`'],
    [given('while ⟦n < 3⟧⟦(n < 3)⟧ { do 1; }'), 'Write `while (n < 3)`'],
    [given('while ⟦{ return n }⟧⟦({ return n })⟧ do 1;'), 'Write `while ({ return n })`'],
    [given('do n ⟦=⟧⟦==⟧ 1;'), 'tests equality with `==`'],
    [given('do n ⟦∧⟧⟦&&⟧ n;'), 'Write `&&`'],
    [given('do n ⟦|⟧⟦||⟧ n;'), 'Write `||`'],
    [given('do ⟦¬⟧⟦!⟧n;'), 'Write `!`'],
    [given('do n ⟦≠⟧⟦!=⟧ n;'), 'Type `!=` in its place.'],
    [given('do ⟦0 < n && n < 9⟧⟦(0 < n) && (n < 9)⟧;'), 'bind tighter'],
    [given('do ⟦!!box.size⟧⟦!(!box.size)⟧;'), 'Write `!(!box.size)`'],
    [given('do readInt⟦()⟧⟦⟧;'), '`readInt` takes no parentheses.'],
    [inBox('def f(): Int = ⟦⟧⟦this.⟧f();'), 'Write `this.f(…)`'],
    [given('do ⟦⟧⟦box.⟧get();'), 'A method is called on an object'],
    [given('do ⟦⟧⟦new ⟧Box(1);'), 'Write `new Box(…)`'],
    [given('do { set n = 2; ⟦⟧⟦return⟧ n + 1 };'), 'Write `return n + 1`'],
    [inBox('def f(): Int ⟦{ return 1; }⟧⟦= { return 1 };⟧'), '`def m(): T = { … return e };`'],
    ['printInt(1)⟦⟧⟦;⟧', 'needs a `;` before this'],
    ['do { do 1 ⟦⟧⟦;⟧ return 2 };', 'needs a `;` before this'],
    [inBox('def f()⟦⟧⟦: Int =⟧ { return 1 }⟦⟧⟦;⟧'), '`return` is not a statement.'],
    ['do { return 7⟦;⟧⟦⟧ };', 'with no `;` after `e`'],
    ['class Top { }⟦;⟧⟦⟧ {}', 'No `;` follows'],
    [inBox('def f(b: Box) { set ⟦this⟧⟦b⟧ = b; }'), '`set` takes a plain variable.'],
    [given('set ⟦box.size⟧⟦n⟧ = 1;'), '`set` takes a plain variable.'],
    [given('⟦box.size = 1⟧⟦set box = new Box(1)⟧;'), 'Fields never change.'],
    [given('⟦⟧⟦set⟧ n = 2;'), 'Write `set n =`'],
    [given('⟦⟧⟦do⟧ box.get();'), 'Write `do box.get();`'],
    [given('⟦Box other⟧⟦var other: Box⟧ = box;'), 'Write `var other: Box =`'],
    ['⟦{} class Top { }⟧⟦class Top { } {}⟧', 'All classes come before'],
    ['⟦⟧⟦{⟧ do 1; do 2; ⟦⟧⟦}⟧', 'Put braces around several.'],
    ['⟦⟧⟦{⟧ var n: Int = 1; ⟦⟧⟦}⟧', 'Put it in braces.'],
    ['⟦1 + 2⟧⟦do 1 + 2;⟧', '`do 1 + 2;`'],
  ],
  unadvised: [
    'var n: Box.Lid = 1;',
    '{ for (1) do 1; }',
    '{ pintInt 1; }',
    'do 1 + return;',
    'do - - ;',
    '{ do 1 then; }',
  ],
});
