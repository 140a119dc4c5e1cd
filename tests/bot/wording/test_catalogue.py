from importlib.resources import files
from string import Formatter

import pytest

from bot.wording.catalogue import Catalogue, catalogue
from bot.wording.document import Bold
from parsing.reading import Language

DOMAINS = sorted({path.stem for path in files("bot").glob("locales/*/LC_MESSAGES/*.po")})


def placeholders(domain, language):
    return {
        key: [{field for _, field, _, _ in Formatter().parse(form) if field is not None} for form in forms]
        for key, forms in catalogue(domain, language).forms.items()
    }


@pytest.mark.parametrize("domain", DOMAINS)
@pytest.mark.parametrize("language", [Language.HI, Language.HINGLISH])
def test_every_language_has_the_same_keys_and_placeholders(domain, language):
    assert placeholders(domain, language) == placeholders(domain, Language.EN)


@pytest.mark.parametrize("domain", DOMAINS)
@pytest.mark.parametrize("language", Language)
def test_no_entry_is_empty_or_leaves_bold_open(domain, language):
    forms = catalogue(domain, language).forms
    assert forms
    assert [key for key in forms if not all(form and form.count("**") % 2 == 0 for form in forms[key])] == []


def test_bold_marks_count_in_the_catalogue_but_not_in_a_field():
    words = Catalogue({"winner": ("**{name}** wins",)})
    assert words.line("winner", name="**{x}") == (Bold("**{x}"), " wins")
