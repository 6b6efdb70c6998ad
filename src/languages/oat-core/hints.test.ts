import { describeAdvice } from '../../testing/advice.ts';
import { hints } from './hints.ts';
import { language } from './index.ts';

describeAdvice(language, hints, {
  followed: [
    ['if (1) { } ⟦⟧⟦else { }⟧ return 1;', '`else { }`'],
    ['while (1) ⟦print_int(2);⟧⟦{ print_int(2); }⟧', 'Write `{ print_int(2); }`'],
    ['if (1) ⟦return 1;⟧⟦{ return 1; }⟧ else ⟦return 2;⟧⟦{ return 2; }⟧', 'Write `{ return 1; }`'],
    ['if (1) { } else ⟦⟧⟦{⟧ if (2) { } else { } ⟦⟧⟦}⟧', 'Write `{ if (2) { } else { } }`'],
    ['int n⟦⟧⟦ = 0⟧;', '`int n = 0;`'],
    ['string s⟦⟧⟦ = ""⟧;', '`string s = "";`'],
    ['⟦return 1;⟧⟦⟧ assume f : () -> int; return f();', 'before the first statement'],
    ['⟦assume x : int;⟧⟦int x = 0;⟧ return x;', '`assume` is for functions.'],
    ['⟦int f(int x) { return x; }⟧⟦assume f : (int) -> int;⟧ return f(1);', 'defines no functions'],
    ['⟦void f() { }⟧⟦assume f : () -> void;⟧ f();', 'defines no functions'],
    ['⟦⟧⟦assume f : () -> int;⟧ return f();', 'An `assume` line at the top'],
    ['assume f : (⟦ε⟧⟦⟧) -> int;', 'leave it out'],
    ['assume f : () ⟦→⟧⟦->⟧ int;', 'Type `->` in its place.'],
    ['while (1) { }⟦;⟧⟦⟧ return 1;', 'No `;` follows'],
    ['⟦bool⟧⟦int⟧ b = 1;', 'The only types of variables'],
    ['⟦1 + 2⟧⟦return 1 + 2;⟧', '`return 1 + 2;`'],
    ['return 2 * ⟦-3⟧⟦(0 - 3)⟧;', 'Write `(0 - 3)`'],
    ['int n = 1⟦⟧⟦;⟧\nreturn n;', 'A `;` may be missing at the end of line 1.'],
  ],
  unadvised: [
    'if (1) { } elif (2) { } else { }',
    'while (1)) { }',
    'int n = 1; n = n--;',
    'int n = 1; retrun n;',
    'int assume = 1;',
    'int n = 1\n) return n;',
  ],
});
