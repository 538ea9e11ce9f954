"""Text as a list of stems, so that the spellings and forms of a word meet, in English and Arabic alike."""

import re
import unicodedata
from functools import lru_cache

# Decomposing a letter parts it from its hamza or accent, and these marks then go with the vowels and the tatweel.
_SILENT = re.compile("[\u0300-\u036f\u0610-\u061a\u0640\u064b-\u065f\u0670\u200b-\u200f_]|['’]s?(?![a-z])")
_LETTERS = str.maketrans("ٱىیةک٫٠١٢٣٤٥٦٧٨٩۰۱۲۳۴۵۶۷۸۹", "اييهك.01234567890123456789")
_WORD = re.compile(r"[0-9]+(?:[.\-–−][0-9]+)*|[a-z]+|[ء-ي]+|[^\W\d]|§")
_ARTICLE = re.compile("^(?:[وف]?(?:[بك]?ال|لل))+(?=...)")
_ARABIC_ENDING = re.compile("(?<=...)(?:ات|تان|تين|ه|ا)$")
_ENGLISH_ENDING = re.compile("(?:(?<=...)(?:ation|ing|ed|es|e)|(?<=..[^su])s)$")

PARTICLES = "وبلفك"
"""Written as the first letter of the next word. Many words begin with one in their own right, so stems keep it."""

_FORMS = """
    example ex eg مثال امثله | exercise تمرين تمارين | problem prob question q مساله مسائل سؤال س
    | section sec § قسم فقره | equation eq eqn معادله | chapter ch فصل باب | source book مصدر كتاب مذكره
    | table جدول جداول | vapour vapor | aluminium aluminum | centre center | draught draft | formula formulae
    | انبوب انبوبه انابيب ماسوره مواسير | لوح الواح صفيحه صفائح | جدار جدران حائط | كره كرات | سطح اسطح سطوح
    | سلك اسلاك | غلاف اغلفه | غشاء اغشيه | ماء مياه | مائع موائع | برج ابراج | قانون قوانين | رمز رموز
    | تكثيف تكاثف تكثف | خواص خصائص | خطا اخطاء | درس دروس
"""
"""Forms of one word that no ending explains. The words for a place in the notes are the same in both languages."""


def _plain(text: str) -> str:
    return _SILENT.sub("", unicodedata.normalize("NFKD", text).casefold()).translate(_LETTERS)


def _trimmed(word: str) -> str:
    if word[0].isdigit():
        return re.sub(r"\D", ".", word)
    if word.isascii():
        return _ENGLISH_ENDING.sub("", re.sub("ies$", "y", word).replace("iz", "is"))
    return _ARABIC_ENDING.sub("", _ARTICLE.sub("", word))


_USUAL_FORM = {
    _trimmed(form): _trimmed(forms[0]) for forms in map(str.split, _plain(_FORMS).split("|")) for form in forms
}


@lru_cache(maxsize=2**15)
def _stem(word: str) -> str:
    trimmed = _trimmed(word)
    return _USUAL_FORM.get(trimmed, trimmed)


def stems(text: str) -> list[str]:
    return [_stem(word) for word in _WORD.findall(_plain(text))]


def stem_set(text: str) -> frozenset[str]:
    return frozenset(stems(text))


FILLERS = stem_set(
    "a an the of in on at to for from by with and or is are do does what how why when which i me my find calculate "
    "في من على الى عن مع او و ما ماذا هو هي كيف هل لماذا متى اوجد احسب حساب"
)


def phrase(text: str) -> str:
    """The stems that carry meaning, in order. Searching is looking for one such string in another."""
    return " ".join(each for each in stems(text) if each not in FILLERS)
