"""What every chapter stands on: quantities, expressions, the worksheet and the solver declaration."""
