import unicodedata

import pytest
from hypothesis import given
from hypothesis import strategies as st

from callcode.rules.text.glossary import recognise
from callcode.rules.vocabulary import read_data

LANGUAGES = list(read_data("glossary/index.yaml")["languages"])


@pytest.mark.parametrize(
    ("language", "narrative", "english"),
    [
        ("Russian", "СОСЕД УГРОЖАЛ ружьём", "neighbor, threatening, gun"),
        ("Ukrainian", "Він б’є дитину", "hitting, child"),
        ("Chinese", "小偷在隔壁", "thief, neighbor"),
        ("Chinese", "他血壓很高", ""),
        ("Arabic", "هَدَّدَني بالمسدس", "threatening, gun"),
        ("Farsi", "نفس نمی‌کشه", "not breathing"),
        ("Hindi", "आगे जाओ", ""),
        ("French", "au feu rouge, des coups de feu", "gunshots"),
        ("Vietnamese", "bạn chạy đi", ""),
        ("Vietnamese", "ban chay di", ""),
        ("Vietnamese", "ban toi bi ban", "me, shot"),
        ("Vietnamese", unicodedata.normalize("NFD", "nó bắn"), "shot"),
        ("German", "keine Waffe, aber Blut", "no weapon, bleeding"),
        ("German", "keine Ahnung, Messer", "knife"),
        ("Korean", "칼은 없어요", "no knife"),
        ("Thai", "ไฟไหม้", ""),
    ],
)
def test_terms_come_in_order_and_the_longest_wins(language, narrative, english):
    assert ", ".join(term.english for term in recognise(narrative, language)) == english


@pytest.mark.parametrize("language", LANGUAGES)
def test_every_form_can_be_recognised(language):
    for forms in read_data(f"glossary/{language.lower().replace(' ', '-')}.yaml").items():
        if forms[0] not in ("not", "ignored"):
            for form in forms[1].split(", "):
                text = " ".join(word.split("/")[0].strip("*!") for word in form.split())
                assert recognise(text, language), form


@given(st.text(max_size=20), st.text(max_size=20))
def test_a_term_quotes_the_narrative(before, after):
    terms = recognise(f"{before} . Schüsse . {after}", "German")
    assert ("Schüsse", "gunshots", True) in terms
