from django.utils.translation import get_language

from solvers.core.text import Language


def current_language() -> Language:
    return "ar" if get_language() == "ar" else "en"
