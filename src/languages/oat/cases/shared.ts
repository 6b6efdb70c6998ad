export const COURSE = { options: { rules: 'course' } };

/** Three classes, on three lines. */
export const PETS = `class Pet { int age; new ()() {} unit eat(int n) { return; } Pet mate(Pet p) { return p; } };
class Cat <: Pet { new ()() {} unit purr() { return; } };
class Dog <: Pet { new (int size)() {} };
`;

export const body = (code: string) => `unit test() { ${code} return; }`;
