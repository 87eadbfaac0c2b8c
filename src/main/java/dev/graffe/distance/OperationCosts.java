package dev.graffe.distance;

/** One price for each kind of edit, whatever the letters and the position. */
record OperationCosts(double insertion, double deletion, double substitution, double transposition)
    implements SourceCosts {
  OperationCosts {
    CheckedCosts.check("the cost of an insertion", insertion);
    CheckedCosts.check("the cost of a deletion", deletion);
    CheckedCosts.check("the cost of a substitution", substitution);
    CheckedCosts.check("the cost of a swap", transposition);
  }

  @Override
  public double substitute(int at, int letter) {
    return substitution;
  }

  @Override
  public double insert(int at, int letter) {
    return insertion;
  }

  @Override
  public double delete(int at) {
    return deletion;
  }

  @Override
  public double swap(int at) {
    return transposition;
  }
}
