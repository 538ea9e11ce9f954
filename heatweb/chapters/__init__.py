"""One Django app per chapter, and the pages that all chapters share."""
