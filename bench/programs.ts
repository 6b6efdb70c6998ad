// Well-typed programs of a chosen length, made of what students write.

/** The text for each index from 0, a line each. */
export function repeated(count: number, line: (index: number) => string): string {
  return Array.from({ length: count }, (_, index) => line(index)).join('\n');
}

const CLASS_LINES = 17;
const MAIN_LINES = 3;
/** Classes in one line of descent. */
const FAMILY = 5;

function decaClass(index: number): string {
  const parent = index % FAMILY === 0 ? '' : ` extends Tank${index - 1}`;
  return `class Tank${index}${parent} {
  protected int level = ${index};
  float rate;
  int fill(int steps) {
    int added = 0;
    while (added < steps) {
      added = added + 1;
      if (level > 9) {
        rate = rate / 2;
      } else {
        println(level);
      }
    }
    return added;
  }
}
`;
}

/** Classes with fields, loops and overrides, and a main block that calls the first of them. */
export function decaProgram(lines: number): string {
  const classes = Math.max(1, Math.floor((lines - MAIN_LINES) / CLASS_LINES));
  const calls = Math.max(0, lines - MAIN_LINES - classes * CLASS_LINES);
  const body = repeated(calls, (index) => `  tank.fill(${index});`);
  const main = ['{', '  Tank0 tank = new Tank0();', body, '}'].filter(Boolean);
  return `${[repeated(classes, decaClass), ...main].join('\n')}\n`;
}

/** Loops of four lines each, between a declaration and a `return`. */
export function oatCoreProgram(lines: number): string {
  const loop = (index: number): string =>
    `while (total - ${index}) {\n  int step = total * ${index} + 1;\n  total = total - step;\n}`;
  return `int total = 0;\n${repeated(Math.floor((lines - 2) / 4), loop)}\nreturn total;\n`;
}

/** Twenty lines, with a subclass, an array and a loop. */
export const OAT_PROGRAM = `class Shape {
  int side;
  new (int s)() this.side = s; {}
  int area() { return this.side * this.side; }
};
class Cube <: Shape {
  new (int s)(s) {}
  int area() { return 6 * super.area(); }
};
int total(int[] sides) {
  int sum = 0;
  for (int i = 0; i < length_of_array(sides); i = i + 1;) {
    Shape shape = new Cube(sides[i]);
    if (shape.area() > 10) sum = sum + shape.area();
  }
  return sum;
}
int program(int argc, string[] argv) {
  int[] sides = {1, 2, 3}; return total(sides);
}
`;
