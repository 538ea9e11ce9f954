"""Search, the glossary, formula sheets and corrections."""
