/** A cache of bounded size. When full it starts afresh, which is cheaper than keeping an order of use. */
export class Recent<Key, Value> {
  private readonly values = new Map<Key, Value>();

  constructor(private readonly capacity: number) {}

  get(key: Key): Value | undefined {
    return this.values.get(key);
  }

  set(key: Key, value: Value): void {
    if (this.values.size === this.capacity) this.values.clear();
    this.values.set(key, value);
  }
}
