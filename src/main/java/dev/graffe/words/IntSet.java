package dev.graffe.words;

/** A set of ints that are not negative, without a box for each. */
public final class IntSet {
  /** Open addressing, with each member stored as its complement so that 0 is a free slot. */
  private int[] slots = new int[16];

  private int size;

  /** Returns whether the member is new. */
  public boolean add(int member) {
    int mask = slots.length - 1;
    int at = (member * 0x9e3779b9) >>> Integer.numberOfLeadingZeros(mask);
    for (; slots[at] != 0; at = (at + 1) & mask) {
      if (slots[at] == ~member) {
        return false;
      }
    }
    slots[at] = ~member;
    if (2 * ++size > slots.length) {
      grow();
    }
    return true;
  }

  private void grow() {
    int[] old = slots;
    slots = new int[4 * old.length];
    size = 0;
    for (int stored : old) {
      if (stored != 0) {
        add(~stored);
      }
    }
  }
}
