"""Form, result, solution page, charts and API, generic over every solver."""
