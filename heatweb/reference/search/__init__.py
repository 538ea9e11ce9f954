"""Search: words.py evens out spelling, query.py reads what is asked, documents.py lists what can be found."""
